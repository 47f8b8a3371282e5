<!-- Tahu's jar has a logback.xml too, which is left out of ours but would make Logback complain in tests. -->
<configuration>
  <include resource="logback.xml"/>
</configuration>
