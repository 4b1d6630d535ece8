void line_to(int x, int y);
