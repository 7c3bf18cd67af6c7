from reader_app.documents import Heading
from reader_app.documents.opening import read_document
from tests.reader_app.documents.building import epub, paragraphs


def point(title, link, inside=""):
    return f'<navPoint><navLabel><text>{title}</text></navLabel><content src="{link}"/>{inside}</navPoint>'


def test_chapters_follow_the_spine_and_the_contents_point_into_them():
    chapters = {"a.html": '<p>Dos</p><p><a id="t"/>Tres</p>', "b%20b.html": "<p>Uno</p>"}
    points = point("I", "B%20b.html") + point("II", "a.html", point("III", "../book/a.html#t"))
    book = epub(chapters, ["b%20b.html", "a.html"], **{"book/toc.ncx": f"<ncx><navMap>{points}</navMap></ncx>"})
    document = read_document(book, "a.epub")
    assert document.text == "Uno\n\nDos\n\nTres"
    assert document.headings == (Heading(0, 1, "I"), Heading(5, 1, "II"), Heading(10, 2, "III"))


def test_damaged_contents_give_way_to_the_headings():
    book = epub({"a.html": "<h2>Uno</h2><p>Texto</p>"}, **{"book/toc.ncx": "<ncx>&nbsp;"})
    assert read_document(book, "a.epub").headings == (Heading(0, 2, "Uno"),)


def test_an_encrypted_font_is_no_protection():
    lock = '<encryption><CipherReference URI="book/font.otf"/></encryption>'
    assert paragraphs(epub({"a.html": "<p>Uno</p>"}, **{"META-INF/encryption.xml": lock}), "a.epub") == ["Uno"]
