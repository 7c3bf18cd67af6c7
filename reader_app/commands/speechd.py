"""`vocero speechd`: lends the voices to screen readers, through Speech Dispatcher."""

from reader_app.commands.parsing import Parser


def run(arguments: list[str]) -> int:
    parser = Parser("vocero speechd", description="Ofrece las voces de Vocero a Orca, Firefox y otros programas.")
    actions = parser.add_subparsers(required=True, metavar="install|remove")
    actions.add_parser("install", help="añade Vocero a las voces del sistema, para este usuario").set_defaults(
        action=_install
    )
    actions.add_parser("remove", help="lo quita de ellas").set_defaults(action=_remove)
    # With no help, it is not listed: only the server runs it.
    actions.add_parser("serve").set_defaults(action=_serve)
    parser.parse_args(arguments).action()
    return 0


def _install() -> None:
    from reader_app.speechd import module, registration, speaker

    registration.check_server()
    # The voice is unpacked now, so that the first key is echoed at once; and one that cannot speak is not installed.
    speaker.Speaker().warm_up(module.SERVER_DEFAULTS)
    registration.install()
    print("Vocero ya es una voz del sistema, junto a las que había.")
    print("Cierre la sesión y vuelva a entrar. Después, elija el sintetizador «vocero» en las preferencias de Orca.")


def _remove() -> None:
    from reader_app.speechd import registration

    if registration.remove():
        print("Vocero dejará de ser una voz del sistema cuando cierre la sesión.")
    else:
        print("Vocero no estaba entre las voces del sistema.")


def _serve() -> None:
    from reader_app.speechd.module import serve

    serve()
