# One image for each service:  docker build --build-arg SERVICE=ingest -t lacuna/ingest-service:0.2.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package --also-make \
    --projects ingest-service,sampler-service,imputation-service,reporting-service

FROM eclipse-temurin:17-jre-jammy
# ingest, sampler, imputation or reporting
ARG SERVICE
WORKDIR /app
COPY --from=build /source/${SERVICE}-service/target/quarkus-app/ ./
# A number, so that Kubernetes can tell that it is not root. It owns no file, and writes only under /tmp.
USER 10001:10001
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-jar", "quarkus-run.jar"]
