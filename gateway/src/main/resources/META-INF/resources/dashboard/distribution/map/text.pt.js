/** @type {typeof import("./text.js").en} */
export const pt = {
  drawings: { map: "Mapa", schematic: "Unifilar" },
  label: "Mapa da rede",
  keys: "Arraste ou use as setas para mover. A roda, + e − mudam o zoom. Enter escolhe o que está no centro, e N e P percorrem o que está à vista.",
  find: "Buscar por id",
  notFound: "Nenhum trecho, dispositivo, carga ou fonte tem este id.",
  unplaced: (sections) =>
    `Trechos sem coordenadas utilizáveis, que só o unifilar mostra: ${sections}.`,
  noTilesFor: (crs) =>
    `Sem mapa de fundo: ${crs ? `ele não se alinha com ${crs}` : "o modelo não tem crs"}.`,
  tilesFail: "O servidor de mapas não responde, por isso não há mapa de fundo.",
  notPainted: "Não foi possível desenhar o mapa. Recarregue a página ou use o unifilar.",
};
