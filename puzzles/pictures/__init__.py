"""Reading Sudokus from pictures, with a confidence for each cell. `docs/pictures.md` explains the method.

Only `reading`, `loading` and `network` may be imported without OpenCV and PDFium, which the extra `pictures` installs.
"""
