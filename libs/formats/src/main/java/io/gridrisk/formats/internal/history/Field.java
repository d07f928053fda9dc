package io.gridrisk.formats.internal.history;

import io.gridrisk.formats.internal.Words;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a column can hold, and the headings that are known for it besides the field's own name. */
enum Field {
  START(
      "DatInicioInterrupcao starttime startdatetime started startedat outagestart begin timeoff"
          + " interruptionstart inicio horainicio horadeinicio datahorainicio iniciointerrupcao"
          + " iniciodainterrupcao"),
  START_DATE("date outagedate data datainicio datadeinicio"),
  END(
      "DatFimInterrupcao endtime enddatetime ended endedat outageend restored restoredat timeon"
          + " restoretime restorationtime interruptionend fim termino horafim horadefim datahorafim"
          + " fiminterrupcao fimdainterrupcao restabelecimento"),
  END_DATE("restorationdate datafim datadefim"),
  DURATION("duracao"),
  DURATION_MINUTES("minutes durationmin durationmins minutos duracaomin duracaominutos"),
  DURATION_HOURS("hours durationh durationhrs horas duracaoh duracaohoras"),
  DURATION_SECONDS("seconds durations segundos duracaos"),
  CUSTOMERS(
      "NumUnidadeConsumidora QtdConsumidoresAfetados customersaffected affectedcustomers ci"
          + " customersinterrupted interruptedcustomers customersout numberofcustomers consumidores"
          + " clientes consumidoresafetados clientesafetados clientesinterrompidos ucsafetadas"
          + " consumidoresinterrompidos consumidoresatingidos clientesatingidos"),
  SET(
      "IdeConjuntoUnidadeConsumidora CodConjUnidadeConsumidora setid customerset conjunto"
          + " codconjunto idconjunto"),
  SET_NAME("DscConjuntoUnidadeConsumidora nomeconjunto nomedoconjunto"),
  SET_CUSTOMERS(
      "NumConsumidorConjunto QtdConsumidoresAtivos customersserved totalcustomers customersinset"
          + " consumidoresconjunto consumidoresdoconjunto consumidoresativos totalconsumidores"
          + " totaldeconsumidores totalclientes totaldeclientes clientesdoconjunto"),
  FEEDER("DscAlimentadorSubestacao CodAlimentador feederid circuit circuitid alimentador circuito"),
  FEEDER_CUSTOMERS("consumidoresalimentador consumidoresdoalimentador clientesdoalimentador"),
  SUBSTATION("DscSubestacaoDistribuicao CodSubestacao subestacao"),
  UTILITY("SigAgente distribuidora"),
  EVENT(
      "NumOrdemInterrupcao CodInterrupcao eventid outageid incident incidentid evento ocorrencia"),
  PLANNED(
      "DscTipoInterrupcao DscFatoGeradorTipo scheduled type outagetype programada tipo"
          + " tipointerrupcao tipodeinterrupcao"),
  EXCLUSION(
      "IdeMotivoInterrupcao IdeMotivoExpurgo DscMotivoExpurgo excluded exclusioncode"
          + " exclusionreason expurgo motivoexpurgo motivodoexpurgo motivodeexpurgo"),
  SECTION("sectionid faultedsection trecho segmento"),
  DEVICE("deviceid operateddevice protectivedevice dispositivo chave equipamento");

  private static final Map<String, Field> BY_HEADING = new HashMap<>();

  static {
    for (Field field : values()) {
      BY_HEADING.put(key(field.name()), field);
      for (String heading : field.headings.split(" ", -1)) {
        BY_HEADING.put(key(heading), field);
      }
    }
  }

  private final String headings;

  Field(String headings) {
    this.headings = headings;
  }

  /** Text without its case, accents, spaces and punctuation. */
  static String key(String text) {
    return Words.key(Words.unaccented(text));
  }

  static @Nullable Field headed(String heading) {
    return BY_HEADING.get(key(heading));
  }

  String id() {
    return Words.camelCase(this);
  }
}
