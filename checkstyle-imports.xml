<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN" "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- The probe's packages are layers: each imports only from those before it. -->
<import-control pkg="springdump">
  <allow pkg="java"/>
  <allow pkg="javax"/>
  <allow pkg="org"/>
  <allow pkg="springdump.launch"/>
  <subpackage name="launch">
    <!-- It is loaded before the project's classpath, and so before Spring. -->
    <disallow pkg="org.springframework"/>
  </subpackage>
  <subpackage name="reflect">
    <allow pkg="springdump\.(reflect)" regex="true"/>
  </subpackage>
  <subpackage name="record">
    <allow pkg="springdump\.(reflect|record)" regex="true"/>
  </subpackage>
  <subpackage name="read">
    <allow pkg="springdump\.(reflect|record|read)" regex="true"/>
  </subpackage>
  <subpackage name="write">
    <allow pkg="springdump\.(reflect|record|read|write)" regex="true"/>
  </subpackage>
  <subpackage name="process">
    <allow pkg="springdump\.(reflect|record|read|write|process)" regex="true"/>
  </subpackage>
  <subpackage name="web">
    <allow pkg="springdump\.(reflect|record|read|write|process|web)" regex="true"/>
  </subpackage>
  <subpackage name="boot">
    <allow pkg="springdump\.(reflect|record|read|write|process|web|boot)" regex="true"/>
  </subpackage>
  <subpackage name="wire">
    <allow pkg="springdump\.(reflect|record|read|write|process|web|boot|wire)" regex="true"/>
  </subpackage>
  <subpackage name="foresee">
    <allow pkg="springdump\.(reflect|record|read|write|process|web|boot|wire|foresee)" regex="true"/>
  </subpackage>
  <subpackage name="expand">
    <allow pkg="springdump\.(reflect|record|read|write|process|web|boot|wire|foresee|expand)" regex="true"/>
  </subpackage>
</import-control>
