<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="crypt" tilewidth="16" tileheight="16" tilecount="32" columns="8">
 <properties>
  <property name="emissionMap" type="file" value="crypt.glow.png"/>
  <property name="relief" type="float" value="0.6"/>
 </properties>
 <image source="crypt.png" width="128" height="64"/>
 <tile id="8">
  <animation>
   <frame tileid="8" duration="260"/>
   <frame tileid="9" duration="260"/>
   <frame tileid="10" duration="260"/>
   <frame tileid="11" duration="260"/>
  </animation>
 </tile>
 <tile id="12">
  <animation>
   <frame tileid="12" duration="120"/>
   <frame tileid="13" duration="120"/>
   <frame tileid="14" duration="120"/>
   <frame tileid="15" duration="120"/>
  </animation>
 </tile>
 <tile id="16">
  <animation>
   <frame tileid="16" duration="260"/>
   <frame tileid="17" duration="260"/>
   <frame tileid="18" duration="260"/>
   <frame tileid="19" duration="260"/>
  </animation>
 </tile>
 <tile id="26" type="PointLight">
  <properties>
   <property name="color" type="color" value="#ffb070ff"/>
   <property name="intensity" type="float" value="2.5"/>
   <property name="range" type="float" value="80"/>
  </properties>
 </tile>
 <tile id="27" type="PointLight">
  <properties>
   <property name="color" type="color" value="#ff50e8ff"/>
   <property name="intensity" type="float" value="1.6"/>
   <property name="range" type="float" value="56"/>
  </properties>
 </tile>
</tileset>
