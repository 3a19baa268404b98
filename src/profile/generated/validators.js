// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.
const mt=Zr,Ai={version:"6",type:"object",additionalProperties:!1,required:["jsonSchemaVersions"],properties:{$schema:{$ref:"\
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
ns/addresses"},dhcp4:{$ref:"#/definitions/dhcp4"},dhcp6:{$ref:"#/definitions/dhcp6"},slaac:{$ref:"#/definitions/slaac"},
delegatedPrefix:{$ref:"#/definitions/delegatedPrefix"},routes:{$ref:"#/definitions/routes"},rules:{$ref:"#/definitions/r\
ules"},nexthops:{$ref:"#/definitions/nexthops"},neighbours:{$ref:"#/definitions/neighbours"},fdb:{$ref:"#/definitions/fd\
b"},tc:{$ref:"#/definitions/tc"},sysctl:{$ref:"#/definitions/sysctl"},ethtool:{$ref:"#/definitions/ethtool"},mptcp:{$ref:"\
#/definitions/mptcp"},dns:{$ref:"#/definitions/dns"},hostname:{$ref:"#/definitions/hostname"},shared:{$ref:"#/definition\
s/shared"},lldp:{$ref:"#/definitions/lldp"},pingGateway:{$ref:"#/definitions/pingGateway"}},definitions:{$schema:{type:"\
string"},jsonSchemaVersions:{type:"array",minItems:1,items:{type:"string"}},requiredViews:{type:"array",items:{type:"str\
ing"}},id:{type:"string",minLength:1},description:{type:"string"},metadata:{type:"object"},when:{type:"object",additionalProperties:!1,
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
type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}},dhcp4:{anyOf:[{type:"boolean"},{type:"\
object",additionalProperties:!1,properties:{routeMetric:{type:"integer",minimum:0,maximum:4294967295},neverDefault:{type:"\
boolean"},useDns:{type:"boolean"},optional:{type:"boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},
{enum:["main","local","default"]}]},useRoutes:{type:"boolean"},useMtu:{type:"boolean"},useHostname:{type:"boolean"},clientId:{
anyOf:[{enum:["mac","duid","none"]},{type:"string",pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"}]},hostname:{anyOf:[
{type:"string"},{type:"boolean"}]},mudUrl:{type:"string",minLength:1},vendorClass:{type:"string",minLength:1},requestBroadcast:{
type:"boolean"},dad:{type:"boolean"},timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}]},dhcp6:{
anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,properties:{routeMetric:{type:"integer",minimum:0,maximum:4294967295},
neverDefault:{type:"boolean"},useDns:{type:"boolean"},optional:{type:"boolean"},address:{type:"boolean"},prefixDelegation:{
anyOf:[{type:"boolean"},{type:"integer",minimum:1,maximum:64}]},duid:{type:"string",pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f\
]{2}){1,127}$"},hostname:{anyOf:[{type:"string"},{type:"boolean"}]},mudUrl:{type:"string",minLength:1},timeout:{type:"st\
ring",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}]},slaac:{anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,
properties:{routeMetric:{type:"integer",minimum:0,maximum:4294967295},neverDefault:{type:"boolean"},useDns:{type:"boolea\
n"},optional:{type:"boolean"},privacy:{type:"boolean"},stableAddress:{enum:["eui64","stable-privacy"]},token:{type:"stri\
ng"}}}]},delegatedPrefix:{type:"object",additionalProperties:!1,properties:{from:{type:"string"},subnet:{type:"integer",
minimum:0,maximum:2147483647}}},routes:{type:"array",items:{type:"object",additionalProperties:!1,required:["to"],properties:{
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
olean"},subflow:{type:"boolean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}},dns:{type:"object",additionalProperties:!1,
properties:{servers:{type:"array",items:{type:"string"}},search:{type:"array",items:{type:"string"}},priority:{type:"int\
eger",minimum:-2147483648,maximum:2147483647},llmnr:{enum:["no","resolve","yes"]},mdns:{enum:["no","resolve","yes"]}}},hostname:{
type:"string"},shared:{anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,properties:{rangeStart:{type:"stri\
ng"},rangeEnd:{type:"string"},leaseTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},nat:{type:"boole\
an"}}}]},lldp:{type:"boolean"},pingGateway:{type:"boolean"}}},$=Object.prototype.hasOwnProperty,yt={type:"string"};function Q(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="string"){const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Q.errors=e,r===0}const dt={type:"array",minItems:1,items:{type:"stri\
ng"}};function E(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(
n)){if(n.length<1){const s={instancePath:t,keyword:"minItems"};e===null?e=[s]:e.push(s),r++}const i=n.length;for(let s=0;s<
i;s++)if(typeof n[s]!="string"){const l={instancePath:t+"/"+s,keyword:"type"};e===null?e=[l]:e.push(l),r++}}else{const i={
instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return E.errors=e,r===0}const ct={type:"array",items:{type:"\
string"}};function U(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(
n)){const i=n.length;for(let s=0;s<i;s++)if(typeof n[s]!="string"){const l={instancePath:t+"/"+s,keyword:"type"};e===null?
e=[l]:e.push(l),r++}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return U.errors=e,r===0}const ht={
type:"string",minLength:1};function S(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(typeof n=="string"){if(n.length<1){const i={instancePath:t,keyword:"minLength"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return S.errors=e,r===0}const gt={type:"string"};function R(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="string"){const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return R.errors=e,r===0}const kt={type:"object"};function C(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(!(n&&typeof n=="object"&&!Array.isArray(n))){const i={
instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return C.errors=e,r===0}const wt={type:"object",additionalProperties:!1,
properties:{hostname:{type:"array",minItems:1,items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{
type:"string",minLength:1}},kernelCommandLine:{type:"array",minItems:1,items:{type:"string",minLength:1}}}};function K(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){for(const i in n)if(!(i==="hostname"||i==="machineId"||i==="kernelCommandLine")){const s={instancePath:t,keyword:"ad\
ditionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.hostname!==void 0){let i=n.hostname;
if(Array.isArray(i)){if(i.length<1){const l={instancePath:t+"/hostname",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}
const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){if(m.length<1){const u={instancePath:t+"/hostnam\
e/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/hostname/"+l,keyword:"type"};e===
null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/hostname",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.machineId!==
void 0){let i=n.machineId;if(Array.isArray(i)){if(i.length<1){const l={instancePath:t+"/machineId",keyword:"minItems"};e===
null?e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){if(m.length<1){const u={
instancePath:t+"/machineId/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/machine\
Id/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/machineId",keyword:"type"};e===null?
e=[s]:e.push(s),r++}}if(n.kernelCommandLine!==void 0){let i=n.kernelCommandLine;if(Array.isArray(i)){if(i.length<1){const l={
instancePath:t+"/kernelCommandLine",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++){
let m=i[l];if(typeof m=="string"){if(m.length<1){const u={instancePath:t+"/kernelCommandLine/"+l,keyword:"minLength"};e===
null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/kernelCommandLine/"+l,keyword:"type"};e===null?e=[u]:e.push(u),
r++}}}else{const s={instancePath:t+"/kernelCommandLine",keyword:"type"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return K.errors=e,r===0}const bt={type:"object",additionalProperties:!1,properties:{
name:{type:"array",minItems:1,items:{type:"string",minLength:1}},mac:{type:"array",minItems:1,items:{type:"string",minLength:1}},
driver:{type:"array",minItems:1,items:{type:"string",minLength:1}},path:{type:"array",minItems:1,items:{type:"string",minLength:1}}}};
function B(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obje\
ct"&&!Array.isArray(n)){for(const i in n)if(!(i==="name"||i==="mac"||i==="driver"||i==="path")){const s={instancePath:t,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.name!==void 0){let i=n.name;
if(Array.isArray(i)){if(i.length<1){const l={instancePath:t+"/name",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const s=i.
length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){if(m.length<1){const u={instancePath:t+"/name/"+l,keyword:"\
minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/name/"+l,keyword:"type"};e===null?e=[u]:e.push(
u),r++}}}else{const s={instancePath:t+"/name",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.mac!==void 0){let i=n.mac;
if(Array.isArray(i)){if(i.length<1){const l={instancePath:t+"/mac",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const s=i.
length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){if(m.length<1){const u={instancePath:t+"/mac/"+l,keyword:"\
minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/mac/"+l,keyword:"type"};e===null?e=[u]:e.push(u),
r++}}}else{const s={instancePath:t+"/mac",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.driver!==void 0){let i=n.driver;
if(Array.isArray(i)){if(i.length<1){const l={instancePath:t+"/driver",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const s=i.
length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){if(m.length<1){const u={instancePath:t+"/driver/"+l,keyword:"\
minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/driver/"+l,keyword:"type"};e===null?e=[u]:e.push(
u),r++}}}else{const s={instancePath:t+"/driver",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.path!==void 0){let i=n.
path;if(Array.isArray(i)){if(i.length<1){const l={instancePath:t+"/path",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}
const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){if(m.length<1){const u={instancePath:t+"/path/"+
l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/path/"+l,keyword:"type"};e===null?e=
[u]:e.push(u),r++}}}else{const s={instancePath:t+"/path",keyword:"type"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return B.errors=e,r===0}const vt={type:"integer",minimum:-2147483648,maximum:2147483647};
function V(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(!(typeof n=="numbe\
r"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}if(typeof n=="\
number"&&isFinite(n)){if(n>2147483647||isNaN(n)){const i={instancePath:t,keyword:"maximum"};e===null?e=[i]:e.push(i),r++}
if(n<-2147483648||isNaN(n)){const i={instancePath:t,keyword:"minimum"};e===null?e=[i]:e.push(i),r++}}return V.errors=e,r===
0}const Nt={type:"boolean"};function G(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(typeof n!="boolean"){const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return G.errors=e,r===0}
const xt={type:"array",items:{type:"string",minLength:1}};function H(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const i=n.length;for(let s=0;s<i;s++){let l=n[s];if(typeof l=="str\
ing"){if(l.length<1){const m={instancePath:t+"/"+s,keyword:"minLength"};e===null?e=[m]:e.push(m),r++}}else{const m={instancePath:t+
"/"+s,keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return H.errors=e,r===0}const Ft={type:"boolean"};function X(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(typeof n!="boolean"){const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),
r++}return X.errors=e,r===0}const At={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},A=new RegExp("^[0-9\
]+(\\.[0-9]+)?(us|ms|s|min|m|h)$","u");function z(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(typeof n=="string"){if(!A.test(n)){const i={instancePath:t,keyword:"pattern",params:{pattern:"^[0-9]+(\
\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:t,keyword:"type"};e===null?e=[
i]:e.push(i),r++}return z.errors=e,r===0}const Pt={type:"object",additionalProperties:!1,properties:{name:{type:"string"},
kind:{enum:["bridge","veth","dummy","ifb","bond","vrf","vlan","macvlan","macvtap","ipvlan","tun","tap","vxlan","geneve",
"gre","gretap","ipip","sit","ip6tnl","wireguard"]},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},
mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},parent:{
type:"string"},recreate:{enum:["allow","refuse"]}}},L=new RegExp("^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2})\
{5})$","u");function W(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){for(const i in n)if(!(i==="name"||i==="kind"||i==="up"||i==="mtu"||i==="mac"||i==="controll\
er"||i==="parent"||i==="recreate")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[s]:e.push(s),r++}if(n.name!==void 0&&typeof n.name!="string"){const i={instancePath:t+"/name",keyword:"type"};
e===null?e=[i]:e.push(i),r++}if(n.kind!==void 0){let i=n.kind;if(!(i==="bridge"||i==="veth"||i==="dummy"||i==="ifb"||i===
"bond"||i==="vrf"||i==="vlan"||i==="macvlan"||i==="macvtap"||i==="ipvlan"||i==="tun"||i==="tap"||i==="vxlan"||i==="genev\
e"||i==="gre"||i==="gretap"||i==="ipip"||i==="sit"||i==="ip6tnl"||i==="wireguard")){const s={instancePath:t+"/kind",keyword:"\
enum"};e===null?e=[s]:e.push(s),r++}}if(n.up!==void 0&&typeof n.up!="boolean"){const i={instancePath:t+"/up",keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}if(n.mtu!==void 0){let i=n.mtu;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const s={instancePath:t+"/mtu",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||
isNaN(i)){const s={instancePath:t+"/mtu",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+
"/mtu",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.mac!==void 0){let i=n.mac;if(typeof i=="string"){if(!L.test(
i)){const s={instancePath:t+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]\
{2}){5})$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/mac",keyword:"type"};e===null?e=[s]:e.push(s),
r++}}if(n.controller!==void 0&&typeof n.controller!="string"){const i={instancePath:t+"/controller",keyword:"type"};e===
null?e=[i]:e.push(i),r++}if(n.parent!==void 0&&typeof n.parent!="string"){const i={instancePath:t+"/parent",keyword:"typ\
e"};e===null?e=[i]:e.push(i),r++}if(n.recreate!==void 0){let i=n.recreate;if(!(i==="allow"||i==="refuse")){const s={instancePath:t+
"/recreate",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.
push(i),r++}return W.errors=e,r===0}const Pi={type:"object",additionalProperties:!1,properties:{stp:{type:"boolean"},forwardDelay:{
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
type:"boolean"}}}}}},J=new RegExp("^[0-9]{1,4}(-[0-9]{1,4})?$","u");function Z(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const s in n)if(!$.call(Pi.properties,
s)){const l={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:s}};e===null?e=[l]:e.push(l),r++}if(n.
stp!==void 0&&typeof n.stp!="boolean"){const s={instancePath:t+"/stp",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.
forwardDelay!==void 0){let s=n.forwardDelay;if(typeof s=="string"){if(!A.test(s)){const l={instancePath:t+"/forwardDelay",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={
instancePath:t+"/forwardDelay",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.helloTime!==void 0){let s=n.helloTime;
if(typeof s=="string"){if(!A.test(s)){const l={instancePath:t+"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.\
[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:t+"/helloTime",keyword:"type"};e===
null?e=[l]:e.push(l),r++}}if(n.maxAge!==void 0){let s=n.maxAge;if(typeof s=="string"){if(!A.test(s)){const l={instancePath:t+
"/maxAge",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:t+"/maxAge",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.priority!==void 0){let s=n.priority;
if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/priority",keyword:"type"};e===null?e=
[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>65535||isNaN(s)){const l={instancePath:t+"/priority",keyword:"\
maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/priority",keyword:"minimum"};e===null?
e=[l]:e.push(l),r++}}}if(n.ageingTime!==void 0){let s=n.ageingTime;if(typeof s=="string"){if(!A.test(s)){const l={instancePath:t+
"/ageingTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:t+"/ageingTime",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.fdbMaxLearned!==void 0){let s=n.
fdbMaxLearned;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/fdbMaxLearned",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+
"/fdbMaxLearned",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/fdbMaxLearn\
ed",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(n.noLinkLocalLearn!==void 0&&typeof n.noLinkLocalLearn!="boolea\
n"){const s={instancePath:t+"/noLinkLocalLearn",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.groupForwardMask!==void 0){
let s=n.groupForwardMask;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/groupForwar\
dMask",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>65528||isNaN(s)){const m={instancePath:t+
"/groupForwardMask",keyword:"maximum"};e===null?e=[m]:e.push(m),r++}if(s<0||isNaN(s)){const m={instancePath:t+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[m]:e.push(m),r++}let l;if(l=s/8,l!==parseInt(l)){const m={instancePath:t+"/grou\
pForwardMask",keyword:"multipleOf"};e===null?e=[m]:e.push(m),r++}}}if(n.groupAddress!==void 0){let s=n.groupAddress;if(typeof s==
"string"){if(!L.test(s)){const l={instancePath:t+"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0\
-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:t+"/groupAddress",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}if(n.multicastSnooping!==void 0&&typeof n.multicastSnooping!="boolean"){const s={instancePath:t+
"/multicastSnooping",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.multicastRouter!==void 0){let s=n.multicastRouter;
if(!(s==="disabled"||s==="auto"||s==="enabled"||s===0||s===1||s===2)){const l={instancePath:t+"/multicastRouter",keyword:"\
enum"};e===null?e=[l]:e.push(l),r++}}if(n.multicastQuerier!==void 0&&typeof n.multicastQuerier!="boolean"){const s={instancePath:t+
"/multicastQuerier",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.multicastQueryUseIfaddr!==void 0&&typeof n.multicastQueryUseIfaddr!=
"boolean"){const s={instancePath:t+"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.multicastHashMax!==
void 0){let s=n.multicastHashMax;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/mul\
ticastHashMax",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){
const l={instancePath:t+"/multicastHashMax",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+
"/multicastHashMax",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(n.multicastLastMemberCount!==void 0){let s=n.multicastLastMemberCount;
if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(n.multicastLastMemberInterval!==void 0){let s=n.
multicastLastMemberInterval;if(typeof s=="string"){if(!A.test(s)){const l={instancePath:t+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={
instancePath:t+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.multicastMembershipInterval!==
void 0){let s=n.multicastMembershipInterval;if(typeof s=="string"){if(!A.test(s)){const l={instancePath:t+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:t+"/multicastMembershipInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.multicastQuerierInterval!==
void 0){let s=n.multicastQuerierInterval;if(typeof s=="string"){if(!A.test(s)){const l={instancePath:t+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:t+"/multicastQuerierInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.multicastQueryInterval!==
void 0){let s=n.multicastQueryInterval;if(typeof s=="string"){if(!A.test(s)){const l={instancePath:t+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={
instancePath:t+"/multicastQueryInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.multicastQueryResponseInterval!==
void 0){let s=n.multicastQueryResponseInterval;if(typeof s=="string"){if(!A.test(s)){const l={instancePath:t+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(
l),r++}}else{const l={instancePath:t+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.
multicastStartupQueryCount!==void 0){let s=n.multicastStartupQueryCount;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(
s))){const l={instancePath:t+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="nu\
mber"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[l]:e.push(l),r++}}}if(n.multicastStartupQueryInterval!==void 0){let s=n.multicastStartupQueryInterval;if(typeof s==
"string"){if(!A.test(s)){const l={instancePath:t+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:t+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.multicastStatsEnabled!==void 0&&typeof n.multicastStatsEnabled!=
"boolean"){const s={instancePath:t+"/multicastStatsEnabled",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.multicastIgmpVersion!==
void 0){let s=n.multicastIgmpVersion;if(!(s===2||s===3)){const l={instancePath:t+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[l]:e.push(l),r++}}if(n.multicastMldVersion!==void 0){let s=n.multicastMldVersion;if(!(s===1||s===2)){const l={
instancePath:t+"/multicastMldVersion",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}if(n.nfCallIptables!==void 0&&typeof n.
nfCallIptables!="boolean"){const s={instancePath:t+"/nfCallIptables",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.nfCallIp6tables!==
void 0&&typeof n.nfCallIp6tables!="boolean"){const s={instancePath:t+"/nfCallIp6tables",keyword:"type"};e===null?e=[s]:e.
push(s),r++}if(n.nfCallArptables!==void 0&&typeof n.nfCallArptables!="boolean"){const s={instancePath:t+"/nfCallArptable\
s",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.vlanFiltering!==void 0&&typeof n.vlanFiltering!="boolean"){const s={
instancePath:t+"/vlanFiltering",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.vlanProtocol!==void 0){let s=n.vlanProtocol;
if(!(s==="802.1Q"||s==="802.1ad")){const l={instancePath:t+"/vlanProtocol",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}
if(n.vlanDefaultPvid!==void 0){let s=n.vlanDefaultPvid;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={
instancePath:t+"/vlanDefaultPvid",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>
4094||isNaN(s)){const l={instancePath:t+"/vlanDefaultPvid",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(
s)){const l={instancePath:t+"/vlanDefaultPvid",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(n.vlanStatsEnabled!==
void 0&&typeof n.vlanStatsEnabled!="boolean"){const s={instancePath:t+"/vlanStatsEnabled",keyword:"type"};e===null?e=[s]:
e.push(s),r++}if(n.vlans!==void 0){let s=n.vlans;if(Array.isArray(s)){const l=s.length;for(let m=0;m<l;m++){let u=s[m];if(u&&
typeof u=="object"&&!Array.isArray(u)){if(u.id===void 0){const y={instancePath:t+"/vlans/"+m,keyword:"required",params:{
missingProperty:"id"}};e===null?e=[y]:e.push(y),r++}for(const y in u)if(!(y==="id"||y==="pvid"||y==="untagged")){const c={
instancePath:t+"/vlans/"+m,keyword:"additionalProperties",params:{additionalProperty:y}};e===null?e=[c]:e.push(c),r++}if(u.
id!==void 0){let y=u.id;const c=r;let h=!1;const d=r;if(!(typeof y=="number"&&!(y%1)&&!isNaN(y)&&isFinite(y))){const a={
instancePath:t+"/vlans/"+m+"/id",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof y=="number"&&isFinite(y)){if(y>4094||
isNaN(y)){const a={instancePath:t+"/vlans/"+m+"/id",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(y<1||isNaN(y)){const a={
instancePath:t+"/vlans/"+m+"/id",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}var i=d===r;if(h=h||i,!h){const a=r;if(typeof y==
"string"){if(!J.test(y)){const o={instancePath:t+"/vlans/"+m+"/id",keyword:"pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]\
{1,4})?$"}};e===null?e=[o]:e.push(o),r++}}else{const o={instancePath:t+"/vlans/"+m+"/id",keyword:"type"};e===null?e=[o]:
e.push(o),r++}var i=a===r;h=h||i}if(h)r=c,e!==null&&(c?e.length=c:e=null);else{const a={instancePath:t+"/vlans/"+m+"/id",
keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),r++}}if(u.pvid!==void 0&&typeof u.pvid!="boolean"){const y={instancePath:t+
"/vlans/"+m+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(u.untagged!==void 0&&typeof u.untagged!="boolean"){const y={
instancePath:t+"/vlans/"+m+"/untagged",keyword:"type"};e===null?e=[y]:e.push(y),r++}}else{const y={instancePath:t+"/vlan\
s/"+m,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:t+"/vlans",keyword:"type"};e===null?e=[l]:
e.push(l),r++}}}else{const s={instancePath:t,keyword:"type"};e===null?e=[s]:e.push(s),r++}return Z.errors=e,r===0}const Di={
type:"object",additionalProperties:!1,properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"integer",minimum:1,
maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"boolean"},learning:{
type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{type:"boolean"},multicastFlood:{
type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{type:"boolean"},multicastMaxGroups:{
type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"bo\
olean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},backupPort:{type:"strin\
g"},vlans:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integ\
er",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"\
boolean"}}}}}};function Y(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const s in n)if(!$.call(Di.properties,s)){const l={instancePath:t,keyword:"ad\
ditionalProperties",params:{additionalProperty:s}};e===null?e=[l]:e.push(l),r++}if(n.priority!==void 0){let s=n.priority;
if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/priority",keyword:"type"};e===null?e=
[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>63||isNaN(s)){const l={instancePath:t+"/priority",keyword:"ma\
ximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/priority",keyword:"minimum"};e===null?e=
[l]:e.push(l),r++}}}if(n.cost!==void 0){let s=n.cost;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={
instancePath:t+"/cost",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>65535||isNaN(
s)){const l={instancePath:t+"/cost",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<1||isNaN(s)){const l={instancePath:t+
"/cost",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(n.guard!==void 0&&typeof n.guard!="boolean"){const s={instancePath:t+
"/guard",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.rootBlock!==void 0&&typeof n.rootBlock!="boolean"){const s={instancePath:t+
"/rootBlock",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.hairpin!==void 0&&typeof n.hairpin!="boolean"){const s={instancePath:t+
"/hairpin",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.isolated!==void 0&&typeof n.isolated!="boolean"){const s={instancePath:t+
"/isolated",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.learning!==void 0&&typeof n.learning!="boolean"){const s={
instancePath:t+"/learning",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.locked!==void 0&&typeof n.locked!="boolean"){
const s={instancePath:t+"/locked",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.mab!==void 0&&typeof n.mab!="boolean"){
const s={instancePath:t+"/mab",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.flood!==void 0&&typeof n.flood!="boolea\
n"){const s={instancePath:t+"/flood",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.broadcastFlood!==void 0&&typeof n.
broadcastFlood!="boolean"){const s={instancePath:t+"/broadcastFlood",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.multicastFlood!==
void 0&&typeof n.multicastFlood!="boolean"){const s={instancePath:t+"/multicastFlood",keyword:"type"};e===null?e=[s]:e.push(
s),r++}if(n.multicastRouter!==void 0){let s=n.multicastRouter;if(!(s==="disabled"||s==="auto"||s==="enabled"||s===0||s===
1||s===2)){const l={instancePath:t+"/multicastRouter",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}if(n.multicastToUnicast!==
void 0&&typeof n.multicastToUnicast!="boolean"){const s={instancePath:t+"/multicastToUnicast",keyword:"type"};e===null?e=
[s]:e.push(s),r++}if(n.multicastMaxGroups!==void 0){let s=n.multicastMaxGroups;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&
isFinite(s))){const l={instancePath:t+"/multicastMaxGroups",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="n\
umber"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/multicastMaxGroups",keyword:"maximum"};e===null?
e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/multicastMaxGroups",keyword:"minimum"};e===null?e=[l]:e.
push(l),r++}}}if(n.fastLeave!==void 0&&typeof n.fastLeave!="boolean"){const s={instancePath:t+"/fastLeave",keyword:"type"};
e===null?e=[s]:e.push(s),r++}if(n.proxyArp!==void 0&&typeof n.proxyArp!="boolean"){const s={instancePath:t+"/proxyArp",keyword:"\
type"};e===null?e=[s]:e.push(s),r++}if(n.proxyArpWifi!==void 0&&typeof n.proxyArpWifi!="boolean"){const s={instancePath:t+
"/proxyArpWifi",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.neighSuppress!==void 0&&typeof n.neighSuppress!="boole\
an"){const s={instancePath:t+"/neighSuppress",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.groupForwardMask!==void 0){
let s=n.groupForwardMask;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/groupForwar\
dMask",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>65535||isNaN(s)){const l={instancePath:t+
"/groupForwardMask",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(n.backupPort!==void 0&&typeof n.backupPort!="string"){const s={
instancePath:t+"/backupPort",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.vlans!==void 0){let s=n.vlans;if(Array.isArray(
s)){const l=s.length;for(let m=0;m<l;m++){let u=s[m];if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.id===void 0){const y={
instancePath:t+"/vlans/"+m,keyword:"required",params:{missingProperty:"id"}};e===null?e=[y]:e.push(y),r++}for(const y in u)
if(!(y==="id"||y==="pvid"||y==="untagged")){const c={instancePath:t+"/vlans/"+m,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[c]:e.push(c),r++}if(u.id!==void 0){let y=u.id;const c=r;let h=!1;const d=r;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const a={instancePath:t+"/vlans/"+m+"/id",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const a={instancePath:t+"/vlans/"+m+"/id",keyword:"maximum"};e===null?e=[a]:
e.push(a),r++}if(y<1||isNaN(y)){const a={instancePath:t+"/vlans/"+m+"/id",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}
var i=d===r;if(h=h||i,!h){const a=r;if(typeof y=="string"){if(!J.test(y)){const o={instancePath:t+"/vlans/"+m+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),r++}}else{const o={instancePath:t+"/vla\
ns/"+m+"/id",keyword:"type"};e===null?e=[o]:e.push(o),r++}var i=a===r;h=h||i}if(h)r=c,e!==null&&(c?e.length=c:e=null);else{
const a={instancePath:t+"/vlans/"+m+"/id",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),r++}}if(u.pvid!==void 0&&typeof u.
pvid!="boolean"){const y={instancePath:t+"/vlans/"+m+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(u.untagged!==
void 0&&typeof u.untagged!="boolean"){const y={instancePath:t+"/vlans/"+m+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),r++}}else{const y={instancePath:t+"/vlans/"+m,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:t+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const s={instancePath:t,keyword:"type"};e===null?e=[s]:e.push(
s),r++}return Y.errors=e,r===0}const Dt={type:"object",additionalProperties:!1,required:["peer"],properties:{peer:{type:"\
string"}}};function ee(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){if(n.peer===void 0){const i={instancePath:t,keyword:"required",params:{missingProperty:"pee\
r"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(i!=="peer"){const s={instancePath:t,keyword:"additionalProperties",
params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.peer!==void 0&&typeof n.peer!="string"){const i={instancePath:t+
"/peer",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return ee.errors=e,r===0}const qi={type:"object",additionalProperties:!1,properties:{mode:{enum:["balance-rr","ac\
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
A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}};function re(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!$.call(qi.properties,i)){const s={instancePath:t,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.mode!==void 0){let i=n.mode;
if(!(i==="balance-rr"||i==="active-backup"||i==="balance-xor"||i==="broadcast"||i==="802.3ad"||i==="balance-tlb"||i==="b\
alance-alb")){const s={instancePath:t+"/mode",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.miimon!==void 0){let i=n.
miimon;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/miimon",keyword:"pattern",params:{pattern:"^[0-9]\
+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/miimon",keyword:"type"};
e===null?e=[s]:e.push(s),r++}}if(n.useCarrier!==void 0&&typeof n.useCarrier!="boolean"){const i={instancePath:t+"/useCar\
rier",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.updelay!==void 0){let i=n.updelay;if(typeof i=="string"){if(!A.test(
i)){const s={instancePath:t+"/updelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/updelay",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.downdelay!==
void 0){let i=n.downdelay;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/downdelay",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/downdelay",
keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.peerNotifyDelay!==void 0){let i=n.peerNotifyDelay;if(typeof i=="strin\
g"){if(!A.test(i)){const s={instancePath:t+"/peerNotifyDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/peerNotifyDelay",keyword:"type"};e===null?
e=[s]:e.push(s),r++}}if(n.arpInterval!==void 0){let i=n.arpInterval;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+
"/arpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{
const s={instancePath:t+"/arpInterval",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.arpIpTargets!==void 0){let i=n.
arpIpTargets;if(Array.isArray(i)){if(i.length>16){const l={instancePath:t+"/arpIpTargets",keyword:"maxItems"};e===null?e=
[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++)if(typeof i[l]!="string"){const m={instancePath:t+"/arpIpTargets/"+
l,keyword:"type"};e===null?e=[m]:e.push(m),r++}}else{const s={instancePath:t+"/arpIpTargets",keyword:"type"};e===null?e=
[s]:e.push(s),r++}}if(n.nsIp6Targets!==void 0){let i=n.nsIp6Targets;if(Array.isArray(i)){if(i.length>16){const l={instancePath:t+
"/nsIp6Targets",keyword:"maxItems"};e===null?e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++)if(typeof i[l]!="s\
tring"){const m={instancePath:t+"/nsIp6Targets/"+l,keyword:"type"};e===null?e=[m]:e.push(m),r++}}else{const s={instancePath:t+
"/nsIp6Targets",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.arpValidate!==void 0){let i=n.arpValidate;if(!(i==="n\
one"||i==="active"||i==="backup"||i==="all"||i==="filter"||i==="filter_active"||i==="filter_backup")){const s={instancePath:t+
"/arpValidate",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.arpAllTargets!==void 0){let i=n.arpAllTargets;if(!(i===
"any"||i==="all")){const s={instancePath:t+"/arpAllTargets",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.arpMissedMax!==
void 0){let i=n.arpMissedMax;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/arpMiss\
edMax",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+
"/arpMissedMax",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+"/arpMissedMax",
keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.primary!==void 0&&typeof n.primary!="string"){const i={instancePath:t+
"/primary",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.primaryReselect!==void 0){let i=n.primaryReselect;if(!(i===
"always"||i==="better"||i==="failure")){const s={instancePath:t+"/primaryReselect",keyword:"enum"};e===null?e=[s]:e.push(
s),r++}}if(n.failOverMac!==void 0){let i=n.failOverMac;if(!(i==="none"||i==="active"||i==="follow")){const s={instancePath:t+
"/failOverMac",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.xmitHashPolicy!==void 0){let i=n.xmitHashPolicy;if(!(i===
"layer2"||i==="layer3+4"||i==="layer2+3"||i==="encap2+3"||i==="encap3+4"||i==="vlan+srcmac")){const s={instancePath:t+"/\
xmitHashPolicy",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.resendIgmp!==void 0){let i=n.resendIgmp;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/resendIgmp",keyword:"type"};e===null?e=[s]:e.push(s),
r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/resendIgmp",keyword:"maximum"};e===
null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/resendIgmp",keyword:"minimum"};e===null?e=[s]:e.push(
s),r++}}}if(n.numGratArp!==void 0){let i=n.numGratArp;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={
instancePath:t+"/numGratArp",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||
isNaN(i)){const s={instancePath:t+"/numGratArp",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={
instancePath:t+"/numGratArp",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.allPortsActive!==void 0&&typeof n.allPortsActive!=
"boolean"){const i={instancePath:t+"/allPortsActive",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.minLinks!==void 0){
let i=n.minLinks;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/minLinks",keyword:"\
type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const s={instancePath:t+
"/minLinks",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/minLinks",keyword:"\
minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.lpInterval!==void 0){let i=n.lpInterval;if(typeof i=="string"){if(!A.test(
i)){const s={instancePath:t+"/lpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===
null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/lpInterval",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.
packetsPerPort!==void 0){let i=n.packetsPerPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+
"/packetsPerPort",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){
const s={instancePath:t+"/packetsPerPort",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+
"/packetsPerPort",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.lacpRate!==void 0){let i=n.lacpRate;if(!(i==="s\
low"||i==="fast")){const s={instancePath:t+"/lacpRate",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.lacpActive!==void 0&&
typeof n.lacpActive!="boolean"){const i={instancePath:t+"/lacpActive",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.
adSelect!==void 0){let i=n.adSelect;if(!(i==="stable"||i==="bandwidth"||i==="count")){const s={instancePath:t+"/adSelect",
keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.adActorSysPrio!==void 0){let i=n.adActorSysPrio;if(!(typeof i=="numbe\
r"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/adActorSysPrio",keyword:"type"};e===null?e=[s]:e.push(s),
r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const s={instancePath:t+"/adActorSysPrio",keyword:"maximum"};
e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+"/adActorSysPrio",keyword:"minimum"};e===null?e=[
s]:e.push(s),r++}}}if(n.adUserPortKey!==void 0){let i=n.adUserPortKey;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const s={instancePath:t+"/adUserPortKey",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(
i)){if(i>1023||isNaN(i)){const s={instancePath:t+"/adUserPortKey",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||
isNaN(i)){const s={instancePath:t+"/adUserPortKey",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.adActorSystem!==
void 0){let i=n.adActorSystem;if(typeof i=="string"){if(!L.test(i)){const s={instancePath:t+"/adActorSystem",keyword:"pa\
ttern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[s]:e.push(s),r++}}else{
const s={instancePath:t+"/adActorSystem",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.tlbDynamicLb!==void 0&&typeof n.
tlbDynamicLb!="boolean"){const i={instancePath:t+"/tlbDynamicLb",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={
instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return re.errors=e,r===0}const qt={type:"object",additionalProperties:!1,
properties:{queueId:{type:"integer",minimum:0,maximum:15},priority:{type:"integer",minimum:0,maximum:2147483647}}};function ie(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){for(const i in n)if(!(i==="queueId"||i==="priority")){const s={instancePath:t,keyword:"additionalProperties",params:{
additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.queueId!==void 0){let i=n.queueId;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/queueId",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>15||isNaN(i)){const s={instancePath:t+"/queueId",keyword:"maximum"};e===null?e=[s]:e.push(s),
r++}if(i<0||isNaN(i)){const s={instancePath:t+"/queueId",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.priority!==
void 0){let i=n.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/priority",keyword:"\
type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const s={instancePath:t+
"/priority",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/priority",keyword:"\
minimum"};e===null?e=[s]:e.push(s),r++}}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ie.
errors=e,r===0}const $i={type:"object",additionalProperties:!1,required:["id"],properties:{id:{type:"integer",minimum:0,
maximum:4094},protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{type:"bool\
ean"},looseBinding:{type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{type:"\
object",additionalProperties:!1,required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{
type:"integer",minimum:0,maximum:7}}}},ingressQosMap:{type:"array",maxItems:256,items:{type:"object",additionalProperties:!1,
required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:7},to:{type:"integer",minimum:0,maximum:4294967295}}}}}};
function te(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.id===void 0){const i={instancePath:t,keyword:"required",params:{missingProperty:"id"}};e===
null?e=[i]:e.push(i),r++}for(const i in n)if(!$.call($i.properties,i)){const s={instancePath:t,keyword:"additionalProper\
ties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.id!==void 0){let i=n.id;if(!(typeof i=="number"&&
!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/id",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>4094||isNaN(i)){const s={instancePath:t+"/id",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}
if(i<0||isNaN(i)){const s={instancePath:t+"/id",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.protocol!==void 0){
let i=n.protocol;if(!(i==="802.1Q"||i==="802.1ad")){const s={instancePath:t+"/protocol",keyword:"enum"};e===null?e=[s]:e.
push(s),r++}}if(n.reorderHeader!==void 0&&typeof n.reorderHeader!="boolean"){const i={instancePath:t+"/reorderHeader",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.gvrp!==void 0&&typeof n.gvrp!="boolean"){const i={instancePath:t+"/gvrp",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.mvrp!==void 0&&typeof n.mvrp!="boolean"){const i={instancePath:t+"/mvrp",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.looseBinding!==void 0&&typeof n.looseBinding!="boolean"){const i={instancePath:t+
"/looseBinding",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.bridgeBinding!==void 0&&typeof n.bridgeBinding!="boole\
an"){const i={instancePath:t+"/bridgeBinding",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.egressQosMap!==void 0){let i=n.
egressQosMap;if(Array.isArray(i)){if(i.length>256){const l={instancePath:t+"/egressQosMap",keyword:"maxItems"};e===null?
e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.from===
void 0){const u={instancePath:t+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=[u]:e.
push(u),r++}if(m.to===void 0){const u={instancePath:t+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"to"}};
e===null?e=[u]:e.push(u),r++}for(const u in m)if(!(u==="from"||u==="to")){const y={instancePath:t+"/egressQosMap/"+l,keyword:"\
additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:e.push(y),r++}if(m.from!==void 0){let u=m.from;if(!(typeof u==
"number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/egressQosMap/"+l+"/from",keyword:"type"};e===null?e=
[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/egressQosMap/"+
l+"/from",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/egressQosMap/"+l+"\
/from",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.to!==void 0){let u=m.to;if(!(typeof u=="number"&&!(u%1)&&!isNaN(
u)&&isFinite(u))){const y={instancePath:t+"/egressQosMap/"+l+"/to",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u==
"number"&&isFinite(u)){if(u>7||isNaN(u)){const y={instancePath:t+"/egressQosMap/"+l+"/to",keyword:"maximum"};e===null?e=
[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/egressQosMap/"+l+"/to",keyword:"minimum"};e===null?e=[y]:e.
push(y),r++}}}}else{const u={instancePath:t+"/egressQosMap/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const s={
instancePath:t+"/egressQosMap",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.ingressQosMap!==void 0){let i=n.ingressQosMap;
if(Array.isArray(i)){if(i.length>256){const l={instancePath:t+"/ingressQosMap",keyword:"maxItems"};e===null?e=[l]:e.push(
l),r++}const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.from===void 0){
const u={instancePath:t+"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=[u]:e.push(u),
r++}if(m.to===void 0){const u={instancePath:t+"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"to"}};e===
null?e=[u]:e.push(u),r++}for(const u in m)if(!(u==="from"||u==="to")){const y={instancePath:t+"/ingressQosMap/"+l,keyword:"\
additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:e.push(y),r++}if(m.from!==void 0){let u=m.from;if(!(typeof u==
"number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/ingressQosMap/"+l+"/from",keyword:"type"};e===null?
e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>7||isNaN(u)){const y={instancePath:t+"/ingressQosMap/"+l+"/\
from",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/ingressQosMap/"+l+"/fr\
om",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.to!==void 0){let u=m.to;if(!(typeof u=="number"&&!(u%1)&&!isNaN(
u)&&isFinite(u))){const y={instancePath:t+"/ingressQosMap/"+l+"/to",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/ingressQosMap/"+l+"/to",keyword:"maximum"};e===
null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/ingressQosMap/"+l+"/to",keyword:"minimum"};e===null?
e=[y]:e.push(y),r++}}}}else{const u={instancePath:t+"/ingressQosMap/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{
const s={instancePath:t+"/ingressQosMap",keyword:"type"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return te.errors=e,r===0}const $t={type:"object",additionalProperties:!1,required:["\
table"],properties:{table:{type:"integer",minimum:1,maximum:4294967295}}};function se(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.table===void 0){
const i={instancePath:t,keyword:"required",params:{missingProperty:"table"}};e===null?e=[i]:e.push(i),r++}for(const i in n)
if(i!=="table"){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(
s),r++}if(n.table!==void 0){let i=n.table;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+
"/table",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const s={
instancePath:t+"/table",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+"/tabl\
e",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return se.errors=e,r===0}const It={type:"object",additionalProperties:!1,properties:{mode:{enum:["private","vepa",
"bridge","passthru"]}}};function ne(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(i!=="mode"){const s={instancePath:t,keyword:"additi\
onalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.mode!==void 0){let i=n.mode;if(!(i==="p\
rivate"||i==="vepa"||i==="bridge"||i==="passthru")){const s={instancePath:t+"/mode",keyword:"enum"};e===null?e=[s]:e.push(
s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ne.errors=e,r===0}const jt={type:"\
object",additionalProperties:!1,properties:{mode:{enum:["private","vepa","bridge","passthru"]}}};function le(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)
if(i!=="mode"){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(
s),r++}if(n.mode!==void 0){let i=n.mode;if(!(i==="private"||i==="vepa"||i==="bridge"||i==="passthru")){const s={instancePath:t+
"/mode",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return le.errors=e,r===0}const Lt={type:"object",additionalProperties:!1,properties:{mode:{enum:["l2","l3","l3s"]},
flags:{enum:["bridge","private","vepa"]}}};function oe(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="mode"||i==="flags")){const s={instancePath:t,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.mode!==void 0){let i=n.mode;
if(!(i==="l2"||i==="l3"||i==="l3s")){const s={instancePath:t+"/mode",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.
flags!==void 0){let i=n.flags;if(!(i==="bridge"||i==="private"||i==="vepa")){const s={instancePath:t+"/flags",keyword:"e\
num"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return oe.
errors=e,r===0}const Mt={type:"object",additionalProperties:!1,properties:{owner:{type:"integer",minimum:0,maximum:4294967294},
group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}};function pe(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i===
"owner"||i==="group"||i==="multiQueue")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[s]:e.push(s),r++}if(n.owner!==void 0){let i=n.owner;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const s={instancePath:t+"/owner",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||
isNaN(i)){const s={instancePath:t+"/owner",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+
"/owner",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.group!==void 0){let i=n.group;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/group",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>4294967294||isNaN(i)){const s={instancePath:t+"/group",keyword:"maximum"};e===null?e=[s]:e.push(
s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/group",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.multiQueue!==
void 0&&typeof n.multiQueue!="boolean"){const i={instancePath:t+"/multiQueue",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return pe.errors=e,r===0}const _t={type:"object",additionalProperties:!1,
properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{
type:"boolean"}}};function ue(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="owner"||i==="group"||i==="multiQueue")){const s={instancePath:t,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.owner!==void 0){let i=n.
owner;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/owner",keyword:"type"};e===null?
e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||isNaN(i)){const s={instancePath:t+"/owner",keyword:"\
maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/owner",keyword:"minimum"};e===null?e=
[s]:e.push(s),r++}}}if(n.group!==void 0){let i=n.group;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={
instancePath:t+"/group",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||
isNaN(i)){const s={instancePath:t+"/group",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+
"/group",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.multiQueue!==void 0&&typeof n.multiQueue!="boolean"){const i={
instancePath:t+"/multiQueue",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:t,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return ue.errors=e,r===0}const Ii={type:"object",additionalProperties:!1,required:["id"],properties:{
id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},dstPort:{type:"integer",minimum:1,
maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255},learning:{type:"boo\
lean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"boole\
an"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}};function ae(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const i={instancePath:t,
keyword:"required",params:{missingProperty:"id"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!$.call(Ii.properties,
i)){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.
id!==void 0){let i=n.id;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/id",keyword:"\
type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>16777215||isNaN(i)){const s={instancePath:t+
"/id",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/id",keyword:"minimum"};
e===null?e=[s]:e.push(s),r++}}}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:t+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:t+"/local",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.dstPort!==void 0){let i=n.dstPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const s={instancePath:t+"/dstPort",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){
if(i>65535||isNaN(i)){const s={instancePath:t+"/dstPort",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){
const s={instancePath:t+"/dstPort",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/ttl",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}
if(i<0||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.tos!==void 0){let i=n.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/tos",keyword:"type"};e===null?e=
[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/tos",keyword:"maximu\
m"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/tos",keyword:"minimum"};e===null?e=[s]:e.push(
s),r++}}}if(n.learning!==void 0&&typeof n.learning!="boolean"){const i={instancePath:t+"/learning",keyword:"type"};e===null?
e=[i]:e.push(i),r++}if(n.ageing!==void 0){let i=n.ageing;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"\
/ageing",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{
const s={instancePath:t+"/ageing",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.proxy!==void 0&&typeof n.proxy!="bo\
olean"){const i={instancePath:t+"/proxy",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.l2miss!==void 0&&typeof n.l2miss!=
"boolean"){const i={instancePath:t+"/l2miss",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.l3miss!==void 0&&typeof n.
l3miss!="boolean"){const i={instancePath:t+"/l3miss",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.udpChecksum!==void 0&&
typeof n.udpChecksum!="boolean"){const i={instancePath:t+"/udpChecksum",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ae.errors=e,r===0}const Ot={type:"object",additionalProperties:!1,
required:["id","remote"],properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"\
integer",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function fe(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.id===void 0){const i={instancePath:t,keyword:"required",params:{missingProperty:"id"}};e===
null?e=[i]:e.push(i),r++}if(n.remote===void 0){const i={instancePath:t,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="id"||i==="remote"||i==="dstPort"||i==="ttl"||i==="tos")){const s={
instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.id!==void 0){
let i=n.id;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/id",keyword:"type"};e===null?
e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>16777215||isNaN(i)){const s={instancePath:t+"/id",keyword:"\
maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/id",keyword:"minimum"};e===null?e=[s]:
e.push(s),r++}}}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:t+"/remote",keyword:"type"};e===null?
e=[i]:e.push(i),r++}if(n.dstPort!==void 0){let i=n.dstPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={
instancePath:t+"/dstPort",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(
i)){const s={instancePath:t+"/dstPort",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+
"/dstPort",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/ttl",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="n\
umber"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}
if(i<0||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.tos!==void 0){let i=n.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/tos",keyword:"type"};e===null?e=
[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/tos",keyword:"maximu\
m"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/tos",keyword:"minimum"};e===null?e=[s]:e.push(
s),r++}}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return fe.errors=e,r===0}const Tt={type:"\
object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},key:{type:"\
integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function me(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:t,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="local"||i==="remote"||i==="key"||i==="ttl"||i==="tos")){const s={
instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.local!==void 0&&
typeof n.local!="string"){const i={instancePath:t+"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&
typeof n.remote!="string"){const i={instancePath:t+"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.key!==void 0){
let i=n.key;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/key",keyword:"type"};e===
null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const s={instancePath:t+"/key",keyword:"\
maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+"/key",keyword:"minimum"};e===null?e=[s]:
e.push(s),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+
"/ttl",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+
"/ttl",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"minimum"};
e===null?e=[s]:e.push(s),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const s={instancePath:t+"/tos",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||
isNaN(i)){const s={instancePath:t+"/tos",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+
"/tos",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.
push(i),r++}return me.errors=e,r===0}const Qt={type:"object",additionalProperties:!1,required:["remote"],properties:{local:{
type:"string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},
tos:{type:"integer",minimum:0,maximum:255}}};function ye(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:t,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="local"||i==="remote"||i===
"key"||i==="ttl"||i==="tos")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===
null?e=[s]:e.push(s),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:t+"/local",keyword:"type"};
e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:t+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.key!==void 0){let i=n.key;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const s={instancePath:t+"/key",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>
4294967295||isNaN(i)){const s={instancePath:t+"/key",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={
instancePath:t+"/key",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/ttl",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}
if(i<0||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.tos!==void 0){let i=n.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/tos",keyword:"type"};e===null?e=
[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/tos",keyword:"maximu\
m"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/tos",keyword:"minimum"};e===null?e=[s]:e.push(
s),r++}}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ye.errors=e,r===0}const Et={type:"\
object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},ttl:{type:"\
integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function de(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){
const i={instancePath:t,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in n)
if(!(i==="local"||i==="remote"||i==="ttl"||i==="tos")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[s]:e.push(s),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:t+"/local",keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:t+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const s={instancePath:t+"/ttl",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>
255||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={
instancePath:t+"/ttl",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/tos",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/tos",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}
if(i<0||isNaN(i)){const s={instancePath:t+"/tos",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}}else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return de.errors=e,r===0}const Ut={type:"object",additionalProperties:!1,required:[
"remote"],properties:{local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"\
integer",minimum:0,maximum:255}}};function ce(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:t,keyword:"required",params:{
missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="local"||i==="remote"||i==="ttl"||i===
"tos")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}
if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:t+"/local",keyword:"type"};e===null?e=[i]:e.push(i),
r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:t+"/remote",keyword:"type"};e===null?e=[i]:e.
push(i),r++}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+
"/ttl",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+
"/ttl",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"minimum"};
e===null?e=[s]:e.push(s),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const s={instancePath:t+"/tos",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||
isNaN(i)){const s={instancePath:t+"/tos",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+
"/tos",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.
push(i),r++}return ce.errors=e,r===0}const St={type:"object",additionalProperties:!1,required:["remote"],properties:{local:{
type:"string"},remote:{type:"string"},mode:{enum:["any","ipip6","ip6ip6"]},hopLimit:{type:"integer",minimum:1,maximum:255},
encapLimit:{type:"integer",minimum:0,maximum:255}}};function he(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:t,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="local"||i==="remote"||i===
"mode"||i==="hopLimit"||i==="encapLimit")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[s]:e.push(s),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:t+"/local",keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:t+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.mode!==void 0){let i=n.mode;if(!(i==="any"||i==="ipip6"||i==="ip6ip6")){const s={
instancePath:t+"/mode",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.hopLimit!==void 0){let i=n.hopLimit;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/hopLimit",keyword:"type"};e===null?e=[s]:e.push(s),
r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/hopLimit",keyword:"maximum"};e===null?
e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+"/hopLimit",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}
if(n.encapLimit!==void 0){let i=n.encapLimit;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+
"/encapLimit",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={
instancePath:t+"/encapLimit",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"\
/encapLimit",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}}else{const i={instancePath:t,keyword:"type"};e===null?e=
[i]:e.push(i),r++}return he.errors=e,r===0}const Rt={type:"object",additionalProperties:!1,properties:{privateKey:{type:"\
object",additionalProperties:!1,properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{
type:"array",minItems:1,items:{type:"string"}},value:{type:"string",minLength:1}}},listenPort:{type:"integer",minimum:1,
maximum:65535},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,\
8}$"}]},routeAllowedIps:{type:"boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main",
"local","default"]}]},routeMetric:{type:"integer",minimum:0,maximum:4294967295},peers:{type:"array",items:{type:"object",
additionalProperties:!1,required:["publicKey"],properties:{publicKey:{type:"string"},presharedKey:{type:"object",additionalProperties:!1,
properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{
type:"string"}},value:{type:"string",minLength:1}}},endpoint:{type:"string"},allowedIps:{type:"array",items:{type:"strin\
g"}},persistentKeepalive:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}},j=new RegExp("^0[xX][0-9A-\
Fa-f]{1,8}$","u");function ge(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const l in n)if(!(l==="privateKey"||l==="listenPort"||l==="fwmark"||l==="rout\
eAllowedIps"||l==="routeTable"||l==="routeMetric"||l==="peers")){const m={instancePath:t,keyword:"additionalProperties",
params:{additionalProperty:l}};e===null?e=[m]:e.push(m),r++}if(n.privateKey!==void 0){let l=n.privateKey;if(l&&typeof l==
"object"&&!Array.isArray(l)){for(const m in l)if(!(m==="file"||m==="credential"||m==="command"||m==="value")){const u={instancePath:t+
"/privateKey",keyword:"additionalProperties",params:{additionalProperty:m}};e===null?e=[u]:e.push(u),r++}if(l.file!==void 0){
let m=l.file;if(typeof m=="string"){if(m.length<1){const u={instancePath:t+"/privateKey/file",keyword:"minLength"};e===null?
e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/privateKey/file",keyword:"type"};e===null?e=[u]:e.push(u),r++}}if(l.
credential!==void 0){let m=l.credential;if(typeof m=="string"){if(m.length<1){const u={instancePath:t+"/privateKey/crede\
ntial",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/privateKey/credential",keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}if(l.command!==void 0){let m=l.command;if(Array.isArray(m)){if(m.length<1){const y={
instancePath:t+"/privateKey/command",keyword:"minItems"};e===null?e=[y]:e.push(y),r++}const u=m.length;for(let y=0;y<u;y++)
if(typeof m[y]!="string"){const c={instancePath:t+"/privateKey/command/"+y,keyword:"type"};e===null?e=[c]:e.push(c),r++}}else{
const u={instancePath:t+"/privateKey/command",keyword:"type"};e===null?e=[u]:e.push(u),r++}}if(l.value!==void 0){let m=l.
value;if(typeof m=="string"){if(m.length<1){const u={instancePath:t+"/privateKey/value",keyword:"minLength"};e===null?e=
[u]:e.push(u),r++}}else{const u={instancePath:t+"/privateKey/value",keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{
const m={instancePath:t+"/privateKey",keyword:"type"};e===null?e=[m]:e.push(m),r++}}if(n.listenPort!==void 0){let l=n.listenPort;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/listenPort",keyword:"type"};e===null?
e=[m]:e.push(m),r++}if(typeof l=="number"&&isFinite(l)){if(l>65535||isNaN(l)){const m={instancePath:t+"/listenPort",keyword:"\
maximum"};e===null?e=[m]:e.push(m),r++}if(l<1||isNaN(l)){const m={instancePath:t+"/listenPort",keyword:"minimum"};e===null?
e=[m]:e.push(m),r++}}}if(n.fwmark!==void 0){let l=n.fwmark;const m=r;let u=!1;const y=r;if(!(typeof l=="number"&&!(l%1)&&
!isNaN(l)&&isFinite(l))){const c={instancePath:t+"/fwmark",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(typeof l=="nu\
mber"&&isFinite(l)){if(l>4294967295||isNaN(l)){const c={instancePath:t+"/fwmark",keyword:"maximum"};e===null?e=[c]:e.push(
c),r++}if(l<0||isNaN(l)){const c={instancePath:t+"/fwmark",keyword:"minimum"};e===null?e=[c]:e.push(c),r++}}var i=y===r;
if(u=u||i,!u){const c=r;if(typeof l=="string"){if(!j.test(l)){const d={instancePath:t+"/fwmark",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:t+"/fwmark",keyword:"type"};
e===null?e=[d]:e.push(d),r++}var i=c===r;u=u||i}if(u)r=m,e!==null&&(m?e.length=m:e=null);else{const c={instancePath:t+"/\
fwmark",keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),r++}}if(n.routeAllowedIps!==void 0&&typeof n.routeAllowedIps!=
"boolean"){const l={instancePath:t+"/routeAllowedIps",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(n.routeTable!==void 0){
let l=n.routeTable;const m=r;let u=!1;const y=r;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:t+
"/routeTable",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){
const c={instancePath:t+"/routeTable",keyword:"maximum"};e===null?e=[c]:e.push(c),r++}if(l<1||isNaN(l)){const c={instancePath:t+
"/routeTable",keyword:"minimum"};e===null?e=[c]:e.push(c),r++}}var s=y===r;if(u=u||s,!u){const c=r;if(!(l==="main"||l===
"local"||l==="default")){const d={instancePath:t+"/routeTable",keyword:"enum"};e===null?e=[d]:e.push(d),r++}var s=c===r;
u=u||s}if(u)r=m,e!==null&&(m?e.length=m:e=null);else{const c={instancePath:t+"/routeTable",keyword:"anyOf",params:{}};e===
null?e=[c]:e.push(c),r++}}if(n.routeMetric!==void 0){let l=n.routeMetric;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(
l))){const m={instancePath:t+"/routeMetric",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(typeof l=="number"&&isFinite(
l)){if(l>4294967295||isNaN(l)){const m={instancePath:t+"/routeMetric",keyword:"maximum"};e===null?e=[m]:e.push(m),r++}if(l<
0||isNaN(l)){const m={instancePath:t+"/routeMetric",keyword:"minimum"};e===null?e=[m]:e.push(m),r++}}}if(n.peers!==void 0){
let l=n.peers;if(Array.isArray(l)){const m=l.length;for(let u=0;u<m;u++){let y=l[u];if(y&&typeof y=="object"&&!Array.isArray(
y)){if(y.publicKey===void 0){const c={instancePath:t+"/peers/"+u,keyword:"required",params:{missingProperty:"publicKey"}};
e===null?e=[c]:e.push(c),r++}for(const c in y)if(!(c==="publicKey"||c==="presharedKey"||c==="endpoint"||c==="allowedIps"||
c==="persistentKeepalive")){const h={instancePath:t+"/peers/"+u,keyword:"additionalProperties",params:{additionalProperty:c}};
e===null?e=[h]:e.push(h),r++}if(y.publicKey!==void 0&&typeof y.publicKey!="string"){const c={instancePath:t+"/peers/"+u+
"/publicKey",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(y.presharedKey!==void 0){let c=y.presharedKey;if(c&&typeof c==
"object"&&!Array.isArray(c)){for(const h in c)if(!(h==="file"||h==="credential"||h==="command"||h==="value")){const d={instancePath:t+
"/peers/"+u+"/presharedKey",keyword:"additionalProperties",params:{additionalProperty:h}};e===null?e=[d]:e.push(d),r++}if(c.
file!==void 0){let h=c.file;if(typeof h=="string"){if(h.length<1){const d={instancePath:t+"/peers/"+u+"/presharedKey/fil\
e",keyword:"minLength"};e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:t+"/peers/"+u+"/presharedKey/file",keyword:"\
type"};e===null?e=[d]:e.push(d),r++}}if(c.credential!==void 0){let h=c.credential;if(typeof h=="string"){if(h.length<1){
const d={instancePath:t+"/peers/"+u+"/presharedKey/credential",keyword:"minLength"};e===null?e=[d]:e.push(d),r++}}else{const d={
instancePath:t+"/peers/"+u+"/presharedKey/credential",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(c.command!==void 0){
let h=c.command;if(Array.isArray(h)){if(h.length<1){const a={instancePath:t+"/peers/"+u+"/presharedKey/command",keyword:"\
minItems"};e===null?e=[a]:e.push(a),r++}const d=h.length;for(let a=0;a<d;a++)if(typeof h[a]!="string"){const f={instancePath:t+
"/peers/"+u+"/presharedKey/command/"+a,keyword:"type"};e===null?e=[f]:e.push(f),r++}}else{const d={instancePath:t+"/peer\
s/"+u+"/presharedKey/command",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(c.value!==void 0){let h=c.value;if(typeof h==
"string"){if(h.length<1){const d={instancePath:t+"/peers/"+u+"/presharedKey/value",keyword:"minLength"};e===null?e=[d]:e.
push(d),r++}}else{const d={instancePath:t+"/peers/"+u+"/presharedKey/value",keyword:"type"};e===null?e=[d]:e.push(d),r++}}}else{
const h={instancePath:t+"/peers/"+u+"/presharedKey",keyword:"type"};e===null?e=[h]:e.push(h),r++}}if(y.endpoint!==void 0&&
typeof y.endpoint!="string"){const c={instancePath:t+"/peers/"+u+"/endpoint",keyword:"type"};e===null?e=[c]:e.push(c),r++}
if(y.allowedIps!==void 0){let c=y.allowedIps;if(Array.isArray(c)){const h=c.length;for(let d=0;d<h;d++)if(typeof c[d]!="\
string"){const a={instancePath:t+"/peers/"+u+"/allowedIps/"+d,keyword:"type"};e===null?e=[a]:e.push(a),r++}}else{const h={
instancePath:t+"/peers/"+u+"/allowedIps",keyword:"type"};e===null?e=[h]:e.push(h),r++}}if(y.persistentKeepalive!==void 0){
let c=y.persistentKeepalive;if(typeof c=="string"){if(!A.test(c)){const h={instancePath:t+"/peers/"+u+"/persistentKeepal\
ive",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[h]:e.push(h),r++}}else{const h={
instancePath:t+"/peers/"+u+"/persistentKeepalive",keyword:"type"};e===null?e=[h]:e.push(h),r++}}}else{const c={instancePath:t+
"/peers/"+u,keyword:"type"};e===null?e=[c]:e.push(c),r++}}}else{const m={instancePath:t+"/peers",keyword:"type"};e===null?
e=[m]:e.push(m),r++}}}else{const l={instancePath:t,keyword:"type"};e===null?e=[l]:e.push(l),r++}return ge.errors=e,r===0}
const Ct={type:"array",items:{anyOf:[{type:"string"},{type:"object",additionalProperties:!1,required:["address"],properties:{
address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{
type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}};function ke(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const s=n.length;for(let l=0;l<s;l++){let m=n[l];
const u=r;let y=!1;const c=r;if(typeof m!="string"){const h={instancePath:t+"/"+l,keyword:"type"};e===null?e=[h]:e.push(
h),r++}var i=c===r;if(y=y||i,!y){const h=r;if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.address===void 0){const a={
instancePath:t+"/"+l,keyword:"required",params:{missingProperty:"address"}};e===null?e=[a]:e.push(a),r++}for(const a in m)
if(!(a==="address"||a==="peer"||a==="label"||a==="scope"||a==="prefixRoute"||a==="dad"||a==="preferredLifetime")){const f={
instancePath:t+"/"+l,keyword:"additionalProperties",params:{additionalProperty:a}};e===null?e=[f]:e.push(f),r++}if(m.address!==
void 0&&typeof m.address!="string"){const a={instancePath:t+"/"+l+"/address",keyword:"type"};e===null?e=[a]:e.push(a),r++}
if(m.peer!==void 0&&typeof m.peer!="string"){const a={instancePath:t+"/"+l+"/peer",keyword:"type"};e===null?e=[a]:e.push(
a),r++}if(m.label!==void 0&&typeof m.label!="string"){const a={instancePath:t+"/"+l+"/label",keyword:"type"};e===null?e=
[a]:e.push(a),r++}if(m.scope!==void 0){let a=m.scope;if(!(a==="global"||a==="site"||a==="link"||a==="host")){const f={instancePath:t+
"/"+l+"/scope",keyword:"enum"};e===null?e=[f]:e.push(f),r++}}if(m.prefixRoute!==void 0&&typeof m.prefixRoute!="boolean"){
const a={instancePath:t+"/"+l+"/prefixRoute",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(m.dad!==void 0&&typeof m.dad!=
"boolean"){const a={instancePath:t+"/"+l+"/dad",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(m.preferredLifetime!==void 0){
let a=m.preferredLifetime;if(!(a==="forever"||a==="0s")){const f={instancePath:t+"/"+l+"/preferredLifetime",keyword:"enu\
m"};e===null?e=[f]:e.push(f),r++}}}else{const a={instancePath:t+"/"+l,keyword:"type"};e===null?e=[a]:e.push(a),r++}var i=h===
r;y=y||i}if(y)r=u,e!==null&&(u?e.length=u:e=null);else{const h={instancePath:t+"/"+l,keyword:"anyOf",params:{}};e===null?
e=[h]:e.push(h),r++}}}else{const s={instancePath:t,keyword:"type"};e===null?e=[s]:e.push(s),r++}return ke.errors=e,r===0}
const ji={anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,properties:{routeMetric:{type:"integer",minimum:0,
maximum:4294967295},neverDefault:{type:"boolean"},useDns:{type:"boolean"},optional:{type:"boolean"},routeTable:{anyOf:[{
type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},useRoutes:{type:"boolean"},useMtu:{type:"\
boolean"},useHostname:{type:"boolean"},clientId:{anyOf:[{enum:["mac","duid","none"]},{type:"string",pattern:"^[0-9A-Fa-f\
]{2}(:[0-9A-Fa-f]{2}){1,127}$"}]},hostname:{anyOf:[{type:"string"},{type:"boolean"}]},mudUrl:{type:"string",minLength:1},
vendorClass:{type:"string",minLength:1},requestBroadcast:{type:"boolean"},dad:{type:"boolean"},timeout:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}]},we=new RegExp("^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$","u");function be(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;const i=r;let s=!1;const l=r;if(typeof n!=
"boolean"){const h={instancePath:t,keyword:"type"};e===null?e=[h]:e.push(h),r++}var m=l===r;if(s=s||m,!s){const h=r;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const a in n)if(!$.call(ji.anyOf[1].properties,a)){const f={instancePath:t,keyword:"\
additionalProperties",params:{additionalProperty:a}};e===null?e=[f]:e.push(f),r++}if(n.routeMetric!==void 0){let a=n.routeMetric;
if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const f={instancePath:t+"/routeMetric",keyword:"type"};e===null?
e=[f]:e.push(f),r++}if(typeof a=="number"&&isFinite(a)){if(a>4294967295||isNaN(a)){const f={instancePath:t+"/routeMetric",
keyword:"maximum"};e===null?e=[f]:e.push(f),r++}if(a<0||isNaN(a)){const f={instancePath:t+"/routeMetric",keyword:"minimu\
m"};e===null?e=[f]:e.push(f),r++}}}if(n.neverDefault!==void 0&&typeof n.neverDefault!="boolean"){const a={instancePath:t+
"/neverDefault",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.useDns!==void 0&&typeof n.useDns!="boolean"){const a={
instancePath:t+"/useDns",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.optional!==void 0&&typeof n.optional!="boolea\
n"){const a={instancePath:t+"/optional",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.routeTable!==void 0){let a=n.routeTable;
const f=r;let o=!1;const p=r;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const k={instancePath:t+"/routeTa\
ble",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof a=="number"&&isFinite(a)){if(a>4294967295||isNaN(a)){const k={
instancePath:t+"/routeTable",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(a<1||isNaN(a)){const k={instancePath:t+"\
/routeTable",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}var u=p===r;if(o=o||u,!o){const k=r;if(!(a==="main"||a==="\
local"||a==="default")){const v={instancePath:t+"/routeTable",keyword:"enum"};e===null?e=[v]:e.push(v),r++}var u=k===r;o=
o||u}if(o)r=f,e!==null&&(f?e.length=f:e=null);else{const k={instancePath:t+"/routeTable",keyword:"anyOf",params:{}};e===
null?e=[k]:e.push(k),r++}}if(n.useRoutes!==void 0&&typeof n.useRoutes!="boolean"){const a={instancePath:t+"/useRoutes",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}if(n.useMtu!==void 0&&typeof n.useMtu!="boolean"){const a={instancePath:t+"/useMtu",
keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.useHostname!==void 0&&typeof n.useHostname!="boolean"){const a={instancePath:t+
"/useHostname",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.clientId!==void 0){let a=n.clientId;const f=r;let o=!1;
const p=r;if(!(a==="mac"||a==="duid"||a==="none")){const k={instancePath:t+"/clientId",keyword:"enum"};e===null?e=[k]:e.
push(k),r++}var y=p===r;if(o=o||y,!o){const k=r;if(typeof a=="string"){if(!we.test(a)){const v={instancePath:t+"/clientI\
d",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"}};e===null?e=[v]:e.push(v),r++}}else{const v={
instancePath:t+"/clientId",keyword:"type"};e===null?e=[v]:e.push(v),r++}var y=k===r;o=o||y}if(o)r=f,e!==null&&(f?e.length=
f:e=null);else{const k={instancePath:t+"/clientId",keyword:"anyOf",params:{}};e===null?e=[k]:e.push(k),r++}}if(n.hostname!==
void 0){let a=n.hostname;const f=r;let o=!1;const p=r;if(typeof a!="string"){const k={instancePath:t+"/hostname",keyword:"\
type"};e===null?e=[k]:e.push(k),r++}var c=p===r;if(o=o||c,!o){const k=r;if(typeof a!="boolean"){const v={instancePath:t+
"/hostname",keyword:"type"};e===null?e=[v]:e.push(v),r++}var c=k===r;o=o||c}if(o)r=f,e!==null&&(f?e.length=f:e=null);else{
const k={instancePath:t+"/hostname",keyword:"anyOf",params:{}};e===null?e=[k]:e.push(k),r++}}if(n.mudUrl!==void 0){let a=n.
mudUrl;if(typeof a=="string"){if(a.length<1){const f={instancePath:t+"/mudUrl",keyword:"minLength"};e===null?e=[f]:e.push(
f),r++}}else{const f={instancePath:t+"/mudUrl",keyword:"type"};e===null?e=[f]:e.push(f),r++}}if(n.vendorClass!==void 0){
let a=n.vendorClass;if(typeof a=="string"){if(a.length<1){const f={instancePath:t+"/vendorClass",keyword:"minLength"};e===
null?e=[f]:e.push(f),r++}}else{const f={instancePath:t+"/vendorClass",keyword:"type"};e===null?e=[f]:e.push(f),r++}}if(n.
requestBroadcast!==void 0&&typeof n.requestBroadcast!="boolean"){const a={instancePath:t+"/requestBroadcast",keyword:"ty\
pe"};e===null?e=[a]:e.push(a),r++}if(n.dad!==void 0&&typeof n.dad!="boolean"){const a={instancePath:t+"/dad",keyword:"ty\
pe"};e===null?e=[a]:e.push(a),r++}if(n.timeout!==void 0){let a=n.timeout;if(typeof a=="string"){if(!A.test(a)){const f={
instancePath:t+"/timeout",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[f]:e.push(
f),r++}}else{const f={instancePath:t+"/timeout",keyword:"type"};e===null?e=[f]:e.push(f),r++}}}else{const a={instancePath:t,
keyword:"type"};e===null?e=[a]:e.push(a),r++}var m=h===r;s=s||m}if(s)r=i,e!==null&&(i?e.length=i:e=null);else{const h={instancePath:t,
keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),r++}return be.errors=e,r===0}const Li={anyOf:[{type:"boolean"},{type:"\
object",additionalProperties:!1,properties:{routeMetric:{type:"integer",minimum:0,maximum:4294967295},neverDefault:{type:"\
boolean"},useDns:{type:"boolean"},optional:{type:"boolean"},address:{type:"boolean"},prefixDelegation:{anyOf:[{type:"boo\
lean"},{type:"integer",minimum:1,maximum:64}]},duid:{type:"string",pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"},hostname:{
anyOf:[{type:"string"},{type:"boolean"}]},mudUrl:{type:"string",minLength:1},timeout:{type:"string",pattern:"^[0-9]+(\\.[\
0-9]+)?(us|ms|s|min|m|h)$"}}}]};function ve(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;const i=r;let s=!1;const l=r;if(typeof n!="boolean"){const c={instancePath:t,keyword:"type"};e===null?e=[c]:e.push(c),
r++}var m=l===r;if(s=s||m,!s){const c=r;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const d in n)if(!$.call(Li.anyOf[1].
properties,d)){const a={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:d}};e===null?e=[a]:e.push(
a),r++}if(n.routeMetric!==void 0){let d=n.routeMetric;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const a={
instancePath:t+"/routeMetric",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof d=="number"&&isFinite(d)){if(d>4294967295||
isNaN(d)){const a={instancePath:t+"/routeMetric",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(d<0||isNaN(d)){const a={
instancePath:t+"/routeMetric",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(n.neverDefault!==void 0&&typeof n.neverDefault!=
"boolean"){const d={instancePath:t+"/neverDefault",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(n.useDns!==void 0&&typeof n.
useDns!="boolean"){const d={instancePath:t+"/useDns",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(n.optional!==void 0&&
typeof n.optional!="boolean"){const d={instancePath:t+"/optional",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(n.address!==
void 0&&typeof n.address!="boolean"){const d={instancePath:t+"/address",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(n.
prefixDelegation!==void 0){let d=n.prefixDelegation;const a=r;let f=!1;const o=r;if(typeof d!="boolean"){const p={instancePath:t+
"/prefixDelegation",keyword:"type"};e===null?e=[p]:e.push(p),r++}var u=o===r;if(f=f||u,!f){const p=r;if(!(typeof d=="num\
ber"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const g={instancePath:t+"/prefixDelegation",keyword:"type"};e===null?e=[g]:e.push(
g),r++}if(typeof d=="number"&&isFinite(d)){if(d>64||isNaN(d)){const g={instancePath:t+"/prefixDelegation",keyword:"maxim\
um"};e===null?e=[g]:e.push(g),r++}if(d<1||isNaN(d)){const g={instancePath:t+"/prefixDelegation",keyword:"minimum"};e===null?
e=[g]:e.push(g),r++}}var u=p===r;f=f||u}if(f)r=a,e!==null&&(a?e.length=a:e=null);else{const p={instancePath:t+"/prefixDe\
legation",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),r++}}if(n.duid!==void 0){let d=n.duid;if(typeof d=="string"){
if(!we.test(d)){const a={instancePath:t+"/duid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,12\
7}$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:t+"/duid",keyword:"type"};e===null?e=[a]:e.push(a),r++}}
if(n.hostname!==void 0){let d=n.hostname;const a=r;let f=!1;const o=r;if(typeof d!="string"){const p={instancePath:t+"/h\
ostname",keyword:"type"};e===null?e=[p]:e.push(p),r++}var y=o===r;if(f=f||y,!f){const p=r;if(typeof d!="boolean"){const g={
instancePath:t+"/hostname",keyword:"type"};e===null?e=[g]:e.push(g),r++}var y=p===r;f=f||y}if(f)r=a,e!==null&&(a?e.length=
a:e=null);else{const p={instancePath:t+"/hostname",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),r++}}if(n.mudUrl!==
void 0){let d=n.mudUrl;if(typeof d=="string"){if(d.length<1){const a={instancePath:t+"/mudUrl",keyword:"minLength"};e===
null?e=[a]:e.push(a),r++}}else{const a={instancePath:t+"/mudUrl",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(n.timeout!==
void 0){let d=n.timeout;if(typeof d=="string"){if(!A.test(d)){const a={instancePath:t+"/timeout",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:t+"/timeout",
keyword:"type"};e===null?e=[a]:e.push(a),r++}}}else{const d={instancePath:t,keyword:"type"};e===null?e=[d]:e.push(d),r++}
var m=c===r;s=s||m}if(s)r=i,e!==null&&(i?e.length=i:e=null);else{const c={instancePath:t,keyword:"anyOf",params:{}};e===
null?e=[c]:e.push(c),r++}return ve.errors=e,r===0}const Kt={anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,
properties:{routeMetric:{type:"integer",minimum:0,maximum:4294967295},neverDefault:{type:"boolean"},useDns:{type:"boolea\
n"},optional:{type:"boolean"},privacy:{type:"boolean"},stableAddress:{enum:["eui64","stable-privacy"]},token:{type:"stri\
ng"}}}]};function Ne(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;const i=r;let s=!1;
const l=r;if(typeof n!="boolean"){const u={instancePath:t,keyword:"type"};e===null?e=[u]:e.push(u),r++}var m=l===r;if(s=
s||m,!s){const u=r;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const c in n)if(!(c==="routeMetric"||c==="neverDefau\
lt"||c==="useDns"||c==="optional"||c==="privacy"||c==="stableAddress"||c==="token")){const h={instancePath:t,keyword:"ad\
ditionalProperties",params:{additionalProperty:c}};e===null?e=[h]:e.push(h),r++}if(n.routeMetric!==void 0){let c=n.routeMetric;
if(!(typeof c=="number"&&!(c%1)&&!isNaN(c)&&isFinite(c))){const h={instancePath:t+"/routeMetric",keyword:"type"};e===null?
e=[h]:e.push(h),r++}if(typeof c=="number"&&isFinite(c)){if(c>4294967295||isNaN(c)){const h={instancePath:t+"/routeMetric",
keyword:"maximum"};e===null?e=[h]:e.push(h),r++}if(c<0||isNaN(c)){const h={instancePath:t+"/routeMetric",keyword:"minimu\
m"};e===null?e=[h]:e.push(h),r++}}}if(n.neverDefault!==void 0&&typeof n.neverDefault!="boolean"){const c={instancePath:t+
"/neverDefault",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(n.useDns!==void 0&&typeof n.useDns!="boolean"){const c={
instancePath:t+"/useDns",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(n.optional!==void 0&&typeof n.optional!="boolea\
n"){const c={instancePath:t+"/optional",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(n.privacy!==void 0&&typeof n.privacy!=
"boolean"){const c={instancePath:t+"/privacy",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(n.stableAddress!==void 0){
let c=n.stableAddress;if(!(c==="eui64"||c==="stable-privacy")){const h={instancePath:t+"/stableAddress",keyword:"enum"};
e===null?e=[h]:e.push(h),r++}}if(n.token!==void 0&&typeof n.token!="string"){const c={instancePath:t+"/token",keyword:"t\
ype"};e===null?e=[c]:e.push(c),r++}}else{const c={instancePath:t,keyword:"type"};e===null?e=[c]:e.push(c),r++}var m=u===
r;s=s||m}if(s)r=i,e!==null&&(i?e.length=i:e=null);else{const u={instancePath:t,keyword:"anyOf",params:{}};e===null?e=[u]:
e.push(u),r++}return Ne.errors=e,r===0}const Bt={type:"object",additionalProperties:!1,properties:{from:{type:"string"},
subnet:{type:"integer",minimum:0,maximum:2147483647}}};function xe(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="from"||i==="sub\
net")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}
if(n.from!==void 0&&typeof n.from!="string"){const i={instancePath:t+"/from",keyword:"type"};e===null?e=[i]:e.push(i),r++}
if(n.subnet!==void 0){let i=n.subnet;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"\
/subnet",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const s={
instancePath:t+"/subnet",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/sub\
net",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return xe.errors=e,r===0}const Mi={type:"array",items:{type:"object",additionalProperties:!1,required:["to"],properties:{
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
ar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}};function Fe(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const s=n.length;
for(let l=0;l<s;l++){let m=n[l];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.to===void 0){const u={instancePath:t+"\
/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[u]:e.push(u),r++}for(const u in m)if(!$.call(Mi.items.
properties,u)){const y={instancePath:t+"/"+l,keyword:"additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:
e.push(y),r++}if(m.to!==void 0&&typeof m.to!="string"){const u={instancePath:t+"/"+l+"/to",keyword:"type"};e===null?e=[u]:
e.push(u),r++}if(m.via!==void 0&&typeof m.via!="string"){const u={instancePath:t+"/"+l+"/via",keyword:"type"};e===null?e=
[u]:e.push(u),r++}if(m.dev!==void 0&&typeof m.dev!="string"){const u={instancePath:t+"/"+l+"/dev",keyword:"type"};e===null?
e=[u]:e.push(u),r++}if(m.src!==void 0&&typeof m.src!="string"){const u={instancePath:t+"/"+l+"/src",keyword:"type"};e===
null?e=[u]:e.push(u),r++}if(m.metric!==void 0){let u=m.metric;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){
const y={instancePath:t+"/"+l+"/metric",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){
if(u>4294967295||isNaN(u)){const y={instancePath:t+"/"+l+"/metric",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<
0||isNaN(u)){const y={instancePath:t+"/"+l+"/metric",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.table!==void 0){
let u=m.table;const y=r;let c=!1;const h=r;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const d={instancePath:t+
"/"+l+"/table",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){
const d={instancePath:t+"/"+l+"/table",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}if(u<1||isNaN(u)){const d={instancePath:t+
"/"+l+"/table",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}var i=h===r;if(c=c||i,!c){const d=r;if(!(u==="main"||u===
"local"||u==="default")){const f={instancePath:t+"/"+l+"/table",keyword:"enum"};e===null?e=[f]:e.push(f),r++}var i=d===r;
c=c||i}if(c)r=y,e!==null&&(y?e.length=y:e=null);else{const d={instancePath:t+"/"+l+"/table",keyword:"anyOf",params:{}};e===
null?e=[d]:e.push(d),r++}}if(m.type!==void 0){let u=m.type;if(!(u==="unicast"||u==="local"||u==="broadcast"||u==="anycas\
t"||u==="multicast"||u==="blackhole"||u==="unreachable"||u==="prohibit"||u==="throw")){const y={instancePath:t+"/"+l+"/t\
ype",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(m.scope!==void 0){let u=m.scope;if(!(u==="global"||u==="site"||u===
"link"||u==="host")){const y={instancePath:t+"/"+l+"/scope",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(m.onlink!==
void 0&&typeof m.onlink!="boolean"){const u={instancePath:t+"/"+l+"/onlink",keyword:"type"};e===null?e=[u]:e.push(u),r++}
if(m.family!==void 0){let u=m.family;if(!(u==="ipv4"||u==="ipv6")){const y={instancePath:t+"/"+l+"/family",keyword:"enum"};
e===null?e=[y]:e.push(y),r++}}if(m.preference!==void 0){let u=m.preference;if(!(u==="low"||u==="medium"||u==="high")){const y={
instancePath:t+"/"+l+"/preference",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(m.nexthops!==void 0){let u=m.nexthops;
if(Array.isArray(u)){if(u.length<1){const c={instancePath:t+"/"+l+"/nexthops",keyword:"minItems"};e===null?e=[c]:e.push(
c),r++}const y=u.length;for(let c=0;c<y;c++){let h=u[c];if(h&&typeof h=="object"&&!Array.isArray(h)){for(const d in h)if(!(d===
"via"||d==="dev"||d==="weight"||d==="onlink")){const a={instancePath:t+"/"+l+"/nexthops/"+c,keyword:"additionalPropertie\
s",params:{additionalProperty:d}};e===null?e=[a]:e.push(a),r++}if(h.via!==void 0&&typeof h.via!="string"){const d={instancePath:t+
"/"+l+"/nexthops/"+c+"/via",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(h.dev!==void 0&&typeof h.dev!="string"){const d={
instancePath:t+"/"+l+"/nexthops/"+c+"/dev",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(h.weight!==void 0){let d=h.weight;
if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const a={instancePath:t+"/"+l+"/nexthops/"+c+"/weight",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}if(typeof d=="number"&&isFinite(d)){if(d>256||isNaN(d)){const a={instancePath:t+"/"+
l+"/nexthops/"+c+"/weight",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(d<1||isNaN(d)){const a={instancePath:t+"/"+
l+"/nexthops/"+c+"/weight",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(h.onlink!==void 0&&typeof h.onlink!="boo\
lean"){const d={instancePath:t+"/"+l+"/nexthops/"+c+"/onlink",keyword:"type"};e===null?e=[d]:e.push(d),r++}}else{const d={
instancePath:t+"/"+l+"/nexthops/"+c,keyword:"type"};e===null?e=[d]:e.push(d),r++}}}else{const y={instancePath:t+"/"+l+"/\
nexthops",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(m.nhid!==void 0){let u=m.nhid;if(!(typeof u=="number"&&!(u%1)&&
!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/nhid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/"+l+"/nhid",keyword:"maximum"};e===null?e=[y]:
e.push(y),r++}if(u<1||isNaN(u)){const y={instancePath:t+"/"+l+"/nhid",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}
if(m.mtu!==void 0){let u=m.mtu;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/"+l+"\
/mtu",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>65520||isNaN(u)){const y={instancePath:t+
"/"+l+"/mtu",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/"+l+"/mtu",keyword:"\
minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.advmss!==void 0){let u=m.advmss;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&
isFinite(u))){const y={instancePath:t+"/"+l+"/advmss",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&
isFinite(u)){if(u>65495||isNaN(u)){const y={instancePath:t+"/"+l+"/advmss",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}
if(u<0||isNaN(u)){const y={instancePath:t+"/"+l+"/advmss",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.hoplimit!==
void 0){let u=m.hoplimit;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/hopli\
mit",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>255||isNaN(u)){const y={instancePath:t+
"/"+l+"/hoplimit",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/"+l+"/hopl\
imit",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.window!==void 0){let u=m.window;if(!(typeof u=="number"&&!(u%
1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/window",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/"+l+"/window",keyword:"maximum"};e===null?e=
[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/"+l+"/window",keyword:"minimum"};e===null?e=[y]:e.push(y),
r++}}}if(m.rtt!==void 0){let u=m.rtt;if(typeof u=="string"){if(!A.test(u)){const y={instancePath:t+"/"+l+"/rtt",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.push(y),r++}}else{const y={instancePath:t+
"/"+l+"/rtt",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(m.rttvar!==void 0){let u=m.rttvar;if(typeof u=="string"){if(!A.
test(u)){const y={instancePath:t+"/"+l+"/rttvar",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};
e===null?e=[y]:e.push(y),r++}}else{const y={instancePath:t+"/"+l+"/rttvar",keyword:"type"};e===null?e=[y]:e.push(y),r++}}
if(m.rtoMin!==void 0){let u=m.rtoMin;if(typeof u=="string"){if(!A.test(u)){const y={instancePath:t+"/"+l+"/rtoMin",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.push(y),r++}}else{const y={instancePath:t+
"/"+l+"/rtoMin",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(m.ssthresh!==void 0){let u=m.ssthresh;if(!(typeof u=="n\
umber"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/ssthresh",keyword:"type"};e===null?e=[y]:e.push(
y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/"+l+"/ssthresh",keyword:"\
maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/"+l+"/ssthresh",keyword:"minimum"};e===
null?e=[y]:e.push(y),r++}}}if(m.cwnd!==void 0){let u=m.cwnd;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={
instancePath:t+"/"+l+"/cwnd",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||
isNaN(u)){const y={instancePath:t+"/"+l+"/cwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={
instancePath:t+"/"+l+"/cwnd",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.initcwnd!==void 0){let u=m.initcwnd;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/initcwnd",keyword:"type"};e===
null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/"+l+"/\
initcwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/"+l+"/initcwnd",keyword:"\
minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.initrwnd!==void 0){let u=m.initrwnd;if(!(typeof u=="number"&&!(u%1)&&!isNaN(
u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/initrwnd",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="n\
umber"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/"+l+"/initrwnd",keyword:"maximum"};e===null?e=
[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/"+l+"/initrwnd",keyword:"minimum"};e===null?e=[y]:e.push(y),
r++}}}if(m.reordering!==void 0){let u=m.reordering;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+
"/"+l+"/reordering",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(
u)){const y={instancePath:t+"/"+l+"/reordering",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={
instancePath:t+"/"+l+"/reordering",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.ecn!==void 0&&typeof m.ecn!="b\
oolean"){const u={instancePath:t+"/"+l+"/ecn",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.quickack!==void 0&&typeof m.
quickack!="boolean"){const u={instancePath:t+"/"+l+"/quickack",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.congctl!==
void 0&&typeof m.congctl!="string"){const u={instancePath:t+"/"+l+"/congctl",keyword:"type"};e===null?e=[u]:e.push(u),r++}
if(m.fastopenNoCookie!==void 0&&typeof m.fastopenNoCookie!="boolean"){const u={instancePath:t+"/"+l+"/fastopenNoCookie",
keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.lock!==void 0){let u=m.lock;if(Array.isArray(u)){const y=u.length;for(let c=0;c<
y;c++){let h=u[c];if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h===
"ssthresh"||h==="cwnd"||h==="initcwnd"||h==="initrwnd"||h==="reordering"||h==="ecn"||h==="quickack"||h==="congctl"||h===
"fastopenNoCookie")){const d={instancePath:t+"/"+l+"/lock/"+c,keyword:"enum"};e===null?e=[d]:e.push(d),r++}}}else{const y={
instancePath:t+"/"+l+"/lock",keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const u={instancePath:t+"/"+l,keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t,keyword:"type"};e===null?e=[s]:e.push(s),r++}return Fe.
errors=e,r===0}const _i={type:"array",items:{type:"object",additionalProperties:!1,required:["priority"],properties:{priority:{
type:"integer",minimum:0,maximum:4294967295},family:{enum:["ipv4","ipv6"]},from:{type:"string"},to:{type:"string"},iif:{
type:"string"},oif:{type:"string"},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"\
^0[xX][0-9A-Fa-f]{1,8}$"}]},fwmask:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][\
0-9A-Fa-f]{1,8}$"}]},tos:{type:"integer",minimum:0,maximum:252,multipleOf:4},ipProto:{anyOf:[{type:"integer",minimum:1,maximum:255},
{enum:["icmp","igmp","ipip","tcp","udp","dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},sport:{anyOf:[
{type:"integer",minimum:1,maximum:65534},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},dport:{anyOf:[{type:"inte\
ger",minimum:1,maximum:65534},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},uidRange:{anyOf:[{type:"integer",minimum:0,
maximum:4294967294},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},l3mdev:{type:"boolean"},invert:{type:"boolean"},
suppressPrefixLength:{type:"integer",minimum:0,maximum:128},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},
{enum:["main","local","default"]}]},action:{enum:["lookup","goto","nop","blackhole","unreachable","prohibit"]},goto:{type:"\
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}},T=new RegExp("^[0-9]{1,10}-[0-9]{1,10}$","u");function Ae(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const h=n.length;
for(let d=0;d<h;d++){let a=n[d];if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.priority===void 0){const f={instancePath:t+
"/"+d,keyword:"required",params:{missingProperty:"priority"}};e===null?e=[f]:e.push(f),r++}for(const f in a)if(!$.call(_i.
items.properties,f)){const o={instancePath:t+"/"+d,keyword:"additionalProperties",params:{additionalProperty:f}};e===null?
e=[o]:e.push(o),r++}if(a.priority!==void 0){let f=a.priority;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={
instancePath:t+"/"+d+"/priority",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||
isNaN(f)){const o={instancePath:t+"/"+d+"/priority",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(f<0||isNaN(f)){const o={
instancePath:t+"/"+d+"/priority",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(a.family!==void 0){let f=a.family;
if(!(f==="ipv4"||f==="ipv6")){const o={instancePath:t+"/"+d+"/family",keyword:"enum"};e===null?e=[o]:e.push(o),r++}}if(a.
from!==void 0&&typeof a.from!="string"){const f={instancePath:t+"/"+d+"/from",keyword:"type"};e===null?e=[f]:e.push(f),r++}
if(a.to!==void 0&&typeof a.to!="string"){const f={instancePath:t+"/"+d+"/to",keyword:"type"};e===null?e=[f]:e.push(f),r++}
if(a.iif!==void 0&&typeof a.iif!="string"){const f={instancePath:t+"/"+d+"/iif",keyword:"type"};e===null?e=[f]:e.push(f),
r++}if(a.oif!==void 0&&typeof a.oif!="string"){const f={instancePath:t+"/"+d+"/oif",keyword:"type"};e===null?e=[f]:e.push(
f),r++}if(a.fwmark!==void 0){let f=a.fwmark;const o=r;let p=!1;const k=r;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(
f))){const g={instancePath:t+"/"+d+"/fwmark",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(
f)){if(f>4294967295||isNaN(f)){const g={instancePath:t+"/"+d+"/fwmark",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(f<
0||isNaN(f)){const g={instancePath:t+"/"+d+"/fwmark",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var i=k===r;if(p=p||
i,!p){const g=r;if(typeof f=="string"){if(!j.test(f)){const b={instancePath:t+"/"+d+"/fwmark",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:t+"/"+d+"/fwmark",keyword:"\
type"};e===null?e=[b]:e.push(b),r++}var i=g===r;p=p||i}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:t+
"/"+d+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.fwmask!==void 0){let f=a.fwmask;const o=r;
let p=!1;const k=r;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:t+"/"+d+"/fwmask",keyword:"\
type"};e===null?e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const g={instancePath:t+
"/"+d+"/fwmask",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(f<0||isNaN(f)){const g={instancePath:t+"/"+d+"/fwmask",
keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var s=k===r;if(p=p||s,!p){const g=r;if(typeof f=="string"){if(!j.test(f)){
const b={instancePath:t+"/"+d+"/fwmask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(
b),r++}}else{const b={instancePath:t+"/"+d+"/fwmask",keyword:"type"};e===null?e=[b]:e.push(b),r++}var s=g===r;p=p||s}if(p)
r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:t+"/"+d+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[
g]:e.push(g),r++}}if(a.tos!==void 0){let f=a.tos;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:t+
"/"+d+"/tos",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof f=="number"&&isFinite(f)){if(f>252||isNaN(f)){const p={
instancePath:t+"/"+d+"/tos",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(f<0||isNaN(f)){const p={instancePath:t+"/"+
d+"/tos",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}let o;if(o=f/4,o!==parseInt(o)){const p={instancePath:t+"/"+d+"\
/tos",keyword:"multipleOf"};e===null?e=[p]:e.push(p),r++}}}if(a.ipProto!==void 0){let f=a.ipProto;const o=r;let p=!1;const k=r;
if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:t+"/"+d+"/ipProto",keyword:"type"};e===null?
e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(f)){if(f>255||isNaN(f)){const g={instancePath:t+"/"+d+"/ipProto",keyword:"\
maximum"};e===null?e=[g]:e.push(g),r++}if(f<1||isNaN(f)){const g={instancePath:t+"/"+d+"/ipProto",keyword:"minimum"};e===
null?e=[g]:e.push(g),r++}}var l=k===r;if(p=p||l,!p){const g=r;if(!(f==="icmp"||f==="igmp"||f==="ipip"||f==="tcp"||f==="u\
dp"||f==="dccp"||f==="gre"||f==="esp"||f==="ah"||f==="ipv6-icmp"||f==="ospf"||f==="vrrp"||f==="sctp"||f==="udplite")){const b={
instancePath:t+"/"+d+"/ipProto",keyword:"enum"};e===null?e=[b]:e.push(b),r++}var l=g===r;p=p||l}if(p)r=o,e!==null&&(o?e.
length=o:e=null);else{const g={instancePath:t+"/"+d+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}
if(a.sport!==void 0){let f=a.sport;const o=r;let p=!1;const k=r;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){
const g={instancePath:t+"/"+d+"/sport",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(f)){
if(f>65534||isNaN(f)){const g={instancePath:t+"/"+d+"/sport",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(f<1||isNaN(
f)){const g={instancePath:t+"/"+d+"/sport",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var m=k===r;if(p=p||m,!p){const g=r;
if(typeof f=="string"){if(!T.test(f)){const b={instancePath:t+"/"+d+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1\
,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:t+"/"+d+"/sport",keyword:"type"};e===null?
e=[b]:e.push(b),r++}var m=g===r;p=p||m}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:t+"/"+d+"/spo\
rt",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.dport!==void 0){let f=a.dport;const o=r;let p=!1;const k=r;
if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:t+"/"+d+"/dport",keyword:"type"};e===null?
e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(f)){if(f>65534||isNaN(f)){const g={instancePath:t+"/"+d+"/dport",keyword:"\
maximum"};e===null?e=[g]:e.push(g),r++}if(f<1||isNaN(f)){const g={instancePath:t+"/"+d+"/dport",keyword:"minimum"};e===null?
e=[g]:e.push(g),r++}}var u=k===r;if(p=p||u,!p){const g=r;if(typeof f=="string"){if(!T.test(f)){const b={instancePath:t+"\
/"+d+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={
instancePath:t+"/"+d+"/dport",keyword:"type"};e===null?e=[b]:e.push(b),r++}var u=g===r;p=p||u}if(p)r=o,e!==null&&(o?e.length=
o:e=null);else{const g={instancePath:t+"/"+d+"/dport",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.uidRange!==
void 0){let f=a.uidRange;const o=r;let p=!1;const k=r;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={
instancePath:t+"/"+d+"/uidRange",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967294||
isNaN(f)){const g={instancePath:t+"/"+d+"/uidRange",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(f<0||isNaN(f)){const g={
instancePath:t+"/"+d+"/uidRange",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var y=k===r;if(p=p||y,!p){const g=r;if(typeof f==
"string"){if(!T.test(f)){const b={instancePath:t+"/"+d+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]\
{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:t+"/"+d+"/uidRange",keyword:"type"};e===null?e=[b]:e.
push(b),r++}var y=g===r;p=p||y}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:t+"/"+d+"/uidRange",keyword:"\
anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.l3mdev!==void 0&&typeof a.l3mdev!="boolean"){const f={instancePath:t+
"/"+d+"/l3mdev",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(a.invert!==void 0&&typeof a.invert!="boolean"){const f={
instancePath:t+"/"+d+"/invert",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(a.suppressPrefixLength!==void 0){let f=a.
suppressPrefixLength;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:t+"/"+d+"/suppressP\
refixLength",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof f=="number"&&isFinite(f)){if(f>128||isNaN(f)){const o={
instancePath:t+"/"+d+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(f<0||isNaN(f)){const o={
instancePath:t+"/"+d+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(a.table!==void 0){let f=a.
table;const o=r;let p=!1;const k=r;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:t+"/"+
d+"/table",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const g={
instancePath:t+"/"+d+"/table",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(f<1||isNaN(f)){const g={instancePath:t+
"/"+d+"/table",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var c=k===r;if(p=p||c,!p){const g=r;if(!(f==="main"||f===
"local"||f==="default")){const b={instancePath:t+"/"+d+"/table",keyword:"enum"};e===null?e=[b]:e.push(b),r++}var c=g===r;
p=p||c}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:t+"/"+d+"/table",keyword:"anyOf",params:{}};e===
null?e=[g]:e.push(g),r++}}if(a.action!==void 0){let f=a.action;if(!(f==="lookup"||f==="goto"||f==="nop"||f==="blackhole"||
f==="unreachable"||f==="prohibit")){const o={instancePath:t+"/"+d+"/action",keyword:"enum"};e===null?e=[o]:e.push(o),r++}}
if(a.goto!==void 0){let f=a.goto;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:t+"/"+d+
"/goto",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const o={
instancePath:t+"/"+d+"/goto",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(f<0||isNaN(f)){const o={instancePath:t+"\
/"+d+"/goto",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(a.absent!==void 0&&typeof a.absent!="boolean"){const f={
instancePath:t+"/"+d+"/absent",keyword:"type"};e===null?e=[f]:e.push(f),r++}}else{const f={instancePath:t+"/"+d,keyword:"\
type"};e===null?e=[f]:e.push(f),r++}}}else{const h={instancePath:t,keyword:"type"};e===null?e=[h]:e.push(h),r++}return Ae.
errors=e,r===0}const Vt={type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{type:"\
integer",minimum:1,maximum:4294967295},via:{type:"string"},dev:{type:"string"},onlink:{type:"boolean"},blackhole:{type:"\
boolean"},family:{enum:["ipv4","ipv6"]},group:{type:"array",minItems:1,maxItems:1024,items:{type:"object",additionalProperties:!1,
required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},weight:{type:"integer",minimum:1,maximum:256}}}}}}};
function Pe(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){
const i=n.length;for(let s=0;s<i;s++){let l=n[s];if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.id===void 0){const m={
instancePath:t+"/"+s,keyword:"required",params:{missingProperty:"id"}};e===null?e=[m]:e.push(m),r++}for(const m in l)if(!(m===
"id"||m==="via"||m==="dev"||m==="onlink"||m==="blackhole"||m==="family"||m==="group")){const u={instancePath:t+"/"+s,keyword:"\
additionalProperties",params:{additionalProperty:m}};e===null?e=[u]:e.push(u),r++}if(l.id!==void 0){let m=l.id;if(!(typeof m==
"number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const u={instancePath:t+"/"+s+"/id",keyword:"type"};e===null?e=[u]:e.push(u),
r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const u={instancePath:t+"/"+s+"/id",keyword:"maximum"};
e===null?e=[u]:e.push(u),r++}if(m<1||isNaN(m)){const u={instancePath:t+"/"+s+"/id",keyword:"minimum"};e===null?e=[u]:e.push(
u),r++}}}if(l.via!==void 0&&typeof l.via!="string"){const m={instancePath:t+"/"+s+"/via",keyword:"type"};e===null?e=[m]:
e.push(m),r++}if(l.dev!==void 0&&typeof l.dev!="string"){const m={instancePath:t+"/"+s+"/dev",keyword:"type"};e===null?e=
[m]:e.push(m),r++}if(l.onlink!==void 0&&typeof l.onlink!="boolean"){const m={instancePath:t+"/"+s+"/onlink",keyword:"typ\
e"};e===null?e=[m]:e.push(m),r++}if(l.blackhole!==void 0&&typeof l.blackhole!="boolean"){const m={instancePath:t+"/"+s+"\
/blackhole",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(l.family!==void 0){let m=l.family;if(!(m==="ipv4"||m==="ipv6")){
const u={instancePath:t+"/"+s+"/family",keyword:"enum"};e===null?e=[u]:e.push(u),r++}}if(l.group!==void 0){let m=l.group;
if(Array.isArray(m)){if(m.length>1024){const y={instancePath:t+"/"+s+"/group",keyword:"maxItems"};e===null?e=[y]:e.push(
y),r++}if(m.length<1){const y={instancePath:t+"/"+s+"/group",keyword:"minItems"};e===null?e=[y]:e.push(y),r++}const u=m.
length;for(let y=0;y<u;y++){let c=m[y];if(c&&typeof c=="object"&&!Array.isArray(c)){if(c.id===void 0){const h={instancePath:t+
"/"+s+"/group/"+y,keyword:"required",params:{missingProperty:"id"}};e===null?e=[h]:e.push(h),r++}for(const h in c)if(!(h===
"id"||h==="weight")){const d={instancePath:t+"/"+s+"/group/"+y,keyword:"additionalProperties",params:{additionalProperty:h}};
e===null?e=[d]:e.push(d),r++}if(c.id!==void 0){let h=c.id;if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h))){const d={
instancePath:t+"/"+s+"/group/"+y+"/id",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof h=="number"&&isFinite(h)){
if(h>4294967295||isNaN(h)){const d={instancePath:t+"/"+s+"/group/"+y+"/id",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}
if(h<1||isNaN(h)){const d={instancePath:t+"/"+s+"/group/"+y+"/id",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}}if(c.
weight!==void 0){let h=c.weight;if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h))){const d={instancePath:t+"/"+s+
"/group/"+y+"/weight",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof h=="number"&&isFinite(h)){if(h>256||isNaN(h)){
const d={instancePath:t+"/"+s+"/group/"+y+"/weight",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}if(h<1||isNaN(h)){const d={
instancePath:t+"/"+s+"/group/"+y+"/weight",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}}}else{const h={instancePath:t+
"/"+s+"/group/"+y,keyword:"type"};e===null?e=[h]:e.push(h),r++}}}else{const u={instancePath:t+"/"+s+"/group",keyword:"ty\
pe"};e===null?e=[u]:e.push(u),r++}}}else{const m={instancePath:t+"/"+s,keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Pe.errors=e,r===0}const Gt={type:"array",items:{
type:"object",additionalProperties:!1,required:["address","mac"],properties:{address:{type:"string"},mac:{type:"string",
pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},dev:{type:"string"},router:{type:"boolean"}}}};function De(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const i=n.length;
for(let s=0;s<i;s++){let l=n[s];if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.address===void 0){const m={instancePath:t+
"/"+s,keyword:"required",params:{missingProperty:"address"}};e===null?e=[m]:e.push(m),r++}if(l.mac===void 0){const m={instancePath:t+
"/"+s,keyword:"required",params:{missingProperty:"mac"}};e===null?e=[m]:e.push(m),r++}for(const m in l)if(!(m==="address"||
m==="mac"||m==="dev"||m==="router")){const u={instancePath:t+"/"+s,keyword:"additionalProperties",params:{additionalProperty:m}};
e===null?e=[u]:e.push(u),r++}if(l.address!==void 0&&typeof l.address!="string"){const m={instancePath:t+"/"+s+"/address",
keyword:"type"};e===null?e=[m]:e.push(m),r++}if(l.mac!==void 0){let m=l.mac;if(typeof m=="string"){if(!L.test(m)){const u={
instancePath:t+"/"+s+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5}\
)$"}};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/"+s+"/mac",keyword:"type"};e===null?e=[u]:e.push(u),r++}}
if(l.dev!==void 0&&typeof l.dev!="string"){const m={instancePath:t+"/"+s+"/dev",keyword:"type"};e===null?e=[m]:e.push(m),
r++}if(l.router!==void 0&&typeof l.router!="boolean"){const m={instancePath:t+"/"+s+"/router",keyword:"type"};e===null?e=
[m]:e.push(m),r++}}else{const m={instancePath:t+"/"+s,keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return De.errors=e,r===0}const Ht={type:"array",items:{type:"object",additionalProperties:!1,
required:["mac"],properties:{mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{
type:"integer",minimum:1,maximum:4094},sticky:{type:"boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},
port:{type:"integer",minimum:1,maximum:65535}}}};function qe(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(Array.isArray(n)){const i=n.length;for(let s=0;s<i;s++){let l=n[s];if(l&&typeof l=="object"&&!Array.isArray(
l)){if(l.mac===void 0){const m={instancePath:t+"/"+s,keyword:"required",params:{missingProperty:"mac"}};e===null?e=[m]:e.
push(m),r++}for(const m in l)if(!(m==="mac"||m==="vlan"||m==="sticky"||m==="dst"||m==="vni"||m==="port")){const u={instancePath:t+
"/"+s,keyword:"additionalProperties",params:{additionalProperty:m}};e===null?e=[u]:e.push(u),r++}if(l.mac!==void 0){let m=l.
mac;if(typeof m=="string"){if(!L.test(m)){const u={instancePath:t+"/"+s+"/mac",keyword:"pattern",params:{pattern:"^[0-9A\
-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/"+
s+"/mac",keyword:"type"};e===null?e=[u]:e.push(u),r++}}if(l.vlan!==void 0){let m=l.vlan;if(!(typeof m=="number"&&!(m%1)&&
!isNaN(m)&&isFinite(m))){const u={instancePath:t+"/"+s+"/vlan",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof m==
"number"&&isFinite(m)){if(m>4094||isNaN(m)){const u={instancePath:t+"/"+s+"/vlan",keyword:"maximum"};e===null?e=[u]:e.push(
u),r++}if(m<1||isNaN(m)){const u={instancePath:t+"/"+s+"/vlan",keyword:"minimum"};e===null?e=[u]:e.push(u),r++}}}if(l.sticky!==
void 0&&typeof l.sticky!="boolean"){const m={instancePath:t+"/"+s+"/sticky",keyword:"type"};e===null?e=[m]:e.push(m),r++}
if(l.dst!==void 0&&typeof l.dst!="string"){const m={instancePath:t+"/"+s+"/dst",keyword:"type"};e===null?e=[m]:e.push(m),
r++}if(l.vni!==void 0){let m=l.vni;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const u={instancePath:t+"/"+
s+"/vni",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof m=="number"&&isFinite(m)){if(m>16777215||isNaN(m)){const u={
instancePath:t+"/"+s+"/vni",keyword:"maximum"};e===null?e=[u]:e.push(u),r++}if(m<1||isNaN(m)){const u={instancePath:t+"/"+
s+"/vni",keyword:"minimum"};e===null?e=[u]:e.push(u),r++}}}if(l.port!==void 0){let m=l.port;if(!(typeof m=="number"&&!(m%
1)&&!isNaN(m)&&isFinite(m))){const u={instancePath:t+"/"+s+"/port",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof m==
"number"&&isFinite(m)){if(m>65535||isNaN(m)){const u={instancePath:t+"/"+s+"/port",keyword:"maximum"};e===null?e=[u]:e.push(
u),r++}if(m<1||isNaN(m)){const u={instancePath:t+"/"+s+"/port",keyword:"minimum"};e===null?e=[u]:e.push(u),r++}}}}else{const m={
instancePath:t+"/"+s,keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?
e=[i]:e.push(i),r++}return qe.errors=e,r===0}const Wr={type:"object",additionalProperties:!1,properties:{qdiscs:{type:"a\
rray",items:{type:"object",additionalProperties:!1,required:["kind"],properties:{kind:{enum:["fq_codel","fq","cake","sfq",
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
M=new RegExp("^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$","u"),$e=new RegExp("^[0-9A-Fa-f]{1,4}:0?$","u"),I=new RegExp("^[0-9]+\
(\\.[0-9]+)?[kmgt]?bit$","u"),_=new RegExp("^[0-9]+(\\.[0-9]+)?%$","u"),Jr=new RegExp("^[0-9A-Fa-f]{1,4}:([0-9A-Fa-f]{1,\
4})?$","u");function Ie(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){for(const h in n)if(!(h==="qdiscs"||h==="classes"||h==="filters")){const d={instancePath:t,
keyword:"additionalProperties",params:{additionalProperty:h}};e===null?e=[d]:e.push(d),r++}if(n.qdiscs!==void 0){let h=n.
qdiscs;if(Array.isArray(h)){const d=h.length;for(let a=0;a<d;a++){let f=h[a];if(f&&typeof f=="object"&&!Array.isArray(f)){
if(f.kind===void 0){const o={instancePath:t+"/qdiscs/"+a,keyword:"required",params:{missingProperty:"kind"}};e===null?e=
[o]:e.push(o),r++}for(const o in f)if(!$.call(Wr.properties.qdiscs.items.properties,o)){const p={instancePath:t+"/qdiscs\
/"+a,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.push(p),r++}if(f.kind!==void 0){let o=f.
kind;if(!(o==="fq_codel"||o==="fq"||o==="cake"||o==="sfq"||o==="tbf"||o==="htb"||o==="prio"||o==="netem"||o==="pfifo"||o===
"bfifo"||o==="pfifo_head_drop"||o==="pfifo_fast"||o==="mq"||o==="ingress"||o==="clsact")){const p={instancePath:t+"/qdis\
cs/"+a+"/kind",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(f.parent!==void 0){let o=f.parent;const p=r;let k=!1;const g=r;
if(!(o==="root"||o==="ingress"||o==="clsact")){const v={instancePath:t+"/qdiscs/"+a+"/parent",keyword:"enum"};e===null?e=
[v]:e.push(v),r++}var i=g===r;if(k=k||i,!k){const v=r;if(typeof o=="string"){if(!M.test(o)){const F={instancePath:t+"/qd\
iscs/"+a+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[F]:e.push(F),r++}}else{
const F={instancePath:t+"/qdiscs/"+a+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),r++}var i=v===r;k=k||i}if(k)r=p,
e!==null&&(p?e.length=p:e=null);else{const v={instancePath:t+"/qdiscs/"+a+"/parent",keyword:"anyOf",params:{}};e===null?
e=[v]:e.push(v),r++}}if(f.handle!==void 0){let o=f.handle;if(typeof o=="string"){if(!$e.test(o)){const p={instancePath:t+
"/qdiscs/"+a+"/handle",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:t+"/qdiscs/"+a+"/handle",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.limit!==void 0){let o=f.limit;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/limit",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/limi\
t",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/limit",keyword:"\
minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.target!==void 0){let o=f.target;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:t+"/qdiscs/"+a+"/target",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/target",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.
interval!==void 0){let o=f.interval;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/interva\
l",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:t+"/qdiscs/"+a+"/interval",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.ecn!==void 0&&typeof f.ecn!="\
boolean"){const o={instancePath:t+"/qdiscs/"+a+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(f.flows!==void 0){
let o=f.flows;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/flows",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:t+"/\
qdiscs/"+a+"/flows",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+
a+"/flows",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.quantum!==void 0){let o=f.quantum;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),r++}if(typeof o=="number"&&isFinite(o)){if(o>1048576||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/quantum",keyword:"minimu\
m"};e===null?e=[p]:e.push(p),r++}}}if(f.ceThreshold!==void 0){let o=f.ceThreshold;if(typeof o=="string"){if(!A.test(o)){
const p={instancePath:t+"/qdiscs/"+a+"/ceThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/ceThreshold",keyword:"type"};e===null?e=
[p]:e.push(p),r++}}if(f.ceThresholdSelector!==void 0){let o=f.ceThresholdSelector;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/ceThresholdSelector",keyword:"type"};e===null?e=[p]:e.push(p),r++}
if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/ceThresholdSelector",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/ceThresholdSelector",keyword:"\
minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.ceThresholdMask!==void 0){let o=f.ceThresholdMask;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/ceThresholdMask",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/ceThreshold\
Mask",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/ceThresho\
ldMask",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.dropBatch!==void 0){let o=f.dropBatch;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/dropBatch",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/drop\
Batch",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/dropBatc\
h",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.memoryLimit!==void 0){let o=f.memoryLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/memoryLimit",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483648||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/memo\
ryLimit",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/memory\
Limit",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.flowLimit!==void 0){let o=f.flowLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/flowLimit",keyword:"type"};e===null?e=[p]:e.
push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/flowLi\
mit",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/flowLimit",
keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.initialQuantum!==void 0){let o=f.initialQuantum;if(!(typeof o=="n\
umber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/initialQuantum",keyword:"type"};e===null?
e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+
"/initialQuantum",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+
"/initialQuantum",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.pacing!==void 0&&typeof f.pacing!="boolean"){const o={
instancePath:t+"/qdiscs/"+a+"/pacing",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(f.maxRate!==void 0){let o=f.maxRate;
if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/maxRate",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/maxRate",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(f.buckets!==void 0){let o=f.buckets;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/buckets",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o==
"number"&&isFinite(o)){if(o>262144||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/buckets",keyword:"maximum"};e===null?
e=[p]:e.push(p),r++}if(o<2||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/buckets",keyword:"minimum"};e===null?e=[p]:
e.push(p),r++}}}if(f.orphanMask!==void 0){let o=f.orphanMask;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={
instancePath:t+"/qdiscs/"+a+"/orphanMask",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){
if(o>4294967295||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/orphanMask",keyword:"maximum"};e===null?e=[p]:e.push(p),
r++}if(o<0||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/orphanMask",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}
if(f.lowRateThreshold!==void 0){let o=f.lowRateThreshold;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+"\
/qdiscs/"+a+"/lowRateThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(
p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/lowRateThreshold",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.
horizon!==void 0){let o=f.horizon;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/horizon",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:t+"/qdiscs/"+a+"/horizon",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.horizonDrop!==void 0&&typeof f.
horizonDrop!="boolean"){const o={instancePath:t+"/qdiscs/"+a+"/horizonDrop",keyword:"type"};e===null?e=[o]:e.push(o),r++}
if(f.bandwidth!==void 0){let o=f.bandwidth;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/\
bandwidth",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:t+"/qdiscs/"+a+"/bandwidth",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.autorateIngress!==void 0&&typeof f.
autorateIngress!="boolean"){const o={instancePath:t+"/qdiscs/"+a+"/autorateIngress",keyword:"type"};e===null?e=[o]:e.push(
o),r++}if(f.diffserv!==void 0){let o=f.diffserv;if(!(o==="diffserv3"||o==="diffserv4"||o==="diffserv8"||o==="besteffort"||
o==="precedence")){const p={instancePath:t+"/qdiscs/"+a+"/diffserv",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(f.flowMode!==
void 0){let o=f.flowMode;if(!(o==="flowblind"||o==="srchost"||o==="dsthost"||o==="hosts"||o==="flows"||o==="dual-srchost"||
o==="dual-dsthost"||o==="triple-isolate")){const p={instancePath:t+"/qdiscs/"+a+"/flowMode",keyword:"enum"};e===null?e=[
p]:e.push(p),r++}}if(f.atm!==void 0){let o=f.atm;if(!(o==="noatm"||o==="atm"||o==="ptm")){const p={instancePath:t+"/qdis\
cs/"+a+"/atm",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(f.overhead!==void 0){let o=f.overhead;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/overhead",keyword:"type"};e===null?e=[p]:e.
push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>256||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/overhead",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<-64||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/overhead",keyword:"min\
imum"};e===null?e=[p]:e.push(p),r++}}}if(f.mpu!==void 0){let o=f.mpu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:t+"/qdiscs/"+a+"/mpu",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(
o)){if(o>256||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/mpu",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<
0||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/mpu",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.rtt!==void 0){
let o=f.rtt;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/rtt",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+
a+"/rtt",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.nat!==void 0&&typeof f.nat!="boolean"){const o={instancePath:t+
"/qdiscs/"+a+"/nat",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(f.wash!==void 0&&typeof f.wash!="boolean"){const o={
instancePath:t+"/qdiscs/"+a+"/wash",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(f.ingress!==void 0&&typeof f.ingress!=
"boolean"){const o={instancePath:t+"/qdiscs/"+a+"/ingress",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(f.ackFilter!==
void 0){let o=f.ackFilter;if(!(o==="off"||o==="on"||o==="aggressive")){const p={instancePath:t+"/qdiscs/"+a+"/ackFilter",
keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(f.splitGso!==void 0&&typeof f.splitGso!="boolean"){const o={instancePath:t+
"/qdiscs/"+a+"/splitGso",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(f.fwmark!==void 0){let o=f.fwmark;const p=r;let k=!1;
const g=r;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const v={instancePath:t+"/qdiscs/"+a+"/fwmark",keyword:"\
type"};e===null?e=[v]:e.push(v),r++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const v={instancePath:t+
"/qdiscs/"+a+"/fwmark",keyword:"maximum"};e===null?e=[v]:e.push(v),r++}if(o<0||isNaN(o)){const v={instancePath:t+"/qdisc\
s/"+a+"/fwmark",keyword:"minimum"};e===null?e=[v]:e.push(v),r++}}var s=g===r;if(k=k||s,!k){const v=r;if(typeof o=="strin\
g"){if(!j.test(o)){const F={instancePath:t+"/qdiscs/"+a+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1\
,8}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:t+"/qdiscs/"+a+"/fwmark",keyword:"type"};e===null?e=[F]:
e.push(F),r++}var s=v===r;k=k||s}if(k)r=p,e!==null&&(p?e.length=p:e=null);else{const v={instancePath:t+"/qdiscs/"+a+"/fw\
mark",keyword:"anyOf",params:{}};e===null?e=[v]:e.push(v),r++}}if(f.perturb!==void 0){let o=f.perturb;if(typeof o=="stri\
ng"){if(!A.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/perturb",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/perturb",keyword:"type"};
e===null?e=[p]:e.push(p),r++}}if(f.divisor!==void 0){let o=f.divisor;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:t+"/qdiscs/"+a+"/divisor",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&
isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/divisor",keyword:"maximum"};e===null?e=[p]:e.push(
p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/divisor",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}
if(f.default!==void 0){let o=f.default;if(typeof o=="string"){if(!M.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/defa\
ult",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:t+"/qdiscs/"+a+"/default",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.r2q!==void 0){let o=f.r2q;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/r2q",keyword:"type"};e===null?e=[p]:e.
push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/r2q",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/r2q",keyword:"minimum"};
e===null?e=[p]:e.push(p),r++}}}if(f.rate!==void 0){let o=f.rate;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+
"/qdiscs/"+a+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{
const p={instancePath:t+"/qdiscs/"+a+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.burst!==void 0){let o=f.
burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/burst",keyword:"t\
ype"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+
"/qdiscs/"+a+"/burst",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs\
/"+a+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.latency!==void 0){let o=f.latency;if(typeof o=="str\
ing"){if(!A.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/latency",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+\
)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/latency",keyword:"type"};
e===null?e=[p]:e.push(p),r++}}if(f.peakRate!==void 0){let o=f.peakRate;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+
"/qdiscs/"+a+"/peakRate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{
const p={instancePath:t+"/qdiscs/"+a+"/peakRate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.minBurst!==void 0){let o=f.
minBurst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/minBurst",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+
"/qdiscs/"+a+"/minBurst",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdi\
scs/"+a+"/minBurst",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.bands!==void 0){let o=f.bands;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/bands",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>16||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/bands",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<2||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/bands",keyword:"minimum"};
e===null?e=[p]:e.push(p),r++}}}if(f.priomap!==void 0){let o=f.priomap;if(Array.isArray(o)){if(o.length>16){const k={instancePath:t+
"/qdiscs/"+a+"/priomap",keyword:"maxItems"};e===null?e=[k]:e.push(k),r++}const p=o.length;for(let k=0;k<p;k++){let g=o[k];
if(!(typeof g=="number"&&!(g%1)&&!isNaN(g)&&isFinite(g))){const v={instancePath:t+"/qdiscs/"+a+"/priomap/"+k,keyword:"ty\
pe"};e===null?e=[v]:e.push(v),r++}if(typeof g=="number"&&isFinite(g)){if(g>15||isNaN(g)){const v={instancePath:t+"/qdisc\
s/"+a+"/priomap/"+k,keyword:"maximum"};e===null?e=[v]:e.push(v),r++}if(g<0||isNaN(g)){const v={instancePath:t+"/qdiscs/"+
a+"/priomap/"+k,keyword:"minimum"};e===null?e=[v]:e.push(v),r++}}}}else{const p={instancePath:t+"/qdiscs/"+a+"/priomap",
keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.delay!==void 0){let o=f.delay;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:t+"/qdiscs/"+a+"/delay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/delay",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.
jitter!==void 0){let o=f.jitter;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/jitter",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+
"/qdiscs/"+a+"/jitter",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.loss!==void 0){let o=f.loss;if(typeof o=="stri\
ng"){if(!_.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/loss",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};
e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/loss",keyword:"type"};e===null?e=[p]:e.push(p),
r++}}if(f.duplicate!==void 0){let o=f.duplicate;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:t+"/qdiscs/"+
a+"/duplicate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+
"/qdiscs/"+a+"/duplicate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.reorder!==void 0){let o=f.reorder;if(typeof o==
"string"){if(!_.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/reorder",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0\
-9]+)?%$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/reorder",keyword:"type"};e===null?
e=[p]:e.push(p),r++}}if(f.corrupt!==void 0){let o=f.corrupt;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:t+
"/qdiscs/"+a+"/corrupt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:t+"/qdiscs/"+a+"/corrupt",keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const o={instancePath:t+"/qdi\
scs/"+a,keyword:"type"};e===null?e=[o]:e.push(o),r++}}}else{const d={instancePath:t+"/qdiscs",keyword:"type"};e===null?e=
[d]:e.push(d),r++}}if(n.classes!==void 0){let h=n.classes;if(Array.isArray(h)){const d=h.length;for(let a=0;a<d;a++){let f=h[a];
if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.classid===void 0){const o={instancePath:t+"/classes/"+a,keyword:"requi\
red",params:{missingProperty:"classid"}};e===null?e=[o]:e.push(o),r++}if(f.rate===void 0){const o={instancePath:t+"/clas\
ses/"+a,keyword:"required",params:{missingProperty:"rate"}};e===null?e=[o]:e.push(o),r++}for(const o in f)if(!(o==="clas\
sid"||o==="parent"||o==="rate"||o==="ceil"||o==="burst"||o==="cburst"||o==="prio"||o==="quantum")){const p={instancePath:t+
"/classes/"+a,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.push(p),r++}if(f.classid!==
void 0){let o=f.classid;if(typeof o=="string"){if(!M.test(o)){const p={instancePath:t+"/classes/"+a+"/classid",keyword:"\
pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+
"/classes/"+a+"/classid",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.parent!==void 0){let o=f.parent;if(typeof o==
"string"){if(!Jr.test(o)){const p={instancePath:t+"/classes/"+a+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:([0-9A-Fa-f]{1,4})?$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/classes/"+a+"/parent",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(f.rate!==void 0){let o=f.rate;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+
"/classes/"+a+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{
const p={instancePath:t+"/classes/"+a+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.ceil!==void 0){let o=f.
ceil;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+"/classes/"+a+"/ceil",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/classes/"+a+"/ceil",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(f.burst!==void 0){let o=f.burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:t+"/classes/"+a+"/burst",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&
isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/classes/"+a+"/burst",keyword:"maximum"};e===null?e=[p]:
e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/classes/"+a+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(
p),r++}}}if(f.cburst!==void 0){let o=f.cburst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+
"/classes/"+a+"/cburst",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||
isNaN(o)){const p={instancePath:t+"/classes/"+a+"/cburst",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(
o)){const p={instancePath:t+"/classes/"+a+"/cburst",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.prio!==void 0){
let o=f.prio;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/classes/"+a+"/prio",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(o)){const p={instancePath:t+"/clas\
ses/"+a+"/prio",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<0||isNaN(o)){const p={instancePath:t+"/classes/"+a+
"/prio",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.quantum!==void 0){let o=f.quantum;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/classes/"+a+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/classes/"+a+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/classes/"+a+"/quantum",keyword:"minim\
um"};e===null?e=[p]:e.push(p),r++}}}}else{const o={instancePath:t+"/classes/"+a,keyword:"type"};e===null?e=[o]:e.push(o),
r++}}}else{const d={instancePath:t+"/classes",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(n.filters!==void 0){let h=n.
filters;if(Array.isArray(h)){const d=h.length;for(let a=0;a<d;a++){let f=h[a];if(f&&typeof f=="object"&&!Array.isArray(f)){
if(f.parent===void 0){const o={instancePath:t+"/filters/"+a,keyword:"required",params:{missingProperty:"parent"}};e===null?
e=[o]:e.push(o),r++}if(f.priority===void 0){const o={instancePath:t+"/filters/"+a,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[o]:e.push(o),r++}if(f.kind===void 0){const o={instancePath:t+"/filters/"+a,keyword:"required",params:{
missingProperty:"kind"}};e===null?e=[o]:e.push(o),r++}for(const o in f)if(!$.call(Wr.properties.filters.items.properties,
o)){const p={instancePath:t+"/filters/"+a,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.
push(p),r++}if(f.parent!==void 0){let o=f.parent;const p=r;let k=!1;const g=r;if(!(o==="ingress"||o==="egress")){const v={
instancePath:t+"/filters/"+a+"/parent",keyword:"enum"};e===null?e=[v]:e.push(v),r++}var l=g===r;if(k=k||l,!k){const v=r;
if(typeof o=="string"){if(!$e.test(o)){const F={instancePath:t+"/filters/"+a+"/parent",keyword:"pattern",params:{pattern:"\
^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:t+"/filters/"+a+"/parent",keyword:"typ\
e"};e===null?e=[F]:e.push(F),r++}var l=v===r;k=k||l}if(k)r=p,e!==null&&(p?e.length=p:e=null);else{const v={instancePath:t+
"/filters/"+a+"/parent",keyword:"anyOf",params:{}};e===null?e=[v]:e.push(v),r++}}if(f.priority!==void 0){let o=f.priority;
if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/filters/"+a+"/priority",keyword:"typ\
e"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>65535||isNaN(o)){const p={instancePath:t+"/fil\
ters/"+a+"/priority",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/filters\
/"+a+"/priority",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.kind!==void 0){let o=f.kind;if(!(o==="matchall"||
o==="u32"||o==="fw")){const p={instancePath:t+"/filters/"+a+"/kind",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(f.protocol!==
void 0){let o=f.protocol;if(!(o==="all"||o==="ip"||o==="ipv6"||o==="arp"||o==="802.1Q"||o==="802.1ad")){const p={instancePath:t+
"/filters/"+a+"/protocol",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(f.match!==void 0){let o=f.match;if(o&&typeof o==
"object"&&!Array.isArray(o)){for(const p in o)if(!(p==="src"||p==="dst"||p==="ipProto"||p==="sport"||p==="dport"||p==="d\
scp"||p==="words")){const k={instancePath:t+"/filters/"+a+"/match",keyword:"additionalProperties",params:{additionalProperty:p}};
e===null?e=[k]:e.push(k),r++}if(o.src!==void 0&&typeof o.src!="string"){const p={instancePath:t+"/filters/"+a+"/match/sr\
c",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(o.dst!==void 0&&typeof o.dst!="string"){const p={instancePath:t+"/fil\
ters/"+a+"/match/dst",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(o.ipProto!==void 0){let p=o.ipProto;const k=r;let g=!1;
const v=r;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const b={instancePath:t+"/filters/"+a+"/match/ipProt\
o",keyword:"type"};e===null?e=[b]:e.push(b),r++}if(typeof p=="number"&&isFinite(p)){if(p>255||isNaN(p)){const b={instancePath:t+
"/filters/"+a+"/match/ipProto",keyword:"maximum"};e===null?e=[b]:e.push(b),r++}if(p<1||isNaN(p)){const b={instancePath:t+
"/filters/"+a+"/match/ipProto",keyword:"minimum"};e===null?e=[b]:e.push(b),r++}}var m=v===r;if(g=g||m,!g){const b=r;if(!(p===
"icmp"||p==="tcp"||p==="udp"||p==="gre"||p==="esp"||p==="ipv6-icmp"||p==="sctp")){const D={instancePath:t+"/filters/"+a+
"/match/ipProto",keyword:"enum"};e===null?e=[D]:e.push(D),r++}var m=b===r;g=g||m}if(g)r=k,e!==null&&(k?e.length=k:e=null);else{
const b={instancePath:t+"/filters/"+a+"/match/ipProto",keyword:"anyOf",params:{}};e===null?e=[b]:e.push(b),r++}}if(o.sport!==
void 0){let p=o.sport;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:t+"/filters/"+a+"/\
match/sport",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof p=="number"&&isFinite(p)){if(p>65535||isNaN(p)){const k={
instancePath:t+"/filters/"+a+"/match/sport",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(p<1||isNaN(p)){const k={instancePath:t+
"/filters/"+a+"/match/sport",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.dport!==void 0){let p=o.dport;if(!(typeof p==
"number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:t+"/filters/"+a+"/match/dport",keyword:"type"};e===null?
e=[k]:e.push(k),r++}if(typeof p=="number"&&isFinite(p)){if(p>65535||isNaN(p)){const k={instancePath:t+"/filters/"+a+"/ma\
tch/dport",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(p<1||isNaN(p)){const k={instancePath:t+"/filters/"+a+"/mat\
ch/dport",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.dscp!==void 0){let p=o.dscp;if(!(typeof p=="number"&&!(p%
1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:t+"/filters/"+a+"/match/dscp",keyword:"type"};e===null?e=[k]:e.push(k),
r++}if(typeof p=="number"&&isFinite(p)){if(p>63||isNaN(p)){const k={instancePath:t+"/filters/"+a+"/match/dscp",keyword:"\
maximum"};e===null?e=[k]:e.push(k),r++}if(p<0||isNaN(p)){const k={instancePath:t+"/filters/"+a+"/match/dscp",keyword:"mi\
nimum"};e===null?e=[k]:e.push(k),r++}}}if(o.words!==void 0){let p=o.words;if(Array.isArray(p)){if(p.length>64){const g={
instancePath:t+"/filters/"+a+"/match/words",keyword:"maxItems"};e===null?e=[g]:e.push(g),r++}const k=p.length;for(let g=0;g<
k;g++){let v=p[g];if(v&&typeof v=="object"&&!Array.isArray(v)){if(v.at===void 0){const b={instancePath:t+"/filters/"+a+"\
/match/words/"+g,keyword:"required",params:{missingProperty:"at"}};e===null?e=[b]:e.push(b),r++}if(v.value===void 0){const b={
instancePath:t+"/filters/"+a+"/match/words/"+g,keyword:"required",params:{missingProperty:"value"}};e===null?e=[b]:e.push(
b),r++}for(const b in v)if(!(b==="at"||b==="value"||b==="mask")){const F={instancePath:t+"/filters/"+a+"/match/words/"+g,
keyword:"additionalProperties",params:{additionalProperty:b}};e===null?e=[F]:e.push(F),r++}if(v.at!==void 0){let b=v.at;
if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const F={instancePath:t+"/filters/"+a+"/match/words/"+g+"/at",
keyword:"type"};e===null?e=[F]:e.push(F),r++}if(typeof b=="number"&&isFinite(b)){if(b>65532||isNaN(b)){const D={instancePath:t+
"/filters/"+a+"/match/words/"+g+"/at",keyword:"maximum"};e===null?e=[D]:e.push(D),r++}if(b<-1024||isNaN(b)){const D={instancePath:t+
"/filters/"+a+"/match/words/"+g+"/at",keyword:"minimum"};e===null?e=[D]:e.push(D),r++}let F;if(F=b/4,F!==parseInt(F)){const D={
instancePath:t+"/filters/"+a+"/match/words/"+g+"/at",keyword:"multipleOf"};e===null?e=[D]:e.push(D),r++}}}if(v.value!==void 0){
let b=v.value;const F=r;let D=!1;const O=r;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:t+
"/filters/"+a+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[P]:e.push(P),r++}if(typeof b=="number"&&isFinite(b)){
if(b>4294967295||isNaN(b)){const P={instancePath:t+"/filters/"+a+"/match/words/"+g+"/value",keyword:"maximum"};e===null?
e=[P]:e.push(P),r++}if(b<0||isNaN(b)){const P={instancePath:t+"/filters/"+a+"/match/words/"+g+"/value",keyword:"minimum"};
e===null?e=[P]:e.push(P),r++}}var u=O===r;if(D=D||u,!D){const P=r;if(typeof b=="string"){if(!j.test(b)){const q={instancePath:t+
"/filters/"+a+"/match/words/"+g+"/value",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[q]:e.
push(q),r++}}else{const q={instancePath:t+"/filters/"+a+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[q]:e.push(
q),r++}var u=P===r;D=D||u}if(D)r=F,e!==null&&(F?e.length=F:e=null);else{const P={instancePath:t+"/filters/"+a+"/match/wo\
rds/"+g+"/value",keyword:"anyOf",params:{}};e===null?e=[P]:e.push(P),r++}}if(v.mask!==void 0){let b=v.mask;const F=r;let D=!1;
const O=r;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:t+"/filters/"+a+"/match/words/"+
g+"/mask",keyword:"type"};e===null?e=[P]:e.push(P),r++}if(typeof b=="number"&&isFinite(b)){if(b>4294967295||isNaN(b)){const P={
instancePath:t+"/filters/"+a+"/match/words/"+g+"/mask",keyword:"maximum"};e===null?e=[P]:e.push(P),r++}if(b<0||isNaN(b)){
const P={instancePath:t+"/filters/"+a+"/match/words/"+g+"/mask",keyword:"minimum"};e===null?e=[P]:e.push(P),r++}}var y=O===
r;if(D=D||y,!D){const P=r;if(typeof b=="string"){if(!j.test(b)){const q={instancePath:t+"/filters/"+a+"/match/words/"+g+
"/mask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[q]:e.push(q),r++}}else{const q={instancePath:t+
"/filters/"+a+"/match/words/"+g+"/mask",keyword:"type"};e===null?e=[q]:e.push(q),r++}var y=P===r;D=D||y}if(D)r=F,e!==null&&
(F?e.length=F:e=null);else{const P={instancePath:t+"/filters/"+a+"/match/words/"+g+"/mask",keyword:"anyOf",params:{}};e===
null?e=[P]:e.push(P),r++}}}else{const b={instancePath:t+"/filters/"+a+"/match/words/"+g,keyword:"type"};e===null?e=[b]:e.
push(b),r++}}}else{const k={instancePath:t+"/filters/"+a+"/match/words",keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{
const p={instancePath:t+"/filters/"+a+"/match",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.mark!==void 0){let o=f.
mark;const p=r;let k=!1;const g=r;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const v={instancePath:t+"/fi\
lters/"+a+"/mark",keyword:"type"};e===null?e=[v]:e.push(v),r++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const v={instancePath:t+"/filters/"+a+"/mark",keyword:"maximum"};e===null?e=[v]:e.push(v),r++}if(o<0||isNaN(o)){const v={
instancePath:t+"/filters/"+a+"/mark",keyword:"minimum"};e===null?e=[v]:e.push(v),r++}}var c=g===r;if(k=k||c,!k){const v=r;
if(typeof o=="string"){if(!j.test(o)){const F={instancePath:t+"/filters/"+a+"/mark",keyword:"pattern",params:{pattern:"^\
0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:t+"/filters/"+a+"/mark",keyword:"type"};
e===null?e=[F]:e.push(F),r++}var c=v===r;k=k||c}if(k)r=p,e!==null&&(p?e.length=p:e=null);else{const v={instancePath:t+"/\
filters/"+a+"/mark",keyword:"anyOf",params:{}};e===null?e=[v]:e.push(v),r++}}if(f.classid!==void 0){let o=f.classid;if(typeof o==
"string"){if(!M.test(o)){const p={instancePath:t+"/filters/"+a+"/classid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/filters/"+a+"/classid",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(f.police!==void 0){let o=f.police;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.
rate===void 0){const p={instancePath:t+"/filters/"+a+"/police",keyword:"required",params:{missingProperty:"rate"}};e===null?
e=[p]:e.push(p),r++}if(o.burst===void 0){const p={instancePath:t+"/filters/"+a+"/police",keyword:"required",params:{missingProperty:"\
burst"}};e===null?e=[p]:e.push(p),r++}for(const p in o)if(!(p==="rate"||p==="burst"||p==="exceed")){const k={instancePath:t+
"/filters/"+a+"/police",keyword:"additionalProperties",params:{additionalProperty:p}};e===null?e=[k]:e.push(k),r++}if(o.
rate!==void 0){let p=o.rate;if(typeof p=="string"){if(!I.test(p)){const k={instancePath:t+"/filters/"+a+"/police/rate",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[k]:e.push(k),r++}}else{const k={instancePath:t+"\
/filters/"+a+"/police/rate",keyword:"type"};e===null?e=[k]:e.push(k),r++}}if(o.burst!==void 0){let p=o.burst;if(!(typeof p==
"number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:t+"/filters/"+a+"/police/burst",keyword:"type"};e===null?
e=[k]:e.push(k),r++}if(typeof p=="number"&&isFinite(p)){if(p>2147483647||isNaN(p)){const k={instancePath:t+"/filters/"+a+
"/police/burst",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(p<1||isNaN(p)){const k={instancePath:t+"/filters/"+a+
"/police/burst",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.exceed!==void 0){let p=o.exceed;if(!(p==="drop"||
p==="pass"||p==="continue")){const k={instancePath:t+"/filters/"+a+"/police/exceed",keyword:"enum"};e===null?e=[k]:e.push(
k),r++}}}else{const p={instancePath:t+"/filters/"+a+"/police",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.mirred!==
void 0){let o=f.mirred;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.dev===void 0){const p={instancePath:t+"/filters\
/"+a+"/mirred",keyword:"required",params:{missingProperty:"dev"}};e===null?e=[p]:e.push(p),r++}for(const p in o)if(!(p===
"dev"||p==="action"||p==="direction")){const k={instancePath:t+"/filters/"+a+"/mirred",keyword:"additionalProperties",params:{
additionalProperty:p}};e===null?e=[k]:e.push(k),r++}if(o.dev!==void 0&&typeof o.dev!="string"){const p={instancePath:t+"\
/filters/"+a+"/mirred/dev",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(o.action!==void 0){let p=o.action;if(!(p==="r\
edirect"||p==="mirror")){const k={instancePath:t+"/filters/"+a+"/mirred/action",keyword:"enum"};e===null?e=[k]:e.push(k),
r++}}if(o.direction!==void 0){let p=o.direction;if(!(p==="egress"||p==="ingress")){const k={instancePath:t+"/filters/"+a+
"/mirred/direction",keyword:"enum"};e===null?e=[k]:e.push(k),r++}}}else{const p={instancePath:t+"/filters/"+a+"/mirred",
keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const o={instancePath:t+"/filters/"+a,keyword:"type"};e===null?e=[o]:
e.push(o),r++}}}else{const d={instancePath:t+"/filters",keyword:"type"};e===null?e=[d]:e.push(d),r++}}}else{const h={instancePath:t,
keyword:"type"};e===null?e=[h]:e.push(h),r++}return Ie.errors=e,r===0}const Xt={type:"object",additionalProperties:{anyOf:[
{type:"integer",minimum:-9007199254740991,maximum:9007199254740991},{type:"string"},{type:"boolean"}]}};function je(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))for(const s in n){
let l=n[s];const m=r;let u=!1;const y=r;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:t+
"/"+s.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[c]:e.push(c),r++}if(typeof l=="number"&&isFinite(
l)){if(l>9007199254740991||isNaN(l)){const c={instancePath:t+"/"+s.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"maxim\
um"};e===null?e=[c]:e.push(c),r++}if(l<-9007199254740991||isNaN(l)){const c={instancePath:t+"/"+s.replace(/~/g,"~0").replace(
/\//g,"~1"),keyword:"minimum"};e===null?e=[c]:e.push(c),r++}}var i=y===r;if(u=u||i,!u){const c=r;if(typeof l!="string"){
const d={instancePath:t+"/"+s.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[d]:e.push(d),r++}var i=c===
r;if(u=u||i,!u){const d=r;if(typeof l!="boolean"){const f={instancePath:t+"/"+s.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"\
type"};e===null?e=[f]:e.push(f),r++}var i=d===r;u=u||i}}if(u)r=m,e!==null&&(m?e.length=m:e=null);else{const c={instancePath:t+
"/"+s.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),r++}}else{const s={instancePath:t,
keyword:"type"};e===null?e=[s]:e.push(s),r++}return je.errors=e,r===0}const Oi={type:"object",additionalProperties:!1,properties:{
features:{type:"object",additionalProperties:{type:"boolean"}},rings:{type:"object",additionalProperties:!1,properties:{
rx:{type:"integer",minimum:0,maximum:4294967295},rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"int\
eger",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295}}},channels:{type:"object",additionalProperties:!1,
properties:{rx:{type:"integer",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"\
integer",minimum:0,maximum:4294967295},combined:{type:"integer",minimum:0,maximum:4294967295}}},coalesce:{type:"object",
additionalProperties:!1,properties:{rxUsecs:{type:"integer",minimum:0,maximum:4294967295},rxFrames:{type:"integer",minimum:0,
maximum:4294967295},rxUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},rxFramesIrq:{type:"integer",minimum:0,maximum:4294967295},
txUsecs:{type:"integer",minimum:0,maximum:4294967295},txFrames:{type:"integer",minimum:0,maximum:4294967295},txUsecsIrq:{
type:"integer",minimum:0,maximum:4294967295},txFramesIrq:{type:"integer",minimum:0,maximum:4294967295},adaptiveRx:{type:"\
boolean"},adaptiveTx:{type:"boolean"}}}}};function Le(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="features"||i==="rings"||i==="chan\
nels"||i==="coalesce")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=
[s]:e.push(s),r++}if(n.features!==void 0){let i=n.features;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const s in i)
if(typeof i[s]!="boolean"){const l={instancePath:t+"/features/"+s.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};
e===null?e=[l]:e.push(l),r++}}else{const s={instancePath:t+"/features",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.
rings!==void 0){let i=n.rings;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const s in i)if(!(s==="rx"||s==="rxMini"||
s==="rxJumbo"||s==="tx")){const l={instancePath:t+"/rings",keyword:"additionalProperties",params:{additionalProperty:s}};
e===null?e=[l]:e.push(l),r++}if(i.rx!==void 0){let s=i.rx;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={
instancePath:t+"/rings/rx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||
isNaN(s)){const l={instancePath:t+"/rings/rx",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={
instancePath:t+"/rings/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxMini!==void 0){let s=i.rxMini;if(!(typeof s==
"number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/rings/rxMini",keyword:"type"};e===null?e=[l]:e.push(
l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/rings/rxMini",keyword:"m\
aximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/rings/rxMini",keyword:"minimum"};e===null?
e=[l]:e.push(l),r++}}}if(i.rxJumbo!==void 0){let s=i.rxJumbo;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={
instancePath:t+"/rings/rxJumbo",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||
isNaN(s)){const l={instancePath:t+"/rings/rxJumbo",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={
instancePath:t+"/rings/rxJumbo",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.tx!==void 0){let s=i.tx;if(!(typeof s==
"number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/rings/tx",keyword:"type"};e===null?e=[l]:e.push(l),
r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/rings/tx",keyword:"maximum"};
e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/rings/tx",keyword:"minimum"};e===null?e=[l]:e.push(
l),r++}}}}else{const s={instancePath:t+"/rings",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.channels!==void 0){let i=n.
channels;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const s in i)if(!(s==="rx"||s==="tx"||s==="other"||s==="combin\
ed")){const l={instancePath:t+"/channels",keyword:"additionalProperties",params:{additionalProperty:s}};e===null?e=[l]:e.
push(l),r++}if(i.rx!==void 0){let s=i.rx;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+
"/channels/rx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){
const l={instancePath:t+"/channels/rx",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+
"/channels/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.tx!==void 0){let s=i.tx;if(!(typeof s=="number"&&!(s%
1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/channels/tx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s==
"number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/channels/tx",keyword:"maximum"};e===null?e=[
l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/channels/tx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}
if(i.other!==void 0){let s=i.other;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/c\
hannels/other",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){
const l={instancePath:t+"/channels/other",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+
"/channels/other",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.combined!==void 0){let s=i.combined;if(!(typeof s==
"number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/channels/combined",keyword:"type"};e===null?e=[l]:e.
push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/channels/combined",
keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/channels/combined",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}}else{const s={instancePath:t+"/channels",keyword:"type"};e===null?e=[s]:e.push(
s),r++}}if(n.coalesce!==void 0){let i=n.coalesce;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const s in i)if(!$.call(
Oi.properties.coalesce.properties,s)){const l={instancePath:t+"/coalesce",keyword:"additionalProperties",params:{additionalProperty:s}};
e===null?e=[l]:e.push(l),r++}if(i.rxUsecs!==void 0){let s=i.rxUsecs;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(
s))){const l={instancePath:t+"/coalesce/rxUsecs",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(
s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/coalesce/rxUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}
if(s<0||isNaN(s)){const l={instancePath:t+"/coalesce/rxUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxFrames!==
void 0){let s=i.rxFrames;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/coalesce/rx\
Frames",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={
instancePath:t+"/coalesce/rxFrames",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+
"/coalesce/rxFrames",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxUsecsIrq!==void 0){let s=i.rxUsecsIrq;if(!(typeof s==
"number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/coalesce/rxUsecsIrq",keyword:"type"};e===null?e=[l]:
e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/coalesce/rxUsecsI\
rq",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/coalesce/rxUsecsIrq",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxFramesIrq!==void 0){let s=i.rxFramesIrq;if(!(typeof s=="number"&&!(s%1)&&
!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/coalesce/rxFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s==
"number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/coalesce/rxFramesIrq",keyword:"maximum"};e===
null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/coalesce/rxFramesIrq",keyword:"minimum"};e===null?e=
[l]:e.push(l),r++}}}if(i.txUsecs!==void 0){let s=i.txUsecs;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={
instancePath:t+"/coalesce/txUsecs",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>
4294967295||isNaN(s)){const l={instancePath:t+"/coalesce/txUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||
isNaN(s)){const l={instancePath:t+"/coalesce/txUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txFrames!==
void 0){let s=i.txFrames;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/coalesce/tx\
Frames",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={
instancePath:t+"/coalesce/txFrames",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+
"/coalesce/txFrames",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txUsecsIrq!==void 0){let s=i.txUsecsIrq;if(!(typeof s==
"number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/coalesce/txUsecsIrq",keyword:"type"};e===null?e=[l]:
e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/coalesce/txUsecsI\
rq",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/coalesce/txUsecsIrq",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txFramesIrq!==void 0){let s=i.txFramesIrq;if(!(typeof s=="number"&&!(s%1)&&
!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/coalesce/txFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s==
"number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/coalesce/txFramesIrq",keyword:"maximum"};e===
null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/coalesce/txFramesIrq",keyword:"minimum"};e===null?e=
[l]:e.push(l),r++}}}if(i.adaptiveRx!==void 0&&typeof i.adaptiveRx!="boolean"){const s={instancePath:t+"/coalesce/adaptiv\
eRx",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(i.adaptiveTx!==void 0&&typeof i.adaptiveTx!="boolean"){const s={instancePath:t+
"/coalesce/adaptiveTx",keyword:"type"};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/coalesce",keyword:"t\
ype"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Le.
errors=e,r===0}const zt={type:"object",additionalProperties:!1,properties:{subflows:{type:"integer",minimum:0,maximum:8},
addAddrAccepted:{type:"integer",minimum:0,maximum:8},endpoints:{type:"array",items:{type:"object",additionalProperties:!1,
required:["address"],properties:{address:{type:"string"},dev:{type:"string"},signal:{type:"boolean"},subflow:{type:"bool\
ean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}};function Me(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="subflows"||i===
"addAddrAccepted"||i==="endpoints")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[s]:e.push(s),r++}if(n.subflows!==void 0){let i=n.subflows;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const s={instancePath:t+"/subflows",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){
if(i>8||isNaN(i)){const s={instancePath:t+"/subflows",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){
const s={instancePath:t+"/subflows",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.addAddrAccepted!==void 0){let i=n.
addAddrAccepted;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/addAddrAccepted",keyword:"\
type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>8||isNaN(i)){const s={instancePath:t+"/addA\
ddrAccepted",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/addAddrAccepted",
keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.endpoints!==void 0){let i=n.endpoints;if(Array.isArray(i)){const s=i.
length;for(let l=0;l<s;l++){let m=i[l];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.address===void 0){const u={instancePath:t+
"/endpoints/"+l,keyword:"required",params:{missingProperty:"address"}};e===null?e=[u]:e.push(u),r++}for(const u in m)if(!(u===
"address"||u==="dev"||u==="signal"||u==="subflow"||u==="backup"||u==="fullmesh")){const y={instancePath:t+"/endpoints/"+
l,keyword:"additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:e.push(y),r++}if(m.address!==void 0&&typeof m.
address!="string"){const u={instancePath:t+"/endpoints/"+l+"/address",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.
dev!==void 0&&typeof m.dev!="string"){const u={instancePath:t+"/endpoints/"+l+"/dev",keyword:"type"};e===null?e=[u]:e.push(
u),r++}if(m.signal!==void 0&&typeof m.signal!="boolean"){const u={instancePath:t+"/endpoints/"+l+"/signal",keyword:"type"};
e===null?e=[u]:e.push(u),r++}if(m.subflow!==void 0&&typeof m.subflow!="boolean"){const u={instancePath:t+"/endpoints/"+l+
"/subflow",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.backup!==void 0&&typeof m.backup!="boolean"){const u={instancePath:t+
"/endpoints/"+l+"/backup",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.fullmesh!==void 0&&typeof m.fullmesh!="boole\
an"){const u={instancePath:t+"/endpoints/"+l+"/fullmesh",keyword:"type"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+
"/endpoints/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/endpoints",keyword:"type"};
e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Me.errors=
e,r===0}const Wt={type:"object",additionalProperties:!1,properties:{servers:{type:"array",items:{type:"string"}},search:{
type:"array",items:{type:"string"}},priority:{type:"integer",minimum:-2147483648,maximum:2147483647},llmnr:{enum:["no","\
resolve","yes"]},mdns:{enum:["no","resolve","yes"]}}};function _e(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="servers"||i==="\
search"||i==="priority"||i==="llmnr"||i==="mdns")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[s]:e.push(s),r++}if(n.servers!==void 0){let i=n.servers;if(Array.isArray(i)){const s=i.length;for(let l=0;l<
s;l++)if(typeof i[l]!="string"){const m={instancePath:t+"/servers/"+l,keyword:"type"};e===null?e=[m]:e.push(m),r++}}else{
const s={instancePath:t+"/servers",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.search!==void 0){let i=n.search;if(Array.
isArray(i)){const s=i.length;for(let l=0;l<s;l++)if(typeof i[l]!="string"){const m={instancePath:t+"/search/"+l,keyword:"\
type"};e===null?e=[m]:e.push(m),r++}}else{const s={instancePath:t+"/search",keyword:"type"};e===null?e=[s]:e.push(s),r++}}
if(n.priority!==void 0){let i=n.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+
"/priority",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){
const s={instancePath:t+"/priority",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<-2147483648||isNaN(i)){const s={
instancePath:t+"/priority",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.llmnr!==void 0){let i=n.llmnr;if(!(i===
"no"||i==="resolve"||i==="yes")){const s={instancePath:t+"/llmnr",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.mdns!==
void 0){let i=n.mdns;if(!(i==="no"||i==="resolve"||i==="yes")){const s={instancePath:t+"/mdns",keyword:"enum"};e===null?
e=[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return _e.errors=e,r===0}
const Jt={type:"string"};function Oe(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(typeof n!="string"){const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Oe.errors=e,r===0}
const Zt={anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,properties:{rangeStart:{type:"string"},rangeEnd:{
type:"string"},leaseTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},nat:{type:"boolean"}}}]};function Te(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;const i=r;let s=!1;const l=r;if(typeof n!=
"boolean"){const u={instancePath:t,keyword:"type"};e===null?e=[u]:e.push(u),r++}var m=l===r;if(s=s||m,!s){const u=r;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const c in n)if(!(c==="rangeStart"||c==="rangeEnd"||c==="leaseTime"||c==="nat")){
const h={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:c}};e===null?e=[h]:e.push(h),r++}if(n.
rangeStart!==void 0&&typeof n.rangeStart!="string"){const c={instancePath:t+"/rangeStart",keyword:"type"};e===null?e=[c]:
e.push(c),r++}if(n.rangeEnd!==void 0&&typeof n.rangeEnd!="string"){const c={instancePath:t+"/rangeEnd",keyword:"type"};e===
null?e=[c]:e.push(c),r++}if(n.leaseTime!==void 0){let c=n.leaseTime;if(typeof c=="string"){if(!A.test(c)){const h={instancePath:t+
"/leaseTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[h]:e.push(h),r++}}else{
const h={instancePath:t+"/leaseTime",keyword:"type"};e===null?e=[h]:e.push(h),r++}}if(n.nat!==void 0&&typeof n.nat!="boo\
lean"){const c={instancePath:t+"/nat",keyword:"type"};e===null?e=[c]:e.push(c),r++}}else{const c={instancePath:t,keyword:"\
type"};e===null?e=[c]:e.push(c),r++}var m=u===r;s=s||m}if(s)r=i,e!==null&&(i?e.length=i:e=null);else{const u={instancePath:t,
keyword:"anyOf",params:{}};e===null?e=[u]:e.push(u),r++}return Te.errors=e,r===0}const Yt={type:"boolean"};function Qe(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="boolean"){const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Qe.errors=e,r===0}const es={type:"boolean"};function Ee(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="boolean"){const i={instancePath:t,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return Ee.errors=e,r===0}function Zr(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.jsonSchemaVersions===void 0){const i={
instancePath:t,keyword:"required",params:{missingProperty:"jsonSchemaVersions"}};e===null?e=[i]:e.push(i),r++}for(const i in n)
if(!$.call(Ai.properties,i)){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?
e=[s]:e.push(s),r++}n.$schema!==void 0&&(Q(n.$schema,{instancePath:t+"/$schema",parentData:n,parentDataProperty:"$schema",
rootData:w})||(e=e===null?Q.errors:e.concat(Q.errors),r=e.length)),n.jsonSchemaVersions!==void 0&&(E(n.jsonSchemaVersions,
{instancePath:t+"/jsonSchemaVersions",parentData:n,parentDataProperty:"jsonSchemaVersions",rootData:w})||(e=e===null?E.errors:
e.concat(E.errors),r=e.length)),n.requiredViews!==void 0&&(U(n.requiredViews,{instancePath:t+"/requiredViews",parentData:n,
parentDataProperty:"requiredViews",rootData:w})||(e=e===null?U.errors:e.concat(U.errors),r=e.length)),n.id!==void 0&&(S(
n.id,{instancePath:t+"/id",parentData:n,parentDataProperty:"id",rootData:w})||(e=e===null?S.errors:e.concat(S.errors),r=
e.length)),n.description!==void 0&&(R(n.description,{instancePath:t+"/description",parentData:n,parentDataProperty:"desc\
ription",rootData:w})||(e=e===null?R.errors:e.concat(R.errors),r=e.length)),n.metadata!==void 0&&(C(n.metadata,{instancePath:t+
"/metadata",parentData:n,parentDataProperty:"metadata",rootData:w})||(e=e===null?C.errors:e.concat(C.errors),r=e.length)),
n.when!==void 0&&(K(n.when,{instancePath:t+"/when",parentData:n,parentDataProperty:"when",rootData:w})||(e=e===null?K.errors:
e.concat(K.errors),r=e.length)),n.match!==void 0&&(B(n.match,{instancePath:t+"/match",parentData:n,parentDataProperty:"m\
atch",rootData:w})||(e=e===null?B.errors:e.concat(B.errors),r=e.length)),n.priority!==void 0&&(V(n.priority,{instancePath:t+
"/priority",parentData:n,parentDataProperty:"priority",rootData:w})||(e=e===null?V.errors:e.concat(V.errors),r=e.length)),
n.autoconnect!==void 0&&(G(n.autoconnect,{instancePath:t+"/autoconnect",parentData:n,parentDataProperty:"autoconnect",rootData:w})||
(e=e===null?G.errors:e.concat(G.errors),r=e.length)),n.secondaries!==void 0&&(H(n.secondaries,{instancePath:t+"/secondar\
ies",parentData:n,parentDataProperty:"secondaries",rootData:w})||(e=e===null?H.errors:e.concat(H.errors),r=e.length)),n.
optional!==void 0&&(X(n.optional,{instancePath:t+"/optional",parentData:n,parentDataProperty:"optional",rootData:w})||(e=
e===null?X.errors:e.concat(X.errors),r=e.length)),n.waitDeviceTimeout!==void 0&&(z(n.waitDeviceTimeout,{instancePath:t+"\
/waitDeviceTimeout",parentData:n,parentDataProperty:"waitDeviceTimeout",rootData:w})||(e=e===null?z.errors:e.concat(z.errors),
r=e.length)),n.link!==void 0&&(W(n.link,{instancePath:t+"/link",parentData:n,parentDataProperty:"link",rootData:w})||(e=
e===null?W.errors:e.concat(W.errors),r=e.length)),n.bridge!==void 0&&(Z(n.bridge,{instancePath:t+"/bridge",parentData:n,
parentDataProperty:"bridge",rootData:w})||(e=e===null?Z.errors:e.concat(Z.errors),r=e.length)),n.bridgePort!==void 0&&(Y(
n.bridgePort,{instancePath:t+"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:w})||(e=e===null?Y.errors:
e.concat(Y.errors),r=e.length)),n.veth!==void 0&&(ee(n.veth,{instancePath:t+"/veth",parentData:n,parentDataProperty:"vet\
h",rootData:w})||(e=e===null?ee.errors:e.concat(ee.errors),r=e.length)),n.bond!==void 0&&(re(n.bond,{instancePath:t+"/bo\
nd",parentData:n,parentDataProperty:"bond",rootData:w})||(e=e===null?re.errors:e.concat(re.errors),r=e.length)),n.bondPort!==
void 0&&(ie(n.bondPort,{instancePath:t+"/bondPort",parentData:n,parentDataProperty:"bondPort",rootData:w})||(e=e===null?
ie.errors:e.concat(ie.errors),r=e.length)),n.vlan!==void 0&&(te(n.vlan,{instancePath:t+"/vlan",parentData:n,parentDataProperty:"\
vlan",rootData:w})||(e=e===null?te.errors:e.concat(te.errors),r=e.length)),n.vrf!==void 0&&(se(n.vrf,{instancePath:t+"/v\
rf",parentData:n,parentDataProperty:"vrf",rootData:w})||(e=e===null?se.errors:e.concat(se.errors),r=e.length)),n.macvlan!==
void 0&&(ne(n.macvlan,{instancePath:t+"/macvlan",parentData:n,parentDataProperty:"macvlan",rootData:w})||(e=e===null?ne.
errors:e.concat(ne.errors),r=e.length)),n.macvtap!==void 0&&(le(n.macvtap,{instancePath:t+"/macvtap",parentData:n,parentDataProperty:"\
macvtap",rootData:w})||(e=e===null?le.errors:e.concat(le.errors),r=e.length)),n.ipvlan!==void 0&&(oe(n.ipvlan,{instancePath:t+
"/ipvlan",parentData:n,parentDataProperty:"ipvlan",rootData:w})||(e=e===null?oe.errors:e.concat(oe.errors),r=e.length)),
n.tun!==void 0&&(pe(n.tun,{instancePath:t+"/tun",parentData:n,parentDataProperty:"tun",rootData:w})||(e=e===null?pe.errors:
e.concat(pe.errors),r=e.length)),n.tap!==void 0&&(ue(n.tap,{instancePath:t+"/tap",parentData:n,parentDataProperty:"tap",
rootData:w})||(e=e===null?ue.errors:e.concat(ue.errors),r=e.length)),n.vxlan!==void 0&&(ae(n.vxlan,{instancePath:t+"/vxl\
an",parentData:n,parentDataProperty:"vxlan",rootData:w})||(e=e===null?ae.errors:e.concat(ae.errors),r=e.length)),n.geneve!==
void 0&&(fe(n.geneve,{instancePath:t+"/geneve",parentData:n,parentDataProperty:"geneve",rootData:w})||(e=e===null?fe.errors:
e.concat(fe.errors),r=e.length)),n.gre!==void 0&&(me(n.gre,{instancePath:t+"/gre",parentData:n,parentDataProperty:"gre",
rootData:w})||(e=e===null?me.errors:e.concat(me.errors),r=e.length)),n.gretap!==void 0&&(ye(n.gretap,{instancePath:t+"/g\
retap",parentData:n,parentDataProperty:"gretap",rootData:w})||(e=e===null?ye.errors:e.concat(ye.errors),r=e.length)),n.ipip!==
void 0&&(de(n.ipip,{instancePath:t+"/ipip",parentData:n,parentDataProperty:"ipip",rootData:w})||(e=e===null?de.errors:e.
concat(de.errors),r=e.length)),n.sit!==void 0&&(ce(n.sit,{instancePath:t+"/sit",parentData:n,parentDataProperty:"sit",rootData:w})||
(e=e===null?ce.errors:e.concat(ce.errors),r=e.length)),n.ip6tnl!==void 0&&(he(n.ip6tnl,{instancePath:t+"/ip6tnl",parentData:n,
parentDataProperty:"ip6tnl",rootData:w})||(e=e===null?he.errors:e.concat(he.errors),r=e.length)),n.wireguard!==void 0&&(ge(
n.wireguard,{instancePath:t+"/wireguard",parentData:n,parentDataProperty:"wireguard",rootData:w})||(e=e===null?ge.errors:
e.concat(ge.errors),r=e.length)),n.addresses!==void 0&&(ke(n.addresses,{instancePath:t+"/addresses",parentData:n,parentDataProperty:"\
addresses",rootData:w})||(e=e===null?ke.errors:e.concat(ke.errors),r=e.length)),n.dhcp4!==void 0&&(be(n.dhcp4,{instancePath:t+
"/dhcp4",parentData:n,parentDataProperty:"dhcp4",rootData:w})||(e=e===null?be.errors:e.concat(be.errors),r=e.length)),n.
dhcp6!==void 0&&(ve(n.dhcp6,{instancePath:t+"/dhcp6",parentData:n,parentDataProperty:"dhcp6",rootData:w})||(e=e===null?ve.
errors:e.concat(ve.errors),r=e.length)),n.slaac!==void 0&&(Ne(n.slaac,{instancePath:t+"/slaac",parentData:n,parentDataProperty:"\
slaac",rootData:w})||(e=e===null?Ne.errors:e.concat(Ne.errors),r=e.length)),n.delegatedPrefix!==void 0&&(xe(n.delegatedPrefix,
{instancePath:t+"/delegatedPrefix",parentData:n,parentDataProperty:"delegatedPrefix",rootData:w})||(e=e===null?xe.errors:
e.concat(xe.errors),r=e.length)),n.routes!==void 0&&(Fe(n.routes,{instancePath:t+"/routes",parentData:n,parentDataProperty:"\
routes",rootData:w})||(e=e===null?Fe.errors:e.concat(Fe.errors),r=e.length)),n.rules!==void 0&&(Ae(n.rules,{instancePath:t+
"/rules",parentData:n,parentDataProperty:"rules",rootData:w})||(e=e===null?Ae.errors:e.concat(Ae.errors),r=e.length)),n.
nexthops!==void 0&&(Pe(n.nexthops,{instancePath:t+"/nexthops",parentData:n,parentDataProperty:"nexthops",rootData:w})||(e=
e===null?Pe.errors:e.concat(Pe.errors),r=e.length)),n.neighbours!==void 0&&(De(n.neighbours,{instancePath:t+"/neighbours",
parentData:n,parentDataProperty:"neighbours",rootData:w})||(e=e===null?De.errors:e.concat(De.errors),r=e.length)),n.fdb!==
void 0&&(qe(n.fdb,{instancePath:t+"/fdb",parentData:n,parentDataProperty:"fdb",rootData:w})||(e=e===null?qe.errors:e.concat(
qe.errors),r=e.length)),n.tc!==void 0&&(Ie(n.tc,{instancePath:t+"/tc",parentData:n,parentDataProperty:"tc",rootData:w})||
(e=e===null?Ie.errors:e.concat(Ie.errors),r=e.length)),n.sysctl!==void 0&&(je(n.sysctl,{instancePath:t+"/sysctl",parentData:n,
parentDataProperty:"sysctl",rootData:w})||(e=e===null?je.errors:e.concat(je.errors),r=e.length)),n.ethtool!==void 0&&(Le(
n.ethtool,{instancePath:t+"/ethtool",parentData:n,parentDataProperty:"ethtool",rootData:w})||(e=e===null?Le.errors:e.concat(
Le.errors),r=e.length)),n.mptcp!==void 0&&(Me(n.mptcp,{instancePath:t+"/mptcp",parentData:n,parentDataProperty:"mptcp",rootData:w})||
(e=e===null?Me.errors:e.concat(Me.errors),r=e.length)),n.dns!==void 0&&(_e(n.dns,{instancePath:t+"/dns",parentData:n,parentDataProperty:"\
dns",rootData:w})||(e=e===null?_e.errors:e.concat(_e.errors),r=e.length)),n.hostname!==void 0&&(Oe(n.hostname,{instancePath:t+
"/hostname",parentData:n,parentDataProperty:"hostname",rootData:w})||(e=e===null?Oe.errors:e.concat(Oe.errors),r=e.length)),
n.shared!==void 0&&(Te(n.shared,{instancePath:t+"/shared",parentData:n,parentDataProperty:"shared",rootData:w})||(e=e===
null?Te.errors:e.concat(Te.errors),r=e.length)),n.lldp!==void 0&&(Qe(n.lldp,{instancePath:t+"/lldp",parentData:n,parentDataProperty:"\
lldp",rootData:w})||(e=e===null?Qe.errors:e.concat(Qe.errors),r=e.length)),n.pingGateway!==void 0&&(Ee(n.pingGateway,{instancePath:t+
"/pingGateway",parentData:n,parentDataProperty:"pingGateway",rootData:w})||(e=e===null?Ee.errors:e.concat(Ee.errors),r=e.
length))}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Zr.errors=e,r===0}const rs=Yr,
Ti={version:"1",type:"object",additionalProperties:!1,properties:{$schema:{$ref:"#/definitions/$schema"},routeProtocol:{
$ref:"#/definitions/routeProtocol"},confirmWithin:{$ref:"#/definitions/confirmWithin"},probes:{$ref:"#/definitions/probe\
s"},probeTimeout:{$ref:"#/definitions/probeTimeout"},git:{$ref:"#/definitions/git"},fleet:{$ref:"#/definitions/fleet"},metrics:{
$ref:"#/definitions/metrics"},recheckInterval:{$ref:"#/definitions/recheckInterval"},secrets:{$ref:"#/definitions/secret\
s"},unmanaged:{$ref:"#/definitions/unmanaged"},dns:{$ref:"#/definitions/dns"},connectivity:{$ref:"#/definitions/connecti\
vity"},defaults:{$ref:"#/definitions/defaults"},dispatcher:{$ref:"#/definitions/dispatcher"}},definitions:{$schema:{type:"\
string"},routeProtocol:{type:"integer",minimum:5,maximum:255},confirmWithin:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(u\
s|ms|s|min|m|h)$"},probes:{type:"array",items:{type:"object",additionalProperties:!1,properties:{ping:{type:"string",minLength:1},
tcp:{type:"string",minLength:1},dns:{type:"string",minLength:1},http:{type:"string",minLength:1}}}},probeTimeout:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},git:{type:"object",additionalProperties:!1,properties:{url:{type:"\
string",minLength:1},ref:{type:"string",minLength:1},path:{type:"string",minLength:1},poll:{type:"string",pattern:"^[0-9\
]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},probe:{type:"\
boolean"},allowedSigners:{type:"array",minItems:1,items:{type:"string",pattern:"^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*(\
 [ -~]*)?$"}}}},fleet:{type:"object",additionalProperties:!1,required:["endpoints"],properties:{endpoints:{type:"array",
minItems:1,items:{type:"string",pattern:"^https?://[^/@?#\\s]+/?$"}},maxUnavailable:{type:"integer",minimum:1,maximum:1e6},
prefix:{type:"string",minLength:1},host:{type:"string",minLength:1},lease:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|\
ms|s|min|m|h)$"},ca:{type:"string",minLength:1},cert:{type:"string",minLength:1},key:{type:"string",minLength:1}}},metrics:{
anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,properties:{address:{type:"string",minLength:1},port:{type:"\
integer",minimum:1,maximum:65535}}}]},recheckInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},secrets:{
type:"object",additionalProperties:!1,properties:{directories:{type:"array",items:{type:"string",minLength:1}},commands:{
type:"array",items:{type:"string",minLength:1}}}},unmanaged:{type:"array",items:{anyOf:[{type:"string",minLength:1},{type:"\
object",additionalProperties:!1,properties:{name:{type:"array",minItems:1,items:{type:"string",minLength:1}},mac:{type:"\
array",minItems:1,items:{type:"string",minLength:1}},driver:{type:"array",minItems:1,items:{type:"string",minLength:1}},
path:{type:"array",minItems:1,items:{type:"string",minLength:1}}}}]}},dns:{type:"object",additionalProperties:!1,properties:{
backend:{enum:["resolv.conf","systemd-resolved","dnsmasq","none"]},resolvConf:{type:"string",minLength:1}}},connectivity:{
type:"object",additionalProperties:!1,required:["url"],properties:{url:{type:"string",minLength:1},response:{type:"strin\
g",minLength:1},interval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}},defaults:{type:"object",additionalProperties:!1,
properties:{mudUrl:{type:"string",minLength:1},llmnr:{enum:["no","resolve","yes"]},mdns:{enum:["no","resolve","yes"]}}},
dispatcher:{type:"object",additionalProperties:!1,properties:{directory:{type:"string",minLength:1},timeout:{type:"strin\
g",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}},is={type:"string"};function Ue(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="string"){const i={instancePath:t,keyword:"type"};e===
null?e=[i]:e.push(i),r++}return Ue.errors=e,r===0}const ts={type:"integer",minimum:5,maximum:255};function Se(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(
n))){const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}if(typeof n=="number"&&isFinite(n)){if(n>255||
isNaN(n)){const i={instancePath:t,keyword:"maximum"};e===null?e=[i]:e.push(i),r++}if(n<5||isNaN(n)){const i={instancePath:t,
keyword:"minimum"};e===null?e=[i]:e.push(i),r++}}return Se.errors=e,r===0}const ss={type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"};function Re(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(typeof n=="string"){if(!A.test(n)){const i={instancePath:t,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(\
us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),
r++}return Re.errors=e,r===0}const ns={type:"array",items:{type:"object",additionalProperties:!1,properties:{ping:{type:"\
string",minLength:1},tcp:{type:"string",minLength:1},dns:{type:"string",minLength:1},http:{type:"string",minLength:1}}}};
function Ce(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){
const i=n.length;for(let s=0;s<i;s++){let l=n[s];if(l&&typeof l=="object"&&!Array.isArray(l)){for(const m in l)if(!(m===
"ping"||m==="tcp"||m==="dns"||m==="http")){const u={instancePath:t+"/"+s,keyword:"additionalProperties",params:{additionalProperty:m}};
e===null?e=[u]:e.push(u),r++}if(l.ping!==void 0){let m=l.ping;if(typeof m=="string"){if(m.length<1){const u={instancePath:t+
"/"+s+"/ping",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/"+s+"/ping",keyword:"typ\
e"};e===null?e=[u]:e.push(u),r++}}if(l.tcp!==void 0){let m=l.tcp;if(typeof m=="string"){if(m.length<1){const u={instancePath:t+
"/"+s+"/tcp",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/"+s+"/tcp",keyword:"type"};
e===null?e=[u]:e.push(u),r++}}if(l.dns!==void 0){let m=l.dns;if(typeof m=="string"){if(m.length<1){const u={instancePath:t+
"/"+s+"/dns",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/"+s+"/dns",keyword:"type"};
e===null?e=[u]:e.push(u),r++}}if(l.http!==void 0){let m=l.http;if(typeof m=="string"){if(m.length<1){const u={instancePath:t+
"/"+s+"/http",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/"+s+"/http",keyword:"typ\
e"};e===null?e=[u]:e.push(u),r++}}}else{const m={instancePath:t+"/"+s,keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ce.errors=e,r===0}const ls={type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};function Ke(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(typeof n=="string"){if(!A.test(n)){const i={instancePath:t,keyword:"pattern",params:{pattern:"^[0-9]+(\
\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:t,keyword:"type"};e===null?e=[
i]:e.push(i),r++}return Ke.errors=e,r===0}const os={type:"object",additionalProperties:!1,properties:{url:{type:"string",
minLength:1},ref:{type:"string",minLength:1},path:{type:"string",minLength:1},poll:{type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"},timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},probe:{type:"boolean"},
allowedSigners:{type:"array",minItems:1,items:{type:"string",pattern:"^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}}}},
Qi=new RegExp("^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$","u");function Be(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="url"||i==="ref"||
i==="path"||i==="poll"||i==="timeout"||i==="probe"||i==="allowedSigners")){const s={instancePath:t,keyword:"additionalPr\
operties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.url!==void 0){let i=n.url;if(typeof i=="strin\
g"){if(i.length<1){const s={instancePath:t+"/url",keyword:"minLength"};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+
"/url",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.ref!==void 0){let i=n.ref;if(typeof i=="string"){if(i.length<1){
const s={instancePath:t+"/ref",keyword:"minLength"};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/ref",keyword:"\
type"};e===null?e=[s]:e.push(s),r++}}if(n.path!==void 0){let i=n.path;if(typeof i=="string"){if(i.length<1){const s={instancePath:t+
"/path",keyword:"minLength"};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/path",keyword:"type"};e===null?
e=[s]:e.push(s),r++}}if(n.poll!==void 0){let i=n.poll;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/po\
ll",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={
instancePath:t+"/poll",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.timeout!==void 0){let i=n.timeout;if(typeof i==
"string"){if(!A.test(i)){const s={instancePath:t+"/timeout",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|\
s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/timeout",keyword:"type"};e===null?e=[s]:e.push(
s),r++}}if(n.probe!==void 0&&typeof n.probe!="boolean"){const i={instancePath:t+"/probe",keyword:"type"};e===null?e=[i]:
e.push(i),r++}if(n.allowedSigners!==void 0){let i=n.allowedSigners;if(Array.isArray(i)){if(i.length<1){const l={instancePath:t+
"/allowedSigners",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(typeof m==
"string"){if(!Qi.test(m)){const u={instancePath:t+"/allowedSigners/"+l,keyword:"pattern",params:{pattern:"^(ssh|ecdsa|sk\
)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/allowedSigners/"+l,
keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/allowedSigners",keyword:"type"};e===null?e=
[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Be.errors=e,r===0}const ps={
type:"object",additionalProperties:!1,required:["endpoints"],properties:{endpoints:{type:"array",minItems:1,items:{type:"\
string",pattern:"^https?://[^/@?#\\s]+/?$"}},maxUnavailable:{type:"integer",minimum:1,maximum:1e6},prefix:{type:"string",
minLength:1},host:{type:"string",minLength:1},lease:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ca:{
type:"string",minLength:1},cert:{type:"string",minLength:1},key:{type:"string",minLength:1}}},Ei=new RegExp("^https?://[\
^/@?#\\s]+/?$","u");function Ve(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;
if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.endpoints===void 0){const i={instancePath:t,keyword:"required",params:{
missingProperty:"endpoints"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="endpoints"||i==="maxUnavailable"||
i==="prefix"||i==="host"||i==="lease"||i==="ca"||i==="cert"||i==="key")){const s={instancePath:t,keyword:"additionalProp\
erties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.endpoints!==void 0){let i=n.endpoints;if(Array.
isArray(i)){if(i.length<1){const l={instancePath:t+"/endpoints",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const s=i.
length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){if(!Ei.test(m)){const u={instancePath:t+"/endpoints/"+l,keyword:"\
pattern",params:{pattern:"^https?://[^/@?#\\s]+/?$"}};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/endpo\
ints/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/endpoints",keyword:"type"};e===null?
e=[s]:e.push(s),r++}}if(n.maxUnavailable!==void 0){let i=n.maxUnavailable;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const s={instancePath:t+"/maxUnavailable",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(
i)){if(i>1e6||isNaN(i)){const s={instancePath:t+"/maxUnavailable",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||
isNaN(i)){const s={instancePath:t+"/maxUnavailable",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.prefix!==void 0){
let i=n.prefix;if(typeof i=="string"){if(i.length<1){const s={instancePath:t+"/prefix",keyword:"minLength"};e===null?e=[
s]:e.push(s),r++}}else{const s={instancePath:t+"/prefix",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.host!==void 0){
let i=n.host;if(typeof i=="string"){if(i.length<1){const s={instancePath:t+"/host",keyword:"minLength"};e===null?e=[s]:e.
push(s),r++}}else{const s={instancePath:t+"/host",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.lease!==void 0){let i=n.
lease;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/lease",keyword:"pattern",params:{pattern:"^[0-9]+(\
\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/lease",keyword:"type"};e===
null?e=[s]:e.push(s),r++}}if(n.ca!==void 0){let i=n.ca;if(typeof i=="string"){if(i.length<1){const s={instancePath:t+"/c\
a",keyword:"minLength"};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/ca",keyword:"type"};e===null?e=[s]:
e.push(s),r++}}if(n.cert!==void 0){let i=n.cert;if(typeof i=="string"){if(i.length<1){const s={instancePath:t+"/cert",keyword:"\
minLength"};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/cert",keyword:"type"};e===null?e=[s]:e.push(s),
r++}}if(n.key!==void 0){let i=n.key;if(typeof i=="string"){if(i.length<1){const s={instancePath:t+"/key",keyword:"minLen\
gth"};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/key",keyword:"type"};e===null?e=[s]:e.push(s),r++}}}else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ve.errors=e,r===0}const us={anyOf:[{type:"bo\
olean"},{type:"object",additionalProperties:!1,properties:{address:{type:"string",minLength:1},port:{type:"integer",minimum:1,
maximum:65535}}}]};function Ge(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;const i=r;
let s=!1;const l=r;if(typeof n!="boolean"){const u={instancePath:t,keyword:"type"};e===null?e=[u]:e.push(u),r++}var m=l===
r;if(s=s||m,!s){const u=r;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const c in n)if(!(c==="address"||c==="port")){
const h={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:c}};e===null?e=[h]:e.push(h),r++}if(n.
address!==void 0){let c=n.address;if(typeof c=="string"){if(c.length<1){const h={instancePath:t+"/address",keyword:"minL\
ength"};e===null?e=[h]:e.push(h),r++}}else{const h={instancePath:t+"/address",keyword:"type"};e===null?e=[h]:e.push(h),r++}}
if(n.port!==void 0){let c=n.port;if(!(typeof c=="number"&&!(c%1)&&!isNaN(c)&&isFinite(c))){const h={instancePath:t+"/por\
t",keyword:"type"};e===null?e=[h]:e.push(h),r++}if(typeof c=="number"&&isFinite(c)){if(c>65535||isNaN(c)){const h={instancePath:t+
"/port",keyword:"maximum"};e===null?e=[h]:e.push(h),r++}if(c<1||isNaN(c)){const h={instancePath:t+"/port",keyword:"minim\
um"};e===null?e=[h]:e.push(h),r++}}}}else{const c={instancePath:t,keyword:"type"};e===null?e=[c]:e.push(c),r++}var m=u===
r;s=s||m}if(s)r=i,e!==null&&(i?e.length=i:e=null);else{const u={instancePath:t,keyword:"anyOf",params:{}};e===null?e=[u]:
e.push(u),r++}return Ge.errors=e,r===0}const as={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};function He(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n=="string"){if(!A.test(n)){
const i={instancePath:t,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(
i),r++}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return He.errors=e,r===0}const fs={type:"\
object",additionalProperties:!1,properties:{directories:{type:"array",items:{type:"string",minLength:1}},commands:{type:"\
array",items:{type:"string",minLength:1}}}};function Xe(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="directories"||i==="commands")){const s={
instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.directories!==
void 0){let i=n.directories;if(Array.isArray(i)){const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){
if(m.length<1){const u={instancePath:t+"/directories/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={
instancePath:t+"/directories/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/directori\
es",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.commands!==void 0){let i=n.commands;if(Array.isArray(i)){const s=i.
length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){if(m.length<1){const u={instancePath:t+"/commands/"+l,keyword:"\
minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/commands/"+l,keyword:"type"};e===null?e=[u]:e.push(
u),r++}}}else{const s={instancePath:t+"/commands",keyword:"type"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Xe.errors=e,r===0}const ms={type:"array",items:{anyOf:[{type:"string",
minLength:1},{type:"object",additionalProperties:!1,properties:{name:{type:"array",minItems:1,items:{type:"string",minLength:1}},
mac:{type:"array",minItems:1,items:{type:"string",minLength:1}},driver:{type:"array",minItems:1,items:{type:"string",minLength:1}},
path:{type:"array",minItems:1,items:{type:"string",minLength:1}}}}]}};function ze(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const s=n.length;for(let l=0;l<s;l++){let m=n[l];const u=r;let y=!1;
const c=r;if(typeof m=="string"){if(m.length<1){const h={instancePath:t+"/"+l,keyword:"minLength"};e===null?e=[h]:e.push(
h),r++}}else{const h={instancePath:t+"/"+l,keyword:"type"};e===null?e=[h]:e.push(h),r++}var i=c===r;if(y=y||i,!y){const h=r;
if(m&&typeof m=="object"&&!Array.isArray(m)){for(const a in m)if(!(a==="name"||a==="mac"||a==="driver"||a==="path")){const f={
instancePath:t+"/"+l,keyword:"additionalProperties",params:{additionalProperty:a}};e===null?e=[f]:e.push(f),r++}if(m.name!==
void 0){let a=m.name;if(Array.isArray(a)){if(a.length<1){const o={instancePath:t+"/"+l+"/name",keyword:"minItems"};e===null?
e=[o]:e.push(o),r++}const f=a.length;for(let o=0;o<f;o++){let p=a[o];if(typeof p=="string"){if(p.length<1){const k={instancePath:t+
"/"+l+"/name/"+o,keyword:"minLength"};e===null?e=[k]:e.push(k),r++}}else{const k={instancePath:t+"/"+l+"/name/"+o,keyword:"\
type"};e===null?e=[k]:e.push(k),r++}}}else{const f={instancePath:t+"/"+l+"/name",keyword:"type"};e===null?e=[f]:e.push(f),
r++}}if(m.mac!==void 0){let a=m.mac;if(Array.isArray(a)){if(a.length<1){const o={instancePath:t+"/"+l+"/mac",keyword:"mi\
nItems"};e===null?e=[o]:e.push(o),r++}const f=a.length;for(let o=0;o<f;o++){let p=a[o];if(typeof p=="string"){if(p.length<
1){const k={instancePath:t+"/"+l+"/mac/"+o,keyword:"minLength"};e===null?e=[k]:e.push(k),r++}}else{const k={instancePath:t+
"/"+l+"/mac/"+o,keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{const f={instancePath:t+"/"+l+"/mac",keyword:"type"};
e===null?e=[f]:e.push(f),r++}}if(m.driver!==void 0){let a=m.driver;if(Array.isArray(a)){if(a.length<1){const o={instancePath:t+
"/"+l+"/driver",keyword:"minItems"};e===null?e=[o]:e.push(o),r++}const f=a.length;for(let o=0;o<f;o++){let p=a[o];if(typeof p==
"string"){if(p.length<1){const k={instancePath:t+"/"+l+"/driver/"+o,keyword:"minLength"};e===null?e=[k]:e.push(k),r++}}else{
const k={instancePath:t+"/"+l+"/driver/"+o,keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{const f={instancePath:t+"\
/"+l+"/driver",keyword:"type"};e===null?e=[f]:e.push(f),r++}}if(m.path!==void 0){let a=m.path;if(Array.isArray(a)){if(a.
length<1){const o={instancePath:t+"/"+l+"/path",keyword:"minItems"};e===null?e=[o]:e.push(o),r++}const f=a.length;for(let o=0;o<
f;o++){let p=a[o];if(typeof p=="string"){if(p.length<1){const k={instancePath:t+"/"+l+"/path/"+o,keyword:"minLength"};e===
null?e=[k]:e.push(k),r++}}else{const k={instancePath:t+"/"+l+"/path/"+o,keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{
const f={instancePath:t+"/"+l+"/path",keyword:"type"};e===null?e=[f]:e.push(f),r++}}}else{const a={instancePath:t+"/"+l,
keyword:"type"};e===null?e=[a]:e.push(a),r++}var i=h===r;y=y||i}if(y)r=u,e!==null&&(u?e.length=u:e=null);else{const h={instancePath:t+
"/"+l,keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),r++}}}else{const s={instancePath:t,keyword:"type"};e===null?e=
[s]:e.push(s),r++}return ze.errors=e,r===0}const ys={type:"object",additionalProperties:!1,properties:{backend:{enum:["r\
esolv.conf","systemd-resolved","dnsmasq","none"]},resolvConf:{type:"string",minLength:1}}};function We(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)
if(!(i==="backend"||i==="resolvConf")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[s]:e.push(s),r++}if(n.backend!==void 0){let i=n.backend;if(!(i==="resolv.conf"||i==="systemd-resolved"||i===
"dnsmasq"||i==="none")){const s={instancePath:t+"/backend",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.resolvConf!==
void 0){let i=n.resolvConf;if(typeof i=="string"){if(i.length<1){const s={instancePath:t+"/resolvConf",keyword:"minLengt\
h"};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/resolvConf",keyword:"type"};e===null?e=[s]:e.push(s),r++}}}else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return We.errors=e,r===0}const ds={type:"object",additionalProperties:!1,
required:["url"],properties:{url:{type:"string",minLength:1},response:{type:"string",minLength:1},interval:{type:"string",
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}};function Je(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.url===void 0){const i={instancePath:t,keyword:"required",
params:{missingProperty:"url"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="url"||i==="response"||i==="inter\
val")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}
if(n.url!==void 0){let i=n.url;if(typeof i=="string"){if(i.length<1){const s={instancePath:t+"/url",keyword:"minLength"};
e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/url",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.response!==
void 0){let i=n.response;if(typeof i=="string"){if(i.length<1){const s={instancePath:t+"/response",keyword:"minLength"};
e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/response",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.
interval!==void 0){let i=n.interval;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/interval",keyword:"p\
attern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+
"/interval",keyword:"type"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.
push(i),r++}return Je.errors=e,r===0}const cs={type:"object",additionalProperties:!1,properties:{mudUrl:{type:"string",minLength:1},
llmnr:{enum:["no","resolve","yes"]},mdns:{enum:["no","resolve","yes"]}}};function Ze(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="mudUrl"||i==="l\
lmnr"||i==="mdns")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:
e.push(s),r++}if(n.mudUrl!==void 0){let i=n.mudUrl;if(typeof i=="string"){if(i.length<1){const s={instancePath:t+"/mudUr\
l",keyword:"minLength"};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/mudUrl",keyword:"type"};e===null?e=
[s]:e.push(s),r++}}if(n.llmnr!==void 0){let i=n.llmnr;if(!(i==="no"||i==="resolve"||i==="yes")){const s={instancePath:t+
"/llmnr",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.mdns!==void 0){let i=n.mdns;if(!(i==="no"||i==="resolve"||i===
"yes")){const s={instancePath:t+"/mdns",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return Ze.errors=e,r===0}const hs={type:"object",additionalProperties:!1,properties:{
directory:{type:"string",minLength:1},timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}};function Ye(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){for(const i in n)if(!(i==="directory"||i==="timeout")){const s={instancePath:t,keyword:"additionalProperties",params:{
additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.directory!==void 0){let i=n.directory;if(typeof i=="string"){if(i.
length<1){const s={instancePath:t+"/directory",keyword:"minLength"};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+
"/directory",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.timeout!==void 0){let i=n.timeout;if(typeof i=="string"){
if(!A.test(i)){const s={instancePath:t+"/timeout",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)\
$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/timeout",keyword:"type"};e===null?e=[s]:e.push(s),r++}}}else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ye.errors=e,r===0}function Yr(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)
if(!$.call(Ti.properties,i)){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?
e=[s]:e.push(s),r++}n.$schema!==void 0&&(Ue(n.$schema,{instancePath:t+"/$schema",parentData:n,parentDataProperty:"$schem\
a",rootData:w})||(e=e===null?Ue.errors:e.concat(Ue.errors),r=e.length)),n.routeProtocol!==void 0&&(Se(n.routeProtocol,{instancePath:t+
"/routeProtocol",parentData:n,parentDataProperty:"routeProtocol",rootData:w})||(e=e===null?Se.errors:e.concat(Se.errors),
r=e.length)),n.confirmWithin!==void 0&&(Re(n.confirmWithin,{instancePath:t+"/confirmWithin",parentData:n,parentDataProperty:"\
confirmWithin",rootData:w})||(e=e===null?Re.errors:e.concat(Re.errors),r=e.length)),n.probes!==void 0&&(Ce(n.probes,{instancePath:t+
"/probes",parentData:n,parentDataProperty:"probes",rootData:w})||(e=e===null?Ce.errors:e.concat(Ce.errors),r=e.length)),
n.probeTimeout!==void 0&&(Ke(n.probeTimeout,{instancePath:t+"/probeTimeout",parentData:n,parentDataProperty:"probeTimeou\
t",rootData:w})||(e=e===null?Ke.errors:e.concat(Ke.errors),r=e.length)),n.git!==void 0&&(Be(n.git,{instancePath:t+"/git",
parentData:n,parentDataProperty:"git",rootData:w})||(e=e===null?Be.errors:e.concat(Be.errors),r=e.length)),n.fleet!==void 0&&
(Ve(n.fleet,{instancePath:t+"/fleet",parentData:n,parentDataProperty:"fleet",rootData:w})||(e=e===null?Ve.errors:e.concat(
Ve.errors),r=e.length)),n.metrics!==void 0&&(Ge(n.metrics,{instancePath:t+"/metrics",parentData:n,parentDataProperty:"me\
trics",rootData:w})||(e=e===null?Ge.errors:e.concat(Ge.errors),r=e.length)),n.recheckInterval!==void 0&&(He(n.recheckInterval,
{instancePath:t+"/recheckInterval",parentData:n,parentDataProperty:"recheckInterval",rootData:w})||(e=e===null?He.errors:
e.concat(He.errors),r=e.length)),n.secrets!==void 0&&(Xe(n.secrets,{instancePath:t+"/secrets",parentData:n,parentDataProperty:"\
secrets",rootData:w})||(e=e===null?Xe.errors:e.concat(Xe.errors),r=e.length)),n.unmanaged!==void 0&&(ze(n.unmanaged,{instancePath:t+
"/unmanaged",parentData:n,parentDataProperty:"unmanaged",rootData:w})||(e=e===null?ze.errors:e.concat(ze.errors),r=e.length)),
n.dns!==void 0&&(We(n.dns,{instancePath:t+"/dns",parentData:n,parentDataProperty:"dns",rootData:w})||(e=e===null?We.errors:
e.concat(We.errors),r=e.length)),n.connectivity!==void 0&&(Je(n.connectivity,{instancePath:t+"/connectivity",parentData:n,
parentDataProperty:"connectivity",rootData:w})||(e=e===null?Je.errors:e.concat(Je.errors),r=e.length)),n.defaults!==void 0&&
(Ze(n.defaults,{instancePath:t+"/defaults",parentData:n,parentDataProperty:"defaults",rootData:w})||(e=e===null?Ze.errors:
e.concat(Ze.errors),r=e.length)),n.dispatcher!==void 0&&(Ye(n.dispatcher,{instancePath:t+"/dispatcher",parentData:n,parentDataProperty:"\
dispatcher",rootData:w})||(e=e===null?Ye.errors:e.concat(Ye.errors),r=e.length))}else{const i={instancePath:t,keyword:"t\
ype"};e===null?e=[i]:e.push(i),r++}return Yr.errors=e,r===0}const Ui=ei,gs={$schema:"http://json-schema.org/draft-07/sch\
ema#",version:"bond-1",type:"object",properties:{bond:{$ref:"#/definitions/bond"},bondPort:{$ref:"#/definitions/bondPort"}},
definitions:{bond:{type:"object",properties:{mode:{enum:["balance-rr","active-backup","balance-xor","broadcast","802.3ad",
"balance-tlb","balance-alb"]},miimon:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},useCarrier:{type:"b\
oolean"},updelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},downdelay:{type:"string",pattern:"^[0-9\
]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peerNotifyDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpInterval:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpIpTargets:{type:"array",maxItems:16,items:{type:"strin\
g"}},nsIp6Targets:{type:"array",maxItems:16,items:{type:"string"}},arpValidate:{enum:["none","active","backup","all","fi\
lter","filter_active","filter_backup"]},arpAllTargets:{enum:["any","all"]},arpMissedMax:{type:"integer",minimum:1,maximum:255},
primary:{type:"string"},primaryReselect:{enum:["always","better","failure"]},failOverMac:{enum:["none","active","follow"]},
xmitHashPolicy:{enum:["layer2","layer3+4","layer2+3","encap2+3","encap3+4","vlan+srcmac"]},resendIgmp:{type:"integer",minimum:0,
maximum:255},numGratArp:{type:"integer",minimum:0,maximum:255},allPortsActive:{type:"boolean"},minLinks:{type:"integer",
minimum:0,maximum:2147483647},lpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},packetsPerPort:{
type:"integer",minimum:0,maximum:65535},lacpRate:{enum:["slow","fast"]},lacpActive:{type:"boolean"},adSelect:{enum:["sta\
ble","bandwidth","count"]},adActorSysPrio:{type:"integer",minimum:1,maximum:65535},adUserPortKey:{type:"integer",minimum:0,
maximum:1023},adActorSystem:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},tlbDynamicLb:{
type:"boolean"}}},bondPort:{type:"object",properties:{queueId:{type:"integer",minimum:0,maximum:15},priority:{type:"inte\
ger",minimum:0,maximum:2147483647}}}}},ks={type:"object",properties:{mode:{enum:["balance-rr","active-backup","balance-x\
or","broadcast","802.3ad","balance-tlb","balance-alb"]},miimon:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"},useCarrier:{type:"boolean"},updelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},downdelay:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peerNotifyDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"},arpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpIpTargets:{type:"array",maxItems:16,
items:{type:"string"}},nsIp6Targets:{type:"array",maxItems:16,items:{type:"string"}},arpValidate:{enum:["none","active",
"backup","all","filter","filter_active","filter_backup"]},arpAllTargets:{enum:["any","all"]},arpMissedMax:{type:"integer",
minimum:1,maximum:255},primary:{type:"string"},primaryReselect:{enum:["always","better","failure"]},failOverMac:{enum:["\
none","active","follow"]},xmitHashPolicy:{enum:["layer2","layer3+4","layer2+3","encap2+3","encap3+4","vlan+srcmac"]},resendIgmp:{
type:"integer",minimum:0,maximum:255},numGratArp:{type:"integer",minimum:0,maximum:255},allPortsActive:{type:"boolean"},
minLinks:{type:"integer",minimum:0,maximum:2147483647},lpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min\
|m|h)$"},packetsPerPort:{type:"integer",minimum:0,maximum:65535},lacpRate:{enum:["slow","fast"]},lacpActive:{type:"boole\
an"},adSelect:{enum:["stable","bandwidth","count"]},adActorSysPrio:{type:"integer",minimum:1,maximum:65535},adUserPortKey:{
type:"integer",minimum:0,maximum:1023},adActorSystem:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9\
A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}};function er(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let i=n.mode;if(!(i==="balance-rr"||i===
"active-backup"||i==="balance-xor"||i==="broadcast"||i==="802.3ad"||i==="balance-tlb"||i==="balance-alb")){const s={instancePath:t+
"/mode",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.miimon!==void 0){let i=n.miimon;if(typeof i=="string"){if(!A.
test(i)){const s={instancePath:t+"/miimon",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===
null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/miimon",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.useCarrier!==
void 0&&typeof n.useCarrier!="boolean"){const i={instancePath:t+"/useCarrier",keyword:"type"};e===null?e=[i]:e.push(i),r++}
if(n.updelay!==void 0){let i=n.updelay;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/updelay",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+
"/updelay",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.downdelay!==void 0){let i=n.downdelay;if(typeof i=="string"){
if(!A.test(i)){const s={instancePath:t+"/downdelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/downdelay",keyword:"type"};e===null?e=[s]:e.push(s),
r++}}if(n.peerNotifyDelay!==void 0){let i=n.peerNotifyDelay;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+
"/peerNotifyDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),
r++}}else{const s={instancePath:t+"/peerNotifyDelay",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.arpInterval!==void 0){
let i=n.arpInterval;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/arpInterval",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/arpInterv\
al",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.arpIpTargets!==void 0){let i=n.arpIpTargets;if(Array.isArray(i)){
if(i.length>16){const l={instancePath:t+"/arpIpTargets",keyword:"maxItems"};e===null?e=[l]:e.push(l),r++}const s=i.length;
for(let l=0;l<s;l++)if(typeof i[l]!="string"){const m={instancePath:t+"/arpIpTargets/"+l,keyword:"type"};e===null?e=[m]:
e.push(m),r++}}else{const s={instancePath:t+"/arpIpTargets",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.nsIp6Targets!==
void 0){let i=n.nsIp6Targets;if(Array.isArray(i)){if(i.length>16){const l={instancePath:t+"/nsIp6Targets",keyword:"maxIt\
ems"};e===null?e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++)if(typeof i[l]!="string"){const m={instancePath:t+
"/nsIp6Targets/"+l,keyword:"type"};e===null?e=[m]:e.push(m),r++}}else{const s={instancePath:t+"/nsIp6Targets",keyword:"t\
ype"};e===null?e=[s]:e.push(s),r++}}if(n.arpValidate!==void 0){let i=n.arpValidate;if(!(i==="none"||i==="active"||i==="b\
ackup"||i==="all"||i==="filter"||i==="filter_active"||i==="filter_backup")){const s={instancePath:t+"/arpValidate",keyword:"\
enum"};e===null?e=[s]:e.push(s),r++}}if(n.arpAllTargets!==void 0){let i=n.arpAllTargets;if(!(i==="any"||i==="all")){const s={
instancePath:t+"/arpAllTargets",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.arpMissedMax!==void 0){let i=n.arpMissedMax;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/arpMissedMax",keyword:"type"};e===null?
e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/arpMissedMax",keyword:"\
maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+"/arpMissedMax",keyword:"minimum"};e===
null?e=[s]:e.push(s),r++}}}if(n.primary!==void 0&&typeof n.primary!="string"){const i={instancePath:t+"/primary",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.primaryReselect!==void 0){let i=n.primaryReselect;if(!(i==="always"||i==="bette\
r"||i==="failure")){const s={instancePath:t+"/primaryReselect",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.failOverMac!==
void 0){let i=n.failOverMac;if(!(i==="none"||i==="active"||i==="follow")){const s={instancePath:t+"/failOverMac",keyword:"\
enum"};e===null?e=[s]:e.push(s),r++}}if(n.xmitHashPolicy!==void 0){let i=n.xmitHashPolicy;if(!(i==="layer2"||i==="layer3\
+4"||i==="layer2+3"||i==="encap2+3"||i==="encap3+4"||i==="vlan+srcmac")){const s={instancePath:t+"/xmitHashPolicy",keyword:"\
enum"};e===null?e=[s]:e.push(s),r++}}if(n.resendIgmp!==void 0){let i=n.resendIgmp;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const s={instancePath:t+"/resendIgmp",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="numbe\
r"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/resendIgmp",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}
if(i<0||isNaN(i)){const s={instancePath:t+"/resendIgmp",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.numGratArp!==
void 0){let i=n.numGratArp;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/numGratAr\
p",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+
"/numGratArp",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/numGratArp",keyword:"\
minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.allPortsActive!==void 0&&typeof n.allPortsActive!="boolean"){const i={instancePath:t+
"/allPortsActive",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.minLinks!==void 0){let i=n.minLinks;if(!(typeof i=="\
number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/minLinks",keyword:"type"};e===null?e=[s]:e.push(s),r++}
if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const s={instancePath:t+"/minLinks",keyword:"maximum"};e===
null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/minLinks",keyword:"minimum"};e===null?e=[s]:e.push(
s),r++}}}if(n.lpInterval!==void 0){let i=n.lpInterval;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/lp\
Interval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{
const s={instancePath:t+"/lpInterval",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.packetsPerPort!==void 0){let i=n.
packetsPerPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/packetsPerPort",keyword:"\
type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const s={instancePath:t+"/\
packetsPerPort",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/packetsPerPo\
rt",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.lacpRate!==void 0){let i=n.lacpRate;if(!(i==="slow"||i==="fas\
t")){const s={instancePath:t+"/lacpRate",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.lacpActive!==void 0&&typeof n.
lacpActive!="boolean"){const i={instancePath:t+"/lacpActive",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.adSelect!==
void 0){let i=n.adSelect;if(!(i==="stable"||i==="bandwidth"||i==="count")){const s={instancePath:t+"/adSelect",keyword:"\
enum"};e===null?e=[s]:e.push(s),r++}}if(n.adActorSysPrio!==void 0){let i=n.adActorSysPrio;if(!(typeof i=="number"&&!(i%1)&&
!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/adActorSysPrio",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>65535||isNaN(i)){const s={instancePath:t+"/adActorSysPrio",keyword:"maximum"};e===null?e=[s]:
e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+"/adActorSysPrio",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}
if(n.adUserPortKey!==void 0){let i=n.adUserPortKey;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+
"/adUserPortKey",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>1023||isNaN(i)){const s={
instancePath:t+"/adUserPortKey",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+
"/adUserPortKey",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.adActorSystem!==void 0){let i=n.adActorSystem;if(typeof i==
"string"){if(!L.test(i)){const s={instancePath:t+"/adActorSystem",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[\
0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/adActorSystem",
keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.tlbDynamicLb!==void 0&&typeof n.tlbDynamicLb!="boolean"){const i={instancePath:t+
"/tlbDynamicLb",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:
e.push(i),r++}return er.errors=e,r===0}const ws={type:"object",properties:{queueId:{type:"integer",minimum:0,maximum:15},
priority:{type:"integer",minimum:0,maximum:2147483647}}};function rr(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.queueId!==void 0){let i=n.queueId;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/queueId",keyword:"type"};e===null?e=[s]:e.push(s),r++}
if(typeof i=="number"&&isFinite(i)){if(i>15||isNaN(i)){const s={instancePath:t+"/queueId",keyword:"maximum"};e===null?e=
[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/queueId",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}
if(n.priority!==void 0){let i=n.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+
"/priority",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){
const s={instancePath:t+"/priority",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+
"/priority",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[
i]:e.push(i),r++}return rr.errors=e,r===0}function ei(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bond!==void 0&&(er(n.bond,{instancePath:t+"/bond",parentData:n,
parentDataProperty:"bond",rootData:w})||(e=e===null?er.errors:e.concat(er.errors),r=e.length)),n.bondPort!==void 0&&(rr(
n.bondPort,{instancePath:t+"/bondPort",parentData:n,parentDataProperty:"bondPort",rootData:w})||(e=e===null?rr.errors:e.
concat(rr.errors),r=e.length));else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ei.errors=
e,r===0}const Si=ri,bs={$schema:"http://json-schema.org/draft-07/schema#",version:"bridge-1",type:"object",properties:{bridge:{
$ref:"#/definitions/bridge"},bridgePort:{$ref:"#/definitions/bridgePort"}},definitions:{bridge:{type:"object",properties:{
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
backupPort:{type:"string"}}}}},vs={type:"object",properties:{stp:{type:"boolean"},forwardDelay:{type:"string",pattern:"^\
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
type:"boolean"},nfCallArptables:{type:"boolean"}}};function ir(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.stp!==void 0&&typeof n.stp!="boolean"){const i={instancePath:t+
"/stp",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.forwardDelay!==void 0){let i=n.forwardDelay;if(typeof i=="strin\
g"){if(!A.test(i)){const s={instancePath:t+"/forwardDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s\
|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/forwardDelay",keyword:"type"};e===null?e=[s]:
e.push(s),r++}}if(n.helloTime!==void 0){let i=n.helloTime;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+
"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{
const s={instancePath:t+"/helloTime",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.maxAge!==void 0){let i=n.maxAge;
if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/maxAge",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/maxAge",keyword:"type"};e===null?
e=[s]:e.push(s),r++}}if(n.priority!==void 0){let i=n.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const s={instancePath:t+"/priority",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>
65535||isNaN(i)){const s={instancePath:t+"/priority",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={
instancePath:t+"/priority",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.ageingTime!==void 0){let i=n.ageingTime;
if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/ageingTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\\
.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/ageingTime",keyword:"type"};
e===null?e=[s]:e.push(s),r++}}if(n.fdbMaxLearned!==void 0){let i=n.fdbMaxLearned;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const s={instancePath:t+"/fdbMaxLearned",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="nu\
mber"&&isFinite(i)){if(i>4294967295||isNaN(i)){const s={instancePath:t+"/fdbMaxLearned",keyword:"maximum"};e===null?e=[s]:
e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/fdbMaxLearned",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}
if(n.noLinkLocalLearn!==void 0&&typeof n.noLinkLocalLearn!="boolean"){const i={instancePath:t+"/noLinkLocalLearn",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.groupForwardMask!==void 0){let i=n.groupForwardMask;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/groupForwardMask",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>65528||isNaN(i)){const l={instancePath:t+"/groupForwardMask",keyword:"maximum"};e===null?e=[
l]:e.push(l),r++}if(i<0||isNaN(i)){const l={instancePath:t+"/groupForwardMask",keyword:"minimum"};e===null?e=[l]:e.push(
l),r++}let s;if(s=i/8,s!==parseInt(s)){const l={instancePath:t+"/groupForwardMask",keyword:"multipleOf"};e===null?e=[l]:
e.push(l),r++}}}if(n.groupAddress!==void 0){let i=n.groupAddress;if(typeof i=="string"){if(!L.test(i)){const s={instancePath:t+
"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?
e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/groupAddress",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.multicastSnooping!==
void 0&&typeof n.multicastSnooping!="boolean"){const i={instancePath:t+"/multicastSnooping",keyword:"type"};e===null?e=[
i]:e.push(i),r++}if(n.multicastRouter!==void 0){let i=n.multicastRouter;if(!(i==="disabled"||i==="auto"||i==="enabled"||
i===0||i===1||i===2)){const s={instancePath:t+"/multicastRouter",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.multicastQuerier!==
void 0&&typeof n.multicastQuerier!="boolean"){const i={instancePath:t+"/multicastQuerier",keyword:"type"};e===null?e=[i]:
e.push(i),r++}if(n.multicastQueryUseIfaddr!==void 0&&typeof n.multicastQueryUseIfaddr!="boolean"){const i={instancePath:t+
"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.multicastHashMax!==void 0){let i=n.multicastHashMax;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/multicastHashMax",keyword:"type"};e===
null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const s={instancePath:t+"/multic\
astHashMax",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/multicastHashMax",
keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.multicastLastMemberCount!==void 0){let i=n.multicastLastMemberCount;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const s={instancePath:t+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.multicastLastMemberInterval!==void 0){let i=n.
multicastLastMemberInterval;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={
instancePath:t+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.multicastMembershipInterval!==
void 0){let i=n.multicastMembershipInterval;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{
const s={instancePath:t+"/multicastMembershipInterval",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.multicastQuerierInterval!==
void 0){let i=n.multicastQuerierInterval;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{
const s={instancePath:t+"/multicastQuerierInterval",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.multicastQueryInterval!==
void 0){let i=n.multicastQueryInterval;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={
instancePath:t+"/multicastQueryInterval",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.multicastQueryResponseInterval!==
void 0){let i=n.multicastQueryResponseInterval;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(
s),r++}}else{const s={instancePath:t+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.
multicastStartupQueryCount!==void 0){let i=n.multicastStartupQueryCount;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const s={instancePath:t+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="nu\
mber"&&isFinite(i)){if(i>4294967295||isNaN(i)){const s={instancePath:t+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[s]:e.push(s),r++}}}if(n.multicastStartupQueryInterval!==void 0){let i=n.multicastStartupQueryInterval;if(typeof i==
"string"){if(!A.test(i)){const s={instancePath:t+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.multicastStatsEnabled!==void 0&&typeof n.multicastStatsEnabled!=
"boolean"){const i={instancePath:t+"/multicastStatsEnabled",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.multicastIgmpVersion!==
void 0){let i=n.multicastIgmpVersion;if(!(i===2||i===3)){const s={instancePath:t+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[s]:e.push(s),r++}}if(n.multicastMldVersion!==void 0){let i=n.multicastMldVersion;if(!(i===1||i===2)){const s={
instancePath:t+"/multicastMldVersion",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.nfCallIptables!==void 0&&typeof n.
nfCallIptables!="boolean"){const i={instancePath:t+"/nfCallIptables",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.nfCallIp6tables!==
void 0&&typeof n.nfCallIp6tables!="boolean"){const i={instancePath:t+"/nfCallIp6tables",keyword:"type"};e===null?e=[i]:e.
push(i),r++}if(n.nfCallArptables!==void 0&&typeof n.nfCallArptables!="boolean"){const i={instancePath:t+"/nfCallArptable\
s",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}
return ir.errors=e,r===0}const Ns={type:"object",properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"\
integer",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"\
boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{
type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{
type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"\
boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},
backupPort:{type:"string"}}};function tr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.priority!==void 0){let i=n.priority;if(!(typeof i=="number"&&!(i%1)&&
!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/priority",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="\
number"&&isFinite(i)){if(i>63||isNaN(i)){const s={instancePath:t+"/priority",keyword:"maximum"};e===null?e=[s]:e.push(s),
r++}if(i<0||isNaN(i)){const s={instancePath:t+"/priority",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.cost!==
void 0){let i=n.cost;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/cost",keyword:"\
type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const s={instancePath:t+"/\
cost",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+"/cost",keyword:"minimum"};
e===null?e=[s]:e.push(s),r++}}}if(n.guard!==void 0&&typeof n.guard!="boolean"){const i={instancePath:t+"/guard",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.rootBlock!==void 0&&typeof n.rootBlock!="boolean"){const i={instancePath:t+"/ro\
otBlock",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.hairpin!==void 0&&typeof n.hairpin!="boolean"){const i={instancePath:t+
"/hairpin",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.isolated!==void 0&&typeof n.isolated!="boolean"){const i={instancePath:t+
"/isolated",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.learning!==void 0&&typeof n.learning!="boolean"){const i={
instancePath:t+"/learning",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.locked!==void 0&&typeof n.locked!="boolean"){
const i={instancePath:t+"/locked",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.mab!==void 0&&typeof n.mab!="boolean"){
const i={instancePath:t+"/mab",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.flood!==void 0&&typeof n.flood!="boolea\
n"){const i={instancePath:t+"/flood",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.broadcastFlood!==void 0&&typeof n.
broadcastFlood!="boolean"){const i={instancePath:t+"/broadcastFlood",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.multicastFlood!==
void 0&&typeof n.multicastFlood!="boolean"){const i={instancePath:t+"/multicastFlood",keyword:"type"};e===null?e=[i]:e.push(
i),r++}if(n.multicastRouter!==void 0){let i=n.multicastRouter;if(!(i==="disabled"||i==="auto"||i==="enabled"||i===0||i===
1||i===2)){const s={instancePath:t+"/multicastRouter",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.multicastToUnicast!==
void 0&&typeof n.multicastToUnicast!="boolean"){const i={instancePath:t+"/multicastToUnicast",keyword:"type"};e===null?e=
[i]:e.push(i),r++}if(n.multicastMaxGroups!==void 0){let i=n.multicastMaxGroups;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&
isFinite(i))){const s={instancePath:t+"/multicastMaxGroups",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="n\
umber"&&isFinite(i)){if(i>4294967295||isNaN(i)){const s={instancePath:t+"/multicastMaxGroups",keyword:"maximum"};e===null?
e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/multicastMaxGroups",keyword:"minimum"};e===null?e=[s]:e.
push(s),r++}}}if(n.fastLeave!==void 0&&typeof n.fastLeave!="boolean"){const i={instancePath:t+"/fastLeave",keyword:"type"};
e===null?e=[i]:e.push(i),r++}if(n.proxyArp!==void 0&&typeof n.proxyArp!="boolean"){const i={instancePath:t+"/proxyArp",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.proxyArpWifi!==void 0&&typeof n.proxyArpWifi!="boolean"){const i={instancePath:t+
"/proxyArpWifi",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.neighSuppress!==void 0&&typeof n.neighSuppress!="boole\
an"){const i={instancePath:t+"/neighSuppress",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.groupForwardMask!==void 0){
let i=n.groupForwardMask;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/groupForwar\
dMask",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const s={instancePath:t+
"/groupForwardMask",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.backupPort!==void 0&&typeof n.backupPort!="string"){const i={
instancePath:t+"/backupPort",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:t,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return tr.errors=e,r===0}function ri(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bridge!==void 0&&(ir(n.bridge,{instancePath:t+
"/bridge",parentData:n,parentDataProperty:"bridge",rootData:w})||(e=e===null?ir.errors:e.concat(ir.errors),r=e.length)),
n.bridgePort!==void 0&&(tr(n.bridgePort,{instancePath:t+"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:w})||
(e=e===null?tr.errors:e.concat(tr.errors),r=e.length));else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return ri.errors=e,r===0}const Ri=ii,xs={$schema:"http://json-schema.org/draft-07/schema#",version:"bridge-vlan-1",
type:"object",mustUnderstand:!0,properties:{bridge:{$ref:"#/definitions/bridge"},bridgePort:{$ref:"#/definitions/bridgeP\
ort"}},definitions:{bridge:{type:"object",properties:{vlanFiltering:{type:"boolean"},vlanProtocol:{enum:["802.1Q","802.1\
ad"]},vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{type:"boolean"},vlans:{type:"array",items:{
type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"\
string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}},bridgePort:{type:"o\
bject",properties:{vlans:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[
{type:"integer",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{
type:"boolean"}}}}}}}},Fs={type:"object",properties:{vlanFiltering:{type:"boolean"},vlanProtocol:{enum:["802.1Q","802.1a\
d"]},vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{type:"boolean"},vlans:{type:"array",items:{
type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"\
string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}};function sr(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.vlanFiltering!==
void 0&&typeof n.vlanFiltering!="boolean"){const s={instancePath:t+"/vlanFiltering",keyword:"type"};e===null?e=[s]:e.push(
s),r++}if(n.vlanProtocol!==void 0){let s=n.vlanProtocol;if(!(s==="802.1Q"||s==="802.1ad")){const l={instancePath:t+"/vla\
nProtocol",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}if(n.vlanDefaultPvid!==void 0){let s=n.vlanDefaultPvid;if(!(typeof s==
"number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/vlanDefaultPvid",keyword:"type"};e===null?e=[l]:e.push(
l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4094||isNaN(s)){const l={instancePath:t+"/vlanDefaultPvid",keyword:"maxi\
mum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/vlanDefaultPvid",keyword:"minimum"};e===null?
e=[l]:e.push(l),r++}}}if(n.vlanStatsEnabled!==void 0&&typeof n.vlanStatsEnabled!="boolean"){const s={instancePath:t+"/vl\
anStatsEnabled",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(n.vlans!==void 0){let s=n.vlans;if(Array.isArray(s)){const l=s.
length;for(let m=0;m<l;m++){let u=s[m];if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.id===void 0){const y={instancePath:t+
"/vlans/"+m,keyword:"required",params:{missingProperty:"id"}};e===null?e=[y]:e.push(y),r++}for(const y in u)if(!(y==="id"||
y==="pvid"||y==="untagged")){const c={instancePath:t+"/vlans/"+m,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[c]:e.push(c),r++}if(u.id!==void 0){let y=u.id;const c=r;let h=!1;const d=r;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const a={instancePath:t+"/vlans/"+m+"/id",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const a={instancePath:t+"/vlans/"+m+"/id",keyword:"maximum"};e===null?e=[a]:
e.push(a),r++}if(y<1||isNaN(y)){const a={instancePath:t+"/vlans/"+m+"/id",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}
var i=d===r;if(h=h||i,!h){const a=r;if(typeof y=="string"){if(!J.test(y)){const o={instancePath:t+"/vlans/"+m+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),r++}}else{const o={instancePath:t+"/vla\
ns/"+m+"/id",keyword:"type"};e===null?e=[o]:e.push(o),r++}var i=a===r;h=h||i}if(h)r=c,e!==null&&(c?e.length=c:e=null);else{
const a={instancePath:t+"/vlans/"+m+"/id",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),r++}}if(u.pvid!==void 0&&typeof u.
pvid!="boolean"){const y={instancePath:t+"/vlans/"+m+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(u.untagged!==
void 0&&typeof u.untagged!="boolean"){const y={instancePath:t+"/vlans/"+m+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),r++}}else{const y={instancePath:t+"/vlans/"+m,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:t+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const s={instancePath:t,keyword:"type"};e===null?e=[s]:e.push(
s),r++}return sr.errors=e,r===0}const As={type:"object",properties:{vlans:{type:"array",items:{type:"object",additionalProperties:!1,
required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9\
]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}};function nr(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.vlans!==void 0){let s=n.vlans;if(Array.
isArray(s)){const l=s.length;for(let m=0;m<l;m++){let u=s[m];if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.id===void 0){
const y={instancePath:t+"/vlans/"+m,keyword:"required",params:{missingProperty:"id"}};e===null?e=[y]:e.push(y),r++}for(const y in u)
if(!(y==="id"||y==="pvid"||y==="untagged")){const c={instancePath:t+"/vlans/"+m,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[c]:e.push(c),r++}if(u.id!==void 0){let y=u.id;const c=r;let h=!1;const d=r;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const a={instancePath:t+"/vlans/"+m+"/id",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const a={instancePath:t+"/vlans/"+m+"/id",keyword:"maximum"};e===null?e=[a]:
e.push(a),r++}if(y<1||isNaN(y)){const a={instancePath:t+"/vlans/"+m+"/id",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}
var i=d===r;if(h=h||i,!h){const a=r;if(typeof y=="string"){if(!J.test(y)){const o={instancePath:t+"/vlans/"+m+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),r++}}else{const o={instancePath:t+"/vla\
ns/"+m+"/id",keyword:"type"};e===null?e=[o]:e.push(o),r++}var i=a===r;h=h||i}if(h)r=c,e!==null&&(c?e.length=c:e=null);else{
const a={instancePath:t+"/vlans/"+m+"/id",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),r++}}if(u.pvid!==void 0&&typeof u.
pvid!="boolean"){const y={instancePath:t+"/vlans/"+m+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(u.untagged!==
void 0&&typeof u.untagged!="boolean"){const y={instancePath:t+"/vlans/"+m+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),r++}}else{const y={instancePath:t+"/vlans/"+m,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:t+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const s={instancePath:t,keyword:"type"};e===null?e=[s]:e.push(
s),r++}return nr.errors=e,r===0}function ii(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bridge!==void 0&&(sr(n.bridge,{instancePath:t+"/bridge",parentData:n,parentDataProperty:"\
bridge",rootData:w})||(e=e===null?sr.errors:e.concat(sr.errors),r=e.length)),n.bridgePort!==void 0&&(nr(n.bridgePort,{instancePath:t+
"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:w})||(e=e===null?nr.errors:e.concat(nr.errors),r=e.length));else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ii.errors=e,r===0}const Ci=ti,Ps={$schema:"h\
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}}}},Ds={type:"array",minItems:1,items:{type:"string"}};function lr(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){if(n.length<1){
const s={instancePath:t,keyword:"minItems"};e===null?e=[s]:e.push(s),r++}const i=n.length;for(let s=0;s<i;s++)if(typeof n[s]!=
"string"){const l={instancePath:t+"/"+s,keyword:"type"};e===null?e=[l]:e.push(l),r++}}else{const i={instancePath:t,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return lr.errors=e,r===0}const qs={type:"object",properties:{name:{type:"string"},kind:{
type:"string",openEnded:!0},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["allow","refuse"]},
parent:{type:"string"}}};function or(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.name!==void 0&&typeof n.name!="string"){const i={instancePath:t+"/\
name",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.kind!==void 0&&typeof n.kind!="string"){const i={instancePath:t+
"/kind",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.up!==void 0&&typeof n.up!="boolean"){const i={instancePath:t+"\
/up",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.mtu!==void 0){let i=n.mtu;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const s={instancePath:t+"/mtu",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(
i)){if(i>2147483647||isNaN(i)){const s={instancePath:t+"/mtu",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(
i)){const s={instancePath:t+"/mtu",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.mac!==void 0){let i=n.mac;if(typeof i==
"string"){if(!L.test(i)){const s={instancePath:t+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]\
{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/mac",keyword:"type"};e===
null?e=[s]:e.push(s),r++}}if(n.controller!==void 0&&typeof n.controller!="string"){const i={instancePath:t+"/controller",
keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.recreate!==void 0){let i=n.recreate;if(!(i==="allow"||i==="refuse")){const s={
instancePath:t+"/recreate",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.parent!==void 0&&typeof n.parent!="string"){
const i={instancePath:t+"/parent",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:t,keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}return or.errors=e,r===0}const $s={type:"array",items:{anyOf:[{type:"string"},{type:"o\
bject",required:["address"],properties:{address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:[
"global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}};
function pr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){
const s=n.length;for(let l=0;l<s;l++){let m=n[l];const u=r;let y=!1;const c=r;if(typeof m!="string"){const h={instancePath:t+
"/"+l,keyword:"type"};e===null?e=[h]:e.push(h),r++}var i=c===r;if(y=y||i,!y){const h=r;if(m&&typeof m=="object"&&!Array.
isArray(m)){if(m.address===void 0){const a={instancePath:t+"/"+l,keyword:"required",params:{missingProperty:"address"}};
e===null?e=[a]:e.push(a),r++}if(m.address!==void 0&&typeof m.address!="string"){const a={instancePath:t+"/"+l+"/address",
keyword:"type"};e===null?e=[a]:e.push(a),r++}if(m.peer!==void 0&&typeof m.peer!="string"){const a={instancePath:t+"/"+l+
"/peer",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(m.label!==void 0&&typeof m.label!="string"){const a={instancePath:t+
"/"+l+"/label",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(m.scope!==void 0){let a=m.scope;if(!(a==="global"||a==="s\
ite"||a==="link"||a==="host")){const f={instancePath:t+"/"+l+"/scope",keyword:"enum"};e===null?e=[f]:e.push(f),r++}}if(m.
prefixRoute!==void 0&&typeof m.prefixRoute!="boolean"){const a={instancePath:t+"/"+l+"/prefixRoute",keyword:"type"};e===
null?e=[a]:e.push(a),r++}if(m.dad!==void 0&&typeof m.dad!="boolean"){const a={instancePath:t+"/"+l+"/dad",keyword:"type"};
e===null?e=[a]:e.push(a),r++}if(m.preferredLifetime!==void 0){let a=m.preferredLifetime;if(!(a==="forever"||a==="0s")){const f={
instancePath:t+"/"+l+"/preferredLifetime",keyword:"enum"};e===null?e=[f]:e.push(f),r++}}}else{const a={instancePath:t+"/"+
l,keyword:"type"};e===null?e=[a]:e.push(a),r++}var i=h===r;y=y||i}if(y)r=u,e!==null&&(u?e.length=u:e=null);else{const h={
instancePath:t+"/"+l,keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),r++}}}else{const s={instancePath:t,keyword:"typ\
e"};e===null?e=[s]:e.push(s),r++}return pr.errors=e,r===0}const Ki={type:"array",items:{type:"object",additionalProperties:!1,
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
tl","fastopenNoCookie"]}}}}};function ur(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(Array.isArray(n)){const s=n.length;for(let l=0;l<s;l++){let m=n[l];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.
to===void 0){const u={instancePath:t+"/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[u]:e.push(u),r++}
for(const u in m)if(!$.call(Ki.items.properties,u)){const y={instancePath:t+"/"+l,keyword:"additionalProperties",params:{
additionalProperty:u}};e===null?e=[y]:e.push(y),r++}if(m.to!==void 0&&typeof m.to!="string"){const u={instancePath:t+"/"+
l+"/to",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.via!==void 0&&typeof m.via!="string"){const u={instancePath:t+
"/"+l+"/via",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.dev!==void 0&&typeof m.dev!="string"){const u={instancePath:t+
"/"+l+"/dev",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.src!==void 0&&typeof m.src!="string"){const u={instancePath:t+
"/"+l+"/src",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.metric!==void 0){let u=m.metric;if(!(typeof u=="number"&&
!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/metric",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/"+l+"/metric",keyword:"maximum"};e===null?e=
[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/"+l+"/metric",keyword:"minimum"};e===null?e=[y]:e.push(y),
r++}}}if(m.table!==void 0){let u=m.table;const y=r;let c=!1;const h=r;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(
u))){const d={instancePath:t+"/"+l+"/table",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof u=="number"&&isFinite(
u)){if(u>4294967295||isNaN(u)){const d={instancePath:t+"/"+l+"/table",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}if(u<
1||isNaN(u)){const d={instancePath:t+"/"+l+"/table",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}var i=h===r;if(c=c||
i,!c){const d=r;if(!(u==="main"||u==="local"||u==="default")){const f={instancePath:t+"/"+l+"/table",keyword:"enum"};e===
null?e=[f]:e.push(f),r++}var i=d===r;c=c||i}if(c)r=y,e!==null&&(y?e.length=y:e=null);else{const d={instancePath:t+"/"+l+
"/table",keyword:"anyOf",params:{}};e===null?e=[d]:e.push(d),r++}}if(m.type!==void 0){let u=m.type;if(!(u==="unicast"||u===
"local"||u==="broadcast"||u==="anycast"||u==="multicast"||u==="blackhole"||u==="unreachable"||u==="prohibit"||u==="throw")){
const y={instancePath:t+"/"+l+"/type",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(m.scope!==void 0){let u=m.scope;if(!(u===
"global"||u==="site"||u==="link"||u==="host")){const y={instancePath:t+"/"+l+"/scope",keyword:"enum"};e===null?e=[y]:e.push(
y),r++}}if(m.onlink!==void 0&&typeof m.onlink!="boolean"){const u={instancePath:t+"/"+l+"/onlink",keyword:"type"};e===null?
e=[u]:e.push(u),r++}if(m.family!==void 0){let u=m.family;if(!(u==="ipv4"||u==="ipv6")){const y={instancePath:t+"/"+l+"/f\
amily",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(m.preference!==void 0){let u=m.preference;if(!(u==="low"||u==="m\
edium"||u==="high")){const y={instancePath:t+"/"+l+"/preference",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(m.nexthops!==
void 0){let u=m.nexthops;if(Array.isArray(u)){if(u.length<1){const c={instancePath:t+"/"+l+"/nexthops",keyword:"minItems"};
e===null?e=[c]:e.push(c),r++}const y=u.length;for(let c=0;c<y;c++){let h=u[c];if(h&&typeof h=="object"&&!Array.isArray(h)){
for(const d in h)if(!(d==="via"||d==="dev"||d==="weight"||d==="onlink")){const a={instancePath:t+"/"+l+"/nexthops/"+c,keyword:"\
additionalProperties",params:{additionalProperty:d}};e===null?e=[a]:e.push(a),r++}if(h.via!==void 0&&typeof h.via!="stri\
ng"){const d={instancePath:t+"/"+l+"/nexthops/"+c+"/via",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(h.dev!==void 0&&
typeof h.dev!="string"){const d={instancePath:t+"/"+l+"/nexthops/"+c+"/dev",keyword:"type"};e===null?e=[d]:e.push(d),r++}
if(h.weight!==void 0){let d=h.weight;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const a={instancePath:t+"\
/"+l+"/nexthops/"+c+"/weight",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof d=="number"&&isFinite(d)){if(d>256||
isNaN(d)){const a={instancePath:t+"/"+l+"/nexthops/"+c+"/weight",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(d<1||
isNaN(d)){const a={instancePath:t+"/"+l+"/nexthops/"+c+"/weight",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(h.
onlink!==void 0&&typeof h.onlink!="boolean"){const d={instancePath:t+"/"+l+"/nexthops/"+c+"/onlink",keyword:"type"};e===
null?e=[d]:e.push(d),r++}}else{const d={instancePath:t+"/"+l+"/nexthops/"+c,keyword:"type"};e===null?e=[d]:e.push(d),r++}}}else{
const y={instancePath:t+"/"+l+"/nexthops",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(m.nhid!==void 0){let u=m.nhid;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/nhid",keyword:"type"};e===null?
e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/"+l+"/nhid",
keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<1||isNaN(u)){const y={instancePath:t+"/"+l+"/nhid",keyword:"minimum"};
e===null?e=[y]:e.push(y),r++}}}if(m.mtu!==void 0){let u=m.mtu;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){
const y={instancePath:t+"/"+l+"/mtu",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>
65520||isNaN(u)){const y={instancePath:t+"/"+l+"/mtu",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){
const y={instancePath:t+"/"+l+"/mtu",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.advmss!==void 0){let u=m.advmss;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/advmss",keyword:"type"};e===null?
e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>65495||isNaN(u)){const y={instancePath:t+"/"+l+"/advmss",keyword:"\
maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/"+l+"/advmss",keyword:"minimum"};e===
null?e=[y]:e.push(y),r++}}}if(m.hoplimit!==void 0){let u=m.hoplimit;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(
u))){const y={instancePath:t+"/"+l+"/hoplimit",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(
u)){if(u>255||isNaN(u)){const y={instancePath:t+"/"+l+"/hoplimit",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||
isNaN(u)){const y={instancePath:t+"/"+l+"/hoplimit",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.window!==void 0){
let u=m.window;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/window",keyword:"\
type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+
"/"+l+"/window",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/"+l+"/window",
keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.rtt!==void 0){let u=m.rtt;if(typeof u=="string"){if(!A.test(u)){const y={
instancePath:t+"/"+l+"/rtt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.
push(y),r++}}else{const y={instancePath:t+"/"+l+"/rtt",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(m.rttvar!==void 0){
let u=m.rttvar;if(typeof u=="string"){if(!A.test(u)){const y={instancePath:t+"/"+l+"/rttvar",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.push(y),r++}}else{const y={instancePath:t+"/"+l+"/rttvar",keyword:"\
type"};e===null?e=[y]:e.push(y),r++}}if(m.rtoMin!==void 0){let u=m.rtoMin;if(typeof u=="string"){if(!A.test(u)){const y={
instancePath:t+"/"+l+"/rtoMin",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:
e.push(y),r++}}else{const y={instancePath:t+"/"+l+"/rtoMin",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(m.ssthresh!==
void 0){let u=m.ssthresh;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/ssthr\
esh",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={
instancePath:t+"/"+l+"/ssthresh",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+
"/"+l+"/ssthresh",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.cwnd!==void 0){let u=m.cwnd;if(!(typeof u=="num\
ber"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/cwnd",keyword:"type"};e===null?e=[y]:e.push(y),r++}
if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/"+l+"/cwnd",keyword:"maximum"};
e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/"+l+"/cwnd",keyword:"minimum"};e===null?e=[y]:e.
push(y),r++}}}if(m.initcwnd!==void 0){let u=m.initcwnd;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={
instancePath:t+"/"+l+"/initcwnd",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||
isNaN(u)){const y={instancePath:t+"/"+l+"/initcwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={
instancePath:t+"/"+l+"/initcwnd",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.initrwnd!==void 0){let u=m.initrwnd;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/initrwnd",keyword:"type"};e===
null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/"+l+"/\
initrwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/"+l+"/initrwnd",keyword:"\
minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.reordering!==void 0){let u=m.reordering;if(!(typeof u=="number"&&!(u%1)&&!isNaN(
u)&&isFinite(u))){const y={instancePath:t+"/"+l+"/reordering",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/"+l+"/reordering",keyword:"maximum"};e===null?
e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/"+l+"/reordering",keyword:"minimum"};e===null?e=[y]:e.push(
y),r++}}}if(m.ecn!==void 0&&typeof m.ecn!="boolean"){const u={instancePath:t+"/"+l+"/ecn",keyword:"type"};e===null?e=[u]:
e.push(u),r++}if(m.quickack!==void 0&&typeof m.quickack!="boolean"){const u={instancePath:t+"/"+l+"/quickack",keyword:"t\
ype"};e===null?e=[u]:e.push(u),r++}if(m.congctl!==void 0&&typeof m.congctl!="string"){const u={instancePath:t+"/"+l+"/co\
ngctl",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.fastopenNoCookie!==void 0&&typeof m.fastopenNoCookie!="boolean"){
const u={instancePath:t+"/"+l+"/fastopenNoCookie",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.lock!==void 0){let u=m.
lock;if(Array.isArray(u)){const y=u.length;for(let c=0;c<y;c++){let h=u[c];if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||
h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h==="ssthresh"||h==="cwnd"||h==="initcwnd"||h==="initrwnd"||h==="re\
ordering"||h==="ecn"||h==="quickack"||h==="congctl"||h==="fastopenNoCookie")){const d={instancePath:t+"/"+l+"/lock/"+c,keyword:"\
enum"};e===null?e=[d]:e.push(d),r++}}}else{const y={instancePath:t+"/"+l+"/lock",keyword:"type"};e===null?e=[y]:e.push(y),
r++}}}else{const u={instancePath:t+"/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t,keyword:"\
type"};e===null?e=[s]:e.push(s),r++}return ur.errors=e,r===0}const Bi={type:"array",items:{type:"object",additionalProperties:!1,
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
nreachable","prohibit"]},goto:{type:"integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}};function ar(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const h=n.length;for(let d=0;d<h;d++){
let a=n[d];if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.priority===void 0){const f={instancePath:t+"/"+d,keyword:"r\
equired",params:{missingProperty:"priority"}};e===null?e=[f]:e.push(f),r++}for(const f in a)if(!$.call(Bi.items.properties,
f)){const o={instancePath:t+"/"+d,keyword:"additionalProperties",params:{additionalProperty:f}};e===null?e=[o]:e.push(o),
r++}if(a.priority!==void 0){let f=a.priority;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:t+
"/"+d+"/priority",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(
f)){const o={instancePath:t+"/"+d+"/priority",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(f<0||isNaN(f)){const o={
instancePath:t+"/"+d+"/priority",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(a.family!==void 0){let f=a.family;
if(!(f==="ipv4"||f==="ipv6")){const o={instancePath:t+"/"+d+"/family",keyword:"enum"};e===null?e=[o]:e.push(o),r++}}if(a.
from!==void 0&&typeof a.from!="string"){const f={instancePath:t+"/"+d+"/from",keyword:"type"};e===null?e=[f]:e.push(f),r++}
if(a.to!==void 0&&typeof a.to!="string"){const f={instancePath:t+"/"+d+"/to",keyword:"type"};e===null?e=[f]:e.push(f),r++}
if(a.iif!==void 0&&typeof a.iif!="string"){const f={instancePath:t+"/"+d+"/iif",keyword:"type"};e===null?e=[f]:e.push(f),
r++}if(a.oif!==void 0&&typeof a.oif!="string"){const f={instancePath:t+"/"+d+"/oif",keyword:"type"};e===null?e=[f]:e.push(
f),r++}if(a.fwmark!==void 0){let f=a.fwmark;const o=r;let p=!1;const k=r;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(
f))){const g={instancePath:t+"/"+d+"/fwmark",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(
f)){if(f>4294967295||isNaN(f)){const g={instancePath:t+"/"+d+"/fwmark",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(f<
0||isNaN(f)){const g={instancePath:t+"/"+d+"/fwmark",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var i=k===r;if(p=p||
i,!p){const g=r;if(typeof f=="string"){if(!j.test(f)){const b={instancePath:t+"/"+d+"/fwmark",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:t+"/"+d+"/fwmark",keyword:"\
type"};e===null?e=[b]:e.push(b),r++}var i=g===r;p=p||i}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:t+
"/"+d+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.fwmask!==void 0){let f=a.fwmask;const o=r;
let p=!1;const k=r;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:t+"/"+d+"/fwmask",keyword:"\
type"};e===null?e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const g={instancePath:t+
"/"+d+"/fwmask",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(f<0||isNaN(f)){const g={instancePath:t+"/"+d+"/fwmask",
keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var s=k===r;if(p=p||s,!p){const g=r;if(typeof f=="string"){if(!j.test(f)){
const b={instancePath:t+"/"+d+"/fwmask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(
b),r++}}else{const b={instancePath:t+"/"+d+"/fwmask",keyword:"type"};e===null?e=[b]:e.push(b),r++}var s=g===r;p=p||s}if(p)
r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:t+"/"+d+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[
g]:e.push(g),r++}}if(a.tos!==void 0){let f=a.tos;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:t+
"/"+d+"/tos",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof f=="number"&&isFinite(f)){if(f>252||isNaN(f)){const p={
instancePath:t+"/"+d+"/tos",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(f<0||isNaN(f)){const p={instancePath:t+"/"+
d+"/tos",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}let o;if(o=f/4,o!==parseInt(o)){const p={instancePath:t+"/"+d+"\
/tos",keyword:"multipleOf"};e===null?e=[p]:e.push(p),r++}}}if(a.ipProto!==void 0){let f=a.ipProto;const o=r;let p=!1;const k=r;
if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:t+"/"+d+"/ipProto",keyword:"type"};e===null?
e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(f)){if(f>255||isNaN(f)){const g={instancePath:t+"/"+d+"/ipProto",keyword:"\
maximum"};e===null?e=[g]:e.push(g),r++}if(f<1||isNaN(f)){const g={instancePath:t+"/"+d+"/ipProto",keyword:"minimum"};e===
null?e=[g]:e.push(g),r++}}var l=k===r;if(p=p||l,!p){const g=r;if(!(f==="icmp"||f==="igmp"||f==="ipip"||f==="tcp"||f==="u\
dp"||f==="dccp"||f==="gre"||f==="esp"||f==="ah"||f==="ipv6-icmp"||f==="ospf"||f==="vrrp"||f==="sctp"||f==="udplite")){const b={
instancePath:t+"/"+d+"/ipProto",keyword:"enum"};e===null?e=[b]:e.push(b),r++}var l=g===r;p=p||l}if(p)r=o,e!==null&&(o?e.
length=o:e=null);else{const g={instancePath:t+"/"+d+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}
if(a.sport!==void 0){let f=a.sport;const o=r;let p=!1;const k=r;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){
const g={instancePath:t+"/"+d+"/sport",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(f)){
if(f>65534||isNaN(f)){const g={instancePath:t+"/"+d+"/sport",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(f<1||isNaN(
f)){const g={instancePath:t+"/"+d+"/sport",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var m=k===r;if(p=p||m,!p){const g=r;
if(typeof f=="string"){if(!T.test(f)){const b={instancePath:t+"/"+d+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1\
,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:t+"/"+d+"/sport",keyword:"type"};e===null?
e=[b]:e.push(b),r++}var m=g===r;p=p||m}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:t+"/"+d+"/spo\
rt",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.dport!==void 0){let f=a.dport;const o=r;let p=!1;const k=r;
if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:t+"/"+d+"/dport",keyword:"type"};e===null?
e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(f)){if(f>65534||isNaN(f)){const g={instancePath:t+"/"+d+"/dport",keyword:"\
maximum"};e===null?e=[g]:e.push(g),r++}if(f<1||isNaN(f)){const g={instancePath:t+"/"+d+"/dport",keyword:"minimum"};e===null?
e=[g]:e.push(g),r++}}var u=k===r;if(p=p||u,!p){const g=r;if(typeof f=="string"){if(!T.test(f)){const b={instancePath:t+"\
/"+d+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={
instancePath:t+"/"+d+"/dport",keyword:"type"};e===null?e=[b]:e.push(b),r++}var u=g===r;p=p||u}if(p)r=o,e!==null&&(o?e.length=
o:e=null);else{const g={instancePath:t+"/"+d+"/dport",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.uidRange!==
void 0){let f=a.uidRange;const o=r;let p=!1;const k=r;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={
instancePath:t+"/"+d+"/uidRange",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967294||
isNaN(f)){const g={instancePath:t+"/"+d+"/uidRange",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(f<0||isNaN(f)){const g={
instancePath:t+"/"+d+"/uidRange",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var y=k===r;if(p=p||y,!p){const g=r;if(typeof f==
"string"){if(!T.test(f)){const b={instancePath:t+"/"+d+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]\
{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:t+"/"+d+"/uidRange",keyword:"type"};e===null?e=[b]:e.
push(b),r++}var y=g===r;p=p||y}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:t+"/"+d+"/uidRange",keyword:"\
anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.l3mdev!==void 0&&typeof a.l3mdev!="boolean"){const f={instancePath:t+
"/"+d+"/l3mdev",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(a.invert!==void 0&&typeof a.invert!="boolean"){const f={
instancePath:t+"/"+d+"/invert",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(a.suppressPrefixLength!==void 0){let f=a.
suppressPrefixLength;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:t+"/"+d+"/suppressP\
refixLength",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof f=="number"&&isFinite(f)){if(f>128||isNaN(f)){const o={
instancePath:t+"/"+d+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(f<0||isNaN(f)){const o={
instancePath:t+"/"+d+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(a.table!==void 0){let f=a.
table;const o=r;let p=!1;const k=r;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const g={instancePath:t+"/"+
d+"/table",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const g={
instancePath:t+"/"+d+"/table",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(f<1||isNaN(f)){const g={instancePath:t+
"/"+d+"/table",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var c=k===r;if(p=p||c,!p){const g=r;if(!(f==="main"||f===
"local"||f==="default")){const b={instancePath:t+"/"+d+"/table",keyword:"enum"};e===null?e=[b]:e.push(b),r++}var c=g===r;
p=p||c}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:t+"/"+d+"/table",keyword:"anyOf",params:{}};e===
null?e=[g]:e.push(g),r++}}if(a.action!==void 0){let f=a.action;if(!(f==="lookup"||f==="goto"||f==="nop"||f==="blackhole"||
f==="unreachable"||f==="prohibit")){const o={instancePath:t+"/"+d+"/action",keyword:"enum"};e===null?e=[o]:e.push(o),r++}}
if(a.goto!==void 0){let f=a.goto;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const o={instancePath:t+"/"+d+
"/goto",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const o={
instancePath:t+"/"+d+"/goto",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(f<0||isNaN(f)){const o={instancePath:t+"\
/"+d+"/goto",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(a.absent!==void 0&&typeof a.absent!="boolean"){const f={
instancePath:t+"/"+d+"/absent",keyword:"type"};e===null?e=[f]:e.push(f),r++}}else{const f={instancePath:t+"/"+d,keyword:"\
type"};e===null?e=[f]:e.push(f),r++}}}else{const h={instancePath:t,keyword:"type"};e===null?e=[h]:e.push(h),r++}return ar.
errors=e,r===0}function ti(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){if(n.jsonSchemaVersions===void 0){const i={instancePath:t,keyword:"required",params:{
missingProperty:"jsonSchemaVersions"}};e===null?e=[i]:e.push(i),r++}n.jsonSchemaVersions!==void 0&&(lr(n.jsonSchemaVersions,
{instancePath:t+"/jsonSchemaVersions",parentData:n,parentDataProperty:"jsonSchemaVersions",rootData:w})||(e=e===null?lr.
errors:e.concat(lr.errors),r=e.length)),n.link!==void 0&&(or(n.link,{instancePath:t+"/link",parentData:n,parentDataProperty:"\
link",rootData:w})||(e=e===null?or.errors:e.concat(or.errors),r=e.length)),n.addresses!==void 0&&(pr(n.addresses,{instancePath:t+
"/addresses",parentData:n,parentDataProperty:"addresses",rootData:w})||(e=e===null?pr.errors:e.concat(pr.errors),r=e.length)),
n.routes!==void 0&&(ur(n.routes,{instancePath:t+"/routes",parentData:n,parentDataProperty:"routes",rootData:w})||(e=e===
null?ur.errors:e.concat(ur.errors),r=e.length)),n.rules!==void 0&&(ar(n.rules,{instancePath:t+"/rules",parentData:n,parentDataProperty:"\
rules",rootData:w})||(e=e===null?ar.errors:e.concat(ar.errors),r=e.length))}else{const i={instancePath:t,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return ti.errors=e,r===0}const Vi=si,Is={$schema:"http://json-schema.org/draft-07/schema#",
version:"dns-1",type:"object",properties:{dns:{$ref:"#/definitions/dns"},hostname:{$ref:"#/definitions/hostname"}},definitions:{
dns:{type:"object",properties:{servers:{type:"array",items:{type:"string"}},search:{type:"array",items:{type:"string"}},
priority:{type:"integer",minimum:-2147483648,maximum:2147483647},llmnr:{enum:["no","resolve","yes"]},mdns:{enum:["no","r\
esolve","yes"]}}},hostname:{type:"string"}}},js={type:"object",properties:{servers:{type:"array",items:{type:"string"}},
search:{type:"array",items:{type:"string"}},priority:{type:"integer",minimum:-2147483648,maximum:2147483647},llmnr:{enum:[
"no","resolve","yes"]},mdns:{enum:["no","resolve","yes"]}}};function fr(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.servers!==void 0){let i=n.servers;if(Array.
isArray(i)){const s=i.length;for(let l=0;l<s;l++)if(typeof i[l]!="string"){const m={instancePath:t+"/servers/"+l,keyword:"\
type"};e===null?e=[m]:e.push(m),r++}}else{const s={instancePath:t+"/servers",keyword:"type"};e===null?e=[s]:e.push(s),r++}}
if(n.search!==void 0){let i=n.search;if(Array.isArray(i)){const s=i.length;for(let l=0;l<s;l++)if(typeof i[l]!="string"){
const m={instancePath:t+"/search/"+l,keyword:"type"};e===null?e=[m]:e.push(m),r++}}else{const s={instancePath:t+"/search",
keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.priority!==void 0){let i=n.priority;if(!(typeof i=="number"&&!(i%1)&&
!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/priority",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="\
number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const s={instancePath:t+"/priority",keyword:"maximum"};e===null?e=[s]:e.
push(s),r++}if(i<-2147483648||isNaN(i)){const s={instancePath:t+"/priority",keyword:"minimum"};e===null?e=[s]:e.push(s),
r++}}}if(n.llmnr!==void 0){let i=n.llmnr;if(!(i==="no"||i==="resolve"||i==="yes")){const s={instancePath:t+"/llmnr",keyword:"\
enum"};e===null?e=[s]:e.push(s),r++}}if(n.mdns!==void 0){let i=n.mdns;if(!(i==="no"||i==="resolve"||i==="yes")){const s={
instancePath:t+"/mdns",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?
e=[i]:e.push(i),r++}return fr.errors=e,r===0}const Ls={type:"string"};function mr(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(typeof n!="string"){const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),
r++}return mr.errors=e,r===0}function si(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.dns!==void 0&&(fr(n.dns,{instancePath:t+"/dns",parentData:n,parentDataProperty:"\
dns",rootData:w})||(e=e===null?fr.errors:e.concat(fr.errors),r=e.length)),n.hostname!==void 0&&(mr(n.hostname,{instancePath:t+
"/hostname",parentData:n,parentDataProperty:"hostname",rootData:w})||(e=e===null?mr.errors:e.concat(mr.errors),r=e.length));else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return si.errors=e,r===0}const Gi=ni,Ms={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"dynamic-1",type:"object",properties:{dhcp4:{$ref:"#/definitions/dhcp4"},
dhcp6:{$ref:"#/definitions/dhcp6"},slaac:{$ref:"#/definitions/slaac"},delegatedPrefix:{$ref:"#/definitions/delegatedPref\
ix"}},definitions:{dhcp4:{anyOf:[{type:"boolean"},{type:"object",properties:{routeMetric:{type:"integer",minimum:0,maximum:4294967295},
neverDefault:{type:"boolean"},useDns:{type:"boolean"},optional:{type:"boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,
maximum:4294967295},{enum:["main","local","default"]}]},useRoutes:{type:"boolean"},useMtu:{type:"boolean"},useHostname:{
type:"boolean"},clientId:{anyOf:[{enum:["mac","duid","none"]},{type:"string",pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1\
,127}$"}]},hostname:{anyOf:[{type:"string"},{type:"boolean"}]},mudUrl:{type:"string",minLength:1},vendorClass:{type:"str\
ing",minLength:1},requestBroadcast:{type:"boolean"},dad:{type:"boolean"},timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]\
+)?(us|ms|s|min|m|h)$"}}}]},dhcp6:{anyOf:[{type:"boolean"},{type:"object",properties:{routeMetric:{type:"integer",minimum:0,
maximum:4294967295},neverDefault:{type:"boolean"},useDns:{type:"boolean"},optional:{type:"boolean"},address:{type:"boole\
an"},prefixDelegation:{anyOf:[{type:"boolean"},{type:"integer",minimum:1,maximum:64}]},duid:{type:"string",pattern:"^[0-\
9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"},hostname:{anyOf:[{type:"string"},{type:"boolean"}]},mudUrl:{type:"string",minLength:1},
timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}]},slaac:{anyOf:[{type:"boolean"},{type:"object",
properties:{routeMetric:{type:"integer",minimum:0,maximum:4294967295},neverDefault:{type:"boolean"},useDns:{type:"boolea\
n"},optional:{type:"boolean"},privacy:{type:"boolean"},stableAddress:{enum:["eui64","stable-privacy"]},token:{type:"stri\
ng"}}}]},delegatedPrefix:{type:"object",properties:{from:{type:"string"},subnet:{type:"integer",minimum:0,maximum:2147483647}}}}},
_s={anyOf:[{type:"boolean"},{type:"object",properties:{routeMetric:{type:"integer",minimum:0,maximum:4294967295},neverDefault:{
type:"boolean"},useDns:{type:"boolean"},optional:{type:"boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},
{enum:["main","local","default"]}]},useRoutes:{type:"boolean"},useMtu:{type:"boolean"},useHostname:{type:"boolean"},clientId:{
anyOf:[{enum:["mac","duid","none"]},{type:"string",pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"}]},hostname:{anyOf:[
{type:"string"},{type:"boolean"}]},mudUrl:{type:"string",minLength:1},vendorClass:{type:"string",minLength:1},requestBroadcast:{
type:"boolean"},dad:{type:"boolean"},timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}]};function yr(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;const i=r;let s=!1;const l=r;if(typeof n!=
"boolean"){const h={instancePath:t,keyword:"type"};e===null?e=[h]:e.push(h),r++}var m=l===r;if(s=s||m,!s){const h=r;if(n&&
typeof n=="object"&&!Array.isArray(n)){if(n.routeMetric!==void 0){let a=n.routeMetric;if(!(typeof a=="number"&&!(a%1)&&!isNaN(
a)&&isFinite(a))){const f={instancePath:t+"/routeMetric",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(typeof a=="numb\
er"&&isFinite(a)){if(a>4294967295||isNaN(a)){const f={instancePath:t+"/routeMetric",keyword:"maximum"};e===null?e=[f]:e.
push(f),r++}if(a<0||isNaN(a)){const f={instancePath:t+"/routeMetric",keyword:"minimum"};e===null?e=[f]:e.push(f),r++}}}if(n.
neverDefault!==void 0&&typeof n.neverDefault!="boolean"){const a={instancePath:t+"/neverDefault",keyword:"type"};e===null?
e=[a]:e.push(a),r++}if(n.useDns!==void 0&&typeof n.useDns!="boolean"){const a={instancePath:t+"/useDns",keyword:"type"};
e===null?e=[a]:e.push(a),r++}if(n.optional!==void 0&&typeof n.optional!="boolean"){const a={instancePath:t+"/optional",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}if(n.routeTable!==void 0){let a=n.routeTable;const f=r;let o=!1;const p=r;if(!(typeof a==
"number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const k={instancePath:t+"/routeTable",keyword:"type"};e===null?e=[k]:e.push(k),
r++}if(typeof a=="number"&&isFinite(a)){if(a>4294967295||isNaN(a)){const k={instancePath:t+"/routeTable",keyword:"maximu\
m"};e===null?e=[k]:e.push(k),r++}if(a<1||isNaN(a)){const k={instancePath:t+"/routeTable",keyword:"minimum"};e===null?e=[
k]:e.push(k),r++}}var u=p===r;if(o=o||u,!o){const k=r;if(!(a==="main"||a==="local"||a==="default")){const v={instancePath:t+
"/routeTable",keyword:"enum"};e===null?e=[v]:e.push(v),r++}var u=k===r;o=o||u}if(o)r=f,e!==null&&(f?e.length=f:e=null);else{
const k={instancePath:t+"/routeTable",keyword:"anyOf",params:{}};e===null?e=[k]:e.push(k),r++}}if(n.useRoutes!==void 0&&
typeof n.useRoutes!="boolean"){const a={instancePath:t+"/useRoutes",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.useMtu!==
void 0&&typeof n.useMtu!="boolean"){const a={instancePath:t+"/useMtu",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.
useHostname!==void 0&&typeof n.useHostname!="boolean"){const a={instancePath:t+"/useHostname",keyword:"type"};e===null?e=
[a]:e.push(a),r++}if(n.clientId!==void 0){let a=n.clientId;const f=r;let o=!1;const p=r;if(!(a==="mac"||a==="duid"||a===
"none")){const k={instancePath:t+"/clientId",keyword:"enum"};e===null?e=[k]:e.push(k),r++}var y=p===r;if(o=o||y,!o){const k=r;
if(typeof a=="string"){if(!we.test(a)){const v={instancePath:t+"/clientId",keyword:"pattern",params:{pattern:"^[0-9A-Fa-\
f]{2}(:[0-9A-Fa-f]{2}){1,127}$"}};e===null?e=[v]:e.push(v),r++}}else{const v={instancePath:t+"/clientId",keyword:"type"};
e===null?e=[v]:e.push(v),r++}var y=k===r;o=o||y}if(o)r=f,e!==null&&(f?e.length=f:e=null);else{const k={instancePath:t+"/\
clientId",keyword:"anyOf",params:{}};e===null?e=[k]:e.push(k),r++}}if(n.hostname!==void 0){let a=n.hostname;const f=r;let o=!1;
const p=r;if(typeof a!="string"){const k={instancePath:t+"/hostname",keyword:"type"};e===null?e=[k]:e.push(k),r++}var c=p===
r;if(o=o||c,!o){const k=r;if(typeof a!="boolean"){const v={instancePath:t+"/hostname",keyword:"type"};e===null?e=[v]:e.push(
v),r++}var c=k===r;o=o||c}if(o)r=f,e!==null&&(f?e.length=f:e=null);else{const k={instancePath:t+"/hostname",keyword:"any\
Of",params:{}};e===null?e=[k]:e.push(k),r++}}if(n.mudUrl!==void 0){let a=n.mudUrl;if(typeof a=="string"){if(a.length<1){
const f={instancePath:t+"/mudUrl",keyword:"minLength"};e===null?e=[f]:e.push(f),r++}}else{const f={instancePath:t+"/mudU\
rl",keyword:"type"};e===null?e=[f]:e.push(f),r++}}if(n.vendorClass!==void 0){let a=n.vendorClass;if(typeof a=="string"){
if(a.length<1){const f={instancePath:t+"/vendorClass",keyword:"minLength"};e===null?e=[f]:e.push(f),r++}}else{const f={instancePath:t+
"/vendorClass",keyword:"type"};e===null?e=[f]:e.push(f),r++}}if(n.requestBroadcast!==void 0&&typeof n.requestBroadcast!=
"boolean"){const a={instancePath:t+"/requestBroadcast",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.dad!==void 0&&typeof n.
dad!="boolean"){const a={instancePath:t+"/dad",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.timeout!==void 0){let a=n.
timeout;if(typeof a=="string"){if(!A.test(a)){const f={instancePath:t+"/timeout",keyword:"pattern",params:{pattern:"^[0-\
9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[f]:e.push(f),r++}}else{const f={instancePath:t+"/timeout",keyword:"type"};
e===null?e=[f]:e.push(f),r++}}}else{const a={instancePath:t,keyword:"type"};e===null?e=[a]:e.push(a),r++}var m=h===r;s=s||
m}if(s)r=i,e!==null&&(i?e.length=i:e=null);else{const h={instancePath:t,keyword:"anyOf",params:{}};e===null?e=[h]:e.push(
h),r++}return yr.errors=e,r===0}const Os={anyOf:[{type:"boolean"},{type:"object",properties:{routeMetric:{type:"integer",
minimum:0,maximum:4294967295},neverDefault:{type:"boolean"},useDns:{type:"boolean"},optional:{type:"boolean"},address:{type:"\
boolean"},prefixDelegation:{anyOf:[{type:"boolean"},{type:"integer",minimum:1,maximum:64}]},duid:{type:"string",pattern:"\
^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"},hostname:{anyOf:[{type:"string"},{type:"boolean"}]},mudUrl:{type:"string",minLength:1},
timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}]};function dr(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;const i=r;let s=!1;const l=r;if(typeof n!="boolean"){const c={instancePath:t,
keyword:"type"};e===null?e=[c]:e.push(c),r++}var m=l===r;if(s=s||m,!s){const c=r;if(n&&typeof n=="object"&&!Array.isArray(
n)){if(n.routeMetric!==void 0){let d=n.routeMetric;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const a={instancePath:t+
"/routeMetric",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof d=="number"&&isFinite(d)){if(d>4294967295||isNaN(d)){
const a={instancePath:t+"/routeMetric",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(d<0||isNaN(d)){const a={instancePath:t+
"/routeMetric",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(n.neverDefault!==void 0&&typeof n.neverDefault!="boo\
lean"){const d={instancePath:t+"/neverDefault",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(n.useDns!==void 0&&typeof n.
useDns!="boolean"){const d={instancePath:t+"/useDns",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(n.optional!==void 0&&
typeof n.optional!="boolean"){const d={instancePath:t+"/optional",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(n.address!==
void 0&&typeof n.address!="boolean"){const d={instancePath:t+"/address",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(n.
prefixDelegation!==void 0){let d=n.prefixDelegation;const a=r;let f=!1;const o=r;if(typeof d!="boolean"){const p={instancePath:t+
"/prefixDelegation",keyword:"type"};e===null?e=[p]:e.push(p),r++}var u=o===r;if(f=f||u,!f){const p=r;if(!(typeof d=="num\
ber"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const g={instancePath:t+"/prefixDelegation",keyword:"type"};e===null?e=[g]:e.push(
g),r++}if(typeof d=="number"&&isFinite(d)){if(d>64||isNaN(d)){const g={instancePath:t+"/prefixDelegation",keyword:"maxim\
um"};e===null?e=[g]:e.push(g),r++}if(d<1||isNaN(d)){const g={instancePath:t+"/prefixDelegation",keyword:"minimum"};e===null?
e=[g]:e.push(g),r++}}var u=p===r;f=f||u}if(f)r=a,e!==null&&(a?e.length=a:e=null);else{const p={instancePath:t+"/prefixDe\
legation",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),r++}}if(n.duid!==void 0){let d=n.duid;if(typeof d=="string"){
if(!we.test(d)){const a={instancePath:t+"/duid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,12\
7}$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:t+"/duid",keyword:"type"};e===null?e=[a]:e.push(a),r++}}
if(n.hostname!==void 0){let d=n.hostname;const a=r;let f=!1;const o=r;if(typeof d!="string"){const p={instancePath:t+"/h\
ostname",keyword:"type"};e===null?e=[p]:e.push(p),r++}var y=o===r;if(f=f||y,!f){const p=r;if(typeof d!="boolean"){const g={
instancePath:t+"/hostname",keyword:"type"};e===null?e=[g]:e.push(g),r++}var y=p===r;f=f||y}if(f)r=a,e!==null&&(a?e.length=
a:e=null);else{const p={instancePath:t+"/hostname",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),r++}}if(n.mudUrl!==
void 0){let d=n.mudUrl;if(typeof d=="string"){if(d.length<1){const a={instancePath:t+"/mudUrl",keyword:"minLength"};e===
null?e=[a]:e.push(a),r++}}else{const a={instancePath:t+"/mudUrl",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(n.timeout!==
void 0){let d=n.timeout;if(typeof d=="string"){if(!A.test(d)){const a={instancePath:t+"/timeout",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:t+"/timeout",
keyword:"type"};e===null?e=[a]:e.push(a),r++}}}else{const d={instancePath:t,keyword:"type"};e===null?e=[d]:e.push(d),r++}
var m=c===r;s=s||m}if(s)r=i,e!==null&&(i?e.length=i:e=null);else{const c={instancePath:t,keyword:"anyOf",params:{}};e===
null?e=[c]:e.push(c),r++}return dr.errors=e,r===0}const Ts={anyOf:[{type:"boolean"},{type:"object",properties:{routeMetric:{
type:"integer",minimum:0,maximum:4294967295},neverDefault:{type:"boolean"},useDns:{type:"boolean"},optional:{type:"boole\
an"},privacy:{type:"boolean"},stableAddress:{enum:["eui64","stable-privacy"]},token:{type:"string"}}}]};function cr(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;const i=r;let s=!1;const l=r;if(typeof n!="boolean"){
const u={instancePath:t,keyword:"type"};e===null?e=[u]:e.push(u),r++}var m=l===r;if(s=s||m,!s){const u=r;if(n&&typeof n==
"object"&&!Array.isArray(n)){if(n.routeMetric!==void 0){let c=n.routeMetric;if(!(typeof c=="number"&&!(c%1)&&!isNaN(c)&&
isFinite(c))){const h={instancePath:t+"/routeMetric",keyword:"type"};e===null?e=[h]:e.push(h),r++}if(typeof c=="number"&&
isFinite(c)){if(c>4294967295||isNaN(c)){const h={instancePath:t+"/routeMetric",keyword:"maximum"};e===null?e=[h]:e.push(
h),r++}if(c<0||isNaN(c)){const h={instancePath:t+"/routeMetric",keyword:"minimum"};e===null?e=[h]:e.push(h),r++}}}if(n.neverDefault!==
void 0&&typeof n.neverDefault!="boolean"){const c={instancePath:t+"/neverDefault",keyword:"type"};e===null?e=[c]:e.push(
c),r++}if(n.useDns!==void 0&&typeof n.useDns!="boolean"){const c={instancePath:t+"/useDns",keyword:"type"};e===null?e=[c]:
e.push(c),r++}if(n.optional!==void 0&&typeof n.optional!="boolean"){const c={instancePath:t+"/optional",keyword:"type"};
e===null?e=[c]:e.push(c),r++}if(n.privacy!==void 0&&typeof n.privacy!="boolean"){const c={instancePath:t+"/privacy",keyword:"\
type"};e===null?e=[c]:e.push(c),r++}if(n.stableAddress!==void 0){let c=n.stableAddress;if(!(c==="eui64"||c==="stable-pri\
vacy")){const h={instancePath:t+"/stableAddress",keyword:"enum"};e===null?e=[h]:e.push(h),r++}}if(n.token!==void 0&&typeof n.
token!="string"){const c={instancePath:t+"/token",keyword:"type"};e===null?e=[c]:e.push(c),r++}}else{const c={instancePath:t,
keyword:"type"};e===null?e=[c]:e.push(c),r++}var m=u===r;s=s||m}if(s)r=i,e!==null&&(i?e.length=i:e=null);else{const u={instancePath:t,
keyword:"anyOf",params:{}};e===null?e=[u]:e.push(u),r++}return cr.errors=e,r===0}const Qs={type:"object",properties:{from:{
type:"string"},subnet:{type:"integer",minimum:0,maximum:2147483647}}};function hr(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.from!==void 0&&typeof n.from!="string"){
const i={instancePath:t+"/from",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.subnet!==void 0){let i=n.subnet;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/subnet",keyword:"type"};e===null?e=[s]:e.push(s),r++}
if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const s={instancePath:t+"/subnet",keyword:"maximum"};e===
null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/subnet",keyword:"minimum"};e===null?e=[s]:e.push(s),
r++}}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return hr.errors=e,r===0}function ni(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(
n))n.dhcp4!==void 0&&(yr(n.dhcp4,{instancePath:t+"/dhcp4",parentData:n,parentDataProperty:"dhcp4",rootData:w})||(e=e===null?
yr.errors:e.concat(yr.errors),r=e.length)),n.dhcp6!==void 0&&(dr(n.dhcp6,{instancePath:t+"/dhcp6",parentData:n,parentDataProperty:"\
dhcp6",rootData:w})||(e=e===null?dr.errors:e.concat(dr.errors),r=e.length)),n.slaac!==void 0&&(cr(n.slaac,{instancePath:t+
"/slaac",parentData:n,parentDataProperty:"slaac",rootData:w})||(e=e===null?cr.errors:e.concat(cr.errors),r=e.length)),n.
delegatedPrefix!==void 0&&(hr(n.delegatedPrefix,{instancePath:t+"/delegatedPrefix",parentData:n,parentDataProperty:"dele\
gatedPrefix",rootData:w})||(e=e===null?hr.errors:e.concat(hr.errors),r=e.length));else{const i={instancePath:t,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return ni.errors=e,r===0}const Hi=li,Es={$schema:"http://json-schema.org/draft-07/sc\
hema#",version:"ethtool-1",type:"object",properties:{ethtool:{$ref:"#/definitions/ethtool"}},definitions:{ethtool:{type:"\
object",properties:{features:{type:"object",additionalProperties:{type:"boolean"}},rings:{type:"object",properties:{rx:{
type:"integer",minimum:0,maximum:4294967295},rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"integer",
minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295}}},channels:{type:"object",properties:{rx:{
type:"integer",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"integer",minimum:0,
maximum:4294967295},combined:{type:"integer",minimum:0,maximum:4294967295}}},coalesce:{type:"object",properties:{rxUsecs:{
type:"integer",minimum:0,maximum:4294967295},rxFrames:{type:"integer",minimum:0,maximum:4294967295},rxUsecsIrq:{type:"in\
teger",minimum:0,maximum:4294967295},rxFramesIrq:{type:"integer",minimum:0,maximum:4294967295},txUsecs:{type:"integer",minimum:0,
maximum:4294967295},txFrames:{type:"integer",minimum:0,maximum:4294967295},txUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},
txFramesIrq:{type:"integer",minimum:0,maximum:4294967295},adaptiveRx:{type:"boolean"},adaptiveTx:{type:"boolean"}}}}}}},
Us={type:"object",properties:{features:{type:"object",additionalProperties:{type:"boolean"}},rings:{type:"object",properties:{
rx:{type:"integer",minimum:0,maximum:4294967295},rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"int\
eger",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295}}},channels:{type:"object",properties:{
rx:{type:"integer",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"integer",
minimum:0,maximum:4294967295},combined:{type:"integer",minimum:0,maximum:4294967295}}},coalesce:{type:"object",properties:{
rxUsecs:{type:"integer",minimum:0,maximum:4294967295},rxFrames:{type:"integer",minimum:0,maximum:4294967295},rxUsecsIrq:{
type:"integer",minimum:0,maximum:4294967295},rxFramesIrq:{type:"integer",minimum:0,maximum:4294967295},txUsecs:{type:"in\
teger",minimum:0,maximum:4294967295},txFrames:{type:"integer",minimum:0,maximum:4294967295},txUsecsIrq:{type:"integer",minimum:0,
maximum:4294967295},txFramesIrq:{type:"integer",minimum:0,maximum:4294967295},adaptiveRx:{type:"boolean"},adaptiveTx:{type:"\
boolean"}}}}};function gr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){if(n.features!==void 0){let i=n.features;if(i&&typeof i=="object"&&!Array.isArray(
i)){for(const s in i)if(typeof i[s]!="boolean"){const l={instancePath:t+"/features/"+s.replace(/~/g,"~0").replace(/\//g,
"~1"),keyword:"type"};e===null?e=[l]:e.push(l),r++}}else{const s={instancePath:t+"/features",keyword:"type"};e===null?e=
[s]:e.push(s),r++}}if(n.rings!==void 0){let i=n.rings;if(i&&typeof i=="object"&&!Array.isArray(i)){if(i.rx!==void 0){let s=i.
rx;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/rings/rx",keyword:"type"};e===null?
e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/rings/rx",keyword:"\
maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/rings/rx",keyword:"minimum"};e===null?
e=[l]:e.push(l),r++}}}if(i.rxMini!==void 0){let s=i.rxMini;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={
instancePath:t+"/rings/rxMini",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||
isNaN(s)){const l={instancePath:t+"/rings/rxMini",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={
instancePath:t+"/rings/rxMini",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxJumbo!==void 0){let s=i.rxJumbo;
if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/rings/rxJumbo",keyword:"type"};e===null?
e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/rings/rxJum\
bo",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/rings/rxJumbo",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.tx!==void 0){let s=i.tx;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(
s))){const l={instancePath:t+"/rings/tx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){
if(s>4294967295||isNaN(s)){const l={instancePath:t+"/rings/tx",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(
s)){const l={instancePath:t+"/rings/tx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}}else{const s={instancePath:t+
"/rings",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.channels!==void 0){let i=n.channels;if(i&&typeof i=="object"&&
!Array.isArray(i)){if(i.rx!==void 0){let s=i.rx;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+
"/channels/rx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){
const l={instancePath:t+"/channels/rx",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+
"/channels/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.tx!==void 0){let s=i.tx;if(!(typeof s=="number"&&!(s%
1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/channels/tx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s==
"number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/channels/tx",keyword:"maximum"};e===null?e=[
l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/channels/tx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}
if(i.other!==void 0){let s=i.other;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/c\
hannels/other",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){
const l={instancePath:t+"/channels/other",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+
"/channels/other",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.combined!==void 0){let s=i.combined;if(!(typeof s==
"number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/channels/combined",keyword:"type"};e===null?e=[l]:e.
push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/channels/combined",
keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/channels/combined",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}}else{const s={instancePath:t+"/channels",keyword:"type"};e===null?e=[s]:e.push(
s),r++}}if(n.coalesce!==void 0){let i=n.coalesce;if(i&&typeof i=="object"&&!Array.isArray(i)){if(i.rxUsecs!==void 0){let s=i.
rxUsecs;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/coalesce/rxUsecs",keyword:"t\
ype"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+
"/coalesce/rxUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/coalesce\
/rxUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxFrames!==void 0){let s=i.rxFrames;if(!(typeof s=="num\
ber"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/coalesce/rxFrames",keyword:"type"};e===null?e=[l]:e.push(
l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/coalesce/rxFrames",keyword:"\
maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/coalesce/rxFrames",keyword:"minimum"};
e===null?e=[l]:e.push(l),r++}}}if(i.rxUsecsIrq!==void 0){let s=i.rxUsecsIrq;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&
isFinite(s))){const l={instancePath:t+"/coalesce/rxUsecsIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="\
number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/coalesce/rxUsecsIrq",keyword:"maximum"};e===null?
e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/coalesce/rxUsecsIrq",keyword:"minimum"};e===null?e=[l]:e.
push(l),r++}}}if(i.rxFramesIrq!==void 0){let s=i.rxFramesIrq;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={
instancePath:t+"/coalesce/rxFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){
if(s>4294967295||isNaN(s)){const l={instancePath:t+"/coalesce/rxFramesIrq",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}
if(s<0||isNaN(s)){const l={instancePath:t+"/coalesce/rxFramesIrq",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.
txUsecs!==void 0){let s=i.txUsecs;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/co\
alesce/txUsecs",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(
s)){const l={instancePath:t+"/coalesce/txUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={
instancePath:t+"/coalesce/txUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txFrames!==void 0){let s=i.txFrames;
if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/coalesce/txFrames",keyword:"type"};e===
null?e=[l]:e.push(l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/coales\
ce/txFrames",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/coalesce/txFram\
es",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txUsecsIrq!==void 0){let s=i.txUsecsIrq;if(!(typeof s=="numbe\
r"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const l={instancePath:t+"/coalesce/txUsecsIrq",keyword:"type"};e===null?e=[l]:e.push(
l),r++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/coalesce/txUsecsIrq",keyword:"\
maximum"};e===null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/coalesce/txUsecsIrq",keyword:"minimum"};
e===null?e=[l]:e.push(l),r++}}}if(i.txFramesIrq!==void 0){let s=i.txFramesIrq;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&
isFinite(s))){const l={instancePath:t+"/coalesce/txFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof s==
"number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const l={instancePath:t+"/coalesce/txFramesIrq",keyword:"maximum"};e===
null?e=[l]:e.push(l),r++}if(s<0||isNaN(s)){const l={instancePath:t+"/coalesce/txFramesIrq",keyword:"minimum"};e===null?e=
[l]:e.push(l),r++}}}if(i.adaptiveRx!==void 0&&typeof i.adaptiveRx!="boolean"){const s={instancePath:t+"/coalesce/adaptiv\
eRx",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(i.adaptiveTx!==void 0&&typeof i.adaptiveTx!="boolean"){const s={instancePath:t+
"/coalesce/adaptiveTx",keyword:"type"};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/coalesce",keyword:"t\
ype"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return gr.
errors=e,r===0}function li(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n))n.ethtool!==void 0&&(gr(n.ethtool,{instancePath:t+"/ethtool",parentData:n,parentDataProperty:"\
ethtool",rootData:w})||(e=e===null?gr.errors:e.concat(gr.errors),r=e.length));else{const i={instancePath:t,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return li.errors=e,r===0}const Xi=oi,Ss={$schema:"http://json-schema.org/draft-07/schema#",
version:"macvlan-1",type:"object",properties:{macvlan:{$ref:"#/definitions/macvlan"},macvtap:{$ref:"#/definitions/macvta\
p"},ipvlan:{$ref:"#/definitions/ipvlan"}},definitions:{macvlan:{type:"object",properties:{mode:{enum:["private","vepa","\
bridge","passthru"]}}},macvtap:{type:"object",properties:{mode:{enum:["private","vepa","bridge","passthru"]}}},ipvlan:{type:"\
object",properties:{mode:{enum:["l2","l3","l3s"]},flags:{enum:["bridge","private","vepa"]}}}}},Rs={type:"object",properties:{
mode:{enum:["private","vepa","bridge","passthru"]}}};function kr(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let i=n.mode;if(!(i===
"private"||i==="vepa"||i==="bridge"||i==="passthru")){const s={instancePath:t+"/mode",keyword:"enum"};e===null?e=[s]:e.push(
s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return kr.errors=e,r===0}const Cs={type:"\
object",properties:{mode:{enum:["private","vepa","bridge","passthru"]}}};function wr(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let i=n.mode;if(!(i===
"private"||i==="vepa"||i==="bridge"||i==="passthru")){const s={instancePath:t+"/mode",keyword:"enum"};e===null?e=[s]:e.push(
s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return wr.errors=e,r===0}const Ks={type:"\
object",properties:{mode:{enum:["l2","l3","l3s"]},flags:{enum:["bridge","private","vepa"]}}};function br(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==
void 0){let i=n.mode;if(!(i==="l2"||i==="l3"||i==="l3s")){const s={instancePath:t+"/mode",keyword:"enum"};e===null?e=[s]:
e.push(s),r++}}if(n.flags!==void 0){let i=n.flags;if(!(i==="bridge"||i==="private"||i==="vepa")){const s={instancePath:t+
"/flags",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return br.errors=e,r===0}function oi(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.macvlan!==void 0&&(kr(n.macvlan,{instancePath:t+"/macvlan",parentData:n,
parentDataProperty:"macvlan",rootData:w})||(e=e===null?kr.errors:e.concat(kr.errors),r=e.length)),n.macvtap!==void 0&&(wr(
n.macvtap,{instancePath:t+"/macvtap",parentData:n,parentDataProperty:"macvtap",rootData:w})||(e=e===null?wr.errors:e.concat(
wr.errors),r=e.length)),n.ipvlan!==void 0&&(br(n.ipvlan,{instancePath:t+"/ipvlan",parentData:n,parentDataProperty:"ipvla\
n",rootData:w})||(e=e===null?br.errors:e.concat(br.errors),r=e.length));else{const i={instancePath:t,keyword:"type"};e===
null?e=[i]:e.push(i),r++}return oi.errors=e,r===0}const zi=pi,Bs={$schema:"http://json-schema.org/draft-07/schema#",version:"\
match-1",type:"object",mustUnderstand:!0,properties:{match:{$ref:"#/definitions/match"},priority:{$ref:"#/definitions/pr\
iority"},autoconnect:{$ref:"#/definitions/autoconnect"},secondaries:{$ref:"#/definitions/secondaries"}},definitions:{match:{
type:"object",additionalProperties:!1,properties:{name:{type:"array",minItems:1,items:{type:"string",minLength:1}},mac:{
type:"array",minItems:1,items:{type:"string",minLength:1}},driver:{type:"array",minItems:1,items:{type:"string",minLength:1}},
path:{type:"array",minItems:1,items:{type:"string",minLength:1}}}},priority:{type:"integer",minimum:-2147483648,maximum:2147483647},
autoconnect:{type:"boolean"},secondaries:{type:"array",items:{type:"string",minLength:1}}}},Vs={type:"object",additionalProperties:!1,
properties:{name:{type:"array",minItems:1,items:{type:"string",minLength:1}},mac:{type:"array",minItems:1,items:{type:"s\
tring",minLength:1}},driver:{type:"array",minItems:1,items:{type:"string",minLength:1}},path:{type:"array",minItems:1,items:{
type:"string",minLength:1}}}};function vr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="name"||i==="mac"||i==="driver"||i==="path")){
const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.
name!==void 0){let i=n.name;if(Array.isArray(i)){if(i.length<1){const l={instancePath:t+"/name",keyword:"minItems"};e===
null?e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){if(m.length<1){const u={
instancePath:t+"/name/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/name/"+l,keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/name",keyword:"type"};e===null?e=[s]:e.push(s),r++}}
if(n.mac!==void 0){let i=n.mac;if(Array.isArray(i)){if(i.length<1){const l={instancePath:t+"/mac",keyword:"minItems"};e===
null?e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){if(m.length<1){const u={
instancePath:t+"/mac/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/mac/"+l,keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/mac",keyword:"type"};e===null?e=[s]:e.push(s),r++}}
if(n.driver!==void 0){let i=n.driver;if(Array.isArray(i)){if(i.length<1){const l={instancePath:t+"/driver",keyword:"minI\
tems"};e===null?e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){if(m.length<
1){const u={instancePath:t+"/driver/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+
"/driver/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/driver",keyword:"type"};e===null?
e=[s]:e.push(s),r++}}if(n.path!==void 0){let i=n.path;if(Array.isArray(i)){if(i.length<1){const l={instancePath:t+"/path",
keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){
if(m.length<1){const u={instancePath:t+"/path/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+
"/path/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/path",keyword:"type"};e===null?
e=[s]:e.push(s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return vr.errors=e,r===0}
const Gs={type:"integer",minimum:-2147483648,maximum:2147483647};function Nr(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const i={instancePath:t,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(typeof n=="number"&&isFinite(n)){if(n>2147483647||isNaN(n)){const i={instancePath:t,
keyword:"maximum"};e===null?e=[i]:e.push(i),r++}if(n<-2147483648||isNaN(n)){const i={instancePath:t,keyword:"minimum"};e===
null?e=[i]:e.push(i),r++}}return Nr.errors=e,r===0}const Hs={type:"boolean"};function xr(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="boolean"){const i={instancePath:t,keyword:"type"};e===
null?e=[i]:e.push(i),r++}return xr.errors=e,r===0}const Xs={type:"array",items:{type:"string",minLength:1}};function Fr(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const i=n.length;
for(let s=0;s<i;s++){let l=n[s];if(typeof l=="string"){if(l.length<1){const m={instancePath:t+"/"+s,keyword:"minLength"};
e===null?e=[m]:e.push(m),r++}}else{const m={instancePath:t+"/"+s,keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{const i={
instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Fr.errors=e,r===0}function pi(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.match!==void 0&&(vr(
n.match,{instancePath:t+"/match",parentData:n,parentDataProperty:"match",rootData:w})||(e=e===null?vr.errors:e.concat(vr.
errors),r=e.length)),n.priority!==void 0&&(Nr(n.priority,{instancePath:t+"/priority",parentData:n,parentDataProperty:"pr\
iority",rootData:w})||(e=e===null?Nr.errors:e.concat(Nr.errors),r=e.length)),n.autoconnect!==void 0&&(xr(n.autoconnect,{
instancePath:t+"/autoconnect",parentData:n,parentDataProperty:"autoconnect",rootData:w})||(e=e===null?xr.errors:e.concat(
xr.errors),r=e.length)),n.secondaries!==void 0&&(Fr(n.secondaries,{instancePath:t+"/secondaries",parentData:n,parentDataProperty:"\
secondaries",rootData:w})||(e=e===null?Fr.errors:e.concat(Fr.errors),r=e.length));else{const i={instancePath:t,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return pi.errors=e,r===0}const Wi=ui,zs={$schema:"http://json-schema.org/draft-07/sc\
hema#",version:"mptcp-1",type:"object",properties:{mptcp:{$ref:"#/definitions/mptcp"}},definitions:{mptcp:{type:"object",
properties:{subflows:{type:"integer",minimum:0,maximum:8},addAddrAccepted:{type:"integer",minimum:0,maximum:8},endpoints:{
type:"array",items:{type:"object",required:["address"],properties:{address:{type:"string"},dev:{type:"string"},signal:{type:"\
boolean"},subflow:{type:"boolean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}}}},Ws={type:"object",properties:{
subflows:{type:"integer",minimum:0,maximum:8},addAddrAccepted:{type:"integer",minimum:0,maximum:8},endpoints:{type:"arra\
y",items:{type:"object",required:["address"],properties:{address:{type:"string"},dev:{type:"string"},signal:{type:"boole\
an"},subflow:{type:"boolean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}};function Ar(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.subflows!==void 0){
let i=n.subflows;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/subflows",keyword:"\
type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>8||isNaN(i)){const s={instancePath:t+"/subf\
lows",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/subflows",keyword:"min\
imum"};e===null?e=[s]:e.push(s),r++}}}if(n.addAddrAccepted!==void 0){let i=n.addAddrAccepted;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/addAddrAccepted",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>8||isNaN(i)){const s={instancePath:t+"/addAddrAccepted",keyword:"maximum"};e===null?e=[s]:e.
push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/addAddrAccepted",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}
if(n.endpoints!==void 0){let i=n.endpoints;if(Array.isArray(i)){const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(m&&typeof m==
"object"&&!Array.isArray(m)){if(m.address===void 0){const u={instancePath:t+"/endpoints/"+l,keyword:"required",params:{missingProperty:"\
address"}};e===null?e=[u]:e.push(u),r++}if(m.address!==void 0&&typeof m.address!="string"){const u={instancePath:t+"/end\
points/"+l+"/address",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.dev!==void 0&&typeof m.dev!="string"){const u={instancePath:t+
"/endpoints/"+l+"/dev",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.signal!==void 0&&typeof m.signal!="boolean"){const u={
instancePath:t+"/endpoints/"+l+"/signal",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.subflow!==void 0&&typeof m.subflow!=
"boolean"){const u={instancePath:t+"/endpoints/"+l+"/subflow",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(m.backup!==
void 0&&typeof m.backup!="boolean"){const u={instancePath:t+"/endpoints/"+l+"/backup",keyword:"type"};e===null?e=[u]:e.push(
u),r++}if(m.fullmesh!==void 0&&typeof m.fullmesh!="boolean"){const u={instancePath:t+"/endpoints/"+l+"/fullmesh",keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/endpoints/"+l,keyword:"type"};e===null?e=[u]:e.push(
u),r++}}}else{const s={instancePath:t+"/endpoints",keyword:"type"};e===null?e=[s]:e.push(s),r++}}}else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ar.errors=e,r===0}function ui(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.mptcp!==void 0&&(Ar(n.mptcp,{instancePath:t+
"/mptcp",parentData:n,parentDataProperty:"mptcp",rootData:w})||(e=e===null?Ar.errors:e.concat(Ar.errors),r=e.length));else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ui.errors=e,r===0}const Ji=ai,Js={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"neighbour-1",type:"object",properties:{neighbours:{$ref:"#/definitions/\
neighbours"},fdb:{$ref:"#/definitions/fdb"}},definitions:{neighbours:{type:"array",items:{type:"object",required:["addre\
ss","mac"],properties:{address:{type:"string"},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-\
Fa-f]{2}){5})$"},dev:{type:"string"},router:{type:"boolean"}}}},fdb:{type:"array",items:{type:"object",required:["mac"],
properties:{mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{type:"intege\
r",minimum:1,maximum:4094},sticky:{type:"boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},port:{
type:"integer",minimum:1,maximum:65535}}}}}},Zs={type:"array",items:{type:"object",required:["address","mac"],properties:{
address:{type:"string"},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},dev:{type:"\
string"},router:{type:"boolean"}}}};function Pr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(Array.isArray(n)){const i=n.length;for(let s=0;s<i;s++){let l=n[s];if(l&&typeof l=="object"&&!Array.isArray(
l)){if(l.address===void 0){const m={instancePath:t+"/"+s,keyword:"required",params:{missingProperty:"address"}};e===null?
e=[m]:e.push(m),r++}if(l.mac===void 0){const m={instancePath:t+"/"+s,keyword:"required",params:{missingProperty:"mac"}};
e===null?e=[m]:e.push(m),r++}if(l.address!==void 0&&typeof l.address!="string"){const m={instancePath:t+"/"+s+"/address",
keyword:"type"};e===null?e=[m]:e.push(m),r++}if(l.mac!==void 0){let m=l.mac;if(typeof m=="string"){if(!L.test(m)){const u={
instancePath:t+"/"+s+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5}\
)$"}};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/"+s+"/mac",keyword:"type"};e===null?e=[u]:e.push(u),r++}}
if(l.dev!==void 0&&typeof l.dev!="string"){const m={instancePath:t+"/"+s+"/dev",keyword:"type"};e===null?e=[m]:e.push(m),
r++}if(l.router!==void 0&&typeof l.router!="boolean"){const m={instancePath:t+"/"+s+"/router",keyword:"type"};e===null?e=
[m]:e.push(m),r++}}else{const m={instancePath:t+"/"+s,keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Pr.errors=e,r===0}const Ys={type:"array",items:{type:"object",required:[
"mac"],properties:{mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{type:"\
integer",minimum:1,maximum:4094},sticky:{type:"boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},
port:{type:"integer",minimum:1,maximum:65535}}}};function Dr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(Array.isArray(n)){const i=n.length;for(let s=0;s<i;s++){let l=n[s];if(l&&typeof l=="object"&&!Array.isArray(
l)){if(l.mac===void 0){const m={instancePath:t+"/"+s,keyword:"required",params:{missingProperty:"mac"}};e===null?e=[m]:e.
push(m),r++}if(l.mac!==void 0){let m=l.mac;if(typeof m=="string"){if(!L.test(m)){const u={instancePath:t+"/"+s+"/mac",keyword:"\
pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[u]:e.push(u),r++}}else{
const u={instancePath:t+"/"+s+"/mac",keyword:"type"};e===null?e=[u]:e.push(u),r++}}if(l.vlan!==void 0){let m=l.vlan;if(!(typeof m==
"number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const u={instancePath:t+"/"+s+"/vlan",keyword:"type"};e===null?e=[u]:e.push(u),
r++}if(typeof m=="number"&&isFinite(m)){if(m>4094||isNaN(m)){const u={instancePath:t+"/"+s+"/vlan",keyword:"maximum"};e===
null?e=[u]:e.push(u),r++}if(m<1||isNaN(m)){const u={instancePath:t+"/"+s+"/vlan",keyword:"minimum"};e===null?e=[u]:e.push(
u),r++}}}if(l.sticky!==void 0&&typeof l.sticky!="boolean"){const m={instancePath:t+"/"+s+"/sticky",keyword:"type"};e===null?
e=[m]:e.push(m),r++}if(l.dst!==void 0&&typeof l.dst!="string"){const m={instancePath:t+"/"+s+"/dst",keyword:"type"};e===
null?e=[m]:e.push(m),r++}if(l.vni!==void 0){let m=l.vni;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const u={
instancePath:t+"/"+s+"/vni",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof m=="number"&&isFinite(m)){if(m>16777215||
isNaN(m)){const u={instancePath:t+"/"+s+"/vni",keyword:"maximum"};e===null?e=[u]:e.push(u),r++}if(m<1||isNaN(m)){const u={
instancePath:t+"/"+s+"/vni",keyword:"minimum"};e===null?e=[u]:e.push(u),r++}}}if(l.port!==void 0){let m=l.port;if(!(typeof m==
"number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const u={instancePath:t+"/"+s+"/port",keyword:"type"};e===null?e=[u]:e.push(u),
r++}if(typeof m=="number"&&isFinite(m)){if(m>65535||isNaN(m)){const u={instancePath:t+"/"+s+"/port",keyword:"maximum"};e===
null?e=[u]:e.push(u),r++}if(m<1||isNaN(m)){const u={instancePath:t+"/"+s+"/port",keyword:"minimum"};e===null?e=[u]:e.push(
u),r++}}}}else{const m={instancePath:t+"/"+s,keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Dr.errors=e,r===0}function ai(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.neighbours!==void 0&&(Pr(n.neighbours,{instancePath:t+
"/neighbours",parentData:n,parentDataProperty:"neighbours",rootData:w})||(e=e===null?Pr.errors:e.concat(Pr.errors),r=e.length)),
n.fdb!==void 0&&(Dr(n.fdb,{instancePath:t+"/fdb",parentData:n,parentDataProperty:"fdb",rootData:w})||(e=e===null?Dr.errors:
e.concat(Dr.errors),r=e.length));else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ai.errors=
e,r===0}const Zi=fi,en={$schema:"http://json-schema.org/draft-07/schema#",version:"nexthop-1",type:"object",properties:{
nexthops:{$ref:"#/definitions/nexthops"}},definitions:{nexthops:{type:"array",items:{type:"object",required:["id"],properties:{
id:{type:"integer",minimum:1,maximum:4294967295},via:{type:"string"},dev:{type:"string"},onlink:{type:"boolean"},blackhole:{
type:"boolean"},family:{enum:["ipv4","ipv6"]},group:{type:"array",minItems:1,maxItems:1024,items:{type:"object",required:[
"id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},weight:{type:"integer",minimum:1,maximum:256}}}}}}}}},
rn={type:"array",items:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},via:{
type:"string"},dev:{type:"string"},onlink:{type:"boolean"},blackhole:{type:"boolean"},family:{enum:["ipv4","ipv6"]},group:{
type:"array",minItems:1,maxItems:1024,items:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},
weight:{type:"integer",minimum:1,maximum:256}}}}}}};function qr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(Array.isArray(n)){const i=n.length;for(let s=0;s<i;s++){let l=n[s];if(l&&typeof l=="object"&&!Array.isArray(
l)){if(l.id===void 0){const m={instancePath:t+"/"+s,keyword:"required",params:{missingProperty:"id"}};e===null?e=[m]:e.push(
m),r++}if(l.id!==void 0){let m=l.id;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const u={instancePath:t+"/"+
s+"/id",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const u={
instancePath:t+"/"+s+"/id",keyword:"maximum"};e===null?e=[u]:e.push(u),r++}if(m<1||isNaN(m)){const u={instancePath:t+"/"+
s+"/id",keyword:"minimum"};e===null?e=[u]:e.push(u),r++}}}if(l.via!==void 0&&typeof l.via!="string"){const m={instancePath:t+
"/"+s+"/via",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(l.dev!==void 0&&typeof l.dev!="string"){const m={instancePath:t+
"/"+s+"/dev",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(l.onlink!==void 0&&typeof l.onlink!="boolean"){const m={instancePath:t+
"/"+s+"/onlink",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(l.blackhole!==void 0&&typeof l.blackhole!="boolean"){const m={
instancePath:t+"/"+s+"/blackhole",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(l.family!==void 0){let m=l.family;if(!(m===
"ipv4"||m==="ipv6")){const u={instancePath:t+"/"+s+"/family",keyword:"enum"};e===null?e=[u]:e.push(u),r++}}if(l.group!==
void 0){let m=l.group;if(Array.isArray(m)){if(m.length>1024){const y={instancePath:t+"/"+s+"/group",keyword:"maxItems"};
e===null?e=[y]:e.push(y),r++}if(m.length<1){const y={instancePath:t+"/"+s+"/group",keyword:"minItems"};e===null?e=[y]:e.
push(y),r++}const u=m.length;for(let y=0;y<u;y++){let c=m[y];if(c&&typeof c=="object"&&!Array.isArray(c)){if(c.id===void 0){
const h={instancePath:t+"/"+s+"/group/"+y,keyword:"required",params:{missingProperty:"id"}};e===null?e=[h]:e.push(h),r++}
if(c.id!==void 0){let h=c.id;if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h))){const d={instancePath:t+"/"+s+"/g\
roup/"+y+"/id",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof h=="number"&&isFinite(h)){if(h>4294967295||isNaN(h)){
const d={instancePath:t+"/"+s+"/group/"+y+"/id",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}if(h<1||isNaN(h)){const d={
instancePath:t+"/"+s+"/group/"+y+"/id",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}}if(c.weight!==void 0){let h=c.weight;
if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h))){const d={instancePath:t+"/"+s+"/group/"+y+"/weight",keyword:"t\
ype"};e===null?e=[d]:e.push(d),r++}if(typeof h=="number"&&isFinite(h)){if(h>256||isNaN(h)){const d={instancePath:t+"/"+s+
"/group/"+y+"/weight",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}if(h<1||isNaN(h)){const d={instancePath:t+"/"+s+"/\
group/"+y+"/weight",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}}}else{const h={instancePath:t+"/"+s+"/group/"+y,keyword:"\
type"};e===null?e=[h]:e.push(h),r++}}}else{const u={instancePath:t+"/"+s+"/group",keyword:"type"};e===null?e=[u]:e.push(
u),r++}}}else{const m={instancePath:t+"/"+s,keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return qr.errors=e,r===0}function fi(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.nexthops!==void 0&&(qr(n.nexthops,{instancePath:t+
"/nexthops",parentData:n,parentDataProperty:"nexthops",rootData:w})||(e=e===null?qr.errors:e.concat(qr.errors),r=e.length));else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return fi.errors=e,r===0}const Yi=mi,tn={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"online-1",type:"object",properties:{optional:{$ref:"#/definitions/optio\
nal"},waitDeviceTimeout:{$ref:"#/definitions/waitDeviceTimeout"}},definitions:{optional:{type:"boolean"},waitDeviceTimeout:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}},sn={type:"boolean"};function $r(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="boolean"){const i={instancePath:t,keyword:"type"};e===
null?e=[i]:e.push(i),r++}return $r.errors=e,r===0}const nn={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};
function Ir(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n=="string"){
if(!A.test(n)){const i={instancePath:t,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[i]:e.push(i),r++}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ir.errors=e,r===0}
function mi(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n))n.optional!==void 0&&($r(n.optional,{instancePath:t+"/optional",parentData:n,parentDataProperty:"\
optional",rootData:w})||(e=e===null?$r.errors:e.concat($r.errors),r=e.length)),n.waitDeviceTimeout!==void 0&&(Ir(n.waitDeviceTimeout,
{instancePath:t+"/waitDeviceTimeout",parentData:n,parentDataProperty:"waitDeviceTimeout",rootData:w})||(e=e===null?Ir.errors:
e.concat(Ir.errors),r=e.length));else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return mi.errors=
e,r===0}const et=yi,ln={$schema:"http://json-schema.org/draft-07/schema#",version:"overlay-1",type:"object",properties:{
vxlan:{$ref:"#/definitions/vxlan"},geneve:{$ref:"#/definitions/geneve"}},definitions:{vxlan:{type:"object",required:["id"],
properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},dstPort:{type:"i\
nteger",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255},learning:{
type:"boolean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"\
boolean"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}},geneve:{type:"object",required:["id","remote"],properties:{
id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"integer",minimum:1,maximum:65535},ttl:{
type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}}}},on={type:"object",required:["id"],properties:{
id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},dstPort:{type:"integer",minimum:1,
maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255},learning:{type:"boo\
lean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"boole\
an"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}};function jr(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const i={instancePath:t,
keyword:"required",params:{missingProperty:"id"}};e===null?e=[i]:e.push(i),r++}if(n.id!==void 0){let i=n.id;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/id",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>16777215||isNaN(i)){const s={instancePath:t+"/id",keyword:"maximum"};e===null?e=[s]:e.push(s),
r++}if(i<0||isNaN(i)){const s={instancePath:t+"/id",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.remote!==void 0&&
typeof n.remote!="string"){const i={instancePath:t+"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.local!==void 0&&
typeof n.local!="string"){const i={instancePath:t+"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.dstPort!==void 0){
let i=n.dstPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/dstPort",keyword:"ty\
pe"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const s={instancePath:t+"/ds\
tPort",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+"/dstPort",keyword:"min\
imum"};e===null?e=[s]:e.push(s),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const s={instancePath:t+"/ttl",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>
255||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={
instancePath:t+"/ttl",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/tos",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/tos",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}
if(i<0||isNaN(i)){const s={instancePath:t+"/tos",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.learning!==void 0&&
typeof n.learning!="boolean"){const i={instancePath:t+"/learning",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.ageing!==
void 0){let i=n.ageing;if(typeof i=="string"){if(!A.test(i)){const s={instancePath:t+"/ageing",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),r++}}else{const s={instancePath:t+"/ageing",keyword:"\
type"};e===null?e=[s]:e.push(s),r++}}if(n.proxy!==void 0&&typeof n.proxy!="boolean"){const i={instancePath:t+"/proxy",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.l2miss!==void 0&&typeof n.l2miss!="boolean"){const i={instancePath:t+"/l2miss",
keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.l3miss!==void 0&&typeof n.l3miss!="boolean"){const i={instancePath:t+"\
/l3miss",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.udpChecksum!==void 0&&typeof n.udpChecksum!="boolean"){const i={
instancePath:t+"/udpChecksum",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:t,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return jr.errors=e,r===0}const pn={type:"object",required:["id","remote"],properties:{id:{type:"\
integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"integer",minimum:1,maximum:65535},ttl:{type:"\
integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function Lr(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const i={
instancePath:t,keyword:"required",params:{missingProperty:"id"}};e===null?e=[i]:e.push(i),r++}if(n.remote===void 0){const i={
instancePath:t,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}if(n.id!==void 0){let i=n.
id;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/id",keyword:"type"};e===null?e=[s]:
e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>16777215||isNaN(i)){const s={instancePath:t+"/id",keyword:"maximu\
m"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/id",keyword:"minimum"};e===null?e=[s]:e.push(
s),r++}}}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:t+"/remote",keyword:"type"};e===null?e=[
i]:e.push(i),r++}if(n.dstPort!==void 0){let i=n.dstPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={
instancePath:t+"/dstPort",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(
i)){const s={instancePath:t+"/dstPort",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+
"/dstPort",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/ttl",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="n\
umber"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}
if(i<0||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.tos!==void 0){let i=n.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/tos",keyword:"type"};e===null?e=
[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/tos",keyword:"maximu\
m"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/tos",keyword:"minimum"};e===null?e=[s]:e.push(
s),r++}}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Lr.errors=e,r===0}function yi(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(
n))n.vxlan!==void 0&&(jr(n.vxlan,{instancePath:t+"/vxlan",parentData:n,parentDataProperty:"vxlan",rootData:w})||(e=e===null?
jr.errors:e.concat(jr.errors),r=e.length)),n.geneve!==void 0&&(Lr(n.geneve,{instancePath:t+"/geneve",parentData:n,parentDataProperty:"\
geneve",rootData:w})||(e=e===null?Lr.errors:e.concat(Lr.errors),r=e.length));else{const i={instancePath:t,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return yi.errors=e,r===0}const rt=di,un={$schema:"http://json-schema.org/draft-07/schema#",
version:"shared-1",type:"object",properties:{shared:{$ref:"#/definitions/shared"}},definitions:{shared:{anyOf:[{type:"bo\
olean"},{type:"object",properties:{rangeStart:{type:"string"},rangeEnd:{type:"string"},leaseTime:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},nat:{type:"boolean"}}}]}}},an={anyOf:[{type:"boolean"},{type:"object",properties:{
rangeStart:{type:"string"},rangeEnd:{type:"string"},leaseTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h\
)$"},nat:{type:"boolean"}}}]};function Mr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;const i=r;let s=!1;const l=r;if(typeof n!="boolean"){const u={instancePath:t,keyword:"type"};e===null?e=[u]:e.push(u),
r++}var m=l===r;if(s=s||m,!s){const u=r;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.rangeStart!==void 0&&typeof n.
rangeStart!="string"){const c={instancePath:t+"/rangeStart",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(n.rangeEnd!==
void 0&&typeof n.rangeEnd!="string"){const c={instancePath:t+"/rangeEnd",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(n.
leaseTime!==void 0){let c=n.leaseTime;if(typeof c=="string"){if(!A.test(c)){const h={instancePath:t+"/leaseTime",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[h]:e.push(h),r++}}else{const h={instancePath:t+
"/leaseTime",keyword:"type"};e===null?e=[h]:e.push(h),r++}}if(n.nat!==void 0&&typeof n.nat!="boolean"){const c={instancePath:t+
"/nat",keyword:"type"};e===null?e=[c]:e.push(c),r++}}else{const c={instancePath:t,keyword:"type"};e===null?e=[c]:e.push(
c),r++}var m=u===r;s=s||m}if(s)r=i,e!==null&&(i?e.length=i:e=null);else{const u={instancePath:t,keyword:"anyOf",params:{}};
e===null?e=[u]:e.push(u),r++}return Mr.errors=e,r===0}function di(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.shared!==void 0&&(Mr(n.shared,{instancePath:t+
"/shared",parentData:n,parentDataProperty:"shared",rootData:w})||(e=e===null?Mr.errors:e.concat(Mr.errors),r=e.length));else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return di.errors=e,r===0}const it=ci,fn={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"sysctl-1",type:"object",properties:{sysctl:{$ref:"#/definitions/sysctl"}},
definitions:{sysctl:{type:"object",additionalProperties:{anyOf:[{type:"integer",minimum:-9007199254740991,maximum:9007199254740991},
{type:"string"},{type:"boolean"}]}}}},mn={type:"object",additionalProperties:{anyOf:[{type:"integer",minimum:-9007199254740991,
maximum:9007199254740991},{type:"string"},{type:"boolean"}]}};function _r(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))for(const s in n){let l=n[s];const m=r;let u=!1;
const y=r;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:t+"/"+s.replace(/~/g,"~0").replace(
/\//g,"~1"),keyword:"type"};e===null?e=[c]:e.push(c),r++}if(typeof l=="number"&&isFinite(l)){if(l>9007199254740991||isNaN(
l)){const c={instancePath:t+"/"+s.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"maximum"};e===null?e=[c]:e.push(c),r++}
if(l<-9007199254740991||isNaN(l)){const c={instancePath:t+"/"+s.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"minimum"};
e===null?e=[c]:e.push(c),r++}}var i=y===r;if(u=u||i,!u){const c=r;if(typeof l!="string"){const d={instancePath:t+"/"+s.replace(
/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[d]:e.push(d),r++}var i=c===r;if(u=u||i,!u){const d=r;if(typeof l!=
"boolean"){const f={instancePath:t+"/"+s.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[f]:e.push(f),
r++}var i=d===r;u=u||i}}if(u)r=m,e!==null&&(m?e.length=m:e=null);else{const c={instancePath:t+"/"+s.replace(/~/g,"~0").replace(
/\//g,"~1"),keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),r++}}else{const s={instancePath:t,keyword:"type"};e===null?
e=[s]:e.push(s),r++}return _r.errors=e,r===0}function ci(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.sysctl!==void 0&&(_r(n.sysctl,{instancePath:t+"/sysctl",parentData:n,
parentDataProperty:"sysctl",rootData:w})||(e=e===null?_r.errors:e.concat(_r.errors),r=e.length));else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return ci.errors=e,r===0}const tt=hi,yn={$schema:"http://json-schema.org/dr\
aft-07/schema#",version:"tc-1",type:"object",properties:{tc:{$ref:"#/definitions/tc"}},definitions:{tc:{type:"object",properties:{
qdiscs:{type:"array",items:{type:"object",required:["kind"],properties:{kind:{enum:["fq_codel","fq","cake","sfq","tbf","\
htb","prio","netem","pfifo","bfifo","pfifo_head_drop","pfifo_fast","mq","ingress","clsact"]},parent:{anyOf:[{enum:["root",
"ingress","clsact"]},{type:"string",pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}]},handle:{type:"string",pattern:"^[0-\
9A-Fa-f]{1,4}:0?$"},limit:{type:"integer",minimum:1,maximum:2147483647},target:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"},interval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ecn:{type:"boolean"},flows:{
type:"integer",minimum:1,maximum:65536},quantum:{type:"integer",minimum:1,maximum:1048576},ceThreshold:{type:"string",pattern:"\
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
properties:{dev:{type:"string"},action:{enum:["redirect","mirror"]},direction:{enum:["egress","ingress"]}}}}}}}}}},dn={type:"\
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
enum:["egress","ingress"]}}}}}}}};function Or(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.qdiscs!==void 0){let h=n.qdiscs;if(Array.isArray(h)){const d=h.length;
for(let a=0;a<d;a++){let f=h[a];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.kind===void 0){const o={instancePath:t+
"/qdiscs/"+a,keyword:"required",params:{missingProperty:"kind"}};e===null?e=[o]:e.push(o),r++}if(f.kind!==void 0){let o=f.
kind;if(!(o==="fq_codel"||o==="fq"||o==="cake"||o==="sfq"||o==="tbf"||o==="htb"||o==="prio"||o==="netem"||o==="pfifo"||o===
"bfifo"||o==="pfifo_head_drop"||o==="pfifo_fast"||o==="mq"||o==="ingress"||o==="clsact")){const p={instancePath:t+"/qdis\
cs/"+a+"/kind",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(f.parent!==void 0){let o=f.parent;const p=r;let k=!1;const g=r;
if(!(o==="root"||o==="ingress"||o==="clsact")){const v={instancePath:t+"/qdiscs/"+a+"/parent",keyword:"enum"};e===null?e=
[v]:e.push(v),r++}var i=g===r;if(k=k||i,!k){const v=r;if(typeof o=="string"){if(!M.test(o)){const F={instancePath:t+"/qd\
iscs/"+a+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[F]:e.push(F),r++}}else{
const F={instancePath:t+"/qdiscs/"+a+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),r++}var i=v===r;k=k||i}if(k)r=p,
e!==null&&(p?e.length=p:e=null);else{const v={instancePath:t+"/qdiscs/"+a+"/parent",keyword:"anyOf",params:{}};e===null?
e=[v]:e.push(v),r++}}if(f.handle!==void 0){let o=f.handle;if(typeof o=="string"){if(!$e.test(o)){const p={instancePath:t+
"/qdiscs/"+a+"/handle",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:t+"/qdiscs/"+a+"/handle",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.limit!==void 0){let o=f.limit;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/limit",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/limi\
t",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/limit",keyword:"\
minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.target!==void 0){let o=f.target;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:t+"/qdiscs/"+a+"/target",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/target",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.
interval!==void 0){let o=f.interval;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/interva\
l",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:t+"/qdiscs/"+a+"/interval",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.ecn!==void 0&&typeof f.ecn!="\
boolean"){const o={instancePath:t+"/qdiscs/"+a+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(f.flows!==void 0){
let o=f.flows;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/flows",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:t+"/\
qdiscs/"+a+"/flows",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+
a+"/flows",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.quantum!==void 0){let o=f.quantum;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),r++}if(typeof o=="number"&&isFinite(o)){if(o>1048576||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/quantum",keyword:"minimu\
m"};e===null?e=[p]:e.push(p),r++}}}if(f.ceThreshold!==void 0){let o=f.ceThreshold;if(typeof o=="string"){if(!A.test(o)){
const p={instancePath:t+"/qdiscs/"+a+"/ceThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/ceThreshold",keyword:"type"};e===null?e=
[p]:e.push(p),r++}}if(f.ceThresholdSelector!==void 0){let o=f.ceThresholdSelector;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/ceThresholdSelector",keyword:"type"};e===null?e=[p]:e.push(p),r++}
if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/ceThresholdSelector",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/ceThresholdSelector",keyword:"\
minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.ceThresholdMask!==void 0){let o=f.ceThresholdMask;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/ceThresholdMask",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/ceThreshold\
Mask",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/ceThresho\
ldMask",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.dropBatch!==void 0){let o=f.dropBatch;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/dropBatch",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/drop\
Batch",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/dropBatc\
h",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.memoryLimit!==void 0){let o=f.memoryLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/memoryLimit",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483648||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/memo\
ryLimit",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/memory\
Limit",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.flowLimit!==void 0){let o=f.flowLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/flowLimit",keyword:"type"};e===null?e=[p]:e.
push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/flowLi\
mit",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/flowLimit",
keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.initialQuantum!==void 0){let o=f.initialQuantum;if(!(typeof o=="n\
umber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/initialQuantum",keyword:"type"};e===null?
e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+
"/initialQuantum",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+
"/initialQuantum",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.pacing!==void 0&&typeof f.pacing!="boolean"){const o={
instancePath:t+"/qdiscs/"+a+"/pacing",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(f.maxRate!==void 0){let o=f.maxRate;
if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/maxRate",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/maxRate",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(f.buckets!==void 0){let o=f.buckets;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/buckets",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o==
"number"&&isFinite(o)){if(o>262144||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/buckets",keyword:"maximum"};e===null?
e=[p]:e.push(p),r++}if(o<2||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/buckets",keyword:"minimum"};e===null?e=[p]:
e.push(p),r++}}}if(f.orphanMask!==void 0){let o=f.orphanMask;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={
instancePath:t+"/qdiscs/"+a+"/orphanMask",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){
if(o>4294967295||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/orphanMask",keyword:"maximum"};e===null?e=[p]:e.push(p),
r++}if(o<0||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/orphanMask",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}
if(f.lowRateThreshold!==void 0){let o=f.lowRateThreshold;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+"\
/qdiscs/"+a+"/lowRateThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(
p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/lowRateThreshold",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.
horizon!==void 0){let o=f.horizon;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/horizon",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:t+"/qdiscs/"+a+"/horizon",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.horizonDrop!==void 0&&typeof f.
horizonDrop!="boolean"){const o={instancePath:t+"/qdiscs/"+a+"/horizonDrop",keyword:"type"};e===null?e=[o]:e.push(o),r++}
if(f.bandwidth!==void 0){let o=f.bandwidth;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/\
bandwidth",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:t+"/qdiscs/"+a+"/bandwidth",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.autorateIngress!==void 0&&typeof f.
autorateIngress!="boolean"){const o={instancePath:t+"/qdiscs/"+a+"/autorateIngress",keyword:"type"};e===null?e=[o]:e.push(
o),r++}if(f.diffserv!==void 0){let o=f.diffserv;if(!(o==="diffserv3"||o==="diffserv4"||o==="diffserv8"||o==="besteffort"||
o==="precedence")){const p={instancePath:t+"/qdiscs/"+a+"/diffserv",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(f.flowMode!==
void 0){let o=f.flowMode;if(!(o==="flowblind"||o==="srchost"||o==="dsthost"||o==="hosts"||o==="flows"||o==="dual-srchost"||
o==="dual-dsthost"||o==="triple-isolate")){const p={instancePath:t+"/qdiscs/"+a+"/flowMode",keyword:"enum"};e===null?e=[
p]:e.push(p),r++}}if(f.atm!==void 0){let o=f.atm;if(!(o==="noatm"||o==="atm"||o==="ptm")){const p={instancePath:t+"/qdis\
cs/"+a+"/atm",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(f.overhead!==void 0){let o=f.overhead;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/overhead",keyword:"type"};e===null?e=[p]:e.
push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>256||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/overhead",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<-64||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/overhead",keyword:"min\
imum"};e===null?e=[p]:e.push(p),r++}}}if(f.mpu!==void 0){let o=f.mpu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:t+"/qdiscs/"+a+"/mpu",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(
o)){if(o>256||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/mpu",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<
0||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/mpu",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.rtt!==void 0){
let o=f.rtt;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/rtt",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+
a+"/rtt",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.nat!==void 0&&typeof f.nat!="boolean"){const o={instancePath:t+
"/qdiscs/"+a+"/nat",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(f.wash!==void 0&&typeof f.wash!="boolean"){const o={
instancePath:t+"/qdiscs/"+a+"/wash",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(f.ingress!==void 0&&typeof f.ingress!=
"boolean"){const o={instancePath:t+"/qdiscs/"+a+"/ingress",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(f.ackFilter!==
void 0){let o=f.ackFilter;if(!(o==="off"||o==="on"||o==="aggressive")){const p={instancePath:t+"/qdiscs/"+a+"/ackFilter",
keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(f.splitGso!==void 0&&typeof f.splitGso!="boolean"){const o={instancePath:t+
"/qdiscs/"+a+"/splitGso",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(f.fwmark!==void 0){let o=f.fwmark;const p=r;let k=!1;
const g=r;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const v={instancePath:t+"/qdiscs/"+a+"/fwmark",keyword:"\
type"};e===null?e=[v]:e.push(v),r++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const v={instancePath:t+
"/qdiscs/"+a+"/fwmark",keyword:"maximum"};e===null?e=[v]:e.push(v),r++}if(o<0||isNaN(o)){const v={instancePath:t+"/qdisc\
s/"+a+"/fwmark",keyword:"minimum"};e===null?e=[v]:e.push(v),r++}}var s=g===r;if(k=k||s,!k){const v=r;if(typeof o=="strin\
g"){if(!j.test(o)){const F={instancePath:t+"/qdiscs/"+a+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1\
,8}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:t+"/qdiscs/"+a+"/fwmark",keyword:"type"};e===null?e=[F]:
e.push(F),r++}var s=v===r;k=k||s}if(k)r=p,e!==null&&(p?e.length=p:e=null);else{const v={instancePath:t+"/qdiscs/"+a+"/fw\
mark",keyword:"anyOf",params:{}};e===null?e=[v]:e.push(v),r++}}if(f.perturb!==void 0){let o=f.perturb;if(typeof o=="stri\
ng"){if(!A.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/perturb",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/perturb",keyword:"type"};
e===null?e=[p]:e.push(p),r++}}if(f.divisor!==void 0){let o=f.divisor;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:t+"/qdiscs/"+a+"/divisor",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&
isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/divisor",keyword:"maximum"};e===null?e=[p]:e.push(
p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/divisor",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}
if(f.default!==void 0){let o=f.default;if(typeof o=="string"){if(!M.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/defa\
ult",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:t+"/qdiscs/"+a+"/default",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.r2q!==void 0){let o=f.r2q;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/r2q",keyword:"type"};e===null?e=[p]:e.
push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/r2q",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/r2q",keyword:"minimum"};
e===null?e=[p]:e.push(p),r++}}}if(f.rate!==void 0){let o=f.rate;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+
"/qdiscs/"+a+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{
const p={instancePath:t+"/qdiscs/"+a+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.burst!==void 0){let o=f.
burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/burst",keyword:"t\
ype"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+
"/qdiscs/"+a+"/burst",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdiscs\
/"+a+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.latency!==void 0){let o=f.latency;if(typeof o=="str\
ing"){if(!A.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/latency",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+\
)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/latency",keyword:"type"};
e===null?e=[p]:e.push(p),r++}}if(f.peakRate!==void 0){let o=f.peakRate;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+
"/qdiscs/"+a+"/peakRate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{
const p={instancePath:t+"/qdiscs/"+a+"/peakRate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.minBurst!==void 0){let o=f.
minBurst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/minBurst",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+
"/qdiscs/"+a+"/minBurst",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/qdi\
scs/"+a+"/minBurst",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.bands!==void 0){let o=f.bands;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/qdiscs/"+a+"/bands",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>16||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/bands",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<2||isNaN(o)){const p={instancePath:t+"/qdiscs/"+a+"/bands",keyword:"minimum"};
e===null?e=[p]:e.push(p),r++}}}if(f.priomap!==void 0){let o=f.priomap;if(Array.isArray(o)){if(o.length>16){const k={instancePath:t+
"/qdiscs/"+a+"/priomap",keyword:"maxItems"};e===null?e=[k]:e.push(k),r++}const p=o.length;for(let k=0;k<p;k++){let g=o[k];
if(!(typeof g=="number"&&!(g%1)&&!isNaN(g)&&isFinite(g))){const v={instancePath:t+"/qdiscs/"+a+"/priomap/"+k,keyword:"ty\
pe"};e===null?e=[v]:e.push(v),r++}if(typeof g=="number"&&isFinite(g)){if(g>15||isNaN(g)){const v={instancePath:t+"/qdisc\
s/"+a+"/priomap/"+k,keyword:"maximum"};e===null?e=[v]:e.push(v),r++}if(g<0||isNaN(g)){const v={instancePath:t+"/qdiscs/"+
a+"/priomap/"+k,keyword:"minimum"};e===null?e=[v]:e.push(v),r++}}}}else{const p={instancePath:t+"/qdiscs/"+a+"/priomap",
keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.delay!==void 0){let o=f.delay;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:t+"/qdiscs/"+a+"/delay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/delay",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.
jitter!==void 0){let o=f.jitter;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/jitter",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+
"/qdiscs/"+a+"/jitter",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.loss!==void 0){let o=f.loss;if(typeof o=="stri\
ng"){if(!_.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/loss",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};
e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/loss",keyword:"type"};e===null?e=[p]:e.push(p),
r++}}if(f.duplicate!==void 0){let o=f.duplicate;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:t+"/qdiscs/"+
a+"/duplicate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+
"/qdiscs/"+a+"/duplicate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.reorder!==void 0){let o=f.reorder;if(typeof o==
"string"){if(!_.test(o)){const p={instancePath:t+"/qdiscs/"+a+"/reorder",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0\
-9]+)?%$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/qdiscs/"+a+"/reorder",keyword:"type"};e===null?
e=[p]:e.push(p),r++}}if(f.corrupt!==void 0){let o=f.corrupt;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:t+
"/qdiscs/"+a+"/corrupt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:t+"/qdiscs/"+a+"/corrupt",keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const o={instancePath:t+"/qdi\
scs/"+a,keyword:"type"};e===null?e=[o]:e.push(o),r++}}}else{const d={instancePath:t+"/qdiscs",keyword:"type"};e===null?e=
[d]:e.push(d),r++}}if(n.classes!==void 0){let h=n.classes;if(Array.isArray(h)){const d=h.length;for(let a=0;a<d;a++){let f=h[a];
if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.classid===void 0){const o={instancePath:t+"/classes/"+a,keyword:"requi\
red",params:{missingProperty:"classid"}};e===null?e=[o]:e.push(o),r++}if(f.rate===void 0){const o={instancePath:t+"/clas\
ses/"+a,keyword:"required",params:{missingProperty:"rate"}};e===null?e=[o]:e.push(o),r++}if(f.classid!==void 0){let o=f.
classid;if(typeof o=="string"){if(!M.test(o)){const p={instancePath:t+"/classes/"+a+"/classid",keyword:"pattern",params:{
pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/classes/"+a+
"/classid",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.parent!==void 0){let o=f.parent;if(typeof o=="string"){if(!Jr.
test(o)){const p={instancePath:t+"/classes/"+a+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-\
f]{1,4})?$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/classes/"+a+"/parent",keyword:"type"};e===null?
e=[p]:e.push(p),r++}}if(f.rate!==void 0){let o=f.rate;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+"/cl\
asses/"+a+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{
const p={instancePath:t+"/classes/"+a+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.ceil!==void 0){let o=f.
ceil;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:t+"/classes/"+a+"/ceil",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/classes/"+a+"/ceil",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(f.burst!==void 0){let o=f.burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:t+"/classes/"+a+"/burst",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&
isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/classes/"+a+"/burst",keyword:"maximum"};e===null?e=[p]:
e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/classes/"+a+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(
p),r++}}}if(f.cburst!==void 0){let o=f.cburst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+
"/classes/"+a+"/cburst",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||
isNaN(o)){const p={instancePath:t+"/classes/"+a+"/cburst",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(
o)){const p={instancePath:t+"/classes/"+a+"/cburst",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.prio!==void 0){
let o=f.prio;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/classes/"+a+"/prio",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(o)){const p={instancePath:t+"/clas\
ses/"+a+"/prio",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<0||isNaN(o)){const p={instancePath:t+"/classes/"+a+
"/prio",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.quantum!==void 0){let o=f.quantum;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/classes/"+a+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:t+"/classes/"+a+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:t+"/classes/"+a+"/quantum",keyword:"minim\
um"};e===null?e=[p]:e.push(p),r++}}}}else{const o={instancePath:t+"/classes/"+a,keyword:"type"};e===null?e=[o]:e.push(o),
r++}}}else{const d={instancePath:t+"/classes",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(n.filters!==void 0){let h=n.
filters;if(Array.isArray(h)){const d=h.length;for(let a=0;a<d;a++){let f=h[a];if(f&&typeof f=="object"&&!Array.isArray(f)){
if(f.parent===void 0){const o={instancePath:t+"/filters/"+a,keyword:"required",params:{missingProperty:"parent"}};e===null?
e=[o]:e.push(o),r++}if(f.priority===void 0){const o={instancePath:t+"/filters/"+a,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[o]:e.push(o),r++}if(f.kind===void 0){const o={instancePath:t+"/filters/"+a,keyword:"required",params:{
missingProperty:"kind"}};e===null?e=[o]:e.push(o),r++}if(f.parent!==void 0){let o=f.parent;const p=r;let k=!1;const g=r;
if(!(o==="ingress"||o==="egress")){const v={instancePath:t+"/filters/"+a+"/parent",keyword:"enum"};e===null?e=[v]:e.push(
v),r++}var l=g===r;if(k=k||l,!k){const v=r;if(typeof o=="string"){if(!$e.test(o)){const F={instancePath:t+"/filters/"+a+
"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:t+
"/filters/"+a+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),r++}var l=v===r;k=k||l}if(k)r=p,e!==null&&(p?e.length=p:
e=null);else{const v={instancePath:t+"/filters/"+a+"/parent",keyword:"anyOf",params:{}};e===null?e=[v]:e.push(v),r++}}if(f.
priority!==void 0){let o=f.priority;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/\
filters/"+a+"/priority",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>65535||isNaN(
o)){const p={instancePath:t+"/filters/"+a+"/priority",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){
const p={instancePath:t+"/filters/"+a+"/priority",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(f.kind!==void 0){
let o=f.kind;if(!(o==="matchall"||o==="u32"||o==="fw")){const p={instancePath:t+"/filters/"+a+"/kind",keyword:"enum"};e===
null?e=[p]:e.push(p),r++}}if(f.protocol!==void 0){let o=f.protocol;if(!(o==="all"||o==="ip"||o==="ipv6"||o==="arp"||o===
"802.1Q"||o==="802.1ad")){const p={instancePath:t+"/filters/"+a+"/protocol",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}
if(f.match!==void 0){let o=f.match;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.src!==void 0&&typeof o.src!="string"){
const p={instancePath:t+"/filters/"+a+"/match/src",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(o.dst!==void 0&&typeof o.
dst!="string"){const p={instancePath:t+"/filters/"+a+"/match/dst",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(o.ipProto!==
void 0){let p=o.ipProto;const k=r;let g=!1;const v=r;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const b={
instancePath:t+"/filters/"+a+"/match/ipProto",keyword:"type"};e===null?e=[b]:e.push(b),r++}if(typeof p=="number"&&isFinite(
p)){if(p>255||isNaN(p)){const b={instancePath:t+"/filters/"+a+"/match/ipProto",keyword:"maximum"};e===null?e=[b]:e.push(
b),r++}if(p<1||isNaN(p)){const b={instancePath:t+"/filters/"+a+"/match/ipProto",keyword:"minimum"};e===null?e=[b]:e.push(
b),r++}}var m=v===r;if(g=g||m,!g){const b=r;if(!(p==="icmp"||p==="tcp"||p==="udp"||p==="gre"||p==="esp"||p==="ipv6-icmp"||
p==="sctp")){const D={instancePath:t+"/filters/"+a+"/match/ipProto",keyword:"enum"};e===null?e=[D]:e.push(D),r++}var m=b===
r;g=g||m}if(g)r=k,e!==null&&(k?e.length=k:e=null);else{const b={instancePath:t+"/filters/"+a+"/match/ipProto",keyword:"a\
nyOf",params:{}};e===null?e=[b]:e.push(b),r++}}if(o.sport!==void 0){let p=o.sport;if(!(typeof p=="number"&&!(p%1)&&!isNaN(
p)&&isFinite(p))){const k={instancePath:t+"/filters/"+a+"/match/sport",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof p==
"number"&&isFinite(p)){if(p>65535||isNaN(p)){const k={instancePath:t+"/filters/"+a+"/match/sport",keyword:"maximum"};e===
null?e=[k]:e.push(k),r++}if(p<1||isNaN(p)){const k={instancePath:t+"/filters/"+a+"/match/sport",keyword:"minimum"};e===null?
e=[k]:e.push(k),r++}}}if(o.dport!==void 0){let p=o.dport;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={
instancePath:t+"/filters/"+a+"/match/dport",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof p=="number"&&isFinite(
p)){if(p>65535||isNaN(p)){const k={instancePath:t+"/filters/"+a+"/match/dport",keyword:"maximum"};e===null?e=[k]:e.push(
k),r++}if(p<1||isNaN(p)){const k={instancePath:t+"/filters/"+a+"/match/dport",keyword:"minimum"};e===null?e=[k]:e.push(k),
r++}}}if(o.dscp!==void 0){let p=o.dscp;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:t+
"/filters/"+a+"/match/dscp",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof p=="number"&&isFinite(p)){if(p>63||isNaN(
p)){const k={instancePath:t+"/filters/"+a+"/match/dscp",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(p<0||isNaN(p)){
const k={instancePath:t+"/filters/"+a+"/match/dscp",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.words!==void 0){
let p=o.words;if(Array.isArray(p)){if(p.length>64){const g={instancePath:t+"/filters/"+a+"/match/words",keyword:"maxItem\
s"};e===null?e=[g]:e.push(g),r++}const k=p.length;for(let g=0;g<k;g++){let v=p[g];if(v&&typeof v=="object"&&!Array.isArray(
v)){if(v.at===void 0){const b={instancePath:t+"/filters/"+a+"/match/words/"+g,keyword:"required",params:{missingProperty:"\
at"}};e===null?e=[b]:e.push(b),r++}if(v.value===void 0){const b={instancePath:t+"/filters/"+a+"/match/words/"+g,keyword:"\
required",params:{missingProperty:"value"}};e===null?e=[b]:e.push(b),r++}if(v.at!==void 0){let b=v.at;if(!(typeof b=="nu\
mber"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const F={instancePath:t+"/filters/"+a+"/match/words/"+g+"/at",keyword:"type"};e===
null?e=[F]:e.push(F),r++}if(typeof b=="number"&&isFinite(b)){if(b>65532||isNaN(b)){const D={instancePath:t+"/filters/"+a+
"/match/words/"+g+"/at",keyword:"maximum"};e===null?e=[D]:e.push(D),r++}if(b<-1024||isNaN(b)){const D={instancePath:t+"/\
filters/"+a+"/match/words/"+g+"/at",keyword:"minimum"};e===null?e=[D]:e.push(D),r++}let F;if(F=b/4,F!==parseInt(F)){const D={
instancePath:t+"/filters/"+a+"/match/words/"+g+"/at",keyword:"multipleOf"};e===null?e=[D]:e.push(D),r++}}}if(v.value!==void 0){
let b=v.value;const F=r;let D=!1;const O=r;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:t+
"/filters/"+a+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[P]:e.push(P),r++}if(typeof b=="number"&&isFinite(b)){
if(b>4294967295||isNaN(b)){const P={instancePath:t+"/filters/"+a+"/match/words/"+g+"/value",keyword:"maximum"};e===null?
e=[P]:e.push(P),r++}if(b<0||isNaN(b)){const P={instancePath:t+"/filters/"+a+"/match/words/"+g+"/value",keyword:"minimum"};
e===null?e=[P]:e.push(P),r++}}var u=O===r;if(D=D||u,!D){const P=r;if(typeof b=="string"){if(!j.test(b)){const q={instancePath:t+
"/filters/"+a+"/match/words/"+g+"/value",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[q]:e.
push(q),r++}}else{const q={instancePath:t+"/filters/"+a+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[q]:e.push(
q),r++}var u=P===r;D=D||u}if(D)r=F,e!==null&&(F?e.length=F:e=null);else{const P={instancePath:t+"/filters/"+a+"/match/wo\
rds/"+g+"/value",keyword:"anyOf",params:{}};e===null?e=[P]:e.push(P),r++}}if(v.mask!==void 0){let b=v.mask;const F=r;let D=!1;
const O=r;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:t+"/filters/"+a+"/match/words/"+
g+"/mask",keyword:"type"};e===null?e=[P]:e.push(P),r++}if(typeof b=="number"&&isFinite(b)){if(b>4294967295||isNaN(b)){const P={
instancePath:t+"/filters/"+a+"/match/words/"+g+"/mask",keyword:"maximum"};e===null?e=[P]:e.push(P),r++}if(b<0||isNaN(b)){
const P={instancePath:t+"/filters/"+a+"/match/words/"+g+"/mask",keyword:"minimum"};e===null?e=[P]:e.push(P),r++}}var y=O===
r;if(D=D||y,!D){const P=r;if(typeof b=="string"){if(!j.test(b)){const q={instancePath:t+"/filters/"+a+"/match/words/"+g+
"/mask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[q]:e.push(q),r++}}else{const q={instancePath:t+
"/filters/"+a+"/match/words/"+g+"/mask",keyword:"type"};e===null?e=[q]:e.push(q),r++}var y=P===r;D=D||y}if(D)r=F,e!==null&&
(F?e.length=F:e=null);else{const P={instancePath:t+"/filters/"+a+"/match/words/"+g+"/mask",keyword:"anyOf",params:{}};e===
null?e=[P]:e.push(P),r++}}}else{const b={instancePath:t+"/filters/"+a+"/match/words/"+g,keyword:"type"};e===null?e=[b]:e.
push(b),r++}}}else{const k={instancePath:t+"/filters/"+a+"/match/words",keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{
const p={instancePath:t+"/filters/"+a+"/match",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(f.mark!==void 0){let o=f.
mark;const p=r;let k=!1;const g=r;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const v={instancePath:t+"/fi\
lters/"+a+"/mark",keyword:"type"};e===null?e=[v]:e.push(v),r++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const v={instancePath:t+"/filters/"+a+"/mark",keyword:"maximum"};e===null?e=[v]:e.push(v),r++}if(o<0||isNaN(o)){const v={
instancePath:t+"/filters/"+a+"/mark",keyword:"minimum"};e===null?e=[v]:e.push(v),r++}}var c=g===r;if(k=k||c,!k){const v=r;
if(typeof o=="string"){if(!j.test(o)){const F={instancePath:t+"/filters/"+a+"/mark",keyword:"pattern",params:{pattern:"^\
0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:t+"/filters/"+a+"/mark",keyword:"type"};
e===null?e=[F]:e.push(F),r++}var c=v===r;k=k||c}if(k)r=p,e!==null&&(p?e.length=p:e=null);else{const v={instancePath:t+"/\
filters/"+a+"/mark",keyword:"anyOf",params:{}};e===null?e=[v]:e.push(v),r++}}if(f.classid!==void 0){let o=f.classid;if(typeof o==
"string"){if(!M.test(o)){const p={instancePath:t+"/filters/"+a+"/classid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:t+"/filters/"+a+"/classid",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(f.police!==void 0){let o=f.police;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.
rate===void 0){const p={instancePath:t+"/filters/"+a+"/police",keyword:"required",params:{missingProperty:"rate"}};e===null?
e=[p]:e.push(p),r++}if(o.burst===void 0){const p={instancePath:t+"/filters/"+a+"/police",keyword:"required",params:{missingProperty:"\
burst"}};e===null?e=[p]:e.push(p),r++}if(o.rate!==void 0){let p=o.rate;if(typeof p=="string"){if(!I.test(p)){const k={instancePath:t+
"/filters/"+a+"/police/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[k]:e.push(
k),r++}}else{const k={instancePath:t+"/filters/"+a+"/police/rate",keyword:"type"};e===null?e=[k]:e.push(k),r++}}if(o.burst!==
void 0){let p=o.burst;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:t+"/filters/"+a+"/\
police/burst",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof p=="number"&&isFinite(p)){if(p>2147483647||isNaN(p)){
const k={instancePath:t+"/filters/"+a+"/police/burst",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(p<1||isNaN(p)){
const k={instancePath:t+"/filters/"+a+"/police/burst",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.exceed!==void 0){
let p=o.exceed;if(!(p==="drop"||p==="pass"||p==="continue")){const k={instancePath:t+"/filters/"+a+"/police/exceed",keyword:"\
enum"};e===null?e=[k]:e.push(k),r++}}}else{const p={instancePath:t+"/filters/"+a+"/police",keyword:"type"};e===null?e=[p]:
e.push(p),r++}}if(f.mirred!==void 0){let o=f.mirred;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.dev===void 0){const p={
instancePath:t+"/filters/"+a+"/mirred",keyword:"required",params:{missingProperty:"dev"}};e===null?e=[p]:e.push(p),r++}if(o.
dev!==void 0&&typeof o.dev!="string"){const p={instancePath:t+"/filters/"+a+"/mirred/dev",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(o.action!==void 0){let p=o.action;if(!(p==="redirect"||p==="mirror")){const k={instancePath:t+"/filters\
/"+a+"/mirred/action",keyword:"enum"};e===null?e=[k]:e.push(k),r++}}if(o.direction!==void 0){let p=o.direction;if(!(p===
"egress"||p==="ingress")){const k={instancePath:t+"/filters/"+a+"/mirred/direction",keyword:"enum"};e===null?e=[k]:e.push(
k),r++}}}else{const p={instancePath:t+"/filters/"+a+"/mirred",keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const o={
instancePath:t+"/filters/"+a,keyword:"type"};e===null?e=[o]:e.push(o),r++}}}else{const d={instancePath:t+"/filters",keyword:"\
type"};e===null?e=[d]:e.push(d),r++}}}else{const h={instancePath:t,keyword:"type"};e===null?e=[h]:e.push(h),r++}return Or.
errors=e,r===0}function hi(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n))n.tc!==void 0&&(Or(n.tc,{instancePath:t+"/tc",parentData:n,parentDataProperty:"tc",
rootData:w})||(e=e===null?Or.errors:e.concat(Or.errors),r=e.length));else{const i={instancePath:t,keyword:"type"};e===null?
e=[i]:e.push(i),r++}return hi.errors=e,r===0}const st=gi,cn={$schema:"http://json-schema.org/draft-07/schema#",version:"\
tun-1",type:"object",mustUnderstand:!0,properties:{tun:{$ref:"#/definitions/tun"},tap:{$ref:"#/definitions/tap"}},definitions:{
tun:{type:"object",properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},
multiQueue:{type:"boolean"}}},tap:{type:"object",properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{
type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}}}},hn={type:"object",properties:{owner:{type:"\
integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}};
function Tr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.owner!==void 0){let i=n.owner;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={
instancePath:t+"/owner",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||
isNaN(i)){const s={instancePath:t+"/owner",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+
"/owner",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.group!==void 0){let i=n.group;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/group",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>4294967294||isNaN(i)){const s={instancePath:t+"/group",keyword:"maximum"};e===null?e=[s]:e.push(
s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/group",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.multiQueue!==
void 0&&typeof n.multiQueue!="boolean"){const i={instancePath:t+"/multiQueue",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Tr.errors=e,r===0}const gn={type:"object",properties:{
owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"\
boolean"}}};function Qr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){if(n.owner!==void 0){let i=n.owner;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const s={instancePath:t+"/owner",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||
isNaN(i)){const s={instancePath:t+"/owner",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+
"/owner",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.group!==void 0){let i=n.group;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/group",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>4294967294||isNaN(i)){const s={instancePath:t+"/group",keyword:"maximum"};e===null?e=[s]:e.push(
s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/group",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.multiQueue!==
void 0&&typeof n.multiQueue!="boolean"){const i={instancePath:t+"/multiQueue",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Qr.errors=e,r===0}function gi(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.tun!==void 0&&
(Tr(n.tun,{instancePath:t+"/tun",parentData:n,parentDataProperty:"tun",rootData:w})||(e=e===null?Tr.errors:e.concat(Tr.errors),
r=e.length)),n.tap!==void 0&&(Qr(n.tap,{instancePath:t+"/tap",parentData:n,parentDataProperty:"tap",rootData:w})||(e=e===
null?Qr.errors:e.concat(Qr.errors),r=e.length));else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}
return gi.errors=e,r===0}const nt=ki,kn={$schema:"http://json-schema.org/draft-07/schema#",version:"tunnel-1",type:"obje\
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
type:"integer",minimum:0,maximum:255}}}}},wn={type:"object",required:["remote"],properties:{local:{type:"string"},remote:{
type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"i\
nteger",minimum:0,maximum:255}}};function Er(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:t,keyword:"required",params:{
missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:t+
"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:t+
"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.key!==void 0){let i=n.key;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const s={instancePath:t+"/key",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(
i)){if(i>4294967295||isNaN(i)){const s={instancePath:t+"/key",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(
i)){const s={instancePath:t+"/key",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/ttl",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}
if(i<0||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.tos!==void 0){let i=n.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/tos",keyword:"type"};e===null?e=
[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/tos",keyword:"maximu\
m"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/tos",keyword:"minimum"};e===null?e=[s]:e.push(
s),r++}}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Er.errors=e,r===0}const bn={type:"\
object",required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},
ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function Ur(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===
void 0){const i={instancePath:t,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}if(n.
local!==void 0&&typeof n.local!="string"){const i={instancePath:t+"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}
if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:t+"/remote",keyword:"type"};e===null?e=[i]:e.push(
i),r++}if(n.key!==void 0){let i=n.key;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+
"/key",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const s={
instancePath:t+"/key",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+"/key",keyword:"\
minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const s={instancePath:t+"/ttl",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>
255||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={
instancePath:t+"/ttl",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/tos",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/tos",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}
if(i<0||isNaN(i)){const s={instancePath:t+"/tos",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}}else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ur.errors=e,r===0}const vn={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function Sr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:t,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[i]:e.push(i),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:t+"/local",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:t+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const s={instancePath:t+"/ttl",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>
255||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={
instancePath:t+"/ttl",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/tos",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/tos",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}
if(i<0||isNaN(i)){const s={instancePath:t+"/tos",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}}else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Sr.errors=e,r===0}const Nn={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function Rr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:t,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[i]:e.push(i),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:t+"/local",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:t+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const s={instancePath:t+"/ttl",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>
255||isNaN(i)){const s={instancePath:t+"/ttl",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={
instancePath:t+"/ttl",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/tos",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/tos",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}
if(i<0||isNaN(i)){const s={instancePath:t+"/tos",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}}else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Rr.errors=e,r===0}const xn={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},mode:{enum:["any","ipip6","ip6ip6"]},hopLimit:{type:"integer",minimum:1,maximum:255},
encapLimit:{type:"integer",minimum:0,maximum:255}}};function Cr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:t,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={
instancePath:t+"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={
instancePath:t+"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.mode!==void 0){let i=n.mode;if(!(i==="any"||i===
"ipip6"||i==="ip6ip6")){const s={instancePath:t+"/mode",keyword:"enum"};e===null?e=[s]:e.push(s),r++}}if(n.hopLimit!==void 0){
let i=n.hopLimit;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/hopLimit",keyword:"\
type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/ho\
pLimit",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+"/hopLimit",keyword:"m\
inimum"};e===null?e=[s]:e.push(s),r++}}}if(n.encapLimit!==void 0){let i=n.encapLimit;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const s={instancePath:t+"/encapLimit",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="numbe\
r"&&isFinite(i)){if(i>255||isNaN(i)){const s={instancePath:t+"/encapLimit",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}
if(i<0||isNaN(i)){const s={instancePath:t+"/encapLimit",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}}else{const i={
instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Cr.errors=e,r===0}function ki(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.gre!==void 0&&(Er(n.
gre,{instancePath:t+"/gre",parentData:n,parentDataProperty:"gre",rootData:w})||(e=e===null?Er.errors:e.concat(Er.errors),
r=e.length)),n.gretap!==void 0&&(Ur(n.gretap,{instancePath:t+"/gretap",parentData:n,parentDataProperty:"gretap",rootData:w})||
(e=e===null?Ur.errors:e.concat(Ur.errors),r=e.length)),n.ipip!==void 0&&(Sr(n.ipip,{instancePath:t+"/ipip",parentData:n,
parentDataProperty:"ipip",rootData:w})||(e=e===null?Sr.errors:e.concat(Sr.errors),r=e.length)),n.sit!==void 0&&(Rr(n.sit,
{instancePath:t+"/sit",parentData:n,parentDataProperty:"sit",rootData:w})||(e=e===null?Rr.errors:e.concat(Rr.errors),r=e.
length)),n.ip6tnl!==void 0&&(Cr(n.ip6tnl,{instancePath:t+"/ip6tnl",parentData:n,parentDataProperty:"ip6tnl",rootData:w})||
(e=e===null?Cr.errors:e.concat(Cr.errors),r=e.length));else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return ki.errors=e,r===0}const lt=wi,Fn={$schema:"http://json-schema.org/draft-07/schema#",version:"veth-1",type:"\
object",properties:{veth:{$ref:"#/definitions/veth"}},definitions:{veth:{type:"object",required:["peer"],properties:{peer:{
type:"string"}}}}},An={type:"object",required:["peer"],properties:{peer:{type:"string"}}};function Kr(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.peer===
void 0){const i={instancePath:t,keyword:"required",params:{missingProperty:"peer"}};e===null?e=[i]:e.push(i),r++}if(n.peer!==
void 0&&typeof n.peer!="string"){const i={instancePath:t+"/peer",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={
instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Kr.errors=e,r===0}function wi(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.veth!==void 0&&(Kr(n.
veth,{instancePath:t+"/veth",parentData:n,parentDataProperty:"veth",rootData:w})||(e=e===null?Kr.errors:e.concat(Kr.errors),
r=e.length));else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return wi.errors=e,r===0}const ot=bi,
Pn={$schema:"http://json-schema.org/draft-07/schema#",version:"vlan-1",type:"object",mustUnderstand:!0,properties:{vlan:{
$ref:"#/definitions/vlan"}},definitions:{vlan:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:0,maximum:4094},
protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{type:"boolean"},looseBinding:{
type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{type:"object",required:["f\
rom","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,maximum:7}}}},ingressQosMap:{
type:"array",maxItems:256,items:{type:"object",required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:7},
to:{type:"integer",minimum:0,maximum:4294967295}}}}}}}},Dn={type:"object",required:["id"],properties:{id:{type:"integer",
minimum:0,maximum:4094},protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{
type:"boolean"},looseBinding:{type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{
type:"object",required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,
maximum:7}}}},ingressQosMap:{type:"array",maxItems:256,items:{type:"object",required:["from","to"],properties:{from:{type:"\
integer",minimum:0,maximum:7},to:{type:"integer",minimum:0,maximum:4294967295}}}}}};function Br(n,{instancePath:t="",parentData:N,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const i={
instancePath:t,keyword:"required",params:{missingProperty:"id"}};e===null?e=[i]:e.push(i),r++}if(n.id!==void 0){let i=n.
id;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const s={instancePath:t+"/id",keyword:"type"};e===null?e=[s]:
e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>4094||isNaN(i)){const s={instancePath:t+"/id",keyword:"maximum"};
e===null?e=[s]:e.push(s),r++}if(i<0||isNaN(i)){const s={instancePath:t+"/id",keyword:"minimum"};e===null?e=[s]:e.push(s),
r++}}}if(n.protocol!==void 0){let i=n.protocol;if(!(i==="802.1Q"||i==="802.1ad")){const s={instancePath:t+"/protocol",keyword:"\
enum"};e===null?e=[s]:e.push(s),r++}}if(n.reorderHeader!==void 0&&typeof n.reorderHeader!="boolean"){const i={instancePath:t+
"/reorderHeader",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.gvrp!==void 0&&typeof n.gvrp!="boolean"){const i={instancePath:t+
"/gvrp",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.mvrp!==void 0&&typeof n.mvrp!="boolean"){const i={instancePath:t+
"/mvrp",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.looseBinding!==void 0&&typeof n.looseBinding!="boolean"){const i={
instancePath:t+"/looseBinding",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.bridgeBinding!==void 0&&typeof n.bridgeBinding!=
"boolean"){const i={instancePath:t+"/bridgeBinding",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.egressQosMap!==void 0){
let i=n.egressQosMap;if(Array.isArray(i)){if(i.length>256){const l={instancePath:t+"/egressQosMap",keyword:"maxItems"};e===
null?e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.
from===void 0){const u={instancePath:t+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=
[u]:e.push(u),r++}if(m.to===void 0){const u={instancePath:t+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"\
to"}};e===null?e=[u]:e.push(u),r++}if(m.from!==void 0){let u=m.from;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(
u))){const y={instancePath:t+"/egressQosMap/"+l+"/from",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="numbe\
r"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/egressQosMap/"+l+"/from",keyword:"maximum"};e===null?
e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/egressQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[
y]:e.push(y),r++}}}if(m.to!==void 0){let u=m.to;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+
"/egressQosMap/"+l+"/to",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>7||isNaN(
u)){const y={instancePath:t+"/egressQosMap/"+l+"/to",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={
instancePath:t+"/egressQosMap/"+l+"/to",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}}else{const u={instancePath:t+
"/egressQosMap/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/egressQosMap",keyword:"\
type"};e===null?e=[s]:e.push(s),r++}}if(n.ingressQosMap!==void 0){let i=n.ingressQosMap;if(Array.isArray(i)){if(i.length>
256){const l={instancePath:t+"/ingressQosMap",keyword:"maxItems"};e===null?e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<
s;l++){let m=i[l];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.from===void 0){const u={instancePath:t+"/ingressQosM\
ap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=[u]:e.push(u),r++}if(m.to===void 0){const u={instancePath:t+
"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[u]:e.push(u),r++}if(m.from!==void 0){let u=m.
from;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/ingressQosMap/"+l+"/from",keyword:"\
type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>7||isNaN(u)){const y={instancePath:t+"/ingr\
essQosMap/"+l+"/from",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/ingres\
sQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(m.to!==void 0){let u=m.to;if(!(typeof u=="numbe\
r"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:t+"/ingressQosMap/"+l+"/to",keyword:"type"};e===null?e=[y]:e.
push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:t+"/ingressQosMap/"+l+"\
/to",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:t+"/ingressQosMap/"+l+"/to",
keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}}else{const u={instancePath:t+"/ingressQosMap/"+l,keyword:"type"};e===
null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/ingressQosMap",keyword:"type"};e===null?e=[s]:e.push(s),r++}}}else{
const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Br.errors=e,r===0}function bi(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.vlan!==
void 0&&(Br(n.vlan,{instancePath:t+"/vlan",parentData:n,parentDataProperty:"vlan",rootData:w})||(e=e===null?Br.errors:e.
concat(Br.errors),r=e.length));else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return bi.errors=
e,r===0}const pt=vi,qn={$schema:"http://json-schema.org/draft-07/schema#",version:"vrf-1",type:"object",properties:{vrf:{
$ref:"#/definitions/vrf"}},definitions:{vrf:{type:"object",required:["table"],properties:{table:{type:"integer",minimum:1,
maximum:4294967295}}}}},$n={type:"object",required:["table"],properties:{table:{type:"integer",minimum:1,maximum:4294967295}}};
function Vr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.table===void 0){const i={instancePath:t,keyword:"required",params:{missingProperty:"table"}};
e===null?e=[i]:e.push(i),r++}if(n.table!==void 0){let i=n.table;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const s={instancePath:t+"/table",keyword:"type"};e===null?e=[s]:e.push(s),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||
isNaN(i)){const s={instancePath:t+"/table",keyword:"maximum"};e===null?e=[s]:e.push(s),r++}if(i<1||isNaN(i)){const s={instancePath:t+
"/table",keyword:"minimum"};e===null?e=[s]:e.push(s),r++}}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:
e.push(i),r++}return Vr.errors=e,r===0}function vi(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.vrf!==void 0&&(Vr(n.vrf,{instancePath:t+"/vrf",parentData:n,
parentDataProperty:"vrf",rootData:w})||(e=e===null?Vr.errors:e.concat(Vr.errors),r=e.length));else{const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return vi.errors=e,r===0}const ut=Ni,In={$schema:"http://json-schema.org/dr\
aft-07/schema#",version:"watch-1",type:"object",properties:{lldp:{$ref:"#/definitions/lldp"},pingGateway:{$ref:"#/defini\
tions/pingGateway"}},definitions:{lldp:{type:"boolean"},pingGateway:{type:"boolean"}}},jn={type:"boolean"};function Gr(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="boolean"){const i={instancePath:t,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Gr.errors=e,r===0}const Ln={type:"boolean"};function Hr(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="boolean"){const i={instancePath:t,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return Hr.errors=e,r===0}function Ni(n,{instancePath:t="",parentData:N,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.lldp!==void 0&&(Gr(n.lldp,{instancePath:t+
"/lldp",parentData:n,parentDataProperty:"lldp",rootData:w})||(e=e===null?Gr.errors:e.concat(Gr.errors),r=e.length)),n.pingGateway!==
void 0&&(Hr(n.pingGateway,{instancePath:t+"/pingGateway",parentData:n,parentDataProperty:"pingGateway",rootData:w})||(e=
e===null?Hr.errors:e.concat(Hr.errors),r=e.length));else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),
r++}return Ni.errors=e,r===0}const at=xi,Mn={$schema:"http://json-schema.org/draft-07/schema#",version:"when-1",type:"ob\
ject",mustUnderstand:!0,properties:{when:{$ref:"#/definitions/when"}},definitions:{when:{type:"object",additionalProperties:!1,
properties:{hostname:{type:"array",minItems:1,items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{
type:"string",minLength:1}},kernelCommandLine:{type:"array",minItems:1,items:{type:"string",minLength:1}}}}}},_n={type:"\
object",additionalProperties:!1,properties:{hostname:{type:"array",minItems:1,items:{type:"string",minLength:1}},machineId:{
type:"array",minItems:1,items:{type:"string",minLength:1}},kernelCommandLine:{type:"array",minItems:1,items:{type:"strin\
g",minLength:1}}}};function Xr(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="hostname"||i==="machineId"||i==="kernelCommandLine")){
const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[s]:e.push(s),r++}if(n.
hostname!==void 0){let i=n.hostname;if(Array.isArray(i)){if(i.length<1){const l={instancePath:t+"/hostname",keyword:"min\
Items"};e===null?e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){if(m.length<
1){const u={instancePath:t+"/hostname/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+
"/hostname/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/hostname",keyword:"type"};e===
null?e=[s]:e.push(s),r++}}if(n.machineId!==void 0){let i=n.machineId;if(Array.isArray(i)){if(i.length<1){const l={instancePath:t+
"/machineId",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(typeof m==
"string"){if(m.length<1){const u={instancePath:t+"/machineId/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{
const u={instancePath:t+"/machineId/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/ma\
chineId",keyword:"type"};e===null?e=[s]:e.push(s),r++}}if(n.kernelCommandLine!==void 0){let i=n.kernelCommandLine;if(Array.
isArray(i)){if(i.length<1){const l={instancePath:t+"/kernelCommandLine",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}
const s=i.length;for(let l=0;l<s;l++){let m=i[l];if(typeof m=="string"){if(m.length<1){const u={instancePath:t+"/kernelC\
ommandLine/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/kernelCommandLine/"+l,keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}}else{const s={instancePath:t+"/kernelCommandLine",keyword:"type"};e===null?e=[s]:e.
push(s),r++}}}else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Xr.errors=e,r===0}function xi(n,{
instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(
n))n.when!==void 0&&(Xr(n.when,{instancePath:t+"/when",parentData:n,parentDataProperty:"when",rootData:w})||(e=e===null?
Xr.errors:e.concat(Xr.errors),r=e.length));else{const i={instancePath:t,keyword:"type"};e===null?e=[i]:e.push(i),r++}return xi.
errors=e,r===0}const ft=Fi,On={$schema:"http://json-schema.org/draft-07/schema#",version:"wireguard-1",type:"object",properties:{
wireguard:{$ref:"#/definitions/wireguard"}},definitions:{wireguard:{type:"object",properties:{privateKey:{type:"object",
properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{
type:"string"}},value:{type:"string",minLength:1}}},listenPort:{type:"integer",minimum:1,maximum:65535},fwmark:{anyOf:[{
type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},routeAllowedIps:{type:"\
boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},routeMetric:{
type:"integer",minimum:0,maximum:4294967295},peers:{type:"array",items:{type:"object",required:["publicKey"],properties:{
publicKey:{type:"string"},presharedKey:{type:"object",properties:{file:{type:"string",minLength:1},credential:{type:"str\
ing",minLength:1},command:{type:"array",minItems:1,items:{type:"string"}},value:{type:"string",minLength:1}}},endpoint:{
type:"string"},allowedIps:{type:"array",items:{type:"string"}},persistentKeepalive:{type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"}}}}}}}},Tn={type:"object",properties:{privateKey:{type:"object",properties:{file:{type:"string",
minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{type:"string"}},value:{type:"\
string",minLength:1}}},listenPort:{type:"integer",minimum:1,maximum:65535},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},
{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},routeAllowedIps:{type:"boolean"},routeTable:{anyOf:[{type:"integer",
minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},routeMetric:{type:"integer",minimum:0,maximum:4294967295},
peers:{type:"array",items:{type:"object",required:["publicKey"],properties:{publicKey:{type:"string"},presharedKey:{type:"\
object",properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,
items:{type:"string"}},value:{type:"string",minLength:1}}},endpoint:{type:"string"},allowedIps:{type:"array",items:{type:"\
string"}},persistentKeepalive:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}};function zr(n,{instancePath:t="",
parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.privateKey!==
void 0){let l=n.privateKey;if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.file!==void 0){let m=l.file;if(typeof m=="s\
tring"){if(m.length<1){const u={instancePath:t+"/privateKey/file",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{
const u={instancePath:t+"/privateKey/file",keyword:"type"};e===null?e=[u]:e.push(u),r++}}if(l.credential!==void 0){let m=l.
credential;if(typeof m=="string"){if(m.length<1){const u={instancePath:t+"/privateKey/credential",keyword:"minLength"};e===
null?e=[u]:e.push(u),r++}}else{const u={instancePath:t+"/privateKey/credential",keyword:"type"};e===null?e=[u]:e.push(u),
r++}}if(l.command!==void 0){let m=l.command;if(Array.isArray(m)){if(m.length<1){const y={instancePath:t+"/privateKey/com\
mand",keyword:"minItems"};e===null?e=[y]:e.push(y),r++}const u=m.length;for(let y=0;y<u;y++)if(typeof m[y]!="string"){const c={
instancePath:t+"/privateKey/command/"+y,keyword:"type"};e===null?e=[c]:e.push(c),r++}}else{const u={instancePath:t+"/pri\
vateKey/command",keyword:"type"};e===null?e=[u]:e.push(u),r++}}if(l.value!==void 0){let m=l.value;if(typeof m=="string"){
if(m.length<1){const u={instancePath:t+"/privateKey/value",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={
instancePath:t+"/privateKey/value",keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const m={instancePath:t+"/private\
Key",keyword:"type"};e===null?e=[m]:e.push(m),r++}}if(n.listenPort!==void 0){let l=n.listenPort;if(!(typeof l=="number"&&
!(l%1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/listenPort",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(typeof l==
"number"&&isFinite(l)){if(l>65535||isNaN(l)){const m={instancePath:t+"/listenPort",keyword:"maximum"};e===null?e=[m]:e.push(
m),r++}if(l<1||isNaN(l)){const m={instancePath:t+"/listenPort",keyword:"minimum"};e===null?e=[m]:e.push(m),r++}}}if(n.fwmark!==
void 0){let l=n.fwmark;const m=r;let u=!1;const y=r;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:t+
"/fwmark",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const c={
instancePath:t+"/fwmark",keyword:"maximum"};e===null?e=[c]:e.push(c),r++}if(l<0||isNaN(l)){const c={instancePath:t+"/fwm\
ark",keyword:"minimum"};e===null?e=[c]:e.push(c),r++}}var i=y===r;if(u=u||i,!u){const c=r;if(typeof l=="string"){if(!j.test(
l)){const d={instancePath:t+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(
d),r++}}else{const d={instancePath:t+"/fwmark",keyword:"type"};e===null?e=[d]:e.push(d),r++}var i=c===r;u=u||i}if(u)r=m,
e!==null&&(m?e.length=m:e=null);else{const c={instancePath:t+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[c]:e.push(
c),r++}}if(n.routeAllowedIps!==void 0&&typeof n.routeAllowedIps!="boolean"){const l={instancePath:t+"/routeAllowedIps",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}if(n.routeTable!==void 0){let l=n.routeTable;const m=r;let u=!1;const y=r;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:t+"/routeTable",keyword:"type"};e===null?e=[c]:e.push(c),
r++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const c={instancePath:t+"/routeTable",keyword:"maximu\
m"};e===null?e=[c]:e.push(c),r++}if(l<1||isNaN(l)){const c={instancePath:t+"/routeTable",keyword:"minimum"};e===null?e=[
c]:e.push(c),r++}}var s=y===r;if(u=u||s,!u){const c=r;if(!(l==="main"||l==="local"||l==="default")){const d={instancePath:t+
"/routeTable",keyword:"enum"};e===null?e=[d]:e.push(d),r++}var s=c===r;u=u||s}if(u)r=m,e!==null&&(m?e.length=m:e=null);else{
const c={instancePath:t+"/routeTable",keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),r++}}if(n.routeMetric!==void 0){
let l=n.routeMetric;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/routeMetric",keyword:"\
type"};e===null?e=[m]:e.push(m),r++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const m={instancePath:t+
"/routeMetric",keyword:"maximum"};e===null?e=[m]:e.push(m),r++}if(l<0||isNaN(l)){const m={instancePath:t+"/routeMetric",
keyword:"minimum"};e===null?e=[m]:e.push(m),r++}}}if(n.peers!==void 0){let l=n.peers;if(Array.isArray(l)){const m=l.length;
for(let u=0;u<m;u++){let y=l[u];if(y&&typeof y=="object"&&!Array.isArray(y)){if(y.publicKey===void 0){const c={instancePath:t+
"/peers/"+u,keyword:"required",params:{missingProperty:"publicKey"}};e===null?e=[c]:e.push(c),r++}if(y.publicKey!==void 0&&
typeof y.publicKey!="string"){const c={instancePath:t+"/peers/"+u+"/publicKey",keyword:"type"};e===null?e=[c]:e.push(c),
r++}if(y.presharedKey!==void 0){let c=y.presharedKey;if(c&&typeof c=="object"&&!Array.isArray(c)){if(c.file!==void 0){let h=c.
file;if(typeof h=="string"){if(h.length<1){const d={instancePath:t+"/peers/"+u+"/presharedKey/file",keyword:"minLength"};
e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:t+"/peers/"+u+"/presharedKey/file",keyword:"type"};e===null?e=[
d]:e.push(d),r++}}if(c.credential!==void 0){let h=c.credential;if(typeof h=="string"){if(h.length<1){const d={instancePath:t+
"/peers/"+u+"/presharedKey/credential",keyword:"minLength"};e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:t+"\
/peers/"+u+"/presharedKey/credential",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(c.command!==void 0){let h=c.command;
if(Array.isArray(h)){if(h.length<1){const a={instancePath:t+"/peers/"+u+"/presharedKey/command",keyword:"minItems"};e===
null?e=[a]:e.push(a),r++}const d=h.length;for(let a=0;a<d;a++)if(typeof h[a]!="string"){const f={instancePath:t+"/peers/"+
u+"/presharedKey/command/"+a,keyword:"type"};e===null?e=[f]:e.push(f),r++}}else{const d={instancePath:t+"/peers/"+u+"/pr\
esharedKey/command",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(c.value!==void 0){let h=c.value;if(typeof h=="strin\
g"){if(h.length<1){const d={instancePath:t+"/peers/"+u+"/presharedKey/value",keyword:"minLength"};e===null?e=[d]:e.push(
d),r++}}else{const d={instancePath:t+"/peers/"+u+"/presharedKey/value",keyword:"type"};e===null?e=[d]:e.push(d),r++}}}else{
const h={instancePath:t+"/peers/"+u+"/presharedKey",keyword:"type"};e===null?e=[h]:e.push(h),r++}}if(y.endpoint!==void 0&&
typeof y.endpoint!="string"){const c={instancePath:t+"/peers/"+u+"/endpoint",keyword:"type"};e===null?e=[c]:e.push(c),r++}
if(y.allowedIps!==void 0){let c=y.allowedIps;if(Array.isArray(c)){const h=c.length;for(let d=0;d<h;d++)if(typeof c[d]!="\
string"){const a={instancePath:t+"/peers/"+u+"/allowedIps/"+d,keyword:"type"};e===null?e=[a]:e.push(a),r++}}else{const h={
instancePath:t+"/peers/"+u+"/allowedIps",keyword:"type"};e===null?e=[h]:e.push(h),r++}}if(y.persistentKeepalive!==void 0){
let c=y.persistentKeepalive;if(typeof c=="string"){if(!A.test(c)){const h={instancePath:t+"/peers/"+u+"/persistentKeepal\
ive",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[h]:e.push(h),r++}}else{const h={
instancePath:t+"/peers/"+u+"/persistentKeepalive",keyword:"type"};e===null?e=[h]:e.push(h),r++}}}else{const c={instancePath:t+
"/peers/"+u,keyword:"type"};e===null?e=[c]:e.push(c),r++}}}else{const m={instancePath:t+"/peers",keyword:"type"};e===null?
e=[m]:e.push(m),r++}}}else{const l={instancePath:t,keyword:"type"};e===null?e=[l]:e.push(l),r++}return zr.errors=e,r===0}
function Fi(n,{instancePath:t="",parentData:N,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n))n.wireguard!==void 0&&(zr(n.wireguard,{instancePath:t+"/wireguard",parentData:n,parentDataProperty:"\
wireguard",rootData:w})||(e=e===null?zr.errors:e.concat(zr.errors),r=e.length));else{const i={instancePath:t,keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}return Fi.errors=e,r===0}const Qn=[{name:"bond-1",ownFields:[["bond","mode"],["bond","\
miimon"],["bond","useCarrier"],["bond","updelay"],["bond","downdelay"],["bond","peerNotifyDelay"],["bond","arpInterval"],
["bond","arpIpTargets"],["bond","nsIp6Targets"],["bond","arpValidate"],["bond","arpAllTargets"],["bond","arpMissedMax"],
["bond","primary"],["bond","primaryReselect"],["bond","failOverMac"],["bond","xmitHashPolicy"],["bond","resendIgmp"],["b\
ond","numGratArp"],["bond","allPortsActive"],["bond","minLinks"],["bond","lpInterval"],["bond","packetsPerPort"],["bond",
"lacpRate"],["bond","lacpActive"],["bond","adSelect"],["bond","adActorSysPrio"],["bond","adUserPortKey"],["bond","adActo\
rSystem"],["bond","tlbDynamicLb"],["bondPort","queueId"],["bondPort","priority"]],aliases:[],mustUnderstand:!1,mandatory:!1,
builtIn:!0,validate:Ui},{name:"bridge-1",ownFields:[["bridge","stp"],["bridge","forwardDelay"],["bridge","helloTime"],["\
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
mandatory:!1,builtIn:!0,validate:Si},{name:"bridge-vlan-1",ownFields:[["bridge","vlanFiltering"],["bridge","vlanProtocol"],
["bridge","vlanDefaultPvid"],["bridge","vlanStatsEnabled"],["bridge","vlans"],["bridgePort","vlans"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:Ri},{name:"core-1",ownFields:[["link","name"],["link","kind"],["link","up"],["link","mt\
u"],["link","mac"],["link","controller"],["link","recreate"],["link","parent"],["addresses"],["routes"],["rules"]],aliases:[],
mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Ci},{name:"dns-1",ownFields:[["dns","servers"],["dns","search"],["dns",
"priority"],["dns","llmnr"],["dns","mdns"],["hostname"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Vi},
{name:"dynamic-1",ownFields:[["dhcp4","routeMetric"],["dhcp4","neverDefault"],["dhcp4","useDns"],["dhcp4","optional"],["\
dhcp4","routeTable"],["dhcp4","useRoutes"],["dhcp4","useMtu"],["dhcp4","useHostname"],["dhcp4","clientId"],["dhcp4","hos\
tname"],["dhcp4","mudUrl"],["dhcp4","vendorClass"],["dhcp4","requestBroadcast"],["dhcp4","dad"],["dhcp4","timeout"],["dh\
cp6","routeMetric"],["dhcp6","neverDefault"],["dhcp6","useDns"],["dhcp6","optional"],["dhcp6","address"],["dhcp6","prefi\
xDelegation"],["dhcp6","duid"],["dhcp6","hostname"],["dhcp6","mudUrl"],["dhcp6","timeout"],["slaac","routeMetric"],["sla\
ac","neverDefault"],["slaac","useDns"],["slaac","optional"],["slaac","privacy"],["slaac","stableAddress"],["slaac","toke\
n"],["delegatedPrefix","from"],["delegatedPrefix","subnet"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Gi},
{name:"ethtool-1",ownFields:[["ethtool","features","*"],["ethtool","rings","rx"],["ethtool","rings","rxMini"],["ethtool",
"rings","rxJumbo"],["ethtool","rings","tx"],["ethtool","channels","rx"],["ethtool","channels","tx"],["ethtool","channels",
"other"],["ethtool","channels","combined"],["ethtool","coalesce","rxUsecs"],["ethtool","coalesce","rxFrames"],["ethtool",
"coalesce","rxUsecsIrq"],["ethtool","coalesce","rxFramesIrq"],["ethtool","coalesce","txUsecs"],["ethtool","coalesce","tx\
Frames"],["ethtool","coalesce","txUsecsIrq"],["ethtool","coalesce","txFramesIrq"],["ethtool","coalesce","adaptiveRx"],["\
ethtool","coalesce","adaptiveTx"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Hi},{name:"macvlan-1",ownFields:[
["macvlan","mode"],["macvtap","mode"],["ipvlan","mode"],["ipvlan","flags"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,
validate:Xi},{name:"match-1",ownFields:[["match","name"],["match","mac"],["match","driver"],["match","path"],["priority"],
["autoconnect"],["secondaries"]],aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:zi},{name:"mptcp-1",ownFields:[
["mptcp","subflows"],["mptcp","addAddrAccepted"],["mptcp","endpoints"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,
validate:Wi},{name:"neighbour-1",ownFields:[["neighbours"],["fdb"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,
validate:Ji},{name:"nexthop-1",ownFields:[["nexthops"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Zi},
{name:"online-1",ownFields:[["optional"],["waitDeviceTimeout"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Yi},
{name:"overlay-1",ownFields:[["vxlan","id"],["vxlan","remote"],["vxlan","local"],["vxlan","dstPort"],["vxlan","ttl"],["v\
xlan","tos"],["vxlan","learning"],["vxlan","ageing"],["vxlan","proxy"],["vxlan","l2miss"],["vxlan","l3miss"],["vxlan","u\
dpChecksum"],["geneve","id"],["geneve","remote"],["geneve","dstPort"],["geneve","ttl"],["geneve","tos"]],aliases:[],mustUnderstand:!1,
mandatory:!1,builtIn:!0,validate:et},{name:"shared-1",ownFields:[["shared","rangeStart"],["shared","rangeEnd"],["shared",
"leaseTime"],["shared","nat"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:rt},{name:"sysctl-1",ownFields:[
["sysctl","*"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:it},{name:"tc-1",ownFields:[["tc","qdiscs"],
["tc","classes"],["tc","filters"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:tt},{name:"tun-1",ownFields:[
["tun","owner"],["tun","group"],["tun","multiQueue"],["tap","owner"],["tap","group"],["tap","multiQueue"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:st},{name:"tunnel-1",ownFields:[["gre","local"],["gre","remote"],["gre","key"],["gre","\
ttl"],["gre","tos"],["gretap","local"],["gretap","remote"],["gretap","key"],["gretap","ttl"],["gretap","tos"],["ipip","l\
ocal"],["ipip","remote"],["ipip","ttl"],["ipip","tos"],["sit","local"],["sit","remote"],["sit","ttl"],["sit","tos"],["ip\
6tnl","local"],["ip6tnl","remote"],["ip6tnl","mode"],["ip6tnl","hopLimit"],["ip6tnl","encapLimit"]],aliases:[],mustUnderstand:!1,
mandatory:!1,builtIn:!0,validate:nt},{name:"veth-1",ownFields:[["veth","peer"]],aliases:[],mustUnderstand:!1,mandatory:!1,
builtIn:!0,validate:lt},{name:"vlan-1",ownFields:[["vlan","id"],["vlan","protocol"],["vlan","reorderHeader"],["vlan","gv\
rp"],["vlan","mvrp"],["vlan","looseBinding"],["vlan","bridgeBinding"],["vlan","egressQosMap"],["vlan","ingressQosMap"]],
aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:ot},{name:"vrf-1",ownFields:[["vrf","table"]],aliases:[],mustUnderstand:!1,
mandatory:!1,builtIn:!0,validate:pt},{name:"watch-1",ownFields:[["lldp"],["pingGateway"]],aliases:[],mustUnderstand:!1,mandatory:!1,
builtIn:!0,validate:ut},{name:"when-1",ownFields:[["when","hostname"],["when","machineId"],["when","kernelCommandLine"]],
aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:at},{name:"wireguard-1",ownFields:[["wireguard","privateKe\
y","file"],["wireguard","privateKey","credential"],["wireguard","privateKey","command"],["wireguard","privateKey","value"],
["wireguard","listenPort"],["wireguard","fwmark"],["wireguard","routeAllowedIps"],["wireguard","routeTable"],["wireguard",
"routeMetric"],["wireguard","peers"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:ft}];export{Qn as BUILT_IN_VIEWS,mt as validateProfile,rs as validateSettings,Ui as view0,Si as view1,Ji as view10,Zi as view11,
Yi as view12,et as view13,rt as view14,it as view15,tt as view16,st as view17,nt as view18,lt as view19,Ri as view2,ot as view20,
pt as view21,ut as view22,at as view23,ft as view24,Ci as view3,Vi as view4,Gi as view5,Hi as view6,Xi as view7,zi as view8,
Wi as view9};
