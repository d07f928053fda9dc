package io.gridrisk.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gridrisk.engine.internal.history.History;
import io.gridrisk.engine.internal.history.Ledger;
import io.gridrisk.engine.internal.history.Rules;
import io.gridrisk.formats.internal.history.RecordReader;
import io.gridrisk.formats.internal.history.Spelling;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A made-up year of all Brazil in ANEEL's layout, from a file to the indices, cold and on one
 * thread: 50 utilities, 3,000 sets and 30,000 feeders, in random order. It needs 3 GB of disk.
 */
@State(Scope.Benchmark)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx384m", "-XX:+UseSerialGC"})
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@SuppressWarnings("NullAway.Init")
public class HistoryBenchmark {
  private static final String HEADING =
      "DatGeracaoConjuntoDados;IdeConjuntoUnidadeConsumidora;DscConjuntoUnidadeConsumidora;"
          + "DscAlimentadorSubestacao;DscSubestacaoDistribuicao;NumOrdemInterrupcao;"
          + "DscTipoInterrupcao;IdeMotivoInterrupcao;DatInicioInterrupcao;DatFimInterrupcao;"
          + "DscFatoGeradorInterrupcao;NumNivelTensao;NumUnidadeConsumidora;NumConsumidorConjunto;"
          + "NumAno;NomAgenteRegulado;SigAgente;NumCPFCNPJ\r\n";
  private static final int DAY = 86_400;

  @Param("10000000")
  public int rows;

  @Param({"csv", "zip"})
  public String packing;

  private Path file;

  /** Writes the file. */
  @Setup
  public void write() throws IOException {
    file = Files.createTempFile("interruptions", "." + packing);
    try (OutputStream out = Files.newOutputStream(file)) {
      if (packing.equals("csv")) {
        write(out);
        return;
      }
      ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("interruptions.csv"));
      write(zip);
    }
  }

  private void write(OutputStream out) throws IOException {
    List<String> days =
        IntStream.range(0, 368).mapToObj(d -> LocalDate.of(2024, 1, 1).plusDays(d) + " ").toList();
    List<String> times =
        IntStream.range(0, DAY)
            .mapToObj(s -> LocalTime.ofSecondOfDay(s).format(DateTimeFormatter.ISO_LOCAL_TIME))
            .toList();
    SplittableRandom random = new SplittableRandom(1);
    try (Writer text = new BufferedWriter(new OutputStreamWriter(out, ISO_8859_1), 1 << 16)) {
      text.write(HEADING);
      for (int row = 0; row < rows; row++) {
        int feeder = random.nextInt(30_000);
        int set = feeder / 10;
        int start = random.nextInt(366 * DAY);
        int end = start + random.nextInt(8 * 3600);
        text.write('"');
        text.write(
            String.join(
                "\";\"",
                "2025-03-14",
                String.valueOf(12_000 + set),
                "São José " + set,
                "AL" + feeder,
                "SE" + set,
                "2024-" + row,
                random.nextInt(20) == 0 ? "Programada" : "Não Programada",
                String.valueOf(random.nextInt(4) == 0 ? 1 + random.nextInt(8) : 0),
                days.get(start / DAY) + times.get(start % DAY),
                days.get(end / DAY) + times.get(end % DAY),
                "INTERNA - NAO PROGRAMADA - PROPRIAS DO SISTEMA - FALHA DE MATERIAL OU EQUIPAMENTO",
                "13800",
                String.valueOf(1 + random.nextInt(120)),
                String.valueOf(20_000 + set),
                "2024",
                "COMPANHIA DISTRIBUIDORA DE ENERGIA S.A",
                "DISTRIBUIDORA " + set / 60 + "    ",
                "00000000000100"));
        text.write("\"\r\n");
      }
    }
  }

  /** Removes it. */
  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public History read() {
    Ledger ledger = new Ledger(Rules.current());
    new RecordReader(Spelling.DETECTED, ledger).read(file);
    History history = ledger.history();
    if (history.rows().read() != rows || history.rows().refused() > 0) {
      throw new IllegalStateException("Not every row was read: " + history.rows());
    }
    return history;
  }
}
