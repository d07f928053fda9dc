package io.gridrisk.importers.internal.bdgd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Remark;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelReader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A small database to alter. Feeder A runs a0 -breaker- a1 -1 km- a2 -switch- a3 -2 km- a4, with 1
 * customer at a2 and 3 at a4. Feeder B runs b0 -breaker- b1 -1 km- b2, with 1 customer at b2.
 * Coordinates are metres; b2 and a4 are 1 m apart.
 */
final class Utility {
  final Map<String, String> tables = new TreeMap<>();

  Utility() {
    tables.put("CTMT", "COD_ID,NOME,PAC_INI,TEN_NOM\nA,São João,a0,49\nB,Bela,b0,72\n");
    tables.put(
        "SSDMT",
        """
        COD_ID,CTMT,PAC_1,PAC_2,COMP,WKT
        s1,A,a1,a2,1000,"LINESTRING (1000 500, 2000 500)"
        s2,A,a3,a4,2000,"LINESTRING (4000 500, 2000 500)"
        s3,B,b1,b2,1000,"LINESTRING (5001 500, 4001 500)"
        """);
    tables.put(
        "UNSEMT",
        """
        COD_ID,CTMT,PAC_1,PAC_2,TIP_UNID,P_N_OPE,WKT
        DA,A,a0,a1,29,F,POINT (1000 500)
        DB,B,b0,b1,29,F,POINT (5001 500)
        K,A,a3,a2,19,F,POINT (2000 500)
        """);
    tables.put(
        "UNTRMT",
        """
        COD_ID,CTMT,PAC_1,PAC_2,CAP_ELO,TEN_LIN_SE,WKT
        T1,A,a2,x1,5H,0.38,POINT (2000 500)
        T2,A,a4,x2,5H,0.38,POINT (4000 500)
        T3,B,b2,x3,5H,0.38,POINT (4001 500)
        """);
    tables.put(
        "UCBT_tab",
        """
        COD_ID,UNI_TR_MT,CTMT,SIT_ATIV,CLAS_SUB,CONJ,ENE_01,DIC_01,DIC_02,FIC_01,DESCR
        c1,T1,A,AT,RE1,7,8760,1,0.5,2,Conceição Sigilosa
        c2,T2,A,AT,RE1,7,876,1,0,1,
        c3,T2,A,AT,RE1,7,876,2,0,2,
        c4,T2,A,AT,IN,7,7008,3,3,6,
        c5,T3,B,AT,CO1,8,0,0,0,0,
        """);
  }

  Utility add(String table, String... rows) {
    tables.merge(table, String.join("\n", rows) + "\n", String::concat);
    return this;
  }

  Utility replace(String table, String old, String text) {
    assertThat(tables.get(table)).contains(old);
    tables.put(table, tables.get(table).replace(old, text));
    return this;
  }

  Utility drop(String table, String id) {
    String old =
        tables
            .get(table)
            .lines()
            .filter(line -> line.startsWith(id + ","))
            .findFirst()
            .orElseThrow();
    return replace(table, old + "\n", "");
  }

  List<InputFile> files(Charset charset) {
    return tables.entrySet().stream()
        .map(
            table ->
                new InputFile(
                    "town/" + table.getKey() + ".csv", table.getValue().getBytes(charset)))
        .toList();
  }

  Distribution model() {
    return (Distribution) ModelReader.read(files(UTF_8)).models().get(0);
  }

  FeederResult result() {
    return FeederStudy.run(model());
  }

  String remark(String id) {
    return model().remarks().stream()
        .filter(remark -> remark.id().equals("bdgd-" + id))
        .map(Remark::text)
        .findFirst()
        .orElse("");
  }
}
