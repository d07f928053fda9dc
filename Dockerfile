# One image for each service: docker build --build-arg SERVICE=gateway .
# The first stage does not depend on SERVICE, so the four images share it.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -B -ntp -Dmaven.test.skip -am \
    -pl topology-service,contingency-service,indices-service,gateway package

FROM eclipse-temurin:17-jre
ARG SERVICE
# GDAL reads the geodatabases that are uploaded.
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
        $([ "$SERVICE" != topology-service ] || echo gdal-bin) \
    && rm -rf /var/lib/apt/lists/*
COPY --from=build /src/${SERVICE}/target/quarkus-app /app
WORKDIR /app
USER 10001
ENV QUARKUS_HTTP_HOST=0.0.0.0 QUARKUS_HTTP_PORT=8080 WORKER_DEATHS_FOLDER=/tmp/deaths
EXPOSE 8080
HEALTHCHECK --interval=5s --timeout=10s --start-period=180s \
    CMD ["curl", "-fsS", "-o", "/dev/null", "http://127.0.0.1:8080/q/health/ready"]
# A worker that was killed leaves the solver's unpacked libraries in the container.
ENTRYPOINT ["sh", "-c", "rm -rf /tmp/ortools-java* && exec java -jar quarkus-run.jar"]
