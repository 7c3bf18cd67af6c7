"""The operating system's errors, in Spanish."""

import errno
import os

_CAUSES = {
    errno.ENOENT: "no existe",
    errno.EACCES: "no hay permiso",
    errno.EPERM: "no hay permiso",
    errno.EEXIST: "ya existe",
    errno.EISDIR: "es una carpeta",
    errno.ENOTDIR: "una parte de la ruta no es una carpeta",
    errno.ENOSPC: "el disco está lleno",
    errno.EDQUOT: "la cuota de disco está agotada",
    errno.EFBIG: "el archivo es demasiado grande para este disco",
    errno.EROFS: "el disco es de solo lectura",
    errno.ENAMETOOLONG: "el nombre es demasiado largo",
    errno.ELOOP: "los enlaces forman un bucle",
    errno.EIO: "el disco ha fallado",
}


def cause_of(error: OSError) -> str:
    """Why the system refused, without the file's name."""
    return _CAUSES.get(error.errno or 0) or error.strerror or str(error)


def describe_os_error(error: OSError) -> str:
    """One line with the file, if the error names one, and the cause."""
    if isinstance(error.filename, str | bytes | os.PathLike):
        return f"«{os.fsdecode(error.filename)}»: {cause_of(error)}"
    return cause_of(error)
