"""What the story's samples do not have: revisions, fields, text boxes, pictures and RTF's escapes."""

import pytest

from tests.reader_app.documents.building import docx, odt, paragraphs


def test_docx_reads_the_text_as_revised_with_boxes_and_pictures_after_it():
    box = "<txbxContent><p><r><t>Recuadro</t></r></p></txbxContent>"
    body = f"""<sdt><sdtContent><p><r><t>Una </t></r><del><r><t>mala </t></r></del><ins><r><t>buena </t></r></ins>
        <r><rPr><vanish/></rPr><t>oculta </t></r><r><instrText>PAGE</instrText></r>
        <r><AlternateContent><Choice><docPr descr="Un faro"/>{box}</Choice>
        <Fallback>{box}</Fallback></AlternateContent></r>
        <hyperlink><r><t>casa de 90 m</t></r></hyperlink><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r>
        </p></sdtContent></sdt>"""
    assert paragraphs(docx(body), "a.docx") == ["Una buena casa de 90 m²", "Imagen: Un faro", "Recuadro"]


def test_odt_reads_the_text_as_revised_with_pictures_after_it():
    body = """<tracked-changes><deletion><p>mala</p></deletion></tracked-changes>
        <p>Una<s c="999999999"/><annotation><p>Ojo</p></annotation><frame><desc>Un faro</desc></frame>casa</p>"""
    assert paragraphs(odt(body), "a.odt") == ["Una casa", "Imagen: Un faro"]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (r"\ansicpg1252 ni\'f1o \u8364\'80 \uc0\u241 u", ["niño € ñu"]),
        (r"\mac ni\'96o", ["niño"]),
        (r"\u-10179?\u-8704?", ["😀"]),
        (r'{\field{\*\fldinst HYPERLINK "http://a.example"}{\fldrslt aquí}}', ["aquí"]),
        (r"{\header Membrete}uno{\v oculto}{\pict\bin2 }}}\par dos\line tres", ["uno", "dos\ntres"]),
        ("uno\\\ndos \\{tres\\}", ["uno", "dos {tres}"]),
    ],
)
def test_rtf_escapes_and_groups(body, expected):
    assert paragraphs(r"{\rtf1 " + body + "}", "a.rtf") == expected
