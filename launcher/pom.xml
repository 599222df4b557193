<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.curvecast</groupId>
    <artifactId>curvecast</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>launcher</artifactId>
  <description>Starts Felix with the chosen bundles; assembles the distribution</description>

  <dependencies>
  </dependencies>
</project>
