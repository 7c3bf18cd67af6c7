import pytest

from tests.reader_app.documents.building import paragraphs

PAGE = "<html><head><meta charset={}><title>Año</title></head><body><p>¿Pagó\r\n3 € el <b>niño</b>?</p></body></html>"


@pytest.mark.parametrize("declared", ["utf-8", "iso-8859-1", "utf-16", ""])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_page_reads_the_same_however_it_was_saved(declared, encoding):
    assert paragraphs(PAGE.format(declared).encode(encoding), "a.html") == ["¿Pagó 3 € el niño?"]


def test_a_page_saved_as_one_file_is_read():
    archive = (
        'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n--b\r\nContent-Type: text/html\r\n'
        "Content-Transfer-Encoding: quoted-printable\r\n\r\n<p>El ni=C3=B1=\r\no</p>\r\n--b--\r\n"
    )
    assert paragraphs(archive, "a.mhtml") == ["El niño"]


@pytest.mark.parametrize(
    "silent",
    [
        "<script>alert(1)</script><style>p{}</style><!-- nota -->",
        "<nav>Inicio</nav><div role=navigation>Inicio</div>",
        "<ul class=main-menu><li><a href=/>Inicio</a></ul>",
        "<footer><a href=/>Aviso legal</a></footer>",
        "<p hidden>No</p><p style='display: none'>No</p><span aria-hidden=true>No</span>",
        "<span class=pagenum>[12]</span><img src=a.png alt=a.png><img src=a.png>",
    ],
)
def test_what_is_not_the_text_is_left_out(silent):
    assert paragraphs(f"{silent}<p>Hola</p>", "a.html") == ["Hola"]


@pytest.mark.parametrize(
    ("markup", "expected"),
    [
        ("<div class=menu>Sopa y pan</div>", ["Sopa y pan"]),
        ("<p>Mira <img alt='Un faro'>esto.</p><p>Fin</p>", ["Mira esto.", "Imagen: Un faro", "Fin"]),
        ("<div aria-hidden=true><article>Hola</article></div>", ["Hola"]),
        ("<p><img alt=E>rase una vez</p>", ["Erase una vez"]),
        ("<p>uno<br>dos<br><br>tres</p>", ["uno\ndos", "tres"]),
        ("<ol start=3><li><p>a<ul><li>b</ul><li>c</ol>", ["3. a", "• b", "4. c"]),
        ("<table><tr><th>A<th>B<tr><td>1<td><td>2</table>", ["A; B", "1; 2"]),
        ("<p>10<sup>2</sup> m<sup>2</sup>, 1.<sup>o</sup>, casa<sup>3</sup></p>", ["10² m², 1.º, casa"]),
        ("<p>Uno<a href=#n>[1]</a><span class=footnote>Ojo.</span> y dos.</p>", ["Uno y dos.", "Nota: Ojo."]),
        ("<html><head><title/><script src='a'/></head><body><p>Hola</p>", ["Hola"]),
        ("<p>&lt;b&gt; &amp;amp; &ntilde;</p>", ["<b> &amp; ñ"]),
    ],
)
def test_structure_becomes_plain_paragraphs(markup, expected):
    assert paragraphs(markup, "a.html") == expected


def test_markdown_loses_its_signs_and_front_matter():
    text = "---\ntitle: Uno\n---\n# Dos\n\n**Muy** _bien_, [aquí](http://a.example) y\n`allí`.\n\n![Un faro](a.png)"
    assert paragraphs(text, "a.md") == ["Dos", "Muy bien, aquí y allí.", "Imagen: Un faro"]
