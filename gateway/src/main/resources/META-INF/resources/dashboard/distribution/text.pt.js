import { count, setting } from "../format.js";

const MOST_NAMED = 12;

/** @param {number} hours */
const time = (hours) =>
  hours > 0 && hours < 1 ? `${setting(60 * hours)} min` : `${setting(hours)} h`;

const indices = {
  saifi: "FEC",
  saidiHours: "DEC",
  caidiHours: "CAIDI",
  asai: "ASAI",
  maifi: "MAIFI",
  ensMwh: "END",
  aensKwh: "END média",
  interruptionCost: "Custo de interrupção",
  customers: "Consumidores",
};

/** @type {Partial<typeof indices>} */
const shortUnits = {
  saifi: "/ano",
  saidiHours: "h/ano",
  caidiHours: "h",
  maifi: "/ano",
  ensMwh: "MWh/ano",
  aensKwh: "kWh/ano",
  interruptionCost: "/ano",
};

const devices = {
  breaker: "Disjuntor",
  recloser: "Religador",
  sectionaliser: "Seccionalizador",
  fuse: "Fusível",
  switch: "Chave",
  faultIndicator: "Indicador de falta",
};

const policies = {
  standard:
    "Manobra ou reparo, sem tempo de localização da falta. Qualquer cadeia de interligações pode ser fechada.",
  patrol: "A equipe percorre a rede até a falta e fecha uma interligação para cada área.",
  staged: "A falta é localizada e isolada, a carga é transferida e faz-se o reparo, nessa ordem.",
};

/** @type {typeof import("./text.js").en} */
export const pt = {
  title: "Redes de distribuição",
  headlineNote:
    "Interrupções de longa duração do consumidor médio, e a energia não distribuída (END) a todos.",
  computing: "Calculando os indicadores…",
  noIndices: "Esta versão não tem indicadores.",
  noDetail: "Este estudo omitiu os trechos e as faltas. Execute-o com detail=full.",
  warnings: "Leia antes de confiar nestes valores",
  indices,
  withUnit: (key) => [indices[key], shortUnits[key]].filter(Boolean).join(", "),
  units: {
    saifi: "interrupções por ano",
    saidiHours: "horas por ano",
    caidiHours: "horas cada",
    asai: "do tempo atendido",
    maifi: "momentâneas, por ano",
    ensMwh: "MWh por ano",
    aensKwh: "kWh por consumidor por ano",
    interruptionCost: "por ano",
    customers: "considerados",
  },
  loadIndices: {
    customers: "Consumidores",
    failuresPerYear: "FIC, /ano",
    outageHoursPerYear: "DIC, h/ano",
    momentaryPerYear: "Momentâneas, /ano",
    ensMwh: "END, MWh/ano",
    interruptionCost: "Custo de interrupção, /ano",
  },
  measures: {
    saidiHours: indices.saidiHours,
    saifi: indices.saifi,
    maifi: indices.maifi,
    ensMwh: indices.ensMwh,
    interruptionCost: indices.interruptionCost,
  },
  colourBy: "Colorir por",
  colours: { outageHoursPerYear: "DIC", failuresPerYear: "FIC", share: "Contribuição" },
  shareOf: (index) => `Parcela de ${index}`,
  elements: { source: "Fonte", section: "Trecho", stub: "Trecho", block: "Bloco", load: "Carga" },
  feeder: "Alimentador",
  allFeeders: "Todos os alimentadores",
  customers: (number) => `${number} ${number === "1" ? "consumidor" : "consumidores"}`,
  some: (ids) =>
    ids.slice(0, MOST_NAMED).join(", ") +
    (ids.length > MOST_NAMED ? ` e mais ${count(ids.length - MOST_NAMED)}` : ""),
  leftOut: {
    title: (some, all) => `Fora de todos os indicadores: ${some} de ${all} consumidores.`,
    loads: (names) => `Nenhuma fonte alcança ${names}.`,
  },
  policy: {
    own: "A do modelo",
    title: "Política",
    names: { standard: "Padrão", patrol: "Inspeção", staged: "Em etapas" },
    running: "Executando o estudo…",
    failed: "O estudo não deu resultado, e os valores são os da política do próprio modelo.",
    basis: (options) =>
      `${policies[options.policy]} ${options.transferLimits ? "Tensão e ampacidade limitam as transferências. " : ""}Abaixo de ${setting(options.momentaryMinutes)} min, a interrupção é momentânea.`,
  },
  schematic: {
    label: "Os alimentadores. N e P escolhem o trecho seguinte e o anterior",
    hint: "Escolha um trecho para ver uma falta nele. No desenho, N e P percorrem os trechos.",
    tooLarge: (most) =>
      `O diagrama desenha até ${most} trechos e cargas de uma vez. Escolha um alimentador menor.`,
    symbols: {
      source: "Fonte",
      ...devices,
      open: "Normalmente aberta",
      onward: "Leva a",
      transformer: "Transformador",
      load: "Carga",
    },
    remote: "Telecomando",
    leftOut: "Sem fonte: fora do cálculo",
    noSource: "Sem fonte",
    device: ({ id, type, normallyOpen, remote }) =>
      `${devices[type]} ${id}${normallyOpen ? ", NA" : ""}${remote ? ", com telecomando" : ""}`,
  },
  ranking: {
    title: "Causas de",
    tabs: { section: "Trechos", block: "Blocos" },
    cause: "Causa",
    faults: "Faltas, /ano",
    adds: "Acrescenta",
    share: "Parcela",
    rest: (more) => `Há mais ${more} parcelas menores no arquivo baixado.`,
  },
  response: {
    titles: {
      permanent: "Falta permanente no trecho",
      temporary: "Falta temporária no trecho",
      outage: "Desligamento da fonte",
    },
    clear: "Limpar",
    neverFails: "Nunca falha neste modelo, por isso nada acrescenta aos indicadores.",
    unsupplied: "Nenhuma fonte o alcança, por isso fica fora dos indicadores.",
    perYear: (rate) => `Ocorre ${rate} vezes por ano.`,
    deviceFails: (chance) => `Um dispositivo deixa de atuar, como em ${chance}% destas falhas.`,
    clearedBy: (id, device) =>
      `Eliminada por ${device ? devices[device.type].toLowerCase() : "fonte"} ${id}.`,
    interrupted: (some, all) => `Interrompe ${some} dos ${all} consumidores.`,
    location: (hours) => `Os tempos incluem ${time(hours)} para localizar a falta.`,
    wait: ({ hours, momentary }) =>
      momentary ? `Momentânea${hours > 0 ? `, ${time(hours)}` : ""}` : `Após ${time(hours)}`,
    by: {
      reclosing: () => "por religamento",
      isolation: () => "pela fonte habitual, depois de isolada a falta",
      backfeed: (tie) => `pelo mesmo alimentador, fechando ${tie}`,
      transfer: (tie) => `por outro alimentador, fechando ${tie}`,
      repair: () => "ao fim do reparo",
    },
    until: {
      reclosing: "Religado",
      isolation: "Volta após o isolamento",
      backfeed: "Realimentado por interligação",
      transfer: "Transferido",
      repair: "Desligado até o reparo",
    },
    repairAlone: "o reparo termina, sem carga à espera dele",
    stayOn: "Não interrompido",
    marks: { star: "Falta", ring: "Elimina a falta", diamond: "Fecha" },
    outcome: "Todos os desfechos",
    columns: ["Vezes por ano", "Consumidor-h por vez"],
    kinds: { permanent: "Permanente", temporary: "Temporária", outage: "Desligamento" },
    withFailure: ", um dispositivo falha",
    opens: (id) => `eliminada por ${id}`,
    lasting: (hours) => `de ${time(hours)}`,
  },
  tables: {
    feeders: "Alimentadores",
    sets: "Conjuntos",
    set: "Conjunto",
    total: "Todos",
    loads: (feeder) => (feeder ? `Cargas do alimentador ${feeder}` : "Cargas"),
    find: "Buscar uma carga",
    more: (more) => `Mostrar mais ${more}`,
  },
  sources: {
    title: "O que o suprimento acrescenta",
    note: "Os desligamentos das fontes, após eventual transferência para outra fonte. Já estão nos indicadores acima.",
    names: ["Fonte", "Subestação", "Terminal"],
    figures: ["Desligamentos, /ano", "Duração média, h"],
    ownRate: "Taxa própria",
  },
  matrix: {
    title: "Matriz de blocos",
    none: "Há matrizes para alimentadores de até 100 blocos, em modelos com até 100 desses alimentadores.",
    kinds: {
      classification: "Classificação",
      adjacency: "Adjacência",
      reachability: "Alcançabilidade",
    },
    notes: {
      classification:
        "O efeito de uma falta permanente no bloco da linha sobre o da coluna: N não atingido, R restabelecido pelo próprio alimentador, T transferido, I desligado até o reparo.",
      adjacency: "1 onde o bloco da linha alimenta o da coluna.",
      reachability: "1 onde o bloco da coluna é o da linha ou está a jusante dele.",
    },
    naming: "Cada bloco leva o nome do dispositivo em seu início.",
  },
};
