<configuration>
  <!-- Standard output is for results. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{"yyyy-MM-dd'T'HH:mm:ss'Z'", UTC} %-5level %msg%n</pattern>
    </encoder>
  </appender>

  <logger name="io.plimsoll" level="${PLIMSOLL_LOG:-INFO}"/>
  <!-- Artemis logs a stack trace for each client that drops off, and for a taken port, which we report ourselves. -->
  <logger name="org.apache.activemq" level="${PLIMSOLL_BROKER_LOG:-OFF}"/>

  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
