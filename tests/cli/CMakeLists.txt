chalk_add_tests(cli chalk_cli)
add_dependencies(cli_tests chalkgl)
