// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.
const ro=hi;let Wi;function Xi(){return Wi??=JSON.parse('{"version":"6","type":"object","additionalProperties":false,"re\
quired":["jsonSchemaVersions"],"properties":{"$schema":{"$ref":"#/definitions/$schema"},"jsonSchemaVersions":{"$ref":"#/\
definitions/jsonSchemaVersions"},"requiredViews":{"$ref":"#/definitions/requiredViews"},"id":{"$ref":"#/definitions/id"}\
,"description":{"$ref":"#/definitions/description"},"metadata":{"$ref":"#/definitions/metadata"},"when":{"$ref":"#/defin\
itions/when"},"match":{"$ref":"#/definitions/match"},"priority":{"$ref":"#/definitions/priority"},"autoconnect":{"$ref":\
"#/definitions/autoconnect"},"secondaries":{"$ref":"#/definitions/secondaries"},"optional":{"$ref":"#/definitions/option\
al"},"waitDeviceTimeout":{"$ref":"#/definitions/waitDeviceTimeout"},"link":{"$ref":"#/definitions/link"},"bridge":{"$ref\
":"#/definitions/bridge"},"bridgePort":{"$ref":"#/definitions/bridgePort"},"veth":{"$ref":"#/definitions/veth"},"bond":{\
"$ref":"#/definitions/bond"},"bondPort":{"$ref":"#/definitions/bondPort"},"vlan":{"$ref":"#/definitions/vlan"},"vrf":{"$\
ref":"#/definitions/vrf"},"macvlan":{"$ref":"#/definitions/macvlan"},"macvtap":{"$ref":"#/definitions/macvtap"},"ipvlan"\
:{"$ref":"#/definitions/ipvlan"},"tun":{"$ref":"#/definitions/tun"},"tap":{"$ref":"#/definitions/tap"},"vxlan":{"$ref":"\
#/definitions/vxlan"},"geneve":{"$ref":"#/definitions/geneve"},"gre":{"$ref":"#/definitions/gre"},"gretap":{"$ref":"#/de\
finitions/gretap"},"ipip":{"$ref":"#/definitions/ipip"},"sit":{"$ref":"#/definitions/sit"},"ip6tnl":{"$ref":"#/definitio\
ns/ip6tnl"},"wireguard":{"$ref":"#/definitions/wireguard"},"macsec":{"$ref":"#/definitions/macsec"},"pppoe":{"$ref":"#/d\
efinitions/pppoe"},"team":{"$ref":"#/definitions/team"},"teamPort":{"$ref":"#/definitions/teamPort"},"ovs":{"$ref":"#/de\
finitions/ovs"},"wifi":{"$ref":"#/definitions/wifi"},"ieee8021x":{"$ref":"#/definitions/ieee8021x"},"firewall":{"$ref":"\
#/definitions/firewall"},"addresses":{"$ref":"#/definitions/addresses"},"dhcp4":{"$ref":"#/definitions/dhcp4"},"dhcp6":{\
"$ref":"#/definitions/dhcp6"},"slaac":{"$ref":"#/definitions/slaac"},"delegatedPrefix":{"$ref":"#/definitions/delegatedP\
refix"},"routes":{"$ref":"#/definitions/routes"},"rules":{"$ref":"#/definitions/rules"},"nexthops":{"$ref":"#/definition\
s/nexthops"},"neighbours":{"$ref":"#/definitions/neighbours"},"fdb":{"$ref":"#/definitions/fdb"},"tc":{"$ref":"#/definit\
ions/tc"},"sysctl":{"$ref":"#/definitions/sysctl"},"ethtool":{"$ref":"#/definitions/ethtool"},"mptcp":{"$ref":"#/definit\
ions/mptcp"},"dns":{"$ref":"#/definitions/dns"},"hostname":{"$ref":"#/definitions/hostname"},"shared":{"$ref":"#/definit\
ions/shared"},"lldp":{"$ref":"#/definitions/lldp"},"pingGateway":{"$ref":"#/definitions/pingGateway"}},"definitions":{"$\
schema":{"type":"string"},"jsonSchemaVersions":{"type":"array","minItems":1,"items":{"type":"string"}},"requiredViews":{\
"type":"array","items":{"type":"string"}},"id":{"type":"string","minLength":1},"description":{"type":"string"},"metadata\
":{"type":"object"},"when":{"type":"object","additionalProperties":false,"properties":{"hostname":{"type":"array","minIt\
ems":1,"items":{"type":"string","minLength":1}},"machineId":{"type":"array","minItems":1,"items":{"type":"string","minLe\
ngth":1}},"kernelCommandLine":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}}}},"match":{"type":"o\
bject","additionalProperties":false,"properties":{"name":{"type":"array","minItems":1,"items":{"type":"string","minLengt\
h":1}},"mac":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}},"driver":{"type":"array","minItems":1\
,"items":{"type":"string","minLength":1}},"path":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}}}}\
,"priority":{"type":"integer","minimum":-2147483648,"maximum":2147483647},"autoconnect":{"type":"boolean"},"secondaries"\
:{"type":"array","items":{"type":"string","minLength":1}},"optional":{"type":"boolean"},"waitDeviceTimeout":{"type":"str\
ing","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"link":{"type":"object","additionalProperties":false,"properties\
":{"name":{"type":"string"},"kind":{"enum":["bridge","veth","dummy","ifb","bond","vrf","vlan","macvlan","macvtap","ipvla\
n","tun","tap","vxlan","geneve","gre","gretap","ipip","sit","ip6tnl","wireguard","macsec","pppoe","team","ovs"]},"up":{"\
type":"boolean"},"mtu":{"type":"integer","minimum":1,"maximum":2147483647},"mac":{"type":"string","pattern":"^[0-9A-Fa-f\
]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"controller":{"type":"string"},"parent":{"type":"string"},"recreate":\
{"enum":["allow","refuse"]}}},"bridge":{"type":"object","additionalProperties":false,"properties":{"stp":{"type":"boolea\
n"},"forwardDelay":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"helloTime":{"type":"string","pat\
tern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"maxAge":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)\
$"},"priority":{"type":"integer","minimum":0,"maximum":65535},"ageingTime":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+\
)?(us|ms|s|min|m|h)$"},"fdbMaxLearned":{"type":"integer","minimum":0,"maximum":4294967295},"noLinkLocalLearn":{"type":"b\
oolean"},"groupForwardMask":{"type":"integer","minimum":0,"maximum":65528,"multipleOf":8},"groupAddress":{"type":"string\
","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"multicastSnooping":{"type":"boolean"},"multi\
castRouter":{"enum":["disabled","auto","enabled",0,1,2]},"multicastQuerier":{"type":"boolean"},"multicastQueryUseIfaddr"\
:{"type":"boolean"},"multicastHashMax":{"type":"integer","minimum":0,"maximum":4294967295},"multicastLastMemberCount":{"\
type":"integer","minimum":0,"maximum":4294967295},"multicastLastMemberInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[\
0-9]+)?(us|ms|s|min|m|h)$"},"multicastMembershipInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|\
h)$"},"multicastQuerierInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastQueryInte\
rval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastQueryResponseInterval":{"type":"stri\
ng","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastStartupQueryCount":{"type":"integer","minimum":0,"maxim\
um":4294967295},"multicastStartupQueryInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"mul\
ticastStatsEnabled":{"type":"boolean"},"multicastIgmpVersion":{"enum":[2,3]},"multicastMldVersion":{"enum":[1,2]},"nfCal\
lIptables":{"type":"boolean"},"nfCallIp6tables":{"type":"boolean"},"nfCallArptables":{"type":"boolean"},"vlanFiltering":\
{"type":"boolean"},"vlanProtocol":{"enum":["802.1Q","802.1ad"]},"vlanDefaultPvid":{"type":"integer","minimum":0,"maximum\
":4094},"vlanStatsEnabled":{"type":"boolean"},"vlans":{"type":"array","items":{"type":"object","additionalProperties":fa\
lse,"required":["id"],"properties":{"id":{"anyOf":[{"type":"integer","minimum":1,"maximum":4094},{"type":"string","patte\
rn":"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},"pvid":{"type":"boolean"},"untagged":{"type":"boolean"}}}}}},"bridgePort":{"type":"o\
bject","additionalProperties":false,"properties":{"priority":{"type":"integer","minimum":0,"maximum":63},"cost":{"type":\
"integer","minimum":1,"maximum":65535},"guard":{"type":"boolean"},"rootBlock":{"type":"boolean"},"hairpin":{"type":"bool\
ean"},"isolated":{"type":"boolean"},"learning":{"type":"boolean"},"locked":{"type":"boolean"},"mab":{"type":"boolean"},"\
flood":{"type":"boolean"},"broadcastFlood":{"type":"boolean"},"multicastFlood":{"type":"boolean"},"multicastRouter":{"en\
um":["disabled","auto","enabled",0,1,2]},"multicastToUnicast":{"type":"boolean"},"multicastMaxGroups":{"type":"integer",\
"minimum":0,"maximum":4294967295},"fastLeave":{"type":"boolean"},"proxyArp":{"type":"boolean"},"proxyArpWifi":{"type":"b\
oolean"},"neighSuppress":{"type":"boolean"},"groupForwardMask":{"type":"integer","minimum":0,"maximum":65535},"backupPor\
t":{"type":"string"},"vlans":{"type":"array","items":{"type":"object","additionalProperties":false,"required":["id"],"pr\
operties":{"id":{"anyOf":[{"type":"integer","minimum":1,"maximum":4094},{"type":"string","pattern":"^[0-9]{1,4}(-[0-9]{1\
,4})?$"}]},"pvid":{"type":"boolean"},"untagged":{"type":"boolean"}}}}}},"veth":{"type":"object","additionalProperties":f\
alse,"required":["peer"],"properties":{"peer":{"type":"string"}}},"bond":{"type":"object","additionalProperties":false,"\
properties":{"mode":{"enum":["balance-rr","active-backup","balance-xor","broadcast","802.3ad","balance-tlb","balance-alb\
","balance-slb"]},"miimon":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"useCarrier":{"type":"boo\
lean"},"updelay":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"downdelay":{"type":"string","patte\
rn":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"peerNotifyDelay":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|m\
in|m|h)$"},"arpInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"arpIpTargets":{"type":"arr\
ay","maxItems":16,"items":{"type":"string"}},"nsIp6Targets":{"type":"array","maxItems":16,"items":{"type":"string"}},"ar\
pValidate":{"enum":["none","active","backup","all","filter","filter_active","filter_backup"]},"arpAllTargets":{"enum":["\
any","all"]},"arpMissedMax":{"type":"integer","minimum":1,"maximum":255},"primary":{"type":"string"},"primaryReselect":{\
"enum":["always","better","failure"]},"failOverMac":{"enum":["none","active","follow"]},"xmitHashPolicy":{"enum":["layer\
2","layer3+4","layer2+3","encap2+3","encap3+4","vlan+srcmac"]},"resendIgmp":{"type":"integer","minimum":0,"maximum":255}\
,"numGratArp":{"type":"integer","minimum":0,"maximum":255},"allPortsActive":{"type":"boolean"},"minLinks":{"type":"integ\
er","minimum":0,"maximum":2147483647},"lpInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"\
packetsPerPort":{"type":"integer","minimum":0,"maximum":65535},"lacpRate":{"enum":["slow","fast"]},"lacpActive":{"type":\
"boolean"},"adSelect":{"enum":["stable","bandwidth","count"]},"adActorSysPrio":{"type":"integer","minimum":1,"maximum":6\
5535},"adUserPortKey":{"type":"integer","minimum":0,"maximum":1023},"adActorSystem":{"type":"string","pattern":"^[0-9A-F\
a-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"tlbDynamicLb":{"type":"boolean"}}},"bondPort":{"type":"object","a\
dditionalProperties":false,"properties":{"queueId":{"type":"integer","minimum":0,"maximum":15},"priority":{"type":"integ\
er","minimum":0,"maximum":2147483647}}},"vlan":{"type":"object","additionalProperties":false,"required":["id"],"properti\
es":{"id":{"type":"integer","minimum":0,"maximum":4094},"protocol":{"enum":["802.1Q","802.1ad"]},"reorderHeader":{"type"\
:"boolean"},"gvrp":{"type":"boolean"},"mvrp":{"type":"boolean"},"looseBinding":{"type":"boolean"},"bridgeBinding":{"type\
":"boolean"},"egressQosMap":{"type":"array","maxItems":256,"items":{"type":"object","additionalProperties":false,"requir\
ed":["from","to"],"properties":{"from":{"type":"integer","minimum":0,"maximum":4294967295},"to":{"type":"integer","minim\
um":0,"maximum":7}}}},"ingressQosMap":{"type":"array","maxItems":256,"items":{"type":"object","additionalProperties":fal\
se,"required":["from","to"],"properties":{"from":{"type":"integer","minimum":0,"maximum":7},"to":{"type":"integer","mini\
mum":0,"maximum":4294967295}}}}}},"vrf":{"type":"object","additionalProperties":false,"required":["table"],"properties":\
{"table":{"type":"integer","minimum":1,"maximum":4294967295}}},"macvlan":{"type":"object","additionalProperties":false,"\
properties":{"mode":{"enum":["private","vepa","bridge","passthru"]}}},"macvtap":{"type":"object","additionalProperties":\
false,"properties":{"mode":{"enum":["private","vepa","bridge","passthru"]}}},"ipvlan":{"type":"object","additionalProper\
ties":false,"properties":{"mode":{"enum":["l2","l3","l3s"]},"flags":{"enum":["bridge","private","vepa"]}}},"tun":{"type"\
:"object","additionalProperties":false,"properties":{"owner":{"type":"integer","minimum":0,"maximum":4294967294},"group"\
:{"type":"integer","minimum":0,"maximum":4294967294},"multiQueue":{"type":"boolean"}}},"tap":{"type":"object","additiona\
lProperties":false,"properties":{"owner":{"type":"integer","minimum":0,"maximum":4294967294},"group":{"type":"integer","\
minimum":0,"maximum":4294967294},"multiQueue":{"type":"boolean"}}},"vxlan":{"type":"object","additionalProperties":false\
,"required":["id"],"properties":{"id":{"type":"integer","minimum":0,"maximum":16777215},"remote":{"type":"string"},"loca\
l":{"type":"string"},"dstPort":{"type":"integer","minimum":1,"maximum":65535},"ttl":{"type":"integer","minimum":0,"maxim\
um":255},"tos":{"type":"integer","minimum":0,"maximum":255},"learning":{"type":"boolean"},"ageing":{"type":"string","pat\
tern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"proxy":{"type":"boolean"},"l2miss":{"type":"boolean"},"l3miss":{"type":"\
boolean"},"udpChecksum":{"type":"boolean"}}},"geneve":{"type":"object","additionalProperties":false,"required":["id","re\
mote"],"properties":{"id":{"type":"integer","minimum":0,"maximum":16777215},"remote":{"type":"string"},"dstPort":{"type"\
:"integer","minimum":1,"maximum":65535},"ttl":{"type":"integer","minimum":0,"maximum":255},"tos":{"type":"integer","mini\
mum":0,"maximum":255}}},"gre":{"type":"object","additionalProperties":false,"required":["remote"],"properties":{"local":\
{"type":"string"},"remote":{"type":"string"},"key":{"type":"integer","minimum":1,"maximum":4294967295},"ttl":{"type":"in\
teger","minimum":0,"maximum":255},"tos":{"type":"integer","minimum":0,"maximum":255}}},"gretap":{"type":"object","additi\
onalProperties":false,"required":["remote"],"properties":{"local":{"type":"string"},"remote":{"type":"string"},"key":{"t\
ype":"integer","minimum":1,"maximum":4294967295},"ttl":{"type":"integer","minimum":0,"maximum":255},"tos":{"type":"integ\
er","minimum":0,"maximum":255}}},"ipip":{"type":"object","additionalProperties":false,"required":["remote"],"properties"\
:{"local":{"type":"string"},"remote":{"type":"string"},"ttl":{"type":"integer","minimum":0,"maximum":255},"tos":{"type":\
"integer","minimum":0,"maximum":255}}},"sit":{"type":"object","additionalProperties":false,"required":["remote"],"proper\
ties":{"local":{"type":"string"},"remote":{"type":"string"},"ttl":{"type":"integer","minimum":0,"maximum":255},"tos":{"t\
ype":"integer","minimum":0,"maximum":255}}},"ip6tnl":{"type":"object","additionalProperties":false,"required":["remote"]\
,"properties":{"local":{"type":"string"},"remote":{"type":"string"},"mode":{"enum":["any","ipip6","ip6ip6"]},"hopLimit":\
{"type":"integer","minimum":1,"maximum":255},"encapLimit":{"type":"integer","minimum":0,"maximum":255}}},"wireguard":{"t\
ype":"object","additionalProperties":false,"properties":{"privateKey":{"type":"object","additionalProperties":false,"pro\
perties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array",\
"minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"listenPort":{"type":"integer","minimu\
m":1,"maximum":65535},"fwmark":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":\
"^0[xX][0-9A-Fa-f]{1,8}$"}]},"routeAllowedIps":{"type":"boolean"},"routeTable":{"anyOf":[{"type":"integer","minimum":1,"\
maximum":4294967295},{"enum":["main","local","default"]}]},"routeMetric":{"type":"integer","minimum":0,"maximum":4294967\
295},"peers":{"type":"array","items":{"type":"object","additionalProperties":false,"required":["publicKey"],"properties"\
:{"publicKey":{"type":"string"},"presharedKey":{"type":"object","additionalProperties":false,"properties":{"file":{"type\
":"string","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems":1,"items":{"\
type":"string"}},"value":{"type":"string","minLength":1}}},"endpoint":{"type":"string"},"allowedIps":{"type":"array","it\
ems":{"type":"string"}},"persistentKeepalive":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}},"\
macsec":{"type":"object","additionalProperties":false,"required":["ckn"],"properties":{"ckn":{"type":"string","pattern":\
"^([0-9a-fA-F]{2}){1,32}$"},"cak":{"type":"object","additionalProperties":false,"properties":{"file":{"type":"string","m\
inLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string\
"}},"value":{"type":"string","minLength":1}}},"encrypt":{"type":"boolean"}}},"pppoe":{"type":"object","additionalPropert\
ies":false,"required":["user"],"properties":{"user":{"type":"string","minLength":1},"password":{"type":"object","additio\
nalProperties":false,"properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"\
command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"authenticati\
on":{"type":"array","minItems":1,"items":{"enum":["pap","chap"]}},"service":{"type":"string","minLength":1},"accessConce\
ntrator":{"type":"string","minLength":1},"useDns":{"type":"boolean"},"neverDefault":{"type":"boolean"},"routeMetric":{"t\
ype":"integer","minimum":0,"maximum":4294967295},"echoInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|\
min|m|h)$"},"echoFailures":{"type":"integer","minimum":1,"maximum":255}}},"team":{"type":"object","additionalProperties"\
:false,"properties":{"runner":{"enum":["roundrobin","activebackup","broadcast","random","loadbalance","lacp"]},"txHash":\
{"type":"array","minItems":1,"items":{"enum":["eth","vlan","ipv4","ipv6","ip","l3","tcp","udp","sctp","l4"]}},"lacpRate"\
:{"enum":["slow","fast"]},"lacpActive":{"type":"boolean"},"minPorts":{"type":"integer","minimum":1,"maximum":255},"linkW\
atch":{"type":"object","additionalProperties":false,"properties":{"kind":{"enum":["ethtool","arp_ping","nsna_ping"]},"ta\
rget":{"type":"string"},"interval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"missedMax":{"typ\
e":"integer","minimum":0,"maximum":255},"delayUp":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"d\
elayDown":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}},"teamPort":{"type":"object","additiona\
lProperties":false,"properties":{"priority":{"type":"integer","minimum":-2147483648,"maximum":2147483647},"sticky":{"typ\
e":"boolean"}}},"ovs":{"type":"object","additionalProperties":false,"properties":{"datapath":{"enum":["system","netdev"]\
},"failMode":{"enum":["standalone","secure"]},"stp":{"type":"boolean"},"rstp":{"type":"boolean"},"multicastSnooping":{"t\
ype":"boolean"},"ports":{"type":"array","items":{"type":"object","additionalProperties":false,"required":["name"],"prope\
rties":{"name":{"type":"string"},"type":{"enum":["system","internal","patch"]},"peer":{"type":"string"},"interfaces":{"t\
ype":"array","minItems":2,"items":{"type":"string"}},"bondMode":{"enum":["active-backup","balance-slb","balance-tcp"]},"\
lacp":{"enum":["off","active","passive"]},"tag":{"type":"integer","minimum":1,"maximum":4094},"trunks":{"type":"array","\
minItems":1,"items":{"anyOf":[{"type":"integer","minimum":0,"maximum":4094},{"type":"string","pattern":"^[0-9]{1,4}-[0-9\
]{1,4}$"}]}},"vlanMode":{"enum":["access","trunk","native-tagged","native-untagged"]}}}}}},"wifi":{"type":"object","addi\
tionalProperties":false,"properties":{"ssid":{"type":"string","minLength":1},"ssidHex":{"type":"string","pattern":"^([0-\
9a-fA-F]{2}){1,32}$"},"security":{"enum":["open","wpa-psk","sae","wpa-eap"]},"password":{"type":"object","additionalProp\
erties":false,"properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command\
":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"hidden":{"type":"bo\
olean"},"mode":{"enum":["station","ap"]},"band":{"enum":["2.4GHz","5GHz"]},"channel":{"type":"integer","minimum":1,"maxi\
mum":177},"bssid":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}}},"ieee8021x\
":{"type":"object","additionalProperties":false,"required":["eap","identity"],"properties":{"eap":{"enum":["tls","peap",\
"ttls"]},"identity":{"type":"string","minLength":1},"anonymousIdentity":{"type":"string","minLength":1},"password":{"typ\
e":"object","additionalProperties":false,"properties":{"file":{"type":"string","minLength":1},"credential":{"type":"stri\
ng","minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength\
":1}}},"phase2":{"enum":["mschapv2","gtc","md5","pap","chap","mschap"]},"caCertificate":{"type":"object","additionalProp\
erties":false,"properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command\
":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"systemCaCertificate\
s":{"type":"boolean"},"domains":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}},"clientCertificate\
":{"type":"object","additionalProperties":false,"properties":{"file":{"type":"string","minLength":1},"credential":{"type\
":"string","minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","mi\
nLength":1}}},"privateKey":{"type":"object","additionalProperties":false,"properties":{"file":{"type":"string","minLengt\
h":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"va\
lue":{"type":"string","minLength":1}}},"privateKeyPassword":{"type":"object","additionalProperties":false,"properties":{\
"file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems"\
:1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}}}},"firewall":{"type":"object","additionalPropert\
ies":false,"required":["zone"],"properties":{"zone":{"type":"string","minLength":1}}},"addresses":{"type":"array","items\
":{"anyOf":[{"type":"string"},{"type":"object","additionalProperties":false,"required":["address"],"properties":{"addres\
s":{"type":"string"},"peer":{"type":"string"},"label":{"type":"string"},"scope":{"enum":["global","site","link","host"]}\
,"prefixRoute":{"type":"boolean"},"dad":{"type":"boolean"},"preferredLifetime":{"enum":["forever","0s"]}}}]}},"dhcp4":{"\
anyOf":[{"type":"boolean"},{"type":"object","additionalProperties":false,"properties":{"routeMetric":{"type":"integer","\
minimum":0,"maximum":4294967295},"neverDefault":{"type":"boolean"},"useDns":{"type":"boolean"},"optional":{"type":"boole\
an"},"routeTable":{"anyOf":[{"type":"integer","minimum":1,"maximum":4294967295},{"enum":["main","local","default"]}]},"u\
seRoutes":{"type":"boolean"},"useMtu":{"type":"boolean"},"useHostname":{"type":"boolean"},"clientId":{"anyOf":[{"enum":[\
"mac","duid","none"]},{"type":"string","pattern":"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"}]},"hostname":{"anyOf":[{"ty\
pe":"string"},{"type":"boolean"}]},"mudUrl":{"type":"string","minLength":1},"vendorClass":{"type":"string","minLength":1\
},"requestBroadcast":{"type":"boolean"},"dad":{"type":"boolean"},"timeout":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+\
)?(us|ms|s|min|m|h)$"}}}]},"dhcp6":{"anyOf":[{"type":"boolean"},{"type":"object","additionalProperties":false,"propertie\
s":{"routeMetric":{"type":"integer","minimum":0,"maximum":4294967295},"neverDefault":{"type":"boolean"},"useDns":{"type"\
:"boolean"},"optional":{"type":"boolean"},"address":{"type":"boolean"},"prefixDelegation":{"anyOf":[{"type":"boolean"},{\
"type":"integer","minimum":1,"maximum":64}]},"duid":{"type":"string","pattern":"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$\
"},"hostname":{"anyOf":[{"type":"string"},{"type":"boolean"}]},"mudUrl":{"type":"string","minLength":1},"timeout":{"type\
":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}]},"slaac":{"anyOf":[{"type":"boolean"},{"type":"object",\
"additionalProperties":false,"properties":{"routeMetric":{"type":"integer","minimum":0,"maximum":4294967295},"neverDefau\
lt":{"type":"boolean"},"useDns":{"type":"boolean"},"optional":{"type":"boolean"},"privacy":{"type":"boolean"},"stableAdd\
ress":{"enum":["eui64","stable-privacy"]},"token":{"type":"string"}}}]},"delegatedPrefix":{"type":"object","additionalPr\
operties":false,"properties":{"from":{"type":"string"},"subnet":{"type":"integer","minimum":0,"maximum":2147483647}}},"r\
outes":{"type":"array","items":{"type":"object","additionalProperties":false,"required":["to"],"properties":{"to":{"type\
":"string"},"via":{"type":"string"},"dev":{"type":"string"},"src":{"type":"string"},"metric":{"type":"integer","minimum"\
:0,"maximum":4294967295},"table":{"anyOf":[{"type":"integer","minimum":1,"maximum":4294967295},{"enum":["main","local","\
default"]}]},"type":{"enum":["unicast","local","broadcast","anycast","multicast","blackhole","unreachable","prohibit","t\
hrow"]},"scope":{"enum":["global","site","link","host"]},"onlink":{"type":"boolean"},"family":{"enum":["ipv4","ipv6"]},"\
preference":{"enum":["low","medium","high"]},"nexthops":{"type":"array","minItems":1,"items":{"type":"object","additiona\
lProperties":false,"properties":{"via":{"type":"string"},"dev":{"type":"string"},"weight":{"type":"integer","minimum":1,\
"maximum":256},"onlink":{"type":"boolean"}}}},"nhid":{"type":"integer","minimum":1,"maximum":4294967295},"mtu":{"type":"\
integer","minimum":0,"maximum":65520},"advmss":{"type":"integer","minimum":0,"maximum":65495},"hoplimit":{"type":"intege\
r","minimum":0,"maximum":255},"window":{"type":"integer","minimum":0,"maximum":4294967295},"rtt":{"type":"string","patte\
rn":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"rttvar":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"\
},"rtoMin":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"ssthresh":{"type":"integer","minimum":0,\
"maximum":4294967295},"cwnd":{"type":"integer","minimum":0,"maximum":4294967295},"initcwnd":{"type":"integer","minimum":\
0,"maximum":4294967295},"initrwnd":{"type":"integer","minimum":0,"maximum":4294967295},"reordering":{"type":"integer","m\
inimum":0,"maximum":4294967295},"ecn":{"type":"boolean"},"quickack":{"type":"boolean"},"congctl":{"type":"string"},"fast\
openNoCookie":{"type":"boolean"},"lock":{"type":"array","items":{"enum":["mtu","advmss","hoplimit","window","rtt","rttva\
r","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}},"ru\
les":{"type":"array","items":{"type":"object","additionalProperties":false,"required":["priority"],"properties":{"priori\
ty":{"type":"integer","minimum":0,"maximum":4294967295},"family":{"enum":["ipv4","ipv6"]},"from":{"type":"string"},"to":\
{"type":"string"},"iif":{"type":"string"},"oif":{"type":"string"},"fwmark":{"anyOf":[{"type":"integer","minimum":0,"maxi\
mum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"fwmask":{"anyOf":[{"type":"integer","minimum":\
0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"tos":{"type":"integer","minimum":0,"max\
imum":252,"multipleOf":4},"ipProto":{"anyOf":[{"type":"integer","minimum":1,"maximum":255},{"enum":["icmp","igmp","ipip"\
,"tcp","udp","dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},"sport":{"anyOf":[{"type":"integer",\
"minimum":1,"maximum":65534},{"type":"string","pattern":"^[0-9]{1,10}-[0-9]{1,10}$"}]},"dport":{"anyOf":[{"type":"intege\
r","minimum":1,"maximum":65534},{"type":"string","pattern":"^[0-9]{1,10}-[0-9]{1,10}$"}]},"uidRange":{"anyOf":[{"type":"\
integer","minimum":0,"maximum":4294967294},{"type":"string","pattern":"^[0-9]{1,10}-[0-9]{1,10}$"}]},"l3mdev":{"type":"b\
oolean"},"invert":{"type":"boolean"},"suppressPrefixLength":{"type":"integer","minimum":0,"maximum":128},"table":{"anyOf\
":[{"type":"integer","minimum":1,"maximum":4294967295},{"enum":["main","local","default"]}]},"action":{"enum":["lookup",\
"goto","nop","blackhole","unreachable","prohibit"]},"goto":{"type":"integer","minimum":0,"maximum":4294967295},"absent":\
{"type":"boolean"}}}},"nexthops":{"type":"array","items":{"type":"object","additionalProperties":false,"required":["id"]\
,"properties":{"id":{"type":"integer","minimum":1,"maximum":4294967295},"via":{"type":"string"},"dev":{"type":"string"},\
"onlink":{"type":"boolean"},"blackhole":{"type":"boolean"},"family":{"enum":["ipv4","ipv6"]},"group":{"type":"array","mi\
nItems":1,"maxItems":1024,"items":{"type":"object","additionalProperties":false,"required":["id"],"properties":{"id":{"t\
ype":"integer","minimum":1,"maximum":4294967295},"weight":{"type":"integer","minimum":1,"maximum":256}}}}}}},"neighbours\
":{"type":"array","items":{"type":"object","additionalProperties":false,"required":["address","mac"],"properties":{"addr\
ess":{"type":"string"},"mac":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"\
dev":{"type":"string"},"router":{"type":"boolean"}}}},"fdb":{"type":"array","items":{"type":"object","additionalProperti\
es":false,"required":["mac"],"properties":{"mac":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9\
A-Fa-f]{2}){5})$"},"vlan":{"type":"integer","minimum":1,"maximum":4094},"sticky":{"type":"boolean"},"dst":{"type":"strin\
g"},"vni":{"type":"integer","minimum":1,"maximum":16777215},"port":{"type":"integer","minimum":1,"maximum":65535}}}},"tc\
":{"type":"object","additionalProperties":false,"properties":{"qdiscs":{"type":"array","items":{"type":"object","additio\
nalProperties":false,"required":["kind"],"properties":{"kind":{"enum":["fq_codel","fq","cake","sfq","tbf","htb","prio","\
netem","pfifo","bfifo","pfifo_head_drop","pfifo_fast","mq","ingress","clsact"]},"parent":{"anyOf":[{"enum":["root","ingr\
ess","clsact"]},{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}]},"handle":{"type":"string","pattern":\
"^[0-9A-Fa-f]{1,4}:0?$"},"limit":{"type":"integer","minimum":1,"maximum":2147483647},"target":{"type":"string","pattern"\
:"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"interval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}\
,"ecn":{"type":"boolean"},"flows":{"type":"integer","minimum":1,"maximum":65536},"quantum":{"type":"integer","minimum":1\
,"maximum":1048576},"ceThreshold":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"ceThresholdSelect\
or":{"type":"integer","minimum":1,"maximum":255},"ceThresholdMask":{"type":"integer","minimum":1,"maximum":255},"dropBat\
ch":{"type":"integer","minimum":1,"maximum":2147483647},"memoryLimit":{"type":"integer","minimum":1,"maximum":2147483648\
},"flowLimit":{"type":"integer","minimum":1,"maximum":2147483647},"initialQuantum":{"type":"integer","minimum":1,"maximu\
m":2147483647},"pacing":{"type":"boolean"},"maxRate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"bucke\
ts":{"type":"integer","minimum":2,"maximum":262144},"orphanMask":{"type":"integer","minimum":0,"maximum":4294967295},"lo\
wRateThreshold":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"horizon":{"type":"string","pattern":"^[0-9\
]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"horizonDrop":{"type":"boolean"},"bandwidth":{"type":"string","pattern":"^[0-9]+(\\\\.[\
0-9]+)?[kmgt]?bit$"},"autorateIngress":{"type":"boolean"},"diffserv":{"enum":["diffserv3","diffserv4","diffserv8","beste\
ffort","precedence"]},"flowMode":{"enum":["flowblind","srchost","dsthost","hosts","flows","dual-srchost","dual-dsthost",\
"triple-isolate"]},"atm":{"enum":["noatm","atm","ptm"]},"overhead":{"type":"integer","minimum":-64,"maximum":256},"mpu":\
{"type":"integer","minimum":0,"maximum":256},"rtt":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"\
nat":{"type":"boolean"},"wash":{"type":"boolean"},"ingress":{"type":"boolean"},"ackFilter":{"enum":["off","on","aggressi\
ve"]},"splitGso":{"type":"boolean"},"fwmark":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967295},{"type":"stri\
ng","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"perturb":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}\
,"divisor":{"type":"integer","minimum":1,"maximum":65536},"default":{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:[0-9A-\
Fa-f]{1,4}$"},"r2q":{"type":"integer","minimum":1,"maximum":2147483647},"rate":{"type":"string","pattern":"^[0-9]+(\\\\.[0\
-9]+)?[kmgt]?bit$"},"burst":{"type":"integer","minimum":1,"maximum":2147483647},"latency":{"type":"string","pattern":"^[\
0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"peakRate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"minBurst"\
:{"type":"integer","minimum":1,"maximum":2147483647},"bands":{"type":"integer","minimum":2,"maximum":16},"priomap":{"typ\
e":"array","maxItems":16,"items":{"type":"integer","minimum":0,"maximum":15}},"delay":{"type":"string","pattern":"^[0-9]\
+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"jitter":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"loss":{"\
type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?%$"},"duplicate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?%$"},"reord\
er":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?%$"},"corrupt":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?%$"}}}}\
,"classes":{"type":"array","items":{"type":"object","additionalProperties":false,"required":["classid","rate"],"properti\
es":{"classid":{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},"parent":{"type":"string","pattern":"^[\
0-9A-Fa-f]{1,4}:([0-9A-Fa-f]{1,4})?$"},"rate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"ceil":{"type\
":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"burst":{"type":"integer","minimum":1,"maximum":2147483647},"cbur\
st":{"type":"integer","minimum":1,"maximum":2147483647},"prio":{"type":"integer","minimum":0,"maximum":7},"quantum":{"ty\
pe":"integer","minimum":1,"maximum":2147483647}}}},"filters":{"type":"array","items":{"type":"object","additionalPropert\
ies":false,"required":["parent","priority","kind"],"properties":{"parent":{"anyOf":[{"enum":["ingress","egress"]},{"type\
":"string","pattern":"^[0-9A-Fa-f]{1,4}:0?$"}]},"priority":{"type":"integer","minimum":1,"maximum":65535},"kind":{"enum"\
:["matchall","u32","fw"]},"protocol":{"enum":["all","ip","ipv6","arp","802.1Q","802.1ad"]},"match":{"type":"object","add\
itionalProperties":false,"properties":{"src":{"type":"string"},"dst":{"type":"string"},"ipProto":{"anyOf":[{"type":"inte\
ger","minimum":1,"maximum":255},{"enum":["icmp","tcp","udp","gre","esp","ipv6-icmp","sctp"]}]},"sport":{"type":"integer"\
,"minimum":1,"maximum":65535},"dport":{"type":"integer","minimum":1,"maximum":65535},"dscp":{"type":"integer","minimum":\
0,"maximum":63},"words":{"type":"array","maxItems":64,"items":{"type":"object","additionalProperties":false,"required":[\
"at","value"],"properties":{"at":{"type":"integer","minimum":-1024,"maximum":65532,"multipleOf":4},"value":{"anyOf":[{"t\
ype":"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"mask":{"anyOf"\
:[{"type":"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]}}}}}},"mark\
":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},\
"classid":{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},"police":{"type":"object","additionalPropert\
ies":false,"required":["rate","burst"],"properties":{"rate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"}\
,"burst":{"type":"integer","minimum":1,"maximum":2147483647},"exceed":{"enum":["drop","pass","continue"]}}},"mirred":{"t\
ype":"object","additionalProperties":false,"required":["dev"],"properties":{"dev":{"type":"string"},"action":{"enum":["r\
edirect","mirror"]},"direction":{"enum":["egress","ingress"]}}}}}}}},"sysctl":{"type":"object","additionalProperties":{"\
anyOf":[{"type":"integer","minimum":-9007199254740991,"maximum":9007199254740991},{"type":"string"},{"type":"boolean"}]}\
},"ethtool":{"type":"object","additionalProperties":false,"properties":{"features":{"type":"object","additionalPropertie\
s":{"type":"boolean"}},"rings":{"type":"object","additionalProperties":false,"properties":{"rx":{"type":"integer","minim\
um":0,"maximum":4294967295},"rxMini":{"type":"integer","minimum":0,"maximum":4294967295},"rxJumbo":{"type":"integer","mi\
nimum":0,"maximum":4294967295},"tx":{"type":"integer","minimum":0,"maximum":4294967295}}},"channels":{"type":"object","a\
dditionalProperties":false,"properties":{"rx":{"type":"integer","minimum":0,"maximum":4294967295},"tx":{"type":"integer"\
,"minimum":0,"maximum":4294967295},"other":{"type":"integer","minimum":0,"maximum":4294967295},"combined":{"type":"integ\
er","minimum":0,"maximum":4294967295}}},"coalesce":{"type":"object","additionalProperties":false,"properties":{"rxUsecs"\
:{"type":"integer","minimum":0,"maximum":4294967295},"rxFrames":{"type":"integer","minimum":0,"maximum":4294967295},"rxU\
secsIrq":{"type":"integer","minimum":0,"maximum":4294967295},"rxFramesIrq":{"type":"integer","minimum":0,"maximum":42949\
67295},"txUsecs":{"type":"integer","minimum":0,"maximum":4294967295},"txFrames":{"type":"integer","minimum":0,"maximum":\
4294967295},"txUsecsIrq":{"type":"integer","minimum":0,"maximum":4294967295},"txFramesIrq":{"type":"integer","minimum":0\
,"maximum":4294967295},"adaptiveRx":{"type":"boolean"},"adaptiveTx":{"type":"boolean"}}}}},"mptcp":{"type":"object","add\
itionalProperties":false,"properties":{"subflows":{"type":"integer","minimum":0,"maximum":8},"addAddrAccepted":{"type":"\
integer","minimum":0,"maximum":8},"endpoints":{"type":"array","items":{"type":"object","additionalProperties":false,"req\
uired":["address"],"properties":{"address":{"type":"string"},"dev":{"type":"string"},"signal":{"type":"boolean"},"subflo\
w":{"type":"boolean"},"backup":{"type":"boolean"},"fullmesh":{"type":"boolean"}}}}}},"dns":{"type":"object","additionalP\
roperties":false,"properties":{"servers":{"type":"array","items":{"type":"string"}},"search":{"type":"array","items":{"t\
ype":"string"}},"priority":{"type":"integer","minimum":-2147483648,"maximum":2147483647},"llmnr":{"enum":["no","resolve"\
,"yes"]},"mdns":{"enum":["no","resolve","yes"]}}},"hostname":{"type":"string"},"shared":{"anyOf":[{"type":"boolean"},{"t\
ype":"object","additionalProperties":false,"properties":{"rangeStart":{"type":"string"},"rangeEnd":{"type":"string"},"le\
aseTime":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"nat":{"type":"boolean"}}}]},"lldp":{"type"\
:"boolean"},"pingGateway":{"type":"boolean"}}}')}const q=Object.prototype.hasOwnProperty;let Zi;function io(){return Zi??=
JSON.parse('{"type":"string"}')}function C(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(typeof s!="string"){const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return C.errors=e,r===0}
let Yi;function to(){return Yi??=JSON.parse('{"type":"array","minItems":1,"items":{"type":"string"}}')}function V(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(Array.isArray(s)){if(s.length<1){const t={instancePath:n,
keyword:"minItems"};e===null?e=[t]:e.push(t),r++}const i=s.length;for(let t=0;t<i;t++)if(typeof s[t]!="string"){const l={
instancePath:n+"/"+t,keyword:"type"};e===null?e=[l]:e.push(l),r++}}else{const i={instancePath:n,keyword:"type"};e===null?
e=[i]:e.push(i),r++}return V.errors=e,r===0}let et;function no(){return et??=JSON.parse('{"type":"array","items":{"type"\
:"string"}}')}function E(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(Array.
isArray(s)){const i=s.length;for(let t=0;t<i;t++)if(typeof s[t]!="string"){const l={instancePath:n+"/"+t,keyword:"type"};
e===null?e=[l]:e.push(l),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return E.errors=
e,r===0}let rt;function so(){return rt??=JSON.parse('{"type":"string","minLength":1}')}function T(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(typeof s=="string"){if(s.length<1){const i={instancePath:n,keyword:"\
minLength"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return T.
errors=e,r===0}let it;function lo(){return it??=JSON.parse('{"type":"string"}')}function Q(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(typeof s!="string"){const i={instancePath:n,keyword:"type"};e===
null?e=[i]:e.push(i),r++}return Q.errors=e,r===0}let tt;function oo(){return tt??=JSON.parse('{"type":"object"}')}function U(s,{
instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(!(s&&typeof s=="object"&&!Array.
isArray(s))){const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return U.errors=e,r===0}let nt;function po(){
return nt??=JSON.parse('{"type":"object","additionalProperties":false,"properties":{"hostname":{"type":"array","minItems\
":1,"items":{"type":"string","minLength":1}},"machineId":{"type":"array","minItems":1,"items":{"type":"string","minLengt\
h":1}},"kernelCommandLine":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}}}}')}function J(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)
if(!(i==="hostname"||i==="machineId"||i==="kernelCommandLine")){const t={instancePath:n,keyword:"additionalProperties",params:{
additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.hostname!==void 0){let i=s.hostname;if(Array.isArray(i)){if(i.length<
1){const l={instancePath:n+"/hostname",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){
let u=i[l];if(typeof u=="string"){if(u.length<1){const p={instancePath:n+"/hostname/"+l,keyword:"minLength"};e===null?e=
[p]:e.push(p),r++}}else{const p={instancePath:n+"/hostname/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={
instancePath:n+"/hostname",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.machineId!==void 0){let i=s.machineId;if(Array.
isArray(i)){if(i.length<1){const l={instancePath:n+"/machineId",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.
length;for(let l=0;l<t;l++){let u=i[l];if(typeof u=="string"){if(u.length<1){const p={instancePath:n+"/machineId/"+l,keyword:"\
minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/machineId/"+l,keyword:"type"};e===null?e=[p]:e.
push(p),r++}}}else{const t={instancePath:n+"/machineId",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.kernelCommandLine!==
void 0){let i=s.kernelCommandLine;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+"/kernelCommandLine",keyword:"\
minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(typeof u=="string"){if(u.length<
1){const p={instancePath:n+"/kernelCommandLine/"+l,keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+
"/kernelCommandLine/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/kernelCommandLine",
keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}
return J.errors=e,r===0}let st;function ao(){return st??=JSON.parse('{"type":"object","additionalProperties":false,"prop\
erties":{"name":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}},"mac":{"type":"array","minItems":1\
,"items":{"type":"string","minLength":1}},"driver":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}}\
,"path":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}}}}')}function K(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!(i===
"name"||i==="mac"||i==="driver"||i==="path")){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(s.name!==void 0){let i=s.name;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+
"/name",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(typeof u=="\
string"){if(u.length<1){const p={instancePath:n+"/name/"+l,keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:n+"/name/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/name",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}if(s.mac!==void 0){let i=s.mac;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+
"/mac",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(typeof u=="s\
tring"){if(u.length<1){const p={instancePath:n+"/mac/"+l,keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:n+"/mac/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/mac",keyword:"typ\
e"};e===null?e=[t]:e.push(t),r++}}if(s.driver!==void 0){let i=s.driver;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+
"/driver",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(typeof u==
"string"){if(u.length<1){const p={instancePath:n+"/driver/"+l,keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:n+"/driver/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/driver",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}}if(s.path!==void 0){let i=s.path;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+
"/path",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(typeof u=="\
string"){if(u.length<1){const p={instancePath:n+"/path/"+l,keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:n+"/path/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/path",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return K.
errors=e,r===0}let lt;function uo(){return lt??=JSON.parse('{"type":"integer","minimum":-2147483648,"maximum":2147483647\
}')}function R(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(!(typeof s=="n\
umber"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}if(typeof s==
"number"&&isFinite(s)){if(s>2147483647||isNaN(s)){const i={instancePath:n,keyword:"maximum"};e===null?e=[i]:e.push(i),r++}
if(s<-2147483648||isNaN(s)){const i={instancePath:n,keyword:"minimum"};e===null?e=[i]:e.push(i),r++}}return R.errors=e,r===
0}let ot;function fo(){return ot??=JSON.parse('{"type":"boolean"}')}function H(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(typeof s!="boolean"){const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),
r++}return H.errors=e,r===0}let pt;function mo(){return pt??=JSON.parse('{"type":"array","items":{"type":"string","minLe\
ngth":1}}')}function B(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(Array.
isArray(s)){const i=s.length;for(let t=0;t<i;t++){let l=s[t];if(typeof l=="string"){if(l.length<1){const u={instancePath:n+
"/"+t,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:n+"/"+t,keyword:"type"};e===null?e=[
u]:e.push(u),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return B.errors=e,r===0}let at;
function yo(){return at??=JSON.parse('{"type":"boolean"}')}function G(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(typeof s!="boolean"){const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),
r++}return G.errors=e,r===0}let ut;function co(){return ut??=JSON.parse('{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?\
(us|ms|s|min|m|h)$"}')}const A=new RegExp("^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$","u");function z(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(typeof s=="string"){if(!A.test(s)){const i={instancePath:n,keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return z.errors=e,r===0}let ft;function ho(){return ft??=JSON.parse('{"type\
":"object","additionalProperties":false,"properties":{"name":{"type":"string"},"kind":{"enum":["bridge","veth","dummy","\
ifb","bond","vrf","vlan","macvlan","macvtap","ipvlan","tun","tap","vxlan","geneve","gre","gretap","ipip","sit","ip6tnl",\
"wireguard","macsec","pppoe","team","ovs"]},"up":{"type":"boolean"},"mtu":{"type":"integer","minimum":1,"maximum":214748\
3647},"mac":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"controller":{"typ\
e":"string"},"parent":{"type":"string"},"recreate":{"enum":["allow","refuse"]}}}')}const L=new RegExp("^[0-9A-Fa-f]{2}((\
:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$","u");function W(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!(i==="name"||i==="kind"||i==="up"||i===
"mtu"||i==="mac"||i==="controller"||i==="parent"||i==="recreate")){const t={instancePath:n,keyword:"additionalProperties",
params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.name!==void 0&&typeof s.name!="string"){const i={instancePath:n+
"/name",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.kind!==void 0){let i=s.kind;if(!(i==="bridge"||i==="veth"||i===
"dummy"||i==="ifb"||i==="bond"||i==="vrf"||i==="vlan"||i==="macvlan"||i==="macvtap"||i==="ipvlan"||i==="tun"||i==="tap"||
i==="vxlan"||i==="geneve"||i==="gre"||i==="gretap"||i==="ipip"||i==="sit"||i==="ip6tnl"||i==="wireguard"||i==="macsec"||
i==="pppoe"||i==="team"||i==="ovs")){const t={instancePath:n+"/kind",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.
up!==void 0&&typeof s.up!="boolean"){const i={instancePath:n+"/up",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.mtu!==
void 0){let i=s.mtu;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/mtu",keyword:"ty\
pe"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const t={instancePath:n+
"/mtu",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:n+"/mtu",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}if(s.mac!==void 0){let i=s.mac;if(typeof i=="string"){if(!L.test(i)){const t={instancePath:n+
"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[t]:
e.push(t),r++}}else{const t={instancePath:n+"/mac",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.controller!==void 0&&
typeof s.controller!="string"){const i={instancePath:n+"/controller",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.parent!==
void 0&&typeof s.parent!="string"){const i={instancePath:n+"/parent",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.recreate!==
void 0){let i=s.recreate;if(!(i==="allow"||i==="refuse")){const t={instancePath:n+"/recreate",keyword:"enum"};e===null?e=
[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return W.errors=e,r===0}let mt;
function yt(){return mt??=JSON.parse('{"type":"object","additionalProperties":false,"properties":{"stp":{"type":"boolean\
"},"forwardDelay":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"helloTime":{"type":"string","patt\
ern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"maxAge":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$\
"},"priority":{"type":"integer","minimum":0,"maximum":65535},"ageingTime":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)\
?(us|ms|s|min|m|h)$"},"fdbMaxLearned":{"type":"integer","minimum":0,"maximum":4294967295},"noLinkLocalLearn":{"type":"bo\
olean"},"groupForwardMask":{"type":"integer","minimum":0,"maximum":65528,"multipleOf":8},"groupAddress":{"type":"string"\
,"pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"multicastSnooping":{"type":"boolean"},"multic\
astRouter":{"enum":["disabled","auto","enabled",0,1,2]},"multicastQuerier":{"type":"boolean"},"multicastQueryUseIfaddr":\
{"type":"boolean"},"multicastHashMax":{"type":"integer","minimum":0,"maximum":4294967295},"multicastLastMemberCount":{"t\
ype":"integer","minimum":0,"maximum":4294967295},"multicastLastMemberInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0\
-9]+)?(us|ms|s|min|m|h)$"},"multicastMembershipInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h\
)$"},"multicastQuerierInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastQueryInter\
val":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastQueryResponseInterval":{"type":"strin\
g","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastStartupQueryCount":{"type":"integer","minimum":0,"maximu\
m":4294967295},"multicastStartupQueryInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"mult\
icastStatsEnabled":{"type":"boolean"},"multicastIgmpVersion":{"enum":[2,3]},"multicastMldVersion":{"enum":[1,2]},"nfCall\
Iptables":{"type":"boolean"},"nfCallIp6tables":{"type":"boolean"},"nfCallArptables":{"type":"boolean"},"vlanFiltering":{\
"type":"boolean"},"vlanProtocol":{"enum":["802.1Q","802.1ad"]},"vlanDefaultPvid":{"type":"integer","minimum":0,"maximum"\
:4094},"vlanStatsEnabled":{"type":"boolean"},"vlans":{"type":"array","items":{"type":"object","additionalProperties":fal\
se,"required":["id"],"properties":{"id":{"anyOf":[{"type":"integer","minimum":1,"maximum":4094},{"type":"string","patter\
n":"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},"pvid":{"type":"boolean"},"untagged":{"type":"boolean"}}}}}}')}const X=new RegExp("^[\
0-9]{1,4}(-[0-9]{1,4})?$","u");function Z(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const t in s)if(!q.call(yt().properties,t)){const l={instancePath:n,
keyword:"additionalProperties",params:{additionalProperty:t}};e===null?e=[l]:e.push(l),r++}if(s.stp!==void 0&&typeof s.stp!=
"boolean"){const t={instancePath:n+"/stp",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.forwardDelay!==void 0){let t=s.
forwardDelay;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:n+"/forwardDelay",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/forwardDelay",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}if(s.helloTime!==void 0){let t=s.helloTime;if(typeof t=="string"){if(!A.test(t)){const l={
instancePath:n+"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.
push(l),r++}}else{const l={instancePath:n+"/helloTime",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(s.maxAge!==void 0){
let t=s.maxAge;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:n+"/maxAge",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/maxAge",keyword:"t\
ype"};e===null?e=[l]:e.push(l),r++}}if(s.priority!==void 0){let t=s.priority;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&
isFinite(t))){const l={instancePath:n+"/priority",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(
t)){if(t>65535||isNaN(t)){const l={instancePath:n+"/priority",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(
t)){const l={instancePath:n+"/priority",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(s.ageingTime!==void 0){let t=s.
ageingTime;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:n+"/ageingTime",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/ageingTime",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}if(s.fdbMaxLearned!==void 0){let t=s.fdbMaxLearned;if(!(typeof t=="number"&&!(t%1)&&
!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/fdbMaxLearned",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/fdbMaxLearned",keyword:"maximum"};e===null?e=
[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/fdbMaxLearned",keyword:"minimum"};e===null?e=[l]:e.push(l),
r++}}}if(s.noLinkLocalLearn!==void 0&&typeof s.noLinkLocalLearn!="boolean"){const t={instancePath:n+"/noLinkLocalLearn",
keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.groupForwardMask!==void 0){let t=s.groupForwardMask;if(!(typeof t=="nu\
mber"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/groupForwardMask",keyword:"type"};e===null?e=[l]:e.push(
l),r++}if(typeof t=="number"&&isFinite(t)){if(t>65528||isNaN(t)){const u={instancePath:n+"/groupForwardMask",keyword:"ma\
ximum"};e===null?e=[u]:e.push(u),r++}if(t<0||isNaN(t)){const u={instancePath:n+"/groupForwardMask",keyword:"minimum"};e===
null?e=[u]:e.push(u),r++}let l;if(l=t/8,l!==parseInt(l)){const u={instancePath:n+"/groupForwardMask",keyword:"multipleOf"};
e===null?e=[u]:e.push(u),r++}}}if(s.groupAddress!==void 0){let t=s.groupAddress;if(typeof t=="string"){if(!L.test(t)){const l={
instancePath:n+"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2})\
{5})$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/groupAddress",keyword:"type"};e===null?e=[l]:e.push(
l),r++}}if(s.multicastSnooping!==void 0&&typeof s.multicastSnooping!="boolean"){const t={instancePath:n+"/multicastSnoop\
ing",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.multicastRouter!==void 0){let t=s.multicastRouter;if(!(t==="disab\
led"||t==="auto"||t==="enabled"||t===0||t===1||t===2)){const l={instancePath:n+"/multicastRouter",keyword:"enum"};e===null?
e=[l]:e.push(l),r++}}if(s.multicastQuerier!==void 0&&typeof s.multicastQuerier!="boolean"){const t={instancePath:n+"/mul\
ticastQuerier",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.multicastQueryUseIfaddr!==void 0&&typeof s.multicastQueryUseIfaddr!=
"boolean"){const t={instancePath:n+"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.multicastHashMax!==
void 0){let t=s.multicastHashMax;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/mul\
ticastHashMax",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const l={instancePath:n+"/multicastHashMax",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+
"/multicastHashMax",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(s.multicastLastMemberCount!==void 0){let t=s.multicastLastMemberCount;
if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(s.multicastLastMemberInterval!==void 0){let t=s.
multicastLastMemberInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:n+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={
instancePath:n+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(s.multicastMembershipInterval!==
void 0){let t=s.multicastMembershipInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:n+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:n+"/multicastMembershipInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(s.multicastQuerierInterval!==
void 0){let t=s.multicastQuerierInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:n+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:n+"/multicastQuerierInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(s.multicastQueryInterval!==
void 0){let t=s.multicastQueryInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:n+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={
instancePath:n+"/multicastQueryInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(s.multicastQueryResponseInterval!==
void 0){let t=s.multicastQueryResponseInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:n+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(
l),r++}}else{const l={instancePath:n+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(s.
multicastStartupQueryCount!==void 0){let t=s.multicastStartupQueryCount;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(
t))){const l={instancePath:n+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="nu\
mber"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[l]:e.push(l),r++}}}if(s.multicastStartupQueryInterval!==void 0){let t=s.multicastStartupQueryInterval;if(typeof t==
"string"){if(!A.test(t)){const l={instancePath:n+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(s.multicastStatsEnabled!==void 0&&typeof s.multicastStatsEnabled!=
"boolean"){const t={instancePath:n+"/multicastStatsEnabled",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.multicastIgmpVersion!==
void 0){let t=s.multicastIgmpVersion;if(!(t===2||t===3)){const l={instancePath:n+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[l]:e.push(l),r++}}if(s.multicastMldVersion!==void 0){let t=s.multicastMldVersion;if(!(t===1||t===2)){const l={
instancePath:n+"/multicastMldVersion",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}if(s.nfCallIptables!==void 0&&typeof s.
nfCallIptables!="boolean"){const t={instancePath:n+"/nfCallIptables",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.nfCallIp6tables!==
void 0&&typeof s.nfCallIp6tables!="boolean"){const t={instancePath:n+"/nfCallIp6tables",keyword:"type"};e===null?e=[t]:e.
push(t),r++}if(s.nfCallArptables!==void 0&&typeof s.nfCallArptables!="boolean"){const t={instancePath:n+"/nfCallArptable\
s",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.vlanFiltering!==void 0&&typeof s.vlanFiltering!="boolean"){const t={
instancePath:n+"/vlanFiltering",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.vlanProtocol!==void 0){let t=s.vlanProtocol;
if(!(t==="802.1Q"||t==="802.1ad")){const l={instancePath:n+"/vlanProtocol",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}
if(s.vlanDefaultPvid!==void 0){let t=s.vlanDefaultPvid;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:n+"/vlanDefaultPvid",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>
4094||isNaN(t)){const l={instancePath:n+"/vlanDefaultPvid",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(
t)){const l={instancePath:n+"/vlanDefaultPvid",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(s.vlanStatsEnabled!==
void 0&&typeof s.vlanStatsEnabled!="boolean"){const t={instancePath:n+"/vlanStatsEnabled",keyword:"type"};e===null?e=[t]:
e.push(t),r++}if(s.vlans!==void 0){let t=s.vlans;if(Array.isArray(t)){const l=t.length;for(let u=0;u<l;u++){let p=t[u];if(p&&
typeof p=="object"&&!Array.isArray(p)){if(p.id===void 0){const y={instancePath:n+"/vlans/"+u,keyword:"required",params:{
missingProperty:"id"}};e===null?e=[y]:e.push(y),r++}for(const y in p)if(!(y==="id"||y==="pvid"||y==="untagged")){const c={
instancePath:n+"/vlans/"+u,keyword:"additionalProperties",params:{additionalProperty:y}};e===null?e=[c]:e.push(c),r++}if(p.
id!==void 0){let y=p.id;const c=r;let h=!1;const d=r;if(!(typeof y=="number"&&!(y%1)&&!isNaN(y)&&isFinite(y))){const f={
instancePath:n+"/vlans/"+u+"/id",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(typeof y=="number"&&isFinite(y)){if(y>4094||
isNaN(y)){const f={instancePath:n+"/vlans/"+u+"/id",keyword:"maximum"};e===null?e=[f]:e.push(f),r++}if(y<1||isNaN(y)){const f={
instancePath:n+"/vlans/"+u+"/id",keyword:"minimum"};e===null?e=[f]:e.push(f),r++}}var i=d===r;if(h=h||i,!h){const f=r;if(typeof y==
"string"){if(!X.test(y)){const o={instancePath:n+"/vlans/"+u+"/id",keyword:"pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]\
{1,4})?$"}};e===null?e=[o]:e.push(o),r++}}else{const o={instancePath:n+"/vlans/"+u+"/id",keyword:"type"};e===null?e=[o]:
e.push(o),r++}var i=f===r;h=h||i}if(h)r=c,e!==null&&(c?e.length=c:e=null);else{const f={instancePath:n+"/vlans/"+u+"/id",
keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),r++}}if(p.pvid!==void 0&&typeof p.pvid!="boolean"){const y={instancePath:n+
"/vlans/"+u+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(p.untagged!==void 0&&typeof p.untagged!="boolean"){const y={
instancePath:n+"/vlans/"+u+"/untagged",keyword:"type"};e===null?e=[y]:e.push(y),r++}}else{const y={instancePath:n+"/vlan\
s/"+u,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:n+"/vlans",keyword:"type"};e===null?e=[l]:
e.push(l),r++}}}else{const t={instancePath:n,keyword:"type"};e===null?e=[t]:e.push(t),r++}return Z.errors=e,r===0}let dt;
function ct(){return dt??=JSON.parse('{"type":"object","additionalProperties":false,"properties":{"priority":{"type":"in\
teger","minimum":0,"maximum":63},"cost":{"type":"integer","minimum":1,"maximum":65535},"guard":{"type":"boolean"},"rootB\
lock":{"type":"boolean"},"hairpin":{"type":"boolean"},"isolated":{"type":"boolean"},"learning":{"type":"boolean"},"locke\
d":{"type":"boolean"},"mab":{"type":"boolean"},"flood":{"type":"boolean"},"broadcastFlood":{"type":"boolean"},"multicast\
Flood":{"type":"boolean"},"multicastRouter":{"enum":["disabled","auto","enabled",0,1,2]},"multicastToUnicast":{"type":"b\
oolean"},"multicastMaxGroups":{"type":"integer","minimum":0,"maximum":4294967295},"fastLeave":{"type":"boolean"},"proxyA\
rp":{"type":"boolean"},"proxyArpWifi":{"type":"boolean"},"neighSuppress":{"type":"boolean"},"groupForwardMask":{"type":"\
integer","minimum":0,"maximum":65535},"backupPort":{"type":"string"},"vlans":{"type":"array","items":{"type":"object","a\
dditionalProperties":false,"required":["id"],"properties":{"id":{"anyOf":[{"type":"integer","minimum":1,"maximum":4094},\
{"type":"string","pattern":"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},"pvid":{"type":"boolean"},"untagged":{"type":"boolean"}}}}}}')}
function Y(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="obje\
ct"&&!Array.isArray(s)){for(const t in s)if(!q.call(ct().properties,t)){const l={instancePath:n,keyword:"additionalPrope\
rties",params:{additionalProperty:t}};e===null?e=[l]:e.push(l),r++}if(s.priority!==void 0){let t=s.priority;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/priority",keyword:"type"};e===null?e=[l]:e.push(l),
r++}if(typeof t=="number"&&isFinite(t)){if(t>63||isNaN(t)){const l={instancePath:n+"/priority",keyword:"maximum"};e===null?
e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/priority",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}
if(s.cost!==void 0){let t=s.cost;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/cos\
t",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>65535||isNaN(t)){const l={instancePath:n+
"/cost",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<1||isNaN(t)){const l={instancePath:n+"/cost",keyword:"minim\
um"};e===null?e=[l]:e.push(l),r++}}}if(s.guard!==void 0&&typeof s.guard!="boolean"){const t={instancePath:n+"/guard",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(s.rootBlock!==void 0&&typeof s.rootBlock!="boolean"){const t={instancePath:n+"/ro\
otBlock",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.hairpin!==void 0&&typeof s.hairpin!="boolean"){const t={instancePath:n+
"/hairpin",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.isolated!==void 0&&typeof s.isolated!="boolean"){const t={instancePath:n+
"/isolated",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.learning!==void 0&&typeof s.learning!="boolean"){const t={
instancePath:n+"/learning",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.locked!==void 0&&typeof s.locked!="boolean"){
const t={instancePath:n+"/locked",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.mab!==void 0&&typeof s.mab!="boolean"){
const t={instancePath:n+"/mab",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.flood!==void 0&&typeof s.flood!="boolea\
n"){const t={instancePath:n+"/flood",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.broadcastFlood!==void 0&&typeof s.
broadcastFlood!="boolean"){const t={instancePath:n+"/broadcastFlood",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.multicastFlood!==
void 0&&typeof s.multicastFlood!="boolean"){const t={instancePath:n+"/multicastFlood",keyword:"type"};e===null?e=[t]:e.push(
t),r++}if(s.multicastRouter!==void 0){let t=s.multicastRouter;if(!(t==="disabled"||t==="auto"||t==="enabled"||t===0||t===
1||t===2)){const l={instancePath:n+"/multicastRouter",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}if(s.multicastToUnicast!==
void 0&&typeof s.multicastToUnicast!="boolean"){const t={instancePath:n+"/multicastToUnicast",keyword:"type"};e===null?e=
[t]:e.push(t),r++}if(s.multicastMaxGroups!==void 0){let t=s.multicastMaxGroups;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&
isFinite(t))){const l={instancePath:n+"/multicastMaxGroups",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="n\
umber"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/multicastMaxGroups",keyword:"maximum"};e===null?
e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/multicastMaxGroups",keyword:"minimum"};e===null?e=[l]:e.
push(l),r++}}}if(s.fastLeave!==void 0&&typeof s.fastLeave!="boolean"){const t={instancePath:n+"/fastLeave",keyword:"type"};
e===null?e=[t]:e.push(t),r++}if(s.proxyArp!==void 0&&typeof s.proxyArp!="boolean"){const t={instancePath:n+"/proxyArp",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(s.proxyArpWifi!==void 0&&typeof s.proxyArpWifi!="boolean"){const t={instancePath:n+
"/proxyArpWifi",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.neighSuppress!==void 0&&typeof s.neighSuppress!="boole\
an"){const t={instancePath:n+"/neighSuppress",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.groupForwardMask!==void 0){
let t=s.groupForwardMask;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/groupForwar\
dMask",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>65535||isNaN(t)){const l={instancePath:n+
"/groupForwardMask",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(s.backupPort!==void 0&&typeof s.backupPort!="string"){const t={
instancePath:n+"/backupPort",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.vlans!==void 0){let t=s.vlans;if(Array.isArray(
t)){const l=t.length;for(let u=0;u<l;u++){let p=t[u];if(p&&typeof p=="object"&&!Array.isArray(p)){if(p.id===void 0){const y={
instancePath:n+"/vlans/"+u,keyword:"required",params:{missingProperty:"id"}};e===null?e=[y]:e.push(y),r++}for(const y in p)
if(!(y==="id"||y==="pvid"||y==="untagged")){const c={instancePath:n+"/vlans/"+u,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[c]:e.push(c),r++}if(p.id!==void 0){let y=p.id;const c=r;let h=!1;const d=r;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const f={instancePath:n+"/vlans/"+u+"/id",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const f={instancePath:n+"/vlans/"+u+"/id",keyword:"maximum"};e===null?e=[f]:
e.push(f),r++}if(y<1||isNaN(y)){const f={instancePath:n+"/vlans/"+u+"/id",keyword:"minimum"};e===null?e=[f]:e.push(f),r++}}
var i=d===r;if(h=h||i,!h){const f=r;if(typeof y=="string"){if(!X.test(y)){const o={instancePath:n+"/vlans/"+u+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),r++}}else{const o={instancePath:n+"/vla\
ns/"+u+"/id",keyword:"type"};e===null?e=[o]:e.push(o),r++}var i=f===r;h=h||i}if(h)r=c,e!==null&&(c?e.length=c:e=null);else{
const f={instancePath:n+"/vlans/"+u+"/id",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),r++}}if(p.pvid!==void 0&&typeof p.
pvid!="boolean"){const y={instancePath:n+"/vlans/"+u+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(p.untagged!==
void 0&&typeof p.untagged!="boolean"){const y={instancePath:n+"/vlans/"+u+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),r++}}else{const y={instancePath:n+"/vlans/"+u,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:n+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n,keyword:"type"};e===null?e=[t]:e.push(
t),r++}return Y.errors=e,r===0}let ht;function go(){return ht??=JSON.parse('{"type":"object","additionalProperties":fals\
e,"required":["peer"],"properties":{"peer":{"type":"string"}}}')}function ee(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.peer===void 0){const i={instancePath:n,
keyword:"required",params:{missingProperty:"peer"}};e===null?e=[i]:e.push(i),r++}for(const i in s)if(i!=="peer"){const t={
instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.peer!==void 0&&
typeof s.peer!="string"){const i={instancePath:n+"/peer",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return ee.errors=e,r===0}let gt;function kt(){return gt??=JSON.parse('{"typ\
e":"object","additionalProperties":false,"properties":{"mode":{"enum":["balance-rr","active-backup","balance-xor","broad\
cast","802.3ad","balance-tlb","balance-alb","balance-slb"]},"miimon":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|\
ms|s|min|m|h)$"},"useCarrier":{"type":"boolean"},"updelay":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m\
|h)$"},"downdelay":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"peerNotifyDelay":{"type":"string\
","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"arpInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms\
|s|min|m|h)$"},"arpIpTargets":{"type":"array","maxItems":16,"items":{"type":"string"}},"nsIp6Targets":{"type":"array","m\
axItems":16,"items":{"type":"string"}},"arpValidate":{"enum":["none","active","backup","all","filter","filter_active","f\
ilter_backup"]},"arpAllTargets":{"enum":["any","all"]},"arpMissedMax":{"type":"integer","minimum":1,"maximum":255},"prim\
ary":{"type":"string"},"primaryReselect":{"enum":["always","better","failure"]},"failOverMac":{"enum":["none","active","\
follow"]},"xmitHashPolicy":{"enum":["layer2","layer3+4","layer2+3","encap2+3","encap3+4","vlan+srcmac"]},"resendIgmp":{"\
type":"integer","minimum":0,"maximum":255},"numGratArp":{"type":"integer","minimum":0,"maximum":255},"allPortsActive":{"\
type":"boolean"},"minLinks":{"type":"integer","minimum":0,"maximum":2147483647},"lpInterval":{"type":"string","pattern":\
"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"packetsPerPort":{"type":"integer","minimum":0,"maximum":65535},"lacpRate":{"en\
um":["slow","fast"]},"lacpActive":{"type":"boolean"},"adSelect":{"enum":["stable","bandwidth","count"]},"adActorSysPrio"\
:{"type":"integer","minimum":1,"maximum":65535},"adUserPortKey":{"type":"integer","minimum":0,"maximum":1023},"adActorSy\
stem":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"tlbDynamicLb":{"type":"\
boolean"}}}')}function re(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&
typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!q.call(kt().properties,i)){const t={instancePath:n,keyword:"\
additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.mode!==void 0){let i=s.mode;if(!(i===
"balance-rr"||i==="active-backup"||i==="balance-xor"||i==="broadcast"||i==="802.3ad"||i==="balance-tlb"||i==="balance-al\
b"||i==="balance-slb")){const t={instancePath:n+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.miimon!==void 0){
let i=s.miimon;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/miimon",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/miimon",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}if(s.useCarrier!==void 0&&typeof s.useCarrier!="boolean"){const i={instancePath:n+"/\
useCarrier",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.updelay!==void 0){let i=s.updelay;if(typeof i=="string"){if(!A.
test(i)){const t={instancePath:n+"/updelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};
e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/updelay",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.
downdelay!==void 0){let i=s.downdelay;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/downdelay",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+
"/downdelay",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.peerNotifyDelay!==void 0){let i=s.peerNotifyDelay;if(typeof i==
"string"){if(!A.test(i)){const t={instancePath:n+"/peerNotifyDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/peerNotifyDelay",keyword:"type"};e===
null?e=[t]:e.push(t),r++}}if(s.arpInterval!==void 0){let i=s.arpInterval;if(typeof i=="string"){if(!A.test(i)){const t={
instancePath:n+"/arpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:
e.push(t),r++}}else{const t={instancePath:n+"/arpInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.arpIpTargets!==
void 0){let i=s.arpIpTargets;if(Array.isArray(i)){if(i.length>16){const l={instancePath:n+"/arpIpTargets",keyword:"maxIt\
ems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++)if(typeof i[l]!="string"){const u={instancePath:n+
"/arpIpTargets/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}else{const t={instancePath:n+"/arpIpTargets",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}if(s.nsIp6Targets!==void 0){let i=s.nsIp6Targets;if(Array.isArray(i)){if(i.length>16){
const l={instancePath:n+"/nsIp6Targets",keyword:"maxItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<
t;l++)if(typeof i[l]!="string"){const u={instancePath:n+"/nsIp6Targets/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}else{
const t={instancePath:n+"/nsIp6Targets",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.arpValidate!==void 0){let i=s.
arpValidate;if(!(i==="none"||i==="active"||i==="backup"||i==="all"||i==="filter"||i==="filter_active"||i==="filter_backu\
p")){const t={instancePath:n+"/arpValidate",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.arpAllTargets!==void 0){let i=s.
arpAllTargets;if(!(i==="any"||i==="all")){const t={instancePath:n+"/arpAllTargets",keyword:"enum"};e===null?e=[t]:e.push(
t),r++}}if(s.arpMissedMax!==void 0){let i=s.arpMissedMax;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={
instancePath:n+"/arpMissedMax",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||
isNaN(i)){const t={instancePath:n+"/arpMissedMax",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={
instancePath:n+"/arpMissedMax",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.primary!==void 0&&typeof s.primary!=
"string"){const i={instancePath:n+"/primary",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.primaryReselect!==void 0){
let i=s.primaryReselect;if(!(i==="always"||i==="better"||i==="failure")){const t={instancePath:n+"/primaryReselect",keyword:"\
enum"};e===null?e=[t]:e.push(t),r++}}if(s.failOverMac!==void 0){let i=s.failOverMac;if(!(i==="none"||i==="active"||i==="\
follow")){const t={instancePath:n+"/failOverMac",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.xmitHashPolicy!==void 0){
let i=s.xmitHashPolicy;if(!(i==="layer2"||i==="layer3+4"||i==="layer2+3"||i==="encap2+3"||i==="encap3+4"||i==="vlan+srcm\
ac")){const t={instancePath:n+"/xmitHashPolicy",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.resendIgmp!==void 0){
let i=s.resendIgmp;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/resendIgmp",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/re\
sendIgmp",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/resendIgmp",keyword:"\
minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.numGratArp!==void 0){let i=s.numGratArp;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const t={instancePath:n+"/numGratArp",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="numbe\
r"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/numGratArp",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:n+"/numGratArp",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.allPortsActive!==
void 0&&typeof s.allPortsActive!="boolean"){const i={instancePath:n+"/allPortsActive",keyword:"type"};e===null?e=[i]:e.push(
i),r++}if(s.minLinks!==void 0){let i=s.minLinks;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+
"/minLinks",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){
const t={instancePath:n+"/minLinks",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+
"/minLinks",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.lpInterval!==void 0){let i=s.lpInterval;if(typeof i==
"string"){if(!A.test(i)){const t={instancePath:n+"/lpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|\
ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/lpInterval",keyword:"type"};e===null?e=[t]:
e.push(t),r++}}if(s.packetsPerPort!==void 0){let i=s.packetsPerPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:n+"/packetsPerPort",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>65535||isNaN(i)){const t={instancePath:n+"/packetsPerPort",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<
0||isNaN(i)){const t={instancePath:n+"/packetsPerPort",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.lacpRate!==
void 0){let i=s.lacpRate;if(!(i==="slow"||i==="fast")){const t={instancePath:n+"/lacpRate",keyword:"enum"};e===null?e=[t]:
e.push(t),r++}}if(s.lacpActive!==void 0&&typeof s.lacpActive!="boolean"){const i={instancePath:n+"/lacpActive",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.adSelect!==void 0){let i=s.adSelect;if(!(i==="stable"||i==="bandwidth"||i==="co\
unt")){const t={instancePath:n+"/adSelect",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.adActorSysPrio!==void 0){let i=s.
adActorSysPrio;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/adActorSysPrio",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const t={instancePath:n+"/\
adActorSysPrio",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:n+"/adActorSysPr\
io",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.adUserPortKey!==void 0){let i=s.adUserPortKey;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/adUserPortKey",keyword:"type"};e===null?e=[t]:e.push(
t),r++}if(typeof i=="number"&&isFinite(i)){if(i>1023||isNaN(i)){const t={instancePath:n+"/adUserPortKey",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/adUserPortKey",keyword:"minimum"};e===null?
e=[t]:e.push(t),r++}}}if(s.adActorSystem!==void 0){let i=s.adActorSystem;if(typeof i=="string"){if(!L.test(i)){const t={
instancePath:n+"/adActorSystem",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}\
){5})$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/adActorSystem",keyword:"type"};e===null?e=[t]:e.push(
t),r++}}if(s.tlbDynamicLb!==void 0&&typeof s.tlbDynamicLb!="boolean"){const i={instancePath:n+"/tlbDynamicLb",keyword:"t\
ype"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return re.
errors=e,r===0}let wt;function ko(){return wt??=JSON.parse('{"type":"object","additionalProperties":false,"properties":{\
"queueId":{"type":"integer","minimum":0,"maximum":15},"priority":{"type":"integer","minimum":0,"maximum":2147483647}}}')}
function ie(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="obj\
ect"&&!Array.isArray(s)){for(const i in s)if(!(i==="queueId"||i==="priority")){const t={instancePath:n,keyword:"addition\
alProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.queueId!==void 0){let i=s.queueId;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/queueId",keyword:"type"};e===null?e=[t]:e.push(t),r++}
if(typeof i=="number"&&isFinite(i)){if(i>15||isNaN(i)){const t={instancePath:n+"/queueId",keyword:"maximum"};e===null?e=
[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/queueId",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}
if(s.priority!==void 0){let i=s.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+
"/priority",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){
const t={instancePath:n+"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+
"/priority",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[
i]:e.push(i),r++}return ie.errors=e,r===0}let bt;function vt(){return bt??=JSON.parse('{"type":"object","additionalPrope\
rties":false,"required":["id"],"properties":{"id":{"type":"integer","minimum":0,"maximum":4094},"protocol":{"enum":["802\
.1Q","802.1ad"]},"reorderHeader":{"type":"boolean"},"gvrp":{"type":"boolean"},"mvrp":{"type":"boolean"},"looseBinding":{\
"type":"boolean"},"bridgeBinding":{"type":"boolean"},"egressQosMap":{"type":"array","maxItems":256,"items":{"type":"obje\
ct","additionalProperties":false,"required":["from","to"],"properties":{"from":{"type":"integer","minimum":0,"maximum":4\
294967295},"to":{"type":"integer","minimum":0,"maximum":7}}}},"ingressQosMap":{"type":"array","maxItems":256,"items":{"t\
ype":"object","additionalProperties":false,"required":["from","to"],"properties":{"from":{"type":"integer","minimum":0,"\
maximum":7},"to":{"type":"integer","minimum":0,"maximum":4294967295}}}}}}')}function te(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.id===void 0){const i={
instancePath:n,keyword:"required",params:{missingProperty:"id"}};e===null?e=[i]:e.push(i),r++}for(const i in s)if(!q.call(
vt().properties,i)){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:
e.push(t),r++}if(s.id!==void 0){let i=s.id;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+
"/id",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4094||isNaN(i)){const t={instancePath:n+
"/id",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/id",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}if(s.protocol!==void 0){let i=s.protocol;if(!(i==="802.1Q"||i==="802.1ad")){const t={instancePath:n+
"/protocol",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.reorderHeader!==void 0&&typeof s.reorderHeader!="boolean"){
const i={instancePath:n+"/reorderHeader",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.gvrp!==void 0&&typeof s.gvrp!=
"boolean"){const i={instancePath:n+"/gvrp",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.mvrp!==void 0&&typeof s.mvrp!=
"boolean"){const i={instancePath:n+"/mvrp",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.looseBinding!==void 0&&typeof s.
looseBinding!="boolean"){const i={instancePath:n+"/looseBinding",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.bridgeBinding!==
void 0&&typeof s.bridgeBinding!="boolean"){const i={instancePath:n+"/bridgeBinding",keyword:"type"};e===null?e=[i]:e.push(
i),r++}if(s.egressQosMap!==void 0){let i=s.egressQosMap;if(Array.isArray(i)){if(i.length>256){const l={instancePath:n+"/\
egressQosMap",keyword:"maxItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(u&&typeof u==
"object"&&!Array.isArray(u)){if(u.from===void 0){const p={instancePath:n+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"\
from"}};e===null?e=[p]:e.push(p),r++}if(u.to===void 0){const p={instancePath:n+"/egressQosMap/"+l,keyword:"required",params:{
missingProperty:"to"}};e===null?e=[p]:e.push(p),r++}for(const p in u)if(!(p==="from"||p==="to")){const y={instancePath:n+
"/egressQosMap/"+l,keyword:"additionalProperties",params:{additionalProperty:p}};e===null?e=[y]:e.push(y),r++}if(u.from!==
void 0){let p=u.from;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/egressQosMap/"+
l+"/from",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={
instancePath:n+"/egressQosMap/"+l+"/from",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+
"/egressQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.to!==void 0){let p=u.to;if(!(typeof p==
"number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/egressQosMap/"+l+"/to",keyword:"type"};e===null?e=[
y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>7||isNaN(p)){const y={instancePath:n+"/egressQosMap/"+l+"/to",
keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/egressQosMap/"+l+"/to",keyword:"\
minimum"};e===null?e=[y]:e.push(y),r++}}}}else{const p={instancePath:n+"/egressQosMap/"+l,keyword:"type"};e===null?e=[p]:
e.push(p),r++}}}else{const t={instancePath:n+"/egressQosMap",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.ingressQosMap!==
void 0){let i=s.ingressQosMap;if(Array.isArray(i)){if(i.length>256){const l={instancePath:n+"/ingressQosMap",keyword:"ma\
xItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(u&&typeof u=="object"&&!Array.
isArray(u)){if(u.from===void 0){const p={instancePath:n+"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"\
from"}};e===null?e=[p]:e.push(p),r++}if(u.to===void 0){const p={instancePath:n+"/ingressQosMap/"+l,keyword:"required",params:{
missingProperty:"to"}};e===null?e=[p]:e.push(p),r++}for(const p in u)if(!(p==="from"||p==="to")){const y={instancePath:n+
"/ingressQosMap/"+l,keyword:"additionalProperties",params:{additionalProperty:p}};e===null?e=[y]:e.push(y),r++}if(u.from!==
void 0){let p=u.from;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/ingressQosMap/"+
l+"/from",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>7||isNaN(p)){const y={instancePath:n+
"/ingressQosMap/"+l+"/from",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/\
ingressQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.to!==void 0){let p=u.to;if(!(typeof p==
"number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/ingressQosMap/"+l+"/to",keyword:"type"};e===null?e=
[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={instancePath:n+"/ingressQosMap\
/"+l+"/to",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/ingressQosMap/"+l+
"/to",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}}else{const p={instancePath:n+"/ingressQosMap/"+l,keyword:"type"};
e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/ingressQosMap",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return te.errors=e,r===0}let Nt;function wo(){return Nt??=
JSON.parse('{"type":"object","additionalProperties":false,"required":["table"],"properties":{"table":{"type":"integer","\
minimum":1,"maximum":4294967295}}}')}function ne(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.table===void 0){const i={instancePath:n,keyword:"requir\
ed",params:{missingProperty:"table"}};e===null?e=[i]:e.push(i),r++}for(const i in s)if(i!=="table"){const t={instancePath:n,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.table!==void 0){let i=s.
table;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/table",keyword:"type"};e===null?
e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={instancePath:n+"/table",keyword:"\
maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:n+"/table",keyword:"minimum"};e===null?e=
[t]:e.push(t),r++}}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ne.errors=e,r===0}
let xt;function bo(){return xt??=JSON.parse('{"type":"object","additionalProperties":false,"properties":{"mode":{"enum":\
["private","vepa","bridge","passthru"]}}}')}function se(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(i!=="mode"){const t={instancePath:n,keyword:"\
additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.mode!==void 0){let i=s.mode;if(!(i===
"private"||i==="vepa"||i==="bridge"||i==="passthru")){const t={instancePath:n+"/mode",keyword:"enum"};e===null?e=[t]:e.push(
t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return se.errors=e,r===0}let At;function vo(){
return At??=JSON.parse('{"type":"object","additionalProperties":false,"properties":{"mode":{"enum":["private","vepa","br\
idge","passthru"]}}}')}function le(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;
if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(i!=="mode"){const t={instancePath:n,keyword:"additional\
Properties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.mode!==void 0){let i=s.mode;if(!(i==="priva\
te"||i==="vepa"||i==="bridge"||i==="passthru")){const t={instancePath:n+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),
r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return le.errors=e,r===0}let Ft;function No(){
return Ft??=JSON.parse('{"type":"object","additionalProperties":false,"properties":{"mode":{"enum":["l2","l3","l3s"]},"f\
lags":{"enum":["bridge","private","vepa"]}}}')}function oe(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!(i==="mode"||i==="flags")){const t={instancePath:n,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.mode!==void 0){let i=s.mode;
if(!(i==="l2"||i==="l3"||i==="l3s")){const t={instancePath:n+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.
flags!==void 0){let i=s.flags;if(!(i==="bridge"||i==="private"||i==="vepa")){const t={instancePath:n+"/flags",keyword:"e\
num"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return oe.
errors=e,r===0}let Pt;function xo(){return Pt??=JSON.parse('{"type":"object","additionalProperties":false,"properties":{\
"owner":{"type":"integer","minimum":0,"maximum":4294967294},"group":{"type":"integer","minimum":0,"maximum":4294967294},\
"multiQueue":{"type":"boolean"}}}')}function pe(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!(i==="owner"||i==="group"||i==="multiQu\
eue")){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}
if(s.owner!==void 0){let i=s.owner;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/o\
wner",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||isNaN(i)){const t={
instancePath:n+"/owner",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/owne\
r",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.group!==void 0){let i=s.group;if(!(typeof i=="number"&&!(i%1)&&
!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/group",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="num\
ber"&&isFinite(i)){if(i>4294967294||isNaN(i)){const t={instancePath:n+"/group",keyword:"maximum"};e===null?e=[t]:e.push(
t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.multiQueue!==
void 0&&typeof s.multiQueue!="boolean"){const i={instancePath:n+"/multiQueue",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return pe.errors=e,r===0}let Dt;function Ao(){return Dt??=
JSON.parse('{"type":"object","additionalProperties":false,"properties":{"owner":{"type":"integer","minimum":0,"maximum":\
4294967294},"group":{"type":"integer","minimum":0,"maximum":4294967294},"multiQueue":{"type":"boolean"}}}')}function ae(s,{
instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(
s)){for(const i in s)if(!(i==="owner"||i==="group"||i==="multiQueue")){const t={instancePath:n,keyword:"additionalProper\
ties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.owner!==void 0){let i=s.owner;if(!(typeof i=="num\
ber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/owner",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>4294967294||isNaN(i)){const t={instancePath:n+"/owner",keyword:"maximum"};e===null?e=[t]:e.push(
t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/owner",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.group!==
void 0){let i=s.group;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/group",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||isNaN(i)){const t={instancePath:n+
"/group",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/group",keyword:"min\
imum"};e===null?e=[t]:e.push(t),r++}}}if(s.multiQueue!==void 0&&typeof s.multiQueue!="boolean"){const i={instancePath:n+
"/multiQueue",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:
e.push(i),r++}return ae.errors=e,r===0}let $t;function qt(){return $t??=JSON.parse('{"type":"object","additionalProperti\
es":false,"required":["id"],"properties":{"id":{"type":"integer","minimum":0,"maximum":16777215},"remote":{"type":"strin\
g"},"local":{"type":"string"},"dstPort":{"type":"integer","minimum":1,"maximum":65535},"ttl":{"type":"integer","minimum"\
:0,"maximum":255},"tos":{"type":"integer","minimum":0,"maximum":255},"learning":{"type":"boolean"},"ageing":{"type":"str\
ing","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"proxy":{"type":"boolean"},"l2miss":{"type":"boolean"},"l3miss":\
{"type":"boolean"},"udpChecksum":{"type":"boolean"}}}')}function ue(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.id===void 0){const i={instancePath:n,
keyword:"required",params:{missingProperty:"id"}};e===null?e=[i]:e.push(i),r++}for(const i in s)if(!q.call(qt().properties,
i)){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.
id!==void 0){let i=s.id;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/id",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>16777215||isNaN(i)){const t={instancePath:n+
"/id",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/id",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}if(s.remote!==void 0&&typeof s.remote!="string"){const i={instancePath:n+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.local!==void 0&&typeof s.local!="string"){const i={instancePath:n+"/local",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.dstPort!==void 0){let i=s.dstPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:n+"/dstPort",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){
if(i>65535||isNaN(i)){const t={instancePath:n+"/dstPort",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){
const t={instancePath:n+"/dstPort",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.ttl!==void 0){let i=s.ttl;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.tos!==void 0){let i=s.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),r++}}}if(s.learning!==void 0&&typeof s.learning!="boolean"){const i={instancePath:n+"/learning",keyword:"type"};e===null?
e=[i]:e.push(i),r++}if(s.ageing!==void 0){let i=s.ageing;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"\
/ageing",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:n+"/ageing",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.proxy!==void 0&&typeof s.proxy!="bo\
olean"){const i={instancePath:n+"/proxy",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.l2miss!==void 0&&typeof s.l2miss!=
"boolean"){const i={instancePath:n+"/l2miss",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.l3miss!==void 0&&typeof s.
l3miss!="boolean"){const i={instancePath:n+"/l3miss",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.udpChecksum!==void 0&&
typeof s.udpChecksum!="boolean"){const i={instancePath:n+"/udpChecksum",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ue.errors=e,r===0}let jt;function Fo(){return jt??=
JSON.parse('{"type":"object","additionalProperties":false,"required":["id","remote"],"properties":{"id":{"type":"integer\
","minimum":0,"maximum":16777215},"remote":{"type":"string"},"dstPort":{"type":"integer","minimum":1,"maximum":65535},"t\
tl":{"type":"integer","minimum":0,"maximum":255},"tos":{"type":"integer","minimum":0,"maximum":255}}}')}function fe(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.id===
void 0){const i={instancePath:n,keyword:"required",params:{missingProperty:"id"}};e===null?e=[i]:e.push(i),r++}if(s.remote===
void 0){const i={instancePath:n,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in s)
if(!(i==="id"||i==="remote"||i==="dstPort"||i==="ttl"||i==="tos")){const t={instancePath:n,keyword:"additionalProperties",
params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.id!==void 0){let i=s.id;if(!(typeof i=="number"&&!(i%1)&&
!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/id",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&
isFinite(i)){if(i>16777215||isNaN(i)){const t={instancePath:n+"/id",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<
0||isNaN(i)){const t={instancePath:n+"/id",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.remote!==void 0&&typeof s.
remote!="string"){const i={instancePath:n+"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.dstPort!==void 0){
let i=s.dstPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/dstPort",keyword:"ty\
pe"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const t={instancePath:n+"/ds\
tPort",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:n+"/dstPort",keyword:"min\
imum"};e===null?e=[t]:e.push(t),r++}}}if(s.ttl!==void 0){let i=s.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:n+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
255||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={
instancePath:n+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.tos!==void 0){let i=s.tos;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:n+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return fe.errors=e,r===0}let It;function Po(){return It??=JSON.parse('{"typ\
e":"object","additionalProperties":false,"required":["remote"],"properties":{"local":{"type":"string"},"remote":{"type":\
"string"},"key":{"type":"integer","minimum":1,"maximum":4294967295},"ttl":{"type":"integer","minimum":0,"maximum":255},"\
tos":{"type":"integer","minimum":0,"maximum":255}}}')}function me(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.remote===void 0){const i={instancePath:n,
keyword:"required",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in s)if(!(i==="local"||i===
"remote"||i==="key"||i==="ttl"||i==="tos")){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(s.local!==void 0&&typeof s.local!="string"){const i={instancePath:n+"/local",keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}if(s.remote!==void 0&&typeof s.remote!="string"){const i={instancePath:n+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.key!==void 0){let i=s.key;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:n+"/key",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
4294967295||isNaN(i)){const t={instancePath:n+"/key",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={
instancePath:n+"/key",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.ttl!==void 0){let i=s.ttl;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.tos!==void 0){let i=s.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),r++}}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return me.errors=e,r===0}let Lt;function Do(){
return Lt??=JSON.parse('{"type":"object","additionalProperties":false,"required":["remote"],"properties":{"local":{"type\
":"string"},"remote":{"type":"string"},"key":{"type":"integer","minimum":1,"maximum":4294967295},"ttl":{"type":"integer"\
,"minimum":0,"maximum":255},"tos":{"type":"integer","minimum":0,"maximum":255}}}')}function ye(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.remote===void 0){
const i={instancePath:n,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in s)
if(!(i==="local"||i==="remote"||i==="key"||i==="ttl"||i==="tos")){const t={instancePath:n,keyword:"additionalProperties",
params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.local!==void 0&&typeof s.local!="string"){const i={instancePath:n+
"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.remote!==void 0&&typeof s.remote!="string"){const i={instancePath:n+
"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.key!==void 0){let i=s.key;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const t={instancePath:n+"/key",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>4294967295||isNaN(i)){const t={instancePath:n+"/key",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(
i)){const t={instancePath:n+"/key",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.ttl!==void 0){let i=s.ttl;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.tos!==void 0){let i=s.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),r++}}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ye.errors=e,r===0}let Mt;function $o(){
return Mt??=JSON.parse('{"type":"object","additionalProperties":false,"required":["remote"],"properties":{"local":{"type\
":"string"},"remote":{"type":"string"},"ttl":{"type":"integer","minimum":0,"maximum":255},"tos":{"type":"integer","minim\
um":0,"maximum":255}}}')}function de(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.remote===void 0){const i={instancePath:n,keyword:"required",params:{
missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in s)if(!(i==="local"||i==="remote"||i==="ttl"||i===
"tos")){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}
if(s.local!==void 0&&typeof s.local!="string"){const i={instancePath:n+"/local",keyword:"type"};e===null?e=[i]:e.push(i),
r++}if(s.remote!==void 0&&typeof s.remote!="string"){const i={instancePath:n+"/remote",keyword:"type"};e===null?e=[i]:e.
push(i),r++}if(s.ttl!==void 0){let i=s.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+
"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+
"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}if(s.tos!==void 0){let i=s.tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const t={instancePath:n+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||
isNaN(i)){const t={instancePath:n+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+
"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.
push(i),r++}return de.errors=e,r===0}let Ot;function qo(){return Ot??=JSON.parse('{"type":"object","additionalProperties\
":false,"required":["remote"],"properties":{"local":{"type":"string"},"remote":{"type":"string"},"ttl":{"type":"integer"\
,"minimum":0,"maximum":255},"tos":{"type":"integer","minimum":0,"maximum":255}}}')}function ce(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.remote===void 0){
const i={instancePath:n,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in s)
if(!(i==="local"||i==="remote"||i==="ttl"||i==="tos")){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(s.local!==void 0&&typeof s.local!="string"){const i={instancePath:n+"/local",keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}if(s.remote!==void 0&&typeof s.remote!="string"){const i={instancePath:n+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.ttl!==void 0){let i=s.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:n+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
255||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={
instancePath:n+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.tos!==void 0){let i=s.tos;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:n+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return ce.errors=e,r===0}let St;function jo(){return St??=JSON.parse('{"typ\
e":"object","additionalProperties":false,"required":["remote"],"properties":{"local":{"type":"string"},"remote":{"type":\
"string"},"mode":{"enum":["any","ipip6","ip6ip6"]},"hopLimit":{"type":"integer","minimum":1,"maximum":255},"encapLimit":\
{"type":"integer","minimum":0,"maximum":255}}}')}function he(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.remote===void 0){const i={instancePath:n,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in s)if(!(i==="local"||i==="remote"||i===
"mode"||i==="hopLimit"||i==="encapLimit")){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(s.local!==void 0&&typeof s.local!="string"){const i={instancePath:n+"/local",keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}if(s.remote!==void 0&&typeof s.remote!="string"){const i={instancePath:n+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.mode!==void 0){let i=s.mode;if(!(i==="any"||i==="ipip6"||i==="ip6ip6")){const t={
instancePath:n+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.hopLimit!==void 0){let i=s.hopLimit;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/hopLimit",keyword:"type"};e===null?e=[t]:e.push(t),
r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/hopLimit",keyword:"maximum"};e===null?
e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:n+"/hopLimit",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}
if(s.encapLimit!==void 0){let i=s.encapLimit;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+
"/encapLimit",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={
instancePath:n+"/encapLimit",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"\
/encapLimit",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,keyword:"type"};e===null?e=
[i]:e.push(i),r++}return he.errors=e,r===0}let _t;function Io(){return _t??=JSON.parse('{"type":"object","additionalProp\
erties":false,"properties":{"privateKey":{"type":"object","additionalProperties":false,"properties":{"file":{"type":"str\
ing","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems":1,"items":{"type":\
"string"}},"value":{"type":"string","minLength":1}}},"listenPort":{"type":"integer","minimum":1,"maximum":65535},"fwmark\
":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},\
"routeAllowedIps":{"type":"boolean"},"routeTable":{"anyOf":[{"type":"integer","minimum":1,"maximum":4294967295},{"enum":\
["main","local","default"]}]},"routeMetric":{"type":"integer","minimum":0,"maximum":4294967295},"peers":{"type":"array",\
"items":{"type":"object","additionalProperties":false,"required":["publicKey"],"properties":{"publicKey":{"type":"string\
"},"presharedKey":{"type":"object","additionalProperties":false,"properties":{"file":{"type":"string","minLength":1},"cr\
edential":{"type":"string","minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"ty\
pe":"string","minLength":1}}},"endpoint":{"type":"string"},"allowedIps":{"type":"array","items":{"type":"string"}},"pers\
istentKeepalive":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}}')}const I=new RegExp("^0[xX]\
[0-9A-Fa-f]{1,8}$","u");function ge(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const l in s)if(!(l==="privateKey"||l==="listenPort"||l==="fwmark"||
l==="routeAllowedIps"||l==="routeTable"||l==="routeMetric"||l==="peers")){const u={instancePath:n,keyword:"additionalPro\
perties",params:{additionalProperty:l}};e===null?e=[u]:e.push(u),r++}if(s.privateKey!==void 0){let l=s.privateKey;if(l&&
typeof l=="object"&&!Array.isArray(l)){for(const u in l)if(!(u==="file"||u==="credential"||u==="command"||u==="value")){
const p={instancePath:n+"/privateKey",keyword:"additionalProperties",params:{additionalProperty:u}};e===null?e=[p]:e.push(
p),r++}if(l.file!==void 0){let u=l.file;if(typeof u=="string"){if(u.length<1){const p={instancePath:n+"/privateKey/file",
keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/privateKey/file",keyword:"type"};e===null?
e=[p]:e.push(p),r++}}if(l.credential!==void 0){let u=l.credential;if(typeof u=="string"){if(u.length<1){const p={instancePath:n+
"/privateKey/credential",keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/privateKey/cr\
edential",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(l.command!==void 0){let u=l.command;if(Array.isArray(u)){if(u.
length<1){const y={instancePath:n+"/privateKey/command",keyword:"minItems"};e===null?e=[y]:e.push(y),r++}const p=u.length;
for(let y=0;y<p;y++)if(typeof u[y]!="string"){const c={instancePath:n+"/privateKey/command/"+y,keyword:"type"};e===null?
e=[c]:e.push(c),r++}}else{const p={instancePath:n+"/privateKey/command",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(l.
value!==void 0){let u=l.value;if(typeof u=="string"){if(u.length<1){const p={instancePath:n+"/privateKey/value",keyword:"\
minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/privateKey/value",keyword:"type"};e===null?e=[p]:
e.push(p),r++}}}else{const u={instancePath:n+"/privateKey",keyword:"type"};e===null?e=[u]:e.push(u),r++}}if(s.listenPort!==
void 0){let l=s.listenPort;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const u={instancePath:n+"/listenPor\
t",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof l=="number"&&isFinite(l)){if(l>65535||isNaN(l)){const u={instancePath:n+
"/listenPort",keyword:"maximum"};e===null?e=[u]:e.push(u),r++}if(l<1||isNaN(l)){const u={instancePath:n+"/listenPort",keyword:"\
minimum"};e===null?e=[u]:e.push(u),r++}}}if(s.fwmark!==void 0){let l=s.fwmark;const u=r;let p=!1;const y=r;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:n+"/fwmark",keyword:"type"};e===null?e=[c]:e.push(c),r++}
if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const c={instancePath:n+"/fwmark",keyword:"maximum"};e===
null?e=[c]:e.push(c),r++}if(l<0||isNaN(l)){const c={instancePath:n+"/fwmark",keyword:"minimum"};e===null?e=[c]:e.push(c),
r++}}var i=y===r;if(p=p||i,!p){const c=r;if(typeof l=="string"){if(!I.test(l)){const d={instancePath:n+"/fwmark",keyword:"\
pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:n+"/fwmark",
keyword:"type"};e===null?e=[d]:e.push(d),r++}var i=c===r;p=p||i}if(p)r=u,e!==null&&(u?e.length=u:e=null);else{const c={instancePath:n+
"/fwmark",keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),r++}}if(s.routeAllowedIps!==void 0&&typeof s.routeAllowedIps!=
"boolean"){const l={instancePath:n+"/routeAllowedIps",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(s.routeTable!==void 0){
let l=s.routeTable;const u=r;let p=!1;const y=r;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:n+
"/routeTable",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){
const c={instancePath:n+"/routeTable",keyword:"maximum"};e===null?e=[c]:e.push(c),r++}if(l<1||isNaN(l)){const c={instancePath:n+
"/routeTable",keyword:"minimum"};e===null?e=[c]:e.push(c),r++}}var t=y===r;if(p=p||t,!p){const c=r;if(!(l==="main"||l===
"local"||l==="default")){const d={instancePath:n+"/routeTable",keyword:"enum"};e===null?e=[d]:e.push(d),r++}var t=c===r;
p=p||t}if(p)r=u,e!==null&&(u?e.length=u:e=null);else{const c={instancePath:n+"/routeTable",keyword:"anyOf",params:{}};e===
null?e=[c]:e.push(c),r++}}if(s.routeMetric!==void 0){let l=s.routeMetric;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(
l))){const u={instancePath:n+"/routeMetric",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof l=="number"&&isFinite(
l)){if(l>4294967295||isNaN(l)){const u={instancePath:n+"/routeMetric",keyword:"maximum"};e===null?e=[u]:e.push(u),r++}if(l<
0||isNaN(l)){const u={instancePath:n+"/routeMetric",keyword:"minimum"};e===null?e=[u]:e.push(u),r++}}}if(s.peers!==void 0){
let l=s.peers;if(Array.isArray(l)){const u=l.length;for(let p=0;p<u;p++){let y=l[p];if(y&&typeof y=="object"&&!Array.isArray(
y)){if(y.publicKey===void 0){const c={instancePath:n+"/peers/"+p,keyword:"required",params:{missingProperty:"publicKey"}};
e===null?e=[c]:e.push(c),r++}for(const c in y)if(!(c==="publicKey"||c==="presharedKey"||c==="endpoint"||c==="allowedIps"||
c==="persistentKeepalive")){const h={instancePath:n+"/peers/"+p,keyword:"additionalProperties",params:{additionalProperty:c}};
e===null?e=[h]:e.push(h),r++}if(y.publicKey!==void 0&&typeof y.publicKey!="string"){const c={instancePath:n+"/peers/"+p+
"/publicKey",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(y.presharedKey!==void 0){let c=y.presharedKey;if(c&&typeof c==
"object"&&!Array.isArray(c)){for(const h in c)if(!(h==="file"||h==="credential"||h==="command"||h==="value")){const d={instancePath:n+
"/peers/"+p+"/presharedKey",keyword:"additionalProperties",params:{additionalProperty:h}};e===null?e=[d]:e.push(d),r++}if(c.
file!==void 0){let h=c.file;if(typeof h=="string"){if(h.length<1){const d={instancePath:n+"/peers/"+p+"/presharedKey/fil\
e",keyword:"minLength"};e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:n+"/peers/"+p+"/presharedKey/file",keyword:"\
type"};e===null?e=[d]:e.push(d),r++}}if(c.credential!==void 0){let h=c.credential;if(typeof h=="string"){if(h.length<1){
const d={instancePath:n+"/peers/"+p+"/presharedKey/credential",keyword:"minLength"};e===null?e=[d]:e.push(d),r++}}else{const d={
instancePath:n+"/peers/"+p+"/presharedKey/credential",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(c.command!==void 0){
let h=c.command;if(Array.isArray(h)){if(h.length<1){const f={instancePath:n+"/peers/"+p+"/presharedKey/command",keyword:"\
minItems"};e===null?e=[f]:e.push(f),r++}const d=h.length;for(let f=0;f<d;f++)if(typeof h[f]!="string"){const m={instancePath:n+
"/peers/"+p+"/presharedKey/command/"+f,keyword:"type"};e===null?e=[m]:e.push(m),r++}}else{const d={instancePath:n+"/peer\
s/"+p+"/presharedKey/command",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(c.value!==void 0){let h=c.value;if(typeof h==
"string"){if(h.length<1){const d={instancePath:n+"/peers/"+p+"/presharedKey/value",keyword:"minLength"};e===null?e=[d]:e.
push(d),r++}}else{const d={instancePath:n+"/peers/"+p+"/presharedKey/value",keyword:"type"};e===null?e=[d]:e.push(d),r++}}}else{
const h={instancePath:n+"/peers/"+p+"/presharedKey",keyword:"type"};e===null?e=[h]:e.push(h),r++}}if(y.endpoint!==void 0&&
typeof y.endpoint!="string"){const c={instancePath:n+"/peers/"+p+"/endpoint",keyword:"type"};e===null?e=[c]:e.push(c),r++}
if(y.allowedIps!==void 0){let c=y.allowedIps;if(Array.isArray(c)){const h=c.length;for(let d=0;d<h;d++)if(typeof c[d]!="\
string"){const f={instancePath:n+"/peers/"+p+"/allowedIps/"+d,keyword:"type"};e===null?e=[f]:e.push(f),r++}}else{const h={
instancePath:n+"/peers/"+p+"/allowedIps",keyword:"type"};e===null?e=[h]:e.push(h),r++}}if(y.persistentKeepalive!==void 0){
let c=y.persistentKeepalive;if(typeof c=="string"){if(!A.test(c)){const h={instancePath:n+"/peers/"+p+"/persistentKeepal\
ive",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[h]:e.push(h),r++}}else{const h={
instancePath:n+"/peers/"+p+"/persistentKeepalive",keyword:"type"};e===null?e=[h]:e.push(h),r++}}}else{const c={instancePath:n+
"/peers/"+p,keyword:"type"};e===null?e=[c]:e.push(c),r++}}}else{const u={instancePath:n+"/peers",keyword:"type"};e===null?
e=[u]:e.push(u),r++}}}else{const l={instancePath:n,keyword:"type"};e===null?e=[l]:e.push(l),r++}return ge.errors=e,r===0}
let Ct;function Lo(){return Ct??=JSON.parse('{"type":"object","additionalProperties":false,"required":["ckn"],"propertie\
s":{"ckn":{"type":"string","pattern":"^([0-9a-fA-F]{2}){1,32}$"},"cak":{"type":"object","additionalProperties":false,"pr\
operties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array"\
,"minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"encrypt":{"type":"boolean"}}}')}const ke=new RegExp(
"^([0-9a-fA-F]{2}){1,32}$","u");function we(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.ckn===void 0){const i={instancePath:n,keyword:"required",params:{missingProperty:"\
ckn"}};e===null?e=[i]:e.push(i),r++}for(const i in s)if(!(i==="ckn"||i==="cak"||i==="encrypt")){const t={instancePath:n,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.ckn!==void 0){let i=s.ckn;
if(typeof i=="string"){if(!ke.test(i)){const t={instancePath:n+"/ckn",keyword:"pattern",params:{pattern:"^([0-9a-fA-F]{2\
}){1,32}$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/ckn",keyword:"type"};e===null?e=[t]:e.push(t),
r++}}if(s.cak!==void 0){let i=s.cak;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(!(t==="file"||t==="\
credential"||t==="command"||t==="value")){const l={instancePath:n+"/cak",keyword:"additionalProperties",params:{additionalProperty:t}};
e===null?e=[l]:e.push(l),r++}if(i.file!==void 0){let t=i.file;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+
"/cak/file",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/cak/file",keyword:"type"};
e===null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.credential;if(typeof t=="string"){if(t.length<1){const l={
instancePath:n+"/cak/credential",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/cak/c\
redential",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.command!==void 0){let t=i.command;if(Array.isArray(t)){if(t.
length<1){const u={instancePath:n+"/cak/command",keyword:"minItems"};e===null?e=[u]:e.push(u),r++}const l=t.length;for(let u=0;u<
l;u++)if(typeof t[u]!="string"){const p={instancePath:n+"/cak/command/"+u,keyword:"type"};e===null?e=[p]:e.push(p),r++}}else{
const l={instancePath:n+"/cak/command",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.value!==void 0){let t=i.value;
if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/cak/value",keyword:"minLength"};e===null?e=[l]:e.push(l),
r++}}else{const l={instancePath:n+"/cak/value",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n+
"/cak",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.encrypt!==void 0&&typeof s.encrypt!="boolean"){const i={instancePath:n+
"/encrypt",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return we.errors=e,r===0}let Vt;function Et(){return Vt??=JSON.parse('{"type":"object","additionalProperties":fal\
se,"required":["user"],"properties":{"user":{"type":"string","minLength":1},"password":{"type":"object","additionalPrope\
rties":false,"properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command"\
:{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"authentication":{"ty\
pe":"array","minItems":1,"items":{"enum":["pap","chap"]}},"service":{"type":"string","minLength":1},"accessConcentrator"\
:{"type":"string","minLength":1},"useDns":{"type":"boolean"},"neverDefault":{"type":"boolean"},"routeMetric":{"type":"in\
teger","minimum":0,"maximum":4294967295},"echoInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)\
$"},"echoFailures":{"type":"integer","minimum":1,"maximum":255}}}')}function be(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.user===void 0){const i={instancePath:n,
keyword:"required",params:{missingProperty:"user"}};e===null?e=[i]:e.push(i),r++}for(const i in s)if(!q.call(Et().properties,
i)){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.
user!==void 0){let i=s.user;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+"/user",keyword:"minLength"};e===
null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/user",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.password!==
void 0){let i=s.password;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(!(t==="file"||t==="credential"||
t==="command"||t==="value")){const l={instancePath:n+"/password",keyword:"additionalProperties",params:{additionalProperty:t}};
e===null?e=[l]:e.push(l),r++}if(i.file!==void 0){let t=i.file;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+
"/password/file",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/password/file",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.credential;if(typeof t=="string"){if(t.length<1){
const l={instancePath:n+"/password/credential",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+
"/password/credential",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.command!==void 0){let t=i.command;if(Array.isArray(
t)){if(t.length<1){const u={instancePath:n+"/password/command",keyword:"minItems"};e===null?e=[u]:e.push(u),r++}const l=t.
length;for(let u=0;u<l;u++)if(typeof t[u]!="string"){const p={instancePath:n+"/password/command/"+u,keyword:"type"};e===
null?e=[p]:e.push(p),r++}}else{const l={instancePath:n+"/password/command",keyword:"type"};e===null?e=[l]:e.push(l),r++}}
if(i.value!==void 0){let t=i.value;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/password/value",keyword:"\
minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/password/value",keyword:"type"};e===null?e=[l]:
e.push(l),r++}}}else{const t={instancePath:n+"/password",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.authentication!==
void 0){let i=s.authentication;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+"/authentication",keyword:"mi\
nItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(!(u==="pap"||u==="chap")){const p={
instancePath:n+"/authentication/"+l,keyword:"enum"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/authen\
tication",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.service!==void 0){let i=s.service;if(typeof i=="string"){if(i.
length<1){const t={instancePath:n+"/service",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+
"/service",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.accessConcentrator!==void 0){let i=s.accessConcentrator;if(typeof i==
"string"){if(i.length<1){const t={instancePath:n+"/accessConcentrator",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:n+"/accessConcentrator",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.useDns!==void 0&&typeof s.
useDns!="boolean"){const i={instancePath:n+"/useDns",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.neverDefault!==void 0&&
typeof s.neverDefault!="boolean"){const i={instancePath:n+"/neverDefault",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.
routeMetric!==void 0){let i=s.routeMetric;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+
"/routeMetric",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){
const t={instancePath:n+"/routeMetric",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+
"/routeMetric",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.echoInterval!==void 0){let i=s.echoInterval;if(typeof i==
"string"){if(!A.test(i)){const t={instancePath:n+"/echoInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(u\
s|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/echoInterval",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}if(s.echoFailures!==void 0){let i=s.echoFailures;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:n+"/echoFailures",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>255||isNaN(i)){const t={instancePath:n+"/echoFailures",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||
isNaN(i)){const t={instancePath:n+"/echoFailures",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return be.errors=e,r===0}let Tt;function Mo(){return Tt??=JSON.parse('{"typ\
e":"object","additionalProperties":false,"properties":{"runner":{"enum":["roundrobin","activebackup","broadcast","random\
","loadbalance","lacp"]},"txHash":{"type":"array","minItems":1,"items":{"enum":["eth","vlan","ipv4","ipv6","ip","l3","tc\
p","udp","sctp","l4"]}},"lacpRate":{"enum":["slow","fast"]},"lacpActive":{"type":"boolean"},"minPorts":{"type":"integer"\
,"minimum":1,"maximum":255},"linkWatch":{"type":"object","additionalProperties":false,"properties":{"kind":{"enum":["eth\
tool","arp_ping","nsna_ping"]},"target":{"type":"string"},"interval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|\
ms|s|min|m|h)$"},"missedMax":{"type":"integer","minimum":0,"maximum":255},"delayUp":{"type":"string","pattern":"^[0-9]+(\
\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"delayDown":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}')}
function ve(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="obj\
ect"&&!Array.isArray(s)){for(const i in s)if(!(i==="runner"||i==="txHash"||i==="lacpRate"||i==="lacpActive"||i==="minPor\
ts"||i==="linkWatch")){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=
[t]:e.push(t),r++}if(s.runner!==void 0){let i=s.runner;if(!(i==="roundrobin"||i==="activebackup"||i==="broadcast"||i==="\
random"||i==="loadbalance"||i==="lacp")){const t={instancePath:n+"/runner",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}
if(s.txHash!==void 0){let i=s.txHash;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+"/txHash",keyword:"minI\
tems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(!(u==="eth"||u==="vlan"||u==="ip\
v4"||u==="ipv6"||u==="ip"||u==="l3"||u==="tcp"||u==="udp"||u==="sctp"||u==="l4")){const p={instancePath:n+"/txHash/"+l,keyword:"\
enum"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/txHash",keyword:"type"};e===null?e=[t]:e.push(t),r++}}
if(s.lacpRate!==void 0){let i=s.lacpRate;if(!(i==="slow"||i==="fast")){const t={instancePath:n+"/lacpRate",keyword:"enum"};
e===null?e=[t]:e.push(t),r++}}if(s.lacpActive!==void 0&&typeof s.lacpActive!="boolean"){const i={instancePath:n+"/lacpAc\
tive",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.minPorts!==void 0){let i=s.minPorts;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/minPorts",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/minPorts",keyword:"maximum"};e===null?e=[t]:e.push(
t),r++}if(i<1||isNaN(i)){const t={instancePath:n+"/minPorts",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.linkWatch!==
void 0){let i=s.linkWatch;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(!(t==="kind"||t==="target"||t===
"interval"||t==="missedMax"||t==="delayUp"||t==="delayDown")){const l={instancePath:n+"/linkWatch",keyword:"additionalPr\
operties",params:{additionalProperty:t}};e===null?e=[l]:e.push(l),r++}if(i.kind!==void 0){let t=i.kind;if(!(t==="ethtool"||
t==="arp_ping"||t==="nsna_ping")){const l={instancePath:n+"/linkWatch/kind",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}
if(i.target!==void 0&&typeof i.target!="string"){const t={instancePath:n+"/linkWatch/target",keyword:"type"};e===null?e=
[t]:e.push(t),r++}if(i.interval!==void 0){let t=i.interval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:n+
"/linkWatch/interval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(
l),r++}}else{const l={instancePath:n+"/linkWatch/interval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.missedMax!==
void 0){let t=i.missedMax;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/linkWatch/\
missedMax",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>255||isNaN(t)){const l={
instancePath:n+"/linkWatch/missedMax",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+
"/linkWatch/missedMax",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.delayUp!==void 0){let t=i.delayUp;if(typeof t==
"string"){if(!A.test(t)){const l={instancePath:n+"/linkWatch/delayUp",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]\
+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/linkWatch/delayUp",keyword:"type"};
e===null?e=[l]:e.push(l),r++}}if(i.delayDown!==void 0){let t=i.delayDown;if(typeof t=="string"){if(!A.test(t)){const l={
instancePath:n+"/linkWatch/delayDown",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/linkWatch/delayDown",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{
const t={instancePath:n+"/linkWatch",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return ve.errors=e,r===0}let Qt;function Oo(){return Qt??=JSON.parse('{"type":"objec\
t","additionalProperties":false,"properties":{"priority":{"type":"integer","minimum":-2147483648,"maximum":2147483647},"\
sticky":{"type":"boolean"}}}')}function Ne(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!(i==="priority"||i==="sticky")){const t={instancePath:n,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.priority!==void 0){let i=s.
priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/priority",keyword:"type"};e===
null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const t={instancePath:n+"/priori\
ty",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<-2147483648||isNaN(i)){const t={instancePath:n+"/priority",keyword:"\
minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.sticky!==void 0&&typeof s.sticky!="boolean"){const i={instancePath:n+"/sti\
cky",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),
r++}return Ne.errors=e,r===0}let Ut;function Jt(){return Ut??=JSON.parse('{"type":"object","additionalProperties":false,\
"properties":{"datapath":{"enum":["system","netdev"]},"failMode":{"enum":["standalone","secure"]},"stp":{"type":"boolean\
"},"rstp":{"type":"boolean"},"multicastSnooping":{"type":"boolean"},"ports":{"type":"array","items":{"type":"object","ad\
ditionalProperties":false,"required":["name"],"properties":{"name":{"type":"string"},"type":{"enum":["system","internal"\
,"patch"]},"peer":{"type":"string"},"interfaces":{"type":"array","minItems":2,"items":{"type":"string"}},"bondMode":{"en\
um":["active-backup","balance-slb","balance-tcp"]},"lacp":{"enum":["off","active","passive"]},"tag":{"type":"integer","m\
inimum":1,"maximum":4094},"trunks":{"type":"array","minItems":1,"items":{"anyOf":[{"type":"integer","minimum":0,"maximum\
":4094},{"type":"string","pattern":"^[0-9]{1,4}-[0-9]{1,4}$"}]}},"vlanMode":{"enum":["access","trunk","native-tagged","n\
ative-untagged"]}}}}}}')}const yi=new RegExp("^[0-9]{1,4}-[0-9]{1,4}$","u");function xe(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const t in s)if(!(t===
"datapath"||t==="failMode"||t==="stp"||t==="rstp"||t==="multicastSnooping"||t==="ports")){const l={instancePath:n,keyword:"\
additionalProperties",params:{additionalProperty:t}};e===null?e=[l]:e.push(l),r++}if(s.datapath!==void 0){let t=s.datapath;
if(!(t==="system"||t==="netdev")){const l={instancePath:n+"/datapath",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}if(s.
failMode!==void 0){let t=s.failMode;if(!(t==="standalone"||t==="secure")){const l={instancePath:n+"/failMode",keyword:"e\
num"};e===null?e=[l]:e.push(l),r++}}if(s.stp!==void 0&&typeof s.stp!="boolean"){const t={instancePath:n+"/stp",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(s.rstp!==void 0&&typeof s.rstp!="boolean"){const t={instancePath:n+"/rstp",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(s.multicastSnooping!==void 0&&typeof s.multicastSnooping!="boolean"){const t={instancePath:n+
"/multicastSnooping",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.ports!==void 0){let t=s.ports;if(Array.isArray(t)){
const l=t.length;for(let u=0;u<l;u++){let p=t[u];if(p&&typeof p=="object"&&!Array.isArray(p)){if(p.name===void 0){const y={
instancePath:n+"/ports/"+u,keyword:"required",params:{missingProperty:"name"}};e===null?e=[y]:e.push(y),r++}for(const y in p)
if(!q.call(Jt().properties.ports.items.properties,y)){const c={instancePath:n+"/ports/"+u,keyword:"additionalProperties",
params:{additionalProperty:y}};e===null?e=[c]:e.push(c),r++}if(p.name!==void 0&&typeof p.name!="string"){const y={instancePath:n+
"/ports/"+u+"/name",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(p.type!==void 0){let y=p.type;if(!(y==="system"||y===
"internal"||y==="patch")){const c={instancePath:n+"/ports/"+u+"/type",keyword:"enum"};e===null?e=[c]:e.push(c),r++}}if(p.
peer!==void 0&&typeof p.peer!="string"){const y={instancePath:n+"/ports/"+u+"/peer",keyword:"type"};e===null?e=[y]:e.push(
y),r++}if(p.interfaces!==void 0){let y=p.interfaces;if(Array.isArray(y)){if(y.length<2){const h={instancePath:n+"/ports/"+
u+"/interfaces",keyword:"minItems"};e===null?e=[h]:e.push(h),r++}const c=y.length;for(let h=0;h<c;h++)if(typeof y[h]!="s\
tring"){const d={instancePath:n+"/ports/"+u+"/interfaces/"+h,keyword:"type"};e===null?e=[d]:e.push(d),r++}}else{const c={
instancePath:n+"/ports/"+u+"/interfaces",keyword:"type"};e===null?e=[c]:e.push(c),r++}}if(p.bondMode!==void 0){let y=p.bondMode;
if(!(y==="active-backup"||y==="balance-slb"||y==="balance-tcp")){const c={instancePath:n+"/ports/"+u+"/bondMode",keyword:"\
enum"};e===null?e=[c]:e.push(c),r++}}if(p.lacp!==void 0){let y=p.lacp;if(!(y==="off"||y==="active"||y==="passive")){const c={
instancePath:n+"/ports/"+u+"/lacp",keyword:"enum"};e===null?e=[c]:e.push(c),r++}}if(p.tag!==void 0){let y=p.tag;if(!(typeof y==
"number"&&!(y%1)&&!isNaN(y)&&isFinite(y))){const c={instancePath:n+"/ports/"+u+"/tag",keyword:"type"};e===null?e=[c]:e.push(
c),r++}if(typeof y=="number"&&isFinite(y)){if(y>4094||isNaN(y)){const c={instancePath:n+"/ports/"+u+"/tag",keyword:"maxi\
mum"};e===null?e=[c]:e.push(c),r++}if(y<1||isNaN(y)){const c={instancePath:n+"/ports/"+u+"/tag",keyword:"minimum"};e===null?
e=[c]:e.push(c),r++}}}if(p.trunks!==void 0){let y=p.trunks;if(Array.isArray(y)){if(y.length<1){const h={instancePath:n+"\
/ports/"+u+"/trunks",keyword:"minItems"};e===null?e=[h]:e.push(h),r++}const c=y.length;for(let h=0;h<c;h++){let d=y[h];const f=r;
let m=!1;const o=r;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const a={instancePath:n+"/ports/"+u+"/trunk\
s/"+h,keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof d=="number"&&isFinite(d)){if(d>4094||isNaN(d)){const a={instancePath:n+
"/ports/"+u+"/trunks/"+h,keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(d<0||isNaN(d)){const a={instancePath:n+"/por\
ts/"+u+"/trunks/"+h,keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}var i=o===r;if(m=m||i,!m){const a=r;if(typeof d=="s\
tring"){if(!yi.test(d)){const g={instancePath:n+"/ports/"+u+"/trunks/"+h,keyword:"pattern",params:{pattern:"^[0-9]{1,4}-\
[0-9]{1,4}$"}};e===null?e=[g]:e.push(g),r++}}else{const g={instancePath:n+"/ports/"+u+"/trunks/"+h,keyword:"type"};e===null?
e=[g]:e.push(g),r++}var i=a===r;m=m||i}if(m)r=f,e!==null&&(f?e.length=f:e=null);else{const a={instancePath:n+"/ports/"+u+
"/trunks/"+h,keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),r++}}}else{const c={instancePath:n+"/ports/"+u+"/trunks",
keyword:"type"};e===null?e=[c]:e.push(c),r++}}if(p.vlanMode!==void 0){let y=p.vlanMode;if(!(y==="access"||y==="trunk"||y===
"native-tagged"||y==="native-untagged")){const c={instancePath:n+"/ports/"+u+"/vlanMode",keyword:"enum"};e===null?e=[c]:
e.push(c),r++}}}else{const y={instancePath:n+"/ports/"+u,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:n+
"/ports",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n,keyword:"type"};e===null?e=[t]:e.push(
t),r++}return xe.errors=e,r===0}let Kt;function Rt(){return Kt??=JSON.parse('{"type":"object","additionalProperties":fal\
se,"properties":{"ssid":{"type":"string","minLength":1},"ssidHex":{"type":"string","pattern":"^([0-9a-fA-F]{2}){1,32}$"}\
,"security":{"enum":["open","wpa-psk","sae","wpa-eap"]},"password":{"type":"object","additionalProperties":false,"proper\
ties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","mi\
nItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"hidden":{"type":"boolean"},"mode":{"enum\
":["station","ap"]},"band":{"enum":["2.4GHz","5GHz"]},"channel":{"type":"integer","minimum":1,"maximum":177},"bssid":{"t\
ype":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}}}')}function Ae(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)
if(!q.call(Rt().properties,i)){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===
null?e=[t]:e.push(t),r++}if(s.ssid!==void 0){let i=s.ssid;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+
"/ssid",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/ssid",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}if(s.ssidHex!==void 0){let i=s.ssidHex;if(typeof i=="string"){if(!ke.test(i)){const t={instancePath:n+
"/ssidHex",keyword:"pattern",params:{pattern:"^([0-9a-fA-F]{2}){1,32}$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+
"/ssidHex",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.security!==void 0){let i=s.security;if(!(i==="open"||i==="\
wpa-psk"||i==="sae"||i==="wpa-eap")){const t={instancePath:n+"/security",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.
password!==void 0){let i=s.password;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(!(t==="file"||t==="\
credential"||t==="command"||t==="value")){const l={instancePath:n+"/password",keyword:"additionalProperties",params:{additionalProperty:t}};
e===null?e=[l]:e.push(l),r++}if(i.file!==void 0){let t=i.file;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+
"/password/file",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/password/file",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.credential;if(typeof t=="string"){if(t.length<1){
const l={instancePath:n+"/password/credential",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+
"/password/credential",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.command!==void 0){let t=i.command;if(Array.isArray(
t)){if(t.length<1){const u={instancePath:n+"/password/command",keyword:"minItems"};e===null?e=[u]:e.push(u),r++}const l=t.
length;for(let u=0;u<l;u++)if(typeof t[u]!="string"){const p={instancePath:n+"/password/command/"+u,keyword:"type"};e===
null?e=[p]:e.push(p),r++}}else{const l={instancePath:n+"/password/command",keyword:"type"};e===null?e=[l]:e.push(l),r++}}
if(i.value!==void 0){let t=i.value;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/password/value",keyword:"\
minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/password/value",keyword:"type"};e===null?e=[l]:
e.push(l),r++}}}else{const t={instancePath:n+"/password",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.hidden!==void 0&&
typeof s.hidden!="boolean"){const i={instancePath:n+"/hidden",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.mode!==void 0){
let i=s.mode;if(!(i==="station"||i==="ap")){const t={instancePath:n+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}
if(s.band!==void 0){let i=s.band;if(!(i==="2.4GHz"||i==="5GHz")){const t={instancePath:n+"/band",keyword:"enum"};e===null?
e=[t]:e.push(t),r++}}if(s.channel!==void 0){let i=s.channel;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={
instancePath:n+"/channel",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>177||isNaN(
i)){const t={instancePath:n+"/channel",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:n+
"/channel",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.bssid!==void 0){let i=s.bssid;if(typeof i=="string"){if(!L.
test(i)){const t={instancePath:n+"/bssid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9\
A-Fa-f]{2}){5})$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/bssid",keyword:"type"};e===null?e=[t]:e.
push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ae.errors=e,r===0}let Ht;
function Bt(){return Ht??=JSON.parse('{"type":"object","additionalProperties":false,"required":["eap","identity"],"prope\
rties":{"eap":{"enum":["tls","peap","ttls"]},"identity":{"type":"string","minLength":1},"anonymousIdentity":{"type":"str\
ing","minLength":1},"password":{"type":"object","additionalProperties":false,"properties":{"file":{"type":"string","minL\
ength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}}\
,"value":{"type":"string","minLength":1}}},"phase2":{"enum":["mschapv2","gtc","md5","pap","chap","mschap"]},"caCertifica\
te":{"type":"object","additionalProperties":false,"properties":{"file":{"type":"string","minLength":1},"credential":{"ty\
pe":"string","minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","\
minLength":1}}},"systemCaCertificates":{"type":"boolean"},"domains":{"type":"array","minItems":1,"items":{"type":"string\
","minLength":1}},"clientCertificate":{"type":"object","additionalProperties":false,"properties":{"file":{"type":"string\
","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"st\
ring"}},"value":{"type":"string","minLength":1}}},"privateKey":{"type":"object","additionalProperties":false,"properties\
":{"file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minIte\
ms":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"privateKeyPassword":{"type":"object","additi\
onalProperties":false,"properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},\
"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}}}}')}function Fe(s,{
instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(
s)){if(s.eap===void 0){const i={instancePath:n,keyword:"required",params:{missingProperty:"eap"}};e===null?e=[i]:e.push(
i),r++}if(s.identity===void 0){const i={instancePath:n,keyword:"required",params:{missingProperty:"identity"}};e===null?
e=[i]:e.push(i),r++}for(const i in s)if(!q.call(Bt().properties,i)){const t={instancePath:n,keyword:"additionalPropertie\
s",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.eap!==void 0){let i=s.eap;if(!(i==="tls"||i==="peap"||
i==="ttls")){const t={instancePath:n+"/eap",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.identity!==void 0){let i=s.
identity;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+"/identity",keyword:"minLength"};e===null?e=[t]:e.
push(t),r++}}else{const t={instancePath:n+"/identity",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.anonymousIdentity!==
void 0){let i=s.anonymousIdentity;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+"/anonymousIdentity",keyword:"\
minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/anonymousIdentity",keyword:"type"};e===null?e=[
t]:e.push(t),r++}}if(s.password!==void 0){let i=s.password;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)
if(!(t==="file"||t==="credential"||t==="command"||t==="value")){const l={instancePath:n+"/password",keyword:"additionalP\
roperties",params:{additionalProperty:t}};e===null?e=[l]:e.push(l),r++}if(i.file!==void 0){let t=i.file;if(typeof t=="st\
ring"){if(t.length<1){const l={instancePath:n+"/password/file",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={
instancePath:n+"/password/file",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.credential;
if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/password/credential",keyword:"minLength"};e===null?e=[l]:
e.push(l),r++}}else{const l={instancePath:n+"/password/credential",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.command!==
void 0){let t=i.command;if(Array.isArray(t)){if(t.length<1){const u={instancePath:n+"/password/command",keyword:"minItem\
s"};e===null?e=[u]:e.push(u),r++}const l=t.length;for(let u=0;u<l;u++)if(typeof t[u]!="string"){const p={instancePath:n+
"/password/command/"+u,keyword:"type"};e===null?e=[p]:e.push(p),r++}}else{const l={instancePath:n+"/password/command",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}if(i.value!==void 0){let t=i.value;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+
"/password/value",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/password/value",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n+"/password",keyword:"type"};e===null?e=[t]:e.push(t),
r++}}if(s.phase2!==void 0){let i=s.phase2;if(!(i==="mschapv2"||i==="gtc"||i==="md5"||i==="pap"||i==="chap"||i==="mschap")){
const t={instancePath:n+"/phase2",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.caCertificate!==void 0){let i=s.caCertificate;
if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(!(t==="file"||t==="credential"||t==="command"||t==="val\
ue")){const l={instancePath:n+"/caCertificate",keyword:"additionalProperties",params:{additionalProperty:t}};e===null?e=
[l]:e.push(l),r++}if(i.file!==void 0){let t=i.file;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/caCer\
tificate/file",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/caCertificate/file",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.credential;if(typeof t=="string"){if(t.length<1){
const l={instancePath:n+"/caCertificate/credential",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+
"/caCertificate/credential",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.command!==void 0){let t=i.command;if(Array.
isArray(t)){if(t.length<1){const u={instancePath:n+"/caCertificate/command",keyword:"minItems"};e===null?e=[u]:e.push(u),
r++}const l=t.length;for(let u=0;u<l;u++)if(typeof t[u]!="string"){const p={instancePath:n+"/caCertificate/command/"+u,keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}else{const l={instancePath:n+"/caCertificate/command",keyword:"type"};e===null?e=[l]:
e.push(l),r++}}if(i.value!==void 0){let t=i.value;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/caCert\
ificate/value",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/caCertificate/value",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n+"/caCertificate",keyword:"type"};e===null?e=[t]:e.push(
t),r++}}if(s.systemCaCertificates!==void 0&&typeof s.systemCaCertificates!="boolean"){const i={instancePath:n+"/systemCa\
Certificates",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.domains!==void 0){let i=s.domains;if(Array.isArray(i)){if(i.
length<1){const l={instancePath:n+"/domains",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<
t;l++){let u=i[l];if(typeof u=="string"){if(u.length<1){const p={instancePath:n+"/domains/"+l,keyword:"minLength"};e===null?
e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/domains/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={
instancePath:n+"/domains",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.clientCertificate!==void 0){let i=s.clientCertificate;
if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(!(t==="file"||t==="credential"||t==="command"||t==="val\
ue")){const l={instancePath:n+"/clientCertificate",keyword:"additionalProperties",params:{additionalProperty:t}};e===null?
e=[l]:e.push(l),r++}if(i.file!==void 0){let t=i.file;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/cli\
entCertificate/file",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/clientCertificate\
/file",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.credential;if(typeof t=="string"){
if(t.length<1){const l={instancePath:n+"/clientCertificate/credential",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:n+"/clientCertificate/credential",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.command!==void 0){
let t=i.command;if(Array.isArray(t)){if(t.length<1){const u={instancePath:n+"/clientCertificate/command",keyword:"minIte\
ms"};e===null?e=[u]:e.push(u),r++}const l=t.length;for(let u=0;u<l;u++)if(typeof t[u]!="string"){const p={instancePath:n+
"/clientCertificate/command/"+u,keyword:"type"};e===null?e=[p]:e.push(p),r++}}else{const l={instancePath:n+"/clientCerti\
ficate/command",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.value!==void 0){let t=i.value;if(typeof t=="string"){
if(t.length<1){const l={instancePath:n+"/clientCertificate/value",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:n+"/clientCertificate/value",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n+
"/clientCertificate",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.privateKey!==void 0){let i=s.privateKey;if(i&&typeof i==
"object"&&!Array.isArray(i)){for(const t in i)if(!(t==="file"||t==="credential"||t==="command"||t==="value")){const l={instancePath:n+
"/privateKey",keyword:"additionalProperties",params:{additionalProperty:t}};e===null?e=[l]:e.push(l),r++}if(i.file!==void 0){
let t=i.file;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/privateKey/file",keyword:"minLength"};e===null?
e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/privateKey/file",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.
credential!==void 0){let t=i.credential;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/privateKey/crede\
ntial",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/privateKey/credential",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}if(i.command!==void 0){let t=i.command;if(Array.isArray(t)){if(t.length<1){const u={
instancePath:n+"/privateKey/command",keyword:"minItems"};e===null?e=[u]:e.push(u),r++}const l=t.length;for(let u=0;u<l;u++)
if(typeof t[u]!="string"){const p={instancePath:n+"/privateKey/command/"+u,keyword:"type"};e===null?e=[p]:e.push(p),r++}}else{
const l={instancePath:n+"/privateKey/command",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.value!==void 0){let t=i.
value;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/privateKey/value",keyword:"minLength"};e===null?e=
[l]:e.push(l),r++}}else{const l={instancePath:n+"/privateKey/value",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{
const t={instancePath:n+"/privateKey",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.privateKeyPassword!==void 0){let i=s.
privateKeyPassword;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(!(t==="file"||t==="credential"||t===
"command"||t==="value")){const l={instancePath:n+"/privateKeyPassword",keyword:"additionalProperties",params:{additionalProperty:t}};
e===null?e=[l]:e.push(l),r++}if(i.file!==void 0){let t=i.file;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+
"/privateKeyPassword/file",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/privateKeyP\
assword/file",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.credential;if(typeof t=="s\
tring"){if(t.length<1){const l={instancePath:n+"/privateKeyPassword/credential",keyword:"minLength"};e===null?e=[l]:e.push(
l),r++}}else{const l={instancePath:n+"/privateKeyPassword/credential",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.
command!==void 0){let t=i.command;if(Array.isArray(t)){if(t.length<1){const u={instancePath:n+"/privateKeyPassword/comma\
nd",keyword:"minItems"};e===null?e=[u]:e.push(u),r++}const l=t.length;for(let u=0;u<l;u++)if(typeof t[u]!="string"){const p={
instancePath:n+"/privateKeyPassword/command/"+u,keyword:"type"};e===null?e=[p]:e.push(p),r++}}else{const l={instancePath:n+
"/privateKeyPassword/command",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.value!==void 0){let t=i.value;if(typeof t==
"string"){if(t.length<1){const l={instancePath:n+"/privateKeyPassword/value",keyword:"minLength"};e===null?e=[l]:e.push(
l),r++}}else{const l={instancePath:n+"/privateKeyPassword/value",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={
instancePath:n+"/privateKeyPassword",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return Fe.errors=e,r===0}let Gt;function So(){return Gt??=JSON.parse('{"type":"objec\
t","additionalProperties":false,"required":["zone"],"properties":{"zone":{"type":"string","minLength":1}}}')}function Pe(s,{
instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(
s)){if(s.zone===void 0){const i={instancePath:n,keyword:"required",params:{missingProperty:"zone"}};e===null?e=[i]:e.push(
i),r++}for(const i in s)if(i!=="zone"){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(s.zone!==void 0){let i=s.zone;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+
"/zone",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/zone",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Pe.errors=e,r===0}
let zt;function _o(){return zt??=JSON.parse('{"type":"array","items":{"anyOf":[{"type":"string"},{"type":"object","addit\
ionalProperties":false,"required":["address"],"properties":{"address":{"type":"string"},"peer":{"type":"string"},"label"\
:{"type":"string"},"scope":{"enum":["global","site","link","host"]},"prefixRoute":{"type":"boolean"},"dad":{"type":"bool\
ean"},"preferredLifetime":{"enum":["forever","0s"]}}}]}}')}function De(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(Array.isArray(s)){const t=s.length;for(let l=0;l<t;l++){let u=s[l];const p=r;let y=!1;
const c=r;if(typeof u!="string"){const h={instancePath:n+"/"+l,keyword:"type"};e===null?e=[h]:e.push(h),r++}var i=c===r;
if(y=y||i,!y){const h=r;if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.address===void 0){const f={instancePath:n+"/"+
l,keyword:"required",params:{missingProperty:"address"}};e===null?e=[f]:e.push(f),r++}for(const f in u)if(!(f==="address"||
f==="peer"||f==="label"||f==="scope"||f==="prefixRoute"||f==="dad"||f==="preferredLifetime")){const m={instancePath:n+"/"+
l,keyword:"additionalProperties",params:{additionalProperty:f}};e===null?e=[m]:e.push(m),r++}if(u.address!==void 0&&typeof u.
address!="string"){const f={instancePath:n+"/"+l+"/address",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(u.peer!==void 0&&
typeof u.peer!="string"){const f={instancePath:n+"/"+l+"/peer",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(u.label!==
void 0&&typeof u.label!="string"){const f={instancePath:n+"/"+l+"/label",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(u.
scope!==void 0){let f=u.scope;if(!(f==="global"||f==="site"||f==="link"||f==="host")){const m={instancePath:n+"/"+l+"/sc\
ope",keyword:"enum"};e===null?e=[m]:e.push(m),r++}}if(u.prefixRoute!==void 0&&typeof u.prefixRoute!="boolean"){const f={
instancePath:n+"/"+l+"/prefixRoute",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(u.dad!==void 0&&typeof u.dad!="boole\
an"){const f={instancePath:n+"/"+l+"/dad",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(u.preferredLifetime!==void 0){
let f=u.preferredLifetime;if(!(f==="forever"||f==="0s")){const m={instancePath:n+"/"+l+"/preferredLifetime",keyword:"enu\
m"};e===null?e=[m]:e.push(m),r++}}}else{const f={instancePath:n+"/"+l,keyword:"type"};e===null?e=[f]:e.push(f),r++}var i=h===
r;y=y||i}if(y)r=p,e!==null&&(p?e.length=p:e=null);else{const h={instancePath:n+"/"+l,keyword:"anyOf",params:{}};e===null?
e=[h]:e.push(h),r++}}}else{const t={instancePath:n,keyword:"type"};e===null?e=[t]:e.push(t),r++}return De.errors=e,r===0}
let Wt;function Xt(){return Wt??=JSON.parse('{"anyOf":[{"type":"boolean"},{"type":"object","additionalProperties":false,\
"properties":{"routeMetric":{"type":"integer","minimum":0,"maximum":4294967295},"neverDefault":{"type":"boolean"},"useDn\
s":{"type":"boolean"},"optional":{"type":"boolean"},"routeTable":{"anyOf":[{"type":"integer","minimum":1,"maximum":42949\
67295},{"enum":["main","local","default"]}]},"useRoutes":{"type":"boolean"},"useMtu":{"type":"boolean"},"useHostname":{"\
type":"boolean"},"clientId":{"anyOf":[{"enum":["mac","duid","none"]},{"type":"string","pattern":"^[0-9A-Fa-f]{2}(:[0-9A-\
Fa-f]{2}){1,127}$"}]},"hostname":{"anyOf":[{"type":"string"},{"type":"boolean"}]},"mudUrl":{"type":"string","minLength":\
1},"vendorClass":{"type":"string","minLength":1},"requestBroadcast":{"type":"boolean"},"dad":{"type":"boolean"},"timeout\
":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}]}')}const $e=new RegExp("^[0-9A-Fa-f]{2}(:[0-9\
A-Fa-f]{2}){1,127}$","u");function qe(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;const i=r;let t=!1;const l=r;if(typeof s!="boolean"){const h={instancePath:n,keyword:"type"};e===null?e=[h]:e.push(h),
r++}var u=l===r;if(t=t||u,!t){const h=r;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const f in s)if(!q.call(Xt().anyOf[1].
properties,f)){const m={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:f}};e===null?e=[m]:e.push(
m),r++}if(s.routeMetric!==void 0){let f=s.routeMetric;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const m={
instancePath:n+"/routeMetric",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||
isNaN(f)){const m={instancePath:n+"/routeMetric",keyword:"maximum"};e===null?e=[m]:e.push(m),r++}if(f<0||isNaN(f)){const m={
instancePath:n+"/routeMetric",keyword:"minimum"};e===null?e=[m]:e.push(m),r++}}}if(s.neverDefault!==void 0&&typeof s.neverDefault!=
"boolean"){const f={instancePath:n+"/neverDefault",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(s.useDns!==void 0&&typeof s.
useDns!="boolean"){const f={instancePath:n+"/useDns",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(s.optional!==void 0&&
typeof s.optional!="boolean"){const f={instancePath:n+"/optional",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(s.routeTable!==
void 0){let f=s.routeTable;const m=r;let o=!1;const a=r;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const k={
instancePath:n+"/routeTable",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||
isNaN(f)){const k={instancePath:n+"/routeTable",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(f<1||isNaN(f)){const k={
instancePath:n+"/routeTable",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}var p=a===r;if(o=o||p,!o){const k=r;if(!(f===
"main"||f==="local"||f==="default")){const x={instancePath:n+"/routeTable",keyword:"enum"};e===null?e=[x]:e.push(x),r++}
var p=k===r;o=o||p}if(o)r=m,e!==null&&(m?e.length=m:e=null);else{const k={instancePath:n+"/routeTable",keyword:"anyOf",params:{}};
e===null?e=[k]:e.push(k),r++}}if(s.useRoutes!==void 0&&typeof s.useRoutes!="boolean"){const f={instancePath:n+"/useRoute\
s",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(s.useMtu!==void 0&&typeof s.useMtu!="boolean"){const f={instancePath:n+
"/useMtu",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(s.useHostname!==void 0&&typeof s.useHostname!="boolean"){const f={
instancePath:n+"/useHostname",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(s.clientId!==void 0){let f=s.clientId;const m=r;
let o=!1;const a=r;if(!(f==="mac"||f==="duid"||f==="none")){const k={instancePath:n+"/clientId",keyword:"enum"};e===null?
e=[k]:e.push(k),r++}var y=a===r;if(o=o||y,!o){const k=r;if(typeof f=="string"){if(!$e.test(f)){const x={instancePath:n+"\
/clientId",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"}};e===null?e=[x]:e.push(x),r++}}else{
const x={instancePath:n+"/clientId",keyword:"type"};e===null?e=[x]:e.push(x),r++}var y=k===r;o=o||y}if(o)r=m,e!==null&&(m?
e.length=m:e=null);else{const k={instancePath:n+"/clientId",keyword:"anyOf",params:{}};e===null?e=[k]:e.push(k),r++}}if(s.
hostname!==void 0){let f=s.hostname;const m=r;let o=!1;const a=r;if(typeof f!="string"){const k={instancePath:n+"/hostna\
me",keyword:"type"};e===null?e=[k]:e.push(k),r++}var c=a===r;if(o=o||c,!o){const k=r;if(typeof f!="boolean"){const x={instancePath:n+
"/hostname",keyword:"type"};e===null?e=[x]:e.push(x),r++}var c=k===r;o=o||c}if(o)r=m,e!==null&&(m?e.length=m:e=null);else{
const k={instancePath:n+"/hostname",keyword:"anyOf",params:{}};e===null?e=[k]:e.push(k),r++}}if(s.mudUrl!==void 0){let f=s.
mudUrl;if(typeof f=="string"){if(f.length<1){const m={instancePath:n+"/mudUrl",keyword:"minLength"};e===null?e=[m]:e.push(
m),r++}}else{const m={instancePath:n+"/mudUrl",keyword:"type"};e===null?e=[m]:e.push(m),r++}}if(s.vendorClass!==void 0){
let f=s.vendorClass;if(typeof f=="string"){if(f.length<1){const m={instancePath:n+"/vendorClass",keyword:"minLength"};e===
null?e=[m]:e.push(m),r++}}else{const m={instancePath:n+"/vendorClass",keyword:"type"};e===null?e=[m]:e.push(m),r++}}if(s.
requestBroadcast!==void 0&&typeof s.requestBroadcast!="boolean"){const f={instancePath:n+"/requestBroadcast",keyword:"ty\
pe"};e===null?e=[f]:e.push(f),r++}if(s.dad!==void 0&&typeof s.dad!="boolean"){const f={instancePath:n+"/dad",keyword:"ty\
pe"};e===null?e=[f]:e.push(f),r++}if(s.timeout!==void 0){let f=s.timeout;if(typeof f=="string"){if(!A.test(f)){const m={
instancePath:n+"/timeout",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[m]:e.push(
m),r++}}else{const m={instancePath:n+"/timeout",keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{const f={instancePath:n,
keyword:"type"};e===null?e=[f]:e.push(f),r++}var u=h===r;t=t||u}if(t)r=i,e!==null&&(i?e.length=i:e=null);else{const h={instancePath:n,
keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),r++}return qe.errors=e,r===0}let Zt;function Yt(){return Zt??=JSON.parse(
'{"anyOf":[{"type":"boolean"},{"type":"object","additionalProperties":false,"properties":{"routeMetric":{"type":"integer\
","minimum":0,"maximum":4294967295},"neverDefault":{"type":"boolean"},"useDns":{"type":"boolean"},"optional":{"type":"bo\
olean"},"address":{"type":"boolean"},"prefixDelegation":{"anyOf":[{"type":"boolean"},{"type":"integer","minimum":1,"maxi\
mum":64}]},"duid":{"type":"string","pattern":"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"},"hostname":{"anyOf":[{"type":"s\
tring"},{"type":"boolean"}]},"mudUrl":{"type":"string","minLength":1},"timeout":{"type":"string","pattern":"^[0-9]+(\\\\.[\
0-9]+)?(us|ms|s|min|m|h)$"}}}]}')}function je(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;const i=r;let t=!1;const l=r;if(typeof s!="boolean"){const c={instancePath:n,keyword:"type"};e===null?e=[c]:e.push(c),
r++}var u=l===r;if(t=t||u,!t){const c=r;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const d in s)if(!q.call(Yt().anyOf[1].
properties,d)){const f={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:d}};e===null?e=[f]:e.push(
f),r++}if(s.routeMetric!==void 0){let d=s.routeMetric;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const f={
instancePath:n+"/routeMetric",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(typeof d=="number"&&isFinite(d)){if(d>4294967295||
isNaN(d)){const f={instancePath:n+"/routeMetric",keyword:"maximum"};e===null?e=[f]:e.push(f),r++}if(d<0||isNaN(d)){const f={
instancePath:n+"/routeMetric",keyword:"minimum"};e===null?e=[f]:e.push(f),r++}}}if(s.neverDefault!==void 0&&typeof s.neverDefault!=
"boolean"){const d={instancePath:n+"/neverDefault",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(s.useDns!==void 0&&typeof s.
useDns!="boolean"){const d={instancePath:n+"/useDns",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(s.optional!==void 0&&
typeof s.optional!="boolean"){const d={instancePath:n+"/optional",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(s.address!==
void 0&&typeof s.address!="boolean"){const d={instancePath:n+"/address",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(s.
prefixDelegation!==void 0){let d=s.prefixDelegation;const f=r;let m=!1;const o=r;if(typeof d!="boolean"){const a={instancePath:n+
"/prefixDelegation",keyword:"type"};e===null?e=[a]:e.push(a),r++}var p=o===r;if(m=m||p,!m){const a=r;if(!(typeof d=="num\
ber"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const g={instancePath:n+"/prefixDelegation",keyword:"type"};e===null?e=[g]:e.push(
g),r++}if(typeof d=="number"&&isFinite(d)){if(d>64||isNaN(d)){const g={instancePath:n+"/prefixDelegation",keyword:"maxim\
um"};e===null?e=[g]:e.push(g),r++}if(d<1||isNaN(d)){const g={instancePath:n+"/prefixDelegation",keyword:"minimum"};e===null?
e=[g]:e.push(g),r++}}var p=a===r;m=m||p}if(m)r=f,e!==null&&(f?e.length=f:e=null);else{const a={instancePath:n+"/prefixDe\
legation",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),r++}}if(s.duid!==void 0){let d=s.duid;if(typeof d=="string"){
if(!$e.test(d)){const f={instancePath:n+"/duid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,12\
7}$"}};e===null?e=[f]:e.push(f),r++}}else{const f={instancePath:n+"/duid",keyword:"type"};e===null?e=[f]:e.push(f),r++}}
if(s.hostname!==void 0){let d=s.hostname;const f=r;let m=!1;const o=r;if(typeof d!="string"){const a={instancePath:n+"/h\
ostname",keyword:"type"};e===null?e=[a]:e.push(a),r++}var y=o===r;if(m=m||y,!m){const a=r;if(typeof d!="boolean"){const g={
instancePath:n+"/hostname",keyword:"type"};e===null?e=[g]:e.push(g),r++}var y=a===r;m=m||y}if(m)r=f,e!==null&&(f?e.length=
f:e=null);else{const a={instancePath:n+"/hostname",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),r++}}if(s.mudUrl!==
void 0){let d=s.mudUrl;if(typeof d=="string"){if(d.length<1){const f={instancePath:n+"/mudUrl",keyword:"minLength"};e===
null?e=[f]:e.push(f),r++}}else{const f={instancePath:n+"/mudUrl",keyword:"type"};e===null?e=[f]:e.push(f),r++}}if(s.timeout!==
void 0){let d=s.timeout;if(typeof d=="string"){if(!A.test(d)){const f={instancePath:n+"/timeout",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[f]:e.push(f),r++}}else{const f={instancePath:n+"/timeout",
keyword:"type"};e===null?e=[f]:e.push(f),r++}}}else{const d={instancePath:n,keyword:"type"};e===null?e=[d]:e.push(d),r++}
var u=c===r;t=t||u}if(t)r=i,e!==null&&(i?e.length=i:e=null);else{const c={instancePath:n,keyword:"anyOf",params:{}};e===
null?e=[c]:e.push(c),r++}return je.errors=e,r===0}let en;function Co(){return en??=JSON.parse('{"anyOf":[{"type":"boolea\
n"},{"type":"object","additionalProperties":false,"properties":{"routeMetric":{"type":"integer","minimum":0,"maximum":42\
94967295},"neverDefault":{"type":"boolean"},"useDns":{"type":"boolean"},"optional":{"type":"boolean"},"privacy":{"type":\
"boolean"},"stableAddress":{"enum":["eui64","stable-privacy"]},"token":{"type":"string"}}}]}')}function Ie(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;const i=r;let t=!1;const l=r;if(typeof s!="boolean"){
const p={instancePath:n,keyword:"type"};e===null?e=[p]:e.push(p),r++}var u=l===r;if(t=t||u,!t){const p=r;if(s&&typeof s==
"object"&&!Array.isArray(s)){for(const c in s)if(!(c==="routeMetric"||c==="neverDefault"||c==="useDns"||c==="optional"||
c==="privacy"||c==="stableAddress"||c==="token")){const h={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:c}};
e===null?e=[h]:e.push(h),r++}if(s.routeMetric!==void 0){let c=s.routeMetric;if(!(typeof c=="number"&&!(c%1)&&!isNaN(c)&&
isFinite(c))){const h={instancePath:n+"/routeMetric",keyword:"type"};e===null?e=[h]:e.push(h),r++}if(typeof c=="number"&&
isFinite(c)){if(c>4294967295||isNaN(c)){const h={instancePath:n+"/routeMetric",keyword:"maximum"};e===null?e=[h]:e.push(
h),r++}if(c<0||isNaN(c)){const h={instancePath:n+"/routeMetric",keyword:"minimum"};e===null?e=[h]:e.push(h),r++}}}if(s.neverDefault!==
void 0&&typeof s.neverDefault!="boolean"){const c={instancePath:n+"/neverDefault",keyword:"type"};e===null?e=[c]:e.push(
c),r++}if(s.useDns!==void 0&&typeof s.useDns!="boolean"){const c={instancePath:n+"/useDns",keyword:"type"};e===null?e=[c]:
e.push(c),r++}if(s.optional!==void 0&&typeof s.optional!="boolean"){const c={instancePath:n+"/optional",keyword:"type"};
e===null?e=[c]:e.push(c),r++}if(s.privacy!==void 0&&typeof s.privacy!="boolean"){const c={instancePath:n+"/privacy",keyword:"\
type"};e===null?e=[c]:e.push(c),r++}if(s.stableAddress!==void 0){let c=s.stableAddress;if(!(c==="eui64"||c==="stable-pri\
vacy")){const h={instancePath:n+"/stableAddress",keyword:"enum"};e===null?e=[h]:e.push(h),r++}}if(s.token!==void 0&&typeof s.
token!="string"){const c={instancePath:n+"/token",keyword:"type"};e===null?e=[c]:e.push(c),r++}}else{const c={instancePath:n,
keyword:"type"};e===null?e=[c]:e.push(c),r++}var u=p===r;t=t||u}if(t)r=i,e!==null&&(i?e.length=i:e=null);else{const p={instancePath:n,
keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),r++}return Ie.errors=e,r===0}let rn;function Vo(){return rn??=JSON.parse(
'{"type":"object","additionalProperties":false,"properties":{"from":{"type":"string"},"subnet":{"type":"integer","minimu\
m":0,"maximum":2147483647}}}')}function Le(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!(i==="from"||i==="subnet")){const t={instancePath:n,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.from!==void 0&&typeof s.
from!="string"){const i={instancePath:n+"/from",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.subnet!==void 0){let i=s.
subnet;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/subnet",keyword:"type"};e===null?
e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const t={instancePath:n+"/subnet",keyword:"\
maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/subnet",keyword:"minimum"};e===null?e=
[t]:e.push(t),r++}}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Le.errors=e,r===0}
let tn;function nn(){return tn??=JSON.parse('{"type":"array","items":{"type":"object","additionalProperties":false,"requ\
ired":["to"],"properties":{"to":{"type":"string"},"via":{"type":"string"},"dev":{"type":"string"},"src":{"type":"string"\
},"metric":{"type":"integer","minimum":0,"maximum":4294967295},"table":{"anyOf":[{"type":"integer","minimum":1,"maximum"\
:4294967295},{"enum":["main","local","default"]}]},"type":{"enum":["unicast","local","broadcast","anycast","multicast","\
blackhole","unreachable","prohibit","throw"]},"scope":{"enum":["global","site","link","host"]},"onlink":{"type":"boolean\
"},"family":{"enum":["ipv4","ipv6"]},"preference":{"enum":["low","medium","high"]},"nexthops":{"type":"array","minItems"\
:1,"items":{"type":"object","additionalProperties":false,"properties":{"via":{"type":"string"},"dev":{"type":"string"},"\
weight":{"type":"integer","minimum":1,"maximum":256},"onlink":{"type":"boolean"}}}},"nhid":{"type":"integer","minimum":1\
,"maximum":4294967295},"mtu":{"type":"integer","minimum":0,"maximum":65520},"advmss":{"type":"integer","minimum":0,"maxi\
mum":65495},"hoplimit":{"type":"integer","minimum":0,"maximum":255},"window":{"type":"integer","minimum":0,"maximum":429\
4967295},"rtt":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"rttvar":{"type":"string","pattern":"\
^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"rtoMin":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"ss\
thresh":{"type":"integer","minimum":0,"maximum":4294967295},"cwnd":{"type":"integer","minimum":0,"maximum":4294967295},"\
initcwnd":{"type":"integer","minimum":0,"maximum":4294967295},"initrwnd":{"type":"integer","minimum":0,"maximum":4294967\
295},"reordering":{"type":"integer","minimum":0,"maximum":4294967295},"ecn":{"type":"boolean"},"quickack":{"type":"boole\
an"},"congctl":{"type":"string"},"fastopenNoCookie":{"type":"boolean"},"lock":{"type":"array","items":{"enum":["mtu","ad\
vmss","hoplimit","window","rtt","rttvar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickack",\
"congctl","fastopenNoCookie"]}}}}}')}function Me(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(Array.isArray(s)){const t=s.length;for(let l=0;l<t;l++){let u=s[l];if(u&&typeof u=="object"&&!Array.isArray(
u)){if(u.to===void 0){const p={instancePath:n+"/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[p]:e.push(
p),r++}for(const p in u)if(!q.call(nn().items.properties,p)){const y={instancePath:n+"/"+l,keyword:"additionalProperties",
params:{additionalProperty:p}};e===null?e=[y]:e.push(y),r++}if(u.to!==void 0&&typeof u.to!="string"){const p={instancePath:n+
"/"+l+"/to",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.via!==void 0&&typeof u.via!="string"){const p={instancePath:n+
"/"+l+"/via",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.dev!==void 0&&typeof u.dev!="string"){const p={instancePath:n+
"/"+l+"/dev",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.src!==void 0&&typeof u.src!="string"){const p={instancePath:n+
"/"+l+"/src",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.metric!==void 0){let p=u.metric;if(!(typeof p=="number"&&
!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/metric",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p==
"number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={instancePath:n+"/"+l+"/metric",keyword:"maximum"};e===null?e=
[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/"+l+"/metric",keyword:"minimum"};e===null?e=[y]:e.push(y),
r++}}}if(u.table!==void 0){let p=u.table;const y=r;let c=!1;const h=r;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(
p))){const d={instancePath:n+"/"+l+"/table",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof p=="number"&&isFinite(
p)){if(p>4294967295||isNaN(p)){const d={instancePath:n+"/"+l+"/table",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}if(p<
1||isNaN(p)){const d={instancePath:n+"/"+l+"/table",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}var i=h===r;if(c=c||
i,!c){const d=r;if(!(p==="main"||p==="local"||p==="default")){const m={instancePath:n+"/"+l+"/table",keyword:"enum"};e===
null?e=[m]:e.push(m),r++}var i=d===r;c=c||i}if(c)r=y,e!==null&&(y?e.length=y:e=null);else{const d={instancePath:n+"/"+l+
"/table",keyword:"anyOf",params:{}};e===null?e=[d]:e.push(d),r++}}if(u.type!==void 0){let p=u.type;if(!(p==="unicast"||p===
"local"||p==="broadcast"||p==="anycast"||p==="multicast"||p==="blackhole"||p==="unreachable"||p==="prohibit"||p==="throw")){
const y={instancePath:n+"/"+l+"/type",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(u.scope!==void 0){let p=u.scope;if(!(p===
"global"||p==="site"||p==="link"||p==="host")){const y={instancePath:n+"/"+l+"/scope",keyword:"enum"};e===null?e=[y]:e.push(
y),r++}}if(u.onlink!==void 0&&typeof u.onlink!="boolean"){const p={instancePath:n+"/"+l+"/onlink",keyword:"type"};e===null?
e=[p]:e.push(p),r++}if(u.family!==void 0){let p=u.family;if(!(p==="ipv4"||p==="ipv6")){const y={instancePath:n+"/"+l+"/f\
amily",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(u.preference!==void 0){let p=u.preference;if(!(p==="low"||p==="m\
edium"||p==="high")){const y={instancePath:n+"/"+l+"/preference",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(u.nexthops!==
void 0){let p=u.nexthops;if(Array.isArray(p)){if(p.length<1){const c={instancePath:n+"/"+l+"/nexthops",keyword:"minItems"};
e===null?e=[c]:e.push(c),r++}const y=p.length;for(let c=0;c<y;c++){let h=p[c];if(h&&typeof h=="object"&&!Array.isArray(h)){
for(const d in h)if(!(d==="via"||d==="dev"||d==="weight"||d==="onlink")){const f={instancePath:n+"/"+l+"/nexthops/"+c,keyword:"\
additionalProperties",params:{additionalProperty:d}};e===null?e=[f]:e.push(f),r++}if(h.via!==void 0&&typeof h.via!="stri\
ng"){const d={instancePath:n+"/"+l+"/nexthops/"+c+"/via",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(h.dev!==void 0&&
typeof h.dev!="string"){const d={instancePath:n+"/"+l+"/nexthops/"+c+"/dev",keyword:"type"};e===null?e=[d]:e.push(d),r++}
if(h.weight!==void 0){let d=h.weight;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const f={instancePath:n+"\
/"+l+"/nexthops/"+c+"/weight",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(typeof d=="number"&&isFinite(d)){if(d>256||
isNaN(d)){const f={instancePath:n+"/"+l+"/nexthops/"+c+"/weight",keyword:"maximum"};e===null?e=[f]:e.push(f),r++}if(d<1||
isNaN(d)){const f={instancePath:n+"/"+l+"/nexthops/"+c+"/weight",keyword:"minimum"};e===null?e=[f]:e.push(f),r++}}}if(h.
onlink!==void 0&&typeof h.onlink!="boolean"){const d={instancePath:n+"/"+l+"/nexthops/"+c+"/onlink",keyword:"type"};e===
null?e=[d]:e.push(d),r++}}else{const d={instancePath:n+"/"+l+"/nexthops/"+c,keyword:"type"};e===null?e=[d]:e.push(d),r++}}}else{
const y={instancePath:n+"/"+l+"/nexthops",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(u.nhid!==void 0){let p=u.nhid;
if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/nhid",keyword:"type"};e===null?
e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={instancePath:n+"/"+l+"/nhid",
keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<1||isNaN(p)){const y={instancePath:n+"/"+l+"/nhid",keyword:"minimum"};
e===null?e=[y]:e.push(y),r++}}}if(u.mtu!==void 0){let p=u.mtu;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){
const y={instancePath:n+"/"+l+"/mtu",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>
65520||isNaN(p)){const y={instancePath:n+"/"+l+"/mtu",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){
const y={instancePath:n+"/"+l+"/mtu",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.advmss!==void 0){let p=u.advmss;
if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/advmss",keyword:"type"};e===null?
e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>65495||isNaN(p)){const y={instancePath:n+"/"+l+"/advmss",keyword:"\
maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/"+l+"/advmss",keyword:"minimum"};e===
null?e=[y]:e.push(y),r++}}}if(u.hoplimit!==void 0){let p=u.hoplimit;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(
p))){const y={instancePath:n+"/"+l+"/hoplimit",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(
p)){if(p>255||isNaN(p)){const y={instancePath:n+"/"+l+"/hoplimit",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||
isNaN(p)){const y={instancePath:n+"/"+l+"/hoplimit",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.window!==void 0){
let p=u.window;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/window",keyword:"\
type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={instancePath:n+
"/"+l+"/window",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/"+l+"/window",
keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.rtt!==void 0){let p=u.rtt;if(typeof p=="string"){if(!A.test(p)){const y={
instancePath:n+"/"+l+"/rtt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.
push(y),r++}}else{const y={instancePath:n+"/"+l+"/rtt",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(u.rttvar!==void 0){
let p=u.rttvar;if(typeof p=="string"){if(!A.test(p)){const y={instancePath:n+"/"+l+"/rttvar",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.push(y),r++}}else{const y={instancePath:n+"/"+l+"/rttvar",keyword:"\
type"};e===null?e=[y]:e.push(y),r++}}if(u.rtoMin!==void 0){let p=u.rtoMin;if(typeof p=="string"){if(!A.test(p)){const y={
instancePath:n+"/"+l+"/rtoMin",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:
e.push(y),r++}}else{const y={instancePath:n+"/"+l+"/rtoMin",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(u.ssthresh!==
void 0){let p=u.ssthresh;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/ssthr\
esh",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={
instancePath:n+"/"+l+"/ssthresh",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+
"/"+l+"/ssthresh",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.cwnd!==void 0){let p=u.cwnd;if(!(typeof p=="num\
ber"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/cwnd",keyword:"type"};e===null?e=[y]:e.push(y),r++}
if(typeof p=="number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={instancePath:n+"/"+l+"/cwnd",keyword:"maximum"};
e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/"+l+"/cwnd",keyword:"minimum"};e===null?e=[y]:e.
push(y),r++}}}if(u.initcwnd!==void 0){let p=u.initcwnd;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={
instancePath:n+"/"+l+"/initcwnd",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||
isNaN(p)){const y={instancePath:n+"/"+l+"/initcwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={
instancePath:n+"/"+l+"/initcwnd",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.initrwnd!==void 0){let p=u.initrwnd;
if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/initrwnd",keyword:"type"};e===
null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={instancePath:n+"/"+l+"/\
initrwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/"+l+"/initrwnd",keyword:"\
minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.reordering!==void 0){let p=u.reordering;if(!(typeof p=="number"&&!(p%1)&&!isNaN(
p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/reordering",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p==
"number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={instancePath:n+"/"+l+"/reordering",keyword:"maximum"};e===null?
e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/"+l+"/reordering",keyword:"minimum"};e===null?e=[y]:e.push(
y),r++}}}if(u.ecn!==void 0&&typeof u.ecn!="boolean"){const p={instancePath:n+"/"+l+"/ecn",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(u.quickack!==void 0&&typeof u.quickack!="boolean"){const p={instancePath:n+"/"+l+"/quickack",keyword:"t\
ype"};e===null?e=[p]:e.push(p),r++}if(u.congctl!==void 0&&typeof u.congctl!="string"){const p={instancePath:n+"/"+l+"/co\
ngctl",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.fastopenNoCookie!==void 0&&typeof u.fastopenNoCookie!="boolean"){
const p={instancePath:n+"/"+l+"/fastopenNoCookie",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.lock!==void 0){let p=u.
lock;if(Array.isArray(p)){const y=p.length;for(let c=0;c<y;c++){let h=p[c];if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||
h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h==="ssthresh"||h==="cwnd"||h==="initcwnd"||h==="initrwnd"||h==="re\
ordering"||h==="ecn"||h==="quickack"||h==="congctl"||h==="fastopenNoCookie")){const d={instancePath:n+"/"+l+"/lock/"+c,keyword:"\
enum"};e===null?e=[d]:e.push(d),r++}}}else{const y={instancePath:n+"/"+l+"/lock",keyword:"type"};e===null?e=[y]:e.push(y),
r++}}}else{const p={instancePath:n+"/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n,keyword:"\
type"};e===null?e=[t]:e.push(t),r++}return Me.errors=e,r===0}let sn;function ln(){return sn??=JSON.parse('{"type":"array\
","items":{"type":"object","additionalProperties":false,"required":["priority"],"properties":{"priority":{"type":"intege\
r","minimum":0,"maximum":4294967295},"family":{"enum":["ipv4","ipv6"]},"from":{"type":"string"},"to":{"type":"string"},"\
iif":{"type":"string"},"oif":{"type":"string"},"fwmark":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967295},{"\
type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"fwmask":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967\
295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"tos":{"type":"integer","minimum":0,"maximum":252,"multiple\
Of":4},"ipProto":{"anyOf":[{"type":"integer","minimum":1,"maximum":255},{"enum":["icmp","igmp","ipip","tcp","udp","dccp"\
,"gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},"sport":{"anyOf":[{"type":"integer","minimum":1,"maximu\
m":65534},{"type":"string","pattern":"^[0-9]{1,10}-[0-9]{1,10}$"}]},"dport":{"anyOf":[{"type":"integer","minimum":1,"max\
imum":65534},{"type":"string","pattern":"^[0-9]{1,10}-[0-9]{1,10}$"}]},"uidRange":{"anyOf":[{"type":"integer","minimum":\
0,"maximum":4294967294},{"type":"string","pattern":"^[0-9]{1,10}-[0-9]{1,10}$"}]},"l3mdev":{"type":"boolean"},"invert":{\
"type":"boolean"},"suppressPrefixLength":{"type":"integer","minimum":0,"maximum":128},"table":{"anyOf":[{"type":"integer\
","minimum":1,"maximum":4294967295},{"enum":["main","local","default"]}]},"action":{"enum":["lookup","goto","nop","black\
hole","unreachable","prohibit"]},"goto":{"type":"integer","minimum":0,"maximum":4294967295},"absent":{"type":"boolean"}}\
}}')}const _=new RegExp("^[0-9]{1,10}-[0-9]{1,10}$","u");function Oe(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(Array.isArray(s)){const h=s.length;for(let d=0;d<h;d++){let f=s[d];if(f&&typeof f=="\
object"&&!Array.isArray(f)){if(f.priority===void 0){const m={instancePath:n+"/"+d,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[m]:e.push(m),r++}for(const m in f)if(!q.call(ln().items.properties,m)){const o={instancePath:n+"\
/"+d,keyword:"additionalProperties",params:{additionalProperty:m}};e===null?e=[o]:e.push(o),r++}if(f.priority!==void 0){
let m=f.priority;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:n+"/"+d+"/priority",keyword:"\
type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const o={instancePath:n+
"/"+d+"/priority",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(m<0||isNaN(m)){const o={instancePath:n+"/"+d+"/prio\
rity",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(f.family!==void 0){let m=f.family;if(!(m==="ipv4"||m==="ipv6")){
const o={instancePath:n+"/"+d+"/family",keyword:"enum"};e===null?e=[o]:e.push(o),r++}}if(f.from!==void 0&&typeof f.from!=
"string"){const m={instancePath:n+"/"+d+"/from",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(f.to!==void 0&&typeof f.
to!="string"){const m={instancePath:n+"/"+d+"/to",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(f.iif!==void 0&&typeof f.
iif!="string"){const m={instancePath:n+"/"+d+"/iif",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(f.oif!==void 0&&typeof f.
oif!="string"){const m={instancePath:n+"/"+d+"/oif",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(f.fwmark!==void 0){let m=f.
fwmark;const o=r;let a=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:n+"/"+
d+"/fwmark",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){
const g={instancePath:n+"/"+d+"/fwmark",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<0||isNaN(m)){const g={instancePath:n+
"/"+d+"/fwmark",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var i=k===r;if(a=a||i,!a){const g=r;if(typeof m=="strin\
g"){if(!I.test(m)){const b={instancePath:n+"/"+d+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};
e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:n+"/"+d+"/fwmark",keyword:"type"};e===null?e=[b]:e.push(b),r++}
var i=g===r;a=a||i}if(a)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:n+"/"+d+"/fwmark",keyword:"anyOf",
params:{}};e===null?e=[g]:e.push(g),r++}}if(f.fwmask!==void 0){let m=f.fwmask;const o=r;let a=!1;const k=r;if(!(typeof m==
"number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:n+"/"+d+"/fwmask",keyword:"type"};e===null?e=[g]:e.push(
g),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const g={instancePath:n+"/"+d+"/fwmask",keyword:"m\
aximum"};e===null?e=[g]:e.push(g),r++}if(m<0||isNaN(m)){const g={instancePath:n+"/"+d+"/fwmask",keyword:"minimum"};e===null?
e=[g]:e.push(g),r++}}var t=k===r;if(a=a||t,!a){const g=r;if(typeof m=="string"){if(!I.test(m)){const b={instancePath:n+"\
/"+d+"/fwmask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={
instancePath:n+"/"+d+"/fwmask",keyword:"type"};e===null?e=[b]:e.push(b),r++}var t=g===r;a=a||t}if(a)r=o,e!==null&&(o?e.length=
o:e=null);else{const g={instancePath:n+"/"+d+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(f.tos!==
void 0){let m=f.tos;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:n+"/"+d+"/tos",keyword:"\
type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>252||isNaN(m)){const a={instancePath:n+"/"+
d+"/tos",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(m<0||isNaN(m)){const a={instancePath:n+"/"+d+"/tos",keyword:"\
minimum"};e===null?e=[a]:e.push(a),r++}let o;if(o=m/4,o!==parseInt(o)){const a={instancePath:n+"/"+d+"/tos",keyword:"mul\
tipleOf"};e===null?e=[a]:e.push(a),r++}}}if(f.ipProto!==void 0){let m=f.ipProto;const o=r;let a=!1;const k=r;if(!(typeof m==
"number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:n+"/"+d+"/ipProto",keyword:"type"};e===null?e=[g]:e.push(
g),r++}if(typeof m=="number"&&isFinite(m)){if(m>255||isNaN(m)){const g={instancePath:n+"/"+d+"/ipProto",keyword:"maximum"};
e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(m)){const g={instancePath:n+"/"+d+"/ipProto",keyword:"minimum"};e===null?e=[g]:
e.push(g),r++}}var l=k===r;if(a=a||l,!a){const g=r;if(!(m==="icmp"||m==="igmp"||m==="ipip"||m==="tcp"||m==="udp"||m==="d\
ccp"||m==="gre"||m==="esp"||m==="ah"||m==="ipv6-icmp"||m==="ospf"||m==="vrrp"||m==="sctp"||m==="udplite")){const b={instancePath:n+
"/"+d+"/ipProto",keyword:"enum"};e===null?e=[b]:e.push(b),r++}var l=g===r;a=a||l}if(a)r=o,e!==null&&(o?e.length=o:e=null);else{
const g={instancePath:n+"/"+d+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(f.sport!==void 0){let m=f.
sport;const o=r;let a=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:n+"/"+
d+"/sport",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>65534||isNaN(m)){const g={
instancePath:n+"/"+d+"/sport",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(m)){const g={instancePath:n+
"/"+d+"/sport",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var u=k===r;if(a=a||u,!a){const g=r;if(typeof m=="string"){
if(!_.test(m)){const b={instancePath:n+"/"+d+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===
null?e=[b]:e.push(b),r++}}else{const b={instancePath:n+"/"+d+"/sport",keyword:"type"};e===null?e=[b]:e.push(b),r++}var u=g===
r;a=a||u}if(a)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:n+"/"+d+"/sport",keyword:"anyOf",params:{}};
e===null?e=[g]:e.push(g),r++}}if(f.dport!==void 0){let m=f.dport;const o=r;let a=!1;const k=r;if(!(typeof m=="number"&&!(m%
1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:n+"/"+d+"/dport",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m==
"number"&&isFinite(m)){if(m>65534||isNaN(m)){const g={instancePath:n+"/"+d+"/dport",keyword:"maximum"};e===null?e=[g]:e.
push(g),r++}if(m<1||isNaN(m)){const g={instancePath:n+"/"+d+"/dport",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var p=k===
r;if(a=a||p,!a){const g=r;if(typeof m=="string"){if(!_.test(m)){const b={instancePath:n+"/"+d+"/dport",keyword:"pattern",
params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:n+"/"+d+"/dport",
keyword:"type"};e===null?e=[b]:e.push(b),r++}var p=g===r;a=a||p}if(a)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:n+
"/"+d+"/dport",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(f.uidRange!==void 0){let m=f.uidRange;const o=r;
let a=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:n+"/"+d+"/uidRange",keyword:"\
type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967294||isNaN(m)){const g={instancePath:n+
"/"+d+"/uidRange",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<0||isNaN(m)){const g={instancePath:n+"/"+d+"/uidR\
ange",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var y=k===r;if(a=a||y,!a){const g=r;if(typeof m=="string"){if(!_.
test(m)){const b={instancePath:n+"/"+d+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?
e=[b]:e.push(b),r++}}else{const b={instancePath:n+"/"+d+"/uidRange",keyword:"type"};e===null?e=[b]:e.push(b),r++}var y=g===
r;a=a||y}if(a)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:n+"/"+d+"/uidRange",keyword:"anyOf",params:{}};
e===null?e=[g]:e.push(g),r++}}if(f.l3mdev!==void 0&&typeof f.l3mdev!="boolean"){const m={instancePath:n+"/"+d+"/l3mdev",
keyword:"type"};e===null?e=[m]:e.push(m),r++}if(f.invert!==void 0&&typeof f.invert!="boolean"){const m={instancePath:n+"\
/"+d+"/invert",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(f.suppressPrefixLength!==void 0){let m=f.suppressPrefixLength;
if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:n+"/"+d+"/suppressPrefixLength",keyword:"\
type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>128||isNaN(m)){const o={instancePath:n+"/"+
d+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(m<0||isNaN(m)){const o={instancePath:n+"/"+
d+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(f.table!==void 0){let m=f.table;const o=r;
let a=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:n+"/"+d+"/table",keyword:"\
type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const g={instancePath:n+
"/"+d+"/table",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(m)){const g={instancePath:n+"/"+d+"/table",
keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var c=k===r;if(a=a||c,!a){const g=r;if(!(m==="main"||m==="local"||m==="\
default")){const b={instancePath:n+"/"+d+"/table",keyword:"enum"};e===null?e=[b]:e.push(b),r++}var c=g===r;a=a||c}if(a)r=
o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:n+"/"+d+"/table",keyword:"anyOf",params:{}};e===null?e=[g]:
e.push(g),r++}}if(f.action!==void 0){let m=f.action;if(!(m==="lookup"||m==="goto"||m==="nop"||m==="blackhole"||m==="unre\
achable"||m==="prohibit")){const o={instancePath:n+"/"+d+"/action",keyword:"enum"};e===null?e=[o]:e.push(o),r++}}if(f.goto!==
void 0){let m=f.goto;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:n+"/"+d+"/goto",keyword:"\
type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const o={instancePath:n+
"/"+d+"/goto",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(m<0||isNaN(m)){const o={instancePath:n+"/"+d+"/goto",keyword:"\
minimum"};e===null?e=[o]:e.push(o),r++}}}if(f.absent!==void 0&&typeof f.absent!="boolean"){const m={instancePath:n+"/"+d+
"/absent",keyword:"type"};e===null?e=[m]:e.push(m),r++}}else{const m={instancePath:n+"/"+d,keyword:"type"};e===null?e=[m]:
e.push(m),r++}}}else{const h={instancePath:n,keyword:"type"};e===null?e=[h]:e.push(h),r++}return Oe.errors=e,r===0}let on;
function Eo(){return on??=JSON.parse('{"type":"array","items":{"type":"object","additionalProperties":false,"required":[\
"id"],"properties":{"id":{"type":"integer","minimum":1,"maximum":4294967295},"via":{"type":"string"},"dev":{"type":"stri\
ng"},"onlink":{"type":"boolean"},"blackhole":{"type":"boolean"},"family":{"enum":["ipv4","ipv6"]},"group":{"type":"array\
","minItems":1,"maxItems":1024,"items":{"type":"object","additionalProperties":false,"required":["id"],"properties":{"id\
":{"type":"integer","minimum":1,"maximum":4294967295},"weight":{"type":"integer","minimum":1,"maximum":256}}}}}}}')}function Se(s,{
instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(Array.isArray(s)){const i=s.length;
for(let t=0;t<i;t++){let l=s[t];if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.id===void 0){const u={instancePath:n+"\
/"+t,keyword:"required",params:{missingProperty:"id"}};e===null?e=[u]:e.push(u),r++}for(const u in l)if(!(u==="id"||u===
"via"||u==="dev"||u==="onlink"||u==="blackhole"||u==="family"||u==="group")){const p={instancePath:n+"/"+t,keyword:"addi\
tionalProperties",params:{additionalProperty:u}};e===null?e=[p]:e.push(p),r++}if(l.id!==void 0){let u=l.id;if(!(typeof u==
"number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const p={instancePath:n+"/"+t+"/id",keyword:"type"};e===null?e=[p]:e.push(p),
r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const p={instancePath:n+"/"+t+"/id",keyword:"maximum"};
e===null?e=[p]:e.push(p),r++}if(u<1||isNaN(u)){const p={instancePath:n+"/"+t+"/id",keyword:"minimum"};e===null?e=[p]:e.push(
p),r++}}}if(l.via!==void 0&&typeof l.via!="string"){const u={instancePath:n+"/"+t+"/via",keyword:"type"};e===null?e=[u]:
e.push(u),r++}if(l.dev!==void 0&&typeof l.dev!="string"){const u={instancePath:n+"/"+t+"/dev",keyword:"type"};e===null?e=
[u]:e.push(u),r++}if(l.onlink!==void 0&&typeof l.onlink!="boolean"){const u={instancePath:n+"/"+t+"/onlink",keyword:"typ\
e"};e===null?e=[u]:e.push(u),r++}if(l.blackhole!==void 0&&typeof l.blackhole!="boolean"){const u={instancePath:n+"/"+t+"\
/blackhole",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(l.family!==void 0){let u=l.family;if(!(u==="ipv4"||u==="ipv6")){
const p={instancePath:n+"/"+t+"/family",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(l.group!==void 0){let u=l.group;
if(Array.isArray(u)){if(u.length>1024){const y={instancePath:n+"/"+t+"/group",keyword:"maxItems"};e===null?e=[y]:e.push(
y),r++}if(u.length<1){const y={instancePath:n+"/"+t+"/group",keyword:"minItems"};e===null?e=[y]:e.push(y),r++}const p=u.
length;for(let y=0;y<p;y++){let c=u[y];if(c&&typeof c=="object"&&!Array.isArray(c)){if(c.id===void 0){const h={instancePath:n+
"/"+t+"/group/"+y,keyword:"required",params:{missingProperty:"id"}};e===null?e=[h]:e.push(h),r++}for(const h in c)if(!(h===
"id"||h==="weight")){const d={instancePath:n+"/"+t+"/group/"+y,keyword:"additionalProperties",params:{additionalProperty:h}};
e===null?e=[d]:e.push(d),r++}if(c.id!==void 0){let h=c.id;if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h))){const d={
instancePath:n+"/"+t+"/group/"+y+"/id",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof h=="number"&&isFinite(h)){
if(h>4294967295||isNaN(h)){const d={instancePath:n+"/"+t+"/group/"+y+"/id",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}
if(h<1||isNaN(h)){const d={instancePath:n+"/"+t+"/group/"+y+"/id",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}}if(c.
weight!==void 0){let h=c.weight;if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h))){const d={instancePath:n+"/"+t+
"/group/"+y+"/weight",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof h=="number"&&isFinite(h)){if(h>256||isNaN(h)){
const d={instancePath:n+"/"+t+"/group/"+y+"/weight",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}if(h<1||isNaN(h)){const d={
instancePath:n+"/"+t+"/group/"+y+"/weight",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}}}else{const h={instancePath:n+
"/"+t+"/group/"+y,keyword:"type"};e===null?e=[h]:e.push(h),r++}}}else{const p={instancePath:n+"/"+t+"/group",keyword:"ty\
pe"};e===null?e=[p]:e.push(p),r++}}}else{const u={instancePath:n+"/"+t,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Se.errors=e,r===0}let pn;function To(){return pn??=
JSON.parse('{"type":"array","items":{"type":"object","additionalProperties":false,"required":["address","mac"],"properti\
es":{"address":{"type":"string"},"mac":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}\
){5})$"},"dev":{"type":"string"},"router":{"type":"boolean"}}}}')}function _e(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(Array.isArray(s)){const i=s.length;for(let t=0;t<i;t++){let l=s[t];if(l&&typeof l=="\
object"&&!Array.isArray(l)){if(l.address===void 0){const u={instancePath:n+"/"+t,keyword:"required",params:{missingProperty:"\
address"}};e===null?e=[u]:e.push(u),r++}if(l.mac===void 0){const u={instancePath:n+"/"+t,keyword:"required",params:{missingProperty:"\
mac"}};e===null?e=[u]:e.push(u),r++}for(const u in l)if(!(u==="address"||u==="mac"||u==="dev"||u==="router")){const p={instancePath:n+
"/"+t,keyword:"additionalProperties",params:{additionalProperty:u}};e===null?e=[p]:e.push(p),r++}if(l.address!==void 0&&
typeof l.address!="string"){const u={instancePath:n+"/"+t+"/address",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(l.mac!==
void 0){let u=l.mac;if(typeof u=="string"){if(!L.test(u)){const p={instancePath:n+"/"+t+"/mac",keyword:"pattern",params:{
pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+
"/"+t+"/mac",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(l.dev!==void 0&&typeof l.dev!="string"){const u={instancePath:n+
"/"+t+"/dev",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(l.router!==void 0&&typeof l.router!="boolean"){const u={instancePath:n+
"/"+t+"/router",keyword:"type"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:n+"/"+t,keyword:"type"};e===null?
e=[u]:e.push(u),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return _e.errors=e,r===0}
let an;function Qo(){return an??=JSON.parse('{"type":"array","items":{"type":"object","additionalProperties":false,"requ\
ired":["mac"],"properties":{"mac":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})\
$"},"vlan":{"type":"integer","minimum":1,"maximum":4094},"sticky":{"type":"boolean"},"dst":{"type":"string"},"vni":{"typ\
e":"integer","minimum":1,"maximum":16777215},"port":{"type":"integer","minimum":1,"maximum":65535}}}}')}function Ce(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(Array.isArray(s)){const i=s.length;for(let t=0;t<i;t++){
let l=s[t];if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.mac===void 0){const u={instancePath:n+"/"+t,keyword:"requir\
ed",params:{missingProperty:"mac"}};e===null?e=[u]:e.push(u),r++}for(const u in l)if(!(u==="mac"||u==="vlan"||u==="stick\
y"||u==="dst"||u==="vni"||u==="port")){const p={instancePath:n+"/"+t,keyword:"additionalProperties",params:{additionalProperty:u}};
e===null?e=[p]:e.push(p),r++}if(l.mac!==void 0){let u=l.mac;if(typeof u=="string"){if(!L.test(u)){const p={instancePath:n+
"/"+t+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?
e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/"+t+"/mac",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(l.vlan!==
void 0){let u=l.vlan;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const p={instancePath:n+"/"+t+"/vlan",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}if(typeof u=="number"&&isFinite(u)){if(u>4094||isNaN(u)){const p={instancePath:n+"/"+
t+"/vlan",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(u<1||isNaN(u)){const p={instancePath:n+"/"+t+"/vlan",keyword:"\
minimum"};e===null?e=[p]:e.push(p),r++}}}if(l.sticky!==void 0&&typeof l.sticky!="boolean"){const u={instancePath:n+"/"+t+
"/sticky",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(l.dst!==void 0&&typeof l.dst!="string"){const u={instancePath:n+
"/"+t+"/dst",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(l.vni!==void 0){let u=l.vni;if(!(typeof u=="number"&&!(u%1)&&
!isNaN(u)&&isFinite(u))){const p={instancePath:n+"/"+t+"/vni",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof u==
"number"&&isFinite(u)){if(u>16777215||isNaN(u)){const p={instancePath:n+"/"+t+"/vni",keyword:"maximum"};e===null?e=[p]:e.
push(p),r++}if(u<1||isNaN(u)){const p={instancePath:n+"/"+t+"/vni",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(l.
port!==void 0){let u=l.port;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const p={instancePath:n+"/"+t+"/po\
rt",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof u=="number"&&isFinite(u)){if(u>65535||isNaN(u)){const p={instancePath:n+
"/"+t+"/port",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(u<1||isNaN(u)){const p={instancePath:n+"/"+t+"/port",keyword:"\
minimum"};e===null?e=[p]:e.push(p),r++}}}}else{const u={instancePath:n+"/"+t,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ce.errors=e,r===0}let un;function di(){return un??=
JSON.parse('{"type":"object","additionalProperties":false,"properties":{"qdiscs":{"type":"array","items":{"type":"object\
","additionalProperties":false,"required":["kind"],"properties":{"kind":{"enum":["fq_codel","fq","cake","sfq","tbf","htb\
","prio","netem","pfifo","bfifo","pfifo_head_drop","pfifo_fast","mq","ingress","clsact"]},"parent":{"anyOf":[{"enum":["r\
oot","ingress","clsact"]},{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}]},"handle":{"type":"string",\
"pattern":"^[0-9A-Fa-f]{1,4}:0?$"},"limit":{"type":"integer","minimum":1,"maximum":2147483647},"target":{"type":"string"\
,"pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"interval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|m\
in|m|h)$"},"ecn":{"type":"boolean"},"flows":{"type":"integer","minimum":1,"maximum":65536},"quantum":{"type":"integer","\
minimum":1,"maximum":1048576},"ceThreshold":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"ceThres\
holdSelector":{"type":"integer","minimum":1,"maximum":255},"ceThresholdMask":{"type":"integer","minimum":1,"maximum":255\
},"dropBatch":{"type":"integer","minimum":1,"maximum":2147483647},"memoryLimit":{"type":"integer","minimum":1,"maximum":\
2147483648},"flowLimit":{"type":"integer","minimum":1,"maximum":2147483647},"initialQuantum":{"type":"integer","minimum"\
:1,"maximum":2147483647},"pacing":{"type":"boolean"},"maxRate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit\
$"},"buckets":{"type":"integer","minimum":2,"maximum":262144},"orphanMask":{"type":"integer","minimum":0,"maximum":42949\
67295},"lowRateThreshold":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"horizon":{"type":"string","patte\
rn":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"horizonDrop":{"type":"boolean"},"bandwidth":{"type":"string","pattern":"^[\
0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"autorateIngress":{"type":"boolean"},"diffserv":{"enum":["diffserv3","diffserv4","diffser\
v8","besteffort","precedence"]},"flowMode":{"enum":["flowblind","srchost","dsthost","hosts","flows","dual-srchost","dual\
-dsthost","triple-isolate"]},"atm":{"enum":["noatm","atm","ptm"]},"overhead":{"type":"integer","minimum":-64,"maximum":2\
56},"mpu":{"type":"integer","minimum":0,"maximum":256},"rtt":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min\
|m|h)$"},"nat":{"type":"boolean"},"wash":{"type":"boolean"},"ingress":{"type":"boolean"},"ackFilter":{"enum":["off","on"\
,"aggressive"]},"splitGso":{"type":"boolean"},"fwmark":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967295},{"t\
ype":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"perturb":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|m\
in|m|h)$"},"divisor":{"type":"integer","minimum":1,"maximum":65536},"default":{"type":"string","pattern":"^[0-9A-Fa-f]{1\
,4}:[0-9A-Fa-f]{1,4}$"},"r2q":{"type":"integer","minimum":1,"maximum":2147483647},"rate":{"type":"string","pattern":"^[0\
-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"burst":{"type":"integer","minimum":1,"maximum":2147483647},"latency":{"type":"string","pa\
ttern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"peakRate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},\
"minBurst":{"type":"integer","minimum":1,"maximum":2147483647},"bands":{"type":"integer","minimum":2,"maximum":16},"prio\
map":{"type":"array","maxItems":16,"items":{"type":"integer","minimum":0,"maximum":15}},"delay":{"type":"string","patter\
n":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"jitter":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}\
,"loss":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?%$"},"duplicate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?%\
$"},"reorder":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?%$"},"corrupt":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]\
+)?%$"}}}},"classes":{"type":"array","items":{"type":"object","additionalProperties":false,"required":["classid","rate"]\
,"properties":{"classid":{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},"parent":{"type":"string","pa\
ttern":"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-f]{1,4})?$"},"rate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"ce\
il":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"burst":{"type":"integer","minimum":1,"maximum":2147483\
647},"cburst":{"type":"integer","minimum":1,"maximum":2147483647},"prio":{"type":"integer","minimum":0,"maximum":7},"qua\
ntum":{"type":"integer","minimum":1,"maximum":2147483647}}}},"filters":{"type":"array","items":{"type":"object","additio\
nalProperties":false,"required":["parent","priority","kind"],"properties":{"parent":{"anyOf":[{"enum":["ingress","egress\
"]},{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:0?$"}]},"priority":{"type":"integer","minimum":1,"maximum":65535},"kin\
d":{"enum":["matchall","u32","fw"]},"protocol":{"enum":["all","ip","ipv6","arp","802.1Q","802.1ad"]},"match":{"type":"ob\
ject","additionalProperties":false,"properties":{"src":{"type":"string"},"dst":{"type":"string"},"ipProto":{"anyOf":[{"t\
ype":"integer","minimum":1,"maximum":255},{"enum":["icmp","tcp","udp","gre","esp","ipv6-icmp","sctp"]}]},"sport":{"type"\
:"integer","minimum":1,"maximum":65535},"dport":{"type":"integer","minimum":1,"maximum":65535},"dscp":{"type":"integer",\
"minimum":0,"maximum":63},"words":{"type":"array","maxItems":64,"items":{"type":"object","additionalProperties":false,"r\
equired":["at","value"],"properties":{"at":{"type":"integer","minimum":-1024,"maximum":65532,"multipleOf":4},"value":{"a\
nyOf":[{"type":"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"mask\
":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]}}\
}}}},"mark":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{\
1,8}$"}]},"classid":{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},"police":{"type":"object","additio\
nalProperties":false,"required":["rate","burst"],"properties":{"rate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[km\
gt]?bit$"},"burst":{"type":"integer","minimum":1,"maximum":2147483647},"exceed":{"enum":["drop","pass","continue"]}}},"m\
irred":{"type":"object","additionalProperties":false,"required":["dev"],"properties":{"dev":{"type":"string"},"action":{\
"enum":["redirect","mirror"]},"direction":{"enum":["egress","ingress"]}}}}}}}}')}const M=new RegExp("^[0-9A-Fa-f]{1,4}:[\
0-9A-Fa-f]{1,4}$","u"),Ve=new RegExp("^[0-9A-Fa-f]{1,4}:0?$","u"),j=new RegExp("^[0-9]+(\\.[0-9]+)?[kmgt]?bit$","u"),O=new RegExp(
"^[0-9]+(\\.[0-9]+)?%$","u"),ci=new RegExp("^[0-9A-Fa-f]{1,4}:([0-9A-Fa-f]{1,4})?$","u");function Ee(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const h in s)
if(!(h==="qdiscs"||h==="classes"||h==="filters")){const d={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:h}};
e===null?e=[d]:e.push(d),r++}if(s.qdiscs!==void 0){let h=s.qdiscs;if(Array.isArray(h)){const d=h.length;for(let f=0;f<d;f++){
let m=h[f];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.kind===void 0){const o={instancePath:n+"/qdiscs/"+f,keyword:"\
required",params:{missingProperty:"kind"}};e===null?e=[o]:e.push(o),r++}for(const o in m)if(!q.call(di().properties.qdiscs.
items.properties,o)){const a={instancePath:n+"/qdiscs/"+f,keyword:"additionalProperties",params:{additionalProperty:o}};
e===null?e=[a]:e.push(a),r++}if(m.kind!==void 0){let o=m.kind;if(!(o==="fq_codel"||o==="fq"||o==="cake"||o==="sfq"||o===
"tbf"||o==="htb"||o==="prio"||o==="netem"||o==="pfifo"||o==="bfifo"||o==="pfifo_head_drop"||o==="pfifo_fast"||o==="mq"||
o==="ingress"||o==="clsact")){const a={instancePath:n+"/qdiscs/"+f+"/kind",keyword:"enum"};e===null?e=[a]:e.push(a),r++}}
if(m.parent!==void 0){let o=m.parent;const a=r;let k=!1;const g=r;if(!(o==="root"||o==="ingress"||o==="clsact")){const x={
instancePath:n+"/qdiscs/"+f+"/parent",keyword:"enum"};e===null?e=[x]:e.push(x),r++}var i=g===r;if(k=k||i,!k){const x=r;if(typeof o==
"string"){if(!M.test(o)){const F={instancePath:n+"/qdiscs/"+f+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{\
1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:n+"/qdiscs/"+f+"/parent",keyword:"typ\
e"};e===null?e=[F]:e.push(F),r++}var i=x===r;k=k||i}if(k)r=a,e!==null&&(a?e.length=a:e=null);else{const x={instancePath:n+
"/qdiscs/"+f+"/parent",keyword:"anyOf",params:{}};e===null?e=[x]:e.push(x),r++}}if(m.handle!==void 0){let o=m.handle;if(typeof o==
"string"){if(!Ve.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/handle",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]\
{1,4}:0?$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/handle",keyword:"type"};e===null?
e=[a]:e.push(a),r++}}if(m.limit!==void 0){let o=m.limit;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={
instancePath:n+"/qdiscs/"+f+"/limit",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>
2147483647||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/limit",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<
1||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/limit",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.target!==
void 0){let o=m.target;if(typeof o=="string"){if(!A.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/target",keyword:"pat\
tern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+
"/qdiscs/"+f+"/target",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.interval!==void 0){let o=m.interval;if(typeof o==
"string"){if(!A.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/interval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[\
0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/interval",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}}if(m.ecn!==void 0&&typeof m.ecn!="boolean"){const o={instancePath:n+"/qdiscs/"+f+"/\
ecn",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.flows!==void 0){let o=m.flows;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/flows",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o==
"number"&&isFinite(o)){if(o>65536||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/flows",keyword:"maximum"};e===null?e=
[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/flows",keyword:"minimum"};e===null?e=[a]:e.push(
a),r++}}}if(m.quantum!==void 0){let o=m.quantum;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+
"/qdiscs/"+f+"/quantum",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>1048576||isNaN(
o)){const a={instancePath:n+"/qdiscs/"+f+"/quantum",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={
instancePath:n+"/qdiscs/"+f+"/quantum",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.ceThreshold!==void 0){let o=m.
ceThreshold;if(typeof o=="string"){if(!A.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/ceThreshold",keyword:"pattern",
params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/q\
discs/"+f+"/ceThreshold",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.ceThresholdSelector!==void 0){let o=m.ceThresholdSelector;
if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/ceThresholdSelector",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const a={instancePath:n+"/qd\
iscs/"+f+"/ceThresholdSelector",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+
"/qdiscs/"+f+"/ceThresholdSelector",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.ceThresholdMask!==void 0){let o=m.
ceThresholdMask;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/ceThres\
holdMask",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const a={
instancePath:n+"/qdiscs/"+f+"/ceThresholdMask",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={
instancePath:n+"/qdiscs/"+f+"/ceThresholdMask",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.dropBatch!==void 0){
let o=m.dropBatch;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/dropB\
atch",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={
instancePath:n+"/qdiscs/"+f+"/dropBatch",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+
"/qdiscs/"+f+"/dropBatch",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.memoryLimit!==void 0){let o=m.memoryLimit;
if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/memoryLimit",keyword:"t\
ype"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483648||isNaN(o)){const a={instancePath:n+
"/qdiscs/"+f+"/memoryLimit",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/\
qdiscs/"+f+"/memoryLimit",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.flowLimit!==void 0){let o=m.flowLimit;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/flowLimit",keyword:"type"};e===null?e=
[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/\
flowLimit",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/flow\
Limit",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.initialQuantum!==void 0){let o=m.initialQuantum;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/initialQuantum",keyword:"type"};e===null?
e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+
"/initialQuantum",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+
"/initialQuantum",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.pacing!==void 0&&typeof m.pacing!="boolean"){const o={
instancePath:n+"/qdiscs/"+f+"/pacing",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.maxRate!==void 0){let o=m.maxRate;
if(typeof o=="string"){if(!j.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/maxRate",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/maxRate",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}}if(m.buckets!==void 0){let o=m.buckets;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/buckets",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o==
"number"&&isFinite(o)){if(o>262144||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/buckets",keyword:"maximum"};e===null?
e=[a]:e.push(a),r++}if(o<2||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/buckets",keyword:"minimum"};e===null?e=[a]:
e.push(a),r++}}}if(m.orphanMask!==void 0){let o=m.orphanMask;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={
instancePath:n+"/qdiscs/"+f+"/orphanMask",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){
if(o>4294967295||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/orphanMask",keyword:"maximum"};e===null?e=[a]:e.push(a),
r++}if(o<0||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/orphanMask",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}
if(m.lowRateThreshold!==void 0){let o=m.lowRateThreshold;if(typeof o=="string"){if(!j.test(o)){const a={instancePath:n+"\
/qdiscs/"+f+"/lowRateThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[a]:e.push(
a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/lowRateThreshold",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.
horizon!==void 0){let o=m.horizon;if(typeof o=="string"){if(!A.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/horizon",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={
instancePath:n+"/qdiscs/"+f+"/horizon",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.horizonDrop!==void 0&&typeof m.
horizonDrop!="boolean"){const o={instancePath:n+"/qdiscs/"+f+"/horizonDrop",keyword:"type"};e===null?e=[o]:e.push(o),r++}
if(m.bandwidth!==void 0){let o=m.bandwidth;if(typeof o=="string"){if(!j.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/\
bandwidth",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[a]:e.push(a),r++}}else{const a={
instancePath:n+"/qdiscs/"+f+"/bandwidth",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.autorateIngress!==void 0&&typeof m.
autorateIngress!="boolean"){const o={instancePath:n+"/qdiscs/"+f+"/autorateIngress",keyword:"type"};e===null?e=[o]:e.push(
o),r++}if(m.diffserv!==void 0){let o=m.diffserv;if(!(o==="diffserv3"||o==="diffserv4"||o==="diffserv8"||o==="besteffort"||
o==="precedence")){const a={instancePath:n+"/qdiscs/"+f+"/diffserv",keyword:"enum"};e===null?e=[a]:e.push(a),r++}}if(m.flowMode!==
void 0){let o=m.flowMode;if(!(o==="flowblind"||o==="srchost"||o==="dsthost"||o==="hosts"||o==="flows"||o==="dual-srchost"||
o==="dual-dsthost"||o==="triple-isolate")){const a={instancePath:n+"/qdiscs/"+f+"/flowMode",keyword:"enum"};e===null?e=[
a]:e.push(a),r++}}if(m.atm!==void 0){let o=m.atm;if(!(o==="noatm"||o==="atm"||o==="ptm")){const a={instancePath:n+"/qdis\
cs/"+f+"/atm",keyword:"enum"};e===null?e=[a]:e.push(a),r++}}if(m.overhead!==void 0){let o=m.overhead;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/overhead",keyword:"type"};e===null?e=[a]:e.
push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>256||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/overhead",keyword:"\
maximum"};e===null?e=[a]:e.push(a),r++}if(o<-64||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/overhead",keyword:"min\
imum"};e===null?e=[a]:e.push(a),r++}}}if(m.mpu!==void 0){let o=m.mpu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const a={instancePath:n+"/qdiscs/"+f+"/mpu",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(
o)){if(o>256||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/mpu",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<
0||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/mpu",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.rtt!==void 0){
let o=m.rtt;if(typeof o=="string"){if(!A.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/rtt",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+
f+"/rtt",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.nat!==void 0&&typeof m.nat!="boolean"){const o={instancePath:n+
"/qdiscs/"+f+"/nat",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.wash!==void 0&&typeof m.wash!="boolean"){const o={
instancePath:n+"/qdiscs/"+f+"/wash",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.ingress!==void 0&&typeof m.ingress!=
"boolean"){const o={instancePath:n+"/qdiscs/"+f+"/ingress",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.ackFilter!==
void 0){let o=m.ackFilter;if(!(o==="off"||o==="on"||o==="aggressive")){const a={instancePath:n+"/qdiscs/"+f+"/ackFilter",
keyword:"enum"};e===null?e=[a]:e.push(a),r++}}if(m.splitGso!==void 0&&typeof m.splitGso!="boolean"){const o={instancePath:n+
"/qdiscs/"+f+"/splitGso",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.fwmark!==void 0){let o=m.fwmark;const a=r;let k=!1;
const g=r;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const x={instancePath:n+"/qdiscs/"+f+"/fwmark",keyword:"\
type"};e===null?e=[x]:e.push(x),r++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const x={instancePath:n+
"/qdiscs/"+f+"/fwmark",keyword:"maximum"};e===null?e=[x]:e.push(x),r++}if(o<0||isNaN(o)){const x={instancePath:n+"/qdisc\
s/"+f+"/fwmark",keyword:"minimum"};e===null?e=[x]:e.push(x),r++}}var t=g===r;if(k=k||t,!k){const x=r;if(typeof o=="strin\
g"){if(!I.test(o)){const F={instancePath:n+"/qdiscs/"+f+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1\
,8}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:n+"/qdiscs/"+f+"/fwmark",keyword:"type"};e===null?e=[F]:
e.push(F),r++}var t=x===r;k=k||t}if(k)r=a,e!==null&&(a?e.length=a:e=null);else{const x={instancePath:n+"/qdiscs/"+f+"/fw\
mark",keyword:"anyOf",params:{}};e===null?e=[x]:e.push(x),r++}}if(m.perturb!==void 0){let o=m.perturb;if(typeof o=="stri\
ng"){if(!A.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/perturb",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/perturb",keyword:"type"};
e===null?e=[a]:e.push(a),r++}}if(m.divisor!==void 0){let o=m.divisor;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const a={instancePath:n+"/qdiscs/"+f+"/divisor",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&
isFinite(o)){if(o>65536||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/divisor",keyword:"maximum"};e===null?e=[a]:e.push(
a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/divisor",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}
if(m.default!==void 0){let o=m.default;if(typeof o=="string"){if(!M.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/defa\
ult",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[a]:e.push(a),r++}}else{const a={
instancePath:n+"/qdiscs/"+f+"/default",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.r2q!==void 0){let o=m.r2q;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/r2q",keyword:"type"};e===null?e=[a]:e.
push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/r2q",keyword:"\
maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/r2q",keyword:"minimum"};
e===null?e=[a]:e.push(a),r++}}}if(m.rate!==void 0){let o=m.rate;if(typeof o=="string"){if(!j.test(o)){const a={instancePath:n+
"/qdiscs/"+f+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[a]:e.push(a),r++}}else{
const a={instancePath:n+"/qdiscs/"+f+"/rate",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.burst!==void 0){let o=m.
burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/burst",keyword:"t\
ype"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+
"/qdiscs/"+f+"/burst",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs\
/"+f+"/burst",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.latency!==void 0){let o=m.latency;if(typeof o=="str\
ing"){if(!A.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/latency",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+\
)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/latency",keyword:"type"};
e===null?e=[a]:e.push(a),r++}}if(m.peakRate!==void 0){let o=m.peakRate;if(typeof o=="string"){if(!j.test(o)){const a={instancePath:n+
"/qdiscs/"+f+"/peakRate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[a]:e.push(a),r++}}else{
const a={instancePath:n+"/qdiscs/"+f+"/peakRate",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.minBurst!==void 0){let o=m.
minBurst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/minBurst",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+
"/qdiscs/"+f+"/minBurst",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdi\
scs/"+f+"/minBurst",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.bands!==void 0){let o=m.bands;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/bands",keyword:"type"};e===null?e=[a]:
e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>16||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/bands",keyword:"\
maximum"};e===null?e=[a]:e.push(a),r++}if(o<2||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/bands",keyword:"minimum"};
e===null?e=[a]:e.push(a),r++}}}if(m.priomap!==void 0){let o=m.priomap;if(Array.isArray(o)){if(o.length>16){const k={instancePath:n+
"/qdiscs/"+f+"/priomap",keyword:"maxItems"};e===null?e=[k]:e.push(k),r++}const a=o.length;for(let k=0;k<a;k++){let g=o[k];
if(!(typeof g=="number"&&!(g%1)&&!isNaN(g)&&isFinite(g))){const x={instancePath:n+"/qdiscs/"+f+"/priomap/"+k,keyword:"ty\
pe"};e===null?e=[x]:e.push(x),r++}if(typeof g=="number"&&isFinite(g)){if(g>15||isNaN(g)){const x={instancePath:n+"/qdisc\
s/"+f+"/priomap/"+k,keyword:"maximum"};e===null?e=[x]:e.push(x),r++}if(g<0||isNaN(g)){const x={instancePath:n+"/qdiscs/"+
f+"/priomap/"+k,keyword:"minimum"};e===null?e=[x]:e.push(x),r++}}}}else{const a={instancePath:n+"/qdiscs/"+f+"/priomap",
keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.delay!==void 0){let o=m.delay;if(typeof o=="string"){if(!A.test(o)){const a={
instancePath:n+"/qdiscs/"+f+"/delay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/delay",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.
jitter!==void 0){let o=m.jitter;if(typeof o=="string"){if(!A.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/jitter",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+
"/qdiscs/"+f+"/jitter",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.loss!==void 0){let o=m.loss;if(typeof o=="stri\
ng"){if(!O.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/loss",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};
e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/loss",keyword:"type"};e===null?e=[a]:e.push(a),
r++}}if(m.duplicate!==void 0){let o=m.duplicate;if(typeof o=="string"){if(!O.test(o)){const a={instancePath:n+"/qdiscs/"+
f+"/duplicate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+
"/qdiscs/"+f+"/duplicate",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.reorder!==void 0){let o=m.reorder;if(typeof o==
"string"){if(!O.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/reorder",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0\
-9]+)?%$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/reorder",keyword:"type"};e===null?
e=[a]:e.push(a),r++}}if(m.corrupt!==void 0){let o=m.corrupt;if(typeof o=="string"){if(!O.test(o)){const a={instancePath:n+
"/qdiscs/"+f+"/corrupt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[a]:e.push(a),r++}}else{const a={
instancePath:n+"/qdiscs/"+f+"/corrupt",keyword:"type"};e===null?e=[a]:e.push(a),r++}}}else{const o={instancePath:n+"/qdi\
scs/"+f,keyword:"type"};e===null?e=[o]:e.push(o),r++}}}else{const d={instancePath:n+"/qdiscs",keyword:"type"};e===null?e=
[d]:e.push(d),r++}}if(s.classes!==void 0){let h=s.classes;if(Array.isArray(h)){const d=h.length;for(let f=0;f<d;f++){let m=h[f];
if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.classid===void 0){const o={instancePath:n+"/classes/"+f,keyword:"requi\
red",params:{missingProperty:"classid"}};e===null?e=[o]:e.push(o),r++}if(m.rate===void 0){const o={instancePath:n+"/clas\
ses/"+f,keyword:"required",params:{missingProperty:"rate"}};e===null?e=[o]:e.push(o),r++}for(const o in m)if(!(o==="clas\
sid"||o==="parent"||o==="rate"||o==="ceil"||o==="burst"||o==="cburst"||o==="prio"||o==="quantum")){const a={instancePath:n+
"/classes/"+f,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[a]:e.push(a),r++}if(m.classid!==
void 0){let o=m.classid;if(typeof o=="string"){if(!M.test(o)){const a={instancePath:n+"/classes/"+f+"/classid",keyword:"\
pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+
"/classes/"+f+"/classid",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.parent!==void 0){let o=m.parent;if(typeof o==
"string"){if(!ci.test(o)){const a={instancePath:n+"/classes/"+f+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:([0-9A-Fa-f]{1,4})?$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/classes/"+f+"/parent",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}}if(m.rate!==void 0){let o=m.rate;if(typeof o=="string"){if(!j.test(o)){const a={instancePath:n+
"/classes/"+f+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[a]:e.push(a),r++}}else{
const a={instancePath:n+"/classes/"+f+"/rate",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.ceil!==void 0){let o=m.
ceil;if(typeof o=="string"){if(!j.test(o)){const a={instancePath:n+"/classes/"+f+"/ceil",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/classes/"+f+"/ceil",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}}if(m.burst!==void 0){let o=m.burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const a={instancePath:n+"/classes/"+f+"/burst",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&
isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+"/classes/"+f+"/burst",keyword:"maximum"};e===null?e=[a]:
e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/classes/"+f+"/burst",keyword:"minimum"};e===null?e=[a]:e.push(
a),r++}}}if(m.cburst!==void 0){let o=m.cburst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+
"/classes/"+f+"/cburst",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||
isNaN(o)){const a={instancePath:n+"/classes/"+f+"/cburst",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(
o)){const a={instancePath:n+"/classes/"+f+"/cburst",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.prio!==void 0){
let o=m.prio;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/classes/"+f+"/prio",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(o)){const a={instancePath:n+"/clas\
ses/"+f+"/prio",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<0||isNaN(o)){const a={instancePath:n+"/classes/"+f+
"/prio",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.quantum!==void 0){let o=m.quantum;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/classes/"+f+"/quantum",keyword:"type"};e===null?e=[a]:e.push(
a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+"/classes/"+f+"/quantum",keyword:"\
maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/classes/"+f+"/quantum",keyword:"minim\
um"};e===null?e=[a]:e.push(a),r++}}}}else{const o={instancePath:n+"/classes/"+f,keyword:"type"};e===null?e=[o]:e.push(o),
r++}}}else{const d={instancePath:n+"/classes",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(s.filters!==void 0){let h=s.
filters;if(Array.isArray(h)){const d=h.length;for(let f=0;f<d;f++){let m=h[f];if(m&&typeof m=="object"&&!Array.isArray(m)){
if(m.parent===void 0){const o={instancePath:n+"/filters/"+f,keyword:"required",params:{missingProperty:"parent"}};e===null?
e=[o]:e.push(o),r++}if(m.priority===void 0){const o={instancePath:n+"/filters/"+f,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[o]:e.push(o),r++}if(m.kind===void 0){const o={instancePath:n+"/filters/"+f,keyword:"required",params:{
missingProperty:"kind"}};e===null?e=[o]:e.push(o),r++}for(const o in m)if(!q.call(di().properties.filters.items.properties,
o)){const a={instancePath:n+"/filters/"+f,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[a]:e.
push(a),r++}if(m.parent!==void 0){let o=m.parent;const a=r;let k=!1;const g=r;if(!(o==="ingress"||o==="egress")){const x={
instancePath:n+"/filters/"+f+"/parent",keyword:"enum"};e===null?e=[x]:e.push(x),r++}var l=g===r;if(k=k||l,!k){const x=r;
if(typeof o=="string"){if(!Ve.test(o)){const F={instancePath:n+"/filters/"+f+"/parent",keyword:"pattern",params:{pattern:"\
^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:n+"/filters/"+f+"/parent",keyword:"typ\
e"};e===null?e=[F]:e.push(F),r++}var l=x===r;k=k||l}if(k)r=a,e!==null&&(a?e.length=a:e=null);else{const x={instancePath:n+
"/filters/"+f+"/parent",keyword:"anyOf",params:{}};e===null?e=[x]:e.push(x),r++}}if(m.priority!==void 0){let o=m.priority;
if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/filters/"+f+"/priority",keyword:"typ\
e"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>65535||isNaN(o)){const a={instancePath:n+"/fil\
ters/"+f+"/priority",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/filters\
/"+f+"/priority",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.kind!==void 0){let o=m.kind;if(!(o==="matchall"||
o==="u32"||o==="fw")){const a={instancePath:n+"/filters/"+f+"/kind",keyword:"enum"};e===null?e=[a]:e.push(a),r++}}if(m.protocol!==
void 0){let o=m.protocol;if(!(o==="all"||o==="ip"||o==="ipv6"||o==="arp"||o==="802.1Q"||o==="802.1ad")){const a={instancePath:n+
"/filters/"+f+"/protocol",keyword:"enum"};e===null?e=[a]:e.push(a),r++}}if(m.match!==void 0){let o=m.match;if(o&&typeof o==
"object"&&!Array.isArray(o)){for(const a in o)if(!(a==="src"||a==="dst"||a==="ipProto"||a==="sport"||a==="dport"||a==="d\
scp"||a==="words")){const k={instancePath:n+"/filters/"+f+"/match",keyword:"additionalProperties",params:{additionalProperty:a}};
e===null?e=[k]:e.push(k),r++}if(o.src!==void 0&&typeof o.src!="string"){const a={instancePath:n+"/filters/"+f+"/match/sr\
c",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(o.dst!==void 0&&typeof o.dst!="string"){const a={instancePath:n+"/fil\
ters/"+f+"/match/dst",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(o.ipProto!==void 0){let a=o.ipProto;const k=r;let g=!1;
const x=r;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const b={instancePath:n+"/filters/"+f+"/match/ipProt\
o",keyword:"type"};e===null?e=[b]:e.push(b),r++}if(typeof a=="number"&&isFinite(a)){if(a>255||isNaN(a)){const b={instancePath:n+
"/filters/"+f+"/match/ipProto",keyword:"maximum"};e===null?e=[b]:e.push(b),r++}if(a<1||isNaN(a)){const b={instancePath:n+
"/filters/"+f+"/match/ipProto",keyword:"minimum"};e===null?e=[b]:e.push(b),r++}}var u=x===r;if(g=g||u,!g){const b=r;if(!(a===
"icmp"||a==="tcp"||a==="udp"||a==="gre"||a==="esp"||a==="ipv6-icmp"||a==="sctp")){const D={instancePath:n+"/filters/"+f+
"/match/ipProto",keyword:"enum"};e===null?e=[D]:e.push(D),r++}var u=b===r;g=g||u}if(g)r=k,e!==null&&(k?e.length=k:e=null);else{
const b={instancePath:n+"/filters/"+f+"/match/ipProto",keyword:"anyOf",params:{}};e===null?e=[b]:e.push(b),r++}}if(o.sport!==
void 0){let a=o.sport;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const k={instancePath:n+"/filters/"+f+"/\
match/sport",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof a=="number"&&isFinite(a)){if(a>65535||isNaN(a)){const k={
instancePath:n+"/filters/"+f+"/match/sport",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(a<1||isNaN(a)){const k={instancePath:n+
"/filters/"+f+"/match/sport",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.dport!==void 0){let a=o.dport;if(!(typeof a==
"number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const k={instancePath:n+"/filters/"+f+"/match/dport",keyword:"type"};e===null?
e=[k]:e.push(k),r++}if(typeof a=="number"&&isFinite(a)){if(a>65535||isNaN(a)){const k={instancePath:n+"/filters/"+f+"/ma\
tch/dport",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(a<1||isNaN(a)){const k={instancePath:n+"/filters/"+f+"/mat\
ch/dport",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.dscp!==void 0){let a=o.dscp;if(!(typeof a=="number"&&!(a%
1)&&!isNaN(a)&&isFinite(a))){const k={instancePath:n+"/filters/"+f+"/match/dscp",keyword:"type"};e===null?e=[k]:e.push(k),
r++}if(typeof a=="number"&&isFinite(a)){if(a>63||isNaN(a)){const k={instancePath:n+"/filters/"+f+"/match/dscp",keyword:"\
maximum"};e===null?e=[k]:e.push(k),r++}if(a<0||isNaN(a)){const k={instancePath:n+"/filters/"+f+"/match/dscp",keyword:"mi\
nimum"};e===null?e=[k]:e.push(k),r++}}}if(o.words!==void 0){let a=o.words;if(Array.isArray(a)){if(a.length>64){const g={
instancePath:n+"/filters/"+f+"/match/words",keyword:"maxItems"};e===null?e=[g]:e.push(g),r++}const k=a.length;for(let g=0;g<
k;g++){let x=a[g];if(x&&typeof x=="object"&&!Array.isArray(x)){if(x.at===void 0){const b={instancePath:n+"/filters/"+f+"\
/match/words/"+g,keyword:"required",params:{missingProperty:"at"}};e===null?e=[b]:e.push(b),r++}if(x.value===void 0){const b={
instancePath:n+"/filters/"+f+"/match/words/"+g,keyword:"required",params:{missingProperty:"value"}};e===null?e=[b]:e.push(
b),r++}for(const b in x)if(!(b==="at"||b==="value"||b==="mask")){const F={instancePath:n+"/filters/"+f+"/match/words/"+g,
keyword:"additionalProperties",params:{additionalProperty:b}};e===null?e=[F]:e.push(F),r++}if(x.at!==void 0){let b=x.at;
if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const F={instancePath:n+"/filters/"+f+"/match/words/"+g+"/at",
keyword:"type"};e===null?e=[F]:e.push(F),r++}if(typeof b=="number"&&isFinite(b)){if(b>65532||isNaN(b)){const D={instancePath:n+
"/filters/"+f+"/match/words/"+g+"/at",keyword:"maximum"};e===null?e=[D]:e.push(D),r++}if(b<-1024||isNaN(b)){const D={instancePath:n+
"/filters/"+f+"/match/words/"+g+"/at",keyword:"minimum"};e===null?e=[D]:e.push(D),r++}let F;if(F=b/4,F!==parseInt(F)){const D={
instancePath:n+"/filters/"+f+"/match/words/"+g+"/at",keyword:"multipleOf"};e===null?e=[D]:e.push(D),r++}}}if(x.value!==void 0){
let b=x.value;const F=r;let D=!1;const S=r;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:n+
"/filters/"+f+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[P]:e.push(P),r++}if(typeof b=="number"&&isFinite(b)){
if(b>4294967295||isNaN(b)){const P={instancePath:n+"/filters/"+f+"/match/words/"+g+"/value",keyword:"maximum"};e===null?
e=[P]:e.push(P),r++}if(b<0||isNaN(b)){const P={instancePath:n+"/filters/"+f+"/match/words/"+g+"/value",keyword:"minimum"};
e===null?e=[P]:e.push(P),r++}}var p=S===r;if(D=D||p,!D){const P=r;if(typeof b=="string"){if(!I.test(b)){const $={instancePath:n+
"/filters/"+f+"/match/words/"+g+"/value",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[$]:e.
push($),r++}}else{const $={instancePath:n+"/filters/"+f+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[$]:e.push(
$),r++}var p=P===r;D=D||p}if(D)r=F,e!==null&&(F?e.length=F:e=null);else{const P={instancePath:n+"/filters/"+f+"/match/wo\
rds/"+g+"/value",keyword:"anyOf",params:{}};e===null?e=[P]:e.push(P),r++}}if(x.mask!==void 0){let b=x.mask;const F=r;let D=!1;
const S=r;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:n+"/filters/"+f+"/match/words/"+
g+"/mask",keyword:"type"};e===null?e=[P]:e.push(P),r++}if(typeof b=="number"&&isFinite(b)){if(b>4294967295||isNaN(b)){const P={
instancePath:n+"/filters/"+f+"/match/words/"+g+"/mask",keyword:"maximum"};e===null?e=[P]:e.push(P),r++}if(b<0||isNaN(b)){
const P={instancePath:n+"/filters/"+f+"/match/words/"+g+"/mask",keyword:"minimum"};e===null?e=[P]:e.push(P),r++}}var y=S===
r;if(D=D||y,!D){const P=r;if(typeof b=="string"){if(!I.test(b)){const $={instancePath:n+"/filters/"+f+"/match/words/"+g+
"/mask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[$]:e.push($),r++}}else{const $={instancePath:n+
"/filters/"+f+"/match/words/"+g+"/mask",keyword:"type"};e===null?e=[$]:e.push($),r++}var y=P===r;D=D||y}if(D)r=F,e!==null&&
(F?e.length=F:e=null);else{const P={instancePath:n+"/filters/"+f+"/match/words/"+g+"/mask",keyword:"anyOf",params:{}};e===
null?e=[P]:e.push(P),r++}}}else{const b={instancePath:n+"/filters/"+f+"/match/words/"+g,keyword:"type"};e===null?e=[b]:e.
push(b),r++}}}else{const k={instancePath:n+"/filters/"+f+"/match/words",keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{
const a={instancePath:n+"/filters/"+f+"/match",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.mark!==void 0){let o=m.
mark;const a=r;let k=!1;const g=r;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const x={instancePath:n+"/fi\
lters/"+f+"/mark",keyword:"type"};e===null?e=[x]:e.push(x),r++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const x={instancePath:n+"/filters/"+f+"/mark",keyword:"maximum"};e===null?e=[x]:e.push(x),r++}if(o<0||isNaN(o)){const x={
instancePath:n+"/filters/"+f+"/mark",keyword:"minimum"};e===null?e=[x]:e.push(x),r++}}var c=g===r;if(k=k||c,!k){const x=r;
if(typeof o=="string"){if(!I.test(o)){const F={instancePath:n+"/filters/"+f+"/mark",keyword:"pattern",params:{pattern:"^\
0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:n+"/filters/"+f+"/mark",keyword:"type"};
e===null?e=[F]:e.push(F),r++}var c=x===r;k=k||c}if(k)r=a,e!==null&&(a?e.length=a:e=null);else{const x={instancePath:n+"/\
filters/"+f+"/mark",keyword:"anyOf",params:{}};e===null?e=[x]:e.push(x),r++}}if(m.classid!==void 0){let o=m.classid;if(typeof o==
"string"){if(!M.test(o)){const a={instancePath:n+"/filters/"+f+"/classid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/filters/"+f+"/classid",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}}if(m.police!==void 0){let o=m.police;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.
rate===void 0){const a={instancePath:n+"/filters/"+f+"/police",keyword:"required",params:{missingProperty:"rate"}};e===null?
e=[a]:e.push(a),r++}if(o.burst===void 0){const a={instancePath:n+"/filters/"+f+"/police",keyword:"required",params:{missingProperty:"\
burst"}};e===null?e=[a]:e.push(a),r++}for(const a in o)if(!(a==="rate"||a==="burst"||a==="exceed")){const k={instancePath:n+
"/filters/"+f+"/police",keyword:"additionalProperties",params:{additionalProperty:a}};e===null?e=[k]:e.push(k),r++}if(o.
rate!==void 0){let a=o.rate;if(typeof a=="string"){if(!j.test(a)){const k={instancePath:n+"/filters/"+f+"/police/rate",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[k]:e.push(k),r++}}else{const k={instancePath:n+"\
/filters/"+f+"/police/rate",keyword:"type"};e===null?e=[k]:e.push(k),r++}}if(o.burst!==void 0){let a=o.burst;if(!(typeof a==
"number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const k={instancePath:n+"/filters/"+f+"/police/burst",keyword:"type"};e===null?
e=[k]:e.push(k),r++}if(typeof a=="number"&&isFinite(a)){if(a>2147483647||isNaN(a)){const k={instancePath:n+"/filters/"+f+
"/police/burst",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(a<1||isNaN(a)){const k={instancePath:n+"/filters/"+f+
"/police/burst",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.exceed!==void 0){let a=o.exceed;if(!(a==="drop"||
a==="pass"||a==="continue")){const k={instancePath:n+"/filters/"+f+"/police/exceed",keyword:"enum"};e===null?e=[k]:e.push(
k),r++}}}else{const a={instancePath:n+"/filters/"+f+"/police",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.mirred!==
void 0){let o=m.mirred;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.dev===void 0){const a={instancePath:n+"/filters\
/"+f+"/mirred",keyword:"required",params:{missingProperty:"dev"}};e===null?e=[a]:e.push(a),r++}for(const a in o)if(!(a===
"dev"||a==="action"||a==="direction")){const k={instancePath:n+"/filters/"+f+"/mirred",keyword:"additionalProperties",params:{
additionalProperty:a}};e===null?e=[k]:e.push(k),r++}if(o.dev!==void 0&&typeof o.dev!="string"){const a={instancePath:n+"\
/filters/"+f+"/mirred/dev",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(o.action!==void 0){let a=o.action;if(!(a==="r\
edirect"||a==="mirror")){const k={instancePath:n+"/filters/"+f+"/mirred/action",keyword:"enum"};e===null?e=[k]:e.push(k),
r++}}if(o.direction!==void 0){let a=o.direction;if(!(a==="egress"||a==="ingress")){const k={instancePath:n+"/filters/"+f+
"/mirred/direction",keyword:"enum"};e===null?e=[k]:e.push(k),r++}}}else{const a={instancePath:n+"/filters/"+f+"/mirred",
keyword:"type"};e===null?e=[a]:e.push(a),r++}}}else{const o={instancePath:n+"/filters/"+f,keyword:"type"};e===null?e=[o]:
e.push(o),r++}}}else{const d={instancePath:n+"/filters",keyword:"type"};e===null?e=[d]:e.push(d),r++}}}else{const h={instancePath:n,
keyword:"type"};e===null?e=[h]:e.push(h),r++}return Ee.errors=e,r===0}let fn;function Uo(){return fn??=JSON.parse('{"typ\
e":"object","additionalProperties":{"anyOf":[{"type":"integer","minimum":-9007199254740991,"maximum":9007199254740991},{\
"type":"string"},{"type":"boolean"}]}}')}function Te(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))for(const t in s){let l=s[t];const u=r;let p=!1;const y=r;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:n+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"\
type"};e===null?e=[c]:e.push(c),r++}if(typeof l=="number"&&isFinite(l)){if(l>9007199254740991||isNaN(l)){const c={instancePath:n+
"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"maximum"};e===null?e=[c]:e.push(c),r++}if(l<-9007199254740991||isNaN(
l)){const c={instancePath:n+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"minimum"};e===null?e=[c]:e.push(c),r++}}
var i=y===r;if(p=p||i,!p){const c=r;if(typeof l!="string"){const d={instancePath:n+"/"+t.replace(/~/g,"~0").replace(/\//g,
"~1"),keyword:"type"};e===null?e=[d]:e.push(d),r++}var i=c===r;if(p=p||i,!p){const d=r;if(typeof l!="boolean"){const m={
instancePath:n+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[m]:e.push(m),r++}var i=d===r;p=p||
i}}if(p)r=u,e!==null&&(u?e.length=u:e=null);else{const c={instancePath:n+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"\
anyOf",params:{}};e===null?e=[c]:e.push(c),r++}}else{const t={instancePath:n,keyword:"type"};e===null?e=[t]:e.push(t),r++}
return Te.errors=e,r===0}let mn;function yn(){return mn??=JSON.parse('{"type":"object","additionalProperties":false,"pro\
perties":{"features":{"type":"object","additionalProperties":{"type":"boolean"}},"rings":{"type":"object","additionalPro\
perties":false,"properties":{"rx":{"type":"integer","minimum":0,"maximum":4294967295},"rxMini":{"type":"integer","minimu\
m":0,"maximum":4294967295},"rxJumbo":{"type":"integer","minimum":0,"maximum":4294967295},"tx":{"type":"integer","minimum\
":0,"maximum":4294967295}}},"channels":{"type":"object","additionalProperties":false,"properties":{"rx":{"type":"integer\
","minimum":0,"maximum":4294967295},"tx":{"type":"integer","minimum":0,"maximum":4294967295},"other":{"type":"integer","\
minimum":0,"maximum":4294967295},"combined":{"type":"integer","minimum":0,"maximum":4294967295}}},"coalesce":{"type":"ob\
ject","additionalProperties":false,"properties":{"rxUsecs":{"type":"integer","minimum":0,"maximum":4294967295},"rxFrames\
":{"type":"integer","minimum":0,"maximum":4294967295},"rxUsecsIrq":{"type":"integer","minimum":0,"maximum":4294967295},"\
rxFramesIrq":{"type":"integer","minimum":0,"maximum":4294967295},"txUsecs":{"type":"integer","minimum":0,"maximum":42949\
67295},"txFrames":{"type":"integer","minimum":0,"maximum":4294967295},"txUsecsIrq":{"type":"integer","minimum":0,"maximu\
m":4294967295},"txFramesIrq":{"type":"integer","minimum":0,"maximum":4294967295},"adaptiveRx":{"type":"boolean"},"adapti\
veTx":{"type":"boolean"}}}}}')}function Qe(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!(i==="features"||i==="rings"||i==="channels"||i===
"coalesce")){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(
t),r++}if(s.features!==void 0){let i=s.features;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(typeof i[t]!=
"boolean"){const l={instancePath:n+"/features/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[l]:
e.push(l),r++}}else{const t={instancePath:n+"/features",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.rings!==void 0){
let i=s.rings;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(!(t==="rx"||t==="rxMini"||t==="rxJumbo"||
t==="tx")){const l={instancePath:n+"/rings",keyword:"additionalProperties",params:{additionalProperty:t}};e===null?e=[l]:
e.push(l),r++}if(i.rx!==void 0){let t=i.rx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+
"/rings/rx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const l={instancePath:n+"/rings/rx",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+
"/rings/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxMini!==void 0){let t=i.rxMini;if(!(typeof t=="numbe\
r"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/rings/rxMini",keyword:"type"};e===null?e=[l]:e.push(l),r++}
if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/rings/rxMini",keyword:"maximum"};
e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/rings/rxMini",keyword:"minimum"};e===null?e=[l]:
e.push(l),r++}}}if(i.rxJumbo!==void 0){let t=i.rxJumbo;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:n+"/rings/rxJumbo",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||
isNaN(t)){const l={instancePath:n+"/rings/rxJumbo",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={
instancePath:n+"/rings/rxJumbo",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.tx!==void 0){let t=i.tx;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/rings/tx",keyword:"type"};e===null?e=[l]:e.push(l),
r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/rings/tx",keyword:"maximum"};
e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/rings/tx",keyword:"minimum"};e===null?e=[l]:e.push(
l),r++}}}}else{const t={instancePath:n+"/rings",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.channels!==void 0){let i=s.
channels;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(!(t==="rx"||t==="tx"||t==="other"||t==="combin\
ed")){const l={instancePath:n+"/channels",keyword:"additionalProperties",params:{additionalProperty:t}};e===null?e=[l]:e.
push(l),r++}if(i.rx!==void 0){let t=i.rx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+
"/channels/rx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const l={instancePath:n+"/channels/rx",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+
"/channels/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.tx!==void 0){let t=i.tx;if(!(typeof t=="number"&&!(t%
1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/channels/tx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/channels/tx",keyword:"maximum"};e===null?e=[
l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/channels/tx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}
if(i.other!==void 0){let t=i.other;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/c\
hannels/other",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const l={instancePath:n+"/channels/other",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+
"/channels/other",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.combined!==void 0){let t=i.combined;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/channels/combined",keyword:"type"};e===null?e=[l]:e.
push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/channels/combined",
keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/channels/combined",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}}else{const t={instancePath:n+"/channels",keyword:"type"};e===null?e=[t]:e.push(
t),r++}}if(s.coalesce!==void 0){let i=s.coalesce;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(!q.call(
yn().properties.coalesce.properties,t)){const l={instancePath:n+"/coalesce",keyword:"additionalProperties",params:{additionalProperty:t}};
e===null?e=[l]:e.push(l),r++}if(i.rxUsecs!==void 0){let t=i.rxUsecs;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(
t))){const l={instancePath:n+"/coalesce/rxUsecs",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(
t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/coalesce/rxUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}
if(t<0||isNaN(t)){const l={instancePath:n+"/coalesce/rxUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxFrames!==
void 0){let t=i.rxFrames;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/coalesce/rx\
Frames",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={
instancePath:n+"/coalesce/rxFrames",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+
"/coalesce/rxFrames",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxUsecsIrq!==void 0){let t=i.rxUsecsIrq;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/coalesce/rxUsecsIrq",keyword:"type"};e===null?e=[l]:
e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/coalesce/rxUsecsI\
rq",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/coalesce/rxUsecsIrq",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxFramesIrq!==void 0){let t=i.rxFramesIrq;if(!(typeof t=="number"&&!(t%1)&&
!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/coalesce/rxFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/coalesce/rxFramesIrq",keyword:"maximum"};e===
null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/coalesce/rxFramesIrq",keyword:"minimum"};e===null?e=
[l]:e.push(l),r++}}}if(i.txUsecs!==void 0){let t=i.txUsecs;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:n+"/coalesce/txUsecs",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>
4294967295||isNaN(t)){const l={instancePath:n+"/coalesce/txUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||
isNaN(t)){const l={instancePath:n+"/coalesce/txUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txFrames!==
void 0){let t=i.txFrames;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/coalesce/tx\
Frames",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={
instancePath:n+"/coalesce/txFrames",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+
"/coalesce/txFrames",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txUsecsIrq!==void 0){let t=i.txUsecsIrq;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/coalesce/txUsecsIrq",keyword:"type"};e===null?e=[l]:
e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/coalesce/txUsecsI\
rq",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/coalesce/txUsecsIrq",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txFramesIrq!==void 0){let t=i.txFramesIrq;if(!(typeof t=="number"&&!(t%1)&&
!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/coalesce/txFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/coalesce/txFramesIrq",keyword:"maximum"};e===
null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/coalesce/txFramesIrq",keyword:"minimum"};e===null?e=
[l]:e.push(l),r++}}}if(i.adaptiveRx!==void 0&&typeof i.adaptiveRx!="boolean"){const t={instancePath:n+"/coalesce/adaptiv\
eRx",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(i.adaptiveTx!==void 0&&typeof i.adaptiveTx!="boolean"){const t={instancePath:n+
"/coalesce/adaptiveTx",keyword:"type"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/coalesce",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Qe.
errors=e,r===0}let dn;function Jo(){return dn??=JSON.parse('{"type":"object","additionalProperties":false,"properties":{\
"subflows":{"type":"integer","minimum":0,"maximum":8},"addAddrAccepted":{"type":"integer","minimum":0,"maximum":8},"endp\
oints":{"type":"array","items":{"type":"object","additionalProperties":false,"required":["address"],"properties":{"addre\
ss":{"type":"string"},"dev":{"type":"string"},"signal":{"type":"boolean"},"subflow":{"type":"boolean"},"backup":{"type":\
"boolean"},"fullmesh":{"type":"boolean"}}}}}}')}function Ue(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!(i==="subflows"||i==="addAddrAccepted"||
i==="endpoints")){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.
push(t),r++}if(s.subflows!==void 0){let i=s.subflows;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={
instancePath:n+"/subflows",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>8||isNaN(
i)){const t={instancePath:n+"/subflows",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+
"/subflows",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.addAddrAccepted!==void 0){let i=s.addAddrAccepted;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/addAddrAccepted",keyword:"type"};e===null?e=[t]:e.push(
t),r++}if(typeof i=="number"&&isFinite(i)){if(i>8||isNaN(i)){const t={instancePath:n+"/addAddrAccepted",keyword:"maximum"};
e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/addAddrAccepted",keyword:"minimum"};e===null?e=
[t]:e.push(t),r++}}}if(s.endpoints!==void 0){let i=s.endpoints;if(Array.isArray(i)){const t=i.length;for(let l=0;l<t;l++){
let u=i[l];if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.address===void 0){const p={instancePath:n+"/endpoints/"+l,keyword:"\
required",params:{missingProperty:"address"}};e===null?e=[p]:e.push(p),r++}for(const p in u)if(!(p==="address"||p==="dev"||
p==="signal"||p==="subflow"||p==="backup"||p==="fullmesh")){const y={instancePath:n+"/endpoints/"+l,keyword:"additionalP\
roperties",params:{additionalProperty:p}};e===null?e=[y]:e.push(y),r++}if(u.address!==void 0&&typeof u.address!="string"){
const p={instancePath:n+"/endpoints/"+l+"/address",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.dev!==void 0&&typeof u.
dev!="string"){const p={instancePath:n+"/endpoints/"+l+"/dev",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.signal!==
void 0&&typeof u.signal!="boolean"){const p={instancePath:n+"/endpoints/"+l+"/signal",keyword:"type"};e===null?e=[p]:e.push(
p),r++}if(u.subflow!==void 0&&typeof u.subflow!="boolean"){const p={instancePath:n+"/endpoints/"+l+"/subflow",keyword:"t\
ype"};e===null?e=[p]:e.push(p),r++}if(u.backup!==void 0&&typeof u.backup!="boolean"){const p={instancePath:n+"/endpoints\
/"+l+"/backup",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.fullmesh!==void 0&&typeof u.fullmesh!="boolean"){const p={
instancePath:n+"/endpoints/"+l+"/fullmesh",keyword:"type"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/\
endpoints/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/endpoints",keyword:"type"};e===
null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ue.errors=e,
r===0}let cn;function Ko(){return cn??=JSON.parse('{"type":"object","additionalProperties":false,"properties":{"servers"\
:{"type":"array","items":{"type":"string"}},"search":{"type":"array","items":{"type":"string"}},"priority":{"type":"inte\
ger","minimum":-2147483648,"maximum":2147483647},"llmnr":{"enum":["no","resolve","yes"]},"mdns":{"enum":["no","resolve",\
"yes"]}}}')}function Je(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s==
"object"&&!Array.isArray(s)){for(const i in s)if(!(i==="servers"||i==="search"||i==="priority"||i==="llmnr"||i==="mdns")){
const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.
servers!==void 0){let i=s.servers;if(Array.isArray(i)){const t=i.length;for(let l=0;l<t;l++)if(typeof i[l]!="string"){const u={
instancePath:n+"/servers/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}else{const t={instancePath:n+"/servers",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}}if(s.search!==void 0){let i=s.search;if(Array.isArray(i)){const t=i.length;for(let l=0;l<
t;l++)if(typeof i[l]!="string"){const u={instancePath:n+"/search/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}else{
const t={instancePath:n+"/search",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.priority!==void 0){let i=s.priority;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/priority",keyword:"type"};e===null?e=
[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const t={instancePath:n+"/priority",keyword:"\
maximum"};e===null?e=[t]:e.push(t),r++}if(i<-2147483648||isNaN(i)){const t={instancePath:n+"/priority",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}if(s.llmnr!==void 0){let i=s.llmnr;if(!(i==="no"||i==="resolve"||i==="yes")){const t={instancePath:n+
"/llmnr",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.mdns!==void 0){let i=s.mdns;if(!(i==="no"||i==="resolve"||i===
"yes")){const t={instancePath:n+"/mdns",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return Je.errors=e,r===0}let hn;function Ro(){return hn??=JSON.parse('{"type":"strin\
g"}')}function Ke(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(typeof s!="\
string"){const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ke.errors=e,r===0}let gn;function Ho(){
return gn??=JSON.parse('{"anyOf":[{"type":"boolean"},{"type":"object","additionalProperties":false,"properties":{"rangeS\
tart":{"type":"string"},"rangeEnd":{"type":"string"},"leaseTime":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s\
|min|m|h)$"},"nat":{"type":"boolean"}}}]}')}function Re(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;const i=r;let t=!1;const l=r;if(typeof s!="boolean"){const p={instancePath:n,keyword:"type"};e===null?e=[
p]:e.push(p),r++}var u=l===r;if(t=t||u,!t){const p=r;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const c in s)if(!(c===
"rangeStart"||c==="rangeEnd"||c==="leaseTime"||c==="nat")){const h={instancePath:n,keyword:"additionalProperties",params:{
additionalProperty:c}};e===null?e=[h]:e.push(h),r++}if(s.rangeStart!==void 0&&typeof s.rangeStart!="string"){const c={instancePath:n+
"/rangeStart",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(s.rangeEnd!==void 0&&typeof s.rangeEnd!="string"){const c={
instancePath:n+"/rangeEnd",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(s.leaseTime!==void 0){let c=s.leaseTime;if(typeof c==
"string"){if(!A.test(c)){const h={instancePath:n+"/leaseTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"}};e===null?e=[h]:e.push(h),r++}}else{const h={instancePath:n+"/leaseTime",keyword:"type"};e===null?e=[h]:
e.push(h),r++}}if(s.nat!==void 0&&typeof s.nat!="boolean"){const c={instancePath:n+"/nat",keyword:"type"};e===null?e=[c]:
e.push(c),r++}}else{const c={instancePath:n,keyword:"type"};e===null?e=[c]:e.push(c),r++}var u=p===r;t=t||u}if(t)r=i,e!==
null&&(i?e.length=i:e=null);else{const p={instancePath:n,keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),r++}return Re.
errors=e,r===0}let kn;function Bo(){return kn??=JSON.parse('{"type":"boolean"}')}function He(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(typeof s!="boolean"){const i={instancePath:n,keyword:"type"};e===
null?e=[i]:e.push(i),r++}return He.errors=e,r===0}let wn;function Go(){return wn??=JSON.parse('{"type":"boolean"}')}function Be(s,{
instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(typeof s!="boolean"){const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Be.errors=e,r===0}function hi(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.jsonSchemaVersions===void 0){const i={
instancePath:n,keyword:"required",params:{missingProperty:"jsonSchemaVersions"}};e===null?e=[i]:e.push(i),r++}for(const i in s)
if(!q.call(Xi().properties,i)){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===
null?e=[t]:e.push(t),r++}s.$schema!==void 0&&(C(s.$schema,{instancePath:n+"/$schema",parentData:s,parentDataProperty:"$s\
chema",rootData:w})||(e=e===null?C.errors:e.concat(C.errors),r=e.length)),s.jsonSchemaVersions!==void 0&&(V(s.jsonSchemaVersions,
{instancePath:n+"/jsonSchemaVersions",parentData:s,parentDataProperty:"jsonSchemaVersions",rootData:w})||(e=e===null?V.errors:
e.concat(V.errors),r=e.length)),s.requiredViews!==void 0&&(E(s.requiredViews,{instancePath:n+"/requiredViews",parentData:s,
parentDataProperty:"requiredViews",rootData:w})||(e=e===null?E.errors:e.concat(E.errors),r=e.length)),s.id!==void 0&&(T(
s.id,{instancePath:n+"/id",parentData:s,parentDataProperty:"id",rootData:w})||(e=e===null?T.errors:e.concat(T.errors),r=
e.length)),s.description!==void 0&&(Q(s.description,{instancePath:n+"/description",parentData:s,parentDataProperty:"desc\
ription",rootData:w})||(e=e===null?Q.errors:e.concat(Q.errors),r=e.length)),s.metadata!==void 0&&(U(s.metadata,{instancePath:n+
"/metadata",parentData:s,parentDataProperty:"metadata",rootData:w})||(e=e===null?U.errors:e.concat(U.errors),r=e.length)),
s.when!==void 0&&(J(s.when,{instancePath:n+"/when",parentData:s,parentDataProperty:"when",rootData:w})||(e=e===null?J.errors:
e.concat(J.errors),r=e.length)),s.match!==void 0&&(K(s.match,{instancePath:n+"/match",parentData:s,parentDataProperty:"m\
atch",rootData:w})||(e=e===null?K.errors:e.concat(K.errors),r=e.length)),s.priority!==void 0&&(R(s.priority,{instancePath:n+
"/priority",parentData:s,parentDataProperty:"priority",rootData:w})||(e=e===null?R.errors:e.concat(R.errors),r=e.length)),
s.autoconnect!==void 0&&(H(s.autoconnect,{instancePath:n+"/autoconnect",parentData:s,parentDataProperty:"autoconnect",rootData:w})||
(e=e===null?H.errors:e.concat(H.errors),r=e.length)),s.secondaries!==void 0&&(B(s.secondaries,{instancePath:n+"/secondar\
ies",parentData:s,parentDataProperty:"secondaries",rootData:w})||(e=e===null?B.errors:e.concat(B.errors),r=e.length)),s.
optional!==void 0&&(G(s.optional,{instancePath:n+"/optional",parentData:s,parentDataProperty:"optional",rootData:w})||(e=
e===null?G.errors:e.concat(G.errors),r=e.length)),s.waitDeviceTimeout!==void 0&&(z(s.waitDeviceTimeout,{instancePath:n+"\
/waitDeviceTimeout",parentData:s,parentDataProperty:"waitDeviceTimeout",rootData:w})||(e=e===null?z.errors:e.concat(z.errors),
r=e.length)),s.link!==void 0&&(W(s.link,{instancePath:n+"/link",parentData:s,parentDataProperty:"link",rootData:w})||(e=
e===null?W.errors:e.concat(W.errors),r=e.length)),s.bridge!==void 0&&(Z(s.bridge,{instancePath:n+"/bridge",parentData:s,
parentDataProperty:"bridge",rootData:w})||(e=e===null?Z.errors:e.concat(Z.errors),r=e.length)),s.bridgePort!==void 0&&(Y(
s.bridgePort,{instancePath:n+"/bridgePort",parentData:s,parentDataProperty:"bridgePort",rootData:w})||(e=e===null?Y.errors:
e.concat(Y.errors),r=e.length)),s.veth!==void 0&&(ee(s.veth,{instancePath:n+"/veth",parentData:s,parentDataProperty:"vet\
h",rootData:w})||(e=e===null?ee.errors:e.concat(ee.errors),r=e.length)),s.bond!==void 0&&(re(s.bond,{instancePath:n+"/bo\
nd",parentData:s,parentDataProperty:"bond",rootData:w})||(e=e===null?re.errors:e.concat(re.errors),r=e.length)),s.bondPort!==
void 0&&(ie(s.bondPort,{instancePath:n+"/bondPort",parentData:s,parentDataProperty:"bondPort",rootData:w})||(e=e===null?
ie.errors:e.concat(ie.errors),r=e.length)),s.vlan!==void 0&&(te(s.vlan,{instancePath:n+"/vlan",parentData:s,parentDataProperty:"\
vlan",rootData:w})||(e=e===null?te.errors:e.concat(te.errors),r=e.length)),s.vrf!==void 0&&(ne(s.vrf,{instancePath:n+"/v\
rf",parentData:s,parentDataProperty:"vrf",rootData:w})||(e=e===null?ne.errors:e.concat(ne.errors),r=e.length)),s.macvlan!==
void 0&&(se(s.macvlan,{instancePath:n+"/macvlan",parentData:s,parentDataProperty:"macvlan",rootData:w})||(e=e===null?se.
errors:e.concat(se.errors),r=e.length)),s.macvtap!==void 0&&(le(s.macvtap,{instancePath:n+"/macvtap",parentData:s,parentDataProperty:"\
macvtap",rootData:w})||(e=e===null?le.errors:e.concat(le.errors),r=e.length)),s.ipvlan!==void 0&&(oe(s.ipvlan,{instancePath:n+
"/ipvlan",parentData:s,parentDataProperty:"ipvlan",rootData:w})||(e=e===null?oe.errors:e.concat(oe.errors),r=e.length)),
s.tun!==void 0&&(pe(s.tun,{instancePath:n+"/tun",parentData:s,parentDataProperty:"tun",rootData:w})||(e=e===null?pe.errors:
e.concat(pe.errors),r=e.length)),s.tap!==void 0&&(ae(s.tap,{instancePath:n+"/tap",parentData:s,parentDataProperty:"tap",
rootData:w})||(e=e===null?ae.errors:e.concat(ae.errors),r=e.length)),s.vxlan!==void 0&&(ue(s.vxlan,{instancePath:n+"/vxl\
an",parentData:s,parentDataProperty:"vxlan",rootData:w})||(e=e===null?ue.errors:e.concat(ue.errors),r=e.length)),s.geneve!==
void 0&&(fe(s.geneve,{instancePath:n+"/geneve",parentData:s,parentDataProperty:"geneve",rootData:w})||(e=e===null?fe.errors:
e.concat(fe.errors),r=e.length)),s.gre!==void 0&&(me(s.gre,{instancePath:n+"/gre",parentData:s,parentDataProperty:"gre",
rootData:w})||(e=e===null?me.errors:e.concat(me.errors),r=e.length)),s.gretap!==void 0&&(ye(s.gretap,{instancePath:n+"/g\
retap",parentData:s,parentDataProperty:"gretap",rootData:w})||(e=e===null?ye.errors:e.concat(ye.errors),r=e.length)),s.ipip!==
void 0&&(de(s.ipip,{instancePath:n+"/ipip",parentData:s,parentDataProperty:"ipip",rootData:w})||(e=e===null?de.errors:e.
concat(de.errors),r=e.length)),s.sit!==void 0&&(ce(s.sit,{instancePath:n+"/sit",parentData:s,parentDataProperty:"sit",rootData:w})||
(e=e===null?ce.errors:e.concat(ce.errors),r=e.length)),s.ip6tnl!==void 0&&(he(s.ip6tnl,{instancePath:n+"/ip6tnl",parentData:s,
parentDataProperty:"ip6tnl",rootData:w})||(e=e===null?he.errors:e.concat(he.errors),r=e.length)),s.wireguard!==void 0&&(ge(
s.wireguard,{instancePath:n+"/wireguard",parentData:s,parentDataProperty:"wireguard",rootData:w})||(e=e===null?ge.errors:
e.concat(ge.errors),r=e.length)),s.macsec!==void 0&&(we(s.macsec,{instancePath:n+"/macsec",parentData:s,parentDataProperty:"\
macsec",rootData:w})||(e=e===null?we.errors:e.concat(we.errors),r=e.length)),s.pppoe!==void 0&&(be(s.pppoe,{instancePath:n+
"/pppoe",parentData:s,parentDataProperty:"pppoe",rootData:w})||(e=e===null?be.errors:e.concat(be.errors),r=e.length)),s.
team!==void 0&&(ve(s.team,{instancePath:n+"/team",parentData:s,parentDataProperty:"team",rootData:w})||(e=e===null?ve.errors:
e.concat(ve.errors),r=e.length)),s.teamPort!==void 0&&(Ne(s.teamPort,{instancePath:n+"/teamPort",parentData:s,parentDataProperty:"\
teamPort",rootData:w})||(e=e===null?Ne.errors:e.concat(Ne.errors),r=e.length)),s.ovs!==void 0&&(xe(s.ovs,{instancePath:n+
"/ovs",parentData:s,parentDataProperty:"ovs",rootData:w})||(e=e===null?xe.errors:e.concat(xe.errors),r=e.length)),s.wifi!==
void 0&&(Ae(s.wifi,{instancePath:n+"/wifi",parentData:s,parentDataProperty:"wifi",rootData:w})||(e=e===null?Ae.errors:e.
concat(Ae.errors),r=e.length)),s.ieee8021x!==void 0&&(Fe(s.ieee8021x,{instancePath:n+"/ieee8021x",parentData:s,parentDataProperty:"\
ieee8021x",rootData:w})||(e=e===null?Fe.errors:e.concat(Fe.errors),r=e.length)),s.firewall!==void 0&&(Pe(s.firewall,{instancePath:n+
"/firewall",parentData:s,parentDataProperty:"firewall",rootData:w})||(e=e===null?Pe.errors:e.concat(Pe.errors),r=e.length)),
s.addresses!==void 0&&(De(s.addresses,{instancePath:n+"/addresses",parentData:s,parentDataProperty:"addresses",rootData:w})||
(e=e===null?De.errors:e.concat(De.errors),r=e.length)),s.dhcp4!==void 0&&(qe(s.dhcp4,{instancePath:n+"/dhcp4",parentData:s,
parentDataProperty:"dhcp4",rootData:w})||(e=e===null?qe.errors:e.concat(qe.errors),r=e.length)),s.dhcp6!==void 0&&(je(s.
dhcp6,{instancePath:n+"/dhcp6",parentData:s,parentDataProperty:"dhcp6",rootData:w})||(e=e===null?je.errors:e.concat(je.errors),
r=e.length)),s.slaac!==void 0&&(Ie(s.slaac,{instancePath:n+"/slaac",parentData:s,parentDataProperty:"slaac",rootData:w})||
(e=e===null?Ie.errors:e.concat(Ie.errors),r=e.length)),s.delegatedPrefix!==void 0&&(Le(s.delegatedPrefix,{instancePath:n+
"/delegatedPrefix",parentData:s,parentDataProperty:"delegatedPrefix",rootData:w})||(e=e===null?Le.errors:e.concat(Le.errors),
r=e.length)),s.routes!==void 0&&(Me(s.routes,{instancePath:n+"/routes",parentData:s,parentDataProperty:"routes",rootData:w})||
(e=e===null?Me.errors:e.concat(Me.errors),r=e.length)),s.rules!==void 0&&(Oe(s.rules,{instancePath:n+"/rules",parentData:s,
parentDataProperty:"rules",rootData:w})||(e=e===null?Oe.errors:e.concat(Oe.errors),r=e.length)),s.nexthops!==void 0&&(Se(
s.nexthops,{instancePath:n+"/nexthops",parentData:s,parentDataProperty:"nexthops",rootData:w})||(e=e===null?Se.errors:e.
concat(Se.errors),r=e.length)),s.neighbours!==void 0&&(_e(s.neighbours,{instancePath:n+"/neighbours",parentData:s,parentDataProperty:"\
neighbours",rootData:w})||(e=e===null?_e.errors:e.concat(_e.errors),r=e.length)),s.fdb!==void 0&&(Ce(s.fdb,{instancePath:n+
"/fdb",parentData:s,parentDataProperty:"fdb",rootData:w})||(e=e===null?Ce.errors:e.concat(Ce.errors),r=e.length)),s.tc!==
void 0&&(Ee(s.tc,{instancePath:n+"/tc",parentData:s,parentDataProperty:"tc",rootData:w})||(e=e===null?Ee.errors:e.concat(
Ee.errors),r=e.length)),s.sysctl!==void 0&&(Te(s.sysctl,{instancePath:n+"/sysctl",parentData:s,parentDataProperty:"sysct\
l",rootData:w})||(e=e===null?Te.errors:e.concat(Te.errors),r=e.length)),s.ethtool!==void 0&&(Qe(s.ethtool,{instancePath:n+
"/ethtool",parentData:s,parentDataProperty:"ethtool",rootData:w})||(e=e===null?Qe.errors:e.concat(Qe.errors),r=e.length)),
s.mptcp!==void 0&&(Ue(s.mptcp,{instancePath:n+"/mptcp",parentData:s,parentDataProperty:"mptcp",rootData:w})||(e=e===null?
Ue.errors:e.concat(Ue.errors),r=e.length)),s.dns!==void 0&&(Je(s.dns,{instancePath:n+"/dns",parentData:s,parentDataProperty:"\
dns",rootData:w})||(e=e===null?Je.errors:e.concat(Je.errors),r=e.length)),s.hostname!==void 0&&(Ke(s.hostname,{instancePath:n+
"/hostname",parentData:s,parentDataProperty:"hostname",rootData:w})||(e=e===null?Ke.errors:e.concat(Ke.errors),r=e.length)),
s.shared!==void 0&&(Re(s.shared,{instancePath:n+"/shared",parentData:s,parentDataProperty:"shared",rootData:w})||(e=e===
null?Re.errors:e.concat(Re.errors),r=e.length)),s.lldp!==void 0&&(He(s.lldp,{instancePath:n+"/lldp",parentData:s,parentDataProperty:"\
lldp",rootData:w})||(e=e===null?He.errors:e.concat(He.errors),r=e.length)),s.pingGateway!==void 0&&(Be(s.pingGateway,{instancePath:n+
"/pingGateway",parentData:s,parentDataProperty:"pingGateway",rootData:w})||(e=e===null?Be.errors:e.concat(Be.errors),r=e.
length))}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return hi.errors=e,r===0}const zo=gi;
let bn;function vn(){return bn??=JSON.parse('{"version":"1","type":"object","additionalProperties":false,"properties":{"\
$schema":{"$ref":"#/definitions/$schema"},"routeProtocol":{"$ref":"#/definitions/routeProtocol"},"confirmWithin":{"$ref"\
:"#/definitions/confirmWithin"},"probes":{"$ref":"#/definitions/probes"},"probeTimeout":{"$ref":"#/definitions/probeTime\
out"},"git":{"$ref":"#/definitions/git"},"fleet":{"$ref":"#/definitions/fleet"},"metrics":{"$ref":"#/definitions/metrics\
"},"recheckInterval":{"$ref":"#/definitions/recheckInterval"},"secrets":{"$ref":"#/definitions/secrets"},"unmanaged":{"$\
ref":"#/definitions/unmanaged"},"dns":{"$ref":"#/definitions/dns"},"connectivity":{"$ref":"#/definitions/connectivity"},\
"defaults":{"$ref":"#/definitions/defaults"},"dispatcher":{"$ref":"#/definitions/dispatcher"}},"definitions":{"$schema":\
{"type":"string"},"routeProtocol":{"type":"integer","minimum":5,"maximum":255},"confirmWithin":{"type":"string","pattern\
":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"probes":{"type":"array","items":{"type":"object","additionalProperties":fals\
e,"properties":{"ping":{"type":"string","minLength":1},"tcp":{"type":"string","minLength":1},"dns":{"type":"string","min\
Length":1},"http":{"type":"string","minLength":1}}}},"probeTimeout":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|m\
s|s|min|m|h)$"},"git":{"type":"object","additionalProperties":false,"properties":{"url":{"type":"string","minLength":1},\
"ref":{"type":"string","minLength":1},"path":{"type":"string","minLength":1},"poll":{"type":"string","pattern":"^[0-9]+(\
\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"timeout":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"probe":{"\
type":"boolean"},"allowedSigners":{"type":"array","minItems":1,"items":{"type":"string","pattern":"^(ssh|ecdsa|sk)-[!-~]\
+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}}}},"fleet":{"type":"object","additionalProperties":false,"required":["endpoints"],"prope\
rties":{"endpoints":{"type":"array","minItems":1,"items":{"type":"string","pattern":"^https?://[^/@?#\\\\s]+/?$"}},"maxUna\
vailable":{"type":"integer","minimum":1,"maximum":1000000},"prefix":{"type":"string","minLength":1},"host":{"type":"stri\
ng","minLength":1},"lease":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"ca":{"type":"string","mi\
nLength":1},"cert":{"type":"string","minLength":1},"key":{"type":"string","minLength":1}}},"metrics":{"anyOf":[{"type":"\
boolean"},{"type":"object","additionalProperties":false,"properties":{"address":{"type":"string","minLength":1},"port":{\
"type":"integer","minimum":1,"maximum":65535}}}]},"recheckInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|m\
s|s|min|m|h)$"},"secrets":{"type":"object","additionalProperties":false,"properties":{"directories":{"type":"array","ite\
ms":{"type":"string","minLength":1}},"commands":{"type":"array","items":{"type":"string","minLength":1}}}},"unmanaged":{\
"type":"array","items":{"anyOf":[{"type":"string","minLength":1},{"type":"object","additionalProperties":false,"properti\
es":{"name":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}},"mac":{"type":"array","minItems":1,"it\
ems":{"type":"string","minLength":1}},"driver":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}},"pa\
th":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}}}}]}},"dns":{"type":"object","additionalPropert\
ies":false,"properties":{"backend":{"enum":["resolv.conf","systemd-resolved","dnsmasq","none"]},"resolvConf":{"type":"st\
ring","minLength":1}}},"connectivity":{"type":"object","additionalProperties":false,"required":["url"],"properties":{"ur\
l":{"type":"string","minLength":1},"response":{"type":"string","minLength":1},"interval":{"type":"string","pattern":"^[0\
-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}},"defaults":{"type":"object","additionalProperties":false,"properties":{"mudUrl":{\
"type":"string","minLength":1},"llmnr":{"enum":["no","resolve","yes"]},"mdns":{"enum":["no","resolve","yes"]}}},"dispatc\
her":{"type":"object","additionalProperties":false,"properties":{"directory":{"type":"string","minLength":1},"timeout":{\
"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}')}let Nn;function Wo(){return Nn??=JSON.parse('\
{"type":"string"}')}function Ge(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;
if(typeof s!="string"){const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ge.errors=e,r===0}let xn;
function Xo(){return xn??=JSON.parse('{"type":"integer","minimum":5,"maximum":255}')}function ze(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const i={
instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}if(typeof s=="number"&&isFinite(s)){if(s>255||isNaN(s)){const i={
instancePath:n,keyword:"maximum"};e===null?e=[i]:e.push(i),r++}if(s<5||isNaN(s)){const i={instancePath:n,keyword:"minimu\
m"};e===null?e=[i]:e.push(i),r++}}return ze.errors=e,r===0}let An;function Zo(){return An??=JSON.parse('{"type":"string"\
,"pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}')}function We(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(typeof s=="string"){if(!A.test(s)){const i={instancePath:n,keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}return We.errors=e,r===0}let Fn;function Yo(){return Fn??=JSON.parse('{"type":"array",\
"items":{"type":"object","additionalProperties":false,"properties":{"ping":{"type":"string","minLength":1},"tcp":{"type"\
:"string","minLength":1},"dns":{"type":"string","minLength":1},"http":{"type":"string","minLength":1}}}}')}function Xe(s,{
instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(Array.isArray(s)){const i=s.length;
for(let t=0;t<i;t++){let l=s[t];if(l&&typeof l=="object"&&!Array.isArray(l)){for(const u in l)if(!(u==="ping"||u==="tcp"||
u==="dns"||u==="http")){const p={instancePath:n+"/"+t,keyword:"additionalProperties",params:{additionalProperty:u}};e===
null?e=[p]:e.push(p),r++}if(l.ping!==void 0){let u=l.ping;if(typeof u=="string"){if(u.length<1){const p={instancePath:n+
"/"+t+"/ping",keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/"+t+"/ping",keyword:"typ\
e"};e===null?e=[p]:e.push(p),r++}}if(l.tcp!==void 0){let u=l.tcp;if(typeof u=="string"){if(u.length<1){const p={instancePath:n+
"/"+t+"/tcp",keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/"+t+"/tcp",keyword:"type"};
e===null?e=[p]:e.push(p),r++}}if(l.dns!==void 0){let u=l.dns;if(typeof u=="string"){if(u.length<1){const p={instancePath:n+
"/"+t+"/dns",keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/"+t+"/dns",keyword:"type"};
e===null?e=[p]:e.push(p),r++}}if(l.http!==void 0){let u=l.http;if(typeof u=="string"){if(u.length<1){const p={instancePath:n+
"/"+t+"/http",keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/"+t+"/http",keyword:"typ\
e"};e===null?e=[p]:e.push(p),r++}}}else{const u={instancePath:n+"/"+t,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Xe.errors=e,r===0}let Pn;function ep(){return Pn??=
JSON.parse('{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}')}function Ze(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(typeof s=="string"){if(!A.test(s)){const i={instancePath:n,keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ze.errors=e,r===0}let Dn;function rp(){return Dn??=JSON.parse('{"typ\
e":"object","additionalProperties":false,"properties":{"url":{"type":"string","minLength":1},"ref":{"type":"string","min\
Length":1},"path":{"type":"string","minLength":1},"poll":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h\
)$"},"timeout":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"probe":{"type":"boolean"},"allowedSi\
gners":{"type":"array","minItems":1,"items":{"type":"string","pattern":"^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)\
?$"}}}}')}const $n=new RegExp("^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$","u");function Ye(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)
if(!(i==="url"||i==="ref"||i==="path"||i==="poll"||i==="timeout"||i==="probe"||i==="allowedSigners")){const t={instancePath:n,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.url!==void 0){let i=s.url;
if(typeof i=="string"){if(i.length<1){const t={instancePath:n+"/url",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:n+"/url",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.ref!==void 0){let i=s.ref;if(typeof i==
"string"){if(i.length<1){const t={instancePath:n+"/ref",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={
instancePath:n+"/ref",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.path!==void 0){let i=s.path;if(typeof i=="strin\
g"){if(i.length<1){const t={instancePath:n+"/path",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+
"/path",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.poll!==void 0){let i=s.poll;if(typeof i=="string"){if(!A.test(
i)){const t={instancePath:n+"/poll",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/poll",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.timeout!==void 0){
let i=s.timeout;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/timeout",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/timeout",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}}if(s.probe!==void 0&&typeof s.probe!="boolean"){const i={instancePath:n+"/probe",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.allowedSigners!==void 0){let i=s.allowedSigners;if(Array.isArray(i)){if(i.length<
1){const l={instancePath:n+"/allowedSigners",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<
t;l++){let u=i[l];if(typeof u=="string"){if(!$n.test(u)){const p={instancePath:n+"/allowedSigners/"+l,keyword:"pattern",
params:{pattern:"^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+
"/allowedSigners/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/allowedSigners",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ye.
errors=e,r===0}let qn;function ip(){return qn??=JSON.parse('{"type":"object","additionalProperties":false,"required":["e\
ndpoints"],"properties":{"endpoints":{"type":"array","minItems":1,"items":{"type":"string","pattern":"^https?://[^/@?#\\\\\
s]+/?$"}},"maxUnavailable":{"type":"integer","minimum":1,"maximum":1000000},"prefix":{"type":"string","minLength":1},"ho\
st":{"type":"string","minLength":1},"lease":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"ca":{"t\
ype":"string","minLength":1},"cert":{"type":"string","minLength":1},"key":{"type":"string","minLength":1}}}')}const jn=new RegExp(
"^https?://[^/@?#\\s]+/?$","u");function er(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.endpoints===void 0){const i={instancePath:n,keyword:"required",params:{
missingProperty:"endpoints"}};e===null?e=[i]:e.push(i),r++}for(const i in s)if(!(i==="endpoints"||i==="maxUnavailable"||
i==="prefix"||i==="host"||i==="lease"||i==="ca"||i==="cert"||i==="key")){const t={instancePath:n,keyword:"additionalProp\
erties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.endpoints!==void 0){let i=s.endpoints;if(Array.
isArray(i)){if(i.length<1){const l={instancePath:n+"/endpoints",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.
length;for(let l=0;l<t;l++){let u=i[l];if(typeof u=="string"){if(!jn.test(u)){const p={instancePath:n+"/endpoints/"+l,keyword:"\
pattern",params:{pattern:"^https?://[^/@?#\\s]+/?$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/endpo\
ints/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/endpoints",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}if(s.maxUnavailable!==void 0){let i=s.maxUnavailable;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:n+"/maxUnavailable",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>1e6||isNaN(i)){const t={instancePath:n+"/maxUnavailable",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||
isNaN(i)){const t={instancePath:n+"/maxUnavailable",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.prefix!==void 0){
let i=s.prefix;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+"/prefix",keyword:"minLength"};e===null?e=[
t]:e.push(t),r++}}else{const t={instancePath:n+"/prefix",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.host!==void 0){
let i=s.host;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+"/host",keyword:"minLength"};e===null?e=[t]:e.
push(t),r++}}else{const t={instancePath:n+"/host",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.lease!==void 0){let i=s.
lease;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/lease",keyword:"pattern",params:{pattern:"^[0-9]+(\
\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/lease",keyword:"type"};e===
null?e=[t]:e.push(t),r++}}if(s.ca!==void 0){let i=s.ca;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+"/c\
a",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/ca",keyword:"type"};e===null?e=[t]:
e.push(t),r++}}if(s.cert!==void 0){let i=s.cert;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+"/cert",keyword:"\
minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/cert",keyword:"type"};e===null?e=[t]:e.push(t),
r++}}if(s.key!==void 0){let i=s.key;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+"/key",keyword:"minLen\
gth"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/key",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return er.errors=e,r===0}let In;function tp(){return In??=
JSON.parse('{"anyOf":[{"type":"boolean"},{"type":"object","additionalProperties":false,"properties":{"address":{"type":"\
string","minLength":1},"port":{"type":"integer","minimum":1,"maximum":65535}}}]}')}function rr(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;const i=r;let t=!1;const l=r;if(typeof s!="boolean"){const p={instancePath:n,
keyword:"type"};e===null?e=[p]:e.push(p),r++}var u=l===r;if(t=t||u,!t){const p=r;if(s&&typeof s=="object"&&!Array.isArray(
s)){for(const c in s)if(!(c==="address"||c==="port")){const h={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:c}};
e===null?e=[h]:e.push(h),r++}if(s.address!==void 0){let c=s.address;if(typeof c=="string"){if(c.length<1){const h={instancePath:n+
"/address",keyword:"minLength"};e===null?e=[h]:e.push(h),r++}}else{const h={instancePath:n+"/address",keyword:"type"};e===
null?e=[h]:e.push(h),r++}}if(s.port!==void 0){let c=s.port;if(!(typeof c=="number"&&!(c%1)&&!isNaN(c)&&isFinite(c))){const h={
instancePath:n+"/port",keyword:"type"};e===null?e=[h]:e.push(h),r++}if(typeof c=="number"&&isFinite(c)){if(c>65535||isNaN(
c)){const h={instancePath:n+"/port",keyword:"maximum"};e===null?e=[h]:e.push(h),r++}if(c<1||isNaN(c)){const h={instancePath:n+
"/port",keyword:"minimum"};e===null?e=[h]:e.push(h),r++}}}}else{const c={instancePath:n,keyword:"type"};e===null?e=[c]:e.
push(c),r++}var u=p===r;t=t||u}if(t)r=i,e!==null&&(i?e.length=i:e=null);else{const p={instancePath:n,keyword:"anyOf",params:{}};
e===null?e=[p]:e.push(p),r++}return rr.errors=e,r===0}let Ln;function np(){return Ln??=JSON.parse('{"type":"string","pat\
tern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}')}function ir(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(typeof s=="string"){if(!A.test(s)){const i={instancePath:n,keyword:"pattern",params:{pattern:"^[0-9]+(\
\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[
i]:e.push(i),r++}return ir.errors=e,r===0}let Mn;function sp(){return Mn??=JSON.parse('{"type":"object","additionalPrope\
rties":false,"properties":{"directories":{"type":"array","items":{"type":"string","minLength":1}},"commands":{"type":"ar\
ray","items":{"type":"string","minLength":1}}}}')}function tr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!(i==="directories"||i==="commands")){const t={
instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.directories!==
void 0){let i=s.directories;if(Array.isArray(i)){const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(typeof u=="string"){
if(u.length<1){const p={instancePath:n+"/directories/"+l,keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:n+"/directories/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/directori\
es",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.commands!==void 0){let i=s.commands;if(Array.isArray(i)){const t=i.
length;for(let l=0;l<t;l++){let u=i[l];if(typeof u=="string"){if(u.length<1){const p={instancePath:n+"/commands/"+l,keyword:"\
minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/commands/"+l,keyword:"type"};e===null?e=[p]:e.push(
p),r++}}}else{const t={instancePath:n+"/commands",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return tr.errors=e,r===0}let On;function lp(){return On??=JSON.parse('{"typ\
e":"array","items":{"anyOf":[{"type":"string","minLength":1},{"type":"object","additionalProperties":false,"properties":\
{"name":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}},"mac":{"type":"array","minItems":1,"items"\
:{"type":"string","minLength":1}},"driver":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}},"path":\
{"type":"array","minItems":1,"items":{"type":"string","minLength":1}}}}]}}')}function nr(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(Array.isArray(s)){const t=s.length;for(let l=0;l<t;l++){let u=s[l];
const p=r;let y=!1;const c=r;if(typeof u=="string"){if(u.length<1){const h={instancePath:n+"/"+l,keyword:"minLength"};e===
null?e=[h]:e.push(h),r++}}else{const h={instancePath:n+"/"+l,keyword:"type"};e===null?e=[h]:e.push(h),r++}var i=c===r;if(y=
y||i,!y){const h=r;if(u&&typeof u=="object"&&!Array.isArray(u)){for(const f in u)if(!(f==="name"||f==="mac"||f==="driver"||
f==="path")){const m={instancePath:n+"/"+l,keyword:"additionalProperties",params:{additionalProperty:f}};e===null?e=[m]:
e.push(m),r++}if(u.name!==void 0){let f=u.name;if(Array.isArray(f)){if(f.length<1){const o={instancePath:n+"/"+l+"/name",
keyword:"minItems"};e===null?e=[o]:e.push(o),r++}const m=f.length;for(let o=0;o<m;o++){let a=f[o];if(typeof a=="string"){
if(a.length<1){const k={instancePath:n+"/"+l+"/name/"+o,keyword:"minLength"};e===null?e=[k]:e.push(k),r++}}else{const k={
instancePath:n+"/"+l+"/name/"+o,keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{const m={instancePath:n+"/"+l+"/name",
keyword:"type"};e===null?e=[m]:e.push(m),r++}}if(u.mac!==void 0){let f=u.mac;if(Array.isArray(f)){if(f.length<1){const o={
instancePath:n+"/"+l+"/mac",keyword:"minItems"};e===null?e=[o]:e.push(o),r++}const m=f.length;for(let o=0;o<m;o++){let a=f[o];
if(typeof a=="string"){if(a.length<1){const k={instancePath:n+"/"+l+"/mac/"+o,keyword:"minLength"};e===null?e=[k]:e.push(
k),r++}}else{const k={instancePath:n+"/"+l+"/mac/"+o,keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{const m={instancePath:n+
"/"+l+"/mac",keyword:"type"};e===null?e=[m]:e.push(m),r++}}if(u.driver!==void 0){let f=u.driver;if(Array.isArray(f)){if(f.
length<1){const o={instancePath:n+"/"+l+"/driver",keyword:"minItems"};e===null?e=[o]:e.push(o),r++}const m=f.length;for(let o=0;o<
m;o++){let a=f[o];if(typeof a=="string"){if(a.length<1){const k={instancePath:n+"/"+l+"/driver/"+o,keyword:"minLength"};
e===null?e=[k]:e.push(k),r++}}else{const k={instancePath:n+"/"+l+"/driver/"+o,keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{
const m={instancePath:n+"/"+l+"/driver",keyword:"type"};e===null?e=[m]:e.push(m),r++}}if(u.path!==void 0){let f=u.path;if(Array.
isArray(f)){if(f.length<1){const o={instancePath:n+"/"+l+"/path",keyword:"minItems"};e===null?e=[o]:e.push(o),r++}const m=f.
length;for(let o=0;o<m;o++){let a=f[o];if(typeof a=="string"){if(a.length<1){const k={instancePath:n+"/"+l+"/path/"+o,keyword:"\
minLength"};e===null?e=[k]:e.push(k),r++}}else{const k={instancePath:n+"/"+l+"/path/"+o,keyword:"type"};e===null?e=[k]:e.
push(k),r++}}}else{const m={instancePath:n+"/"+l+"/path",keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{const f={instancePath:n+
"/"+l,keyword:"type"};e===null?e=[f]:e.push(f),r++}var i=h===r;y=y||i}if(y)r=p,e!==null&&(p?e.length=p:e=null);else{const h={
instancePath:n+"/"+l,keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),r++}}}else{const t={instancePath:n,keyword:"typ\
e"};e===null?e=[t]:e.push(t),r++}return nr.errors=e,r===0}let Sn;function op(){return Sn??=JSON.parse('{"type":"object",\
"additionalProperties":false,"properties":{"backend":{"enum":["resolv.conf","systemd-resolved","dnsmasq","none"]},"resol\
vConf":{"type":"string","minLength":1}}}')}function sr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!(i==="backend"||i==="resolvConf")){const t={
instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.backend!==
void 0){let i=s.backend;if(!(i==="resolv.conf"||i==="systemd-resolved"||i==="dnsmasq"||i==="none")){const t={instancePath:n+
"/backend",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.resolvConf!==void 0){let i=s.resolvConf;if(typeof i=="stri\
ng"){if(i.length<1){const t={instancePath:n+"/resolvConf",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={
instancePath:n+"/resolvConf",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return sr.errors=e,r===0}let _n;function pp(){return _n??=JSON.parse('{"type":"object","add\
itionalProperties":false,"required":["url"],"properties":{"url":{"type":"string","minLength":1},"response":{"type":"stri\
ng","minLength":1},"interval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}')}function lr(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.url===
void 0){const i={instancePath:n,keyword:"required",params:{missingProperty:"url"}};e===null?e=[i]:e.push(i),r++}for(const i in s)
if(!(i==="url"||i==="response"||i==="interval")){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(s.url!==void 0){let i=s.url;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+
"/url",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/url",keyword:"type"};e===null?e=
[t]:e.push(t),r++}}if(s.response!==void 0){let i=s.response;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+
"/response",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/response",keyword:"type"};
e===null?e=[t]:e.push(t),r++}}if(s.interval!==void 0){let i=s.interval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+
"/interval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:n+"/interval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return lr.errors=e,r===0}let Cn;function ap(){return Cn??=JSON.parse('{"type":"objec\
t","additionalProperties":false,"properties":{"mudUrl":{"type":"string","minLength":1},"llmnr":{"enum":["no","resolve","\
yes"]},"mdns":{"enum":["no","resolve","yes"]}}}')}function or(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!(i==="mudUrl"||i==="llmnr"||i==="mdns")){
const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.
mudUrl!==void 0){let i=s.mudUrl;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+"/mudUrl",keyword:"minLeng\
th"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/mudUrl",keyword:"type"};e===null?e=[t]:e.push(t),r++}}
if(s.llmnr!==void 0){let i=s.llmnr;if(!(i==="no"||i==="resolve"||i==="yes")){const t={instancePath:n+"/llmnr",keyword:"e\
num"};e===null?e=[t]:e.push(t),r++}}if(s.mdns!==void 0){let i=s.mdns;if(!(i==="no"||i==="resolve"||i==="yes")){const t={
instancePath:n+"/mdns",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?
e=[i]:e.push(i),r++}return or.errors=e,r===0}let Vn;function up(){return Vn??=JSON.parse('{"type":"object","additionalPr\
operties":false,"properties":{"directory":{"type":"string","minLength":1},"timeout":{"type":"string","pattern":"^[0-9]+(\
\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}')}function pr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!(i==="directory"||i==="timeout")){const t={
instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(s.directory!==
void 0){let i=s.directory;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+"/directory",keyword:"minLength"};
e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/directory",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.
timeout!==void 0){let i=s.timeout;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/timeout",keyword:"patt\
ern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+
"/timeout",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.
push(i),r++}return pr.errors=e,r===0}function gi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!q.call(vn().properties,i)){const t={instancePath:n,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}s.$schema!==void 0&&(Ge(s.$schema,
{instancePath:n+"/$schema",parentData:s,parentDataProperty:"$schema",rootData:w})||(e=e===null?Ge.errors:e.concat(Ge.errors),
r=e.length)),s.routeProtocol!==void 0&&(ze(s.routeProtocol,{instancePath:n+"/routeProtocol",parentData:s,parentDataProperty:"\
routeProtocol",rootData:w})||(e=e===null?ze.errors:e.concat(ze.errors),r=e.length)),s.confirmWithin!==void 0&&(We(s.confirmWithin,
{instancePath:n+"/confirmWithin",parentData:s,parentDataProperty:"confirmWithin",rootData:w})||(e=e===null?We.errors:e.concat(
We.errors),r=e.length)),s.probes!==void 0&&(Xe(s.probes,{instancePath:n+"/probes",parentData:s,parentDataProperty:"probe\
s",rootData:w})||(e=e===null?Xe.errors:e.concat(Xe.errors),r=e.length)),s.probeTimeout!==void 0&&(Ze(s.probeTimeout,{instancePath:n+
"/probeTimeout",parentData:s,parentDataProperty:"probeTimeout",rootData:w})||(e=e===null?Ze.errors:e.concat(Ze.errors),r=
e.length)),s.git!==void 0&&(Ye(s.git,{instancePath:n+"/git",parentData:s,parentDataProperty:"git",rootData:w})||(e=e===null?
Ye.errors:e.concat(Ye.errors),r=e.length)),s.fleet!==void 0&&(er(s.fleet,{instancePath:n+"/fleet",parentData:s,parentDataProperty:"\
fleet",rootData:w})||(e=e===null?er.errors:e.concat(er.errors),r=e.length)),s.metrics!==void 0&&(rr(s.metrics,{instancePath:n+
"/metrics",parentData:s,parentDataProperty:"metrics",rootData:w})||(e=e===null?rr.errors:e.concat(rr.errors),r=e.length)),
s.recheckInterval!==void 0&&(ir(s.recheckInterval,{instancePath:n+"/recheckInterval",parentData:s,parentDataProperty:"re\
checkInterval",rootData:w})||(e=e===null?ir.errors:e.concat(ir.errors),r=e.length)),s.secrets!==void 0&&(tr(s.secrets,{instancePath:n+
"/secrets",parentData:s,parentDataProperty:"secrets",rootData:w})||(e=e===null?tr.errors:e.concat(tr.errors),r=e.length)),
s.unmanaged!==void 0&&(nr(s.unmanaged,{instancePath:n+"/unmanaged",parentData:s,parentDataProperty:"unmanaged",rootData:w})||
(e=e===null?nr.errors:e.concat(nr.errors),r=e.length)),s.dns!==void 0&&(sr(s.dns,{instancePath:n+"/dns",parentData:s,parentDataProperty:"\
dns",rootData:w})||(e=e===null?sr.errors:e.concat(sr.errors),r=e.length)),s.connectivity!==void 0&&(lr(s.connectivity,{instancePath:n+
"/connectivity",parentData:s,parentDataProperty:"connectivity",rootData:w})||(e=e===null?lr.errors:e.concat(lr.errors),r=
e.length)),s.defaults!==void 0&&(or(s.defaults,{instancePath:n+"/defaults",parentData:s,parentDataProperty:"defaults",rootData:w})||
(e=e===null?or.errors:e.concat(or.errors),r=e.length)),s.dispatcher!==void 0&&(pr(s.dispatcher,{instancePath:n+"/dispatc\
her",parentData:s,parentDataProperty:"dispatcher",rootData:w})||(e=e===null?pr.errors:e.concat(pr.errors),r=e.length))}else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return gi.errors=e,r===0}const En=ki;let Tn;function fp(){
return Tn??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","version":"bond-1","type":"object","propert\
ies":{"bond":{"$ref":"#/definitions/bond"},"bondPort":{"$ref":"#/definitions/bondPort"}},"definitions":{"bond":{"type":"\
object","properties":{"mode":{"enum":["balance-rr","active-backup","balance-xor","broadcast","802.3ad","balance-tlb","ba\
lance-alb","balance-slb"]},"miimon":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"useCarrier":{"t\
ype":"boolean"},"updelay":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"downdelay":{"type":"strin\
g","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"peerNotifyDelay":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(\
us|ms|s|min|m|h)$"},"arpInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"arpIpTargets":{"t\
ype":"array","maxItems":16,"items":{"type":"string"}},"nsIp6Targets":{"type":"array","maxItems":16,"items":{"type":"stri\
ng"}},"arpValidate":{"enum":["none","active","backup","all","filter","filter_active","filter_backup"]},"arpAllTargets":{\
"enum":["any","all"]},"arpMissedMax":{"type":"integer","minimum":1,"maximum":255},"primary":{"type":"string"},"primaryRe\
select":{"enum":["always","better","failure"]},"failOverMac":{"enum":["none","active","follow"]},"xmitHashPolicy":{"enum\
":["layer2","layer3+4","layer2+3","encap2+3","encap3+4","vlan+srcmac"]},"resendIgmp":{"type":"integer","minimum":0,"maxi\
mum":255},"numGratArp":{"type":"integer","minimum":0,"maximum":255},"allPortsActive":{"type":"boolean"},"minLinks":{"typ\
e":"integer","minimum":0,"maximum":2147483647},"lpInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|\
m|h)$"},"packetsPerPort":{"type":"integer","minimum":0,"maximum":65535},"lacpRate":{"enum":["slow","fast"]},"lacpActive"\
:{"type":"boolean"},"adSelect":{"enum":["stable","bandwidth","count"]},"adActorSysPrio":{"type":"integer","minimum":1,"m\
aximum":65535},"adUserPortKey":{"type":"integer","minimum":0,"maximum":1023},"adActorSystem":{"type":"string","pattern":\
"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"tlbDynamicLb":{"type":"boolean"}}},"bondPort":{"type":"o\
bject","properties":{"queueId":{"type":"integer","minimum":0,"maximum":15},"priority":{"type":"integer","minimum":0,"max\
imum":2147483647}}}}}')}let Qn;function mp(){return Qn??=JSON.parse('{"type":"object","properties":{"mode":{"enum":["bal\
ance-rr","active-backup","balance-xor","broadcast","802.3ad","balance-tlb","balance-alb","balance-slb"]},"miimon":{"type\
":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"useCarrier":{"type":"boolean"},"updelay":{"type":"string"\
,"pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"downdelay":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|\
min|m|h)$"},"peerNotifyDelay":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"arpInterval":{"type":\
"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"arpIpTargets":{"type":"array","maxItems":16,"items":{"type"\
:"string"}},"nsIp6Targets":{"type":"array","maxItems":16,"items":{"type":"string"}},"arpValidate":{"enum":["none","activ\
e","backup","all","filter","filter_active","filter_backup"]},"arpAllTargets":{"enum":["any","all"]},"arpMissedMax":{"typ\
e":"integer","minimum":1,"maximum":255},"primary":{"type":"string"},"primaryReselect":{"enum":["always","better","failur\
e"]},"failOverMac":{"enum":["none","active","follow"]},"xmitHashPolicy":{"enum":["layer2","layer3+4","layer2+3","encap2+\
3","encap3+4","vlan+srcmac"]},"resendIgmp":{"type":"integer","minimum":0,"maximum":255},"numGratArp":{"type":"integer","\
minimum":0,"maximum":255},"allPortsActive":{"type":"boolean"},"minLinks":{"type":"integer","minimum":0,"maximum":2147483\
647},"lpInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"packetsPerPort":{"type":"integer"\
,"minimum":0,"maximum":65535},"lacpRate":{"enum":["slow","fast"]},"lacpActive":{"type":"boolean"},"adSelect":{"enum":["s\
table","bandwidth","count"]},"adActorSysPrio":{"type":"integer","minimum":1,"maximum":65535},"adUserPortKey":{"type":"in\
teger","minimum":0,"maximum":1023},"adActorSystem":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0\
-9A-Fa-f]{2}){5})$"},"tlbDynamicLb":{"type":"boolean"}}}')}function ar(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.mode!==void 0){let i=s.mode;if(!(i===
"balance-rr"||i==="active-backup"||i==="balance-xor"||i==="broadcast"||i==="802.3ad"||i==="balance-tlb"||i==="balance-al\
b"||i==="balance-slb")){const t={instancePath:n+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.miimon!==void 0){
let i=s.miimon;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/miimon",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/miimon",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}if(s.useCarrier!==void 0&&typeof s.useCarrier!="boolean"){const i={instancePath:n+"/\
useCarrier",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.updelay!==void 0){let i=s.updelay;if(typeof i=="string"){if(!A.
test(i)){const t={instancePath:n+"/updelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};
e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/updelay",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.
downdelay!==void 0){let i=s.downdelay;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/downdelay",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+
"/downdelay",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.peerNotifyDelay!==void 0){let i=s.peerNotifyDelay;if(typeof i==
"string"){if(!A.test(i)){const t={instancePath:n+"/peerNotifyDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/peerNotifyDelay",keyword:"type"};e===
null?e=[t]:e.push(t),r++}}if(s.arpInterval!==void 0){let i=s.arpInterval;if(typeof i=="string"){if(!A.test(i)){const t={
instancePath:n+"/arpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:
e.push(t),r++}}else{const t={instancePath:n+"/arpInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.arpIpTargets!==
void 0){let i=s.arpIpTargets;if(Array.isArray(i)){if(i.length>16){const l={instancePath:n+"/arpIpTargets",keyword:"maxIt\
ems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++)if(typeof i[l]!="string"){const u={instancePath:n+
"/arpIpTargets/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}else{const t={instancePath:n+"/arpIpTargets",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}if(s.nsIp6Targets!==void 0){let i=s.nsIp6Targets;if(Array.isArray(i)){if(i.length>16){
const l={instancePath:n+"/nsIp6Targets",keyword:"maxItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<
t;l++)if(typeof i[l]!="string"){const u={instancePath:n+"/nsIp6Targets/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}else{
const t={instancePath:n+"/nsIp6Targets",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.arpValidate!==void 0){let i=s.
arpValidate;if(!(i==="none"||i==="active"||i==="backup"||i==="all"||i==="filter"||i==="filter_active"||i==="filter_backu\
p")){const t={instancePath:n+"/arpValidate",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.arpAllTargets!==void 0){let i=s.
arpAllTargets;if(!(i==="any"||i==="all")){const t={instancePath:n+"/arpAllTargets",keyword:"enum"};e===null?e=[t]:e.push(
t),r++}}if(s.arpMissedMax!==void 0){let i=s.arpMissedMax;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={
instancePath:n+"/arpMissedMax",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||
isNaN(i)){const t={instancePath:n+"/arpMissedMax",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={
instancePath:n+"/arpMissedMax",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.primary!==void 0&&typeof s.primary!=
"string"){const i={instancePath:n+"/primary",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.primaryReselect!==void 0){
let i=s.primaryReselect;if(!(i==="always"||i==="better"||i==="failure")){const t={instancePath:n+"/primaryReselect",keyword:"\
enum"};e===null?e=[t]:e.push(t),r++}}if(s.failOverMac!==void 0){let i=s.failOverMac;if(!(i==="none"||i==="active"||i==="\
follow")){const t={instancePath:n+"/failOverMac",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.xmitHashPolicy!==void 0){
let i=s.xmitHashPolicy;if(!(i==="layer2"||i==="layer3+4"||i==="layer2+3"||i==="encap2+3"||i==="encap3+4"||i==="vlan+srcm\
ac")){const t={instancePath:n+"/xmitHashPolicy",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.resendIgmp!==void 0){
let i=s.resendIgmp;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/resendIgmp",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/re\
sendIgmp",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/resendIgmp",keyword:"\
minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.numGratArp!==void 0){let i=s.numGratArp;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const t={instancePath:n+"/numGratArp",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="numbe\
r"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/numGratArp",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:n+"/numGratArp",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.allPortsActive!==
void 0&&typeof s.allPortsActive!="boolean"){const i={instancePath:n+"/allPortsActive",keyword:"type"};e===null?e=[i]:e.push(
i),r++}if(s.minLinks!==void 0){let i=s.minLinks;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+
"/minLinks",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){
const t={instancePath:n+"/minLinks",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+
"/minLinks",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.lpInterval!==void 0){let i=s.lpInterval;if(typeof i==
"string"){if(!A.test(i)){const t={instancePath:n+"/lpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|\
ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/lpInterval",keyword:"type"};e===null?e=[t]:
e.push(t),r++}}if(s.packetsPerPort!==void 0){let i=s.packetsPerPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:n+"/packetsPerPort",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>65535||isNaN(i)){const t={instancePath:n+"/packetsPerPort",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<
0||isNaN(i)){const t={instancePath:n+"/packetsPerPort",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.lacpRate!==
void 0){let i=s.lacpRate;if(!(i==="slow"||i==="fast")){const t={instancePath:n+"/lacpRate",keyword:"enum"};e===null?e=[t]:
e.push(t),r++}}if(s.lacpActive!==void 0&&typeof s.lacpActive!="boolean"){const i={instancePath:n+"/lacpActive",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.adSelect!==void 0){let i=s.adSelect;if(!(i==="stable"||i==="bandwidth"||i==="co\
unt")){const t={instancePath:n+"/adSelect",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.adActorSysPrio!==void 0){let i=s.
adActorSysPrio;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/adActorSysPrio",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const t={instancePath:n+"/\
adActorSysPrio",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:n+"/adActorSysPr\
io",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.adUserPortKey!==void 0){let i=s.adUserPortKey;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/adUserPortKey",keyword:"type"};e===null?e=[t]:e.push(
t),r++}if(typeof i=="number"&&isFinite(i)){if(i>1023||isNaN(i)){const t={instancePath:n+"/adUserPortKey",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/adUserPortKey",keyword:"minimum"};e===null?
e=[t]:e.push(t),r++}}}if(s.adActorSystem!==void 0){let i=s.adActorSystem;if(typeof i=="string"){if(!L.test(i)){const t={
instancePath:n+"/adActorSystem",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}\
){5})$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/adActorSystem",keyword:"type"};e===null?e=[t]:e.push(
t),r++}}if(s.tlbDynamicLb!==void 0&&typeof s.tlbDynamicLb!="boolean"){const i={instancePath:n+"/tlbDynamicLb",keyword:"t\
ype"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ar.
errors=e,r===0}let Un;function yp(){return Un??=JSON.parse('{"type":"object","properties":{"queueId":{"type":"integer","\
minimum":0,"maximum":15},"priority":{"type":"integer","minimum":0,"maximum":2147483647}}}')}function ur(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.queueId!==
void 0){let i=s.queueId;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/queueId",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>15||isNaN(i)){const t={instancePath:n+"/que\
ueId",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/queueId",keyword:"mini\
mum"};e===null?e=[t]:e.push(t),r++}}}if(s.priority!==void 0){let i=s.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&
isFinite(i))){const t={instancePath:n+"/priority",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>2147483647||isNaN(i)){const t={instancePath:n+"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<
0||isNaN(i)){const t={instancePath:n+"/priority",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return ur.errors=e,r===0}function ki(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.bond!==void 0&&(ar(s.bond,{instancePath:n+
"/bond",parentData:s,parentDataProperty:"bond",rootData:w})||(e=e===null?ar.errors:e.concat(ar.errors),r=e.length)),s.bondPort!==
void 0&&(ur(s.bondPort,{instancePath:n+"/bondPort",parentData:s,parentDataProperty:"bondPort",rootData:w})||(e=e===null?
ur.errors:e.concat(ur.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ki.
errors=e,r===0}const Jn=wi;let Kn;function dp(){return Kn??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/sche\
ma#","version":"bridge-1","type":"object","properties":{"bridge":{"$ref":"#/definitions/bridge"},"bridgePort":{"$ref":"#\
/definitions/bridgePort"}},"definitions":{"bridge":{"type":"object","properties":{"stp":{"type":"boolean"},"forwardDelay\
":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"helloTime":{"type":"string","pattern":"^[0-9]+(\\\\\
.[0-9]+)?(us|ms|s|min|m|h)$"},"maxAge":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"priority":{"\
type":"integer","minimum":0,"maximum":65535},"ageingTime":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|\
h)$"},"fdbMaxLearned":{"type":"integer","minimum":0,"maximum":4294967295},"noLinkLocalLearn":{"type":"boolean"},"groupFo\
rwardMask":{"type":"integer","minimum":0,"maximum":65528,"multipleOf":8},"groupAddress":{"type":"string","pattern":"^[0-\
9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"multicastSnooping":{"type":"boolean"},"multicastRouter":{"enu\
m":["disabled","auto","enabled",0,1,2]},"multicastQuerier":{"type":"boolean"},"multicastQueryUseIfaddr":{"type":"boolean\
"},"multicastHashMax":{"type":"integer","minimum":0,"maximum":4294967295},"multicastLastMemberCount":{"type":"integer","\
minimum":0,"maximum":4294967295},"multicastLastMemberInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|m\
in|m|h)$"},"multicastMembershipInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastQ\
uerierInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastQueryInterval":{"type":"st\
ring","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastQueryResponseInterval":{"type":"string","pattern":"^[\
0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastStartupQueryCount":{"type":"integer","minimum":0,"maximum":4294967295},"\
multicastStartupQueryInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastStatsEnable\
d":{"type":"boolean"},"multicastIgmpVersion":{"enum":[2,3]},"multicastMldVersion":{"enum":[1,2]},"nfCallIptables":{"type\
":"boolean"},"nfCallIp6tables":{"type":"boolean"},"nfCallArptables":{"type":"boolean"}}},"bridgePort":{"type":"object","\
properties":{"priority":{"type":"integer","minimum":0,"maximum":63},"cost":{"type":"integer","minimum":1,"maximum":65535\
},"guard":{"type":"boolean"},"rootBlock":{"type":"boolean"},"hairpin":{"type":"boolean"},"isolated":{"type":"boolean"},"\
learning":{"type":"boolean"},"locked":{"type":"boolean"},"mab":{"type":"boolean"},"flood":{"type":"boolean"},"broadcastF\
lood":{"type":"boolean"},"multicastFlood":{"type":"boolean"},"multicastRouter":{"enum":["disabled","auto","enabled",0,1,\
2]},"multicastToUnicast":{"type":"boolean"},"multicastMaxGroups":{"type":"integer","minimum":0,"maximum":4294967295},"fa\
stLeave":{"type":"boolean"},"proxyArp":{"type":"boolean"},"proxyArpWifi":{"type":"boolean"},"neighSuppress":{"type":"boo\
lean"},"groupForwardMask":{"type":"integer","minimum":0,"maximum":65535},"backupPort":{"type":"string"}}}}}')}let Rn;function cp(){
return Rn??=JSON.parse('{"type":"object","properties":{"stp":{"type":"boolean"},"forwardDelay":{"type":"string","pattern\
":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"helloTime":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$\
"},"maxAge":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"priority":{"type":"integer","minimum":0\
,"maximum":65535},"ageingTime":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"fdbMaxLearned":{"typ\
e":"integer","minimum":0,"maximum":4294967295},"noLinkLocalLearn":{"type":"boolean"},"groupForwardMask":{"type":"integer\
","minimum":0,"maximum":65528,"multipleOf":8},"groupAddress":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2\
}){5}|(-[0-9A-Fa-f]{2}){5})$"},"multicastSnooping":{"type":"boolean"},"multicastRouter":{"enum":["disabled","auto","enab\
led",0,1,2]},"multicastQuerier":{"type":"boolean"},"multicastQueryUseIfaddr":{"type":"boolean"},"multicastHashMax":{"typ\
e":"integer","minimum":0,"maximum":4294967295},"multicastLastMemberCount":{"type":"integer","minimum":0,"maximum":429496\
7295},"multicastLastMemberInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastMember\
shipInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastQuerierInterval":{"type":"st\
ring","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastQueryInterval":{"type":"string","pattern":"^[0-9]+(\\\\\
.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastQueryResponseInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|m\
in|m|h)$"},"multicastStartupQueryCount":{"type":"integer","minimum":0,"maximum":4294967295},"multicastStartupQueryInterv\
al":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"multicastStatsEnabled":{"type":"boolean"},"mult\
icastIgmpVersion":{"enum":[2,3]},"multicastMldVersion":{"enum":[1,2]},"nfCallIptables":{"type":"boolean"},"nfCallIp6tabl\
es":{"type":"boolean"},"nfCallArptables":{"type":"boolean"}}}')}function fr(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.stp!==void 0&&typeof s.stp!="boolean"){
const i={instancePath:n+"/stp",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.forwardDelay!==void 0){let i=s.forwardDelay;
if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/forwardDelay",keyword:"pattern",params:{pattern:"^[0-9]+\
(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/forwardDelay",keyword:"ty\
pe"};e===null?e=[t]:e.push(t),r++}}if(s.helloTime!==void 0){let i=s.helloTime;if(typeof i=="string"){if(!A.test(i)){const t={
instancePath:n+"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.
push(t),r++}}else{const t={instancePath:n+"/helloTime",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.maxAge!==void 0){
let i=s.maxAge;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/maxAge",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/maxAge",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}if(s.priority!==void 0){let i=s.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&
isFinite(i))){const t={instancePath:n+"/priority",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>65535||isNaN(i)){const t={instancePath:n+"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(
i)){const t={instancePath:n+"/priority",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.ageingTime!==void 0){let i=s.
ageingTime;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/ageingTime",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/ageingTime",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}}if(s.fdbMaxLearned!==void 0){let i=s.fdbMaxLearned;if(!(typeof i=="number"&&!(i%1)&&
!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/fdbMaxLearned",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={instancePath:n+"/fdbMaxLearned",keyword:"maximum"};e===null?e=
[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/fdbMaxLearned",keyword:"minimum"};e===null?e=[t]:e.push(t),
r++}}}if(s.noLinkLocalLearn!==void 0&&typeof s.noLinkLocalLearn!="boolean"){const i={instancePath:n+"/noLinkLocalLearn",
keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.groupForwardMask!==void 0){let i=s.groupForwardMask;if(!(typeof i=="nu\
mber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/groupForwardMask",keyword:"type"};e===null?e=[t]:e.push(
t),r++}if(typeof i=="number"&&isFinite(i)){if(i>65528||isNaN(i)){const l={instancePath:n+"/groupForwardMask",keyword:"ma\
ximum"};e===null?e=[l]:e.push(l),r++}if(i<0||isNaN(i)){const l={instancePath:n+"/groupForwardMask",keyword:"minimum"};e===
null?e=[l]:e.push(l),r++}let t;if(t=i/8,t!==parseInt(t)){const l={instancePath:n+"/groupForwardMask",keyword:"multipleOf"};
e===null?e=[l]:e.push(l),r++}}}if(s.groupAddress!==void 0){let i=s.groupAddress;if(typeof i=="string"){if(!L.test(i)){const t={
instancePath:n+"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2})\
{5})$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/groupAddress",keyword:"type"};e===null?e=[t]:e.push(
t),r++}}if(s.multicastSnooping!==void 0&&typeof s.multicastSnooping!="boolean"){const i={instancePath:n+"/multicastSnoop\
ing",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.multicastRouter!==void 0){let i=s.multicastRouter;if(!(i==="disab\
led"||i==="auto"||i==="enabled"||i===0||i===1||i===2)){const t={instancePath:n+"/multicastRouter",keyword:"enum"};e===null?
e=[t]:e.push(t),r++}}if(s.multicastQuerier!==void 0&&typeof s.multicastQuerier!="boolean"){const i={instancePath:n+"/mul\
ticastQuerier",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.multicastQueryUseIfaddr!==void 0&&typeof s.multicastQueryUseIfaddr!=
"boolean"){const i={instancePath:n+"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.multicastHashMax!==
void 0){let i=s.multicastHashMax;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/mul\
ticastHashMax",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){
const t={instancePath:n+"/multicastHashMax",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+
"/multicastHashMax",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.multicastLastMemberCount!==void 0){let i=s.multicastLastMemberCount;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={instancePath:n+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.multicastLastMemberInterval!==void 0){let i=s.
multicastLastMemberInterval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={
instancePath:n+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.multicastMembershipInterval!==
void 0){let i=s.multicastMembershipInterval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:n+"/multicastMembershipInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.multicastQuerierInterval!==
void 0){let i=s.multicastQuerierInterval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:n+"/multicastQuerierInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.multicastQueryInterval!==
void 0){let i=s.multicastQueryInterval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={
instancePath:n+"/multicastQueryInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.multicastQueryResponseInterval!==
void 0){let i=s.multicastQueryResponseInterval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(
t),r++}}else{const t={instancePath:n+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.
multicastStartupQueryCount!==void 0){let i=s.multicastStartupQueryCount;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:n+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="nu\
mber"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={instancePath:n+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}if(s.multicastStartupQueryInterval!==void 0){let i=s.multicastStartupQueryInterval;if(typeof i==
"string"){if(!A.test(i)){const t={instancePath:n+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.multicastStatsEnabled!==void 0&&typeof s.multicastStatsEnabled!=
"boolean"){const i={instancePath:n+"/multicastStatsEnabled",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.multicastIgmpVersion!==
void 0){let i=s.multicastIgmpVersion;if(!(i===2||i===3)){const t={instancePath:n+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[t]:e.push(t),r++}}if(s.multicastMldVersion!==void 0){let i=s.multicastMldVersion;if(!(i===1||i===2)){const t={
instancePath:n+"/multicastMldVersion",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.nfCallIptables!==void 0&&typeof s.
nfCallIptables!="boolean"){const i={instancePath:n+"/nfCallIptables",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.nfCallIp6tables!==
void 0&&typeof s.nfCallIp6tables!="boolean"){const i={instancePath:n+"/nfCallIp6tables",keyword:"type"};e===null?e=[i]:e.
push(i),r++}if(s.nfCallArptables!==void 0&&typeof s.nfCallArptables!="boolean"){const i={instancePath:n+"/nfCallArptable\
s",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}
return fr.errors=e,r===0}let Hn;function hp(){return Hn??=JSON.parse('{"type":"object","properties":{"priority":{"type":\
"integer","minimum":0,"maximum":63},"cost":{"type":"integer","minimum":1,"maximum":65535},"guard":{"type":"boolean"},"ro\
otBlock":{"type":"boolean"},"hairpin":{"type":"boolean"},"isolated":{"type":"boolean"},"learning":{"type":"boolean"},"lo\
cked":{"type":"boolean"},"mab":{"type":"boolean"},"flood":{"type":"boolean"},"broadcastFlood":{"type":"boolean"},"multic\
astFlood":{"type":"boolean"},"multicastRouter":{"enum":["disabled","auto","enabled",0,1,2]},"multicastToUnicast":{"type"\
:"boolean"},"multicastMaxGroups":{"type":"integer","minimum":0,"maximum":4294967295},"fastLeave":{"type":"boolean"},"pro\
xyArp":{"type":"boolean"},"proxyArpWifi":{"type":"boolean"},"neighSuppress":{"type":"boolean"},"groupForwardMask":{"type\
":"integer","minimum":0,"maximum":65535},"backupPort":{"type":"string"}}}')}function mr(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.priority!==void 0){
let i=s.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/priority",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>63||isNaN(i)){const t={instancePath:n+"/pri\
ority",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/priority",keyword:"mi\
nimum"};e===null?e=[t]:e.push(t),r++}}}if(s.cost!==void 0){let i=s.cost;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:n+"/cost",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
65535||isNaN(i)){const t={instancePath:n+"/cost",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={
instancePath:n+"/cost",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.guard!==void 0&&typeof s.guard!="boolean"){
const i={instancePath:n+"/guard",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.rootBlock!==void 0&&typeof s.rootBlock!=
"boolean"){const i={instancePath:n+"/rootBlock",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.hairpin!==void 0&&typeof s.
hairpin!="boolean"){const i={instancePath:n+"/hairpin",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.isolated!==void 0&&
typeof s.isolated!="boolean"){const i={instancePath:n+"/isolated",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.learning!==
void 0&&typeof s.learning!="boolean"){const i={instancePath:n+"/learning",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.
locked!==void 0&&typeof s.locked!="boolean"){const i={instancePath:n+"/locked",keyword:"type"};e===null?e=[i]:e.push(i),
r++}if(s.mab!==void 0&&typeof s.mab!="boolean"){const i={instancePath:n+"/mab",keyword:"type"};e===null?e=[i]:e.push(i),
r++}if(s.flood!==void 0&&typeof s.flood!="boolean"){const i={instancePath:n+"/flood",keyword:"type"};e===null?e=[i]:e.push(
i),r++}if(s.broadcastFlood!==void 0&&typeof s.broadcastFlood!="boolean"){const i={instancePath:n+"/broadcastFlood",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.multicastFlood!==void 0&&typeof s.multicastFlood!="boolean"){const i={instancePath:n+
"/multicastFlood",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.multicastRouter!==void 0){let i=s.multicastRouter;if(!(i===
"disabled"||i==="auto"||i==="enabled"||i===0||i===1||i===2)){const t={instancePath:n+"/multicastRouter",keyword:"enum"};
e===null?e=[t]:e.push(t),r++}}if(s.multicastToUnicast!==void 0&&typeof s.multicastToUnicast!="boolean"){const i={instancePath:n+
"/multicastToUnicast",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.multicastMaxGroups!==void 0){let i=s.multicastMaxGroups;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/multicastMaxGroups",keyword:"type"};
e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={instancePath:n+"/mu\
lticastMaxGroups",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/multicastM\
axGroups",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.fastLeave!==void 0&&typeof s.fastLeave!="boolean"){const i={
instancePath:n+"/fastLeave",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.proxyArp!==void 0&&typeof s.proxyArp!="boo\
lean"){const i={instancePath:n+"/proxyArp",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.proxyArpWifi!==void 0&&typeof s.
proxyArpWifi!="boolean"){const i={instancePath:n+"/proxyArpWifi",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.neighSuppress!==
void 0&&typeof s.neighSuppress!="boolean"){const i={instancePath:n+"/neighSuppress",keyword:"type"};e===null?e=[i]:e.push(
i),r++}if(s.groupForwardMask!==void 0){let i=s.groupForwardMask;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const t={instancePath:n+"/groupForwardMask",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>65535||isNaN(i)){const t={instancePath:n+"/groupForwardMask",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<
0||isNaN(i)){const t={instancePath:n+"/groupForwardMask",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.backupPort!==
void 0&&typeof s.backupPort!="string"){const i={instancePath:n+"/backupPort",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return mr.errors=e,r===0}function wi(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.bridge!==
void 0&&(fr(s.bridge,{instancePath:n+"/bridge",parentData:s,parentDataProperty:"bridge",rootData:w})||(e=e===null?fr.errors:
e.concat(fr.errors),r=e.length)),s.bridgePort!==void 0&&(mr(s.bridgePort,{instancePath:n+"/bridgePort",parentData:s,parentDataProperty:"\
bridgePort",rootData:w})||(e=e===null?mr.errors:e.concat(mr.errors),r=e.length));else{const i={instancePath:n,keyword:"t\
ype"};e===null?e=[i]:e.push(i),r++}return wi.errors=e,r===0}const Bn=bi;let Gn;function gp(){return Gn??=JSON.parse('{"$\
schema":"http://json-schema.org/draft-07/schema#","version":"bridge-vlan-1","type":"object","mustUnderstand":true,"prope\
rties":{"bridge":{"$ref":"#/definitions/bridge"},"bridgePort":{"$ref":"#/definitions/bridgePort"}},"definitions":{"bridg\
e":{"type":"object","properties":{"vlanFiltering":{"type":"boolean"},"vlanProtocol":{"enum":["802.1Q","802.1ad"]},"vlanD\
efaultPvid":{"type":"integer","minimum":0,"maximum":4094},"vlanStatsEnabled":{"type":"boolean"},"vlans":{"type":"array",\
"items":{"type":"object","additionalProperties":false,"required":["id"],"properties":{"id":{"anyOf":[{"type":"integer","\
minimum":1,"maximum":4094},{"type":"string","pattern":"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},"pvid":{"type":"boolean"},"untagge\
d":{"type":"boolean"}}}}}},"bridgePort":{"type":"object","properties":{"vlans":{"type":"array","items":{"type":"object",\
"additionalProperties":false,"required":["id"],"properties":{"id":{"anyOf":[{"type":"integer","minimum":1,"maximum":4094\
},{"type":"string","pattern":"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},"pvid":{"type":"boolean"},"untagged":{"type":"boolean"}}}}}\
}}}')}let zn;function kp(){return zn??=JSON.parse('{"type":"object","properties":{"vlanFiltering":{"type":"boolean"},"vl\
anProtocol":{"enum":["802.1Q","802.1ad"]},"vlanDefaultPvid":{"type":"integer","minimum":0,"maximum":4094},"vlanStatsEnab\
led":{"type":"boolean"},"vlans":{"type":"array","items":{"type":"object","additionalProperties":false,"required":["id"],\
"properties":{"id":{"anyOf":[{"type":"integer","minimum":1,"maximum":4094},{"type":"string","pattern":"^[0-9]{1,4}(-[0-9\
]{1,4})?$"}]},"pvid":{"type":"boolean"},"untagged":{"type":"boolean"}}}}}}')}function yr(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.vlanFiltering!==
void 0&&typeof s.vlanFiltering!="boolean"){const t={instancePath:n+"/vlanFiltering",keyword:"type"};e===null?e=[t]:e.push(
t),r++}if(s.vlanProtocol!==void 0){let t=s.vlanProtocol;if(!(t==="802.1Q"||t==="802.1ad")){const l={instancePath:n+"/vla\
nProtocol",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}if(s.vlanDefaultPvid!==void 0){let t=s.vlanDefaultPvid;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/vlanDefaultPvid",keyword:"type"};e===null?e=[l]:e.push(
l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4094||isNaN(t)){const l={instancePath:n+"/vlanDefaultPvid",keyword:"maxi\
mum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/vlanDefaultPvid",keyword:"minimum"};e===null?
e=[l]:e.push(l),r++}}}if(s.vlanStatsEnabled!==void 0&&typeof s.vlanStatsEnabled!="boolean"){const t={instancePath:n+"/vl\
anStatsEnabled",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.vlans!==void 0){let t=s.vlans;if(Array.isArray(t)){const l=t.
length;for(let u=0;u<l;u++){let p=t[u];if(p&&typeof p=="object"&&!Array.isArray(p)){if(p.id===void 0){const y={instancePath:n+
"/vlans/"+u,keyword:"required",params:{missingProperty:"id"}};e===null?e=[y]:e.push(y),r++}for(const y in p)if(!(y==="id"||
y==="pvid"||y==="untagged")){const c={instancePath:n+"/vlans/"+u,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[c]:e.push(c),r++}if(p.id!==void 0){let y=p.id;const c=r;let h=!1;const d=r;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const f={instancePath:n+"/vlans/"+u+"/id",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const f={instancePath:n+"/vlans/"+u+"/id",keyword:"maximum"};e===null?e=[f]:
e.push(f),r++}if(y<1||isNaN(y)){const f={instancePath:n+"/vlans/"+u+"/id",keyword:"minimum"};e===null?e=[f]:e.push(f),r++}}
var i=d===r;if(h=h||i,!h){const f=r;if(typeof y=="string"){if(!X.test(y)){const o={instancePath:n+"/vlans/"+u+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),r++}}else{const o={instancePath:n+"/vla\
ns/"+u+"/id",keyword:"type"};e===null?e=[o]:e.push(o),r++}var i=f===r;h=h||i}if(h)r=c,e!==null&&(c?e.length=c:e=null);else{
const f={instancePath:n+"/vlans/"+u+"/id",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),r++}}if(p.pvid!==void 0&&typeof p.
pvid!="boolean"){const y={instancePath:n+"/vlans/"+u+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(p.untagged!==
void 0&&typeof p.untagged!="boolean"){const y={instancePath:n+"/vlans/"+u+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),r++}}else{const y={instancePath:n+"/vlans/"+u,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:n+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n,keyword:"type"};e===null?e=[t]:e.push(
t),r++}return yr.errors=e,r===0}let Wn;function wp(){return Wn??=JSON.parse('{"type":"object","properties":{"vlans":{"ty\
pe":"array","items":{"type":"object","additionalProperties":false,"required":["id"],"properties":{"id":{"anyOf":[{"type"\
:"integer","minimum":1,"maximum":4094},{"type":"string","pattern":"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},"pvid":{"type":"boolea\
n"},"untagged":{"type":"boolean"}}}}}}')}function dr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.vlans!==void 0){let t=s.vlans;if(Array.isArray(t)){const l=t.
length;for(let u=0;u<l;u++){let p=t[u];if(p&&typeof p=="object"&&!Array.isArray(p)){if(p.id===void 0){const y={instancePath:n+
"/vlans/"+u,keyword:"required",params:{missingProperty:"id"}};e===null?e=[y]:e.push(y),r++}for(const y in p)if(!(y==="id"||
y==="pvid"||y==="untagged")){const c={instancePath:n+"/vlans/"+u,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[c]:e.push(c),r++}if(p.id!==void 0){let y=p.id;const c=r;let h=!1;const d=r;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const f={instancePath:n+"/vlans/"+u+"/id",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const f={instancePath:n+"/vlans/"+u+"/id",keyword:"maximum"};e===null?e=[f]:
e.push(f),r++}if(y<1||isNaN(y)){const f={instancePath:n+"/vlans/"+u+"/id",keyword:"minimum"};e===null?e=[f]:e.push(f),r++}}
var i=d===r;if(h=h||i,!h){const f=r;if(typeof y=="string"){if(!X.test(y)){const o={instancePath:n+"/vlans/"+u+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),r++}}else{const o={instancePath:n+"/vla\
ns/"+u+"/id",keyword:"type"};e===null?e=[o]:e.push(o),r++}var i=f===r;h=h||i}if(h)r=c,e!==null&&(c?e.length=c:e=null);else{
const f={instancePath:n+"/vlans/"+u+"/id",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),r++}}if(p.pvid!==void 0&&typeof p.
pvid!="boolean"){const y={instancePath:n+"/vlans/"+u+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(p.untagged!==
void 0&&typeof p.untagged!="boolean"){const y={instancePath:n+"/vlans/"+u+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),r++}}else{const y={instancePath:n+"/vlans/"+u,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:n+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n,keyword:"type"};e===null?e=[t]:e.push(
t),r++}return dr.errors=e,r===0}function bi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.bridge!==void 0&&(yr(s.bridge,{instancePath:n+"/bridge",parentData:s,parentDataProperty:"\
bridge",rootData:w})||(e=e===null?yr.errors:e.concat(yr.errors),r=e.length)),s.bridgePort!==void 0&&(dr(s.bridgePort,{instancePath:n+
"/bridgePort",parentData:s,parentDataProperty:"bridgePort",rootData:w})||(e=e===null?dr.errors:e.concat(dr.errors),r=e.length));else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return bi.errors=e,r===0}const Xn=vi;let Zn;function bp(){
return Zn??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","version":"core-1","type":"object","require\
d":["jsonSchemaVersions"],"properties":{"jsonSchemaVersions":{"$ref":"#/definitions/jsonSchemaVersions"},"link":{"$ref":\
"#/definitions/link"},"addresses":{"$ref":"#/definitions/addresses"},"routes":{"$ref":"#/definitions/routes"},"rules":{"\
$ref":"#/definitions/rules"}},"definitions":{"jsonSchemaVersions":{"type":"array","minItems":1,"items":{"type":"string"}\
},"link":{"type":"object","properties":{"name":{"type":"string"},"kind":{"type":"string","openEnded":true},"up":{"type":\
"boolean"},"mtu":{"type":"integer","minimum":1,"maximum":2147483647},"mac":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((\
:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"controller":{"type":"string"},"recreate":{"enum":["allow","refuse"]},"pare\
nt":{"type":"string"}}},"addresses":{"type":"array","items":{"anyOf":[{"type":"string"},{"type":"object","required":["ad\
dress"],"properties":{"address":{"type":"string"},"peer":{"type":"string"},"label":{"type":"string"},"scope":{"enum":["g\
lobal","site","link","host"]},"prefixRoute":{"type":"boolean"},"dad":{"type":"boolean"},"preferredLifetime":{"enum":["fo\
rever","0s"]}}}]}},"routes":{"type":"array","items":{"type":"object","additionalProperties":false,"required":["to"],"pro\
perties":{"to":{"type":"string"},"via":{"type":"string"},"dev":{"type":"string"},"src":{"type":"string"},"metric":{"type\
":"integer","minimum":0,"maximum":4294967295},"table":{"anyOf":[{"type":"integer","minimum":1,"maximum":4294967295},{"en\
um":["main","local","default"]}]},"type":{"enum":["unicast","local","broadcast","anycast","multicast","blackhole","unrea\
chable","prohibit","throw"]},"scope":{"enum":["global","site","link","host"]},"onlink":{"type":"boolean"},"family":{"enu\
m":["ipv4","ipv6"]},"preference":{"enum":["low","medium","high"]},"nexthops":{"type":"array","minItems":1,"items":{"type\
":"object","additionalProperties":false,"properties":{"via":{"type":"string"},"dev":{"type":"string"},"weight":{"type":"\
integer","minimum":1,"maximum":256},"onlink":{"type":"boolean"}}}},"nhid":{"type":"integer","minimum":1,"maximum":429496\
7295},"mtu":{"type":"integer","minimum":0,"maximum":65520},"advmss":{"type":"integer","minimum":0,"maximum":65495},"hopl\
imit":{"type":"integer","minimum":0,"maximum":255},"window":{"type":"integer","minimum":0,"maximum":4294967295},"rtt":{"\
type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"rttvar":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+\
)?(us|ms|s|min|m|h)$"},"rtoMin":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"ssthresh":{"type":"\
integer","minimum":0,"maximum":4294967295},"cwnd":{"type":"integer","minimum":0,"maximum":4294967295},"initcwnd":{"type"\
:"integer","minimum":0,"maximum":4294967295},"initrwnd":{"type":"integer","minimum":0,"maximum":4294967295},"reordering"\
:{"type":"integer","minimum":0,"maximum":4294967295},"ecn":{"type":"boolean"},"quickack":{"type":"boolean"},"congctl":{"\
type":"string"},"fastopenNoCookie":{"type":"boolean"},"lock":{"type":"array","items":{"enum":["mtu","advmss","hoplimit",\
"window","rtt","rttvar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastop\
enNoCookie"]}}}}},"rules":{"type":"array","items":{"type":"object","additionalProperties":false,"required":["priority"],\
"properties":{"priority":{"type":"integer","minimum":0,"maximum":4294967295},"family":{"enum":["ipv4","ipv6"]},"from":{"\
type":"string"},"to":{"type":"string"},"iif":{"type":"string"},"oif":{"type":"string"},"fwmark":{"anyOf":[{"type":"integ\
er","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"fwmask":{"anyOf":[{"type"\
:"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"tos":{"type":"inte\
ger","minimum":0,"maximum":252,"multipleOf":4},"ipProto":{"anyOf":[{"type":"integer","minimum":1,"maximum":255},{"enum":\
["icmp","igmp","ipip","tcp","udp","dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},"sport":{"anyOf\
":[{"type":"integer","minimum":1,"maximum":65534},{"type":"string","pattern":"^[0-9]{1,10}-[0-9]{1,10}$"}]},"dport":{"an\
yOf":[{"type":"integer","minimum":1,"maximum":65534},{"type":"string","pattern":"^[0-9]{1,10}-[0-9]{1,10}$"}]},"uidRange\
":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967294},{"type":"string","pattern":"^[0-9]{1,10}-[0-9]{1,10}$"}]\
},"l3mdev":{"type":"boolean"},"invert":{"type":"boolean"},"suppressPrefixLength":{"type":"integer","minimum":0,"maximum"\
:128},"table":{"anyOf":[{"type":"integer","minimum":1,"maximum":4294967295},{"enum":["main","local","default"]}]},"actio\
n":{"enum":["lookup","goto","nop","blackhole","unreachable","prohibit"]},"goto":{"type":"integer","minimum":0,"maximum":\
4294967295},"absent":{"type":"boolean"}}}}}}')}let Yn;function vp(){return Yn??=JSON.parse('{"type":"array","minItems":1\
,"items":{"type":"string"}}')}function cr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(Array.isArray(s)){if(s.length<1){const t={instancePath:n,keyword:"minItems"};e===null?e=[t]:e.push(t),r++}const i=s.
length;for(let t=0;t<i;t++)if(typeof s[t]!="string"){const l={instancePath:n+"/"+t,keyword:"type"};e===null?e=[l]:e.push(
l),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return cr.errors=e,r===0}let es;function Np(){
return es??=JSON.parse('{"type":"object","properties":{"name":{"type":"string"},"kind":{"type":"string","openEnded":true\
},"up":{"type":"boolean"},"mtu":{"type":"integer","minimum":1,"maximum":2147483647},"mac":{"type":"string","pattern":"^[\
0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"controller":{"type":"string"},"recreate":{"enum":["allow","\
refuse"]},"parent":{"type":"string"}}}')}function hr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.name!==void 0&&typeof s.name!="string"){const i={instancePath:n+
"/name",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.kind!==void 0&&typeof s.kind!="string"){const i={instancePath:n+
"/kind",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.up!==void 0&&typeof s.up!="boolean"){const i={instancePath:n+"\
/up",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.mtu!==void 0){let i=s.mtu;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const t={instancePath:n+"/mtu",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>2147483647||isNaN(i)){const t={instancePath:n+"/mtu",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(
i)){const t={instancePath:n+"/mtu",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.mac!==void 0){let i=s.mac;if(typeof i==
"string"){if(!L.test(i)){const t={instancePath:n+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]\
{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/mac",keyword:"type"};e===
null?e=[t]:e.push(t),r++}}if(s.controller!==void 0&&typeof s.controller!="string"){const i={instancePath:n+"/controller",
keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.recreate!==void 0){let i=s.recreate;if(!(i==="allow"||i==="refuse")){const t={
instancePath:n+"/recreate",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.parent!==void 0&&typeof s.parent!="string"){
const i={instancePath:n+"/parent",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}return hr.errors=e,r===0}let rs;function xp(){return rs??=JSON.parse('{"type":"array",\
"items":{"anyOf":[{"type":"string"},{"type":"object","required":["address"],"properties":{"address":{"type":"string"},"p\
eer":{"type":"string"},"label":{"type":"string"},"scope":{"enum":["global","site","link","host"]},"prefixRoute":{"type":\
"boolean"},"dad":{"type":"boolean"},"preferredLifetime":{"enum":["forever","0s"]}}}]}}')}function gr(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(Array.isArray(s)){const t=s.length;for(let l=0;l<t;l++){
let u=s[l];const p=r;let y=!1;const c=r;if(typeof u!="string"){const h={instancePath:n+"/"+l,keyword:"type"};e===null?e=
[h]:e.push(h),r++}var i=c===r;if(y=y||i,!y){const h=r;if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.address===void 0){
const f={instancePath:n+"/"+l,keyword:"required",params:{missingProperty:"address"}};e===null?e=[f]:e.push(f),r++}if(u.address!==
void 0&&typeof u.address!="string"){const f={instancePath:n+"/"+l+"/address",keyword:"type"};e===null?e=[f]:e.push(f),r++}
if(u.peer!==void 0&&typeof u.peer!="string"){const f={instancePath:n+"/"+l+"/peer",keyword:"type"};e===null?e=[f]:e.push(
f),r++}if(u.label!==void 0&&typeof u.label!="string"){const f={instancePath:n+"/"+l+"/label",keyword:"type"};e===null?e=
[f]:e.push(f),r++}if(u.scope!==void 0){let f=u.scope;if(!(f==="global"||f==="site"||f==="link"||f==="host")){const m={instancePath:n+
"/"+l+"/scope",keyword:"enum"};e===null?e=[m]:e.push(m),r++}}if(u.prefixRoute!==void 0&&typeof u.prefixRoute!="boolean"){
const f={instancePath:n+"/"+l+"/prefixRoute",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(u.dad!==void 0&&typeof u.dad!=
"boolean"){const f={instancePath:n+"/"+l+"/dad",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(u.preferredLifetime!==void 0){
let f=u.preferredLifetime;if(!(f==="forever"||f==="0s")){const m={instancePath:n+"/"+l+"/preferredLifetime",keyword:"enu\
m"};e===null?e=[m]:e.push(m),r++}}}else{const f={instancePath:n+"/"+l,keyword:"type"};e===null?e=[f]:e.push(f),r++}var i=h===
r;y=y||i}if(y)r=p,e!==null&&(p?e.length=p:e=null);else{const h={instancePath:n+"/"+l,keyword:"anyOf",params:{}};e===null?
e=[h]:e.push(h),r++}}}else{const t={instancePath:n,keyword:"type"};e===null?e=[t]:e.push(t),r++}return gr.errors=e,r===0}
let is;function ts(){return is??=JSON.parse('{"type":"array","items":{"type":"object","additionalProperties":false,"requ\
ired":["to"],"properties":{"to":{"type":"string"},"via":{"type":"string"},"dev":{"type":"string"},"src":{"type":"string"\
},"metric":{"type":"integer","minimum":0,"maximum":4294967295},"table":{"anyOf":[{"type":"integer","minimum":1,"maximum"\
:4294967295},{"enum":["main","local","default"]}]},"type":{"enum":["unicast","local","broadcast","anycast","multicast","\
blackhole","unreachable","prohibit","throw"]},"scope":{"enum":["global","site","link","host"]},"onlink":{"type":"boolean\
"},"family":{"enum":["ipv4","ipv6"]},"preference":{"enum":["low","medium","high"]},"nexthops":{"type":"array","minItems"\
:1,"items":{"type":"object","additionalProperties":false,"properties":{"via":{"type":"string"},"dev":{"type":"string"},"\
weight":{"type":"integer","minimum":1,"maximum":256},"onlink":{"type":"boolean"}}}},"nhid":{"type":"integer","minimum":1\
,"maximum":4294967295},"mtu":{"type":"integer","minimum":0,"maximum":65520},"advmss":{"type":"integer","minimum":0,"maxi\
mum":65495},"hoplimit":{"type":"integer","minimum":0,"maximum":255},"window":{"type":"integer","minimum":0,"maximum":429\
4967295},"rtt":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"rttvar":{"type":"string","pattern":"\
^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"rtoMin":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"ss\
thresh":{"type":"integer","minimum":0,"maximum":4294967295},"cwnd":{"type":"integer","minimum":0,"maximum":4294967295},"\
initcwnd":{"type":"integer","minimum":0,"maximum":4294967295},"initrwnd":{"type":"integer","minimum":0,"maximum":4294967\
295},"reordering":{"type":"integer","minimum":0,"maximum":4294967295},"ecn":{"type":"boolean"},"quickack":{"type":"boole\
an"},"congctl":{"type":"string"},"fastopenNoCookie":{"type":"boolean"},"lock":{"type":"array","items":{"enum":["mtu","ad\
vmss","hoplimit","window","rtt","rttvar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickack",\
"congctl","fastopenNoCookie"]}}}}}')}function kr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(Array.isArray(s)){const t=s.length;for(let l=0;l<t;l++){let u=s[l];if(u&&typeof u=="object"&&!Array.isArray(
u)){if(u.to===void 0){const p={instancePath:n+"/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[p]:e.push(
p),r++}for(const p in u)if(!q.call(ts().items.properties,p)){const y={instancePath:n+"/"+l,keyword:"additionalProperties",
params:{additionalProperty:p}};e===null?e=[y]:e.push(y),r++}if(u.to!==void 0&&typeof u.to!="string"){const p={instancePath:n+
"/"+l+"/to",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.via!==void 0&&typeof u.via!="string"){const p={instancePath:n+
"/"+l+"/via",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.dev!==void 0&&typeof u.dev!="string"){const p={instancePath:n+
"/"+l+"/dev",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.src!==void 0&&typeof u.src!="string"){const p={instancePath:n+
"/"+l+"/src",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.metric!==void 0){let p=u.metric;if(!(typeof p=="number"&&
!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/metric",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p==
"number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={instancePath:n+"/"+l+"/metric",keyword:"maximum"};e===null?e=
[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/"+l+"/metric",keyword:"minimum"};e===null?e=[y]:e.push(y),
r++}}}if(u.table!==void 0){let p=u.table;const y=r;let c=!1;const h=r;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(
p))){const d={instancePath:n+"/"+l+"/table",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof p=="number"&&isFinite(
p)){if(p>4294967295||isNaN(p)){const d={instancePath:n+"/"+l+"/table",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}if(p<
1||isNaN(p)){const d={instancePath:n+"/"+l+"/table",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}var i=h===r;if(c=c||
i,!c){const d=r;if(!(p==="main"||p==="local"||p==="default")){const m={instancePath:n+"/"+l+"/table",keyword:"enum"};e===
null?e=[m]:e.push(m),r++}var i=d===r;c=c||i}if(c)r=y,e!==null&&(y?e.length=y:e=null);else{const d={instancePath:n+"/"+l+
"/table",keyword:"anyOf",params:{}};e===null?e=[d]:e.push(d),r++}}if(u.type!==void 0){let p=u.type;if(!(p==="unicast"||p===
"local"||p==="broadcast"||p==="anycast"||p==="multicast"||p==="blackhole"||p==="unreachable"||p==="prohibit"||p==="throw")){
const y={instancePath:n+"/"+l+"/type",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(u.scope!==void 0){let p=u.scope;if(!(p===
"global"||p==="site"||p==="link"||p==="host")){const y={instancePath:n+"/"+l+"/scope",keyword:"enum"};e===null?e=[y]:e.push(
y),r++}}if(u.onlink!==void 0&&typeof u.onlink!="boolean"){const p={instancePath:n+"/"+l+"/onlink",keyword:"type"};e===null?
e=[p]:e.push(p),r++}if(u.family!==void 0){let p=u.family;if(!(p==="ipv4"||p==="ipv6")){const y={instancePath:n+"/"+l+"/f\
amily",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(u.preference!==void 0){let p=u.preference;if(!(p==="low"||p==="m\
edium"||p==="high")){const y={instancePath:n+"/"+l+"/preference",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(u.nexthops!==
void 0){let p=u.nexthops;if(Array.isArray(p)){if(p.length<1){const c={instancePath:n+"/"+l+"/nexthops",keyword:"minItems"};
e===null?e=[c]:e.push(c),r++}const y=p.length;for(let c=0;c<y;c++){let h=p[c];if(h&&typeof h=="object"&&!Array.isArray(h)){
for(const d in h)if(!(d==="via"||d==="dev"||d==="weight"||d==="onlink")){const f={instancePath:n+"/"+l+"/nexthops/"+c,keyword:"\
additionalProperties",params:{additionalProperty:d}};e===null?e=[f]:e.push(f),r++}if(h.via!==void 0&&typeof h.via!="stri\
ng"){const d={instancePath:n+"/"+l+"/nexthops/"+c+"/via",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(h.dev!==void 0&&
typeof h.dev!="string"){const d={instancePath:n+"/"+l+"/nexthops/"+c+"/dev",keyword:"type"};e===null?e=[d]:e.push(d),r++}
if(h.weight!==void 0){let d=h.weight;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const f={instancePath:n+"\
/"+l+"/nexthops/"+c+"/weight",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(typeof d=="number"&&isFinite(d)){if(d>256||
isNaN(d)){const f={instancePath:n+"/"+l+"/nexthops/"+c+"/weight",keyword:"maximum"};e===null?e=[f]:e.push(f),r++}if(d<1||
isNaN(d)){const f={instancePath:n+"/"+l+"/nexthops/"+c+"/weight",keyword:"minimum"};e===null?e=[f]:e.push(f),r++}}}if(h.
onlink!==void 0&&typeof h.onlink!="boolean"){const d={instancePath:n+"/"+l+"/nexthops/"+c+"/onlink",keyword:"type"};e===
null?e=[d]:e.push(d),r++}}else{const d={instancePath:n+"/"+l+"/nexthops/"+c,keyword:"type"};e===null?e=[d]:e.push(d),r++}}}else{
const y={instancePath:n+"/"+l+"/nexthops",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(u.nhid!==void 0){let p=u.nhid;
if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/nhid",keyword:"type"};e===null?
e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={instancePath:n+"/"+l+"/nhid",
keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<1||isNaN(p)){const y={instancePath:n+"/"+l+"/nhid",keyword:"minimum"};
e===null?e=[y]:e.push(y),r++}}}if(u.mtu!==void 0){let p=u.mtu;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){
const y={instancePath:n+"/"+l+"/mtu",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>
65520||isNaN(p)){const y={instancePath:n+"/"+l+"/mtu",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){
const y={instancePath:n+"/"+l+"/mtu",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.advmss!==void 0){let p=u.advmss;
if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/advmss",keyword:"type"};e===null?
e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>65495||isNaN(p)){const y={instancePath:n+"/"+l+"/advmss",keyword:"\
maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/"+l+"/advmss",keyword:"minimum"};e===
null?e=[y]:e.push(y),r++}}}if(u.hoplimit!==void 0){let p=u.hoplimit;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(
p))){const y={instancePath:n+"/"+l+"/hoplimit",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(
p)){if(p>255||isNaN(p)){const y={instancePath:n+"/"+l+"/hoplimit",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||
isNaN(p)){const y={instancePath:n+"/"+l+"/hoplimit",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.window!==void 0){
let p=u.window;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/window",keyword:"\
type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={instancePath:n+
"/"+l+"/window",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/"+l+"/window",
keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.rtt!==void 0){let p=u.rtt;if(typeof p=="string"){if(!A.test(p)){const y={
instancePath:n+"/"+l+"/rtt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.
push(y),r++}}else{const y={instancePath:n+"/"+l+"/rtt",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(u.rttvar!==void 0){
let p=u.rttvar;if(typeof p=="string"){if(!A.test(p)){const y={instancePath:n+"/"+l+"/rttvar",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.push(y),r++}}else{const y={instancePath:n+"/"+l+"/rttvar",keyword:"\
type"};e===null?e=[y]:e.push(y),r++}}if(u.rtoMin!==void 0){let p=u.rtoMin;if(typeof p=="string"){if(!A.test(p)){const y={
instancePath:n+"/"+l+"/rtoMin",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:
e.push(y),r++}}else{const y={instancePath:n+"/"+l+"/rtoMin",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(u.ssthresh!==
void 0){let p=u.ssthresh;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/ssthr\
esh",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={
instancePath:n+"/"+l+"/ssthresh",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+
"/"+l+"/ssthresh",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.cwnd!==void 0){let p=u.cwnd;if(!(typeof p=="num\
ber"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/cwnd",keyword:"type"};e===null?e=[y]:e.push(y),r++}
if(typeof p=="number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={instancePath:n+"/"+l+"/cwnd",keyword:"maximum"};
e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/"+l+"/cwnd",keyword:"minimum"};e===null?e=[y]:e.
push(y),r++}}}if(u.initcwnd!==void 0){let p=u.initcwnd;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={
instancePath:n+"/"+l+"/initcwnd",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||
isNaN(p)){const y={instancePath:n+"/"+l+"/initcwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={
instancePath:n+"/"+l+"/initcwnd",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.initrwnd!==void 0){let p=u.initrwnd;
if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/initrwnd",keyword:"type"};e===
null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={instancePath:n+"/"+l+"/\
initrwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/"+l+"/initrwnd",keyword:"\
minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.reordering!==void 0){let p=u.reordering;if(!(typeof p=="number"&&!(p%1)&&!isNaN(
p)&&isFinite(p))){const y={instancePath:n+"/"+l+"/reordering",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p==
"number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={instancePath:n+"/"+l+"/reordering",keyword:"maximum"};e===null?
e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/"+l+"/reordering",keyword:"minimum"};e===null?e=[y]:e.push(
y),r++}}}if(u.ecn!==void 0&&typeof u.ecn!="boolean"){const p={instancePath:n+"/"+l+"/ecn",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(u.quickack!==void 0&&typeof u.quickack!="boolean"){const p={instancePath:n+"/"+l+"/quickack",keyword:"t\
ype"};e===null?e=[p]:e.push(p),r++}if(u.congctl!==void 0&&typeof u.congctl!="string"){const p={instancePath:n+"/"+l+"/co\
ngctl",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.fastopenNoCookie!==void 0&&typeof u.fastopenNoCookie!="boolean"){
const p={instancePath:n+"/"+l+"/fastopenNoCookie",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.lock!==void 0){let p=u.
lock;if(Array.isArray(p)){const y=p.length;for(let c=0;c<y;c++){let h=p[c];if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||
h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h==="ssthresh"||h==="cwnd"||h==="initcwnd"||h==="initrwnd"||h==="re\
ordering"||h==="ecn"||h==="quickack"||h==="congctl"||h==="fastopenNoCookie")){const d={instancePath:n+"/"+l+"/lock/"+c,keyword:"\
enum"};e===null?e=[d]:e.push(d),r++}}}else{const y={instancePath:n+"/"+l+"/lock",keyword:"type"};e===null?e=[y]:e.push(y),
r++}}}else{const p={instancePath:n+"/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n,keyword:"\
type"};e===null?e=[t]:e.push(t),r++}return kr.errors=e,r===0}let ns;function ss(){return ns??=JSON.parse('{"type":"array\
","items":{"type":"object","additionalProperties":false,"required":["priority"],"properties":{"priority":{"type":"intege\
r","minimum":0,"maximum":4294967295},"family":{"enum":["ipv4","ipv6"]},"from":{"type":"string"},"to":{"type":"string"},"\
iif":{"type":"string"},"oif":{"type":"string"},"fwmark":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967295},{"\
type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"fwmask":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967\
295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"tos":{"type":"integer","minimum":0,"maximum":252,"multiple\
Of":4},"ipProto":{"anyOf":[{"type":"integer","minimum":1,"maximum":255},{"enum":["icmp","igmp","ipip","tcp","udp","dccp"\
,"gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},"sport":{"anyOf":[{"type":"integer","minimum":1,"maximu\
m":65534},{"type":"string","pattern":"^[0-9]{1,10}-[0-9]{1,10}$"}]},"dport":{"anyOf":[{"type":"integer","minimum":1,"max\
imum":65534},{"type":"string","pattern":"^[0-9]{1,10}-[0-9]{1,10}$"}]},"uidRange":{"anyOf":[{"type":"integer","minimum":\
0,"maximum":4294967294},{"type":"string","pattern":"^[0-9]{1,10}-[0-9]{1,10}$"}]},"l3mdev":{"type":"boolean"},"invert":{\
"type":"boolean"},"suppressPrefixLength":{"type":"integer","minimum":0,"maximum":128},"table":{"anyOf":[{"type":"integer\
","minimum":1,"maximum":4294967295},{"enum":["main","local","default"]}]},"action":{"enum":["lookup","goto","nop","black\
hole","unreachable","prohibit"]},"goto":{"type":"integer","minimum":0,"maximum":4294967295},"absent":{"type":"boolean"}}\
}}')}function wr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(Array.isArray(
s)){const h=s.length;for(let d=0;d<h;d++){let f=s[d];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.priority===void 0){
const m={instancePath:n+"/"+d,keyword:"required",params:{missingProperty:"priority"}};e===null?e=[m]:e.push(m),r++}for(const m in f)
if(!q.call(ss().items.properties,m)){const o={instancePath:n+"/"+d,keyword:"additionalProperties",params:{additionalProperty:m}};
e===null?e=[o]:e.push(o),r++}if(f.priority!==void 0){let m=f.priority;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(
m))){const o={instancePath:n+"/"+d+"/priority",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(
m)){if(m>4294967295||isNaN(m)){const o={instancePath:n+"/"+d+"/priority",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}
if(m<0||isNaN(m)){const o={instancePath:n+"/"+d+"/priority",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(f.family!==
void 0){let m=f.family;if(!(m==="ipv4"||m==="ipv6")){const o={instancePath:n+"/"+d+"/family",keyword:"enum"};e===null?e=
[o]:e.push(o),r++}}if(f.from!==void 0&&typeof f.from!="string"){const m={instancePath:n+"/"+d+"/from",keyword:"type"};e===
null?e=[m]:e.push(m),r++}if(f.to!==void 0&&typeof f.to!="string"){const m={instancePath:n+"/"+d+"/to",keyword:"type"};e===
null?e=[m]:e.push(m),r++}if(f.iif!==void 0&&typeof f.iif!="string"){const m={instancePath:n+"/"+d+"/iif",keyword:"type"};
e===null?e=[m]:e.push(m),r++}if(f.oif!==void 0&&typeof f.oif!="string"){const m={instancePath:n+"/"+d+"/oif",keyword:"ty\
pe"};e===null?e=[m]:e.push(m),r++}if(f.fwmark!==void 0){let m=f.fwmark;const o=r;let a=!1;const k=r;if(!(typeof m=="numb\
er"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:n+"/"+d+"/fwmark",keyword:"type"};e===null?e=[g]:e.push(g),r++}
if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const g={instancePath:n+"/"+d+"/fwmark",keyword:"maximum"};
e===null?e=[g]:e.push(g),r++}if(m<0||isNaN(m)){const g={instancePath:n+"/"+d+"/fwmark",keyword:"minimum"};e===null?e=[g]:
e.push(g),r++}}var i=k===r;if(a=a||i,!a){const g=r;if(typeof m=="string"){if(!I.test(m)){const b={instancePath:n+"/"+d+"\
/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:n+
"/"+d+"/fwmark",keyword:"type"};e===null?e=[b]:e.push(b),r++}var i=g===r;a=a||i}if(a)r=o,e!==null&&(o?e.length=o:e=null);else{
const g={instancePath:n+"/"+d+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(f.fwmask!==void 0){let m=f.
fwmask;const o=r;let a=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:n+"/"+
d+"/fwmask",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){
const g={instancePath:n+"/"+d+"/fwmask",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<0||isNaN(m)){const g={instancePath:n+
"/"+d+"/fwmask",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var t=k===r;if(a=a||t,!a){const g=r;if(typeof m=="strin\
g"){if(!I.test(m)){const b={instancePath:n+"/"+d+"/fwmask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};
e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:n+"/"+d+"/fwmask",keyword:"type"};e===null?e=[b]:e.push(b),r++}
var t=g===r;a=a||t}if(a)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:n+"/"+d+"/fwmask",keyword:"anyOf",
params:{}};e===null?e=[g]:e.push(g),r++}}if(f.tos!==void 0){let m=f.tos;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(
m))){const o={instancePath:n+"/"+d+"/tos",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){
if(m>252||isNaN(m)){const a={instancePath:n+"/"+d+"/tos",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(m<0||isNaN(m)){
const a={instancePath:n+"/"+d+"/tos",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}let o;if(o=m/4,o!==parseInt(o)){const a={
instancePath:n+"/"+d+"/tos",keyword:"multipleOf"};e===null?e=[a]:e.push(a),r++}}}if(f.ipProto!==void 0){let m=f.ipProto;
const o=r;let a=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:n+"/"+d+"/i\
pProto",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>255||isNaN(m)){const g={instancePath:n+
"/"+d+"/ipProto",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(m)){const g={instancePath:n+"/"+d+"/ipPro\
to",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var l=k===r;if(a=a||l,!a){const g=r;if(!(m==="icmp"||m==="igmp"||m===
"ipip"||m==="tcp"||m==="udp"||m==="dccp"||m==="gre"||m==="esp"||m==="ah"||m==="ipv6-icmp"||m==="ospf"||m==="vrrp"||m==="\
sctp"||m==="udplite")){const b={instancePath:n+"/"+d+"/ipProto",keyword:"enum"};e===null?e=[b]:e.push(b),r++}var l=g===r;
a=a||l}if(a)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:n+"/"+d+"/ipProto",keyword:"anyOf",params:{}};
e===null?e=[g]:e.push(g),r++}}if(f.sport!==void 0){let m=f.sport;const o=r;let a=!1;const k=r;if(!(typeof m=="number"&&!(m%
1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:n+"/"+d+"/sport",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m==
"number"&&isFinite(m)){if(m>65534||isNaN(m)){const g={instancePath:n+"/"+d+"/sport",keyword:"maximum"};e===null?e=[g]:e.
push(g),r++}if(m<1||isNaN(m)){const g={instancePath:n+"/"+d+"/sport",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var u=k===
r;if(a=a||u,!a){const g=r;if(typeof m=="string"){if(!_.test(m)){const b={instancePath:n+"/"+d+"/sport",keyword:"pattern",
params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:n+"/"+d+"/sport",
keyword:"type"};e===null?e=[b]:e.push(b),r++}var u=g===r;a=a||u}if(a)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:n+
"/"+d+"/sport",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(f.dport!==void 0){let m=f.dport;const o=r;let a=!1;
const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:n+"/"+d+"/dport",keyword:"type"};
e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>65534||isNaN(m)){const g={instancePath:n+"/"+d+"/d\
port",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(m)){const g={instancePath:n+"/"+d+"/dport",keyword:"\
minimum"};e===null?e=[g]:e.push(g),r++}}var p=k===r;if(a=a||p,!a){const g=r;if(typeof m=="string"){if(!_.test(m)){const b={
instancePath:n+"/"+d+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{
const b={instancePath:n+"/"+d+"/dport",keyword:"type"};e===null?e=[b]:e.push(b),r++}var p=g===r;a=a||p}if(a)r=o,e!==null&&
(o?e.length=o:e=null);else{const g={instancePath:n+"/"+d+"/dport",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}
if(f.uidRange!==void 0){let m=f.uidRange;const o=r;let a=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(
m))){const g={instancePath:n+"/"+d+"/uidRange",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(
m)){if(m>4294967294||isNaN(m)){const g={instancePath:n+"/"+d+"/uidRange",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}
if(m<0||isNaN(m)){const g={instancePath:n+"/"+d+"/uidRange",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var y=k===r;
if(a=a||y,!a){const g=r;if(typeof m=="string"){if(!_.test(m)){const b={instancePath:n+"/"+d+"/uidRange",keyword:"pattern",
params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:n+"/"+d+"/uidRang\
e",keyword:"type"};e===null?e=[b]:e.push(b),r++}var y=g===r;a=a||y}if(a)r=o,e!==null&&(o?e.length=o:e=null);else{const g={
instancePath:n+"/"+d+"/uidRange",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(f.l3mdev!==void 0&&typeof f.
l3mdev!="boolean"){const m={instancePath:n+"/"+d+"/l3mdev",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(f.invert!==void 0&&
typeof f.invert!="boolean"){const m={instancePath:n+"/"+d+"/invert",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(f.suppressPrefixLength!==
void 0){let m=f.suppressPrefixLength;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:n+"\
/"+d+"/suppressPrefixLength",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>128||
isNaN(m)){const o={instancePath:n+"/"+d+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(m<0||
isNaN(m)){const o={instancePath:n+"/"+d+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(f.table!==
void 0){let m=f.table;const o=r;let a=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:n+
"/"+d+"/table",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){
const g={instancePath:n+"/"+d+"/table",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(m)){const g={instancePath:n+
"/"+d+"/table",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var c=k===r;if(a=a||c,!a){const g=r;if(!(m==="main"||m===
"local"||m==="default")){const b={instancePath:n+"/"+d+"/table",keyword:"enum"};e===null?e=[b]:e.push(b),r++}var c=g===r;
a=a||c}if(a)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:n+"/"+d+"/table",keyword:"anyOf",params:{}};e===
null?e=[g]:e.push(g),r++}}if(f.action!==void 0){let m=f.action;if(!(m==="lookup"||m==="goto"||m==="nop"||m==="blackhole"||
m==="unreachable"||m==="prohibit")){const o={instancePath:n+"/"+d+"/action",keyword:"enum"};e===null?e=[o]:e.push(o),r++}}
if(f.goto!==void 0){let m=f.goto;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:n+"/"+d+
"/goto",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const o={
instancePath:n+"/"+d+"/goto",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(m<0||isNaN(m)){const o={instancePath:n+"\
/"+d+"/goto",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(f.absent!==void 0&&typeof f.absent!="boolean"){const m={
instancePath:n+"/"+d+"/absent",keyword:"type"};e===null?e=[m]:e.push(m),r++}}else{const m={instancePath:n+"/"+d,keyword:"\
type"};e===null?e=[m]:e.push(m),r++}}}else{const h={instancePath:n,keyword:"type"};e===null?e=[h]:e.push(h),r++}return wr.
errors=e,r===0}function vi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&
typeof s=="object"&&!Array.isArray(s)){if(s.jsonSchemaVersions===void 0){const i={instancePath:n,keyword:"required",params:{
missingProperty:"jsonSchemaVersions"}};e===null?e=[i]:e.push(i),r++}s.jsonSchemaVersions!==void 0&&(cr(s.jsonSchemaVersions,
{instancePath:n+"/jsonSchemaVersions",parentData:s,parentDataProperty:"jsonSchemaVersions",rootData:w})||(e=e===null?cr.
errors:e.concat(cr.errors),r=e.length)),s.link!==void 0&&(hr(s.link,{instancePath:n+"/link",parentData:s,parentDataProperty:"\
link",rootData:w})||(e=e===null?hr.errors:e.concat(hr.errors),r=e.length)),s.addresses!==void 0&&(gr(s.addresses,{instancePath:n+
"/addresses",parentData:s,parentDataProperty:"addresses",rootData:w})||(e=e===null?gr.errors:e.concat(gr.errors),r=e.length)),
s.routes!==void 0&&(kr(s.routes,{instancePath:n+"/routes",parentData:s,parentDataProperty:"routes",rootData:w})||(e=e===
null?kr.errors:e.concat(kr.errors),r=e.length)),s.rules!==void 0&&(wr(s.rules,{instancePath:n+"/rules",parentData:s,parentDataProperty:"\
rules",rootData:w})||(e=e===null?wr.errors:e.concat(wr.errors),r=e.length))}else{const i={instancePath:n,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return vi.errors=e,r===0}const ls=Ni;let os;function Ap(){return os??=JSON.parse('{"$schema\
":"http://json-schema.org/draft-07/schema#","version":"dns-1","type":"object","properties":{"dns":{"$ref":"#/definitions\
/dns"},"hostname":{"$ref":"#/definitions/hostname"}},"definitions":{"dns":{"type":"object","properties":{"servers":{"typ\
e":"array","items":{"type":"string"}},"search":{"type":"array","items":{"type":"string"}},"priority":{"type":"integer","\
minimum":-2147483648,"maximum":2147483647},"llmnr":{"enum":["no","resolve","yes"]},"mdns":{"enum":["no","resolve","yes"]\
}}},"hostname":{"type":"string"}}}')}let ps;function Fp(){return ps??=JSON.parse('{"type":"object","properties":{"server\
s":{"type":"array","items":{"type":"string"}},"search":{"type":"array","items":{"type":"string"}},"priority":{"type":"in\
teger","minimum":-2147483648,"maximum":2147483647},"llmnr":{"enum":["no","resolve","yes"]},"mdns":{"enum":["no","resolve\
","yes"]}}}')}function br(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&
typeof s=="object"&&!Array.isArray(s)){if(s.servers!==void 0){let i=s.servers;if(Array.isArray(i)){const t=i.length;for(let l=0;l<
t;l++)if(typeof i[l]!="string"){const u={instancePath:n+"/servers/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}else{
const t={instancePath:n+"/servers",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.search!==void 0){let i=s.search;if(Array.
isArray(i)){const t=i.length;for(let l=0;l<t;l++)if(typeof i[l]!="string"){const u={instancePath:n+"/search/"+l,keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}else{const t={instancePath:n+"/search",keyword:"type"};e===null?e=[t]:e.push(t),r++}}
if(s.priority!==void 0){let i=s.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+
"/priority",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){
const t={instancePath:n+"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<-2147483648||isNaN(i)){const t={
instancePath:n+"/priority",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.llmnr!==void 0){let i=s.llmnr;if(!(i===
"no"||i==="resolve"||i==="yes")){const t={instancePath:n+"/llmnr",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.mdns!==
void 0){let i=s.mdns;if(!(i==="no"||i==="resolve"||i==="yes")){const t={instancePath:n+"/mdns",keyword:"enum"};e===null?
e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return br.errors=e,r===0}
let as;function Pp(){return as??=JSON.parse('{"type":"string"}')}function vr(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(typeof s!="string"){const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),
r++}return vr.errors=e,r===0}function Ni(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.dns!==void 0&&(br(s.dns,{instancePath:n+"/dns",parentData:s,parentDataProperty:"\
dns",rootData:w})||(e=e===null?br.errors:e.concat(br.errors),r=e.length)),s.hostname!==void 0&&(vr(s.hostname,{instancePath:n+
"/hostname",parentData:s,parentDataProperty:"hostname",rootData:w})||(e=e===null?vr.errors:e.concat(vr.errors),r=e.length));else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ni.errors=e,r===0}const us=xi;let fs;function Dp(){
return fs??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","version":"dynamic-1","type":"object","prop\
erties":{"dhcp4":{"$ref":"#/definitions/dhcp4"},"dhcp6":{"$ref":"#/definitions/dhcp6"},"slaac":{"$ref":"#/definitions/sl\
aac"},"delegatedPrefix":{"$ref":"#/definitions/delegatedPrefix"}},"definitions":{"dhcp4":{"anyOf":[{"type":"boolean"},{"\
type":"object","properties":{"routeMetric":{"type":"integer","minimum":0,"maximum":4294967295},"neverDefault":{"type":"b\
oolean"},"useDns":{"type":"boolean"},"optional":{"type":"boolean"},"routeTable":{"anyOf":[{"type":"integer","minimum":1,\
"maximum":4294967295},{"enum":["main","local","default"]}]},"useRoutes":{"type":"boolean"},"useMtu":{"type":"boolean"},"\
useHostname":{"type":"boolean"},"clientId":{"anyOf":[{"enum":["mac","duid","none"]},{"type":"string","pattern":"^[0-9A-F\
a-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"}]},"hostname":{"anyOf":[{"type":"string"},{"type":"boolean"}]},"mudUrl":{"type":"strin\
g","minLength":1},"vendorClass":{"type":"string","minLength":1},"requestBroadcast":{"type":"boolean"},"dad":{"type":"boo\
lean"},"timeout":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}]},"dhcp6":{"anyOf":[{"type":"bool\
ean"},{"type":"object","properties":{"routeMetric":{"type":"integer","minimum":0,"maximum":4294967295},"neverDefault":{"\
type":"boolean"},"useDns":{"type":"boolean"},"optional":{"type":"boolean"},"address":{"type":"boolean"},"prefixDelegatio\
n":{"anyOf":[{"type":"boolean"},{"type":"integer","minimum":1,"maximum":64}]},"duid":{"type":"string","pattern":"^[0-9A-\
Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"},"hostname":{"anyOf":[{"type":"string"},{"type":"boolean"}]},"mudUrl":{"type":"string\
","minLength":1},"timeout":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}]},"slaac":{"anyOf":[{"t\
ype":"boolean"},{"type":"object","properties":{"routeMetric":{"type":"integer","minimum":0,"maximum":4294967295},"neverD\
efault":{"type":"boolean"},"useDns":{"type":"boolean"},"optional":{"type":"boolean"},"privacy":{"type":"boolean"},"stabl\
eAddress":{"enum":["eui64","stable-privacy"]},"token":{"type":"string"}}}]},"delegatedPrefix":{"type":"object","properti\
es":{"from":{"type":"string"},"subnet":{"type":"integer","minimum":0,"maximum":2147483647}}}}}')}let ms;function $p(){return ms??=
JSON.parse('{"anyOf":[{"type":"boolean"},{"type":"object","properties":{"routeMetric":{"type":"integer","minimum":0,"max\
imum":4294967295},"neverDefault":{"type":"boolean"},"useDns":{"type":"boolean"},"optional":{"type":"boolean"},"routeTabl\
e":{"anyOf":[{"type":"integer","minimum":1,"maximum":4294967295},{"enum":["main","local","default"]}]},"useRoutes":{"typ\
e":"boolean"},"useMtu":{"type":"boolean"},"useHostname":{"type":"boolean"},"clientId":{"anyOf":[{"enum":["mac","duid","n\
one"]},{"type":"string","pattern":"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"}]},"hostname":{"anyOf":[{"type":"string"},{\
"type":"boolean"}]},"mudUrl":{"type":"string","minLength":1},"vendorClass":{"type":"string","minLength":1},"requestBroad\
cast":{"type":"boolean"},"dad":{"type":"boolean"},"timeout":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|\
m|h)$"}}}]}')}function Nr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;const i=r;
let t=!1;const l=r;if(typeof s!="boolean"){const h={instancePath:n,keyword:"type"};e===null?e=[h]:e.push(h),r++}var u=l===
r;if(t=t||u,!t){const h=r;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.routeMetric!==void 0){let f=s.routeMetric;if(!(typeof f==
"number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const m={instancePath:n+"/routeMetric",keyword:"type"};e===null?e=[m]:e.push(
m),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const m={instancePath:n+"/routeMetric",keyword:"ma\
ximum"};e===null?e=[m]:e.push(m),r++}if(f<0||isNaN(f)){const m={instancePath:n+"/routeMetric",keyword:"minimum"};e===null?
e=[m]:e.push(m),r++}}}if(s.neverDefault!==void 0&&typeof s.neverDefault!="boolean"){const f={instancePath:n+"/neverDefau\
lt",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(s.useDns!==void 0&&typeof s.useDns!="boolean"){const f={instancePath:n+
"/useDns",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(s.optional!==void 0&&typeof s.optional!="boolean"){const f={instancePath:n+
"/optional",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(s.routeTable!==void 0){let f=s.routeTable;const m=r;let o=!1;
const a=r;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const k={instancePath:n+"/routeTable",keyword:"type"};
e===null?e=[k]:e.push(k),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const k={instancePath:n+"/ro\
uteTable",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(f<1||isNaN(f)){const k={instancePath:n+"/routeTable",keyword:"\
minimum"};e===null?e=[k]:e.push(k),r++}}var p=a===r;if(o=o||p,!o){const k=r;if(!(f==="main"||f==="local"||f==="default")){
const x={instancePath:n+"/routeTable",keyword:"enum"};e===null?e=[x]:e.push(x),r++}var p=k===r;o=o||p}if(o)r=m,e!==null&&
(m?e.length=m:e=null);else{const k={instancePath:n+"/routeTable",keyword:"anyOf",params:{}};e===null?e=[k]:e.push(k),r++}}
if(s.useRoutes!==void 0&&typeof s.useRoutes!="boolean"){const f={instancePath:n+"/useRoutes",keyword:"type"};e===null?e=
[f]:e.push(f),r++}if(s.useMtu!==void 0&&typeof s.useMtu!="boolean"){const f={instancePath:n+"/useMtu",keyword:"type"};e===
null?e=[f]:e.push(f),r++}if(s.useHostname!==void 0&&typeof s.useHostname!="boolean"){const f={instancePath:n+"/useHostna\
me",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(s.clientId!==void 0){let f=s.clientId;const m=r;let o=!1;const a=r;if(!(f===
"mac"||f==="duid"||f==="none")){const k={instancePath:n+"/clientId",keyword:"enum"};e===null?e=[k]:e.push(k),r++}var y=a===
r;if(o=o||y,!o){const k=r;if(typeof f=="string"){if(!$e.test(f)){const x={instancePath:n+"/clientId",keyword:"pattern",params:{
pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"}};e===null?e=[x]:e.push(x),r++}}else{const x={instancePath:n+"/client\
Id",keyword:"type"};e===null?e=[x]:e.push(x),r++}var y=k===r;o=o||y}if(o)r=m,e!==null&&(m?e.length=m:e=null);else{const k={
instancePath:n+"/clientId",keyword:"anyOf",params:{}};e===null?e=[k]:e.push(k),r++}}if(s.hostname!==void 0){let f=s.hostname;
const m=r;let o=!1;const a=r;if(typeof f!="string"){const k={instancePath:n+"/hostname",keyword:"type"};e===null?e=[k]:e.
push(k),r++}var c=a===r;if(o=o||c,!o){const k=r;if(typeof f!="boolean"){const x={instancePath:n+"/hostname",keyword:"typ\
e"};e===null?e=[x]:e.push(x),r++}var c=k===r;o=o||c}if(o)r=m,e!==null&&(m?e.length=m:e=null);else{const k={instancePath:n+
"/hostname",keyword:"anyOf",params:{}};e===null?e=[k]:e.push(k),r++}}if(s.mudUrl!==void 0){let f=s.mudUrl;if(typeof f=="\
string"){if(f.length<1){const m={instancePath:n+"/mudUrl",keyword:"minLength"};e===null?e=[m]:e.push(m),r++}}else{const m={
instancePath:n+"/mudUrl",keyword:"type"};e===null?e=[m]:e.push(m),r++}}if(s.vendorClass!==void 0){let f=s.vendorClass;if(typeof f==
"string"){if(f.length<1){const m={instancePath:n+"/vendorClass",keyword:"minLength"};e===null?e=[m]:e.push(m),r++}}else{
const m={instancePath:n+"/vendorClass",keyword:"type"};e===null?e=[m]:e.push(m),r++}}if(s.requestBroadcast!==void 0&&typeof s.
requestBroadcast!="boolean"){const f={instancePath:n+"/requestBroadcast",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(s.
dad!==void 0&&typeof s.dad!="boolean"){const f={instancePath:n+"/dad",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(s.
timeout!==void 0){let f=s.timeout;if(typeof f=="string"){if(!A.test(f)){const m={instancePath:n+"/timeout",keyword:"patt\
ern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[m]:e.push(m),r++}}else{const m={instancePath:n+
"/timeout",keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{const f={instancePath:n,keyword:"type"};e===null?e=[f]:e.
push(f),r++}var u=h===r;t=t||u}if(t)r=i,e!==null&&(i?e.length=i:e=null);else{const h={instancePath:n,keyword:"anyOf",params:{}};
e===null?e=[h]:e.push(h),r++}return Nr.errors=e,r===0}let ys;function qp(){return ys??=JSON.parse('{"anyOf":[{"type":"bo\
olean"},{"type":"object","properties":{"routeMetric":{"type":"integer","minimum":0,"maximum":4294967295},"neverDefault":\
{"type":"boolean"},"useDns":{"type":"boolean"},"optional":{"type":"boolean"},"address":{"type":"boolean"},"prefixDelegat\
ion":{"anyOf":[{"type":"boolean"},{"type":"integer","minimum":1,"maximum":64}]},"duid":{"type":"string","pattern":"^[0-9\
A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"},"hostname":{"anyOf":[{"type":"string"},{"type":"boolean"}]},"mudUrl":{"type":"stri\
ng","minLength":1},"timeout":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}]}')}function xr(s,{
instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;const i=r;let t=!1;const l=r;if(typeof s!=
"boolean"){const c={instancePath:n,keyword:"type"};e===null?e=[c]:e.push(c),r++}var u=l===r;if(t=t||u,!t){const c=r;if(s&&
typeof s=="object"&&!Array.isArray(s)){if(s.routeMetric!==void 0){let d=s.routeMetric;if(!(typeof d=="number"&&!(d%1)&&!isNaN(
d)&&isFinite(d))){const f={instancePath:n+"/routeMetric",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(typeof d=="numb\
er"&&isFinite(d)){if(d>4294967295||isNaN(d)){const f={instancePath:n+"/routeMetric",keyword:"maximum"};e===null?e=[f]:e.
push(f),r++}if(d<0||isNaN(d)){const f={instancePath:n+"/routeMetric",keyword:"minimum"};e===null?e=[f]:e.push(f),r++}}}if(s.
neverDefault!==void 0&&typeof s.neverDefault!="boolean"){const d={instancePath:n+"/neverDefault",keyword:"type"};e===null?
e=[d]:e.push(d),r++}if(s.useDns!==void 0&&typeof s.useDns!="boolean"){const d={instancePath:n+"/useDns",keyword:"type"};
e===null?e=[d]:e.push(d),r++}if(s.optional!==void 0&&typeof s.optional!="boolean"){const d={instancePath:n+"/optional",keyword:"\
type"};e===null?e=[d]:e.push(d),r++}if(s.address!==void 0&&typeof s.address!="boolean"){const d={instancePath:n+"/addres\
s",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(s.prefixDelegation!==void 0){let d=s.prefixDelegation;const f=r;let m=!1;
const o=r;if(typeof d!="boolean"){const a={instancePath:n+"/prefixDelegation",keyword:"type"};e===null?e=[a]:e.push(a),r++}
var p=o===r;if(m=m||p,!m){const a=r;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const g={instancePath:n+"/\
prefixDelegation",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof d=="number"&&isFinite(d)){if(d>64||isNaN(d)){const g={
instancePath:n+"/prefixDelegation",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(d<1||isNaN(d)){const g={instancePath:n+
"/prefixDelegation",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var p=a===r;m=m||p}if(m)r=f,e!==null&&(f?e.length=f:
e=null);else{const a={instancePath:n+"/prefixDelegation",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),r++}}if(s.duid!==
void 0){let d=s.duid;if(typeof d=="string"){if(!$e.test(d)){const f={instancePath:n+"/duid",keyword:"pattern",params:{pattern:"\
^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"}};e===null?e=[f]:e.push(f),r++}}else{const f={instancePath:n+"/duid",keyword:"\
type"};e===null?e=[f]:e.push(f),r++}}if(s.hostname!==void 0){let d=s.hostname;const f=r;let m=!1;const o=r;if(typeof d!=
"string"){const a={instancePath:n+"/hostname",keyword:"type"};e===null?e=[a]:e.push(a),r++}var y=o===r;if(m=m||y,!m){const a=r;
if(typeof d!="boolean"){const g={instancePath:n+"/hostname",keyword:"type"};e===null?e=[g]:e.push(g),r++}var y=a===r;m=m||
y}if(m)r=f,e!==null&&(f?e.length=f:e=null);else{const a={instancePath:n+"/hostname",keyword:"anyOf",params:{}};e===null?
e=[a]:e.push(a),r++}}if(s.mudUrl!==void 0){let d=s.mudUrl;if(typeof d=="string"){if(d.length<1){const f={instancePath:n+
"/mudUrl",keyword:"minLength"};e===null?e=[f]:e.push(f),r++}}else{const f={instancePath:n+"/mudUrl",keyword:"type"};e===
null?e=[f]:e.push(f),r++}}if(s.timeout!==void 0){let d=s.timeout;if(typeof d=="string"){if(!A.test(d)){const f={instancePath:n+
"/timeout",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[f]:e.push(f),r++}}else{
const f={instancePath:n+"/timeout",keyword:"type"};e===null?e=[f]:e.push(f),r++}}}else{const d={instancePath:n,keyword:"\
type"};e===null?e=[d]:e.push(d),r++}var u=c===r;t=t||u}if(t)r=i,e!==null&&(i?e.length=i:e=null);else{const c={instancePath:n,
keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),r++}return xr.errors=e,r===0}let ds;function jp(){return ds??=JSON.parse(
'{"anyOf":[{"type":"boolean"},{"type":"object","properties":{"routeMetric":{"type":"integer","minimum":0,"maximum":42949\
67295},"neverDefault":{"type":"boolean"},"useDns":{"type":"boolean"},"optional":{"type":"boolean"},"privacy":{"type":"bo\
olean"},"stableAddress":{"enum":["eui64","stable-privacy"]},"token":{"type":"string"}}}]}')}function Ar(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;const i=r;let t=!1;const l=r;if(typeof s!="boolean"){
const p={instancePath:n,keyword:"type"};e===null?e=[p]:e.push(p),r++}var u=l===r;if(t=t||u,!t){const p=r;if(s&&typeof s==
"object"&&!Array.isArray(s)){if(s.routeMetric!==void 0){let c=s.routeMetric;if(!(typeof c=="number"&&!(c%1)&&!isNaN(c)&&
isFinite(c))){const h={instancePath:n+"/routeMetric",keyword:"type"};e===null?e=[h]:e.push(h),r++}if(typeof c=="number"&&
isFinite(c)){if(c>4294967295||isNaN(c)){const h={instancePath:n+"/routeMetric",keyword:"maximum"};e===null?e=[h]:e.push(
h),r++}if(c<0||isNaN(c)){const h={instancePath:n+"/routeMetric",keyword:"minimum"};e===null?e=[h]:e.push(h),r++}}}if(s.neverDefault!==
void 0&&typeof s.neverDefault!="boolean"){const c={instancePath:n+"/neverDefault",keyword:"type"};e===null?e=[c]:e.push(
c),r++}if(s.useDns!==void 0&&typeof s.useDns!="boolean"){const c={instancePath:n+"/useDns",keyword:"type"};e===null?e=[c]:
e.push(c),r++}if(s.optional!==void 0&&typeof s.optional!="boolean"){const c={instancePath:n+"/optional",keyword:"type"};
e===null?e=[c]:e.push(c),r++}if(s.privacy!==void 0&&typeof s.privacy!="boolean"){const c={instancePath:n+"/privacy",keyword:"\
type"};e===null?e=[c]:e.push(c),r++}if(s.stableAddress!==void 0){let c=s.stableAddress;if(!(c==="eui64"||c==="stable-pri\
vacy")){const h={instancePath:n+"/stableAddress",keyword:"enum"};e===null?e=[h]:e.push(h),r++}}if(s.token!==void 0&&typeof s.
token!="string"){const c={instancePath:n+"/token",keyword:"type"};e===null?e=[c]:e.push(c),r++}}else{const c={instancePath:n,
keyword:"type"};e===null?e=[c]:e.push(c),r++}var u=p===r;t=t||u}if(t)r=i,e!==null&&(i?e.length=i:e=null);else{const p={instancePath:n,
keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),r++}return Ar.errors=e,r===0}let cs;function Ip(){return cs??=JSON.parse(
'{"type":"object","properties":{"from":{"type":"string"},"subnet":{"type":"integer","minimum":0,"maximum":2147483647}}}')}
function Fr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="obj\
ect"&&!Array.isArray(s)){if(s.from!==void 0&&typeof s.from!="string"){const i={instancePath:n+"/from",keyword:"type"};e===
null?e=[i]:e.push(i),r++}if(s.subnet!==void 0){let i=s.subnet;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const t={instancePath:n+"/subnet",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
2147483647||isNaN(i)){const t={instancePath:n+"/subnet",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){
const t={instancePath:n+"/subnet",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return Fr.errors=e,r===0}function xi(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.dhcp4!==void 0&&(Nr(s.dhcp4,{instancePath:n+
"/dhcp4",parentData:s,parentDataProperty:"dhcp4",rootData:w})||(e=e===null?Nr.errors:e.concat(Nr.errors),r=e.length)),s.
dhcp6!==void 0&&(xr(s.dhcp6,{instancePath:n+"/dhcp6",parentData:s,parentDataProperty:"dhcp6",rootData:w})||(e=e===null?xr.
errors:e.concat(xr.errors),r=e.length)),s.slaac!==void 0&&(Ar(s.slaac,{instancePath:n+"/slaac",parentData:s,parentDataProperty:"\
slaac",rootData:w})||(e=e===null?Ar.errors:e.concat(Ar.errors),r=e.length)),s.delegatedPrefix!==void 0&&(Fr(s.delegatedPrefix,
{instancePath:n+"/delegatedPrefix",parentData:s,parentDataProperty:"delegatedPrefix",rootData:w})||(e=e===null?Fr.errors:
e.concat(Fr.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return xi.errors=
e,r===0}const hs=Ai;let gs;function Lp(){return gs??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","v\
ersion":"ethtool-1","type":"object","properties":{"ethtool":{"$ref":"#/definitions/ethtool"}},"definitions":{"ethtool":{\
"type":"object","properties":{"features":{"type":"object","additionalProperties":{"type":"boolean"}},"rings":{"type":"ob\
ject","properties":{"rx":{"type":"integer","minimum":0,"maximum":4294967295},"rxMini":{"type":"integer","minimum":0,"max\
imum":4294967295},"rxJumbo":{"type":"integer","minimum":0,"maximum":4294967295},"tx":{"type":"integer","minimum":0,"maxi\
mum":4294967295}}},"channels":{"type":"object","properties":{"rx":{"type":"integer","minimum":0,"maximum":4294967295},"t\
x":{"type":"integer","minimum":0,"maximum":4294967295},"other":{"type":"integer","minimum":0,"maximum":4294967295},"comb\
ined":{"type":"integer","minimum":0,"maximum":4294967295}}},"coalesce":{"type":"object","properties":{"rxUsecs":{"type":\
"integer","minimum":0,"maximum":4294967295},"rxFrames":{"type":"integer","minimum":0,"maximum":4294967295},"rxUsecsIrq":\
{"type":"integer","minimum":0,"maximum":4294967295},"rxFramesIrq":{"type":"integer","minimum":0,"maximum":4294967295},"t\
xUsecs":{"type":"integer","minimum":0,"maximum":4294967295},"txFrames":{"type":"integer","minimum":0,"maximum":429496729\
5},"txUsecsIrq":{"type":"integer","minimum":0,"maximum":4294967295},"txFramesIrq":{"type":"integer","minimum":0,"maximum\
":4294967295},"adaptiveRx":{"type":"boolean"},"adaptiveTx":{"type":"boolean"}}}}}}}')}let ks;function Mp(){return ks??=JSON.
parse('{"type":"object","properties":{"features":{"type":"object","additionalProperties":{"type":"boolean"}},"rings":{"t\
ype":"object","properties":{"rx":{"type":"integer","minimum":0,"maximum":4294967295},"rxMini":{"type":"integer","minimum\
":0,"maximum":4294967295},"rxJumbo":{"type":"integer","minimum":0,"maximum":4294967295},"tx":{"type":"integer","minimum"\
:0,"maximum":4294967295}}},"channels":{"type":"object","properties":{"rx":{"type":"integer","minimum":0,"maximum":429496\
7295},"tx":{"type":"integer","minimum":0,"maximum":4294967295},"other":{"type":"integer","minimum":0,"maximum":429496729\
5},"combined":{"type":"integer","minimum":0,"maximum":4294967295}}},"coalesce":{"type":"object","properties":{"rxUsecs":\
{"type":"integer","minimum":0,"maximum":4294967295},"rxFrames":{"type":"integer","minimum":0,"maximum":4294967295},"rxUs\
ecsIrq":{"type":"integer","minimum":0,"maximum":4294967295},"rxFramesIrq":{"type":"integer","minimum":0,"maximum":429496\
7295},"txUsecs":{"type":"integer","minimum":0,"maximum":4294967295},"txFrames":{"type":"integer","minimum":0,"maximum":4\
294967295},"txUsecsIrq":{"type":"integer","minimum":0,"maximum":4294967295},"txFramesIrq":{"type":"integer","minimum":0,\
"maximum":4294967295},"adaptiveRx":{"type":"boolean"},"adaptiveTx":{"type":"boolean"}}}}}')}function Pr(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.features!==
void 0){let i=s.features;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(typeof i[t]!="boolean"){const l={
instancePath:n+"/features/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[l]:e.push(l),r++}}else{
const t={instancePath:n+"/features",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.rings!==void 0){let i=s.rings;if(i&&
typeof i=="object"&&!Array.isArray(i)){if(i.rx!==void 0){let t=i.rx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(
t))){const l={instancePath:n+"/rings/rx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){
if(t>4294967295||isNaN(t)){const l={instancePath:n+"/rings/rx",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(
t)){const l={instancePath:n+"/rings/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxMini!==void 0){let t=i.
rxMini;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/rings/rxMini",keyword:"type"};
e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/ri\
ngs/rxMini",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/rings/rxMini",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxJumbo!==void 0){let t=i.rxJumbo;if(!(typeof t=="number"&&!(t%1)&&!isNaN(
t)&&isFinite(t))){const l={instancePath:n+"/rings/rxJumbo",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="nu\
mber"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/rings/rxJumbo",keyword:"maximum"};e===null?e=[l]:
e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/rings/rxJumbo",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}
if(i.tx!==void 0){let t=i.tx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/rings/t\
x",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={
instancePath:n+"/rings/tx",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/r\
ings/tx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}}else{const t={instancePath:n+"/rings",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}if(s.channels!==void 0){let i=s.channels;if(i&&typeof i=="object"&&!Array.isArray(i)){if(i.rx!==void 0){
let t=i.rx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/channels/rx",keyword:"typ\
e"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+
"/channels/rx",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/channels/rx",
keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.tx!==void 0){let t=i.tx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&
isFinite(t))){const l={instancePath:n+"/channels/tx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&
isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/channels/tx",keyword:"maximum"};e===null?e=[l]:e.push(
l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/channels/tx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.other!==
void 0){let t=i.other;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/channels/other",
keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+
"/channels/other",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/channels/o\
ther",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.combined!==void 0){let t=i.combined;if(!(typeof t=="number"&&
!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/channels/combined",keyword:"type"};e===null?e=[l]:e.push(l),r++}
if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/channels/combined",keyword:"max\
imum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/channels/combined",keyword:"minimum"};e===
null?e=[l]:e.push(l),r++}}}}else{const t={instancePath:n+"/channels",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.
coalesce!==void 0){let i=s.coalesce;if(i&&typeof i=="object"&&!Array.isArray(i)){if(i.rxUsecs!==void 0){let t=i.rxUsecs;
if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/coalesce/rxUsecs",keyword:"type"};e===
null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/coales\
ce/rxUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/coalesce/rxUsecs",
keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxFrames!==void 0){let t=i.rxFrames;if(!(typeof t=="number"&&!(t%
1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/coalesce/rxFrames",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/coalesce/rxFrames",keyword:"maximum"};e===null?
e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/coalesce/rxFrames",keyword:"minimum"};e===null?e=[l]:e.push(
l),r++}}}if(i.rxUsecsIrq!==void 0){let t=i.rxUsecsIrq;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:n+"/coalesce/rxUsecsIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>
4294967295||isNaN(t)){const l={instancePath:n+"/coalesce/rxUsecsIrq",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<
0||isNaN(t)){const l={instancePath:n+"/coalesce/rxUsecsIrq",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxFramesIrq!==
void 0){let t=i.rxFramesIrq;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/coalesce\
/rxFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const l={instancePath:n+"/coalesce/rxFramesIrq",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={
instancePath:n+"/coalesce/rxFramesIrq",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txUsecs!==void 0){let t=i.
txUsecs;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/coalesce/txUsecs",keyword:"t\
ype"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+
"/coalesce/txUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/coalesce\
/txUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txFrames!==void 0){let t=i.txFrames;if(!(typeof t=="num\
ber"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:n+"/coalesce/txFrames",keyword:"type"};e===null?e=[l]:e.push(
l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/coalesce/txFrames",keyword:"\
maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/coalesce/txFrames",keyword:"minimum"};
e===null?e=[l]:e.push(l),r++}}}if(i.txUsecsIrq!==void 0){let t=i.txUsecsIrq;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&
isFinite(t))){const l={instancePath:n+"/coalesce/txUsecsIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="\
number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:n+"/coalesce/txUsecsIrq",keyword:"maximum"};e===null?
e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/coalesce/txUsecsIrq",keyword:"minimum"};e===null?e=[l]:e.
push(l),r++}}}if(i.txFramesIrq!==void 0){let t=i.txFramesIrq;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:n+"/coalesce/txFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){
if(t>4294967295||isNaN(t)){const l={instancePath:n+"/coalesce/txFramesIrq",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}
if(t<0||isNaN(t)){const l={instancePath:n+"/coalesce/txFramesIrq",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.
adaptiveRx!==void 0&&typeof i.adaptiveRx!="boolean"){const t={instancePath:n+"/coalesce/adaptiveRx",keyword:"type"};e===
null?e=[t]:e.push(t),r++}if(i.adaptiveTx!==void 0&&typeof i.adaptiveTx!="boolean"){const t={instancePath:n+"/coalesce/ad\
aptiveTx",keyword:"type"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/coalesce",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Pr.errors=e,r===0}
function Ai(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="obj\
ect"&&!Array.isArray(s))s.ethtool!==void 0&&(Pr(s.ethtool,{instancePath:n+"/ethtool",parentData:s,parentDataProperty:"et\
htool",rootData:w})||(e=e===null?Pr.errors:e.concat(Pr.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return Ai.errors=e,r===0}const ws=Fi;let bs;function Op(){return bs??=JSON.parse('{"$schema\
":"http://json-schema.org/draft-07/schema#","version":"firewall-1","type":"object","mustUnderstand":true,"properties":{"\
firewall":{"$ref":"#/definitions/firewall"}},"definitions":{"firewall":{"type":"object","required":["zone"],"properties"\
:{"zone":{"type":"string","minLength":1}}}}}')}let vs;function Sp(){return vs??=JSON.parse('{"type":"object","required":\
["zone"],"properties":{"zone":{"type":"string","minLength":1}}}')}function Dr(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.zone===void 0){const i={instancePath:n,
keyword:"required",params:{missingProperty:"zone"}};e===null?e=[i]:e.push(i),r++}if(s.zone!==void 0){let i=s.zone;if(typeof i==
"string"){if(i.length<1){const t={instancePath:n+"/zone",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={
instancePath:n+"/zone",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?
e=[i]:e.push(i),r++}return Dr.errors=e,r===0}function Fi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.firewall!==void 0&&(Dr(s.firewall,{instancePath:n+"/firewal\
l",parentData:s,parentDataProperty:"firewall",rootData:w})||(e=e===null?Dr.errors:e.concat(Dr.errors),r=e.length));else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Fi.errors=e,r===0}const Ns=Pi;let xs;function _p(){
return xs??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","version":"ieee8021x-1","type":"object","mu\
stUnderstand":true,"properties":{"ieee8021x":{"$ref":"#/definitions/ieee8021x"}},"definitions":{"ieee8021x":{"type":"obj\
ect","required":["eap","identity"],"properties":{"eap":{"enum":["tls","peap","ttls"]},"identity":{"type":"string","minLe\
ngth":1},"anonymousIdentity":{"type":"string","minLength":1},"password":{"type":"object","properties":{"file":{"type":"s\
tring","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems":1,"items":{"type\
":"string"}},"value":{"type":"string","minLength":1}}},"phase2":{"enum":["mschapv2","gtc","md5","pap","chap","mschap"]},\
"caCertificate":{"type":"object","properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","min\
Length":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"\
systemCaCertificates":{"type":"boolean"},"domains":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}}\
,"clientCertificate":{"type":"object","properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string"\
,"minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1\
}}},"privateKey":{"type":"object","properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","mi\
nLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},\
"privateKeyPassword":{"type":"object","properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string"\
,"minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1\
}}}}}}}')}let As;function Cp(){return As??=JSON.parse('{"type":"object","required":["eap","identity"],"properties":{"eap\
":{"enum":["tls","peap","ttls"]},"identity":{"type":"string","minLength":1},"anonymousIdentity":{"type":"string","minLen\
gth":1},"password":{"type":"object","properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","\
minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}\
},"phase2":{"enum":["mschapv2","gtc","md5","pap","chap","mschap"]},"caCertificate":{"type":"object","properties":{"file"\
:{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems":1,"it\
ems":{"type":"string"}},"value":{"type":"string","minLength":1}}},"systemCaCertificates":{"type":"boolean"},"domains":{"\
type":"array","minItems":1,"items":{"type":"string","minLength":1}},"clientCertificate":{"type":"object","properties":{"\
file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems":\
1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"privateKey":{"type":"object","properties":{"file\
":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems":1,"i\
tems":{"type":"string"}},"value":{"type":"string","minLength":1}}},"privateKeyPassword":{"type":"object","properties":{"\
file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems":\
1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}}}}')}function $r(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.eap===void 0){const i={
instancePath:n,keyword:"required",params:{missingProperty:"eap"}};e===null?e=[i]:e.push(i),r++}if(s.identity===void 0){const i={
instancePath:n,keyword:"required",params:{missingProperty:"identity"}};e===null?e=[i]:e.push(i),r++}if(s.eap!==void 0){let i=s.
eap;if(!(i==="tls"||i==="peap"||i==="ttls")){const t={instancePath:n+"/eap",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}
if(s.identity!==void 0){let i=s.identity;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+"/identity",keyword:"\
minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/identity",keyword:"type"};e===null?e=[t]:e.push(
t),r++}}if(s.anonymousIdentity!==void 0){let i=s.anonymousIdentity;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+
"/anonymousIdentity",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/anonymousIdentity",
keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.password!==void 0){let i=s.password;if(i&&typeof i=="object"&&!Array.
isArray(i)){if(i.file!==void 0){let t=i.file;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/password/fi\
le",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/password/file",keyword:"type"};e===
null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.credential;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+
"/password/credential",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/password/creden\
tial",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.command!==void 0){let t=i.command;if(Array.isArray(t)){if(t.length<
1){const u={instancePath:n+"/password/command",keyword:"minItems"};e===null?e=[u]:e.push(u),r++}const l=t.length;for(let u=0;u<
l;u++)if(typeof t[u]!="string"){const p={instancePath:n+"/password/command/"+u,keyword:"type"};e===null?e=[p]:e.push(p),
r++}}else{const l={instancePath:n+"/password/command",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.value!==void 0){
let t=i.value;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/password/value",keyword:"minLength"};e===null?
e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/password/value",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{
const t={instancePath:n+"/password",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.phase2!==void 0){let i=s.phase2;if(!(i===
"mschapv2"||i==="gtc"||i==="md5"||i==="pap"||i==="chap"||i==="mschap")){const t={instancePath:n+"/phase2",keyword:"enum"};
e===null?e=[t]:e.push(t),r++}}if(s.caCertificate!==void 0){let i=s.caCertificate;if(i&&typeof i=="object"&&!Array.isArray(
i)){if(i.file!==void 0){let t=i.file;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/caCertificate/file",
keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/caCertificate/file",keyword:"type"};e===
null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.credential;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+
"/caCertificate/credential",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/caCertific\
ate/credential",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.command!==void 0){let t=i.command;if(Array.isArray(t)){
if(t.length<1){const u={instancePath:n+"/caCertificate/command",keyword:"minItems"};e===null?e=[u]:e.push(u),r++}const l=t.
length;for(let u=0;u<l;u++)if(typeof t[u]!="string"){const p={instancePath:n+"/caCertificate/command/"+u,keyword:"type"};
e===null?e=[p]:e.push(p),r++}}else{const l={instancePath:n+"/caCertificate/command",keyword:"type"};e===null?e=[l]:e.push(
l),r++}}if(i.value!==void 0){let t=i.value;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/caCertificate\
/value",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/caCertificate/value",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n+"/caCertificate",keyword:"type"};e===null?e=[t]:e.push(
t),r++}}if(s.systemCaCertificates!==void 0&&typeof s.systemCaCertificates!="boolean"){const i={instancePath:n+"/systemCa\
Certificates",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.domains!==void 0){let i=s.domains;if(Array.isArray(i)){if(i.
length<1){const l={instancePath:n+"/domains",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<
t;l++){let u=i[l];if(typeof u=="string"){if(u.length<1){const p={instancePath:n+"/domains/"+l,keyword:"minLength"};e===null?
e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/domains/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={
instancePath:n+"/domains",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.clientCertificate!==void 0){let i=s.clientCertificate;
if(i&&typeof i=="object"&&!Array.isArray(i)){if(i.file!==void 0){let t=i.file;if(typeof t=="string"){if(t.length<1){const l={
instancePath:n+"/clientCertificate/file",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+
"/clientCertificate/file",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.credential;if(typeof t==
"string"){if(t.length<1){const l={instancePath:n+"/clientCertificate/credential",keyword:"minLength"};e===null?e=[l]:e.push(
l),r++}}else{const l={instancePath:n+"/clientCertificate/credential",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.
command!==void 0){let t=i.command;if(Array.isArray(t)){if(t.length<1){const u={instancePath:n+"/clientCertificate/comman\
d",keyword:"minItems"};e===null?e=[u]:e.push(u),r++}const l=t.length;for(let u=0;u<l;u++)if(typeof t[u]!="string"){const p={
instancePath:n+"/clientCertificate/command/"+u,keyword:"type"};e===null?e=[p]:e.push(p),r++}}else{const l={instancePath:n+
"/clientCertificate/command",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.value!==void 0){let t=i.value;if(typeof t==
"string"){if(t.length<1){const l={instancePath:n+"/clientCertificate/value",keyword:"minLength"};e===null?e=[l]:e.push(l),
r++}}else{const l={instancePath:n+"/clientCertificate/value",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={
instancePath:n+"/clientCertificate",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.privateKey!==void 0){let i=s.privateKey;
if(i&&typeof i=="object"&&!Array.isArray(i)){if(i.file!==void 0){let t=i.file;if(typeof t=="string"){if(t.length<1){const l={
instancePath:n+"/privateKey/file",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/priv\
ateKey/file",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.credential;if(typeof t=="st\
ring"){if(t.length<1){const l={instancePath:n+"/privateKey/credential",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:n+"/privateKey/credential",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.command!==void 0){let t=i.
command;if(Array.isArray(t)){if(t.length<1){const u={instancePath:n+"/privateKey/command",keyword:"minItems"};e===null?e=
[u]:e.push(u),r++}const l=t.length;for(let u=0;u<l;u++)if(typeof t[u]!="string"){const p={instancePath:n+"/privateKey/co\
mmand/"+u,keyword:"type"};e===null?e=[p]:e.push(p),r++}}else{const l={instancePath:n+"/privateKey/command",keyword:"type"};
e===null?e=[l]:e.push(l),r++}}if(i.value!==void 0){let t=i.value;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+
"/privateKey/value",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/privateKey/value",
keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n+"/privateKey",keyword:"type"};e===null?e=[t]:
e.push(t),r++}}if(s.privateKeyPassword!==void 0){let i=s.privateKeyPassword;if(i&&typeof i=="object"&&!Array.isArray(i)){
if(i.file!==void 0){let t=i.file;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/privateKeyPassword/file",
keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/privateKeyPassword/file",keyword:"type"};
e===null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.credential;if(typeof t=="string"){if(t.length<1){const l={
instancePath:n+"/privateKeyPassword/credential",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+
"/privateKeyPassword/credential",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.command!==void 0){let t=i.command;if(Array.
isArray(t)){if(t.length<1){const u={instancePath:n+"/privateKeyPassword/command",keyword:"minItems"};e===null?e=[u]:e.push(
u),r++}const l=t.length;for(let u=0;u<l;u++)if(typeof t[u]!="string"){const p={instancePath:n+"/privateKeyPassword/comma\
nd/"+u,keyword:"type"};e===null?e=[p]:e.push(p),r++}}else{const l={instancePath:n+"/privateKeyPassword/command",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}if(i.value!==void 0){let t=i.value;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+
"/privateKeyPassword/value",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/privateKey\
Password/value",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n+"/privateKeyPassword",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return $r.
errors=e,r===0}function Pi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&
typeof s=="object"&&!Array.isArray(s))s.ieee8021x!==void 0&&($r(s.ieee8021x,{instancePath:n+"/ieee8021x",parentData:s,parentDataProperty:"\
ieee8021x",rootData:w})||(e=e===null?$r.errors:e.concat($r.errors),r=e.length));else{const i={instancePath:n,keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}return Pi.errors=e,r===0}const Fs=Di;let Ps;function Vp(){return Ps??=JSON.parse('{"$s\
chema":"http://json-schema.org/draft-07/schema#","version":"macsec-1","type":"object","mustUnderstand":true,"properties"\
:{"macsec":{"$ref":"#/definitions/macsec"}},"definitions":{"macsec":{"type":"object","required":["ckn"],"properties":{"c\
kn":{"type":"string","pattern":"^([0-9a-fA-F]{2}){1,32}$"},"cak":{"type":"object","properties":{"file":{"type":"string",\
"minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"stri\
ng"}},"value":{"type":"string","minLength":1}}},"encrypt":{"type":"boolean"}}}}}')}let Ds;function Ep(){return Ds??=JSON.
parse('{"type":"object","required":["ckn"],"properties":{"ckn":{"type":"string","pattern":"^([0-9a-fA-F]{2}){1,32}$"},"c\
ak":{"type":"object","properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"\
command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"encrypt":{"t\
ype":"boolean"}}}')}function qr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;
if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.ckn===void 0){const i={instancePath:n,keyword:"required",params:{missingProperty:"\
ckn"}};e===null?e=[i]:e.push(i),r++}if(s.ckn!==void 0){let i=s.ckn;if(typeof i=="string"){if(!ke.test(i)){const t={instancePath:n+
"/ckn",keyword:"pattern",params:{pattern:"^([0-9a-fA-F]{2}){1,32}$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+
"/ckn",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.cak!==void 0){let i=s.cak;if(i&&typeof i=="object"&&!Array.isArray(
i)){if(i.file!==void 0){let t=i.file;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/cak/file",keyword:"\
minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/cak/file",keyword:"type"};e===null?e=[l]:e.push(
l),r++}}if(i.credential!==void 0){let t=i.credential;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/cak\
/credential",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/cak/credential",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}if(i.command!==void 0){let t=i.command;if(Array.isArray(t)){if(t.length<1){const u={
instancePath:n+"/cak/command",keyword:"minItems"};e===null?e=[u]:e.push(u),r++}const l=t.length;for(let u=0;u<l;u++)if(typeof t[u]!=
"string"){const p={instancePath:n+"/cak/command/"+u,keyword:"type"};e===null?e=[p]:e.push(p),r++}}else{const l={instancePath:n+
"/cak/command",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.value!==void 0){let t=i.value;if(typeof t=="string"){if(t.
length<1){const l={instancePath:n+"/cak/value",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+
"/cak/value",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n+"/cak",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}if(s.encrypt!==void 0&&typeof s.encrypt!="boolean"){const i={instancePath:n+"/encrypt",keyword:"typ\
e"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return qr.errors=
e,r===0}function Di(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s==
"object"&&!Array.isArray(s))s.macsec!==void 0&&(qr(s.macsec,{instancePath:n+"/macsec",parentData:s,parentDataProperty:"m\
acsec",rootData:w})||(e=e===null?qr.errors:e.concat(qr.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return Di.errors=e,r===0}const $s=$i;let qs;function Tp(){return qs??=JSON.parse('{"$schema\
":"http://json-schema.org/draft-07/schema#","version":"macvlan-1","type":"object","properties":{"macvlan":{"$ref":"#/def\
initions/macvlan"},"macvtap":{"$ref":"#/definitions/macvtap"},"ipvlan":{"$ref":"#/definitions/ipvlan"}},"definitions":{"\
macvlan":{"type":"object","properties":{"mode":{"enum":["private","vepa","bridge","passthru"]}}},"macvtap":{"type":"obje\
ct","properties":{"mode":{"enum":["private","vepa","bridge","passthru"]}}},"ipvlan":{"type":"object","properties":{"mode\
":{"enum":["l2","l3","l3s"]},"flags":{"enum":["bridge","private","vepa"]}}}}}')}let js;function Qp(){return js??=JSON.parse(
'{"type":"object","properties":{"mode":{"enum":["private","vepa","bridge","passthru"]}}}')}function jr(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.mode!==
void 0){let i=s.mode;if(!(i==="private"||i==="vepa"||i==="bridge"||i==="passthru")){const t={instancePath:n+"/mode",keyword:"\
enum"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return jr.
errors=e,r===0}let Is;function Up(){return Is??=JSON.parse('{"type":"object","properties":{"mode":{"enum":["private","ve\
pa","bridge","passthru"]}}}')}function Ir(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.mode!==void 0){let i=s.mode;if(!(i==="private"||i==="vepa"||i==="b\
ridge"||i==="passthru")){const t={instancePath:n+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ir.errors=e,r===0}let Ls;function Jp(){return Ls??=JSON.parse('{"typ\
e":"object","properties":{"mode":{"enum":["l2","l3","l3s"]},"flags":{"enum":["bridge","private","vepa"]}}}')}function Lr(s,{
instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(
s)){if(s.mode!==void 0){let i=s.mode;if(!(i==="l2"||i==="l3"||i==="l3s")){const t={instancePath:n+"/mode",keyword:"enum"};
e===null?e=[t]:e.push(t),r++}}if(s.flags!==void 0){let i=s.flags;if(!(i==="bridge"||i==="private"||i==="vepa")){const t={
instancePath:n+"/flags",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===
null?e=[i]:e.push(i),r++}return Lr.errors=e,r===0}function $i(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.macvlan!==void 0&&(jr(s.macvlan,{instancePath:n+"/macvlan",
parentData:s,parentDataProperty:"macvlan",rootData:w})||(e=e===null?jr.errors:e.concat(jr.errors),r=e.length)),s.macvtap!==
void 0&&(Ir(s.macvtap,{instancePath:n+"/macvtap",parentData:s,parentDataProperty:"macvtap",rootData:w})||(e=e===null?Ir.
errors:e.concat(Ir.errors),r=e.length)),s.ipvlan!==void 0&&(Lr(s.ipvlan,{instancePath:n+"/ipvlan",parentData:s,parentDataProperty:"\
ipvlan",rootData:w})||(e=e===null?Lr.errors:e.concat(Lr.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return $i.errors=e,r===0}const Ms=qi;let Os;function Kp(){return Os??=JSON.parse('{"$schema\
":"http://json-schema.org/draft-07/schema#","version":"match-1","type":"object","mustUnderstand":true,"properties":{"mat\
ch":{"$ref":"#/definitions/match"},"priority":{"$ref":"#/definitions/priority"},"autoconnect":{"$ref":"#/definitions/aut\
oconnect"},"secondaries":{"$ref":"#/definitions/secondaries"}},"definitions":{"match":{"type":"object","additionalProper\
ties":false,"properties":{"name":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}},"mac":{"type":"ar\
ray","minItems":1,"items":{"type":"string","minLength":1}},"driver":{"type":"array","minItems":1,"items":{"type":"string\
","minLength":1}},"path":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}}}},"priority":{"type":"int\
eger","minimum":-2147483648,"maximum":2147483647},"autoconnect":{"type":"boolean"},"secondaries":{"type":"array","items"\
:{"type":"string","minLength":1}}}}')}let Ss;function Rp(){return Ss??=JSON.parse('{"type":"object","additionalPropertie\
s":false,"properties":{"name":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}},"mac":{"type":"array\
","minItems":1,"items":{"type":"string","minLength":1}},"driver":{"type":"array","minItems":1,"items":{"type":"string","\
minLength":1}},"path":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}}}}')}function Mr(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)
if(!(i==="name"||i==="mac"||i==="driver"||i==="path")){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(s.name!==void 0){let i=s.name;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+
"/name",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(typeof u=="\
string"){if(u.length<1){const p={instancePath:n+"/name/"+l,keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:n+"/name/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/name",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}if(s.mac!==void 0){let i=s.mac;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+
"/mac",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(typeof u=="s\
tring"){if(u.length<1){const p={instancePath:n+"/mac/"+l,keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:n+"/mac/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/mac",keyword:"typ\
e"};e===null?e=[t]:e.push(t),r++}}if(s.driver!==void 0){let i=s.driver;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+
"/driver",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(typeof u==
"string"){if(u.length<1){const p={instancePath:n+"/driver/"+l,keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:n+"/driver/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/driver",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}}if(s.path!==void 0){let i=s.path;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+
"/path",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(typeof u=="\
string"){if(u.length<1){const p={instancePath:n+"/path/"+l,keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:n+"/path/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/path",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Mr.
errors=e,r===0}let _s;function Hp(){return _s??=JSON.parse('{"type":"integer","minimum":-2147483648,"maximum":2147483647\
}')}function Or(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(!(typeof s=="\
number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}if(typeof s==
"number"&&isFinite(s)){if(s>2147483647||isNaN(s)){const i={instancePath:n,keyword:"maximum"};e===null?e=[i]:e.push(i),r++}
if(s<-2147483648||isNaN(s)){const i={instancePath:n,keyword:"minimum"};e===null?e=[i]:e.push(i),r++}}return Or.errors=e,
r===0}let Cs;function Bp(){return Cs??=JSON.parse('{"type":"boolean"}')}function Sr(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(typeof s!="boolean"){const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),
r++}return Sr.errors=e,r===0}let Vs;function Gp(){return Vs??=JSON.parse('{"type":"array","items":{"type":"string","minL\
ength":1}}')}function _r(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(Array.
isArray(s)){const i=s.length;for(let t=0;t<i;t++){let l=s[t];if(typeof l=="string"){if(l.length<1){const u={instancePath:n+
"/"+t,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:n+"/"+t,keyword:"type"};e===null?e=[
u]:e.push(u),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return _r.errors=e,r===0}function qi(s,{
instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(
s))s.match!==void 0&&(Mr(s.match,{instancePath:n+"/match",parentData:s,parentDataProperty:"match",rootData:w})||(e=e===null?
Mr.errors:e.concat(Mr.errors),r=e.length)),s.priority!==void 0&&(Or(s.priority,{instancePath:n+"/priority",parentData:s,
parentDataProperty:"priority",rootData:w})||(e=e===null?Or.errors:e.concat(Or.errors),r=e.length)),s.autoconnect!==void 0&&
(Sr(s.autoconnect,{instancePath:n+"/autoconnect",parentData:s,parentDataProperty:"autoconnect",rootData:w})||(e=e===null?
Sr.errors:e.concat(Sr.errors),r=e.length)),s.secondaries!==void 0&&(_r(s.secondaries,{instancePath:n+"/secondaries",parentData:s,
parentDataProperty:"secondaries",rootData:w})||(e=e===null?_r.errors:e.concat(_r.errors),r=e.length));else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return qi.errors=e,r===0}const Es=ji;let Ts;function zp(){return Ts??=JSON.
parse('{"$schema":"http://json-schema.org/draft-07/schema#","version":"mptcp-1","type":"object","properties":{"mptcp":{"\
$ref":"#/definitions/mptcp"}},"definitions":{"mptcp":{"type":"object","properties":{"subflows":{"type":"integer","minimu\
m":0,"maximum":8},"addAddrAccepted":{"type":"integer","minimum":0,"maximum":8},"endpoints":{"type":"array","items":{"typ\
e":"object","required":["address"],"properties":{"address":{"type":"string"},"dev":{"type":"string"},"signal":{"type":"b\
oolean"},"subflow":{"type":"boolean"},"backup":{"type":"boolean"},"fullmesh":{"type":"boolean"}}}}}}}}')}let Qs;function Wp(){
return Qs??=JSON.parse('{"type":"object","properties":{"subflows":{"type":"integer","minimum":0,"maximum":8},"addAddrAcc\
epted":{"type":"integer","minimum":0,"maximum":8},"endpoints":{"type":"array","items":{"type":"object","required":["addr\
ess"],"properties":{"address":{"type":"string"},"dev":{"type":"string"},"signal":{"type":"boolean"},"subflow":{"type":"b\
oolean"},"backup":{"type":"boolean"},"fullmesh":{"type":"boolean"}}}}}}')}function Cr(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.subflows!==void 0){
let i=s.subflows;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/subflows",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>8||isNaN(i)){const t={instancePath:n+"/subf\
lows",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/subflows",keyword:"min\
imum"};e===null?e=[t]:e.push(t),r++}}}if(s.addAddrAccepted!==void 0){let i=s.addAddrAccepted;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/addAddrAccepted",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>8||isNaN(i)){const t={instancePath:n+"/addAddrAccepted",keyword:"maximum"};e===null?e=[t]:e.
push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/addAddrAccepted",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}
if(s.endpoints!==void 0){let i=s.endpoints;if(Array.isArray(i)){const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(u&&typeof u==
"object"&&!Array.isArray(u)){if(u.address===void 0){const p={instancePath:n+"/endpoints/"+l,keyword:"required",params:{missingProperty:"\
address"}};e===null?e=[p]:e.push(p),r++}if(u.address!==void 0&&typeof u.address!="string"){const p={instancePath:n+"/end\
points/"+l+"/address",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.dev!==void 0&&typeof u.dev!="string"){const p={instancePath:n+
"/endpoints/"+l+"/dev",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.signal!==void 0&&typeof u.signal!="boolean"){const p={
instancePath:n+"/endpoints/"+l+"/signal",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.subflow!==void 0&&typeof u.subflow!=
"boolean"){const p={instancePath:n+"/endpoints/"+l+"/subflow",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(u.backup!==
void 0&&typeof u.backup!="boolean"){const p={instancePath:n+"/endpoints/"+l+"/backup",keyword:"type"};e===null?e=[p]:e.push(
p),r++}if(u.fullmesh!==void 0&&typeof u.fullmesh!="boolean"){const p={instancePath:n+"/endpoints/"+l+"/fullmesh",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/endpoints/"+l,keyword:"type"};e===null?e=[p]:e.push(
p),r++}}}else{const t={instancePath:n+"/endpoints",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Cr.errors=e,r===0}function ji(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.mptcp!==void 0&&(Cr(s.mptcp,{instancePath:n+
"/mptcp",parentData:s,parentDataProperty:"mptcp",rootData:w})||(e=e===null?Cr.errors:e.concat(Cr.errors),r=e.length));else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ji.errors=e,r===0}const Us=Ii;let Js;function Xp(){
return Js??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","version":"neighbour-1","type":"object","pr\
operties":{"neighbours":{"$ref":"#/definitions/neighbours"},"fdb":{"$ref":"#/definitions/fdb"}},"definitions":{"neighbou\
rs":{"type":"array","items":{"type":"object","required":["address","mac"],"properties":{"address":{"type":"string"},"mac\
":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"dev":{"type":"string"},"rou\
ter":{"type":"boolean"}}}},"fdb":{"type":"array","items":{"type":"object","required":["mac"],"properties":{"mac":{"type"\
:"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"vlan":{"type":"integer","minimum":1,\
"maximum":4094},"sticky":{"type":"boolean"},"dst":{"type":"string"},"vni":{"type":"integer","minimum":1,"maximum":167772\
15},"port":{"type":"integer","minimum":1,"maximum":65535}}}}}}')}let Ks;function Zp(){return Ks??=JSON.parse('{"type":"a\
rray","items":{"type":"object","required":["address","mac"],"properties":{"address":{"type":"string"},"mac":{"type":"str\
ing","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},"dev":{"type":"string"},"router":{"type":"\
boolean"}}}}')}function Vr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(Array.
isArray(s)){const i=s.length;for(let t=0;t<i;t++){let l=s[t];if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.address===
void 0){const u={instancePath:n+"/"+t,keyword:"required",params:{missingProperty:"address"}};e===null?e=[u]:e.push(u),r++}
if(l.mac===void 0){const u={instancePath:n+"/"+t,keyword:"required",params:{missingProperty:"mac"}};e===null?e=[u]:e.push(
u),r++}if(l.address!==void 0&&typeof l.address!="string"){const u={instancePath:n+"/"+t+"/address",keyword:"type"};e===null?
e=[u]:e.push(u),r++}if(l.mac!==void 0){let u=l.mac;if(typeof u=="string"){if(!L.test(u)){const p={instancePath:n+"/"+t+"\
/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[p]:e.
push(p),r++}}else{const p={instancePath:n+"/"+t+"/mac",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(l.dev!==void 0&&
typeof l.dev!="string"){const u={instancePath:n+"/"+t+"/dev",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(l.router!==
void 0&&typeof l.router!="boolean"){const u={instancePath:n+"/"+t+"/router",keyword:"type"};e===null?e=[u]:e.push(u),r++}}else{
const u={instancePath:n+"/"+t,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const i={instancePath:n,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return Vr.errors=e,r===0}let Rs;function Yp(){return Rs??=JSON.parse('{"type":"array","item\
s":{"type":"object","required":["mac"],"properties":{"mac":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2})\
{5}|(-[0-9A-Fa-f]{2}){5})$"},"vlan":{"type":"integer","minimum":1,"maximum":4094},"sticky":{"type":"boolean"},"dst":{"ty\
pe":"string"},"vni":{"type":"integer","minimum":1,"maximum":16777215},"port":{"type":"integer","minimum":1,"maximum":655\
35}}}}')}function Er(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(Array.isArray(
s)){const i=s.length;for(let t=0;t<i;t++){let l=s[t];if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.mac===void 0){const u={
instancePath:n+"/"+t,keyword:"required",params:{missingProperty:"mac"}};e===null?e=[u]:e.push(u),r++}if(l.mac!==void 0){
let u=l.mac;if(typeof u=="string"){if(!L.test(u)){const p={instancePath:n+"/"+t+"/mac",keyword:"pattern",params:{pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+
"/"+t+"/mac",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(l.vlan!==void 0){let u=l.vlan;if(!(typeof u=="number"&&!(u%
1)&&!isNaN(u)&&isFinite(u))){const p={instancePath:n+"/"+t+"/vlan",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof u==
"number"&&isFinite(u)){if(u>4094||isNaN(u)){const p={instancePath:n+"/"+t+"/vlan",keyword:"maximum"};e===null?e=[p]:e.push(
p),r++}if(u<1||isNaN(u)){const p={instancePath:n+"/"+t+"/vlan",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(l.sticky!==
void 0&&typeof l.sticky!="boolean"){const u={instancePath:n+"/"+t+"/sticky",keyword:"type"};e===null?e=[u]:e.push(u),r++}
if(l.dst!==void 0&&typeof l.dst!="string"){const u={instancePath:n+"/"+t+"/dst",keyword:"type"};e===null?e=[u]:e.push(u),
r++}if(l.vni!==void 0){let u=l.vni;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const p={instancePath:n+"/"+
t+"/vni",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof u=="number"&&isFinite(u)){if(u>16777215||isNaN(u)){const p={
instancePath:n+"/"+t+"/vni",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(u<1||isNaN(u)){const p={instancePath:n+"/"+
t+"/vni",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(l.port!==void 0){let u=l.port;if(!(typeof u=="number"&&!(u%
1)&&!isNaN(u)&&isFinite(u))){const p={instancePath:n+"/"+t+"/port",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof u==
"number"&&isFinite(u)){if(u>65535||isNaN(u)){const p={instancePath:n+"/"+t+"/port",keyword:"maximum"};e===null?e=[p]:e.push(
p),r++}if(u<1||isNaN(u)){const p={instancePath:n+"/"+t+"/port",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}}else{const u={
instancePath:n+"/"+t,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?
e=[i]:e.push(i),r++}return Er.errors=e,r===0}function Ii(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.neighbours!==void 0&&(Vr(s.neighbours,{instancePath:n+"/nei\
ghbours",parentData:s,parentDataProperty:"neighbours",rootData:w})||(e=e===null?Vr.errors:e.concat(Vr.errors),r=e.length)),
s.fdb!==void 0&&(Er(s.fdb,{instancePath:n+"/fdb",parentData:s,parentDataProperty:"fdb",rootData:w})||(e=e===null?Er.errors:
e.concat(Er.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ii.errors=
e,r===0}const Hs=Li;let Bs;function ea(){return Bs??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","v\
ersion":"nexthop-1","type":"object","properties":{"nexthops":{"$ref":"#/definitions/nexthops"}},"definitions":{"nexthops\
":{"type":"array","items":{"type":"object","required":["id"],"properties":{"id":{"type":"integer","minimum":1,"maximum":\
4294967295},"via":{"type":"string"},"dev":{"type":"string"},"onlink":{"type":"boolean"},"blackhole":{"type":"boolean"},"\
family":{"enum":["ipv4","ipv6"]},"group":{"type":"array","minItems":1,"maxItems":1024,"items":{"type":"object","required\
":["id"],"properties":{"id":{"type":"integer","minimum":1,"maximum":4294967295},"weight":{"type":"integer","minimum":1,"\
maximum":256}}}}}}}}}')}let Gs;function ra(){return Gs??=JSON.parse('{"type":"array","items":{"type":"object","required"\
:["id"],"properties":{"id":{"type":"integer","minimum":1,"maximum":4294967295},"via":{"type":"string"},"dev":{"type":"st\
ring"},"onlink":{"type":"boolean"},"blackhole":{"type":"boolean"},"family":{"enum":["ipv4","ipv6"]},"group":{"type":"arr\
ay","minItems":1,"maxItems":1024,"items":{"type":"object","required":["id"],"properties":{"id":{"type":"integer","minimu\
m":1,"maximum":4294967295},"weight":{"type":"integer","minimum":1,"maximum":256}}}}}}}')}function Tr(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(Array.isArray(s)){const i=s.length;for(let t=0;t<i;t++){
let l=s[t];if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.id===void 0){const u={instancePath:n+"/"+t,keyword:"require\
d",params:{missingProperty:"id"}};e===null?e=[u]:e.push(u),r++}if(l.id!==void 0){let u=l.id;if(!(typeof u=="number"&&!(u%
1)&&!isNaN(u)&&isFinite(u))){const p={instancePath:n+"/"+t+"/id",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const p={instancePath:n+"/"+t+"/id",keyword:"maximum"};e===null?e=[p]:
e.push(p),r++}if(u<1||isNaN(u)){const p={instancePath:n+"/"+t+"/id",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(l.
via!==void 0&&typeof l.via!="string"){const u={instancePath:n+"/"+t+"/via",keyword:"type"};e===null?e=[u]:e.push(u),r++}
if(l.dev!==void 0&&typeof l.dev!="string"){const u={instancePath:n+"/"+t+"/dev",keyword:"type"};e===null?e=[u]:e.push(u),
r++}if(l.onlink!==void 0&&typeof l.onlink!="boolean"){const u={instancePath:n+"/"+t+"/onlink",keyword:"type"};e===null?e=
[u]:e.push(u),r++}if(l.blackhole!==void 0&&typeof l.blackhole!="boolean"){const u={instancePath:n+"/"+t+"/blackhole",keyword:"\
type"};e===null?e=[u]:e.push(u),r++}if(l.family!==void 0){let u=l.family;if(!(u==="ipv4"||u==="ipv6")){const p={instancePath:n+
"/"+t+"/family",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(l.group!==void 0){let u=l.group;if(Array.isArray(u)){if(u.
length>1024){const y={instancePath:n+"/"+t+"/group",keyword:"maxItems"};e===null?e=[y]:e.push(y),r++}if(u.length<1){const y={
instancePath:n+"/"+t+"/group",keyword:"minItems"};e===null?e=[y]:e.push(y),r++}const p=u.length;for(let y=0;y<p;y++){let c=u[y];
if(c&&typeof c=="object"&&!Array.isArray(c)){if(c.id===void 0){const h={instancePath:n+"/"+t+"/group/"+y,keyword:"requir\
ed",params:{missingProperty:"id"}};e===null?e=[h]:e.push(h),r++}if(c.id!==void 0){let h=c.id;if(!(typeof h=="number"&&!(h%
1)&&!isNaN(h)&&isFinite(h))){const d={instancePath:n+"/"+t+"/group/"+y+"/id",keyword:"type"};e===null?e=[d]:e.push(d),r++}
if(typeof h=="number"&&isFinite(h)){if(h>4294967295||isNaN(h)){const d={instancePath:n+"/"+t+"/group/"+y+"/id",keyword:"\
maximum"};e===null?e=[d]:e.push(d),r++}if(h<1||isNaN(h)){const d={instancePath:n+"/"+t+"/group/"+y+"/id",keyword:"minimu\
m"};e===null?e=[d]:e.push(d),r++}}}if(c.weight!==void 0){let h=c.weight;if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(
h))){const d={instancePath:n+"/"+t+"/group/"+y+"/weight",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof h=="numb\
er"&&isFinite(h)){if(h>256||isNaN(h)){const d={instancePath:n+"/"+t+"/group/"+y+"/weight",keyword:"maximum"};e===null?e=
[d]:e.push(d),r++}if(h<1||isNaN(h)){const d={instancePath:n+"/"+t+"/group/"+y+"/weight",keyword:"minimum"};e===null?e=[d]:
e.push(d),r++}}}}else{const h={instancePath:n+"/"+t+"/group/"+y,keyword:"type"};e===null?e=[h]:e.push(h),r++}}}else{const p={
instancePath:n+"/"+t+"/group",keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const u={instancePath:n+"/"+t,keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Tr.
errors=e,r===0}function Li(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&
typeof s=="object"&&!Array.isArray(s))s.nexthops!==void 0&&(Tr(s.nexthops,{instancePath:n+"/nexthops",parentData:s,parentDataProperty:"\
nexthops",rootData:w})||(e=e===null?Tr.errors:e.concat(Tr.errors),r=e.length));else{const i={instancePath:n,keyword:"typ\
e"};e===null?e=[i]:e.push(i),r++}return Li.errors=e,r===0}const zs=Mi;let Ws;function ia(){return Ws??=JSON.parse('{"$sc\
hema":"http://json-schema.org/draft-07/schema#","version":"online-1","type":"object","properties":{"optional":{"$ref":"#\
/definitions/optional"},"waitDeviceTimeout":{"$ref":"#/definitions/waitDeviceTimeout"}},"definitions":{"optional":{"type\
":"boolean"},"waitDeviceTimeout":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}')}let Xs;function ta(){
return Xs??=JSON.parse('{"type":"boolean"}')}function Qr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(typeof s!="boolean"){const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Qr.errors=
e,r===0}let Zs;function na(){return Zs??=JSON.parse('{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}')}
function Ur(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(typeof s=="string"){
if(!A.test(s)){const i={instancePath:n,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ur.errors=e,r===0}
function Mi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="obj\
ect"&&!Array.isArray(s))s.optional!==void 0&&(Qr(s.optional,{instancePath:n+"/optional",parentData:s,parentDataProperty:"\
optional",rootData:w})||(e=e===null?Qr.errors:e.concat(Qr.errors),r=e.length)),s.waitDeviceTimeout!==void 0&&(Ur(s.waitDeviceTimeout,
{instancePath:n+"/waitDeviceTimeout",parentData:s,parentDataProperty:"waitDeviceTimeout",rootData:w})||(e=e===null?Ur.errors:
e.concat(Ur.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Mi.errors=
e,r===0}const Ys=Oi;let el;function sa(){return el??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","v\
ersion":"overlay-1","type":"object","properties":{"vxlan":{"$ref":"#/definitions/vxlan"},"geneve":{"$ref":"#/definitions\
/geneve"}},"definitions":{"vxlan":{"type":"object","required":["id"],"properties":{"id":{"type":"integer","minimum":0,"m\
aximum":16777215},"remote":{"type":"string"},"local":{"type":"string"},"dstPort":{"type":"integer","minimum":1,"maximum"\
:65535},"ttl":{"type":"integer","minimum":0,"maximum":255},"tos":{"type":"integer","minimum":0,"maximum":255},"learning"\
:{"type":"boolean"},"ageing":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"proxy":{"type":"boolea\
n"},"l2miss":{"type":"boolean"},"l3miss":{"type":"boolean"},"udpChecksum":{"type":"boolean"}}},"geneve":{"type":"object"\
,"required":["id","remote"],"properties":{"id":{"type":"integer","minimum":0,"maximum":16777215},"remote":{"type":"strin\
g"},"dstPort":{"type":"integer","minimum":1,"maximum":65535},"ttl":{"type":"integer","minimum":0,"maximum":255},"tos":{"\
type":"integer","minimum":0,"maximum":255}}}}}')}let rl;function la(){return rl??=JSON.parse('{"type":"object","required\
":["id"],"properties":{"id":{"type":"integer","minimum":0,"maximum":16777215},"remote":{"type":"string"},"local":{"type"\
:"string"},"dstPort":{"type":"integer","minimum":1,"maximum":65535},"ttl":{"type":"integer","minimum":0,"maximum":255},"\
tos":{"type":"integer","minimum":0,"maximum":255},"learning":{"type":"boolean"},"ageing":{"type":"string","pattern":"^[0\
-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"proxy":{"type":"boolean"},"l2miss":{"type":"boolean"},"l3miss":{"type":"boolean"},\
"udpChecksum":{"type":"boolean"}}}')}function Jr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.id===void 0){const i={instancePath:n,keyword:"required",
params:{missingProperty:"id"}};e===null?e=[i]:e.push(i),r++}if(s.id!==void 0){let i=s.id;if(!(typeof i=="number"&&!(i%1)&&
!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/id",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&
isFinite(i)){if(i>16777215||isNaN(i)){const t={instancePath:n+"/id",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<
0||isNaN(i)){const t={instancePath:n+"/id",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.remote!==void 0&&typeof s.
remote!="string"){const i={instancePath:n+"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.local!==void 0&&typeof s.
local!="string"){const i={instancePath:n+"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.dstPort!==void 0){let i=s.
dstPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/dstPort",keyword:"type"};e===
null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const t={instancePath:n+"/dstPort",keyword:"\
maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:n+"/dstPort",keyword:"minimum"};e===null?
e=[t]:e.push(t),r++}}}if(s.ttl!==void 0){let i=s.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={
instancePath:n+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){
const t={instancePath:n+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+
"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.tos!==void 0){let i=s.tos;if(!(typeof i=="number"&&!(i%1)&&
!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="numbe\
r"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<
0||isNaN(i)){const t={instancePath:n+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.learning!==void 0&&typeof s.
learning!="boolean"){const i={instancePath:n+"/learning",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.ageing!==void 0){
let i=s.ageing;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:n+"/ageing",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/ageing",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}if(s.proxy!==void 0&&typeof s.proxy!="boolean"){const i={instancePath:n+"/proxy",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.l2miss!==void 0&&typeof s.l2miss!="boolean"){const i={instancePath:n+"/l2miss",
keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.l3miss!==void 0&&typeof s.l3miss!="boolean"){const i={instancePath:n+"\
/l3miss",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.udpChecksum!==void 0&&typeof s.udpChecksum!="boolean"){const i={
instancePath:n+"/udpChecksum",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return Jr.errors=e,r===0}let il;function oa(){return il??=JSON.parse('{"type":"object","req\
uired":["id","remote"],"properties":{"id":{"type":"integer","minimum":0,"maximum":16777215},"remote":{"type":"string"},"\
dstPort":{"type":"integer","minimum":1,"maximum":65535},"ttl":{"type":"integer","minimum":0,"maximum":255},"tos":{"type"\
:"integer","minimum":0,"maximum":255}}}')}function Kr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.id===void 0){const i={instancePath:n,keyword:"required",
params:{missingProperty:"id"}};e===null?e=[i]:e.push(i),r++}if(s.remote===void 0){const i={instancePath:n,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}if(s.id!==void 0){let i=s.id;if(!(typeof i=="number"&&
!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/id",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>16777215||isNaN(i)){const t={instancePath:n+"/id",keyword:"maximum"};e===null?e=[t]:e.push(t),
r++}if(i<0||isNaN(i)){const t={instancePath:n+"/id",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.remote!==void 0&&
typeof s.remote!="string"){const i={instancePath:n+"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.dstPort!==
void 0){let i=s.dstPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/dstPort",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const t={instancePath:n+"/\
dstPort",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:n+"/dstPort",keyword:"m\
inimum"};e===null?e=[t]:e.push(t),r++}}}if(s.ttl!==void 0){let i=s.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:n+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
255||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={
instancePath:n+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.tos!==void 0){let i=s.tos;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:n+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Kr.errors=e,r===0}function Oi(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.vxlan!==void 0&&(Jr(s.vxlan,{instancePath:n+
"/vxlan",parentData:s,parentDataProperty:"vxlan",rootData:w})||(e=e===null?Jr.errors:e.concat(Jr.errors),r=e.length)),s.
geneve!==void 0&&(Kr(s.geneve,{instancePath:n+"/geneve",parentData:s,parentDataProperty:"geneve",rootData:w})||(e=e===null?
Kr.errors:e.concat(Kr.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Oi.
errors=e,r===0}const tl=Si;let nl;function pa(){return nl??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/sche\
ma#","version":"ovs-1","type":"object","mustUnderstand":true,"properties":{"ovs":{"$ref":"#/definitions/ovs"}},"definiti\
ons":{"ovs":{"type":"object","properties":{"datapath":{"enum":["system","netdev"]},"failMode":{"enum":["standalone","sec\
ure"]},"stp":{"type":"boolean"},"rstp":{"type":"boolean"},"multicastSnooping":{"type":"boolean"},"ports":{"type":"array"\
,"items":{"type":"object","required":["name"],"properties":{"name":{"type":"string"},"type":{"enum":["system","internal"\
,"patch"]},"peer":{"type":"string"},"interfaces":{"type":"array","minItems":2,"items":{"type":"string"}},"bondMode":{"en\
um":["active-backup","balance-slb","balance-tcp"]},"lacp":{"enum":["off","active","passive"]},"tag":{"type":"integer","m\
inimum":1,"maximum":4094},"trunks":{"type":"array","minItems":1,"items":{"anyOf":[{"type":"integer","minimum":0,"maximum\
":4094},{"type":"string","pattern":"^[0-9]{1,4}-[0-9]{1,4}$"}]}},"vlanMode":{"enum":["access","trunk","native-tagged","n\
ative-untagged"]}}}}}}}}')}let sl;function aa(){return sl??=JSON.parse('{"type":"object","properties":{"datapath":{"enum\
":["system","netdev"]},"failMode":{"enum":["standalone","secure"]},"stp":{"type":"boolean"},"rstp":{"type":"boolean"},"m\
ulticastSnooping":{"type":"boolean"},"ports":{"type":"array","items":{"type":"object","required":["name"],"properties":{\
"name":{"type":"string"},"type":{"enum":["system","internal","patch"]},"peer":{"type":"string"},"interfaces":{"type":"ar\
ray","minItems":2,"items":{"type":"string"}},"bondMode":{"enum":["active-backup","balance-slb","balance-tcp"]},"lacp":{"\
enum":["off","active","passive"]},"tag":{"type":"integer","minimum":1,"maximum":4094},"trunks":{"type":"array","minItems\
":1,"items":{"anyOf":[{"type":"integer","minimum":0,"maximum":4094},{"type":"string","pattern":"^[0-9]{1,4}-[0-9]{1,4}$"\
}]}},"vlanMode":{"enum":["access","trunk","native-tagged","native-untagged"]}}}}}}')}function Rr(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.datapath!==void 0){
let t=s.datapath;if(!(t==="system"||t==="netdev")){const l={instancePath:n+"/datapath",keyword:"enum"};e===null?e=[l]:e.
push(l),r++}}if(s.failMode!==void 0){let t=s.failMode;if(!(t==="standalone"||t==="secure")){const l={instancePath:n+"/fa\
ilMode",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}if(s.stp!==void 0&&typeof s.stp!="boolean"){const t={instancePath:n+
"/stp",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.rstp!==void 0&&typeof s.rstp!="boolean"){const t={instancePath:n+
"/rstp",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.multicastSnooping!==void 0&&typeof s.multicastSnooping!="boole\
an"){const t={instancePath:n+"/multicastSnooping",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(s.ports!==void 0){let t=s.
ports;if(Array.isArray(t)){const l=t.length;for(let u=0;u<l;u++){let p=t[u];if(p&&typeof p=="object"&&!Array.isArray(p)){
if(p.name===void 0){const y={instancePath:n+"/ports/"+u,keyword:"required",params:{missingProperty:"name"}};e===null?e=[
y]:e.push(y),r++}if(p.name!==void 0&&typeof p.name!="string"){const y={instancePath:n+"/ports/"+u+"/name",keyword:"type"};
e===null?e=[y]:e.push(y),r++}if(p.type!==void 0){let y=p.type;if(!(y==="system"||y==="internal"||y==="patch")){const c={
instancePath:n+"/ports/"+u+"/type",keyword:"enum"};e===null?e=[c]:e.push(c),r++}}if(p.peer!==void 0&&typeof p.peer!="str\
ing"){const y={instancePath:n+"/ports/"+u+"/peer",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(p.interfaces!==void 0){
let y=p.interfaces;if(Array.isArray(y)){if(y.length<2){const h={instancePath:n+"/ports/"+u+"/interfaces",keyword:"minIte\
ms"};e===null?e=[h]:e.push(h),r++}const c=y.length;for(let h=0;h<c;h++)if(typeof y[h]!="string"){const d={instancePath:n+
"/ports/"+u+"/interfaces/"+h,keyword:"type"};e===null?e=[d]:e.push(d),r++}}else{const c={instancePath:n+"/ports/"+u+"/in\
terfaces",keyword:"type"};e===null?e=[c]:e.push(c),r++}}if(p.bondMode!==void 0){let y=p.bondMode;if(!(y==="active-backup"||
y==="balance-slb"||y==="balance-tcp")){const c={instancePath:n+"/ports/"+u+"/bondMode",keyword:"enum"};e===null?e=[c]:e.
push(c),r++}}if(p.lacp!==void 0){let y=p.lacp;if(!(y==="off"||y==="active"||y==="passive")){const c={instancePath:n+"/po\
rts/"+u+"/lacp",keyword:"enum"};e===null?e=[c]:e.push(c),r++}}if(p.tag!==void 0){let y=p.tag;if(!(typeof y=="number"&&!(y%
1)&&!isNaN(y)&&isFinite(y))){const c={instancePath:n+"/ports/"+u+"/tag",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const c={instancePath:n+"/ports/"+u+"/tag",keyword:"maximum"};e===null?e=[c]:
e.push(c),r++}if(y<1||isNaN(y)){const c={instancePath:n+"/ports/"+u+"/tag",keyword:"minimum"};e===null?e=[c]:e.push(c),r++}}}
if(p.trunks!==void 0){let y=p.trunks;if(Array.isArray(y)){if(y.length<1){const h={instancePath:n+"/ports/"+u+"/trunks",keyword:"\
minItems"};e===null?e=[h]:e.push(h),r++}const c=y.length;for(let h=0;h<c;h++){let d=y[h];const f=r;let m=!1;const o=r;if(!(typeof d==
"number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const a={instancePath:n+"/ports/"+u+"/trunks/"+h,keyword:"type"};e===null?e=[
a]:e.push(a),r++}if(typeof d=="number"&&isFinite(d)){if(d>4094||isNaN(d)){const a={instancePath:n+"/ports/"+u+"/trunks/"+
h,keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(d<0||isNaN(d)){const a={instancePath:n+"/ports/"+u+"/trunks/"+h,keyword:"\
minimum"};e===null?e=[a]:e.push(a),r++}}var i=o===r;if(m=m||i,!m){const a=r;if(typeof d=="string"){if(!yi.test(d)){const g={
instancePath:n+"/ports/"+u+"/trunks/"+h,keyword:"pattern",params:{pattern:"^[0-9]{1,4}-[0-9]{1,4}$"}};e===null?e=[g]:e.push(
g),r++}}else{const g={instancePath:n+"/ports/"+u+"/trunks/"+h,keyword:"type"};e===null?e=[g]:e.push(g),r++}var i=a===r;m=
m||i}if(m)r=f,e!==null&&(f?e.length=f:e=null);else{const a={instancePath:n+"/ports/"+u+"/trunks/"+h,keyword:"anyOf",params:{}};
e===null?e=[a]:e.push(a),r++}}}else{const c={instancePath:n+"/ports/"+u+"/trunks",keyword:"type"};e===null?e=[c]:e.push(
c),r++}}if(p.vlanMode!==void 0){let y=p.vlanMode;if(!(y==="access"||y==="trunk"||y==="native-tagged"||y==="native-untagg\
ed")){const c={instancePath:n+"/ports/"+u+"/vlanMode",keyword:"enum"};e===null?e=[c]:e.push(c),r++}}}else{const y={instancePath:n+
"/ports/"+u,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:n+"/ports",keyword:"type"};e===null?
e=[l]:e.push(l),r++}}}else{const t={instancePath:n,keyword:"type"};e===null?e=[t]:e.push(t),r++}return Rr.errors=e,r===0}
function Si(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="obj\
ect"&&!Array.isArray(s))s.ovs!==void 0&&(Rr(s.ovs,{instancePath:n+"/ovs",parentData:s,parentDataProperty:"ovs",rootData:w})||
(e=e===null?Rr.errors:e.concat(Rr.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return Si.errors=e,r===0}const ll=_i;let ol;function ua(){return ol??=JSON.parse('{"$schema":"http://json-schema.\
org/draft-07/schema#","version":"pppoe-1","type":"object","mustUnderstand":true,"properties":{"pppoe":{"$ref":"#/definit\
ions/pppoe"}},"definitions":{"pppoe":{"type":"object","required":["user"],"properties":{"user":{"type":"string","minLeng\
th":1},"password":{"type":"object","properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","m\
inLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}}\
,"authentication":{"type":"array","minItems":1,"items":{"enum":["pap","chap"]}},"service":{"type":"string","minLength":1\
},"accessConcentrator":{"type":"string","minLength":1},"useDns":{"type":"boolean"},"neverDefault":{"type":"boolean"},"ro\
uteMetric":{"type":"integer","minimum":0,"maximum":4294967295},"echoInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-\
9]+)?(us|ms|s|min|m|h)$"},"echoFailures":{"type":"integer","minimum":1,"maximum":255}}}}}')}let pl;function fa(){return pl??=
JSON.parse('{"type":"object","required":["user"],"properties":{"user":{"type":"string","minLength":1},"password":{"type"\
:"object","properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command":{"\
type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"authentication":{"type"\
:"array","minItems":1,"items":{"enum":["pap","chap"]}},"service":{"type":"string","minLength":1},"accessConcentrator":{"\
type":"string","minLength":1},"useDns":{"type":"boolean"},"neverDefault":{"type":"boolean"},"routeMetric":{"type":"integ\
er","minimum":0,"maximum":4294967295},"echoInterval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}\
,"echoFailures":{"type":"integer","minimum":1,"maximum":255}}}')}function Hr(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.user===void 0){const i={instancePath:n,
keyword:"required",params:{missingProperty:"user"}};e===null?e=[i]:e.push(i),r++}if(s.user!==void 0){let i=s.user;if(typeof i==
"string"){if(i.length<1){const t={instancePath:n+"/user",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={
instancePath:n+"/user",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.password!==void 0){let i=s.password;if(i&&typeof i==
"object"&&!Array.isArray(i)){if(i.file!==void 0){let t=i.file;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+
"/password/file",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/password/file",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.credential;if(typeof t=="string"){if(t.length<1){
const l={instancePath:n+"/password/credential",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+
"/password/credential",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.command!==void 0){let t=i.command;if(Array.isArray(
t)){if(t.length<1){const u={instancePath:n+"/password/command",keyword:"minItems"};e===null?e=[u]:e.push(u),r++}const l=t.
length;for(let u=0;u<l;u++)if(typeof t[u]!="string"){const p={instancePath:n+"/password/command/"+u,keyword:"type"};e===
null?e=[p]:e.push(p),r++}}else{const l={instancePath:n+"/password/command",keyword:"type"};e===null?e=[l]:e.push(l),r++}}
if(i.value!==void 0){let t=i.value;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/password/value",keyword:"\
minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/password/value",keyword:"type"};e===null?e=[l]:
e.push(l),r++}}}else{const t={instancePath:n+"/password",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.authentication!==
void 0){let i=s.authentication;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+"/authentication",keyword:"mi\
nItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(!(u==="pap"||u==="chap")){const p={
instancePath:n+"/authentication/"+l,keyword:"enum"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/authen\
tication",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.service!==void 0){let i=s.service;if(typeof i=="string"){if(i.
length<1){const t={instancePath:n+"/service",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+
"/service",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.accessConcentrator!==void 0){let i=s.accessConcentrator;if(typeof i==
"string"){if(i.length<1){const t={instancePath:n+"/accessConcentrator",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:n+"/accessConcentrator",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.useDns!==void 0&&typeof s.
useDns!="boolean"){const i={instancePath:n+"/useDns",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.neverDefault!==void 0&&
typeof s.neverDefault!="boolean"){const i={instancePath:n+"/neverDefault",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.
routeMetric!==void 0){let i=s.routeMetric;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+
"/routeMetric",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){
const t={instancePath:n+"/routeMetric",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+
"/routeMetric",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.echoInterval!==void 0){let i=s.echoInterval;if(typeof i==
"string"){if(!A.test(i)){const t={instancePath:n+"/echoInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(u\
s|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/echoInterval",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}if(s.echoFailures!==void 0){let i=s.echoFailures;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:n+"/echoFailures",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>255||isNaN(i)){const t={instancePath:n+"/echoFailures",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||
isNaN(i)){const t={instancePath:n+"/echoFailures",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Hr.errors=e,r===0}function _i(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.pppoe!==void 0&&(Hr(s.pppoe,{instancePath:n+
"/pppoe",parentData:s,parentDataProperty:"pppoe",rootData:w})||(e=e===null?Hr.errors:e.concat(Hr.errors),r=e.length));else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return _i.errors=e,r===0}const al=Ci;let ul;function ma(){
return ul??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","version":"shared-1","type":"object","prope\
rties":{"shared":{"$ref":"#/definitions/shared"}},"definitions":{"shared":{"anyOf":[{"type":"boolean"},{"type":"object",\
"properties":{"rangeStart":{"type":"string"},"rangeEnd":{"type":"string"},"leaseTime":{"type":"string","pattern":"^[0-9]\
+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"nat":{"type":"boolean"}}}]}}}')}let fl;function ya(){return fl??=JSON.parse('{"anyO\
f":[{"type":"boolean"},{"type":"object","properties":{"rangeStart":{"type":"string"},"rangeEnd":{"type":"string"},"lease\
Time":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"nat":{"type":"boolean"}}}]}')}function Br(s,{
instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;const i=r;let t=!1;const l=r;if(typeof s!=
"boolean"){const p={instancePath:n,keyword:"type"};e===null?e=[p]:e.push(p),r++}var u=l===r;if(t=t||u,!t){const p=r;if(s&&
typeof s=="object"&&!Array.isArray(s)){if(s.rangeStart!==void 0&&typeof s.rangeStart!="string"){const c={instancePath:n+
"/rangeStart",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(s.rangeEnd!==void 0&&typeof s.rangeEnd!="string"){const c={
instancePath:n+"/rangeEnd",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(s.leaseTime!==void 0){let c=s.leaseTime;if(typeof c==
"string"){if(!A.test(c)){const h={instancePath:n+"/leaseTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"}};e===null?e=[h]:e.push(h),r++}}else{const h={instancePath:n+"/leaseTime",keyword:"type"};e===null?e=[h]:
e.push(h),r++}}if(s.nat!==void 0&&typeof s.nat!="boolean"){const c={instancePath:n+"/nat",keyword:"type"};e===null?e=[c]:
e.push(c),r++}}else{const c={instancePath:n,keyword:"type"};e===null?e=[c]:e.push(c),r++}var u=p===r;t=t||u}if(t)r=i,e!==
null&&(i?e.length=i:e=null);else{const p={instancePath:n,keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),r++}return Br.
errors=e,r===0}function Ci(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&
typeof s=="object"&&!Array.isArray(s))s.shared!==void 0&&(Br(s.shared,{instancePath:n+"/shared",parentData:s,parentDataProperty:"\
shared",rootData:w})||(e=e===null?Br.errors:e.concat(Br.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return Ci.errors=e,r===0}const ml=Vi;let yl;function da(){return yl??=JSON.parse('{"$schema\
":"http://json-schema.org/draft-07/schema#","version":"sysctl-1","type":"object","properties":{"sysctl":{"$ref":"#/defin\
itions/sysctl"}},"definitions":{"sysctl":{"type":"object","additionalProperties":{"anyOf":[{"type":"integer","minimum":-\
9007199254740991,"maximum":9007199254740991},{"type":"string"},{"type":"boolean"}]}}}}')}let dl;function ca(){return dl??=
JSON.parse('{"type":"object","additionalProperties":{"anyOf":[{"type":"integer","minimum":-9007199254740991,"maximum":90\
07199254740991},{"type":"string"},{"type":"boolean"}]}}')}function Gr(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))for(const t in s){let l=s[t];const u=r;let p=!1;
const y=r;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:n+"/"+t.replace(/~/g,"~0").replace(
/\//g,"~1"),keyword:"type"};e===null?e=[c]:e.push(c),r++}if(typeof l=="number"&&isFinite(l)){if(l>9007199254740991||isNaN(
l)){const c={instancePath:n+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"maximum"};e===null?e=[c]:e.push(c),r++}
if(l<-9007199254740991||isNaN(l)){const c={instancePath:n+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"minimum"};
e===null?e=[c]:e.push(c),r++}}var i=y===r;if(p=p||i,!p){const c=r;if(typeof l!="string"){const d={instancePath:n+"/"+t.replace(
/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[d]:e.push(d),r++}var i=c===r;if(p=p||i,!p){const d=r;if(typeof l!=
"boolean"){const m={instancePath:n+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[m]:e.push(m),
r++}var i=d===r;p=p||i}}if(p)r=u,e!==null&&(u?e.length=u:e=null);else{const c={instancePath:n+"/"+t.replace(/~/g,"~0").replace(
/\//g,"~1"),keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),r++}}else{const t={instancePath:n,keyword:"type"};e===null?
e=[t]:e.push(t),r++}return Gr.errors=e,r===0}function Vi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.sysctl!==void 0&&(Gr(s.sysctl,{instancePath:n+"/sysctl",parentData:s,
parentDataProperty:"sysctl",rootData:w})||(e=e===null?Gr.errors:e.concat(Gr.errors),r=e.length));else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Vi.errors=e,r===0}const cl=Ei;let hl;function ha(){return hl??=JSON.
parse('{"$schema":"http://json-schema.org/draft-07/schema#","version":"tc-1","type":"object","properties":{"tc":{"$ref":\
"#/definitions/tc"}},"definitions":{"tc":{"type":"object","properties":{"qdiscs":{"type":"array","items":{"type":"object\
","required":["kind"],"properties":{"kind":{"enum":["fq_codel","fq","cake","sfq","tbf","htb","prio","netem","pfifo","bfi\
fo","pfifo_head_drop","pfifo_fast","mq","ingress","clsact"]},"parent":{"anyOf":[{"enum":["root","ingress","clsact"]},{"t\
ype":"string","pattern":"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}]},"handle":{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:\
0?$"},"limit":{"type":"integer","minimum":1,"maximum":2147483647},"target":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+\
)?(us|ms|s|min|m|h)$"},"interval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"ecn":{"type":"boo\
lean"},"flows":{"type":"integer","minimum":1,"maximum":65536},"quantum":{"type":"integer","minimum":1,"maximum":1048576}\
,"ceThreshold":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"ceThresholdSelector":{"type":"intege\
r","minimum":1,"maximum":255},"ceThresholdMask":{"type":"integer","minimum":1,"maximum":255},"dropBatch":{"type":"intege\
r","minimum":1,"maximum":2147483647},"memoryLimit":{"type":"integer","minimum":1,"maximum":2147483648},"flowLimit":{"typ\
e":"integer","minimum":1,"maximum":2147483647},"initialQuantum":{"type":"integer","minimum":1,"maximum":2147483647},"pac\
ing":{"type":"boolean"},"maxRate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"buckets":{"type":"intege\
r","minimum":2,"maximum":262144},"orphanMask":{"type":"integer","minimum":0,"maximum":4294967295},"lowRateThreshold":{"t\
ype":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"horizon":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|m\
s|s|min|m|h)$"},"horizonDrop":{"type":"boolean"},"bandwidth":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"\
},"autorateIngress":{"type":"boolean"},"diffserv":{"enum":["diffserv3","diffserv4","diffserv8","besteffort","precedence"\
]},"flowMode":{"enum":["flowblind","srchost","dsthost","hosts","flows","dual-srchost","dual-dsthost","triple-isolate"]},\
"atm":{"enum":["noatm","atm","ptm"]},"overhead":{"type":"integer","minimum":-64,"maximum":256},"mpu":{"type":"integer","\
minimum":0,"maximum":256},"rtt":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"nat":{"type":"boole\
an"},"wash":{"type":"boolean"},"ingress":{"type":"boolean"},"ackFilter":{"enum":["off","on","aggressive"]},"splitGso":{"\
type":"boolean"},"fwmark":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[x\
X][0-9A-Fa-f]{1,8}$"}]},"perturb":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"divisor":{"type":\
"integer","minimum":1,"maximum":65536},"default":{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},"r2q"\
:{"type":"integer","minimum":1,"maximum":2147483647},"rate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"}\
,"burst":{"type":"integer","minimum":1,"maximum":2147483647},"latency":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(u\
s|ms|s|min|m|h)$"},"peakRate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"minBurst":{"type":"integer",\
"minimum":1,"maximum":2147483647},"bands":{"type":"integer","minimum":2,"maximum":16},"priomap":{"type":"array","maxItem\
s":16,"items":{"type":"integer","minimum":0,"maximum":15}},"delay":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms\
|s|min|m|h)$"},"jitter":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"loss":{"type":"string","pat\
tern":"^[0-9]+(\\\\.[0-9]+)?%$"},"duplicate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?%$"},"reorder":{"type":"string\
","pattern":"^[0-9]+(\\\\.[0-9]+)?%$"},"corrupt":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?%$"}}}},"classes":{"type":\
"array","items":{"type":"object","required":["classid","rate"],"properties":{"classid":{"type":"string","pattern":"^[0-9\
A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},"parent":{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-f]{1,4})?$"},"rate":{"\
type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"ceil":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?\
bit$"},"burst":{"type":"integer","minimum":1,"maximum":2147483647},"cburst":{"type":"integer","minimum":1,"maximum":2147\
483647},"prio":{"type":"integer","minimum":0,"maximum":7},"quantum":{"type":"integer","minimum":1,"maximum":2147483647}}\
}},"filters":{"type":"array","items":{"type":"object","required":["parent","priority","kind"],"properties":{"parent":{"a\
nyOf":[{"enum":["ingress","egress"]},{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:0?$"}]},"priority":{"type":"integer",\
"minimum":1,"maximum":65535},"kind":{"enum":["matchall","u32","fw"]},"protocol":{"enum":["all","ip","ipv6","arp","802.1Q\
","802.1ad"]},"match":{"type":"object","properties":{"src":{"type":"string"},"dst":{"type":"string"},"ipProto":{"anyOf":\
[{"type":"integer","minimum":1,"maximum":255},{"enum":["icmp","tcp","udp","gre","esp","ipv6-icmp","sctp"]}]},"sport":{"t\
ype":"integer","minimum":1,"maximum":65535},"dport":{"type":"integer","minimum":1,"maximum":65535},"dscp":{"type":"integ\
er","minimum":0,"maximum":63},"words":{"type":"array","maxItems":64,"items":{"type":"object","required":["at","value"],"\
properties":{"at":{"type":"integer","minimum":-1024,"maximum":65532,"multipleOf":4},"value":{"anyOf":[{"type":"integer",\
"minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"mask":{"anyOf":[{"type":"inte\
ger","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]}}}}}},"mark":{"anyOf":[{"t\
ype":"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"classid":{"typ\
e":"string","pattern":"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},"police":{"type":"object","required":["rate","burst"],"prop\
erties":{"rate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"burst":{"type":"integer","minimum":1,"maxi\
mum":2147483647},"exceed":{"enum":["drop","pass","continue"]}}},"mirred":{"type":"object","required":["dev"],"properties\
":{"dev":{"type":"string"},"action":{"enum":["redirect","mirror"]},"direction":{"enum":["egress","ingress"]}}}}}}}}}}')}
let gl;function ga(){return gl??=JSON.parse('{"type":"object","properties":{"qdiscs":{"type":"array","items":{"type":"ob\
ject","required":["kind"],"properties":{"kind":{"enum":["fq_codel","fq","cake","sfq","tbf","htb","prio","netem","pfifo",\
"bfifo","pfifo_head_drop","pfifo_fast","mq","ingress","clsact"]},"parent":{"anyOf":[{"enum":["root","ingress","clsact"]}\
,{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}]},"handle":{"type":"string","pattern":"^[0-9A-Fa-f]{1\
,4}:0?$"},"limit":{"type":"integer","minimum":1,"maximum":2147483647},"target":{"type":"string","pattern":"^[0-9]+(\\\\.[0\
-9]+)?(us|ms|s|min|m|h)$"},"interval":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"ecn":{"type":\
"boolean"},"flows":{"type":"integer","minimum":1,"maximum":65536},"quantum":{"type":"integer","minimum":1,"maximum":1048\
576},"ceThreshold":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"ceThresholdSelector":{"type":"in\
teger","minimum":1,"maximum":255},"ceThresholdMask":{"type":"integer","minimum":1,"maximum":255},"dropBatch":{"type":"in\
teger","minimum":1,"maximum":2147483647},"memoryLimit":{"type":"integer","minimum":1,"maximum":2147483648},"flowLimit":{\
"type":"integer","minimum":1,"maximum":2147483647},"initialQuantum":{"type":"integer","minimum":1,"maximum":2147483647},\
"pacing":{"type":"boolean"},"maxRate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"buckets":{"type":"in\
teger","minimum":2,"maximum":262144},"orphanMask":{"type":"integer","minimum":0,"maximum":4294967295},"lowRateThreshold"\
:{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"horizon":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(\
us|ms|s|min|m|h)$"},"horizonDrop":{"type":"boolean"},"bandwidth":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?b\
it$"},"autorateIngress":{"type":"boolean"},"diffserv":{"enum":["diffserv3","diffserv4","diffserv8","besteffort","precede\
nce"]},"flowMode":{"enum":["flowblind","srchost","dsthost","hosts","flows","dual-srchost","dual-dsthost","triple-isolate\
"]},"atm":{"enum":["noatm","atm","ptm"]},"overhead":{"type":"integer","minimum":-64,"maximum":256},"mpu":{"type":"intege\
r","minimum":0,"maximum":256},"rtt":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"nat":{"type":"b\
oolean"},"wash":{"type":"boolean"},"ingress":{"type":"boolean"},"ackFilter":{"enum":["off","on","aggressive"]},"splitGso\
":{"type":"boolean"},"fwmark":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"\
^0[xX][0-9A-Fa-f]{1,8}$"}]},"perturb":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"divisor":{"ty\
pe":"integer","minimum":1,"maximum":65536},"default":{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},"\
r2q":{"type":"integer","minimum":1,"maximum":2147483647},"rate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bi\
t$"},"burst":{"type":"integer","minimum":1,"maximum":2147483647},"latency":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+\
)?(us|ms|s|min|m|h)$"},"peakRate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"minBurst":{"type":"integ\
er","minimum":1,"maximum":2147483647},"bands":{"type":"integer","minimum":2,"maximum":16},"priomap":{"type":"array","max\
Items":16,"items":{"type":"integer","minimum":0,"maximum":15}},"delay":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(u\
s|ms|s|min|m|h)$"},"jitter":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"loss":{"type":"string",\
"pattern":"^[0-9]+(\\\\.[0-9]+)?%$"},"duplicate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?%$"},"reorder":{"type":"st\
ring","pattern":"^[0-9]+(\\\\.[0-9]+)?%$"},"corrupt":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?%$"}}}},"classes":{"ty\
pe":"array","items":{"type":"object","required":["classid","rate"],"properties":{"classid":{"type":"string","pattern":"^\
[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},"parent":{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-f]{1,4})?$"},"rate\
":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"ceil":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[km\
gt]?bit$"},"burst":{"type":"integer","minimum":1,"maximum":2147483647},"cburst":{"type":"integer","minimum":1,"maximum":\
2147483647},"prio":{"type":"integer","minimum":0,"maximum":7},"quantum":{"type":"integer","minimum":1,"maximum":21474836\
47}}}},"filters":{"type":"array","items":{"type":"object","required":["parent","priority","kind"],"properties":{"parent"\
:{"anyOf":[{"enum":["ingress","egress"]},{"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:0?$"}]},"priority":{"type":"integ\
er","minimum":1,"maximum":65535},"kind":{"enum":["matchall","u32","fw"]},"protocol":{"enum":["all","ip","ipv6","arp","80\
2.1Q","802.1ad"]},"match":{"type":"object","properties":{"src":{"type":"string"},"dst":{"type":"string"},"ipProto":{"any\
Of":[{"type":"integer","minimum":1,"maximum":255},{"enum":["icmp","tcp","udp","gre","esp","ipv6-icmp","sctp"]}]},"sport"\
:{"type":"integer","minimum":1,"maximum":65535},"dport":{"type":"integer","minimum":1,"maximum":65535},"dscp":{"type":"i\
nteger","minimum":0,"maximum":63},"words":{"type":"array","maxItems":64,"items":{"type":"object","required":["at","value\
"],"properties":{"at":{"type":"integer","minimum":-1024,"maximum":65532,"multipleOf":4},"value":{"anyOf":[{"type":"integ\
er","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"mask":{"anyOf":[{"type":"\
integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]}}}}}},"mark":{"anyOf":\
[{"type":"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"classid":{\
"type":"string","pattern":"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},"police":{"type":"object","required":["rate","burst"],"\
properties":{"rate":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?[kmgt]?bit$"},"burst":{"type":"integer","minimum":1,"\
maximum":2147483647},"exceed":{"enum":["drop","pass","continue"]}}},"mirred":{"type":"object","required":["dev"],"proper\
ties":{"dev":{"type":"string"},"action":{"enum":["redirect","mirror"]},"direction":{"enum":["egress","ingress"]}}}}}}}}')}
function zr(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="obj\
ect"&&!Array.isArray(s)){if(s.qdiscs!==void 0){let h=s.qdiscs;if(Array.isArray(h)){const d=h.length;for(let f=0;f<d;f++){
let m=h[f];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.kind===void 0){const o={instancePath:n+"/qdiscs/"+f,keyword:"\
required",params:{missingProperty:"kind"}};e===null?e=[o]:e.push(o),r++}if(m.kind!==void 0){let o=m.kind;if(!(o==="fq_co\
del"||o==="fq"||o==="cake"||o==="sfq"||o==="tbf"||o==="htb"||o==="prio"||o==="netem"||o==="pfifo"||o==="bfifo"||o==="pfi\
fo_head_drop"||o==="pfifo_fast"||o==="mq"||o==="ingress"||o==="clsact")){const a={instancePath:n+"/qdiscs/"+f+"/kind",keyword:"\
enum"};e===null?e=[a]:e.push(a),r++}}if(m.parent!==void 0){let o=m.parent;const a=r;let k=!1;const g=r;if(!(o==="root"||
o==="ingress"||o==="clsact")){const x={instancePath:n+"/qdiscs/"+f+"/parent",keyword:"enum"};e===null?e=[x]:e.push(x),r++}
var i=g===r;if(k=k||i,!k){const x=r;if(typeof o=="string"){if(!M.test(o)){const F={instancePath:n+"/qdiscs/"+f+"/parent",
keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:n+
"/qdiscs/"+f+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),r++}var i=x===r;k=k||i}if(k)r=a,e!==null&&(a?e.length=a:
e=null);else{const x={instancePath:n+"/qdiscs/"+f+"/parent",keyword:"anyOf",params:{}};e===null?e=[x]:e.push(x),r++}}if(m.
handle!==void 0){let o=m.handle;if(typeof o=="string"){if(!Ve.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/handle",keyword:"\
pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+
f+"/handle",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.limit!==void 0){let o=m.limit;if(!(typeof o=="number"&&!(o%
1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/limit",keyword:"type"};e===null?e=[a]:e.push(a),r++}
if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/limit",keyword:"ma\
ximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/limit",keyword:"minimum"};
e===null?e=[a]:e.push(a),r++}}}if(m.target!==void 0){let o=m.target;if(typeof o=="string"){if(!A.test(o)){const a={instancePath:n+
"/qdiscs/"+f+"/target",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(
a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/target",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.interval!==
void 0){let o=m.interval;if(typeof o=="string"){if(!A.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/interval",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+
"/qdiscs/"+f+"/interval",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.ecn!==void 0&&typeof m.ecn!="boolean"){const o={
instancePath:n+"/qdiscs/"+f+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.flows!==void 0){let o=m.flows;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/flows",keyword:"type"};e===null?e=[a]:
e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>65536||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/flows",keyword:"\
maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/flows",keyword:"minimum"};
e===null?e=[a]:e.push(a),r++}}}if(m.quantum!==void 0){let o=m.quantum;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const a={instancePath:n+"/qdiscs/"+f+"/quantum",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&
isFinite(o)){if(o>1048576||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/quantum",keyword:"maximum"};e===null?e=[a]:e.
push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/quantum",keyword:"minimum"};e===null?e=[a]:e.push(a),
r++}}}if(m.ceThreshold!==void 0){let o=m.ceThreshold;if(typeof o=="string"){if(!A.test(o)){const a={instancePath:n+"/qdi\
scs/"+f+"/ceThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(
a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/ceThreshold",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.ceThresholdSelector!==
void 0){let o=m.ceThresholdSelector;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/\
qdiscs/"+f+"/ceThresholdSelector",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>
255||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/ceThresholdSelector",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}
if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/ceThresholdSelector",keyword:"minimum"};e===null?e=[a]:e.push(a),
r++}}}if(m.ceThresholdMask!==void 0){let o=m.ceThresholdMask;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={
instancePath:n+"/qdiscs/"+f+"/ceThresholdMask",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(
o)){if(o>255||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/ceThresholdMask",keyword:"maximum"};e===null?e=[a]:e.push(
a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/ceThresholdMask",keyword:"minimum"};e===null?e=[a]:e.push(
a),r++}}}if(m.dropBatch!==void 0){let o=m.dropBatch;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+
"/qdiscs/"+f+"/dropBatch",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||
isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/dropBatch",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(
o)){const a={instancePath:n+"/qdiscs/"+f+"/dropBatch",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.memoryLimit!==
void 0){let o=m.memoryLimit;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+
f+"/memoryLimit",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483648||isNaN(
o)){const a={instancePath:n+"/qdiscs/"+f+"/memoryLimit",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){
const a={instancePath:n+"/qdiscs/"+f+"/memoryLimit",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.flowLimit!==void 0){
let o=m.flowLimit;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/flowL\
imit",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={
instancePath:n+"/qdiscs/"+f+"/flowLimit",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+
"/qdiscs/"+f+"/flowLimit",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.initialQuantum!==void 0){let o=m.initialQuantum;
if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/initialQuantum",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+
"/qdiscs/"+f+"/initialQuantum",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+
"/qdiscs/"+f+"/initialQuantum",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.pacing!==void 0&&typeof m.pacing!=
"boolean"){const o={instancePath:n+"/qdiscs/"+f+"/pacing",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.maxRate!==void 0){
let o=m.maxRate;if(typeof o=="string"){if(!j.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/maxRate",keyword:"pattern",
params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+
f+"/maxRate",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.buckets!==void 0){let o=m.buckets;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/buckets",keyword:"type"};e===null?e=[a]:e.push(a),
r++}if(typeof o=="number"&&isFinite(o)){if(o>262144||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/buckets",keyword:"\
maximum"};e===null?e=[a]:e.push(a),r++}if(o<2||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/buckets",keyword:"minimu\
m"};e===null?e=[a]:e.push(a),r++}}}if(m.orphanMask!==void 0){let o=m.orphanMask;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/orphanMask",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o==
"number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/orphanMask",keyword:"maximum"};
e===null?e=[a]:e.push(a),r++}if(o<0||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/orphanMask",keyword:"minimum"};e===
null?e=[a]:e.push(a),r++}}}if(m.lowRateThreshold!==void 0){let o=m.lowRateThreshold;if(typeof o=="string"){if(!j.test(o)){
const a={instancePath:n+"/qdiscs/"+f+"/lowRateThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit\
$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/lowRateThreshold",keyword:"type"};e===null?
e=[a]:e.push(a),r++}}if(m.horizon!==void 0){let o=m.horizon;if(typeof o=="string"){if(!A.test(o)){const a={instancePath:n+
"/qdiscs/"+f+"/horizon",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(
a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/horizon",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.horizonDrop!==
void 0&&typeof m.horizonDrop!="boolean"){const o={instancePath:n+"/qdiscs/"+f+"/horizonDrop",keyword:"type"};e===null?e=
[o]:e.push(o),r++}if(m.bandwidth!==void 0){let o=m.bandwidth;if(typeof o=="string"){if(!j.test(o)){const a={instancePath:n+
"/qdiscs/"+f+"/bandwidth",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[a]:e.push(a),
r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/bandwidth",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.autorateIngress!==
void 0&&typeof m.autorateIngress!="boolean"){const o={instancePath:n+"/qdiscs/"+f+"/autorateIngress",keyword:"type"};e===
null?e=[o]:e.push(o),r++}if(m.diffserv!==void 0){let o=m.diffserv;if(!(o==="diffserv3"||o==="diffserv4"||o==="diffserv8"||
o==="besteffort"||o==="precedence")){const a={instancePath:n+"/qdiscs/"+f+"/diffserv",keyword:"enum"};e===null?e=[a]:e.push(
a),r++}}if(m.flowMode!==void 0){let o=m.flowMode;if(!(o==="flowblind"||o==="srchost"||o==="dsthost"||o==="hosts"||o==="f\
lows"||o==="dual-srchost"||o==="dual-dsthost"||o==="triple-isolate")){const a={instancePath:n+"/qdiscs/"+f+"/flowMode",keyword:"\
enum"};e===null?e=[a]:e.push(a),r++}}if(m.atm!==void 0){let o=m.atm;if(!(o==="noatm"||o==="atm"||o==="ptm")){const a={instancePath:n+
"/qdiscs/"+f+"/atm",keyword:"enum"};e===null?e=[a]:e.push(a),r++}}if(m.overhead!==void 0){let o=m.overhead;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/overhead",keyword:"type"};e===null?e=[
a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>256||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/overhead",
keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<-64||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/overhead",keyword:"\
minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.mpu!==void 0){let o=m.mpu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const a={instancePath:n+"/qdiscs/"+f+"/mpu",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(
o)){if(o>256||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/mpu",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<
0||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/mpu",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.rtt!==void 0){
let o=m.rtt;if(typeof o=="string"){if(!A.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/rtt",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+
f+"/rtt",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.nat!==void 0&&typeof m.nat!="boolean"){const o={instancePath:n+
"/qdiscs/"+f+"/nat",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.wash!==void 0&&typeof m.wash!="boolean"){const o={
instancePath:n+"/qdiscs/"+f+"/wash",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.ingress!==void 0&&typeof m.ingress!=
"boolean"){const o={instancePath:n+"/qdiscs/"+f+"/ingress",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.ackFilter!==
void 0){let o=m.ackFilter;if(!(o==="off"||o==="on"||o==="aggressive")){const a={instancePath:n+"/qdiscs/"+f+"/ackFilter",
keyword:"enum"};e===null?e=[a]:e.push(a),r++}}if(m.splitGso!==void 0&&typeof m.splitGso!="boolean"){const o={instancePath:n+
"/qdiscs/"+f+"/splitGso",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.fwmark!==void 0){let o=m.fwmark;const a=r;let k=!1;
const g=r;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const x={instancePath:n+"/qdiscs/"+f+"/fwmark",keyword:"\
type"};e===null?e=[x]:e.push(x),r++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const x={instancePath:n+
"/qdiscs/"+f+"/fwmark",keyword:"maximum"};e===null?e=[x]:e.push(x),r++}if(o<0||isNaN(o)){const x={instancePath:n+"/qdisc\
s/"+f+"/fwmark",keyword:"minimum"};e===null?e=[x]:e.push(x),r++}}var t=g===r;if(k=k||t,!k){const x=r;if(typeof o=="strin\
g"){if(!I.test(o)){const F={instancePath:n+"/qdiscs/"+f+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1\
,8}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:n+"/qdiscs/"+f+"/fwmark",keyword:"type"};e===null?e=[F]:
e.push(F),r++}var t=x===r;k=k||t}if(k)r=a,e!==null&&(a?e.length=a:e=null);else{const x={instancePath:n+"/qdiscs/"+f+"/fw\
mark",keyword:"anyOf",params:{}};e===null?e=[x]:e.push(x),r++}}if(m.perturb!==void 0){let o=m.perturb;if(typeof o=="stri\
ng"){if(!A.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/perturb",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/perturb",keyword:"type"};
e===null?e=[a]:e.push(a),r++}}if(m.divisor!==void 0){let o=m.divisor;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const a={instancePath:n+"/qdiscs/"+f+"/divisor",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&
isFinite(o)){if(o>65536||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/divisor",keyword:"maximum"};e===null?e=[a]:e.push(
a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/divisor",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}
if(m.default!==void 0){let o=m.default;if(typeof o=="string"){if(!M.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/defa\
ult",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[a]:e.push(a),r++}}else{const a={
instancePath:n+"/qdiscs/"+f+"/default",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.r2q!==void 0){let o=m.r2q;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/r2q",keyword:"type"};e===null?e=[a]:e.
push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/r2q",keyword:"\
maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/r2q",keyword:"minimum"};
e===null?e=[a]:e.push(a),r++}}}if(m.rate!==void 0){let o=m.rate;if(typeof o=="string"){if(!j.test(o)){const a={instancePath:n+
"/qdiscs/"+f+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[a]:e.push(a),r++}}else{
const a={instancePath:n+"/qdiscs/"+f+"/rate",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.burst!==void 0){let o=m.
burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/burst",keyword:"t\
ype"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+
"/qdiscs/"+f+"/burst",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdiscs\
/"+f+"/burst",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.latency!==void 0){let o=m.latency;if(typeof o=="str\
ing"){if(!A.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/latency",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+\
)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/latency",keyword:"type"};
e===null?e=[a]:e.push(a),r++}}if(m.peakRate!==void 0){let o=m.peakRate;if(typeof o=="string"){if(!j.test(o)){const a={instancePath:n+
"/qdiscs/"+f+"/peakRate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[a]:e.push(a),r++}}else{
const a={instancePath:n+"/qdiscs/"+f+"/peakRate",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.minBurst!==void 0){let o=m.
minBurst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/minBurst",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+
"/qdiscs/"+f+"/minBurst",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/qdi\
scs/"+f+"/minBurst",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.bands!==void 0){let o=m.bands;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/qdiscs/"+f+"/bands",keyword:"type"};e===null?e=[a]:
e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>16||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/bands",keyword:"\
maximum"};e===null?e=[a]:e.push(a),r++}if(o<2||isNaN(o)){const a={instancePath:n+"/qdiscs/"+f+"/bands",keyword:"minimum"};
e===null?e=[a]:e.push(a),r++}}}if(m.priomap!==void 0){let o=m.priomap;if(Array.isArray(o)){if(o.length>16){const k={instancePath:n+
"/qdiscs/"+f+"/priomap",keyword:"maxItems"};e===null?e=[k]:e.push(k),r++}const a=o.length;for(let k=0;k<a;k++){let g=o[k];
if(!(typeof g=="number"&&!(g%1)&&!isNaN(g)&&isFinite(g))){const x={instancePath:n+"/qdiscs/"+f+"/priomap/"+k,keyword:"ty\
pe"};e===null?e=[x]:e.push(x),r++}if(typeof g=="number"&&isFinite(g)){if(g>15||isNaN(g)){const x={instancePath:n+"/qdisc\
s/"+f+"/priomap/"+k,keyword:"maximum"};e===null?e=[x]:e.push(x),r++}if(g<0||isNaN(g)){const x={instancePath:n+"/qdiscs/"+
f+"/priomap/"+k,keyword:"minimum"};e===null?e=[x]:e.push(x),r++}}}}else{const a={instancePath:n+"/qdiscs/"+f+"/priomap",
keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.delay!==void 0){let o=m.delay;if(typeof o=="string"){if(!A.test(o)){const a={
instancePath:n+"/qdiscs/"+f+"/delay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/delay",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.
jitter!==void 0){let o=m.jitter;if(typeof o=="string"){if(!A.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/jitter",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+
"/qdiscs/"+f+"/jitter",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.loss!==void 0){let o=m.loss;if(typeof o=="stri\
ng"){if(!O.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/loss",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};
e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/loss",keyword:"type"};e===null?e=[a]:e.push(a),
r++}}if(m.duplicate!==void 0){let o=m.duplicate;if(typeof o=="string"){if(!O.test(o)){const a={instancePath:n+"/qdiscs/"+
f+"/duplicate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+
"/qdiscs/"+f+"/duplicate",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.reorder!==void 0){let o=m.reorder;if(typeof o==
"string"){if(!O.test(o)){const a={instancePath:n+"/qdiscs/"+f+"/reorder",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0\
-9]+)?%$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/qdiscs/"+f+"/reorder",keyword:"type"};e===null?
e=[a]:e.push(a),r++}}if(m.corrupt!==void 0){let o=m.corrupt;if(typeof o=="string"){if(!O.test(o)){const a={instancePath:n+
"/qdiscs/"+f+"/corrupt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[a]:e.push(a),r++}}else{const a={
instancePath:n+"/qdiscs/"+f+"/corrupt",keyword:"type"};e===null?e=[a]:e.push(a),r++}}}else{const o={instancePath:n+"/qdi\
scs/"+f,keyword:"type"};e===null?e=[o]:e.push(o),r++}}}else{const d={instancePath:n+"/qdiscs",keyword:"type"};e===null?e=
[d]:e.push(d),r++}}if(s.classes!==void 0){let h=s.classes;if(Array.isArray(h)){const d=h.length;for(let f=0;f<d;f++){let m=h[f];
if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.classid===void 0){const o={instancePath:n+"/classes/"+f,keyword:"requi\
red",params:{missingProperty:"classid"}};e===null?e=[o]:e.push(o),r++}if(m.rate===void 0){const o={instancePath:n+"/clas\
ses/"+f,keyword:"required",params:{missingProperty:"rate"}};e===null?e=[o]:e.push(o),r++}if(m.classid!==void 0){let o=m.
classid;if(typeof o=="string"){if(!M.test(o)){const a={instancePath:n+"/classes/"+f+"/classid",keyword:"pattern",params:{
pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/classes/"+f+
"/classid",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.parent!==void 0){let o=m.parent;if(typeof o=="string"){if(!ci.
test(o)){const a={instancePath:n+"/classes/"+f+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-\
f]{1,4})?$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/classes/"+f+"/parent",keyword:"type"};e===null?
e=[a]:e.push(a),r++}}if(m.rate!==void 0){let o=m.rate;if(typeof o=="string"){if(!j.test(o)){const a={instancePath:n+"/cl\
asses/"+f+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[a]:e.push(a),r++}}else{
const a={instancePath:n+"/classes/"+f+"/rate",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.ceil!==void 0){let o=m.
ceil;if(typeof o=="string"){if(!j.test(o)){const a={instancePath:n+"/classes/"+f+"/ceil",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/classes/"+f+"/ceil",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}}if(m.burst!==void 0){let o=m.burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const a={instancePath:n+"/classes/"+f+"/burst",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&
isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+"/classes/"+f+"/burst",keyword:"maximum"};e===null?e=[a]:
e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/classes/"+f+"/burst",keyword:"minimum"};e===null?e=[a]:e.push(
a),r++}}}if(m.cburst!==void 0){let o=m.cburst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+
"/classes/"+f+"/cburst",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||
isNaN(o)){const a={instancePath:n+"/classes/"+f+"/cburst",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(
o)){const a={instancePath:n+"/classes/"+f+"/cburst",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.prio!==void 0){
let o=m.prio;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/classes/"+f+"/prio",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(o)){const a={instancePath:n+"/clas\
ses/"+f+"/prio",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<0||isNaN(o)){const a={instancePath:n+"/classes/"+f+
"/prio",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.quantum!==void 0){let o=m.quantum;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/classes/"+f+"/quantum",keyword:"type"};e===null?e=[a]:e.push(
a),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const a={instancePath:n+"/classes/"+f+"/quantum",keyword:"\
maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){const a={instancePath:n+"/classes/"+f+"/quantum",keyword:"minim\
um"};e===null?e=[a]:e.push(a),r++}}}}else{const o={instancePath:n+"/classes/"+f,keyword:"type"};e===null?e=[o]:e.push(o),
r++}}}else{const d={instancePath:n+"/classes",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(s.filters!==void 0){let h=s.
filters;if(Array.isArray(h)){const d=h.length;for(let f=0;f<d;f++){let m=h[f];if(m&&typeof m=="object"&&!Array.isArray(m)){
if(m.parent===void 0){const o={instancePath:n+"/filters/"+f,keyword:"required",params:{missingProperty:"parent"}};e===null?
e=[o]:e.push(o),r++}if(m.priority===void 0){const o={instancePath:n+"/filters/"+f,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[o]:e.push(o),r++}if(m.kind===void 0){const o={instancePath:n+"/filters/"+f,keyword:"required",params:{
missingProperty:"kind"}};e===null?e=[o]:e.push(o),r++}if(m.parent!==void 0){let o=m.parent;const a=r;let k=!1;const g=r;
if(!(o==="ingress"||o==="egress")){const x={instancePath:n+"/filters/"+f+"/parent",keyword:"enum"};e===null?e=[x]:e.push(
x),r++}var l=g===r;if(k=k||l,!k){const x=r;if(typeof o=="string"){if(!Ve.test(o)){const F={instancePath:n+"/filters/"+f+
"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:n+
"/filters/"+f+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),r++}var l=x===r;k=k||l}if(k)r=a,e!==null&&(a?e.length=a:
e=null);else{const x={instancePath:n+"/filters/"+f+"/parent",keyword:"anyOf",params:{}};e===null?e=[x]:e.push(x),r++}}if(m.
priority!==void 0){let o=m.priority;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:n+"/\
filters/"+f+"/priority",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof o=="number"&&isFinite(o)){if(o>65535||isNaN(
o)){const a={instancePath:n+"/filters/"+f+"/priority",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(o<1||isNaN(o)){
const a={instancePath:n+"/filters/"+f+"/priority",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(m.kind!==void 0){
let o=m.kind;if(!(o==="matchall"||o==="u32"||o==="fw")){const a={instancePath:n+"/filters/"+f+"/kind",keyword:"enum"};e===
null?e=[a]:e.push(a),r++}}if(m.protocol!==void 0){let o=m.protocol;if(!(o==="all"||o==="ip"||o==="ipv6"||o==="arp"||o===
"802.1Q"||o==="802.1ad")){const a={instancePath:n+"/filters/"+f+"/protocol",keyword:"enum"};e===null?e=[a]:e.push(a),r++}}
if(m.match!==void 0){let o=m.match;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.src!==void 0&&typeof o.src!="string"){
const a={instancePath:n+"/filters/"+f+"/match/src",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(o.dst!==void 0&&typeof o.
dst!="string"){const a={instancePath:n+"/filters/"+f+"/match/dst",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(o.ipProto!==
void 0){let a=o.ipProto;const k=r;let g=!1;const x=r;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const b={
instancePath:n+"/filters/"+f+"/match/ipProto",keyword:"type"};e===null?e=[b]:e.push(b),r++}if(typeof a=="number"&&isFinite(
a)){if(a>255||isNaN(a)){const b={instancePath:n+"/filters/"+f+"/match/ipProto",keyword:"maximum"};e===null?e=[b]:e.push(
b),r++}if(a<1||isNaN(a)){const b={instancePath:n+"/filters/"+f+"/match/ipProto",keyword:"minimum"};e===null?e=[b]:e.push(
b),r++}}var u=x===r;if(g=g||u,!g){const b=r;if(!(a==="icmp"||a==="tcp"||a==="udp"||a==="gre"||a==="esp"||a==="ipv6-icmp"||
a==="sctp")){const D={instancePath:n+"/filters/"+f+"/match/ipProto",keyword:"enum"};e===null?e=[D]:e.push(D),r++}var u=b===
r;g=g||u}if(g)r=k,e!==null&&(k?e.length=k:e=null);else{const b={instancePath:n+"/filters/"+f+"/match/ipProto",keyword:"a\
nyOf",params:{}};e===null?e=[b]:e.push(b),r++}}if(o.sport!==void 0){let a=o.sport;if(!(typeof a=="number"&&!(a%1)&&!isNaN(
a)&&isFinite(a))){const k={instancePath:n+"/filters/"+f+"/match/sport",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof a==
"number"&&isFinite(a)){if(a>65535||isNaN(a)){const k={instancePath:n+"/filters/"+f+"/match/sport",keyword:"maximum"};e===
null?e=[k]:e.push(k),r++}if(a<1||isNaN(a)){const k={instancePath:n+"/filters/"+f+"/match/sport",keyword:"minimum"};e===null?
e=[k]:e.push(k),r++}}}if(o.dport!==void 0){let a=o.dport;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const k={
instancePath:n+"/filters/"+f+"/match/dport",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof a=="number"&&isFinite(
a)){if(a>65535||isNaN(a)){const k={instancePath:n+"/filters/"+f+"/match/dport",keyword:"maximum"};e===null?e=[k]:e.push(
k),r++}if(a<1||isNaN(a)){const k={instancePath:n+"/filters/"+f+"/match/dport",keyword:"minimum"};e===null?e=[k]:e.push(k),
r++}}}if(o.dscp!==void 0){let a=o.dscp;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const k={instancePath:n+
"/filters/"+f+"/match/dscp",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof a=="number"&&isFinite(a)){if(a>63||isNaN(
a)){const k={instancePath:n+"/filters/"+f+"/match/dscp",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(a<0||isNaN(a)){
const k={instancePath:n+"/filters/"+f+"/match/dscp",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.words!==void 0){
let a=o.words;if(Array.isArray(a)){if(a.length>64){const g={instancePath:n+"/filters/"+f+"/match/words",keyword:"maxItem\
s"};e===null?e=[g]:e.push(g),r++}const k=a.length;for(let g=0;g<k;g++){let x=a[g];if(x&&typeof x=="object"&&!Array.isArray(
x)){if(x.at===void 0){const b={instancePath:n+"/filters/"+f+"/match/words/"+g,keyword:"required",params:{missingProperty:"\
at"}};e===null?e=[b]:e.push(b),r++}if(x.value===void 0){const b={instancePath:n+"/filters/"+f+"/match/words/"+g,keyword:"\
required",params:{missingProperty:"value"}};e===null?e=[b]:e.push(b),r++}if(x.at!==void 0){let b=x.at;if(!(typeof b=="nu\
mber"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const F={instancePath:n+"/filters/"+f+"/match/words/"+g+"/at",keyword:"type"};e===
null?e=[F]:e.push(F),r++}if(typeof b=="number"&&isFinite(b)){if(b>65532||isNaN(b)){const D={instancePath:n+"/filters/"+f+
"/match/words/"+g+"/at",keyword:"maximum"};e===null?e=[D]:e.push(D),r++}if(b<-1024||isNaN(b)){const D={instancePath:n+"/\
filters/"+f+"/match/words/"+g+"/at",keyword:"minimum"};e===null?e=[D]:e.push(D),r++}let F;if(F=b/4,F!==parseInt(F)){const D={
instancePath:n+"/filters/"+f+"/match/words/"+g+"/at",keyword:"multipleOf"};e===null?e=[D]:e.push(D),r++}}}if(x.value!==void 0){
let b=x.value;const F=r;let D=!1;const S=r;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:n+
"/filters/"+f+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[P]:e.push(P),r++}if(typeof b=="number"&&isFinite(b)){
if(b>4294967295||isNaN(b)){const P={instancePath:n+"/filters/"+f+"/match/words/"+g+"/value",keyword:"maximum"};e===null?
e=[P]:e.push(P),r++}if(b<0||isNaN(b)){const P={instancePath:n+"/filters/"+f+"/match/words/"+g+"/value",keyword:"minimum"};
e===null?e=[P]:e.push(P),r++}}var p=S===r;if(D=D||p,!D){const P=r;if(typeof b=="string"){if(!I.test(b)){const $={instancePath:n+
"/filters/"+f+"/match/words/"+g+"/value",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[$]:e.
push($),r++}}else{const $={instancePath:n+"/filters/"+f+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[$]:e.push(
$),r++}var p=P===r;D=D||p}if(D)r=F,e!==null&&(F?e.length=F:e=null);else{const P={instancePath:n+"/filters/"+f+"/match/wo\
rds/"+g+"/value",keyword:"anyOf",params:{}};e===null?e=[P]:e.push(P),r++}}if(x.mask!==void 0){let b=x.mask;const F=r;let D=!1;
const S=r;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:n+"/filters/"+f+"/match/words/"+
g+"/mask",keyword:"type"};e===null?e=[P]:e.push(P),r++}if(typeof b=="number"&&isFinite(b)){if(b>4294967295||isNaN(b)){const P={
instancePath:n+"/filters/"+f+"/match/words/"+g+"/mask",keyword:"maximum"};e===null?e=[P]:e.push(P),r++}if(b<0||isNaN(b)){
const P={instancePath:n+"/filters/"+f+"/match/words/"+g+"/mask",keyword:"minimum"};e===null?e=[P]:e.push(P),r++}}var y=S===
r;if(D=D||y,!D){const P=r;if(typeof b=="string"){if(!I.test(b)){const $={instancePath:n+"/filters/"+f+"/match/words/"+g+
"/mask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[$]:e.push($),r++}}else{const $={instancePath:n+
"/filters/"+f+"/match/words/"+g+"/mask",keyword:"type"};e===null?e=[$]:e.push($),r++}var y=P===r;D=D||y}if(D)r=F,e!==null&&
(F?e.length=F:e=null);else{const P={instancePath:n+"/filters/"+f+"/match/words/"+g+"/mask",keyword:"anyOf",params:{}};e===
null?e=[P]:e.push(P),r++}}}else{const b={instancePath:n+"/filters/"+f+"/match/words/"+g,keyword:"type"};e===null?e=[b]:e.
push(b),r++}}}else{const k={instancePath:n+"/filters/"+f+"/match/words",keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{
const a={instancePath:n+"/filters/"+f+"/match",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(m.mark!==void 0){let o=m.
mark;const a=r;let k=!1;const g=r;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const x={instancePath:n+"/fi\
lters/"+f+"/mark",keyword:"type"};e===null?e=[x]:e.push(x),r++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const x={instancePath:n+"/filters/"+f+"/mark",keyword:"maximum"};e===null?e=[x]:e.push(x),r++}if(o<0||isNaN(o)){const x={
instancePath:n+"/filters/"+f+"/mark",keyword:"minimum"};e===null?e=[x]:e.push(x),r++}}var c=g===r;if(k=k||c,!k){const x=r;
if(typeof o=="string"){if(!I.test(o)){const F={instancePath:n+"/filters/"+f+"/mark",keyword:"pattern",params:{pattern:"^\
0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:n+"/filters/"+f+"/mark",keyword:"type"};
e===null?e=[F]:e.push(F),r++}var c=x===r;k=k||c}if(k)r=a,e!==null&&(a?e.length=a:e=null);else{const x={instancePath:n+"/\
filters/"+f+"/mark",keyword:"anyOf",params:{}};e===null?e=[x]:e.push(x),r++}}if(m.classid!==void 0){let o=m.classid;if(typeof o==
"string"){if(!M.test(o)){const a={instancePath:n+"/filters/"+f+"/classid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:n+"/filters/"+f+"/classid",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}}if(m.police!==void 0){let o=m.police;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.
rate===void 0){const a={instancePath:n+"/filters/"+f+"/police",keyword:"required",params:{missingProperty:"rate"}};e===null?
e=[a]:e.push(a),r++}if(o.burst===void 0){const a={instancePath:n+"/filters/"+f+"/police",keyword:"required",params:{missingProperty:"\
burst"}};e===null?e=[a]:e.push(a),r++}if(o.rate!==void 0){let a=o.rate;if(typeof a=="string"){if(!j.test(a)){const k={instancePath:n+
"/filters/"+f+"/police/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[k]:e.push(
k),r++}}else{const k={instancePath:n+"/filters/"+f+"/police/rate",keyword:"type"};e===null?e=[k]:e.push(k),r++}}if(o.burst!==
void 0){let a=o.burst;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const k={instancePath:n+"/filters/"+f+"/\
police/burst",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof a=="number"&&isFinite(a)){if(a>2147483647||isNaN(a)){
const k={instancePath:n+"/filters/"+f+"/police/burst",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(a<1||isNaN(a)){
const k={instancePath:n+"/filters/"+f+"/police/burst",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.exceed!==void 0){
let a=o.exceed;if(!(a==="drop"||a==="pass"||a==="continue")){const k={instancePath:n+"/filters/"+f+"/police/exceed",keyword:"\
enum"};e===null?e=[k]:e.push(k),r++}}}else{const a={instancePath:n+"/filters/"+f+"/police",keyword:"type"};e===null?e=[a]:
e.push(a),r++}}if(m.mirred!==void 0){let o=m.mirred;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.dev===void 0){const a={
instancePath:n+"/filters/"+f+"/mirred",keyword:"required",params:{missingProperty:"dev"}};e===null?e=[a]:e.push(a),r++}if(o.
dev!==void 0&&typeof o.dev!="string"){const a={instancePath:n+"/filters/"+f+"/mirred/dev",keyword:"type"};e===null?e=[a]:
e.push(a),r++}if(o.action!==void 0){let a=o.action;if(!(a==="redirect"||a==="mirror")){const k={instancePath:n+"/filters\
/"+f+"/mirred/action",keyword:"enum"};e===null?e=[k]:e.push(k),r++}}if(o.direction!==void 0){let a=o.direction;if(!(a===
"egress"||a==="ingress")){const k={instancePath:n+"/filters/"+f+"/mirred/direction",keyword:"enum"};e===null?e=[k]:e.push(
k),r++}}}else{const a={instancePath:n+"/filters/"+f+"/mirred",keyword:"type"};e===null?e=[a]:e.push(a),r++}}}else{const o={
instancePath:n+"/filters/"+f,keyword:"type"};e===null?e=[o]:e.push(o),r++}}}else{const d={instancePath:n+"/filters",keyword:"\
type"};e===null?e=[d]:e.push(d),r++}}}else{const h={instancePath:n,keyword:"type"};e===null?e=[h]:e.push(h),r++}return zr.
errors=e,r===0}function Ei(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&
typeof s=="object"&&!Array.isArray(s))s.tc!==void 0&&(zr(s.tc,{instancePath:n+"/tc",parentData:s,parentDataProperty:"tc",
rootData:w})||(e=e===null?zr.errors:e.concat(zr.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};e===null?
e=[i]:e.push(i),r++}return Ei.errors=e,r===0}const kl=Ti;let wl;function ka(){return wl??=JSON.parse('{"$schema":"http:/\
/json-schema.org/draft-07/schema#","version":"team-1","type":"object","mustUnderstand":true,"properties":{"team":{"$ref"\
:"#/definitions/team"},"teamPort":{"$ref":"#/definitions/teamPort"}},"definitions":{"team":{"type":"object","properties"\
:{"runner":{"enum":["roundrobin","activebackup","broadcast","random","loadbalance","lacp"]},"txHash":{"type":"array","mi\
nItems":1,"items":{"enum":["eth","vlan","ipv4","ipv6","ip","l3","tcp","udp","sctp","l4"]}},"lacpRate":{"enum":["slow","f\
ast"]},"lacpActive":{"type":"boolean"},"minPorts":{"type":"integer","minimum":1,"maximum":255},"linkWatch":{"type":"obje\
ct","properties":{"kind":{"enum":["ethtool","arp_ping","nsna_ping"]},"target":{"type":"string"},"interval":{"type":"stri\
ng","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"missedMax":{"type":"integer","minimum":0,"maximum":255},"delayUp\
":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"delayDown":{"type":"string","pattern":"^[0-9]+(\\\\\
.[0-9]+)?(us|ms|s|min|m|h)$"}}}}},"teamPort":{"type":"object","properties":{"priority":{"type":"integer","minimum":-2147\
483648,"maximum":2147483647},"sticky":{"type":"boolean"}}}}}')}let bl;function wa(){return bl??=JSON.parse('{"type":"obj\
ect","properties":{"runner":{"enum":["roundrobin","activebackup","broadcast","random","loadbalance","lacp"]},"txHash":{"\
type":"array","minItems":1,"items":{"enum":["eth","vlan","ipv4","ipv6","ip","l3","tcp","udp","sctp","l4"]}},"lacpRate":{\
"enum":["slow","fast"]},"lacpActive":{"type":"boolean"},"minPorts":{"type":"integer","minimum":1,"maximum":255},"linkWat\
ch":{"type":"object","properties":{"kind":{"enum":["ethtool","arp_ping","nsna_ping"]},"target":{"type":"string"},"interv\
al":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"missedMax":{"type":"integer","minimum":0,"maxim\
um":255},"delayUp":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"},"delayDown":{"type":"string","pat\
tern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}')}function Wr(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.runner!==void 0){let i=s.runner;if(!(i===
"roundrobin"||i==="activebackup"||i==="broadcast"||i==="random"||i==="loadbalance"||i==="lacp")){const t={instancePath:n+
"/runner",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.txHash!==void 0){let i=s.txHash;if(Array.isArray(i)){if(i.length<
1){const l={instancePath:n+"/txHash",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){
let u=i[l];if(!(u==="eth"||u==="vlan"||u==="ipv4"||u==="ipv6"||u==="ip"||u==="l3"||u==="tcp"||u==="udp"||u==="sctp"||u===
"l4")){const p={instancePath:n+"/txHash/"+l,keyword:"enum"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+
"/txHash",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.lacpRate!==void 0){let i=s.lacpRate;if(!(i==="slow"||i==="f\
ast")){const t={instancePath:n+"/lacpRate",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.lacpActive!==void 0&&typeof s.
lacpActive!="boolean"){const i={instancePath:n+"/lacpActive",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.minPorts!==
void 0){let i=s.minPorts;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/minPorts",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/mi\
nPorts",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:n+"/minPorts",keyword:"m\
inimum"};e===null?e=[t]:e.push(t),r++}}}if(s.linkWatch!==void 0){let i=s.linkWatch;if(i&&typeof i=="object"&&!Array.isArray(
i)){if(i.kind!==void 0){let t=i.kind;if(!(t==="ethtool"||t==="arp_ping"||t==="nsna_ping")){const l={instancePath:n+"/lin\
kWatch/kind",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}if(i.target!==void 0&&typeof i.target!="string"){const t={instancePath:n+
"/linkWatch/target",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(i.interval!==void 0){let t=i.interval;if(typeof t=="\
string"){if(!A.test(t)){const l={instancePath:n+"/linkWatch/interval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]\
+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/linkWatch/interval",keyword:"type"};
e===null?e=[l]:e.push(l),r++}}if(i.missedMax!==void 0){let t=i.missedMax;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(
t))){const l={instancePath:n+"/linkWatch/missedMax",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&
isFinite(t)){if(t>255||isNaN(t)){const l={instancePath:n+"/linkWatch/missedMax",keyword:"maximum"};e===null?e=[l]:e.push(
l),r++}if(t<0||isNaN(t)){const l={instancePath:n+"/linkWatch/missedMax",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}
if(i.delayUp!==void 0){let t=i.delayUp;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:n+"/linkWatch/delayUp",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={
instancePath:n+"/linkWatch/delayUp",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.delayDown!==void 0){let t=i.delayDown;
if(typeof t=="string"){if(!A.test(t)){const l={instancePath:n+"/linkWatch/delayDown",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/linkWatch/delayDow\
n",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n+"/linkWatch",keyword:"type"};e===null?e=[
t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Wr.errors=e,r===0}let vl;
function ba(){return vl??=JSON.parse('{"type":"object","properties":{"priority":{"type":"integer","minimum":-2147483648,\
"maximum":2147483647},"sticky":{"type":"boolean"}}}')}function Xr(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.priority!==void 0){let i=s.priority;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/priority",keyword:"type"};e===null?e=[t]:e.push(t),
r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const t={instancePath:n+"/priority",keyword:"maximum"};
e===null?e=[t]:e.push(t),r++}if(i<-2147483648||isNaN(i)){const t={instancePath:n+"/priority",keyword:"minimum"};e===null?
e=[t]:e.push(t),r++}}}if(s.sticky!==void 0&&typeof s.sticky!="boolean"){const i={instancePath:n+"/sticky",keyword:"type"};
e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Xr.errors=
e,r===0}function Ti(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s==
"object"&&!Array.isArray(s))s.team!==void 0&&(Wr(s.team,{instancePath:n+"/team",parentData:s,parentDataProperty:"team",rootData:w})||
(e=e===null?Wr.errors:e.concat(Wr.errors),r=e.length)),s.teamPort!==void 0&&(Xr(s.teamPort,{instancePath:n+"/teamPort",parentData:s,
parentDataProperty:"teamPort",rootData:w})||(e=e===null?Xr.errors:e.concat(Xr.errors),r=e.length));else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ti.errors=e,r===0}const Nl=Qi;let xl;function va(){return xl??=JSON.
parse('{"$schema":"http://json-schema.org/draft-07/schema#","version":"tun-1","type":"object","mustUnderstand":true,"pro\
perties":{"tun":{"$ref":"#/definitions/tun"},"tap":{"$ref":"#/definitions/tap"}},"definitions":{"tun":{"type":"object","\
properties":{"owner":{"type":"integer","minimum":0,"maximum":4294967294},"group":{"type":"integer","minimum":0,"maximum"\
:4294967294},"multiQueue":{"type":"boolean"}}},"tap":{"type":"object","properties":{"owner":{"type":"integer","minimum":\
0,"maximum":4294967294},"group":{"type":"integer","minimum":0,"maximum":4294967294},"multiQueue":{"type":"boolean"}}}}}')}
let Al;function Na(){return Al??=JSON.parse('{"type":"object","properties":{"owner":{"type":"integer","minimum":0,"maxim\
um":4294967294},"group":{"type":"integer","minimum":0,"maximum":4294967294},"multiQueue":{"type":"boolean"}}}')}function Zr(s,{
instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(
s)){if(s.owner!==void 0){let i=s.owner;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+
"/owner",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||isNaN(i)){const t={
instancePath:n+"/owner",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/owne\
r",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.group!==void 0){let i=s.group;if(!(typeof i=="number"&&!(i%1)&&
!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/group",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="num\
ber"&&isFinite(i)){if(i>4294967294||isNaN(i)){const t={instancePath:n+"/group",keyword:"maximum"};e===null?e=[t]:e.push(
t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.multiQueue!==
void 0&&typeof s.multiQueue!="boolean"){const i={instancePath:n+"/multiQueue",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Zr.errors=e,r===0}let Fl;function xa(){return Fl??=
JSON.parse('{"type":"object","properties":{"owner":{"type":"integer","minimum":0,"maximum":4294967294},"group":{"type":"\
integer","minimum":0,"maximum":4294967294},"multiQueue":{"type":"boolean"}}}')}function Yr(s,{instancePath:n="",parentData:v,
parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.owner!==void 0){
let i=s.owner;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/owner",keyword:"type"};
e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||isNaN(i)){const t={instancePath:n+"/ow\
ner",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/owner",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}if(s.group!==void 0){let i=s.group;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const t={instancePath:n+"/group",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||
isNaN(i)){const t={instancePath:n+"/group",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+
"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.multiQueue!==void 0&&typeof s.multiQueue!="boolean"){const i={
instancePath:n+"/multiQueue",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return Yr.errors=e,r===0}function Qi(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.tun!==void 0&&(Zr(s.tun,{instancePath:n+"\
/tun",parentData:s,parentDataProperty:"tun",rootData:w})||(e=e===null?Zr.errors:e.concat(Zr.errors),r=e.length)),s.tap!==
void 0&&(Yr(s.tap,{instancePath:n+"/tap",parentData:s,parentDataProperty:"tap",rootData:w})||(e=e===null?Yr.errors:e.concat(
Yr.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Qi.errors=e,r===
0}const Pl=Ui;let Dl;function Aa(){return Dl??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","version\
":"tunnel-1","type":"object","properties":{"gre":{"$ref":"#/definitions/gre"},"gretap":{"$ref":"#/definitions/gretap"},"\
ipip":{"$ref":"#/definitions/ipip"},"sit":{"$ref":"#/definitions/sit"},"ip6tnl":{"$ref":"#/definitions/ip6tnl"}},"defini\
tions":{"gre":{"type":"object","required":["remote"],"properties":{"local":{"type":"string"},"remote":{"type":"string"},\
"key":{"type":"integer","minimum":1,"maximum":4294967295},"ttl":{"type":"integer","minimum":0,"maximum":255},"tos":{"typ\
e":"integer","minimum":0,"maximum":255}}},"gretap":{"type":"object","required":["remote"],"properties":{"local":{"type":\
"string"},"remote":{"type":"string"},"key":{"type":"integer","minimum":1,"maximum":4294967295},"ttl":{"type":"integer","\
minimum":0,"maximum":255},"tos":{"type":"integer","minimum":0,"maximum":255}}},"ipip":{"type":"object","required":["remo\
te"],"properties":{"local":{"type":"string"},"remote":{"type":"string"},"ttl":{"type":"integer","minimum":0,"maximum":25\
5},"tos":{"type":"integer","minimum":0,"maximum":255}}},"sit":{"type":"object","required":["remote"],"properties":{"loca\
l":{"type":"string"},"remote":{"type":"string"},"ttl":{"type":"integer","minimum":0,"maximum":255},"tos":{"type":"intege\
r","minimum":0,"maximum":255}}},"ip6tnl":{"type":"object","required":["remote"],"properties":{"local":{"type":"string"},\
"remote":{"type":"string"},"mode":{"enum":["any","ipip6","ip6ip6"]},"hopLimit":{"type":"integer","minimum":1,"maximum":2\
55},"encapLimit":{"type":"integer","minimum":0,"maximum":255}}}}}')}let $l;function Fa(){return $l??=JSON.parse('{"type"\
:"object","required":["remote"],"properties":{"local":{"type":"string"},"remote":{"type":"string"},"key":{"type":"intege\
r","minimum":1,"maximum":4294967295},"ttl":{"type":"integer","minimum":0,"maximum":255},"tos":{"type":"integer","minimum\
":0,"maximum":255}}}')}function ei(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;
if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.remote===void 0){const i={instancePath:n,keyword:"required",params:{missingProperty:"\
remote"}};e===null?e=[i]:e.push(i),r++}if(s.local!==void 0&&typeof s.local!="string"){const i={instancePath:n+"/local",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.remote!==void 0&&typeof s.remote!="string"){const i={instancePath:n+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.key!==void 0){let i=s.key;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:n+"/key",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
4294967295||isNaN(i)){const t={instancePath:n+"/key",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={
instancePath:n+"/key",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.ttl!==void 0){let i=s.ttl;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.tos!==void 0){let i=s.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),r++}}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ei.errors=e,r===0}let ql;function Pa(){
return ql??=JSON.parse('{"type":"object","required":["remote"],"properties":{"local":{"type":"string"},"remote":{"type":\
"string"},"key":{"type":"integer","minimum":1,"maximum":4294967295},"ttl":{"type":"integer","minimum":0,"maximum":255},"\
tos":{"type":"integer","minimum":0,"maximum":255}}}')}function ri(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.remote===void 0){const i={instancePath:n,
keyword:"required",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}if(s.local!==void 0&&typeof s.local!=
"string"){const i={instancePath:n+"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.remote!==void 0&&typeof s.remote!=
"string"){const i={instancePath:n+"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.key!==void 0){let i=s.key;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/key",keyword:"type"};e===null?e=[t]:
e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={instancePath:n+"/key",keyword:"max\
imum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:n+"/key",keyword:"minimum"};e===null?e=[t]:e.
push(t),r++}}}if(s.ttl!==void 0){let i=s.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+
"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+
"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}if(s.tos!==void 0){let i=s.tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const t={instancePath:n+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||
isNaN(i)){const t={instancePath:n+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+
"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.
push(i),r++}return ri.errors=e,r===0}let jl;function Da(){return jl??=JSON.parse('{"type":"object","required":["remote"]\
,"properties":{"local":{"type":"string"},"remote":{"type":"string"},"ttl":{"type":"integer","minimum":0,"maximum":255},"\
tos":{"type":"integer","minimum":0,"maximum":255}}}')}function ii(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.remote===void 0){const i={instancePath:n,
keyword:"required",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}if(s.local!==void 0&&typeof s.local!=
"string"){const i={instancePath:n+"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.remote!==void 0&&typeof s.remote!=
"string"){const i={instancePath:n+"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.ttl!==void 0){let i=s.ttl;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/ttl",keyword:"type"};e===null?e=[t]:
e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"maximum"};
e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),
r++}}}if(s.tos!==void 0){let i=s.tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"\
/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+
"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"/tos",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ii.errors=
e,r===0}let Il;function $a(){return Il??=JSON.parse('{"type":"object","required":["remote"],"properties":{"local":{"type\
":"string"},"remote":{"type":"string"},"ttl":{"type":"integer","minimum":0,"maximum":255},"tos":{"type":"integer","minim\
um":0,"maximum":255}}}')}function ti(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.remote===void 0){const i={instancePath:n,keyword:"required",params:{
missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}if(s.local!==void 0&&typeof s.local!="string"){const i={instancePath:n+
"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.remote!==void 0&&typeof s.remote!="string"){const i={instancePath:n+
"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.ttl!==void 0){let i=s.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const t={instancePath:n+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>255||isNaN(i)){const t={instancePath:n+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){
const t={instancePath:n+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.tos!==void 0){let i=s.tos;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:n+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return ti.errors=e,r===0}let Ll;function qa(){return Ll??=JSON.parse('{"typ\
e":"object","required":["remote"],"properties":{"local":{"type":"string"},"remote":{"type":"string"},"mode":{"enum":["an\
y","ipip6","ip6ip6"]},"hopLimit":{"type":"integer","minimum":1,"maximum":255},"encapLimit":{"type":"integer","minimum":0\
,"maximum":255}}}')}function ni(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;
if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.remote===void 0){const i={instancePath:n,keyword:"required",params:{missingProperty:"\
remote"}};e===null?e=[i]:e.push(i),r++}if(s.local!==void 0&&typeof s.local!="string"){const i={instancePath:n+"/local",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.remote!==void 0&&typeof s.remote!="string"){const i={instancePath:n+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(s.mode!==void 0){let i=s.mode;if(!(i==="any"||i==="ipip6"||i==="ip6ip6")){const t={
instancePath:n+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.hopLimit!==void 0){let i=s.hopLimit;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/hopLimit",keyword:"type"};e===null?e=[t]:e.push(t),
r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:n+"/hopLimit",keyword:"maximum"};e===null?
e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:n+"/hopLimit",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}
if(s.encapLimit!==void 0){let i=s.encapLimit;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+
"/encapLimit",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={
instancePath:n+"/encapLimit",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+"\
/encapLimit",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:n,keyword:"type"};e===null?e=
[i]:e.push(i),r++}return ni.errors=e,r===0}function Ui(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){
let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.gre!==void 0&&(ei(s.gre,{instancePath:n+"/gre",parentData:s,
parentDataProperty:"gre",rootData:w})||(e=e===null?ei.errors:e.concat(ei.errors),r=e.length)),s.gretap!==void 0&&(ri(s.gretap,
{instancePath:n+"/gretap",parentData:s,parentDataProperty:"gretap",rootData:w})||(e=e===null?ri.errors:e.concat(ri.errors),
r=e.length)),s.ipip!==void 0&&(ii(s.ipip,{instancePath:n+"/ipip",parentData:s,parentDataProperty:"ipip",rootData:w})||(e=
e===null?ii.errors:e.concat(ii.errors),r=e.length)),s.sit!==void 0&&(ti(s.sit,{instancePath:n+"/sit",parentData:s,parentDataProperty:"\
sit",rootData:w})||(e=e===null?ti.errors:e.concat(ti.errors),r=e.length)),s.ip6tnl!==void 0&&(ni(s.ip6tnl,{instancePath:n+
"/ip6tnl",parentData:s,parentDataProperty:"ip6tnl",rootData:w})||(e=e===null?ni.errors:e.concat(ni.errors),r=e.length));else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ui.errors=e,r===0}const Ml=Ji;let Ol;function ja(){
return Ol??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","version":"veth-1","type":"object","propert\
ies":{"veth":{"$ref":"#/definitions/veth"}},"definitions":{"veth":{"type":"object","required":["peer"],"properties":{"pe\
er":{"type":"string"}}}}}')}let Sl;function Ia(){return Sl??=JSON.parse('{"type":"object","required":["peer"],"propertie\
s":{"peer":{"type":"string"}}}')}function si(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.peer===void 0){const i={instancePath:n,keyword:"required",params:{
missingProperty:"peer"}};e===null?e=[i]:e.push(i),r++}if(s.peer!==void 0&&typeof s.peer!="string"){const i={instancePath:n+
"/peer",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return si.errors=e,r===0}function Ji(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.veth!==void 0&&(si(s.veth,{instancePath:n+"/veth",parentData:s,parentDataProperty:"\
veth",rootData:w})||(e=e===null?si.errors:e.concat(si.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return Ji.errors=e,r===0}const _l=Ki;let Cl;function La(){return Cl??=JSON.parse('{"$schema\
":"http://json-schema.org/draft-07/schema#","version":"vlan-1","type":"object","mustUnderstand":true,"properties":{"vlan\
":{"$ref":"#/definitions/vlan"}},"definitions":{"vlan":{"type":"object","required":["id"],"properties":{"id":{"type":"in\
teger","minimum":0,"maximum":4094},"protocol":{"enum":["802.1Q","802.1ad"]},"reorderHeader":{"type":"boolean"},"gvrp":{"\
type":"boolean"},"mvrp":{"type":"boolean"},"looseBinding":{"type":"boolean"},"bridgeBinding":{"type":"boolean"},"egressQ\
osMap":{"type":"array","maxItems":256,"items":{"type":"object","required":["from","to"],"properties":{"from":{"type":"in\
teger","minimum":0,"maximum":4294967295},"to":{"type":"integer","minimum":0,"maximum":7}}}},"ingressQosMap":{"type":"arr\
ay","maxItems":256,"items":{"type":"object","required":["from","to"],"properties":{"from":{"type":"integer","minimum":0,\
"maximum":7},"to":{"type":"integer","minimum":0,"maximum":4294967295}}}}}}}}')}let Vl;function Ma(){return Vl??=JSON.parse(
'{"type":"object","required":["id"],"properties":{"id":{"type":"integer","minimum":0,"maximum":4094},"protocol":{"enum":\
["802.1Q","802.1ad"]},"reorderHeader":{"type":"boolean"},"gvrp":{"type":"boolean"},"mvrp":{"type":"boolean"},"looseBindi\
ng":{"type":"boolean"},"bridgeBinding":{"type":"boolean"},"egressQosMap":{"type":"array","maxItems":256,"items":{"type":\
"object","required":["from","to"],"properties":{"from":{"type":"integer","minimum":0,"maximum":4294967295},"to":{"type":\
"integer","minimum":0,"maximum":7}}}},"ingressQosMap":{"type":"array","maxItems":256,"items":{"type":"object","required"\
:["from","to"],"properties":{"from":{"type":"integer","minimum":0,"maximum":7},"to":{"type":"integer","minimum":0,"maxim\
um":4294967295}}}}}}')}function li(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;
if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.id===void 0){const i={instancePath:n,keyword:"required",params:{missingProperty:"\
id"}};e===null?e=[i]:e.push(i),r++}if(s.id!==void 0){let i=s.id;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const t={instancePath:n+"/id",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4094||
isNaN(i)){const t={instancePath:n+"/id",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:n+
"/id",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.protocol!==void 0){let i=s.protocol;if(!(i==="802.1Q"||i===
"802.1ad")){const t={instancePath:n+"/protocol",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.reorderHeader!==void 0&&
typeof s.reorderHeader!="boolean"){const i={instancePath:n+"/reorderHeader",keyword:"type"};e===null?e=[i]:e.push(i),r++}
if(s.gvrp!==void 0&&typeof s.gvrp!="boolean"){const i={instancePath:n+"/gvrp",keyword:"type"};e===null?e=[i]:e.push(i),r++}
if(s.mvrp!==void 0&&typeof s.mvrp!="boolean"){const i={instancePath:n+"/mvrp",keyword:"type"};e===null?e=[i]:e.push(i),r++}
if(s.looseBinding!==void 0&&typeof s.looseBinding!="boolean"){const i={instancePath:n+"/looseBinding",keyword:"type"};e===
null?e=[i]:e.push(i),r++}if(s.bridgeBinding!==void 0&&typeof s.bridgeBinding!="boolean"){const i={instancePath:n+"/bridg\
eBinding",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(s.egressQosMap!==void 0){let i=s.egressQosMap;if(Array.isArray(
i)){if(i.length>256){const l={instancePath:n+"/egressQosMap",keyword:"maxItems"};e===null?e=[l]:e.push(l),r++}const t=i.
length;for(let l=0;l<t;l++){let u=i[l];if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.from===void 0){const p={instancePath:n+
"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=[p]:e.push(p),r++}if(u.to===void 0){const p={
instancePath:n+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[p]:e.push(p),r++}if(u.from!==
void 0){let p=u.from;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/egressQosMap/"+
l+"/from",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||isNaN(p)){const y={
instancePath:n+"/egressQosMap/"+l+"/from",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+
"/egressQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(u.to!==void 0){let p=u.to;if(!(typeof p==
"number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+"/egressQosMap/"+l+"/to",keyword:"type"};e===null?e=[
y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>7||isNaN(p)){const y={instancePath:n+"/egressQosMap/"+l+"/to",
keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/egressQosMap/"+l+"/to",keyword:"\
minimum"};e===null?e=[y]:e.push(y),r++}}}}else{const p={instancePath:n+"/egressQosMap/"+l,keyword:"type"};e===null?e=[p]:
e.push(p),r++}}}else{const t={instancePath:n+"/egressQosMap",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.ingressQosMap!==
void 0){let i=s.ingressQosMap;if(Array.isArray(i)){if(i.length>256){const l={instancePath:n+"/ingressQosMap",keyword:"ma\
xItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(u&&typeof u=="object"&&!Array.
isArray(u)){if(u.from===void 0){const p={instancePath:n+"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"\
from"}};e===null?e=[p]:e.push(p),r++}if(u.to===void 0){const p={instancePath:n+"/ingressQosMap/"+l,keyword:"required",params:{
missingProperty:"to"}};e===null?e=[p]:e.push(p),r++}if(u.from!==void 0){let p=u.from;if(!(typeof p=="number"&&!(p%1)&&!isNaN(
p)&&isFinite(p))){const y={instancePath:n+"/ingressQosMap/"+l+"/from",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p==
"number"&&isFinite(p)){if(p>7||isNaN(p)){const y={instancePath:n+"/ingressQosMap/"+l+"/from",keyword:"maximum"};e===null?
e=[y]:e.push(y),r++}if(p<0||isNaN(p)){const y={instancePath:n+"/ingressQosMap/"+l+"/from",keyword:"minimum"};e===null?e=
[y]:e.push(y),r++}}}if(u.to!==void 0){let p=u.to;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const y={instancePath:n+
"/ingressQosMap/"+l+"/to",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof p=="number"&&isFinite(p)){if(p>4294967295||
isNaN(p)){const y={instancePath:n+"/ingressQosMap/"+l+"/to",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(p<0||isNaN(
p)){const y={instancePath:n+"/ingressQosMap/"+l+"/to",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}}else{const p={instancePath:n+
"/ingressQosMap/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/ingressQosMap",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return li.
errors=e,r===0}function Ki(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&
typeof s=="object"&&!Array.isArray(s))s.vlan!==void 0&&(li(s.vlan,{instancePath:n+"/vlan",parentData:s,parentDataProperty:"\
vlan",rootData:w})||(e=e===null?li.errors:e.concat(li.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return Ki.errors=e,r===0}const El=Ri;let Tl;function Oa(){return Tl??=JSON.parse('{"$schema\
":"http://json-schema.org/draft-07/schema#","version":"vrf-1","type":"object","properties":{"vrf":{"$ref":"#/definitions\
/vrf"}},"definitions":{"vrf":{"type":"object","required":["table"],"properties":{"table":{"type":"integer","minimum":1,"\
maximum":4294967295}}}}}')}let Ql;function Sa(){return Ql??=JSON.parse('{"type":"object","required":["table"],"propertie\
s":{"table":{"type":"integer","minimum":1,"maximum":4294967295}}}')}function oi(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.table===void 0){const i={instancePath:n,
keyword:"required",params:{missingProperty:"table"}};e===null?e=[i]:e.push(i),r++}if(s.table!==void 0){let i=s.table;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/table",keyword:"type"};e===null?e=[t]:e.push(t),r++}
if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={instancePath:n+"/table",keyword:"maximum"};e===null?
e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:n+"/table",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return oi.errors=e,r===0}function Ri(s,{instancePath:n="",
parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.vrf!==void 0&&
(oi(s.vrf,{instancePath:n+"/vrf",parentData:s,parentDataProperty:"vrf",rootData:w})||(e=e===null?oi.errors:e.concat(oi.errors),
r=e.length));else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ri.errors=e,r===0}const Ul=Hi;
let Jl;function _a(){return Jl??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","version":"watch-1","t\
ype":"object","properties":{"lldp":{"$ref":"#/definitions/lldp"},"pingGateway":{"$ref":"#/definitions/pingGateway"}},"de\
finitions":{"lldp":{"type":"boolean"},"pingGateway":{"type":"boolean"}}}')}let Kl;function Ca(){return Kl??=JSON.parse('\
{"type":"boolean"}')}function pi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;
if(typeof s!="boolean"){const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return pi.errors=e,r===0}let Rl;
function Va(){return Rl??=JSON.parse('{"type":"boolean"}')}function ai(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(typeof s!="boolean"){const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),
r++}return ai.errors=e,r===0}function Hi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.lldp!==void 0&&(pi(s.lldp,{instancePath:n+"/lldp",parentData:s,parentDataProperty:"\
lldp",rootData:w})||(e=e===null?pi.errors:e.concat(pi.errors),r=e.length)),s.pingGateway!==void 0&&(ai(s.pingGateway,{instancePath:n+
"/pingGateway",parentData:s,parentDataProperty:"pingGateway",rootData:w})||(e=e===null?ai.errors:e.concat(ai.errors),r=e.
length));else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Hi.errors=e,r===0}const Hl=Bi;
let Bl;function Ea(){return Bl??=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","version":"when-1","ty\
pe":"object","mustUnderstand":true,"properties":{"when":{"$ref":"#/definitions/when"}},"definitions":{"when":{"type":"ob\
ject","additionalProperties":false,"properties":{"hostname":{"type":"array","minItems":1,"items":{"type":"string","minLe\
ngth":1}},"machineId":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}},"kernelCommandLine":{"type":\
"array","minItems":1,"items":{"type":"string","minLength":1}}}}}}')}let Gl;function Ta(){return Gl??=JSON.parse('{"type"\
:"object","additionalProperties":false,"properties":{"hostname":{"type":"array","minItems":1,"items":{"type":"string","m\
inLength":1}},"machineId":{"type":"array","minItems":1,"items":{"type":"string","minLength":1}},"kernelCommandLine":{"ty\
pe":"array","minItems":1,"items":{"type":"string","minLength":1}}}}')}function ui(s,{instancePath:n="",parentData:v,parentDataProperty:N,
rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const i in s)if(!(i==="hostname"||i===
"machineId"||i==="kernelCommandLine")){const t={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(s.hostname!==void 0){let i=s.hostname;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+
"/hostname",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(typeof u==
"string"){if(u.length<1){const p={instancePath:n+"/hostname/"+l,keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{
const p={instancePath:n+"/hostname/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/hos\
tname",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.machineId!==void 0){let i=s.machineId;if(Array.isArray(i)){if(i.
length<1){const l={instancePath:n+"/machineId",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<
t;l++){let u=i[l];if(typeof u=="string"){if(u.length<1){const p={instancePath:n+"/machineId/"+l,keyword:"minLength"};e===
null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/machineId/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{
const t={instancePath:n+"/machineId",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.kernelCommandLine!==void 0){let i=s.
kernelCommandLine;if(Array.isArray(i)){if(i.length<1){const l={instancePath:n+"/kernelCommandLine",keyword:"minItems"};e===
null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let u=i[l];if(typeof u=="string"){if(u.length<1){const p={
instancePath:n+"/kernelCommandLine/"+l,keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"\
/kernelCommandLine/"+l,keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const t={instancePath:n+"/kernelCommandLine",
keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),r++}
return ui.errors=e,r===0}function Bi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.when!==void 0&&(ui(s.when,{instancePath:n+"/when",parentData:s,parentDataProperty:"\
when",rootData:w})||(e=e===null?ui.errors:e.concat(ui.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return Bi.errors=e,r===0}const zl=Gi;let Wl;function Qa(){return Wl??=JSON.parse('{"$schema\
":"http://json-schema.org/draft-07/schema#","version":"wifi-1","type":"object","mustUnderstand":true,"properties":{"wifi\
":{"$ref":"#/definitions/wifi"}},"definitions":{"wifi":{"type":"object","properties":{"ssid":{"type":"string","minLength\
":1},"ssidHex":{"type":"string","pattern":"^([0-9a-fA-F]{2}){1,32}$"},"security":{"enum":["open","wpa-psk","sae","wpa-ea\
p"]},"password":{"type":"object","properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","min\
Length":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"\
hidden":{"type":"boolean"},"mode":{"enum":["station","ap"]},"band":{"enum":["2.4GHz","5GHz"]},"channel":{"type":"integer\
","minimum":1,"maximum":177},"bssid":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){\
5})$"}}}}}')}let Xl;function Ua(){return Xl??=JSON.parse('{"type":"object","properties":{"ssid":{"type":"string","minLen\
gth":1},"ssidHex":{"type":"string","pattern":"^([0-9a-fA-F]{2}){1,32}$"},"security":{"enum":["open","wpa-psk","sae","wpa\
-eap"]},"password":{"type":"object","properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","\
minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}\
},"hidden":{"type":"boolean"},"mode":{"enum":["station","ap"]},"band":{"enum":["2.4GHz","5GHz"]},"channel":{"type":"inte\
ger","minimum":1,"maximum":177},"bssid":{"type":"string","pattern":"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2\
}){5})$"}}}')}function fi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&
typeof s=="object"&&!Array.isArray(s)){if(s.ssid!==void 0){let i=s.ssid;if(typeof i=="string"){if(i.length<1){const t={instancePath:n+
"/ssid",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+"/ssid",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}if(s.ssidHex!==void 0){let i=s.ssidHex;if(typeof i=="string"){if(!ke.test(i)){const t={instancePath:n+
"/ssidHex",keyword:"pattern",params:{pattern:"^([0-9a-fA-F]{2}){1,32}$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+
"/ssidHex",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(s.security!==void 0){let i=s.security;if(!(i==="open"||i==="\
wpa-psk"||i==="sae"||i==="wpa-eap")){const t={instancePath:n+"/security",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.
password!==void 0){let i=s.password;if(i&&typeof i=="object"&&!Array.isArray(i)){if(i.file!==void 0){let t=i.file;if(typeof t==
"string"){if(t.length<1){const l={instancePath:n+"/password/file",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:n+"/password/file",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(i.credential!==void 0){let t=i.
credential;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+"/password/credential",keyword:"minLength"};e===
null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/password/credential",keyword:"type"};e===null?e=[l]:e.push(l),r++}}
if(i.command!==void 0){let t=i.command;if(Array.isArray(t)){if(t.length<1){const u={instancePath:n+"/password/command",keyword:"\
minItems"};e===null?e=[u]:e.push(u),r++}const l=t.length;for(let u=0;u<l;u++)if(typeof t[u]!="string"){const p={instancePath:n+
"/password/command/"+u,keyword:"type"};e===null?e=[p]:e.push(p),r++}}else{const l={instancePath:n+"/password/command",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}if(i.value!==void 0){let t=i.value;if(typeof t=="string"){if(t.length<1){const l={instancePath:n+
"/password/value",keyword:"minLength"};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:n+"/password/value",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:n+"/password",keyword:"type"};e===null?e=[t]:e.push(t),
r++}}if(s.hidden!==void 0&&typeof s.hidden!="boolean"){const i={instancePath:n+"/hidden",keyword:"type"};e===null?e=[i]:
e.push(i),r++}if(s.mode!==void 0){let i=s.mode;if(!(i==="station"||i==="ap")){const t={instancePath:n+"/mode",keyword:"e\
num"};e===null?e=[t]:e.push(t),r++}}if(s.band!==void 0){let i=s.band;if(!(i==="2.4GHz"||i==="5GHz")){const t={instancePath:n+
"/band",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(s.channel!==void 0){let i=s.channel;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:n+"/channel",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>177||isNaN(i)){const t={instancePath:n+"/channel",keyword:"maximum"};e===null?e=[t]:e.push(t),
r++}if(i<1||isNaN(i)){const t={instancePath:n+"/channel",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(s.bssid!==
void 0){let i=s.bssid;if(typeof i=="string"){if(!L.test(i)){const t={instancePath:n+"/bssid",keyword:"pattern",params:{pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:n+
"/bssid",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return fi.errors=e,r===0}function Gi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,
r=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.wifi!==void 0&&(fi(s.wifi,{instancePath:n+"/wifi",parentData:s,parentDataProperty:"\
wifi",rootData:w})||(e=e===null?fi.errors:e.concat(fi.errors),r=e.length));else{const i={instancePath:n,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return Gi.errors=e,r===0}const Zl=zi;let Yl;function Ja(){return Yl??=JSON.parse('{"$schema\
":"http://json-schema.org/draft-07/schema#","version":"wireguard-1","type":"object","properties":{"wireguard":{"$ref":"#\
/definitions/wireguard"}},"definitions":{"wireguard":{"type":"object","properties":{"privateKey":{"type":"object","prope\
rties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","m\
inItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"listenPort":{"type":"integer","minimum"\
:1,"maximum":65535},"fwmark":{"anyOf":[{"type":"integer","minimum":0,"maximum":4294967295},{"type":"string","pattern":"^\
0[xX][0-9A-Fa-f]{1,8}$"}]},"routeAllowedIps":{"type":"boolean"},"routeTable":{"anyOf":[{"type":"integer","minimum":1,"ma\
ximum":4294967295},{"enum":["main","local","default"]}]},"routeMetric":{"type":"integer","minimum":0,"maximum":429496729\
5},"peers":{"type":"array","items":{"type":"object","required":["publicKey"],"properties":{"publicKey":{"type":"string"}\
,"presharedKey":{"type":"object","properties":{"file":{"type":"string","minLength":1},"credential":{"type":"string","min\
Length":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string","minLength":1}}},"\
endpoint":{"type":"string"},"allowedIps":{"type":"array","items":{"type":"string"}},"persistentKeepalive":{"type":"strin\
g","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}}}}')}let eo;function Ka(){return eo??=JSON.parse('{"type":"o\
bject","properties":{"privateKey":{"type":"object","properties":{"file":{"type":"string","minLength":1},"credential":{"t\
ype":"string","minLength":1},"command":{"type":"array","minItems":1,"items":{"type":"string"}},"value":{"type":"string",\
"minLength":1}}},"listenPort":{"type":"integer","minimum":1,"maximum":65535},"fwmark":{"anyOf":[{"type":"integer","minim\
um":0,"maximum":4294967295},{"type":"string","pattern":"^0[xX][0-9A-Fa-f]{1,8}$"}]},"routeAllowedIps":{"type":"boolean"}\
,"routeTable":{"anyOf":[{"type":"integer","minimum":1,"maximum":4294967295},{"enum":["main","local","default"]}]},"route\
Metric":{"type":"integer","minimum":0,"maximum":4294967295},"peers":{"type":"array","items":{"type":"object","required":\
["publicKey"],"properties":{"publicKey":{"type":"string"},"presharedKey":{"type":"object","properties":{"file":{"type":"\
string","minLength":1},"credential":{"type":"string","minLength":1},"command":{"type":"array","minItems":1,"items":{"typ\
e":"string"}},"value":{"type":"string","minLength":1}}},"endpoint":{"type":"string"},"allowedIps":{"type":"array","items\
":{"type":"string"}},"persistentKeepalive":{"type":"string","pattern":"^[0-9]+(\\\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}}')}
function mi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&typeof s=="obj\
ect"&&!Array.isArray(s)){if(s.privateKey!==void 0){let l=s.privateKey;if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.
file!==void 0){let u=l.file;if(typeof u=="string"){if(u.length<1){const p={instancePath:n+"/privateKey/file",keyword:"mi\
nLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/privateKey/file",keyword:"type"};e===null?e=[p]:e.
push(p),r++}}if(l.credential!==void 0){let u=l.credential;if(typeof u=="string"){if(u.length<1){const p={instancePath:n+
"/privateKey/credential",keyword:"minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/privateKey/cr\
edential",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(l.command!==void 0){let u=l.command;if(Array.isArray(u)){if(u.
length<1){const y={instancePath:n+"/privateKey/command",keyword:"minItems"};e===null?e=[y]:e.push(y),r++}const p=u.length;
for(let y=0;y<p;y++)if(typeof u[y]!="string"){const c={instancePath:n+"/privateKey/command/"+y,keyword:"type"};e===null?
e=[c]:e.push(c),r++}}else{const p={instancePath:n+"/privateKey/command",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(l.
value!==void 0){let u=l.value;if(typeof u=="string"){if(u.length<1){const p={instancePath:n+"/privateKey/value",keyword:"\
minLength"};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:n+"/privateKey/value",keyword:"type"};e===null?e=[p]:
e.push(p),r++}}}else{const u={instancePath:n+"/privateKey",keyword:"type"};e===null?e=[u]:e.push(u),r++}}if(s.listenPort!==
void 0){let l=s.listenPort;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const u={instancePath:n+"/listenPor\
t",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof l=="number"&&isFinite(l)){if(l>65535||isNaN(l)){const u={instancePath:n+
"/listenPort",keyword:"maximum"};e===null?e=[u]:e.push(u),r++}if(l<1||isNaN(l)){const u={instancePath:n+"/listenPort",keyword:"\
minimum"};e===null?e=[u]:e.push(u),r++}}}if(s.fwmark!==void 0){let l=s.fwmark;const u=r;let p=!1;const y=r;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:n+"/fwmark",keyword:"type"};e===null?e=[c]:e.push(c),r++}
if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const c={instancePath:n+"/fwmark",keyword:"maximum"};e===
null?e=[c]:e.push(c),r++}if(l<0||isNaN(l)){const c={instancePath:n+"/fwmark",keyword:"minimum"};e===null?e=[c]:e.push(c),
r++}}var i=y===r;if(p=p||i,!p){const c=r;if(typeof l=="string"){if(!I.test(l)){const d={instancePath:n+"/fwmark",keyword:"\
pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:n+"/fwmark",
keyword:"type"};e===null?e=[d]:e.push(d),r++}var i=c===r;p=p||i}if(p)r=u,e!==null&&(u?e.length=u:e=null);else{const c={instancePath:n+
"/fwmark",keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),r++}}if(s.routeAllowedIps!==void 0&&typeof s.routeAllowedIps!=
"boolean"){const l={instancePath:n+"/routeAllowedIps",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(s.routeTable!==void 0){
let l=s.routeTable;const u=r;let p=!1;const y=r;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:n+
"/routeTable",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){
const c={instancePath:n+"/routeTable",keyword:"maximum"};e===null?e=[c]:e.push(c),r++}if(l<1||isNaN(l)){const c={instancePath:n+
"/routeTable",keyword:"minimum"};e===null?e=[c]:e.push(c),r++}}var t=y===r;if(p=p||t,!p){const c=r;if(!(l==="main"||l===
"local"||l==="default")){const d={instancePath:n+"/routeTable",keyword:"enum"};e===null?e=[d]:e.push(d),r++}var t=c===r;
p=p||t}if(p)r=u,e!==null&&(u?e.length=u:e=null);else{const c={instancePath:n+"/routeTable",keyword:"anyOf",params:{}};e===
null?e=[c]:e.push(c),r++}}if(s.routeMetric!==void 0){let l=s.routeMetric;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(
l))){const u={instancePath:n+"/routeMetric",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof l=="number"&&isFinite(
l)){if(l>4294967295||isNaN(l)){const u={instancePath:n+"/routeMetric",keyword:"maximum"};e===null?e=[u]:e.push(u),r++}if(l<
0||isNaN(l)){const u={instancePath:n+"/routeMetric",keyword:"minimum"};e===null?e=[u]:e.push(u),r++}}}if(s.peers!==void 0){
let l=s.peers;if(Array.isArray(l)){const u=l.length;for(let p=0;p<u;p++){let y=l[p];if(y&&typeof y=="object"&&!Array.isArray(
y)){if(y.publicKey===void 0){const c={instancePath:n+"/peers/"+p,keyword:"required",params:{missingProperty:"publicKey"}};
e===null?e=[c]:e.push(c),r++}if(y.publicKey!==void 0&&typeof y.publicKey!="string"){const c={instancePath:n+"/peers/"+p+
"/publicKey",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(y.presharedKey!==void 0){let c=y.presharedKey;if(c&&typeof c==
"object"&&!Array.isArray(c)){if(c.file!==void 0){let h=c.file;if(typeof h=="string"){if(h.length<1){const d={instancePath:n+
"/peers/"+p+"/presharedKey/file",keyword:"minLength"};e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:n+"/peers\
/"+p+"/presharedKey/file",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(c.credential!==void 0){let h=c.credential;if(typeof h==
"string"){if(h.length<1){const d={instancePath:n+"/peers/"+p+"/presharedKey/credential",keyword:"minLength"};e===null?e=
[d]:e.push(d),r++}}else{const d={instancePath:n+"/peers/"+p+"/presharedKey/credential",keyword:"type"};e===null?e=[d]:e.
push(d),r++}}if(c.command!==void 0){let h=c.command;if(Array.isArray(h)){if(h.length<1){const f={instancePath:n+"/peers/"+
p+"/presharedKey/command",keyword:"minItems"};e===null?e=[f]:e.push(f),r++}const d=h.length;for(let f=0;f<d;f++)if(typeof h[f]!=
"string"){const m={instancePath:n+"/peers/"+p+"/presharedKey/command/"+f,keyword:"type"};e===null?e=[m]:e.push(m),r++}}else{
const d={instancePath:n+"/peers/"+p+"/presharedKey/command",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(c.value!==void 0){
let h=c.value;if(typeof h=="string"){if(h.length<1){const d={instancePath:n+"/peers/"+p+"/presharedKey/value",keyword:"m\
inLength"};e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:n+"/peers/"+p+"/presharedKey/value",keyword:"type"};
e===null?e=[d]:e.push(d),r++}}}else{const h={instancePath:n+"/peers/"+p+"/presharedKey",keyword:"type"};e===null?e=[h]:e.
push(h),r++}}if(y.endpoint!==void 0&&typeof y.endpoint!="string"){const c={instancePath:n+"/peers/"+p+"/endpoint",keyword:"\
type"};e===null?e=[c]:e.push(c),r++}if(y.allowedIps!==void 0){let c=y.allowedIps;if(Array.isArray(c)){const h=c.length;for(let d=0;d<
h;d++)if(typeof c[d]!="string"){const f={instancePath:n+"/peers/"+p+"/allowedIps/"+d,keyword:"type"};e===null?e=[f]:e.push(
f),r++}}else{const h={instancePath:n+"/peers/"+p+"/allowedIps",keyword:"type"};e===null?e=[h]:e.push(h),r++}}if(y.persistentKeepalive!==
void 0){let c=y.persistentKeepalive;if(typeof c=="string"){if(!A.test(c)){const h={instancePath:n+"/peers/"+p+"/persiste\
ntKeepalive",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[h]:e.push(h),r++}}else{
const h={instancePath:n+"/peers/"+p+"/persistentKeepalive",keyword:"type"};e===null?e=[h]:e.push(h),r++}}}else{const c={
instancePath:n+"/peers/"+p,keyword:"type"};e===null?e=[c]:e.push(c),r++}}}else{const u={instancePath:n+"/peers",keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}}else{const l={instancePath:n,keyword:"type"};e===null?e=[l]:e.push(l),r++}return mi.
errors=e,r===0}function zi(s,{instancePath:n="",parentData:v,parentDataProperty:N,rootData:w=s}={}){let e=null,r=0;if(s&&
typeof s=="object"&&!Array.isArray(s))s.wireguard!==void 0&&(mi(s.wireguard,{instancePath:n+"/wireguard",parentData:s,parentDataProperty:"\
wireguard",rootData:w})||(e=e===null?mi.errors:e.concat(mi.errors),r=e.length));else{const i={instancePath:n,keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}return zi.errors=e,r===0}const Ra=[{name:"bond-1",ownFields:[["bond","mode"],["bond","\
miimon"],["bond","useCarrier"],["bond","updelay"],["bond","downdelay"],["bond","peerNotifyDelay"],["bond","arpInterval"],
["bond","arpIpTargets"],["bond","nsIp6Targets"],["bond","arpValidate"],["bond","arpAllTargets"],["bond","arpMissedMax"],
["bond","primary"],["bond","primaryReselect"],["bond","failOverMac"],["bond","xmitHashPolicy"],["bond","resendIgmp"],["b\
ond","numGratArp"],["bond","allPortsActive"],["bond","minLinks"],["bond","lpInterval"],["bond","packetsPerPort"],["bond",
"lacpRate"],["bond","lacpActive"],["bond","adSelect"],["bond","adActorSysPrio"],["bond","adUserPortKey"],["bond","adActo\
rSystem"],["bond","tlbDynamicLb"],["bondPort","queueId"],["bondPort","priority"]],aliases:[],mustUnderstand:!1,mandatory:!1,
builtIn:!0,validate:En},{name:"bridge-1",ownFields:[["bridge","stp"],["bridge","forwardDelay"],["bridge","helloTime"],["\
bridge","maxAge"],["bridge","priority"],["bridge","ageingTime"],["bridge","fdbMaxLearned"],["bridge","noLinkLocalLearn"],
["bridge","groupForwardMask"],["bridge","groupAddress"],["bridge","multicastSnooping"],["bridge","multicastRouter"],["br\
idge","multicastQuerier"],["bridge","multicastQueryUseIfaddr"],["bridge","multicastHashMax"],["bridge","multicastLastMem\
berCount"],["bridge","multicastLastMemberInterval"],["bridge","multicastMembershipInterval"],["bridge","multicastQuerier\
Interval"],["bridge","multicastQueryInterval"],["bridge","multicastQueryResponseInterval"],["bridge","multicastStartupQu\
eryCount"],["bridge","multicastStartupQueryInterval"],["bridge","multicastStatsEnabled"],["bridge","multicastIgmpVersion"],
["bridge","multicastMldVersion"],["bridge","nfCallIptables"],["bridge","nfCallIp6tables"],["bridge","nfCallArptables"],[
"bridgePort","priority"],["bridgePort","cost"],["bridgePort","guard"],["bridgePort","rootBlock"],["bridgePort","hairpin"],
["bridgePort","isolated"],["bridgePort","learning"],["bridgePort","locked"],["bridgePort","mab"],["bridgePort","flood"],
["bridgePort","broadcastFlood"],["bridgePort","multicastFlood"],["bridgePort","multicastRouter"],["bridgePort","multicas\
tToUnicast"],["bridgePort","multicastMaxGroups"],["bridgePort","fastLeave"],["bridgePort","proxyArp"],["bridgePort","pro\
xyArpWifi"],["bridgePort","neighSuppress"],["bridgePort","groupForwardMask"],["bridgePort","backupPort"]],aliases:[],mustUnderstand:!1,
mandatory:!1,builtIn:!0,validate:Jn},{name:"bridge-vlan-1",ownFields:[["bridge","vlanFiltering"],["bridge","vlanProtocol"],
["bridge","vlanDefaultPvid"],["bridge","vlanStatsEnabled"],["bridge","vlans"],["bridgePort","vlans"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:Bn},{name:"core-1",ownFields:[["link","name"],["link","kind"],["link","up"],["link","mt\
u"],["link","mac"],["link","controller"],["link","recreate"],["link","parent"],["addresses"],["routes"],["rules"]],aliases:[],
mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Xn},{name:"dns-1",ownFields:[["dns","servers"],["dns","search"],["dns",
"priority"],["dns","llmnr"],["dns","mdns"],["hostname"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:ls},
{name:"dynamic-1",ownFields:[["dhcp4","routeMetric"],["dhcp4","neverDefault"],["dhcp4","useDns"],["dhcp4","optional"],["\
dhcp4","routeTable"],["dhcp4","useRoutes"],["dhcp4","useMtu"],["dhcp4","useHostname"],["dhcp4","clientId"],["dhcp4","hos\
tname"],["dhcp4","mudUrl"],["dhcp4","vendorClass"],["dhcp4","requestBroadcast"],["dhcp4","dad"],["dhcp4","timeout"],["dh\
cp6","routeMetric"],["dhcp6","neverDefault"],["dhcp6","useDns"],["dhcp6","optional"],["dhcp6","address"],["dhcp6","prefi\
xDelegation"],["dhcp6","duid"],["dhcp6","hostname"],["dhcp6","mudUrl"],["dhcp6","timeout"],["slaac","routeMetric"],["sla\
ac","neverDefault"],["slaac","useDns"],["slaac","optional"],["slaac","privacy"],["slaac","stableAddress"],["slaac","toke\
n"],["delegatedPrefix","from"],["delegatedPrefix","subnet"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:us},
{name:"ethtool-1",ownFields:[["ethtool","features","*"],["ethtool","rings","rx"],["ethtool","rings","rxMini"],["ethtool",
"rings","rxJumbo"],["ethtool","rings","tx"],["ethtool","channels","rx"],["ethtool","channels","tx"],["ethtool","channels",
"other"],["ethtool","channels","combined"],["ethtool","coalesce","rxUsecs"],["ethtool","coalesce","rxFrames"],["ethtool",
"coalesce","rxUsecsIrq"],["ethtool","coalesce","rxFramesIrq"],["ethtool","coalesce","txUsecs"],["ethtool","coalesce","tx\
Frames"],["ethtool","coalesce","txUsecsIrq"],["ethtool","coalesce","txFramesIrq"],["ethtool","coalesce","adaptiveRx"],["\
ethtool","coalesce","adaptiveTx"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:hs},{name:"firewall-1",
ownFields:[["firewall","zone"]],aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:ws},{name:"ieee8021x-1",ownFields:[
["ieee8021x","eap"],["ieee8021x","identity"],["ieee8021x","anonymousIdentity"],["ieee8021x","password","file"],["ieee802\
1x","password","credential"],["ieee8021x","password","command"],["ieee8021x","password","value"],["ieee8021x","phase2"],
["ieee8021x","caCertificate","file"],["ieee8021x","caCertificate","credential"],["ieee8021x","caCertificate","command"],
["ieee8021x","caCertificate","value"],["ieee8021x","systemCaCertificates"],["ieee8021x","domains"],["ieee8021x","clientC\
ertificate","file"],["ieee8021x","clientCertificate","credential"],["ieee8021x","clientCertificate","command"],["ieee802\
1x","clientCertificate","value"],["ieee8021x","privateKey","file"],["ieee8021x","privateKey","credential"],["ieee8021x",
"privateKey","command"],["ieee8021x","privateKey","value"],["ieee8021x","privateKeyPassword","file"],["ieee8021x","priva\
teKeyPassword","credential"],["ieee8021x","privateKeyPassword","command"],["ieee8021x","privateKeyPassword","value"]],aliases:[],
mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:Ns},{name:"macsec-1",ownFields:[["macsec","ckn"],["macsec","cak","fil\
e"],["macsec","cak","credential"],["macsec","cak","command"],["macsec","cak","value"],["macsec","encrypt"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:Fs},{name:"macvlan-1",ownFields:[["macvlan","mode"],["macvtap","mode"],["ipvlan","mode"],
["ipvlan","flags"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:$s},{name:"match-1",ownFields:[["match",
"name"],["match","mac"],["match","driver"],["match","path"],["priority"],["autoconnect"],["secondaries"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:Ms},{name:"mptcp-1",ownFields:[["mptcp","subflows"],["mptcp","addAddrAccepted"],["mptcp",
"endpoints"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Es},{name:"neighbour-1",ownFields:[["neighbo\
urs"],["fdb"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Us},{name:"nexthop-1",ownFields:[["nexthops"]],
aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Hs},{name:"online-1",ownFields:[["optional"],["waitDeviceT\
imeout"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:zs},{name:"overlay-1",ownFields:[["vxlan","id"],
["vxlan","remote"],["vxlan","local"],["vxlan","dstPort"],["vxlan","ttl"],["vxlan","tos"],["vxlan","learning"],["vxlan","\
ageing"],["vxlan","proxy"],["vxlan","l2miss"],["vxlan","l3miss"],["vxlan","udpChecksum"],["geneve","id"],["geneve","remo\
te"],["geneve","dstPort"],["geneve","ttl"],["geneve","tos"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Ys},
{name:"ovs-1",ownFields:[["ovs","datapath"],["ovs","failMode"],["ovs","stp"],["ovs","rstp"],["ovs","multicastSnooping"],
["ovs","ports"]],aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:tl},{name:"pppoe-1",ownFields:[["pppoe","\
user"],["pppoe","password","file"],["pppoe","password","credential"],["pppoe","password","command"],["pppoe","password",
"value"],["pppoe","authentication"],["pppoe","service"],["pppoe","accessConcentrator"],["pppoe","useDns"],["pppoe","neve\
rDefault"],["pppoe","routeMetric"],["pppoe","echoInterval"],["pppoe","echoFailures"]],aliases:[],mustUnderstand:!0,mandatory:!1,
builtIn:!0,validate:ll},{name:"shared-1",ownFields:[["shared","rangeStart"],["shared","rangeEnd"],["shared","leaseTime"],
["shared","nat"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:al},{name:"sysctl-1",ownFields:[["sysctl",
"*"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:ml},{name:"tc-1",ownFields:[["tc","qdiscs"],["tc","c\
lasses"],["tc","filters"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:cl},{name:"team-1",ownFields:[[
"team","runner"],["team","txHash"],["team","lacpRate"],["team","lacpActive"],["team","minPorts"],["team","linkWatch","ki\
nd"],["team","linkWatch","target"],["team","linkWatch","interval"],["team","linkWatch","missedMax"],["team","linkWatch",
"delayUp"],["team","linkWatch","delayDown"],["teamPort","priority"],["teamPort","sticky"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:kl},{name:"tun-1",ownFields:[["tun","owner"],["tun","group"],["tun","multiQueue"],["tap",
"owner"],["tap","group"],["tap","multiQueue"]],aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:Nl},{name:"\
tunnel-1",ownFields:[["gre","local"],["gre","remote"],["gre","key"],["gre","ttl"],["gre","tos"],["gretap","local"],["gre\
tap","remote"],["gretap","key"],["gretap","ttl"],["gretap","tos"],["ipip","local"],["ipip","remote"],["ipip","ttl"],["ip\
ip","tos"],["sit","local"],["sit","remote"],["sit","ttl"],["sit","tos"],["ip6tnl","local"],["ip6tnl","remote"],["ip6tnl",
"mode"],["ip6tnl","hopLimit"],["ip6tnl","encapLimit"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Pl},
{name:"veth-1",ownFields:[["veth","peer"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Ml},{name:"vlan\
-1",ownFields:[["vlan","id"],["vlan","protocol"],["vlan","reorderHeader"],["vlan","gvrp"],["vlan","mvrp"],["vlan","loose\
Binding"],["vlan","bridgeBinding"],["vlan","egressQosMap"],["vlan","ingressQosMap"]],aliases:[],mustUnderstand:!0,mandatory:!1,
builtIn:!0,validate:_l},{name:"vrf-1",ownFields:[["vrf","table"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:El},
{name:"watch-1",ownFields:[["lldp"],["pingGateway"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Ul},{
name:"when-1",ownFields:[["when","hostname"],["when","machineId"],["when","kernelCommandLine"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:Hl},{name:"wifi-1",ownFields:[["wifi","ssid"],["wifi","ssidHex"],["wifi","security"],["\
wifi","password","file"],["wifi","password","credential"],["wifi","password","command"],["wifi","password","value"],["wi\
fi","hidden"],["wifi","mode"],["wifi","band"],["wifi","channel"],["wifi","bssid"]],aliases:[],mustUnderstand:!0,mandatory:!1,
builtIn:!0,validate:zl},{name:"wireguard-1",ownFields:[["wireguard","privateKey","file"],["wireguard","privateKey","cred\
ential"],["wireguard","privateKey","command"],["wireguard","privateKey","value"],["wireguard","listenPort"],["wireguard",
"fwmark"],["wireguard","routeAllowedIps"],["wireguard","routeTable"],["wireguard","routeMetric"],["wireguard","peers"]],
aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Zl}];export{Ra as BUILT_IN_VIEWS,ro as validateProfile,zo as validateSettings,En as view0,Jn as view1,$s as view10,Ms as view11,
Es as view12,Us as view13,Hs as view14,zs as view15,Ys as view16,tl as view17,ll as view18,al as view19,Bn as view2,ml as view20,
cl as view21,kl as view22,Nl as view23,Pl as view24,Ml as view25,_l as view26,El as view27,Ul as view28,Hl as view29,Xn as view3,
zl as view30,Zl as view31,ls as view4,us as view5,hs as view6,ws as view7,Ns as view8,Fs as view9};
