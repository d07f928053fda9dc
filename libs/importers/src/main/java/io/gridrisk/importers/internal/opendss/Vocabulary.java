package io.gridrisk.importers.internal.opendss;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Words in OpenDSS's own order, in which an abbreviation means the first that it begins. */
final class Vocabulary {
  static final Vocabulary COMMANDS =
      new Vocabulary(
          """
      new edit more m ~ select save show solve enable disable plot reset compile set dump open
      close redirect help quit ? next panel sample clear about calcvoltagebases setkvbase buildy
      get init export fileedit voltages currents powers seqvoltages seqcurrents seqpowers losses
      phaselosses cktlosses allocateloads formedit totals capacity classes userclasses zsc zsc10
      zscrefresh ysc puvoltages varvalues varnames buscoords makebuslist makeposseq reduce
      interpolate alignfile top rotate vdiff summary distribute di_plot comparecases yearlycurves
      cd visualize closedi doscmd estimate reconductor addbusmarker uuids guids setloadandgenkv
      cvrtloadshapes nodediff rephase setbusxy updatestorage obfuscate latlongcoords batchedit
      pstcalc variable reprocessbuses clearbusmarkers relcalc var cleanup finishtimestep nodelist
      remove calcincmatrix calclaplacian clearall solveall wait giscoords
      """);

  final List<String> words;
  private final Map<String, Integer> places = new HashMap<>();

  Vocabulary(String spaced) {
    words = List.of(spaced.strip().split("\\s+"));
    for (int i = 0; i < words.size(); i++) {
      places.put(words.get(i), i);
    }
    for (int i = 0; i < words.size(); i++) {
      for (int length = 1; length < words.get(i).length(); length++) {
        places.putIfAbsent(words.get(i).substring(0, length), i);
      }
    }
  }

  /** The place of a word in lower case, or -1. */
  int placeOf(String word) {
    return places.getOrDefault(word, -1);
  }

  /** The whole word, or nothing. */
  String expand(String word) {
    int place = placeOf(word);
    return place < 0 ? "" : words.get(place);
  }
}
