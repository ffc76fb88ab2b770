import type { Strings } from "./en";

const number = (value: number) => value.toLocaleString("es-AR");

/** In Rioplatense Spanish, with the course's own terms. */
export const es: Strings = {
  locale: "es",
  ownName: "Español",
  title: "Pizarrón",
  loading: "Cargando…",
  dismiss: "Descartar",
  close: "Cerrar",

  header: {
    language: "Lenguaje",
    examples: "Ejemplos",
    examplesHint: "Abrir un ejemplo no cambia tu borrador.",
    options: "Opciones",
    chosen: "Opciones vigentes",
    toDefault: "Volver al valor por defecto",
    drafts: "Borradores",
    share: "Compartir",
    theme: "Tema",
    themes: { system: "Automático", light: "Claro", dark: "Oscuro" },
    size: "Tamaño",
    sizes: { normal: "Normal", presentation: "Presentación" },
    keyboard: "Teclado",
  },

  keys: { PageUp: "Re Pág", PageDown: "Av Pág", Home: "Inicio", End: "Fin", Space: "Espacio" },

  editor: {
    name: "Programa",
    placeholder: "Escribí un programa, o elegí un ejemplo.",
    symbols: "Símbolos",
    symbolHint: (name, typed) => (typed ? `${name}: tipeá ${typed}` : name),
    complete: "Completar un nombre",
    inspect: "Tipo bajo el cursor",
    phrases: { Completions: "Sugerencias", "Selection deleted": "Selección borrada" },
  },

  verdict: {
    hasType: "Tipo",
    answer: "Respuesta",
    accepted: "Sin errores estáticos",
    place: (line, column) => `línea ${line}, columna ${column}`,
    severities: { note: "Nota", warning: "Advertencia" },
    phases: {
      lexical: "Error de sintaxis",
      syntax: "Error de sintaxis",
      type: "Error de tipos",
      runtime: "Error de ejecución",
      limit: "Límite alcanzado",
    },
  },

  views: {
    name: "Vistas",
    remedy: "Probar igual",
    offers: "La llamada se agrega al final de tu texto, donde podés cambiar sus valores o deshacerlo.",
    outdated: "Esta es la última versión que se pudo leer.",
    elided: "Mostrar lo que se omitió",
    rule: "Regla",
  },

  controls: {
    step: "Avanzar",
    back: "Atrás",
    run: "Ejecutar",
    play: "Reproducir",
    stop: "Parar",
    reset: "Reiniciar",
    over: "Saltar",
    out: "Salir",
    toLine: "A la línea",
  },

  player: {
    hint: "Reproduce los pasos uno tras otro, o hace una pausa.",
    pause: "Pausar",
    speed: "Velocidad",
  },

  steps: {
    position: "Posición",
    count: "paso",
    total: (steps) => `de ${steps}`,
    ready: "listo",
    running: "ejecutando",
    playing: "reproduciendo",
    stopped: "detenido",
    waiting: "esperando la entrada",
    unavailable: "no hay nada que evaluar",
    history: "Historial",
    earlier: (lines) => `Mostrar las líneas anteriores (${number(lines)})`,
    inner: (steps) => (steps === 1 ? "1 paso interno" : `${number(steps)} pasos internos`),
    stages: "Etapas",
    redex: "próximo redex",
    result: "recién reducido",
    why: "Por qué este paso",
    before: "antes",
    emptyPanel: "nada todavía",
    omitted: (rows) => `y ${number(rows)} más`,
    touches: { created: "nuevo", written: "escritura", read: "lectura" },
  },

  machine: {
    hints: {
      over: "Da un paso, y termina la llamada que ese paso empiece.",
      out: "Termina la llamada actual.",
      toLine: "Ejecuta hasta la línea del cursor. Tocá el número de una línea para ejecutar hasta ella.",
    },
    calls: "Llamadas sin terminar",
    line: (line) => `línea ${line}`,
    omittedCalls: (calls) => (calls === 1 ? "1 llamada más" : `${number(calls)} llamadas más`),
    memory: "Memoria",
    cut: "Solo se dibujan los objetos más cercanos.",
    frames: "Llamadas",
    marks: { read: "lectura", compared: "comparación", written: "escritura" },
    fates: { freed: "liberado", leaked: "perdido" },
  },

  grids: {
    owner: (call) => `en ${call}`,
    window: (first, last, indices) => `${first} a ${last}, de ${number(indices)}`,
    undefined: "sin definir",
  },

  console: {
    title: "Consola",
    silent: "Todavía no se imprimió nada.",
    cut: "Se omite la salida anterior.",
    input: "Entrada",
    prompt: "Escribí una línea y tocá Enter",
    send: "Enviar",
    end: "Fin de la entrada",
    ended: "La entrada terminó. Reiniciar la olvida.",
    unread: (lines) =>
      `${lines === 1 ? "Queda 1 línea" : `Quedan ${number(lines)} líneas`} de entrada por leer. Reiniciar olvida la entrada.`,
  },

  tree: {
    derivation: "Derivación",
    syntax: "Árbol",
    hint: "Señalá un juicio para ver su regla y su código. El botón junto a su barra lo pliega.",
    pick: "Tocá o seleccioná una parte del programa para ver su propia derivación.",
    picked: "Esta es la derivación de la parte que elegiste.",
    unpick: "Mostrar la de todo el programa",
    premises: (rule) => `Premisas ${rule}`,
    fold: "Plegar esta rama",
    unfold: "Desplegar esta rama",
    climb: "Seguir el árbol desde acá",
    more: (count) => `${count} más de este lado`,
    descend: "Parte anterior",
    whole: "Árbol completo",
    zoomIn: "Acercar",
    zoomOut: "Alejar",
    fails: "falla",
    open: "sin demostrar",
    where: "donde",
  },

  sheet: {
    hints: {
      source: "Señalá un nodo para ver su código.",
      links: "Señalá un nombre para iluminar sus usos y recuadrar el lugar que lo introduce.",
      free: "Uno libre lleva puntos debajo.",
    },
    roles: { binder: "se introduce acá", bound: "se refiere al nombre recuadrado", free: "libre" },
  },

  practice: {
    mode: "Modo",
    hidden: "La respuesta queda oculta mientras practicás.",
    check: "Revisar",
    hint: "Pista",
    reveal: "Revelar",
    undo: "Deshacer",
    restart: "Empezar de nuevo",
    done: "Terminaste el ejercicio.",
    feedback: {
      right: "Bien",
      wrong: "Todavía no",
      unreadable: "No se pudo leer",
      hint: "Pista",
      revealed: "Respuesta",
    },
    score: (mistakes, revealed) =>
      `${mistakes} ${mistakes === 1 ? "error" : "errores"} · ${revealed} ${revealed === 1 ? "revelada" : "reveladas"}`,
    occurrence: (text: string, place: number, count: number) => `${text}, aparición ${place} de ${count}`,
    topic: "Tema",
    difficulty: "Nivel",
    difficulties: ["Fácil", "Medio", "Difícil"],
    another: "Otro ejercicio",
    madeUp: "Un ejercicio inventado para vos",
    failed: "No se pudo preparar el ejercicio.",
    unsaved: "Este navegador no guarda tus respuestas: si recargás, el ejercicio empieza de nuevo.",
  },

  declarations: {
    name: "Declaraciones",
    test: "Probar las reglas",
    carryOn: "Seguir probando",
    invitation: "Busca un contraejemplo entre programas generados.",
    progress: "Casos probados",
    tried: (tried, planned) => `${number(tried)} de ${number(planned)}`,
    faulty: "Una declaración tiene un error, que aparece debajo del editor. Corregilo y probá de nuevo.",
    counterexample: "Contraejemplo",
    open: "Evaluar este término",
    unexercised: "Ningún caso usó:",
    visiting: "Estas son tus reglas, con el término en el que fallan. Tu programa se conserva.",
    leave: "Volver a mi programa",
  },

  rules: { title: "Reglas", contents: "Índice", print: "Imprimir" },

  export: {
    title: "Exportar",
    format: "Formato",
    formats: { text: "Texto", latex: "LaTeX", typst: "Typst", svg: "SVG", json: "JSON" },
    part: "Parte",
    trace: (step) => (step === 0 ? "Paso 0" : `Pasos 0 a ${number(step)}`),
    tree: "El árbol de este paso",
    unfinished:
      "La traza termina en el paso que está en el pizarrón. Para tenerla entera, antes tocá Ejecutar.",
    preview: "Vista previa",
    cut: "La vista previa termina acá. La copia y el archivo están completos.",
    failed: "No se pudo exportar. Revisá tu conexión.",
    download: "Descargar",
  },

  clipboard: {
    copy: "Copiar",
    copied: "Copiado.",
    blocked: "Este navegador bloquea el portapapeles. Seleccioná el texto y copialo a mano.",
  },

  files: {
    title: "Archivo",
    open: "Abrir…",
    openHint: "O soltalo en la página. Varios forman un programa.",
    save: "Guardar",
    saveHint: "Descarga el texto del editor.",
    untitled: "programa",
    tooLarge: (name) => `\`${name}\` tiene más de 1 MB de texto, que es demasiado para abrirlo.`,
    unreadable: (name) => `No se pudo leer \`${name}\` como texto.`,
  },

  drafts: {
    kept: "Tu borrador sigue guardado.",
    resume: "Volver a mi borrador",
    displaced: "Este es ahora tu borrador. El anterior quedó en Borradores.",
    otherTab: "Otra pestaña cambió el borrador. Si editás acá, su texto queda en Borradores.",
    earlier: "Borradores anteriores",
    forget: "Eliminar este borrador",
    confirmForget: "¿Eliminar este borrador para siempre?",
    unsaved:
      "Este navegador no está guardando tu borrador. Usá Compartir o Archivo para conservar una copia.",
  },

  links: {
    opened: "Abierto desde un enlace",
    link: "Enlace",
    copied: "Enlace copiado. Se abre en este mismo paso.",
    notCopied:
      "Este navegador bloquea el portapapeles. Copiá el enlace de acá, o de la barra de direcciones.",
    tooLargeToShare: "Este texto ocupa más de 1 MB, que es demasiado para un enlace.",
    problems: {
      damaged:
        "Este enlace está dañado; quizás se cortó al copiarlo. Pedilo de nuevo. Tu borrador está intacto.",
      oversized: "Este enlace es demasiado grande: tiene más de 1 MB de texto. Tu borrador está intacto.",
      newer:
        "Este enlace está dañado, o viene de una versión más nueva de Pizarrón. Tu borrador está intacto.",
    },
    unknownLanguage: (id) =>
      `Este enlace es para \`${id}\`, un lenguaje que esta página no tiene. Tu borrador está intacto.`,
    unknownSetting: (setting) =>
      `Este enlace pide la opción \`${setting}\`, que esta página no tiene. Se omitió.`,
    unknownView: (id) => `Este enlace pide la vista \`${id}\`, que esta página no tiene.`,
  },

  embed: {
    title: "Insertar en un apunte",
    description: "Muestra solo esta vista, y no toca el borrador de quien lee.",
    copy: "Copiar el código",
    open: "Abrir en Pizarrón",
  },

  updates: {
    ready: "Hay una versión nueva de Pizarrón. Tu texto se conserva.",
    apply: "Actualizar",
    otherTabs: "Antes cerrá las otras pestañas de Pizarrón, que todavía usan esta versión.",
  },

  engine: {
    restarted: "El motor dejó de responder y se reinició. Tu texto se conserva.",
    notDownloaded: "No se pudo descargar una parte del motor. Revisá tu conexión.",
    retry: "Reintentar",
    partMissing:
      "No se pudo descargar una parte de la página. Revisá tu conexión y recargá: tu borrador se conserva.",
    reload: "Recargar",
    missing: "No se pudo cargar el motor. Revisá tu conexión y recargá: tu borrador se conserva.",
  },
};
