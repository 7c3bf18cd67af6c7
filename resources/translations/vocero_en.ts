<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="es">
<context>
    <name>Adjusting</name>
    <message>
        <source>activado</source>
        <translation>on</translation>
    </message>
    <message>
        <source>desactivado</source>
        <translation>off</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>No se ha oído su voz. Compruebe el micrófono y hable después del pitido.</source>
        <translation>Your voice was not heard. Check the microphone, and speak after the beep.</translation>
    </message>
    <message>
        <source>La grabación es demasiado corta para esta frase.</source>
        <translation>The recording is too short for this sentence.</translation>
    </message>
    <message>
        <source>El sonido satura. Aléjese un poco del micrófono o baje su volumen.</source>
        <translation>The sound is clipping. Move a little away from the microphone, or turn it down.</translation>
    </message>
    <message>
        <source>Hay mucho ruido de fondo. Busque un sitio más tranquilo o acérquese al micrófono.</source>
        <translation>There is a lot of background noise. Find a quieter place, or move closer to the microphone.</translation>
    </message>
    <message>
        <source>Se le oye muy bajo. Acérquese al micrófono o suba su volumen.</source>
        <translation>You sound very quiet. Move closer to the microphone, or turn it up.</translation>
    </message>
    <message>
        <source>El final se ha cortado. Espere un momento antes de parar.</source>
        <translation>The end was cut off. Wait a moment before you stop.</translation>
    </message>
    <message>
        <source>Se ha perdido parte del sonido. Cierre otros programas.</source>
        <translation>Some of the sound was lost. Close other programs.</translation>
    </message>
    <message>
        <source>Bien grabada.</source>
        <translation>Well recorded.</translation>
    </message>
    <message>
        <source>Conviene grabarla otra vez.</source>
        <translation>It is best to record it again.</translation>
    </message>
    <message>
        <source>No se ha guardado.</source>
        <translation>It was not saved.</translation>
    </message>
    <message>
        <source>Se conserva la grabación anterior.</source>
        <translation>The earlier recording is kept.</translation>
    </message>
    <message>
        <source>Frase {number}, sin grabar</source>
        <translation>Sentence {number}, not recorded</translation>
    </message>
    <message>
        <source>Frase {number}, grabada con avisos</source>
        <translation>Sentence {number}, recorded with warnings</translation>
    </message>
    <message>
        <source>Frase {number}, grabada</source>
        <translation>Sentence {number}, recorded</translation>
    </message>
    <message>
        <source>Sonidos cubiertos: {percent} %. Frases grabadas: {takes}. Minutos: {minutes}, de 20 aconsejados.</source>
        <translation>Sounds covered: {percent} %. Sentences recorded: {takes}. Minutes: {minutes}, of 20 advised.</translation>
    </message>
</context>
<context>
    <name>BuildDialog</name>
    <message>
        <source>Crear mi voz</source>
        <translation>Build my voice</translation>
    </message>
    <message>
        <source>Creando su voz. Puede tardar unos minutos.</source>
        <translation>Building your voice. It may take a few minutes.</translation>
    </message>
    <message>
        <source>Progreso</source>
        <translation>Progress</translation>
    </message>
    <message>
        <source>Informe</source>
        <translation>Report</translation>
    </message>
    <message>
        <source>Cancelar</source>
        <translation>Cancel</translation>
    </message>
    <message>
        <source>Su voz está lista. Cuantas más frases grabe, mejor sonará.</source>
        <translation>Your voice is ready. The more sentences you record, the better it will sound.</translation>
    </message>
    <message>
        <source>Cerrar</source>
        <translation>Close</translation>
    </message>
</context>
<context>
    <name>Colour</name>
    <message>
        <source>{name}, en código hexadecimal</source>
        <translation>{name}, as a hexadecimal code</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>No hay texto que exportar.</source>
        <translation>There is no text to export.</translation>
    </message>
    <message>
        <source>Vocero {version} lee español en voz alta, sin conexión a la red. Es software libre, con licencia MIT.

Los errores inesperados se anotan, sin su texto, en {log}</source>
        <translation>Vocero {version} reads Spanish aloud, offline. It is free software, under the MIT licence.

Unexpected errors are logged, without your text, in {log}</translation>
    </message>
    <message>
        <source>Acerca de Vocero</source>
        <translation>About Vocero</translation>
    </message>
    <message>
        <source>Cerrar</source>
        <translation>Close</translation>
    </message>
</context>
<context>
    <name>DictionaryDialog</name>
    <message>
        <source>Diccionario de pronunciación</source>
        <translation>Pronunciation dictionary</translation>
    </message>
    <message>
        <source>Por ejemplo: whatsapp se dice guásap. Si la escribe en minúsculas, vale también con mayúsculas.</source>
        <translation>For example: whatsapp is said as guásap. An entry in lower case also applies with capitals.</translation>
    </message>
    <message>
        <source>Guardar</source>
        <translation>Save</translation>
    </message>
    <message>
        <source>Se escribe</source>
        <translation>Written</translation>
    </message>
    <message>
        <source>Se dice</source>
        <translation>Said as</translation>
    </message>
    <message>
        <source>Escuchar</source>
        <translation>Listen</translation>
    </message>
    <message>
        <source>Palabras guardadas</source>
        <translation>Saved words</translation>
    </message>
    <message>
        <source>Quitar</source>
        <translation>Remove</translation>
    </message>
    <message>
        <source>Cerrar</source>
        <translation>Close</translation>
    </message>
    <message>
        <source>¿Guardar «{said}» para «{written}»?</source>
        <translation>Save “{said}” for “{written}”?</translation>
    </message>
    <message>
        <source>Escriba primero una palabra.</source>
        <translation>Type a word first.</translation>
    </message>
    <message>
        <source>Escriba cómo se dice.</source>
        <translation>Type how it is said.</translation>
    </message>
    <message>
        <source>Guardado: «{written}» se dice «{said}».</source>
        <translation>Saved: “{written}” is said as “{said}”.</translation>
    </message>
    <message>
        <source>No hay ninguna palabra guardada.</source>
        <translation>There are no saved words.</translation>
    </message>
    <message>
        <source>Se ha quitado «{written}». Pulse Guardar para recuperarla.</source>
        <translation>“{written}” was removed. Press Save to get it back.</translation>
    </message>
    <message>
        <source>No se ha podido guardar el cambio.</source>
        <translation>The change could not be saved.</translation>
    </message>
    <message>
        <source>{written}, se dice {said}</source>
        <translation>{written}, said as {said}</translation>
    </message>
</context>
<context>
    <name>Editing</name>
    <message>
        <source>No se encuentra «{query}».</source>
        <translation>“{query}” was not found.</translation>
    </message>
</context>
<context>
    <name>Errors</name>
    <message>
        <source>A {name} le falta una primera fila con los nombres de las columnas: categoría y frase.</source>
        <translation>{name} lacks a first row with the names of the columns: category and phrase.</translation>
    </message>
    <message>
        <source>El Vocero que está abierto es de otra versión. Ciérrelo y vuelva a abrirlo.</source>
        <translation>The Vocero that is open is of another version. Close it and open it again.</translation>
    </message>
    <message>
        <source>El archivo {path} es de una versión más reciente de Vocero. No se usará ni se cambiará.</source>
        <translation>The file {path} is from a newer version of Vocero. It will be neither used nor changed.</translation>
    </message>
    <message>
        <source>El archivo {path} estaba dañado. Se ha apartado como {detail}.</source>
        <translation>The file {path} was damaged. It has been set aside as {detail}.</translation>
    </message>
    <message>
        <source>El archivo «{name}» está dañado o incompleto. Cópielo o descárguelo de nuevo.</source>
        <translation>The file “{name}” is damaged or incomplete. Copy it or download it again.</translation>
    </message>
    <message>
        <source>El dispositivo de sonido se ha desconectado o ha dejado de responder.</source>
        <translation>The sound device was unplugged, or has stopped answering.</translation>
    </message>
    <message>
        <source>El micrófono se ha desconectado o ha dejado de responder. Repita la frase.</source>
        <translation>The microphone was unplugged, or has stopped answering. Record the sentence again.</translation>
    </message>
    <message>
        <source>El resultado no puede ir en la carpeta de la propia voz «{name}»: elija otro sitio.</source>
        <translation>The result cannot go in the folder of the voice “{name}” itself: choose another place.</translation>
    </message>
    <message>
        <source>En «{name}» hay algo que no es de una voz y que se perdería: «{detail}».</source>
        <translation>“{name}” holds something that is not part of a voice and would be lost: “{detail}”.</translation>
    </message>
    <message>
        <source>En «{name}» no hay grabaciones con su texto (x.wav y x.txt, o metadata.csv).</source>
        <translation>“{name}” holds no recordings with their text (x.wav and x.txt, or metadata.csv).</translation>
    </message>
    <message>
        <source>Falta la biblioteca de sonido PortAudio. En Debian y Ubuntu, instale el paquete libportaudio2.</source>
        <translation>The PortAudio sound library is missing. On Debian and Ubuntu, install the package libportaudio2.</translation>
    </message>
    <message>
        <source>Falta «{name}». En Debian o Ubuntu se instala con: sudo apt install {detail}</source>
        <translation>“{name}” is missing. On Debian or Ubuntu, install it with: sudo apt install {detail}</translation>
    </message>
    <message>
        <source>La voz «{name}» es de una versión más reciente de Vocero. Actualice Vocero para usarla.</source>
        <translation>The voice “{name}” is from a newer version of Vocero. Update Vocero to use it.</translation>
    </message>
    <message>
        <source>La voz «{name}» es demasiado larga para ese formato: redúzcala antes.</source>
        <translation>The voice “{name}” is too long for that format: reduce it first.</translation>
    </message>
    <message>
        <source>La voz «{name}» está dañada ({detail}). Instálela o constrúyala de nuevo.</source>
        <translation>The voice “{name}” is damaged ({detail}). Install it or build it again.</translation>
    </message>
    <message>
        <source>La voz «{name}» no cabe en tan poco: necesita al menos {detail}.</source>
        <translation>The voice “{name}” does not fit in so little: it needs at least {detail}.</translation>
    </message>
    <message>
        <source>La voz «{name}» viene con Vocero y no se puede quitar.</source>
        <translation>The voice “{name}” comes with Vocero and cannot be removed.</translation>
    </message>
    <message>
        <source>Ninguna grabación de «{name}» sirve para hacer una voz: {detail}</source>
        <translation>No recording in “{name}” is fit to make a voice: {detail}</translation>
    </message>
    <message>
        <source>No existe la carpeta de grabaciones «{name}».</source>
        <translation>The folder of recordings “{name}” does not exist.</translation>
    </message>
    <message>
        <source>No hay ninguna voz llamada «{name}». Las que hay: {detail}.</source>
        <translation>There is no voice called “{name}”. The voices are: {detail}.</translation>
    </message>
    <message>
        <source>No hay ningún dispositivo de sonido. Conecte unos altavoces o unos auriculares.</source>
        <translation>There is no sound device. Plug in speakers or headphones.</translation>
    </message>
    <message>
        <source>No hay ningún micrófono. Conecte uno y vuelva a intentarlo.</source>
        <translation>There is no microphone. Plug one in and try again.</translation>
    </message>
    <message>
        <source>No se entienden las etiquetas de «{name}»: {detail}.</source>
        <translation>The labels of “{name}” cannot be understood: {detail}.</translation>
    </message>
    <message>
        <source>No se ha podido guardar {path}: el disco está lleno.</source>
        <translation>{path} could not be saved: the disk is full.</translation>
    </message>
    <message>
        <source>No se ha podido guardar {path}: la carpeta es de solo lectura.</source>
        <translation>{path} could not be saved: the folder is read-only.</translation>
    </message>
    <message>
        <source>No se ha podido guardar {path}: {detail}.</source>
        <translation>{path} could not be saved: {detail}.</translation>
    </message>
    <message>
        <source>No se pudo escribir la voz «{name}». Compruebe que queda sitio en el disco.</source>
        <translation>The voice “{name}” could not be written. Check that there is room on the disk.</translation>
    </message>
    <message>
        <source>No se puede abrir el dispositivo de sonido. Puede que lo esté usando otro programa.</source>
        <translation>The sound device cannot be opened. Another program may be using it.</translation>
    </message>
    <message>
        <source>No se puede abrir el micrófono. Puede que lo esté usando otro programa.</source>
        <translation>The microphone cannot be opened. Another program may be using it.</translation>
    </message>
    <message>
        <source>No se puede leer la grabación de esta frase. Grábela otra vez.</source>
        <translation>The recording of this sentence cannot be read. Record it again.</translation>
    </message>
    <message>
        <source>No se puede leer {name}: {detail}.</source>
        <translation>{name} cannot be read: {detail}.</translation>
    </message>
    <message>
        <source>No se puede leer {path}: {detail}. No se cambiará.</source>
        <translation>{path} cannot be read: {detail}. It will not be changed.</translation>
    </message>
    <message>
        <source>Para crear voces hay que instalar «vocero[voices]». Sus grabaciones están guardadas.</source>
        <translation>Building voices needs “vocero[voices]” to be installed. Your recordings are saved.</translation>
    </message>
    <message>
        <source>Vocero no está abierto. Ábralo primero con «vocero».</source>
        <translation>Vocero is not open. Open it first with “vocero”.</translation>
    </message>
    <message>
        <source>Vocero ya está abierto, pero no responde.</source>
        <translation>Vocero is already open, but does not answer.</translation>
    </message>
    <message>
        <source>Ya hay una voz llamada «{name}».</source>
        <translation>There is already a voice called “{name}”.</translation>
    </message>
    <message>
        <source>Ya se está construyendo una voz en «{name}».</source>
        <translation>A voice is already being built in “{name}”.</translation>
    </message>
    <message>
        <source>el PDF no tiene texto, solo imágenes, y Tesseract no ha podido leerlas</source>
        <translation>the PDF has no text, only images, and Tesseract could not read them</translation>
    </message>
    <message>
        <source>el PDF no tiene texto, solo imágenes; para leerlo, instale Tesseract con el idioma español (tesseract-ocr y tesseract-ocr-spa)</source>
        <translation>the PDF has no text, only images; to read it, install Tesseract with Spanish (tesseract-ocr and tesseract-ocr-spa)</translation>
    </message>
    <message>
        <source>el archivo es demasiado grande para este disco</source>
        <translation>the file is too large for this disk</translation>
    </message>
    <message>
        <source>el archivo está dañado o incompleto</source>
        <translation>the file is damaged or incomplete</translation>
    </message>
    <message>
        <source>el archivo no existe</source>
        <translation>the file does not exist</translation>
    </message>
    <message>
        <source>el audio no cabe en un WAV; use FLAC, Ogg o MP3, o un archivo por capítulo</source>
        <translation>the audio does not fit in a WAV; use FLAC, Ogg or MP3, or one file for each chapter</translation>
    </message>
    <message>
        <source>el disco es de solo lectura</source>
        <translation>the disk is read-only</translation>
    </message>
    <message>
        <source>el disco está lleno</source>
        <translation>the disk is full</translation>
    </message>
    <message>
        <source>el disco ha fallado</source>
        <translation>the disk has failed</translation>
    </message>
    <message>
        <source>el documento es demasiado grande</source>
        <translation>the document is too large</translation>
    </message>
    <message>
        <source>el documento está protegido con contraseña o con DRM</source>
        <translation>the document is protected by a password or by DRM</translation>
    </message>
    <message>
        <source>el documento está vacío: no tiene texto que leer</source>
        <translation>the document is empty: it has no text to read</translation>
    </message>
    <message>
        <source>el documento tiene demasiados niveles de anidamiento</source>
        <translation>the document is nested too deeply</translation>
    </message>
    <message>
        <source>el nombre debe terminar en .wav, .flac, .ogg o .mp3</source>
        <translation>the name must end in .wav, .flac, .ogg or .mp3</translation>
    </message>
    <message>
        <source>el nombre es demasiado largo</source>
        <translation>the name is too long</translation>
    </message>
    <message>
        <source>el sistema no permite leer el archivo</source>
        <translation>the system does not allow the file to be read</translation>
    </message>
    <message>
        <source>el texto no tiene nada que leer</source>
        <translation>the text has nothing to read</translation>
    </message>
    <message>
        <source>es un documento de Word 97-2003; guárdelo como DOCX</source>
        <translation>it is a Word 97-2003 document; save it as DOCX</translation>
    </message>
    <message>
        <source>es una carpeta</source>
        <translation>it is a folder</translation>
    </message>
    <message>
        <source>es una carpeta, no un archivo</source>
        <translation>it is a folder, not a file</translation>
    </message>
    <message>
        <source>formato desconocido; Vocero lee TXT, Markdown, HTML, EPUB, PDF, DOCX, ODT y RTF</source>
        <translation>unknown format; Vocero reads TXT, Markdown, HTML, EPUB, PDF, DOCX, ODT and RTF</translation>
    </message>
    <message>
        <source>la cuota de disco está agotada</source>
        <translation>the disk quota is used up</translation>
    </message>
    <message>
        <source>los enlaces forman un bucle</source>
        <translation>the links form a loop</translation>
    </message>
    <message>
        <source>no existe</source>
        <translation>it does not exist</translation>
    </message>
    <message>
        <source>no hay permiso</source>
        <translation>permission is denied</translation>
    </message>
    <message>
        <source>no se puede guardar</source>
        <translation>it cannot be saved</translation>
    </message>
    <message>
        <source>no se puede guardar: el disco está lleno</source>
        <translation>it cannot be saved: the disk is full</translation>
    </message>
    <message>
        <source>una parte de la ruta no es una carpeta</source>
        <translation>part of the path is not a folder</translation>
    </message>
    <message>
        <source>ya existe</source>
        <translation>it already exists</translation>
    </message>
    <message>
        <source>{name} es demasiado grande: el límite es de 1 MB, 5000 frases y 200 categorías.</source>
        <translation>{name} is too large: the limit is 1 MB, 5,000 phrases and 200 categories.</translation>
    </message>
    <message>
        <source>{name} no contiene ninguna frase.</source>
        <translation>{name} holds no phrase.</translation>
    </message>
    <message>
        <source>{name} no es una lista de frases. Guárdelo como CSV o como texto.</source>
        <translation>{name} is not a list of phrases. Save it as CSV or as text.</translation>
    </message>
    <message>
        <source>{name}, línea {detail}: sobran columnas o hay comillas mal cerradas.</source>
        <translation>{name}, line {detail}: there are too many columns, or a quotation mark is not closed.</translation>
    </message>
    <message>
        <source>{name}, línea {detail}: «favorita» debe quedar vacía o dar a la frase un número del 1 al 8.</source>
        <translation>{name}, line {detail}: “favourite” must be empty, or give the phrase a number from 1 to 8.</translation>
    </message>
    <message>
        <source>«{name}» no es una voz de Vocero.</source>
        <translation>“{name}” is not a Vocero voice.</translation>
    </message>
    <message>
        <source>«{name}» ocupa más de 2 GB: es demasiado grande para ser una voz.</source>
        <translation>“{name}” takes more than 2 GB: it is too large to be a voice.</translation>
    </message>
    <message>
        <source>«{name}» ya existe y no es una voz: elija otra carpeta.</source>
        <translation>“{name}” already exists and is not a voice: choose another folder.</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Exportar a audio</source>
        <translation>Export to audio</translation>
    </message>
    <message>
        <source>Formato</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Subtítulos</source>
        <translation>Subtitles</translation>
    </message>
    <message>
        <source>Sin subtítulos</source>
        <translation>No subtitles</translation>
    </message>
    <message>
        <source>Solo la selección</source>
        <translation>Only the selection</translation>
    </message>
    <message>
        <source>Un archivo por capítulo</source>
        <translation>One file for each chapter</translation>
    </message>
    <message>
        <source>Avance de la exportación</source>
        <translation>Progress of the export</translation>
    </message>
    <message>
        <source>Exportar</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Cerrar</source>
        <translation>Close</translation>
    </message>
    <message>
        <source>Exportación cancelada.</source>
        <translation>Export cancelled.</translation>
    </message>
    <message>
        <source>Archivo</source>
        <translation>File</translation>
    </message>
    <message>
        <source>Elegir…</source>
        <translation>Choose…</translation>
    </message>
    <message>
        <source>Elegir el archivo</source>
        <translation>Choose the file</translation>
    </message>
    <message>
        <source>audio</source>
        <translation>audio</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>«{name}» ya existe. ¿Sustituirlo?</source>
        <translation>“{name}” already exists. Replace it?</translation>
    </message>
    <message>
        <source>«{name}» y otros ya existen. ¿Sustituirlos?</source>
        <translation>“{name}” and others already exist. Replace them?</translation>
    </message>
    <message>
        <source>Sustituir</source>
        <translation>Replace</translation>
    </message>
    <message>
        <source>Exportando…</source>
        <translation>Exporting…</translation>
    </message>
    <message>
        <source>Listo: se ha guardado «{name}».</source>
        <translation>Done: “{name}” was saved.</translation>
    </message>
    <message>
        <source>Listo: se han guardado {count} archivos.</source>
        <translation>Done: {count} files were saved.</translation>
    </message>
</context>
<context>
    <name>Faults</name>
    <message>
        <source>No hay memoria suficiente.</source>
        <translation>There is not enough memory.</translation>
    </message>
    <message>
        <source>Ha ocurrido un error inesperado. Puede seguir usando Vocero.</source>
        <translation>An unexpected error has occurred. You can go on using Vocero.</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Abriendo «{name}»…</source>
        <translation>Opening “{name}”…</translation>
    </message>
    <message>
        <source>Documentos</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>Todos los archivos (*)</source>
        <translation>All files (*)</translation>
    </message>
    <message>
        <source>Abrir un documento</source>
        <translation>Open a document</translation>
    </message>
    <message>
        <source>No hay documentos recientes.</source>
        <translation>There are no recent documents.</translation>
    </message>
    <message>
        <source>Portapapeles</source>
        <translation>Clipboard</translation>
    </message>
    <message>
        <source>El portapapeles no tiene texto.</source>
        <translation>The clipboard holds no text.</translation>
    </message>
    <message>
        <source>Texto</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Guardar el texto</source>
        <translation>Save the text</translation>
    </message>
    <message>
        <source>Mi texto</source>
        <translation>My text</translation>
    </message>
    <message>
        <source>Escape para cancelar</source>
        <translation>Escape cancels</translation>
    </message>
    <message>
        <source>Abierto: {title}</source>
        <translation>Opened: {title}</translation>
    </message>
    <message>
        <source>«{title}» tiene texto sin guardar. ¿Quiere guardarlo en un archivo?</source>
        <translation>“{title}” has unsaved text. Do you want to save it to a file?</translation>
    </message>
    <message>
        <source>Guardar…</source>
        <translation>Save…</translation>
    </message>
    <message>
        <source>Descartar</source>
        <translation>Discard</translation>
    </message>
    <message>
        <source>Texto sin guardar</source>
        <translation>Unsaved text</translation>
    </message>
    <message>
        <source>Guardado en «{name}».</source>
        <translation>Saved to “{name}”.</translation>
    </message>
</context>
<context>
    <name>FindBar</name>
    <message>
        <source>Buscar</source>
        <translation>Find</translation>
    </message>
    <message>
        <source>Siguiente</source>
        <translation>Next</translation>
    </message>
    <message>
        <source>Buscar el siguiente</source>
        <translation>Find next</translation>
    </message>
    <message>
        <source>Anterior</source>
        <translation>Previous</translation>
    </message>
    <message>
        <source>Buscar el anterior</source>
        <translation>Find previous</translation>
    </message>
    <message>
        <source>Cerrar</source>
        <translation>Close</translation>
    </message>
    <message>
        <source>Cerrar la búsqueda</source>
        <translation>Close the search</translation>
    </message>
</context>
<context>
    <name>KeyEcho</name>
    <message>
        <source>línea nueva</source>
        <translation>new line</translation>
    </message>
    <message>
        <source>espacio</source>
        <translation>space</translation>
    </message>
</context>
<context>
    <name>Keymap</name>
    <message>
        <source>{keys} ya es el atajo de «{action}».</source>
        <translation>{keys} is already the shortcut for “{action}”.</translation>
    </message>
    <message>
        <source>{keys} abre un menú.</source>
        <translation>{keys} opens a menu.</translation>
    </message>
    <message>
        <source>Control con Alt equivale a AltGr en los teclados españoles. Elija otras teclas.</source>
        <translation>Control with Alt is AltGr on Spanish keyboards. Choose other keys.</translation>
    </message>
    <message>
        <source>{keys} hace falta para escribir o para moverse. Elija otras teclas.</source>
        <translation>{keys} is needed for typing or for moving about. Choose other keys.</translation>
    </message>
</context>
<context>
    <name>Keys</name>
    <message>
        <source>Control</source>
        <translation>Control</translation>
    </message>
    <message>
        <source>Mayúsculas</source>
        <translation>Shift</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Escape</translation>
    </message>
    <message>
        <source>Intro</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Suprimir</source>
        <translation>Delete</translation>
    </message>
    <message>
        <source>Retroceso de página</source>
        <translation>Page up</translation>
    </message>
    <message>
        <source>Avance de página</source>
        <translation>Page down</translation>
    </message>
    <message>
        <source>coma</source>
        <translation>comma</translation>
    </message>
    <message>
        <source>menos</source>
        <translation>minus</translation>
    </message>
    <message>
        <source>más</source>
        <translation>plus</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Vistas</source>
        <translation>Views</translation>
    </message>
    <message>
        <source>Leer</source>
        <translation>Read</translation>
    </message>
    <message>
        <source>Hablar</source>
        <translation>Talk</translation>
    </message>
    <message>
        <source>Grabar mi voz</source>
        <translation>Record my voice</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>Recientes</source>
        <translation>Recent</translation>
    </message>
    <message>
        <source>&amp;Hablar</source>
        <translation>&amp;Talk</translation>
    </message>
    <message>
        <source>&amp;Grabar</source>
        <translation>Re&amp;cord</translation>
    </message>
    <message>
        <source>Texto nuevo</source>
        <translation>New text</translation>
    </message>
    <message>
        <source>Abrir…</source>
        <translation>Open…</translation>
    </message>
    <message>
        <source>Abrir el documento anterior</source>
        <translation>Open the previous document</translation>
    </message>
    <message>
        <source>Cerrar y volver a mi texto</source>
        <translation>Close and go back to my text</translation>
    </message>
    <message>
        <source>Guardar el texto</source>
        <translation>Save the text</translation>
    </message>
    <message>
        <source>Guardar el texto como…</source>
        <translation>Save the text as…</translation>
    </message>
    <message>
        <source>Exportar a audio…</source>
        <translation>Export to audio…</translation>
    </message>
    <message>
        <source>Salir</source>
        <translation>Quit</translation>
    </message>
    <message>
        <source>Deshacer</source>
        <translation>Undo</translation>
    </message>
    <message>
        <source>Rehacer</source>
        <translation>Redo</translation>
    </message>
    <message>
        <source>Cortar</source>
        <translation>Cut</translation>
    </message>
    <message>
        <source>Copiar</source>
        <translation>Copy</translation>
    </message>
    <message>
        <source>Pegar</source>
        <translation>Paste</translation>
    </message>
    <message>
        <source>Seleccionar todo</source>
        <translation>Select all</translation>
    </message>
    <message>
        <source>Buscar…</source>
        <translation>Find…</translation>
    </message>
    <message>
        <source>Buscar el siguiente</source>
        <translation>Find next</translation>
    </message>
    <message>
        <source>Buscar el anterior</source>
        <translation>Find previous</translation>
    </message>
    <message>
        <source>Leer o pausar</source>
        <translation>Read or pause</translation>
    </message>
    <message>
        <source>Detener</source>
        <translation>Stop</translation>
    </message>
    <message>
        <source>Leer desde el cursor</source>
        <translation>Read from the caret</translation>
    </message>
    <message>
        <source>Leer la selección</source>
        <translation>Read the selection</translation>
    </message>
    <message>
        <source>Leer el portapapeles</source>
        <translation>Read the clipboard</translation>
    </message>
    <message>
        <source>Repetir la frase</source>
        <translation>Repeat the sentence</translation>
    </message>
    <message>
        <source>Deletrear la palabra</source>
        <translation>Spell the word</translation>
    </message>
    <message>
        <source>Más deprisa</source>
        <translation>Faster</translation>
    </message>
    <message>
        <source>Más despacio</source>
        <translation>Slower</translation>
    </message>
    <message>
        <source>Subir el volumen</source>
        <translation>Louder</translation>
    </message>
    <message>
        <source>Bajar el volumen</source>
        <translation>Quieter</translation>
    </message>
    <message>
        <source>Temporizador…</source>
        <translation>Sleep timer…</translation>
    </message>
    <message>
        <source>Frase siguiente</source>
        <translation>Next sentence</translation>
    </message>
    <message>
        <source>Frase anterior</source>
        <translation>Previous sentence</translation>
    </message>
    <message>
        <source>Párrafo siguiente</source>
        <translation>Next paragraph</translation>
    </message>
    <message>
        <source>Párrafo anterior</source>
        <translation>Previous paragraph</translation>
    </message>
    <message>
        <source>Título siguiente</source>
        <translation>Next heading</translation>
    </message>
    <message>
        <source>Título anterior</source>
        <translation>Previous heading</translation>
    </message>
    <message>
        <source>Índice</source>
        <translation>Contents</translation>
    </message>
    <message>
        <source>Poner o quitar un marcador</source>
        <translation>Set or remove a bookmark</translation>
    </message>
    <message>
        <source>Marcadores</source>
        <translation>Bookmarks</translation>
    </message>
    <message>
        <source>Volver a la lectura</source>
        <translation>Back to the reading</translation>
    </message>
    <message>
        <source>¿Por dónde voy?</source>
        <translation>Where am I?</translation>
    </message>
    <message>
        <source>Vista Leer</source>
        <translation>Read view</translation>
    </message>
    <message>
        <source>Vista Hablar</source>
        <translation>Talk view</translation>
    </message>
    <message>
        <source>Vista Grabar mi voz</source>
        <translation>Record my voice view</translation>
    </message>
    <message>
        <source>Letra más grande</source>
        <translation>Larger text</translation>
    </message>
    <message>
        <source>Letra más pequeña</source>
        <translation>Smaller text</translation>
    </message>
    <message>
        <source>Letra de tamaño normal</source>
        <translation>Normal text size</translation>
    </message>
    <message>
        <source>Cambiar de colores</source>
        <translation>Change the colours</translation>
    </message>
    <message>
        <source>Enfocar la línea</source>
        <translation>Line focus</translation>
    </message>
    <message>
        <source>Separar las sílabas</source>
        <translation>Split into syllables</translation>
    </message>
    <message>
        <source>Ajustes…</source>
        <translation>Settings…</translation>
    </message>
    <message>
        <source>Diccionario de pronunciación…</source>
        <translation>Pronunciation dictionary…</translation>
    </message>
    <message>
        <source>Menús y mensajes hablados</source>
        <translation>Spoken menus and messages</translation>
    </message>
    <message>
        <source>Guía de uso</source>
        <translation>User guide (in Spanish)</translation>
    </message>
    <message>
        <source>Atajos de teclado…</source>
        <translation>Keyboard shortcuts…</translation>
    </message>
    <message>
        <source>Acerca de Vocero</source>
        <translation>About Vocero</translation>
    </message>
    <message>
        <source>&amp;Archivo</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>&amp;Edición</source>
        <translation>&amp;Edit</translation>
    </message>
    <message>
        <source>&amp;Lectura</source>
        <translation>&amp;Reading</translation>
    </message>
    <message>
        <source>&amp;Ir</source>
        <translation>&amp;Go</translation>
    </message>
    <message>
        <source>&amp;Ver</source>
        <translation>&amp;View</translation>
    </message>
    <message>
        <source>A&amp;justes</source>
        <translation>&amp;Settings</translation>
    </message>
    <message>
        <source>A&amp;yuda</source>
        <translation>&amp;Help</translation>
    </message>
</context>
<context>
    <name>NoticeBar</name>
    <message>
        <source>Cerrar</source>
        <translation>Close</translation>
    </message>
    <message>
        <source>Cerrar el aviso</source>
        <translation>Close the notice</translation>
    </message>
</context>
<context>
    <name>OptionsDialog</name>
    <message>
        <source>Opciones de grabación</source>
        <translation>Recording options</translation>
    </message>
    <message>
        <source>El del sistema</source>
        <translation>The system&apos;s</translation>
    </message>
    <message>
        <source>Parar al callar</source>
        <translation>Stop on silence</translation>
    </message>
    <message>
        <source>La grabación termina tras dos segundos de silencio.</source>
        <translation>The recording ends after two seconds of silence.</translation>
    </message>
    <message>
        <source>Micrófono</source>
        <translation>Microphone</translation>
    </message>
    <message>
        <source>Mi acento es de</source>
        <translation>My accent is from</translation>
    </message>
    <message>
        <source>Guardar</source>
        <translation>Save</translation>
    </message>
</context>
<context>
    <name>PhraseDialog</name>
    <message>
        <source>Mis frases</source>
        <translation>My phrases</translation>
    </message>
    <message>
        <source>Ninguna</source>
        <translation>None</translation>
    </message>
    <message>
        <source>libre</source>
        <translation>free</translation>
    </message>
    <message>
        <source>Frase</source>
        <translation>Phrase</translation>
    </message>
    <message>
        <source>Categoría</source>
        <translation>Category</translation>
    </message>
    <message>
        <source>Tecla de favorita</source>
        <translation>Favourite key</translation>
    </message>
    <message>
        <source>Guardar</source>
        <translation>Save</translation>
    </message>
</context>
<context>
    <name>PhrasePanel</name>
    <message>
        <source>Categorías</source>
        <translation>Categories</translation>
    </message>
    <message>
        <source>Frases</source>
        <translation>Phrases</translation>
    </message>
    <message>
        <source>Favoritas</source>
        <translation>Favourites</translation>
    </message>
    <message>
        <source>Nueva frase</source>
        <translation>New phrase</translation>
    </message>
    <message>
        <source>Frase guardada en {category}.</source>
        <translation>Phrase saved in {category}.</translation>
    </message>
    <message>
        <source>Cambiar la frase</source>
        <translation>Change the phrase</translation>
    </message>
    <message>
        <source>Se ha quitado «{name}». Se puede deshacer.</source>
        <translation>“{name}” was removed. This can be undone.</translation>
    </message>
    <message>
        <source>«{name}» ya no es favorita. Se puede deshacer.</source>
        <translation>“{name}” is no longer a favourite. This can be undone.</translation>
    </message>
    <message>
        <source>Posición {place}.</source>
        <translation>Position {place}.</translation>
    </message>
    <message>
        <source>Nueva categoría</source>
        <translation>New category</translation>
    </message>
    <message>
        <source>Categoría guardada: {name}.</source>
        <translation>Category saved: {name}.</translation>
    </message>
    <message>
        <source>Cambiar la categoría</source>
        <translation>Change the category</translation>
    </message>
    <message>
        <source>Cambio deshecho.</source>
        <translation>Change undone.</translation>
    </message>
    <message>
        <source>No hay nada que deshacer.</source>
        <translation>There is nothing to undo.</translation>
    </message>
    <message>
        <source>Frases (*.csv *.tsv *.txt)</source>
        <translation>Phrases (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Todos los archivos (*)</source>
        <translation>All files (*)</translation>
    </message>
    <message>
        <source>Importar frases</source>
        <translation>Import phrases</translation>
    </message>
    <message>
        <source>frases.csv</source>
        <translation>phrases.csv</translation>
    </message>
    <message>
        <source>Exportar frases</source>
        <translation>Export phrases</translation>
    </message>
    <message>
        <source>Tabla (*.csv)</source>
        <translation>Table (*.csv)</translation>
    </message>
    <message>
        <source>Frases nuevas: {count}.</source>
        <translation>New phrases: {count}.</translation>
    </message>
    <message>
        <source>Frases guardadas en {name}.</source>
        <translation>Phrases saved to {name}.</translation>
    </message>
    <message>
        <source>Elija primero una frase.</source>
        <translation>Choose a phrase first.</translation>
    </message>
    <message>
        <source>Elija primero una categoría que no sea Favoritas.</source>
        <translation>First choose a category other than Favourites.</translation>
    </message>
    <message>
        <source>Nombre</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Guardar</source>
        <translation>Save</translation>
    </message>
</context>
<context>
    <name>PlaceList</name>
    <message>
        <source>Cerrar</source>
        <translation>Close</translation>
    </message>
    <message>
        <source>Cerrar el panel</source>
        <translation>Close the panel</translation>
    </message>
    <message>
        <source>Quitar</source>
        <translation>Remove</translation>
    </message>
    <message>
        <source>Quitar el marcador</source>
        <translation>Remove the bookmark</translation>
    </message>
</context>
<context>
    <name>Places</name>
    <message>
        <source>Este texto no tiene títulos.</source>
        <translation>This text has no headings.</translation>
    </message>
    <message>
        <source>Este texto no tiene marcadores.</source>
        <translation>This text has no bookmarks.</translation>
    </message>
    <message>
        <source>No hay texto que marcar.</source>
        <translation>There is no text to bookmark.</translation>
    </message>
    <message>
        <source>Marcador puesto.</source>
        <translation>Bookmark set.</translation>
    </message>
    <message>
        <source>Marcador quitado.</source>
        <translation>Bookmark removed.</translation>
    </message>
</context>
<context>
    <name>Playback</name>
    <message>
        <source>No hay nada seleccionado.</source>
        <translation>Nothing is selected.</translation>
    </message>
    <message>
        <source>Este texto no tiene títulos.</source>
        <translation>This text has no headings.</translation>
    </message>
    <message>
        <source>No hay más adelante.</source>
        <translation>There are no more ahead.</translation>
    </message>
    <message>
        <source>No hay más atrás.</source>
        <translation>There are no more behind.</translation>
    </message>
    <message>
        <source>No hay ninguna palabra junto al cursor.</source>
        <translation>There is no word at the caret.</translation>
    </message>
    <message>
        <source>No hay texto que leer.</source>
        <translation>There is no text to read.</translation>
    </message>
    <message>
        <source>{minutes} minutos</source>
        <translation>{minutes} minutes</translation>
    </message>
    <message>
        <source>Sin temporizador</source>
        <translation>No timer</translation>
    </message>
    <message>
        <source>Temporizador</source>
        <translation>Sleep timer</translation>
    </message>
    <message>
        <source>¿Dentro de cuánto debe pararse la lectura?</source>
        <translation>How soon should the reading stop?</translation>
    </message>
    <message>
        <source>La lectura se parará dentro de {minutes} minutos.</source>
        <translation>The reading will stop in {minutes} minutes.</translation>
    </message>
    <message>
        <source>El dispositivo elegido no está conectado: suena por el predeterminado.</source>
        <translation>The chosen device is not connected: the default one is playing.</translation>
    </message>
    <message>
        <source>En pausa.</source>
        <translation>Paused.</translation>
    </message>
    <message>
        <source>Lectura detenida.</source>
        <translation>Reading stopped.</translation>
    </message>
    <message>
        <source>Fin del texto.</source>
        <translation>End of the text.</translation>
    </message>
    <message>
        <source>En pausa por el temporizador.</source>
        <translation>Paused by the sleep timer.</translation>
    </message>
    <message>
        <source>Lectura detenida: el texto ha cambiado.</source>
        <translation>Reading stopped: the text has changed.</translation>
    </message>
    <message>
        <source>Preparando la voz…</source>
        <translation>Preparing the voice…</translation>
    </message>
    <message>
        <source>faltan {time}</source>
        <translation>{time} left</translation>
    </message>
    <message>
        <source>se para en {time}</source>
        <translation>stops in {time}</translation>
    </message>
</context>
<context>
    <name>Questions</name>
    <message>
        <source>Cancelar</source>
        <translation>Cancel</translation>
    </message>
</context>
<context>
    <name>ReadingView</name>
    <message>
        <source>Texto</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Escriba o pegue aquí un texto, o abra un documento.
Después, pulse Leer.</source>
        <translation>Type or paste Spanish text here, or open a document.
Then press Read.</translation>
    </message>
    <message>
        <source>Índice</source>
        <translation>Contents</translation>
    </message>
    <message>
        <source>Marcadores</source>
        <translation>Bookmarks</translation>
    </message>
    <message>
        <source>Volver a la lectura</source>
        <translation>Back to the reading</translation>
    </message>
</context>
<context>
    <name>RecorderView</name>
    <message>
        <source>Grabar o parar</source>
        <translation>Record or stop</translation>
    </message>
    <message>
        <source>Escuchar la grabación</source>
        <translation>Listen to the recording</translation>
    </message>
    <message>
        <source>Oír la frase</source>
        <translation>Hear the sentence</translation>
    </message>
    <message>
        <source>Frase anterior</source>
        <translation>Previous sentence</translation>
    </message>
    <message>
        <source>Frase siguiente</source>
        <translation>Next sentence</translation>
    </message>
    <message>
        <source>Ir a una frase pendiente</source>
        <translation>Go to a sentence still to do</translation>
    </message>
    <message>
        <source>Cuánto llevo</source>
        <translation>How far I have got</translation>
    </message>
    <message>
        <source>Crear mi voz…</source>
        <translation>Build my voice…</translation>
    </message>
    <message>
        <source>Opciones de grabación…</source>
        <translation>Recording options…</translation>
    </message>
    <message>
        <source>Borrar las grabaciones…</source>
        <translation>Erase the recordings…</translation>
    </message>
    <message>
        <source>Pulse Grabar, espere el pitido y lea la frase con naturalidad. Nada sale de este ordenador.</source>
        <translation>Press Record, wait for the beep, and read the sentence naturally. Nothing leaves this computer.</translation>
    </message>
    <message>
        <source>Sonidos cubiertos</source>
        <translation>Sounds covered</translation>
    </message>
    <message>
        <source>Escuchar</source>
        <translation>Listen</translation>
    </message>
    <message>
        <source>Reproduce su grabación de esta frase.</source>
        <translation>Plays your recording of this sentence.</translation>
    </message>
    <message>
        <source>Vocero le lee la frase.</source>
        <translation>Vocero reads the sentence to you.</translation>
    </message>
    <message>
        <source>Anterior</source>
        <translation>Previous</translation>
    </message>
    <message>
        <source>Siguiente</source>
        <translation>Next</translation>
    </message>
    <message>
        <source>Nivel del micrófono: lo bueno está entre las dos marcas</source>
        <translation>Microphone level: it is good between the two marks</translation>
    </message>
    <message>
        <source>Opciones</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>Crear mi voz</source>
        <translation>Build my voice</translation>
    </message>
    <message>
        <source>Espere el pitido…</source>
        <translation>Wait for the beep…</translation>
    </message>
    <message>
        <source>● Grabando. Lea la frase.</source>
        <translation>● Recording. Read the sentence.</translation>
    </message>
    <message>
        <source>Grabación interrumpida. No se ha guardado.</source>
        <translation>Recording interrupted. It was not saved.</translation>
    </message>
    <message>
        <source>Esta frase aún no está grabada.</source>
        <translation>This sentence is not recorded yet.</translation>
    </message>
    <message>
        <source>No hay más frases por ese lado.</source>
        <translation>There are no more sentences that way.</translation>
    </message>
    <message>
        <source>No queda ninguna frase pendiente.</source>
        <translation>No sentence is left to do.</translation>
    </message>
    <message>
        <source>¿Borrar todas sus grabaciones? No se podrán recuperar. Las voces ya creadas se conservan.</source>
        <translation>Erase all your recordings? They cannot be recovered. Voices already built are kept.</translation>
    </message>
    <message>
        <source>Borrar las grabaciones</source>
        <translation>Erase the recordings</translation>
    </message>
    <message>
        <source>Borrar</source>
        <translation>Erase</translation>
    </message>
    <message>
        <source>Grabaciones borradas.</source>
        <translation>Recordings erased.</translation>
    </message>
    <message>
        <source>Para crear la voz hacen falta al menos {least} frases, y lleva {takes}.</source>
        <translation>Building the voice takes at least {least} sentences, and you have {takes}.</translation>
    </message>
    <message>
        <source>Nombre de la voz</source>
        <translation>Name of the voice</translation>
    </message>
    <message>
        <source>Crear</source>
        <translation>Build</translation>
    </message>
    <message>
        <source>Ya hay una voz llamada «{name}». ¿Sustituirla por la nueva?</source>
        <translation>There is already a voice called “{name}”. Replace it with the new one?</translation>
    </message>
    <message>
        <source>Sustituir</source>
        <translation>Replace</translation>
    </message>
    <message>
        <source>Se ha cancelado. Sus grabaciones siguen guardadas.</source>
        <translation>Cancelled. Your recordings are still saved.</translation>
    </message>
    <message>
        <source>Su voz «{name}» está lista y elegida.</source>
        <translation>Your voice “{name}” is ready and chosen.</translation>
    </message>
    <message>
        <source>No ha sido posible. Puede volver a intentarlo.</source>
        <translation>It did not work. You can try again.</translation>
    </message>
</context>
<context>
    <name>Roles</name>
    <message>
        <source>menú</source>
        <translation>menu</translation>
    </message>
    <message>
        <source>casilla</source>
        <translation>check box</translation>
    </message>
    <message>
        <source>botón</source>
        <translation>button</translation>
    </message>
    <message>
        <source>deslizador</source>
        <translation>slider</translation>
    </message>
    <message>
        <source>lista desplegable</source>
        <translation>drop-down list</translation>
    </message>
    <message>
        <source>pestañas</source>
        <translation>tabs</translation>
    </message>
    <message>
        <source>lista</source>
        <translation>list</translation>
    </message>
    <message>
        <source>número</source>
        <translation>number</translation>
    </message>
    <message>
        <source>campo de texto</source>
        <translation>text field</translation>
    </message>
    <message>
        <source>área de texto</source>
        <translation>text area</translation>
    </message>
    <message>
        <source>vacía</source>
        <translation>empty</translation>
    </message>
    <message>
        <source>no disponible</source>
        <translation>unavailable</translation>
    </message>
    <message>
        <source>activado</source>
        <translation>on</translation>
    </message>
    <message>
        <source>desactivado</source>
        <translation>off</translation>
    </message>
</context>
<context>
    <name>ScrollingDialog</name>
    <message>
        <source>Cancelar</source>
        <translation>Cancel</translation>
    </message>
</context>
<context>
    <name>SettingsDialog</name>
    <message>
        <source>Ajustes</source>
        <translation>Settings</translation>
    </message>
    <message>
        <source>Apartados</source>
        <translation>Sections</translation>
    </message>
    <message>
        <source>Muestra del texto</source>
        <translation>Sample of the text</translation>
    </message>
    <message>
        <source>Sus colores tienen poco contraste: {ratio} a 1. Se recomienda 7 a 1.</source>
        <translation>Your colours have little contrast: {ratio} to 1. 7 to 1 is recommended.</translation>
    </message>
    <message>
        <source>Voz</source>
        <translation>Voice</translation>
    </message>
    <message>
        <source>Lectura</source>
        <translation>Reading</translation>
    </message>
    <message>
        <source>Letra</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Colores</source>
        <translation>Colours</translation>
    </message>
    <message>
        <source>Ayuda hablada</source>
        <translation>Spoken help</translation>
    </message>
    <message>
        <source>Idioma</source>
        <translation>Language</translation>
    </message>
    <message>
        <source>Mis voces</source>
        <translation>My voices</translation>
    </message>
    <message>
        <source>Valores iniciales</source>
        <translation>Defaults</translation>
    </message>
    <message>
        <source>Valores iniciales del apartado</source>
        <translation>Defaults of this section</translation>
    </message>
    <message>
        <source>Cerrar</source>
        <translation>Close</translation>
    </message>
    <message>
        <source>Oír una muestra</source>
        <translation>Hear a sample</translation>
    </message>
    <message>
        <source>La predeterminada</source>
        <translation>The default</translation>
    </message>
    <message>
        <source>La de la voz</source>
        <translation>The voice&apos;s own</translation>
    </message>
    <message>
        <source>La del sistema</source>
        <translation>The system&apos;s</translation>
    </message>
    <message>
        <source>{font} (lectura fácil)</source>
        <translation>{font} (easy to read)</translation>
    </message>
    <message>
        <source>Se han puesto los valores iniciales.</source>
        <translation>The defaults are back.</translation>
    </message>
</context>
<context>
    <name>ShortcutsDialog</name>
    <message>
        <source>Atajos de teclado</source>
        <translation>Keyboard shortcuts</translation>
    </message>
    <message>
        <source>Acciones</source>
        <translation>Actions</translation>
    </message>
    <message>
        <source>Elija una acción y pulse Intro para cambiar sus teclas.</source>
        <translation>Choose an action and press Enter to change its keys.</translation>
    </message>
    <message>
        <source>Cambiar</source>
        <translation>Change</translation>
    </message>
    <message>
        <source>Cambiar el atajo</source>
        <translation>Change the shortcut</translation>
    </message>
    <message>
        <source>Quitar</source>
        <translation>Remove</translation>
    </message>
    <message>
        <source>Quitar el atajo</source>
        <translation>Remove the shortcut</translation>
    </message>
    <message>
        <source>Atajos iniciales</source>
        <translation>Default shortcuts</translation>
    </message>
    <message>
        <source>Cerrar</source>
        <translation>Close</translation>
    </message>
    <message>
        <source>sin atajo</source>
        <translation>no shortcut</translation>
    </message>
    <message>
        <source>Pulse las teclas nuevas, o Escape para dejarlo como está.</source>
        <translation>Press the new keys, or Escape to leave it as it is.</translation>
    </message>
    <message>
        <source>El atajo no ha cambiado.</source>
        <translation>The shortcut has not changed.</translation>
    </message>
    <message>
        <source>Atajo cambiado.</source>
        <translation>Shortcut changed.</translation>
    </message>
    <message>
        <source>Atajo quitado.</source>
        <translation>Shortcut removed.</translation>
    </message>
    <message>
        <source>Se han puesto los atajos iniciales.</source>
        <translation>The default shortcuts are back.</translation>
    </message>
</context>
<context>
    <name>Status</name>
    <message>
        <source>Avance</source>
        <translation>Progress</translation>
    </message>
</context>
<context>
    <name>TalkView</name>
    <message>
        <source>Flecha abajo: sugerencias. Flecha arriba: lo dicho antes.</source>
        <translation>Down arrow: suggestions. Up arrow: what you said before.</translation>
    </message>
    <message>
        <source>Decir</source>
        <translation>Say</translation>
    </message>
    <message>
        <source>Escriba y pulse Intro</source>
        <translation>Type and press Enter</translation>
    </message>
    <message>
        <source>Sugerencias</source>
        <translation>Suggestions</translation>
    </message>
    <message>
        <source>Repetir</source>
        <translation>Repeat</translation>
    </message>
    <message>
        <source>Callar</source>
        <translation>Silence</translation>
    </message>
    <message>
        <source>Nueva frase</source>
        <translation>New phrase</translation>
    </message>
    <message>
        <source>Cambiar frase</source>
        <translation>Change phrase</translation>
    </message>
    <message>
        <source>Historial</source>
        <translation>History</translation>
    </message>
    <message>
        <source>Decir la favorita {number}</source>
        <translation>Say favourite {number}</translation>
    </message>
    <message>
        <source>Ir a escribir</source>
        <translation>Go to typing</translation>
    </message>
    <message>
        <source>Aceptar la primera sugerencia</source>
        <translation>Accept the first suggestion</translation>
    </message>
    <message>
        <source>Repetir lo último</source>
        <translation>Repeat the last thing said</translation>
    </message>
    <message>
        <source>Ir a las frases</source>
        <translation>Go to the phrases</translation>
    </message>
    <message>
        <source>Ir al historial</source>
        <translation>Go to the history</translation>
    </message>
    <message>
        <source>Nueva frase…</source>
        <translation>New phrase…</translation>
    </message>
    <message>
        <source>Cambiar la frase o su tecla…</source>
        <translation>Change the phrase or its key…</translation>
    </message>
    <message>
        <source>Quitar la frase</source>
        <translation>Remove the phrase</translation>
    </message>
    <message>
        <source>Subir la frase</source>
        <translation>Move the phrase up</translation>
    </message>
    <message>
        <source>Bajar la frase</source>
        <translation>Move the phrase down</translation>
    </message>
    <message>
        <source>Nueva categoría…</source>
        <translation>New category…</translation>
    </message>
    <message>
        <source>Cambiar el nombre de la categoría…</source>
        <translation>Rename the category…</translation>
    </message>
    <message>
        <source>Quitar la categoría</source>
        <translation>Remove the category</translation>
    </message>
    <message>
        <source>Deshacer el cambio en las frases</source>
        <translation>Undo the change to the phrases</translation>
    </message>
    <message>
        <source>Importar frases…</source>
        <translation>Import phrases…</translation>
    </message>
    <message>
        <source>Exportar frases…</source>
        <translation>Export phrases…</translation>
    </message>
    <message>
        <source>Borrar el historial…</source>
        <translation>Erase the history…</translation>
    </message>
    <message>
        <source>Borrar las palabras aprendidas…</source>
        <translation>Erase the learned words…</translation>
    </message>
    <message>
        <source>Esa tecla no tiene ninguna frase.</source>
        <translation>That key has no phrase.</translation>
    </message>
    <message>
        <source>Todavía no ha dicho nada.</source>
        <translation>You have not said anything yet.</translation>
    </message>
    <message>
        <source>No hay sugerencias.</source>
        <translation>There are no suggestions.</translation>
    </message>
    <message>
        <source>Quitado del historial.</source>
        <translation>Removed from the history.</translation>
    </message>
    <message>
        <source>¿Borrar todo el historial? Las palabras aprendidas se borran aparte.</source>
        <translation>Erase the whole history? The learned words are erased separately.</translation>
    </message>
    <message>
        <source>Borrar el historial</source>
        <translation>Erase the history</translation>
    </message>
    <message>
        <source>Borrar</source>
        <translation>Erase</translation>
    </message>
    <message>
        <source>Historial borrado.</source>
        <translation>History erased.</translation>
    </message>
    <message>
        <source>¿Borrar las palabras que Vocero ha aprendido de usted? Sus frases no cambian.</source>
        <translation>Erase the words that Vocero has learned from you? Your phrases do not change.</translation>
    </message>
    <message>
        <source>Borrar las palabras aprendidas</source>
        <translation>Erase the learned words</translation>
    </message>
    <message>
        <source>Palabras aprendidas borradas.</source>
        <translation>Learned words erased.</translation>
    </message>
</context>
<context>
    <name>Transport</name>
    <message>
        <source>Detener</source>
        <translation>Stop</translation>
    </message>
    <message>
        <source>Anterior</source>
        <translation>Previous</translation>
    </message>
    <message>
        <source>Frase anterior</source>
        <translation>Previous sentence</translation>
    </message>
    <message>
        <source>Siguiente</source>
        <translation>Next</translation>
    </message>
    <message>
        <source>Frase siguiente</source>
        <translation>Next sentence</translation>
    </message>
    <message>
        <source>Abrir…</source>
        <translation>Open…</translation>
    </message>
    <message>
        <source>Abrir un documento</source>
        <translation>Open a document</translation>
    </message>
    <message>
        <source>Velocidad</source>
        <translation>Speed</translation>
    </message>
    <message>
        <source>Pausa</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Leer</source>
        <translation>Read</translation>
    </message>
</context>
<context>
    <name>VoicesPage</name>
    <message>
        <source>Voces instaladas</source>
        <translation>Installed voices</translation>
    </message>
    <message>
        <source>Instalar una voz…</source>
        <translation>Install a voice…</translation>
    </message>
    <message>
        <source>Guardar como archivo…</source>
        <translation>Save as a file…</translation>
    </message>
    <message>
        <source>Quitar…</source>
        <translation>Remove…</translation>
    </message>
    <message>
        <source>Quitar la voz</source>
        <translation>Remove the voice</translation>
    </message>
    <message>
        <source>viene con Vocero</source>
        <translation>comes with Vocero</translation>
    </message>
    <message>
        <source>instalada por usted</source>
        <translation>installed by you</translation>
    </message>
    <message>
        <source>Voces de Vocero</source>
        <translation>Vocero voices</translation>
    </message>
    <message>
        <source>Instalar una voz</source>
        <translation>Install a voice</translation>
    </message>
    <message>
        <source>Voz «{name}» instalada.</source>
        <translation>Voice “{name}” installed.</translation>
    </message>
    <message>
        <source>Guardar la voz</source>
        <translation>Save the voice</translation>
    </message>
    <message>
        <source>Voz guardada en «{name}».</source>
        <translation>Voice saved to “{name}”.</translation>
    </message>
    <message>
        <source>Las voces que vienen con Vocero no se pueden quitar.</source>
        <translation>The voices that come with Vocero cannot be removed.</translation>
    </message>
    <message>
        <source>¿Quitar la voz «{name}»? No se puede deshacer.</source>
        <translation>Remove the voice “{name}”? This cannot be undone.</translation>
    </message>
    <message>
        <source>Quitar</source>
        <translation>Remove</translation>
    </message>
    <message>
        <source>Voz «{name}» quitada.</source>
        <translation>Voice “{name}” removed.</translation>
    </message>
    <message>
        <source>Un momento…</source>
        <translation>One moment…</translation>
    </message>
    <message>
        <source>Ya hay una voz llamada «{name}». ¿Sustituirla?</source>
        <translation>There is already a voice called “{name}”. Replace it?</translation>
    </message>
    <message>
        <source>Sustituir</source>
        <translation>Replace</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>Voz</source>
        <translation>Voice</translation>
    </message>
    <message>
        <source>Variante del español</source>
        <translation>Variety of Spanish</translation>
    </message>
    <message>
        <source>Velocidad</source>
        <translation>Speed</translation>
    </message>
    <message>
        <source>Tono</source>
        <translation>Pitch</translation>
    </message>
    <message>
        <source>Volumen</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Expresividad</source>
        <translation>Expressiveness</translation>
    </message>
    <message>
        <source>Signos que se nombran</source>
        <translation>Punctuation that is named</translation>
    </message>
    <message>
        <source>Pausa entre palabras</source>
        <translation>Pause between words</translation>
    </message>
    <message>
        <source>Pausa entre frases</source>
        <translation>Pause between sentences</translation>
    </message>
    <message>
        <source>Salida de sonido</source>
        <translation>Sound output</translation>
    </message>
    <message>
        <source>Idioma de la ventana</source>
        <translation>Language of the window</translation>
    </message>
    <message>
        <source>Menús y mensajes hablados</source>
        <translation>Spoken menus and messages</translation>
    </message>
    <message>
        <source>Al escribir, decir cada letra</source>
        <translation>When typing, say each letter</translation>
    </message>
    <message>
        <source>Al escribir, decir cada palabra</source>
        <translation>When typing, say each word</translation>
    </message>
    <message>
        <source>Al escribir, decir cada frase</source>
        <translation>When typing, say each sentence</translation>
    </message>
    <message>
        <source>Tamaño de la letra</source>
        <translation>Text size</translation>
    </message>
    <message>
        <source>Tipo de letra</source>
        <translation>Font</translation>
    </message>
    <message>
        <source>Espacio entre letras</source>
        <translation>Letter spacing</translation>
    </message>
    <message>
        <source>Espacio entre palabras</source>
        <translation>Word spacing</translation>
    </message>
    <message>
        <source>Espacio entre líneas</source>
        <translation>Line spacing</translation>
    </message>
    <message>
        <source>Ancho de la columna</source>
        <translation>Column width</translation>
    </message>
    <message>
        <source>Separar las sílabas</source>
        <translation>Split into syllables</translation>
    </message>
    <message>
        <source>Colores</source>
        <translation>Colours</translation>
    </message>
    <message>
        <source>Mi color de letra</source>
        <translation>My text colour</translation>
    </message>
    <message>
        <source>Mi color de fondo</source>
        <translation>My background colour</translation>
    </message>
    <message>
        <source>Mi color de resaltado</source>
        <translation>My highlight colour</translation>
    </message>
    <message>
        <source>Resaltar la palabra</source>
        <translation>Highlight the word</translation>
    </message>
    <message>
        <source>Resaltar la frase</source>
        <translation>Highlight the sentence</translation>
    </message>
    <message>
        <source>Enfocar la línea</source>
        <translation>Line focus</translation>
    </message>
    <message>
        <source>semitonos</source>
        <translation>semitones</translation>
    </message>
    <message>
        <source>milisegundos</source>
        <translation>milliseconds</translation>
    </message>
    <message>
        <source>puntos</source>
        <translation>points</translation>
    </message>
    <message>
        <source>letras</source>
        <translation>letters</translation>
    </message>
    <message>
        <source>Ninguno</source>
        <translation>None</translation>
    </message>
    <message>
        <source>Algunos</source>
        <translation>Some</translation>
    </message>
    <message>
        <source>Todos</source>
        <translation>All</translation>
    </message>
    <message>
        <source>Los del sistema</source>
        <translation>The system&apos;s</translation>
    </message>
    <message>
        <source>Claros</source>
        <translation>Light</translation>
    </message>
    <message>
        <source>Oscuros</source>
        <translation>Dark</translation>
    </message>
    <message>
        <source>Alto contraste</source>
        <translation>High contrast</translation>
    </message>
    <message>
        <source>Mis colores</source>
        <translation>My colours</translation>
    </message>
    <message>
        <source>Negro</source>
        <translation>Black</translation>
    </message>
    <message>
        <source>Blanco</source>
        <translation>White</translation>
    </message>
    <message>
        <source>Marrón oscuro</source>
        <translation>Dark brown</translation>
    </message>
    <message>
        <source>Azul marino</source>
        <translation>Navy blue</translation>
    </message>
    <message>
        <source>Verde oscuro</source>
        <translation>Dark green</translation>
    </message>
    <message>
        <source>Granate</source>
        <translation>Maroon</translation>
    </message>
    <message>
        <source>Gris oscuro</source>
        <translation>Dark grey</translation>
    </message>
    <message>
        <source>Gris claro</source>
        <translation>Light grey</translation>
    </message>
    <message>
        <source>Crema</source>
        <translation>Cream</translation>
    </message>
    <message>
        <source>Melocotón</source>
        <translation>Peach</translation>
    </message>
    <message>
        <source>Rosa</source>
        <translation>Pink</translation>
    </message>
    <message>
        <source>Azul claro</source>
        <translation>Light blue</translation>
    </message>
    <message>
        <source>Verde claro</source>
        <translation>Light green</translation>
    </message>
    <message>
        <source>Dorado</source>
        <translation>Gold</translation>
    </message>
    <message>
        <source>Amarillo</source>
        <translation>Yellow</translation>
    </message>
    <message>
        <source>Verde vivo</source>
        <translation>Bright green</translation>
    </message>
    <message>
        <source>Turquesa</source>
        <translation>Turquoise</translation>
    </message>
</context>
</TS>
