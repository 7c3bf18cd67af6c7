"""Writes samples/faro.md again with real programs: `python -m tests.reader_app.documents.make_samples`.

Needs Debian's libreoffice-writer, hyphen-es, texlive-latex-recommended, texlive-lang-spanish, pandoc, poppler-utils
and qpdf. The results are committed, so the tests need none of them.
"""

import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

TITLE = "El faro de las cigüeñas"
HEAD = "Biblioteca del puerto"

LATEX = r"""\documentclass[%(options)s]{article}
%(fonts)s
\usepackage[spanish,es-noshorthands]{babel}
\usepackage[a5paper,margin=17mm,top=25mm,bottom=45mm]{geometry}
\usepackage{fancyhdr}
\pagestyle{fancy}\fancyhf{}\lhead{%(head)s}\rhead{\leftmark}\cfoot{\thepage}
\providecommand{\tightlist}{}\setcounter{secnumdepth}{0}\sloppy
\begin{document}
%(body)s
\end{document}
"""
LATEX_STYLES = {
    # TeX's first fonts, which draw each accent apart from its letter.
    "latex-ot1-columns": {"options": "twocolumn", "fonts": ""},
    "latex-t1-outline": {
        "options": "12pt",
        "fonts": r"\usepackage[T1]{fontenc}\usepackage{lmodern}\usepackage[hidelinks]{hyperref}",
    },
    # Without cm-super, these are bitmap fonts with no map to Unicode.
    "latex-bitmap-fonts": {"options": "11pt", "fonts": r"\usepackage[T1]{fontenc}"},
}

PAGE_STYLE = """<style:page-layout style:name="page"><style:page-layout-properties fo:page-width="%(width)scm"
fo:page-height="14cm" fo:margin-top="1cm" fo:margin-bottom="1cm" fo:margin-left="1.5cm" fo:margin-right="1.5cm">
<style:columns fo:column-count="%(columns)s" fo:column-gap="0.5cm"/></style:page-layout-properties>
<style:header-style><style:header-footer-properties fo:margin-bottom="0.4cm"/></style:header-style>
<style:footer-style><style:header-footer-properties fo:margin-top="0.4cm"/></style:footer-style></style:page-layout>"""
MASTER_PAGE = f"""<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="page">
<style:header><text:p>{HEAD}</text:p></style:header>
<style:footer><text:p>Página <text:page-number>1</text:page-number></text:p></style:footer>
</style:master-page></office:master-styles>"""
BODY_STYLE = """<style:style style:name="Text_20_body" style:display-name="Text body" style:family="paragraph">
<style:paragraph-properties fo:text-align="%(align)s" fo:margin-bottom="0.2cm"/>
<style:text-properties fo:language="es" fo:country="ES" fo:hyphenate="true"/></style:style>"""


def run(*command, folder):
    subprocess.run([str(part) for part in command], cwd=folder, check=True, capture_output=True)


def office(source, target, folder):
    run("soffice", f"-env:UserInstallation={folder.as_uri()}/profile", "--headless", "--convert-to", target,
        "--outdir", "office", source, folder=folder)  # fmt: skip
    return folder / "office" / f"{Path(source).stem}.{target.partition(':')[0]}"


def laid_out(name, folder, **layout):
    """Pandoc's ODT with our page: columns, a running head, page numbers and hyphenation."""
    with zipfile.ZipFile(folder / "pandoc.odt") as plain, zipfile.ZipFile(folder / name, "w") as styled:
        for member in plain.namelist():
            data = plain.read(member)
            if member == "styles.xml":
                xml = data.decode()
                xml = re.sub(r"(?s)<style:page-layout .*</style:page-layout>", PAGE_STYLE % layout, xml)
                xml = re.sub(r"(?s)<office:master-styles>.*</office:master-styles>", MASTER_PAGE, xml)
                xml = re.sub(r'(?s)<style:style style:name="Text_20_body".*?</style:style>', BODY_STYLE % layout, xml)
                data = xml.encode()
            styled.writestr(member, data)
    return name


def make_office(source, output, folder):
    run("pandoc", source, "-o", "pandoc.odt", folder=folder)
    columns = laid_out("columns.odt", folder, columns=2, width=18, align="justify")
    for suffix in ("pdf", "odt", "docx", "rtf", "html"):
        name = "writer-columns.pdf" if suffix == "pdf" else f"writer.{suffix}"
        shutil.copy(office(columns, suffix, folder), output / name)
    ragged = laid_out("ragged.odt", folder, columns=1, width=15, align="start")
    shutil.copy(office(ragged, "pdf", folder), output / "writer-ragged.pdf")


def make_latex(source, output, folder):
    run("pandoc", source, "-o", "body.tex", folder=folder)
    body = re.sub(
        r"\\hypertarget\{.*?\}\{%\n(.*?)\\label\{.*?\}\}", r"\1", (folder / "body.tex").read_text(), flags=re.S
    )
    # A long table cannot stand in a column.
    body = re.sub(r"\\(?:toprule|midrule|bottomrule|endhead)(?:\(\))?", "", body)
    body = body.replace(r"\begin{longtable}[]", r"\medskip\begin{tabular}").replace("{longtable}", r"{tabular}\medskip")
    for name, style in LATEX_STYLES.items():
        (folder / f"{name}.tex").write_text(LATEX % {**style, "head": HEAD, "body": body})
        for _ in range(2):
            run("pdflatex", "-interaction=batchmode", name, folder=folder)
        shutil.copy(folder / f"{name}.pdf", output)


def make_layouts(source, output, folder):
    """The LaTeX files beside the story, each a harder page."""
    for layout in source.parent.glob("*.tex"):
        for _ in range(2):
            run("pdflatex", "-interaction=batchmode", layout, folder=folder)
        shutil.copy(folder / f"{layout.stem}.pdf", output)


def make_pandoc(source, output, folder):
    for target, name in (("epub2", "pandoc-2.epub"), ("epub3", "pandoc-3.epub"), ("docx", "pandoc.docx")):
        run("pandoc", source, "-t", target, "-M", f"title={TITLE}", "-M", "lang=es", "-o", output / name, folder=folder)


def make_scan_and_locked(output, folder):
    from PIL import Image

    run("pdftoppm", "-r", "200", "-mono", "-l", "2", output / "writer-columns.pdf", "scan", folder=folder)
    first, *rest = (Image.open(page).rotate(0.4, fillcolor=1) for page in sorted(folder.glob("scan-*.pbm")))
    first.save(output / "scan.pdf", resolution=200, save_all=True, append_images=rest, title="")
    page = ("--empty", "--pages", output / "latex-bitmap-fonts.pdf", "1", "--")
    run("qpdf", *page, "--encrypt", "clave", "clave", "256", "--", output / "locked.pdf", folder=folder)


def main(source):
    with tempfile.TemporaryDirectory() as temporary:
        for make in (make_office, make_latex, make_layouts, make_pandoc):
            make(source, source.parent, Path(temporary))
        make_scan_and_locked(source.parent, Path(temporary))


if __name__ == "__main__":
    main(Path(sys.argv[1] if sys.argv[1:] else Path(__file__).parent / "samples" / "faro.md").resolve())
