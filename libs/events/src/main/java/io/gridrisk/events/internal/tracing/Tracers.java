package io.gridrisk.events.internal.tracing;

import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.sdk.autoconfigure.AutoConfiguredOpenTelemetrySdk;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;

/** OpenTelemetry's SDK without Quarkus's extension, which would slow the start of each service. */
final class Tracers {
  private static final String SCOPE = "io.gridrisk";

  static final Tracer TRACER = provider().get(SCOPE);

  private Tracers() {}

  /** Without an endpoint, steps get their ids and are sent nowhere. */
  private static SdkTracerProvider provider() {
    if (Stream.of("OTEL_EXPORTER_OTLP_ENDPOINT", "OTEL_EXPORTER_OTLP_TRACES_ENDPOINT")
        .map(System::getenv)
        .allMatch(endpoint -> endpoint == null || endpoint.isBlank())) {
      return SdkTracerProvider.builder().build();
    }
    String service = ConfigProvider.getConfig().getValue("quarkus.application.name", String.class);
    return AutoConfiguredOpenTelemetrySdk.builder()
        .addPropertiesSupplier(
            () ->
                Map.of(
                    "otel.service.name", service,
                    "otel.exporter.otlp.protocol", "http/protobuf",
                    "otel.metrics.exporter", "none",
                    "otel.logs.exporter", "none"))
        .build()
        .getOpenTelemetrySdk()
        .getSdkTracerProvider();
  }
}
