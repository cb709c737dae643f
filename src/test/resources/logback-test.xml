<configuration>
  <!-- The tests provoke warnings on purpose. A process under test keeps its own log under target/logs. -->
  <root level="OFF"/>
</configuration>
