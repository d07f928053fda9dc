package io.gridrisk.cli;

import io.gridrisk.engine.Model;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that a command reads, and which of their models it takes. */
final class ModelFiles {
  static final String DESCRIPTION =
      "A model as JSON, a workbook, a folder of CSV files, ConfNod files (list the models file too),"
          + " a MATPOWER case (list its outage tables too), the RTS-GMLC tables, a BDGD database, or the id of an example.";

  @Parameters(arity = "1..*", paramLabel = "FILE", description = DESCRIPTION)
  List<String> names = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "ID",
      split = ",",
      description = "Takes only these of the files' models.")
  List<String> ids = new ArrayList<>();

  List<Model> read(Inputs inputs) {
    return Inputs.select(inputs.read(names).models(), ids);
  }
}
