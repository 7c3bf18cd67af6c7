# shellcheck shell=sh
# Makes a checkout ready to run. Sourced by `run`, `run-tests` and `installer/build`, which set $root first.
# All that it prints goes to standard error, so that the output of `./run show ...` stays clean.

venv=${root:?}/.venv

# Prints how to become root: nothing for root itself, or `sudo`. Fails where there is no way, or nobody to ask.
way_to_root() {
    [ "$(id -u)" = 0 ] && return
    command -v sudo >/dev/null && { [ -t 0 ] || sudo -n true 2>/dev/null; } && echo sudo
}

apt_install() {
    command -v apt-get >/dev/null && sudo=$(way_to_root) || return
    echo "Instalando paquetes del sistema: $*" >&2
    # One broken source makes `update` fail, and the packages may well be there all the same.
    $sudo apt-get -qq -o DPkg::Lock::Timeout=300 update >&2 || true
    $sudo env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq -y -o DPkg::Lock::Timeout=300 --no-install-recommends install "$@" </dev/null >/dev/null
}

# need_packages NAME...: those Debian packages.
need_packages() {
    missing=
    for package; do
        # shellcheck disable=SC2016
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
    done
    # shellcheck disable=SC2086
    [ -z "$missing" ] || apt_install $missing ||
        echo "Pueden faltar estos paquetes (con sus nombres de Debian):$missing" >&2
}

find_python() {
    for name in python3 python3.14 python3.13 python3.12 python3.11 python; do
        if "$name" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            command -v "$name"
            return
        fi
    done
    return 1
}

make_venv() {
    # Debian keeps ensurepip, without which there is no pip in a new environment, in a package of its own.
    { python=$(find_python) && "$python" -c 'import ensurepip' 2>/dev/null; } || apt_install python3 python3-venv || true
    if ! python=$(find_python) || ! "$python" -m venv --clear "$venv" >&2; then
        echo "Vocero necesita Python 3.11 o posterior con su módulo venv (en Debian: python3 y python3-venv)." >&2
        exit 1
    fi
}

# need_extra NAME: Vocero with that extra in .venv, at the versions of the lock file.
need_extra() {
    # An environment does not survive a move of its folder, or the loss of its Python.
    if [ ! -x "$venv/bin/python" ] || [ "$(cat "$venv/made-in" 2>/dev/null)" != "$root" ]; then
        make_venv
        printf '%s\n' "$root" >"$venv/made-in"
    fi
    wanted=$(cat "$root/pyproject.toml" "$root/requirements.lock" | cksum)
    [ "$(cat "$venv/has-$1" 2>/dev/null)" = "$wanted" ] && return
    echo "Instalando Vocero en $venv. Solo tarda la primera vez." >&2
    (
        cd "$root" || exit
        set -- --quiet --constraint requirements.lock --editable ".[$1]"
        if uv --version >/dev/null 2>&1; then
            uv pip install --python .venv/bin/python --compile-bytecode "$@"
        else
            .venv/bin/python -m pip install --disable-pip-version-check "$@"
        fi
    ) </dev/null >&2 || {
        echo "No se han podido instalar las dependencias. La primera vez hace falta conexión a internet." >&2
        exit 1
    }
    # Python would do this at the first run, unless PYTHONDONTWRITEBYTECODE is set; then every start would be slow.
    "$venv/bin/python" -m compileall -q "$root/engine" "$root/reader_app" "$root/resources" >&2 || true
    echo "$wanted" >"$venv/has-$1"
}

ask_libraries() {
    "$venv/bin/python" -c "from reader_app.system.libraries import *; missing = missing_libraries(); print($1)"
}

# PortAudio and Qt's libraries. Their lack is not fatal: `say --output` and `show` need neither.
need_libraries() {
    [ -e "$venv/has-libraries" ] && return
    packages=$(ask_libraries '*debian_packages(missing)')
    # shellcheck disable=SC2086
    if [ -z "$packages" ] || apt_install $packages; then
        : >"$venv/has-libraries"
    else
        echo "Faltan bibliotecas del sistema para el sonido o la ventana. $(ask_libraries 'advice(missing)')" >&2
    fi
}
