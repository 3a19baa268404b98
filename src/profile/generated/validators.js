// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.
const Mr=Di,Zi={version:"6",type:"object",additionalProperties:!1,required:["jsonSchemaVersions"],properties:{$schema:{$ref:"\
#/definitions/$schema"},jsonSchemaVersions:{$ref:"#/definitions/jsonSchemaVersions"},requiredViews:{$ref:"#/definitions/\
requiredViews"},id:{$ref:"#/definitions/id"},description:{$ref:"#/definitions/description"},metadata:{$ref:"#/definition\
s/metadata"},when:{$ref:"#/definitions/when"},match:{$ref:"#/definitions/match"},priority:{$ref:"#/definitions/priority"},
autoconnect:{$ref:"#/definitions/autoconnect"},secondaries:{$ref:"#/definitions/secondaries"},optional:{$ref:"#/definiti\
ons/optional"},waitDeviceTimeout:{$ref:"#/definitions/waitDeviceTimeout"},link:{$ref:"#/definitions/link"},bridge:{$ref:"\
#/definitions/bridge"},bridgePort:{$ref:"#/definitions/bridgePort"},veth:{$ref:"#/definitions/veth"},bond:{$ref:"#/defin\
itions/bond"},bondPort:{$ref:"#/definitions/bondPort"},vlan:{$ref:"#/definitions/vlan"},vrf:{$ref:"#/definitions/vrf"},macvlan:{
$ref:"#/definitions/macvlan"},macvtap:{$ref:"#/definitions/macvtap"},ipvlan:{$ref:"#/definitions/ipvlan"},tun:{$ref:"#/d\
efinitions/tun"},tap:{$ref:"#/definitions/tap"},vxlan:{$ref:"#/definitions/vxlan"},geneve:{$ref:"#/definitions/geneve"},
gre:{$ref:"#/definitions/gre"},gretap:{$ref:"#/definitions/gretap"},ipip:{$ref:"#/definitions/ipip"},sit:{$ref:"#/defini\
tions/sit"},ip6tnl:{$ref:"#/definitions/ip6tnl"},wireguard:{$ref:"#/definitions/wireguard"},addresses:{$ref:"#/definitio\
ns/addresses"},routes:{$ref:"#/definitions/routes"},rules:{$ref:"#/definitions/rules"},nexthops:{$ref:"#/definitions/nex\
thops"},neighbours:{$ref:"#/definitions/neighbours"},fdb:{$ref:"#/definitions/fdb"},tc:{$ref:"#/definitions/tc"},sysctl:{
$ref:"#/definitions/sysctl"},ethtool:{$ref:"#/definitions/ethtool"},mptcp:{$ref:"#/definitions/mptcp"}},definitions:{$schema:{
type:"string"},jsonSchemaVersions:{type:"array",minItems:1,items:{type:"string"}},requiredViews:{type:"array",items:{type:"\
string"}},id:{type:"string",minLength:1},description:{type:"string"},metadata:{type:"object"},when:{type:"object",additionalProperties:!1,
properties:{hostname:{type:"array",minItems:1,items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{
type:"string",minLength:1}},kernelCommandLine:{type:"array",minItems:1,items:{type:"string",minLength:1}}}},match:{type:"\
object",additionalProperties:!1,properties:{name:{type:"array",minItems:1,items:{type:"string",minLength:1}},mac:{type:"\
array",minItems:1,items:{type:"string",minLength:1}},driver:{type:"array",minItems:1,items:{type:"string",minLength:1}},
path:{type:"array",minItems:1,items:{type:"string",minLength:1}}}},priority:{type:"integer",minimum:-2147483648,maximum:2147483647},
autoconnect:{type:"boolean"},secondaries:{type:"array",items:{type:"string",minLength:1}},optional:{type:"boolean"},waitDeviceTimeout:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},link:{type:"object",additionalProperties:!1,properties:{name:{
type:"string"},kind:{enum:["bridge","veth","dummy","ifb","bond","vrf","vlan","macvlan","macvtap","ipvlan","tun","tap","v\
xlan","geneve","gre","gretap","ipip","sit","ip6tnl","wireguard"]},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},
mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},parent:{
type:"string"},recreate:{enum:["allow","refuse"]}}},bridge:{type:"object",additionalProperties:!1,properties:{stp:{type:"\
boolean"},forwardDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},helloTime:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},maxAge:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},priority:{
type:"integer",minimum:0,maximum:65535},ageingTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},fdbMaxLearned:{
type:"integer",minimum:0,maximum:4294967295},noLinkLocalLearn:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,
maximum:65528,multipleOf:8},groupAddress:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){\
5})$"},multicastSnooping:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastQuerier:{type:"\
boolean"},multicastQueryUseIfaddr:{type:"boolean"},multicastHashMax:{type:"integer",minimum:0,maximum:4294967295},multicastLastMemberCount:{
type:"integer",minimum:0,maximum:4294967295},multicastLastMemberInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"},multicastMembershipInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQuerierInterval:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQueryInterval:{type:"string",pattern:"^[0-9]+(\\.\
[0-9]+)?(us|ms|s|min|m|h)$"},multicastQueryResponseInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
multicastStartupQueryCount:{type:"integer",minimum:0,maximum:4294967295},multicastStartupQueryInterval:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastStatsEnabled:{type:"boolean"},multicastIgmpVersion:{enum:[2,3]},multicastMldVersion:{
enum:[1,2]},nfCallIptables:{type:"boolean"},nfCallIp6tables:{type:"boolean"},nfCallArptables:{type:"boolean"},vlanFiltering:{
type:"boolean"},vlanProtocol:{enum:["802.1Q","802.1ad"]},vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{
type:"boolean"},vlans:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[
{type:"integer",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{
type:"boolean"}}}}}},bridgePort:{type:"object",additionalProperties:!1,properties:{priority:{type:"integer",minimum:0,maximum:63},
cost:{type:"integer",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},
isolated:{type:"boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},
broadcastFlood:{type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},
multicastToUnicast:{type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"bo\
olean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"i\
nteger",minimum:0,maximum:65535},backupPort:{type:"string"},vlans:{type:"array",items:{type:"object",additionalProperties:!1,
required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9\
]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}},veth:{type:"object",additionalProperties:!1,required:[
"peer"],properties:{peer:{type:"string"}}},bond:{type:"object",additionalProperties:!1,properties:{mode:{enum:["balance-\
rr","active-backup","balance-xor","broadcast","802.3ad","balance-tlb","balance-alb"]},miimon:{type:"string",pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},useCarrier:{type:"boolean"},updelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"},downdelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peerNotifyDelay:{type:"string",
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)\
$"},arpIpTargets:{type:"array",maxItems:16,items:{type:"string"}},nsIp6Targets:{type:"array",maxItems:16,items:{type:"st\
ring"}},arpValidate:{enum:["none","active","backup","all","filter","filter_active","filter_backup"]},arpAllTargets:{enum:[
"any","all"]},arpMissedMax:{type:"integer",minimum:1,maximum:255},primary:{type:"string"},primaryReselect:{enum:["always",
"better","failure"]},failOverMac:{enum:["none","active","follow"]},xmitHashPolicy:{enum:["layer2","layer3+4","layer2+3",
"encap2+3","encap3+4","vlan+srcmac"]},resendIgmp:{type:"integer",minimum:0,maximum:255},numGratArp:{type:"integer",minimum:0,
maximum:255},allPortsActive:{type:"boolean"},minLinks:{type:"integer",minimum:0,maximum:2147483647},lpInterval:{type:"st\
ring",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},packetsPerPort:{type:"integer",minimum:0,maximum:65535},lacpRate:{
enum:["slow","fast"]},lacpActive:{type:"boolean"},adSelect:{enum:["stable","bandwidth","count"]},adActorSysPrio:{type:"i\
nteger",minimum:1,maximum:65535},adUserPortKey:{type:"integer",minimum:0,maximum:1023},adActorSystem:{type:"string",pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}},bondPort:{type:"object",additionalProperties:!1,
properties:{queueId:{type:"integer",minimum:0,maximum:15},priority:{type:"integer",minimum:0,maximum:2147483647}}},vlan:{
type:"object",additionalProperties:!1,required:["id"],properties:{id:{type:"integer",minimum:0,maximum:4094},protocol:{enum:[
"802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{type:"boolean"},looseBinding:{type:"bool\
ean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{type:"object",additionalProperties:!1,
required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,maximum:7}}}},
ingressQosMap:{type:"array",maxItems:256,items:{type:"object",additionalProperties:!1,required:["from","to"],properties:{
from:{type:"integer",minimum:0,maximum:7},to:{type:"integer",minimum:0,maximum:4294967295}}}}}},vrf:{type:"object",additionalProperties:!1,
required:["table"],properties:{table:{type:"integer",minimum:1,maximum:4294967295}}},macvlan:{type:"object",additionalProperties:!1,
properties:{mode:{enum:["private","vepa","bridge","passthru"]}}},macvtap:{type:"object",additionalProperties:!1,properties:{
mode:{enum:["private","vepa","bridge","passthru"]}}},ipvlan:{type:"object",additionalProperties:!1,properties:{mode:{enum:[
"l2","l3","l3s"]},flags:{enum:["bridge","private","vepa"]}}},tun:{type:"object",additionalProperties:!1,properties:{owner:{
type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boole\
an"}}},tap:{type:"object",additionalProperties:!1,properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{
type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}},vxlan:{type:"object",additionalProperties:!1,
required:["id"],properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},
dstPort:{type:"integer",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,
maximum:255},learning:{type:"boolean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"\
boolean"},l2miss:{type:"boolean"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}},geneve:{type:"object",additionalProperties:!1,
required:["id","remote"],properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"\
integer",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}},
gre:{type:"object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},
key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,
maximum:255}}},gretap:{type:"object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{
type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"i\
nteger",minimum:0,maximum:255}}},ipip:{type:"object",additionalProperties:!1,required:["remote"],properties:{local:{type:"\
string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}},
sit:{type:"object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},
ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}},ip6tnl:{type:"object",additionalProperties:!1,
required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},mode:{enum:["any","ipip6","ip6ip6"]},hopLimit:{
type:"integer",minimum:1,maximum:255},encapLimit:{type:"integer",minimum:0,maximum:255}}},wireguard:{type:"object",additionalProperties:!1,
properties:{privateKey:{type:"object",additionalProperties:!1,properties:{file:{type:"string",minLength:1},credential:{type:"\
string",minLength:1},command:{type:"array",minItems:1,items:{type:"string"}},value:{type:"string",minLength:1}}},listenPort:{
type:"integer",minimum:1,maximum:65535},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"\
^0[xX][0-9A-Fa-f]{1,8}$"}]},routeAllowedIps:{type:"boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},
{enum:["main","local","default"]}]},routeMetric:{type:"integer",minimum:0,maximum:4294967295},peers:{type:"array",items:{
type:"object",additionalProperties:!1,required:["publicKey"],properties:{publicKey:{type:"string"},presharedKey:{type:"o\
bject",additionalProperties:!1,properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{
type:"array",minItems:1,items:{type:"string"}},value:{type:"string",minLength:1}}},endpoint:{type:"string"},allowedIps:{
type:"array",items:{type:"string"}},persistentKeepalive:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}},
addresses:{type:"array",items:{anyOf:[{type:"string"},{type:"object",additionalProperties:!1,required:["address"],properties:{
address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{
type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}},routes:{type:"array",items:{type:"ob\
ject",additionalProperties:!1,required:["to"],properties:{to:{type:"string"},via:{type:"string"},dev:{type:"string"},src:{
type:"string"},metric:{type:"integer",minimum:0,maximum:4294967295},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},
{enum:["main","local","default"]}]},type:{enum:["unicast","local","broadcast","anycast","multicast","blackhole","unreach\
able","prohibit","throw"]},scope:{enum:["global","site","link","host"]},onlink:{type:"boolean"},family:{enum:["ipv4","ip\
v6"]},preference:{enum:["low","medium","high"]},nexthops:{type:"array",minItems:1,items:{type:"object",additionalProperties:!1,
properties:{via:{type:"string"},dev:{type:"string"},weight:{type:"integer",minimum:1,maximum:256},onlink:{type:"boolean"}}}},
nhid:{type:"integer",minimum:1,maximum:4294967295},mtu:{type:"integer",minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,
maximum:65495},hoplimit:{type:"integer",minimum:0,maximum:255},window:{type:"integer",minimum:0,maximum:4294967295},rtt:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},rttvar:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s\
|min|m|h)$"},rtoMin:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ssthresh:{type:"integer",minimum:0,maximum:4294967295},
cwnd:{type:"integer",minimum:0,maximum:4294967295},initcwnd:{type:"integer",minimum:0,maximum:4294967295},initrwnd:{type:"\
integer",minimum:0,maximum:4294967295},reordering:{type:"integer",minimum:0,maximum:4294967295},ecn:{type:"boolean"},quickack:{
type:"boolean"},congctl:{type:"string"},fastopenNoCookie:{type:"boolean"},lock:{type:"array",items:{enum:["mtu","advmss",
"hoplimit","window","rtt","rttvar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickack","congc\
tl","fastopenNoCookie"]}}}}},rules:{type:"array",items:{type:"object",additionalProperties:!1,required:["priority"],properties:{
priority:{type:"integer",minimum:0,maximum:4294967295},family:{enum:["ipv4","ipv6"]},from:{type:"string"},to:{type:"stri\
ng"},iif:{type:"string"},oif:{type:"string"},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},fwmask:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"\
^0[xX][0-9A-Fa-f]{1,8}$"}]},tos:{type:"integer",minimum:0,maximum:252,multipleOf:4},ipProto:{anyOf:[{type:"integer",minimum:1,
maximum:255},{enum:["icmp","igmp","ipip","tcp","udp","dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},
sport:{anyOf:[{type:"integer",minimum:1,maximum:65534},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},dport:{anyOf:[
{type:"integer",minimum:1,maximum:65534},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},uidRange:{anyOf:[{type:"i\
nteger",minimum:0,maximum:4294967294},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},l3mdev:{type:"boolean"},invert:{
type:"boolean"},suppressPrefixLength:{type:"integer",minimum:0,maximum:128},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},
{enum:["main","local","default"]}]},action:{enum:["lookup","goto","nop","blackhole","unreachable","prohibit"]},goto:{type:"\
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}},nexthops:{type:"array",items:{type:"object",additionalProperties:!1,
required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},via:{type:"string"},dev:{type:"string"},onlink:{
type:"boolean"},blackhole:{type:"boolean"},family:{enum:["ipv4","ipv6"]},group:{type:"array",minItems:1,maxItems:1024,items:{
type:"object",additionalProperties:!1,required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},weight:{
type:"integer",minimum:1,maximum:256}}}}}}},neighbours:{type:"array",items:{type:"object",additionalProperties:!1,required:[
"address","mac"],properties:{address:{type:"string"},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-\
[0-9A-Fa-f]{2}){5})$"},dev:{type:"string"},router:{type:"boolean"}}}},fdb:{type:"array",items:{type:"object",additionalProperties:!1,
required:["mac"],properties:{mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{
type:"integer",minimum:1,maximum:4094},sticky:{type:"boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},
port:{type:"integer",minimum:1,maximum:65535}}}},tc:{type:"object",additionalProperties:!1,properties:{qdiscs:{type:"arr\
ay",items:{type:"object",additionalProperties:!1,required:["kind"],properties:{kind:{enum:["fq_codel","fq","cake","sfq",
"tbf","htb","prio","netem","pfifo","bfifo","pfifo_head_drop","pfifo_fast","mq","ingress","clsact"]},parent:{anyOf:[{enum:[
"root","ingress","clsact"]},{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}]},handle:{type:"string",pattern:"\
^[0-9A-Fa-f]{1,4}:0?$"},limit:{type:"integer",minimum:1,maximum:2147483647},target:{type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"},interval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ecn:{type:"boolean"},
flows:{type:"integer",minimum:1,maximum:65536},quantum:{type:"integer",minimum:1,maximum:1048576},ceThreshold:{type:"str\
ing",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ceThresholdSelector:{type:"integer",minimum:1,maximum:255},ceThresholdMask:{
type:"integer",minimum:1,maximum:255},dropBatch:{type:"integer",minimum:1,maximum:2147483647},memoryLimit:{type:"integer",
minimum:1,maximum:2147483648},flowLimit:{type:"integer",minimum:1,maximum:2147483647},initialQuantum:{type:"integer",minimum:1,
maximum:2147483647},pacing:{type:"boolean"},maxRate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},buckets:{type:"\
integer",minimum:2,maximum:262144},orphanMask:{type:"integer",minimum:0,maximum:4294967295},lowRateThreshold:{type:"stri\
ng",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},horizon:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},horizonDrop:{
type:"boolean"},bandwidth:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},autorateIngress:{type:"boolean"},diffserv:{
enum:["diffserv3","diffserv4","diffserv8","besteffort","precedence"]},flowMode:{enum:["flowblind","srchost","dsthost","h\
osts","flows","dual-srchost","dual-dsthost","triple-isolate"]},atm:{enum:["noatm","atm","ptm"]},overhead:{type:"integer",
minimum:-64,maximum:256},mpu:{type:"integer",minimum:0,maximum:256},rtt:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms\
|s|min|m|h)$"},nat:{type:"boolean"},wash:{type:"boolean"},ingress:{type:"boolean"},ackFilter:{enum:["off","on","aggressi\
ve"]},splitGso:{type:"boolean"},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[\
xX][0-9A-Fa-f]{1,8}$"}]},perturb:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},divisor:{type:"integer",
minimum:1,maximum:65536},default:{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},r2q:{type:"integer",minimum:1,
maximum:2147483647},rate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},burst:{type:"integer",minimum:1,maximum:2147483647},
latency:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peakRate:{type:"string",pattern:"^[0-9]+(\\.[0-9]\
+)?[kmgt]?bit$"},minBurst:{type:"integer",minimum:1,maximum:2147483647},bands:{type:"integer",minimum:2,maximum:16},priomap:{
type:"array",maxItems:16,items:{type:"integer",minimum:0,maximum:15}},delay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(u\
s|ms|s|min|m|h)$"},jitter:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},loss:{type:"string",pattern:"^\
[0-9]+(\\.[0-9]+)?%$"},duplicate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?%$"},reorder:{type:"string",pattern:"^[0-9]+\
(\\.[0-9]+)?%$"},corrupt:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?%$"}}}},classes:{type:"array",items:{type:"object",additionalProperties:!1,
required:["classid","rate"],properties:{classid:{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},parent:{type:"\
string",pattern:"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-f]{1,4})?$"},rate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},
ceil:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},burst:{type:"integer",minimum:1,maximum:2147483647},cburst:{
type:"integer",minimum:1,maximum:2147483647},prio:{type:"integer",minimum:0,maximum:7},quantum:{type:"integer",minimum:1,
maximum:2147483647}}}},filters:{type:"array",items:{type:"object",additionalProperties:!1,required:["parent","priority",
"kind"],properties:{parent:{anyOf:[{enum:["ingress","egress"]},{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:0?$"}]},priority:{
type:"integer",minimum:1,maximum:65535},kind:{enum:["matchall","u32","fw"]},protocol:{enum:["all","ip","ipv6","arp","802\
.1Q","802.1ad"]},match:{type:"object",additionalProperties:!1,properties:{src:{type:"string"},dst:{type:"string"},ipProto:{
anyOf:[{type:"integer",minimum:1,maximum:255},{enum:["icmp","tcp","udp","gre","esp","ipv6-icmp","sctp"]}]},sport:{type:"\
integer",minimum:1,maximum:65535},dport:{type:"integer",minimum:1,maximum:65535},dscp:{type:"integer",minimum:0,maximum:63},
words:{type:"array",maxItems:64,items:{type:"object",additionalProperties:!1,required:["at","value"],properties:{at:{type:"\
integer",minimum:-1024,maximum:65532,multipleOf:4},value:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"st\
ring",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},mask:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"\
^0[xX][0-9A-Fa-f]{1,8}$"}]}}}}}},mark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[x\
X][0-9A-Fa-f]{1,8}$"}]},classid:{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},police:{type:"object",additionalProperties:!1,
required:["rate","burst"],properties:{rate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},burst:{type:"integer",
minimum:1,maximum:2147483647},exceed:{enum:["drop","pass","continue"]}}},mirred:{type:"object",additionalProperties:!1,required:[
"dev"],properties:{dev:{type:"string"},action:{enum:["redirect","mirror"]},direction:{enum:["egress","ingress"]}}}}}}}},
sysctl:{type:"object",additionalProperties:{anyOf:[{type:"integer",minimum:-9007199254740991,maximum:9007199254740991},{
type:"string"},{type:"boolean"}]}},ethtool:{type:"object",additionalProperties:!1,properties:{features:{type:"object",additionalProperties:{
type:"boolean"}},rings:{type:"object",additionalProperties:!1,properties:{rx:{type:"integer",minimum:0,maximum:4294967295},
rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"integer",minimum:0,maximum:4294967295},tx:{type:"int\
eger",minimum:0,maximum:4294967295}}},channels:{type:"object",additionalProperties:!1,properties:{rx:{type:"integer",minimum:0,
maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"integer",minimum:0,maximum:4294967295},
combined:{type:"integer",minimum:0,maximum:4294967295}}},coalesce:{type:"object",additionalProperties:!1,properties:{rxUsecs:{
type:"integer",minimum:0,maximum:4294967295},rxFrames:{type:"integer",minimum:0,maximum:4294967295},rxUsecsIrq:{type:"in\
teger",minimum:0,maximum:4294967295},rxFramesIrq:{type:"integer",minimum:0,maximum:4294967295},txUsecs:{type:"integer",minimum:0,
maximum:4294967295},txFrames:{type:"integer",minimum:0,maximum:4294967295},txUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},
txFramesIrq:{type:"integer",minimum:0,maximum:4294967295},adaptiveRx:{type:"boolean"},adaptiveTx:{type:"boolean"}}}}},mptcp:{
type:"object",additionalProperties:!1,properties:{subflows:{type:"integer",minimum:0,maximum:8},addAddrAccepted:{type:"i\
nteger",minimum:0,maximum:8},endpoints:{type:"array",items:{type:"object",additionalProperties:!1,required:["address"],properties:{
address:{type:"string"},dev:{type:"string"},signal:{type:"boolean"},subflow:{type:"boolean"},backup:{type:"boolean"},fullmesh:{
type:"boolean"}}}}}}}},I=Object.prototype.hasOwnProperty,_r={type:"string"};function O(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(typeof n!="string"){const r={instancePath:s,keyword:"type"};e===
null?e=[r]:e.push(r),i++}return O.errors=e,i===0}const Qr={type:"array",minItems:1,items:{type:"string"}};function E(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(Array.isArray(n)){if(n.length<1){
const t={instancePath:s,keyword:"minItems"};e===null?e=[t]:e.push(t),i++}const r=n.length;for(let t=0;t<r;t++)if(typeof n[t]!=
"string"){const l={instancePath:s+"/"+t,keyword:"type"};e===null?e=[l]:e.push(l),i++}}else{const r={instancePath:s,keyword:"\
type"};e===null?e=[r]:e.push(r),i++}return E.errors=e,i===0}const Tr={type:"array",items:{type:"string"}};function S(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(Array.isArray(n)){const r=n.length;
for(let t=0;t<r;t++)if(typeof n[t]!="string"){const l={instancePath:s+"/"+t,keyword:"type"};e===null?e=[l]:e.push(l),i++}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return S.errors=e,i===0}const Or={type:"string",minLength:1};
function R(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(typeof n=="string"){
if(n.length<1){const r={instancePath:s,keyword:"minLength"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"\
type"};e===null?e=[r]:e.push(r),i++}return R.errors=e,i===0}const Er={type:"string"};function U(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(typeof n!="string"){const r={instancePath:s,keyword:"type"};e===
null?e=[r]:e.push(r),i++}return U.errors=e,i===0}const Sr={type:"object"};function C(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(!(n&&typeof n=="object"&&!Array.isArray(n))){const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return C.errors=e,i===0}const Rr={type:"object",additionalProperties:!1,properties:{hostname:{
type:"array",minItems:1,items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},
kernelCommandLine:{type:"array",minItems:1,items:{type:"string",minLength:1}}}};function K(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r===
"hostname"||r==="machineId"||r==="kernelCommandLine")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[t]:e.push(t),i++}if(n.hostname!==void 0){let r=n.hostname;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+
"/hostname",keyword:"minItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a==
"string"){if(a.length<1){const u={instancePath:s+"/hostname/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{
const u={instancePath:s+"/hostname/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/hos\
tname",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.machineId!==void 0){let r=n.machineId;if(Array.isArray(r)){if(r.
length<1){const l={instancePath:s+"/machineId",keyword:"minItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<
t;l++){let a=r[l];if(typeof a=="string"){if(a.length<1){const u={instancePath:s+"/machineId/"+l,keyword:"minLength"};e===
null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/machineId/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{
const t={instancePath:s+"/machineId",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.kernelCommandLine!==void 0){let r=n.
kernelCommandLine;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+"/kernelCommandLine",keyword:"minItems"};e===
null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="string"){if(a.length<1){const u={
instancePath:s+"/kernelCommandLine/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"\
/kernelCommandLine/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/kernelCommandLine",
keyword:"type"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}
return K.errors=e,i===0}const Ur={type:"object",additionalProperties:!1,properties:{name:{type:"array",minItems:1,items:{
type:"string",minLength:1}},mac:{type:"array",minItems:1,items:{type:"string",minLength:1}},driver:{type:"array",minItems:1,
items:{type:"string",minLength:1}},path:{type:"array",minItems:1,items:{type:"string",minLength:1}}}};function B(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)
if(!(r==="name"||r==="mac"||r==="driver"||r==="path")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[t]:e.push(t),i++}if(n.name!==void 0){let r=n.name;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+
"/name",keyword:"minItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="\
string"){if(a.length<1){const u={instancePath:s+"/name/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={
instancePath:s+"/name/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/name",keyword:"t\
ype"};e===null?e=[t]:e.push(t),i++}}if(n.mac!==void 0){let r=n.mac;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+
"/mac",keyword:"minItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="s\
tring"){if(a.length<1){const u={instancePath:s+"/mac/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={
instancePath:s+"/mac/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/mac",keyword:"typ\
e"};e===null?e=[t]:e.push(t),i++}}if(n.driver!==void 0){let r=n.driver;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+
"/driver",keyword:"minItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a==
"string"){if(a.length<1){const u={instancePath:s+"/driver/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={
instancePath:s+"/driver/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/driver",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}}if(n.path!==void 0){let r=n.path;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+
"/path",keyword:"minItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="\
string"){if(a.length<1){const u={instancePath:s+"/path/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={
instancePath:s+"/path/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/path",keyword:"t\
ype"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return B.
errors=e,i===0}const Cr={type:"integer",minimum:-2147483648,maximum:2147483647};function V(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const r={
instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}if(typeof n=="number"&&isFinite(n)){if(n>2147483647||isNaN(n)){
const r={instancePath:s,keyword:"maximum"};e===null?e=[r]:e.push(r),i++}if(n<-2147483648||isNaN(n)){const r={instancePath:s,
keyword:"minimum"};e===null?e=[r]:e.push(r),i++}}return V.errors=e,i===0}const Kr={type:"boolean"};function X(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(typeof n!="boolean"){const r={instancePath:s,keyword:"\
type"};e===null?e=[r]:e.push(r),i++}return X.errors=e,i===0}const Br={type:"array",items:{type:"string",minLength:1}};function G(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(Array.isArray(n)){const r=n.length;
for(let t=0;t<r;t++){let l=n[t];if(typeof l=="string"){if(l.length<1){const a={instancePath:s+"/"+t,keyword:"minLength"};
e===null?e=[a]:e.push(a),i++}}else{const a={instancePath:s+"/"+t,keyword:"type"};e===null?e=[a]:e.push(a),i++}}}else{const r={
instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return G.errors=e,i===0}const Vr={type:"boolean"};function H(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(typeof n!="boolean"){const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return H.errors=e,i===0}const Xr={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?\
(us|ms|s|min|m|h)$"},A=new RegExp("^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$","u");function z(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(typeof n=="string"){if(!A.test(n)){const r={instancePath:s,keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return z.errors=e,i===0}const Gr={type:"object",additionalProperties:!1,properties:{
name:{type:"string"},kind:{enum:["bridge","veth","dummy","ifb","bond","vrf","vlan","macvlan","macvtap","ipvlan","tun","t\
ap","vxlan","geneve","gre","gretap","ipip","sit","ip6tnl","wireguard"]},up:{type:"boolean"},mtu:{type:"integer",minimum:1,
maximum:2147483647},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{
type:"string"},parent:{type:"string"},recreate:{enum:["allow","refuse"]}}},L=new RegExp("^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2\
}){5}|(-[0-9A-Fa-f]{2}){5})$","u");function W(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="name"||r==="kind"||r==="up"||r==="mtu"||r===
"mac"||r==="controller"||r==="parent"||r==="recreate")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[t]:e.push(t),i++}if(n.name!==void 0&&typeof n.name!="string"){const r={instancePath:s+"/name",keyword:"type"};
e===null?e=[r]:e.push(r),i++}if(n.kind!==void 0){let r=n.kind;if(!(r==="bridge"||r==="veth"||r==="dummy"||r==="ifb"||r===
"bond"||r==="vrf"||r==="vlan"||r==="macvlan"||r==="macvtap"||r==="ipvlan"||r==="tun"||r==="tap"||r==="vxlan"||r==="genev\
e"||r==="gre"||r==="gretap"||r==="ipip"||r==="sit"||r==="ip6tnl"||r==="wireguard")){const t={instancePath:s+"/kind",keyword:"\
enum"};e===null?e=[t]:e.push(t),i++}}if(n.up!==void 0&&typeof n.up!="boolean"){const r={instancePath:s+"/up",keyword:"ty\
pe"};e===null?e=[r]:e.push(r),i++}if(n.mtu!==void 0){let r=n.mtu;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const t={instancePath:s+"/mtu",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>2147483647||
isNaN(r)){const t={instancePath:s+"/mtu",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+
"/mtu",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.mac!==void 0){let r=n.mac;if(typeof r=="string"){if(!L.test(
r)){const t={instancePath:s+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]\
{2}){5})$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/mac",keyword:"type"};e===null?e=[t]:e.push(t),
i++}}if(n.controller!==void 0&&typeof n.controller!="string"){const r={instancePath:s+"/controller",keyword:"type"};e===
null?e=[r]:e.push(r),i++}if(n.parent!==void 0&&typeof n.parent!="string"){const r={instancePath:s+"/parent",keyword:"typ\
e"};e===null?e=[r]:e.push(r),i++}if(n.recreate!==void 0){let r=n.recreate;if(!(r==="allow"||r==="refuse")){const t={instancePath:s+
"/recreate",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.
push(r),i++}return W.errors=e,i===0}const Yi={type:"object",additionalProperties:!1,properties:{stp:{type:"boolean"},forwardDelay:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},helloTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"},maxAge:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},priority:{type:"integer",minimum:0,
maximum:65535},ageingTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},fdbMaxLearned:{type:"integer",
minimum:0,maximum:4294967295},noLinkLocalLearn:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65528,
multipleOf:8},groupAddress:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},multicastSnooping:{
type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastQuerier:{type:"boolean"},multicastQueryUseIfaddr:{
type:"boolean"},multicastHashMax:{type:"integer",minimum:0,maximum:4294967295},multicastLastMemberCount:{type:"integer",
minimum:0,maximum:4294967295},multicastLastMemberInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
multicastMembershipInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQuerierInterval:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQueryInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+\
)?(us|ms|s|min|m|h)$"},multicastQueryResponseInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastStartupQueryCount:{
type:"integer",minimum:0,maximum:4294967295},multicastStartupQueryInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us\
|ms|s|min|m|h)$"},multicastStatsEnabled:{type:"boolean"},multicastIgmpVersion:{enum:[2,3]},multicastMldVersion:{enum:[1,
2]},nfCallIptables:{type:"boolean"},nfCallIp6tables:{type:"boolean"},nfCallArptables:{type:"boolean"},vlanFiltering:{type:"\
boolean"},vlanProtocol:{enum:["802.1Q","802.1ad"]},vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{
type:"boolean"},vlans:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[
{type:"integer",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{
type:"boolean"}}}}}},J=new RegExp("^[0-9]{1,4}(-[0-9]{1,4})?$","u");function Z(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const t in n)if(!I.call(Yi.properties,
t)){const l={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:t}};e===null?e=[l]:e.push(l),i++}if(n.
stp!==void 0&&typeof n.stp!="boolean"){const t={instancePath:s+"/stp",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.
forwardDelay!==void 0){let t=n.forwardDelay;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/forwardDelay",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),i++}}else{const l={
instancePath:s+"/forwardDelay",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(n.helloTime!==void 0){let t=n.helloTime;
if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.\
[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),i++}}else{const l={instancePath:s+"/helloTime",keyword:"type"};e===
null?e=[l]:e.push(l),i++}}if(n.maxAge!==void 0){let t=n.maxAge;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+
"/maxAge",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),i++}}else{
const l={instancePath:s+"/maxAge",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(n.priority!==void 0){let t=n.priority;
if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/priority",keyword:"type"};e===null?e=
[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>65535||isNaN(t)){const l={instancePath:s+"/priority",keyword:"\
maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/priority",keyword:"minimum"};e===null?
e=[l]:e.push(l),i++}}}if(n.ageingTime!==void 0){let t=n.ageingTime;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+
"/ageingTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),i++}}else{
const l={instancePath:s+"/ageingTime",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(n.fdbMaxLearned!==void 0){let t=n.
fdbMaxLearned;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/fdbMaxLearned",keyword:"\
type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+
"/fdbMaxLearned",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/fdbMaxLearn\
ed",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(n.noLinkLocalLearn!==void 0&&typeof n.noLinkLocalLearn!="boolea\
n"){const t={instancePath:s+"/noLinkLocalLearn",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.groupForwardMask!==void 0){
let t=n.groupForwardMask;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/groupForwar\
dMask",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>65528||isNaN(t)){const a={instancePath:s+
"/groupForwardMask",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(t<0||isNaN(t)){const a={instancePath:s+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}let l;if(l=t/8,l!==parseInt(l)){const a={instancePath:s+"/grou\
pForwardMask",keyword:"multipleOf"};e===null?e=[a]:e.push(a),i++}}}if(n.groupAddress!==void 0){let t=n.groupAddress;if(typeof t==
"string"){if(!L.test(t)){const l={instancePath:s+"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0\
-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[l]:e.push(l),i++}}else{const l={instancePath:s+"/groupAddress",keyword:"\
type"};e===null?e=[l]:e.push(l),i++}}if(n.multicastSnooping!==void 0&&typeof n.multicastSnooping!="boolean"){const t={instancePath:s+
"/multicastSnooping",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.multicastRouter!==void 0){let t=n.multicastRouter;
if(!(t==="disabled"||t==="auto"||t==="enabled"||t===0||t===1||t===2)){const l={instancePath:s+"/multicastRouter",keyword:"\
enum"};e===null?e=[l]:e.push(l),i++}}if(n.multicastQuerier!==void 0&&typeof n.multicastQuerier!="boolean"){const t={instancePath:s+
"/multicastQuerier",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.multicastQueryUseIfaddr!==void 0&&typeof n.multicastQueryUseIfaddr!=
"boolean"){const t={instancePath:s+"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.multicastHashMax!==
void 0){let t=n.multicastHashMax;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/mul\
ticastHashMax",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const l={instancePath:s+"/multicastHashMax",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+
"/multicastHashMax",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(n.multicastLastMemberCount!==void 0){let t=n.multicastLastMemberCount;
if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(n.multicastLastMemberInterval!==void 0){let t=n.
multicastLastMemberInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),i++}}else{const l={
instancePath:s+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(n.multicastMembershipInterval!==
void 0){let t=n.multicastMembershipInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),i++}}else{
const l={instancePath:s+"/multicastMembershipInterval",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(n.multicastQuerierInterval!==
void 0){let t=n.multicastQuerierInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),i++}}else{
const l={instancePath:s+"/multicastQuerierInterval",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(n.multicastQueryInterval!==
void 0){let t=n.multicastQueryInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),i++}}else{const l={
instancePath:s+"/multicastQueryInterval",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(n.multicastQueryResponseInterval!==
void 0){let t=n.multicastQueryResponseInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(
l),i++}}else{const l={instancePath:s+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(n.
multicastStartupQueryCount!==void 0){let t=n.multicastStartupQueryCount;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(
t))){const l={instancePath:s+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="nu\
mber"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[l]:e.push(l),i++}}}if(n.multicastStartupQueryInterval!==void 0){let t=n.multicastStartupQueryInterval;if(typeof t==
"string"){if(!A.test(t)){const l={instancePath:s+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),i++}}else{const l={instancePath:s+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(n.multicastStatsEnabled!==void 0&&typeof n.multicastStatsEnabled!=
"boolean"){const t={instancePath:s+"/multicastStatsEnabled",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.multicastIgmpVersion!==
void 0){let t=n.multicastIgmpVersion;if(!(t===2||t===3)){const l={instancePath:s+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[l]:e.push(l),i++}}if(n.multicastMldVersion!==void 0){let t=n.multicastMldVersion;if(!(t===1||t===2)){const l={
instancePath:s+"/multicastMldVersion",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}if(n.nfCallIptables!==void 0&&typeof n.
nfCallIptables!="boolean"){const t={instancePath:s+"/nfCallIptables",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.nfCallIp6tables!==
void 0&&typeof n.nfCallIp6tables!="boolean"){const t={instancePath:s+"/nfCallIp6tables",keyword:"type"};e===null?e=[t]:e.
push(t),i++}if(n.nfCallArptables!==void 0&&typeof n.nfCallArptables!="boolean"){const t={instancePath:s+"/nfCallArptable\
s",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.vlanFiltering!==void 0&&typeof n.vlanFiltering!="boolean"){const t={
instancePath:s+"/vlanFiltering",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.vlanProtocol!==void 0){let t=n.vlanProtocol;
if(!(t==="802.1Q"||t==="802.1ad")){const l={instancePath:s+"/vlanProtocol",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}
if(n.vlanDefaultPvid!==void 0){let t=n.vlanDefaultPvid;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/vlanDefaultPvid",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>
4094||isNaN(t)){const l={instancePath:s+"/vlanDefaultPvid",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(
t)){const l={instancePath:s+"/vlanDefaultPvid",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(n.vlanStatsEnabled!==
void 0&&typeof n.vlanStatsEnabled!="boolean"){const t={instancePath:s+"/vlanStatsEnabled",keyword:"type"};e===null?e=[t]:
e.push(t),i++}if(n.vlans!==void 0){let t=n.vlans;if(Array.isArray(t)){const l=t.length;for(let a=0;a<l;a++){let u=t[a];if(u&&
typeof u=="object"&&!Array.isArray(u)){if(u.id===void 0){const y={instancePath:s+"/vlans/"+a,keyword:"required",params:{
missingProperty:"id"}};e===null?e=[y]:e.push(y),i++}for(const y in u)if(!(y==="id"||y==="pvid"||y==="untagged")){const h={
instancePath:s+"/vlans/"+a,keyword:"additionalProperties",params:{additionalProperty:y}};e===null?e=[h]:e.push(h),i++}if(u.
id!==void 0){let y=u.id;const h=i;let c=!1;const d=i;if(!(typeof y=="number"&&!(y%1)&&!isNaN(y)&&isFinite(y))){const m={
instancePath:s+"/vlans/"+a+"/id",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof y=="number"&&isFinite(y)){if(y>4094||
isNaN(y)){const m={instancePath:s+"/vlans/"+a+"/id",keyword:"maximum"};e===null?e=[m]:e.push(m),i++}if(y<1||isNaN(y)){const m={
instancePath:s+"/vlans/"+a+"/id",keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}var r=d===i;if(c=c||r,!c){const m=i;if(typeof y==
"string"){if(!J.test(y)){const o={instancePath:s+"/vlans/"+a+"/id",keyword:"pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]\
{1,4})?$"}};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:s+"/vlans/"+a+"/id",keyword:"type"};e===null?e=[o]:
e.push(o),i++}var r=m===i;c=c||r}if(c)i=h,e!==null&&(h?e.length=h:e=null);else{const m={instancePath:s+"/vlans/"+a+"/id",
keyword:"anyOf",params:{}};e===null?e=[m]:e.push(m),i++}}if(u.pvid!==void 0&&typeof u.pvid!="boolean"){const y={instancePath:s+
"/vlans/"+a+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(u.untagged!==void 0&&typeof u.untagged!="boolean"){const y={
instancePath:s+"/vlans/"+a+"/untagged",keyword:"type"};e===null?e=[y]:e.push(y),i++}}else{const y={instancePath:s+"/vlan\
s/"+a,keyword:"type"};e===null?e=[y]:e.push(y),i++}}}else{const l={instancePath:s+"/vlans",keyword:"type"};e===null?e=[l]:
e.push(l),i++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(t),i++}return Z.errors=e,i===0}const er={
type:"object",additionalProperties:!1,properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"integer",minimum:1,
maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"boolean"},learning:{
type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{type:"boolean"},multicastFlood:{
type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{type:"boolean"},multicastMaxGroups:{
type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"bo\
olean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},backupPort:{type:"strin\
g"},vlans:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integ\
er",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"\
boolean"}}}}}};function Y(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const t in n)if(!I.call(er.properties,t)){const l={instancePath:s,keyword:"ad\
ditionalProperties",params:{additionalProperty:t}};e===null?e=[l]:e.push(l),i++}if(n.priority!==void 0){let t=n.priority;
if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/priority",keyword:"type"};e===null?e=
[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>63||isNaN(t)){const l={instancePath:s+"/priority",keyword:"ma\
ximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/priority",keyword:"minimum"};e===null?e=
[l]:e.push(l),i++}}}if(n.cost!==void 0){let t=n.cost;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/cost",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>65535||isNaN(
t)){const l={instancePath:s+"/cost",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<1||isNaN(t)){const l={instancePath:s+
"/cost",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(n.guard!==void 0&&typeof n.guard!="boolean"){const t={instancePath:s+
"/guard",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.rootBlock!==void 0&&typeof n.rootBlock!="boolean"){const t={instancePath:s+
"/rootBlock",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.hairpin!==void 0&&typeof n.hairpin!="boolean"){const t={instancePath:s+
"/hairpin",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.isolated!==void 0&&typeof n.isolated!="boolean"){const t={instancePath:s+
"/isolated",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.learning!==void 0&&typeof n.learning!="boolean"){const t={
instancePath:s+"/learning",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.locked!==void 0&&typeof n.locked!="boolean"){
const t={instancePath:s+"/locked",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.mab!==void 0&&typeof n.mab!="boolean"){
const t={instancePath:s+"/mab",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.flood!==void 0&&typeof n.flood!="boolea\
n"){const t={instancePath:s+"/flood",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.broadcastFlood!==void 0&&typeof n.
broadcastFlood!="boolean"){const t={instancePath:s+"/broadcastFlood",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.multicastFlood!==
void 0&&typeof n.multicastFlood!="boolean"){const t={instancePath:s+"/multicastFlood",keyword:"type"};e===null?e=[t]:e.push(
t),i++}if(n.multicastRouter!==void 0){let t=n.multicastRouter;if(!(t==="disabled"||t==="auto"||t==="enabled"||t===0||t===
1||t===2)){const l={instancePath:s+"/multicastRouter",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}if(n.multicastToUnicast!==
void 0&&typeof n.multicastToUnicast!="boolean"){const t={instancePath:s+"/multicastToUnicast",keyword:"type"};e===null?e=
[t]:e.push(t),i++}if(n.multicastMaxGroups!==void 0){let t=n.multicastMaxGroups;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&
isFinite(t))){const l={instancePath:s+"/multicastMaxGroups",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="n\
umber"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/multicastMaxGroups",keyword:"maximum"};e===null?
e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/multicastMaxGroups",keyword:"minimum"};e===null?e=[l]:e.
push(l),i++}}}if(n.fastLeave!==void 0&&typeof n.fastLeave!="boolean"){const t={instancePath:s+"/fastLeave",keyword:"type"};
e===null?e=[t]:e.push(t),i++}if(n.proxyArp!==void 0&&typeof n.proxyArp!="boolean"){const t={instancePath:s+"/proxyArp",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(n.proxyArpWifi!==void 0&&typeof n.proxyArpWifi!="boolean"){const t={instancePath:s+
"/proxyArpWifi",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.neighSuppress!==void 0&&typeof n.neighSuppress!="boole\
an"){const t={instancePath:s+"/neighSuppress",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.groupForwardMask!==void 0){
let t=n.groupForwardMask;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/groupForwar\
dMask",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>65535||isNaN(t)){const l={instancePath:s+
"/groupForwardMask",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(n.backupPort!==void 0&&typeof n.backupPort!="string"){const t={
instancePath:s+"/backupPort",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.vlans!==void 0){let t=n.vlans;if(Array.isArray(
t)){const l=t.length;for(let a=0;a<l;a++){let u=t[a];if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.id===void 0){const y={
instancePath:s+"/vlans/"+a,keyword:"required",params:{missingProperty:"id"}};e===null?e=[y]:e.push(y),i++}for(const y in u)
if(!(y==="id"||y==="pvid"||y==="untagged")){const h={instancePath:s+"/vlans/"+a,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[h]:e.push(h),i++}if(u.id!==void 0){let y=u.id;const h=i;let c=!1;const d=i;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const m={instancePath:s+"/vlans/"+a+"/id",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const m={instancePath:s+"/vlans/"+a+"/id",keyword:"maximum"};e===null?e=[m]:
e.push(m),i++}if(y<1||isNaN(y)){const m={instancePath:s+"/vlans/"+a+"/id",keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}
var r=d===i;if(c=c||r,!c){const m=i;if(typeof y=="string"){if(!J.test(y)){const o={instancePath:s+"/vlans/"+a+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:s+"/vla\
ns/"+a+"/id",keyword:"type"};e===null?e=[o]:e.push(o),i++}var r=m===i;c=c||r}if(c)i=h,e!==null&&(h?e.length=h:e=null);else{
const m={instancePath:s+"/vlans/"+a+"/id",keyword:"anyOf",params:{}};e===null?e=[m]:e.push(m),i++}}if(u.pvid!==void 0&&typeof u.
pvid!="boolean"){const y={instancePath:s+"/vlans/"+a+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(u.untagged!==
void 0&&typeof u.untagged!="boolean"){const y={instancePath:s+"/vlans/"+a+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),i++}}else{const y={instancePath:s+"/vlans/"+a,keyword:"type"};e===null?e=[y]:e.push(y),i++}}}else{const l={instancePath:s+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),i++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(
t),i++}return Y.errors=e,i===0}const Hr={type:"object",additionalProperties:!1,required:["peer"],properties:{peer:{type:"\
string"}}};function ee(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){if(n.peer===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"pee\
r"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(r!=="peer"){const t={instancePath:s,keyword:"additionalProperties",
params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.peer!==void 0&&typeof n.peer!="string"){const r={instancePath:s+
"/peer",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return ee.errors=e,i===0}const ir={type:"object",additionalProperties:!1,properties:{mode:{enum:["balance-rr","ac\
tive-backup","balance-xor","broadcast","802.3ad","balance-tlb","balance-alb"]},miimon:{type:"string",pattern:"^[0-9]+(\\.\
[0-9]+)?(us|ms|s|min|m|h)$"},useCarrier:{type:"boolean"},updelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|\
m|h)$"},downdelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peerNotifyDelay:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpIpTargets:{
type:"array",maxItems:16,items:{type:"string"}},nsIp6Targets:{type:"array",maxItems:16,items:{type:"string"}},arpValidate:{
enum:["none","active","backup","all","filter","filter_active","filter_backup"]},arpAllTargets:{enum:["any","all"]},arpMissedMax:{
type:"integer",minimum:1,maximum:255},primary:{type:"string"},primaryReselect:{enum:["always","better","failure"]},failOverMac:{
enum:["none","active","follow"]},xmitHashPolicy:{enum:["layer2","layer3+4","layer2+3","encap2+3","encap3+4","vlan+srcmac"]},
resendIgmp:{type:"integer",minimum:0,maximum:255},numGratArp:{type:"integer",minimum:0,maximum:255},allPortsActive:{type:"\
boolean"},minLinks:{type:"integer",minimum:0,maximum:2147483647},lpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(u\
s|ms|s|min|m|h)$"},packetsPerPort:{type:"integer",minimum:0,maximum:65535},lacpRate:{enum:["slow","fast"]},lacpActive:{type:"\
boolean"},adSelect:{enum:["stable","bandwidth","count"]},adActorSysPrio:{type:"integer",minimum:1,maximum:65535},adUserPortKey:{
type:"integer",minimum:0,maximum:1023},adActorSystem:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9\
A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}};function ie(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!I.call(ir.properties,r)){const t={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.mode!==void 0){let r=n.mode;
if(!(r==="balance-rr"||r==="active-backup"||r==="balance-xor"||r==="broadcast"||r==="802.3ad"||r==="balance-tlb"||r==="b\
alance-alb")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.miimon!==void 0){let r=n.
miimon;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/miimon",keyword:"pattern",params:{pattern:"^[0-9]\
+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/miimon",keyword:"type"};
e===null?e=[t]:e.push(t),i++}}if(n.useCarrier!==void 0&&typeof n.useCarrier!="boolean"){const r={instancePath:s+"/useCar\
rier",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.updelay!==void 0){let r=n.updelay;if(typeof r=="string"){if(!A.test(
r)){const t={instancePath:s+"/updelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/updelay",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.downdelay!==
void 0){let r=n.downdelay;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/downdelay",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/downdelay",
keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.peerNotifyDelay!==void 0){let r=n.peerNotifyDelay;if(typeof r=="strin\
g"){if(!A.test(r)){const t={instancePath:s+"/peerNotifyDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/peerNotifyDelay",keyword:"type"};e===null?
e=[t]:e.push(t),i++}}if(n.arpInterval!==void 0){let r=n.arpInterval;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+
"/arpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{
const t={instancePath:s+"/arpInterval",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.arpIpTargets!==void 0){let r=n.
arpIpTargets;if(Array.isArray(r)){if(r.length>16){const l={instancePath:s+"/arpIpTargets",keyword:"maxItems"};e===null?e=
[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++)if(typeof r[l]!="string"){const a={instancePath:s+"/arpIpTargets/"+
l,keyword:"type"};e===null?e=[a]:e.push(a),i++}}else{const t={instancePath:s+"/arpIpTargets",keyword:"type"};e===null?e=
[t]:e.push(t),i++}}if(n.nsIp6Targets!==void 0){let r=n.nsIp6Targets;if(Array.isArray(r)){if(r.length>16){const l={instancePath:s+
"/nsIp6Targets",keyword:"maxItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++)if(typeof r[l]!="s\
tring"){const a={instancePath:s+"/nsIp6Targets/"+l,keyword:"type"};e===null?e=[a]:e.push(a),i++}}else{const t={instancePath:s+
"/nsIp6Targets",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.arpValidate!==void 0){let r=n.arpValidate;if(!(r==="n\
one"||r==="active"||r==="backup"||r==="all"||r==="filter"||r==="filter_active"||r==="filter_backup")){const t={instancePath:s+
"/arpValidate",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.arpAllTargets!==void 0){let r=n.arpAllTargets;if(!(r===
"any"||r==="all")){const t={instancePath:s+"/arpAllTargets",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.arpMissedMax!==
void 0){let r=n.arpMissedMax;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/arpMiss\
edMax",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+
"/arpMissedMax",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+"/arpMissedMax",
keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.primary!==void 0&&typeof n.primary!="string"){const r={instancePath:s+
"/primary",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.primaryReselect!==void 0){let r=n.primaryReselect;if(!(r===
"always"||r==="better"||r==="failure")){const t={instancePath:s+"/primaryReselect",keyword:"enum"};e===null?e=[t]:e.push(
t),i++}}if(n.failOverMac!==void 0){let r=n.failOverMac;if(!(r==="none"||r==="active"||r==="follow")){const t={instancePath:s+
"/failOverMac",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.xmitHashPolicy!==void 0){let r=n.xmitHashPolicy;if(!(r===
"layer2"||r==="layer3+4"||r==="layer2+3"||r==="encap2+3"||r==="encap3+4"||r==="vlan+srcmac")){const t={instancePath:s+"/\
xmitHashPolicy",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.resendIgmp!==void 0){let r=n.resendIgmp;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/resendIgmp",keyword:"type"};e===null?e=[t]:e.push(t),
i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/resendIgmp",keyword:"maximum"};e===
null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/resendIgmp",keyword:"minimum"};e===null?e=[t]:e.push(
t),i++}}}if(n.numGratArp!==void 0){let r=n.numGratArp;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={
instancePath:s+"/numGratArp",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||
isNaN(r)){const t={instancePath:s+"/numGratArp",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={
instancePath:s+"/numGratArp",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.allPortsActive!==void 0&&typeof n.allPortsActive!=
"boolean"){const r={instancePath:s+"/allPortsActive",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.minLinks!==void 0){
let r=n.minLinks;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/minLinks",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>2147483647||isNaN(r)){const t={instancePath:s+
"/minLinks",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/minLinks",keyword:"\
minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.lpInterval!==void 0){let r=n.lpInterval;if(typeof r=="string"){if(!A.test(
r)){const t={instancePath:s+"/lpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===
null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/lpInterval",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.
packetsPerPort!==void 0){let r=n.packetsPerPort;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+
"/packetsPerPort",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){
const t={instancePath:s+"/packetsPerPort",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+
"/packetsPerPort",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.lacpRate!==void 0){let r=n.lacpRate;if(!(r==="s\
low"||r==="fast")){const t={instancePath:s+"/lacpRate",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.lacpActive!==void 0&&
typeof n.lacpActive!="boolean"){const r={instancePath:s+"/lacpActive",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.
adSelect!==void 0){let r=n.adSelect;if(!(r==="stable"||r==="bandwidth"||r==="count")){const t={instancePath:s+"/adSelect",
keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.adActorSysPrio!==void 0){let r=n.adActorSysPrio;if(!(typeof r=="numbe\
r"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/adActorSysPrio",keyword:"type"};e===null?e=[t]:e.push(t),
i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const t={instancePath:s+"/adActorSysPrio",keyword:"maximum"};
e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+"/adActorSysPrio",keyword:"minimum"};e===null?e=[
t]:e.push(t),i++}}}if(n.adUserPortKey!==void 0){let r=n.adUserPortKey;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const t={instancePath:s+"/adUserPortKey",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(
r)){if(r>1023||isNaN(r)){const t={instancePath:s+"/adUserPortKey",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||
isNaN(r)){const t={instancePath:s+"/adUserPortKey",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.adActorSystem!==
void 0){let r=n.adActorSystem;if(typeof r=="string"){if(!L.test(r)){const t={instancePath:s+"/adActorSystem",keyword:"pa\
ttern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[t]:e.push(t),i++}}else{
const t={instancePath:s+"/adActorSystem",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.tlbDynamicLb!==void 0&&typeof n.
tlbDynamicLb!="boolean"){const r={instancePath:s+"/tlbDynamicLb",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={
instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ie.errors=e,i===0}const zr={type:"object",additionalProperties:!1,
properties:{queueId:{type:"integer",minimum:0,maximum:15},priority:{type:"integer",minimum:0,maximum:2147483647}}};function re(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){for(const r in n)if(!(r==="queueId"||r==="priority")){const t={instancePath:s,keyword:"additionalProperties",params:{
additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.queueId!==void 0){let r=n.queueId;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/queueId",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>15||isNaN(r)){const t={instancePath:s+"/queueId",keyword:"maximum"};e===null?e=[t]:e.push(t),
i++}if(r<0||isNaN(r)){const t={instancePath:s+"/queueId",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.priority!==
void 0){let r=n.priority;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/priority",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>2147483647||isNaN(r)){const t={instancePath:s+
"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/priority",keyword:"\
minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return re.
errors=e,i===0}const rr={type:"object",additionalProperties:!1,required:["id"],properties:{id:{type:"integer",minimum:0,
maximum:4094},protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{type:"bool\
ean"},looseBinding:{type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{type:"\
object",additionalProperties:!1,required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{
type:"integer",minimum:0,maximum:7}}}},ingressQosMap:{type:"array",maxItems:256,items:{type:"object",additionalProperties:!1,
required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:7},to:{type:"integer",minimum:0,maximum:4294967295}}}}}};
function te(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.id===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===
null?e=[r]:e.push(r),i++}for(const r in n)if(!I.call(rr.properties,r)){const t={instancePath:s,keyword:"additionalProper\
ties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.id!==void 0){let r=n.id;if(!(typeof r=="number"&&
!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/id",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>4094||isNaN(r)){const t={instancePath:s+"/id",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/id",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.protocol!==void 0){
let r=n.protocol;if(!(r==="802.1Q"||r==="802.1ad")){const t={instancePath:s+"/protocol",keyword:"enum"};e===null?e=[t]:e.
push(t),i++}}if(n.reorderHeader!==void 0&&typeof n.reorderHeader!="boolean"){const r={instancePath:s+"/reorderHeader",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.gvrp!==void 0&&typeof n.gvrp!="boolean"){const r={instancePath:s+"/gvrp",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.mvrp!==void 0&&typeof n.mvrp!="boolean"){const r={instancePath:s+"/mvrp",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.looseBinding!==void 0&&typeof n.looseBinding!="boolean"){const r={instancePath:s+
"/looseBinding",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.bridgeBinding!==void 0&&typeof n.bridgeBinding!="boole\
an"){const r={instancePath:s+"/bridgeBinding",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.egressQosMap!==void 0){let r=n.
egressQosMap;if(Array.isArray(r)){if(r.length>256){const l={instancePath:s+"/egressQosMap",keyword:"maxItems"};e===null?
e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.from===
void 0){const u={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=[u]:e.
push(u),i++}if(a.to===void 0){const u={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"to"}};
e===null?e=[u]:e.push(u),i++}for(const u in a)if(!(u==="from"||u==="to")){const y={instancePath:s+"/egressQosMap/"+l,keyword:"\
additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:e.push(y),i++}if(a.from!==void 0){let u=a.from;if(!(typeof u==
"number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/egressQosMap/"+l+"/from",keyword:"type"};e===null?e=
[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+
l+"/from",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+l+"\
/from",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.to!==void 0){let u=a.to;if(!(typeof u=="number"&&!(u%1)&&!isNaN(
u)&&isFinite(u))){const y={instancePath:s+"/egressQosMap/"+l+"/to",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u==
"number"&&isFinite(u)){if(u>7||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+l+"/to",keyword:"maximum"};e===null?e=
[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+l+"/to",keyword:"minimum"};e===null?e=[y]:e.
push(y),i++}}}}else{const u={instancePath:s+"/egressQosMap/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={
instancePath:s+"/egressQosMap",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.ingressQosMap!==void 0){let r=n.ingressQosMap;
if(Array.isArray(r)){if(r.length>256){const l={instancePath:s+"/ingressQosMap",keyword:"maxItems"};e===null?e=[l]:e.push(
l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.from===void 0){
const u={instancePath:s+"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=[u]:e.push(u),
i++}if(a.to===void 0){const u={instancePath:s+"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"to"}};e===
null?e=[u]:e.push(u),i++}for(const u in a)if(!(u==="from"||u==="to")){const y={instancePath:s+"/ingressQosMap/"+l,keyword:"\
additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:e.push(y),i++}if(a.from!==void 0){let u=a.from;if(!(typeof u==
"number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/ingressQosMap/"+l+"/from",keyword:"type"};e===null?
e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>7||isNaN(u)){const y={instancePath:s+"/ingressQosMap/"+l+"/\
from",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/ingressQosMap/"+l+"/fr\
om",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.to!==void 0){let u=a.to;if(!(typeof u=="number"&&!(u%1)&&!isNaN(
u)&&isFinite(u))){const y={instancePath:s+"/ingressQosMap/"+l+"/to",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/ingressQosMap/"+l+"/to",keyword:"maximum"};e===
null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/ingressQosMap/"+l+"/to",keyword:"minimum"};e===null?
e=[y]:e.push(y),i++}}}}else{const u={instancePath:s+"/ingressQosMap/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{
const t={instancePath:s+"/ingressQosMap",keyword:"type"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"\
type"};e===null?e=[r]:e.push(r),i++}return te.errors=e,i===0}const Wr={type:"object",additionalProperties:!1,required:["\
table"],properties:{table:{type:"integer",minimum:1,maximum:4294967295}}};function se(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.table===void 0){
const r={instancePath:s,keyword:"required",params:{missingProperty:"table"}};e===null?e=[r]:e.push(r),i++}for(const r in n)
if(r!=="table"){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(
t),i++}if(n.table!==void 0){let r=n.table;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+
"/table",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const t={
instancePath:s+"/table",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+"/tabl\
e",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return se.errors=e,i===0}const Jr={type:"object",additionalProperties:!1,properties:{mode:{enum:["private","vepa",
"bridge","passthru"]}}};function ne(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(r!=="mode"){const t={instancePath:s,keyword:"additi\
onalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.mode!==void 0){let r=n.mode;if(!(r==="p\
rivate"||r==="vepa"||r==="bridge"||r==="passthru")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(
t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ne.errors=e,i===0}const Zr={type:"\
object",additionalProperties:!1,properties:{mode:{enum:["private","vepa","bridge","passthru"]}}};function le(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)
if(r!=="mode"){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(
t),i++}if(n.mode!==void 0){let r=n.mode;if(!(r==="private"||r==="vepa"||r==="bridge"||r==="passthru")){const t={instancePath:s+
"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return le.errors=e,i===0}const Yr={type:"object",additionalProperties:!1,properties:{mode:{enum:["l2","l3","l3s"]},
flags:{enum:["bridge","private","vepa"]}}};function oe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="mode"||r==="flags")){const t={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.mode!==void 0){let r=n.mode;
if(!(r==="l2"||r==="l3"||r==="l3s")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.
flags!==void 0){let r=n.flags;if(!(r==="bridge"||r==="private"||r==="vepa")){const t={instancePath:s+"/flags",keyword:"e\
num"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return oe.
errors=e,i===0}const et={type:"object",additionalProperties:!1,properties:{owner:{type:"integer",minimum:0,maximum:4294967294},
group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}};function pe(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r===
"owner"||r==="group"||r==="multiQueue")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[t]:e.push(t),i++}if(n.owner!==void 0){let r=n.owner;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const t={instancePath:s+"/owner",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||
isNaN(r)){const t={instancePath:s+"/owner",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+
"/owner",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.group!==void 0){let r=n.group;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/group",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>4294967294||isNaN(r)){const t={instancePath:s+"/group",keyword:"maximum"};e===null?e=[t]:e.push(
t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.multiQueue!==
void 0&&typeof n.multiQueue!="boolean"){const r={instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return pe.errors=e,i===0}const it={type:"object",additionalProperties:!1,
properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{
type:"boolean"}}};function ue(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="owner"||r==="group"||r==="multiQueue")){const t={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.owner!==void 0){let r=n.
owner;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/owner",keyword:"type"};e===null?
e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||isNaN(r)){const t={instancePath:s+"/owner",keyword:"\
maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/owner",keyword:"minimum"};e===null?e=
[t]:e.push(t),i++}}}if(n.group!==void 0){let r=n.group;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={
instancePath:s+"/group",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||
isNaN(r)){const t={instancePath:s+"/group",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+
"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.multiQueue!==void 0&&typeof n.multiQueue!="boolean"){const r={
instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return ue.errors=e,i===0}const tr={type:"object",additionalProperties:!1,required:["id"],properties:{
id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},dstPort:{type:"integer",minimum:1,
maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255},learning:{type:"boo\
lean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"boole\
an"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}};function ae(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const r={instancePath:s,
keyword:"required",params:{missingProperty:"id"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(!I.call(tr.properties,
r)){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.
id!==void 0){let r=n.id;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/id",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>16777215||isNaN(r)){const t={instancePath:s+
"/id",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/id",keyword:"minimum"};
e===null?e=[t]:e.push(t),i++}}}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.dstPort!==void 0){let r=n.dstPort;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const t={instancePath:s+"/dstPort",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){
if(r>65535||isNaN(r)){const t={instancePath:s+"/dstPort",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){
const t={instancePath:s+"/dstPort",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.tos!==void 0){let r=n.
tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),i++}}}if(n.learning!==void 0&&typeof n.learning!="boolean"){const r={instancePath:s+"/learning",keyword:"type"};e===null?
e=[r]:e.push(r),i++}if(n.ageing!==void 0){let r=n.ageing;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"\
/ageing",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{
const t={instancePath:s+"/ageing",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.proxy!==void 0&&typeof n.proxy!="bo\
olean"){const r={instancePath:s+"/proxy",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.l2miss!==void 0&&typeof n.l2miss!=
"boolean"){const r={instancePath:s+"/l2miss",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.l3miss!==void 0&&typeof n.
l3miss!="boolean"){const r={instancePath:s+"/l3miss",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.udpChecksum!==void 0&&
typeof n.udpChecksum!="boolean"){const r={instancePath:s+"/udpChecksum",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ae.errors=e,i===0}const rt={type:"object",additionalProperties:!1,
required:["id","remote"],properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"\
integer",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function me(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.id===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===
null?e=[r]:e.push(r),i++}if(n.remote===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(!(r==="id"||r==="remote"||r==="dstPort"||r==="ttl"||r==="tos")){const t={
instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.id!==void 0){
let r=n.id;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/id",keyword:"type"};e===null?
e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>16777215||isNaN(r)){const t={instancePath:s+"/id",keyword:"\
maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/id",keyword:"minimum"};e===null?e=[t]:
e.push(t),i++}}}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"type"};e===null?
e=[r]:e.push(r),i++}if(n.dstPort!==void 0){let r=n.dstPort;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={
instancePath:s+"/dstPort",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(
r)){const t={instancePath:s+"/dstPort",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+
"/dstPort",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="n\
umber"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.tos!==void 0){let r=n.
tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return me.errors=e,i===0}const tt={type:"\
object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},key:{type:"\
integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function fe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(!(r==="local"||r==="remote"||r==="key"||r==="ttl"||r==="tos")){const t={
instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.local!==void 0&&
typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.remote!==void 0&&
typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.key!==void 0){
let r=n.key;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/key",keyword:"type"};e===
null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const t={instancePath:s+"/key",keyword:"\
maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+"/key",keyword:"minimum"};e===null?e=[t]:
e.push(t),i++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+
"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+
"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"minimum"};
e===null?e=[t]:e.push(t),i++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||
isNaN(r)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+
"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.
push(r),i++}return fe.errors=e,i===0}const st={type:"object",additionalProperties:!1,required:["remote"],properties:{local:{
type:"string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},
tos:{type:"integer",minimum:0,maximum:255}}};function ye(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(!(r==="local"||r==="remote"||r===
"key"||r==="ttl"||r==="tos")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===
null?e=[t]:e.push(t),i++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"type"};
e===null?e=[r]:e.push(r),i++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.key!==void 0){let r=n.key;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const t={instancePath:s+"/key",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>
4294967295||isNaN(r)){const t={instancePath:s+"/key",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={
instancePath:s+"/key",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="n\
umber"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.tos!==void 0){let r=n.
tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ye.errors=e,i===0}const nt={type:"\
object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},ttl:{type:"\
integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function de(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){
const r={instancePath:s,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[r]:e.push(r),i++}for(const r in n)
if(!(r==="local"||r==="remote"||r==="ttl"||r==="tos")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[t]:e.push(t),i++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"ty\
pe"};e===null?e=[r]:e.push(r),i++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>
255||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="n\
umber"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return de.errors=e,i===0}const lt={type:"object",additionalProperties:!1,required:[
"remote"],properties:{local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"\
integer",minimum:0,maximum:255}}};function ce(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"required",params:{
missingProperty:"remote"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(!(r==="local"||r==="remote"||r==="ttl"||r===
"tos")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}
if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"type"};e===null?e=[r]:e.push(r),
i++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"type"};e===null?e=[r]:e.
push(r),i++}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+
"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+
"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"minimum"};
e===null?e=[t]:e.push(t),i++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||
isNaN(r)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+
"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.
push(r),i++}return ce.errors=e,i===0}const ot={type:"object",additionalProperties:!1,required:["remote"],properties:{local:{
type:"string"},remote:{type:"string"},mode:{enum:["any","ipip6","ip6ip6"]},hopLimit:{type:"integer",minimum:1,maximum:255},
encapLimit:{type:"integer",minimum:0,maximum:255}}};function he(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(!(r==="local"||r==="remote"||r===
"mode"||r==="hopLimit"||r==="encapLimit")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[t]:e.push(t),i++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"ty\
pe"};e===null?e=[r]:e.push(r),i++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.mode!==void 0){let r=n.mode;if(!(r==="any"||r==="ipip6"||r==="ip6ip6")){const t={
instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.hopLimit!==void 0){let r=n.hopLimit;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/hopLimit",keyword:"type"};e===null?e=[t]:e.push(t),
i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/hopLimit",keyword:"maximum"};e===null?
e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+"/hopLimit",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}
if(n.encapLimit!==void 0){let r=n.encapLimit;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+
"/encapLimit",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={
instancePath:s+"/encapLimit",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"\
/encapLimit",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=
[r]:e.push(r),i++}return he.errors=e,i===0}const pt={type:"object",additionalProperties:!1,properties:{privateKey:{type:"\
object",additionalProperties:!1,properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{
type:"array",minItems:1,items:{type:"string"}},value:{type:"string",minLength:1}}},listenPort:{type:"integer",minimum:1,
maximum:65535},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,\
8}$"}]},routeAllowedIps:{type:"boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main",
"local","default"]}]},routeMetric:{type:"integer",minimum:0,maximum:4294967295},peers:{type:"array",items:{type:"object",
additionalProperties:!1,required:["publicKey"],properties:{publicKey:{type:"string"},presharedKey:{type:"object",additionalProperties:!1,
properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{
type:"string"}},value:{type:"string",minLength:1}}},endpoint:{type:"string"},allowedIps:{type:"array",items:{type:"strin\
g"}},persistentKeepalive:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}},j=new RegExp("^0[xX][0-9A-\
Fa-f]{1,8}$","u");function ge(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const l in n)if(!(l==="privateKey"||l==="listenPort"||l==="fwmark"||l==="rout\
eAllowedIps"||l==="routeTable"||l==="routeMetric"||l==="peers")){const a={instancePath:s,keyword:"additionalProperties",
params:{additionalProperty:l}};e===null?e=[a]:e.push(a),i++}if(n.privateKey!==void 0){let l=n.privateKey;if(l&&typeof l==
"object"&&!Array.isArray(l)){for(const a in l)if(!(a==="file"||a==="credential"||a==="command"||a==="value")){const u={instancePath:s+
"/privateKey",keyword:"additionalProperties",params:{additionalProperty:a}};e===null?e=[u]:e.push(u),i++}if(l.file!==void 0){
let a=l.file;if(typeof a=="string"){if(a.length<1){const u={instancePath:s+"/privateKey/file",keyword:"minLength"};e===null?
e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/privateKey/file",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(l.
credential!==void 0){let a=l.credential;if(typeof a=="string"){if(a.length<1){const u={instancePath:s+"/privateKey/crede\
ntial",keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/privateKey/credential",keyword:"\
type"};e===null?e=[u]:e.push(u),i++}}if(l.command!==void 0){let a=l.command;if(Array.isArray(a)){if(a.length<1){const y={
instancePath:s+"/privateKey/command",keyword:"minItems"};e===null?e=[y]:e.push(y),i++}const u=a.length;for(let y=0;y<u;y++)
if(typeof a[y]!="string"){const h={instancePath:s+"/privateKey/command/"+y,keyword:"type"};e===null?e=[h]:e.push(h),i++}}else{
const u={instancePath:s+"/privateKey/command",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(l.value!==void 0){let a=l.
value;if(typeof a=="string"){if(a.length<1){const u={instancePath:s+"/privateKey/value",keyword:"minLength"};e===null?e=
[u]:e.push(u),i++}}else{const u={instancePath:s+"/privateKey/value",keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{
const a={instancePath:s+"/privateKey",keyword:"type"};e===null?e=[a]:e.push(a),i++}}if(n.listenPort!==void 0){let l=n.listenPort;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const a={instancePath:s+"/listenPort",keyword:"type"};e===null?
e=[a]:e.push(a),i++}if(typeof l=="number"&&isFinite(l)){if(l>65535||isNaN(l)){const a={instancePath:s+"/listenPort",keyword:"\
maximum"};e===null?e=[a]:e.push(a),i++}if(l<1||isNaN(l)){const a={instancePath:s+"/listenPort",keyword:"minimum"};e===null?
e=[a]:e.push(a),i++}}}if(n.fwmark!==void 0){let l=n.fwmark;const a=i;let u=!1;const y=i;if(!(typeof l=="number"&&!(l%1)&&
!isNaN(l)&&isFinite(l))){const h={instancePath:s+"/fwmark",keyword:"type"};e===null?e=[h]:e.push(h),i++}if(typeof l=="nu\
mber"&&isFinite(l)){if(l>4294967295||isNaN(l)){const h={instancePath:s+"/fwmark",keyword:"maximum"};e===null?e=[h]:e.push(
h),i++}if(l<0||isNaN(l)){const h={instancePath:s+"/fwmark",keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var r=y===i;
if(u=u||r,!u){const h=i;if(typeof l=="string"){if(!j.test(l)){const d={instancePath:s+"/fwmark",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/fwmark",keyword:"type"};
e===null?e=[d]:e.push(d),i++}var r=h===i;u=u||r}if(u)i=a,e!==null&&(a?e.length=a:e=null);else{const h={instancePath:s+"/\
fwmark",keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}if(n.routeAllowedIps!==void 0&&typeof n.routeAllowedIps!=
"boolean"){const l={instancePath:s+"/routeAllowedIps",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(n.routeTable!==void 0){
let l=n.routeTable;const a=i;let u=!1;const y=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const h={instancePath:s+
"/routeTable",keyword:"type"};e===null?e=[h]:e.push(h),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){
const h={instancePath:s+"/routeTable",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(l<1||isNaN(l)){const h={instancePath:s+
"/routeTable",keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var t=y===i;if(u=u||t,!u){const h=i;if(!(l==="main"||l===
"local"||l==="default")){const d={instancePath:s+"/routeTable",keyword:"enum"};e===null?e=[d]:e.push(d),i++}var t=h===i;
u=u||t}if(u)i=a,e!==null&&(a?e.length=a:e=null);else{const h={instancePath:s+"/routeTable",keyword:"anyOf",params:{}};e===
null?e=[h]:e.push(h),i++}}if(n.routeMetric!==void 0){let l=n.routeMetric;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(
l))){const a={instancePath:s+"/routeMetric",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(typeof l=="number"&&isFinite(
l)){if(l>4294967295||isNaN(l)){const a={instancePath:s+"/routeMetric",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(l<
0||isNaN(l)){const a={instancePath:s+"/routeMetric",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}}if(n.peers!==void 0){
let l=n.peers;if(Array.isArray(l)){const a=l.length;for(let u=0;u<a;u++){let y=l[u];if(y&&typeof y=="object"&&!Array.isArray(
y)){if(y.publicKey===void 0){const h={instancePath:s+"/peers/"+u,keyword:"required",params:{missingProperty:"publicKey"}};
e===null?e=[h]:e.push(h),i++}for(const h in y)if(!(h==="publicKey"||h==="presharedKey"||h==="endpoint"||h==="allowedIps"||
h==="persistentKeepalive")){const c={instancePath:s+"/peers/"+u,keyword:"additionalProperties",params:{additionalProperty:h}};
e===null?e=[c]:e.push(c),i++}if(y.publicKey!==void 0&&typeof y.publicKey!="string"){const h={instancePath:s+"/peers/"+u+
"/publicKey",keyword:"type"};e===null?e=[h]:e.push(h),i++}if(y.presharedKey!==void 0){let h=y.presharedKey;if(h&&typeof h==
"object"&&!Array.isArray(h)){for(const c in h)if(!(c==="file"||c==="credential"||c==="command"||c==="value")){const d={instancePath:s+
"/peers/"+u+"/presharedKey",keyword:"additionalProperties",params:{additionalProperty:c}};e===null?e=[d]:e.push(d),i++}if(h.
file!==void 0){let c=h.file;if(typeof c=="string"){if(c.length<1){const d={instancePath:s+"/peers/"+u+"/presharedKey/fil\
e",keyword:"minLength"};e===null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/peers/"+u+"/presharedKey/file",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}}if(h.credential!==void 0){let c=h.credential;if(typeof c=="string"){if(c.length<1){
const d={instancePath:s+"/peers/"+u+"/presharedKey/credential",keyword:"minLength"};e===null?e=[d]:e.push(d),i++}}else{const d={
instancePath:s+"/peers/"+u+"/presharedKey/credential",keyword:"type"};e===null?e=[d]:e.push(d),i++}}if(h.command!==void 0){
let c=h.command;if(Array.isArray(c)){if(c.length<1){const m={instancePath:s+"/peers/"+u+"/presharedKey/command",keyword:"\
minItems"};e===null?e=[m]:e.push(m),i++}const d=c.length;for(let m=0;m<d;m++)if(typeof c[m]!="string"){const f={instancePath:s+
"/peers/"+u+"/presharedKey/command/"+m,keyword:"type"};e===null?e=[f]:e.push(f),i++}}else{const d={instancePath:s+"/peer\
s/"+u+"/presharedKey/command",keyword:"type"};e===null?e=[d]:e.push(d),i++}}if(h.value!==void 0){let c=h.value;if(typeof c==
"string"){if(c.length<1){const d={instancePath:s+"/peers/"+u+"/presharedKey/value",keyword:"minLength"};e===null?e=[d]:e.
push(d),i++}}else{const d={instancePath:s+"/peers/"+u+"/presharedKey/value",keyword:"type"};e===null?e=[d]:e.push(d),i++}}}else{
const c={instancePath:s+"/peers/"+u+"/presharedKey",keyword:"type"};e===null?e=[c]:e.push(c),i++}}if(y.endpoint!==void 0&&
typeof y.endpoint!="string"){const h={instancePath:s+"/peers/"+u+"/endpoint",keyword:"type"};e===null?e=[h]:e.push(h),i++}
if(y.allowedIps!==void 0){let h=y.allowedIps;if(Array.isArray(h)){const c=h.length;for(let d=0;d<c;d++)if(typeof h[d]!="\
string"){const m={instancePath:s+"/peers/"+u+"/allowedIps/"+d,keyword:"type"};e===null?e=[m]:e.push(m),i++}}else{const c={
instancePath:s+"/peers/"+u+"/allowedIps",keyword:"type"};e===null?e=[c]:e.push(c),i++}}if(y.persistentKeepalive!==void 0){
let h=y.persistentKeepalive;if(typeof h=="string"){if(!A.test(h)){const c={instancePath:s+"/peers/"+u+"/persistentKeepal\
ive",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[c]:e.push(c),i++}}else{const c={
instancePath:s+"/peers/"+u+"/persistentKeepalive",keyword:"type"};e===null?e=[c]:e.push(c),i++}}}else{const h={instancePath:s+
"/peers/"+u,keyword:"type"};e===null?e=[h]:e.push(h),i++}}}else{const a={instancePath:s+"/peers",keyword:"type"};e===null?
e=[a]:e.push(a),i++}}}else{const l={instancePath:s,keyword:"type"};e===null?e=[l]:e.push(l),i++}return ge.errors=e,i===0}
const ut={type:"array",items:{anyOf:[{type:"string"},{type:"object",additionalProperties:!1,required:["address"],properties:{
address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{
type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}};function ke(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(Array.isArray(n)){const t=n.length;for(let l=0;l<t;l++){let a=n[l];
const u=i;let y=!1;const h=i;if(typeof a!="string"){const c={instancePath:s+"/"+l,keyword:"type"};e===null?e=[c]:e.push(
c),i++}var r=h===i;if(y=y||r,!y){const c=i;if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.address===void 0){const m={
instancePath:s+"/"+l,keyword:"required",params:{missingProperty:"address"}};e===null?e=[m]:e.push(m),i++}for(const m in a)
if(!(m==="address"||m==="peer"||m==="label"||m==="scope"||m==="prefixRoute"||m==="dad"||m==="preferredLifetime")){const f={
instancePath:s+"/"+l,keyword:"additionalProperties",params:{additionalProperty:m}};e===null?e=[f]:e.push(f),i++}if(a.address!==
void 0&&typeof a.address!="string"){const m={instancePath:s+"/"+l+"/address",keyword:"type"};e===null?e=[m]:e.push(m),i++}
if(a.peer!==void 0&&typeof a.peer!="string"){const m={instancePath:s+"/"+l+"/peer",keyword:"type"};e===null?e=[m]:e.push(
m),i++}if(a.label!==void 0&&typeof a.label!="string"){const m={instancePath:s+"/"+l+"/label",keyword:"type"};e===null?e=
[m]:e.push(m),i++}if(a.scope!==void 0){let m=a.scope;if(!(m==="global"||m==="site"||m==="link"||m==="host")){const f={instancePath:s+
"/"+l+"/scope",keyword:"enum"};e===null?e=[f]:e.push(f),i++}}if(a.prefixRoute!==void 0&&typeof a.prefixRoute!="boolean"){
const m={instancePath:s+"/"+l+"/prefixRoute",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(a.dad!==void 0&&typeof a.dad!=
"boolean"){const m={instancePath:s+"/"+l+"/dad",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(a.preferredLifetime!==void 0){
let m=a.preferredLifetime;if(!(m==="forever"||m==="0s")){const f={instancePath:s+"/"+l+"/preferredLifetime",keyword:"enu\
m"};e===null?e=[f]:e.push(f),i++}}}else{const m={instancePath:s+"/"+l,keyword:"type"};e===null?e=[m]:e.push(m),i++}var r=c===
i;y=y||r}if(y)i=u,e!==null&&(u?e.length=u:e=null);else{const c={instancePath:s+"/"+l,keyword:"anyOf",params:{}};e===null?
e=[c]:e.push(c),i++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(t),i++}return ke.errors=e,i===0}
const sr={type:"array",items:{type:"object",additionalProperties:!1,required:["to"],properties:{to:{type:"string"},via:{
type:"string"},dev:{type:"string"},src:{type:"string"},metric:{type:"integer",minimum:0,maximum:4294967295},table:{anyOf:[
{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},type:{enum:["unicast","local","broadca\
st","anycast","multicast","blackhole","unreachable","prohibit","throw"]},scope:{enum:["global","site","link","host"]},onlink:{
type:"boolean"},family:{enum:["ipv4","ipv6"]},preference:{enum:["low","medium","high"]},nexthops:{type:"array",minItems:1,
items:{type:"object",additionalProperties:!1,properties:{via:{type:"string"},dev:{type:"string"},weight:{type:"integer",
minimum:1,maximum:256},onlink:{type:"boolean"}}}},nhid:{type:"integer",minimum:1,maximum:4294967295},mtu:{type:"integer",
minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,maximum:65495},hoplimit:{type:"integer",minimum:0,maximum:255},
window:{type:"integer",minimum:0,maximum:4294967295},rtt:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
rttvar:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},rtoMin:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?\
(us|ms|s|min|m|h)$"},ssthresh:{type:"integer",minimum:0,maximum:4294967295},cwnd:{type:"integer",minimum:0,maximum:4294967295},
initcwnd:{type:"integer",minimum:0,maximum:4294967295},initrwnd:{type:"integer",minimum:0,maximum:4294967295},reordering:{
type:"integer",minimum:0,maximum:4294967295},ecn:{type:"boolean"},quickack:{type:"boolean"},congctl:{type:"string"},fastopenNoCookie:{
type:"boolean"},lock:{type:"array",items:{enum:["mtu","advmss","hoplimit","window","rtt","rttvar","rtoMin","ssthresh","c\
wnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}};function we(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(Array.isArray(n)){const t=n.length;for(let l=0;l<t;l++){
let a=n[l];if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.to===void 0){const u={instancePath:s+"/"+l,keyword:"require\
d",params:{missingProperty:"to"}};e===null?e=[u]:e.push(u),i++}for(const u in a)if(!I.call(sr.items.properties,u)){const y={
instancePath:s+"/"+l,keyword:"additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:e.push(y),i++}if(a.to!==
void 0&&typeof a.to!="string"){const u={instancePath:s+"/"+l+"/to",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.via!==
void 0&&typeof a.via!="string"){const u={instancePath:s+"/"+l+"/via",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.dev!==
void 0&&typeof a.dev!="string"){const u={instancePath:s+"/"+l+"/dev",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.src!==
void 0&&typeof a.src!="string"){const u={instancePath:s+"/"+l+"/src",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.metric!==
void 0){let u=a.metric;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/metric",
keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+
"/"+l+"/metric",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/metric",
keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.table!==void 0){let u=a.table;const y=i;let h=!1;const c=i;if(!(typeof u==
"number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const d={instancePath:s+"/"+l+"/table",keyword:"type"};e===null?e=[d]:e.push(
d),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const d={instancePath:s+"/"+l+"/table",keyword:"ma\
ximum"};e===null?e=[d]:e.push(d),i++}if(u<1||isNaN(u)){const d={instancePath:s+"/"+l+"/table",keyword:"minimum"};e===null?
e=[d]:e.push(d),i++}}var r=c===i;if(h=h||r,!h){const d=i;if(!(u==="main"||u==="local"||u==="default")){const f={instancePath:s+
"/"+l+"/table",keyword:"enum"};e===null?e=[f]:e.push(f),i++}var r=d===i;h=h||r}if(h)i=y,e!==null&&(y?e.length=y:e=null);else{
const d={instancePath:s+"/"+l+"/table",keyword:"anyOf",params:{}};e===null?e=[d]:e.push(d),i++}}if(a.type!==void 0){let u=a.
type;if(!(u==="unicast"||u==="local"||u==="broadcast"||u==="anycast"||u==="multicast"||u==="blackhole"||u==="unreachable"||
u==="prohibit"||u==="throw")){const y={instancePath:s+"/"+l+"/type",keyword:"enum"};e===null?e=[y]:e.push(y),i++}}if(a.scope!==
void 0){let u=a.scope;if(!(u==="global"||u==="site"||u==="link"||u==="host")){const y={instancePath:s+"/"+l+"/scope",keyword:"\
enum"};e===null?e=[y]:e.push(y),i++}}if(a.onlink!==void 0&&typeof a.onlink!="boolean"){const u={instancePath:s+"/"+l+"/o\
nlink",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.family!==void 0){let u=a.family;if(!(u==="ipv4"||u==="ipv6")){const y={
instancePath:s+"/"+l+"/family",keyword:"enum"};e===null?e=[y]:e.push(y),i++}}if(a.preference!==void 0){let u=a.preference;
if(!(u==="low"||u==="medium"||u==="high")){const y={instancePath:s+"/"+l+"/preference",keyword:"enum"};e===null?e=[y]:e.
push(y),i++}}if(a.nexthops!==void 0){let u=a.nexthops;if(Array.isArray(u)){if(u.length<1){const h={instancePath:s+"/"+l+
"/nexthops",keyword:"minItems"};e===null?e=[h]:e.push(h),i++}const y=u.length;for(let h=0;h<y;h++){let c=u[h];if(c&&typeof c==
"object"&&!Array.isArray(c)){for(const d in c)if(!(d==="via"||d==="dev"||d==="weight"||d==="onlink")){const m={instancePath:s+
"/"+l+"/nexthops/"+h,keyword:"additionalProperties",params:{additionalProperty:d}};e===null?e=[m]:e.push(m),i++}if(c.via!==
void 0&&typeof c.via!="string"){const d={instancePath:s+"/"+l+"/nexthops/"+h+"/via",keyword:"type"};e===null?e=[d]:e.push(
d),i++}if(c.dev!==void 0&&typeof c.dev!="string"){const d={instancePath:s+"/"+l+"/nexthops/"+h+"/dev",keyword:"type"};e===
null?e=[d]:e.push(d),i++}if(c.weight!==void 0){let d=c.weight;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){
const m={instancePath:s+"/"+l+"/nexthops/"+h+"/weight",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof d=="number"&&
isFinite(d)){if(d>256||isNaN(d)){const m={instancePath:s+"/"+l+"/nexthops/"+h+"/weight",keyword:"maximum"};e===null?e=[m]:
e.push(m),i++}if(d<1||isNaN(d)){const m={instancePath:s+"/"+l+"/nexthops/"+h+"/weight",keyword:"minimum"};e===null?e=[m]:
e.push(m),i++}}}if(c.onlink!==void 0&&typeof c.onlink!="boolean"){const d={instancePath:s+"/"+l+"/nexthops/"+h+"/onlink",
keyword:"type"};e===null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/"+l+"/nexthops/"+h,keyword:"type"};e===null?
e=[d]:e.push(d),i++}}}else{const y={instancePath:s+"/"+l+"/nexthops",keyword:"type"};e===null?e=[y]:e.push(y),i++}}if(a.
nhid!==void 0){let u=a.nhid;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/nh\
id",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={
instancePath:s+"/"+l+"/nhid",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<1||isNaN(u)){const y={instancePath:s+"\
/"+l+"/nhid",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.mtu!==void 0){let u=a.mtu;if(!(typeof u=="number"&&!(u%
1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/mtu",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u==
"number"&&isFinite(u)){if(u>65520||isNaN(u)){const y={instancePath:s+"/"+l+"/mtu",keyword:"maximum"};e===null?e=[y]:e.push(
y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/mtu",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.advmss!==
void 0){let u=a.advmss;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/advmss",
keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>65495||isNaN(u)){const y={instancePath:s+
"/"+l+"/advmss",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/advmss",
keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.hoplimit!==void 0){let u=a.hoplimit;if(!(typeof u=="number"&&!(u%
1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/hoplimit",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u==
"number"&&isFinite(u)){if(u>255||isNaN(u)){const y={instancePath:s+"/"+l+"/hoplimit",keyword:"maximum"};e===null?e=[y]:e.
push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/hoplimit",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}
if(a.window!==void 0){let u=a.window;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"\
/"+l+"/window",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){
const y={instancePath:s+"/"+l+"/window",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+
"/"+l+"/window",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.rtt!==void 0){let u=a.rtt;if(typeof u=="string"){
if(!A.test(u)){const y={instancePath:s+"/"+l+"/rtt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"}};e===null?e=[y]:e.push(y),i++}}else{const y={instancePath:s+"/"+l+"/rtt",keyword:"type"};e===null?e=[y]:e.push(y),
i++}}if(a.rttvar!==void 0){let u=a.rttvar;if(typeof u=="string"){if(!A.test(u)){const y={instancePath:s+"/"+l+"/rttvar",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.push(y),i++}}else{const y={
instancePath:s+"/"+l+"/rttvar",keyword:"type"};e===null?e=[y]:e.push(y),i++}}if(a.rtoMin!==void 0){let u=a.rtoMin;if(typeof u==
"string"){if(!A.test(u)){const y={instancePath:s+"/"+l+"/rtoMin",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(u\
s|ms|s|min|m|h)$"}};e===null?e=[y]:e.push(y),i++}}else{const y={instancePath:s+"/"+l+"/rtoMin",keyword:"type"};e===null?
e=[y]:e.push(y),i++}}if(a.ssthresh!==void 0){let u=a.ssthresh;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){
const y={instancePath:s+"/"+l+"/ssthresh",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){
if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/ssthresh",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<
0||isNaN(u)){const y={instancePath:s+"/"+l+"/ssthresh",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.cwnd!==void 0){
let u=a.cwnd;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/cwnd",keyword:"ty\
pe"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+
"/"+l+"/cwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/cwnd",keyword:"\
minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.initcwnd!==void 0){let u=a.initcwnd;if(!(typeof u=="number"&&!(u%1)&&!isNaN(
u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/initcwnd",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="n\
umber"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/initcwnd",keyword:"maximum"};e===null?e=
[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/initcwnd",keyword:"minimum"};e===null?e=[y]:e.push(y),
i++}}}if(a.initrwnd!==void 0){let u=a.initrwnd;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+
"/"+l+"/initrwnd",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(
u)){const y={instancePath:s+"/"+l+"/initrwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={
instancePath:s+"/"+l+"/initrwnd",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.reordering!==void 0){let u=a.reordering;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/reordering",keyword:"type"};e===
null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/\
reordering",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/reordering",
keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.ecn!==void 0&&typeof a.ecn!="boolean"){const u={instancePath:s+"/"+
l+"/ecn",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.quickack!==void 0&&typeof a.quickack!="boolean"){const u={instancePath:s+
"/"+l+"/quickack",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.congctl!==void 0&&typeof a.congctl!="string"){const u={
instancePath:s+"/"+l+"/congctl",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.fastopenNoCookie!==void 0&&typeof a.fastopenNoCookie!=
"boolean"){const u={instancePath:s+"/"+l+"/fastopenNoCookie",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.lock!==void 0){
let u=a.lock;if(Array.isArray(u)){const y=u.length;for(let h=0;h<y;h++){let c=u[h];if(!(c==="mtu"||c==="advmss"||c==="ho\
plimit"||c==="window"||c==="rtt"||c==="rttvar"||c==="rtoMin"||c==="ssthresh"||c==="cwnd"||c==="initcwnd"||c==="initrwnd"||
c==="reordering"||c==="ecn"||c==="quickack"||c==="congctl"||c==="fastopenNoCookie")){const d={instancePath:s+"/"+l+"/loc\
k/"+h,keyword:"enum"};e===null?e=[d]:e.push(d),i++}}}else{const y={instancePath:s+"/"+l+"/lock",keyword:"type"};e===null?
e=[y]:e.push(y),i++}}}else{const u={instancePath:s+"/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s,
keyword:"type"};e===null?e=[t]:e.push(t),i++}return we.errors=e,i===0}const nr={type:"array",items:{type:"object",additionalProperties:!1,
required:["priority"],properties:{priority:{type:"integer",minimum:0,maximum:4294967295},family:{enum:["ipv4","ipv6"]},from:{
type:"string"},to:{type:"string"},iif:{type:"string"},oif:{type:"string"},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},
{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},fwmask:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"\
string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},tos:{type:"integer",minimum:0,maximum:252,multipleOf:4},ipProto:{anyOf:[{type:"\
integer",minimum:1,maximum:255},{enum:["icmp","igmp","ipip","tcp","udp","dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp",
"sctp","udplite"]}]},sport:{anyOf:[{type:"integer",minimum:1,maximum:65534},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1\
,10}$"}]},dport:{anyOf:[{type:"integer",minimum:1,maximum:65534},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},uidRange:{
anyOf:[{type:"integer",minimum:0,maximum:4294967294},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},l3mdev:{type:"\
boolean"},invert:{type:"boolean"},suppressPrefixLength:{type:"integer",minimum:0,maximum:128},table:{anyOf:[{type:"integ\
er",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},action:{enum:["lookup","goto","nop","blackhole","u\
nreachable","prohibit"]},goto:{type:"integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}},T=new RegExp("^[0\
-9]{1,10}-[0-9]{1,10}$","u");function be(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(Array.isArray(n)){const c=n.length;for(let d=0;d<c;d++){let m=n[d];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.
priority===void 0){const f={instancePath:s+"/"+d,keyword:"required",params:{missingProperty:"priority"}};e===null?e=[f]:
e.push(f),i++}for(const f in m)if(!I.call(nr.items.properties,f)){const o={instancePath:s+"/"+d,keyword:"additionalPrope\
rties",params:{additionalProperty:f}};e===null?e=[o]:e.push(o),i++}if(m.priority!==void 0){let f=m.priority;if(!(typeof f==
"number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:s+"/"+d+"/priority",keyword:"type"};e===null?e=[o]:e.push(
o),i++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const o={instancePath:s+"/"+d+"/priority",keyword:"\
maximum"};e===null?e=[o]:e.push(o),i++}if(f<0||isNaN(f)){const o={instancePath:s+"/"+d+"/priority",keyword:"minimum"};e===
null?e=[o]:e.push(o),i++}}}if(m.family!==void 0){let f=m.family;if(!(f==="ipv4"||f==="ipv6")){const o={instancePath:s+"/"+
d+"/family",keyword:"enum"};e===null?e=[o]:e.push(o),i++}}if(m.from!==void 0&&typeof m.from!="string"){const f={instancePath:s+
"/"+d+"/from",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(m.to!==void 0&&typeof m.to!="string"){const f={instancePath:s+
"/"+d+"/to",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(m.iif!==void 0&&typeof m.iif!="string"){const f={instancePath:s+
"/"+d+"/iif",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(m.oif!==void 0&&typeof m.oif!="string"){const f={instancePath:s+
"/"+d+"/oif",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(m.fwmark!==void 0){let f=m.fwmark;const o=i;let p=!1;const k=i;
if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:s+"/"+d+"/fwmark",keyword:"type"};e===null?
e=[g]:e.push(g),i++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const g={instancePath:s+"/"+d+"/fwmar\
k",keyword:"maximum"};e===null?e=[g]:e.push(g),i++}if(f<0||isNaN(f)){const g={instancePath:s+"/"+d+"/fwmark",keyword:"mi\
nimum"};e===null?e=[g]:e.push(g),i++}}var r=k===i;if(p=p||r,!p){const g=i;if(typeof f=="string"){if(!j.test(f)){const b={
instancePath:s+"/"+d+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(b),i++}}else{
const b={instancePath:s+"/"+d+"/fwmark",keyword:"type"};e===null?e=[b]:e.push(b),i++}var r=g===i;p=p||r}if(p)i=o,e!==null&&
(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),i++}}
if(m.fwmask!==void 0){let f=m.fwmask;const o=i;let p=!1;const k=i;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){
const g={instancePath:s+"/"+d+"/fwmask",keyword:"type"};e===null?e=[g]:e.push(g),i++}if(typeof f=="number"&&isFinite(f)){
if(f>4294967295||isNaN(f)){const g={instancePath:s+"/"+d+"/fwmask",keyword:"maximum"};e===null?e=[g]:e.push(g),i++}if(f<
0||isNaN(f)){const g={instancePath:s+"/"+d+"/fwmask",keyword:"minimum"};e===null?e=[g]:e.push(g),i++}}var t=k===i;if(p=p||
t,!p){const g=i;if(typeof f=="string"){if(!j.test(f)){const b={instancePath:s+"/"+d+"/fwmask",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(b),i++}}else{const b={instancePath:s+"/"+d+"/fwmask",keyword:"\
type"};e===null?e=[b]:e.push(b),i++}var t=g===i;p=p||t}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+
"/"+d+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),i++}}if(m.tos!==void 0){let f=m.tos;if(!(typeof f=="\
number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:s+"/"+d+"/tos",keyword:"type"};e===null?e=[o]:e.push(o),
i++}if(typeof f=="number"&&isFinite(f)){if(f>252||isNaN(f)){const p={instancePath:s+"/"+d+"/tos",keyword:"maximum"};e===
null?e=[p]:e.push(p),i++}if(f<0||isNaN(f)){const p={instancePath:s+"/"+d+"/tos",keyword:"minimum"};e===null?e=[p]:e.push(
p),i++}let o;if(o=f/4,o!==parseInt(o)){const p={instancePath:s+"/"+d+"/tos",keyword:"multipleOf"};e===null?e=[p]:e.push(
p),i++}}}if(m.ipProto!==void 0){let f=m.ipProto;const o=i;let p=!1;const k=i;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&
isFinite(f))){const g={instancePath:s+"/"+d+"/ipProto",keyword:"type"};e===null?e=[g]:e.push(g),i++}if(typeof f=="number"&&
isFinite(f)){if(f>255||isNaN(f)){const g={instancePath:s+"/"+d+"/ipProto",keyword:"maximum"};e===null?e=[g]:e.push(g),i++}
if(f<1||isNaN(f)){const g={instancePath:s+"/"+d+"/ipProto",keyword:"minimum"};e===null?e=[g]:e.push(g),i++}}var l=k===i;
if(p=p||l,!p){const g=i;if(!(f==="icmp"||f==="igmp"||f==="ipip"||f==="tcp"||f==="udp"||f==="dccp"||f==="gre"||f==="esp"||
f==="ah"||f==="ipv6-icmp"||f==="ospf"||f==="vrrp"||f==="sctp"||f==="udplite")){const b={instancePath:s+"/"+d+"/ipProto",
keyword:"enum"};e===null?e=[b]:e.push(b),i++}var l=g===i;p=p||l}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+
"/"+d+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),i++}}if(m.sport!==void 0){let f=m.sport;const o=i;let p=!1;
const k=i;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:s+"/"+d+"/sport",keyword:"type"};
e===null?e=[g]:e.push(g),i++}if(typeof f=="number"&&isFinite(f)){if(f>65534||isNaN(f)){const g={instancePath:s+"/"+d+"/s\
port",keyword:"maximum"};e===null?e=[g]:e.push(g),i++}if(f<1||isNaN(f)){const g={instancePath:s+"/"+d+"/sport",keyword:"\
minimum"};e===null?e=[g]:e.push(g),i++}}var a=k===i;if(p=p||a,!p){const g=i;if(typeof f=="string"){if(!T.test(f)){const b={
instancePath:s+"/"+d+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),i++}}else{
const b={instancePath:s+"/"+d+"/sport",keyword:"type"};e===null?e=[b]:e.push(b),i++}var a=g===i;p=p||a}if(p)i=o,e!==null&&
(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/sport",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),i++}}
if(m.dport!==void 0){let f=m.dport;const o=i;let p=!1;const k=i;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){
const g={instancePath:s+"/"+d+"/dport",keyword:"type"};e===null?e=[g]:e.push(g),i++}if(typeof f=="number"&&isFinite(f)){
if(f>65534||isNaN(f)){const g={instancePath:s+"/"+d+"/dport",keyword:"maximum"};e===null?e=[g]:e.push(g),i++}if(f<1||isNaN(
f)){const g={instancePath:s+"/"+d+"/dport",keyword:"minimum"};e===null?e=[g]:e.push(g),i++}}var u=k===i;if(p=p||u,!p){const g=i;
if(typeof f=="string"){if(!T.test(f)){const b={instancePath:s+"/"+d+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1\
,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),i++}}else{const b={instancePath:s+"/"+d+"/dport",keyword:"type"};e===null?
e=[b]:e.push(b),i++}var u=g===i;p=p||u}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/dpo\
rt",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),i++}}if(m.uidRange!==void 0){let f=m.uidRange;const o=i;let p=!1;
const k=i;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:s+"/"+d+"/uidRange",keyword:"t\
ype"};e===null?e=[g]:e.push(g),i++}if(typeof f=="number"&&isFinite(f)){if(f>4294967294||isNaN(f)){const g={instancePath:s+
"/"+d+"/uidRange",keyword:"maximum"};e===null?e=[g]:e.push(g),i++}if(f<0||isNaN(f)){const g={instancePath:s+"/"+d+"/uidR\
ange",keyword:"minimum"};e===null?e=[g]:e.push(g),i++}}var y=k===i;if(p=p||y,!p){const g=i;if(typeof f=="string"){if(!T.
test(f)){const b={instancePath:s+"/"+d+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?
e=[b]:e.push(b),i++}}else{const b={instancePath:s+"/"+d+"/uidRange",keyword:"type"};e===null?e=[b]:e.push(b),i++}var y=g===
i;p=p||y}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/uidRange",keyword:"anyOf",params:{}};
e===null?e=[g]:e.push(g),i++}}if(m.l3mdev!==void 0&&typeof m.l3mdev!="boolean"){const f={instancePath:s+"/"+d+"/l3mdev",
keyword:"type"};e===null?e=[f]:e.push(f),i++}if(m.invert!==void 0&&typeof m.invert!="boolean"){const f={instancePath:s+"\
/"+d+"/invert",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(m.suppressPrefixLength!==void 0){let f=m.suppressPrefixLength;
if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:s+"/"+d+"/suppressPrefixLength",keyword:"\
type"};e===null?e=[o]:e.push(o),i++}if(typeof f=="number"&&isFinite(f)){if(f>128||isNaN(f)){const o={instancePath:s+"/"+
d+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[o]:e.push(o),i++}if(f<0||isNaN(f)){const o={instancePath:s+"/"+
d+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[o]:e.push(o),i++}}}if(m.table!==void 0){let f=m.table;const o=i;
let p=!1;const k=i;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:s+"/"+d+"/table",keyword:"\
type"};e===null?e=[g]:e.push(g),i++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const g={instancePath:s+
"/"+d+"/table",keyword:"maximum"};e===null?e=[g]:e.push(g),i++}if(f<1||isNaN(f)){const g={instancePath:s+"/"+d+"/table",
keyword:"minimum"};e===null?e=[g]:e.push(g),i++}}var h=k===i;if(p=p||h,!p){const g=i;if(!(f==="main"||f==="local"||f==="\
default")){const b={instancePath:s+"/"+d+"/table",keyword:"enum"};e===null?e=[b]:e.push(b),i++}var h=g===i;p=p||h}if(p)i=
o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/table",keyword:"anyOf",params:{}};e===null?e=[g]:
e.push(g),i++}}if(m.action!==void 0){let f=m.action;if(!(f==="lookup"||f==="goto"||f==="nop"||f==="blackhole"||f==="unre\
achable"||f==="prohibit")){const o={instancePath:s+"/"+d+"/action",keyword:"enum"};e===null?e=[o]:e.push(o),i++}}if(m.goto!==
void 0){let f=m.goto;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:s+"/"+d+"/goto",keyword:"\
type"};e===null?e=[o]:e.push(o),i++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const o={instancePath:s+
"/"+d+"/goto",keyword:"maximum"};e===null?e=[o]:e.push(o),i++}if(f<0||isNaN(f)){const o={instancePath:s+"/"+d+"/goto",keyword:"\
minimum"};e===null?e=[o]:e.push(o),i++}}}if(m.absent!==void 0&&typeof m.absent!="boolean"){const f={instancePath:s+"/"+d+
"/absent",keyword:"type"};e===null?e=[f]:e.push(f),i++}}else{const f={instancePath:s+"/"+d,keyword:"type"};e===null?e=[f]:
e.push(f),i++}}}else{const c={instancePath:s,keyword:"type"};e===null?e=[c]:e.push(c),i++}return be.errors=e,i===0}const at={
type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},
via:{type:"string"},dev:{type:"string"},onlink:{type:"boolean"},blackhole:{type:"boolean"},family:{enum:["ipv4","ipv6"]},
group:{type:"array",minItems:1,maxItems:1024,items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{
type:"integer",minimum:1,maximum:4294967295},weight:{type:"integer",minimum:1,maximum:256}}}}}}};function Ne(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(Array.isArray(n)){const r=n.length;for(let t=0;t<r;t++){
let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.id===void 0){const a={instancePath:s+"/"+t,keyword:"require\
d",params:{missingProperty:"id"}};e===null?e=[a]:e.push(a),i++}for(const a in l)if(!(a==="id"||a==="via"||a==="dev"||a===
"onlink"||a==="blackhole"||a==="family"||a==="group")){const u={instancePath:s+"/"+t,keyword:"additionalProperties",params:{
additionalProperty:a}};e===null?e=[u]:e.push(u),i++}if(l.id!==void 0){let a=l.id;if(!(typeof a=="number"&&!(a%1)&&!isNaN(
a)&&isFinite(a))){const u={instancePath:s+"/"+t+"/id",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof a=="number"&&
isFinite(a)){if(a>4294967295||isNaN(a)){const u={instancePath:s+"/"+t+"/id",keyword:"maximum"};e===null?e=[u]:e.push(u),
i++}if(a<1||isNaN(a)){const u={instancePath:s+"/"+t+"/id",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(l.via!==void 0&&
typeof l.via!="string"){const a={instancePath:s+"/"+t+"/via",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.dev!==void 0&&
typeof l.dev!="string"){const a={instancePath:s+"/"+t+"/dev",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.onlink!==
void 0&&typeof l.onlink!="boolean"){const a={instancePath:s+"/"+t+"/onlink",keyword:"type"};e===null?e=[a]:e.push(a),i++}
if(l.blackhole!==void 0&&typeof l.blackhole!="boolean"){const a={instancePath:s+"/"+t+"/blackhole",keyword:"type"};e===null?
e=[a]:e.push(a),i++}if(l.family!==void 0){let a=l.family;if(!(a==="ipv4"||a==="ipv6")){const u={instancePath:s+"/"+t+"/f\
amily",keyword:"enum"};e===null?e=[u]:e.push(u),i++}}if(l.group!==void 0){let a=l.group;if(Array.isArray(a)){if(a.length>
1024){const y={instancePath:s+"/"+t+"/group",keyword:"maxItems"};e===null?e=[y]:e.push(y),i++}if(a.length<1){const y={instancePath:s+
"/"+t+"/group",keyword:"minItems"};e===null?e=[y]:e.push(y),i++}const u=a.length;for(let y=0;y<u;y++){let h=a[y];if(h&&typeof h==
"object"&&!Array.isArray(h)){if(h.id===void 0){const c={instancePath:s+"/"+t+"/group/"+y,keyword:"required",params:{missingProperty:"\
id"}};e===null?e=[c]:e.push(c),i++}for(const c in h)if(!(c==="id"||c==="weight")){const d={instancePath:s+"/"+t+"/group/"+
y,keyword:"additionalProperties",params:{additionalProperty:c}};e===null?e=[d]:e.push(d),i++}if(h.id!==void 0){let c=h.id;
if(!(typeof c=="number"&&!(c%1)&&!isNaN(c)&&isFinite(c))){const d={instancePath:s+"/"+t+"/group/"+y+"/id",keyword:"type"};
e===null?e=[d]:e.push(d),i++}if(typeof c=="number"&&isFinite(c)){if(c>4294967295||isNaN(c)){const d={instancePath:s+"/"+
t+"/group/"+y+"/id",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(c<1||isNaN(c)){const d={instancePath:s+"/"+t+"/gr\
oup/"+y+"/id",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}if(h.weight!==void 0){let c=h.weight;if(!(typeof c=="num\
ber"&&!(c%1)&&!isNaN(c)&&isFinite(c))){const d={instancePath:s+"/"+t+"/group/"+y+"/weight",keyword:"type"};e===null?e=[d]:
e.push(d),i++}if(typeof c=="number"&&isFinite(c)){if(c>256||isNaN(c)){const d={instancePath:s+"/"+t+"/group/"+y+"/weight",
keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(c<1||isNaN(c)){const d={instancePath:s+"/"+t+"/group/"+y+"/weight",keyword:"\
minimum"};e===null?e=[d]:e.push(d),i++}}}}else{const c={instancePath:s+"/"+t+"/group/"+y,keyword:"type"};e===null?e=[c]:
e.push(c),i++}}}else{const u={instancePath:s+"/"+t+"/group",keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const a={
instancePath:s+"/"+t,keyword:"type"};e===null?e=[a]:e.push(a),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?
e=[r]:e.push(r),i++}return Ne.errors=e,i===0}const mt={type:"array",items:{type:"object",additionalProperties:!1,required:[
"address","mac"],properties:{address:{type:"string"},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-\
[0-9A-Fa-f]{2}){5})$"},dev:{type:"string"},router:{type:"boolean"}}}};function ve(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(Array.isArray(n)){const r=n.length;for(let t=0;t<r;t++){let l=n[t];if(l&&typeof l=="\
object"&&!Array.isArray(l)){if(l.address===void 0){const a={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"\
address"}};e===null?e=[a]:e.push(a),i++}if(l.mac===void 0){const a={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"\
mac"}};e===null?e=[a]:e.push(a),i++}for(const a in l)if(!(a==="address"||a==="mac"||a==="dev"||a==="router")){const u={instancePath:s+
"/"+t,keyword:"additionalProperties",params:{additionalProperty:a}};e===null?e=[u]:e.push(u),i++}if(l.address!==void 0&&
typeof l.address!="string"){const a={instancePath:s+"/"+t+"/address",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.mac!==
void 0){let a=l.mac;if(typeof a=="string"){if(!L.test(a)){const u={instancePath:s+"/"+t+"/mac",keyword:"pattern",params:{
pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+
"/"+t+"/mac",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(l.dev!==void 0&&typeof l.dev!="string"){const a={instancePath:s+
"/"+t+"/dev",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.router!==void 0&&typeof l.router!="boolean"){const a={instancePath:s+
"/"+t+"/router",keyword:"type"};e===null?e=[a]:e.push(a),i++}}else{const a={instancePath:s+"/"+t,keyword:"type"};e===null?
e=[a]:e.push(a),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ve.errors=e,i===0}
const ft={type:"array",items:{type:"object",additionalProperties:!1,required:["mac"],properties:{mac:{type:"string",pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{type:"integer",minimum:1,maximum:4094},sticky:{type:"\
boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},port:{type:"integer",minimum:1,maximum:65535}}}};
function xe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(Array.isArray(n)){
const r=n.length;for(let t=0;t<r;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.mac===void 0){const a={
instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"mac"}};e===null?e=[a]:e.push(a),i++}for(const a in l)if(!(a===
"mac"||a==="vlan"||a==="sticky"||a==="dst"||a==="vni"||a==="port")){const u={instancePath:s+"/"+t,keyword:"additionalPro\
perties",params:{additionalProperty:a}};e===null?e=[u]:e.push(u),i++}if(l.mac!==void 0){let a=l.mac;if(typeof a=="string"){
if(!L.test(a)){const u={instancePath:s+"/"+t+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2})\
{5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/"+t+"/mac",keyword:"type"};e===
null?e=[u]:e.push(u),i++}}if(l.vlan!==void 0){let a=l.vlan;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const u={
instancePath:s+"/"+t+"/vlan",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof a=="number"&&isFinite(a)){if(a>4094||
isNaN(a)){const u={instancePath:s+"/"+t+"/vlan",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(a<1||isNaN(a)){const u={
instancePath:s+"/"+t+"/vlan",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(l.sticky!==void 0&&typeof l.sticky!="b\
oolean"){const a={instancePath:s+"/"+t+"/sticky",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.dst!==void 0&&typeof l.
dst!="string"){const a={instancePath:s+"/"+t+"/dst",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.vni!==void 0){let a=l.
vni;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const u={instancePath:s+"/"+t+"/vni",keyword:"type"};e===null?
e=[u]:e.push(u),i++}if(typeof a=="number"&&isFinite(a)){if(a>16777215||isNaN(a)){const u={instancePath:s+"/"+t+"/vni",keyword:"\
maximum"};e===null?e=[u]:e.push(u),i++}if(a<1||isNaN(a)){const u={instancePath:s+"/"+t+"/vni",keyword:"minimum"};e===null?
e=[u]:e.push(u),i++}}}if(l.port!==void 0){let a=l.port;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const u={
instancePath:s+"/"+t+"/port",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof a=="number"&&isFinite(a)){if(a>65535||
isNaN(a)){const u={instancePath:s+"/"+t+"/port",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(a<1||isNaN(a)){const u={
instancePath:s+"/"+t+"/port",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}}else{const a={instancePath:s+"/"+t,keyword:"\
type"};e===null?e=[a]:e.push(a),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return xe.
errors=e,i===0}const qi={type:"object",additionalProperties:!1,properties:{qdiscs:{type:"array",items:{type:"object",additionalProperties:!1,
required:["kind"],properties:{kind:{enum:["fq_codel","fq","cake","sfq","tbf","htb","prio","netem","pfifo","bfifo","pfifo\
_head_drop","pfifo_fast","mq","ingress","clsact"]},parent:{anyOf:[{enum:["root","ingress","clsact"]},{type:"string",pattern:"\
^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}]},handle:{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:0?$"},limit:{type:"integer",minimum:1,
maximum:2147483647},target:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},interval:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ecn:{type:"boolean"},flows:{type:"integer",minimum:1,maximum:65536},quantum:{type:"\
integer",minimum:1,maximum:1048576},ceThreshold:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ceThresholdSelector:{
type:"integer",minimum:1,maximum:255},ceThresholdMask:{type:"integer",minimum:1,maximum:255},dropBatch:{type:"integer",minimum:1,
maximum:2147483647},memoryLimit:{type:"integer",minimum:1,maximum:2147483648},flowLimit:{type:"integer",minimum:1,maximum:2147483647},
initialQuantum:{type:"integer",minimum:1,maximum:2147483647},pacing:{type:"boolean"},maxRate:{type:"string",pattern:"^[0\
-9]+(\\.[0-9]+)?[kmgt]?bit$"},buckets:{type:"integer",minimum:2,maximum:262144},orphanMask:{type:"integer",minimum:0,maximum:4294967295},
lowRateThreshold:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},horizon:{type:"string",pattern:"^[0-9]+(\\.[0-9\
]+)?(us|ms|s|min|m|h)$"},horizonDrop:{type:"boolean"},bandwidth:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},
autorateIngress:{type:"boolean"},diffserv:{enum:["diffserv3","diffserv4","diffserv8","besteffort","precedence"]},flowMode:{
enum:["flowblind","srchost","dsthost","hosts","flows","dual-srchost","dual-dsthost","triple-isolate"]},atm:{enum:["noatm",
"atm","ptm"]},overhead:{type:"integer",minimum:-64,maximum:256},mpu:{type:"integer",minimum:0,maximum:256},rtt:{type:"st\
ring",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},nat:{type:"boolean"},wash:{type:"boolean"},ingress:{type:"boolean"},
ackFilter:{enum:["off","on","aggressive"]},splitGso:{type:"boolean"},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},
{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},perturb:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
divisor:{type:"integer",minimum:1,maximum:65536},default:{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},r2q:{
type:"integer",minimum:1,maximum:2147483647},rate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},burst:{type:"\
integer",minimum:1,maximum:2147483647},latency:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peakRate:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},minBurst:{type:"integer",minimum:1,maximum:2147483647},bands:{type:"\
integer",minimum:2,maximum:16},priomap:{type:"array",maxItems:16,items:{type:"integer",minimum:0,maximum:15}},delay:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},jitter:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m\
|h)$"},loss:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?%$"},duplicate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?%$"},reorder:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?%$"},corrupt:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?%$"}}}},classes:{type:"\
array",items:{type:"object",additionalProperties:!1,required:["classid","rate"],properties:{classid:{type:"string",pattern:"\
^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},parent:{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-f]{1,4})?$"},rate:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},ceil:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},burst:{type:"\
integer",minimum:1,maximum:2147483647},cburst:{type:"integer",minimum:1,maximum:2147483647},prio:{type:"integer",minimum:0,
maximum:7},quantum:{type:"integer",minimum:1,maximum:2147483647}}}},filters:{type:"array",items:{type:"object",additionalProperties:!1,
required:["parent","priority","kind"],properties:{parent:{anyOf:[{enum:["ingress","egress"]},{type:"string",pattern:"^[0\
-9A-Fa-f]{1,4}:0?$"}]},priority:{type:"integer",minimum:1,maximum:65535},kind:{enum:["matchall","u32","fw"]},protocol:{enum:[
"all","ip","ipv6","arp","802.1Q","802.1ad"]},match:{type:"object",additionalProperties:!1,properties:{src:{type:"string"},
dst:{type:"string"},ipProto:{anyOf:[{type:"integer",minimum:1,maximum:255},{enum:["icmp","tcp","udp","gre","esp","ipv6-i\
cmp","sctp"]}]},sport:{type:"integer",minimum:1,maximum:65535},dport:{type:"integer",minimum:1,maximum:65535},dscp:{type:"\
integer",minimum:0,maximum:63},words:{type:"array",maxItems:64,items:{type:"object",additionalProperties:!1,required:["a\
t","value"],properties:{at:{type:"integer",minimum:-1024,maximum:65532,multipleOf:4},value:{anyOf:[{type:"integer",minimum:0,
maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},mask:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},
{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]}}}}}},mark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"\
string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},classid:{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},police:{
type:"object",additionalProperties:!1,required:["rate","burst"],properties:{rate:{type:"string",pattern:"^[0-9]+(\\.[0-9]\
+)?[kmgt]?bit$"},burst:{type:"integer",minimum:1,maximum:2147483647},exceed:{enum:["drop","pass","continue"]}}},mirred:{
type:"object",additionalProperties:!1,required:["dev"],properties:{dev:{type:"string"},action:{enum:["redirect","mirror"]},
direction:{enum:["egress","ingress"]}}}}}}}},M=new RegExp("^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$","u"),Fe=new RegExp("^[0-\
9A-Fa-f]{1,4}:0?$","u"),D=new RegExp("^[0-9]+(\\.[0-9]+)?[kmgt]?bit$","u"),_=new RegExp("^[0-9]+(\\.[0-9]+)?%$","u"),$i=new RegExp(
"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-f]{1,4})?$","u");function Ae(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const c in n)if(!(c==="qdiscs"||c==="classes"||c==="filt\
ers")){const d={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:c}};e===null?e=[d]:e.push(d),i++}
if(n.qdiscs!==void 0){let c=n.qdiscs;if(Array.isArray(c)){const d=c.length;for(let m=0;m<d;m++){let f=c[m];if(f&&typeof f==
"object"&&!Array.isArray(f)){if(f.kind===void 0){const o={instancePath:s+"/qdiscs/"+m,keyword:"required",params:{missingProperty:"\
kind"}};e===null?e=[o]:e.push(o),i++}for(const o in f)if(!I.call(qi.properties.qdiscs.items.properties,o)){const p={instancePath:s+
"/qdiscs/"+m,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.push(p),i++}if(f.kind!==void 0){
let o=f.kind;if(!(o==="fq_codel"||o==="fq"||o==="cake"||o==="sfq"||o==="tbf"||o==="htb"||o==="prio"||o==="netem"||o==="p\
fifo"||o==="bfifo"||o==="pfifo_head_drop"||o==="pfifo_fast"||o==="mq"||o==="ingress"||o==="clsact")){const p={instancePath:s+
"/qdiscs/"+m+"/kind",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(f.parent!==void 0){let o=f.parent;const p=i;let k=!1;
const g=i;if(!(o==="root"||o==="ingress"||o==="clsact")){const N={instancePath:s+"/qdiscs/"+m+"/parent",keyword:"enum"};
e===null?e=[N]:e.push(N),i++}var r=g===i;if(k=k||r,!k){const N=i;if(typeof o=="string"){if(!M.test(o)){const F={instancePath:s+
"/qdiscs/"+m+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[F]:e.push(F),
i++}}else{const F={instancePath:s+"/qdiscs/"+m+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),i++}var r=N===i;k=k||r}
if(k)i=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/qdiscs/"+m+"/parent",keyword:"anyOf",params:{}};
e===null?e=[N]:e.push(N),i++}}if(f.handle!==void 0){let o=f.handle;if(typeof o=="string"){if(!Fe.test(o)){const p={instancePath:s+
"/qdiscs/"+m+"/handle",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+m+"/handle",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.limit!==void 0){let o=f.limit;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/limit",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/limi\
t",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/limit",keyword:"\
minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.target!==void 0){let o=f.target;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:s+"/qdiscs/"+m+"/target",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/target",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.
interval!==void 0){let o=f.interval;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/interva\
l",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+m+"/interval",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.ecn!==void 0&&typeof f.ecn!="\
boolean"){const o={instancePath:s+"/qdiscs/"+m+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.flows!==void 0){
let o=f.flows;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/flows",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:s+"/\
qdiscs/"+m+"/flows",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+
m+"/flows",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.quantum!==void 0){let o=f.quantum;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),i++}if(typeof o=="number"&&isFinite(o)){if(o>1048576||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/quantum",keyword:"minimu\
m"};e===null?e=[p]:e.push(p),i++}}}if(f.ceThreshold!==void 0){let o=f.ceThreshold;if(typeof o=="string"){if(!A.test(o)){
const p={instancePath:s+"/qdiscs/"+m+"/ceThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/ceThreshold",keyword:"type"};e===null?e=
[p]:e.push(p),i++}}if(f.ceThresholdSelector!==void 0){let o=f.ceThresholdSelector;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/ceThresholdSelector",keyword:"type"};e===null?e=[p]:e.push(p),i++}
if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/ceThresholdSelector",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/ceThresholdSelector",keyword:"\
minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.ceThresholdMask!==void 0){let o=f.ceThresholdMask;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/ceThresholdMask",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/ceThreshold\
Mask",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/ceThresho\
ldMask",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.dropBatch!==void 0){let o=f.dropBatch;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/dropBatch",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/drop\
Batch",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/dropBatc\
h",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.memoryLimit!==void 0){let o=f.memoryLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/memoryLimit",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483648||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/memo\
ryLimit",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/memory\
Limit",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.flowLimit!==void 0){let o=f.flowLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/flowLimit",keyword:"type"};e===null?e=[p]:e.
push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/flowLi\
mit",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/flowLimit",
keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.initialQuantum!==void 0){let o=f.initialQuantum;if(!(typeof o=="n\
umber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/initialQuantum",keyword:"type"};e===null?
e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+
"/initialQuantum",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+
"/initialQuantum",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.pacing!==void 0&&typeof f.pacing!="boolean"){const o={
instancePath:s+"/qdiscs/"+m+"/pacing",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.maxRate!==void 0){let o=f.maxRate;
if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/maxRate",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/maxRate",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(f.buckets!==void 0){let o=f.buckets;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/buckets",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o==
"number"&&isFinite(o)){if(o>262144||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/buckets",keyword:"maximum"};e===null?
e=[p]:e.push(p),i++}if(o<2||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/buckets",keyword:"minimum"};e===null?e=[p]:
e.push(p),i++}}}if(f.orphanMask!==void 0){let o=f.orphanMask;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={
instancePath:s+"/qdiscs/"+m+"/orphanMask",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){
if(o>4294967295||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/orphanMask",keyword:"maximum"};e===null?e=[p]:e.push(p),
i++}if(o<0||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/orphanMask",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}
if(f.lowRateThreshold!==void 0){let o=f.lowRateThreshold;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"\
/qdiscs/"+m+"/lowRateThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(
p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/lowRateThreshold",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.
horizon!==void 0){let o=f.horizon;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/horizon",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+m+"/horizon",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.horizonDrop!==void 0&&typeof f.
horizonDrop!="boolean"){const o={instancePath:s+"/qdiscs/"+m+"/horizonDrop",keyword:"type"};e===null?e=[o]:e.push(o),i++}
if(f.bandwidth!==void 0){let o=f.bandwidth;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/\
bandwidth",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+m+"/bandwidth",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.autorateIngress!==void 0&&typeof f.
autorateIngress!="boolean"){const o={instancePath:s+"/qdiscs/"+m+"/autorateIngress",keyword:"type"};e===null?e=[o]:e.push(
o),i++}if(f.diffserv!==void 0){let o=f.diffserv;if(!(o==="diffserv3"||o==="diffserv4"||o==="diffserv8"||o==="besteffort"||
o==="precedence")){const p={instancePath:s+"/qdiscs/"+m+"/diffserv",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(f.flowMode!==
void 0){let o=f.flowMode;if(!(o==="flowblind"||o==="srchost"||o==="dsthost"||o==="hosts"||o==="flows"||o==="dual-srchost"||
o==="dual-dsthost"||o==="triple-isolate")){const p={instancePath:s+"/qdiscs/"+m+"/flowMode",keyword:"enum"};e===null?e=[
p]:e.push(p),i++}}if(f.atm!==void 0){let o=f.atm;if(!(o==="noatm"||o==="atm"||o==="ptm")){const p={instancePath:s+"/qdis\
cs/"+m+"/atm",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(f.overhead!==void 0){let o=f.overhead;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/overhead",keyword:"type"};e===null?e=[p]:e.
push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>256||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/overhead",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<-64||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/overhead",keyword:"min\
imum"};e===null?e=[p]:e.push(p),i++}}}if(f.mpu!==void 0){let o=f.mpu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/qdiscs/"+m+"/mpu",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(
o)){if(o>256||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/mpu",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<
0||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/mpu",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.rtt!==void 0){
let o=f.rtt;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/rtt",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+
m+"/rtt",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.nat!==void 0&&typeof f.nat!="boolean"){const o={instancePath:s+
"/qdiscs/"+m+"/nat",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.wash!==void 0&&typeof f.wash!="boolean"){const o={
instancePath:s+"/qdiscs/"+m+"/wash",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.ingress!==void 0&&typeof f.ingress!=
"boolean"){const o={instancePath:s+"/qdiscs/"+m+"/ingress",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.ackFilter!==
void 0){let o=f.ackFilter;if(!(o==="off"||o==="on"||o==="aggressive")){const p={instancePath:s+"/qdiscs/"+m+"/ackFilter",
keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(f.splitGso!==void 0&&typeof f.splitGso!="boolean"){const o={instancePath:s+
"/qdiscs/"+m+"/splitGso",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.fwmark!==void 0){let o=f.fwmark;const p=i;let k=!1;
const g=i;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const N={instancePath:s+"/qdiscs/"+m+"/fwmark",keyword:"\
type"};e===null?e=[N]:e.push(N),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const N={instancePath:s+
"/qdiscs/"+m+"/fwmark",keyword:"maximum"};e===null?e=[N]:e.push(N),i++}if(o<0||isNaN(o)){const N={instancePath:s+"/qdisc\
s/"+m+"/fwmark",keyword:"minimum"};e===null?e=[N]:e.push(N),i++}}var t=g===i;if(k=k||t,!k){const N=i;if(typeof o=="strin\
g"){if(!j.test(o)){const F={instancePath:s+"/qdiscs/"+m+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1\
,8}$"}};e===null?e=[F]:e.push(F),i++}}else{const F={instancePath:s+"/qdiscs/"+m+"/fwmark",keyword:"type"};e===null?e=[F]:
e.push(F),i++}var t=N===i;k=k||t}if(k)i=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/qdiscs/"+m+"/fw\
mark",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),i++}}if(f.perturb!==void 0){let o=f.perturb;if(typeof o=="stri\
ng"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/perturb",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/perturb",keyword:"type"};
e===null?e=[p]:e.push(p),i++}}if(f.divisor!==void 0){let o=f.divisor;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/qdiscs/"+m+"/divisor",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&
isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/divisor",keyword:"maximum"};e===null?e=[p]:e.push(
p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/divisor",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}
if(f.default!==void 0){let o=f.default;if(typeof o=="string"){if(!M.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/defa\
ult",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+m+"/default",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.r2q!==void 0){let o=f.r2q;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/r2q",keyword:"type"};e===null?e=[p]:e.
push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/r2q",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/r2q",keyword:"minimum"};
e===null?e=[p]:e.push(p),i++}}}if(f.rate!==void 0){let o=f.rate;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+
"/qdiscs/"+m+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:s+"/qdiscs/"+m+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.burst!==void 0){let o=f.
burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/burst",keyword:"t\
ype"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+
"/qdiscs/"+m+"/burst",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs\
/"+m+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.latency!==void 0){let o=f.latency;if(typeof o=="str\
ing"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/latency",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+\
)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/latency",keyword:"type"};
e===null?e=[p]:e.push(p),i++}}if(f.peakRate!==void 0){let o=f.peakRate;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+
"/qdiscs/"+m+"/peakRate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:s+"/qdiscs/"+m+"/peakRate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.minBurst!==void 0){let o=f.
minBurst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/minBurst",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+
"/qdiscs/"+m+"/minBurst",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdi\
scs/"+m+"/minBurst",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.bands!==void 0){let o=f.bands;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/bands",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>16||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/bands",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<2||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/bands",keyword:"minimum"};
e===null?e=[p]:e.push(p),i++}}}if(f.priomap!==void 0){let o=f.priomap;if(Array.isArray(o)){if(o.length>16){const k={instancePath:s+
"/qdiscs/"+m+"/priomap",keyword:"maxItems"};e===null?e=[k]:e.push(k),i++}const p=o.length;for(let k=0;k<p;k++){let g=o[k];
if(!(typeof g=="number"&&!(g%1)&&!isNaN(g)&&isFinite(g))){const N={instancePath:s+"/qdiscs/"+m+"/priomap/"+k,keyword:"ty\
pe"};e===null?e=[N]:e.push(N),i++}if(typeof g=="number"&&isFinite(g)){if(g>15||isNaN(g)){const N={instancePath:s+"/qdisc\
s/"+m+"/priomap/"+k,keyword:"maximum"};e===null?e=[N]:e.push(N),i++}if(g<0||isNaN(g)){const N={instancePath:s+"/qdiscs/"+
m+"/priomap/"+k,keyword:"minimum"};e===null?e=[N]:e.push(N),i++}}}}else{const p={instancePath:s+"/qdiscs/"+m+"/priomap",
keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.delay!==void 0){let o=f.delay;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:s+"/qdiscs/"+m+"/delay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/delay",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.
jitter!==void 0){let o=f.jitter;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/jitter",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+
"/qdiscs/"+m+"/jitter",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.loss!==void 0){let o=f.loss;if(typeof o=="stri\
ng"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/loss",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};
e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/loss",keyword:"type"};e===null?e=[p]:e.push(p),
i++}}if(f.duplicate!==void 0){let o=f.duplicate;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+
m+"/duplicate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+
"/qdiscs/"+m+"/duplicate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.reorder!==void 0){let o=f.reorder;if(typeof o==
"string"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/reorder",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0\
-9]+)?%$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/reorder",keyword:"type"};e===null?
e=[p]:e.push(p),i++}}if(f.corrupt!==void 0){let o=f.corrupt;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:s+
"/qdiscs/"+m+"/corrupt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+m+"/corrupt",keyword:"type"};e===null?e=[p]:e.push(p),i++}}}else{const o={instancePath:s+"/qdi\
scs/"+m,keyword:"type"};e===null?e=[o]:e.push(o),i++}}}else{const d={instancePath:s+"/qdiscs",keyword:"type"};e===null?e=
[d]:e.push(d),i++}}if(n.classes!==void 0){let c=n.classes;if(Array.isArray(c)){const d=c.length;for(let m=0;m<d;m++){let f=c[m];
if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.classid===void 0){const o={instancePath:s+"/classes/"+m,keyword:"requi\
red",params:{missingProperty:"classid"}};e===null?e=[o]:e.push(o),i++}if(f.rate===void 0){const o={instancePath:s+"/clas\
ses/"+m,keyword:"required",params:{missingProperty:"rate"}};e===null?e=[o]:e.push(o),i++}for(const o in f)if(!(o==="clas\
sid"||o==="parent"||o==="rate"||o==="ceil"||o==="burst"||o==="cburst"||o==="prio"||o==="quantum")){const p={instancePath:s+
"/classes/"+m,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.push(p),i++}if(f.classid!==
void 0){let o=f.classid;if(typeof o=="string"){if(!M.test(o)){const p={instancePath:s+"/classes/"+m+"/classid",keyword:"\
pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+
"/classes/"+m+"/classid",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.parent!==void 0){let o=f.parent;if(typeof o==
"string"){if(!$i.test(o)){const p={instancePath:s+"/classes/"+m+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:([0-9A-Fa-f]{1,4})?$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/classes/"+m+"/parent",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(f.rate!==void 0){let o=f.rate;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+
"/classes/"+m+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:s+"/classes/"+m+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.ceil!==void 0){let o=f.
ceil;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/classes/"+m+"/ceil",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/classes/"+m+"/ceil",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(f.burst!==void 0){let o=f.burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/classes/"+m+"/burst",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&
isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/classes/"+m+"/burst",keyword:"maximum"};e===null?e=[p]:
e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/classes/"+m+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(
p),i++}}}if(f.cburst!==void 0){let o=f.cburst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+
"/classes/"+m+"/cburst",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||
isNaN(o)){const p={instancePath:s+"/classes/"+m+"/cburst",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(
o)){const p={instancePath:s+"/classes/"+m+"/cburst",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.prio!==void 0){
let o=f.prio;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/classes/"+m+"/prio",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(o)){const p={instancePath:s+"/clas\
ses/"+m+"/prio",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<0||isNaN(o)){const p={instancePath:s+"/classes/"+m+
"/prio",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.quantum!==void 0){let o=f.quantum;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/classes/"+m+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/classes/"+m+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/classes/"+m+"/quantum",keyword:"minim\
um"};e===null?e=[p]:e.push(p),i++}}}}else{const o={instancePath:s+"/classes/"+m,keyword:"type"};e===null?e=[o]:e.push(o),
i++}}}else{const d={instancePath:s+"/classes",keyword:"type"};e===null?e=[d]:e.push(d),i++}}if(n.filters!==void 0){let c=n.
filters;if(Array.isArray(c)){const d=c.length;for(let m=0;m<d;m++){let f=c[m];if(f&&typeof f=="object"&&!Array.isArray(f)){
if(f.parent===void 0){const o={instancePath:s+"/filters/"+m,keyword:"required",params:{missingProperty:"parent"}};e===null?
e=[o]:e.push(o),i++}if(f.priority===void 0){const o={instancePath:s+"/filters/"+m,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[o]:e.push(o),i++}if(f.kind===void 0){const o={instancePath:s+"/filters/"+m,keyword:"required",params:{
missingProperty:"kind"}};e===null?e=[o]:e.push(o),i++}for(const o in f)if(!I.call(qi.properties.filters.items.properties,
o)){const p={instancePath:s+"/filters/"+m,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.
push(p),i++}if(f.parent!==void 0){let o=f.parent;const p=i;let k=!1;const g=i;if(!(o==="ingress"||o==="egress")){const N={
instancePath:s+"/filters/"+m+"/parent",keyword:"enum"};e===null?e=[N]:e.push(N),i++}var l=g===i;if(k=k||l,!k){const N=i;
if(typeof o=="string"){if(!Fe.test(o)){const F={instancePath:s+"/filters/"+m+"/parent",keyword:"pattern",params:{pattern:"\
^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[F]:e.push(F),i++}}else{const F={instancePath:s+"/filters/"+m+"/parent",keyword:"typ\
e"};e===null?e=[F]:e.push(F),i++}var l=N===i;k=k||l}if(k)i=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+
"/filters/"+m+"/parent",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),i++}}if(f.priority!==void 0){let o=f.priority;
if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/filters/"+m+"/priority",keyword:"typ\
e"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>65535||isNaN(o)){const p={instancePath:s+"/fil\
ters/"+m+"/priority",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/filters\
/"+m+"/priority",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.kind!==void 0){let o=f.kind;if(!(o==="matchall"||
o==="u32"||o==="fw")){const p={instancePath:s+"/filters/"+m+"/kind",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(f.protocol!==
void 0){let o=f.protocol;if(!(o==="all"||o==="ip"||o==="ipv6"||o==="arp"||o==="802.1Q"||o==="802.1ad")){const p={instancePath:s+
"/filters/"+m+"/protocol",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(f.match!==void 0){let o=f.match;if(o&&typeof o==
"object"&&!Array.isArray(o)){for(const p in o)if(!(p==="src"||p==="dst"||p==="ipProto"||p==="sport"||p==="dport"||p==="d\
scp"||p==="words")){const k={instancePath:s+"/filters/"+m+"/match",keyword:"additionalProperties",params:{additionalProperty:p}};
e===null?e=[k]:e.push(k),i++}if(o.src!==void 0&&typeof o.src!="string"){const p={instancePath:s+"/filters/"+m+"/match/sr\
c",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(o.dst!==void 0&&typeof o.dst!="string"){const p={instancePath:s+"/fil\
ters/"+m+"/match/dst",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(o.ipProto!==void 0){let p=o.ipProto;const k=i;let g=!1;
const N=i;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const b={instancePath:s+"/filters/"+m+"/match/ipProt\
o",keyword:"type"};e===null?e=[b]:e.push(b),i++}if(typeof p=="number"&&isFinite(p)){if(p>255||isNaN(p)){const b={instancePath:s+
"/filters/"+m+"/match/ipProto",keyword:"maximum"};e===null?e=[b]:e.push(b),i++}if(p<1||isNaN(p)){const b={instancePath:s+
"/filters/"+m+"/match/ipProto",keyword:"minimum"};e===null?e=[b]:e.push(b),i++}}var a=N===i;if(g=g||a,!g){const b=i;if(!(p===
"icmp"||p==="tcp"||p==="udp"||p==="gre"||p==="esp"||p==="ipv6-icmp"||p==="sctp")){const q={instancePath:s+"/filters/"+m+
"/match/ipProto",keyword:"enum"};e===null?e=[q]:e.push(q),i++}var a=b===i;g=g||a}if(g)i=k,e!==null&&(k?e.length=k:e=null);else{
const b={instancePath:s+"/filters/"+m+"/match/ipProto",keyword:"anyOf",params:{}};e===null?e=[b]:e.push(b),i++}}if(o.sport!==
void 0){let p=o.sport;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+m+"/\
match/sport",keyword:"type"};e===null?e=[k]:e.push(k),i++}if(typeof p=="number"&&isFinite(p)){if(p>65535||isNaN(p)){const k={
instancePath:s+"/filters/"+m+"/match/sport",keyword:"maximum"};e===null?e=[k]:e.push(k),i++}if(p<1||isNaN(p)){const k={instancePath:s+
"/filters/"+m+"/match/sport",keyword:"minimum"};e===null?e=[k]:e.push(k),i++}}}if(o.dport!==void 0){let p=o.dport;if(!(typeof p==
"number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+m+"/match/dport",keyword:"type"};e===null?
e=[k]:e.push(k),i++}if(typeof p=="number"&&isFinite(p)){if(p>65535||isNaN(p)){const k={instancePath:s+"/filters/"+m+"/ma\
tch/dport",keyword:"maximum"};e===null?e=[k]:e.push(k),i++}if(p<1||isNaN(p)){const k={instancePath:s+"/filters/"+m+"/mat\
ch/dport",keyword:"minimum"};e===null?e=[k]:e.push(k),i++}}}if(o.dscp!==void 0){let p=o.dscp;if(!(typeof p=="number"&&!(p%
1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+m+"/match/dscp",keyword:"type"};e===null?e=[k]:e.push(k),
i++}if(typeof p=="number"&&isFinite(p)){if(p>63||isNaN(p)){const k={instancePath:s+"/filters/"+m+"/match/dscp",keyword:"\
maximum"};e===null?e=[k]:e.push(k),i++}if(p<0||isNaN(p)){const k={instancePath:s+"/filters/"+m+"/match/dscp",keyword:"mi\
nimum"};e===null?e=[k]:e.push(k),i++}}}if(o.words!==void 0){let p=o.words;if(Array.isArray(p)){if(p.length>64){const g={
instancePath:s+"/filters/"+m+"/match/words",keyword:"maxItems"};e===null?e=[g]:e.push(g),i++}const k=p.length;for(let g=0;g<
k;g++){let N=p[g];if(N&&typeof N=="object"&&!Array.isArray(N)){if(N.at===void 0){const b={instancePath:s+"/filters/"+m+"\
/match/words/"+g,keyword:"required",params:{missingProperty:"at"}};e===null?e=[b]:e.push(b),i++}if(N.value===void 0){const b={
instancePath:s+"/filters/"+m+"/match/words/"+g,keyword:"required",params:{missingProperty:"value"}};e===null?e=[b]:e.push(
b),i++}for(const b in N)if(!(b==="at"||b==="value"||b==="mask")){const F={instancePath:s+"/filters/"+m+"/match/words/"+g,
keyword:"additionalProperties",params:{additionalProperty:b}};e===null?e=[F]:e.push(F),i++}if(N.at!==void 0){let b=N.at;
if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const F={instancePath:s+"/filters/"+m+"/match/words/"+g+"/at",
keyword:"type"};e===null?e=[F]:e.push(F),i++}if(typeof b=="number"&&isFinite(b)){if(b>65532||isNaN(b)){const q={instancePath:s+
"/filters/"+m+"/match/words/"+g+"/at",keyword:"maximum"};e===null?e=[q]:e.push(q),i++}if(b<-1024||isNaN(b)){const q={instancePath:s+
"/filters/"+m+"/match/words/"+g+"/at",keyword:"minimum"};e===null?e=[q]:e.push(q),i++}let F;if(F=b/4,F!==parseInt(F)){const q={
instancePath:s+"/filters/"+m+"/match/words/"+g+"/at",keyword:"multipleOf"};e===null?e=[q]:e.push(q),i++}}}if(N.value!==void 0){
let b=N.value;const F=i;let q=!1;const Q=i;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:s+
"/filters/"+m+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[P]:e.push(P),i++}if(typeof b=="number"&&isFinite(b)){
if(b>4294967295||isNaN(b)){const P={instancePath:s+"/filters/"+m+"/match/words/"+g+"/value",keyword:"maximum"};e===null?
e=[P]:e.push(P),i++}if(b<0||isNaN(b)){const P={instancePath:s+"/filters/"+m+"/match/words/"+g+"/value",keyword:"minimum"};
e===null?e=[P]:e.push(P),i++}}var u=Q===i;if(q=q||u,!q){const P=i;if(typeof b=="string"){if(!j.test(b)){const $={instancePath:s+
"/filters/"+m+"/match/words/"+g+"/value",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[$]:e.
push($),i++}}else{const $={instancePath:s+"/filters/"+m+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[$]:e.push(
$),i++}var u=P===i;q=q||u}if(q)i=F,e!==null&&(F?e.length=F:e=null);else{const P={instancePath:s+"/filters/"+m+"/match/wo\
rds/"+g+"/value",keyword:"anyOf",params:{}};e===null?e=[P]:e.push(P),i++}}if(N.mask!==void 0){let b=N.mask;const F=i;let q=!1;
const Q=i;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:s+"/filters/"+m+"/match/words/"+
g+"/mask",keyword:"type"};e===null?e=[P]:e.push(P),i++}if(typeof b=="number"&&isFinite(b)){if(b>4294967295||isNaN(b)){const P={
instancePath:s+"/filters/"+m+"/match/words/"+g+"/mask",keyword:"maximum"};e===null?e=[P]:e.push(P),i++}if(b<0||isNaN(b)){
const P={instancePath:s+"/filters/"+m+"/match/words/"+g+"/mask",keyword:"minimum"};e===null?e=[P]:e.push(P),i++}}var y=Q===
i;if(q=q||y,!q){const P=i;if(typeof b=="string"){if(!j.test(b)){const $={instancePath:s+"/filters/"+m+"/match/words/"+g+
"/mask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[$]:e.push($),i++}}else{const $={instancePath:s+
"/filters/"+m+"/match/words/"+g+"/mask",keyword:"type"};e===null?e=[$]:e.push($),i++}var y=P===i;q=q||y}if(q)i=F,e!==null&&
(F?e.length=F:e=null);else{const P={instancePath:s+"/filters/"+m+"/match/words/"+g+"/mask",keyword:"anyOf",params:{}};e===
null?e=[P]:e.push(P),i++}}}else{const b={instancePath:s+"/filters/"+m+"/match/words/"+g,keyword:"type"};e===null?e=[b]:e.
push(b),i++}}}else{const k={instancePath:s+"/filters/"+m+"/match/words",keyword:"type"};e===null?e=[k]:e.push(k),i++}}}else{
const p={instancePath:s+"/filters/"+m+"/match",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.mark!==void 0){let o=f.
mark;const p=i;let k=!1;const g=i;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const N={instancePath:s+"/fi\
lters/"+m+"/mark",keyword:"type"};e===null?e=[N]:e.push(N),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const N={instancePath:s+"/filters/"+m+"/mark",keyword:"maximum"};e===null?e=[N]:e.push(N),i++}if(o<0||isNaN(o)){const N={
instancePath:s+"/filters/"+m+"/mark",keyword:"minimum"};e===null?e=[N]:e.push(N),i++}}var h=g===i;if(k=k||h,!k){const N=i;
if(typeof o=="string"){if(!j.test(o)){const F={instancePath:s+"/filters/"+m+"/mark",keyword:"pattern",params:{pattern:"^\
0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[F]:e.push(F),i++}}else{const F={instancePath:s+"/filters/"+m+"/mark",keyword:"type"};
e===null?e=[F]:e.push(F),i++}var h=N===i;k=k||h}if(k)i=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/\
filters/"+m+"/mark",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),i++}}if(f.classid!==void 0){let o=f.classid;if(typeof o==
"string"){if(!M.test(o)){const p={instancePath:s+"/filters/"+m+"/classid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/filters/"+m+"/classid",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(f.police!==void 0){let o=f.police;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.
rate===void 0){const p={instancePath:s+"/filters/"+m+"/police",keyword:"required",params:{missingProperty:"rate"}};e===null?
e=[p]:e.push(p),i++}if(o.burst===void 0){const p={instancePath:s+"/filters/"+m+"/police",keyword:"required",params:{missingProperty:"\
burst"}};e===null?e=[p]:e.push(p),i++}for(const p in o)if(!(p==="rate"||p==="burst"||p==="exceed")){const k={instancePath:s+
"/filters/"+m+"/police",keyword:"additionalProperties",params:{additionalProperty:p}};e===null?e=[k]:e.push(k),i++}if(o.
rate!==void 0){let p=o.rate;if(typeof p=="string"){if(!D.test(p)){const k={instancePath:s+"/filters/"+m+"/police/rate",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[k]:e.push(k),i++}}else{const k={instancePath:s+"\
/filters/"+m+"/police/rate",keyword:"type"};e===null?e=[k]:e.push(k),i++}}if(o.burst!==void 0){let p=o.burst;if(!(typeof p==
"number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+m+"/police/burst",keyword:"type"};e===null?
e=[k]:e.push(k),i++}if(typeof p=="number"&&isFinite(p)){if(p>2147483647||isNaN(p)){const k={instancePath:s+"/filters/"+m+
"/police/burst",keyword:"maximum"};e===null?e=[k]:e.push(k),i++}if(p<1||isNaN(p)){const k={instancePath:s+"/filters/"+m+
"/police/burst",keyword:"minimum"};e===null?e=[k]:e.push(k),i++}}}if(o.exceed!==void 0){let p=o.exceed;if(!(p==="drop"||
p==="pass"||p==="continue")){const k={instancePath:s+"/filters/"+m+"/police/exceed",keyword:"enum"};e===null?e=[k]:e.push(
k),i++}}}else{const p={instancePath:s+"/filters/"+m+"/police",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.mirred!==
void 0){let o=f.mirred;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.dev===void 0){const p={instancePath:s+"/filters\
/"+m+"/mirred",keyword:"required",params:{missingProperty:"dev"}};e===null?e=[p]:e.push(p),i++}for(const p in o)if(!(p===
"dev"||p==="action"||p==="direction")){const k={instancePath:s+"/filters/"+m+"/mirred",keyword:"additionalProperties",params:{
additionalProperty:p}};e===null?e=[k]:e.push(k),i++}if(o.dev!==void 0&&typeof o.dev!="string"){const p={instancePath:s+"\
/filters/"+m+"/mirred/dev",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(o.action!==void 0){let p=o.action;if(!(p==="r\
edirect"||p==="mirror")){const k={instancePath:s+"/filters/"+m+"/mirred/action",keyword:"enum"};e===null?e=[k]:e.push(k),
i++}}if(o.direction!==void 0){let p=o.direction;if(!(p==="egress"||p==="ingress")){const k={instancePath:s+"/filters/"+m+
"/mirred/direction",keyword:"enum"};e===null?e=[k]:e.push(k),i++}}}else{const p={instancePath:s+"/filters/"+m+"/mirred",
keyword:"type"};e===null?e=[p]:e.push(p),i++}}}else{const o={instancePath:s+"/filters/"+m,keyword:"type"};e===null?e=[o]:
e.push(o),i++}}}else{const d={instancePath:s+"/filters",keyword:"type"};e===null?e=[d]:e.push(d),i++}}}else{const c={instancePath:s,
keyword:"type"};e===null?e=[c]:e.push(c),i++}return Ae.errors=e,i===0}const yt={type:"object",additionalProperties:{anyOf:[
{type:"integer",minimum:-9007199254740991,maximum:9007199254740991},{type:"string"},{type:"boolean"}]}};function Pe(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))for(const t in n){
let l=n[t];const a=i;let u=!1;const y=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const h={instancePath:s+
"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[h]:e.push(h),i++}if(typeof l=="number"&&isFinite(
l)){if(l>9007199254740991||isNaN(l)){const h={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"maxim\
um"};e===null?e=[h]:e.push(h),i++}if(l<-9007199254740991||isNaN(l)){const h={instancePath:s+"/"+t.replace(/~/g,"~0").replace(
/\//g,"~1"),keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var r=y===i;if(u=u||r,!u){const h=i;if(typeof l!="string"){
const d={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[d]:e.push(d),i++}var r=h===
i;if(u=u||r,!u){const d=i;if(typeof l!="boolean"){const f={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"\
type"};e===null?e=[f]:e.push(f),i++}var r=d===i;u=u||r}}if(u)i=a,e!==null&&(a?e.length=a:e=null);else{const h={instancePath:s+
"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}else{const t={instancePath:s,
keyword:"type"};e===null?e=[t]:e.push(t),i++}return Pe.errors=e,i===0}const lr={type:"object",additionalProperties:!1,properties:{
features:{type:"object",additionalProperties:{type:"boolean"}},rings:{type:"object",additionalProperties:!1,properties:{
rx:{type:"integer",minimum:0,maximum:4294967295},rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"int\
eger",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295}}},channels:{type:"object",additionalProperties:!1,
properties:{rx:{type:"integer",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"\
integer",minimum:0,maximum:4294967295},combined:{type:"integer",minimum:0,maximum:4294967295}}},coalesce:{type:"object",
additionalProperties:!1,properties:{rxUsecs:{type:"integer",minimum:0,maximum:4294967295},rxFrames:{type:"integer",minimum:0,
maximum:4294967295},rxUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},rxFramesIrq:{type:"integer",minimum:0,maximum:4294967295},
txUsecs:{type:"integer",minimum:0,maximum:4294967295},txFrames:{type:"integer",minimum:0,maximum:4294967295},txUsecsIrq:{
type:"integer",minimum:0,maximum:4294967295},txFramesIrq:{type:"integer",minimum:0,maximum:4294967295},adaptiveRx:{type:"\
boolean"},adaptiveTx:{type:"boolean"}}}}};function qe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="features"||r==="rings"||r==="chan\
nels"||r==="coalesce")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=
[t]:e.push(t),i++}if(n.features!==void 0){let r=n.features;if(r&&typeof r=="object"&&!Array.isArray(r)){for(const t in r)
if(typeof r[t]!="boolean"){const l={instancePath:s+"/features/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};
e===null?e=[l]:e.push(l),i++}}else{const t={instancePath:s+"/features",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.
rings!==void 0){let r=n.rings;if(r&&typeof r=="object"&&!Array.isArray(r)){for(const t in r)if(!(t==="rx"||t==="rxMini"||
t==="rxJumbo"||t==="tx")){const l={instancePath:s+"/rings",keyword:"additionalProperties",params:{additionalProperty:t}};
e===null?e=[l]:e.push(l),i++}if(r.rx!==void 0){let t=r.rx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/rings/rx",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||
isNaN(t)){const l={instancePath:s+"/rings/rx",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={
instancePath:s+"/rings/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.rxMini!==void 0){let t=r.rxMini;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/rings/rxMini",keyword:"type"};e===null?e=[l]:e.push(
l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/rings/rxMini",keyword:"m\
aximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/rings/rxMini",keyword:"minimum"};e===null?
e=[l]:e.push(l),i++}}}if(r.rxJumbo!==void 0){let t=r.rxJumbo;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/rings/rxJumbo",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||
isNaN(t)){const l={instancePath:s+"/rings/rxJumbo",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={
instancePath:s+"/rings/rxJumbo",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.tx!==void 0){let t=r.tx;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/rings/tx",keyword:"type"};e===null?e=[l]:e.push(l),
i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/rings/tx",keyword:"maximum"};
e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/rings/tx",keyword:"minimum"};e===null?e=[l]:e.push(
l),i++}}}}else{const t={instancePath:s+"/rings",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.channels!==void 0){let r=n.
channels;if(r&&typeof r=="object"&&!Array.isArray(r)){for(const t in r)if(!(t==="rx"||t==="tx"||t==="other"||t==="combin\
ed")){const l={instancePath:s+"/channels",keyword:"additionalProperties",params:{additionalProperty:t}};e===null?e=[l]:e.
push(l),i++}if(r.rx!==void 0){let t=r.rx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+
"/channels/rx",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const l={instancePath:s+"/channels/rx",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+
"/channels/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.tx!==void 0){let t=r.tx;if(!(typeof t=="number"&&!(t%
1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/channels/tx",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/channels/tx",keyword:"maximum"};e===null?e=[
l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/channels/tx",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}
if(r.other!==void 0){let t=r.other;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/c\
hannels/other",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const l={instancePath:s+"/channels/other",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+
"/channels/other",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.combined!==void 0){let t=r.combined;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/channels/combined",keyword:"type"};e===null?e=[l]:e.
push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/channels/combined",
keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/channels/combined",keyword:"\
minimum"};e===null?e=[l]:e.push(l),i++}}}}else{const t={instancePath:s+"/channels",keyword:"type"};e===null?e=[t]:e.push(
t),i++}}if(n.coalesce!==void 0){let r=n.coalesce;if(r&&typeof r=="object"&&!Array.isArray(r)){for(const t in r)if(!I.call(
lr.properties.coalesce.properties,t)){const l={instancePath:s+"/coalesce",keyword:"additionalProperties",params:{additionalProperty:t}};
e===null?e=[l]:e.push(l),i++}if(r.rxUsecs!==void 0){let t=r.rxUsecs;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(
t))){const l={instancePath:s+"/coalesce/rxUsecs",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(
t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}
if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.rxFrames!==
void 0){let t=r.rxFrames;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/rx\
Frames",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={
instancePath:s+"/coalesce/rxFrames",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+
"/coalesce/rxFrames",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.rxUsecsIrq!==void 0){let t=r.rxUsecsIrq;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/rxUsecsIrq",keyword:"type"};e===null?e=[l]:
e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecsI\
rq",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecsIrq",keyword:"\
minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.rxFramesIrq!==void 0){let t=r.rxFramesIrq;if(!(typeof t=="number"&&!(t%1)&&
!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/rxFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/rxFramesIrq",keyword:"maximum"};e===
null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/rxFramesIrq",keyword:"minimum"};e===null?e=
[l]:e.push(l),i++}}}if(r.txUsecs!==void 0){let t=r.txUsecs;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/coalesce/txUsecs",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>
4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/txUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||
isNaN(t)){const l={instancePath:s+"/coalesce/txUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.txFrames!==
void 0){let t=r.txFrames;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/tx\
Frames",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={
instancePath:s+"/coalesce/txFrames",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+
"/coalesce/txFrames",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.txUsecsIrq!==void 0){let t=r.txUsecsIrq;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/txUsecsIrq",keyword:"type"};e===null?e=[l]:
e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/txUsecsI\
rq",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/txUsecsIrq",keyword:"\
minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.txFramesIrq!==void 0){let t=r.txFramesIrq;if(!(typeof t=="number"&&!(t%1)&&
!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/txFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/txFramesIrq",keyword:"maximum"};e===
null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/txFramesIrq",keyword:"minimum"};e===null?e=
[l]:e.push(l),i++}}}if(r.adaptiveRx!==void 0&&typeof r.adaptiveRx!="boolean"){const t={instancePath:s+"/coalesce/adaptiv\
eRx",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(r.adaptiveTx!==void 0&&typeof r.adaptiveTx!="boolean"){const t={instancePath:s+
"/coalesce/adaptiveTx",keyword:"type"};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/coalesce",keyword:"t\
ype"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return qe.
errors=e,i===0}const dt={type:"object",additionalProperties:!1,properties:{subflows:{type:"integer",minimum:0,maximum:8},
addAddrAccepted:{type:"integer",minimum:0,maximum:8},endpoints:{type:"array",items:{type:"object",additionalProperties:!1,
required:["address"],properties:{address:{type:"string"},dev:{type:"string"},signal:{type:"boolean"},subflow:{type:"bool\
ean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}};function $e(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="subflows"||r===
"addAddrAccepted"||r==="endpoints")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[t]:e.push(t),i++}if(n.subflows!==void 0){let r=n.subflows;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const t={instancePath:s+"/subflows",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){
if(r>8||isNaN(r)){const t={instancePath:s+"/subflows",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){
const t={instancePath:s+"/subflows",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.addAddrAccepted!==void 0){let r=n.
addAddrAccepted;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/addAddrAccepted",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>8||isNaN(r)){const t={instancePath:s+"/addA\
ddrAccepted",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/addAddrAccepted",
keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.endpoints!==void 0){let r=n.endpoints;if(Array.isArray(r)){const t=r.
length;for(let l=0;l<t;l++){let a=r[l];if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.address===void 0){const u={instancePath:s+
"/endpoints/"+l,keyword:"required",params:{missingProperty:"address"}};e===null?e=[u]:e.push(u),i++}for(const u in a)if(!(u===
"address"||u==="dev"||u==="signal"||u==="subflow"||u==="backup"||u==="fullmesh")){const y={instancePath:s+"/endpoints/"+
l,keyword:"additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:e.push(y),i++}if(a.address!==void 0&&typeof a.
address!="string"){const u={instancePath:s+"/endpoints/"+l+"/address",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.
dev!==void 0&&typeof a.dev!="string"){const u={instancePath:s+"/endpoints/"+l+"/dev",keyword:"type"};e===null?e=[u]:e.push(
u),i++}if(a.signal!==void 0&&typeof a.signal!="boolean"){const u={instancePath:s+"/endpoints/"+l+"/signal",keyword:"type"};
e===null?e=[u]:e.push(u),i++}if(a.subflow!==void 0&&typeof a.subflow!="boolean"){const u={instancePath:s+"/endpoints/"+l+
"/subflow",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.backup!==void 0&&typeof a.backup!="boolean"){const u={instancePath:s+
"/endpoints/"+l+"/backup",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.fullmesh!==void 0&&typeof a.fullmesh!="boole\
an"){const u={instancePath:s+"/endpoints/"+l+"/fullmesh",keyword:"type"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+
"/endpoints/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/endpoints",keyword:"type"};
e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return $e.errors=
e,i===0}function Di(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){if(n.jsonSchemaVersions===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"\
jsonSchemaVersions"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(!I.call(Zi.properties,r)){const t={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}n.$schema!==void 0&&(O(n.$schema,
{instancePath:s+"/$schema",parentData:n,parentDataProperty:"$schema",rootData:w})||(e=e===null?O.errors:e.concat(O.errors),
i=e.length)),n.jsonSchemaVersions!==void 0&&(E(n.jsonSchemaVersions,{instancePath:s+"/jsonSchemaVersions",parentData:n,parentDataProperty:"\
jsonSchemaVersions",rootData:w})||(e=e===null?E.errors:e.concat(E.errors),i=e.length)),n.requiredViews!==void 0&&(S(n.requiredViews,
{instancePath:s+"/requiredViews",parentData:n,parentDataProperty:"requiredViews",rootData:w})||(e=e===null?S.errors:e.concat(
S.errors),i=e.length)),n.id!==void 0&&(R(n.id,{instancePath:s+"/id",parentData:n,parentDataProperty:"id",rootData:w})||(e=
e===null?R.errors:e.concat(R.errors),i=e.length)),n.description!==void 0&&(U(n.description,{instancePath:s+"/description",
parentData:n,parentDataProperty:"description",rootData:w})||(e=e===null?U.errors:e.concat(U.errors),i=e.length)),n.metadata!==
void 0&&(C(n.metadata,{instancePath:s+"/metadata",parentData:n,parentDataProperty:"metadata",rootData:w})||(e=e===null?C.
errors:e.concat(C.errors),i=e.length)),n.when!==void 0&&(K(n.when,{instancePath:s+"/when",parentData:n,parentDataProperty:"\
when",rootData:w})||(e=e===null?K.errors:e.concat(K.errors),i=e.length)),n.match!==void 0&&(B(n.match,{instancePath:s+"/\
match",parentData:n,parentDataProperty:"match",rootData:w})||(e=e===null?B.errors:e.concat(B.errors),i=e.length)),n.priority!==
void 0&&(V(n.priority,{instancePath:s+"/priority",parentData:n,parentDataProperty:"priority",rootData:w})||(e=e===null?V.
errors:e.concat(V.errors),i=e.length)),n.autoconnect!==void 0&&(X(n.autoconnect,{instancePath:s+"/autoconnect",parentData:n,
parentDataProperty:"autoconnect",rootData:w})||(e=e===null?X.errors:e.concat(X.errors),i=e.length)),n.secondaries!==void 0&&
(G(n.secondaries,{instancePath:s+"/secondaries",parentData:n,parentDataProperty:"secondaries",rootData:w})||(e=e===null?
G.errors:e.concat(G.errors),i=e.length)),n.optional!==void 0&&(H(n.optional,{instancePath:s+"/optional",parentData:n,parentDataProperty:"\
optional",rootData:w})||(e=e===null?H.errors:e.concat(H.errors),i=e.length)),n.waitDeviceTimeout!==void 0&&(z(n.waitDeviceTimeout,
{instancePath:s+"/waitDeviceTimeout",parentData:n,parentDataProperty:"waitDeviceTimeout",rootData:w})||(e=e===null?z.errors:
e.concat(z.errors),i=e.length)),n.link!==void 0&&(W(n.link,{instancePath:s+"/link",parentData:n,parentDataProperty:"link",
rootData:w})||(e=e===null?W.errors:e.concat(W.errors),i=e.length)),n.bridge!==void 0&&(Z(n.bridge,{instancePath:s+"/brid\
ge",parentData:n,parentDataProperty:"bridge",rootData:w})||(e=e===null?Z.errors:e.concat(Z.errors),i=e.length)),n.bridgePort!==
void 0&&(Y(n.bridgePort,{instancePath:s+"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:w})||(e=e===
null?Y.errors:e.concat(Y.errors),i=e.length)),n.veth!==void 0&&(ee(n.veth,{instancePath:s+"/veth",parentData:n,parentDataProperty:"\
veth",rootData:w})||(e=e===null?ee.errors:e.concat(ee.errors),i=e.length)),n.bond!==void 0&&(ie(n.bond,{instancePath:s+"\
/bond",parentData:n,parentDataProperty:"bond",rootData:w})||(e=e===null?ie.errors:e.concat(ie.errors),i=e.length)),n.bondPort!==
void 0&&(re(n.bondPort,{instancePath:s+"/bondPort",parentData:n,parentDataProperty:"bondPort",rootData:w})||(e=e===null?
re.errors:e.concat(re.errors),i=e.length)),n.vlan!==void 0&&(te(n.vlan,{instancePath:s+"/vlan",parentData:n,parentDataProperty:"\
vlan",rootData:w})||(e=e===null?te.errors:e.concat(te.errors),i=e.length)),n.vrf!==void 0&&(se(n.vrf,{instancePath:s+"/v\
rf",parentData:n,parentDataProperty:"vrf",rootData:w})||(e=e===null?se.errors:e.concat(se.errors),i=e.length)),n.macvlan!==
void 0&&(ne(n.macvlan,{instancePath:s+"/macvlan",parentData:n,parentDataProperty:"macvlan",rootData:w})||(e=e===null?ne.
errors:e.concat(ne.errors),i=e.length)),n.macvtap!==void 0&&(le(n.macvtap,{instancePath:s+"/macvtap",parentData:n,parentDataProperty:"\
macvtap",rootData:w})||(e=e===null?le.errors:e.concat(le.errors),i=e.length)),n.ipvlan!==void 0&&(oe(n.ipvlan,{instancePath:s+
"/ipvlan",parentData:n,parentDataProperty:"ipvlan",rootData:w})||(e=e===null?oe.errors:e.concat(oe.errors),i=e.length)),
n.tun!==void 0&&(pe(n.tun,{instancePath:s+"/tun",parentData:n,parentDataProperty:"tun",rootData:w})||(e=e===null?pe.errors:
e.concat(pe.errors),i=e.length)),n.tap!==void 0&&(ue(n.tap,{instancePath:s+"/tap",parentData:n,parentDataProperty:"tap",
rootData:w})||(e=e===null?ue.errors:e.concat(ue.errors),i=e.length)),n.vxlan!==void 0&&(ae(n.vxlan,{instancePath:s+"/vxl\
an",parentData:n,parentDataProperty:"vxlan",rootData:w})||(e=e===null?ae.errors:e.concat(ae.errors),i=e.length)),n.geneve!==
void 0&&(me(n.geneve,{instancePath:s+"/geneve",parentData:n,parentDataProperty:"geneve",rootData:w})||(e=e===null?me.errors:
e.concat(me.errors),i=e.length)),n.gre!==void 0&&(fe(n.gre,{instancePath:s+"/gre",parentData:n,parentDataProperty:"gre",
rootData:w})||(e=e===null?fe.errors:e.concat(fe.errors),i=e.length)),n.gretap!==void 0&&(ye(n.gretap,{instancePath:s+"/g\
retap",parentData:n,parentDataProperty:"gretap",rootData:w})||(e=e===null?ye.errors:e.concat(ye.errors),i=e.length)),n.ipip!==
void 0&&(de(n.ipip,{instancePath:s+"/ipip",parentData:n,parentDataProperty:"ipip",rootData:w})||(e=e===null?de.errors:e.
concat(de.errors),i=e.length)),n.sit!==void 0&&(ce(n.sit,{instancePath:s+"/sit",parentData:n,parentDataProperty:"sit",rootData:w})||
(e=e===null?ce.errors:e.concat(ce.errors),i=e.length)),n.ip6tnl!==void 0&&(he(n.ip6tnl,{instancePath:s+"/ip6tnl",parentData:n,
parentDataProperty:"ip6tnl",rootData:w})||(e=e===null?he.errors:e.concat(he.errors),i=e.length)),n.wireguard!==void 0&&(ge(
n.wireguard,{instancePath:s+"/wireguard",parentData:n,parentDataProperty:"wireguard",rootData:w})||(e=e===null?ge.errors:
e.concat(ge.errors),i=e.length)),n.addresses!==void 0&&(ke(n.addresses,{instancePath:s+"/addresses",parentData:n,parentDataProperty:"\
addresses",rootData:w})||(e=e===null?ke.errors:e.concat(ke.errors),i=e.length)),n.routes!==void 0&&(we(n.routes,{instancePath:s+
"/routes",parentData:n,parentDataProperty:"routes",rootData:w})||(e=e===null?we.errors:e.concat(we.errors),i=e.length)),
n.rules!==void 0&&(be(n.rules,{instancePath:s+"/rules",parentData:n,parentDataProperty:"rules",rootData:w})||(e=e===null?
be.errors:e.concat(be.errors),i=e.length)),n.nexthops!==void 0&&(Ne(n.nexthops,{instancePath:s+"/nexthops",parentData:n,
parentDataProperty:"nexthops",rootData:w})||(e=e===null?Ne.errors:e.concat(Ne.errors),i=e.length)),n.neighbours!==void 0&&
(ve(n.neighbours,{instancePath:s+"/neighbours",parentData:n,parentDataProperty:"neighbours",rootData:w})||(e=e===null?ve.
errors:e.concat(ve.errors),i=e.length)),n.fdb!==void 0&&(xe(n.fdb,{instancePath:s+"/fdb",parentData:n,parentDataProperty:"\
fdb",rootData:w})||(e=e===null?xe.errors:e.concat(xe.errors),i=e.length)),n.tc!==void 0&&(Ae(n.tc,{instancePath:s+"/tc",
parentData:n,parentDataProperty:"tc",rootData:w})||(e=e===null?Ae.errors:e.concat(Ae.errors),i=e.length)),n.sysctl!==void 0&&
(Pe(n.sysctl,{instancePath:s+"/sysctl",parentData:n,parentDataProperty:"sysctl",rootData:w})||(e=e===null?Pe.errors:e.concat(
Pe.errors),i=e.length)),n.ethtool!==void 0&&(qe(n.ethtool,{instancePath:s+"/ethtool",parentData:n,parentDataProperty:"et\
htool",rootData:w})||(e=e===null?qe.errors:e.concat(qe.errors),i=e.length)),n.mptcp!==void 0&&($e(n.mptcp,{instancePath:s+
"/mptcp",parentData:n,parentDataProperty:"mptcp",rootData:w})||(e=e===null?$e.errors:e.concat($e.errors),i=e.length))}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Di.errors=e,i===0}const ct=Ii,or={version:"1",
type:"object",additionalProperties:!1,properties:{$schema:{$ref:"#/definitions/$schema"},routeProtocol:{$ref:"#/definiti\
ons/routeProtocol"},confirmWithin:{$ref:"#/definitions/confirmWithin"},probes:{$ref:"#/definitions/probes"},probeTimeout:{
$ref:"#/definitions/probeTimeout"},git:{$ref:"#/definitions/git"},fleet:{$ref:"#/definitions/fleet"},metrics:{$ref:"#/de\
finitions/metrics"},recheckInterval:{$ref:"#/definitions/recheckInterval"},secrets:{$ref:"#/definitions/secrets"},unmanaged:{
$ref:"#/definitions/unmanaged"}},definitions:{$schema:{type:"string"},routeProtocol:{type:"integer",minimum:5,maximum:255},
confirmWithin:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},probes:{type:"array",items:{type:"object",
additionalProperties:!1,properties:{ping:{type:"string",minLength:1},tcp:{type:"string",minLength:1},dns:{type:"string",
minLength:1},http:{type:"string",minLength:1}}}},probeTimeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h\
)$"},git:{type:"object",additionalProperties:!1,properties:{url:{type:"string",minLength:1},ref:{type:"string",minLength:1},
path:{type:"string",minLength:1},poll:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},timeout:{type:"str\
ing",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},probe:{type:"boolean"},allowedSigners:{type:"array",minItems:1,items:{
type:"string",pattern:"^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}}}},fleet:{type:"object",additionalProperties:!1,
required:["endpoints"],properties:{endpoints:{type:"array",minItems:1,items:{type:"string",pattern:"^https?://[^/@?#\\s]+\
/?$"}},maxUnavailable:{type:"integer",minimum:1,maximum:1e6},prefix:{type:"string",minLength:1},host:{type:"string",minLength:1},
lease:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ca:{type:"string",minLength:1},cert:{type:"string",
minLength:1},key:{type:"string",minLength:1}}},metrics:{anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,properties:{
address:{type:"string",minLength:1},port:{type:"integer",minimum:1,maximum:65535}}}]},recheckInterval:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},secrets:{type:"object",additionalProperties:!1,properties:{directories:{type:"ar\
ray",items:{type:"string",minLength:1}},commands:{type:"array",items:{type:"string",minLength:1}}}},unmanaged:{type:"arr\
ay",items:{anyOf:[{type:"string",minLength:1},{type:"object",additionalProperties:!1,properties:{name:{type:"array",minItems:1,
items:{type:"string",minLength:1}},mac:{type:"array",minItems:1,items:{type:"string",minLength:1}},driver:{type:"array",
minItems:1,items:{type:"string",minLength:1}},path:{type:"array",minItems:1,items:{type:"string",minLength:1}}}}]}}}},ht={
type:"string"};function De(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(typeof n!=
"string"){const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return De.errors=e,i===0}const gt={type:"\
integer",minimum:5,maximum:255};function Ie(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}if(typeof n=="number"&&isFinite(n)){if(n>255||isNaN(n)){const r={instancePath:s,keyword:"maximum"};e===null?e=[r]:
e.push(r),i++}if(n<5||isNaN(n)){const r={instancePath:s,keyword:"minimum"};e===null?e=[r]:e.push(r),i++}}return Ie.errors=
e,i===0}const kt={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};function je(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(typeof n=="string"){if(!A.test(n)){const r={instancePath:s,keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return je.errors=e,i===0}const wt={type:"array",items:{type:"object",additionalProperties:!1,
properties:{ping:{type:"string",minLength:1},tcp:{type:"string",minLength:1},dns:{type:"string",minLength:1},http:{type:"\
string",minLength:1}}}};function Le(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(Array.isArray(n)){const r=n.length;for(let t=0;t<r;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(l)){for(const a in l)
if(!(a==="ping"||a==="tcp"||a==="dns"||a==="http")){const u={instancePath:s+"/"+t,keyword:"additionalProperties",params:{
additionalProperty:a}};e===null?e=[u]:e.push(u),i++}if(l.ping!==void 0){let a=l.ping;if(typeof a=="string"){if(a.length<
1){const u={instancePath:s+"/"+t+"/ping",keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+
"/"+t+"/ping",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(l.tcp!==void 0){let a=l.tcp;if(typeof a=="string"){if(a.length<
1){const u={instancePath:s+"/"+t+"/tcp",keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+
"/"+t+"/tcp",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(l.dns!==void 0){let a=l.dns;if(typeof a=="string"){if(a.length<
1){const u={instancePath:s+"/"+t+"/dns",keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+
"/"+t+"/dns",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(l.http!==void 0){let a=l.http;if(typeof a=="string"){if(a.
length<1){const u={instancePath:s+"/"+t+"/http",keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+
"/"+t+"/http",keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const a={instancePath:s+"/"+t,keyword:"type"};e===null?
e=[a]:e.push(a),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Le.errors=e,i===0}
const bt={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};function Me(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(typeof n=="string"){if(!A.test(n)){const r={instancePath:s,keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"ty\
pe"};e===null?e=[r]:e.push(r),i++}return Me.errors=e,i===0}const Nt={type:"object",additionalProperties:!1,properties:{url:{
type:"string",minLength:1},ref:{type:"string",minLength:1},path:{type:"string",minLength:1},poll:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},probe:{type:"\
boolean"},allowedSigners:{type:"array",minItems:1,items:{type:"string",pattern:"^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*(\
 [ -~]*)?$"}}}},pr=new RegExp("^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$","u");function _e(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)
if(!(r==="url"||r==="ref"||r==="path"||r==="poll"||r==="timeout"||r==="probe"||r==="allowedSigners")){const t={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.url!==void 0){let r=n.url;
if(typeof r=="string"){if(r.length<1){const t={instancePath:s+"/url",keyword:"minLength"};e===null?e=[t]:e.push(t),i++}}else{
const t={instancePath:s+"/url",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.ref!==void 0){let r=n.ref;if(typeof r==
"string"){if(r.length<1){const t={instancePath:s+"/ref",keyword:"minLength"};e===null?e=[t]:e.push(t),i++}}else{const t={
instancePath:s+"/ref",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.path!==void 0){let r=n.path;if(typeof r=="strin\
g"){if(r.length<1){const t={instancePath:s+"/path",keyword:"minLength"};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+
"/path",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.poll!==void 0){let r=n.poll;if(typeof r=="string"){if(!A.test(
r)){const t={instancePath:s+"/poll",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/poll",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.timeout!==void 0){
let r=n.timeout;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/timeout",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/timeout",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}}if(n.probe!==void 0&&typeof n.probe!="boolean"){const r={instancePath:s+"/probe",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.allowedSigners!==void 0){let r=n.allowedSigners;if(Array.isArray(r)){if(r.length<
1){const l={instancePath:s+"/allowedSigners",keyword:"minItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<
t;l++){let a=r[l];if(typeof a=="string"){if(!pr.test(a)){const u={instancePath:s+"/allowedSigners/"+l,keyword:"pattern",
params:{pattern:"^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+
"/allowedSigners/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/allowedSigners",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return _e.
errors=e,i===0}const vt={type:"object",additionalProperties:!1,required:["endpoints"],properties:{endpoints:{type:"array",
minItems:1,items:{type:"string",pattern:"^https?://[^/@?#\\s]+/?$"}},maxUnavailable:{type:"integer",minimum:1,maximum:1e6},
prefix:{type:"string",minLength:1},host:{type:"string",minLength:1},lease:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|\
ms|s|min|m|h)$"},ca:{type:"string",minLength:1},cert:{type:"string",minLength:1},key:{type:"string",minLength:1}}},ur=new RegExp(
"^https?://[^/@?#\\s]+/?$","u");function Qe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.endpoints===void 0){const r={instancePath:s,keyword:"required",params:{
missingProperty:"endpoints"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(!(r==="endpoints"||r==="maxUnavailable"||
r==="prefix"||r==="host"||r==="lease"||r==="ca"||r==="cert"||r==="key")){const t={instancePath:s,keyword:"additionalProp\
erties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.endpoints!==void 0){let r=n.endpoints;if(Array.
isArray(r)){if(r.length<1){const l={instancePath:s+"/endpoints",keyword:"minItems"};e===null?e=[l]:e.push(l),i++}const t=r.
length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="string"){if(!ur.test(a)){const u={instancePath:s+"/endpoints/"+l,keyword:"\
pattern",params:{pattern:"^https?://[^/@?#\\s]+/?$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/endpo\
ints/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/endpoints",keyword:"type"};e===null?
e=[t]:e.push(t),i++}}if(n.maxUnavailable!==void 0){let r=n.maxUnavailable;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const t={instancePath:s+"/maxUnavailable",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(
r)){if(r>1e6||isNaN(r)){const t={instancePath:s+"/maxUnavailable",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||
isNaN(r)){const t={instancePath:s+"/maxUnavailable",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.prefix!==void 0){
let r=n.prefix;if(typeof r=="string"){if(r.length<1){const t={instancePath:s+"/prefix",keyword:"minLength"};e===null?e=[
t]:e.push(t),i++}}else{const t={instancePath:s+"/prefix",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.host!==void 0){
let r=n.host;if(typeof r=="string"){if(r.length<1){const t={instancePath:s+"/host",keyword:"minLength"};e===null?e=[t]:e.
push(t),i++}}else{const t={instancePath:s+"/host",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.lease!==void 0){let r=n.
lease;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/lease",keyword:"pattern",params:{pattern:"^[0-9]+(\
\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/lease",keyword:"type"};e===
null?e=[t]:e.push(t),i++}}if(n.ca!==void 0){let r=n.ca;if(typeof r=="string"){if(r.length<1){const t={instancePath:s+"/c\
a",keyword:"minLength"};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/ca",keyword:"type"};e===null?e=[t]:
e.push(t),i++}}if(n.cert!==void 0){let r=n.cert;if(typeof r=="string"){if(r.length<1){const t={instancePath:s+"/cert",keyword:"\
minLength"};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/cert",keyword:"type"};e===null?e=[t]:e.push(t),
i++}}if(n.key!==void 0){let r=n.key;if(typeof r=="string"){if(r.length<1){const t={instancePath:s+"/key",keyword:"minLen\
gth"};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/key",keyword:"type"};e===null?e=[t]:e.push(t),i++}}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Qe.errors=e,i===0}const xt={anyOf:[{type:"bo\
olean"},{type:"object",additionalProperties:!1,properties:{address:{type:"string",minLength:1},port:{type:"integer",minimum:1,
maximum:65535}}}]};function Te(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;const r=i;
let t=!1;const l=i;if(typeof n!="boolean"){const u={instancePath:s,keyword:"type"};e===null?e=[u]:e.push(u),i++}var a=l===
i;if(t=t||a,!t){const u=i;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const h in n)if(!(h==="address"||h==="port")){
const c={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:h}};e===null?e=[c]:e.push(c),i++}if(n.
address!==void 0){let h=n.address;if(typeof h=="string"){if(h.length<1){const c={instancePath:s+"/address",keyword:"minL\
ength"};e===null?e=[c]:e.push(c),i++}}else{const c={instancePath:s+"/address",keyword:"type"};e===null?e=[c]:e.push(c),i++}}
if(n.port!==void 0){let h=n.port;if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h))){const c={instancePath:s+"/por\
t",keyword:"type"};e===null?e=[c]:e.push(c),i++}if(typeof h=="number"&&isFinite(h)){if(h>65535||isNaN(h)){const c={instancePath:s+
"/port",keyword:"maximum"};e===null?e=[c]:e.push(c),i++}if(h<1||isNaN(h)){const c={instancePath:s+"/port",keyword:"minim\
um"};e===null?e=[c]:e.push(c),i++}}}}else{const h={instancePath:s,keyword:"type"};e===null?e=[h]:e.push(h),i++}var a=u===
i;t=t||a}if(t)i=r,e!==null&&(r?e.length=r:e=null);else{const u={instancePath:s,keyword:"anyOf",params:{}};e===null?e=[u]:
e.push(u),i++}return Te.errors=e,i===0}const Ft={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};function Oe(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(typeof n=="string"){if(!A.test(n)){
const r={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[r]:e.push(
r),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Oe.errors=e,i===0}const At={type:"\
object",additionalProperties:!1,properties:{directories:{type:"array",items:{type:"string",minLength:1}},commands:{type:"\
array",items:{type:"string",minLength:1}}}};function Ee(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="directories"||r==="commands")){const t={
instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.directories!==
void 0){let r=n.directories;if(Array.isArray(r)){const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="string"){
if(a.length<1){const u={instancePath:s+"/directories/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={
instancePath:s+"/directories/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/directori\
es",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.commands!==void 0){let r=n.commands;if(Array.isArray(r)){const t=r.
length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="string"){if(a.length<1){const u={instancePath:s+"/commands/"+l,keyword:"\
minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/commands/"+l,keyword:"type"};e===null?e=[u]:e.push(
u),i++}}}else{const t={instancePath:s+"/commands",keyword:"type"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ee.errors=e,i===0}const Pt={type:"array",items:{anyOf:[{type:"string",
minLength:1},{type:"object",additionalProperties:!1,properties:{name:{type:"array",minItems:1,items:{type:"string",minLength:1}},
mac:{type:"array",minItems:1,items:{type:"string",minLength:1}},driver:{type:"array",minItems:1,items:{type:"string",minLength:1}},
path:{type:"array",minItems:1,items:{type:"string",minLength:1}}}}]}};function Se(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(Array.isArray(n)){const t=n.length;for(let l=0;l<t;l++){let a=n[l];const u=i;let y=!1;
const h=i;if(typeof a=="string"){if(a.length<1){const c={instancePath:s+"/"+l,keyword:"minLength"};e===null?e=[c]:e.push(
c),i++}}else{const c={instancePath:s+"/"+l,keyword:"type"};e===null?e=[c]:e.push(c),i++}var r=h===i;if(y=y||r,!y){const c=i;
if(a&&typeof a=="object"&&!Array.isArray(a)){for(const m in a)if(!(m==="name"||m==="mac"||m==="driver"||m==="path")){const f={
instancePath:s+"/"+l,keyword:"additionalProperties",params:{additionalProperty:m}};e===null?e=[f]:e.push(f),i++}if(a.name!==
void 0){let m=a.name;if(Array.isArray(m)){if(m.length<1){const o={instancePath:s+"/"+l+"/name",keyword:"minItems"};e===null?
e=[o]:e.push(o),i++}const f=m.length;for(let o=0;o<f;o++){let p=m[o];if(typeof p=="string"){if(p.length<1){const k={instancePath:s+
"/"+l+"/name/"+o,keyword:"minLength"};e===null?e=[k]:e.push(k),i++}}else{const k={instancePath:s+"/"+l+"/name/"+o,keyword:"\
type"};e===null?e=[k]:e.push(k),i++}}}else{const f={instancePath:s+"/"+l+"/name",keyword:"type"};e===null?e=[f]:e.push(f),
i++}}if(a.mac!==void 0){let m=a.mac;if(Array.isArray(m)){if(m.length<1){const o={instancePath:s+"/"+l+"/mac",keyword:"mi\
nItems"};e===null?e=[o]:e.push(o),i++}const f=m.length;for(let o=0;o<f;o++){let p=m[o];if(typeof p=="string"){if(p.length<
1){const k={instancePath:s+"/"+l+"/mac/"+o,keyword:"minLength"};e===null?e=[k]:e.push(k),i++}}else{const k={instancePath:s+
"/"+l+"/mac/"+o,keyword:"type"};e===null?e=[k]:e.push(k),i++}}}else{const f={instancePath:s+"/"+l+"/mac",keyword:"type"};
e===null?e=[f]:e.push(f),i++}}if(a.driver!==void 0){let m=a.driver;if(Array.isArray(m)){if(m.length<1){const o={instancePath:s+
"/"+l+"/driver",keyword:"minItems"};e===null?e=[o]:e.push(o),i++}const f=m.length;for(let o=0;o<f;o++){let p=m[o];if(typeof p==
"string"){if(p.length<1){const k={instancePath:s+"/"+l+"/driver/"+o,keyword:"minLength"};e===null?e=[k]:e.push(k),i++}}else{
const k={instancePath:s+"/"+l+"/driver/"+o,keyword:"type"};e===null?e=[k]:e.push(k),i++}}}else{const f={instancePath:s+"\
/"+l+"/driver",keyword:"type"};e===null?e=[f]:e.push(f),i++}}if(a.path!==void 0){let m=a.path;if(Array.isArray(m)){if(m.
length<1){const o={instancePath:s+"/"+l+"/path",keyword:"minItems"};e===null?e=[o]:e.push(o),i++}const f=m.length;for(let o=0;o<
f;o++){let p=m[o];if(typeof p=="string"){if(p.length<1){const k={instancePath:s+"/"+l+"/path/"+o,keyword:"minLength"};e===
null?e=[k]:e.push(k),i++}}else{const k={instancePath:s+"/"+l+"/path/"+o,keyword:"type"};e===null?e=[k]:e.push(k),i++}}}else{
const f={instancePath:s+"/"+l+"/path",keyword:"type"};e===null?e=[f]:e.push(f),i++}}}else{const m={instancePath:s+"/"+l,
keyword:"type"};e===null?e=[m]:e.push(m),i++}var r=c===i;y=y||r}if(y)i=u,e!==null&&(u?e.length=u:e=null);else{const c={instancePath:s+
"/"+l,keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),i++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=
[t]:e.push(t),i++}return Se.errors=e,i===0}function Ii(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!I.call(or.properties,r)){const t={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}n.$schema!==void 0&&(De(n.$schema,
{instancePath:s+"/$schema",parentData:n,parentDataProperty:"$schema",rootData:w})||(e=e===null?De.errors:e.concat(De.errors),
i=e.length)),n.routeProtocol!==void 0&&(Ie(n.routeProtocol,{instancePath:s+"/routeProtocol",parentData:n,parentDataProperty:"\
routeProtocol",rootData:w})||(e=e===null?Ie.errors:e.concat(Ie.errors),i=e.length)),n.confirmWithin!==void 0&&(je(n.confirmWithin,
{instancePath:s+"/confirmWithin",parentData:n,parentDataProperty:"confirmWithin",rootData:w})||(e=e===null?je.errors:e.concat(
je.errors),i=e.length)),n.probes!==void 0&&(Le(n.probes,{instancePath:s+"/probes",parentData:n,parentDataProperty:"probe\
s",rootData:w})||(e=e===null?Le.errors:e.concat(Le.errors),i=e.length)),n.probeTimeout!==void 0&&(Me(n.probeTimeout,{instancePath:s+
"/probeTimeout",parentData:n,parentDataProperty:"probeTimeout",rootData:w})||(e=e===null?Me.errors:e.concat(Me.errors),i=
e.length)),n.git!==void 0&&(_e(n.git,{instancePath:s+"/git",parentData:n,parentDataProperty:"git",rootData:w})||(e=e===null?
_e.errors:e.concat(_e.errors),i=e.length)),n.fleet!==void 0&&(Qe(n.fleet,{instancePath:s+"/fleet",parentData:n,parentDataProperty:"\
fleet",rootData:w})||(e=e===null?Qe.errors:e.concat(Qe.errors),i=e.length)),n.metrics!==void 0&&(Te(n.metrics,{instancePath:s+
"/metrics",parentData:n,parentDataProperty:"metrics",rootData:w})||(e=e===null?Te.errors:e.concat(Te.errors),i=e.length)),
n.recheckInterval!==void 0&&(Oe(n.recheckInterval,{instancePath:s+"/recheckInterval",parentData:n,parentDataProperty:"re\
checkInterval",rootData:w})||(e=e===null?Oe.errors:e.concat(Oe.errors),i=e.length)),n.secrets!==void 0&&(Ee(n.secrets,{instancePath:s+
"/secrets",parentData:n,parentDataProperty:"secrets",rootData:w})||(e=e===null?Ee.errors:e.concat(Ee.errors),i=e.length)),
n.unmanaged!==void 0&&(Se(n.unmanaged,{instancePath:s+"/unmanaged",parentData:n,parentDataProperty:"unmanaged",rootData:w})||
(e=e===null?Se.errors:e.concat(Se.errors),i=e.length))}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return Ii.errors=e,i===0}const ar=ji,qt={$schema:"http://json-schema.org/draft-07/schema#",version:"bond-1",type:"\
object",properties:{bond:{$ref:"#/definitions/bond"},bondPort:{$ref:"#/definitions/bondPort"}},definitions:{bond:{type:"\
object",properties:{mode:{enum:["balance-rr","active-backup","balance-xor","broadcast","802.3ad","balance-tlb","balance-\
alb"]},miimon:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},useCarrier:{type:"boolean"},updelay:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},downdelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|mi\
n|m|h)$"},peerNotifyDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpInterval:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpIpTargets:{type:"array",maxItems:16,items:{type:"string"}},nsIp6Targets:{type:"\
array",maxItems:16,items:{type:"string"}},arpValidate:{enum:["none","active","backup","all","filter","filter_active","fi\
lter_backup"]},arpAllTargets:{enum:["any","all"]},arpMissedMax:{type:"integer",minimum:1,maximum:255},primary:{type:"str\
ing"},primaryReselect:{enum:["always","better","failure"]},failOverMac:{enum:["none","active","follow"]},xmitHashPolicy:{
enum:["layer2","layer3+4","layer2+3","encap2+3","encap3+4","vlan+srcmac"]},resendIgmp:{type:"integer",minimum:0,maximum:255},
numGratArp:{type:"integer",minimum:0,maximum:255},allPortsActive:{type:"boolean"},minLinks:{type:"integer",minimum:0,maximum:2147483647},
lpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},packetsPerPort:{type:"integer",minimum:0,maximum:65535},
lacpRate:{enum:["slow","fast"]},lacpActive:{type:"boolean"},adSelect:{enum:["stable","bandwidth","count"]},adActorSysPrio:{
type:"integer",minimum:1,maximum:65535},adUserPortKey:{type:"integer",minimum:0,maximum:1023},adActorSystem:{type:"strin\
g",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}},bondPort:{type:"\
object",properties:{queueId:{type:"integer",minimum:0,maximum:15},priority:{type:"integer",minimum:0,maximum:2147483647}}}}},
$t={type:"object",properties:{mode:{enum:["balance-rr","active-backup","balance-xor","broadcast","802.3ad","balance-tlb",
"balance-alb"]},miimon:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},useCarrier:{type:"boolean"},updelay:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},downdelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"},peerNotifyDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpInterval:{type:"strin\
g",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpIpTargets:{type:"array",maxItems:16,items:{type:"string"}},nsIp6Targets:{
type:"array",maxItems:16,items:{type:"string"}},arpValidate:{enum:["none","active","backup","all","filter","filter_activ\
e","filter_backup"]},arpAllTargets:{enum:["any","all"]},arpMissedMax:{type:"integer",minimum:1,maximum:255},primary:{type:"\
string"},primaryReselect:{enum:["always","better","failure"]},failOverMac:{enum:["none","active","follow"]},xmitHashPolicy:{
enum:["layer2","layer3+4","layer2+3","encap2+3","encap3+4","vlan+srcmac"]},resendIgmp:{type:"integer",minimum:0,maximum:255},
numGratArp:{type:"integer",minimum:0,maximum:255},allPortsActive:{type:"boolean"},minLinks:{type:"integer",minimum:0,maximum:2147483647},
lpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},packetsPerPort:{type:"integer",minimum:0,maximum:65535},
lacpRate:{enum:["slow","fast"]},lacpActive:{type:"boolean"},adSelect:{enum:["stable","bandwidth","count"]},adActorSysPrio:{
type:"integer",minimum:1,maximum:65535},adUserPortKey:{type:"integer",minimum:0,maximum:1023},adActorSystem:{type:"strin\
g",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}};function Re(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){if(n.mode!==void 0){let r=n.mode;if(!(r==="balance-rr"||r==="active-backup"||r==="balance-xor"||r==="broadcast"||r===
"802.3ad"||r==="balance-tlb"||r==="balance-alb")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(
t),i++}}if(n.miimon!==void 0){let r=n.miimon;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/miimon",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+
"/miimon",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.useCarrier!==void 0&&typeof n.useCarrier!="boolean"){const r={
instancePath:s+"/useCarrier",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.updelay!==void 0){let r=n.updelay;if(typeof r==
"string"){if(!A.test(r)){const t={instancePath:s+"/updelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|\
s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/updelay",keyword:"type"};e===null?e=[t]:e.push(
t),i++}}if(n.downdelay!==void 0){let r=n.downdelay;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/downd\
elay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={
instancePath:s+"/downdelay",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.peerNotifyDelay!==void 0){let r=n.peerNotifyDelay;
if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/peerNotifyDelay",keyword:"pattern",params:{pattern:"^[0-\
9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/peerNotifyDelay",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}}if(n.arpInterval!==void 0){let r=n.arpInterval;if(typeof r=="string"){if(!A.test(r)){
const t={instancePath:s+"/arpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/arpInterval",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.arpIpTargets!==
void 0){let r=n.arpIpTargets;if(Array.isArray(r)){if(r.length>16){const l={instancePath:s+"/arpIpTargets",keyword:"maxIt\
ems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++)if(typeof r[l]!="string"){const a={instancePath:s+
"/arpIpTargets/"+l,keyword:"type"};e===null?e=[a]:e.push(a),i++}}else{const t={instancePath:s+"/arpIpTargets",keyword:"t\
ype"};e===null?e=[t]:e.push(t),i++}}if(n.nsIp6Targets!==void 0){let r=n.nsIp6Targets;if(Array.isArray(r)){if(r.length>16){
const l={instancePath:s+"/nsIp6Targets",keyword:"maxItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<
t;l++)if(typeof r[l]!="string"){const a={instancePath:s+"/nsIp6Targets/"+l,keyword:"type"};e===null?e=[a]:e.push(a),i++}}else{
const t={instancePath:s+"/nsIp6Targets",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.arpValidate!==void 0){let r=n.
arpValidate;if(!(r==="none"||r==="active"||r==="backup"||r==="all"||r==="filter"||r==="filter_active"||r==="filter_backu\
p")){const t={instancePath:s+"/arpValidate",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.arpAllTargets!==void 0){let r=n.
arpAllTargets;if(!(r==="any"||r==="all")){const t={instancePath:s+"/arpAllTargets",keyword:"enum"};e===null?e=[t]:e.push(
t),i++}}if(n.arpMissedMax!==void 0){let r=n.arpMissedMax;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={
instancePath:s+"/arpMissedMax",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||
isNaN(r)){const t={instancePath:s+"/arpMissedMax",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={
instancePath:s+"/arpMissedMax",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.primary!==void 0&&typeof n.primary!=
"string"){const r={instancePath:s+"/primary",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.primaryReselect!==void 0){
let r=n.primaryReselect;if(!(r==="always"||r==="better"||r==="failure")){const t={instancePath:s+"/primaryReselect",keyword:"\
enum"};e===null?e=[t]:e.push(t),i++}}if(n.failOverMac!==void 0){let r=n.failOverMac;if(!(r==="none"||r==="active"||r==="\
follow")){const t={instancePath:s+"/failOverMac",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.xmitHashPolicy!==void 0){
let r=n.xmitHashPolicy;if(!(r==="layer2"||r==="layer3+4"||r==="layer2+3"||r==="encap2+3"||r==="encap3+4"||r==="vlan+srcm\
ac")){const t={instancePath:s+"/xmitHashPolicy",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.resendIgmp!==void 0){
let r=n.resendIgmp;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/resendIgmp",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/re\
sendIgmp",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/resendIgmp",keyword:"\
minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.numGratArp!==void 0){let r=n.numGratArp;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const t={instancePath:s+"/numGratArp",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="numbe\
r"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/numGratArp",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/numGratArp",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.allPortsActive!==
void 0&&typeof n.allPortsActive!="boolean"){const r={instancePath:s+"/allPortsActive",keyword:"type"};e===null?e=[r]:e.push(
r),i++}if(n.minLinks!==void 0){let r=n.minLinks;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+
"/minLinks",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>2147483647||isNaN(r)){
const t={instancePath:s+"/minLinks",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+
"/minLinks",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.lpInterval!==void 0){let r=n.lpInterval;if(typeof r==
"string"){if(!A.test(r)){const t={instancePath:s+"/lpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|\
ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/lpInterval",keyword:"type"};e===null?e=[t]:
e.push(t),i++}}if(n.packetsPerPort!==void 0){let r=n.packetsPerPort;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const t={instancePath:s+"/packetsPerPort",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(
r)){if(r>65535||isNaN(r)){const t={instancePath:s+"/packetsPerPort",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<
0||isNaN(r)){const t={instancePath:s+"/packetsPerPort",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.lacpRate!==
void 0){let r=n.lacpRate;if(!(r==="slow"||r==="fast")){const t={instancePath:s+"/lacpRate",keyword:"enum"};e===null?e=[t]:
e.push(t),i++}}if(n.lacpActive!==void 0&&typeof n.lacpActive!="boolean"){const r={instancePath:s+"/lacpActive",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.adSelect!==void 0){let r=n.adSelect;if(!(r==="stable"||r==="bandwidth"||r==="co\
unt")){const t={instancePath:s+"/adSelect",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.adActorSysPrio!==void 0){let r=n.
adActorSysPrio;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/adActorSysPrio",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const t={instancePath:s+"/\
adActorSysPrio",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+"/adActorSysPr\
io",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.adUserPortKey!==void 0){let r=n.adUserPortKey;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/adUserPortKey",keyword:"type"};e===null?e=[t]:e.push(
t),i++}if(typeof r=="number"&&isFinite(r)){if(r>1023||isNaN(r)){const t={instancePath:s+"/adUserPortKey",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/adUserPortKey",keyword:"minimum"};e===null?
e=[t]:e.push(t),i++}}}if(n.adActorSystem!==void 0){let r=n.adActorSystem;if(typeof r=="string"){if(!L.test(r)){const t={
instancePath:s+"/adActorSystem",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}\
){5})$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/adActorSystem",keyword:"type"};e===null?e=[t]:e.push(
t),i++}}if(n.tlbDynamicLb!==void 0&&typeof n.tlbDynamicLb!="boolean"){const r={instancePath:s+"/tlbDynamicLb",keyword:"t\
ype"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Re.
errors=e,i===0}const Dt={type:"object",properties:{queueId:{type:"integer",minimum:0,maximum:15},priority:{type:"integer",
minimum:0,maximum:2147483647}}};function Ue(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.queueId!==void 0){let r=n.queueId;if(!(typeof r=="number"&&!(r%1)&&
!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/queueId",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="n\
umber"&&isFinite(r)){if(r>15||isNaN(r)){const t={instancePath:s+"/queueId",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/queueId",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.priority!==void 0){
let r=n.priority;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/priority",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>2147483647||isNaN(r)){const t={instancePath:s+
"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/priority",keyword:"\
minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ue.
errors=e,i===0}function ji(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&
typeof n=="object"&&!Array.isArray(n))n.bond!==void 0&&(Re(n.bond,{instancePath:s+"/bond",parentData:n,parentDataProperty:"\
bond",rootData:w})||(e=e===null?Re.errors:e.concat(Re.errors),i=e.length)),n.bondPort!==void 0&&(Ue(n.bondPort,{instancePath:s+
"/bondPort",parentData:n,parentDataProperty:"bondPort",rootData:w})||(e=e===null?Ue.errors:e.concat(Ue.errors),i=e.length));else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ji.errors=e,i===0}const mr=Li,It={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"bridge-1",type:"object",properties:{bridge:{$ref:"#/definitions/bridge"},
bridgePort:{$ref:"#/definitions/bridgePort"}},definitions:{bridge:{type:"object",properties:{stp:{type:"boolean"},forwardDelay:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},helloTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"},maxAge:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},priority:{type:"integer",minimum:0,
maximum:65535},ageingTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},fdbMaxLearned:{type:"integer",
minimum:0,maximum:4294967295},noLinkLocalLearn:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65528,
multipleOf:8},groupAddress:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},multicastSnooping:{
type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastQuerier:{type:"boolean"},multicastQueryUseIfaddr:{
type:"boolean"},multicastHashMax:{type:"integer",minimum:0,maximum:4294967295},multicastLastMemberCount:{type:"integer",
minimum:0,maximum:4294967295},multicastLastMemberInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
multicastMembershipInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQuerierInterval:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQueryInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+\
)?(us|ms|s|min|m|h)$"},multicastQueryResponseInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastStartupQueryCount:{
type:"integer",minimum:0,maximum:4294967295},multicastStartupQueryInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us\
|ms|s|min|m|h)$"},multicastStatsEnabled:{type:"boolean"},multicastIgmpVersion:{enum:[2,3]},multicastMldVersion:{enum:[1,
2]},nfCallIptables:{type:"boolean"},nfCallIp6tables:{type:"boolean"},nfCallArptables:{type:"boolean"}}},bridgePort:{type:"\
object",properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"integer",minimum:1,maximum:65535},guard:{
type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"boolean"},learning:{type:"boolean"},
locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{type:"boolean"},multicastFlood:{type:"\
boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{type:"boolean"},multicastMaxGroups:{
type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"bo\
olean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},backupPort:{type:"strin\
g"}}}}},jt={type:"object",properties:{stp:{type:"boolean"},forwardDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms\
|s|min|m|h)$"},helloTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},maxAge:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},priority:{type:"integer",minimum:0,maximum:65535},ageingTime:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},fdbMaxLearned:{type:"integer",minimum:0,maximum:4294967295},noLinkLocalLearn:{type:"\
boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65528,multipleOf:8},groupAddress:{type:"string",pattern:"^[\
0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},multicastSnooping:{type:"boolean"},multicastRouter:{enum:["d\
isabled","auto","enabled",0,1,2]},multicastQuerier:{type:"boolean"},multicastQueryUseIfaddr:{type:"boolean"},multicastHashMax:{
type:"integer",minimum:0,maximum:4294967295},multicastLastMemberCount:{type:"integer",minimum:0,maximum:4294967295},multicastLastMemberInterval:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastMembershipInterval:{type:"string",pattern:"^[0-9\
]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQuerierInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
multicastQueryInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQueryResponseInterval:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastStartupQueryCount:{type:"integer",minimum:0,maximum:4294967295},
multicastStartupQueryInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastStatsEnabled:{type:"\
boolean"},multicastIgmpVersion:{enum:[2,3]},multicastMldVersion:{enum:[1,2]},nfCallIptables:{type:"boolean"},nfCallIp6tables:{
type:"boolean"},nfCallArptables:{type:"boolean"}}};function Ce(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.stp!==void 0&&typeof n.stp!="boolean"){const r={instancePath:s+
"/stp",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.forwardDelay!==void 0){let r=n.forwardDelay;if(typeof r=="strin\
g"){if(!A.test(r)){const t={instancePath:s+"/forwardDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s\
|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/forwardDelay",keyword:"type"};e===null?e=[t]:
e.push(t),i++}}if(n.helloTime!==void 0){let r=n.helloTime;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+
"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{
const t={instancePath:s+"/helloTime",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.maxAge!==void 0){let r=n.maxAge;
if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/maxAge",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/maxAge",keyword:"type"};e===null?
e=[t]:e.push(t),i++}}if(n.priority!==void 0){let r=n.priority;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const t={instancePath:s+"/priority",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>
65535||isNaN(r)){const t={instancePath:s+"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={
instancePath:s+"/priority",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.ageingTime!==void 0){let r=n.ageingTime;
if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/ageingTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\\
.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/ageingTime",keyword:"type"};
e===null?e=[t]:e.push(t),i++}}if(n.fdbMaxLearned!==void 0){let r=n.fdbMaxLearned;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const t={instancePath:s+"/fdbMaxLearned",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="nu\
mber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const t={instancePath:s+"/fdbMaxLearned",keyword:"maximum"};e===null?e=[t]:
e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/fdbMaxLearned",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}
if(n.noLinkLocalLearn!==void 0&&typeof n.noLinkLocalLearn!="boolean"){const r={instancePath:s+"/noLinkLocalLearn",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.groupForwardMask!==void 0){let r=n.groupForwardMask;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/groupForwardMask",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>65528||isNaN(r)){const l={instancePath:s+"/groupForwardMask",keyword:"maximum"};e===null?e=[
l]:e.push(l),i++}if(r<0||isNaN(r)){const l={instancePath:s+"/groupForwardMask",keyword:"minimum"};e===null?e=[l]:e.push(
l),i++}let t;if(t=r/8,t!==parseInt(t)){const l={instancePath:s+"/groupForwardMask",keyword:"multipleOf"};e===null?e=[l]:
e.push(l),i++}}}if(n.groupAddress!==void 0){let r=n.groupAddress;if(typeof r=="string"){if(!L.test(r)){const t={instancePath:s+
"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?
e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/groupAddress",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.multicastSnooping!==
void 0&&typeof n.multicastSnooping!="boolean"){const r={instancePath:s+"/multicastSnooping",keyword:"type"};e===null?e=[
r]:e.push(r),i++}if(n.multicastRouter!==void 0){let r=n.multicastRouter;if(!(r==="disabled"||r==="auto"||r==="enabled"||
r===0||r===1||r===2)){const t={instancePath:s+"/multicastRouter",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.multicastQuerier!==
void 0&&typeof n.multicastQuerier!="boolean"){const r={instancePath:s+"/multicastQuerier",keyword:"type"};e===null?e=[r]:
e.push(r),i++}if(n.multicastQueryUseIfaddr!==void 0&&typeof n.multicastQueryUseIfaddr!="boolean"){const r={instancePath:s+
"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.multicastHashMax!==void 0){let r=n.multicastHashMax;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/multicastHashMax",keyword:"type"};e===
null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const t={instancePath:s+"/multic\
astHashMax",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/multicastHashMax",
keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.multicastLastMemberCount!==void 0){let r=n.multicastLastMemberCount;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const t={instancePath:s+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.multicastLastMemberInterval!==void 0){let r=n.
multicastLastMemberInterval;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={
instancePath:s+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.multicastMembershipInterval!==
void 0){let r=n.multicastMembershipInterval;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{
const t={instancePath:s+"/multicastMembershipInterval",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.multicastQuerierInterval!==
void 0){let r=n.multicastQuerierInterval;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{
const t={instancePath:s+"/multicastQuerierInterval",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.multicastQueryInterval!==
void 0){let r=n.multicastQueryInterval;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={
instancePath:s+"/multicastQueryInterval",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.multicastQueryResponseInterval!==
void 0){let r=n.multicastQueryResponseInterval;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(
t),i++}}else{const t={instancePath:s+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.
multicastStartupQueryCount!==void 0){let r=n.multicastStartupQueryCount;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const t={instancePath:s+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="nu\
mber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const t={instancePath:s+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[t]:e.push(t),i++}}}if(n.multicastStartupQueryInterval!==void 0){let r=n.multicastStartupQueryInterval;if(typeof r==
"string"){if(!A.test(r)){const t={instancePath:s+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.multicastStatsEnabled!==void 0&&typeof n.multicastStatsEnabled!=
"boolean"){const r={instancePath:s+"/multicastStatsEnabled",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.multicastIgmpVersion!==
void 0){let r=n.multicastIgmpVersion;if(!(r===2||r===3)){const t={instancePath:s+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[t]:e.push(t),i++}}if(n.multicastMldVersion!==void 0){let r=n.multicastMldVersion;if(!(r===1||r===2)){const t={
instancePath:s+"/multicastMldVersion",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.nfCallIptables!==void 0&&typeof n.
nfCallIptables!="boolean"){const r={instancePath:s+"/nfCallIptables",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.nfCallIp6tables!==
void 0&&typeof n.nfCallIp6tables!="boolean"){const r={instancePath:s+"/nfCallIp6tables",keyword:"type"};e===null?e=[r]:e.
push(r),i++}if(n.nfCallArptables!==void 0&&typeof n.nfCallArptables!="boolean"){const r={instancePath:s+"/nfCallArptable\
s",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}
return Ce.errors=e,i===0}const Lt={type:"object",properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"\
integer",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"\
boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{
type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{
type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"\
boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},
backupPort:{type:"string"}}};function Ke(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.priority!==void 0){let r=n.priority;if(!(typeof r=="number"&&!(r%1)&&
!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/priority",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="\
number"&&isFinite(r)){if(r>63||isNaN(r)){const t={instancePath:s+"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),
i++}if(r<0||isNaN(r)){const t={instancePath:s+"/priority",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.cost!==
void 0){let r=n.cost;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/cost",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const t={instancePath:s+"/\
cost",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+"/cost",keyword:"minimum"};
e===null?e=[t]:e.push(t),i++}}}if(n.guard!==void 0&&typeof n.guard!="boolean"){const r={instancePath:s+"/guard",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.rootBlock!==void 0&&typeof n.rootBlock!="boolean"){const r={instancePath:s+"/ro\
otBlock",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.hairpin!==void 0&&typeof n.hairpin!="boolean"){const r={instancePath:s+
"/hairpin",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.isolated!==void 0&&typeof n.isolated!="boolean"){const r={instancePath:s+
"/isolated",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.learning!==void 0&&typeof n.learning!="boolean"){const r={
instancePath:s+"/learning",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.locked!==void 0&&typeof n.locked!="boolean"){
const r={instancePath:s+"/locked",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.mab!==void 0&&typeof n.mab!="boolean"){
const r={instancePath:s+"/mab",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.flood!==void 0&&typeof n.flood!="boolea\
n"){const r={instancePath:s+"/flood",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.broadcastFlood!==void 0&&typeof n.
broadcastFlood!="boolean"){const r={instancePath:s+"/broadcastFlood",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.multicastFlood!==
void 0&&typeof n.multicastFlood!="boolean"){const r={instancePath:s+"/multicastFlood",keyword:"type"};e===null?e=[r]:e.push(
r),i++}if(n.multicastRouter!==void 0){let r=n.multicastRouter;if(!(r==="disabled"||r==="auto"||r==="enabled"||r===0||r===
1||r===2)){const t={instancePath:s+"/multicastRouter",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.multicastToUnicast!==
void 0&&typeof n.multicastToUnicast!="boolean"){const r={instancePath:s+"/multicastToUnicast",keyword:"type"};e===null?e=
[r]:e.push(r),i++}if(n.multicastMaxGroups!==void 0){let r=n.multicastMaxGroups;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&
isFinite(r))){const t={instancePath:s+"/multicastMaxGroups",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="n\
umber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const t={instancePath:s+"/multicastMaxGroups",keyword:"maximum"};e===null?
e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/multicastMaxGroups",keyword:"minimum"};e===null?e=[t]:e.
push(t),i++}}}if(n.fastLeave!==void 0&&typeof n.fastLeave!="boolean"){const r={instancePath:s+"/fastLeave",keyword:"type"};
e===null?e=[r]:e.push(r),i++}if(n.proxyArp!==void 0&&typeof n.proxyArp!="boolean"){const r={instancePath:s+"/proxyArp",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.proxyArpWifi!==void 0&&typeof n.proxyArpWifi!="boolean"){const r={instancePath:s+
"/proxyArpWifi",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.neighSuppress!==void 0&&typeof n.neighSuppress!="boole\
an"){const r={instancePath:s+"/neighSuppress",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.groupForwardMask!==void 0){
let r=n.groupForwardMask;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/groupForwar\
dMask",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const t={instancePath:s+
"/groupForwardMask",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.backupPort!==void 0&&typeof n.backupPort!="string"){const r={
instancePath:s+"/backupPort",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return Ke.errors=e,i===0}function Li(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bridge!==void 0&&(Ce(n.bridge,{instancePath:s+
"/bridge",parentData:n,parentDataProperty:"bridge",rootData:w})||(e=e===null?Ce.errors:e.concat(Ce.errors),i=e.length)),
n.bridgePort!==void 0&&(Ke(n.bridgePort,{instancePath:s+"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:w})||
(e=e===null?Ke.errors:e.concat(Ke.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return Li.errors=e,i===0}const fr=Mi,Mt={$schema:"http://json-schema.org/draft-07/schema#",version:"bridge-vlan-1",
type:"object",mustUnderstand:!0,properties:{bridge:{$ref:"#/definitions/bridge"},bridgePort:{$ref:"#/definitions/bridgeP\
ort"}},definitions:{bridge:{type:"object",properties:{vlanFiltering:{type:"boolean"},vlanProtocol:{enum:["802.1Q","802.1\
ad"]},vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{type:"boolean"},vlans:{type:"array",items:{
type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"\
string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}},bridgePort:{type:"o\
bject",properties:{vlans:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[
{type:"integer",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{
type:"boolean"}}}}}}}},_t={type:"object",properties:{vlanFiltering:{type:"boolean"},vlanProtocol:{enum:["802.1Q","802.1a\
d"]},vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{type:"boolean"},vlans:{type:"array",items:{
type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"\
string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}};function Be(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.vlanFiltering!==
void 0&&typeof n.vlanFiltering!="boolean"){const t={instancePath:s+"/vlanFiltering",keyword:"type"};e===null?e=[t]:e.push(
t),i++}if(n.vlanProtocol!==void 0){let t=n.vlanProtocol;if(!(t==="802.1Q"||t==="802.1ad")){const l={instancePath:s+"/vla\
nProtocol",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}if(n.vlanDefaultPvid!==void 0){let t=n.vlanDefaultPvid;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/vlanDefaultPvid",keyword:"type"};e===null?e=[l]:e.push(
l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4094||isNaN(t)){const l={instancePath:s+"/vlanDefaultPvid",keyword:"maxi\
mum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/vlanDefaultPvid",keyword:"minimum"};e===null?
e=[l]:e.push(l),i++}}}if(n.vlanStatsEnabled!==void 0&&typeof n.vlanStatsEnabled!="boolean"){const t={instancePath:s+"/vl\
anStatsEnabled",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(n.vlans!==void 0){let t=n.vlans;if(Array.isArray(t)){const l=t.
length;for(let a=0;a<l;a++){let u=t[a];if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.id===void 0){const y={instancePath:s+
"/vlans/"+a,keyword:"required",params:{missingProperty:"id"}};e===null?e=[y]:e.push(y),i++}for(const y in u)if(!(y==="id"||
y==="pvid"||y==="untagged")){const h={instancePath:s+"/vlans/"+a,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[h]:e.push(h),i++}if(u.id!==void 0){let y=u.id;const h=i;let c=!1;const d=i;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const m={instancePath:s+"/vlans/"+a+"/id",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const m={instancePath:s+"/vlans/"+a+"/id",keyword:"maximum"};e===null?e=[m]:
e.push(m),i++}if(y<1||isNaN(y)){const m={instancePath:s+"/vlans/"+a+"/id",keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}
var r=d===i;if(c=c||r,!c){const m=i;if(typeof y=="string"){if(!J.test(y)){const o={instancePath:s+"/vlans/"+a+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:s+"/vla\
ns/"+a+"/id",keyword:"type"};e===null?e=[o]:e.push(o),i++}var r=m===i;c=c||r}if(c)i=h,e!==null&&(h?e.length=h:e=null);else{
const m={instancePath:s+"/vlans/"+a+"/id",keyword:"anyOf",params:{}};e===null?e=[m]:e.push(m),i++}}if(u.pvid!==void 0&&typeof u.
pvid!="boolean"){const y={instancePath:s+"/vlans/"+a+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(u.untagged!==
void 0&&typeof u.untagged!="boolean"){const y={instancePath:s+"/vlans/"+a+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),i++}}else{const y={instancePath:s+"/vlans/"+a,keyword:"type"};e===null?e=[y]:e.push(y),i++}}}else{const l={instancePath:s+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),i++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(
t),i++}return Be.errors=e,i===0}const Qt={type:"object",properties:{vlans:{type:"array",items:{type:"object",additionalProperties:!1,
required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9\
]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}};function Ve(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.vlans!==void 0){let t=n.vlans;if(Array.
isArray(t)){const l=t.length;for(let a=0;a<l;a++){let u=t[a];if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.id===void 0){
const y={instancePath:s+"/vlans/"+a,keyword:"required",params:{missingProperty:"id"}};e===null?e=[y]:e.push(y),i++}for(const y in u)
if(!(y==="id"||y==="pvid"||y==="untagged")){const h={instancePath:s+"/vlans/"+a,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[h]:e.push(h),i++}if(u.id!==void 0){let y=u.id;const h=i;let c=!1;const d=i;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const m={instancePath:s+"/vlans/"+a+"/id",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const m={instancePath:s+"/vlans/"+a+"/id",keyword:"maximum"};e===null?e=[m]:
e.push(m),i++}if(y<1||isNaN(y)){const m={instancePath:s+"/vlans/"+a+"/id",keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}
var r=d===i;if(c=c||r,!c){const m=i;if(typeof y=="string"){if(!J.test(y)){const o={instancePath:s+"/vlans/"+a+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:s+"/vla\
ns/"+a+"/id",keyword:"type"};e===null?e=[o]:e.push(o),i++}var r=m===i;c=c||r}if(c)i=h,e!==null&&(h?e.length=h:e=null);else{
const m={instancePath:s+"/vlans/"+a+"/id",keyword:"anyOf",params:{}};e===null?e=[m]:e.push(m),i++}}if(u.pvid!==void 0&&typeof u.
pvid!="boolean"){const y={instancePath:s+"/vlans/"+a+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(u.untagged!==
void 0&&typeof u.untagged!="boolean"){const y={instancePath:s+"/vlans/"+a+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),i++}}else{const y={instancePath:s+"/vlans/"+a,keyword:"type"};e===null?e=[y]:e.push(y),i++}}}else{const l={instancePath:s+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),i++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(
t),i++}return Ve.errors=e,i===0}function Mi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bridge!==void 0&&(Be(n.bridge,{instancePath:s+"/bridge",parentData:n,parentDataProperty:"\
bridge",rootData:w})||(e=e===null?Be.errors:e.concat(Be.errors),i=e.length)),n.bridgePort!==void 0&&(Ve(n.bridgePort,{instancePath:s+
"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:w})||(e=e===null?Ve.errors:e.concat(Ve.errors),i=e.length));else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Mi.errors=e,i===0}const yr=_i,Tt={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"core-1",type:"object",required:["jsonSchemaVersions"],properties:{jsonSchemaVersions:{
$ref:"#/definitions/jsonSchemaVersions"},link:{$ref:"#/definitions/link"},addresses:{$ref:"#/definitions/addresses"},routes:{
$ref:"#/definitions/routes"},rules:{$ref:"#/definitions/rules"}},definitions:{jsonSchemaVersions:{type:"array",minItems:1,
items:{type:"string"}},link:{type:"object",properties:{name:{type:"string"},kind:{type:"string",openEnded:!0},up:{type:"\
boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}\
){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["allow","refuse"]},parent:{type:"string"}}},addresses:{
type:"array",items:{anyOf:[{type:"string"},{type:"object",required:["address"],properties:{address:{type:"string"},peer:{
type:"string"},label:{type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"\
boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}},routes:{type:"array",items:{type:"object",additionalProperties:!1,
required:["to"],properties:{to:{type:"string"},via:{type:"string"},dev:{type:"string"},src:{type:"string"},metric:{type:"\
integer",minimum:0,maximum:4294967295},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local",
"default"]}]},type:{enum:["unicast","local","broadcast","anycast","multicast","blackhole","unreachable","prohibit","thro\
w"]},scope:{enum:["global","site","link","host"]},onlink:{type:"boolean"},family:{enum:["ipv4","ipv6"]},preference:{enum:[
"low","medium","high"]},nexthops:{type:"array",minItems:1,items:{type:"object",additionalProperties:!1,properties:{via:{
type:"string"},dev:{type:"string"},weight:{type:"integer",minimum:1,maximum:256},onlink:{type:"boolean"}}}},nhid:{type:"\
integer",minimum:1,maximum:4294967295},mtu:{type:"integer",minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,maximum:65495},
hoplimit:{type:"integer",minimum:0,maximum:255},window:{type:"integer",minimum:0,maximum:4294967295},rtt:{type:"string",
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},rttvar:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
rtoMin:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ssthresh:{type:"integer",minimum:0,maximum:4294967295},
cwnd:{type:"integer",minimum:0,maximum:4294967295},initcwnd:{type:"integer",minimum:0,maximum:4294967295},initrwnd:{type:"\
integer",minimum:0,maximum:4294967295},reordering:{type:"integer",minimum:0,maximum:4294967295},ecn:{type:"boolean"},quickack:{
type:"boolean"},congctl:{type:"string"},fastopenNoCookie:{type:"boolean"},lock:{type:"array",items:{enum:["mtu","advmss",
"hoplimit","window","rtt","rttvar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickack","congc\
tl","fastopenNoCookie"]}}}}},rules:{type:"array",items:{type:"object",additionalProperties:!1,required:["priority"],properties:{
priority:{type:"integer",minimum:0,maximum:4294967295},family:{enum:["ipv4","ipv6"]},from:{type:"string"},to:{type:"stri\
ng"},iif:{type:"string"},oif:{type:"string"},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},fwmask:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"\
^0[xX][0-9A-Fa-f]{1,8}$"}]},tos:{type:"integer",minimum:0,maximum:252,multipleOf:4},ipProto:{anyOf:[{type:"integer",minimum:1,
maximum:255},{enum:["icmp","igmp","ipip","tcp","udp","dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},
sport:{anyOf:[{type:"integer",minimum:1,maximum:65534},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},dport:{anyOf:[
{type:"integer",minimum:1,maximum:65534},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},uidRange:{anyOf:[{type:"i\
nteger",minimum:0,maximum:4294967294},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},l3mdev:{type:"boolean"},invert:{
type:"boolean"},suppressPrefixLength:{type:"integer",minimum:0,maximum:128},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},
{enum:["main","local","default"]}]},action:{enum:["lookup","goto","nop","blackhole","unreachable","prohibit"]},goto:{type:"\
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}}}},Ot={type:"array",minItems:1,items:{type:"string"}};function Xe(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(Array.isArray(n)){if(n.length<1){
const t={instancePath:s,keyword:"minItems"};e===null?e=[t]:e.push(t),i++}const r=n.length;for(let t=0;t<r;t++)if(typeof n[t]!=
"string"){const l={instancePath:s+"/"+t,keyword:"type"};e===null?e=[l]:e.push(l),i++}}else{const r={instancePath:s,keyword:"\
type"};e===null?e=[r]:e.push(r),i++}return Xe.errors=e,i===0}const Et={type:"object",properties:{name:{type:"string"},kind:{
type:"string",openEnded:!0},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["allow","refuse"]},
parent:{type:"string"}}};function Ge(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.name!==void 0&&typeof n.name!="string"){const r={instancePath:s+"/\
name",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.kind!==void 0&&typeof n.kind!="string"){const r={instancePath:s+
"/kind",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.up!==void 0&&typeof n.up!="boolean"){const r={instancePath:s+"\
/up",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.mtu!==void 0){let r=n.mtu;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const t={instancePath:s+"/mtu",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(
r)){if(r>2147483647||isNaN(r)){const t={instancePath:s+"/mtu",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(
r)){const t={instancePath:s+"/mtu",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.mac!==void 0){let r=n.mac;if(typeof r==
"string"){if(!L.test(r)){const t={instancePath:s+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]\
{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/mac",keyword:"type"};e===
null?e=[t]:e.push(t),i++}}if(n.controller!==void 0&&typeof n.controller!="string"){const r={instancePath:s+"/controller",
keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.recreate!==void 0){let r=n.recreate;if(!(r==="allow"||r==="refuse")){const t={
instancePath:s+"/recreate",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.parent!==void 0&&typeof n.parent!="string"){
const r={instancePath:s+"/parent",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"ty\
pe"};e===null?e=[r]:e.push(r),i++}return Ge.errors=e,i===0}const St={type:"array",items:{anyOf:[{type:"string"},{type:"o\
bject",required:["address"],properties:{address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:[
"global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}};
function He(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(Array.isArray(n)){
const t=n.length;for(let l=0;l<t;l++){let a=n[l];const u=i;let y=!1;const h=i;if(typeof a!="string"){const c={instancePath:s+
"/"+l,keyword:"type"};e===null?e=[c]:e.push(c),i++}var r=h===i;if(y=y||r,!y){const c=i;if(a&&typeof a=="object"&&!Array.
isArray(a)){if(a.address===void 0){const m={instancePath:s+"/"+l,keyword:"required",params:{missingProperty:"address"}};
e===null?e=[m]:e.push(m),i++}if(a.address!==void 0&&typeof a.address!="string"){const m={instancePath:s+"/"+l+"/address",
keyword:"type"};e===null?e=[m]:e.push(m),i++}if(a.peer!==void 0&&typeof a.peer!="string"){const m={instancePath:s+"/"+l+
"/peer",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(a.label!==void 0&&typeof a.label!="string"){const m={instancePath:s+
"/"+l+"/label",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(a.scope!==void 0){let m=a.scope;if(!(m==="global"||m==="s\
ite"||m==="link"||m==="host")){const f={instancePath:s+"/"+l+"/scope",keyword:"enum"};e===null?e=[f]:e.push(f),i++}}if(a.
prefixRoute!==void 0&&typeof a.prefixRoute!="boolean"){const m={instancePath:s+"/"+l+"/prefixRoute",keyword:"type"};e===
null?e=[m]:e.push(m),i++}if(a.dad!==void 0&&typeof a.dad!="boolean"){const m={instancePath:s+"/"+l+"/dad",keyword:"type"};
e===null?e=[m]:e.push(m),i++}if(a.preferredLifetime!==void 0){let m=a.preferredLifetime;if(!(m==="forever"||m==="0s")){const f={
instancePath:s+"/"+l+"/preferredLifetime",keyword:"enum"};e===null?e=[f]:e.push(f),i++}}}else{const m={instancePath:s+"/"+
l,keyword:"type"};e===null?e=[m]:e.push(m),i++}var r=c===i;y=y||r}if(y)i=u,e!==null&&(u?e.length=u:e=null);else{const c={
instancePath:s+"/"+l,keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),i++}}}else{const t={instancePath:s,keyword:"typ\
e"};e===null?e=[t]:e.push(t),i++}return He.errors=e,i===0}const dr={type:"array",items:{type:"object",additionalProperties:!1,
required:["to"],properties:{to:{type:"string"},via:{type:"string"},dev:{type:"string"},src:{type:"string"},metric:{type:"\
integer",minimum:0,maximum:4294967295},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local",
"default"]}]},type:{enum:["unicast","local","broadcast","anycast","multicast","blackhole","unreachable","prohibit","thro\
w"]},scope:{enum:["global","site","link","host"]},onlink:{type:"boolean"},family:{enum:["ipv4","ipv6"]},preference:{enum:[
"low","medium","high"]},nexthops:{type:"array",minItems:1,items:{type:"object",additionalProperties:!1,properties:{via:{
type:"string"},dev:{type:"string"},weight:{type:"integer",minimum:1,maximum:256},onlink:{type:"boolean"}}}},nhid:{type:"\
integer",minimum:1,maximum:4294967295},mtu:{type:"integer",minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,maximum:65495},
hoplimit:{type:"integer",minimum:0,maximum:255},window:{type:"integer",minimum:0,maximum:4294967295},rtt:{type:"string",
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},rttvar:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
rtoMin:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ssthresh:{type:"integer",minimum:0,maximum:4294967295},
cwnd:{type:"integer",minimum:0,maximum:4294967295},initcwnd:{type:"integer",minimum:0,maximum:4294967295},initrwnd:{type:"\
integer",minimum:0,maximum:4294967295},reordering:{type:"integer",minimum:0,maximum:4294967295},ecn:{type:"boolean"},quickack:{
type:"boolean"},congctl:{type:"string"},fastopenNoCookie:{type:"boolean"},lock:{type:"array",items:{enum:["mtu","advmss",
"hoplimit","window","rtt","rttvar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickack","congc\
tl","fastopenNoCookie"]}}}}};function ze(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(Array.isArray(n)){const t=n.length;for(let l=0;l<t;l++){let a=n[l];if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.
to===void 0){const u={instancePath:s+"/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[u]:e.push(u),i++}
for(const u in a)if(!I.call(dr.items.properties,u)){const y={instancePath:s+"/"+l,keyword:"additionalProperties",params:{
additionalProperty:u}};e===null?e=[y]:e.push(y),i++}if(a.to!==void 0&&typeof a.to!="string"){const u={instancePath:s+"/"+
l+"/to",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.via!==void 0&&typeof a.via!="string"){const u={instancePath:s+
"/"+l+"/via",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.dev!==void 0&&typeof a.dev!="string"){const u={instancePath:s+
"/"+l+"/dev",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.src!==void 0&&typeof a.src!="string"){const u={instancePath:s+
"/"+l+"/src",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.metric!==void 0){let u=a.metric;if(!(typeof u=="number"&&
!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/metric",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/metric",keyword:"maximum"};e===null?e=
[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/metric",keyword:"minimum"};e===null?e=[y]:e.push(y),
i++}}}if(a.table!==void 0){let u=a.table;const y=i;let h=!1;const c=i;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(
u))){const d={instancePath:s+"/"+l+"/table",keyword:"type"};e===null?e=[d]:e.push(d),i++}if(typeof u=="number"&&isFinite(
u)){if(u>4294967295||isNaN(u)){const d={instancePath:s+"/"+l+"/table",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(u<
1||isNaN(u)){const d={instancePath:s+"/"+l+"/table",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}var r=c===i;if(h=h||
r,!h){const d=i;if(!(u==="main"||u==="local"||u==="default")){const f={instancePath:s+"/"+l+"/table",keyword:"enum"};e===
null?e=[f]:e.push(f),i++}var r=d===i;h=h||r}if(h)i=y,e!==null&&(y?e.length=y:e=null);else{const d={instancePath:s+"/"+l+
"/table",keyword:"anyOf",params:{}};e===null?e=[d]:e.push(d),i++}}if(a.type!==void 0){let u=a.type;if(!(u==="unicast"||u===
"local"||u==="broadcast"||u==="anycast"||u==="multicast"||u==="blackhole"||u==="unreachable"||u==="prohibit"||u==="throw")){
const y={instancePath:s+"/"+l+"/type",keyword:"enum"};e===null?e=[y]:e.push(y),i++}}if(a.scope!==void 0){let u=a.scope;if(!(u===
"global"||u==="site"||u==="link"||u==="host")){const y={instancePath:s+"/"+l+"/scope",keyword:"enum"};e===null?e=[y]:e.push(
y),i++}}if(a.onlink!==void 0&&typeof a.onlink!="boolean"){const u={instancePath:s+"/"+l+"/onlink",keyword:"type"};e===null?
e=[u]:e.push(u),i++}if(a.family!==void 0){let u=a.family;if(!(u==="ipv4"||u==="ipv6")){const y={instancePath:s+"/"+l+"/f\
amily",keyword:"enum"};e===null?e=[y]:e.push(y),i++}}if(a.preference!==void 0){let u=a.preference;if(!(u==="low"||u==="m\
edium"||u==="high")){const y={instancePath:s+"/"+l+"/preference",keyword:"enum"};e===null?e=[y]:e.push(y),i++}}if(a.nexthops!==
void 0){let u=a.nexthops;if(Array.isArray(u)){if(u.length<1){const h={instancePath:s+"/"+l+"/nexthops",keyword:"minItems"};
e===null?e=[h]:e.push(h),i++}const y=u.length;for(let h=0;h<y;h++){let c=u[h];if(c&&typeof c=="object"&&!Array.isArray(c)){
for(const d in c)if(!(d==="via"||d==="dev"||d==="weight"||d==="onlink")){const m={instancePath:s+"/"+l+"/nexthops/"+h,keyword:"\
additionalProperties",params:{additionalProperty:d}};e===null?e=[m]:e.push(m),i++}if(c.via!==void 0&&typeof c.via!="stri\
ng"){const d={instancePath:s+"/"+l+"/nexthops/"+h+"/via",keyword:"type"};e===null?e=[d]:e.push(d),i++}if(c.dev!==void 0&&
typeof c.dev!="string"){const d={instancePath:s+"/"+l+"/nexthops/"+h+"/dev",keyword:"type"};e===null?e=[d]:e.push(d),i++}
if(c.weight!==void 0){let d=c.weight;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const m={instancePath:s+"\
/"+l+"/nexthops/"+h+"/weight",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof d=="number"&&isFinite(d)){if(d>256||
isNaN(d)){const m={instancePath:s+"/"+l+"/nexthops/"+h+"/weight",keyword:"maximum"};e===null?e=[m]:e.push(m),i++}if(d<1||
isNaN(d)){const m={instancePath:s+"/"+l+"/nexthops/"+h+"/weight",keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}}if(c.
onlink!==void 0&&typeof c.onlink!="boolean"){const d={instancePath:s+"/"+l+"/nexthops/"+h+"/onlink",keyword:"type"};e===
null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/"+l+"/nexthops/"+h,keyword:"type"};e===null?e=[d]:e.push(d),i++}}}else{
const y={instancePath:s+"/"+l+"/nexthops",keyword:"type"};e===null?e=[y]:e.push(y),i++}}if(a.nhid!==void 0){let u=a.nhid;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/nhid",keyword:"type"};e===null?
e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/nhid",
keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<1||isNaN(u)){const y={instancePath:s+"/"+l+"/nhid",keyword:"minimum"};
e===null?e=[y]:e.push(y),i++}}}if(a.mtu!==void 0){let u=a.mtu;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){
const y={instancePath:s+"/"+l+"/mtu",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>
65520||isNaN(u)){const y={instancePath:s+"/"+l+"/mtu",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){
const y={instancePath:s+"/"+l+"/mtu",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.advmss!==void 0){let u=a.advmss;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/advmss",keyword:"type"};e===null?
e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>65495||isNaN(u)){const y={instancePath:s+"/"+l+"/advmss",keyword:"\
maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/advmss",keyword:"minimum"};e===
null?e=[y]:e.push(y),i++}}}if(a.hoplimit!==void 0){let u=a.hoplimit;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(
u))){const y={instancePath:s+"/"+l+"/hoplimit",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(
u)){if(u>255||isNaN(u)){const y={instancePath:s+"/"+l+"/hoplimit",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||
isNaN(u)){const y={instancePath:s+"/"+l+"/hoplimit",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.window!==void 0){
let u=a.window;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/window",keyword:"\
type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+
"/"+l+"/window",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/window",
keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.rtt!==void 0){let u=a.rtt;if(typeof u=="string"){if(!A.test(u)){const y={
instancePath:s+"/"+l+"/rtt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.
push(y),i++}}else{const y={instancePath:s+"/"+l+"/rtt",keyword:"type"};e===null?e=[y]:e.push(y),i++}}if(a.rttvar!==void 0){
let u=a.rttvar;if(typeof u=="string"){if(!A.test(u)){const y={instancePath:s+"/"+l+"/rttvar",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.push(y),i++}}else{const y={instancePath:s+"/"+l+"/rttvar",keyword:"\
type"};e===null?e=[y]:e.push(y),i++}}if(a.rtoMin!==void 0){let u=a.rtoMin;if(typeof u=="string"){if(!A.test(u)){const y={
instancePath:s+"/"+l+"/rtoMin",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:
e.push(y),i++}}else{const y={instancePath:s+"/"+l+"/rtoMin",keyword:"type"};e===null?e=[y]:e.push(y),i++}}if(a.ssthresh!==
void 0){let u=a.ssthresh;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/ssthr\
esh",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={
instancePath:s+"/"+l+"/ssthresh",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+
"/"+l+"/ssthresh",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.cwnd!==void 0){let u=a.cwnd;if(!(typeof u=="num\
ber"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/cwnd",keyword:"type"};e===null?e=[y]:e.push(y),i++}
if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/cwnd",keyword:"maximum"};
e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/cwnd",keyword:"minimum"};e===null?e=[y]:e.
push(y),i++}}}if(a.initcwnd!==void 0){let u=a.initcwnd;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={
instancePath:s+"/"+l+"/initcwnd",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||
isNaN(u)){const y={instancePath:s+"/"+l+"/initcwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={
instancePath:s+"/"+l+"/initcwnd",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.initrwnd!==void 0){let u=a.initrwnd;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/initrwnd",keyword:"type"};e===
null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/\
initrwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/initrwnd",keyword:"\
minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.reordering!==void 0){let u=a.reordering;if(!(typeof u=="number"&&!(u%1)&&!isNaN(
u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/reordering",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/reordering",keyword:"maximum"};e===null?
e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/reordering",keyword:"minimum"};e===null?e=[y]:e.push(
y),i++}}}if(a.ecn!==void 0&&typeof a.ecn!="boolean"){const u={instancePath:s+"/"+l+"/ecn",keyword:"type"};e===null?e=[u]:
e.push(u),i++}if(a.quickack!==void 0&&typeof a.quickack!="boolean"){const u={instancePath:s+"/"+l+"/quickack",keyword:"t\
ype"};e===null?e=[u]:e.push(u),i++}if(a.congctl!==void 0&&typeof a.congctl!="string"){const u={instancePath:s+"/"+l+"/co\
ngctl",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.fastopenNoCookie!==void 0&&typeof a.fastopenNoCookie!="boolean"){
const u={instancePath:s+"/"+l+"/fastopenNoCookie",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.lock!==void 0){let u=a.
lock;if(Array.isArray(u)){const y=u.length;for(let h=0;h<y;h++){let c=u[h];if(!(c==="mtu"||c==="advmss"||c==="hoplimit"||
c==="window"||c==="rtt"||c==="rttvar"||c==="rtoMin"||c==="ssthresh"||c==="cwnd"||c==="initcwnd"||c==="initrwnd"||c==="re\
ordering"||c==="ecn"||c==="quickack"||c==="congctl"||c==="fastopenNoCookie")){const d={instancePath:s+"/"+l+"/lock/"+h,keyword:"\
enum"};e===null?e=[d]:e.push(d),i++}}}else{const y={instancePath:s+"/"+l+"/lock",keyword:"type"};e===null?e=[y]:e.push(y),
i++}}}else{const u={instancePath:s+"/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s,keyword:"\
type"};e===null?e=[t]:e.push(t),i++}return ze.errors=e,i===0}const cr={type:"array",items:{type:"object",additionalProperties:!1,
required:["priority"],properties:{priority:{type:"integer",minimum:0,maximum:4294967295},family:{enum:["ipv4","ipv6"]},from:{
type:"string"},to:{type:"string"},iif:{type:"string"},oif:{type:"string"},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},
{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},fwmask:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"\
string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},tos:{type:"integer",minimum:0,maximum:252,multipleOf:4},ipProto:{anyOf:[{type:"\
integer",minimum:1,maximum:255},{enum:["icmp","igmp","ipip","tcp","udp","dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp",
"sctp","udplite"]}]},sport:{anyOf:[{type:"integer",minimum:1,maximum:65534},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1\
,10}$"}]},dport:{anyOf:[{type:"integer",minimum:1,maximum:65534},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},uidRange:{
anyOf:[{type:"integer",minimum:0,maximum:4294967294},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},l3mdev:{type:"\
boolean"},invert:{type:"boolean"},suppressPrefixLength:{type:"integer",minimum:0,maximum:128},table:{anyOf:[{type:"integ\
er",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},action:{enum:["lookup","goto","nop","blackhole","u\
nreachable","prohibit"]},goto:{type:"integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}};function We(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(Array.isArray(n)){const c=n.length;for(let d=0;d<c;d++){
let m=n[d];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.priority===void 0){const f={instancePath:s+"/"+d,keyword:"r\
equired",params:{missingProperty:"priority"}};e===null?e=[f]:e.push(f),i++}for(const f in m)if(!I.call(cr.items.properties,
f)){const o={instancePath:s+"/"+d,keyword:"additionalProperties",params:{additionalProperty:f}};e===null?e=[o]:e.push(o),
i++}if(m.priority!==void 0){let f=m.priority;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:s+
"/"+d+"/priority",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(
f)){const o={instancePath:s+"/"+d+"/priority",keyword:"maximum"};e===null?e=[o]:e.push(o),i++}if(f<0||isNaN(f)){const o={
instancePath:s+"/"+d+"/priority",keyword:"minimum"};e===null?e=[o]:e.push(o),i++}}}if(m.family!==void 0){let f=m.family;
if(!(f==="ipv4"||f==="ipv6")){const o={instancePath:s+"/"+d+"/family",keyword:"enum"};e===null?e=[o]:e.push(o),i++}}if(m.
from!==void 0&&typeof m.from!="string"){const f={instancePath:s+"/"+d+"/from",keyword:"type"};e===null?e=[f]:e.push(f),i++}
if(m.to!==void 0&&typeof m.to!="string"){const f={instancePath:s+"/"+d+"/to",keyword:"type"};e===null?e=[f]:e.push(f),i++}
if(m.iif!==void 0&&typeof m.iif!="string"){const f={instancePath:s+"/"+d+"/iif",keyword:"type"};e===null?e=[f]:e.push(f),
i++}if(m.oif!==void 0&&typeof m.oif!="string"){const f={instancePath:s+"/"+d+"/oif",keyword:"type"};e===null?e=[f]:e.push(
f),i++}if(m.fwmark!==void 0){let f=m.fwmark;const o=i;let p=!1;const k=i;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(
f))){const g={instancePath:s+"/"+d+"/fwmark",keyword:"type"};e===null?e=[g]:e.push(g),i++}if(typeof f=="number"&&isFinite(
f)){if(f>4294967295||isNaN(f)){const g={instancePath:s+"/"+d+"/fwmark",keyword:"maximum"};e===null?e=[g]:e.push(g),i++}if(f<
0||isNaN(f)){const g={instancePath:s+"/"+d+"/fwmark",keyword:"minimum"};e===null?e=[g]:e.push(g),i++}}var r=k===i;if(p=p||
r,!p){const g=i;if(typeof f=="string"){if(!j.test(f)){const b={instancePath:s+"/"+d+"/fwmark",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(b),i++}}else{const b={instancePath:s+"/"+d+"/fwmark",keyword:"\
type"};e===null?e=[b]:e.push(b),i++}var r=g===i;p=p||r}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+
"/"+d+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),i++}}if(m.fwmask!==void 0){let f=m.fwmask;const o=i;
let p=!1;const k=i;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:s+"/"+d+"/fwmask",keyword:"\
type"};e===null?e=[g]:e.push(g),i++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const g={instancePath:s+
"/"+d+"/fwmask",keyword:"maximum"};e===null?e=[g]:e.push(g),i++}if(f<0||isNaN(f)){const g={instancePath:s+"/"+d+"/fwmask",
keyword:"minimum"};e===null?e=[g]:e.push(g),i++}}var t=k===i;if(p=p||t,!p){const g=i;if(typeof f=="string"){if(!j.test(f)){
const b={instancePath:s+"/"+d+"/fwmask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(
b),i++}}else{const b={instancePath:s+"/"+d+"/fwmask",keyword:"type"};e===null?e=[b]:e.push(b),i++}var t=g===i;p=p||t}if(p)
i=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[
g]:e.push(g),i++}}if(m.tos!==void 0){let f=m.tos;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:s+
"/"+d+"/tos",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(typeof f=="number"&&isFinite(f)){if(f>252||isNaN(f)){const p={
instancePath:s+"/"+d+"/tos",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(f<0||isNaN(f)){const p={instancePath:s+"/"+
d+"/tos",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}let o;if(o=f/4,o!==parseInt(o)){const p={instancePath:s+"/"+d+"\
/tos",keyword:"multipleOf"};e===null?e=[p]:e.push(p),i++}}}if(m.ipProto!==void 0){let f=m.ipProto;const o=i;let p=!1;const k=i;
if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:s+"/"+d+"/ipProto",keyword:"type"};e===null?
e=[g]:e.push(g),i++}if(typeof f=="number"&&isFinite(f)){if(f>255||isNaN(f)){const g={instancePath:s+"/"+d+"/ipProto",keyword:"\
maximum"};e===null?e=[g]:e.push(g),i++}if(f<1||isNaN(f)){const g={instancePath:s+"/"+d+"/ipProto",keyword:"minimum"};e===
null?e=[g]:e.push(g),i++}}var l=k===i;if(p=p||l,!p){const g=i;if(!(f==="icmp"||f==="igmp"||f==="ipip"||f==="tcp"||f==="u\
dp"||f==="dccp"||f==="gre"||f==="esp"||f==="ah"||f==="ipv6-icmp"||f==="ospf"||f==="vrrp"||f==="sctp"||f==="udplite")){const b={
instancePath:s+"/"+d+"/ipProto",keyword:"enum"};e===null?e=[b]:e.push(b),i++}var l=g===i;p=p||l}if(p)i=o,e!==null&&(o?e.
length=o:e=null);else{const g={instancePath:s+"/"+d+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),i++}}
if(m.sport!==void 0){let f=m.sport;const o=i;let p=!1;const k=i;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){
const g={instancePath:s+"/"+d+"/sport",keyword:"type"};e===null?e=[g]:e.push(g),i++}if(typeof f=="number"&&isFinite(f)){
if(f>65534||isNaN(f)){const g={instancePath:s+"/"+d+"/sport",keyword:"maximum"};e===null?e=[g]:e.push(g),i++}if(f<1||isNaN(
f)){const g={instancePath:s+"/"+d+"/sport",keyword:"minimum"};e===null?e=[g]:e.push(g),i++}}var a=k===i;if(p=p||a,!p){const g=i;
if(typeof f=="string"){if(!T.test(f)){const b={instancePath:s+"/"+d+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1\
,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),i++}}else{const b={instancePath:s+"/"+d+"/sport",keyword:"type"};e===null?
e=[b]:e.push(b),i++}var a=g===i;p=p||a}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/spo\
rt",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),i++}}if(m.dport!==void 0){let f=m.dport;const o=i;let p=!1;const k=i;
if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:s+"/"+d+"/dport",keyword:"type"};e===null?
e=[g]:e.push(g),i++}if(typeof f=="number"&&isFinite(f)){if(f>65534||isNaN(f)){const g={instancePath:s+"/"+d+"/dport",keyword:"\
maximum"};e===null?e=[g]:e.push(g),i++}if(f<1||isNaN(f)){const g={instancePath:s+"/"+d+"/dport",keyword:"minimum"};e===null?
e=[g]:e.push(g),i++}}var u=k===i;if(p=p||u,!p){const g=i;if(typeof f=="string"){if(!T.test(f)){const b={instancePath:s+"\
/"+d+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),i++}}else{const b={
instancePath:s+"/"+d+"/dport",keyword:"type"};e===null?e=[b]:e.push(b),i++}var u=g===i;p=p||u}if(p)i=o,e!==null&&(o?e.length=
o:e=null);else{const g={instancePath:s+"/"+d+"/dport",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),i++}}if(m.uidRange!==
void 0){let f=m.uidRange;const o=i;let p=!1;const k=i;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={
instancePath:s+"/"+d+"/uidRange",keyword:"type"};e===null?e=[g]:e.push(g),i++}if(typeof f=="number"&&isFinite(f)){if(f>4294967294||
isNaN(f)){const g={instancePath:s+"/"+d+"/uidRange",keyword:"maximum"};e===null?e=[g]:e.push(g),i++}if(f<0||isNaN(f)){const g={
instancePath:s+"/"+d+"/uidRange",keyword:"minimum"};e===null?e=[g]:e.push(g),i++}}var y=k===i;if(p=p||y,!p){const g=i;if(typeof f==
"string"){if(!T.test(f)){const b={instancePath:s+"/"+d+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]\
{1,10}$"}};e===null?e=[b]:e.push(b),i++}}else{const b={instancePath:s+"/"+d+"/uidRange",keyword:"type"};e===null?e=[b]:e.
push(b),i++}var y=g===i;p=p||y}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/uidRange",keyword:"\
anyOf",params:{}};e===null?e=[g]:e.push(g),i++}}if(m.l3mdev!==void 0&&typeof m.l3mdev!="boolean"){const f={instancePath:s+
"/"+d+"/l3mdev",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(m.invert!==void 0&&typeof m.invert!="boolean"){const f={
instancePath:s+"/"+d+"/invert",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(m.suppressPrefixLength!==void 0){let f=m.
suppressPrefixLength;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:s+"/"+d+"/suppressP\
refixLength",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(typeof f=="number"&&isFinite(f)){if(f>128||isNaN(f)){const o={
instancePath:s+"/"+d+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[o]:e.push(o),i++}if(f<0||isNaN(f)){const o={
instancePath:s+"/"+d+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[o]:e.push(o),i++}}}if(m.table!==void 0){let f=m.
table;const o=i;let p=!1;const k=i;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:s+"/"+
d+"/table",keyword:"type"};e===null?e=[g]:e.push(g),i++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const g={
instancePath:s+"/"+d+"/table",keyword:"maximum"};e===null?e=[g]:e.push(g),i++}if(f<1||isNaN(f)){const g={instancePath:s+
"/"+d+"/table",keyword:"minimum"};e===null?e=[g]:e.push(g),i++}}var h=k===i;if(p=p||h,!p){const g=i;if(!(f==="main"||f===
"local"||f==="default")){const b={instancePath:s+"/"+d+"/table",keyword:"enum"};e===null?e=[b]:e.push(b),i++}var h=g===i;
p=p||h}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/table",keyword:"anyOf",params:{}};e===
null?e=[g]:e.push(g),i++}}if(m.action!==void 0){let f=m.action;if(!(f==="lookup"||f==="goto"||f==="nop"||f==="blackhole"||
f==="unreachable"||f==="prohibit")){const o={instancePath:s+"/"+d+"/action",keyword:"enum"};e===null?e=[o]:e.push(o),i++}}
if(m.goto!==void 0){let f=m.goto;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:s+"/"+d+
"/goto",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const o={
instancePath:s+"/"+d+"/goto",keyword:"maximum"};e===null?e=[o]:e.push(o),i++}if(f<0||isNaN(f)){const o={instancePath:s+"\
/"+d+"/goto",keyword:"minimum"};e===null?e=[o]:e.push(o),i++}}}if(m.absent!==void 0&&typeof m.absent!="boolean"){const f={
instancePath:s+"/"+d+"/absent",keyword:"type"};e===null?e=[f]:e.push(f),i++}}else{const f={instancePath:s+"/"+d,keyword:"\
type"};e===null?e=[f]:e.push(f),i++}}}else{const c={instancePath:s,keyword:"type"};e===null?e=[c]:e.push(c),i++}return We.
errors=e,i===0}function _i(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){if(n.jsonSchemaVersions===void 0){const r={instancePath:s,keyword:"required",params:{
missingProperty:"jsonSchemaVersions"}};e===null?e=[r]:e.push(r),i++}n.jsonSchemaVersions!==void 0&&(Xe(n.jsonSchemaVersions,
{instancePath:s+"/jsonSchemaVersions",parentData:n,parentDataProperty:"jsonSchemaVersions",rootData:w})||(e=e===null?Xe.
errors:e.concat(Xe.errors),i=e.length)),n.link!==void 0&&(Ge(n.link,{instancePath:s+"/link",parentData:n,parentDataProperty:"\
link",rootData:w})||(e=e===null?Ge.errors:e.concat(Ge.errors),i=e.length)),n.addresses!==void 0&&(He(n.addresses,{instancePath:s+
"/addresses",parentData:n,parentDataProperty:"addresses",rootData:w})||(e=e===null?He.errors:e.concat(He.errors),i=e.length)),
n.routes!==void 0&&(ze(n.routes,{instancePath:s+"/routes",parentData:n,parentDataProperty:"routes",rootData:w})||(e=e===
null?ze.errors:e.concat(ze.errors),i=e.length)),n.rules!==void 0&&(We(n.rules,{instancePath:s+"/rules",parentData:n,parentDataProperty:"\
rules",rootData:w})||(e=e===null?We.errors:e.concat(We.errors),i=e.length))}else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return _i.errors=e,i===0}const hr=Qi,Rt={$schema:"http://json-schema.org/draft-07/schema#",
version:"ethtool-1",type:"object",properties:{ethtool:{$ref:"#/definitions/ethtool"}},definitions:{ethtool:{type:"object",
properties:{features:{type:"object",additionalProperties:{type:"boolean"}},rings:{type:"object",properties:{rx:{type:"in\
teger",minimum:0,maximum:4294967295},rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"integer",minimum:0,
maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295}}},channels:{type:"object",properties:{rx:{type:"int\
eger",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"integer",minimum:0,maximum:4294967295},
combined:{type:"integer",minimum:0,maximum:4294967295}}},coalesce:{type:"object",properties:{rxUsecs:{type:"integer",minimum:0,
maximum:4294967295},rxFrames:{type:"integer",minimum:0,maximum:4294967295},rxUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},
rxFramesIrq:{type:"integer",minimum:0,maximum:4294967295},txUsecs:{type:"integer",minimum:0,maximum:4294967295},txFrames:{
type:"integer",minimum:0,maximum:4294967295},txUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},txFramesIrq:{type:"\
integer",minimum:0,maximum:4294967295},adaptiveRx:{type:"boolean"},adaptiveTx:{type:"boolean"}}}}}}},Ut={type:"object",properties:{
features:{type:"object",additionalProperties:{type:"boolean"}},rings:{type:"object",properties:{rx:{type:"integer",minimum:0,
maximum:4294967295},rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"integer",minimum:0,maximum:4294967295},
tx:{type:"integer",minimum:0,maximum:4294967295}}},channels:{type:"object",properties:{rx:{type:"integer",minimum:0,maximum:4294967295},
tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"integer",minimum:0,maximum:4294967295},combined:{type:"int\
eger",minimum:0,maximum:4294967295}}},coalesce:{type:"object",properties:{rxUsecs:{type:"integer",minimum:0,maximum:4294967295},
rxFrames:{type:"integer",minimum:0,maximum:4294967295},rxUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},rxFramesIrq:{
type:"integer",minimum:0,maximum:4294967295},txUsecs:{type:"integer",minimum:0,maximum:4294967295},txFrames:{type:"integ\
er",minimum:0,maximum:4294967295},txUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},txFramesIrq:{type:"integer",minimum:0,
maximum:4294967295},adaptiveRx:{type:"boolean"},adaptiveTx:{type:"boolean"}}}}};function Je(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.features!==void 0){
let r=n.features;if(r&&typeof r=="object"&&!Array.isArray(r)){for(const t in r)if(typeof r[t]!="boolean"){const l={instancePath:s+
"/features/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[l]:e.push(l),i++}}else{const t={instancePath:s+
"/features",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.rings!==void 0){let r=n.rings;if(r&&typeof r=="object"&&!Array.
isArray(r)){if(r.rx!==void 0){let t=r.rx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+
"/rings/rx",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const l={instancePath:s+"/rings/rx",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+
"/rings/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.rxMini!==void 0){let t=r.rxMini;if(!(typeof t=="numbe\
r"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/rings/rxMini",keyword:"type"};e===null?e=[l]:e.push(l),i++}
if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/rings/rxMini",keyword:"maximum"};
e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/rings/rxMini",keyword:"minimum"};e===null?e=[l]:
e.push(l),i++}}}if(r.rxJumbo!==void 0){let t=r.rxJumbo;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/rings/rxJumbo",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||
isNaN(t)){const l={instancePath:s+"/rings/rxJumbo",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={
instancePath:s+"/rings/rxJumbo",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.tx!==void 0){let t=r.tx;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/rings/tx",keyword:"type"};e===null?e=[l]:e.push(l),
i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/rings/tx",keyword:"maximum"};
e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/rings/tx",keyword:"minimum"};e===null?e=[l]:e.push(
l),i++}}}}else{const t={instancePath:s+"/rings",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.channels!==void 0){let r=n.
channels;if(r&&typeof r=="object"&&!Array.isArray(r)){if(r.rx!==void 0){let t=r.rx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(
t)&&isFinite(t))){const l={instancePath:s+"/channels/rx",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="numb\
er"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/channels/rx",keyword:"maximum"};e===null?e=[l]:e.
push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/channels/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.
tx!==void 0){let t=r.tx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/channels/tx",
keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+
"/channels/tx",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/channels/tx",
keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.other!==void 0){let t=r.other;if(!(typeof t=="number"&&!(t%1)&&!isNaN(
t)&&isFinite(t))){const l={instancePath:s+"/channels/other",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="n\
umber"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/channels/other",keyword:"maximum"};e===null?e=
[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/channels/other",keyword:"minimum"};e===null?e=[l]:e.push(l),
i++}}}if(r.combined!==void 0){let t=r.combined;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+
"/channels/combined",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(
t)){const l={instancePath:s+"/channels/combined",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={
instancePath:s+"/channels/combined",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}}else{const t={instancePath:s+"/ch\
annels",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.coalesce!==void 0){let r=n.coalesce;if(r&&typeof r=="object"&&
!Array.isArray(r)){if(r.rxUsecs!==void 0){let t=r.rxUsecs;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/coalesce/rxUsecs",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>
4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||
isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.rxFrames!==
void 0){let t=r.rxFrames;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/rx\
Frames",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={
instancePath:s+"/coalesce/rxFrames",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+
"/coalesce/rxFrames",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.rxUsecsIrq!==void 0){let t=r.rxUsecsIrq;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/rxUsecsIrq",keyword:"type"};e===null?e=[l]:
e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecsI\
rq",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecsIrq",keyword:"\
minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.rxFramesIrq!==void 0){let t=r.rxFramesIrq;if(!(typeof t=="number"&&!(t%1)&&
!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/rxFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/rxFramesIrq",keyword:"maximum"};e===
null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/rxFramesIrq",keyword:"minimum"};e===null?e=
[l]:e.push(l),i++}}}if(r.txUsecs!==void 0){let t=r.txUsecs;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/coalesce/txUsecs",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>
4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/txUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||
isNaN(t)){const l={instancePath:s+"/coalesce/txUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.txFrames!==
void 0){let t=r.txFrames;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/tx\
Frames",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={
instancePath:s+"/coalesce/txFrames",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+
"/coalesce/txFrames",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.txUsecsIrq!==void 0){let t=r.txUsecsIrq;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/txUsecsIrq",keyword:"type"};e===null?e=[l]:
e.push(l),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/txUsecsI\
rq",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/txUsecsIrq",keyword:"\
minimum"};e===null?e=[l]:e.push(l),i++}}}if(r.txFramesIrq!==void 0){let t=r.txFramesIrq;if(!(typeof t=="number"&&!(t%1)&&
!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/txFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/txFramesIrq",keyword:"maximum"};e===
null?e=[l]:e.push(l),i++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/txFramesIrq",keyword:"minimum"};e===null?e=
[l]:e.push(l),i++}}}if(r.adaptiveRx!==void 0&&typeof r.adaptiveRx!="boolean"){const t={instancePath:s+"/coalesce/adaptiv\
eRx",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(r.adaptiveTx!==void 0&&typeof r.adaptiveTx!="boolean"){const t={instancePath:s+
"/coalesce/adaptiveTx",keyword:"type"};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/coalesce",keyword:"t\
ype"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Je.
errors=e,i===0}function Qi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&
typeof n=="object"&&!Array.isArray(n))n.ethtool!==void 0&&(Je(n.ethtool,{instancePath:s+"/ethtool",parentData:n,parentDataProperty:"\
ethtool",rootData:w})||(e=e===null?Je.errors:e.concat(Je.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return Qi.errors=e,i===0}const gr=Ti,Ct={$schema:"http://json-schema.org/draft-07/schema#",
version:"macvlan-1",type:"object",properties:{macvlan:{$ref:"#/definitions/macvlan"},macvtap:{$ref:"#/definitions/macvta\
p"},ipvlan:{$ref:"#/definitions/ipvlan"}},definitions:{macvlan:{type:"object",properties:{mode:{enum:["private","vepa","\
bridge","passthru"]}}},macvtap:{type:"object",properties:{mode:{enum:["private","vepa","bridge","passthru"]}}},ipvlan:{type:"\
object",properties:{mode:{enum:["l2","l3","l3s"]},flags:{enum:["bridge","private","vepa"]}}}}},Kt={type:"object",properties:{
mode:{enum:["private","vepa","bridge","passthru"]}}};function Ze(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let r=n.mode;if(!(r===
"private"||r==="vepa"||r==="bridge"||r==="passthru")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(
t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ze.errors=e,i===0}const Bt={type:"\
object",properties:{mode:{enum:["private","vepa","bridge","passthru"]}}};function Ye(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let r=n.mode;if(!(r===
"private"||r==="vepa"||r==="bridge"||r==="passthru")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(
t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ye.errors=e,i===0}const Vt={type:"\
object",properties:{mode:{enum:["l2","l3","l3s"]},flags:{enum:["bridge","private","vepa"]}}};function ei(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==
void 0){let r=n.mode;if(!(r==="l2"||r==="l3"||r==="l3s")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:
e.push(t),i++}}if(n.flags!==void 0){let r=n.flags;if(!(r==="bridge"||r==="private"||r==="vepa")){const t={instancePath:s+
"/flags",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return ei.errors=e,i===0}function Ti(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.macvlan!==void 0&&(Ze(n.macvlan,{instancePath:s+"/macvlan",parentData:n,
parentDataProperty:"macvlan",rootData:w})||(e=e===null?Ze.errors:e.concat(Ze.errors),i=e.length)),n.macvtap!==void 0&&(Ye(
n.macvtap,{instancePath:s+"/macvtap",parentData:n,parentDataProperty:"macvtap",rootData:w})||(e=e===null?Ye.errors:e.concat(
Ye.errors),i=e.length)),n.ipvlan!==void 0&&(ei(n.ipvlan,{instancePath:s+"/ipvlan",parentData:n,parentDataProperty:"ipvla\
n",rootData:w})||(e=e===null?ei.errors:e.concat(ei.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===
null?e=[r]:e.push(r),i++}return Ti.errors=e,i===0}const kr=Oi,Xt={$schema:"http://json-schema.org/draft-07/schema#",version:"\
match-1",type:"object",mustUnderstand:!0,properties:{match:{$ref:"#/definitions/match"},priority:{$ref:"#/definitions/pr\
iority"},autoconnect:{$ref:"#/definitions/autoconnect"},secondaries:{$ref:"#/definitions/secondaries"}},definitions:{match:{
type:"object",additionalProperties:!1,properties:{name:{type:"array",minItems:1,items:{type:"string",minLength:1}},mac:{
type:"array",minItems:1,items:{type:"string",minLength:1}},driver:{type:"array",minItems:1,items:{type:"string",minLength:1}},
path:{type:"array",minItems:1,items:{type:"string",minLength:1}}}},priority:{type:"integer",minimum:-2147483648,maximum:2147483647},
autoconnect:{type:"boolean"},secondaries:{type:"array",items:{type:"string",minLength:1}}}},Gt={type:"object",additionalProperties:!1,
properties:{name:{type:"array",minItems:1,items:{type:"string",minLength:1}},mac:{type:"array",minItems:1,items:{type:"s\
tring",minLength:1}},driver:{type:"array",minItems:1,items:{type:"string",minLength:1}},path:{type:"array",minItems:1,items:{
type:"string",minLength:1}}}};function ii(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="name"||r==="mac"||r==="driver"||r==="path")){
const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.
name!==void 0){let r=n.name;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+"/name",keyword:"minItems"};e===
null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="string"){if(a.length<1){const u={
instancePath:s+"/name/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/name/"+l,keyword:"\
type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/name",keyword:"type"};e===null?e=[t]:e.push(t),i++}}
if(n.mac!==void 0){let r=n.mac;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+"/mac",keyword:"minItems"};e===
null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="string"){if(a.length<1){const u={
instancePath:s+"/mac/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/mac/"+l,keyword:"\
type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/mac",keyword:"type"};e===null?e=[t]:e.push(t),i++}}
if(n.driver!==void 0){let r=n.driver;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+"/driver",keyword:"minI\
tems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="string"){if(a.length<
1){const u={instancePath:s+"/driver/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+
"/driver/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/driver",keyword:"type"};e===null?
e=[t]:e.push(t),i++}}if(n.path!==void 0){let r=n.path;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+"/path",
keyword:"minItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="string"){
if(a.length<1){const u={instancePath:s+"/path/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+
"/path/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/path",keyword:"type"};e===null?
e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ii.errors=e,i===0}
const Ht={type:"integer",minimum:-2147483648,maximum:2147483647};function ri(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const r={instancePath:s,keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(typeof n=="number"&&isFinite(n)){if(n>2147483647||isNaN(n)){const r={instancePath:s,
keyword:"maximum"};e===null?e=[r]:e.push(r),i++}if(n<-2147483648||isNaN(n)){const r={instancePath:s,keyword:"minimum"};e===
null?e=[r]:e.push(r),i++}}return ri.errors=e,i===0}const zt={type:"boolean"};function ti(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(typeof n!="boolean"){const r={instancePath:s,keyword:"type"};e===
null?e=[r]:e.push(r),i++}return ti.errors=e,i===0}const Wt={type:"array",items:{type:"string",minLength:1}};function si(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(Array.isArray(n)){const r=n.length;
for(let t=0;t<r;t++){let l=n[t];if(typeof l=="string"){if(l.length<1){const a={instancePath:s+"/"+t,keyword:"minLength"};
e===null?e=[a]:e.push(a),i++}}else{const a={instancePath:s+"/"+t,keyword:"type"};e===null?e=[a]:e.push(a),i++}}}else{const r={
instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return si.errors=e,i===0}function Oi(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.match!==void 0&&(ii(
n.match,{instancePath:s+"/match",parentData:n,parentDataProperty:"match",rootData:w})||(e=e===null?ii.errors:e.concat(ii.
errors),i=e.length)),n.priority!==void 0&&(ri(n.priority,{instancePath:s+"/priority",parentData:n,parentDataProperty:"pr\
iority",rootData:w})||(e=e===null?ri.errors:e.concat(ri.errors),i=e.length)),n.autoconnect!==void 0&&(ti(n.autoconnect,{
instancePath:s+"/autoconnect",parentData:n,parentDataProperty:"autoconnect",rootData:w})||(e=e===null?ti.errors:e.concat(
ti.errors),i=e.length)),n.secondaries!==void 0&&(si(n.secondaries,{instancePath:s+"/secondaries",parentData:n,parentDataProperty:"\
secondaries",rootData:w})||(e=e===null?si.errors:e.concat(si.errors),i=e.length));else{const r={instancePath:s,keyword:"\
type"};e===null?e=[r]:e.push(r),i++}return Oi.errors=e,i===0}const wr=Ei,Jt={$schema:"http://json-schema.org/draft-07/sc\
hema#",version:"mptcp-1",type:"object",properties:{mptcp:{$ref:"#/definitions/mptcp"}},definitions:{mptcp:{type:"object",
properties:{subflows:{type:"integer",minimum:0,maximum:8},addAddrAccepted:{type:"integer",minimum:0,maximum:8},endpoints:{
type:"array",items:{type:"object",required:["address"],properties:{address:{type:"string"},dev:{type:"string"},signal:{type:"\
boolean"},subflow:{type:"boolean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}}}},Zt={type:"object",properties:{
subflows:{type:"integer",minimum:0,maximum:8},addAddrAccepted:{type:"integer",minimum:0,maximum:8},endpoints:{type:"arra\
y",items:{type:"object",required:["address"],properties:{address:{type:"string"},dev:{type:"string"},signal:{type:"boole\
an"},subflow:{type:"boolean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}};function ni(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.subflows!==void 0){
let r=n.subflows;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/subflows",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>8||isNaN(r)){const t={instancePath:s+"/subf\
lows",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/subflows",keyword:"min\
imum"};e===null?e=[t]:e.push(t),i++}}}if(n.addAddrAccepted!==void 0){let r=n.addAddrAccepted;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/addAddrAccepted",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>8||isNaN(r)){const t={instancePath:s+"/addAddrAccepted",keyword:"maximum"};e===null?e=[t]:e.
push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/addAddrAccepted",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}
if(n.endpoints!==void 0){let r=n.endpoints;if(Array.isArray(r)){const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(a&&typeof a==
"object"&&!Array.isArray(a)){if(a.address===void 0){const u={instancePath:s+"/endpoints/"+l,keyword:"required",params:{missingProperty:"\
address"}};e===null?e=[u]:e.push(u),i++}if(a.address!==void 0&&typeof a.address!="string"){const u={instancePath:s+"/end\
points/"+l+"/address",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.dev!==void 0&&typeof a.dev!="string"){const u={instancePath:s+
"/endpoints/"+l+"/dev",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.signal!==void 0&&typeof a.signal!="boolean"){const u={
instancePath:s+"/endpoints/"+l+"/signal",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.subflow!==void 0&&typeof a.subflow!=
"boolean"){const u={instancePath:s+"/endpoints/"+l+"/subflow",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.backup!==
void 0&&typeof a.backup!="boolean"){const u={instancePath:s+"/endpoints/"+l+"/backup",keyword:"type"};e===null?e=[u]:e.push(
u),i++}if(a.fullmesh!==void 0&&typeof a.fullmesh!="boolean"){const u={instancePath:s+"/endpoints/"+l+"/fullmesh",keyword:"\
type"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/endpoints/"+l,keyword:"type"};e===null?e=[u]:e.push(
u),i++}}}else{const t={instancePath:s+"/endpoints",keyword:"type"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return ni.errors=e,i===0}function Ei(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.mptcp!==void 0&&(ni(n.mptcp,{instancePath:s+
"/mptcp",parentData:n,parentDataProperty:"mptcp",rootData:w})||(e=e===null?ni.errors:e.concat(ni.errors),i=e.length));else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ei.errors=e,i===0}const br=Si,Yt={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"neighbour-1",type:"object",properties:{neighbours:{$ref:"#/definitions/\
neighbours"},fdb:{$ref:"#/definitions/fdb"}},definitions:{neighbours:{type:"array",items:{type:"object",required:["addre\
ss","mac"],properties:{address:{type:"string"},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-\
Fa-f]{2}){5})$"},dev:{type:"string"},router:{type:"boolean"}}}},fdb:{type:"array",items:{type:"object",required:["mac"],
properties:{mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{type:"intege\
r",minimum:1,maximum:4094},sticky:{type:"boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},port:{
type:"integer",minimum:1,maximum:65535}}}}}},es={type:"array",items:{type:"object",required:["address","mac"],properties:{
address:{type:"string"},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},dev:{type:"\
string"},router:{type:"boolean"}}}};function li(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(Array.isArray(n)){const r=n.length;for(let t=0;t<r;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(
l)){if(l.address===void 0){const a={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"address"}};e===null?
e=[a]:e.push(a),i++}if(l.mac===void 0){const a={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"mac"}};
e===null?e=[a]:e.push(a),i++}if(l.address!==void 0&&typeof l.address!="string"){const a={instancePath:s+"/"+t+"/address",
keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.mac!==void 0){let a=l.mac;if(typeof a=="string"){if(!L.test(a)){const u={
instancePath:s+"/"+t+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5}\
)$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/"+t+"/mac",keyword:"type"};e===null?e=[u]:e.push(u),i++}}
if(l.dev!==void 0&&typeof l.dev!="string"){const a={instancePath:s+"/"+t+"/dev",keyword:"type"};e===null?e=[a]:e.push(a),
i++}if(l.router!==void 0&&typeof l.router!="boolean"){const a={instancePath:s+"/"+t+"/router",keyword:"type"};e===null?e=
[a]:e.push(a),i++}}else{const a={instancePath:s+"/"+t,keyword:"type"};e===null?e=[a]:e.push(a),i++}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return li.errors=e,i===0}const is={type:"array",items:{type:"object",required:[
"mac"],properties:{mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{type:"\
integer",minimum:1,maximum:4094},sticky:{type:"boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},
port:{type:"integer",minimum:1,maximum:65535}}}};function oi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(Array.isArray(n)){const r=n.length;for(let t=0;t<r;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(
l)){if(l.mac===void 0){const a={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"mac"}};e===null?e=[a]:e.
push(a),i++}if(l.mac!==void 0){let a=l.mac;if(typeof a=="string"){if(!L.test(a)){const u={instancePath:s+"/"+t+"/mac",keyword:"\
pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[u]:e.push(u),i++}}else{
const u={instancePath:s+"/"+t+"/mac",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(l.vlan!==void 0){let a=l.vlan;if(!(typeof a==
"number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const u={instancePath:s+"/"+t+"/vlan",keyword:"type"};e===null?e=[u]:e.push(u),
i++}if(typeof a=="number"&&isFinite(a)){if(a>4094||isNaN(a)){const u={instancePath:s+"/"+t+"/vlan",keyword:"maximum"};e===
null?e=[u]:e.push(u),i++}if(a<1||isNaN(a)){const u={instancePath:s+"/"+t+"/vlan",keyword:"minimum"};e===null?e=[u]:e.push(
u),i++}}}if(l.sticky!==void 0&&typeof l.sticky!="boolean"){const a={instancePath:s+"/"+t+"/sticky",keyword:"type"};e===null?
e=[a]:e.push(a),i++}if(l.dst!==void 0&&typeof l.dst!="string"){const a={instancePath:s+"/"+t+"/dst",keyword:"type"};e===
null?e=[a]:e.push(a),i++}if(l.vni!==void 0){let a=l.vni;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const u={
instancePath:s+"/"+t+"/vni",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof a=="number"&&isFinite(a)){if(a>16777215||
isNaN(a)){const u={instancePath:s+"/"+t+"/vni",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(a<1||isNaN(a)){const u={
instancePath:s+"/"+t+"/vni",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(l.port!==void 0){let a=l.port;if(!(typeof a==
"number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const u={instancePath:s+"/"+t+"/port",keyword:"type"};e===null?e=[u]:e.push(u),
i++}if(typeof a=="number"&&isFinite(a)){if(a>65535||isNaN(a)){const u={instancePath:s+"/"+t+"/port",keyword:"maximum"};e===
null?e=[u]:e.push(u),i++}if(a<1||isNaN(a)){const u={instancePath:s+"/"+t+"/port",keyword:"minimum"};e===null?e=[u]:e.push(
u),i++}}}}else{const a={instancePath:s+"/"+t,keyword:"type"};e===null?e=[a]:e.push(a),i++}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return oi.errors=e,i===0}function Si(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.neighbours!==void 0&&(li(n.neighbours,{instancePath:s+
"/neighbours",parentData:n,parentDataProperty:"neighbours",rootData:w})||(e=e===null?li.errors:e.concat(li.errors),i=e.length)),
n.fdb!==void 0&&(oi(n.fdb,{instancePath:s+"/fdb",parentData:n,parentDataProperty:"fdb",rootData:w})||(e=e===null?oi.errors:
e.concat(oi.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Si.errors=
e,i===0}const Nr=Ri,rs={$schema:"http://json-schema.org/draft-07/schema#",version:"nexthop-1",type:"object",properties:{
nexthops:{$ref:"#/definitions/nexthops"}},definitions:{nexthops:{type:"array",items:{type:"object",required:["id"],properties:{
id:{type:"integer",minimum:1,maximum:4294967295},via:{type:"string"},dev:{type:"string"},onlink:{type:"boolean"},blackhole:{
type:"boolean"},family:{enum:["ipv4","ipv6"]},group:{type:"array",minItems:1,maxItems:1024,items:{type:"object",required:[
"id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},weight:{type:"integer",minimum:1,maximum:256}}}}}}}}},
ts={type:"array",items:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},via:{
type:"string"},dev:{type:"string"},onlink:{type:"boolean"},blackhole:{type:"boolean"},family:{enum:["ipv4","ipv6"]},group:{
type:"array",minItems:1,maxItems:1024,items:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},
weight:{type:"integer",minimum:1,maximum:256}}}}}}};function pi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(Array.isArray(n)){const r=n.length;for(let t=0;t<r;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(
l)){if(l.id===void 0){const a={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"id"}};e===null?e=[a]:e.push(
a),i++}if(l.id!==void 0){let a=l.id;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const u={instancePath:s+"/"+
t+"/id",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof a=="number"&&isFinite(a)){if(a>4294967295||isNaN(a)){const u={
instancePath:s+"/"+t+"/id",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(a<1||isNaN(a)){const u={instancePath:s+"/"+
t+"/id",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(l.via!==void 0&&typeof l.via!="string"){const a={instancePath:s+
"/"+t+"/via",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.dev!==void 0&&typeof l.dev!="string"){const a={instancePath:s+
"/"+t+"/dev",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.onlink!==void 0&&typeof l.onlink!="boolean"){const a={instancePath:s+
"/"+t+"/onlink",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.blackhole!==void 0&&typeof l.blackhole!="boolean"){const a={
instancePath:s+"/"+t+"/blackhole",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.family!==void 0){let a=l.family;if(!(a===
"ipv4"||a==="ipv6")){const u={instancePath:s+"/"+t+"/family",keyword:"enum"};e===null?e=[u]:e.push(u),i++}}if(l.group!==
void 0){let a=l.group;if(Array.isArray(a)){if(a.length>1024){const y={instancePath:s+"/"+t+"/group",keyword:"maxItems"};
e===null?e=[y]:e.push(y),i++}if(a.length<1){const y={instancePath:s+"/"+t+"/group",keyword:"minItems"};e===null?e=[y]:e.
push(y),i++}const u=a.length;for(let y=0;y<u;y++){let h=a[y];if(h&&typeof h=="object"&&!Array.isArray(h)){if(h.id===void 0){
const c={instancePath:s+"/"+t+"/group/"+y,keyword:"required",params:{missingProperty:"id"}};e===null?e=[c]:e.push(c),i++}
if(h.id!==void 0){let c=h.id;if(!(typeof c=="number"&&!(c%1)&&!isNaN(c)&&isFinite(c))){const d={instancePath:s+"/"+t+"/g\
roup/"+y+"/id",keyword:"type"};e===null?e=[d]:e.push(d),i++}if(typeof c=="number"&&isFinite(c)){if(c>4294967295||isNaN(c)){
const d={instancePath:s+"/"+t+"/group/"+y+"/id",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(c<1||isNaN(c)){const d={
instancePath:s+"/"+t+"/group/"+y+"/id",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}if(h.weight!==void 0){let c=h.weight;
if(!(typeof c=="number"&&!(c%1)&&!isNaN(c)&&isFinite(c))){const d={instancePath:s+"/"+t+"/group/"+y+"/weight",keyword:"t\
ype"};e===null?e=[d]:e.push(d),i++}if(typeof c=="number"&&isFinite(c)){if(c>256||isNaN(c)){const d={instancePath:s+"/"+t+
"/group/"+y+"/weight",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(c<1||isNaN(c)){const d={instancePath:s+"/"+t+"/\
group/"+y+"/weight",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}}else{const c={instancePath:s+"/"+t+"/group/"+y,keyword:"\
type"};e===null?e=[c]:e.push(c),i++}}}else{const u={instancePath:s+"/"+t+"/group",keyword:"type"};e===null?e=[u]:e.push(
u),i++}}}else{const a={instancePath:s+"/"+t,keyword:"type"};e===null?e=[a]:e.push(a),i++}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return pi.errors=e,i===0}function Ri(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.nexthops!==void 0&&(pi(n.nexthops,{instancePath:s+
"/nexthops",parentData:n,parentDataProperty:"nexthops",rootData:w})||(e=e===null?pi.errors:e.concat(pi.errors),i=e.length));else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ri.errors=e,i===0}const vr=Ui,ss={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"online-1",type:"object",properties:{optional:{$ref:"#/definitions/optio\
nal"},waitDeviceTimeout:{$ref:"#/definitions/waitDeviceTimeout"}},definitions:{optional:{type:"boolean"},waitDeviceTimeout:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}},ns={type:"boolean"};function ui(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(typeof n!="boolean"){const r={instancePath:s,keyword:"type"};e===
null?e=[r]:e.push(r),i++}return ui.errors=e,i===0}const ls={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};
function ai(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(typeof n=="string"){
if(!A.test(n)){const r={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ai.errors=e,i===0}
function Ui(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n))n.optional!==void 0&&(ui(n.optional,{instancePath:s+"/optional",parentData:n,parentDataProperty:"\
optional",rootData:w})||(e=e===null?ui.errors:e.concat(ui.errors),i=e.length)),n.waitDeviceTimeout!==void 0&&(ai(n.waitDeviceTimeout,
{instancePath:s+"/waitDeviceTimeout",parentData:n,parentDataProperty:"waitDeviceTimeout",rootData:w})||(e=e===null?ai.errors:
e.concat(ai.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ui.errors=
e,i===0}const xr=Ci,os={$schema:"http://json-schema.org/draft-07/schema#",version:"overlay-1",type:"object",properties:{
vxlan:{$ref:"#/definitions/vxlan"},geneve:{$ref:"#/definitions/geneve"}},definitions:{vxlan:{type:"object",required:["id"],
properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},dstPort:{type:"i\
nteger",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255},learning:{
type:"boolean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"\
boolean"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}},geneve:{type:"object",required:["id","remote"],properties:{
id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"integer",minimum:1,maximum:65535},ttl:{
type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}}}},ps={type:"object",required:["id"],properties:{
id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},dstPort:{type:"integer",minimum:1,
maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255},learning:{type:"boo\
lean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"boole\
an"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}};function mi(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const r={instancePath:s,
keyword:"required",params:{missingProperty:"id"}};e===null?e=[r]:e.push(r),i++}if(n.id!==void 0){let r=n.id;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/id",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>16777215||isNaN(r)){const t={instancePath:s+"/id",keyword:"maximum"};e===null?e=[t]:e.push(t),
i++}if(r<0||isNaN(r)){const t={instancePath:s+"/id",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.remote!==void 0&&
typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.local!==void 0&&
typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.dstPort!==void 0){
let r=n.dstPort;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/dstPort",keyword:"ty\
pe"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const t={instancePath:s+"/ds\
tPort",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+"/dstPort",keyword:"min\
imum"};e===null?e=[t]:e.push(t),i++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>
255||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="n\
umber"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.learning!==void 0&&
typeof n.learning!="boolean"){const r={instancePath:s+"/learning",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.ageing!==
void 0){let r=n.ageing;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/ageing",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/ageing",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}}if(n.proxy!==void 0&&typeof n.proxy!="boolean"){const r={instancePath:s+"/proxy",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.l2miss!==void 0&&typeof n.l2miss!="boolean"){const r={instancePath:s+"/l2miss",
keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.l3miss!==void 0&&typeof n.l3miss!="boolean"){const r={instancePath:s+"\
/l3miss",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.udpChecksum!==void 0&&typeof n.udpChecksum!="boolean"){const r={
instancePath:s+"/udpChecksum",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return mi.errors=e,i===0}const us={type:"object",required:["id","remote"],properties:{id:{type:"\
integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"integer",minimum:1,maximum:65535},ttl:{type:"\
integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function fi(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const r={
instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===null?e=[r]:e.push(r),i++}if(n.remote===void 0){const r={
instancePath:s,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[r]:e.push(r),i++}if(n.id!==void 0){let r=n.
id;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/id",keyword:"type"};e===null?e=[t]:
e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>16777215||isNaN(r)){const t={instancePath:s+"/id",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/id",keyword:"minimum"};e===null?e=[t]:e.push(
t),i++}}}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"type"};e===null?e=[
r]:e.push(r),i++}if(n.dstPort!==void 0){let r=n.dstPort;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={
instancePath:s+"/dstPort",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(
r)){const t={instancePath:s+"/dstPort",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+
"/dstPort",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="n\
umber"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.tos!==void 0){let r=n.
tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return fi.errors=e,i===0}function Ci(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(
n))n.vxlan!==void 0&&(mi(n.vxlan,{instancePath:s+"/vxlan",parentData:n,parentDataProperty:"vxlan",rootData:w})||(e=e===null?
mi.errors:e.concat(mi.errors),i=e.length)),n.geneve!==void 0&&(fi(n.geneve,{instancePath:s+"/geneve",parentData:n,parentDataProperty:"\
geneve",rootData:w})||(e=e===null?fi.errors:e.concat(fi.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return Ci.errors=e,i===0}const Fr=Ki,as={$schema:"http://json-schema.org/draft-07/schema#",
version:"sysctl-1",type:"object",properties:{sysctl:{$ref:"#/definitions/sysctl"}},definitions:{sysctl:{type:"object",additionalProperties:{
anyOf:[{type:"integer",minimum:-9007199254740991,maximum:9007199254740991},{type:"string"},{type:"boolean"}]}}}},ms={type:"\
object",additionalProperties:{anyOf:[{type:"integer",minimum:-9007199254740991,maximum:9007199254740991},{type:"string"},
{type:"boolean"}]}};function yi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;
if(n&&typeof n=="object"&&!Array.isArray(n))for(const t in n){let l=n[t];const a=i;let u=!1;const y=i;if(!(typeof l=="nu\
mber"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const h={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"ty\
pe"};e===null?e=[h]:e.push(h),i++}if(typeof l=="number"&&isFinite(l)){if(l>9007199254740991||isNaN(l)){const h={instancePath:s+
"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(l<-9007199254740991||isNaN(
l)){const h={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}
var r=y===i;if(u=u||r,!u){const h=i;if(typeof l!="string"){const d={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,
"~1"),keyword:"type"};e===null?e=[d]:e.push(d),i++}var r=h===i;if(u=u||r,!u){const d=i;if(typeof l!="boolean"){const f={
instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[f]:e.push(f),i++}var r=d===i;u=u||
r}}if(u)i=a,e!==null&&(a?e.length=a:e=null);else{const h={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"\
anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(t),i++}
return yi.errors=e,i===0}function Ki(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.sysctl!==void 0&&(yi(n.sysctl,{instancePath:s+"/sysctl",parentData:n,parentDataProperty:"\
sysctl",rootData:w})||(e=e===null?yi.errors:e.concat(yi.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return Ki.errors=e,i===0}const Ar=Bi,fs={$schema:"http://json-schema.org/draft-07/schema#",
version:"tc-1",type:"object",properties:{tc:{$ref:"#/definitions/tc"}},definitions:{tc:{type:"object",properties:{qdiscs:{
type:"array",items:{type:"object",required:["kind"],properties:{kind:{enum:["fq_codel","fq","cake","sfq","tbf","htb","pr\
io","netem","pfifo","bfifo","pfifo_head_drop","pfifo_fast","mq","ingress","clsact"]},parent:{anyOf:[{enum:["root","ingre\
ss","clsact"]},{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}]},handle:{type:"string",pattern:"^[0-9A-Fa-\
f]{1,4}:0?$"},limit:{type:"integer",minimum:1,maximum:2147483647},target:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"},interval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ecn:{type:"boolean"},flows:{type:"\
integer",minimum:1,maximum:65536},quantum:{type:"integer",minimum:1,maximum:1048576},ceThreshold:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ceThresholdSelector:{type:"integer",minimum:1,maximum:255},ceThresholdMask:{type:"\
integer",minimum:1,maximum:255},dropBatch:{type:"integer",minimum:1,maximum:2147483647},memoryLimit:{type:"integer",minimum:1,
maximum:2147483648},flowLimit:{type:"integer",minimum:1,maximum:2147483647},initialQuantum:{type:"integer",minimum:1,maximum:2147483647},
pacing:{type:"boolean"},maxRate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},buckets:{type:"integer",minimum:2,
maximum:262144},orphanMask:{type:"integer",minimum:0,maximum:4294967295},lowRateThreshold:{type:"string",pattern:"^[0-9]\
+(\\.[0-9]+)?[kmgt]?bit$"},horizon:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},horizonDrop:{type:"bo\
olean"},bandwidth:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},autorateIngress:{type:"boolean"},diffserv:{enum:[
"diffserv3","diffserv4","diffserv8","besteffort","precedence"]},flowMode:{enum:["flowblind","srchost","dsthost","hosts",
"flows","dual-srchost","dual-dsthost","triple-isolate"]},atm:{enum:["noatm","atm","ptm"]},overhead:{type:"integer",minimum:-64,
maximum:256},mpu:{type:"integer",minimum:0,maximum:256},rtt:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
nat:{type:"boolean"},wash:{type:"boolean"},ingress:{type:"boolean"},ackFilter:{enum:["off","on","aggressive"]},splitGso:{
type:"boolean"},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1\
,8}$"}]},perturb:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},divisor:{type:"integer",minimum:1,maximum:65536},
default:{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},r2q:{type:"integer",minimum:1,maximum:2147483647},
rate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},burst:{type:"integer",minimum:1,maximum:2147483647},latency:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peakRate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]\
?bit$"},minBurst:{type:"integer",minimum:1,maximum:2147483647},bands:{type:"integer",minimum:2,maximum:16},priomap:{type:"\
array",maxItems:16,items:{type:"integer",minimum:0,maximum:15}},delay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s\
|min|m|h)$"},jitter:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},loss:{type:"string",pattern:"^[0-9]+\
(\\.[0-9]+)?%$"},duplicate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?%$"},reorder:{type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?%$"},corrupt:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?%$"}}}},classes:{type:"array",items:{type:"object",required:[
"classid","rate"],properties:{classid:{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},parent:{type:"string",
pattern:"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-f]{1,4})?$"},rate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},ceil:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},burst:{type:"integer",minimum:1,maximum:2147483647},cburst:{type:"inte\
ger",minimum:1,maximum:2147483647},prio:{type:"integer",minimum:0,maximum:7},quantum:{type:"integer",minimum:1,maximum:2147483647}}}},
filters:{type:"array",items:{type:"object",required:["parent","priority","kind"],properties:{parent:{anyOf:[{enum:["ingr\
ess","egress"]},{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:0?$"}]},priority:{type:"integer",minimum:1,maximum:65535},kind:{
enum:["matchall","u32","fw"]},protocol:{enum:["all","ip","ipv6","arp","802.1Q","802.1ad"]},match:{type:"object",properties:{
src:{type:"string"},dst:{type:"string"},ipProto:{anyOf:[{type:"integer",minimum:1,maximum:255},{enum:["icmp","tcp","udp",
"gre","esp","ipv6-icmp","sctp"]}]},sport:{type:"integer",minimum:1,maximum:65535},dport:{type:"integer",minimum:1,maximum:65535},
dscp:{type:"integer",minimum:0,maximum:63},words:{type:"array",maxItems:64,items:{type:"object",required:["at","value"],
properties:{at:{type:"integer",minimum:-1024,maximum:65532,multipleOf:4},value:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},
{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},mask:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"st\
ring",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]}}}}}},mark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},classid:{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},police:{type:"\
object",required:["rate","burst"],properties:{rate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},burst:{type:"\
integer",minimum:1,maximum:2147483647},exceed:{enum:["drop","pass","continue"]}}},mirred:{type:"object",required:["dev"],
properties:{dev:{type:"string"},action:{enum:["redirect","mirror"]},direction:{enum:["egress","ingress"]}}}}}}}}}},ys={type:"\
object",properties:{qdiscs:{type:"array",items:{type:"object",required:["kind"],properties:{kind:{enum:["fq_codel","fq",
"cake","sfq","tbf","htb","prio","netem","pfifo","bfifo","pfifo_head_drop","pfifo_fast","mq","ingress","clsact"]},parent:{
anyOf:[{enum:["root","ingress","clsact"]},{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}]},handle:{type:"\
string",pattern:"^[0-9A-Fa-f]{1,4}:0?$"},limit:{type:"integer",minimum:1,maximum:2147483647},target:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},interval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ecn:{type:"\
boolean"},flows:{type:"integer",minimum:1,maximum:65536},quantum:{type:"integer",minimum:1,maximum:1048576},ceThreshold:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ceThresholdSelector:{type:"integer",minimum:1,maximum:255},
ceThresholdMask:{type:"integer",minimum:1,maximum:255},dropBatch:{type:"integer",minimum:1,maximum:2147483647},memoryLimit:{
type:"integer",minimum:1,maximum:2147483648},flowLimit:{type:"integer",minimum:1,maximum:2147483647},initialQuantum:{type:"\
integer",minimum:1,maximum:2147483647},pacing:{type:"boolean"},maxRate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?\
bit$"},buckets:{type:"integer",minimum:2,maximum:262144},orphanMask:{type:"integer",minimum:0,maximum:4294967295},lowRateThreshold:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},horizon:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m\
|h)$"},horizonDrop:{type:"boolean"},bandwidth:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},autorateIngress:{
type:"boolean"},diffserv:{enum:["diffserv3","diffserv4","diffserv8","besteffort","precedence"]},flowMode:{enum:["flowbli\
nd","srchost","dsthost","hosts","flows","dual-srchost","dual-dsthost","triple-isolate"]},atm:{enum:["noatm","atm","ptm"]},
overhead:{type:"integer",minimum:-64,maximum:256},mpu:{type:"integer",minimum:0,maximum:256},rtt:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},nat:{type:"boolean"},wash:{type:"boolean"},ingress:{type:"boolean"},ackFilter:{enum:[
"off","on","aggressive"]},splitGso:{type:"boolean"},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"\
string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},perturb:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},divisor:{
type:"integer",minimum:1,maximum:65536},default:{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},r2q:{type:"\
integer",minimum:1,maximum:2147483647},rate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},burst:{type:"intege\
r",minimum:1,maximum:2147483647},latency:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peakRate:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},minBurst:{type:"integer",minimum:1,maximum:2147483647},bands:{type:"in\
teger",minimum:2,maximum:16},priomap:{type:"array",maxItems:16,items:{type:"integer",minimum:0,maximum:15}},delay:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},jitter:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m\
|h)$"},loss:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?%$"},duplicate:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?%$"},reorder:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?%$"},corrupt:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?%$"}}}},classes:{type:"\
array",items:{type:"object",required:["classid","rate"],properties:{classid:{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0\
-9A-Fa-f]{1,4}$"},parent:{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-f]{1,4})?$"},rate:{type:"string",pattern:"^\
[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},ceil:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},burst:{type:"integer",minimum:1,
maximum:2147483647},cburst:{type:"integer",minimum:1,maximum:2147483647},prio:{type:"integer",minimum:0,maximum:7},quantum:{
type:"integer",minimum:1,maximum:2147483647}}}},filters:{type:"array",items:{type:"object",required:["parent","priority",
"kind"],properties:{parent:{anyOf:[{enum:["ingress","egress"]},{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:0?$"}]},priority:{
type:"integer",minimum:1,maximum:65535},kind:{enum:["matchall","u32","fw"]},protocol:{enum:["all","ip","ipv6","arp","802\
.1Q","802.1ad"]},match:{type:"object",properties:{src:{type:"string"},dst:{type:"string"},ipProto:{anyOf:[{type:"integer",
minimum:1,maximum:255},{enum:["icmp","tcp","udp","gre","esp","ipv6-icmp","sctp"]}]},sport:{type:"integer",minimum:1,maximum:65535},
dport:{type:"integer",minimum:1,maximum:65535},dscp:{type:"integer",minimum:0,maximum:63},words:{type:"array",maxItems:64,
items:{type:"object",required:["at","value"],properties:{at:{type:"integer",minimum:-1024,maximum:65532,multipleOf:4},value:{
anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},mask:{anyOf:[{type:"\
integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]}}}}}},mark:{anyOf:[{type:"inte\
ger",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},classid:{type:"string",pattern:"^\
[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"},police:{type:"object",required:["rate","burst"],properties:{rate:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"},burst:{type:"integer",minimum:1,maximum:2147483647},exceed:{enum:["drop","pass","contin\
ue"]}}},mirred:{type:"object",required:["dev"],properties:{dev:{type:"string"},action:{enum:["redirect","mirror"]},direction:{
enum:["egress","ingress"]}}}}}}}};function di(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.qdiscs!==void 0){let c=n.qdiscs;if(Array.isArray(c)){const d=c.length;
for(let m=0;m<d;m++){let f=c[m];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.kind===void 0){const o={instancePath:s+
"/qdiscs/"+m,keyword:"required",params:{missingProperty:"kind"}};e===null?e=[o]:e.push(o),i++}if(f.kind!==void 0){let o=f.
kind;if(!(o==="fq_codel"||o==="fq"||o==="cake"||o==="sfq"||o==="tbf"||o==="htb"||o==="prio"||o==="netem"||o==="pfifo"||o===
"bfifo"||o==="pfifo_head_drop"||o==="pfifo_fast"||o==="mq"||o==="ingress"||o==="clsact")){const p={instancePath:s+"/qdis\
cs/"+m+"/kind",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(f.parent!==void 0){let o=f.parent;const p=i;let k=!1;const g=i;
if(!(o==="root"||o==="ingress"||o==="clsact")){const N={instancePath:s+"/qdiscs/"+m+"/parent",keyword:"enum"};e===null?e=
[N]:e.push(N),i++}var r=g===i;if(k=k||r,!k){const N=i;if(typeof o=="string"){if(!M.test(o)){const F={instancePath:s+"/qd\
iscs/"+m+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[F]:e.push(F),i++}}else{
const F={instancePath:s+"/qdiscs/"+m+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),i++}var r=N===i;k=k||r}if(k)i=p,
e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/qdiscs/"+m+"/parent",keyword:"anyOf",params:{}};e===null?
e=[N]:e.push(N),i++}}if(f.handle!==void 0){let o=f.handle;if(typeof o=="string"){if(!Fe.test(o)){const p={instancePath:s+
"/qdiscs/"+m+"/handle",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+m+"/handle",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.limit!==void 0){let o=f.limit;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/limit",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/limi\
t",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/limit",keyword:"\
minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.target!==void 0){let o=f.target;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:s+"/qdiscs/"+m+"/target",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/target",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.
interval!==void 0){let o=f.interval;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/interva\
l",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+m+"/interval",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.ecn!==void 0&&typeof f.ecn!="\
boolean"){const o={instancePath:s+"/qdiscs/"+m+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.flows!==void 0){
let o=f.flows;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/flows",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:s+"/\
qdiscs/"+m+"/flows",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+
m+"/flows",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.quantum!==void 0){let o=f.quantum;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),i++}if(typeof o=="number"&&isFinite(o)){if(o>1048576||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/quantum",keyword:"minimu\
m"};e===null?e=[p]:e.push(p),i++}}}if(f.ceThreshold!==void 0){let o=f.ceThreshold;if(typeof o=="string"){if(!A.test(o)){
const p={instancePath:s+"/qdiscs/"+m+"/ceThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/ceThreshold",keyword:"type"};e===null?e=
[p]:e.push(p),i++}}if(f.ceThresholdSelector!==void 0){let o=f.ceThresholdSelector;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/ceThresholdSelector",keyword:"type"};e===null?e=[p]:e.push(p),i++}
if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/ceThresholdSelector",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/ceThresholdSelector",keyword:"\
minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.ceThresholdMask!==void 0){let o=f.ceThresholdMask;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/ceThresholdMask",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/ceThreshold\
Mask",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/ceThresho\
ldMask",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.dropBatch!==void 0){let o=f.dropBatch;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/dropBatch",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/drop\
Batch",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/dropBatc\
h",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.memoryLimit!==void 0){let o=f.memoryLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/memoryLimit",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483648||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/memo\
ryLimit",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/memory\
Limit",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.flowLimit!==void 0){let o=f.flowLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/flowLimit",keyword:"type"};e===null?e=[p]:e.
push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/flowLi\
mit",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/flowLimit",
keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.initialQuantum!==void 0){let o=f.initialQuantum;if(!(typeof o=="n\
umber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/initialQuantum",keyword:"type"};e===null?
e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+
"/initialQuantum",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+
"/initialQuantum",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.pacing!==void 0&&typeof f.pacing!="boolean"){const o={
instancePath:s+"/qdiscs/"+m+"/pacing",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.maxRate!==void 0){let o=f.maxRate;
if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/maxRate",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/maxRate",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(f.buckets!==void 0){let o=f.buckets;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/buckets",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o==
"number"&&isFinite(o)){if(o>262144||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/buckets",keyword:"maximum"};e===null?
e=[p]:e.push(p),i++}if(o<2||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/buckets",keyword:"minimum"};e===null?e=[p]:
e.push(p),i++}}}if(f.orphanMask!==void 0){let o=f.orphanMask;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={
instancePath:s+"/qdiscs/"+m+"/orphanMask",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){
if(o>4294967295||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/orphanMask",keyword:"maximum"};e===null?e=[p]:e.push(p),
i++}if(o<0||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/orphanMask",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}
if(f.lowRateThreshold!==void 0){let o=f.lowRateThreshold;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"\
/qdiscs/"+m+"/lowRateThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(
p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/lowRateThreshold",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.
horizon!==void 0){let o=f.horizon;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/horizon",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+m+"/horizon",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.horizonDrop!==void 0&&typeof f.
horizonDrop!="boolean"){const o={instancePath:s+"/qdiscs/"+m+"/horizonDrop",keyword:"type"};e===null?e=[o]:e.push(o),i++}
if(f.bandwidth!==void 0){let o=f.bandwidth;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/\
bandwidth",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+m+"/bandwidth",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.autorateIngress!==void 0&&typeof f.
autorateIngress!="boolean"){const o={instancePath:s+"/qdiscs/"+m+"/autorateIngress",keyword:"type"};e===null?e=[o]:e.push(
o),i++}if(f.diffserv!==void 0){let o=f.diffserv;if(!(o==="diffserv3"||o==="diffserv4"||o==="diffserv8"||o==="besteffort"||
o==="precedence")){const p={instancePath:s+"/qdiscs/"+m+"/diffserv",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(f.flowMode!==
void 0){let o=f.flowMode;if(!(o==="flowblind"||o==="srchost"||o==="dsthost"||o==="hosts"||o==="flows"||o==="dual-srchost"||
o==="dual-dsthost"||o==="triple-isolate")){const p={instancePath:s+"/qdiscs/"+m+"/flowMode",keyword:"enum"};e===null?e=[
p]:e.push(p),i++}}if(f.atm!==void 0){let o=f.atm;if(!(o==="noatm"||o==="atm"||o==="ptm")){const p={instancePath:s+"/qdis\
cs/"+m+"/atm",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(f.overhead!==void 0){let o=f.overhead;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/overhead",keyword:"type"};e===null?e=[p]:e.
push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>256||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/overhead",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<-64||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/overhead",keyword:"min\
imum"};e===null?e=[p]:e.push(p),i++}}}if(f.mpu!==void 0){let o=f.mpu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/qdiscs/"+m+"/mpu",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(
o)){if(o>256||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/mpu",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<
0||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/mpu",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.rtt!==void 0){
let o=f.rtt;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/rtt",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+
m+"/rtt",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.nat!==void 0&&typeof f.nat!="boolean"){const o={instancePath:s+
"/qdiscs/"+m+"/nat",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.wash!==void 0&&typeof f.wash!="boolean"){const o={
instancePath:s+"/qdiscs/"+m+"/wash",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.ingress!==void 0&&typeof f.ingress!=
"boolean"){const o={instancePath:s+"/qdiscs/"+m+"/ingress",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.ackFilter!==
void 0){let o=f.ackFilter;if(!(o==="off"||o==="on"||o==="aggressive")){const p={instancePath:s+"/qdiscs/"+m+"/ackFilter",
keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(f.splitGso!==void 0&&typeof f.splitGso!="boolean"){const o={instancePath:s+
"/qdiscs/"+m+"/splitGso",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.fwmark!==void 0){let o=f.fwmark;const p=i;let k=!1;
const g=i;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const N={instancePath:s+"/qdiscs/"+m+"/fwmark",keyword:"\
type"};e===null?e=[N]:e.push(N),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const N={instancePath:s+
"/qdiscs/"+m+"/fwmark",keyword:"maximum"};e===null?e=[N]:e.push(N),i++}if(o<0||isNaN(o)){const N={instancePath:s+"/qdisc\
s/"+m+"/fwmark",keyword:"minimum"};e===null?e=[N]:e.push(N),i++}}var t=g===i;if(k=k||t,!k){const N=i;if(typeof o=="strin\
g"){if(!j.test(o)){const F={instancePath:s+"/qdiscs/"+m+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1\
,8}$"}};e===null?e=[F]:e.push(F),i++}}else{const F={instancePath:s+"/qdiscs/"+m+"/fwmark",keyword:"type"};e===null?e=[F]:
e.push(F),i++}var t=N===i;k=k||t}if(k)i=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/qdiscs/"+m+"/fw\
mark",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),i++}}if(f.perturb!==void 0){let o=f.perturb;if(typeof o=="stri\
ng"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/perturb",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/perturb",keyword:"type"};
e===null?e=[p]:e.push(p),i++}}if(f.divisor!==void 0){let o=f.divisor;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/qdiscs/"+m+"/divisor",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&
isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/divisor",keyword:"maximum"};e===null?e=[p]:e.push(
p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/divisor",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}
if(f.default!==void 0){let o=f.default;if(typeof o=="string"){if(!M.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/defa\
ult",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+m+"/default",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.r2q!==void 0){let o=f.r2q;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/r2q",keyword:"type"};e===null?e=[p]:e.
push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/r2q",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/r2q",keyword:"minimum"};
e===null?e=[p]:e.push(p),i++}}}if(f.rate!==void 0){let o=f.rate;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+
"/qdiscs/"+m+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:s+"/qdiscs/"+m+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.burst!==void 0){let o=f.
burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/burst",keyword:"t\
ype"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+
"/qdiscs/"+m+"/burst",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs\
/"+m+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.latency!==void 0){let o=f.latency;if(typeof o=="str\
ing"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/latency",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+\
)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/latency",keyword:"type"};
e===null?e=[p]:e.push(p),i++}}if(f.peakRate!==void 0){let o=f.peakRate;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+
"/qdiscs/"+m+"/peakRate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:s+"/qdiscs/"+m+"/peakRate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.minBurst!==void 0){let o=f.
minBurst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/minBurst",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+
"/qdiscs/"+m+"/minBurst",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdi\
scs/"+m+"/minBurst",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.bands!==void 0){let o=f.bands;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+m+"/bands",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>16||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/bands",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<2||isNaN(o)){const p={instancePath:s+"/qdiscs/"+m+"/bands",keyword:"minimum"};
e===null?e=[p]:e.push(p),i++}}}if(f.priomap!==void 0){let o=f.priomap;if(Array.isArray(o)){if(o.length>16){const k={instancePath:s+
"/qdiscs/"+m+"/priomap",keyword:"maxItems"};e===null?e=[k]:e.push(k),i++}const p=o.length;for(let k=0;k<p;k++){let g=o[k];
if(!(typeof g=="number"&&!(g%1)&&!isNaN(g)&&isFinite(g))){const N={instancePath:s+"/qdiscs/"+m+"/priomap/"+k,keyword:"ty\
pe"};e===null?e=[N]:e.push(N),i++}if(typeof g=="number"&&isFinite(g)){if(g>15||isNaN(g)){const N={instancePath:s+"/qdisc\
s/"+m+"/priomap/"+k,keyword:"maximum"};e===null?e=[N]:e.push(N),i++}if(g<0||isNaN(g)){const N={instancePath:s+"/qdiscs/"+
m+"/priomap/"+k,keyword:"minimum"};e===null?e=[N]:e.push(N),i++}}}}else{const p={instancePath:s+"/qdiscs/"+m+"/priomap",
keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.delay!==void 0){let o=f.delay;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:s+"/qdiscs/"+m+"/delay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/delay",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.
jitter!==void 0){let o=f.jitter;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/jitter",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+
"/qdiscs/"+m+"/jitter",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.loss!==void 0){let o=f.loss;if(typeof o=="stri\
ng"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/loss",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};
e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/loss",keyword:"type"};e===null?e=[p]:e.push(p),
i++}}if(f.duplicate!==void 0){let o=f.duplicate;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+
m+"/duplicate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+
"/qdiscs/"+m+"/duplicate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.reorder!==void 0){let o=f.reorder;if(typeof o==
"string"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+m+"/reorder",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0\
-9]+)?%$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+m+"/reorder",keyword:"type"};e===null?
e=[p]:e.push(p),i++}}if(f.corrupt!==void 0){let o=f.corrupt;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:s+
"/qdiscs/"+m+"/corrupt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+m+"/corrupt",keyword:"type"};e===null?e=[p]:e.push(p),i++}}}else{const o={instancePath:s+"/qdi\
scs/"+m,keyword:"type"};e===null?e=[o]:e.push(o),i++}}}else{const d={instancePath:s+"/qdiscs",keyword:"type"};e===null?e=
[d]:e.push(d),i++}}if(n.classes!==void 0){let c=n.classes;if(Array.isArray(c)){const d=c.length;for(let m=0;m<d;m++){let f=c[m];
if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.classid===void 0){const o={instancePath:s+"/classes/"+m,keyword:"requi\
red",params:{missingProperty:"classid"}};e===null?e=[o]:e.push(o),i++}if(f.rate===void 0){const o={instancePath:s+"/clas\
ses/"+m,keyword:"required",params:{missingProperty:"rate"}};e===null?e=[o]:e.push(o),i++}if(f.classid!==void 0){let o=f.
classid;if(typeof o=="string"){if(!M.test(o)){const p={instancePath:s+"/classes/"+m+"/classid",keyword:"pattern",params:{
pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/classes/"+m+
"/classid",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.parent!==void 0){let o=f.parent;if(typeof o=="string"){if(!$i.
test(o)){const p={instancePath:s+"/classes/"+m+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-\
f]{1,4})?$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/classes/"+m+"/parent",keyword:"type"};e===null?
e=[p]:e.push(p),i++}}if(f.rate!==void 0){let o=f.rate;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/cl\
asses/"+m+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:s+"/classes/"+m+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.ceil!==void 0){let o=f.
ceil;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/classes/"+m+"/ceil",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/classes/"+m+"/ceil",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(f.burst!==void 0){let o=f.burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/classes/"+m+"/burst",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&
isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/classes/"+m+"/burst",keyword:"maximum"};e===null?e=[p]:
e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/classes/"+m+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(
p),i++}}}if(f.cburst!==void 0){let o=f.cburst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+
"/classes/"+m+"/cburst",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||
isNaN(o)){const p={instancePath:s+"/classes/"+m+"/cburst",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(
o)){const p={instancePath:s+"/classes/"+m+"/cburst",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.prio!==void 0){
let o=f.prio;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/classes/"+m+"/prio",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(o)){const p={instancePath:s+"/clas\
ses/"+m+"/prio",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<0||isNaN(o)){const p={instancePath:s+"/classes/"+m+
"/prio",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.quantum!==void 0){let o=f.quantum;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/classes/"+m+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/classes/"+m+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/classes/"+m+"/quantum",keyword:"minim\
um"};e===null?e=[p]:e.push(p),i++}}}}else{const o={instancePath:s+"/classes/"+m,keyword:"type"};e===null?e=[o]:e.push(o),
i++}}}else{const d={instancePath:s+"/classes",keyword:"type"};e===null?e=[d]:e.push(d),i++}}if(n.filters!==void 0){let c=n.
filters;if(Array.isArray(c)){const d=c.length;for(let m=0;m<d;m++){let f=c[m];if(f&&typeof f=="object"&&!Array.isArray(f)){
if(f.parent===void 0){const o={instancePath:s+"/filters/"+m,keyword:"required",params:{missingProperty:"parent"}};e===null?
e=[o]:e.push(o),i++}if(f.priority===void 0){const o={instancePath:s+"/filters/"+m,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[o]:e.push(o),i++}if(f.kind===void 0){const o={instancePath:s+"/filters/"+m,keyword:"required",params:{
missingProperty:"kind"}};e===null?e=[o]:e.push(o),i++}if(f.parent!==void 0){let o=f.parent;const p=i;let k=!1;const g=i;
if(!(o==="ingress"||o==="egress")){const N={instancePath:s+"/filters/"+m+"/parent",keyword:"enum"};e===null?e=[N]:e.push(
N),i++}var l=g===i;if(k=k||l,!k){const N=i;if(typeof o=="string"){if(!Fe.test(o)){const F={instancePath:s+"/filters/"+m+
"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[F]:e.push(F),i++}}else{const F={instancePath:s+
"/filters/"+m+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),i++}var l=N===i;k=k||l}if(k)i=p,e!==null&&(p?e.length=p:
e=null);else{const N={instancePath:s+"/filters/"+m+"/parent",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),i++}}if(f.
priority!==void 0){let o=f.priority;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/\
filters/"+m+"/priority",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>65535||isNaN(
o)){const p={instancePath:s+"/filters/"+m+"/priority",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){
const p={instancePath:s+"/filters/"+m+"/priority",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(f.kind!==void 0){
let o=f.kind;if(!(o==="matchall"||o==="u32"||o==="fw")){const p={instancePath:s+"/filters/"+m+"/kind",keyword:"enum"};e===
null?e=[p]:e.push(p),i++}}if(f.protocol!==void 0){let o=f.protocol;if(!(o==="all"||o==="ip"||o==="ipv6"||o==="arp"||o===
"802.1Q"||o==="802.1ad")){const p={instancePath:s+"/filters/"+m+"/protocol",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}
if(f.match!==void 0){let o=f.match;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.src!==void 0&&typeof o.src!="string"){
const p={instancePath:s+"/filters/"+m+"/match/src",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(o.dst!==void 0&&typeof o.
dst!="string"){const p={instancePath:s+"/filters/"+m+"/match/dst",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(o.ipProto!==
void 0){let p=o.ipProto;const k=i;let g=!1;const N=i;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const b={
instancePath:s+"/filters/"+m+"/match/ipProto",keyword:"type"};e===null?e=[b]:e.push(b),i++}if(typeof p=="number"&&isFinite(
p)){if(p>255||isNaN(p)){const b={instancePath:s+"/filters/"+m+"/match/ipProto",keyword:"maximum"};e===null?e=[b]:e.push(
b),i++}if(p<1||isNaN(p)){const b={instancePath:s+"/filters/"+m+"/match/ipProto",keyword:"minimum"};e===null?e=[b]:e.push(
b),i++}}var a=N===i;if(g=g||a,!g){const b=i;if(!(p==="icmp"||p==="tcp"||p==="udp"||p==="gre"||p==="esp"||p==="ipv6-icmp"||
p==="sctp")){const q={instancePath:s+"/filters/"+m+"/match/ipProto",keyword:"enum"};e===null?e=[q]:e.push(q),i++}var a=b===
i;g=g||a}if(g)i=k,e!==null&&(k?e.length=k:e=null);else{const b={instancePath:s+"/filters/"+m+"/match/ipProto",keyword:"a\
nyOf",params:{}};e===null?e=[b]:e.push(b),i++}}if(o.sport!==void 0){let p=o.sport;if(!(typeof p=="number"&&!(p%1)&&!isNaN(
p)&&isFinite(p))){const k={instancePath:s+"/filters/"+m+"/match/sport",keyword:"type"};e===null?e=[k]:e.push(k),i++}if(typeof p==
"number"&&isFinite(p)){if(p>65535||isNaN(p)){const k={instancePath:s+"/filters/"+m+"/match/sport",keyword:"maximum"};e===
null?e=[k]:e.push(k),i++}if(p<1||isNaN(p)){const k={instancePath:s+"/filters/"+m+"/match/sport",keyword:"minimum"};e===null?
e=[k]:e.push(k),i++}}}if(o.dport!==void 0){let p=o.dport;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={
instancePath:s+"/filters/"+m+"/match/dport",keyword:"type"};e===null?e=[k]:e.push(k),i++}if(typeof p=="number"&&isFinite(
p)){if(p>65535||isNaN(p)){const k={instancePath:s+"/filters/"+m+"/match/dport",keyword:"maximum"};e===null?e=[k]:e.push(
k),i++}if(p<1||isNaN(p)){const k={instancePath:s+"/filters/"+m+"/match/dport",keyword:"minimum"};e===null?e=[k]:e.push(k),
i++}}}if(o.dscp!==void 0){let p=o.dscp;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+
"/filters/"+m+"/match/dscp",keyword:"type"};e===null?e=[k]:e.push(k),i++}if(typeof p=="number"&&isFinite(p)){if(p>63||isNaN(
p)){const k={instancePath:s+"/filters/"+m+"/match/dscp",keyword:"maximum"};e===null?e=[k]:e.push(k),i++}if(p<0||isNaN(p)){
const k={instancePath:s+"/filters/"+m+"/match/dscp",keyword:"minimum"};e===null?e=[k]:e.push(k),i++}}}if(o.words!==void 0){
let p=o.words;if(Array.isArray(p)){if(p.length>64){const g={instancePath:s+"/filters/"+m+"/match/words",keyword:"maxItem\
s"};e===null?e=[g]:e.push(g),i++}const k=p.length;for(let g=0;g<k;g++){let N=p[g];if(N&&typeof N=="object"&&!Array.isArray(
N)){if(N.at===void 0){const b={instancePath:s+"/filters/"+m+"/match/words/"+g,keyword:"required",params:{missingProperty:"\
at"}};e===null?e=[b]:e.push(b),i++}if(N.value===void 0){const b={instancePath:s+"/filters/"+m+"/match/words/"+g,keyword:"\
required",params:{missingProperty:"value"}};e===null?e=[b]:e.push(b),i++}if(N.at!==void 0){let b=N.at;if(!(typeof b=="nu\
mber"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const F={instancePath:s+"/filters/"+m+"/match/words/"+g+"/at",keyword:"type"};e===
null?e=[F]:e.push(F),i++}if(typeof b=="number"&&isFinite(b)){if(b>65532||isNaN(b)){const q={instancePath:s+"/filters/"+m+
"/match/words/"+g+"/at",keyword:"maximum"};e===null?e=[q]:e.push(q),i++}if(b<-1024||isNaN(b)){const q={instancePath:s+"/\
filters/"+m+"/match/words/"+g+"/at",keyword:"minimum"};e===null?e=[q]:e.push(q),i++}let F;if(F=b/4,F!==parseInt(F)){const q={
instancePath:s+"/filters/"+m+"/match/words/"+g+"/at",keyword:"multipleOf"};e===null?e=[q]:e.push(q),i++}}}if(N.value!==void 0){
let b=N.value;const F=i;let q=!1;const Q=i;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:s+
"/filters/"+m+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[P]:e.push(P),i++}if(typeof b=="number"&&isFinite(b)){
if(b>4294967295||isNaN(b)){const P={instancePath:s+"/filters/"+m+"/match/words/"+g+"/value",keyword:"maximum"};e===null?
e=[P]:e.push(P),i++}if(b<0||isNaN(b)){const P={instancePath:s+"/filters/"+m+"/match/words/"+g+"/value",keyword:"minimum"};
e===null?e=[P]:e.push(P),i++}}var u=Q===i;if(q=q||u,!q){const P=i;if(typeof b=="string"){if(!j.test(b)){const $={instancePath:s+
"/filters/"+m+"/match/words/"+g+"/value",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[$]:e.
push($),i++}}else{const $={instancePath:s+"/filters/"+m+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[$]:e.push(
$),i++}var u=P===i;q=q||u}if(q)i=F,e!==null&&(F?e.length=F:e=null);else{const P={instancePath:s+"/filters/"+m+"/match/wo\
rds/"+g+"/value",keyword:"anyOf",params:{}};e===null?e=[P]:e.push(P),i++}}if(N.mask!==void 0){let b=N.mask;const F=i;let q=!1;
const Q=i;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:s+"/filters/"+m+"/match/words/"+
g+"/mask",keyword:"type"};e===null?e=[P]:e.push(P),i++}if(typeof b=="number"&&isFinite(b)){if(b>4294967295||isNaN(b)){const P={
instancePath:s+"/filters/"+m+"/match/words/"+g+"/mask",keyword:"maximum"};e===null?e=[P]:e.push(P),i++}if(b<0||isNaN(b)){
const P={instancePath:s+"/filters/"+m+"/match/words/"+g+"/mask",keyword:"minimum"};e===null?e=[P]:e.push(P),i++}}var y=Q===
i;if(q=q||y,!q){const P=i;if(typeof b=="string"){if(!j.test(b)){const $={instancePath:s+"/filters/"+m+"/match/words/"+g+
"/mask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[$]:e.push($),i++}}else{const $={instancePath:s+
"/filters/"+m+"/match/words/"+g+"/mask",keyword:"type"};e===null?e=[$]:e.push($),i++}var y=P===i;q=q||y}if(q)i=F,e!==null&&
(F?e.length=F:e=null);else{const P={instancePath:s+"/filters/"+m+"/match/words/"+g+"/mask",keyword:"anyOf",params:{}};e===
null?e=[P]:e.push(P),i++}}}else{const b={instancePath:s+"/filters/"+m+"/match/words/"+g,keyword:"type"};e===null?e=[b]:e.
push(b),i++}}}else{const k={instancePath:s+"/filters/"+m+"/match/words",keyword:"type"};e===null?e=[k]:e.push(k),i++}}}else{
const p={instancePath:s+"/filters/"+m+"/match",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(f.mark!==void 0){let o=f.
mark;const p=i;let k=!1;const g=i;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const N={instancePath:s+"/fi\
lters/"+m+"/mark",keyword:"type"};e===null?e=[N]:e.push(N),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const N={instancePath:s+"/filters/"+m+"/mark",keyword:"maximum"};e===null?e=[N]:e.push(N),i++}if(o<0||isNaN(o)){const N={
instancePath:s+"/filters/"+m+"/mark",keyword:"minimum"};e===null?e=[N]:e.push(N),i++}}var h=g===i;if(k=k||h,!k){const N=i;
if(typeof o=="string"){if(!j.test(o)){const F={instancePath:s+"/filters/"+m+"/mark",keyword:"pattern",params:{pattern:"^\
0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[F]:e.push(F),i++}}else{const F={instancePath:s+"/filters/"+m+"/mark",keyword:"type"};
e===null?e=[F]:e.push(F),i++}var h=N===i;k=k||h}if(k)i=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/\
filters/"+m+"/mark",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),i++}}if(f.classid!==void 0){let o=f.classid;if(typeof o==
"string"){if(!M.test(o)){const p={instancePath:s+"/filters/"+m+"/classid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/filters/"+m+"/classid",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(f.police!==void 0){let o=f.police;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.
rate===void 0){const p={instancePath:s+"/filters/"+m+"/police",keyword:"required",params:{missingProperty:"rate"}};e===null?
e=[p]:e.push(p),i++}if(o.burst===void 0){const p={instancePath:s+"/filters/"+m+"/police",keyword:"required",params:{missingProperty:"\
burst"}};e===null?e=[p]:e.push(p),i++}if(o.rate!==void 0){let p=o.rate;if(typeof p=="string"){if(!D.test(p)){const k={instancePath:s+
"/filters/"+m+"/police/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[k]:e.push(
k),i++}}else{const k={instancePath:s+"/filters/"+m+"/police/rate",keyword:"type"};e===null?e=[k]:e.push(k),i++}}if(o.burst!==
void 0){let p=o.burst;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+m+"/\
police/burst",keyword:"type"};e===null?e=[k]:e.push(k),i++}if(typeof p=="number"&&isFinite(p)){if(p>2147483647||isNaN(p)){
const k={instancePath:s+"/filters/"+m+"/police/burst",keyword:"maximum"};e===null?e=[k]:e.push(k),i++}if(p<1||isNaN(p)){
const k={instancePath:s+"/filters/"+m+"/police/burst",keyword:"minimum"};e===null?e=[k]:e.push(k),i++}}}if(o.exceed!==void 0){
let p=o.exceed;if(!(p==="drop"||p==="pass"||p==="continue")){const k={instancePath:s+"/filters/"+m+"/police/exceed",keyword:"\
enum"};e===null?e=[k]:e.push(k),i++}}}else{const p={instancePath:s+"/filters/"+m+"/police",keyword:"type"};e===null?e=[p]:
e.push(p),i++}}if(f.mirred!==void 0){let o=f.mirred;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.dev===void 0){const p={
instancePath:s+"/filters/"+m+"/mirred",keyword:"required",params:{missingProperty:"dev"}};e===null?e=[p]:e.push(p),i++}if(o.
dev!==void 0&&typeof o.dev!="string"){const p={instancePath:s+"/filters/"+m+"/mirred/dev",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(o.action!==void 0){let p=o.action;if(!(p==="redirect"||p==="mirror")){const k={instancePath:s+"/filters\
/"+m+"/mirred/action",keyword:"enum"};e===null?e=[k]:e.push(k),i++}}if(o.direction!==void 0){let p=o.direction;if(!(p===
"egress"||p==="ingress")){const k={instancePath:s+"/filters/"+m+"/mirred/direction",keyword:"enum"};e===null?e=[k]:e.push(
k),i++}}}else{const p={instancePath:s+"/filters/"+m+"/mirred",keyword:"type"};e===null?e=[p]:e.push(p),i++}}}else{const o={
instancePath:s+"/filters/"+m,keyword:"type"};e===null?e=[o]:e.push(o),i++}}}else{const d={instancePath:s+"/filters",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}}}else{const c={instancePath:s,keyword:"type"};e===null?e=[c]:e.push(c),i++}return di.
errors=e,i===0}function Bi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&
typeof n=="object"&&!Array.isArray(n))n.tc!==void 0&&(di(n.tc,{instancePath:s+"/tc",parentData:n,parentDataProperty:"tc",
rootData:w})||(e=e===null?di.errors:e.concat(di.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?
e=[r]:e.push(r),i++}return Bi.errors=e,i===0}const Pr=Vi,ds={$schema:"http://json-schema.org/draft-07/schema#",version:"\
tun-1",type:"object",mustUnderstand:!0,properties:{tun:{$ref:"#/definitions/tun"},tap:{$ref:"#/definitions/tap"}},definitions:{
tun:{type:"object",properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},
multiQueue:{type:"boolean"}}},tap:{type:"object",properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{
type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}}}},cs={type:"object",properties:{owner:{type:"\
integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}};
function ci(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.owner!==void 0){let r=n.owner;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={
instancePath:s+"/owner",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||
isNaN(r)){const t={instancePath:s+"/owner",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+
"/owner",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.group!==void 0){let r=n.group;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/group",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>4294967294||isNaN(r)){const t={instancePath:s+"/group",keyword:"maximum"};e===null?e=[t]:e.push(
t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.multiQueue!==
void 0&&typeof n.multiQueue!="boolean"){const r={instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ci.errors=e,i===0}const hs={type:"object",properties:{
owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"\
boolean"}}};function hi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){if(n.owner!==void 0){let r=n.owner;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const t={instancePath:s+"/owner",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||
isNaN(r)){const t={instancePath:s+"/owner",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+
"/owner",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.group!==void 0){let r=n.group;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/group",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>4294967294||isNaN(r)){const t={instancePath:s+"/group",keyword:"maximum"};e===null?e=[t]:e.push(
t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.multiQueue!==
void 0&&typeof n.multiQueue!="boolean"){const r={instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return hi.errors=e,i===0}function Vi(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.tun!==void 0&&
(ci(n.tun,{instancePath:s+"/tun",parentData:n,parentDataProperty:"tun",rootData:w})||(e=e===null?ci.errors:e.concat(ci.errors),
i=e.length)),n.tap!==void 0&&(hi(n.tap,{instancePath:s+"/tap",parentData:n,parentDataProperty:"tap",rootData:w})||(e=e===
null?hi.errors:e.concat(hi.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}
return Vi.errors=e,i===0}const qr=Xi,gs={$schema:"http://json-schema.org/draft-07/schema#",version:"tunnel-1",type:"obje\
ct",properties:{gre:{$ref:"#/definitions/gre"},gretap:{$ref:"#/definitions/gretap"},ipip:{$ref:"#/definitions/ipip"},sit:{
$ref:"#/definitions/sit"},ip6tnl:{$ref:"#/definitions/ip6tnl"}},definitions:{gre:{type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,
maximum:255},tos:{type:"integer",minimum:0,maximum:255}}},gretap:{type:"object",required:["remote"],properties:{local:{type:"\
string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},
tos:{type:"integer",minimum:0,maximum:255}}},ipip:{type:"object",required:["remote"],properties:{local:{type:"string"},remote:{
type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}},sit:{type:"object",
required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},
tos:{type:"integer",minimum:0,maximum:255}}},ip6tnl:{type:"object",required:["remote"],properties:{local:{type:"string"},
remote:{type:"string"},mode:{enum:["any","ipip6","ip6ip6"]},hopLimit:{type:"integer",minimum:1,maximum:255},encapLimit:{
type:"integer",minimum:0,maximum:255}}}}},ks={type:"object",required:["remote"],properties:{local:{type:"string"},remote:{
type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"i\
nteger",minimum:0,maximum:255}}};function gi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"required",params:{
missingProperty:"remote"}};e===null?e=[r]:e.push(r),i++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+
"/local",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+
"/remote",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.key!==void 0){let r=n.key;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const t={instancePath:s+"/key",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(
r)){if(r>4294967295||isNaN(r)){const t={instancePath:s+"/key",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(
r)){const t={instancePath:s+"/key",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.tos!==void 0){let r=n.
tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return gi.errors=e,i===0}const ws={type:"\
object",required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},
ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function ki(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===
void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[r]:e.push(r),i++}if(n.
local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"type"};e===null?e=[r]:e.push(r),i++}
if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"type"};e===null?e=[r]:e.push(
r),i++}if(n.key!==void 0){let r=n.key;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+
"/key",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const t={
instancePath:s+"/key",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+"/key",keyword:"\
minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>
255||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="n\
umber"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return ki.errors=e,i===0}const bs={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function wi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[r]:e.push(r),i++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>
255||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="n\
umber"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return wi.errors=e,i===0}const Ns={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function bi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[r]:e.push(r),i++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>
255||isNaN(r)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="n\
umber"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return bi.errors=e,i===0}const vs={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},mode:{enum:["any","ipip6","ip6ip6"]},hopLimit:{type:"integer",minimum:1,maximum:255},
encapLimit:{type:"integer",minimum:0,maximum:255}}};function Ni(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[r]:e.push(r),i++}if(n.local!==void 0&&typeof n.local!="string"){const r={
instancePath:s+"/local",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={
instancePath:s+"/remote",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.mode!==void 0){let r=n.mode;if(!(r==="any"||r===
"ipip6"||r==="ip6ip6")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.hopLimit!==void 0){
let r=n.hopLimit;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/hopLimit",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/ho\
pLimit",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+"/hopLimit",keyword:"m\
inimum"};e===null?e=[t]:e.push(t),i++}}}if(n.encapLimit!==void 0){let r=n.encapLimit;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const t={instancePath:s+"/encapLimit",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="numbe\
r"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/encapLimit",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/encapLimit",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={
instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ni.errors=e,i===0}function Xi(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.gre!==void 0&&(gi(n.
gre,{instancePath:s+"/gre",parentData:n,parentDataProperty:"gre",rootData:w})||(e=e===null?gi.errors:e.concat(gi.errors),
i=e.length)),n.gretap!==void 0&&(ki(n.gretap,{instancePath:s+"/gretap",parentData:n,parentDataProperty:"gretap",rootData:w})||
(e=e===null?ki.errors:e.concat(ki.errors),i=e.length)),n.ipip!==void 0&&(wi(n.ipip,{instancePath:s+"/ipip",parentData:n,
parentDataProperty:"ipip",rootData:w})||(e=e===null?wi.errors:e.concat(wi.errors),i=e.length)),n.sit!==void 0&&(bi(n.sit,
{instancePath:s+"/sit",parentData:n,parentDataProperty:"sit",rootData:w})||(e=e===null?bi.errors:e.concat(bi.errors),i=e.
length)),n.ip6tnl!==void 0&&(Ni(n.ip6tnl,{instancePath:s+"/ip6tnl",parentData:n,parentDataProperty:"ip6tnl",rootData:w})||
(e=e===null?Ni.errors:e.concat(Ni.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return Xi.errors=e,i===0}const $r=Gi,xs={$schema:"http://json-schema.org/draft-07/schema#",version:"veth-1",type:"\
object",properties:{veth:{$ref:"#/definitions/veth"}},definitions:{veth:{type:"object",required:["peer"],properties:{peer:{
type:"string"}}}}},Fs={type:"object",required:["peer"],properties:{peer:{type:"string"}}};function vi(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.peer===
void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"peer"}};e===null?e=[r]:e.push(r),i++}if(n.peer!==
void 0&&typeof n.peer!="string"){const r={instancePath:s+"/peer",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={
instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return vi.errors=e,i===0}function Gi(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.veth!==void 0&&(vi(n.
veth,{instancePath:s+"/veth",parentData:n,parentDataProperty:"veth",rootData:w})||(e=e===null?vi.errors:e.concat(vi.errors),
i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Gi.errors=e,i===0}const Dr=Hi,
As={$schema:"http://json-schema.org/draft-07/schema#",version:"vlan-1",type:"object",mustUnderstand:!0,properties:{vlan:{
$ref:"#/definitions/vlan"}},definitions:{vlan:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:0,maximum:4094},
protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{type:"boolean"},looseBinding:{
type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{type:"object",required:["f\
rom","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,maximum:7}}}},ingressQosMap:{
type:"array",maxItems:256,items:{type:"object",required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:7},
to:{type:"integer",minimum:0,maximum:4294967295}}}}}}}},Ps={type:"object",required:["id"],properties:{id:{type:"integer",
minimum:0,maximum:4094},protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{
type:"boolean"},looseBinding:{type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{
type:"object",required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,
maximum:7}}}},ingressQosMap:{type:"array",maxItems:256,items:{type:"object",required:["from","to"],properties:{from:{type:"\
integer",minimum:0,maximum:7},to:{type:"integer",minimum:0,maximum:4294967295}}}}}};function xi(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const r={
instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===null?e=[r]:e.push(r),i++}if(n.id!==void 0){let r=n.
id;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/id",keyword:"type"};e===null?e=[t]:
e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4094||isNaN(r)){const t={instancePath:s+"/id",keyword:"maximum"};
e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/id",keyword:"minimum"};e===null?e=[t]:e.push(t),
i++}}}if(n.protocol!==void 0){let r=n.protocol;if(!(r==="802.1Q"||r==="802.1ad")){const t={instancePath:s+"/protocol",keyword:"\
enum"};e===null?e=[t]:e.push(t),i++}}if(n.reorderHeader!==void 0&&typeof n.reorderHeader!="boolean"){const r={instancePath:s+
"/reorderHeader",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.gvrp!==void 0&&typeof n.gvrp!="boolean"){const r={instancePath:s+
"/gvrp",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.mvrp!==void 0&&typeof n.mvrp!="boolean"){const r={instancePath:s+
"/mvrp",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.looseBinding!==void 0&&typeof n.looseBinding!="boolean"){const r={
instancePath:s+"/looseBinding",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.bridgeBinding!==void 0&&typeof n.bridgeBinding!=
"boolean"){const r={instancePath:s+"/bridgeBinding",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.egressQosMap!==void 0){
let r=n.egressQosMap;if(Array.isArray(r)){if(r.length>256){const l={instancePath:s+"/egressQosMap",keyword:"maxItems"};e===
null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.
from===void 0){const u={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=
[u]:e.push(u),i++}if(a.to===void 0){const u={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"\
to"}};e===null?e=[u]:e.push(u),i++}if(a.from!==void 0){let u=a.from;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(
u))){const y={instancePath:s+"/egressQosMap/"+l+"/from",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="numbe\
r"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+l+"/from",keyword:"maximum"};e===null?
e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[
y]:e.push(y),i++}}}if(a.to!==void 0){let u=a.to;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+
"/egressQosMap/"+l+"/to",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>7||isNaN(
u)){const y={instancePath:s+"/egressQosMap/"+l+"/to",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={
instancePath:s+"/egressQosMap/"+l+"/to",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}}else{const u={instancePath:s+
"/egressQosMap/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/egressQosMap",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}}if(n.ingressQosMap!==void 0){let r=n.ingressQosMap;if(Array.isArray(r)){if(r.length>
256){const l={instancePath:s+"/ingressQosMap",keyword:"maxItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<
t;l++){let a=r[l];if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.from===void 0){const u={instancePath:s+"/ingressQosM\
ap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=[u]:e.push(u),i++}if(a.to===void 0){const u={instancePath:s+
"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[u]:e.push(u),i++}if(a.from!==void 0){let u=a.
from;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/ingressQosMap/"+l+"/from",keyword:"\
type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>7||isNaN(u)){const y={instancePath:s+"/ingr\
essQosMap/"+l+"/from",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/ingres\
sQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.to!==void 0){let u=a.to;if(!(typeof u=="numbe\
r"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/ingressQosMap/"+l+"/to",keyword:"type"};e===null?e=[y]:e.
push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/ingressQosMap/"+l+"\
/to",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/ingressQosMap/"+l+"/to",
keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}}else{const u={instancePath:s+"/ingressQosMap/"+l,keyword:"type"};e===
null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/ingressQosMap",keyword:"type"};e===null?e=[t]:e.push(t),i++}}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return xi.errors=e,i===0}function Hi(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.vlan!==
void 0&&(xi(n.vlan,{instancePath:s+"/vlan",parentData:n,parentDataProperty:"vlan",rootData:w})||(e=e===null?xi.errors:e.
concat(xi.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Hi.errors=
e,i===0}const Ir=zi,qs={$schema:"http://json-schema.org/draft-07/schema#",version:"vrf-1",type:"object",properties:{vrf:{
$ref:"#/definitions/vrf"}},definitions:{vrf:{type:"object",required:["table"],properties:{table:{type:"integer",minimum:1,
maximum:4294967295}}}}},$s={type:"object",required:["table"],properties:{table:{type:"integer",minimum:1,maximum:4294967295}}};
function Fi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.table===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"table"}};
e===null?e=[r]:e.push(r),i++}if(n.table!==void 0){let r=n.table;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const t={instancePath:s+"/table",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||
isNaN(r)){const t={instancePath:s+"/table",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+
"/table",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:
e.push(r),i++}return Fi.errors=e,i===0}function zi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.vrf!==void 0&&(Fi(n.vrf,{instancePath:s+"/vrf",parentData:n,
parentDataProperty:"vrf",rootData:w})||(e=e===null?Fi.errors:e.concat(Fi.errors),i=e.length));else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return zi.errors=e,i===0}const jr=Wi,Ds={$schema:"http://json-schema.org/dr\
aft-07/schema#",version:"when-1",type:"object",mustUnderstand:!0,properties:{when:{$ref:"#/definitions/when"}},definitions:{
when:{type:"object",additionalProperties:!1,properties:{hostname:{type:"array",minItems:1,items:{type:"string",minLength:1}},
machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},kernelCommandLine:{type:"array",minItems:1,items:{
type:"string",minLength:1}}}}}},Is={type:"object",additionalProperties:!1,properties:{hostname:{type:"array",minItems:1,
items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},kernelCommandLine:{
type:"array",minItems:1,items:{type:"string",minLength:1}}}};function Ai(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="hostname"||r===
"machineId"||r==="kernelCommandLine")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[t]:e.push(t),i++}if(n.hostname!==void 0){let r=n.hostname;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+
"/hostname",keyword:"minItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a==
"string"){if(a.length<1){const u={instancePath:s+"/hostname/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{
const u={instancePath:s+"/hostname/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/hos\
tname",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.machineId!==void 0){let r=n.machineId;if(Array.isArray(r)){if(r.
length<1){const l={instancePath:s+"/machineId",keyword:"minItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<
t;l++){let a=r[l];if(typeof a=="string"){if(a.length<1){const u={instancePath:s+"/machineId/"+l,keyword:"minLength"};e===
null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/machineId/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{
const t={instancePath:s+"/machineId",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.kernelCommandLine!==void 0){let r=n.
kernelCommandLine;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+"/kernelCommandLine",keyword:"minItems"};e===
null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="string"){if(a.length<1){const u={
instancePath:s+"/kernelCommandLine/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"\
/kernelCommandLine/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/kernelCommandLine",
keyword:"type"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}
return Ai.errors=e,i===0}function Wi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.when!==void 0&&(Ai(n.when,{instancePath:s+"/when",parentData:n,parentDataProperty:"\
when",rootData:w})||(e=e===null?Ai.errors:e.concat(Ai.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return Wi.errors=e,i===0}const Lr=Ji,js={$schema:"http://json-schema.org/draft-07/schema#",
version:"wireguard-1",type:"object",properties:{wireguard:{$ref:"#/definitions/wireguard"}},definitions:{wireguard:{type:"\
object",properties:{privateKey:{type:"object",properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},
command:{type:"array",minItems:1,items:{type:"string"}},value:{type:"string",minLength:1}}},listenPort:{type:"integer",minimum:1,
maximum:65535},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,\
8}$"}]},routeAllowedIps:{type:"boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main",
"local","default"]}]},routeMetric:{type:"integer",minimum:0,maximum:4294967295},peers:{type:"array",items:{type:"object",
required:["publicKey"],properties:{publicKey:{type:"string"},presharedKey:{type:"object",properties:{file:{type:"string",
minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{type:"string"}},value:{type:"\
string",minLength:1}}},endpoint:{type:"string"},allowedIps:{type:"array",items:{type:"string"}},persistentKeepalive:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}}}},Ls={type:"object",properties:{privateKey:{type:"object",
properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{
type:"string"}},value:{type:"string",minLength:1}}},listenPort:{type:"integer",minimum:1,maximum:65535},fwmark:{anyOf:[{
type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},routeAllowedIps:{type:"\
boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},routeMetric:{
type:"integer",minimum:0,maximum:4294967295},peers:{type:"array",items:{type:"object",required:["publicKey"],properties:{
publicKey:{type:"string"},presharedKey:{type:"object",properties:{file:{type:"string",minLength:1},credential:{type:"str\
ing",minLength:1},command:{type:"array",minItems:1,items:{type:"string"}},value:{type:"string",minLength:1}}},endpoint:{
type:"string"},allowedIps:{type:"array",items:{type:"string"}},persistentKeepalive:{type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"}}}}}};function Pi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.privateKey!==void 0){let l=n.privateKey;if(l&&typeof l=="object"&&
!Array.isArray(l)){if(l.file!==void 0){let a=l.file;if(typeof a=="string"){if(a.length<1){const u={instancePath:s+"/priv\
ateKey/file",keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/privateKey/file",keyword:"\
type"};e===null?e=[u]:e.push(u),i++}}if(l.credential!==void 0){let a=l.credential;if(typeof a=="string"){if(a.length<1){
const u={instancePath:s+"/privateKey/credential",keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+
"/privateKey/credential",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(l.command!==void 0){let a=l.command;if(Array.isArray(
a)){if(a.length<1){const y={instancePath:s+"/privateKey/command",keyword:"minItems"};e===null?e=[y]:e.push(y),i++}const u=a.
length;for(let y=0;y<u;y++)if(typeof a[y]!="string"){const h={instancePath:s+"/privateKey/command/"+y,keyword:"type"};e===
null?e=[h]:e.push(h),i++}}else{const u={instancePath:s+"/privateKey/command",keyword:"type"};e===null?e=[u]:e.push(u),i++}}
if(l.value!==void 0){let a=l.value;if(typeof a=="string"){if(a.length<1){const u={instancePath:s+"/privateKey/value",keyword:"\
minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/privateKey/value",keyword:"type"};e===null?e=[u]:
e.push(u),i++}}}else{const a={instancePath:s+"/privateKey",keyword:"type"};e===null?e=[a]:e.push(a),i++}}if(n.listenPort!==
void 0){let l=n.listenPort;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const a={instancePath:s+"/listenPor\
t",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(typeof l=="number"&&isFinite(l)){if(l>65535||isNaN(l)){const a={instancePath:s+
"/listenPort",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(l<1||isNaN(l)){const a={instancePath:s+"/listenPort",keyword:"\
minimum"};e===null?e=[a]:e.push(a),i++}}}if(n.fwmark!==void 0){let l=n.fwmark;const a=i;let u=!1;const y=i;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const h={instancePath:s+"/fwmark",keyword:"type"};e===null?e=[h]:e.push(h),i++}
if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const h={instancePath:s+"/fwmark",keyword:"maximum"};e===
null?e=[h]:e.push(h),i++}if(l<0||isNaN(l)){const h={instancePath:s+"/fwmark",keyword:"minimum"};e===null?e=[h]:e.push(h),
i++}}var r=y===i;if(u=u||r,!u){const h=i;if(typeof l=="string"){if(!j.test(l)){const d={instancePath:s+"/fwmark",keyword:"\
pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/fwmark",
keyword:"type"};e===null?e=[d]:e.push(d),i++}var r=h===i;u=u||r}if(u)i=a,e!==null&&(a?e.length=a:e=null);else{const h={instancePath:s+
"/fwmark",keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}if(n.routeAllowedIps!==void 0&&typeof n.routeAllowedIps!=
"boolean"){const l={instancePath:s+"/routeAllowedIps",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(n.routeTable!==void 0){
let l=n.routeTable;const a=i;let u=!1;const y=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const h={instancePath:s+
"/routeTable",keyword:"type"};e===null?e=[h]:e.push(h),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){
const h={instancePath:s+"/routeTable",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(l<1||isNaN(l)){const h={instancePath:s+
"/routeTable",keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var t=y===i;if(u=u||t,!u){const h=i;if(!(l==="main"||l===
"local"||l==="default")){const d={instancePath:s+"/routeTable",keyword:"enum"};e===null?e=[d]:e.push(d),i++}var t=h===i;
u=u||t}if(u)i=a,e!==null&&(a?e.length=a:e=null);else{const h={instancePath:s+"/routeTable",keyword:"anyOf",params:{}};e===
null?e=[h]:e.push(h),i++}}if(n.routeMetric!==void 0){let l=n.routeMetric;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(
l))){const a={instancePath:s+"/routeMetric",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(typeof l=="number"&&isFinite(
l)){if(l>4294967295||isNaN(l)){const a={instancePath:s+"/routeMetric",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(l<
0||isNaN(l)){const a={instancePath:s+"/routeMetric",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}}if(n.peers!==void 0){
let l=n.peers;if(Array.isArray(l)){const a=l.length;for(let u=0;u<a;u++){let y=l[u];if(y&&typeof y=="object"&&!Array.isArray(
y)){if(y.publicKey===void 0){const h={instancePath:s+"/peers/"+u,keyword:"required",params:{missingProperty:"publicKey"}};
e===null?e=[h]:e.push(h),i++}if(y.publicKey!==void 0&&typeof y.publicKey!="string"){const h={instancePath:s+"/peers/"+u+
"/publicKey",keyword:"type"};e===null?e=[h]:e.push(h),i++}if(y.presharedKey!==void 0){let h=y.presharedKey;if(h&&typeof h==
"object"&&!Array.isArray(h)){if(h.file!==void 0){let c=h.file;if(typeof c=="string"){if(c.length<1){const d={instancePath:s+
"/peers/"+u+"/presharedKey/file",keyword:"minLength"};e===null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/peers\
/"+u+"/presharedKey/file",keyword:"type"};e===null?e=[d]:e.push(d),i++}}if(h.credential!==void 0){let c=h.credential;if(typeof c==
"string"){if(c.length<1){const d={instancePath:s+"/peers/"+u+"/presharedKey/credential",keyword:"minLength"};e===null?e=
[d]:e.push(d),i++}}else{const d={instancePath:s+"/peers/"+u+"/presharedKey/credential",keyword:"type"};e===null?e=[d]:e.
push(d),i++}}if(h.command!==void 0){let c=h.command;if(Array.isArray(c)){if(c.length<1){const m={instancePath:s+"/peers/"+
u+"/presharedKey/command",keyword:"minItems"};e===null?e=[m]:e.push(m),i++}const d=c.length;for(let m=0;m<d;m++)if(typeof c[m]!=
"string"){const f={instancePath:s+"/peers/"+u+"/presharedKey/command/"+m,keyword:"type"};e===null?e=[f]:e.push(f),i++}}else{
const d={instancePath:s+"/peers/"+u+"/presharedKey/command",keyword:"type"};e===null?e=[d]:e.push(d),i++}}if(h.value!==void 0){
let c=h.value;if(typeof c=="string"){if(c.length<1){const d={instancePath:s+"/peers/"+u+"/presharedKey/value",keyword:"m\
inLength"};e===null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/peers/"+u+"/presharedKey/value",keyword:"type"};
e===null?e=[d]:e.push(d),i++}}}else{const c={instancePath:s+"/peers/"+u+"/presharedKey",keyword:"type"};e===null?e=[c]:e.
push(c),i++}}if(y.endpoint!==void 0&&typeof y.endpoint!="string"){const h={instancePath:s+"/peers/"+u+"/endpoint",keyword:"\
type"};e===null?e=[h]:e.push(h),i++}if(y.allowedIps!==void 0){let h=y.allowedIps;if(Array.isArray(h)){const c=h.length;for(let d=0;d<
c;d++)if(typeof h[d]!="string"){const m={instancePath:s+"/peers/"+u+"/allowedIps/"+d,keyword:"type"};e===null?e=[m]:e.push(
m),i++}}else{const c={instancePath:s+"/peers/"+u+"/allowedIps",keyword:"type"};e===null?e=[c]:e.push(c),i++}}if(y.persistentKeepalive!==
void 0){let h=y.persistentKeepalive;if(typeof h=="string"){if(!A.test(h)){const c={instancePath:s+"/peers/"+u+"/persiste\
ntKeepalive",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[c]:e.push(c),i++}}else{
const c={instancePath:s+"/peers/"+u+"/persistentKeepalive",keyword:"type"};e===null?e=[c]:e.push(c),i++}}}else{const h={
instancePath:s+"/peers/"+u,keyword:"type"};e===null?e=[h]:e.push(h),i++}}}else{const a={instancePath:s+"/peers",keyword:"\
type"};e===null?e=[a]:e.push(a),i++}}}else{const l={instancePath:s,keyword:"type"};e===null?e=[l]:e.push(l),i++}return Pi.
errors=e,i===0}function Ji(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,i=0;if(n&&
typeof n=="object"&&!Array.isArray(n))n.wireguard!==void 0&&(Pi(n.wireguard,{instancePath:s+"/wireguard",parentData:n,parentDataProperty:"\
wireguard",rootData:w})||(e=e===null?Pi.errors:e.concat(Pi.errors),i=e.length));else{const r={instancePath:s,keyword:"ty\
pe"};e===null?e=[r]:e.push(r),i++}return Ji.errors=e,i===0}const Ms=[{name:"bond-1",ownFields:[["bond","mode"],["bond","\
miimon"],["bond","useCarrier"],["bond","updelay"],["bond","downdelay"],["bond","peerNotifyDelay"],["bond","arpInterval"],
["bond","arpIpTargets"],["bond","nsIp6Targets"],["bond","arpValidate"],["bond","arpAllTargets"],["bond","arpMissedMax"],
["bond","primary"],["bond","primaryReselect"],["bond","failOverMac"],["bond","xmitHashPolicy"],["bond","resendIgmp"],["b\
ond","numGratArp"],["bond","allPortsActive"],["bond","minLinks"],["bond","lpInterval"],["bond","packetsPerPort"],["bond",
"lacpRate"],["bond","lacpActive"],["bond","adSelect"],["bond","adActorSysPrio"],["bond","adUserPortKey"],["bond","adActo\
rSystem"],["bond","tlbDynamicLb"],["bondPort","queueId"],["bondPort","priority"]],aliases:[],mustUnderstand:!1,mandatory:!1,
builtIn:!0,validate:ar},{name:"bridge-1",ownFields:[["bridge","stp"],["bridge","forwardDelay"],["bridge","helloTime"],["\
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
mandatory:!1,builtIn:!0,validate:mr},{name:"bridge-vlan-1",ownFields:[["bridge","vlanFiltering"],["bridge","vlanProtocol"],
["bridge","vlanDefaultPvid"],["bridge","vlanStatsEnabled"],["bridge","vlans"],["bridgePort","vlans"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:fr},{name:"core-1",ownFields:[["link","name"],["link","kind"],["link","up"],["link","mt\
u"],["link","mac"],["link","controller"],["link","recreate"],["link","parent"],["addresses"],["routes"],["rules"]],aliases:[],
mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:yr},{name:"ethtool-1",ownFields:[["ethtool","features","*"],["ethtool",
"rings","rx"],["ethtool","rings","rxMini"],["ethtool","rings","rxJumbo"],["ethtool","rings","tx"],["ethtool","channels",
"rx"],["ethtool","channels","tx"],["ethtool","channels","other"],["ethtool","channels","combined"],["ethtool","coalesce",
"rxUsecs"],["ethtool","coalesce","rxFrames"],["ethtool","coalesce","rxUsecsIrq"],["ethtool","coalesce","rxFramesIrq"],["\
ethtool","coalesce","txUsecs"],["ethtool","coalesce","txFrames"],["ethtool","coalesce","txUsecsIrq"],["ethtool","coalesc\
e","txFramesIrq"],["ethtool","coalesce","adaptiveRx"],["ethtool","coalesce","adaptiveTx"]],aliases:[],mustUnderstand:!1,
mandatory:!1,builtIn:!0,validate:hr},{name:"macvlan-1",ownFields:[["macvlan","mode"],["macvtap","mode"],["ipvlan","mode"],
["ipvlan","flags"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:gr},{name:"match-1",ownFields:[["match",
"name"],["match","mac"],["match","driver"],["match","path"],["priority"],["autoconnect"],["secondaries"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:kr},{name:"mptcp-1",ownFields:[["mptcp","subflows"],["mptcp","addAddrAccepted"],["mptcp",
"endpoints"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:wr},{name:"neighbour-1",ownFields:[["neighbo\
urs"],["fdb"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:br},{name:"nexthop-1",ownFields:[["nexthops"]],
aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Nr},{name:"online-1",ownFields:[["optional"],["waitDeviceT\
imeout"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:vr},{name:"overlay-1",ownFields:[["vxlan","id"],
["vxlan","remote"],["vxlan","local"],["vxlan","dstPort"],["vxlan","ttl"],["vxlan","tos"],["vxlan","learning"],["vxlan","\
ageing"],["vxlan","proxy"],["vxlan","l2miss"],["vxlan","l3miss"],["vxlan","udpChecksum"],["geneve","id"],["geneve","remo\
te"],["geneve","dstPort"],["geneve","ttl"],["geneve","tos"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:xr},
{name:"sysctl-1",ownFields:[["sysctl","*"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Fr},{name:"tc-\
1",ownFields:[["tc","qdiscs"],["tc","classes"],["tc","filters"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Ar},
{name:"tun-1",ownFields:[["tun","owner"],["tun","group"],["tun","multiQueue"],["tap","owner"],["tap","group"],["tap","mu\
ltiQueue"]],aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:Pr},{name:"tunnel-1",ownFields:[["gre","local"],
["gre","remote"],["gre","key"],["gre","ttl"],["gre","tos"],["gretap","local"],["gretap","remote"],["gretap","key"],["gre\
tap","ttl"],["gretap","tos"],["ipip","local"],["ipip","remote"],["ipip","ttl"],["ipip","tos"],["sit","local"],["sit","re\
mote"],["sit","ttl"],["sit","tos"],["ip6tnl","local"],["ip6tnl","remote"],["ip6tnl","mode"],["ip6tnl","hopLimit"],["ip6t\
nl","encapLimit"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:qr},{name:"veth-1",ownFields:[["veth","\
peer"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:$r},{name:"vlan-1",ownFields:[["vlan","id"],["vlan",
"protocol"],["vlan","reorderHeader"],["vlan","gvrp"],["vlan","mvrp"],["vlan","looseBinding"],["vlan","bridgeBinding"],["\
vlan","egressQosMap"],["vlan","ingressQosMap"]],aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:Dr},{name:"\
vrf-1",ownFields:[["vrf","table"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Ir},{name:"when-1",ownFields:[
["when","hostname"],["when","machineId"],["when","kernelCommandLine"]],aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,
validate:jr},{name:"wireguard-1",ownFields:[["wireguard","privateKey","file"],["wireguard","privateKey","credential"],["\
wireguard","privateKey","command"],["wireguard","privateKey","value"],["wireguard","listenPort"],["wireguard","fwmark"],
["wireguard","routeAllowedIps"],["wireguard","routeTable"],["wireguard","routeMetric"],["wireguard","peers"]],aliases:[],
mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Lr}];export{Ms as BUILT_IN_VIEWS,Mr as validateProfile,ct as validateSettings,ar as view0,mr as view1,vr as view10,xr as view11,
Fr as view12,Ar as view13,Pr as view14,qr as view15,$r as view16,Dr as view17,Ir as view18,jr as view19,fr as view2,Lr as view20,
yr as view3,hr as view4,gr as view5,kr as view6,wr as view7,br as view8,Nr as view9};
