# Lacuna on one machine, without authentication, so every port is published on loopback only. See docs/deployment.md.
x-service: &service
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 1g
  restart: unless-stopped
  depends_on: [kafka, postgres]
  environment:
    QUARKUS_HTTP_HOST: 0.0.0.0
    KAFKA_BOOTSTRAP_SERVERS: kafka:19092
    LACUNA_DATABASE_URL: jdbc:postgresql://postgres/lacuna
    LACUNA_DATABASE_USER: lacuna
    LACUNA_DATABASE_PASSWORD: ${LACUNA_DATABASE_PASSWORD:?choose a password for the database}
    LACUNA_PUBLIC_URL: http://localhost:8080
    LACUNA_LOG_JSON: "true"
    LACUNA_AUTH_OPEN: "true"
  healthcheck:
    test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8080/q/health/ready"]
    interval: 10s
    timeout: 5s
    start_period: 2m

services:
  ingest:
    <<: *service
    image: lacuna/ingest-service:0.2.0
    build: {context: ., args: {SERVICE: ingest}}

  sampler:
    <<: *service
    image: lacuna/sampler-service:0.2.0
    build: {context: ., args: {SERVICE: sampler}}

  imputation:
    <<: *service
    image: lacuna/imputation-service:0.2.0
    build: {context: ., args: {SERVICE: imputation}}

  reporting:
    <<: *service
    image: lacuna/reporting-service:0.2.0
    build: {context: ., args: {SERVICE: reporting}}

  gateway:
    image: nginxinc/nginx-unprivileged:1.27-alpine
    read_only: true
    tmpfs: [/tmp]
    restart: unless-stopped
    depends_on: [ingest, reporting]
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./compose/gateway.conf:/etc/nginx/conf.d/default.conf:ro"]

  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_INTER_BROKER_LISTENER_NAME: SERVICES
      KAFKA_LISTENERS: SERVICES://:19092,HOST://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: SERVICES://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: SERVICES:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"

  postgres:
    image: postgres:17
    restart: unless-stopped
    volumes: ["postgres:/var/lib/postgresql/data"]
    environment:
      POSTGRES_USER: lacuna
      POSTGRES_PASSWORD: ${LACUNA_DATABASE_PASSWORD:?choose a password for the database}

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes: ["./monitoring:/etc/prometheus:ro", "prometheus:/prometheus"]

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    depends_on: [prometheus]
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - ./compose/grafana-datasource.yaml:/etc/grafana/provisioning/datasources/lacuna.yaml:ro
      - ./compose/grafana-dashboards.yaml:/etc/grafana/provisioning/dashboards/lacuna.yaml:ro
      - ./monitoring/dashboard.json:/etc/grafana/dashboards/lacuna.json:ro
    environment:
      # Anyone on this machine may look, and there is no account to sign in to.
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_BASIC_ENABLED: "false"
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/lacuna.json

volumes:
  kafka:
  postgres:
  prometheus:
