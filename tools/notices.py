"""Copyright notices, taken from Debian's packages, for the data that generators derive from them."""
import re
import textwrap
from pathlib import Path


def notice(package: str, first_words: str, last_words: str) -> str:
    """One passage of a package's copyright file, as a C++ comment."""
    text = Path(f"/usr/share/doc/{package}/copyright").read_text()
    start = text.index(first_words)
    passage = text[start:text.index(last_words, start) + len(last_words)]
    paragraphs = (" ".join(paragraph.split()) for paragraph in re.split(r"\n *\.?\n", passage))
    return "\n//\n".join(textwrap.fill(paragraph, 110, initial_indent="// ", subsequent_indent="// ")
                         for paragraph in paragraphs)


def freeglut_notice() -> str:
    return notice("libglut3.12", "Copyright: (C) 1999", "from Pawel\n W. Olszta.")
