import { count, figure } from "../../format.js";
import { pt as network } from "../text.pt.js";

/** @type {typeof import("./text.js").en} */
export const pt = {
  views: { calibration: "Calibração", works: "Obras" },
  met: (met) => (met ? "Atendido" : "Não atendido"),
  whose: ({ scope, id }) =>
    ({ system: "Sistema", feeder: `Alimentador ${id}`, set: `Conjunto ${id}` })[scope],
  fields: {
    record: "Histórico a reproduzir",
    saifi: "Ou digite um FEC",
    saidiHours: "com DEC, h",
    locationShare: "Localização, % do restabelecimento",
    repairShare: "Reparo, % do restante",
    plan: "Plano",
    rankBy: "Ordenar pelo ganho em",
    budget: "Orçamento",
    maxWorks: "Máximo de obras",
    years: "Anos",
    loadGrowth: "Crescimento da carga, % a.a.",
    ageing: "Envelhecimento, % a.a.",
    saifiLimit: "Limite de FEC do sistema",
    saidiLimitHours: "Limite de DEC do sistema, h",
    switchCost: "Preço de uma chave",
    automationCost: "Preço da automação",
    tieCostPerKm: "Interligação, por km",
    reconductoringCostPerKm: "Recondutoramento, por km",
  },
  records: {
    auto: "O primeiro que houver",
    feeders: "Dos alimentadores",
    sets: "Dos conjuntos",
    loads: "Das cargas",
  },
  plans: {
    auto: "As listadas, se houver",
    listed: "As obras do modelo",
    best: "Escolher as melhores",
  },
  gains: {
    saidiHours: network.indices.saidiHours,
    saifi: network.indices.saifi,
    ensMwh: network.indices.ensMwh,
    interruptionCost: network.indices.interruptionCost,
  },
  calibration: {
    title: "Calibrar pelo histórico",
    note: "Ajusta as taxas de falha para que o FEC reproduza o histórico, e depois os tempos para o DEC. Se o modelo não indicar uma política, os valores de antes e depois usam a política em etapas.",
    apply: "Aplicar a calibração",
    offer: "Gravar estas taxas e tempos como nova versão. As versões anteriores são mantidas.",
    recordsMet: "Históricos atendidos",
    outOf: (some, all) => `${count(some)} de ${count(all)}`,
    was: (before) => `era ${figure(before)}`,
    groups: "Apurado e calibrado",
    groupColumns: ["Histórico de", "Resultado"],
    stages: { before: "antes", recorded: "apurado", calibrated: "calibrado" },
    pair: { saifi: "FEC", saidiHours: "DEC h" },
    fitted: {
      addedFailuresPerKmYear: "Faltas acrescidas, /km/ano",
      locationHours: "Localização, h",
      switchingHours: "Manobra, h",
      repairHours: "Reparo, h",
    },
    noTracking:
      "Nenhuma carga tem histórico próprio, por isso nada confere os indicadores individuais.",
    tracking: (index) => `Cargas individuais: ${index}`,
    scatter:
      "Calibrado (vertical) contra apurado (horizontal). Um modelo perfeito fica sobre a linha tracejada.",
    thinned: (stride) => `Desenha-se uma carga a cada ${stride}.`,
    verdicts: {
      poor: "Ruim: dar a cada carga a média apurada do seu alimentador é tão bom ou melhor. Não confie nos valores individuais.",
      weak: "Fraco: o modelo supera a média do alimentador, mas explica menos da metade das diferenças dentro dos alimentadores.",
      good: "O modelo supera a média do alimentador e explica ao menos metade das diferenças dentro dos alimentadores.",
    },
    figures: {
      correlation: "Correlação",
      correlationWithinFeeders: "Dentro dos alimentadores",
      meanAbsoluteError: "Erro médio",
      meanAbsoluteErrorOfFeederMean: "Erro da média do alimentador",
    },
  },
  works: {
    title: "Avaliar obras",
    note: "Ordena as obras listadas no modelo e as que o estudo propõe. Os preços em cinza são provisórios: informe os seus.",
    apply: "Incorporar o plano ao modelo",
    offer: "Gravar uma nova versão com todas as obras do plano executadas, seja qual for o ano.",
    cost: "Custo",
    ofWorks: (works) => (works === 1 ? "1 obra" : `${works} obras`),
    gain: (unit) => `Ganho, ${unit}`,
    gainIn: (index) => `Ganho em ${index}`,
    ratio: "Benefício/custo",
    ratioNote: "no horizonte",
    worseOff: "Prejudicados",
    customers: "consumidores",
    plan: "O plano",
    planNote: "Cada ganho é o que a obra acrescenta às anteriores, na média dos anos.",
    emptyPlan: "Nenhuma obra traz ganho e cabe no orçamento.",
    ranked: "Cada obra isolada",
    rankedNote:
      "O melhor ganho por custo vem primeiro. As obras se sobrepõem, por isso os ganhos não se somam.",
    columns: { work: "Obra", year: "Ano", step: "No plano", feeder: "Alimentador" },
    perMillion: (index) => `${index} por milhão`,
    proposed: "proposta",
    listed: "listada",
    step: (step) => `Etapa ${step}`,
    legend: {
      step: "Etapa do plano",
      chosen: "Obra escolhida",
      tie: "Uma interligação é marcada nos trechos que alimentam suas pontas",
      worse: "Prejudicados",
    },
    notDrawn: "O diagrama só é desenhado para um estudo da versão em tela.",
    worseTitle: (work) =>
      work ? `Prejudicados só com esta obra: ${work}` : "Prejudicados com o plano",
    worseNote: (customers) =>
      customers === 0
        ? "O DIC de nenhum consumidor aumenta."
        : `O DIC de ${network.customers(count(customers))} aumenta. Estes são os maiores aumentos no último ano, dez no máximo.`,
    worseColumns: ["Consumidores", "DIC a mais, h/ano"],
    load: "Carga",
    lines: { without: "Sem obras", withPlan: "Com o plano", limit: "Limite" },
    year: "Ano",
    exceeded: (years) => `Violado ${years.length > 1 ? "nos anos" : "no ano"} ${years.join(", ")}`,
    limitsNote: "São valores esperados: um ano isolado pode violar um limite que eles atendem.",
    moreLimits: (shown, all) =>
      `Estão desenhados os ${shown} mais apertados de ${count(all)} limites. O arquivo baixado traz todos.`,
  },
};
