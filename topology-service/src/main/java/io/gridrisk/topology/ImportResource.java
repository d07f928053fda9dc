package io.gridrisk.topology;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.ProblemDocument;
import io.gridrisk.formats.Diagnostic;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelReader;
import io.gridrisk.formats.ReadResult;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Stores the models in some files of any readable format. */
@Path("/imports")
class ImportResource {
  private static final String REMEDY =
      "Send each file as a part with a file name, as curl -F file=@name does.";

  private final WholeModels store;

  record Imported(List<ModelStore.Stored> models, List<Diagnostic> warnings, List<String> notes) {}

  ImportResource(WholeModels store) {
    this.store = store;
  }

  /** Quarkus reads the form before the route runs, and reports a broken one in this way. */
  @ServerExceptionMapper
  Response brokenForm(IOException fault) {
    return ProblemDocument.of(
            400, "The upload cannot be read: " + Faults.reason(fault) + ". " + REMEDY)
        .toResponse();
  }

  @POST
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Produces(MediaType.APPLICATION_JSON)
  public byte[] importFiles(MultipartFormDataInput form) throws IOException {
    List<InputFile> files = new ArrayList<>();
    for (var part : form.getValues().entrySet()) {
      for (FormValue value : part.getValue()) {
        if (!value.isFileItem() || value.getFileName() == null) {
          throw new InvalidInputException(
              "The part \"" + part.getKey() + "\" is not a file.", REMEDY);
        }
        try (InputStream content = value.getFileItem().getInputStream()) {
          files.add(new InputFile(value.getFileName(), content.readAllBytes()));
        }
      }
    }
    if (files.isEmpty()) {
      throw new InvalidInputException("The upload holds no file.", REMEDY);
    }
    ReadResult read = ModelReader.read(files);
    return Json.write(new Imported(store.putAll(read.models()), read.warnings(), read.notes()));
  }
}
