// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.
const vr=bi,Ki={version:"6",type:"object",additionalProperties:!1,required:["jsonSchemaVersions"],properties:{$schema:{$ref:"\
#/definitions/$schema"},jsonSchemaVersions:{$ref:"#/definitions/jsonSchemaVersions"},requiredViews:{$ref:"#/definitions/\
requiredViews"},id:{$ref:"#/definitions/id"},description:{$ref:"#/definitions/description"},metadata:{$ref:"#/definition\
s/metadata"},when:{$ref:"#/definitions/when"},optional:{$ref:"#/definitions/optional"},waitDeviceTimeout:{$ref:"#/defini\
tions/waitDeviceTimeout"},link:{$ref:"#/definitions/link"},bridge:{$ref:"#/definitions/bridge"},bridgePort:{$ref:"#/defi\
nitions/bridgePort"},veth:{$ref:"#/definitions/veth"},bond:{$ref:"#/definitions/bond"},bondPort:{$ref:"#/definitions/bon\
dPort"},vlan:{$ref:"#/definitions/vlan"},vrf:{$ref:"#/definitions/vrf"},macvlan:{$ref:"#/definitions/macvlan"},macvtap:{
$ref:"#/definitions/macvtap"},ipvlan:{$ref:"#/definitions/ipvlan"},tun:{$ref:"#/definitions/tun"},tap:{$ref:"#/definitio\
ns/tap"},vxlan:{$ref:"#/definitions/vxlan"},geneve:{$ref:"#/definitions/geneve"},gre:{$ref:"#/definitions/gre"},gretap:{
$ref:"#/definitions/gretap"},ipip:{$ref:"#/definitions/ipip"},sit:{$ref:"#/definitions/sit"},ip6tnl:{$ref:"#/definitions\
/ip6tnl"},wireguard:{$ref:"#/definitions/wireguard"},addresses:{$ref:"#/definitions/addresses"},routes:{$ref:"#/definiti\
ons/routes"},rules:{$ref:"#/definitions/rules"},nexthops:{$ref:"#/definitions/nexthops"},neighbours:{$ref:"#/definitions\
/neighbours"},fdb:{$ref:"#/definitions/fdb"},tc:{$ref:"#/definitions/tc"},sysctl:{$ref:"#/definitions/sysctl"},ethtool:{
$ref:"#/definitions/ethtool"},mptcp:{$ref:"#/definitions/mptcp"}},definitions:{$schema:{type:"string"},jsonSchemaVersions:{
type:"array",minItems:1,items:{type:"string"}},requiredViews:{type:"array",items:{type:"string"}},id:{type:"string",minLength:1},
description:{type:"string"},metadata:{type:"object"},when:{type:"object",additionalProperties:!1,properties:{hostname:{type:"\
array",minItems:1,items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},
kernelCommandLine:{type:"array",minItems:1,items:{type:"string",minLength:1}}}},optional:{type:"boolean"},waitDeviceTimeout:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},link:{type:"object",additionalProperties:!1,required:["na\
me"],properties:{name:{type:"string"},kind:{enum:["bridge","veth","dummy","ifb","bond","vrf","vlan","macvlan","macvtap",
"ipvlan","tun","tap","vxlan","geneve","gre","gretap","ipip","sit","ip6tnl","wireguard"]},up:{type:"boolean"},mtu:{type:"\
integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}\
){5})$"},controller:{type:"string"},parent:{type:"string"},recreate:{enum:["allow","refuse"]}}},bridge:{type:"object",additionalProperties:!1,
properties:{stp:{type:"boolean"},forwardDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},helloTime:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},maxAge:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s\
|min|m|h)$"},priority:{type:"integer",minimum:0,maximum:65535},ageingTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|\
ms|s|min|m|h)$"},fdbMaxLearned:{type:"integer",minimum:0,maximum:4294967295},noLinkLocalLearn:{type:"boolean"},groupForwardMask:{
type:"integer",minimum:0,maximum:65528,multipleOf:8},groupAddress:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{\
2}){5}|(-[0-9A-Fa-f]{2}){5})$"},multicastSnooping:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,
1,2]},multicastQuerier:{type:"boolean"},multicastQueryUseIfaddr:{type:"boolean"},multicastHashMax:{type:"integer",minimum:0,
maximum:4294967295},multicastLastMemberCount:{type:"integer",minimum:0,maximum:4294967295},multicastLastMemberInterval:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastMembershipInterval:{type:"string",pattern:"^[0-9\
]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQuerierInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
multicastQueryInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQueryResponseInterval:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastStartupQueryCount:{type:"integer",minimum:0,maximum:4294967295},
multicastStartupQueryInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastStatsEnabled:{type:"\
boolean"},multicastIgmpVersion:{enum:[2,3]},multicastMldVersion:{enum:[1,2]},nfCallIptables:{type:"boolean"},nfCallIp6tables:{
type:"boolean"},nfCallArptables:{type:"boolean"},vlanFiltering:{type:"boolean"},vlanProtocol:{enum:["802.1Q","802.1ad"]},
vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{type:"boolean"},vlans:{type:"array",items:{type:"\
object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"st\
ring",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}},bridgePort:{type:"obj\
ect",additionalProperties:!1,properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"integer",minimum:1,maximum:65535},
guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"boolean"},learning:{type:"boo\
lean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{type:"boolean"},multicastFlood:{
type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{type:"boolean"},multicastMaxGroups:{
type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"bo\
olean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},backupPort:{type:"strin\
g"},vlans:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integ\
er",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"\
boolean"}}}}}},veth:{type:"object",additionalProperties:!1,required:["peer"],properties:{peer:{type:"string"}}},bond:{type:"\
object",additionalProperties:!1,properties:{mode:{enum:["balance-rr","active-backup","balance-xor","broadcast","802.3ad",
"balance-tlb","balance-alb"]},miimon:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},updelay:{type:"stri\
ng",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},downdelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"},peerNotifyDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpInterval:{type:"string",pattern:"\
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
object",additionalProperties:!1,properties:{queueId:{type:"integer",minimum:0,maximum:15},priority:{type:"integer",minimum:0,
maximum:2147483647}}},vlan:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{type:"integer",minimum:0,
maximum:4094},protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{type:"bool\
ean"},looseBinding:{type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{type:"\
object",additionalProperties:!1,required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{
type:"integer",minimum:0,maximum:7}}}},ingressQosMap:{type:"array",maxItems:256,items:{type:"object",additionalProperties:!1,
required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:7},to:{type:"integer",minimum:0,maximum:4294967295}}}}}},
vrf:{type:"object",additionalProperties:!1,required:["table"],properties:{table:{type:"integer",minimum:1,maximum:4294967295}}},
macvlan:{type:"object",additionalProperties:!1,properties:{mode:{enum:["private","vepa","bridge","passthru"]}}},macvtap:{
type:"object",additionalProperties:!1,properties:{mode:{enum:["private","vepa","bridge","passthru"]}}},ipvlan:{type:"obj\
ect",additionalProperties:!1,properties:{mode:{enum:["l2","l3","l3s"]},flags:{enum:["bridge","private","vepa"]}}},tun:{type:"\
object",additionalProperties:!1,properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,
maximum:4294967294},multiQueue:{type:"boolean"}}},tap:{type:"object",additionalProperties:!1,properties:{owner:{type:"in\
teger",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}},vxlan:{
type:"object",additionalProperties:!1,required:["id"],properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{
type:"string"},local:{type:"string"},dstPort:{type:"integer",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},
tos:{type:"integer",minimum:0,maximum:255},learning:{type:"boolean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(u\
s|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"boolean"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}},
geneve:{type:"object",additionalProperties:!1,required:["id","remote"],properties:{id:{type:"integer",minimum:0,maximum:16777215},
remote:{type:"string"},dstPort:{type:"integer",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{
type:"integer",minimum:0,maximum:255}}},gre:{type:"object",additionalProperties:!1,required:["remote"],properties:{local:{
type:"string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},
tos:{type:"integer",minimum:0,maximum:255}}},gretap:{type:"object",additionalProperties:!1,required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,
maximum:255},tos:{type:"integer",minimum:0,maximum:255}}},ipip:{type:"object",additionalProperties:!1,required:["remote"],
properties:{local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",
minimum:0,maximum:255}}},sit:{type:"object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},
remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}},ip6tnl:{type:"\
object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},mode:{enum:[
"any","ipip6","ip6ip6"]},hopLimit:{type:"integer",minimum:1,maximum:255},encapLimit:{type:"integer",minimum:0,maximum:255}}},
wireguard:{type:"object",additionalProperties:!1,properties:{privateKey:{type:"object",additionalProperties:!1,properties:{
file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{type:"st\
ring"}},value:{type:"string",minLength:1}}},listenPort:{type:"integer",minimum:1,maximum:65535},fwmark:{anyOf:[{type:"in\
teger",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},routeAllowedIps:{type:"boolean"},
routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},routeMetric:{type:"\
integer",minimum:0,maximum:4294967295},peers:{type:"array",items:{type:"object",additionalProperties:!1,required:["publi\
cKey"],properties:{publicKey:{type:"string"},presharedKey:{type:"object",additionalProperties:!1,properties:{file:{type:"\
string",minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{type:"string"}},value:{
type:"string",minLength:1}}},endpoint:{type:"string"},allowedIps:{type:"array",items:{type:"string"}},persistentKeepalive:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}},addresses:{type:"array",items:{anyOf:[{type:"string"},
{type:"object",additionalProperties:!1,required:["address"],properties:{address:{type:"string"},peer:{type:"string"},label:{
type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{
enum:["forever","0s"]}}}]}},routes:{type:"array",items:{type:"object",additionalProperties:!1,required:["to"],properties:{
to:{type:"string"},via:{type:"string"},dev:{type:"string"},src:{type:"string"},metric:{type:"integer",minimum:0,maximum:4294967295},
table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},type:{enum:["unicast","l\
ocal","broadcast","anycast","multicast","blackhole","unreachable","prohibit","throw"]},scope:{enum:["global","site","lin\
k","host"]},onlink:{type:"boolean"},family:{enum:["ipv4","ipv6"]},preference:{enum:["low","medium","high"]},nexthops:{type:"\
array",minItems:1,items:{type:"object",additionalProperties:!1,properties:{via:{type:"string"},dev:{type:"string"},weight:{
type:"integer",minimum:1,maximum:256},onlink:{type:"boolean"}}}},nhid:{type:"integer",minimum:1,maximum:4294967295},mtu:{
type:"integer",minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,maximum:65495},hoplimit:{type:"integer",minimum:0,
maximum:255},window:{type:"integer",minimum:0,maximum:4294967295},rtt:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s\
|min|m|h)$"},rttvar:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},rtoMin:{type:"string",pattern:"^[0-9\
]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ssthresh:{type:"integer",minimum:0,maximum:4294967295},cwnd:{type:"integer",minimum:0,
maximum:4294967295},initcwnd:{type:"integer",minimum:0,maximum:4294967295},initrwnd:{type:"integer",minimum:0,maximum:4294967295},
reordering:{type:"integer",minimum:0,maximum:4294967295},ecn:{type:"boolean"},quickack:{type:"boolean"},congctl:{type:"s\
tring"},fastopenNoCookie:{type:"boolean"},lock:{type:"array",items:{enum:["mtu","advmss","hoplimit","window","rtt","rttv\
ar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}},rules:{
type:"array",items:{type:"object",additionalProperties:!1,required:["priority"],properties:{priority:{type:"integer",minimum:0,
maximum:4294967295},family:{enum:["ipv4","ipv6"]},from:{type:"string"},to:{type:"string"},iif:{type:"string"},oif:{type:"\
string"},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},
fwmask:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},tos:{type:"\
integer",minimum:0,maximum:252,multipleOf:4},ipProto:{anyOf:[{type:"integer",minimum:1,maximum:255},{enum:["icmp","igmp",
"ipip","tcp","udp","dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},sport:{anyOf:[{type:"integer",
minimum:1,maximum:65534},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},dport:{anyOf:[{type:"integer",minimum:1,maximum:65534},
{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},uidRange:{anyOf:[{type:"integer",minimum:0,maximum:4294967294},{type:"\
string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},l3mdev:{type:"boolean"},invert:{type:"boolean"},suppressPrefixLength:{type:"\
integer",minimum:0,maximum:128},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","defau\
lt"]}]},action:{enum:["lookup","goto","nop","blackhole","unreachable","prohibit"]},goto:{type:"integer",minimum:0,maximum:4294967295},
absent:{type:"boolean"}}}},nexthops:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{
id:{type:"integer",minimum:1,maximum:4294967295},via:{type:"string"},dev:{type:"string"},onlink:{type:"boolean"},blackhole:{
type:"boolean"},family:{enum:["ipv4","ipv6"]},group:{type:"array",minItems:1,maxItems:1024,items:{type:"object",additionalProperties:!1,
required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},weight:{type:"integer",minimum:1,maximum:256}}}}}}},
neighbours:{type:"array",items:{type:"object",additionalProperties:!1,required:["address","mac"],properties:{address:{type:"\
string"},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},dev:{type:"string"},router:{
type:"boolean"}}}},fdb:{type:"array",items:{type:"object",additionalProperties:!1,required:["mac"],properties:{mac:{type:"\
string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{type:"integer",minimum:1,maximum:4094},
sticky:{type:"boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},port:{type:"integer",minimum:1,
maximum:65535}}}},tc:{type:"object",additionalProperties:!1,properties:{qdiscs:{type:"array",items:{type:"object",additionalProperties:!1,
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
direction:{enum:["egress","ingress"]}}}}}}}},sysctl:{type:"object",additionalProperties:{anyOf:[{type:"integer",minimum:-9007199254740991,
maximum:9007199254740991},{type:"string"},{type:"boolean"}]}},ethtool:{type:"object",additionalProperties:!1,properties:{
features:{type:"object",additionalProperties:{type:"boolean"}},rings:{type:"object",additionalProperties:!1,properties:{
rx:{type:"integer",minimum:0,maximum:4294967295},rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"int\
eger",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295}}},channels:{type:"object",additionalProperties:!1,
properties:{rx:{type:"integer",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"\
integer",minimum:0,maximum:4294967295},combined:{type:"integer",minimum:0,maximum:4294967295}}},coalesce:{type:"object",
additionalProperties:!1,properties:{rxUsecs:{type:"integer",minimum:0,maximum:4294967295},rxFrames:{type:"integer",minimum:0,
maximum:4294967295},rxUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},rxFramesIrq:{type:"integer",minimum:0,maximum:4294967295},
txUsecs:{type:"integer",minimum:0,maximum:4294967295},txFrames:{type:"integer",minimum:0,maximum:4294967295},txUsecsIrq:{
type:"integer",minimum:0,maximum:4294967295},txFramesIrq:{type:"integer",minimum:0,maximum:4294967295},adaptiveRx:{type:"\
boolean"},adaptiveTx:{type:"boolean"}}}}},mptcp:{type:"object",additionalProperties:!1,properties:{subflows:{type:"integ\
er",minimum:0,maximum:8},addAddrAccepted:{type:"integer",minimum:0,maximum:8},endpoints:{type:"array",items:{type:"objec\
t",additionalProperties:!1,required:["address"],properties:{address:{type:"string"},dev:{type:"string"},signal:{type:"bo\
olean"},subflow:{type:"boolean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}}}},I=Object.prototype.hasOwnProperty,
xr={type:"string"};function O(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(typeof n!=
"string"){const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return O.errors=e,i===0}const Fr={type:"a\
rray",minItems:1,items:{type:"string"}};function S(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
let e=null,i=0;if(Array.isArray(n)){if(n.length<1){const t={instancePath:s,keyword:"minItems"};e===null?e=[t]:e.push(t),
i++}const r=n.length;for(let t=0;t<r;t++)if(typeof n[t]!="string"){const l={instancePath:s+"/"+t,keyword:"type"};e===null?
e=[l]:e.push(l),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return S.errors=e,i===0}const Ar={
type:"array",items:{type:"string"}};function R(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
let e=null,i=0;if(Array.isArray(n)){const r=n.length;for(let t=0;t<r;t++)if(typeof n[t]!="string"){const l={instancePath:s+
"/"+t,keyword:"type"};e===null?e=[l]:e.push(l),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),
i++}return R.errors=e,i===0}const Pr={type:"string",minLength:1};function E(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(typeof n=="string"){if(n.length<1){const r={instancePath:s,keyword:"minLength"};e===
null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return E.errors=e,i===
0}const qr={type:"string"};function U(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
i=0;if(typeof n!="string"){const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return U.errors=e,i===0}
const $r={type:"object"};function K(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
i=0;if(!(n&&typeof n=="object"&&!Array.isArray(n))){const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}
return K.errors=e,i===0}const Dr={type:"object",additionalProperties:!1,properties:{hostname:{type:"array",minItems:1,items:{
type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},kernelCommandLine:{type:"\
array",minItems:1,items:{type:"string",minLength:1}}}};function C(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="hostname"||r===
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
return C.errors=e,i===0}const Ir={type:"boolean"};function B(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
let e=null,i=0;if(typeof n!="boolean"){const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return B.errors=
e,i===0}const jr={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},A=new RegExp("^[0-9]+(\\.[0-9]+)?(us|ms|\
s|min|m|h)$","u");function V(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(typeof n==
"string"){if(!A.test(n)){const r={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};
e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return V.errors=
e,i===0}const Mr={type:"object",additionalProperties:!1,required:["name"],properties:{name:{type:"string"},kind:{enum:["\
bridge","veth","dummy","ifb","bond","vrf","vlan","macvlan","macvtap","ipvlan","tun","tap","vxlan","geneve","gre","gretap",
"ipip","sit","ip6tnl","wireguard"]},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"str\
ing",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},parent:{type:"str\
ing"},recreate:{enum:["allow","refuse"]}}},M=new RegExp("^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$","u");
function X(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="obje\
ct"&&!Array.isArray(n)){if(n.name===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"name"}};
e===null?e=[r]:e.push(r),i++}for(const r in n)if(!(r==="name"||r==="kind"||r==="up"||r==="mtu"||r==="mac"||r==="controll\
er"||r==="parent"||r==="recreate")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[t]:e.push(t),i++}if(n.name!==void 0&&typeof n.name!="string"){const r={instancePath:s+"/name",keyword:"type"};
e===null?e=[r]:e.push(r),i++}if(n.kind!==void 0){let r=n.kind;if(!(r==="bridge"||r==="veth"||r==="dummy"||r==="ifb"||r===
"bond"||r==="vrf"||r==="vlan"||r==="macvlan"||r==="macvtap"||r==="ipvlan"||r==="tun"||r==="tap"||r==="vxlan"||r==="genev\
e"||r==="gre"||r==="gretap"||r==="ipip"||r==="sit"||r==="ip6tnl"||r==="wireguard")){const t={instancePath:s+"/kind",keyword:"\
enum"};e===null?e=[t]:e.push(t),i++}}if(n.up!==void 0&&typeof n.up!="boolean"){const r={instancePath:s+"/up",keyword:"ty\
pe"};e===null?e=[r]:e.push(r),i++}if(n.mtu!==void 0){let r=n.mtu;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const t={instancePath:s+"/mtu",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>2147483647||
isNaN(r)){const t={instancePath:s+"/mtu",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+
"/mtu",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.mac!==void 0){let r=n.mac;if(typeof r=="string"){if(!M.test(
r)){const t={instancePath:s+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]\
{2}){5})$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/mac",keyword:"type"};e===null?e=[t]:e.push(t),
i++}}if(n.controller!==void 0&&typeof n.controller!="string"){const r={instancePath:s+"/controller",keyword:"type"};e===
null?e=[r]:e.push(r),i++}if(n.parent!==void 0&&typeof n.parent!="string"){const r={instancePath:s+"/parent",keyword:"typ\
e"};e===null?e=[r]:e.push(r),i++}if(n.recreate!==void 0){let r=n.recreate;if(!(r==="allow"||r==="refuse")){const t={instancePath:s+
"/recreate",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.
push(r),i++}return X.errors=e,i===0}const Ci={type:"object",additionalProperties:!1,properties:{stp:{type:"boolean"},forwardDelay:{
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
type:"boolean"}}}}}},G=new RegExp("^[0-9]{1,4}(-[0-9]{1,4})?$","u");function H(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const t in n)if(!I.call(Ci.properties,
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
"string"){if(!M.test(t)){const l={instancePath:s+"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0\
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
missingProperty:"id"}};e===null?e=[y]:e.push(y),i++}for(const y in u)if(!(y==="id"||y==="pvid"||y==="untagged")){const c={
instancePath:s+"/vlans/"+a,keyword:"additionalProperties",params:{additionalProperty:y}};e===null?e=[c]:e.push(c),i++}if(u.
id!==void 0){let y=u.id;const c=i;let g=!1;const d=i;if(!(typeof y=="number"&&!(y%1)&&!isNaN(y)&&isFinite(y))){const f={
instancePath:s+"/vlans/"+a+"/id",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(typeof y=="number"&&isFinite(y)){if(y>4094||
isNaN(y)){const f={instancePath:s+"/vlans/"+a+"/id",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}if(y<1||isNaN(y)){const f={
instancePath:s+"/vlans/"+a+"/id",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}var r=d===i;if(g=g||r,!g){const f=i;if(typeof y==
"string"){if(!G.test(y)){const o={instancePath:s+"/vlans/"+a+"/id",keyword:"pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]\
{1,4})?$"}};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:s+"/vlans/"+a+"/id",keyword:"type"};e===null?e=[o]:
e.push(o),i++}var r=f===i;g=g||r}if(g)i=c,e!==null&&(c?e.length=c:e=null);else{const f={instancePath:s+"/vlans/"+a+"/id",
keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),i++}}if(u.pvid!==void 0&&typeof u.pvid!="boolean"){const y={instancePath:s+
"/vlans/"+a+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(u.untagged!==void 0&&typeof u.untagged!="boolean"){const y={
instancePath:s+"/vlans/"+a+"/untagged",keyword:"type"};e===null?e=[y]:e.push(y),i++}}else{const y={instancePath:s+"/vlan\
s/"+a,keyword:"type"};e===null?e=[y]:e.push(y),i++}}}else{const l={instancePath:s+"/vlans",keyword:"type"};e===null?e=[l]:
e.push(l),i++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(t),i++}return H.errors=e,i===0}const Bi={
type:"object",additionalProperties:!1,properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"integer",minimum:1,
maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"boolean"},learning:{
type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{type:"boolean"},multicastFlood:{
type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{type:"boolean"},multicastMaxGroups:{
type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"bo\
olean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},backupPort:{type:"strin\
g"},vlans:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integ\
er",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"\
boolean"}}}}}};function z(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const t in n)if(!I.call(Bi.properties,t)){const l={instancePath:s,keyword:"ad\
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
if(!(y==="id"||y==="pvid"||y==="untagged")){const c={instancePath:s+"/vlans/"+a,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[c]:e.push(c),i++}if(u.id!==void 0){let y=u.id;const c=i;let g=!1;const d=i;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const f={instancePath:s+"/vlans/"+a+"/id",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const f={instancePath:s+"/vlans/"+a+"/id",keyword:"maximum"};e===null?e=[f]:
e.push(f),i++}if(y<1||isNaN(y)){const f={instancePath:s+"/vlans/"+a+"/id",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}
var r=d===i;if(g=g||r,!g){const f=i;if(typeof y=="string"){if(!G.test(y)){const o={instancePath:s+"/vlans/"+a+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:s+"/vla\
ns/"+a+"/id",keyword:"type"};e===null?e=[o]:e.push(o),i++}var r=f===i;g=g||r}if(g)i=c,e!==null&&(c?e.length=c:e=null);else{
const f={instancePath:s+"/vlans/"+a+"/id",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),i++}}if(u.pvid!==void 0&&typeof u.
pvid!="boolean"){const y={instancePath:s+"/vlans/"+a+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(u.untagged!==
void 0&&typeof u.untagged!="boolean"){const y={instancePath:s+"/vlans/"+a+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),i++}}else{const y={instancePath:s+"/vlans/"+a,keyword:"type"};e===null?e=[y]:e.push(y),i++}}}else{const l={instancePath:s+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),i++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(
t),i++}return z.errors=e,i===0}const Lr={type:"object",additionalProperties:!1,required:["peer"],properties:{peer:{type:"\
string"}}};function W(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){if(n.peer===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"pee\
r"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(r!=="peer"){const t={instancePath:s,keyword:"additionalProperties",
params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.peer!==void 0&&typeof n.peer!="string"){const r={instancePath:s+
"/peer",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return W.errors=e,i===0}const Vi={type:"object",additionalProperties:!1,properties:{mode:{enum:["balance-rr","act\
ive-backup","balance-xor","broadcast","802.3ad","balance-tlb","balance-alb"]},miimon:{type:"string",pattern:"^[0-9]+(\\.[\
0-9]+)?(us|ms|s|min|m|h)$"},updelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},downdelay:{type:"str\
ing",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peerNotifyDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s\
|min|m|h)$"},arpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpIpTargets:{type:"array",maxItems:16,
items:{type:"string"}},nsIp6Targets:{type:"array",maxItems:16,items:{type:"string"}},arpValidate:{enum:["none","active",
"backup","all","filter","filter_active","filter_backup"]},arpAllTargets:{enum:["any","all"]},arpMissedMax:{type:"integer",
minimum:1,maximum:255},primary:{type:"string"},primaryReselect:{enum:["always","better","failure"]},failOverMac:{enum:["\
none","active","follow"]},xmitHashPolicy:{enum:["layer2","layer3+4","layer2+3","encap2+3","encap3+4","vlan+srcmac"]},resendIgmp:{
type:"integer",minimum:0,maximum:255},numGratArp:{type:"integer",minimum:0,maximum:255},allPortsActive:{type:"boolean"},
minLinks:{type:"integer",minimum:0,maximum:2147483647},lpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min\
|m|h)$"},packetsPerPort:{type:"integer",minimum:0,maximum:65535},lacpRate:{enum:["slow","fast"]},lacpActive:{type:"boole\
an"},adSelect:{enum:["stable","bandwidth","count"]},adActorSysPrio:{type:"integer",minimum:1,maximum:65535},adUserPortKey:{
type:"integer",minimum:0,maximum:1023},adActorSystem:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9\
A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}};function J(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!I.call(Vi.properties,r)){const t={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.mode!==void 0){let r=n.mode;
if(!(r==="balance-rr"||r==="active-backup"||r==="balance-xor"||r==="broadcast"||r==="802.3ad"||r==="balance-tlb"||r==="b\
alance-alb")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.miimon!==void 0){let r=n.
miimon;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/miimon",keyword:"pattern",params:{pattern:"^[0-9]\
+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/miimon",keyword:"type"};
e===null?e=[t]:e.push(t),i++}}if(n.updelay!==void 0){let r=n.updelay;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+
"/updelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{
const t={instancePath:s+"/updelay",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.downdelay!==void 0){let r=n.downdelay;
if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/downdelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.\
[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/downdelay",keyword:"type"};e===
null?e=[t]:e.push(t),i++}}if(n.peerNotifyDelay!==void 0){let r=n.peerNotifyDelay;if(typeof r=="string"){if(!A.test(r)){const t={
instancePath:s+"/peerNotifyDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=
[t]:e.push(t),i++}}else{const t={instancePath:s+"/peerNotifyDelay",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.arpInterval!==
void 0){let r=n.arpInterval;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/arpInterval",keyword:"patter\
n",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+
"/arpInterval",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.arpIpTargets!==void 0){let r=n.arpIpTargets;if(Array.isArray(
r)){if(r.length>16){const l={instancePath:s+"/arpIpTargets",keyword:"maxItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;
for(let l=0;l<t;l++)if(typeof r[l]!="string"){const a={instancePath:s+"/arpIpTargets/"+l,keyword:"type"};e===null?e=[a]:
e.push(a),i++}}else{const t={instancePath:s+"/arpIpTargets",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.nsIp6Targets!==
void 0){let r=n.nsIp6Targets;if(Array.isArray(r)){if(r.length>16){const l={instancePath:s+"/nsIp6Targets",keyword:"maxIt\
ems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++)if(typeof r[l]!="string"){const a={instancePath:s+
"/nsIp6Targets/"+l,keyword:"type"};e===null?e=[a]:e.push(a),i++}}else{const t={instancePath:s+"/nsIp6Targets",keyword:"t\
ype"};e===null?e=[t]:e.push(t),i++}}if(n.arpValidate!==void 0){let r=n.arpValidate;if(!(r==="none"||r==="active"||r==="b\
ackup"||r==="all"||r==="filter"||r==="filter_active"||r==="filter_backup")){const t={instancePath:s+"/arpValidate",keyword:"\
enum"};e===null?e=[t]:e.push(t),i++}}if(n.arpAllTargets!==void 0){let r=n.arpAllTargets;if(!(r==="any"||r==="all")){const t={
instancePath:s+"/arpAllTargets",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.arpMissedMax!==void 0){let r=n.arpMissedMax;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/arpMissedMax",keyword:"type"};e===null?
e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/arpMissedMax",keyword:"\
maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+"/arpMissedMax",keyword:"minimum"};e===
null?e=[t]:e.push(t),i++}}}if(n.primary!==void 0&&typeof n.primary!="string"){const r={instancePath:s+"/primary",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.primaryReselect!==void 0){let r=n.primaryReselect;if(!(r==="always"||r==="bette\
r"||r==="failure")){const t={instancePath:s+"/primaryReselect",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.failOverMac!==
void 0){let r=n.failOverMac;if(!(r==="none"||r==="active"||r==="follow")){const t={instancePath:s+"/failOverMac",keyword:"\
enum"};e===null?e=[t]:e.push(t),i++}}if(n.xmitHashPolicy!==void 0){let r=n.xmitHashPolicy;if(!(r==="layer2"||r==="layer3\
+4"||r==="layer2+3"||r==="encap2+3"||r==="encap3+4"||r==="vlan+srcmac")){const t={instancePath:s+"/xmitHashPolicy",keyword:"\
enum"};e===null?e=[t]:e.push(t),i++}}if(n.resendIgmp!==void 0){let r=n.resendIgmp;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const t={instancePath:s+"/resendIgmp",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="numbe\
r"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+"/resendIgmp",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}
if(r<0||isNaN(r)){const t={instancePath:s+"/resendIgmp",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.numGratArp!==
void 0){let r=n.numGratArp;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/numGratAr\
p",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const t={instancePath:s+
"/numGratArp",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/numGratArp",keyword:"\
minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.allPortsActive!==void 0&&typeof n.allPortsActive!="boolean"){const r={instancePath:s+
"/allPortsActive",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.minLinks!==void 0){let r=n.minLinks;if(!(typeof r=="\
number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/minLinks",keyword:"type"};e===null?e=[t]:e.push(t),i++}
if(typeof r=="number"&&isFinite(r)){if(r>2147483647||isNaN(r)){const t={instancePath:s+"/minLinks",keyword:"maximum"};e===
null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/minLinks",keyword:"minimum"};e===null?e=[t]:e.push(
t),i++}}}if(n.lpInterval!==void 0){let r=n.lpInterval;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/lp\
Interval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{
const t={instancePath:s+"/lpInterval",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.packetsPerPort!==void 0){let r=n.
packetsPerPort;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/packetsPerPort",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const t={instancePath:s+"/\
packetsPerPort",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/packetsPerPo\
rt",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.lacpRate!==void 0){let r=n.lacpRate;if(!(r==="slow"||r==="fas\
t")){const t={instancePath:s+"/lacpRate",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.lacpActive!==void 0&&typeof n.
lacpActive!="boolean"){const r={instancePath:s+"/lacpActive",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.adSelect!==
void 0){let r=n.adSelect;if(!(r==="stable"||r==="bandwidth"||r==="count")){const t={instancePath:s+"/adSelect",keyword:"\
enum"};e===null?e=[t]:e.push(t),i++}}if(n.adActorSysPrio!==void 0){let r=n.adActorSysPrio;if(!(typeof r=="number"&&!(r%1)&&
!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/adActorSysPrio",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>65535||isNaN(r)){const t={instancePath:s+"/adActorSysPrio",keyword:"maximum"};e===null?e=[t]:
e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+"/adActorSysPrio",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}
if(n.adUserPortKey!==void 0){let r=n.adUserPortKey;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+
"/adUserPortKey",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>1023||isNaN(r)){const t={
instancePath:s+"/adUserPortKey",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+
"/adUserPortKey",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.adActorSystem!==void 0){let r=n.adActorSystem;if(typeof r==
"string"){if(!M.test(r)){const t={instancePath:s+"/adActorSystem",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[\
0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/adActorSystem",
keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.tlbDynamicLb!==void 0&&typeof n.tlbDynamicLb!="boolean"){const r={instancePath:s+
"/tlbDynamicLb",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:
e.push(r),i++}return J.errors=e,i===0}const _r={type:"object",additionalProperties:!1,properties:{queueId:{type:"integer",
minimum:0,maximum:15},priority:{type:"integer",minimum:0,maximum:2147483647}}};function Z(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r===
"queueId"||r==="priority")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?
e=[t]:e.push(t),i++}if(n.queueId!==void 0){let r=n.queueId;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={
instancePath:s+"/queueId",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>15||isNaN(
r)){const t={instancePath:s+"/queueId",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+
"/queueId",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.priority!==void 0){let r=n.priority;if(!(typeof r=="nu\
mber"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/priority",keyword:"type"};e===null?e=[t]:e.push(t),i++}
if(typeof r=="number"&&isFinite(r)){if(r>2147483647||isNaN(r)){const t={instancePath:s+"/priority",keyword:"maximum"};e===
null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/priority",keyword:"minimum"};e===null?e=[t]:e.push(
t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Z.errors=e,i===0}const Xi={type:"\
object",additionalProperties:!1,required:["id"],properties:{id:{type:"integer",minimum:0,maximum:4094},protocol:{enum:["\
802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{type:"boolean"},looseBinding:{type:"boole\
an"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{type:"object",additionalProperties:!1,
required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,maximum:7}}}},
ingressQosMap:{type:"array",maxItems:256,items:{type:"object",additionalProperties:!1,required:["from","to"],properties:{
from:{type:"integer",minimum:0,maximum:7},to:{type:"integer",minimum:0,maximum:4294967295}}}}}};function Y(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===
void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===null?e=[r]:e.push(r),i++}for(const r in n)
if(!I.call(Xi.properties,r)){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?
e=[t]:e.push(t),i++}if(n.id!==void 0){let r=n.id;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+
"/id",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4094||isNaN(r)){const t={instancePath:s+
"/id",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/id",keyword:"minimum"};
e===null?e=[t]:e.push(t),i++}}}if(n.protocol!==void 0){let r=n.protocol;if(!(r==="802.1Q"||r==="802.1ad")){const t={instancePath:s+
"/protocol",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.reorderHeader!==void 0&&typeof n.reorderHeader!="boolean"){
const r={instancePath:s+"/reorderHeader",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.gvrp!==void 0&&typeof n.gvrp!=
"boolean"){const r={instancePath:s+"/gvrp",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.mvrp!==void 0&&typeof n.mvrp!=
"boolean"){const r={instancePath:s+"/mvrp",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.looseBinding!==void 0&&typeof n.
looseBinding!="boolean"){const r={instancePath:s+"/looseBinding",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.bridgeBinding!==
void 0&&typeof n.bridgeBinding!="boolean"){const r={instancePath:s+"/bridgeBinding",keyword:"type"};e===null?e=[r]:e.push(
r),i++}if(n.egressQosMap!==void 0){let r=n.egressQosMap;if(Array.isArray(r)){if(r.length>256){const l={instancePath:s+"/\
egressQosMap",keyword:"maxItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(a&&typeof a==
"object"&&!Array.isArray(a)){if(a.from===void 0){const u={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"\
from"}};e===null?e=[u]:e.push(u),i++}if(a.to===void 0){const u={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{
missingProperty:"to"}};e===null?e=[u]:e.push(u),i++}for(const u in a)if(!(u==="from"||u==="to")){const y={instancePath:s+
"/egressQosMap/"+l,keyword:"additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:e.push(y),i++}if(a.from!==
void 0){let u=a.from;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/egressQosMap/"+
l+"/from",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={
instancePath:s+"/egressQosMap/"+l+"/from",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+
"/egressQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.to!==void 0){let u=a.to;if(!(typeof u==
"number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/egressQosMap/"+l+"/to",keyword:"type"};e===null?e=[
y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>7||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+l+"/to",
keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+l+"/to",keyword:"\
minimum"};e===null?e=[y]:e.push(y),i++}}}}else{const u={instancePath:s+"/egressQosMap/"+l,keyword:"type"};e===null?e=[u]:
e.push(u),i++}}}else{const t={instancePath:s+"/egressQosMap",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.ingressQosMap!==
void 0){let r=n.ingressQosMap;if(Array.isArray(r)){if(r.length>256){const l={instancePath:s+"/ingressQosMap",keyword:"ma\
xItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(a&&typeof a=="object"&&!Array.
isArray(a)){if(a.from===void 0){const u={instancePath:s+"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"\
from"}};e===null?e=[u]:e.push(u),i++}if(a.to===void 0){const u={instancePath:s+"/ingressQosMap/"+l,keyword:"required",params:{
missingProperty:"to"}};e===null?e=[u]:e.push(u),i++}for(const u in a)if(!(u==="from"||u==="to")){const y={instancePath:s+
"/ingressQosMap/"+l,keyword:"additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:e.push(y),i++}if(a.from!==
void 0){let u=a.from;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/ingressQosMap/"+
l+"/from",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>7||isNaN(u)){const y={instancePath:s+
"/ingressQosMap/"+l+"/from",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/\
ingressQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.to!==void 0){let u=a.to;if(!(typeof u==
"number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/ingressQosMap/"+l+"/to",keyword:"type"};e===null?e=
[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/ingressQosMap\
/"+l+"/to",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/ingressQosMap/"+l+
"/to",keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}}else{const u={instancePath:s+"/ingressQosMap/"+l,keyword:"type"};
e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/ingressQosMap",keyword:"type"};e===null?e=[t]:e.push(t),i++}}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Y.errors=e,i===0}const Qr={type:"object",additionalProperties:!1,
required:["table"],properties:{table:{type:"integer",minimum:1,maximum:4294967295}}};function ee(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.table===void 0){
const r={instancePath:s,keyword:"required",params:{missingProperty:"table"}};e===null?e=[r]:e.push(r),i++}for(const r in n)
if(r!=="table"){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(
t),i++}if(n.table!==void 0){let r=n.table;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+
"/table",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const t={
instancePath:s+"/table",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+"/tabl\
e",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return ee.errors=e,i===0}const Tr={type:"object",additionalProperties:!1,properties:{mode:{enum:["private","vepa",
"bridge","passthru"]}}};function ie(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(r!=="mode"){const t={instancePath:s,keyword:"additi\
onalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.mode!==void 0){let r=n.mode;if(!(r==="p\
rivate"||r==="vepa"||r==="bridge"||r==="passthru")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(
t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ie.errors=e,i===0}const Or={type:"\
object",additionalProperties:!1,properties:{mode:{enum:["private","vepa","bridge","passthru"]}}};function re(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)
if(r!=="mode"){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(
t),i++}if(n.mode!==void 0){let r=n.mode;if(!(r==="private"||r==="vepa"||r==="bridge"||r==="passthru")){const t={instancePath:s+
"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return re.errors=e,i===0}const Sr={type:"object",additionalProperties:!1,properties:{mode:{enum:["l2","l3","l3s"]},
flags:{enum:["bridge","private","vepa"]}}};function te(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="mode"||r==="flags")){const t={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.mode!==void 0){let r=n.mode;
if(!(r==="l2"||r==="l3"||r==="l3s")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.
flags!==void 0){let r=n.flags;if(!(r==="bridge"||r==="private"||r==="vepa")){const t={instancePath:s+"/flags",keyword:"e\
num"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return te.
errors=e,i===0}const Rr={type:"object",additionalProperties:!1,properties:{owner:{type:"integer",minimum:0,maximum:4294967294},
group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}};function se(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r===
"owner"||r==="group"||r==="multiQueue")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[t]:e.push(t),i++}if(n.owner!==void 0){let r=n.owner;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const t={instancePath:s+"/owner",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||
isNaN(r)){const t={instancePath:s+"/owner",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+
"/owner",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.group!==void 0){let r=n.group;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/group",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>4294967294||isNaN(r)){const t={instancePath:s+"/group",keyword:"maximum"};e===null?e=[t]:e.push(
t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.multiQueue!==
void 0&&typeof n.multiQueue!="boolean"){const r={instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return se.errors=e,i===0}const Er={type:"object",additionalProperties:!1,
properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{
type:"boolean"}}};function ne(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&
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
e===null?e=[r]:e.push(r),i++}return ne.errors=e,i===0}const Gi={type:"object",additionalProperties:!1,required:["id"],properties:{
id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},dstPort:{type:"integer",minimum:1,
maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255},learning:{type:"boo\
lean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"boole\
an"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}};function le(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const r={instancePath:s,
keyword:"required",params:{missingProperty:"id"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(!I.call(Gi.properties,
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
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return le.errors=e,i===0}const Ur={type:"object",additionalProperties:!1,
required:["id","remote"],properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"\
integer",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function oe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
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
t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return oe.errors=e,i===0}const Kr={type:"\
object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},key:{type:"\
integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function pe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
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
push(r),i++}return pe.errors=e,i===0}const Cr={type:"object",additionalProperties:!1,required:["remote"],properties:{local:{
type:"string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},
tos:{type:"integer",minimum:0,maximum:255}}};function ue(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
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
t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ue.errors=e,i===0}const Br={type:"\
object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},ttl:{type:"\
integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function ae(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){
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
keyword:"type"};e===null?e=[r]:e.push(r),i++}return ae.errors=e,i===0}const Vr={type:"object",additionalProperties:!1,required:[
"remote"],properties:{local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"\
integer",minimum:0,maximum:255}}};function me(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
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
push(r),i++}return me.errors=e,i===0}const Xr={type:"object",additionalProperties:!1,required:["remote"],properties:{local:{
type:"string"},remote:{type:"string"},mode:{enum:["any","ipip6","ip6ip6"]},hopLimit:{type:"integer",minimum:1,maximum:255},
encapLimit:{type:"integer",minimum:0,maximum:255}}};function fe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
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
[r]:e.push(r),i++}return fe.errors=e,i===0}const Gr={type:"object",additionalProperties:!1,properties:{privateKey:{type:"\
object",additionalProperties:!1,properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{
type:"array",minItems:1,items:{type:"string"}},value:{type:"string",minLength:1}}},listenPort:{type:"integer",minimum:1,
maximum:65535},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,\
8}$"}]},routeAllowedIps:{type:"boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main",
"local","default"]}]},routeMetric:{type:"integer",minimum:0,maximum:4294967295},peers:{type:"array",items:{type:"object",
additionalProperties:!1,required:["publicKey"],properties:{publicKey:{type:"string"},presharedKey:{type:"object",additionalProperties:!1,
properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{
type:"string"}},value:{type:"string",minLength:1}}},endpoint:{type:"string"},allowedIps:{type:"array",items:{type:"strin\
g"}},persistentKeepalive:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}},j=new RegExp("^0[xX][0-9A-\
Fa-f]{1,8}$","u");function ye(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&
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
if(typeof a[y]!="string"){const c={instancePath:s+"/privateKey/command/"+y,keyword:"type"};e===null?e=[c]:e.push(c),i++}}else{
const u={instancePath:s+"/privateKey/command",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(l.value!==void 0){let a=l.
value;if(typeof a=="string"){if(a.length<1){const u={instancePath:s+"/privateKey/value",keyword:"minLength"};e===null?e=
[u]:e.push(u),i++}}else{const u={instancePath:s+"/privateKey/value",keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{
const a={instancePath:s+"/privateKey",keyword:"type"};e===null?e=[a]:e.push(a),i++}}if(n.listenPort!==void 0){let l=n.listenPort;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const a={instancePath:s+"/listenPort",keyword:"type"};e===null?
e=[a]:e.push(a),i++}if(typeof l=="number"&&isFinite(l)){if(l>65535||isNaN(l)){const a={instancePath:s+"/listenPort",keyword:"\
maximum"};e===null?e=[a]:e.push(a),i++}if(l<1||isNaN(l)){const a={instancePath:s+"/listenPort",keyword:"minimum"};e===null?
e=[a]:e.push(a),i++}}}if(n.fwmark!==void 0){let l=n.fwmark;const a=i;let u=!1;const y=i;if(!(typeof l=="number"&&!(l%1)&&
!isNaN(l)&&isFinite(l))){const c={instancePath:s+"/fwmark",keyword:"type"};e===null?e=[c]:e.push(c),i++}if(typeof l=="nu\
mber"&&isFinite(l)){if(l>4294967295||isNaN(l)){const c={instancePath:s+"/fwmark",keyword:"maximum"};e===null?e=[c]:e.push(
c),i++}if(l<0||isNaN(l)){const c={instancePath:s+"/fwmark",keyword:"minimum"};e===null?e=[c]:e.push(c),i++}}var r=y===i;
if(u=u||r,!u){const c=i;if(typeof l=="string"){if(!j.test(l)){const d={instancePath:s+"/fwmark",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/fwmark",keyword:"type"};
e===null?e=[d]:e.push(d),i++}var r=c===i;u=u||r}if(u)i=a,e!==null&&(a?e.length=a:e=null);else{const c={instancePath:s+"/\
fwmark",keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),i++}}if(n.routeAllowedIps!==void 0&&typeof n.routeAllowedIps!=
"boolean"){const l={instancePath:s+"/routeAllowedIps",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(n.routeTable!==void 0){
let l=n.routeTable;const a=i;let u=!1;const y=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:s+
"/routeTable",keyword:"type"};e===null?e=[c]:e.push(c),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){
const c={instancePath:s+"/routeTable",keyword:"maximum"};e===null?e=[c]:e.push(c),i++}if(l<1||isNaN(l)){const c={instancePath:s+
"/routeTable",keyword:"minimum"};e===null?e=[c]:e.push(c),i++}}var t=y===i;if(u=u||t,!u){const c=i;if(!(l==="main"||l===
"local"||l==="default")){const d={instancePath:s+"/routeTable",keyword:"enum"};e===null?e=[d]:e.push(d),i++}var t=c===i;
u=u||t}if(u)i=a,e!==null&&(a?e.length=a:e=null);else{const c={instancePath:s+"/routeTable",keyword:"anyOf",params:{}};e===
null?e=[c]:e.push(c),i++}}if(n.routeMetric!==void 0){let l=n.routeMetric;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(
l))){const a={instancePath:s+"/routeMetric",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(typeof l=="number"&&isFinite(
l)){if(l>4294967295||isNaN(l)){const a={instancePath:s+"/routeMetric",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(l<
0||isNaN(l)){const a={instancePath:s+"/routeMetric",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}}if(n.peers!==void 0){
let l=n.peers;if(Array.isArray(l)){const a=l.length;for(let u=0;u<a;u++){let y=l[u];if(y&&typeof y=="object"&&!Array.isArray(
y)){if(y.publicKey===void 0){const c={instancePath:s+"/peers/"+u,keyword:"required",params:{missingProperty:"publicKey"}};
e===null?e=[c]:e.push(c),i++}for(const c in y)if(!(c==="publicKey"||c==="presharedKey"||c==="endpoint"||c==="allowedIps"||
c==="persistentKeepalive")){const g={instancePath:s+"/peers/"+u,keyword:"additionalProperties",params:{additionalProperty:c}};
e===null?e=[g]:e.push(g),i++}if(y.publicKey!==void 0&&typeof y.publicKey!="string"){const c={instancePath:s+"/peers/"+u+
"/publicKey",keyword:"type"};e===null?e=[c]:e.push(c),i++}if(y.presharedKey!==void 0){let c=y.presharedKey;if(c&&typeof c==
"object"&&!Array.isArray(c)){for(const g in c)if(!(g==="file"||g==="credential"||g==="command"||g==="value")){const d={instancePath:s+
"/peers/"+u+"/presharedKey",keyword:"additionalProperties",params:{additionalProperty:g}};e===null?e=[d]:e.push(d),i++}if(c.
file!==void 0){let g=c.file;if(typeof g=="string"){if(g.length<1){const d={instancePath:s+"/peers/"+u+"/presharedKey/fil\
e",keyword:"minLength"};e===null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/peers/"+u+"/presharedKey/file",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}}if(c.credential!==void 0){let g=c.credential;if(typeof g=="string"){if(g.length<1){
const d={instancePath:s+"/peers/"+u+"/presharedKey/credential",keyword:"minLength"};e===null?e=[d]:e.push(d),i++}}else{const d={
instancePath:s+"/peers/"+u+"/presharedKey/credential",keyword:"type"};e===null?e=[d]:e.push(d),i++}}if(c.command!==void 0){
let g=c.command;if(Array.isArray(g)){if(g.length<1){const f={instancePath:s+"/peers/"+u+"/presharedKey/command",keyword:"\
minItems"};e===null?e=[f]:e.push(f),i++}const d=g.length;for(let f=0;f<d;f++)if(typeof g[f]!="string"){const m={instancePath:s+
"/peers/"+u+"/presharedKey/command/"+f,keyword:"type"};e===null?e=[m]:e.push(m),i++}}else{const d={instancePath:s+"/peer\
s/"+u+"/presharedKey/command",keyword:"type"};e===null?e=[d]:e.push(d),i++}}if(c.value!==void 0){let g=c.value;if(typeof g==
"string"){if(g.length<1){const d={instancePath:s+"/peers/"+u+"/presharedKey/value",keyword:"minLength"};e===null?e=[d]:e.
push(d),i++}}else{const d={instancePath:s+"/peers/"+u+"/presharedKey/value",keyword:"type"};e===null?e=[d]:e.push(d),i++}}}else{
const g={instancePath:s+"/peers/"+u+"/presharedKey",keyword:"type"};e===null?e=[g]:e.push(g),i++}}if(y.endpoint!==void 0&&
typeof y.endpoint!="string"){const c={instancePath:s+"/peers/"+u+"/endpoint",keyword:"type"};e===null?e=[c]:e.push(c),i++}
if(y.allowedIps!==void 0){let c=y.allowedIps;if(Array.isArray(c)){const g=c.length;for(let d=0;d<g;d++)if(typeof c[d]!="\
string"){const f={instancePath:s+"/peers/"+u+"/allowedIps/"+d,keyword:"type"};e===null?e=[f]:e.push(f),i++}}else{const g={
instancePath:s+"/peers/"+u+"/allowedIps",keyword:"type"};e===null?e=[g]:e.push(g),i++}}if(y.persistentKeepalive!==void 0){
let c=y.persistentKeepalive;if(typeof c=="string"){if(!A.test(c)){const g={instancePath:s+"/peers/"+u+"/persistentKeepal\
ive",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[g]:e.push(g),i++}}else{const g={
instancePath:s+"/peers/"+u+"/persistentKeepalive",keyword:"type"};e===null?e=[g]:e.push(g),i++}}}else{const c={instancePath:s+
"/peers/"+u,keyword:"type"};e===null?e=[c]:e.push(c),i++}}}else{const a={instancePath:s+"/peers",keyword:"type"};e===null?
e=[a]:e.push(a),i++}}}else{const l={instancePath:s,keyword:"type"};e===null?e=[l]:e.push(l),i++}return ye.errors=e,i===0}
const Hr={type:"array",items:{anyOf:[{type:"string"},{type:"object",additionalProperties:!1,required:["address"],properties:{
address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{
type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}};function de(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(Array.isArray(n)){const t=n.length;for(let l=0;l<t;l++){let a=n[l];
const u=i;let y=!1;const c=i;if(typeof a!="string"){const g={instancePath:s+"/"+l,keyword:"type"};e===null?e=[g]:e.push(
g),i++}var r=c===i;if(y=y||r,!y){const g=i;if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.address===void 0){const f={
instancePath:s+"/"+l,keyword:"required",params:{missingProperty:"address"}};e===null?e=[f]:e.push(f),i++}for(const f in a)
if(!(f==="address"||f==="peer"||f==="label"||f==="scope"||f==="prefixRoute"||f==="dad"||f==="preferredLifetime")){const m={
instancePath:s+"/"+l,keyword:"additionalProperties",params:{additionalProperty:f}};e===null?e=[m]:e.push(m),i++}if(a.address!==
void 0&&typeof a.address!="string"){const f={instancePath:s+"/"+l+"/address",keyword:"type"};e===null?e=[f]:e.push(f),i++}
if(a.peer!==void 0&&typeof a.peer!="string"){const f={instancePath:s+"/"+l+"/peer",keyword:"type"};e===null?e=[f]:e.push(
f),i++}if(a.label!==void 0&&typeof a.label!="string"){const f={instancePath:s+"/"+l+"/label",keyword:"type"};e===null?e=
[f]:e.push(f),i++}if(a.scope!==void 0){let f=a.scope;if(!(f==="global"||f==="site"||f==="link"||f==="host")){const m={instancePath:s+
"/"+l+"/scope",keyword:"enum"};e===null?e=[m]:e.push(m),i++}}if(a.prefixRoute!==void 0&&typeof a.prefixRoute!="boolean"){
const f={instancePath:s+"/"+l+"/prefixRoute",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(a.dad!==void 0&&typeof a.dad!=
"boolean"){const f={instancePath:s+"/"+l+"/dad",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(a.preferredLifetime!==void 0){
let f=a.preferredLifetime;if(!(f==="forever"||f==="0s")){const m={instancePath:s+"/"+l+"/preferredLifetime",keyword:"enu\
m"};e===null?e=[m]:e.push(m),i++}}}else{const f={instancePath:s+"/"+l,keyword:"type"};e===null?e=[f]:e.push(f),i++}var r=g===
i;y=y||r}if(y)i=u,e!==null&&(u?e.length=u:e=null);else{const g={instancePath:s+"/"+l,keyword:"anyOf",params:{}};e===null?
e=[g]:e.push(g),i++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(t),i++}return de.errors=e,i===0}
const Hi={type:"array",items:{type:"object",additionalProperties:!1,required:["to"],properties:{to:{type:"string"},via:{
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
wnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}};function ce(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(Array.isArray(n)){const t=n.length;for(let l=0;l<t;l++){
let a=n[l];if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.to===void 0){const u={instancePath:s+"/"+l,keyword:"require\
d",params:{missingProperty:"to"}};e===null?e=[u]:e.push(u),i++}for(const u in a)if(!I.call(Hi.items.properties,u)){const y={
instancePath:s+"/"+l,keyword:"additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:e.push(y),i++}if(a.to!==
void 0&&typeof a.to!="string"){const u={instancePath:s+"/"+l+"/to",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.via!==
void 0&&typeof a.via!="string"){const u={instancePath:s+"/"+l+"/via",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.dev!==
void 0&&typeof a.dev!="string"){const u={instancePath:s+"/"+l+"/dev",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.src!==
void 0&&typeof a.src!="string"){const u={instancePath:s+"/"+l+"/src",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.metric!==
void 0){let u=a.metric;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/metric",
keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+
"/"+l+"/metric",keyword:"maximum"};e===null?e=[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/metric",
keyword:"minimum"};e===null?e=[y]:e.push(y),i++}}}if(a.table!==void 0){let u=a.table;const y=i;let c=!1;const g=i;if(!(typeof u==
"number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const d={instancePath:s+"/"+l+"/table",keyword:"type"};e===null?e=[d]:e.push(
d),i++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const d={instancePath:s+"/"+l+"/table",keyword:"ma\
ximum"};e===null?e=[d]:e.push(d),i++}if(u<1||isNaN(u)){const d={instancePath:s+"/"+l+"/table",keyword:"minimum"};e===null?
e=[d]:e.push(d),i++}}var r=g===i;if(c=c||r,!c){const d=i;if(!(u==="main"||u==="local"||u==="default")){const m={instancePath:s+
"/"+l+"/table",keyword:"enum"};e===null?e=[m]:e.push(m),i++}var r=d===i;c=c||r}if(c)i=y,e!==null&&(y?e.length=y:e=null);else{
const d={instancePath:s+"/"+l+"/table",keyword:"anyOf",params:{}};e===null?e=[d]:e.push(d),i++}}if(a.type!==void 0){let u=a.
type;if(!(u==="unicast"||u==="local"||u==="broadcast"||u==="anycast"||u==="multicast"||u==="blackhole"||u==="unreachable"||
u==="prohibit"||u==="throw")){const y={instancePath:s+"/"+l+"/type",keyword:"enum"};e===null?e=[y]:e.push(y),i++}}if(a.scope!==
void 0){let u=a.scope;if(!(u==="global"||u==="site"||u==="link"||u==="host")){const y={instancePath:s+"/"+l+"/scope",keyword:"\
enum"};e===null?e=[y]:e.push(y),i++}}if(a.onlink!==void 0&&typeof a.onlink!="boolean"){const u={instancePath:s+"/"+l+"/o\
nlink",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.family!==void 0){let u=a.family;if(!(u==="ipv4"||u==="ipv6")){const y={
instancePath:s+"/"+l+"/family",keyword:"enum"};e===null?e=[y]:e.push(y),i++}}if(a.preference!==void 0){let u=a.preference;
if(!(u==="low"||u==="medium"||u==="high")){const y={instancePath:s+"/"+l+"/preference",keyword:"enum"};e===null?e=[y]:e.
push(y),i++}}if(a.nexthops!==void 0){let u=a.nexthops;if(Array.isArray(u)){if(u.length<1){const c={instancePath:s+"/"+l+
"/nexthops",keyword:"minItems"};e===null?e=[c]:e.push(c),i++}const y=u.length;for(let c=0;c<y;c++){let g=u[c];if(g&&typeof g==
"object"&&!Array.isArray(g)){for(const d in g)if(!(d==="via"||d==="dev"||d==="weight"||d==="onlink")){const f={instancePath:s+
"/"+l+"/nexthops/"+c,keyword:"additionalProperties",params:{additionalProperty:d}};e===null?e=[f]:e.push(f),i++}if(g.via!==
void 0&&typeof g.via!="string"){const d={instancePath:s+"/"+l+"/nexthops/"+c+"/via",keyword:"type"};e===null?e=[d]:e.push(
d),i++}if(g.dev!==void 0&&typeof g.dev!="string"){const d={instancePath:s+"/"+l+"/nexthops/"+c+"/dev",keyword:"type"};e===
null?e=[d]:e.push(d),i++}if(g.weight!==void 0){let d=g.weight;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){
const f={instancePath:s+"/"+l+"/nexthops/"+c+"/weight",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(typeof d=="number"&&
isFinite(d)){if(d>256||isNaN(d)){const f={instancePath:s+"/"+l+"/nexthops/"+c+"/weight",keyword:"maximum"};e===null?e=[f]:
e.push(f),i++}if(d<1||isNaN(d)){const f={instancePath:s+"/"+l+"/nexthops/"+c+"/weight",keyword:"minimum"};e===null?e=[f]:
e.push(f),i++}}}if(g.onlink!==void 0&&typeof g.onlink!="boolean"){const d={instancePath:s+"/"+l+"/nexthops/"+c+"/onlink",
keyword:"type"};e===null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/"+l+"/nexthops/"+c,keyword:"type"};e===null?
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
let u=a.lock;if(Array.isArray(u)){const y=u.length;for(let c=0;c<y;c++){let g=u[c];if(!(g==="mtu"||g==="advmss"||g==="ho\
plimit"||g==="window"||g==="rtt"||g==="rttvar"||g==="rtoMin"||g==="ssthresh"||g==="cwnd"||g==="initcwnd"||g==="initrwnd"||
g==="reordering"||g==="ecn"||g==="quickack"||g==="congctl"||g==="fastopenNoCookie")){const d={instancePath:s+"/"+l+"/loc\
k/"+c,keyword:"enum"};e===null?e=[d]:e.push(d),i++}}}else{const y={instancePath:s+"/"+l+"/lock",keyword:"type"};e===null?
e=[y]:e.push(y),i++}}}else{const u={instancePath:s+"/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s,
keyword:"type"};e===null?e=[t]:e.push(t),i++}return ce.errors=e,i===0}const zi={type:"array",items:{type:"object",additionalProperties:!1,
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
-9]{1,10}-[0-9]{1,10}$","u");function he(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
i=0;if(Array.isArray(n)){const g=n.length;for(let d=0;d<g;d++){let f=n[d];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.
priority===void 0){const m={instancePath:s+"/"+d,keyword:"required",params:{missingProperty:"priority"}};e===null?e=[m]:
e.push(m),i++}for(const m in f)if(!I.call(zi.items.properties,m)){const o={instancePath:s+"/"+d,keyword:"additionalPrope\
rties",params:{additionalProperty:m}};e===null?e=[o]:e.push(o),i++}if(f.priority!==void 0){let m=f.priority;if(!(typeof m==
"number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+"/"+d+"/priority",keyword:"type"};e===null?e=[o]:e.push(
o),i++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const o={instancePath:s+"/"+d+"/priority",keyword:"\
maximum"};e===null?e=[o]:e.push(o),i++}if(m<0||isNaN(m)){const o={instancePath:s+"/"+d+"/priority",keyword:"minimum"};e===
null?e=[o]:e.push(o),i++}}}if(f.family!==void 0){let m=f.family;if(!(m==="ipv4"||m==="ipv6")){const o={instancePath:s+"/"+
d+"/family",keyword:"enum"};e===null?e=[o]:e.push(o),i++}}if(f.from!==void 0&&typeof f.from!="string"){const m={instancePath:s+
"/"+d+"/from",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(f.to!==void 0&&typeof f.to!="string"){const m={instancePath:s+
"/"+d+"/to",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(f.iif!==void 0&&typeof f.iif!="string"){const m={instancePath:s+
"/"+d+"/iif",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(f.oif!==void 0&&typeof f.oif!="string"){const m={instancePath:s+
"/"+d+"/oif",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(f.fwmark!==void 0){let m=f.fwmark;const o=i;let p=!1;const k=i;
if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const h={instancePath:s+"/"+d+"/fwmark",keyword:"type"};e===null?
e=[h]:e.push(h),i++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const h={instancePath:s+"/"+d+"/fwmar\
k",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(m<0||isNaN(m)){const h={instancePath:s+"/"+d+"/fwmark",keyword:"mi\
nimum"};e===null?e=[h]:e.push(h),i++}}var r=k===i;if(p=p||r,!p){const h=i;if(typeof m=="string"){if(!j.test(m)){const w={
instancePath:s+"/"+d+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[w]:e.push(w),i++}}else{
const w={instancePath:s+"/"+d+"/fwmark",keyword:"type"};e===null?e=[w]:e.push(w),i++}var r=h===i;p=p||r}if(p)i=o,e!==null&&
(o?e.length=o:e=null);else{const h={instancePath:s+"/"+d+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}
if(f.fwmask!==void 0){let m=f.fwmask;const o=i;let p=!1;const k=i;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){
const h={instancePath:s+"/"+d+"/fwmask",keyword:"type"};e===null?e=[h]:e.push(h),i++}if(typeof m=="number"&&isFinite(m)){
if(m>4294967295||isNaN(m)){const h={instancePath:s+"/"+d+"/fwmask",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(m<
0||isNaN(m)){const h={instancePath:s+"/"+d+"/fwmask",keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var t=k===i;if(p=p||
t,!p){const h=i;if(typeof m=="string"){if(!j.test(m)){const w={instancePath:s+"/"+d+"/fwmask",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[w]:e.push(w),i++}}else{const w={instancePath:s+"/"+d+"/fwmask",keyword:"\
type"};e===null?e=[w]:e.push(w),i++}var t=h===i;p=p||t}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const h={instancePath:s+
"/"+d+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}if(f.tos!==void 0){let m=f.tos;if(!(typeof m=="\
number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+"/"+d+"/tos",keyword:"type"};e===null?e=[o]:e.push(o),
i++}if(typeof m=="number"&&isFinite(m)){if(m>252||isNaN(m)){const p={instancePath:s+"/"+d+"/tos",keyword:"maximum"};e===
null?e=[p]:e.push(p),i++}if(m<0||isNaN(m)){const p={instancePath:s+"/"+d+"/tos",keyword:"minimum"};e===null?e=[p]:e.push(
p),i++}let o;if(o=m/4,o!==parseInt(o)){const p={instancePath:s+"/"+d+"/tos",keyword:"multipleOf"};e===null?e=[p]:e.push(
p),i++}}}if(f.ipProto!==void 0){let m=f.ipProto;const o=i;let p=!1;const k=i;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&
isFinite(m))){const h={instancePath:s+"/"+d+"/ipProto",keyword:"type"};e===null?e=[h]:e.push(h),i++}if(typeof m=="number"&&
isFinite(m)){if(m>255||isNaN(m)){const h={instancePath:s+"/"+d+"/ipProto",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}
if(m<1||isNaN(m)){const h={instancePath:s+"/"+d+"/ipProto",keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var l=k===i;
if(p=p||l,!p){const h=i;if(!(m==="icmp"||m==="igmp"||m==="ipip"||m==="tcp"||m==="udp"||m==="dccp"||m==="gre"||m==="esp"||
m==="ah"||m==="ipv6-icmp"||m==="ospf"||m==="vrrp"||m==="sctp"||m==="udplite")){const w={instancePath:s+"/"+d+"/ipProto",
keyword:"enum"};e===null?e=[w]:e.push(w),i++}var l=h===i;p=p||l}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const h={instancePath:s+
"/"+d+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}if(f.sport!==void 0){let m=f.sport;const o=i;let p=!1;
const k=i;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const h={instancePath:s+"/"+d+"/sport",keyword:"type"};
e===null?e=[h]:e.push(h),i++}if(typeof m=="number"&&isFinite(m)){if(m>65534||isNaN(m)){const h={instancePath:s+"/"+d+"/s\
port",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(m<1||isNaN(m)){const h={instancePath:s+"/"+d+"/sport",keyword:"\
minimum"};e===null?e=[h]:e.push(h),i++}}var a=k===i;if(p=p||a,!p){const h=i;if(typeof m=="string"){if(!T.test(m)){const w={
instancePath:s+"/"+d+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[w]:e.push(w),i++}}else{
const w={instancePath:s+"/"+d+"/sport",keyword:"type"};e===null?e=[w]:e.push(w),i++}var a=h===i;p=p||a}if(p)i=o,e!==null&&
(o?e.length=o:e=null);else{const h={instancePath:s+"/"+d+"/sport",keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}
if(f.dport!==void 0){let m=f.dport;const o=i;let p=!1;const k=i;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){
const h={instancePath:s+"/"+d+"/dport",keyword:"type"};e===null?e=[h]:e.push(h),i++}if(typeof m=="number"&&isFinite(m)){
if(m>65534||isNaN(m)){const h={instancePath:s+"/"+d+"/dport",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(m<1||isNaN(
m)){const h={instancePath:s+"/"+d+"/dport",keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var u=k===i;if(p=p||u,!p){const h=i;
if(typeof m=="string"){if(!T.test(m)){const w={instancePath:s+"/"+d+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1\
,10}-[0-9]{1,10}$"}};e===null?e=[w]:e.push(w),i++}}else{const w={instancePath:s+"/"+d+"/dport",keyword:"type"};e===null?
e=[w]:e.push(w),i++}var u=h===i;p=p||u}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const h={instancePath:s+"/"+d+"/dpo\
rt",keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}if(f.uidRange!==void 0){let m=f.uidRange;const o=i;let p=!1;
const k=i;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const h={instancePath:s+"/"+d+"/uidRange",keyword:"t\
ype"};e===null?e=[h]:e.push(h),i++}if(typeof m=="number"&&isFinite(m)){if(m>4294967294||isNaN(m)){const h={instancePath:s+
"/"+d+"/uidRange",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(m<0||isNaN(m)){const h={instancePath:s+"/"+d+"/uidR\
ange",keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var y=k===i;if(p=p||y,!p){const h=i;if(typeof m=="string"){if(!T.
test(m)){const w={instancePath:s+"/"+d+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?
e=[w]:e.push(w),i++}}else{const w={instancePath:s+"/"+d+"/uidRange",keyword:"type"};e===null?e=[w]:e.push(w),i++}var y=h===
i;p=p||y}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const h={instancePath:s+"/"+d+"/uidRange",keyword:"anyOf",params:{}};
e===null?e=[h]:e.push(h),i++}}if(f.l3mdev!==void 0&&typeof f.l3mdev!="boolean"){const m={instancePath:s+"/"+d+"/l3mdev",
keyword:"type"};e===null?e=[m]:e.push(m),i++}if(f.invert!==void 0&&typeof f.invert!="boolean"){const m={instancePath:s+"\
/"+d+"/invert",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(f.suppressPrefixLength!==void 0){let m=f.suppressPrefixLength;
if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+"/"+d+"/suppressPrefixLength",keyword:"\
type"};e===null?e=[o]:e.push(o),i++}if(typeof m=="number"&&isFinite(m)){if(m>128||isNaN(m)){const o={instancePath:s+"/"+
d+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[o]:e.push(o),i++}if(m<0||isNaN(m)){const o={instancePath:s+"/"+
d+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[o]:e.push(o),i++}}}if(f.table!==void 0){let m=f.table;const o=i;
let p=!1;const k=i;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const h={instancePath:s+"/"+d+"/table",keyword:"\
type"};e===null?e=[h]:e.push(h),i++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const h={instancePath:s+
"/"+d+"/table",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(m<1||isNaN(m)){const h={instancePath:s+"/"+d+"/table",
keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var c=k===i;if(p=p||c,!p){const h=i;if(!(m==="main"||m==="local"||m==="\
default")){const w={instancePath:s+"/"+d+"/table",keyword:"enum"};e===null?e=[w]:e.push(w),i++}var c=h===i;p=p||c}if(p)i=
o,e!==null&&(o?e.length=o:e=null);else{const h={instancePath:s+"/"+d+"/table",keyword:"anyOf",params:{}};e===null?e=[h]:
e.push(h),i++}}if(f.action!==void 0){let m=f.action;if(!(m==="lookup"||m==="goto"||m==="nop"||m==="blackhole"||m==="unre\
achable"||m==="prohibit")){const o={instancePath:s+"/"+d+"/action",keyword:"enum"};e===null?e=[o]:e.push(o),i++}}if(f.goto!==
void 0){let m=f.goto;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+"/"+d+"/goto",keyword:"\
type"};e===null?e=[o]:e.push(o),i++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const o={instancePath:s+
"/"+d+"/goto",keyword:"maximum"};e===null?e=[o]:e.push(o),i++}if(m<0||isNaN(m)){const o={instancePath:s+"/"+d+"/goto",keyword:"\
minimum"};e===null?e=[o]:e.push(o),i++}}}if(f.absent!==void 0&&typeof f.absent!="boolean"){const m={instancePath:s+"/"+d+
"/absent",keyword:"type"};e===null?e=[m]:e.push(m),i++}}else{const m={instancePath:s+"/"+d,keyword:"type"};e===null?e=[m]:
e.push(m),i++}}}else{const g={instancePath:s,keyword:"type"};e===null?e=[g]:e.push(g),i++}return he.errors=e,i===0}const zr={
type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},
via:{type:"string"},dev:{type:"string"},onlink:{type:"boolean"},blackhole:{type:"boolean"},family:{enum:["ipv4","ipv6"]},
group:{type:"array",minItems:1,maxItems:1024,items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{
type:"integer",minimum:1,maximum:4294967295},weight:{type:"integer",minimum:1,maximum:256}}}}}}};function ge(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(Array.isArray(n)){const r=n.length;for(let t=0;t<r;t++){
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
"/"+t+"/group",keyword:"minItems"};e===null?e=[y]:e.push(y),i++}const u=a.length;for(let y=0;y<u;y++){let c=a[y];if(c&&typeof c==
"object"&&!Array.isArray(c)){if(c.id===void 0){const g={instancePath:s+"/"+t+"/group/"+y,keyword:"required",params:{missingProperty:"\
id"}};e===null?e=[g]:e.push(g),i++}for(const g in c)if(!(g==="id"||g==="weight")){const d={instancePath:s+"/"+t+"/group/"+
y,keyword:"additionalProperties",params:{additionalProperty:g}};e===null?e=[d]:e.push(d),i++}if(c.id!==void 0){let g=c.id;
if(!(typeof g=="number"&&!(g%1)&&!isNaN(g)&&isFinite(g))){const d={instancePath:s+"/"+t+"/group/"+y+"/id",keyword:"type"};
e===null?e=[d]:e.push(d),i++}if(typeof g=="number"&&isFinite(g)){if(g>4294967295||isNaN(g)){const d={instancePath:s+"/"+
t+"/group/"+y+"/id",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(g<1||isNaN(g)){const d={instancePath:s+"/"+t+"/gr\
oup/"+y+"/id",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}if(c.weight!==void 0){let g=c.weight;if(!(typeof g=="num\
ber"&&!(g%1)&&!isNaN(g)&&isFinite(g))){const d={instancePath:s+"/"+t+"/group/"+y+"/weight",keyword:"type"};e===null?e=[d]:
e.push(d),i++}if(typeof g=="number"&&isFinite(g)){if(g>256||isNaN(g)){const d={instancePath:s+"/"+t+"/group/"+y+"/weight",
keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(g<1||isNaN(g)){const d={instancePath:s+"/"+t+"/group/"+y+"/weight",keyword:"\
minimum"};e===null?e=[d]:e.push(d),i++}}}}else{const g={instancePath:s+"/"+t+"/group/"+y,keyword:"type"};e===null?e=[g]:
e.push(g),i++}}}else{const u={instancePath:s+"/"+t+"/group",keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const a={
instancePath:s+"/"+t,keyword:"type"};e===null?e=[a]:e.push(a),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?
e=[r]:e.push(r),i++}return ge.errors=e,i===0}const Wr={type:"array",items:{type:"object",additionalProperties:!1,required:[
"address","mac"],properties:{address:{type:"string"},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-\
[0-9A-Fa-f]{2}){5})$"},dev:{type:"string"},router:{type:"boolean"}}}};function ke(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(Array.isArray(n)){const r=n.length;for(let t=0;t<r;t++){let l=n[t];if(l&&typeof l=="\
object"&&!Array.isArray(l)){if(l.address===void 0){const a={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"\
address"}};e===null?e=[a]:e.push(a),i++}if(l.mac===void 0){const a={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"\
mac"}};e===null?e=[a]:e.push(a),i++}for(const a in l)if(!(a==="address"||a==="mac"||a==="dev"||a==="router")){const u={instancePath:s+
"/"+t,keyword:"additionalProperties",params:{additionalProperty:a}};e===null?e=[u]:e.push(u),i++}if(l.address!==void 0&&
typeof l.address!="string"){const a={instancePath:s+"/"+t+"/address",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.mac!==
void 0){let a=l.mac;if(typeof a=="string"){if(!M.test(a)){const u={instancePath:s+"/"+t+"/mac",keyword:"pattern",params:{
pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+
"/"+t+"/mac",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(l.dev!==void 0&&typeof l.dev!="string"){const a={instancePath:s+
"/"+t+"/dev",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.router!==void 0&&typeof l.router!="boolean"){const a={instancePath:s+
"/"+t+"/router",keyword:"type"};e===null?e=[a]:e.push(a),i++}}else{const a={instancePath:s+"/"+t,keyword:"type"};e===null?
e=[a]:e.push(a),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ke.errors=e,i===0}
const Jr={type:"array",items:{type:"object",additionalProperties:!1,required:["mac"],properties:{mac:{type:"string",pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{type:"integer",minimum:1,maximum:4094},sticky:{type:"\
boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},port:{type:"integer",minimum:1,maximum:65535}}}};
function we(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(Array.isArray(n)){
const r=n.length;for(let t=0;t<r;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.mac===void 0){const a={
instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"mac"}};e===null?e=[a]:e.push(a),i++}for(const a in l)if(!(a===
"mac"||a==="vlan"||a==="sticky"||a==="dst"||a==="vni"||a==="port")){const u={instancePath:s+"/"+t,keyword:"additionalPro\
perties",params:{additionalProperty:a}};e===null?e=[u]:e.push(u),i++}if(l.mac!==void 0){let a=l.mac;if(typeof a=="string"){
if(!M.test(a)){const u={instancePath:s+"/"+t+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2})\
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
type"};e===null?e=[a]:e.push(a),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return we.
errors=e,i===0}const ki={type:"object",additionalProperties:!1,properties:{qdiscs:{type:"array",items:{type:"object",additionalProperties:!1,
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
direction:{enum:["egress","ingress"]}}}}}}}},L=new RegExp("^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$","u"),be=new RegExp("^[0-\
9A-Fa-f]{1,4}:0?$","u"),D=new RegExp("^[0-9]+(\\.[0-9]+)?[kmgt]?bit$","u"),_=new RegExp("^[0-9]+(\\.[0-9]+)?%$","u"),wi=new RegExp(
"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-f]{1,4})?$","u");function Ne(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const g in n)if(!(g==="qdiscs"||g==="classes"||g==="filt\
ers")){const d={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:g}};e===null?e=[d]:e.push(d),i++}
if(n.qdiscs!==void 0){let g=n.qdiscs;if(Array.isArray(g)){const d=g.length;for(let f=0;f<d;f++){let m=g[f];if(m&&typeof m==
"object"&&!Array.isArray(m)){if(m.kind===void 0){const o={instancePath:s+"/qdiscs/"+f,keyword:"required",params:{missingProperty:"\
kind"}};e===null?e=[o]:e.push(o),i++}for(const o in m)if(!I.call(ki.properties.qdiscs.items.properties,o)){const p={instancePath:s+
"/qdiscs/"+f,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.push(p),i++}if(m.kind!==void 0){
let o=m.kind;if(!(o==="fq_codel"||o==="fq"||o==="cake"||o==="sfq"||o==="tbf"||o==="htb"||o==="prio"||o==="netem"||o==="p\
fifo"||o==="bfifo"||o==="pfifo_head_drop"||o==="pfifo_fast"||o==="mq"||o==="ingress"||o==="clsact")){const p={instancePath:s+
"/qdiscs/"+f+"/kind",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(m.parent!==void 0){let o=m.parent;const p=i;let k=!1;
const h=i;if(!(o==="root"||o==="ingress"||o==="clsact")){const N={instancePath:s+"/qdiscs/"+f+"/parent",keyword:"enum"};
e===null?e=[N]:e.push(N),i++}var r=h===i;if(k=k||r,!k){const N=i;if(typeof o=="string"){if(!L.test(o)){const F={instancePath:s+
"/qdiscs/"+f+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[F]:e.push(F),
i++}}else{const F={instancePath:s+"/qdiscs/"+f+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),i++}var r=N===i;k=k||r}
if(k)i=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/qdiscs/"+f+"/parent",keyword:"anyOf",params:{}};
e===null?e=[N]:e.push(N),i++}}if(m.handle!==void 0){let o=m.handle;if(typeof o=="string"){if(!be.test(o)){const p={instancePath:s+
"/qdiscs/"+f+"/handle",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+f+"/handle",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.limit!==void 0){let o=m.limit;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/limit",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/limi\
t",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/limit",keyword:"\
minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.target!==void 0){let o=m.target;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:s+"/qdiscs/"+f+"/target",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/target",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.
interval!==void 0){let o=m.interval;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/interva\
l",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+f+"/interval",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.ecn!==void 0&&typeof m.ecn!="\
boolean"){const o={instancePath:s+"/qdiscs/"+f+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(m.flows!==void 0){
let o=m.flows;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/flows",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:s+"/\
qdiscs/"+f+"/flows",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+
f+"/flows",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.quantum!==void 0){let o=m.quantum;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),i++}if(typeof o=="number"&&isFinite(o)){if(o>1048576||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/quantum",keyword:"minimu\
m"};e===null?e=[p]:e.push(p),i++}}}if(m.ceThreshold!==void 0){let o=m.ceThreshold;if(typeof o=="string"){if(!A.test(o)){
const p={instancePath:s+"/qdiscs/"+f+"/ceThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/ceThreshold",keyword:"type"};e===null?e=
[p]:e.push(p),i++}}if(m.ceThresholdSelector!==void 0){let o=m.ceThresholdSelector;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/ceThresholdSelector",keyword:"type"};e===null?e=[p]:e.push(p),i++}
if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/ceThresholdSelector",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/ceThresholdSelector",keyword:"\
minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.ceThresholdMask!==void 0){let o=m.ceThresholdMask;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/ceThresholdMask",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/ceThreshold\
Mask",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/ceThresho\
ldMask",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.dropBatch!==void 0){let o=m.dropBatch;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/dropBatch",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/drop\
Batch",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/dropBatc\
h",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.memoryLimit!==void 0){let o=m.memoryLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/memoryLimit",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483648||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/memo\
ryLimit",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/memory\
Limit",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.flowLimit!==void 0){let o=m.flowLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/flowLimit",keyword:"type"};e===null?e=[p]:e.
push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/flowLi\
mit",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/flowLimit",
keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.initialQuantum!==void 0){let o=m.initialQuantum;if(!(typeof o=="n\
umber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/initialQuantum",keyword:"type"};e===null?
e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+
"/initialQuantum",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+
"/initialQuantum",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.pacing!==void 0&&typeof m.pacing!="boolean"){const o={
instancePath:s+"/qdiscs/"+f+"/pacing",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(m.maxRate!==void 0){let o=m.maxRate;
if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/maxRate",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/maxRate",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(m.buckets!==void 0){let o=m.buckets;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/buckets",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o==
"number"&&isFinite(o)){if(o>262144||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/buckets",keyword:"maximum"};e===null?
e=[p]:e.push(p),i++}if(o<2||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/buckets",keyword:"minimum"};e===null?e=[p]:
e.push(p),i++}}}if(m.orphanMask!==void 0){let o=m.orphanMask;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={
instancePath:s+"/qdiscs/"+f+"/orphanMask",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){
if(o>4294967295||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/orphanMask",keyword:"maximum"};e===null?e=[p]:e.push(p),
i++}if(o<0||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/orphanMask",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}
if(m.lowRateThreshold!==void 0){let o=m.lowRateThreshold;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"\
/qdiscs/"+f+"/lowRateThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(
p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/lowRateThreshold",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.
horizon!==void 0){let o=m.horizon;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/horizon",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+f+"/horizon",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.horizonDrop!==void 0&&typeof m.
horizonDrop!="boolean"){const o={instancePath:s+"/qdiscs/"+f+"/horizonDrop",keyword:"type"};e===null?e=[o]:e.push(o),i++}
if(m.bandwidth!==void 0){let o=m.bandwidth;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/\
bandwidth",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+f+"/bandwidth",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.autorateIngress!==void 0&&typeof m.
autorateIngress!="boolean"){const o={instancePath:s+"/qdiscs/"+f+"/autorateIngress",keyword:"type"};e===null?e=[o]:e.push(
o),i++}if(m.diffserv!==void 0){let o=m.diffserv;if(!(o==="diffserv3"||o==="diffserv4"||o==="diffserv8"||o==="besteffort"||
o==="precedence")){const p={instancePath:s+"/qdiscs/"+f+"/diffserv",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(m.flowMode!==
void 0){let o=m.flowMode;if(!(o==="flowblind"||o==="srchost"||o==="dsthost"||o==="hosts"||o==="flows"||o==="dual-srchost"||
o==="dual-dsthost"||o==="triple-isolate")){const p={instancePath:s+"/qdiscs/"+f+"/flowMode",keyword:"enum"};e===null?e=[
p]:e.push(p),i++}}if(m.atm!==void 0){let o=m.atm;if(!(o==="noatm"||o==="atm"||o==="ptm")){const p={instancePath:s+"/qdis\
cs/"+f+"/atm",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(m.overhead!==void 0){let o=m.overhead;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/overhead",keyword:"type"};e===null?e=[p]:e.
push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>256||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/overhead",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<-64||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/overhead",keyword:"min\
imum"};e===null?e=[p]:e.push(p),i++}}}if(m.mpu!==void 0){let o=m.mpu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/qdiscs/"+f+"/mpu",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(
o)){if(o>256||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/mpu",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<
0||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/mpu",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.rtt!==void 0){
let o=m.rtt;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/rtt",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+
f+"/rtt",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.nat!==void 0&&typeof m.nat!="boolean"){const o={instancePath:s+
"/qdiscs/"+f+"/nat",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(m.wash!==void 0&&typeof m.wash!="boolean"){const o={
instancePath:s+"/qdiscs/"+f+"/wash",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(m.ingress!==void 0&&typeof m.ingress!=
"boolean"){const o={instancePath:s+"/qdiscs/"+f+"/ingress",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(m.ackFilter!==
void 0){let o=m.ackFilter;if(!(o==="off"||o==="on"||o==="aggressive")){const p={instancePath:s+"/qdiscs/"+f+"/ackFilter",
keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(m.splitGso!==void 0&&typeof m.splitGso!="boolean"){const o={instancePath:s+
"/qdiscs/"+f+"/splitGso",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(m.fwmark!==void 0){let o=m.fwmark;const p=i;let k=!1;
const h=i;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const N={instancePath:s+"/qdiscs/"+f+"/fwmark",keyword:"\
type"};e===null?e=[N]:e.push(N),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const N={instancePath:s+
"/qdiscs/"+f+"/fwmark",keyword:"maximum"};e===null?e=[N]:e.push(N),i++}if(o<0||isNaN(o)){const N={instancePath:s+"/qdisc\
s/"+f+"/fwmark",keyword:"minimum"};e===null?e=[N]:e.push(N),i++}}var t=h===i;if(k=k||t,!k){const N=i;if(typeof o=="strin\
g"){if(!j.test(o)){const F={instancePath:s+"/qdiscs/"+f+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1\
,8}$"}};e===null?e=[F]:e.push(F),i++}}else{const F={instancePath:s+"/qdiscs/"+f+"/fwmark",keyword:"type"};e===null?e=[F]:
e.push(F),i++}var t=N===i;k=k||t}if(k)i=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/qdiscs/"+f+"/fw\
mark",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),i++}}if(m.perturb!==void 0){let o=m.perturb;if(typeof o=="stri\
ng"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/perturb",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/perturb",keyword:"type"};
e===null?e=[p]:e.push(p),i++}}if(m.divisor!==void 0){let o=m.divisor;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/qdiscs/"+f+"/divisor",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&
isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/divisor",keyword:"maximum"};e===null?e=[p]:e.push(
p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/divisor",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}
if(m.default!==void 0){let o=m.default;if(typeof o=="string"){if(!L.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/defa\
ult",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+f+"/default",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.r2q!==void 0){let o=m.r2q;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/r2q",keyword:"type"};e===null?e=[p]:e.
push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/r2q",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/r2q",keyword:"minimum"};
e===null?e=[p]:e.push(p),i++}}}if(m.rate!==void 0){let o=m.rate;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+
"/qdiscs/"+f+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:s+"/qdiscs/"+f+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.burst!==void 0){let o=m.
burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/burst",keyword:"t\
ype"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+
"/qdiscs/"+f+"/burst",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs\
/"+f+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.latency!==void 0){let o=m.latency;if(typeof o=="str\
ing"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/latency",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+\
)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/latency",keyword:"type"};
e===null?e=[p]:e.push(p),i++}}if(m.peakRate!==void 0){let o=m.peakRate;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+
"/qdiscs/"+f+"/peakRate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:s+"/qdiscs/"+f+"/peakRate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.minBurst!==void 0){let o=m.
minBurst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/minBurst",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+
"/qdiscs/"+f+"/minBurst",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdi\
scs/"+f+"/minBurst",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.bands!==void 0){let o=m.bands;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/bands",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>16||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/bands",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<2||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/bands",keyword:"minimum"};
e===null?e=[p]:e.push(p),i++}}}if(m.priomap!==void 0){let o=m.priomap;if(Array.isArray(o)){if(o.length>16){const k={instancePath:s+
"/qdiscs/"+f+"/priomap",keyword:"maxItems"};e===null?e=[k]:e.push(k),i++}const p=o.length;for(let k=0;k<p;k++){let h=o[k];
if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h))){const N={instancePath:s+"/qdiscs/"+f+"/priomap/"+k,keyword:"ty\
pe"};e===null?e=[N]:e.push(N),i++}if(typeof h=="number"&&isFinite(h)){if(h>15||isNaN(h)){const N={instancePath:s+"/qdisc\
s/"+f+"/priomap/"+k,keyword:"maximum"};e===null?e=[N]:e.push(N),i++}if(h<0||isNaN(h)){const N={instancePath:s+"/qdiscs/"+
f+"/priomap/"+k,keyword:"minimum"};e===null?e=[N]:e.push(N),i++}}}}else{const p={instancePath:s+"/qdiscs/"+f+"/priomap",
keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.delay!==void 0){let o=m.delay;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:s+"/qdiscs/"+f+"/delay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/delay",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.
jitter!==void 0){let o=m.jitter;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/jitter",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+
"/qdiscs/"+f+"/jitter",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.loss!==void 0){let o=m.loss;if(typeof o=="stri\
ng"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/loss",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};
e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/loss",keyword:"type"};e===null?e=[p]:e.push(p),
i++}}if(m.duplicate!==void 0){let o=m.duplicate;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+
f+"/duplicate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+
"/qdiscs/"+f+"/duplicate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.reorder!==void 0){let o=m.reorder;if(typeof o==
"string"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/reorder",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0\
-9]+)?%$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/reorder",keyword:"type"};e===null?
e=[p]:e.push(p),i++}}if(m.corrupt!==void 0){let o=m.corrupt;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:s+
"/qdiscs/"+f+"/corrupt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+f+"/corrupt",keyword:"type"};e===null?e=[p]:e.push(p),i++}}}else{const o={instancePath:s+"/qdi\
scs/"+f,keyword:"type"};e===null?e=[o]:e.push(o),i++}}}else{const d={instancePath:s+"/qdiscs",keyword:"type"};e===null?e=
[d]:e.push(d),i++}}if(n.classes!==void 0){let g=n.classes;if(Array.isArray(g)){const d=g.length;for(let f=0;f<d;f++){let m=g[f];
if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.classid===void 0){const o={instancePath:s+"/classes/"+f,keyword:"requi\
red",params:{missingProperty:"classid"}};e===null?e=[o]:e.push(o),i++}if(m.rate===void 0){const o={instancePath:s+"/clas\
ses/"+f,keyword:"required",params:{missingProperty:"rate"}};e===null?e=[o]:e.push(o),i++}for(const o in m)if(!(o==="clas\
sid"||o==="parent"||o==="rate"||o==="ceil"||o==="burst"||o==="cburst"||o==="prio"||o==="quantum")){const p={instancePath:s+
"/classes/"+f,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.push(p),i++}if(m.classid!==
void 0){let o=m.classid;if(typeof o=="string"){if(!L.test(o)){const p={instancePath:s+"/classes/"+f+"/classid",keyword:"\
pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+
"/classes/"+f+"/classid",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.parent!==void 0){let o=m.parent;if(typeof o==
"string"){if(!wi.test(o)){const p={instancePath:s+"/classes/"+f+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:([0-9A-Fa-f]{1,4})?$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/classes/"+f+"/parent",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(m.rate!==void 0){let o=m.rate;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+
"/classes/"+f+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:s+"/classes/"+f+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.ceil!==void 0){let o=m.
ceil;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/classes/"+f+"/ceil",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/classes/"+f+"/ceil",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(m.burst!==void 0){let o=m.burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/classes/"+f+"/burst",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&
isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/classes/"+f+"/burst",keyword:"maximum"};e===null?e=[p]:
e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/classes/"+f+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(
p),i++}}}if(m.cburst!==void 0){let o=m.cburst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+
"/classes/"+f+"/cburst",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||
isNaN(o)){const p={instancePath:s+"/classes/"+f+"/cburst",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(
o)){const p={instancePath:s+"/classes/"+f+"/cburst",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.prio!==void 0){
let o=m.prio;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/classes/"+f+"/prio",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(o)){const p={instancePath:s+"/clas\
ses/"+f+"/prio",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<0||isNaN(o)){const p={instancePath:s+"/classes/"+f+
"/prio",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.quantum!==void 0){let o=m.quantum;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/classes/"+f+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/classes/"+f+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/classes/"+f+"/quantum",keyword:"minim\
um"};e===null?e=[p]:e.push(p),i++}}}}else{const o={instancePath:s+"/classes/"+f,keyword:"type"};e===null?e=[o]:e.push(o),
i++}}}else{const d={instancePath:s+"/classes",keyword:"type"};e===null?e=[d]:e.push(d),i++}}if(n.filters!==void 0){let g=n.
filters;if(Array.isArray(g)){const d=g.length;for(let f=0;f<d;f++){let m=g[f];if(m&&typeof m=="object"&&!Array.isArray(m)){
if(m.parent===void 0){const o={instancePath:s+"/filters/"+f,keyword:"required",params:{missingProperty:"parent"}};e===null?
e=[o]:e.push(o),i++}if(m.priority===void 0){const o={instancePath:s+"/filters/"+f,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[o]:e.push(o),i++}if(m.kind===void 0){const o={instancePath:s+"/filters/"+f,keyword:"required",params:{
missingProperty:"kind"}};e===null?e=[o]:e.push(o),i++}for(const o in m)if(!I.call(ki.properties.filters.items.properties,
o)){const p={instancePath:s+"/filters/"+f,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.
push(p),i++}if(m.parent!==void 0){let o=m.parent;const p=i;let k=!1;const h=i;if(!(o==="ingress"||o==="egress")){const N={
instancePath:s+"/filters/"+f+"/parent",keyword:"enum"};e===null?e=[N]:e.push(N),i++}var l=h===i;if(k=k||l,!k){const N=i;
if(typeof o=="string"){if(!be.test(o)){const F={instancePath:s+"/filters/"+f+"/parent",keyword:"pattern",params:{pattern:"\
^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[F]:e.push(F),i++}}else{const F={instancePath:s+"/filters/"+f+"/parent",keyword:"typ\
e"};e===null?e=[F]:e.push(F),i++}var l=N===i;k=k||l}if(k)i=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+
"/filters/"+f+"/parent",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),i++}}if(m.priority!==void 0){let o=m.priority;
if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/filters/"+f+"/priority",keyword:"typ\
e"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>65535||isNaN(o)){const p={instancePath:s+"/fil\
ters/"+f+"/priority",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/filters\
/"+f+"/priority",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.kind!==void 0){let o=m.kind;if(!(o==="matchall"||
o==="u32"||o==="fw")){const p={instancePath:s+"/filters/"+f+"/kind",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(m.protocol!==
void 0){let o=m.protocol;if(!(o==="all"||o==="ip"||o==="ipv6"||o==="arp"||o==="802.1Q"||o==="802.1ad")){const p={instancePath:s+
"/filters/"+f+"/protocol",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(m.match!==void 0){let o=m.match;if(o&&typeof o==
"object"&&!Array.isArray(o)){for(const p in o)if(!(p==="src"||p==="dst"||p==="ipProto"||p==="sport"||p==="dport"||p==="d\
scp"||p==="words")){const k={instancePath:s+"/filters/"+f+"/match",keyword:"additionalProperties",params:{additionalProperty:p}};
e===null?e=[k]:e.push(k),i++}if(o.src!==void 0&&typeof o.src!="string"){const p={instancePath:s+"/filters/"+f+"/match/sr\
c",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(o.dst!==void 0&&typeof o.dst!="string"){const p={instancePath:s+"/fil\
ters/"+f+"/match/dst",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(o.ipProto!==void 0){let p=o.ipProto;const k=i;let h=!1;
const N=i;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const w={instancePath:s+"/filters/"+f+"/match/ipProt\
o",keyword:"type"};e===null?e=[w]:e.push(w),i++}if(typeof p=="number"&&isFinite(p)){if(p>255||isNaN(p)){const w={instancePath:s+
"/filters/"+f+"/match/ipProto",keyword:"maximum"};e===null?e=[w]:e.push(w),i++}if(p<1||isNaN(p)){const w={instancePath:s+
"/filters/"+f+"/match/ipProto",keyword:"minimum"};e===null?e=[w]:e.push(w),i++}}var a=N===i;if(h=h||a,!h){const w=i;if(!(p===
"icmp"||p==="tcp"||p==="udp"||p==="gre"||p==="esp"||p==="ipv6-icmp"||p==="sctp")){const q={instancePath:s+"/filters/"+f+
"/match/ipProto",keyword:"enum"};e===null?e=[q]:e.push(q),i++}var a=w===i;h=h||a}if(h)i=k,e!==null&&(k?e.length=k:e=null);else{
const w={instancePath:s+"/filters/"+f+"/match/ipProto",keyword:"anyOf",params:{}};e===null?e=[w]:e.push(w),i++}}if(o.sport!==
void 0){let p=o.sport;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+f+"/\
match/sport",keyword:"type"};e===null?e=[k]:e.push(k),i++}if(typeof p=="number"&&isFinite(p)){if(p>65535||isNaN(p)){const k={
instancePath:s+"/filters/"+f+"/match/sport",keyword:"maximum"};e===null?e=[k]:e.push(k),i++}if(p<1||isNaN(p)){const k={instancePath:s+
"/filters/"+f+"/match/sport",keyword:"minimum"};e===null?e=[k]:e.push(k),i++}}}if(o.dport!==void 0){let p=o.dport;if(!(typeof p==
"number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+f+"/match/dport",keyword:"type"};e===null?
e=[k]:e.push(k),i++}if(typeof p=="number"&&isFinite(p)){if(p>65535||isNaN(p)){const k={instancePath:s+"/filters/"+f+"/ma\
tch/dport",keyword:"maximum"};e===null?e=[k]:e.push(k),i++}if(p<1||isNaN(p)){const k={instancePath:s+"/filters/"+f+"/mat\
ch/dport",keyword:"minimum"};e===null?e=[k]:e.push(k),i++}}}if(o.dscp!==void 0){let p=o.dscp;if(!(typeof p=="number"&&!(p%
1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+f+"/match/dscp",keyword:"type"};e===null?e=[k]:e.push(k),
i++}if(typeof p=="number"&&isFinite(p)){if(p>63||isNaN(p)){const k={instancePath:s+"/filters/"+f+"/match/dscp",keyword:"\
maximum"};e===null?e=[k]:e.push(k),i++}if(p<0||isNaN(p)){const k={instancePath:s+"/filters/"+f+"/match/dscp",keyword:"mi\
nimum"};e===null?e=[k]:e.push(k),i++}}}if(o.words!==void 0){let p=o.words;if(Array.isArray(p)){if(p.length>64){const h={
instancePath:s+"/filters/"+f+"/match/words",keyword:"maxItems"};e===null?e=[h]:e.push(h),i++}const k=p.length;for(let h=0;h<
k;h++){let N=p[h];if(N&&typeof N=="object"&&!Array.isArray(N)){if(N.at===void 0){const w={instancePath:s+"/filters/"+f+"\
/match/words/"+h,keyword:"required",params:{missingProperty:"at"}};e===null?e=[w]:e.push(w),i++}if(N.value===void 0){const w={
instancePath:s+"/filters/"+f+"/match/words/"+h,keyword:"required",params:{missingProperty:"value"}};e===null?e=[w]:e.push(
w),i++}for(const w in N)if(!(w==="at"||w==="value"||w==="mask")){const F={instancePath:s+"/filters/"+f+"/match/words/"+h,
keyword:"additionalProperties",params:{additionalProperty:w}};e===null?e=[F]:e.push(F),i++}if(N.at!==void 0){let w=N.at;
if(!(typeof w=="number"&&!(w%1)&&!isNaN(w)&&isFinite(w))){const F={instancePath:s+"/filters/"+f+"/match/words/"+h+"/at",
keyword:"type"};e===null?e=[F]:e.push(F),i++}if(typeof w=="number"&&isFinite(w)){if(w>65532||isNaN(w)){const q={instancePath:s+
"/filters/"+f+"/match/words/"+h+"/at",keyword:"maximum"};e===null?e=[q]:e.push(q),i++}if(w<-1024||isNaN(w)){const q={instancePath:s+
"/filters/"+f+"/match/words/"+h+"/at",keyword:"minimum"};e===null?e=[q]:e.push(q),i++}let F;if(F=w/4,F!==parseInt(F)){const q={
instancePath:s+"/filters/"+f+"/match/words/"+h+"/at",keyword:"multipleOf"};e===null?e=[q]:e.push(q),i++}}}if(N.value!==void 0){
let w=N.value;const F=i;let q=!1;const Q=i;if(!(typeof w=="number"&&!(w%1)&&!isNaN(w)&&isFinite(w))){const P={instancePath:s+
"/filters/"+f+"/match/words/"+h+"/value",keyword:"type"};e===null?e=[P]:e.push(P),i++}if(typeof w=="number"&&isFinite(w)){
if(w>4294967295||isNaN(w)){const P={instancePath:s+"/filters/"+f+"/match/words/"+h+"/value",keyword:"maximum"};e===null?
e=[P]:e.push(P),i++}if(w<0||isNaN(w)){const P={instancePath:s+"/filters/"+f+"/match/words/"+h+"/value",keyword:"minimum"};
e===null?e=[P]:e.push(P),i++}}var u=Q===i;if(q=q||u,!q){const P=i;if(typeof w=="string"){if(!j.test(w)){const $={instancePath:s+
"/filters/"+f+"/match/words/"+h+"/value",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[$]:e.
push($),i++}}else{const $={instancePath:s+"/filters/"+f+"/match/words/"+h+"/value",keyword:"type"};e===null?e=[$]:e.push(
$),i++}var u=P===i;q=q||u}if(q)i=F,e!==null&&(F?e.length=F:e=null);else{const P={instancePath:s+"/filters/"+f+"/match/wo\
rds/"+h+"/value",keyword:"anyOf",params:{}};e===null?e=[P]:e.push(P),i++}}if(N.mask!==void 0){let w=N.mask;const F=i;let q=!1;
const Q=i;if(!(typeof w=="number"&&!(w%1)&&!isNaN(w)&&isFinite(w))){const P={instancePath:s+"/filters/"+f+"/match/words/"+
h+"/mask",keyword:"type"};e===null?e=[P]:e.push(P),i++}if(typeof w=="number"&&isFinite(w)){if(w>4294967295||isNaN(w)){const P={
instancePath:s+"/filters/"+f+"/match/words/"+h+"/mask",keyword:"maximum"};e===null?e=[P]:e.push(P),i++}if(w<0||isNaN(w)){
const P={instancePath:s+"/filters/"+f+"/match/words/"+h+"/mask",keyword:"minimum"};e===null?e=[P]:e.push(P),i++}}var y=Q===
i;if(q=q||y,!q){const P=i;if(typeof w=="string"){if(!j.test(w)){const $={instancePath:s+"/filters/"+f+"/match/words/"+h+
"/mask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[$]:e.push($),i++}}else{const $={instancePath:s+
"/filters/"+f+"/match/words/"+h+"/mask",keyword:"type"};e===null?e=[$]:e.push($),i++}var y=P===i;q=q||y}if(q)i=F,e!==null&&
(F?e.length=F:e=null);else{const P={instancePath:s+"/filters/"+f+"/match/words/"+h+"/mask",keyword:"anyOf",params:{}};e===
null?e=[P]:e.push(P),i++}}}else{const w={instancePath:s+"/filters/"+f+"/match/words/"+h,keyword:"type"};e===null?e=[w]:e.
push(w),i++}}}else{const k={instancePath:s+"/filters/"+f+"/match/words",keyword:"type"};e===null?e=[k]:e.push(k),i++}}}else{
const p={instancePath:s+"/filters/"+f+"/match",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.mark!==void 0){let o=m.
mark;const p=i;let k=!1;const h=i;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const N={instancePath:s+"/fi\
lters/"+f+"/mark",keyword:"type"};e===null?e=[N]:e.push(N),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const N={instancePath:s+"/filters/"+f+"/mark",keyword:"maximum"};e===null?e=[N]:e.push(N),i++}if(o<0||isNaN(o)){const N={
instancePath:s+"/filters/"+f+"/mark",keyword:"minimum"};e===null?e=[N]:e.push(N),i++}}var c=h===i;if(k=k||c,!k){const N=i;
if(typeof o=="string"){if(!j.test(o)){const F={instancePath:s+"/filters/"+f+"/mark",keyword:"pattern",params:{pattern:"^\
0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[F]:e.push(F),i++}}else{const F={instancePath:s+"/filters/"+f+"/mark",keyword:"type"};
e===null?e=[F]:e.push(F),i++}var c=N===i;k=k||c}if(k)i=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/\
filters/"+f+"/mark",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),i++}}if(m.classid!==void 0){let o=m.classid;if(typeof o==
"string"){if(!L.test(o)){const p={instancePath:s+"/filters/"+f+"/classid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/filters/"+f+"/classid",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(m.police!==void 0){let o=m.police;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.
rate===void 0){const p={instancePath:s+"/filters/"+f+"/police",keyword:"required",params:{missingProperty:"rate"}};e===null?
e=[p]:e.push(p),i++}if(o.burst===void 0){const p={instancePath:s+"/filters/"+f+"/police",keyword:"required",params:{missingProperty:"\
burst"}};e===null?e=[p]:e.push(p),i++}for(const p in o)if(!(p==="rate"||p==="burst"||p==="exceed")){const k={instancePath:s+
"/filters/"+f+"/police",keyword:"additionalProperties",params:{additionalProperty:p}};e===null?e=[k]:e.push(k),i++}if(o.
rate!==void 0){let p=o.rate;if(typeof p=="string"){if(!D.test(p)){const k={instancePath:s+"/filters/"+f+"/police/rate",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[k]:e.push(k),i++}}else{const k={instancePath:s+"\
/filters/"+f+"/police/rate",keyword:"type"};e===null?e=[k]:e.push(k),i++}}if(o.burst!==void 0){let p=o.burst;if(!(typeof p==
"number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+f+"/police/burst",keyword:"type"};e===null?
e=[k]:e.push(k),i++}if(typeof p=="number"&&isFinite(p)){if(p>2147483647||isNaN(p)){const k={instancePath:s+"/filters/"+f+
"/police/burst",keyword:"maximum"};e===null?e=[k]:e.push(k),i++}if(p<1||isNaN(p)){const k={instancePath:s+"/filters/"+f+
"/police/burst",keyword:"minimum"};e===null?e=[k]:e.push(k),i++}}}if(o.exceed!==void 0){let p=o.exceed;if(!(p==="drop"||
p==="pass"||p==="continue")){const k={instancePath:s+"/filters/"+f+"/police/exceed",keyword:"enum"};e===null?e=[k]:e.push(
k),i++}}}else{const p={instancePath:s+"/filters/"+f+"/police",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.mirred!==
void 0){let o=m.mirred;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.dev===void 0){const p={instancePath:s+"/filters\
/"+f+"/mirred",keyword:"required",params:{missingProperty:"dev"}};e===null?e=[p]:e.push(p),i++}for(const p in o)if(!(p===
"dev"||p==="action"||p==="direction")){const k={instancePath:s+"/filters/"+f+"/mirred",keyword:"additionalProperties",params:{
additionalProperty:p}};e===null?e=[k]:e.push(k),i++}if(o.dev!==void 0&&typeof o.dev!="string"){const p={instancePath:s+"\
/filters/"+f+"/mirred/dev",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(o.action!==void 0){let p=o.action;if(!(p==="r\
edirect"||p==="mirror")){const k={instancePath:s+"/filters/"+f+"/mirred/action",keyword:"enum"};e===null?e=[k]:e.push(k),
i++}}if(o.direction!==void 0){let p=o.direction;if(!(p==="egress"||p==="ingress")){const k={instancePath:s+"/filters/"+f+
"/mirred/direction",keyword:"enum"};e===null?e=[k]:e.push(k),i++}}}else{const p={instancePath:s+"/filters/"+f+"/mirred",
keyword:"type"};e===null?e=[p]:e.push(p),i++}}}else{const o={instancePath:s+"/filters/"+f,keyword:"type"};e===null?e=[o]:
e.push(o),i++}}}else{const d={instancePath:s+"/filters",keyword:"type"};e===null?e=[d]:e.push(d),i++}}}else{const g={instancePath:s,
keyword:"type"};e===null?e=[g]:e.push(g),i++}return Ne.errors=e,i===0}const Zr={type:"object",additionalProperties:{anyOf:[
{type:"integer",minimum:-9007199254740991,maximum:9007199254740991},{type:"string"},{type:"boolean"}]}};function ve(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))for(const t in n){
let l=n[t];const a=i;let u=!1;const y=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:s+
"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[c]:e.push(c),i++}if(typeof l=="number"&&isFinite(
l)){if(l>9007199254740991||isNaN(l)){const c={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"maxim\
um"};e===null?e=[c]:e.push(c),i++}if(l<-9007199254740991||isNaN(l)){const c={instancePath:s+"/"+t.replace(/~/g,"~0").replace(
/\//g,"~1"),keyword:"minimum"};e===null?e=[c]:e.push(c),i++}}var r=y===i;if(u=u||r,!u){const c=i;if(typeof l!="string"){
const d={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[d]:e.push(d),i++}var r=c===
i;if(u=u||r,!u){const d=i;if(typeof l!="boolean"){const m={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"\
type"};e===null?e=[m]:e.push(m),i++}var r=d===i;u=u||r}}if(u)i=a,e!==null&&(a?e.length=a:e=null);else{const c={instancePath:s+
"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),i++}}else{const t={instancePath:s,
keyword:"type"};e===null?e=[t]:e.push(t),i++}return ve.errors=e,i===0}const Wi={type:"object",additionalProperties:!1,properties:{
features:{type:"object",additionalProperties:{type:"boolean"}},rings:{type:"object",additionalProperties:!1,properties:{
rx:{type:"integer",minimum:0,maximum:4294967295},rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"int\
eger",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295}}},channels:{type:"object",additionalProperties:!1,
properties:{rx:{type:"integer",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"\
integer",minimum:0,maximum:4294967295},combined:{type:"integer",minimum:0,maximum:4294967295}}},coalesce:{type:"object",
additionalProperties:!1,properties:{rxUsecs:{type:"integer",minimum:0,maximum:4294967295},rxFrames:{type:"integer",minimum:0,
maximum:4294967295},rxUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},rxFramesIrq:{type:"integer",minimum:0,maximum:4294967295},
txUsecs:{type:"integer",minimum:0,maximum:4294967295},txFrames:{type:"integer",minimum:0,maximum:4294967295},txUsecsIrq:{
type:"integer",minimum:0,maximum:4294967295},txFramesIrq:{type:"integer",minimum:0,maximum:4294967295},adaptiveRx:{type:"\
boolean"},adaptiveTx:{type:"boolean"}}}}};function xe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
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
Wi.properties.coalesce.properties,t)){const l={instancePath:s+"/coalesce",keyword:"additionalProperties",params:{additionalProperty:t}};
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
ype"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return xe.
errors=e,i===0}const Yr={type:"object",additionalProperties:!1,properties:{subflows:{type:"integer",minimum:0,maximum:8},
addAddrAccepted:{type:"integer",minimum:0,maximum:8},endpoints:{type:"array",items:{type:"object",additionalProperties:!1,
required:["address"],properties:{address:{type:"string"},dev:{type:"string"},signal:{type:"boolean"},subflow:{type:"bool\
ean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}};function Fe(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="subflows"||r===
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
e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Fe.errors=
e,i===0}function bi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){if(n.jsonSchemaVersions===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"\
jsonSchemaVersions"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(!I.call(Ki.properties,r)){const t={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}n.$schema!==void 0&&(O(n.$schema,
{instancePath:s+"/$schema",parentData:n,parentDataProperty:"$schema",rootData:b})||(e=e===null?O.errors:e.concat(O.errors),
i=e.length)),n.jsonSchemaVersions!==void 0&&(S(n.jsonSchemaVersions,{instancePath:s+"/jsonSchemaVersions",parentData:n,parentDataProperty:"\
jsonSchemaVersions",rootData:b})||(e=e===null?S.errors:e.concat(S.errors),i=e.length)),n.requiredViews!==void 0&&(R(n.requiredViews,
{instancePath:s+"/requiredViews",parentData:n,parentDataProperty:"requiredViews",rootData:b})||(e=e===null?R.errors:e.concat(
R.errors),i=e.length)),n.id!==void 0&&(E(n.id,{instancePath:s+"/id",parentData:n,parentDataProperty:"id",rootData:b})||(e=
e===null?E.errors:e.concat(E.errors),i=e.length)),n.description!==void 0&&(U(n.description,{instancePath:s+"/description",
parentData:n,parentDataProperty:"description",rootData:b})||(e=e===null?U.errors:e.concat(U.errors),i=e.length)),n.metadata!==
void 0&&(K(n.metadata,{instancePath:s+"/metadata",parentData:n,parentDataProperty:"metadata",rootData:b})||(e=e===null?K.
errors:e.concat(K.errors),i=e.length)),n.when!==void 0&&(C(n.when,{instancePath:s+"/when",parentData:n,parentDataProperty:"\
when",rootData:b})||(e=e===null?C.errors:e.concat(C.errors),i=e.length)),n.optional!==void 0&&(B(n.optional,{instancePath:s+
"/optional",parentData:n,parentDataProperty:"optional",rootData:b})||(e=e===null?B.errors:e.concat(B.errors),i=e.length)),
n.waitDeviceTimeout!==void 0&&(V(n.waitDeviceTimeout,{instancePath:s+"/waitDeviceTimeout",parentData:n,parentDataProperty:"\
waitDeviceTimeout",rootData:b})||(e=e===null?V.errors:e.concat(V.errors),i=e.length)),n.link!==void 0&&(X(n.link,{instancePath:s+
"/link",parentData:n,parentDataProperty:"link",rootData:b})||(e=e===null?X.errors:e.concat(X.errors),i=e.length)),n.bridge!==
void 0&&(H(n.bridge,{instancePath:s+"/bridge",parentData:n,parentDataProperty:"bridge",rootData:b})||(e=e===null?H.errors:
e.concat(H.errors),i=e.length)),n.bridgePort!==void 0&&(z(n.bridgePort,{instancePath:s+"/bridgePort",parentData:n,parentDataProperty:"\
bridgePort",rootData:b})||(e=e===null?z.errors:e.concat(z.errors),i=e.length)),n.veth!==void 0&&(W(n.veth,{instancePath:s+
"/veth",parentData:n,parentDataProperty:"veth",rootData:b})||(e=e===null?W.errors:e.concat(W.errors),i=e.length)),n.bond!==
void 0&&(J(n.bond,{instancePath:s+"/bond",parentData:n,parentDataProperty:"bond",rootData:b})||(e=e===null?J.errors:e.concat(
J.errors),i=e.length)),n.bondPort!==void 0&&(Z(n.bondPort,{instancePath:s+"/bondPort",parentData:n,parentDataProperty:"b\
ondPort",rootData:b})||(e=e===null?Z.errors:e.concat(Z.errors),i=e.length)),n.vlan!==void 0&&(Y(n.vlan,{instancePath:s+"\
/vlan",parentData:n,parentDataProperty:"vlan",rootData:b})||(e=e===null?Y.errors:e.concat(Y.errors),i=e.length)),n.vrf!==
void 0&&(ee(n.vrf,{instancePath:s+"/vrf",parentData:n,parentDataProperty:"vrf",rootData:b})||(e=e===null?ee.errors:e.concat(
ee.errors),i=e.length)),n.macvlan!==void 0&&(ie(n.macvlan,{instancePath:s+"/macvlan",parentData:n,parentDataProperty:"ma\
cvlan",rootData:b})||(e=e===null?ie.errors:e.concat(ie.errors),i=e.length)),n.macvtap!==void 0&&(re(n.macvtap,{instancePath:s+
"/macvtap",parentData:n,parentDataProperty:"macvtap",rootData:b})||(e=e===null?re.errors:e.concat(re.errors),i=e.length)),
n.ipvlan!==void 0&&(te(n.ipvlan,{instancePath:s+"/ipvlan",parentData:n,parentDataProperty:"ipvlan",rootData:b})||(e=e===
null?te.errors:e.concat(te.errors),i=e.length)),n.tun!==void 0&&(se(n.tun,{instancePath:s+"/tun",parentData:n,parentDataProperty:"\
tun",rootData:b})||(e=e===null?se.errors:e.concat(se.errors),i=e.length)),n.tap!==void 0&&(ne(n.tap,{instancePath:s+"/ta\
p",parentData:n,parentDataProperty:"tap",rootData:b})||(e=e===null?ne.errors:e.concat(ne.errors),i=e.length)),n.vxlan!==
void 0&&(le(n.vxlan,{instancePath:s+"/vxlan",parentData:n,parentDataProperty:"vxlan",rootData:b})||(e=e===null?le.errors:
e.concat(le.errors),i=e.length)),n.geneve!==void 0&&(oe(n.geneve,{instancePath:s+"/geneve",parentData:n,parentDataProperty:"\
geneve",rootData:b})||(e=e===null?oe.errors:e.concat(oe.errors),i=e.length)),n.gre!==void 0&&(pe(n.gre,{instancePath:s+"\
/gre",parentData:n,parentDataProperty:"gre",rootData:b})||(e=e===null?pe.errors:e.concat(pe.errors),i=e.length)),n.gretap!==
void 0&&(ue(n.gretap,{instancePath:s+"/gretap",parentData:n,parentDataProperty:"gretap",rootData:b})||(e=e===null?ue.errors:
e.concat(ue.errors),i=e.length)),n.ipip!==void 0&&(ae(n.ipip,{instancePath:s+"/ipip",parentData:n,parentDataProperty:"ip\
ip",rootData:b})||(e=e===null?ae.errors:e.concat(ae.errors),i=e.length)),n.sit!==void 0&&(me(n.sit,{instancePath:s+"/sit",
parentData:n,parentDataProperty:"sit",rootData:b})||(e=e===null?me.errors:e.concat(me.errors),i=e.length)),n.ip6tnl!==void 0&&
(fe(n.ip6tnl,{instancePath:s+"/ip6tnl",parentData:n,parentDataProperty:"ip6tnl",rootData:b})||(e=e===null?fe.errors:e.concat(
fe.errors),i=e.length)),n.wireguard!==void 0&&(ye(n.wireguard,{instancePath:s+"/wireguard",parentData:n,parentDataProperty:"\
wireguard",rootData:b})||(e=e===null?ye.errors:e.concat(ye.errors),i=e.length)),n.addresses!==void 0&&(de(n.addresses,{instancePath:s+
"/addresses",parentData:n,parentDataProperty:"addresses",rootData:b})||(e=e===null?de.errors:e.concat(de.errors),i=e.length)),
n.routes!==void 0&&(ce(n.routes,{instancePath:s+"/routes",parentData:n,parentDataProperty:"routes",rootData:b})||(e=e===
null?ce.errors:e.concat(ce.errors),i=e.length)),n.rules!==void 0&&(he(n.rules,{instancePath:s+"/rules",parentData:n,parentDataProperty:"\
rules",rootData:b})||(e=e===null?he.errors:e.concat(he.errors),i=e.length)),n.nexthops!==void 0&&(ge(n.nexthops,{instancePath:s+
"/nexthops",parentData:n,parentDataProperty:"nexthops",rootData:b})||(e=e===null?ge.errors:e.concat(ge.errors),i=e.length)),
n.neighbours!==void 0&&(ke(n.neighbours,{instancePath:s+"/neighbours",parentData:n,parentDataProperty:"neighbours",rootData:b})||
(e=e===null?ke.errors:e.concat(ke.errors),i=e.length)),n.fdb!==void 0&&(we(n.fdb,{instancePath:s+"/fdb",parentData:n,parentDataProperty:"\
fdb",rootData:b})||(e=e===null?we.errors:e.concat(we.errors),i=e.length)),n.tc!==void 0&&(Ne(n.tc,{instancePath:s+"/tc",
parentData:n,parentDataProperty:"tc",rootData:b})||(e=e===null?Ne.errors:e.concat(Ne.errors),i=e.length)),n.sysctl!==void 0&&
(ve(n.sysctl,{instancePath:s+"/sysctl",parentData:n,parentDataProperty:"sysctl",rootData:b})||(e=e===null?ve.errors:e.concat(
ve.errors),i=e.length)),n.ethtool!==void 0&&(xe(n.ethtool,{instancePath:s+"/ethtool",parentData:n,parentDataProperty:"et\
htool",rootData:b})||(e=e===null?xe.errors:e.concat(xe.errors),i=e.length)),n.mptcp!==void 0&&(Fe(n.mptcp,{instancePath:s+
"/mptcp",parentData:n,parentDataProperty:"mptcp",rootData:b})||(e=e===null?Fe.errors:e.concat(Fe.errors),i=e.length))}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return bi.errors=e,i===0}const et=Ni,Ji={version:"1",
type:"object",additionalProperties:!1,properties:{$schema:{$ref:"#/definitions/$schema"},routeProtocol:{$ref:"#/definiti\
ons/routeProtocol"},confirmWithin:{$ref:"#/definitions/confirmWithin"},probes:{$ref:"#/definitions/probes"},probeTimeout:{
$ref:"#/definitions/probeTimeout"},git:{$ref:"#/definitions/git"},fleet:{$ref:"#/definitions/fleet"},metrics:{$ref:"#/de\
finitions/metrics"},recheckInterval:{$ref:"#/definitions/recheckInterval"},secrets:{$ref:"#/definitions/secrets"}},definitions:{
$schema:{type:"string"},routeProtocol:{type:"integer",minimum:5,maximum:255},confirmWithin:{type:"string",pattern:"^[0-9\
]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},probes:{type:"array",items:{type:"object",additionalProperties:!1,properties:{ping:{type:"\
string",minLength:1},tcp:{type:"string",minLength:1},dns:{type:"string",minLength:1},http:{type:"string",minLength:1}}}},
probeTimeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},git:{type:"object",additionalProperties:!1,
properties:{url:{type:"string",minLength:1},ref:{type:"string",minLength:1},path:{type:"string",minLength:1},poll:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|\
m|h)$"},probe:{type:"boolean"},allowedSigners:{type:"array",minItems:1,items:{type:"string",pattern:"^(ssh|ecdsa|sk)-[!-\
~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}}}},fleet:{type:"object",additionalProperties:!1,required:["endpoints"],properties:{endpoints:{
type:"array",minItems:1,items:{type:"string",pattern:"^https?://[^/@?#\\s]+/?$"}},maxUnavailable:{type:"integer",minimum:1,
maximum:1e6},prefix:{type:"string",minLength:1},host:{type:"string",minLength:1},lease:{type:"string",pattern:"^[0-9]+(\\\
.[0-9]+)?(us|ms|s|min|m|h)$"},ca:{type:"string",minLength:1},cert:{type:"string",minLength:1},key:{type:"string",minLength:1}}},
metrics:{anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,properties:{address:{type:"string",minLength:1},
port:{type:"integer",minimum:1,maximum:65535}}}]},recheckInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min\
|m|h)$"},secrets:{type:"object",additionalProperties:!1,properties:{directories:{type:"array",items:{type:"string",minLength:1}},
commands:{type:"array",items:{type:"string",minLength:1}}}}}},it={type:"string"};function Ae(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(typeof n!="string"){const r={instancePath:s,keyword:"type"};e===
null?e=[r]:e.push(r),i++}return Ae.errors=e,i===0}const rt={type:"integer",minimum:5,maximum:255};function Pe(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(
n))){const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}if(typeof n=="number"&&isFinite(n)){if(n>255||
isNaN(n)){const r={instancePath:s,keyword:"maximum"};e===null?e=[r]:e.push(r),i++}if(n<5||isNaN(n)){const r={instancePath:s,
keyword:"minimum"};e===null?e=[r]:e.push(r),i++}}return Pe.errors=e,i===0}const tt={type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"};function qe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
i=0;if(typeof n=="string"){if(!A.test(n)){const r={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(\
us|ms|s|min|m|h)$"}};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),
i++}return qe.errors=e,i===0}const st={type:"array",items:{type:"object",additionalProperties:!1,properties:{ping:{type:"\
string",minLength:1},tcp:{type:"string",minLength:1},dns:{type:"string",minLength:1},http:{type:"string",minLength:1}}}};
function $e(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(Array.isArray(n)){
const r=n.length;for(let t=0;t<r;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(l)){for(const a in l)if(!(a===
"ping"||a==="tcp"||a==="dns"||a==="http")){const u={instancePath:s+"/"+t,keyword:"additionalProperties",params:{additionalProperty:a}};
e===null?e=[u]:e.push(u),i++}if(l.ping!==void 0){let a=l.ping;if(typeof a=="string"){if(a.length<1){const u={instancePath:s+
"/"+t+"/ping",keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/"+t+"/ping",keyword:"typ\
e"};e===null?e=[u]:e.push(u),i++}}if(l.tcp!==void 0){let a=l.tcp;if(typeof a=="string"){if(a.length<1){const u={instancePath:s+
"/"+t+"/tcp",keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/"+t+"/tcp",keyword:"type"};
e===null?e=[u]:e.push(u),i++}}if(l.dns!==void 0){let a=l.dns;if(typeof a=="string"){if(a.length<1){const u={instancePath:s+
"/"+t+"/dns",keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/"+t+"/dns",keyword:"type"};
e===null?e=[u]:e.push(u),i++}}if(l.http!==void 0){let a=l.http;if(typeof a=="string"){if(a.length<1){const u={instancePath:s+
"/"+t+"/http",keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/"+t+"/http",keyword:"typ\
e"};e===null?e=[u]:e.push(u),i++}}}else{const a={instancePath:s+"/"+t,keyword:"type"};e===null?e=[a]:e.push(a),i++}}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return $e.errors=e,i===0}const nt={type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};function De(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
let e=null,i=0;if(typeof n=="string"){if(!A.test(n)){const r={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\
\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[
r]:e.push(r),i++}return De.errors=e,i===0}const lt={type:"object",additionalProperties:!1,properties:{url:{type:"string",
minLength:1},ref:{type:"string",minLength:1},path:{type:"string",minLength:1},poll:{type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"},timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},probe:{type:"boolean"},
allowedSigners:{type:"array",minItems:1,items:{type:"string",pattern:"^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}}}},
Zi=new RegExp("^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$","u");function Ie(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="url"||r==="ref"||
r==="path"||r==="poll"||r==="timeout"||r==="probe"||r==="allowedSigners")){const t={instancePath:s,keyword:"additionalPr\
operties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.url!==void 0){let r=n.url;if(typeof r=="strin\
g"){if(r.length<1){const t={instancePath:s+"/url",keyword:"minLength"};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+
"/url",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.ref!==void 0){let r=n.ref;if(typeof r=="string"){if(r.length<1){
const t={instancePath:s+"/ref",keyword:"minLength"};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/ref",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}}if(n.path!==void 0){let r=n.path;if(typeof r=="string"){if(r.length<1){const t={instancePath:s+
"/path",keyword:"minLength"};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/path",keyword:"type"};e===null?
e=[t]:e.push(t),i++}}if(n.poll!==void 0){let r=n.poll;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/po\
ll",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={
instancePath:s+"/poll",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.timeout!==void 0){let r=n.timeout;if(typeof r==
"string"){if(!A.test(r)){const t={instancePath:s+"/timeout",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|\
s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/timeout",keyword:"type"};e===null?e=[t]:e.push(
t),i++}}if(n.probe!==void 0&&typeof n.probe!="boolean"){const r={instancePath:s+"/probe",keyword:"type"};e===null?e=[r]:
e.push(r),i++}if(n.allowedSigners!==void 0){let r=n.allowedSigners;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+
"/allowedSigners",keyword:"minItems"};e===null?e=[l]:e.push(l),i++}const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a==
"string"){if(!Zi.test(a)){const u={instancePath:s+"/allowedSigners/"+l,keyword:"pattern",params:{pattern:"^(ssh|ecdsa|sk\
)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/allowedSigners/"+l,
keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/allowedSigners",keyword:"type"};e===null?e=
[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ie.errors=e,i===0}const ot={
type:"object",additionalProperties:!1,required:["endpoints"],properties:{endpoints:{type:"array",minItems:1,items:{type:"\
string",pattern:"^https?://[^/@?#\\s]+/?$"}},maxUnavailable:{type:"integer",minimum:1,maximum:1e6},prefix:{type:"string",
minLength:1},host:{type:"string",minLength:1},lease:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ca:{
type:"string",minLength:1},cert:{type:"string",minLength:1},key:{type:"string",minLength:1}}},Yi=new RegExp("^https?://[\
^/@?#\\s]+/?$","u");function je(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;
if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.endpoints===void 0){const r={instancePath:s,keyword:"required",params:{
missingProperty:"endpoints"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(!(r==="endpoints"||r==="maxUnavailable"||
r==="prefix"||r==="host"||r==="lease"||r==="ca"||r==="cert"||r==="key")){const t={instancePath:s,keyword:"additionalProp\
erties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.endpoints!==void 0){let r=n.endpoints;if(Array.
isArray(r)){if(r.length<1){const l={instancePath:s+"/endpoints",keyword:"minItems"};e===null?e=[l]:e.push(l),i++}const t=r.
length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="string"){if(!Yi.test(a)){const u={instancePath:s+"/endpoints/"+l,keyword:"\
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
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return je.errors=e,i===0}const pt={anyOf:[{type:"bo\
olean"},{type:"object",additionalProperties:!1,properties:{address:{type:"string",minLength:1},port:{type:"integer",minimum:1,
maximum:65535}}}]};function Me(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;const r=i;
let t=!1;const l=i;if(typeof n!="boolean"){const u={instancePath:s,keyword:"type"};e===null?e=[u]:e.push(u),i++}var a=l===
i;if(t=t||a,!t){const u=i;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const c in n)if(!(c==="address"||c==="port")){
const g={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:c}};e===null?e=[g]:e.push(g),i++}if(n.
address!==void 0){let c=n.address;if(typeof c=="string"){if(c.length<1){const g={instancePath:s+"/address",keyword:"minL\
ength"};e===null?e=[g]:e.push(g),i++}}else{const g={instancePath:s+"/address",keyword:"type"};e===null?e=[g]:e.push(g),i++}}
if(n.port!==void 0){let c=n.port;if(!(typeof c=="number"&&!(c%1)&&!isNaN(c)&&isFinite(c))){const g={instancePath:s+"/por\
t",keyword:"type"};e===null?e=[g]:e.push(g),i++}if(typeof c=="number"&&isFinite(c)){if(c>65535||isNaN(c)){const g={instancePath:s+
"/port",keyword:"maximum"};e===null?e=[g]:e.push(g),i++}if(c<1||isNaN(c)){const g={instancePath:s+"/port",keyword:"minim\
um"};e===null?e=[g]:e.push(g),i++}}}}else{const c={instancePath:s,keyword:"type"};e===null?e=[c]:e.push(c),i++}var a=u===
i;t=t||a}if(t)i=r,e!==null&&(r?e.length=r:e=null);else{const u={instancePath:s,keyword:"anyOf",params:{}};e===null?e=[u]:
e.push(u),i++}return Me.errors=e,i===0}const ut={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};function Le(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(typeof n=="string"){if(!A.test(n)){
const r={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[r]:e.push(
r),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Le.errors=e,i===0}const at={type:"\
object",additionalProperties:!1,properties:{directories:{type:"array",items:{type:"string",minLength:1}},commands:{type:"\
array",items:{type:"string",minLength:1}}}};function _e(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="directories"||r==="commands")){const t={
instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}if(n.directories!==
void 0){let r=n.directories;if(Array.isArray(r)){const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="string"){
if(a.length<1){const u={instancePath:s+"/directories/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={
instancePath:s+"/directories/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s+"/directori\
es",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.commands!==void 0){let r=n.commands;if(Array.isArray(r)){const t=r.
length;for(let l=0;l<t;l++){let a=r[l];if(typeof a=="string"){if(a.length<1){const u={instancePath:s+"/commands/"+l,keyword:"\
minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/commands/"+l,keyword:"type"};e===null?e=[u]:e.push(
u),i++}}}else{const t={instancePath:s+"/commands",keyword:"type"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return _e.errors=e,i===0}function Ni(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!I.call(Ji.properties,
r)){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[t]:e.push(t),i++}n.
$schema!==void 0&&(Ae(n.$schema,{instancePath:s+"/$schema",parentData:n,parentDataProperty:"$schema",rootData:b})||(e=e===
null?Ae.errors:e.concat(Ae.errors),i=e.length)),n.routeProtocol!==void 0&&(Pe(n.routeProtocol,{instancePath:s+"/routePro\
tocol",parentData:n,parentDataProperty:"routeProtocol",rootData:b})||(e=e===null?Pe.errors:e.concat(Pe.errors),i=e.length)),
n.confirmWithin!==void 0&&(qe(n.confirmWithin,{instancePath:s+"/confirmWithin",parentData:n,parentDataProperty:"confirmW\
ithin",rootData:b})||(e=e===null?qe.errors:e.concat(qe.errors),i=e.length)),n.probes!==void 0&&($e(n.probes,{instancePath:s+
"/probes",parentData:n,parentDataProperty:"probes",rootData:b})||(e=e===null?$e.errors:e.concat($e.errors),i=e.length)),
n.probeTimeout!==void 0&&(De(n.probeTimeout,{instancePath:s+"/probeTimeout",parentData:n,parentDataProperty:"probeTimeou\
t",rootData:b})||(e=e===null?De.errors:e.concat(De.errors),i=e.length)),n.git!==void 0&&(Ie(n.git,{instancePath:s+"/git",
parentData:n,parentDataProperty:"git",rootData:b})||(e=e===null?Ie.errors:e.concat(Ie.errors),i=e.length)),n.fleet!==void 0&&
(je(n.fleet,{instancePath:s+"/fleet",parentData:n,parentDataProperty:"fleet",rootData:b})||(e=e===null?je.errors:e.concat(
je.errors),i=e.length)),n.metrics!==void 0&&(Me(n.metrics,{instancePath:s+"/metrics",parentData:n,parentDataProperty:"me\
trics",rootData:b})||(e=e===null?Me.errors:e.concat(Me.errors),i=e.length)),n.recheckInterval!==void 0&&(Le(n.recheckInterval,
{instancePath:s+"/recheckInterval",parentData:n,parentDataProperty:"recheckInterval",rootData:b})||(e=e===null?Le.errors:
e.concat(Le.errors),i=e.length)),n.secrets!==void 0&&(_e(n.secrets,{instancePath:s+"/secrets",parentData:n,parentDataProperty:"\
secrets",rootData:b})||(e=e===null?_e.errors:e.concat(_e.errors),i=e.length))}else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return Ni.errors=e,i===0}const er=vi,mt={$schema:"http://json-schema.org/draft-07/schema#",
version:"bond-1",type:"object",properties:{bond:{$ref:"#/definitions/bond"},bondPort:{$ref:"#/definitions/bondPort"}},definitions:{
bond:{type:"object",properties:{mode:{enum:["balance-rr","active-backup","balance-xor","broadcast","802.3ad","balance-tl\
b","balance-alb"]},miimon:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},updelay:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},downdelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peerNotifyDelay:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us\
|ms|s|min|m|h)$"},arpIpTargets:{type:"array",maxItems:16,items:{type:"string"}},nsIp6Targets:{type:"array",maxItems:16,items:{
type:"string"}},arpValidate:{enum:["none","active","backup","all","filter","filter_active","filter_backup"]},arpAllTargets:{
enum:["any","all"]},arpMissedMax:{type:"integer",minimum:1,maximum:255},primary:{type:"string"},primaryReselect:{enum:["\
always","better","failure"]},failOverMac:{enum:["none","active","follow"]},xmitHashPolicy:{enum:["layer2","layer3+4","la\
yer2+3","encap2+3","encap3+4","vlan+srcmac"]},resendIgmp:{type:"integer",minimum:0,maximum:255},numGratArp:{type:"intege\
r",minimum:0,maximum:255},allPortsActive:{type:"boolean"},minLinks:{type:"integer",minimum:0,maximum:2147483647},lpInterval:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},packetsPerPort:{type:"integer",minimum:0,maximum:65535},lacpRate:{
enum:["slow","fast"]},lacpActive:{type:"boolean"},adSelect:{enum:["stable","bandwidth","count"]},adActorSysPrio:{type:"i\
nteger",minimum:1,maximum:65535},adUserPortKey:{type:"integer",minimum:0,maximum:1023},adActorSystem:{type:"string",pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}},bondPort:{type:"object",properties:{
queueId:{type:"integer",minimum:0,maximum:15},priority:{type:"integer",minimum:0,maximum:2147483647}}}}},ft={type:"objec\
t",properties:{mode:{enum:["balance-rr","active-backup","balance-xor","broadcast","802.3ad","balance-tlb","balance-alb"]},
miimon:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},updelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"},downdelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peerNotifyDelay:{type:"s\
tring",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|m\
in|m|h)$"},arpIpTargets:{type:"array",maxItems:16,items:{type:"string"}},nsIp6Targets:{type:"array",maxItems:16,items:{type:"\
string"}},arpValidate:{enum:["none","active","backup","all","filter","filter_active","filter_backup"]},arpAllTargets:{enum:[
"any","all"]},arpMissedMax:{type:"integer",minimum:1,maximum:255},primary:{type:"string"},primaryReselect:{enum:["always",
"better","failure"]},failOverMac:{enum:["none","active","follow"]},xmitHashPolicy:{enum:["layer2","layer3+4","layer2+3",
"encap2+3","encap3+4","vlan+srcmac"]},resendIgmp:{type:"integer",minimum:0,maximum:255},numGratArp:{type:"integer",minimum:0,
maximum:255},allPortsActive:{type:"boolean"},minLinks:{type:"integer",minimum:0,maximum:2147483647},lpInterval:{type:"st\
ring",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},packetsPerPort:{type:"integer",minimum:0,maximum:65535},lacpRate:{
enum:["slow","fast"]},lacpActive:{type:"boolean"},adSelect:{enum:["stable","bandwidth","count"]},adActorSysPrio:{type:"i\
nteger",minimum:1,maximum:65535},adUserPortKey:{type:"integer",minimum:0,maximum:1023},adActorSystem:{type:"string",pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}};function Qe(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==
void 0){let r=n.mode;if(!(r==="balance-rr"||r==="active-backup"||r==="balance-xor"||r==="broadcast"||r==="802.3ad"||r===
"balance-tlb"||r==="balance-alb")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.miimon!==
void 0){let r=n.miimon;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/miimon",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/miimon",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}}if(n.updelay!==void 0){let r=n.updelay;if(typeof r=="string"){if(!A.test(r)){const t={
instancePath:s+"/updelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(
t),i++}}else{const t={instancePath:s+"/updelay",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.downdelay!==void 0){let r=n.
downdelay;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/downdelay",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/downdelay",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}}if(n.peerNotifyDelay!==void 0){let r=n.peerNotifyDelay;if(typeof r=="string"){if(!A.
test(r)){const t={instancePath:s+"/peerNotifyDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/peerNotifyDelay",keyword:"type"};e===null?e=[t]:e.push(
t),i++}}if(n.arpInterval!==void 0){let r=n.arpInterval;if(typeof r=="string"){if(!A.test(r)){const t={instancePath:s+"/a\
rpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),i++}}else{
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
void 0){let r=n.adActorSystem;if(typeof r=="string"){if(!M.test(r)){const t={instancePath:s+"/adActorSystem",keyword:"pa\
ttern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[t]:e.push(t),i++}}else{
const t={instancePath:s+"/adActorSystem",keyword:"type"};e===null?e=[t]:e.push(t),i++}}if(n.tlbDynamicLb!==void 0&&typeof n.
tlbDynamicLb!="boolean"){const r={instancePath:s+"/tlbDynamicLb",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={
instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Qe.errors=e,i===0}const yt={type:"object",properties:{
queueId:{type:"integer",minimum:0,maximum:15},priority:{type:"integer",minimum:0,maximum:2147483647}}};function Te(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.queueId!==
void 0){let r=n.queueId;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/queueId",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>15||isNaN(r)){const t={instancePath:s+"/que\
ueId",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/queueId",keyword:"mini\
mum"};e===null?e=[t]:e.push(t),i++}}}if(n.priority!==void 0){let r=n.priority;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&
isFinite(r))){const t={instancePath:s+"/priority",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(
r)){if(r>2147483647||isNaN(r)){const t={instancePath:s+"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<
0||isNaN(r)){const t={instancePath:s+"/priority",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return Te.errors=e,i===0}function vi(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bond!==void 0&&(Qe(n.bond,{instancePath:s+
"/bond",parentData:n,parentDataProperty:"bond",rootData:b})||(e=e===null?Qe.errors:e.concat(Qe.errors),i=e.length)),n.bondPort!==
void 0&&(Te(n.bondPort,{instancePath:s+"/bondPort",parentData:n,parentDataProperty:"bondPort",rootData:b})||(e=e===null?
Te.errors:e.concat(Te.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return vi.
errors=e,i===0}const ir=xi,dt={$schema:"http://json-schema.org/draft-07/schema#",version:"bridge-1",type:"object",properties:{
bridge:{$ref:"#/definitions/bridge"},bridgePort:{$ref:"#/definitions/bridgePort"}},definitions:{bridge:{type:"object",properties:{
stp:{type:"boolean"},forwardDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},helloTime:{type:"strin\
g",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},maxAge:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
priority:{type:"integer",minimum:0,maximum:65535},ageingTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)\
$"},fdbMaxLearned:{type:"integer",minimum:0,maximum:4294967295},noLinkLocalLearn:{type:"boolean"},groupForwardMask:{type:"\
integer",minimum:0,maximum:65528,multipleOf:8},groupAddress:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}\
|(-[0-9A-Fa-f]{2}){5})$"},multicastSnooping:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},
multicastQuerier:{type:"boolean"},multicastQueryUseIfaddr:{type:"boolean"},multicastHashMax:{type:"integer",minimum:0,maximum:4294967295},
multicastLastMemberCount:{type:"integer",minimum:0,maximum:4294967295},multicastLastMemberInterval:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastMembershipInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|m\
in|m|h)$"},multicastQuerierInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQueryInterval:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQueryResponseInterval:{type:"string",pattern:"^[\
0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastStartupQueryCount:{type:"integer",minimum:0,maximum:4294967295},multicastStartupQueryInterval:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastStatsEnabled:{type:"boolean"},multicastIgmpVersion:{
enum:[2,3]},multicastMldVersion:{enum:[1,2]},nfCallIptables:{type:"boolean"},nfCallIp6tables:{type:"boolean"},nfCallArptables:{
type:"boolean"}}},bridgePort:{type:"object",properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"integ\
er",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"\
boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{
type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{
type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"\
boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},
backupPort:{type:"string"}}}}},ct={type:"object",properties:{stp:{type:"boolean"},forwardDelay:{type:"string",pattern:"^\
[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},helloTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},maxAge:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},priority:{type:"integer",minimum:0,maximum:65535},ageingTime:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},fdbMaxLearned:{type:"integer",minimum:0,maximum:4294967295},
noLinkLocalLearn:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65528,multipleOf:8},groupAddress:{type:"\
string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},multicastSnooping:{type:"boolean"},multicastRouter:{
enum:["disabled","auto","enabled",0,1,2]},multicastQuerier:{type:"boolean"},multicastQueryUseIfaddr:{type:"boolean"},multicastHashMax:{
type:"integer",minimum:0,maximum:4294967295},multicastLastMemberCount:{type:"integer",minimum:0,maximum:4294967295},multicastLastMemberInterval:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastMembershipInterval:{type:"string",pattern:"^[0-9\
]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQuerierInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
multicastQueryInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQueryResponseInterval:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastStartupQueryCount:{type:"integer",minimum:0,maximum:4294967295},
multicastStartupQueryInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastStatsEnabled:{type:"\
boolean"},multicastIgmpVersion:{enum:[2,3]},multicastMldVersion:{enum:[1,2]},nfCallIptables:{type:"boolean"},nfCallIp6tables:{
type:"boolean"},nfCallArptables:{type:"boolean"}}};function Oe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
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
e.push(l),i++}}}if(n.groupAddress!==void 0){let r=n.groupAddress;if(typeof r=="string"){if(!M.test(r)){const t={instancePath:s+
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
return Oe.errors=e,i===0}const ht={type:"object",properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"\
integer",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"\
boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{
type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{
type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"\
boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},
backupPort:{type:"string"}}};function Se(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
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
e===null?e=[r]:e.push(r),i++}return Se.errors=e,i===0}function xi(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bridge!==void 0&&(Oe(n.bridge,{instancePath:s+
"/bridge",parentData:n,parentDataProperty:"bridge",rootData:b})||(e=e===null?Oe.errors:e.concat(Oe.errors),i=e.length)),
n.bridgePort!==void 0&&(Se(n.bridgePort,{instancePath:s+"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:b})||
(e=e===null?Se.errors:e.concat(Se.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return xi.errors=e,i===0}const rr=Fi,gt={$schema:"http://json-schema.org/draft-07/schema#",version:"bridge-vlan-1",
type:"object",mustUnderstand:!0,properties:{bridge:{$ref:"#/definitions/bridge"},bridgePort:{$ref:"#/definitions/bridgeP\
ort"}},definitions:{bridge:{type:"object",properties:{vlanFiltering:{type:"boolean"},vlanProtocol:{enum:["802.1Q","802.1\
ad"]},vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{type:"boolean"},vlans:{type:"array",items:{
type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"\
string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}},bridgePort:{type:"o\
bject",properties:{vlans:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[
{type:"integer",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{
type:"boolean"}}}}}}}},kt={type:"object",properties:{vlanFiltering:{type:"boolean"},vlanProtocol:{enum:["802.1Q","802.1a\
d"]},vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{type:"boolean"},vlans:{type:"array",items:{
type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"\
string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}};function Re(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.vlanFiltering!==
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
y==="pvid"||y==="untagged")){const c={instancePath:s+"/vlans/"+a,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[c]:e.push(c),i++}if(u.id!==void 0){let y=u.id;const c=i;let g=!1;const d=i;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const f={instancePath:s+"/vlans/"+a+"/id",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const f={instancePath:s+"/vlans/"+a+"/id",keyword:"maximum"};e===null?e=[f]:
e.push(f),i++}if(y<1||isNaN(y)){const f={instancePath:s+"/vlans/"+a+"/id",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}
var r=d===i;if(g=g||r,!g){const f=i;if(typeof y=="string"){if(!G.test(y)){const o={instancePath:s+"/vlans/"+a+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:s+"/vla\
ns/"+a+"/id",keyword:"type"};e===null?e=[o]:e.push(o),i++}var r=f===i;g=g||r}if(g)i=c,e!==null&&(c?e.length=c:e=null);else{
const f={instancePath:s+"/vlans/"+a+"/id",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),i++}}if(u.pvid!==void 0&&typeof u.
pvid!="boolean"){const y={instancePath:s+"/vlans/"+a+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(u.untagged!==
void 0&&typeof u.untagged!="boolean"){const y={instancePath:s+"/vlans/"+a+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),i++}}else{const y={instancePath:s+"/vlans/"+a,keyword:"type"};e===null?e=[y]:e.push(y),i++}}}else{const l={instancePath:s+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),i++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(
t),i++}return Re.errors=e,i===0}const wt={type:"object",properties:{vlans:{type:"array",items:{type:"object",additionalProperties:!1,
required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9\
]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}};function Ee(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.vlans!==void 0){let t=n.vlans;if(Array.
isArray(t)){const l=t.length;for(let a=0;a<l;a++){let u=t[a];if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.id===void 0){
const y={instancePath:s+"/vlans/"+a,keyword:"required",params:{missingProperty:"id"}};e===null?e=[y]:e.push(y),i++}for(const y in u)
if(!(y==="id"||y==="pvid"||y==="untagged")){const c={instancePath:s+"/vlans/"+a,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[c]:e.push(c),i++}if(u.id!==void 0){let y=u.id;const c=i;let g=!1;const d=i;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const f={instancePath:s+"/vlans/"+a+"/id",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const f={instancePath:s+"/vlans/"+a+"/id",keyword:"maximum"};e===null?e=[f]:
e.push(f),i++}if(y<1||isNaN(y)){const f={instancePath:s+"/vlans/"+a+"/id",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}
var r=d===i;if(g=g||r,!g){const f=i;if(typeof y=="string"){if(!G.test(y)){const o={instancePath:s+"/vlans/"+a+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:s+"/vla\
ns/"+a+"/id",keyword:"type"};e===null?e=[o]:e.push(o),i++}var r=f===i;g=g||r}if(g)i=c,e!==null&&(c?e.length=c:e=null);else{
const f={instancePath:s+"/vlans/"+a+"/id",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),i++}}if(u.pvid!==void 0&&typeof u.
pvid!="boolean"){const y={instancePath:s+"/vlans/"+a+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(u.untagged!==
void 0&&typeof u.untagged!="boolean"){const y={instancePath:s+"/vlans/"+a+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),i++}}else{const y={instancePath:s+"/vlans/"+a,keyword:"type"};e===null?e=[y]:e.push(y),i++}}}else{const l={instancePath:s+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),i++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(
t),i++}return Ee.errors=e,i===0}function Fi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bridge!==void 0&&(Re(n.bridge,{instancePath:s+"/bridge",parentData:n,parentDataProperty:"\
bridge",rootData:b})||(e=e===null?Re.errors:e.concat(Re.errors),i=e.length)),n.bridgePort!==void 0&&(Ee(n.bridgePort,{instancePath:s+
"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:b})||(e=e===null?Ee.errors:e.concat(Ee.errors),i=e.length));else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Fi.errors=e,i===0}const tr=Ai,bt={$schema:"h\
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}}}},Nt={type:"array",minItems:1,items:{type:"string"}};function Ue(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(Array.isArray(n)){if(n.length<1){
const t={instancePath:s,keyword:"minItems"};e===null?e=[t]:e.push(t),i++}const r=n.length;for(let t=0;t<r;t++)if(typeof n[t]!=
"string"){const l={instancePath:s+"/"+t,keyword:"type"};e===null?e=[l]:e.push(l),i++}}else{const r={instancePath:s,keyword:"\
type"};e===null?e=[r]:e.push(r),i++}return Ue.errors=e,i===0}const vt={type:"object",properties:{name:{type:"string"},kind:{
type:"string",openEnded:!0},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["allow","refuse"]},
parent:{type:"string"}}};function Ke(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.name!==void 0&&typeof n.name!="string"){const r={instancePath:s+"/\
name",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.kind!==void 0&&typeof n.kind!="string"){const r={instancePath:s+
"/kind",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.up!==void 0&&typeof n.up!="boolean"){const r={instancePath:s+"\
/up",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.mtu!==void 0){let r=n.mtu;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const t={instancePath:s+"/mtu",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(
r)){if(r>2147483647||isNaN(r)){const t={instancePath:s+"/mtu",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(
r)){const t={instancePath:s+"/mtu",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.mac!==void 0){let r=n.mac;if(typeof r==
"string"){if(!M.test(r)){const t={instancePath:s+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]\
{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:s+"/mac",keyword:"type"};e===
null?e=[t]:e.push(t),i++}}if(n.controller!==void 0&&typeof n.controller!="string"){const r={instancePath:s+"/controller",
keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.recreate!==void 0){let r=n.recreate;if(!(r==="allow"||r==="refuse")){const t={
instancePath:s+"/recreate",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}if(n.parent!==void 0&&typeof n.parent!="string"){
const r={instancePath:s+"/parent",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"ty\
pe"};e===null?e=[r]:e.push(r),i++}return Ke.errors=e,i===0}const xt={type:"array",items:{anyOf:[{type:"string"},{type:"o\
bject",required:["address"],properties:{address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:[
"global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}};
function Ce(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(Array.isArray(n)){
const t=n.length;for(let l=0;l<t;l++){let a=n[l];const u=i;let y=!1;const c=i;if(typeof a!="string"){const g={instancePath:s+
"/"+l,keyword:"type"};e===null?e=[g]:e.push(g),i++}var r=c===i;if(y=y||r,!y){const g=i;if(a&&typeof a=="object"&&!Array.
isArray(a)){if(a.address===void 0){const f={instancePath:s+"/"+l,keyword:"required",params:{missingProperty:"address"}};
e===null?e=[f]:e.push(f),i++}if(a.address!==void 0&&typeof a.address!="string"){const f={instancePath:s+"/"+l+"/address",
keyword:"type"};e===null?e=[f]:e.push(f),i++}if(a.peer!==void 0&&typeof a.peer!="string"){const f={instancePath:s+"/"+l+
"/peer",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(a.label!==void 0&&typeof a.label!="string"){const f={instancePath:s+
"/"+l+"/label",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(a.scope!==void 0){let f=a.scope;if(!(f==="global"||f==="s\
ite"||f==="link"||f==="host")){const m={instancePath:s+"/"+l+"/scope",keyword:"enum"};e===null?e=[m]:e.push(m),i++}}if(a.
prefixRoute!==void 0&&typeof a.prefixRoute!="boolean"){const f={instancePath:s+"/"+l+"/prefixRoute",keyword:"type"};e===
null?e=[f]:e.push(f),i++}if(a.dad!==void 0&&typeof a.dad!="boolean"){const f={instancePath:s+"/"+l+"/dad",keyword:"type"};
e===null?e=[f]:e.push(f),i++}if(a.preferredLifetime!==void 0){let f=a.preferredLifetime;if(!(f==="forever"||f==="0s")){const m={
instancePath:s+"/"+l+"/preferredLifetime",keyword:"enum"};e===null?e=[m]:e.push(m),i++}}}else{const f={instancePath:s+"/"+
l,keyword:"type"};e===null?e=[f]:e.push(f),i++}var r=g===i;y=y||r}if(y)i=u,e!==null&&(u?e.length=u:e=null);else{const g={
instancePath:s+"/"+l,keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),i++}}}else{const t={instancePath:s,keyword:"typ\
e"};e===null?e=[t]:e.push(t),i++}return Ce.errors=e,i===0}const sr={type:"array",items:{type:"object",additionalProperties:!1,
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
tl","fastopenNoCookie"]}}}}};function Be(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
i=0;if(Array.isArray(n)){const t=n.length;for(let l=0;l<t;l++){let a=n[l];if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.
to===void 0){const u={instancePath:s+"/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[u]:e.push(u),i++}
for(const u in a)if(!I.call(sr.items.properties,u)){const y={instancePath:s+"/"+l,keyword:"additionalProperties",params:{
additionalProperty:u}};e===null?e=[y]:e.push(y),i++}if(a.to!==void 0&&typeof a.to!="string"){const u={instancePath:s+"/"+
l+"/to",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.via!==void 0&&typeof a.via!="string"){const u={instancePath:s+
"/"+l+"/via",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.dev!==void 0&&typeof a.dev!="string"){const u={instancePath:s+
"/"+l+"/dev",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.src!==void 0&&typeof a.src!="string"){const u={instancePath:s+
"/"+l+"/src",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.metric!==void 0){let u=a.metric;if(!(typeof u=="number"&&
!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/metric",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/metric",keyword:"maximum"};e===null?e=
[y]:e.push(y),i++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/metric",keyword:"minimum"};e===null?e=[y]:e.push(y),
i++}}}if(a.table!==void 0){let u=a.table;const y=i;let c=!1;const g=i;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(
u))){const d={instancePath:s+"/"+l+"/table",keyword:"type"};e===null?e=[d]:e.push(d),i++}if(typeof u=="number"&&isFinite(
u)){if(u>4294967295||isNaN(u)){const d={instancePath:s+"/"+l+"/table",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(u<
1||isNaN(u)){const d={instancePath:s+"/"+l+"/table",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}var r=g===i;if(c=c||
r,!c){const d=i;if(!(u==="main"||u==="local"||u==="default")){const m={instancePath:s+"/"+l+"/table",keyword:"enum"};e===
null?e=[m]:e.push(m),i++}var r=d===i;c=c||r}if(c)i=y,e!==null&&(y?e.length=y:e=null);else{const d={instancePath:s+"/"+l+
"/table",keyword:"anyOf",params:{}};e===null?e=[d]:e.push(d),i++}}if(a.type!==void 0){let u=a.type;if(!(u==="unicast"||u===
"local"||u==="broadcast"||u==="anycast"||u==="multicast"||u==="blackhole"||u==="unreachable"||u==="prohibit"||u==="throw")){
const y={instancePath:s+"/"+l+"/type",keyword:"enum"};e===null?e=[y]:e.push(y),i++}}if(a.scope!==void 0){let u=a.scope;if(!(u===
"global"||u==="site"||u==="link"||u==="host")){const y={instancePath:s+"/"+l+"/scope",keyword:"enum"};e===null?e=[y]:e.push(
y),i++}}if(a.onlink!==void 0&&typeof a.onlink!="boolean"){const u={instancePath:s+"/"+l+"/onlink",keyword:"type"};e===null?
e=[u]:e.push(u),i++}if(a.family!==void 0){let u=a.family;if(!(u==="ipv4"||u==="ipv6")){const y={instancePath:s+"/"+l+"/f\
amily",keyword:"enum"};e===null?e=[y]:e.push(y),i++}}if(a.preference!==void 0){let u=a.preference;if(!(u==="low"||u==="m\
edium"||u==="high")){const y={instancePath:s+"/"+l+"/preference",keyword:"enum"};e===null?e=[y]:e.push(y),i++}}if(a.nexthops!==
void 0){let u=a.nexthops;if(Array.isArray(u)){if(u.length<1){const c={instancePath:s+"/"+l+"/nexthops",keyword:"minItems"};
e===null?e=[c]:e.push(c),i++}const y=u.length;for(let c=0;c<y;c++){let g=u[c];if(g&&typeof g=="object"&&!Array.isArray(g)){
for(const d in g)if(!(d==="via"||d==="dev"||d==="weight"||d==="onlink")){const f={instancePath:s+"/"+l+"/nexthops/"+c,keyword:"\
additionalProperties",params:{additionalProperty:d}};e===null?e=[f]:e.push(f),i++}if(g.via!==void 0&&typeof g.via!="stri\
ng"){const d={instancePath:s+"/"+l+"/nexthops/"+c+"/via",keyword:"type"};e===null?e=[d]:e.push(d),i++}if(g.dev!==void 0&&
typeof g.dev!="string"){const d={instancePath:s+"/"+l+"/nexthops/"+c+"/dev",keyword:"type"};e===null?e=[d]:e.push(d),i++}
if(g.weight!==void 0){let d=g.weight;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const f={instancePath:s+"\
/"+l+"/nexthops/"+c+"/weight",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(typeof d=="number"&&isFinite(d)){if(d>256||
isNaN(d)){const f={instancePath:s+"/"+l+"/nexthops/"+c+"/weight",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}if(d<1||
isNaN(d)){const f={instancePath:s+"/"+l+"/nexthops/"+c+"/weight",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}}if(g.
onlink!==void 0&&typeof g.onlink!="boolean"){const d={instancePath:s+"/"+l+"/nexthops/"+c+"/onlink",keyword:"type"};e===
null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/"+l+"/nexthops/"+c,keyword:"type"};e===null?e=[d]:e.push(d),i++}}}else{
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
lock;if(Array.isArray(u)){const y=u.length;for(let c=0;c<y;c++){let g=u[c];if(!(g==="mtu"||g==="advmss"||g==="hoplimit"||
g==="window"||g==="rtt"||g==="rttvar"||g==="rtoMin"||g==="ssthresh"||g==="cwnd"||g==="initcwnd"||g==="initrwnd"||g==="re\
ordering"||g==="ecn"||g==="quickack"||g==="congctl"||g==="fastopenNoCookie")){const d={instancePath:s+"/"+l+"/lock/"+c,keyword:"\
enum"};e===null?e=[d]:e.push(d),i++}}}else{const y={instancePath:s+"/"+l+"/lock",keyword:"type"};e===null?e=[y]:e.push(y),
i++}}}else{const u={instancePath:s+"/"+l,keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const t={instancePath:s,keyword:"\
type"};e===null?e=[t]:e.push(t),i++}return Be.errors=e,i===0}const nr={type:"array",items:{type:"object",additionalProperties:!1,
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
nreachable","prohibit"]},goto:{type:"integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}};function Ve(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(Array.isArray(n)){const g=n.length;for(let d=0;d<g;d++){
let f=n[d];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.priority===void 0){const m={instancePath:s+"/"+d,keyword:"r\
equired",params:{missingProperty:"priority"}};e===null?e=[m]:e.push(m),i++}for(const m in f)if(!I.call(nr.items.properties,
m)){const o={instancePath:s+"/"+d,keyword:"additionalProperties",params:{additionalProperty:m}};e===null?e=[o]:e.push(o),
i++}if(f.priority!==void 0){let m=f.priority;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+
"/"+d+"/priority",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(
m)){const o={instancePath:s+"/"+d+"/priority",keyword:"maximum"};e===null?e=[o]:e.push(o),i++}if(m<0||isNaN(m)){const o={
instancePath:s+"/"+d+"/priority",keyword:"minimum"};e===null?e=[o]:e.push(o),i++}}}if(f.family!==void 0){let m=f.family;
if(!(m==="ipv4"||m==="ipv6")){const o={instancePath:s+"/"+d+"/family",keyword:"enum"};e===null?e=[o]:e.push(o),i++}}if(f.
from!==void 0&&typeof f.from!="string"){const m={instancePath:s+"/"+d+"/from",keyword:"type"};e===null?e=[m]:e.push(m),i++}
if(f.to!==void 0&&typeof f.to!="string"){const m={instancePath:s+"/"+d+"/to",keyword:"type"};e===null?e=[m]:e.push(m),i++}
if(f.iif!==void 0&&typeof f.iif!="string"){const m={instancePath:s+"/"+d+"/iif",keyword:"type"};e===null?e=[m]:e.push(m),
i++}if(f.oif!==void 0&&typeof f.oif!="string"){const m={instancePath:s+"/"+d+"/oif",keyword:"type"};e===null?e=[m]:e.push(
m),i++}if(f.fwmark!==void 0){let m=f.fwmark;const o=i;let p=!1;const k=i;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(
m))){const h={instancePath:s+"/"+d+"/fwmark",keyword:"type"};e===null?e=[h]:e.push(h),i++}if(typeof m=="number"&&isFinite(
m)){if(m>4294967295||isNaN(m)){const h={instancePath:s+"/"+d+"/fwmark",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(m<
0||isNaN(m)){const h={instancePath:s+"/"+d+"/fwmark",keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var r=k===i;if(p=p||
r,!p){const h=i;if(typeof m=="string"){if(!j.test(m)){const w={instancePath:s+"/"+d+"/fwmark",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[w]:e.push(w),i++}}else{const w={instancePath:s+"/"+d+"/fwmark",keyword:"\
type"};e===null?e=[w]:e.push(w),i++}var r=h===i;p=p||r}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const h={instancePath:s+
"/"+d+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}if(f.fwmask!==void 0){let m=f.fwmask;const o=i;
let p=!1;const k=i;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const h={instancePath:s+"/"+d+"/fwmask",keyword:"\
type"};e===null?e=[h]:e.push(h),i++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const h={instancePath:s+
"/"+d+"/fwmask",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(m<0||isNaN(m)){const h={instancePath:s+"/"+d+"/fwmask",
keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var t=k===i;if(p=p||t,!p){const h=i;if(typeof m=="string"){if(!j.test(m)){
const w={instancePath:s+"/"+d+"/fwmask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[w]:e.push(
w),i++}}else{const w={instancePath:s+"/"+d+"/fwmask",keyword:"type"};e===null?e=[w]:e.push(w),i++}var t=h===i;p=p||t}if(p)
i=o,e!==null&&(o?e.length=o:e=null);else{const h={instancePath:s+"/"+d+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[
h]:e.push(h),i++}}if(f.tos!==void 0){let m=f.tos;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+
"/"+d+"/tos",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(typeof m=="number"&&isFinite(m)){if(m>252||isNaN(m)){const p={
instancePath:s+"/"+d+"/tos",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(m<0||isNaN(m)){const p={instancePath:s+"/"+
d+"/tos",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}let o;if(o=m/4,o!==parseInt(o)){const p={instancePath:s+"/"+d+"\
/tos",keyword:"multipleOf"};e===null?e=[p]:e.push(p),i++}}}if(f.ipProto!==void 0){let m=f.ipProto;const o=i;let p=!1;const k=i;
if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const h={instancePath:s+"/"+d+"/ipProto",keyword:"type"};e===null?
e=[h]:e.push(h),i++}if(typeof m=="number"&&isFinite(m)){if(m>255||isNaN(m)){const h={instancePath:s+"/"+d+"/ipProto",keyword:"\
maximum"};e===null?e=[h]:e.push(h),i++}if(m<1||isNaN(m)){const h={instancePath:s+"/"+d+"/ipProto",keyword:"minimum"};e===
null?e=[h]:e.push(h),i++}}var l=k===i;if(p=p||l,!p){const h=i;if(!(m==="icmp"||m==="igmp"||m==="ipip"||m==="tcp"||m==="u\
dp"||m==="dccp"||m==="gre"||m==="esp"||m==="ah"||m==="ipv6-icmp"||m==="ospf"||m==="vrrp"||m==="sctp"||m==="udplite")){const w={
instancePath:s+"/"+d+"/ipProto",keyword:"enum"};e===null?e=[w]:e.push(w),i++}var l=h===i;p=p||l}if(p)i=o,e!==null&&(o?e.
length=o:e=null);else{const h={instancePath:s+"/"+d+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}
if(f.sport!==void 0){let m=f.sport;const o=i;let p=!1;const k=i;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){
const h={instancePath:s+"/"+d+"/sport",keyword:"type"};e===null?e=[h]:e.push(h),i++}if(typeof m=="number"&&isFinite(m)){
if(m>65534||isNaN(m)){const h={instancePath:s+"/"+d+"/sport",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(m<1||isNaN(
m)){const h={instancePath:s+"/"+d+"/sport",keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var a=k===i;if(p=p||a,!p){const h=i;
if(typeof m=="string"){if(!T.test(m)){const w={instancePath:s+"/"+d+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1\
,10}-[0-9]{1,10}$"}};e===null?e=[w]:e.push(w),i++}}else{const w={instancePath:s+"/"+d+"/sport",keyword:"type"};e===null?
e=[w]:e.push(w),i++}var a=h===i;p=p||a}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const h={instancePath:s+"/"+d+"/spo\
rt",keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}if(f.dport!==void 0){let m=f.dport;const o=i;let p=!1;const k=i;
if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const h={instancePath:s+"/"+d+"/dport",keyword:"type"};e===null?
e=[h]:e.push(h),i++}if(typeof m=="number"&&isFinite(m)){if(m>65534||isNaN(m)){const h={instancePath:s+"/"+d+"/dport",keyword:"\
maximum"};e===null?e=[h]:e.push(h),i++}if(m<1||isNaN(m)){const h={instancePath:s+"/"+d+"/dport",keyword:"minimum"};e===null?
e=[h]:e.push(h),i++}}var u=k===i;if(p=p||u,!p){const h=i;if(typeof m=="string"){if(!T.test(m)){const w={instancePath:s+"\
/"+d+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[w]:e.push(w),i++}}else{const w={
instancePath:s+"/"+d+"/dport",keyword:"type"};e===null?e=[w]:e.push(w),i++}var u=h===i;p=p||u}if(p)i=o,e!==null&&(o?e.length=
o:e=null);else{const h={instancePath:s+"/"+d+"/dport",keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}if(f.uidRange!==
void 0){let m=f.uidRange;const o=i;let p=!1;const k=i;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const h={
instancePath:s+"/"+d+"/uidRange",keyword:"type"};e===null?e=[h]:e.push(h),i++}if(typeof m=="number"&&isFinite(m)){if(m>4294967294||
isNaN(m)){const h={instancePath:s+"/"+d+"/uidRange",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(m<0||isNaN(m)){const h={
instancePath:s+"/"+d+"/uidRange",keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var y=k===i;if(p=p||y,!p){const h=i;if(typeof m==
"string"){if(!T.test(m)){const w={instancePath:s+"/"+d+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]\
{1,10}$"}};e===null?e=[w]:e.push(w),i++}}else{const w={instancePath:s+"/"+d+"/uidRange",keyword:"type"};e===null?e=[w]:e.
push(w),i++}var y=h===i;p=p||y}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const h={instancePath:s+"/"+d+"/uidRange",keyword:"\
anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}if(f.l3mdev!==void 0&&typeof f.l3mdev!="boolean"){const m={instancePath:s+
"/"+d+"/l3mdev",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(f.invert!==void 0&&typeof f.invert!="boolean"){const m={
instancePath:s+"/"+d+"/invert",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(f.suppressPrefixLength!==void 0){let m=f.
suppressPrefixLength;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+"/"+d+"/suppressP\
refixLength",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(typeof m=="number"&&isFinite(m)){if(m>128||isNaN(m)){const o={
instancePath:s+"/"+d+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[o]:e.push(o),i++}if(m<0||isNaN(m)){const o={
instancePath:s+"/"+d+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[o]:e.push(o),i++}}}if(f.table!==void 0){let m=f.
table;const o=i;let p=!1;const k=i;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const h={instancePath:s+"/"+
d+"/table",keyword:"type"};e===null?e=[h]:e.push(h),i++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const h={
instancePath:s+"/"+d+"/table",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(m<1||isNaN(m)){const h={instancePath:s+
"/"+d+"/table",keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}var c=k===i;if(p=p||c,!p){const h=i;if(!(m==="main"||m===
"local"||m==="default")){const w={instancePath:s+"/"+d+"/table",keyword:"enum"};e===null?e=[w]:e.push(w),i++}var c=h===i;
p=p||c}if(p)i=o,e!==null&&(o?e.length=o:e=null);else{const h={instancePath:s+"/"+d+"/table",keyword:"anyOf",params:{}};e===
null?e=[h]:e.push(h),i++}}if(f.action!==void 0){let m=f.action;if(!(m==="lookup"||m==="goto"||m==="nop"||m==="blackhole"||
m==="unreachable"||m==="prohibit")){const o={instancePath:s+"/"+d+"/action",keyword:"enum"};e===null?e=[o]:e.push(o),i++}}
if(f.goto!==void 0){let m=f.goto;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+"/"+d+
"/goto",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const o={
instancePath:s+"/"+d+"/goto",keyword:"maximum"};e===null?e=[o]:e.push(o),i++}if(m<0||isNaN(m)){const o={instancePath:s+"\
/"+d+"/goto",keyword:"minimum"};e===null?e=[o]:e.push(o),i++}}}if(f.absent!==void 0&&typeof f.absent!="boolean"){const m={
instancePath:s+"/"+d+"/absent",keyword:"type"};e===null?e=[m]:e.push(m),i++}}else{const m={instancePath:s+"/"+d,keyword:"\
type"};e===null?e=[m]:e.push(m),i++}}}else{const g={instancePath:s,keyword:"type"};e===null?e=[g]:e.push(g),i++}return Ve.
errors=e,i===0}function Ai(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){if(n.jsonSchemaVersions===void 0){const r={instancePath:s,keyword:"required",params:{
missingProperty:"jsonSchemaVersions"}};e===null?e=[r]:e.push(r),i++}n.jsonSchemaVersions!==void 0&&(Ue(n.jsonSchemaVersions,
{instancePath:s+"/jsonSchemaVersions",parentData:n,parentDataProperty:"jsonSchemaVersions",rootData:b})||(e=e===null?Ue.
errors:e.concat(Ue.errors),i=e.length)),n.link!==void 0&&(Ke(n.link,{instancePath:s+"/link",parentData:n,parentDataProperty:"\
link",rootData:b})||(e=e===null?Ke.errors:e.concat(Ke.errors),i=e.length)),n.addresses!==void 0&&(Ce(n.addresses,{instancePath:s+
"/addresses",parentData:n,parentDataProperty:"addresses",rootData:b})||(e=e===null?Ce.errors:e.concat(Ce.errors),i=e.length)),
n.routes!==void 0&&(Be(n.routes,{instancePath:s+"/routes",parentData:n,parentDataProperty:"routes",rootData:b})||(e=e===
null?Be.errors:e.concat(Be.errors),i=e.length)),n.rules!==void 0&&(Ve(n.rules,{instancePath:s+"/rules",parentData:n,parentDataProperty:"\
rules",rootData:b})||(e=e===null?Ve.errors:e.concat(Ve.errors),i=e.length))}else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return Ai.errors=e,i===0}const lr=Pi,Ft={$schema:"http://json-schema.org/draft-07/schema#",
version:"ethtool-1",type:"object",properties:{ethtool:{$ref:"#/definitions/ethtool"}},definitions:{ethtool:{type:"object",
properties:{features:{type:"object",additionalProperties:{type:"boolean"}},rings:{type:"object",properties:{rx:{type:"in\
teger",minimum:0,maximum:4294967295},rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"integer",minimum:0,
maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295}}},channels:{type:"object",properties:{rx:{type:"int\
eger",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"integer",minimum:0,maximum:4294967295},
combined:{type:"integer",minimum:0,maximum:4294967295}}},coalesce:{type:"object",properties:{rxUsecs:{type:"integer",minimum:0,
maximum:4294967295},rxFrames:{type:"integer",minimum:0,maximum:4294967295},rxUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},
rxFramesIrq:{type:"integer",minimum:0,maximum:4294967295},txUsecs:{type:"integer",minimum:0,maximum:4294967295},txFrames:{
type:"integer",minimum:0,maximum:4294967295},txUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},txFramesIrq:{type:"\
integer",minimum:0,maximum:4294967295},adaptiveRx:{type:"boolean"},adaptiveTx:{type:"boolean"}}}}}}},At={type:"object",properties:{
features:{type:"object",additionalProperties:{type:"boolean"}},rings:{type:"object",properties:{rx:{type:"integer",minimum:0,
maximum:4294967295},rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"integer",minimum:0,maximum:4294967295},
tx:{type:"integer",minimum:0,maximum:4294967295}}},channels:{type:"object",properties:{rx:{type:"integer",minimum:0,maximum:4294967295},
tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"integer",minimum:0,maximum:4294967295},combined:{type:"int\
eger",minimum:0,maximum:4294967295}}},coalesce:{type:"object",properties:{rxUsecs:{type:"integer",minimum:0,maximum:4294967295},
rxFrames:{type:"integer",minimum:0,maximum:4294967295},rxUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},rxFramesIrq:{
type:"integer",minimum:0,maximum:4294967295},txUsecs:{type:"integer",minimum:0,maximum:4294967295},txFrames:{type:"integ\
er",minimum:0,maximum:4294967295},txUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},txFramesIrq:{type:"integer",minimum:0,
maximum:4294967295},adaptiveRx:{type:"boolean"},adaptiveTx:{type:"boolean"}}}}};function Xe(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.features!==void 0){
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
ype"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Xe.
errors=e,i===0}function Pi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&
typeof n=="object"&&!Array.isArray(n))n.ethtool!==void 0&&(Xe(n.ethtool,{instancePath:s+"/ethtool",parentData:n,parentDataProperty:"\
ethtool",rootData:b})||(e=e===null?Xe.errors:e.concat(Xe.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return Pi.errors=e,i===0}const or=qi,Pt={$schema:"http://json-schema.org/draft-07/schema#",
version:"macvlan-1",type:"object",properties:{macvlan:{$ref:"#/definitions/macvlan"},macvtap:{$ref:"#/definitions/macvta\
p"},ipvlan:{$ref:"#/definitions/ipvlan"}},definitions:{macvlan:{type:"object",properties:{mode:{enum:["private","vepa","\
bridge","passthru"]}}},macvtap:{type:"object",properties:{mode:{enum:["private","vepa","bridge","passthru"]}}},ipvlan:{type:"\
object",properties:{mode:{enum:["l2","l3","l3s"]},flags:{enum:["bridge","private","vepa"]}}}}},qt={type:"object",properties:{
mode:{enum:["private","vepa","bridge","passthru"]}}};function Ge(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let r=n.mode;if(!(r===
"private"||r==="vepa"||r==="bridge"||r==="passthru")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(
t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ge.errors=e,i===0}const $t={type:"\
object",properties:{mode:{enum:["private","vepa","bridge","passthru"]}}};function He(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let r=n.mode;if(!(r===
"private"||r==="vepa"||r==="bridge"||r==="passthru")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(
t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return He.errors=e,i===0}const Dt={type:"\
object",properties:{mode:{enum:["l2","l3","l3s"]},flags:{enum:["bridge","private","vepa"]}}};function ze(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==
void 0){let r=n.mode;if(!(r==="l2"||r==="l3"||r==="l3s")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:
e.push(t),i++}}if(n.flags!==void 0){let r=n.flags;if(!(r==="bridge"||r==="private"||r==="vepa")){const t={instancePath:s+
"/flags",keyword:"enum"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return ze.errors=e,i===0}function qi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.macvlan!==void 0&&(Ge(n.macvlan,{instancePath:s+"/macvlan",parentData:n,
parentDataProperty:"macvlan",rootData:b})||(e=e===null?Ge.errors:e.concat(Ge.errors),i=e.length)),n.macvtap!==void 0&&(He(
n.macvtap,{instancePath:s+"/macvtap",parentData:n,parentDataProperty:"macvtap",rootData:b})||(e=e===null?He.errors:e.concat(
He.errors),i=e.length)),n.ipvlan!==void 0&&(ze(n.ipvlan,{instancePath:s+"/ipvlan",parentData:n,parentDataProperty:"ipvla\
n",rootData:b})||(e=e===null?ze.errors:e.concat(ze.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===
null?e=[r]:e.push(r),i++}return qi.errors=e,i===0}const pr=$i,It={$schema:"http://json-schema.org/draft-07/schema#",version:"\
mptcp-1",type:"object",properties:{mptcp:{$ref:"#/definitions/mptcp"}},definitions:{mptcp:{type:"object",properties:{subflows:{
type:"integer",minimum:0,maximum:8},addAddrAccepted:{type:"integer",minimum:0,maximum:8},endpoints:{type:"array",items:{
type:"object",required:["address"],properties:{address:{type:"string"},dev:{type:"string"},signal:{type:"boolean"},subflow:{
type:"boolean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}}}},jt={type:"object",properties:{subflows:{type:"i\
nteger",minimum:0,maximum:8},addAddrAccepted:{type:"integer",minimum:0,maximum:8},endpoints:{type:"array",items:{type:"o\
bject",required:["address"],properties:{address:{type:"string"},dev:{type:"string"},signal:{type:"boolean"},subflow:{type:"\
boolean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}};function We(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.subflows!==void 0){let r=n.subflows;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/subflows",keyword:"type"};e===null?e=[t]:e.push(t),
i++}if(typeof r=="number"&&isFinite(r)){if(r>8||isNaN(r)){const t={instancePath:s+"/subflows",keyword:"maximum"};e===null?
e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/subflows",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}
if(n.addAddrAccepted!==void 0){let r=n.addAddrAccepted;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={
instancePath:s+"/addAddrAccepted",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>
8||isNaN(r)){const t={instancePath:s+"/addAddrAccepted",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){
const t={instancePath:s+"/addAddrAccepted",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.endpoints!==void 0){let r=n.
endpoints;if(Array.isArray(r)){const t=r.length;for(let l=0;l<t;l++){let a=r[l];if(a&&typeof a=="object"&&!Array.isArray(
a)){if(a.address===void 0){const u={instancePath:s+"/endpoints/"+l,keyword:"required",params:{missingProperty:"address"}};
e===null?e=[u]:e.push(u),i++}if(a.address!==void 0&&typeof a.address!="string"){const u={instancePath:s+"/endpoints/"+l+
"/address",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.dev!==void 0&&typeof a.dev!="string"){const u={instancePath:s+
"/endpoints/"+l+"/dev",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.signal!==void 0&&typeof a.signal!="boolean"){const u={
instancePath:s+"/endpoints/"+l+"/signal",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.subflow!==void 0&&typeof a.subflow!=
"boolean"){const u={instancePath:s+"/endpoints/"+l+"/subflow",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(a.backup!==
void 0&&typeof a.backup!="boolean"){const u={instancePath:s+"/endpoints/"+l+"/backup",keyword:"type"};e===null?e=[u]:e.push(
u),i++}if(a.fullmesh!==void 0&&typeof a.fullmesh!="boolean"){const u={instancePath:s+"/endpoints/"+l+"/fullmesh",keyword:"\
type"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/endpoints/"+l,keyword:"type"};e===null?e=[u]:e.push(
u),i++}}}else{const t={instancePath:s+"/endpoints",keyword:"type"};e===null?e=[t]:e.push(t),i++}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return We.errors=e,i===0}function $i(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.mptcp!==void 0&&(We(n.mptcp,{instancePath:s+
"/mptcp",parentData:n,parentDataProperty:"mptcp",rootData:b})||(e=e===null?We.errors:e.concat(We.errors),i=e.length));else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return $i.errors=e,i===0}const ur=Di,Mt={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"neighbour-1",type:"object",properties:{neighbours:{$ref:"#/definitions/\
neighbours"},fdb:{$ref:"#/definitions/fdb"}},definitions:{neighbours:{type:"array",items:{type:"object",required:["addre\
ss","mac"],properties:{address:{type:"string"},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-\
Fa-f]{2}){5})$"},dev:{type:"string"},router:{type:"boolean"}}}},fdb:{type:"array",items:{type:"object",required:["mac"],
properties:{mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{type:"intege\
r",minimum:1,maximum:4094},sticky:{type:"boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},port:{
type:"integer",minimum:1,maximum:65535}}}}}},Lt={type:"array",items:{type:"object",required:["address","mac"],properties:{
address:{type:"string"},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},dev:{type:"\
string"},router:{type:"boolean"}}}};function Je(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
let e=null,i=0;if(Array.isArray(n)){const r=n.length;for(let t=0;t<r;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(
l)){if(l.address===void 0){const a={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"address"}};e===null?
e=[a]:e.push(a),i++}if(l.mac===void 0){const a={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"mac"}};
e===null?e=[a]:e.push(a),i++}if(l.address!==void 0&&typeof l.address!="string"){const a={instancePath:s+"/"+t+"/address",
keyword:"type"};e===null?e=[a]:e.push(a),i++}if(l.mac!==void 0){let a=l.mac;if(typeof a=="string"){if(!M.test(a)){const u={
instancePath:s+"/"+t+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5}\
)$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/"+t+"/mac",keyword:"type"};e===null?e=[u]:e.push(u),i++}}
if(l.dev!==void 0&&typeof l.dev!="string"){const a={instancePath:s+"/"+t+"/dev",keyword:"type"};e===null?e=[a]:e.push(a),
i++}if(l.router!==void 0&&typeof l.router!="boolean"){const a={instancePath:s+"/"+t+"/router",keyword:"type"};e===null?e=
[a]:e.push(a),i++}}else{const a={instancePath:s+"/"+t,keyword:"type"};e===null?e=[a]:e.push(a),i++}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return Je.errors=e,i===0}const _t={type:"array",items:{type:"object",required:[
"mac"],properties:{mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{type:"\
integer",minimum:1,maximum:4094},sticky:{type:"boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},
port:{type:"integer",minimum:1,maximum:65535}}}};function Ze(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
let e=null,i=0;if(Array.isArray(n)){const r=n.length;for(let t=0;t<r;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(
l)){if(l.mac===void 0){const a={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"mac"}};e===null?e=[a]:e.
push(a),i++}if(l.mac!==void 0){let a=l.mac;if(typeof a=="string"){if(!M.test(a)){const u={instancePath:s+"/"+t+"/mac",keyword:"\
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
keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ze.errors=e,i===0}function Di(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.neighbours!==void 0&&(Je(n.neighbours,{instancePath:s+
"/neighbours",parentData:n,parentDataProperty:"neighbours",rootData:b})||(e=e===null?Je.errors:e.concat(Je.errors),i=e.length)),
n.fdb!==void 0&&(Ze(n.fdb,{instancePath:s+"/fdb",parentData:n,parentDataProperty:"fdb",rootData:b})||(e=e===null?Ze.errors:
e.concat(Ze.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Di.errors=
e,i===0}const ar=Ii,Qt={$schema:"http://json-schema.org/draft-07/schema#",version:"nexthop-1",type:"object",properties:{
nexthops:{$ref:"#/definitions/nexthops"}},definitions:{nexthops:{type:"array",items:{type:"object",required:["id"],properties:{
id:{type:"integer",minimum:1,maximum:4294967295},via:{type:"string"},dev:{type:"string"},onlink:{type:"boolean"},blackhole:{
type:"boolean"},family:{enum:["ipv4","ipv6"]},group:{type:"array",minItems:1,maxItems:1024,items:{type:"object",required:[
"id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},weight:{type:"integer",minimum:1,maximum:256}}}}}}}}},
Tt={type:"array",items:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},via:{
type:"string"},dev:{type:"string"},onlink:{type:"boolean"},blackhole:{type:"boolean"},family:{enum:["ipv4","ipv6"]},group:{
type:"array",minItems:1,maxItems:1024,items:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},
weight:{type:"integer",minimum:1,maximum:256}}}}}}};function Ye(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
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
push(y),i++}const u=a.length;for(let y=0;y<u;y++){let c=a[y];if(c&&typeof c=="object"&&!Array.isArray(c)){if(c.id===void 0){
const g={instancePath:s+"/"+t+"/group/"+y,keyword:"required",params:{missingProperty:"id"}};e===null?e=[g]:e.push(g),i++}
if(c.id!==void 0){let g=c.id;if(!(typeof g=="number"&&!(g%1)&&!isNaN(g)&&isFinite(g))){const d={instancePath:s+"/"+t+"/g\
roup/"+y+"/id",keyword:"type"};e===null?e=[d]:e.push(d),i++}if(typeof g=="number"&&isFinite(g)){if(g>4294967295||isNaN(g)){
const d={instancePath:s+"/"+t+"/group/"+y+"/id",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(g<1||isNaN(g)){const d={
instancePath:s+"/"+t+"/group/"+y+"/id",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}if(c.weight!==void 0){let g=c.weight;
if(!(typeof g=="number"&&!(g%1)&&!isNaN(g)&&isFinite(g))){const d={instancePath:s+"/"+t+"/group/"+y+"/weight",keyword:"t\
ype"};e===null?e=[d]:e.push(d),i++}if(typeof g=="number"&&isFinite(g)){if(g>256||isNaN(g)){const d={instancePath:s+"/"+t+
"/group/"+y+"/weight",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(g<1||isNaN(g)){const d={instancePath:s+"/"+t+"/\
group/"+y+"/weight",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}}else{const g={instancePath:s+"/"+t+"/group/"+y,keyword:"\
type"};e===null?e=[g]:e.push(g),i++}}}else{const u={instancePath:s+"/"+t+"/group",keyword:"type"};e===null?e=[u]:e.push(
u),i++}}}else{const a={instancePath:s+"/"+t,keyword:"type"};e===null?e=[a]:e.push(a),i++}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ye.errors=e,i===0}function Ii(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.nexthops!==void 0&&(Ye(n.nexthops,{instancePath:s+
"/nexthops",parentData:n,parentDataProperty:"nexthops",rootData:b})||(e=e===null?Ye.errors:e.concat(Ye.errors),i=e.length));else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ii.errors=e,i===0}const mr=ji,Ot={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"online-1",type:"object",properties:{optional:{$ref:"#/definitions/optio\
nal"},waitDeviceTimeout:{$ref:"#/definitions/waitDeviceTimeout"}},definitions:{optional:{type:"boolean"},waitDeviceTimeout:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}},St={type:"boolean"};function ei(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(typeof n!="boolean"){const r={instancePath:s,keyword:"type"};e===
null?e=[r]:e.push(r),i++}return ei.errors=e,i===0}const Rt={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};
function ii(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(typeof n=="string"){
if(!A.test(n)){const r={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[r]:e.push(r),i++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ii.errors=e,i===0}
function ji(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n))n.optional!==void 0&&(ei(n.optional,{instancePath:s+"/optional",parentData:n,parentDataProperty:"\
optional",rootData:b})||(e=e===null?ei.errors:e.concat(ei.errors),i=e.length)),n.waitDeviceTimeout!==void 0&&(ii(n.waitDeviceTimeout,
{instancePath:s+"/waitDeviceTimeout",parentData:n,parentDataProperty:"waitDeviceTimeout",rootData:b})||(e=e===null?ii.errors:
e.concat(ii.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ji.errors=
e,i===0}const fr=Mi,Et={$schema:"http://json-schema.org/draft-07/schema#",version:"overlay-1",type:"object",properties:{
vxlan:{$ref:"#/definitions/vxlan"},geneve:{$ref:"#/definitions/geneve"}},definitions:{vxlan:{type:"object",required:["id"],
properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},dstPort:{type:"i\
nteger",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255},learning:{
type:"boolean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"\
boolean"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}},geneve:{type:"object",required:["id","remote"],properties:{
id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"integer",minimum:1,maximum:65535},ttl:{
type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}}}},Ut={type:"object",required:["id"],properties:{
id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},dstPort:{type:"integer",minimum:1,
maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255},learning:{type:"boo\
lean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"boole\
an"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}};function ri(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const r={instancePath:s,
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
e===null?e=[r]:e.push(r),i++}return ri.errors=e,i===0}const Kt={type:"object",required:["id","remote"],properties:{id:{type:"\
integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"integer",minimum:1,maximum:65535},ttl:{type:"\
integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function ti(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const r={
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
t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ti.errors=e,i===0}function Mi(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(
n))n.vxlan!==void 0&&(ri(n.vxlan,{instancePath:s+"/vxlan",parentData:n,parentDataProperty:"vxlan",rootData:b})||(e=e===null?
ri.errors:e.concat(ri.errors),i=e.length)),n.geneve!==void 0&&(ti(n.geneve,{instancePath:s+"/geneve",parentData:n,parentDataProperty:"\
geneve",rootData:b})||(e=e===null?ti.errors:e.concat(ti.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return Mi.errors=e,i===0}const yr=Li,Ct={$schema:"http://json-schema.org/draft-07/schema#",
version:"sysctl-1",type:"object",properties:{sysctl:{$ref:"#/definitions/sysctl"}},definitions:{sysctl:{type:"object",additionalProperties:{
anyOf:[{type:"integer",minimum:-9007199254740991,maximum:9007199254740991},{type:"string"},{type:"boolean"}]}}}},Bt={type:"\
object",additionalProperties:{anyOf:[{type:"integer",minimum:-9007199254740991,maximum:9007199254740991},{type:"string"},
{type:"boolean"}]}};function si(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;
if(n&&typeof n=="object"&&!Array.isArray(n))for(const t in n){let l=n[t];const a=i;let u=!1;const y=i;if(!(typeof l=="nu\
mber"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"ty\
pe"};e===null?e=[c]:e.push(c),i++}if(typeof l=="number"&&isFinite(l)){if(l>9007199254740991||isNaN(l)){const c={instancePath:s+
"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"maximum"};e===null?e=[c]:e.push(c),i++}if(l<-9007199254740991||isNaN(
l)){const c={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"minimum"};e===null?e=[c]:e.push(c),i++}}
var r=y===i;if(u=u||r,!u){const c=i;if(typeof l!="string"){const d={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,
"~1"),keyword:"type"};e===null?e=[d]:e.push(d),i++}var r=c===i;if(u=u||r,!u){const d=i;if(typeof l!="boolean"){const m={
instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[m]:e.push(m),i++}var r=d===i;u=u||
r}}if(u)i=a,e!==null&&(a?e.length=a:e=null);else{const c={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"\
anyOf",params:{}};e===null?e=[c]:e.push(c),i++}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(t),i++}
return si.errors=e,i===0}function Li(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.sysctl!==void 0&&(si(n.sysctl,{instancePath:s+"/sysctl",parentData:n,parentDataProperty:"\
sysctl",rootData:b})||(e=e===null?si.errors:e.concat(si.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return Li.errors=e,i===0}const dr=_i,Vt={$schema:"http://json-schema.org/draft-07/schema#",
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
properties:{dev:{type:"string"},action:{enum:["redirect","mirror"]},direction:{enum:["egress","ingress"]}}}}}}}}}},Xt={type:"\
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
enum:["egress","ingress"]}}}}}}}};function ni(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.qdiscs!==void 0){let g=n.qdiscs;if(Array.isArray(g)){const d=g.length;
for(let f=0;f<d;f++){let m=g[f];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.kind===void 0){const o={instancePath:s+
"/qdiscs/"+f,keyword:"required",params:{missingProperty:"kind"}};e===null?e=[o]:e.push(o),i++}if(m.kind!==void 0){let o=m.
kind;if(!(o==="fq_codel"||o==="fq"||o==="cake"||o==="sfq"||o==="tbf"||o==="htb"||o==="prio"||o==="netem"||o==="pfifo"||o===
"bfifo"||o==="pfifo_head_drop"||o==="pfifo_fast"||o==="mq"||o==="ingress"||o==="clsact")){const p={instancePath:s+"/qdis\
cs/"+f+"/kind",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(m.parent!==void 0){let o=m.parent;const p=i;let k=!1;const h=i;
if(!(o==="root"||o==="ingress"||o==="clsact")){const N={instancePath:s+"/qdiscs/"+f+"/parent",keyword:"enum"};e===null?e=
[N]:e.push(N),i++}var r=h===i;if(k=k||r,!k){const N=i;if(typeof o=="string"){if(!L.test(o)){const F={instancePath:s+"/qd\
iscs/"+f+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[F]:e.push(F),i++}}else{
const F={instancePath:s+"/qdiscs/"+f+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),i++}var r=N===i;k=k||r}if(k)i=p,
e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/qdiscs/"+f+"/parent",keyword:"anyOf",params:{}};e===null?
e=[N]:e.push(N),i++}}if(m.handle!==void 0){let o=m.handle;if(typeof o=="string"){if(!be.test(o)){const p={instancePath:s+
"/qdiscs/"+f+"/handle",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+f+"/handle",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.limit!==void 0){let o=m.limit;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/limit",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/limi\
t",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/limit",keyword:"\
minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.target!==void 0){let o=m.target;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:s+"/qdiscs/"+f+"/target",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/target",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.
interval!==void 0){let o=m.interval;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/interva\
l",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+f+"/interval",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.ecn!==void 0&&typeof m.ecn!="\
boolean"){const o={instancePath:s+"/qdiscs/"+f+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(m.flows!==void 0){
let o=m.flows;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/flows",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:s+"/\
qdiscs/"+f+"/flows",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+
f+"/flows",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.quantum!==void 0){let o=m.quantum;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),i++}if(typeof o=="number"&&isFinite(o)){if(o>1048576||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/quantum",keyword:"minimu\
m"};e===null?e=[p]:e.push(p),i++}}}if(m.ceThreshold!==void 0){let o=m.ceThreshold;if(typeof o=="string"){if(!A.test(o)){
const p={instancePath:s+"/qdiscs/"+f+"/ceThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/ceThreshold",keyword:"type"};e===null?e=
[p]:e.push(p),i++}}if(m.ceThresholdSelector!==void 0){let o=m.ceThresholdSelector;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/ceThresholdSelector",keyword:"type"};e===null?e=[p]:e.push(p),i++}
if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/ceThresholdSelector",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/ceThresholdSelector",keyword:"\
minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.ceThresholdMask!==void 0){let o=m.ceThresholdMask;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/ceThresholdMask",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/ceThreshold\
Mask",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/ceThresho\
ldMask",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.dropBatch!==void 0){let o=m.dropBatch;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/dropBatch",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/drop\
Batch",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/dropBatc\
h",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.memoryLimit!==void 0){let o=m.memoryLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/memoryLimit",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483648||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/memo\
ryLimit",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/memory\
Limit",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.flowLimit!==void 0){let o=m.flowLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/flowLimit",keyword:"type"};e===null?e=[p]:e.
push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/flowLi\
mit",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/flowLimit",
keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.initialQuantum!==void 0){let o=m.initialQuantum;if(!(typeof o=="n\
umber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/initialQuantum",keyword:"type"};e===null?
e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+
"/initialQuantum",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+
"/initialQuantum",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.pacing!==void 0&&typeof m.pacing!="boolean"){const o={
instancePath:s+"/qdiscs/"+f+"/pacing",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(m.maxRate!==void 0){let o=m.maxRate;
if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/maxRate",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/maxRate",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(m.buckets!==void 0){let o=m.buckets;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/buckets",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o==
"number"&&isFinite(o)){if(o>262144||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/buckets",keyword:"maximum"};e===null?
e=[p]:e.push(p),i++}if(o<2||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/buckets",keyword:"minimum"};e===null?e=[p]:
e.push(p),i++}}}if(m.orphanMask!==void 0){let o=m.orphanMask;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={
instancePath:s+"/qdiscs/"+f+"/orphanMask",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){
if(o>4294967295||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/orphanMask",keyword:"maximum"};e===null?e=[p]:e.push(p),
i++}if(o<0||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/orphanMask",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}
if(m.lowRateThreshold!==void 0){let o=m.lowRateThreshold;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"\
/qdiscs/"+f+"/lowRateThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(
p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/lowRateThreshold",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.
horizon!==void 0){let o=m.horizon;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/horizon",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+f+"/horizon",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.horizonDrop!==void 0&&typeof m.
horizonDrop!="boolean"){const o={instancePath:s+"/qdiscs/"+f+"/horizonDrop",keyword:"type"};e===null?e=[o]:e.push(o),i++}
if(m.bandwidth!==void 0){let o=m.bandwidth;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/\
bandwidth",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+f+"/bandwidth",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.autorateIngress!==void 0&&typeof m.
autorateIngress!="boolean"){const o={instancePath:s+"/qdiscs/"+f+"/autorateIngress",keyword:"type"};e===null?e=[o]:e.push(
o),i++}if(m.diffserv!==void 0){let o=m.diffserv;if(!(o==="diffserv3"||o==="diffserv4"||o==="diffserv8"||o==="besteffort"||
o==="precedence")){const p={instancePath:s+"/qdiscs/"+f+"/diffserv",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(m.flowMode!==
void 0){let o=m.flowMode;if(!(o==="flowblind"||o==="srchost"||o==="dsthost"||o==="hosts"||o==="flows"||o==="dual-srchost"||
o==="dual-dsthost"||o==="triple-isolate")){const p={instancePath:s+"/qdiscs/"+f+"/flowMode",keyword:"enum"};e===null?e=[
p]:e.push(p),i++}}if(m.atm!==void 0){let o=m.atm;if(!(o==="noatm"||o==="atm"||o==="ptm")){const p={instancePath:s+"/qdis\
cs/"+f+"/atm",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(m.overhead!==void 0){let o=m.overhead;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/overhead",keyword:"type"};e===null?e=[p]:e.
push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>256||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/overhead",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<-64||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/overhead",keyword:"min\
imum"};e===null?e=[p]:e.push(p),i++}}}if(m.mpu!==void 0){let o=m.mpu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/qdiscs/"+f+"/mpu",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(
o)){if(o>256||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/mpu",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<
0||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/mpu",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.rtt!==void 0){
let o=m.rtt;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/rtt",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+
f+"/rtt",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.nat!==void 0&&typeof m.nat!="boolean"){const o={instancePath:s+
"/qdiscs/"+f+"/nat",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(m.wash!==void 0&&typeof m.wash!="boolean"){const o={
instancePath:s+"/qdiscs/"+f+"/wash",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(m.ingress!==void 0&&typeof m.ingress!=
"boolean"){const o={instancePath:s+"/qdiscs/"+f+"/ingress",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(m.ackFilter!==
void 0){let o=m.ackFilter;if(!(o==="off"||o==="on"||o==="aggressive")){const p={instancePath:s+"/qdiscs/"+f+"/ackFilter",
keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(m.splitGso!==void 0&&typeof m.splitGso!="boolean"){const o={instancePath:s+
"/qdiscs/"+f+"/splitGso",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(m.fwmark!==void 0){let o=m.fwmark;const p=i;let k=!1;
const h=i;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const N={instancePath:s+"/qdiscs/"+f+"/fwmark",keyword:"\
type"};e===null?e=[N]:e.push(N),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const N={instancePath:s+
"/qdiscs/"+f+"/fwmark",keyword:"maximum"};e===null?e=[N]:e.push(N),i++}if(o<0||isNaN(o)){const N={instancePath:s+"/qdisc\
s/"+f+"/fwmark",keyword:"minimum"};e===null?e=[N]:e.push(N),i++}}var t=h===i;if(k=k||t,!k){const N=i;if(typeof o=="strin\
g"){if(!j.test(o)){const F={instancePath:s+"/qdiscs/"+f+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1\
,8}$"}};e===null?e=[F]:e.push(F),i++}}else{const F={instancePath:s+"/qdiscs/"+f+"/fwmark",keyword:"type"};e===null?e=[F]:
e.push(F),i++}var t=N===i;k=k||t}if(k)i=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/qdiscs/"+f+"/fw\
mark",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),i++}}if(m.perturb!==void 0){let o=m.perturb;if(typeof o=="stri\
ng"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/perturb",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/perturb",keyword:"type"};
e===null?e=[p]:e.push(p),i++}}if(m.divisor!==void 0){let o=m.divisor;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/qdiscs/"+f+"/divisor",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&
isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/divisor",keyword:"maximum"};e===null?e=[p]:e.push(
p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/divisor",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}
if(m.default!==void 0){let o=m.default;if(typeof o=="string"){if(!L.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/defa\
ult",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+f+"/default",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.r2q!==void 0){let o=m.r2q;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/r2q",keyword:"type"};e===null?e=[p]:e.
push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/r2q",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/r2q",keyword:"minimum"};
e===null?e=[p]:e.push(p),i++}}}if(m.rate!==void 0){let o=m.rate;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+
"/qdiscs/"+f+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:s+"/qdiscs/"+f+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.burst!==void 0){let o=m.
burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/burst",keyword:"t\
ype"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+
"/qdiscs/"+f+"/burst",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs\
/"+f+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.latency!==void 0){let o=m.latency;if(typeof o=="str\
ing"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/latency",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+\
)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/latency",keyword:"type"};
e===null?e=[p]:e.push(p),i++}}if(m.peakRate!==void 0){let o=m.peakRate;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+
"/qdiscs/"+f+"/peakRate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:s+"/qdiscs/"+f+"/peakRate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.minBurst!==void 0){let o=m.
minBurst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/minBurst",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+
"/qdiscs/"+f+"/minBurst",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdi\
scs/"+f+"/minBurst",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.bands!==void 0){let o=m.bands;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+f+"/bands",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>16||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/bands",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<2||isNaN(o)){const p={instancePath:s+"/qdiscs/"+f+"/bands",keyword:"minimum"};
e===null?e=[p]:e.push(p),i++}}}if(m.priomap!==void 0){let o=m.priomap;if(Array.isArray(o)){if(o.length>16){const k={instancePath:s+
"/qdiscs/"+f+"/priomap",keyword:"maxItems"};e===null?e=[k]:e.push(k),i++}const p=o.length;for(let k=0;k<p;k++){let h=o[k];
if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h))){const N={instancePath:s+"/qdiscs/"+f+"/priomap/"+k,keyword:"ty\
pe"};e===null?e=[N]:e.push(N),i++}if(typeof h=="number"&&isFinite(h)){if(h>15||isNaN(h)){const N={instancePath:s+"/qdisc\
s/"+f+"/priomap/"+k,keyword:"maximum"};e===null?e=[N]:e.push(N),i++}if(h<0||isNaN(h)){const N={instancePath:s+"/qdiscs/"+
f+"/priomap/"+k,keyword:"minimum"};e===null?e=[N]:e.push(N),i++}}}}else{const p={instancePath:s+"/qdiscs/"+f+"/priomap",
keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.delay!==void 0){let o=m.delay;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:s+"/qdiscs/"+f+"/delay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/delay",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.
jitter!==void 0){let o=m.jitter;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/jitter",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+
"/qdiscs/"+f+"/jitter",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.loss!==void 0){let o=m.loss;if(typeof o=="stri\
ng"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/loss",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};
e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/loss",keyword:"type"};e===null?e=[p]:e.push(p),
i++}}if(m.duplicate!==void 0){let o=m.duplicate;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+
f+"/duplicate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+
"/qdiscs/"+f+"/duplicate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.reorder!==void 0){let o=m.reorder;if(typeof o==
"string"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+f+"/reorder",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0\
-9]+)?%$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/qdiscs/"+f+"/reorder",keyword:"type"};e===null?
e=[p]:e.push(p),i++}}if(m.corrupt!==void 0){let o=m.corrupt;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:s+
"/qdiscs/"+f+"/corrupt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:s+"/qdiscs/"+f+"/corrupt",keyword:"type"};e===null?e=[p]:e.push(p),i++}}}else{const o={instancePath:s+"/qdi\
scs/"+f,keyword:"type"};e===null?e=[o]:e.push(o),i++}}}else{const d={instancePath:s+"/qdiscs",keyword:"type"};e===null?e=
[d]:e.push(d),i++}}if(n.classes!==void 0){let g=n.classes;if(Array.isArray(g)){const d=g.length;for(let f=0;f<d;f++){let m=g[f];
if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.classid===void 0){const o={instancePath:s+"/classes/"+f,keyword:"requi\
red",params:{missingProperty:"classid"}};e===null?e=[o]:e.push(o),i++}if(m.rate===void 0){const o={instancePath:s+"/clas\
ses/"+f,keyword:"required",params:{missingProperty:"rate"}};e===null?e=[o]:e.push(o),i++}if(m.classid!==void 0){let o=m.
classid;if(typeof o=="string"){if(!L.test(o)){const p={instancePath:s+"/classes/"+f+"/classid",keyword:"pattern",params:{
pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/classes/"+f+
"/classid",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.parent!==void 0){let o=m.parent;if(typeof o=="string"){if(!wi.
test(o)){const p={instancePath:s+"/classes/"+f+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-\
f]{1,4})?$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/classes/"+f+"/parent",keyword:"type"};e===null?
e=[p]:e.push(p),i++}}if(m.rate!==void 0){let o=m.rate;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/cl\
asses/"+f+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:s+"/classes/"+f+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.ceil!==void 0){let o=m.
ceil;if(typeof o=="string"){if(!D.test(o)){const p={instancePath:s+"/classes/"+f+"/ceil",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/classes/"+f+"/ceil",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(m.burst!==void 0){let o=m.burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/classes/"+f+"/burst",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&
isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/classes/"+f+"/burst",keyword:"maximum"};e===null?e=[p]:
e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/classes/"+f+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(
p),i++}}}if(m.cburst!==void 0){let o=m.cburst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+
"/classes/"+f+"/cburst",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||
isNaN(o)){const p={instancePath:s+"/classes/"+f+"/cburst",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(
o)){const p={instancePath:s+"/classes/"+f+"/cburst",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.prio!==void 0){
let o=m.prio;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/classes/"+f+"/prio",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(o)){const p={instancePath:s+"/clas\
ses/"+f+"/prio",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<0||isNaN(o)){const p={instancePath:s+"/classes/"+f+
"/prio",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.quantum!==void 0){let o=m.quantum;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/classes/"+f+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),i++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/classes/"+f+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:s+"/classes/"+f+"/quantum",keyword:"minim\
um"};e===null?e=[p]:e.push(p),i++}}}}else{const o={instancePath:s+"/classes/"+f,keyword:"type"};e===null?e=[o]:e.push(o),
i++}}}else{const d={instancePath:s+"/classes",keyword:"type"};e===null?e=[d]:e.push(d),i++}}if(n.filters!==void 0){let g=n.
filters;if(Array.isArray(g)){const d=g.length;for(let f=0;f<d;f++){let m=g[f];if(m&&typeof m=="object"&&!Array.isArray(m)){
if(m.parent===void 0){const o={instancePath:s+"/filters/"+f,keyword:"required",params:{missingProperty:"parent"}};e===null?
e=[o]:e.push(o),i++}if(m.priority===void 0){const o={instancePath:s+"/filters/"+f,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[o]:e.push(o),i++}if(m.kind===void 0){const o={instancePath:s+"/filters/"+f,keyword:"required",params:{
missingProperty:"kind"}};e===null?e=[o]:e.push(o),i++}if(m.parent!==void 0){let o=m.parent;const p=i;let k=!1;const h=i;
if(!(o==="ingress"||o==="egress")){const N={instancePath:s+"/filters/"+f+"/parent",keyword:"enum"};e===null?e=[N]:e.push(
N),i++}var l=h===i;if(k=k||l,!k){const N=i;if(typeof o=="string"){if(!be.test(o)){const F={instancePath:s+"/filters/"+f+
"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[F]:e.push(F),i++}}else{const F={instancePath:s+
"/filters/"+f+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),i++}var l=N===i;k=k||l}if(k)i=p,e!==null&&(p?e.length=p:
e=null);else{const N={instancePath:s+"/filters/"+f+"/parent",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),i++}}if(m.
priority!==void 0){let o=m.priority;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/\
filters/"+f+"/priority",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof o=="number"&&isFinite(o)){if(o>65535||isNaN(
o)){const p={instancePath:s+"/filters/"+f+"/priority",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){
const p={instancePath:s+"/filters/"+f+"/priority",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(m.kind!==void 0){
let o=m.kind;if(!(o==="matchall"||o==="u32"||o==="fw")){const p={instancePath:s+"/filters/"+f+"/kind",keyword:"enum"};e===
null?e=[p]:e.push(p),i++}}if(m.protocol!==void 0){let o=m.protocol;if(!(o==="all"||o==="ip"||o==="ipv6"||o==="arp"||o===
"802.1Q"||o==="802.1ad")){const p={instancePath:s+"/filters/"+f+"/protocol",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}
if(m.match!==void 0){let o=m.match;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.src!==void 0&&typeof o.src!="string"){
const p={instancePath:s+"/filters/"+f+"/match/src",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(o.dst!==void 0&&typeof o.
dst!="string"){const p={instancePath:s+"/filters/"+f+"/match/dst",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(o.ipProto!==
void 0){let p=o.ipProto;const k=i;let h=!1;const N=i;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const w={
instancePath:s+"/filters/"+f+"/match/ipProto",keyword:"type"};e===null?e=[w]:e.push(w),i++}if(typeof p=="number"&&isFinite(
p)){if(p>255||isNaN(p)){const w={instancePath:s+"/filters/"+f+"/match/ipProto",keyword:"maximum"};e===null?e=[w]:e.push(
w),i++}if(p<1||isNaN(p)){const w={instancePath:s+"/filters/"+f+"/match/ipProto",keyword:"minimum"};e===null?e=[w]:e.push(
w),i++}}var a=N===i;if(h=h||a,!h){const w=i;if(!(p==="icmp"||p==="tcp"||p==="udp"||p==="gre"||p==="esp"||p==="ipv6-icmp"||
p==="sctp")){const q={instancePath:s+"/filters/"+f+"/match/ipProto",keyword:"enum"};e===null?e=[q]:e.push(q),i++}var a=w===
i;h=h||a}if(h)i=k,e!==null&&(k?e.length=k:e=null);else{const w={instancePath:s+"/filters/"+f+"/match/ipProto",keyword:"a\
nyOf",params:{}};e===null?e=[w]:e.push(w),i++}}if(o.sport!==void 0){let p=o.sport;if(!(typeof p=="number"&&!(p%1)&&!isNaN(
p)&&isFinite(p))){const k={instancePath:s+"/filters/"+f+"/match/sport",keyword:"type"};e===null?e=[k]:e.push(k),i++}if(typeof p==
"number"&&isFinite(p)){if(p>65535||isNaN(p)){const k={instancePath:s+"/filters/"+f+"/match/sport",keyword:"maximum"};e===
null?e=[k]:e.push(k),i++}if(p<1||isNaN(p)){const k={instancePath:s+"/filters/"+f+"/match/sport",keyword:"minimum"};e===null?
e=[k]:e.push(k),i++}}}if(o.dport!==void 0){let p=o.dport;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={
instancePath:s+"/filters/"+f+"/match/dport",keyword:"type"};e===null?e=[k]:e.push(k),i++}if(typeof p=="number"&&isFinite(
p)){if(p>65535||isNaN(p)){const k={instancePath:s+"/filters/"+f+"/match/dport",keyword:"maximum"};e===null?e=[k]:e.push(
k),i++}if(p<1||isNaN(p)){const k={instancePath:s+"/filters/"+f+"/match/dport",keyword:"minimum"};e===null?e=[k]:e.push(k),
i++}}}if(o.dscp!==void 0){let p=o.dscp;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+
"/filters/"+f+"/match/dscp",keyword:"type"};e===null?e=[k]:e.push(k),i++}if(typeof p=="number"&&isFinite(p)){if(p>63||isNaN(
p)){const k={instancePath:s+"/filters/"+f+"/match/dscp",keyword:"maximum"};e===null?e=[k]:e.push(k),i++}if(p<0||isNaN(p)){
const k={instancePath:s+"/filters/"+f+"/match/dscp",keyword:"minimum"};e===null?e=[k]:e.push(k),i++}}}if(o.words!==void 0){
let p=o.words;if(Array.isArray(p)){if(p.length>64){const h={instancePath:s+"/filters/"+f+"/match/words",keyword:"maxItem\
s"};e===null?e=[h]:e.push(h),i++}const k=p.length;for(let h=0;h<k;h++){let N=p[h];if(N&&typeof N=="object"&&!Array.isArray(
N)){if(N.at===void 0){const w={instancePath:s+"/filters/"+f+"/match/words/"+h,keyword:"required",params:{missingProperty:"\
at"}};e===null?e=[w]:e.push(w),i++}if(N.value===void 0){const w={instancePath:s+"/filters/"+f+"/match/words/"+h,keyword:"\
required",params:{missingProperty:"value"}};e===null?e=[w]:e.push(w),i++}if(N.at!==void 0){let w=N.at;if(!(typeof w=="nu\
mber"&&!(w%1)&&!isNaN(w)&&isFinite(w))){const F={instancePath:s+"/filters/"+f+"/match/words/"+h+"/at",keyword:"type"};e===
null?e=[F]:e.push(F),i++}if(typeof w=="number"&&isFinite(w)){if(w>65532||isNaN(w)){const q={instancePath:s+"/filters/"+f+
"/match/words/"+h+"/at",keyword:"maximum"};e===null?e=[q]:e.push(q),i++}if(w<-1024||isNaN(w)){const q={instancePath:s+"/\
filters/"+f+"/match/words/"+h+"/at",keyword:"minimum"};e===null?e=[q]:e.push(q),i++}let F;if(F=w/4,F!==parseInt(F)){const q={
instancePath:s+"/filters/"+f+"/match/words/"+h+"/at",keyword:"multipleOf"};e===null?e=[q]:e.push(q),i++}}}if(N.value!==void 0){
let w=N.value;const F=i;let q=!1;const Q=i;if(!(typeof w=="number"&&!(w%1)&&!isNaN(w)&&isFinite(w))){const P={instancePath:s+
"/filters/"+f+"/match/words/"+h+"/value",keyword:"type"};e===null?e=[P]:e.push(P),i++}if(typeof w=="number"&&isFinite(w)){
if(w>4294967295||isNaN(w)){const P={instancePath:s+"/filters/"+f+"/match/words/"+h+"/value",keyword:"maximum"};e===null?
e=[P]:e.push(P),i++}if(w<0||isNaN(w)){const P={instancePath:s+"/filters/"+f+"/match/words/"+h+"/value",keyword:"minimum"};
e===null?e=[P]:e.push(P),i++}}var u=Q===i;if(q=q||u,!q){const P=i;if(typeof w=="string"){if(!j.test(w)){const $={instancePath:s+
"/filters/"+f+"/match/words/"+h+"/value",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[$]:e.
push($),i++}}else{const $={instancePath:s+"/filters/"+f+"/match/words/"+h+"/value",keyword:"type"};e===null?e=[$]:e.push(
$),i++}var u=P===i;q=q||u}if(q)i=F,e!==null&&(F?e.length=F:e=null);else{const P={instancePath:s+"/filters/"+f+"/match/wo\
rds/"+h+"/value",keyword:"anyOf",params:{}};e===null?e=[P]:e.push(P),i++}}if(N.mask!==void 0){let w=N.mask;const F=i;let q=!1;
const Q=i;if(!(typeof w=="number"&&!(w%1)&&!isNaN(w)&&isFinite(w))){const P={instancePath:s+"/filters/"+f+"/match/words/"+
h+"/mask",keyword:"type"};e===null?e=[P]:e.push(P),i++}if(typeof w=="number"&&isFinite(w)){if(w>4294967295||isNaN(w)){const P={
instancePath:s+"/filters/"+f+"/match/words/"+h+"/mask",keyword:"maximum"};e===null?e=[P]:e.push(P),i++}if(w<0||isNaN(w)){
const P={instancePath:s+"/filters/"+f+"/match/words/"+h+"/mask",keyword:"minimum"};e===null?e=[P]:e.push(P),i++}}var y=Q===
i;if(q=q||y,!q){const P=i;if(typeof w=="string"){if(!j.test(w)){const $={instancePath:s+"/filters/"+f+"/match/words/"+h+
"/mask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[$]:e.push($),i++}}else{const $={instancePath:s+
"/filters/"+f+"/match/words/"+h+"/mask",keyword:"type"};e===null?e=[$]:e.push($),i++}var y=P===i;q=q||y}if(q)i=F,e!==null&&
(F?e.length=F:e=null);else{const P={instancePath:s+"/filters/"+f+"/match/words/"+h+"/mask",keyword:"anyOf",params:{}};e===
null?e=[P]:e.push(P),i++}}}else{const w={instancePath:s+"/filters/"+f+"/match/words/"+h,keyword:"type"};e===null?e=[w]:e.
push(w),i++}}}else{const k={instancePath:s+"/filters/"+f+"/match/words",keyword:"type"};e===null?e=[k]:e.push(k),i++}}}else{
const p={instancePath:s+"/filters/"+f+"/match",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(m.mark!==void 0){let o=m.
mark;const p=i;let k=!1;const h=i;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const N={instancePath:s+"/fi\
lters/"+f+"/mark",keyword:"type"};e===null?e=[N]:e.push(N),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const N={instancePath:s+"/filters/"+f+"/mark",keyword:"maximum"};e===null?e=[N]:e.push(N),i++}if(o<0||isNaN(o)){const N={
instancePath:s+"/filters/"+f+"/mark",keyword:"minimum"};e===null?e=[N]:e.push(N),i++}}var c=h===i;if(k=k||c,!k){const N=i;
if(typeof o=="string"){if(!j.test(o)){const F={instancePath:s+"/filters/"+f+"/mark",keyword:"pattern",params:{pattern:"^\
0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[F]:e.push(F),i++}}else{const F={instancePath:s+"/filters/"+f+"/mark",keyword:"type"};
e===null?e=[F]:e.push(F),i++}var c=N===i;k=k||c}if(k)i=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/\
filters/"+f+"/mark",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),i++}}if(m.classid!==void 0){let o=m.classid;if(typeof o==
"string"){if(!L.test(o)){const p={instancePath:s+"/filters/"+f+"/classid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:s+"/filters/"+f+"/classid",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(m.police!==void 0){let o=m.police;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.
rate===void 0){const p={instancePath:s+"/filters/"+f+"/police",keyword:"required",params:{missingProperty:"rate"}};e===null?
e=[p]:e.push(p),i++}if(o.burst===void 0){const p={instancePath:s+"/filters/"+f+"/police",keyword:"required",params:{missingProperty:"\
burst"}};e===null?e=[p]:e.push(p),i++}if(o.rate!==void 0){let p=o.rate;if(typeof p=="string"){if(!D.test(p)){const k={instancePath:s+
"/filters/"+f+"/police/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[k]:e.push(
k),i++}}else{const k={instancePath:s+"/filters/"+f+"/police/rate",keyword:"type"};e===null?e=[k]:e.push(k),i++}}if(o.burst!==
void 0){let p=o.burst;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+f+"/\
police/burst",keyword:"type"};e===null?e=[k]:e.push(k),i++}if(typeof p=="number"&&isFinite(p)){if(p>2147483647||isNaN(p)){
const k={instancePath:s+"/filters/"+f+"/police/burst",keyword:"maximum"};e===null?e=[k]:e.push(k),i++}if(p<1||isNaN(p)){
const k={instancePath:s+"/filters/"+f+"/police/burst",keyword:"minimum"};e===null?e=[k]:e.push(k),i++}}}if(o.exceed!==void 0){
let p=o.exceed;if(!(p==="drop"||p==="pass"||p==="continue")){const k={instancePath:s+"/filters/"+f+"/police/exceed",keyword:"\
enum"};e===null?e=[k]:e.push(k),i++}}}else{const p={instancePath:s+"/filters/"+f+"/police",keyword:"type"};e===null?e=[p]:
e.push(p),i++}}if(m.mirred!==void 0){let o=m.mirred;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.dev===void 0){const p={
instancePath:s+"/filters/"+f+"/mirred",keyword:"required",params:{missingProperty:"dev"}};e===null?e=[p]:e.push(p),i++}if(o.
dev!==void 0&&typeof o.dev!="string"){const p={instancePath:s+"/filters/"+f+"/mirred/dev",keyword:"type"};e===null?e=[p]:
e.push(p),i++}if(o.action!==void 0){let p=o.action;if(!(p==="redirect"||p==="mirror")){const k={instancePath:s+"/filters\
/"+f+"/mirred/action",keyword:"enum"};e===null?e=[k]:e.push(k),i++}}if(o.direction!==void 0){let p=o.direction;if(!(p===
"egress"||p==="ingress")){const k={instancePath:s+"/filters/"+f+"/mirred/direction",keyword:"enum"};e===null?e=[k]:e.push(
k),i++}}}else{const p={instancePath:s+"/filters/"+f+"/mirred",keyword:"type"};e===null?e=[p]:e.push(p),i++}}}else{const o={
instancePath:s+"/filters/"+f,keyword:"type"};e===null?e=[o]:e.push(o),i++}}}else{const d={instancePath:s+"/filters",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}}}else{const g={instancePath:s,keyword:"type"};e===null?e=[g]:e.push(g),i++}return ni.
errors=e,i===0}function _i(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&
typeof n=="object"&&!Array.isArray(n))n.tc!==void 0&&(ni(n.tc,{instancePath:s+"/tc",parentData:n,parentDataProperty:"tc",
rootData:b})||(e=e===null?ni.errors:e.concat(ni.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?
e=[r]:e.push(r),i++}return _i.errors=e,i===0}const cr=Qi,Gt={$schema:"http://json-schema.org/draft-07/schema#",version:"\
tun-1",type:"object",mustUnderstand:!0,properties:{tun:{$ref:"#/definitions/tun"},tap:{$ref:"#/definitions/tap"}},definitions:{
tun:{type:"object",properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},
multiQueue:{type:"boolean"}}},tap:{type:"object",properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{
type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}}}},Ht={type:"object",properties:{owner:{type:"\
integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}};
function li(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.owner!==void 0){let r=n.owner;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const t={
instancePath:s+"/owner",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||
isNaN(r)){const t={instancePath:s+"/owner",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+
"/owner",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.group!==void 0){let r=n.group;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/group",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>4294967294||isNaN(r)){const t={instancePath:s+"/group",keyword:"maximum"};e===null?e=[t]:e.push(
t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.multiQueue!==
void 0&&typeof n.multiQueue!="boolean"){const r={instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return li.errors=e,i===0}const zt={type:"object",properties:{
owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"\
boolean"}}};function oi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){if(n.owner!==void 0){let r=n.owner;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const t={instancePath:s+"/owner",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||
isNaN(r)){const t={instancePath:s+"/owner",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<0||isNaN(r)){const t={instancePath:s+
"/owner",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.group!==void 0){let r=n.group;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const t={instancePath:s+"/group",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r==
"number"&&isFinite(r)){if(r>4294967294||isNaN(r)){const t={instancePath:s+"/group",keyword:"maximum"};e===null?e=[t]:e.push(
t),i++}if(r<0||isNaN(r)){const t={instancePath:s+"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}if(n.multiQueue!==
void 0&&typeof n.multiQueue!="boolean"){const r={instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return oi.errors=e,i===0}function Qi(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.tun!==void 0&&
(li(n.tun,{instancePath:s+"/tun",parentData:n,parentDataProperty:"tun",rootData:b})||(e=e===null?li.errors:e.concat(li.errors),
i=e.length)),n.tap!==void 0&&(oi(n.tap,{instancePath:s+"/tap",parentData:n,parentDataProperty:"tap",rootData:b})||(e=e===
null?oi.errors:e.concat(oi.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}
return Qi.errors=e,i===0}const hr=Ti,Wt={$schema:"http://json-schema.org/draft-07/schema#",version:"tunnel-1",type:"obje\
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
type:"integer",minimum:0,maximum:255}}}}},Jt={type:"object",required:["remote"],properties:{local:{type:"string"},remote:{
type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"i\
nteger",minimum:0,maximum:255}}};function pi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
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
t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return pi.errors=e,i===0}const Zt={type:"\
object",required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},
ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function ui(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===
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
keyword:"type"};e===null?e=[r]:e.push(r),i++}return ui.errors=e,i===0}const Yt={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function ai(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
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
keyword:"type"};e===null?e=[r]:e.push(r),i++}return ai.errors=e,i===0}const es={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function mi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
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
keyword:"type"};e===null?e=[r]:e.push(r),i++}return mi.errors=e,i===0}const is={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},mode:{enum:["any","ipip6","ip6ip6"]},hopLimit:{type:"integer",minimum:1,maximum:255},
encapLimit:{type:"integer",minimum:0,maximum:255}}};function fi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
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
instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return fi.errors=e,i===0}function Ti(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.gre!==void 0&&(pi(n.
gre,{instancePath:s+"/gre",parentData:n,parentDataProperty:"gre",rootData:b})||(e=e===null?pi.errors:e.concat(pi.errors),
i=e.length)),n.gretap!==void 0&&(ui(n.gretap,{instancePath:s+"/gretap",parentData:n,parentDataProperty:"gretap",rootData:b})||
(e=e===null?ui.errors:e.concat(ui.errors),i=e.length)),n.ipip!==void 0&&(ai(n.ipip,{instancePath:s+"/ipip",parentData:n,
parentDataProperty:"ipip",rootData:b})||(e=e===null?ai.errors:e.concat(ai.errors),i=e.length)),n.sit!==void 0&&(mi(n.sit,
{instancePath:s+"/sit",parentData:n,parentDataProperty:"sit",rootData:b})||(e=e===null?mi.errors:e.concat(mi.errors),i=e.
length)),n.ip6tnl!==void 0&&(fi(n.ip6tnl,{instancePath:s+"/ip6tnl",parentData:n,parentDataProperty:"ip6tnl",rootData:b})||
(e=e===null?fi.errors:e.concat(fi.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return Ti.errors=e,i===0}const gr=Oi,rs={$schema:"http://json-schema.org/draft-07/schema#",version:"veth-1",type:"\
object",properties:{veth:{$ref:"#/definitions/veth"}},definitions:{veth:{type:"object",required:["peer"],properties:{peer:{
type:"string"}}}}},ts={type:"object",required:["peer"],properties:{peer:{type:"string"}}};function yi(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.peer===
void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"peer"}};e===null?e=[r]:e.push(r),i++}if(n.peer!==
void 0&&typeof n.peer!="string"){const r={instancePath:s+"/peer",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={
instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return yi.errors=e,i===0}function Oi(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.veth!==void 0&&(yi(n.
veth,{instancePath:s+"/veth",parentData:n,parentDataProperty:"veth",rootData:b})||(e=e===null?yi.errors:e.concat(yi.errors),
i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Oi.errors=e,i===0}const kr=Si,
ss={$schema:"http://json-schema.org/draft-07/schema#",version:"vlan-1",type:"object",mustUnderstand:!0,properties:{vlan:{
$ref:"#/definitions/vlan"}},definitions:{vlan:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:0,maximum:4094},
protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{type:"boolean"},looseBinding:{
type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{type:"object",required:["f\
rom","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,maximum:7}}}},ingressQosMap:{
type:"array",maxItems:256,items:{type:"object",required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:7},
to:{type:"integer",minimum:0,maximum:4294967295}}}}}}}},ns={type:"object",required:["id"],properties:{id:{type:"integer",
minimum:0,maximum:4094},protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{
type:"boolean"},looseBinding:{type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{
type:"object",required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,
maximum:7}}}},ingressQosMap:{type:"array",maxItems:256,items:{type:"object",required:["from","to"],properties:{from:{type:"\
integer",minimum:0,maximum:7},to:{type:"integer",minimum:0,maximum:4294967295}}}}}};function di(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const r={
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
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return di.errors=e,i===0}function Si(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.vlan!==
void 0&&(di(n.vlan,{instancePath:s+"/vlan",parentData:n,parentDataProperty:"vlan",rootData:b})||(e=e===null?di.errors:e.
concat(di.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Si.errors=
e,i===0}const wr=Ri,ls={$schema:"http://json-schema.org/draft-07/schema#",version:"vrf-1",type:"object",properties:{vrf:{
$ref:"#/definitions/vrf"}},definitions:{vrf:{type:"object",required:["table"],properties:{table:{type:"integer",minimum:1,
maximum:4294967295}}}}},os={type:"object",required:["table"],properties:{table:{type:"integer",minimum:1,maximum:4294967295}}};
function ci(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.table===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"table"}};
e===null?e=[r]:e.push(r),i++}if(n.table!==void 0){let r=n.table;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const t={instancePath:s+"/table",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||
isNaN(r)){const t={instancePath:s+"/table",keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(r<1||isNaN(r)){const t={instancePath:s+
"/table",keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:
e.push(r),i++}return ci.errors=e,i===0}function Ri(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.vrf!==void 0&&(ci(n.vrf,{instancePath:s+"/vrf",parentData:n,
parentDataProperty:"vrf",rootData:b})||(e=e===null?ci.errors:e.concat(ci.errors),i=e.length));else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return Ri.errors=e,i===0}const br=Ei,ps={$schema:"http://json-schema.org/dr\
aft-07/schema#",version:"when-1",type:"object",mustUnderstand:!0,properties:{when:{$ref:"#/definitions/when"}},definitions:{
when:{type:"object",additionalProperties:!1,properties:{hostname:{type:"array",minItems:1,items:{type:"string",minLength:1}},
machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},kernelCommandLine:{type:"array",minItems:1,items:{
type:"string",minLength:1}}}}}},us={type:"object",additionalProperties:!1,properties:{hostname:{type:"array",minItems:1,
items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},kernelCommandLine:{
type:"array",minItems:1,items:{type:"string",minLength:1}}}};function hi(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="hostname"||r===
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
return hi.errors=e,i===0}function Ei(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.when!==void 0&&(hi(n.when,{instancePath:s+"/when",parentData:n,parentDataProperty:"\
when",rootData:b})||(e=e===null?hi.errors:e.concat(hi.errors),i=e.length));else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return Ei.errors=e,i===0}const Nr=Ui,as={$schema:"http://json-schema.org/draft-07/schema#",
version:"wireguard-1",type:"object",properties:{wireguard:{$ref:"#/definitions/wireguard"}},definitions:{wireguard:{type:"\
object",properties:{privateKey:{type:"object",properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},
command:{type:"array",minItems:1,items:{type:"string"}},value:{type:"string",minLength:1}}},listenPort:{type:"integer",minimum:1,
maximum:65535},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,\
8}$"}]},routeAllowedIps:{type:"boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main",
"local","default"]}]},routeMetric:{type:"integer",minimum:0,maximum:4294967295},peers:{type:"array",items:{type:"object",
required:["publicKey"],properties:{publicKey:{type:"string"},presharedKey:{type:"object",properties:{file:{type:"string",
minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{type:"string"}},value:{type:"\
string",minLength:1}}},endpoint:{type:"string"},allowedIps:{type:"array",items:{type:"string"}},persistentKeepalive:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}}}},ms={type:"object",properties:{privateKey:{type:"object",
properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{
type:"string"}},value:{type:"string",minLength:1}}},listenPort:{type:"integer",minimum:1,maximum:65535},fwmark:{anyOf:[{
type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},routeAllowedIps:{type:"\
boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},routeMetric:{
type:"integer",minimum:0,maximum:4294967295},peers:{type:"array",items:{type:"object",required:["publicKey"],properties:{
publicKey:{type:"string"},presharedKey:{type:"object",properties:{file:{type:"string",minLength:1},credential:{type:"str\
ing",minLength:1},command:{type:"array",minItems:1,items:{type:"string"}},value:{type:"string",minLength:1}}},endpoint:{
type:"string"},allowedIps:{type:"array",items:{type:"string"}},persistentKeepalive:{type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"}}}}}};function gi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.privateKey!==void 0){let l=n.privateKey;if(l&&typeof l=="object"&&
!Array.isArray(l)){if(l.file!==void 0){let a=l.file;if(typeof a=="string"){if(a.length<1){const u={instancePath:s+"/priv\
ateKey/file",keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/privateKey/file",keyword:"\
type"};e===null?e=[u]:e.push(u),i++}}if(l.credential!==void 0){let a=l.credential;if(typeof a=="string"){if(a.length<1){
const u={instancePath:s+"/privateKey/credential",keyword:"minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+
"/privateKey/credential",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(l.command!==void 0){let a=l.command;if(Array.isArray(
a)){if(a.length<1){const y={instancePath:s+"/privateKey/command",keyword:"minItems"};e===null?e=[y]:e.push(y),i++}const u=a.
length;for(let y=0;y<u;y++)if(typeof a[y]!="string"){const c={instancePath:s+"/privateKey/command/"+y,keyword:"type"};e===
null?e=[c]:e.push(c),i++}}else{const u={instancePath:s+"/privateKey/command",keyword:"type"};e===null?e=[u]:e.push(u),i++}}
if(l.value!==void 0){let a=l.value;if(typeof a=="string"){if(a.length<1){const u={instancePath:s+"/privateKey/value",keyword:"\
minLength"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:s+"/privateKey/value",keyword:"type"};e===null?e=[u]:
e.push(u),i++}}}else{const a={instancePath:s+"/privateKey",keyword:"type"};e===null?e=[a]:e.push(a),i++}}if(n.listenPort!==
void 0){let l=n.listenPort;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const a={instancePath:s+"/listenPor\
t",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(typeof l=="number"&&isFinite(l)){if(l>65535||isNaN(l)){const a={instancePath:s+
"/listenPort",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(l<1||isNaN(l)){const a={instancePath:s+"/listenPort",keyword:"\
minimum"};e===null?e=[a]:e.push(a),i++}}}if(n.fwmark!==void 0){let l=n.fwmark;const a=i;let u=!1;const y=i;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:s+"/fwmark",keyword:"type"};e===null?e=[c]:e.push(c),i++}
if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const c={instancePath:s+"/fwmark",keyword:"maximum"};e===
null?e=[c]:e.push(c),i++}if(l<0||isNaN(l)){const c={instancePath:s+"/fwmark",keyword:"minimum"};e===null?e=[c]:e.push(c),
i++}}var r=y===i;if(u=u||r,!u){const c=i;if(typeof l=="string"){if(!j.test(l)){const d={instancePath:s+"/fwmark",keyword:"\
pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/fwmark",
keyword:"type"};e===null?e=[d]:e.push(d),i++}var r=c===i;u=u||r}if(u)i=a,e!==null&&(a?e.length=a:e=null);else{const c={instancePath:s+
"/fwmark",keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),i++}}if(n.routeAllowedIps!==void 0&&typeof n.routeAllowedIps!=
"boolean"){const l={instancePath:s+"/routeAllowedIps",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(n.routeTable!==void 0){
let l=n.routeTable;const a=i;let u=!1;const y=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:s+
"/routeTable",keyword:"type"};e===null?e=[c]:e.push(c),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){
const c={instancePath:s+"/routeTable",keyword:"maximum"};e===null?e=[c]:e.push(c),i++}if(l<1||isNaN(l)){const c={instancePath:s+
"/routeTable",keyword:"minimum"};e===null?e=[c]:e.push(c),i++}}var t=y===i;if(u=u||t,!u){const c=i;if(!(l==="main"||l===
"local"||l==="default")){const d={instancePath:s+"/routeTable",keyword:"enum"};e===null?e=[d]:e.push(d),i++}var t=c===i;
u=u||t}if(u)i=a,e!==null&&(a?e.length=a:e=null);else{const c={instancePath:s+"/routeTable",keyword:"anyOf",params:{}};e===
null?e=[c]:e.push(c),i++}}if(n.routeMetric!==void 0){let l=n.routeMetric;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(
l))){const a={instancePath:s+"/routeMetric",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(typeof l=="number"&&isFinite(
l)){if(l>4294967295||isNaN(l)){const a={instancePath:s+"/routeMetric",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(l<
0||isNaN(l)){const a={instancePath:s+"/routeMetric",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}}if(n.peers!==void 0){
let l=n.peers;if(Array.isArray(l)){const a=l.length;for(let u=0;u<a;u++){let y=l[u];if(y&&typeof y=="object"&&!Array.isArray(
y)){if(y.publicKey===void 0){const c={instancePath:s+"/peers/"+u,keyword:"required",params:{missingProperty:"publicKey"}};
e===null?e=[c]:e.push(c),i++}if(y.publicKey!==void 0&&typeof y.publicKey!="string"){const c={instancePath:s+"/peers/"+u+
"/publicKey",keyword:"type"};e===null?e=[c]:e.push(c),i++}if(y.presharedKey!==void 0){let c=y.presharedKey;if(c&&typeof c==
"object"&&!Array.isArray(c)){if(c.file!==void 0){let g=c.file;if(typeof g=="string"){if(g.length<1){const d={instancePath:s+
"/peers/"+u+"/presharedKey/file",keyword:"minLength"};e===null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/peers\
/"+u+"/presharedKey/file",keyword:"type"};e===null?e=[d]:e.push(d),i++}}if(c.credential!==void 0){let g=c.credential;if(typeof g==
"string"){if(g.length<1){const d={instancePath:s+"/peers/"+u+"/presharedKey/credential",keyword:"minLength"};e===null?e=
[d]:e.push(d),i++}}else{const d={instancePath:s+"/peers/"+u+"/presharedKey/credential",keyword:"type"};e===null?e=[d]:e.
push(d),i++}}if(c.command!==void 0){let g=c.command;if(Array.isArray(g)){if(g.length<1){const f={instancePath:s+"/peers/"+
u+"/presharedKey/command",keyword:"minItems"};e===null?e=[f]:e.push(f),i++}const d=g.length;for(let f=0;f<d;f++)if(typeof g[f]!=
"string"){const m={instancePath:s+"/peers/"+u+"/presharedKey/command/"+f,keyword:"type"};e===null?e=[m]:e.push(m),i++}}else{
const d={instancePath:s+"/peers/"+u+"/presharedKey/command",keyword:"type"};e===null?e=[d]:e.push(d),i++}}if(c.value!==void 0){
let g=c.value;if(typeof g=="string"){if(g.length<1){const d={instancePath:s+"/peers/"+u+"/presharedKey/value",keyword:"m\
inLength"};e===null?e=[d]:e.push(d),i++}}else{const d={instancePath:s+"/peers/"+u+"/presharedKey/value",keyword:"type"};
e===null?e=[d]:e.push(d),i++}}}else{const g={instancePath:s+"/peers/"+u+"/presharedKey",keyword:"type"};e===null?e=[g]:e.
push(g),i++}}if(y.endpoint!==void 0&&typeof y.endpoint!="string"){const c={instancePath:s+"/peers/"+u+"/endpoint",keyword:"\
type"};e===null?e=[c]:e.push(c),i++}if(y.allowedIps!==void 0){let c=y.allowedIps;if(Array.isArray(c)){const g=c.length;for(let d=0;d<
g;d++)if(typeof c[d]!="string"){const f={instancePath:s+"/peers/"+u+"/allowedIps/"+d,keyword:"type"};e===null?e=[f]:e.push(
f),i++}}else{const g={instancePath:s+"/peers/"+u+"/allowedIps",keyword:"type"};e===null?e=[g]:e.push(g),i++}}if(y.persistentKeepalive!==
void 0){let c=y.persistentKeepalive;if(typeof c=="string"){if(!A.test(c)){const g={instancePath:s+"/peers/"+u+"/persiste\
ntKeepalive",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[g]:e.push(g),i++}}else{
const g={instancePath:s+"/peers/"+u+"/persistentKeepalive",keyword:"type"};e===null?e=[g]:e.push(g),i++}}}else{const c={
instancePath:s+"/peers/"+u,keyword:"type"};e===null?e=[c]:e.push(c),i++}}}else{const a={instancePath:s+"/peers",keyword:"\
type"};e===null?e=[a]:e.push(a),i++}}}else{const l={instancePath:s,keyword:"type"};e===null?e=[l]:e.push(l),i++}return gi.
errors=e,i===0}function Ui(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:b=n}={}){let e=null,i=0;if(n&&
typeof n=="object"&&!Array.isArray(n))n.wireguard!==void 0&&(gi(n.wireguard,{instancePath:s+"/wireguard",parentData:n,parentDataProperty:"\
wireguard",rootData:b})||(e=e===null?gi.errors:e.concat(gi.errors),i=e.length));else{const r={instancePath:s,keyword:"ty\
pe"};e===null?e=[r]:e.push(r),i++}return Ui.errors=e,i===0}const fs=[{name:"bond-1",ownFields:[["bond","mode"],["bond","\
miimon"],["bond","updelay"],["bond","downdelay"],["bond","peerNotifyDelay"],["bond","arpInterval"],["bond","arpIpTargets"],
["bond","nsIp6Targets"],["bond","arpValidate"],["bond","arpAllTargets"],["bond","arpMissedMax"],["bond","primary"],["bon\
d","primaryReselect"],["bond","failOverMac"],["bond","xmitHashPolicy"],["bond","resendIgmp"],["bond","numGratArp"],["bon\
d","allPortsActive"],["bond","minLinks"],["bond","lpInterval"],["bond","packetsPerPort"],["bond","lacpRate"],["bond","la\
cpActive"],["bond","adSelect"],["bond","adActorSysPrio"],["bond","adUserPortKey"],["bond","adActorSystem"],["bond","tlbD\
ynamicLb"],["bondPort","queueId"],["bondPort","priority"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:er},
{name:"bridge-1",ownFields:[["bridge","stp"],["bridge","forwardDelay"],["bridge","helloTime"],["bridge","maxAge"],["brid\
ge","priority"],["bridge","ageingTime"],["bridge","fdbMaxLearned"],["bridge","noLinkLocalLearn"],["bridge","groupForward\
Mask"],["bridge","groupAddress"],["bridge","multicastSnooping"],["bridge","multicastRouter"],["bridge","multicastQuerier"],
["bridge","multicastQueryUseIfaddr"],["bridge","multicastHashMax"],["bridge","multicastLastMemberCount"],["bridge","mult\
icastLastMemberInterval"],["bridge","multicastMembershipInterval"],["bridge","multicastQuerierInterval"],["bridge","mult\
icastQueryInterval"],["bridge","multicastQueryResponseInterval"],["bridge","multicastStartupQueryCount"],["bridge","mult\
icastStartupQueryInterval"],["bridge","multicastStatsEnabled"],["bridge","multicastIgmpVersion"],["bridge","multicastMld\
Version"],["bridge","nfCallIptables"],["bridge","nfCallIp6tables"],["bridge","nfCallArptables"],["bridgePort","priority"],
["bridgePort","cost"],["bridgePort","guard"],["bridgePort","rootBlock"],["bridgePort","hairpin"],["bridgePort","isolated"],
["bridgePort","learning"],["bridgePort","locked"],["bridgePort","mab"],["bridgePort","flood"],["bridgePort","broadcastFl\
ood"],["bridgePort","multicastFlood"],["bridgePort","multicastRouter"],["bridgePort","multicastToUnicast"],["bridgePort",
"multicastMaxGroups"],["bridgePort","fastLeave"],["bridgePort","proxyArp"],["bridgePort","proxyArpWifi"],["bridgePort","\
neighSuppress"],["bridgePort","groupForwardMask"],["bridgePort","backupPort"]],aliases:[],mustUnderstand:!1,mandatory:!1,
builtIn:!0,validate:ir},{name:"bridge-vlan-1",ownFields:[["bridge","vlanFiltering"],["bridge","vlanProtocol"],["bridge",
"vlanDefaultPvid"],["bridge","vlanStatsEnabled"],["bridge","vlans"],["bridgePort","vlans"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:rr},{name:"core-1",ownFields:[["link","name"],["link","kind"],["link","up"],["link","mt\
u"],["link","mac"],["link","controller"],["link","recreate"],["link","parent"],["addresses"],["routes"],["rules"]],aliases:[],
mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:tr},{name:"ethtool-1",ownFields:[["ethtool","features","*"],["ethtool",
"rings","rx"],["ethtool","rings","rxMini"],["ethtool","rings","rxJumbo"],["ethtool","rings","tx"],["ethtool","channels",
"rx"],["ethtool","channels","tx"],["ethtool","channels","other"],["ethtool","channels","combined"],["ethtool","coalesce",
"rxUsecs"],["ethtool","coalesce","rxFrames"],["ethtool","coalesce","rxUsecsIrq"],["ethtool","coalesce","rxFramesIrq"],["\
ethtool","coalesce","txUsecs"],["ethtool","coalesce","txFrames"],["ethtool","coalesce","txUsecsIrq"],["ethtool","coalesc\
e","txFramesIrq"],["ethtool","coalesce","adaptiveRx"],["ethtool","coalesce","adaptiveTx"]],aliases:[],mustUnderstand:!1,
mandatory:!1,builtIn:!0,validate:lr},{name:"macvlan-1",ownFields:[["macvlan","mode"],["macvtap","mode"],["ipvlan","mode"],
["ipvlan","flags"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:or},{name:"mptcp-1",ownFields:[["mptcp",
"subflows"],["mptcp","addAddrAccepted"],["mptcp","endpoints"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:pr},
{name:"neighbour-1",ownFields:[["neighbours"],["fdb"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:ur},
{name:"nexthop-1",ownFields:[["nexthops"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:ar},{name:"onli\
ne-1",ownFields:[["optional"],["waitDeviceTimeout"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:mr},{
name:"overlay-1",ownFields:[["vxlan","id"],["vxlan","remote"],["vxlan","local"],["vxlan","dstPort"],["vxlan","ttl"],["vx\
lan","tos"],["vxlan","learning"],["vxlan","ageing"],["vxlan","proxy"],["vxlan","l2miss"],["vxlan","l3miss"],["vxlan","ud\
pChecksum"],["geneve","id"],["geneve","remote"],["geneve","dstPort"],["geneve","ttl"],["geneve","tos"]],aliases:[],mustUnderstand:!1,
mandatory:!1,builtIn:!0,validate:fr},{name:"sysctl-1",ownFields:[["sysctl","*"]],aliases:[],mustUnderstand:!1,mandatory:!1,
builtIn:!0,validate:yr},{name:"tc-1",ownFields:[["tc","qdiscs"],["tc","classes"],["tc","filters"]],aliases:[],mustUnderstand:!1,
mandatory:!1,builtIn:!0,validate:dr},{name:"tun-1",ownFields:[["tun","owner"],["tun","group"],["tun","multiQueue"],["tap",
"owner"],["tap","group"],["tap","multiQueue"]],aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:cr},{name:"\
tunnel-1",ownFields:[["gre","local"],["gre","remote"],["gre","key"],["gre","ttl"],["gre","tos"],["gretap","local"],["gre\
tap","remote"],["gretap","key"],["gretap","ttl"],["gretap","tos"],["ipip","local"],["ipip","remote"],["ipip","ttl"],["ip\
ip","tos"],["sit","local"],["sit","remote"],["sit","ttl"],["sit","tos"],["ip6tnl","local"],["ip6tnl","remote"],["ip6tnl",
"mode"],["ip6tnl","hopLimit"],["ip6tnl","encapLimit"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:hr},
{name:"veth-1",ownFields:[["veth","peer"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:gr},{name:"vlan\
-1",ownFields:[["vlan","id"],["vlan","protocol"],["vlan","reorderHeader"],["vlan","gvrp"],["vlan","mvrp"],["vlan","loose\
Binding"],["vlan","bridgeBinding"],["vlan","egressQosMap"],["vlan","ingressQosMap"]],aliases:[],mustUnderstand:!0,mandatory:!1,
builtIn:!0,validate:kr},{name:"vrf-1",ownFields:[["vrf","table"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:wr},
{name:"when-1",ownFields:[["when","hostname"],["when","machineId"],["when","kernelCommandLine"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:br},{name:"wireguard-1",ownFields:[["wireguard","privateKey","file"],["wireguard","priv\
ateKey","credential"],["wireguard","privateKey","command"],["wireguard","privateKey","value"],["wireguard","listenPort"],
["wireguard","fwmark"],["wireguard","routeAllowedIps"],["wireguard","routeTable"],["wireguard","routeMetric"],["wireguar\
d","peers"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Nr}];export{fs as BUILT_IN_VIEWS,vr as validateProfile,et as validateSettings,er as view0,ir as view1,fr as view10,yr as view11,
dr as view12,cr as view13,hr as view14,gr as view15,kr as view16,wr as view17,br as view18,Nr as view19,rr as view2,tr as view3,
lr as view4,or as view5,pr as view6,ur as view7,ar as view8,mr as view9};
