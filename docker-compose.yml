# The four services on stock Kafka and PostgreSQL. See docs/deployment.md.
x-password: &password "${GRIDRISK_DB_PASSWORD:?set it to a password of your own, as docs/deployment.md shows}"

x-neighbours: &neighbours
  GRIDRISK_SERVICE_SECRET: "${GRIDRISK_SERVICE_SECRET:?set it to a secret of your own, as docs/deployment.md shows}"
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  GRIDRISK_TOPOLOGY_URL: http://topology-service:8080
  GRIDRISK_INDICES_URL: http://indices-service:8080

x-stateless: &stateless
  restart: unless-stopped
  environment: *neighbours
  depends_on:
    kafka:
      condition: service_healthy

x-stateful: &stateful
  restart: unless-stopped
  environment:
    <<: *neighbours
    QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/gridrisk
    QUARKUS_DATASOURCE_USERNAME: gridrisk
    QUARKUS_DATASOURCE_PASSWORD: *password
  depends_on:
    kafka:
      condition: service_healthy
    postgres:
      condition: service_healthy

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "kafka:9092"]
      interval: 15s
      timeout: 30s
      retries: 5
      start_period: 120s

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: gridrisk
      POSTGRES_USER: gridrisk
      POSTGRES_PASSWORD: *password
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the image's first start runs a passing server on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=gridrisk]
      interval: 5s
      timeout: 5s
      retries: 5
      start_period: 60s

  # The services' health check is in the Dockerfile.
  topology-service:
    <<: *stateful
    build:
      context: .
      args:
        SERVICE: topology-service

  contingency-service:
    <<: *stateless
    build:
      context: .
      args:
        SERVICE: contingency-service

  indices-service:
    <<: *stateful
    build:
      context: .
      args:
        SERVICE: indices-service

  gateway:
    <<: *stateless
    build:
      context: .
      args:
        SERVICE: gateway
    environment:
      <<: *neighbours
      # Inside its container it listens on every address, so it needs sign-in.
      GRIDRISK_ADMIN_TOKEN: "${GRIDRISK_ADMIN_TOKEN:?set it to a secret of your own, as docs/deployment.md shows}"
      GRIDRISK_OIDC_ISSUER: "${GRIDRISK_OIDC_ISSUER:-}"
      GRIDRISK_OIDC_CLIENT_ID: "${GRIDRISK_OIDC_CLIENT_ID:-}"
      GRIDRISK_OIDC_CLIENT_SECRET: "${GRIDRISK_OIDC_CLIENT_SECRET:-}"
      GRIDRISK_OIDC_AUDIENCE: "${GRIDRISK_OIDC_AUDIENCE:-}"
      GRIDRISK_OIDC_SCOPES: "${GRIDRISK_OIDC_SCOPES:-}"
      GRIDRISK_OIDC_ROLE_CLAIM: "${GRIDRISK_OIDC_ROLE_CLAIM:-}"
      GRIDRISK_OIDC_VIEWER_ROLES: "${GRIDRISK_OIDC_VIEWER_ROLES:-}"
      GRIDRISK_OIDC_EDITOR_ROLES: "${GRIDRISK_OIDC_EDITOR_ROLES:-}"
      GRIDRISK_OIDC_ADMIN_ROLES: "${GRIDRISK_OIDC_ADMIN_ROLES:-}"
      GRIDRISK_SESSION_SECRET: "${GRIDRISK_SESSION_SECRET:-}"
      GRIDRISK_PUBLIC_URL: "${GRIDRISK_PUBLIC_URL:-}"
      GRIDRISK_HOSTS: "${GRIDRISK_HOSTS:-}"
      GRIDRISK_WORKER_URLS: http://contingency-service:8080
      GRIDRISK_TILES_URL: "${GRIDRISK_TILES_URL:-}"
      GRIDRISK_TILES_ATTRIBUTION: "${GRIDRISK_TILES_ATTRIBUTION:-}"
    ports:
      - "127.0.0.1:${GRIDRISK_PORT:-8080}:8080"

  # A sample GIS and Debezium, with --profile gis. See docs/gis.md.
  postgis:
    profiles: [gis]
    image: postgis/postgis:17-3.5
    restart: unless-stopped
    command: [postgres, -c, wal_level=logical]
    environment:
      POSTGRES_DB: gis
      POSTGRES_USER: gis
      POSTGRES_PASSWORD: &gis-password "${GRIDRISK_GIS_PASSWORD:-}"
    volumes:
      - postgis:/var/lib/postgresql/data
      - ./config/gis/town.sql:/docker-entrypoint-initdb.d/town.sql:ro
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=gis]
      interval: 5s
      timeout: 5s
      retries: 5
      start_period: 60s

  connect:
    profiles: [gis]
    # Compose reads the variables of every profile, so a missing one cannot be an error here.
    image: "${GRIDRISK_CONNECT_IMAGE:-gridrisk-connect-image-is-not-set}"
    pull_policy: never
    restart: unless-stopped
    environment:
      BOOTSTRAP_SERVERS: kafka:9092
      GROUP_ID: connect
      CONFIG_STORAGE_TOPIC: connect-configs
      OFFSET_STORAGE_TOPIC: connect-offsets
      STATUS_STORAGE_TOPIC: connect-statuses
      CONNECT_CONFIG_STORAGE_REPLICATION_FACTOR: "1"
      CONNECT_OFFSET_STORAGE_REPLICATION_FACTOR: "1"
      CONNECT_STATUS_STORAGE_REPLICATION_FACTOR: "1"
      CONNECT_CONFIG_PROVIDERS: env
      CONNECT_CONFIG_PROVIDERS_ENV_CLASS: org.apache.kafka.common.config.provider.EnvVarConfigProvider
      GIS_PASSWORD: *gis-password
    volumes:
      - ./config/gis/connector.json:/connector.json:ro
    healthcheck:
      test: [CMD, curl, -fsS, "http://connect:8083/connectors"]
      interval: 5s
      timeout: 5s
      retries: 5
      start_period: 120s
    depends_on:
      kafka:
        condition: service_healthy
      postgis:
        condition: service_healthy

volumes:
  kafka:
  postgis:
  postgres:
