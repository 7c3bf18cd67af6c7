import pytest
from babel.numbers import get_decimal_symbol, get_territory_currencies

from engine.errors import OptionError
from engine.text.language import word_class
from engine.text.locales import LOCALES, check_locale, conventions_of
from tests.engine.text.saying import said


@pytest.mark.parametrize(("name", "canonical"), [("es_mx", "es-MX"), ("es", "es-ES"), ("es_AR.UTF-8", "es-AR")])
def test_a_locale_may_be_written_in_any_usual_way(name, canonical):
    assert check_locale(name) == canonical


def test_an_unknown_locale_is_refused_with_the_choices():
    with pytest.raises(OptionError, match=r"es-XX.*es-ES, es-MX"):
        check_locale("es-XX")


@pytest.mark.parametrize("locale", LOCALES)
def test_conventions_are_those_of_cldr(locale):
    conventions = conventions_of(locale)
    assert conventions.decimal == get_decimal_symbol(locale.replace("-", "_"))
    assert locale == "es-419" or conventions.currency in get_territory_currencies(locale[3:])


@pytest.mark.parametrize("text", ["1.234,56", "1,234.56", "2,5 kg", "3.14", "1.000.000", "12 500", "21 €", "1/3/2024"])
def test_an_unambiguous_form_reads_the_same_everywhere(text):
    assert len({said(text, locale=locale) for locale in LOCALES}) == 1


def test_cldr_names_every_listed_currency():
    unnamed = [code for code in word_class("currency_code") if code.lower() in said(f"2 {code}").split()]
    assert unnamed == []
