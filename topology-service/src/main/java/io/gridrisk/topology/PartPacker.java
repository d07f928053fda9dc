package io.gridrisk.topology;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.internal.Division;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.internal.study.Packed;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Packs one model's parts for the workers, reusing what the version before had in common. */
final class PartPacker {
  private IdentityHashMap<Model, Packed> pieces = new IdentityHashMap<>();
  private Map<Packed.Recipe, Packed> recipes = Map.of();

  /** The list of the parts, followed by all that it leads to. */
  List<Packed> pack(List<Division.Part> parts, Map<String, StudySpec.Pin> pins) {
    IdentityHashMap<Model, Packed> usedPieces = new IdentityHashMap<>();
    Map<Packed.Recipe, Packed> usedRecipes = new LinkedHashMap<>();
    for (Division.Part part : parts) {
      List<String> hashes = new ArrayList<>();
      for (Model piece : part.pieces()) {
        hashes.add(usedPieces.computeIfAbsent(piece, unused -> packed(piece, pieces)).sha256());
      }
      Map<String, String> references = new TreeMap<>();
      part.references().forEach(id -> references.put(id, requireNonNull(pins.get(id)).sha256()));
      Packed.Recipe recipe = new Packed.Recipe(part.own(), part.options(), hashes, references);
      usedRecipes.put(recipe, packed(recipe, recipes));
    }
    pieces = usedPieces;
    recipes = usedRecipes;
    List<Packed> all = new ArrayList<>();
    all.add(Packed.of(new Packed.Parts(recipes.values().stream().map(Packed::sha256).toList())));
    all.addAll(recipes.values());
    all.addAll(pieces.values());
    return all;
  }

  private static <T> Packed packed(T document, Map<T, Packed> earlier) {
    Packed known = earlier.get(document);
    return known != null ? known : Packed.of(document);
  }
}
