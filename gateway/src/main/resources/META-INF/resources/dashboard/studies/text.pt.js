import { count } from "../format.js";

/** @type {typeof import("./text.js").en} */
export const pt = {
  run: "Executar",
  cancel: "Cancelar",
  download: "Baixar este estudo",
  running: (version) => `Estudando a versão ${version}…`,
  ended: "O estudo terminou sem resultado.",
  cancelled: "O estudo foi cancelado.",
  foreign: "O estudo do endereço é de outro modelo ou tipo, por isso não é exibido.",
  studied: (version) => `Este estudo é da versão ${version}.`,
  outdated: (studied, newest) =>
    `Este estudo é da versão ${studied}, e o modelo está na versão ${newest}. Execute-o na versão mais recente para aplicá-lo.`,
  applied: (version) => `Gravado como versão ${version}.`,
  seeIndices: "Ver os indicadores",
  unchanged: "Não há nada a alterar no modelo.",
  start: (version) => `Estudar a versão ${version} com outras opções`,
  startNote: "Os indicadores do modelo não mudam. O estudo continua se você sair da página.",
  others: "Outros estudos:",
  types: { nodal: "Nodal", composite: "Composto", feeder: "Alimentadores" },
  status: {
    running: "Em execução",
    done: "Concluído",
    failed: "Falhou",
    cancelled: "Cancelado",
    superseded: "Substituído",
  },
  parts: (done, planned) => `${count(done)} de ${count(planned)} partes planejadas até agora`,
  evaluations: (done, most) => `${count(done)} de até ${count(most)} planos avaliados`,
  scopes: { "": "Iniciados manualmente", running: "Em execução", all: "Todos" },
  automatic: "automático",
  columns: {
    type: "Estudo",
    model: "Modelo",
    started: "Início",
    status: "Situação",
    actions: "Ações",
  },
  newest: (studies) => `Estes são os ${studies} mais recentes.`,
  empty: "Não há estudos deste tipo. Inicie um na aba Estudos de um modelo.",
  emptyOfModel: "Este modelo não tem estudos deste tipo.",
  open: "Abrir",
};
