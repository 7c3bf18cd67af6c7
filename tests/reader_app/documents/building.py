"""Small documents made in memory, and the paragraphs that are read from them."""

import io
import zipfile
from pathlib import Path

from reader_app.documents.opening import read_document

SAMPLES = Path(__file__).parent / "samples"


def paragraphs(data, name):
    return read_document(data.encode() if isinstance(data, str) else data, name).text.split("\n\n")


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def epub(chapters, spine=None, **members):
    items = "".join(f'<item id="{name}" href="{name}" media-type="application/xhtml+xml"/>' for name in chapters)
    order = "".join(f'<itemref idref="{name}"/>' for name in spine or chapters)
    package = f'<package><manifest>{items}<item id="ncx" href="toc.ncx"/></manifest><spine>{order}</spine></package>'
    return zipped(
        {
            "mimetype": "application/epub+zip",
            "META-INF/container.xml": '<container><rootfile full-path="book/package.opf"/></container>',
            "book/package.opf": package,
            **{f"book/{name.replace('%20', ' ')}": page for name, page in chapters.items() if page is not None},
            **members,
        }
    )


def docx(body):
    space = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    return zipped({"word/document.xml": f'<document xmlns="{space}"><body>{body}</body></document>'})


def odt(body, **members):
    content = f"<document-content><body><text>{body}</text></body></document-content>"
    return zipped({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": content, **members})


def pdf(*pages):
    """Each page is a list of (x, y from the top, text) or (x, y, text, size), drawn in that order."""
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"",
        b"<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding>>",
    ]
    for page in pages:
        drawing = "".join(f"BT /F {(*size, 10)[0]} Tf {x} {800 - y} Td ({text}) Tj ET\n" for x, y, text, *size in page)
        stream = drawing.encode("cp1252")
        objects.append(b"<</Length %d>>stream\n%s\nendstream" % (len(stream), stream))
        objects.append(
            b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<</Font<</F 3 0 R>>>>/Contents %d 0 R>>"
            % len(objects)
        )
    kids = b" ".join(b"%d 0 R" % number for number in range(5, len(objects) + 1, 2))
    objects[1] = b"<</Type/Pages/Count %d/Kids[%s]>>" % (len(pages), kids)
    body = b"".join(b"%d 0 obj\n%s\nendobj\n" % pair for pair in enumerate(objects, 1))
    return b"%PDF-1.4\n" + body + b"trailer<</Root 1 0 R>>\n%%EOF"
