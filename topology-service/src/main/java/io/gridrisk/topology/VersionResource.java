package io.gridrisk.topology;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.http.Requests;
import io.gridrisk.formats.internal.json.ModelDifference;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The routes that list, compare and restore versions. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
class VersionResource {
  private static final int MAX_LIMIT = 10_000;

  private final ModelTables tables;
  private final ModelStore store;
  private final HeldEdits heldEdits;
  private final ScenarioTable scenarios;

  record Row(
      String table,
      @Nullable String id,
      String change,
      @JsonRawValue String before,
      @JsonRawValue String after) {

    static Row of(ModelDifference difference) {
      String change =
          difference.before() == null
              ? "added"
              : difference.after() == null ? "removed" : "changed";
      return new Row(
          difference.field().name(),
          difference.id(),
          change,
          difference.json(difference.before()),
          difference.json(difference.after()));
    }
  }

  record Comparison(
      String modelId,
      String kind,
      String fromModel,
      long from,
      long to,
      List<Row> rows,
      int totalRows) {}

  private record Side(String id, long version) {}

  VersionResource(
      ModelTables tables, ModelStore store, HeldEdits heldEdits, ScenarioTable scenarios) {
    this.tables = tables;
    this.store = store;
    this.heldEdits = heldEdits;
    this.scenarios = scenarios;
  }

  @GET
  @Path("models/{id}/versions")
  @Transactional
  public byte[] versions(
      @PathParam("id") String id,
      @QueryParam("before") @Nullable String before,
      @QueryParam("limit") @DefaultValue("") String limit) {
    long newest = side(id, null).version();
    Long bound = Requests.version(before);
    int count = count("limit", limit, 100, MAX_LIMIT);
    return Json.write(
        Map.of("versions", tables.versions(id, bound == null ? newest + 1 : bound, count)));
  }

  @GET
  @Path("models/{id}/compare")
  public byte[] compare(
      @PathParam("id") String id,
      @QueryParam("from") @Nullable String from,
      @QueryParam("to") @Nullable String to,
      @QueryParam("fromModel") @DefaultValue("") String fromModel,
      @QueryParam("offset") @DefaultValue("") String offset,
      @QueryParam("limit") @DefaultValue("") String limit) {
    int skipped = count("offset", offset, 0, 100_000_000);
    int count = count("limit", limit, 1000, MAX_LIMIT);
    Side later = side(id, Requests.version(to));
    Side earlier = earlierSide(later, fromModel, Requests.version(from));
    Model before = store.model(earlier.id(), earlier.version());
    Model after = store.model(id, later.version());
    if (!before.kind().equals(after.kind())) {
      throw new InvalidInputException(
          "A %s model cannot be compared with a %s model.".formatted(before.kind(), after.kind()),
          "Choose two of the same kind.");
    }
    List<ModelDifference> found =
        ModelDifference.between(before, after).stream()
            .filter(one -> earlier.id().equals(id) || !one.field().name().equals("name"))
            .toList();
    List<Row> rows = found.stream().skip(skipped).limit(count).map(Row::of).toList();
    return Json.write(
        new Comparison(
            id,
            after.kind(),
            earlier.id(),
            earlier.version(),
            later.version(),
            rows,
            found.size()));
  }

  @POST
  @Path("models/{id}/restore")
  public Response restore(
      @PathParam("id") String id, @HeaderParam("If-Match") @Nullable String ifMatch, byte[] body) {
    RequestFields fields = RequestFields.of(body, List.of("version"), "{\"version\": 3}");
    Long version = fields.version("version");
    if (version == null) {
      throw fields.refusal("The request names no version to restore.");
    }
    Model model = store.model(Requests.modelId(id), version);
    ScenarioTable.Base base = scenarios.baseOf(id);
    if (base != null && !Scenarios.canRestOn(model, store.model(base.base(), base.baseVersion()))) {
      throw new ProblemException(
          409,
          "Version %d of scenario %s had another base, and no changes of its present base give it. Store the scenario on that base again."
              .formatted(version, id));
    }
    return Answers.stored(
        store.put(
            model,
            Cause.ofRequest("restore"),
            new Precondition(ifMatch),
            stored -> {
              // A 404 if the model was deleted since it was read.
              tables.version(id, version);
              heldEdits.setAside(id, stored.version(), "Version " + version + " was restored.");
            }));
  }

  /** What is not given is a scenario's base, or the other model's newest, or the version before. */
  private Side earlierSide(Side later, String fromModel, @Nullable Long from) {
    if (from != null) {
      return side(fromModel.isEmpty() ? later.id() : fromModel, from);
    }
    ScenarioTable.Base base = scenarios.baseOf(later.id());
    if (base != null && (fromModel.isEmpty() || fromModel.equals(base.base()))) {
      return new Side(base.base(), base.baseVersion());
    }
    if (!fromModel.isEmpty() && !fromModel.equals(later.id())) {
      return side(fromModel, null);
    }
    var earlier =
        QuarkusTransaction.joiningExisting()
            .call(() -> tables.versions(later.id(), later.version(), 1));
    return earlier.isEmpty() ? later : new Side(later.id(), earlier.get(0).version());
  }

  private Side side(String id, @Nullable Long version) {
    return QuarkusTransaction.joiningExisting()
        .call(() -> new Side(id, tables.version(Requests.modelId(id), version).version()));
  }

  private static int count(String name, String text, int usual, int most) {
    if (text.isEmpty()) {
      return usual;
    }
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) > most) {
      throw new ProblemException(
          400, "The %s is \"%s\". Give a whole number up to %d.".formatted(name, text, most));
    }
    return Integer.parseInt(text);
  }
}
