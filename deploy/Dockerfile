# From the project's root: docker build -f deploy/Dockerfile -t osculant:0.2.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY schemas schemas
COPY src/build src/build
COPY src/main src/main
RUN mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package

# RocksDB needs glibc and libstdc++, and the health checks use curl. This image has all three.
FROM eclipse-temurin:17-jre-noble
RUN useradd --system --uid 10001 --no-create-home osculant && install -d -o osculant /var/lib/osculant && mkdir /opt/plugins
COPY --from=build /build/target/osculant.jar /opt/osculant.jar
USER 10001
ENV OSCULANT_STATE_DIR=/var/lib/osculant/state
ENV OSCULANT_HTTP_HOST=0.0.0.0
# Mount or copy jars here, such as a login module.
ENV OSCULANT_PLUGIN_PATH=/opt/plugins
# Without this, glibc's per-thread arenas let RocksDB's resident memory drift well past its budget.
ENV MALLOC_ARENA_MAX=2
VOLUME /var/lib/osculant
EXPOSE 8080
# Half of the memory is left for RocksDB and the network buffers. deploy/java-options gives the reason for the inlining limit.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-XX:+ExitOnOutOfMemoryError", "-XX:FreqInlineSize=60", "-jar", "/opt/osculant.jar"]
CMD ["run"]
