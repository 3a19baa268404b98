// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.
const zi=Kr,mi={version:"6",type:"object",additionalProperties:!1,required:["jsonSchemaVersions"],properties:{$schema:{$ref:"\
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
an"}}}]},lldp:{type:"boolean"},pingGateway:{type:"boolean"}}},$=Object.prototype.hasOwnProperty,Wi={type:"string"};function O(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="string"){const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return O.errors=e,r===0}const Ji={type:"array",minItems:1,items:{type:"stri\
ng"}};function E(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(
n)){if(n.length<1){const t={instancePath:s,keyword:"minItems"};e===null?e=[t]:e.push(t),r++}const i=n.length;for(let t=0;t<
i;t++)if(typeof n[t]!="string"){const l={instancePath:s+"/"+t,keyword:"type"};e===null?e=[l]:e.push(l),r++}}else{const i={
instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return E.errors=e,r===0}const Zi={type:"array",items:{type:"\
string"}};function S(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(
n)){const i=n.length;for(let t=0;t<i;t++)if(typeof n[t]!="string"){const l={instancePath:s+"/"+t,keyword:"type"};e===null?
e=[l]:e.push(l),r++}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return S.errors=e,r===0}const Yi={
type:"string",minLength:1};function R(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(typeof n=="string"){if(n.length<1){const i={instancePath:s,keyword:"minLength"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return R.errors=e,r===0}const et={type:"string"};function U(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="string"){const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return U.errors=e,r===0}const rt={type:"object"};function C(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(!(n&&typeof n=="object"&&!Array.isArray(n))){const i={
instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return C.errors=e,r===0}const it={type:"object",additionalProperties:!1,
properties:{hostname:{type:"array",minItems:1,items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{
type:"string",minLength:1}},kernelCommandLine:{type:"array",minItems:1,items:{type:"string",minLength:1}}}};function K(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){for(const i in n)if(!(i==="hostname"||i==="machineId"||i==="kernelCommandLine")){const t={instancePath:s,keyword:"ad\
ditionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.hostname!==void 0){let i=n.hostname;
if(Array.isArray(i)){if(i.length<1){const l={instancePath:s+"/hostname",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}
const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){if(f.length<1){const u={instancePath:s+"/hostnam\
e/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/hostname/"+l,keyword:"type"};e===
null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/hostname",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.machineId!==
void 0){let i=n.machineId;if(Array.isArray(i)){if(i.length<1){const l={instancePath:s+"/machineId",keyword:"minItems"};e===
null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){if(f.length<1){const u={
instancePath:s+"/machineId/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/machine\
Id/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/machineId",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}if(n.kernelCommandLine!==void 0){let i=n.kernelCommandLine;if(Array.isArray(i)){if(i.length<1){const l={
instancePath:s+"/kernelCommandLine",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){
let f=i[l];if(typeof f=="string"){if(f.length<1){const u={instancePath:s+"/kernelCommandLine/"+l,keyword:"minLength"};e===
null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/kernelCommandLine/"+l,keyword:"type"};e===null?e=[u]:e.push(u),
r++}}}else{const t={instancePath:s+"/kernelCommandLine",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return K.errors=e,r===0}const tt={type:"object",additionalProperties:!1,properties:{
name:{type:"array",minItems:1,items:{type:"string",minLength:1}},mac:{type:"array",minItems:1,items:{type:"string",minLength:1}},
driver:{type:"array",minItems:1,items:{type:"string",minLength:1}},path:{type:"array",minItems:1,items:{type:"string",minLength:1}}}};
function B(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obje\
ct"&&!Array.isArray(n)){for(const i in n)if(!(i==="name"||i==="mac"||i==="driver"||i==="path")){const t={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.name!==void 0){let i=n.name;
if(Array.isArray(i)){if(i.length<1){const l={instancePath:s+"/name",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.
length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){if(f.length<1){const u={instancePath:s+"/name/"+l,keyword:"\
minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/name/"+l,keyword:"type"};e===null?e=[u]:e.push(
u),r++}}}else{const t={instancePath:s+"/name",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.mac!==void 0){let i=n.mac;
if(Array.isArray(i)){if(i.length<1){const l={instancePath:s+"/mac",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.
length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){if(f.length<1){const u={instancePath:s+"/mac/"+l,keyword:"\
minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/mac/"+l,keyword:"type"};e===null?e=[u]:e.push(u),
r++}}}else{const t={instancePath:s+"/mac",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.driver!==void 0){let i=n.driver;
if(Array.isArray(i)){if(i.length<1){const l={instancePath:s+"/driver",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.
length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){if(f.length<1){const u={instancePath:s+"/driver/"+l,keyword:"\
minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/driver/"+l,keyword:"type"};e===null?e=[u]:e.push(
u),r++}}}else{const t={instancePath:s+"/driver",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.path!==void 0){let i=n.
path;if(Array.isArray(i)){if(i.length<1){const l={instancePath:s+"/path",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}
const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){if(f.length<1){const u={instancePath:s+"/path/"+
l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/path/"+l,keyword:"type"};e===null?e=
[u]:e.push(u),r++}}}else{const t={instancePath:s+"/path",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return B.errors=e,r===0}const st={type:"integer",minimum:-2147483648,maximum:2147483647};
function V(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(!(typeof n=="numbe\
r"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}if(typeof n=="\
number"&&isFinite(n)){if(n>2147483647||isNaN(n)){const i={instancePath:s,keyword:"maximum"};e===null?e=[i]:e.push(i),r++}
if(n<-2147483648||isNaN(n)){const i={instancePath:s,keyword:"minimum"};e===null?e=[i]:e.push(i),r++}}return V.errors=e,r===
0}const nt={type:"boolean"};function G(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(typeof n!="boolean"){const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return G.errors=e,r===0}
const lt={type:"array",items:{type:"string",minLength:1}};function X(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const i=n.length;for(let t=0;t<i;t++){let l=n[t];if(typeof l=="str\
ing"){if(l.length<1){const f={instancePath:s+"/"+t,keyword:"minLength"};e===null?e=[f]:e.push(f),r++}}else{const f={instancePath:s+
"/"+t,keyword:"type"};e===null?e=[f]:e.push(f),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return X.errors=e,r===0}const ot={type:"boolean"};function H(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(typeof n!="boolean"){const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),
r++}return H.errors=e,r===0}const pt={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},A=new RegExp("^[0-9\
]+(\\.[0-9]+)?(us|ms|s|min|m|h)$","u");function z(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(typeof n=="string"){if(!A.test(n)){const i={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\
\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:s,keyword:"type"};e===null?e=[
i]:e.push(i),r++}return z.errors=e,r===0}const ut={type:"object",additionalProperties:!1,properties:{name:{type:"string"},
kind:{enum:["bridge","veth","dummy","ifb","bond","vrf","vlan","macvlan","macvtap","ipvlan","tun","tap","vxlan","geneve",
"gre","gretap","ipip","sit","ip6tnl","wireguard"]},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},
mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},parent:{
type:"string"},recreate:{enum:["allow","refuse"]}}},L=new RegExp("^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2})\
{5})$","u");function W(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){for(const i in n)if(!(i==="name"||i==="kind"||i==="up"||i==="mtu"||i==="mac"||i==="controll\
er"||i==="parent"||i==="recreate")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(n.name!==void 0&&typeof n.name!="string"){const i={instancePath:s+"/name",keyword:"type"};
e===null?e=[i]:e.push(i),r++}if(n.kind!==void 0){let i=n.kind;if(!(i==="bridge"||i==="veth"||i==="dummy"||i==="ifb"||i===
"bond"||i==="vrf"||i==="vlan"||i==="macvlan"||i==="macvtap"||i==="ipvlan"||i==="tun"||i==="tap"||i==="vxlan"||i==="genev\
e"||i==="gre"||i==="gretap"||i==="ipip"||i==="sit"||i==="ip6tnl"||i==="wireguard")){const t={instancePath:s+"/kind",keyword:"\
enum"};e===null?e=[t]:e.push(t),r++}}if(n.up!==void 0&&typeof n.up!="boolean"){const i={instancePath:s+"/up",keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}if(n.mtu!==void 0){let i=n.mtu;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const t={instancePath:s+"/mtu",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||
isNaN(i)){const t={instancePath:s+"/mtu",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+
"/mtu",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.mac!==void 0){let i=n.mac;if(typeof i=="string"){if(!L.test(
i)){const t={instancePath:s+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]\
{2}){5})$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/mac",keyword:"type"};e===null?e=[t]:e.push(t),
r++}}if(n.controller!==void 0&&typeof n.controller!="string"){const i={instancePath:s+"/controller",keyword:"type"};e===
null?e=[i]:e.push(i),r++}if(n.parent!==void 0&&typeof n.parent!="string"){const i={instancePath:s+"/parent",keyword:"typ\
e"};e===null?e=[i]:e.push(i),r++}if(n.recreate!==void 0){let i=n.recreate;if(!(i==="allow"||i==="refuse")){const t={instancePath:s+
"/recreate",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.
push(i),r++}return W.errors=e,r===0}const yi={type:"object",additionalProperties:!1,properties:{stp:{type:"boolean"},forwardDelay:{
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
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const t in n)if(!$.call(yi.properties,
t)){const l={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:t}};e===null?e=[l]:e.push(l),r++}if(n.
stp!==void 0&&typeof n.stp!="boolean"){const t={instancePath:s+"/stp",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.
forwardDelay!==void 0){let t=n.forwardDelay;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/forwardDelay",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={
instancePath:s+"/forwardDelay",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.helloTime!==void 0){let t=n.helloTime;
if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.\
[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:s+"/helloTime",keyword:"type"};e===
null?e=[l]:e.push(l),r++}}if(n.maxAge!==void 0){let t=n.maxAge;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+
"/maxAge",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:s+"/maxAge",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.priority!==void 0){let t=n.priority;
if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/priority",keyword:"type"};e===null?e=
[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>65535||isNaN(t)){const l={instancePath:s+"/priority",keyword:"\
maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/priority",keyword:"minimum"};e===null?
e=[l]:e.push(l),r++}}}if(n.ageingTime!==void 0){let t=n.ageingTime;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+
"/ageingTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:s+"/ageingTime",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.fdbMaxLearned!==void 0){let t=n.
fdbMaxLearned;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/fdbMaxLearned",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+
"/fdbMaxLearned",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/fdbMaxLearn\
ed",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(n.noLinkLocalLearn!==void 0&&typeof n.noLinkLocalLearn!="boolea\
n"){const t={instancePath:s+"/noLinkLocalLearn",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.groupForwardMask!==void 0){
let t=n.groupForwardMask;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/groupForwar\
dMask",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>65528||isNaN(t)){const f={instancePath:s+
"/groupForwardMask",keyword:"maximum"};e===null?e=[f]:e.push(f),r++}if(t<0||isNaN(t)){const f={instancePath:s+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[f]:e.push(f),r++}let l;if(l=t/8,l!==parseInt(l)){const f={instancePath:s+"/grou\
pForwardMask",keyword:"multipleOf"};e===null?e=[f]:e.push(f),r++}}}if(n.groupAddress!==void 0){let t=n.groupAddress;if(typeof t==
"string"){if(!L.test(t)){const l={instancePath:s+"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0\
-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:s+"/groupAddress",keyword:"\
type"};e===null?e=[l]:e.push(l),r++}}if(n.multicastSnooping!==void 0&&typeof n.multicastSnooping!="boolean"){const t={instancePath:s+
"/multicastSnooping",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.multicastRouter!==void 0){let t=n.multicastRouter;
if(!(t==="disabled"||t==="auto"||t==="enabled"||t===0||t===1||t===2)){const l={instancePath:s+"/multicastRouter",keyword:"\
enum"};e===null?e=[l]:e.push(l),r++}}if(n.multicastQuerier!==void 0&&typeof n.multicastQuerier!="boolean"){const t={instancePath:s+
"/multicastQuerier",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.multicastQueryUseIfaddr!==void 0&&typeof n.multicastQueryUseIfaddr!=
"boolean"){const t={instancePath:s+"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.multicastHashMax!==
void 0){let t=n.multicastHashMax;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/mul\
ticastHashMax",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const l={instancePath:s+"/multicastHashMax",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+
"/multicastHashMax",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(n.multicastLastMemberCount!==void 0){let t=n.multicastLastMemberCount;
if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(n.multicastLastMemberInterval!==void 0){let t=n.
multicastLastMemberInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={
instancePath:s+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.multicastMembershipInterval!==
void 0){let t=n.multicastMembershipInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:s+"/multicastMembershipInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.multicastQuerierInterval!==
void 0){let t=n.multicastQuerierInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{
const l={instancePath:s+"/multicastQuerierInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.multicastQueryInterval!==
void 0){let t=n.multicastQueryInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={
instancePath:s+"/multicastQueryInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.multicastQueryResponseInterval!==
void 0){let t=n.multicastQueryResponseInterval;if(typeof t=="string"){if(!A.test(t)){const l={instancePath:s+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(
l),r++}}else{const l={instancePath:s+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.
multicastStartupQueryCount!==void 0){let t=n.multicastStartupQueryCount;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(
t))){const l={instancePath:s+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="nu\
mber"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[l]:e.push(l),r++}}}if(n.multicastStartupQueryInterval!==void 0){let t=n.multicastStartupQueryInterval;if(typeof t==
"string"){if(!A.test(t)){const l={instancePath:s+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),r++}}else{const l={instancePath:s+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[l]:e.push(l),r++}}if(n.multicastStatsEnabled!==void 0&&typeof n.multicastStatsEnabled!=
"boolean"){const t={instancePath:s+"/multicastStatsEnabled",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.multicastIgmpVersion!==
void 0){let t=n.multicastIgmpVersion;if(!(t===2||t===3)){const l={instancePath:s+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[l]:e.push(l),r++}}if(n.multicastMldVersion!==void 0){let t=n.multicastMldVersion;if(!(t===1||t===2)){const l={
instancePath:s+"/multicastMldVersion",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}if(n.nfCallIptables!==void 0&&typeof n.
nfCallIptables!="boolean"){const t={instancePath:s+"/nfCallIptables",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.nfCallIp6tables!==
void 0&&typeof n.nfCallIp6tables!="boolean"){const t={instancePath:s+"/nfCallIp6tables",keyword:"type"};e===null?e=[t]:e.
push(t),r++}if(n.nfCallArptables!==void 0&&typeof n.nfCallArptables!="boolean"){const t={instancePath:s+"/nfCallArptable\
s",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.vlanFiltering!==void 0&&typeof n.vlanFiltering!="boolean"){const t={
instancePath:s+"/vlanFiltering",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.vlanProtocol!==void 0){let t=n.vlanProtocol;
if(!(t==="802.1Q"||t==="802.1ad")){const l={instancePath:s+"/vlanProtocol",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}
if(n.vlanDefaultPvid!==void 0){let t=n.vlanDefaultPvid;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/vlanDefaultPvid",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>
4094||isNaN(t)){const l={instancePath:s+"/vlanDefaultPvid",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(
t)){const l={instancePath:s+"/vlanDefaultPvid",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(n.vlanStatsEnabled!==
void 0&&typeof n.vlanStatsEnabled!="boolean"){const t={instancePath:s+"/vlanStatsEnabled",keyword:"type"};e===null?e=[t]:
e.push(t),r++}if(n.vlans!==void 0){let t=n.vlans;if(Array.isArray(t)){const l=t.length;for(let f=0;f<l;f++){let u=t[f];if(u&&
typeof u=="object"&&!Array.isArray(u)){if(u.id===void 0){const y={instancePath:s+"/vlans/"+f,keyword:"required",params:{
missingProperty:"id"}};e===null?e=[y]:e.push(y),r++}for(const y in u)if(!(y==="id"||y==="pvid"||y==="untagged")){const c={
instancePath:s+"/vlans/"+f,keyword:"additionalProperties",params:{additionalProperty:y}};e===null?e=[c]:e.push(c),r++}if(u.
id!==void 0){let y=u.id;const c=r;let h=!1;const d=r;if(!(typeof y=="number"&&!(y%1)&&!isNaN(y)&&isFinite(y))){const a={
instancePath:s+"/vlans/"+f+"/id",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof y=="number"&&isFinite(y)){if(y>4094||
isNaN(y)){const a={instancePath:s+"/vlans/"+f+"/id",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(y<1||isNaN(y)){const a={
instancePath:s+"/vlans/"+f+"/id",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}var i=d===r;if(h=h||i,!h){const a=r;if(typeof y==
"string"){if(!J.test(y)){const o={instancePath:s+"/vlans/"+f+"/id",keyword:"pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]\
{1,4})?$"}};e===null?e=[o]:e.push(o),r++}}else{const o={instancePath:s+"/vlans/"+f+"/id",keyword:"type"};e===null?e=[o]:
e.push(o),r++}var i=a===r;h=h||i}if(h)r=c,e!==null&&(c?e.length=c:e=null);else{const a={instancePath:s+"/vlans/"+f+"/id",
keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),r++}}if(u.pvid!==void 0&&typeof u.pvid!="boolean"){const y={instancePath:s+
"/vlans/"+f+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(u.untagged!==void 0&&typeof u.untagged!="boolean"){const y={
instancePath:s+"/vlans/"+f+"/untagged",keyword:"type"};e===null?e=[y]:e.push(y),r++}}else{const y={instancePath:s+"/vlan\
s/"+f,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:s+"/vlans",keyword:"type"};e===null?e=[l]:
e.push(l),r++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(t),r++}return Z.errors=e,r===0}const di={
type:"object",additionalProperties:!1,properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"integer",minimum:1,
maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"boolean"},learning:{
type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{type:"boolean"},multicastFlood:{
type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{type:"boolean"},multicastMaxGroups:{
type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"bo\
olean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},backupPort:{type:"strin\
g"},vlans:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integ\
er",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"\
boolean"}}}}}};function Y(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const t in n)if(!$.call(di.properties,t)){const l={instancePath:s,keyword:"ad\
ditionalProperties",params:{additionalProperty:t}};e===null?e=[l]:e.push(l),r++}if(n.priority!==void 0){let t=n.priority;
if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/priority",keyword:"type"};e===null?e=
[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>63||isNaN(t)){const l={instancePath:s+"/priority",keyword:"ma\
ximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/priority",keyword:"minimum"};e===null?e=
[l]:e.push(l),r++}}}if(n.cost!==void 0){let t=n.cost;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/cost",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>65535||isNaN(
t)){const l={instancePath:s+"/cost",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<1||isNaN(t)){const l={instancePath:s+
"/cost",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(n.guard!==void 0&&typeof n.guard!="boolean"){const t={instancePath:s+
"/guard",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.rootBlock!==void 0&&typeof n.rootBlock!="boolean"){const t={instancePath:s+
"/rootBlock",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.hairpin!==void 0&&typeof n.hairpin!="boolean"){const t={instancePath:s+
"/hairpin",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.isolated!==void 0&&typeof n.isolated!="boolean"){const t={instancePath:s+
"/isolated",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.learning!==void 0&&typeof n.learning!="boolean"){const t={
instancePath:s+"/learning",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.locked!==void 0&&typeof n.locked!="boolean"){
const t={instancePath:s+"/locked",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.mab!==void 0&&typeof n.mab!="boolean"){
const t={instancePath:s+"/mab",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.flood!==void 0&&typeof n.flood!="boolea\
n"){const t={instancePath:s+"/flood",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.broadcastFlood!==void 0&&typeof n.
broadcastFlood!="boolean"){const t={instancePath:s+"/broadcastFlood",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.multicastFlood!==
void 0&&typeof n.multicastFlood!="boolean"){const t={instancePath:s+"/multicastFlood",keyword:"type"};e===null?e=[t]:e.push(
t),r++}if(n.multicastRouter!==void 0){let t=n.multicastRouter;if(!(t==="disabled"||t==="auto"||t==="enabled"||t===0||t===
1||t===2)){const l={instancePath:s+"/multicastRouter",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}if(n.multicastToUnicast!==
void 0&&typeof n.multicastToUnicast!="boolean"){const t={instancePath:s+"/multicastToUnicast",keyword:"type"};e===null?e=
[t]:e.push(t),r++}if(n.multicastMaxGroups!==void 0){let t=n.multicastMaxGroups;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&
isFinite(t))){const l={instancePath:s+"/multicastMaxGroups",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="n\
umber"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/multicastMaxGroups",keyword:"maximum"};e===null?
e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/multicastMaxGroups",keyword:"minimum"};e===null?e=[l]:e.
push(l),r++}}}if(n.fastLeave!==void 0&&typeof n.fastLeave!="boolean"){const t={instancePath:s+"/fastLeave",keyword:"type"};
e===null?e=[t]:e.push(t),r++}if(n.proxyArp!==void 0&&typeof n.proxyArp!="boolean"){const t={instancePath:s+"/proxyArp",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(n.proxyArpWifi!==void 0&&typeof n.proxyArpWifi!="boolean"){const t={instancePath:s+
"/proxyArpWifi",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.neighSuppress!==void 0&&typeof n.neighSuppress!="boole\
an"){const t={instancePath:s+"/neighSuppress",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.groupForwardMask!==void 0){
let t=n.groupForwardMask;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/groupForwar\
dMask",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>65535||isNaN(t)){const l={instancePath:s+
"/groupForwardMask",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(n.backupPort!==void 0&&typeof n.backupPort!="string"){const t={
instancePath:s+"/backupPort",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.vlans!==void 0){let t=n.vlans;if(Array.isArray(
t)){const l=t.length;for(let f=0;f<l;f++){let u=t[f];if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.id===void 0){const y={
instancePath:s+"/vlans/"+f,keyword:"required",params:{missingProperty:"id"}};e===null?e=[y]:e.push(y),r++}for(const y in u)
if(!(y==="id"||y==="pvid"||y==="untagged")){const c={instancePath:s+"/vlans/"+f,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[c]:e.push(c),r++}if(u.id!==void 0){let y=u.id;const c=r;let h=!1;const d=r;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const a={instancePath:s+"/vlans/"+f+"/id",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const a={instancePath:s+"/vlans/"+f+"/id",keyword:"maximum"};e===null?e=[a]:
e.push(a),r++}if(y<1||isNaN(y)){const a={instancePath:s+"/vlans/"+f+"/id",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}
var i=d===r;if(h=h||i,!h){const a=r;if(typeof y=="string"){if(!J.test(y)){const o={instancePath:s+"/vlans/"+f+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),r++}}else{const o={instancePath:s+"/vla\
ns/"+f+"/id",keyword:"type"};e===null?e=[o]:e.push(o),r++}var i=a===r;h=h||i}if(h)r=c,e!==null&&(c?e.length=c:e=null);else{
const a={instancePath:s+"/vlans/"+f+"/id",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),r++}}if(u.pvid!==void 0&&typeof u.
pvid!="boolean"){const y={instancePath:s+"/vlans/"+f+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(u.untagged!==
void 0&&typeof u.untagged!="boolean"){const y={instancePath:s+"/vlans/"+f+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),r++}}else{const y={instancePath:s+"/vlans/"+f,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:s+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(
t),r++}return Y.errors=e,r===0}const at={type:"object",additionalProperties:!1,required:["peer"],properties:{peer:{type:"\
string"}}};function ee(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){if(n.peer===void 0){const i={instancePath:s,keyword:"required",params:{missingProperty:"pee\
r"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(i!=="peer"){const t={instancePath:s,keyword:"additionalProperties",
params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.peer!==void 0&&typeof n.peer!="string"){const i={instancePath:s+
"/peer",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return ee.errors=e,r===0}const ci={type:"object",additionalProperties:!1,properties:{mode:{enum:["balance-rr","ac\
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
A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}};function re(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!$.call(ci.properties,i)){const t={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.mode!==void 0){let i=n.mode;
if(!(i==="balance-rr"||i==="active-backup"||i==="balance-xor"||i==="broadcast"||i==="802.3ad"||i==="balance-tlb"||i==="b\
alance-alb")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.miimon!==void 0){let i=n.
miimon;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/miimon",keyword:"pattern",params:{pattern:"^[0-9]\
+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/miimon",keyword:"type"};
e===null?e=[t]:e.push(t),r++}}if(n.useCarrier!==void 0&&typeof n.useCarrier!="boolean"){const i={instancePath:s+"/useCar\
rier",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.updelay!==void 0){let i=n.updelay;if(typeof i=="string"){if(!A.test(
i)){const t={instancePath:s+"/updelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/updelay",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.downdelay!==
void 0){let i=n.downdelay;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/downdelay",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/downdelay",
keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.peerNotifyDelay!==void 0){let i=n.peerNotifyDelay;if(typeof i=="strin\
g"){if(!A.test(i)){const t={instancePath:s+"/peerNotifyDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/peerNotifyDelay",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}if(n.arpInterval!==void 0){let i=n.arpInterval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+
"/arpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:s+"/arpInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.arpIpTargets!==void 0){let i=n.
arpIpTargets;if(Array.isArray(i)){if(i.length>16){const l={instancePath:s+"/arpIpTargets",keyword:"maxItems"};e===null?e=
[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++)if(typeof i[l]!="string"){const f={instancePath:s+"/arpIpTargets/"+
l,keyword:"type"};e===null?e=[f]:e.push(f),r++}}else{const t={instancePath:s+"/arpIpTargets",keyword:"type"};e===null?e=
[t]:e.push(t),r++}}if(n.nsIp6Targets!==void 0){let i=n.nsIp6Targets;if(Array.isArray(i)){if(i.length>16){const l={instancePath:s+
"/nsIp6Targets",keyword:"maxItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++)if(typeof i[l]!="s\
tring"){const f={instancePath:s+"/nsIp6Targets/"+l,keyword:"type"};e===null?e=[f]:e.push(f),r++}}else{const t={instancePath:s+
"/nsIp6Targets",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.arpValidate!==void 0){let i=n.arpValidate;if(!(i==="n\
one"||i==="active"||i==="backup"||i==="all"||i==="filter"||i==="filter_active"||i==="filter_backup")){const t={instancePath:s+
"/arpValidate",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.arpAllTargets!==void 0){let i=n.arpAllTargets;if(!(i===
"any"||i==="all")){const t={instancePath:s+"/arpAllTargets",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.arpMissedMax!==
void 0){let i=n.arpMissedMax;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/arpMiss\
edMax",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+
"/arpMissedMax",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+"/arpMissedMax",
keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.primary!==void 0&&typeof n.primary!="string"){const i={instancePath:s+
"/primary",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.primaryReselect!==void 0){let i=n.primaryReselect;if(!(i===
"always"||i==="better"||i==="failure")){const t={instancePath:s+"/primaryReselect",keyword:"enum"};e===null?e=[t]:e.push(
t),r++}}if(n.failOverMac!==void 0){let i=n.failOverMac;if(!(i==="none"||i==="active"||i==="follow")){const t={instancePath:s+
"/failOverMac",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.xmitHashPolicy!==void 0){let i=n.xmitHashPolicy;if(!(i===
"layer2"||i==="layer3+4"||i==="layer2+3"||i==="encap2+3"||i==="encap3+4"||i==="vlan+srcmac")){const t={instancePath:s+"/\
xmitHashPolicy",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.resendIgmp!==void 0){let i=n.resendIgmp;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/resendIgmp",keyword:"type"};e===null?e=[t]:e.push(t),
r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/resendIgmp",keyword:"maximum"};e===
null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/resendIgmp",keyword:"minimum"};e===null?e=[t]:e.push(
t),r++}}}if(n.numGratArp!==void 0){let i=n.numGratArp;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={
instancePath:s+"/numGratArp",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||
isNaN(i)){const t={instancePath:s+"/numGratArp",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={
instancePath:s+"/numGratArp",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.allPortsActive!==void 0&&typeof n.allPortsActive!=
"boolean"){const i={instancePath:s+"/allPortsActive",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.minLinks!==void 0){
let i=n.minLinks;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/minLinks",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const t={instancePath:s+
"/minLinks",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/minLinks",keyword:"\
minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.lpInterval!==void 0){let i=n.lpInterval;if(typeof i=="string"){if(!A.test(
i)){const t={instancePath:s+"/lpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===
null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/lpInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.
packetsPerPort!==void 0){let i=n.packetsPerPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+
"/packetsPerPort",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){
const t={instancePath:s+"/packetsPerPort",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+
"/packetsPerPort",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.lacpRate!==void 0){let i=n.lacpRate;if(!(i==="s\
low"||i==="fast")){const t={instancePath:s+"/lacpRate",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.lacpActive!==void 0&&
typeof n.lacpActive!="boolean"){const i={instancePath:s+"/lacpActive",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.
adSelect!==void 0){let i=n.adSelect;if(!(i==="stable"||i==="bandwidth"||i==="count")){const t={instancePath:s+"/adSelect",
keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.adActorSysPrio!==void 0){let i=n.adActorSysPrio;if(!(typeof i=="numbe\
r"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/adActorSysPrio",keyword:"type"};e===null?e=[t]:e.push(t),
r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const t={instancePath:s+"/adActorSysPrio",keyword:"maximum"};
e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+"/adActorSysPrio",keyword:"minimum"};e===null?e=[
t]:e.push(t),r++}}}if(n.adUserPortKey!==void 0){let i=n.adUserPortKey;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:s+"/adUserPortKey",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>1023||isNaN(i)){const t={instancePath:s+"/adUserPortKey",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||
isNaN(i)){const t={instancePath:s+"/adUserPortKey",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.adActorSystem!==
void 0){let i=n.adActorSystem;if(typeof i=="string"){if(!L.test(i)){const t={instancePath:s+"/adActorSystem",keyword:"pa\
ttern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:s+"/adActorSystem",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.tlbDynamicLb!==void 0&&typeof n.
tlbDynamicLb!="boolean"){const i={instancePath:s+"/tlbDynamicLb",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={
instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return re.errors=e,r===0}const ft={type:"object",additionalProperties:!1,
properties:{queueId:{type:"integer",minimum:0,maximum:15},priority:{type:"integer",minimum:0,maximum:2147483647}}};function ie(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){for(const i in n)if(!(i==="queueId"||i==="priority")){const t={instancePath:s,keyword:"additionalProperties",params:{
additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.queueId!==void 0){let i=n.queueId;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/queueId",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>15||isNaN(i)){const t={instancePath:s+"/queueId",keyword:"maximum"};e===null?e=[t]:e.push(t),
r++}if(i<0||isNaN(i)){const t={instancePath:s+"/queueId",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.priority!==
void 0){let i=n.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/priority",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const t={instancePath:s+
"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/priority",keyword:"\
minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ie.
errors=e,r===0}const hi={type:"object",additionalProperties:!1,required:["id"],properties:{id:{type:"integer",minimum:0,
maximum:4094},protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{type:"bool\
ean"},looseBinding:{type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{type:"\
object",additionalProperties:!1,required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{
type:"integer",minimum:0,maximum:7}}}},ingressQosMap:{type:"array",maxItems:256,items:{type:"object",additionalProperties:!1,
required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:7},to:{type:"integer",minimum:0,maximum:4294967295}}}}}};
function te(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.id===void 0){const i={instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===
null?e=[i]:e.push(i),r++}for(const i in n)if(!$.call(hi.properties,i)){const t={instancePath:s,keyword:"additionalProper\
ties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.id!==void 0){let i=n.id;if(!(typeof i=="number"&&
!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/id",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>4094||isNaN(i)){const t={instancePath:s+"/id",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:s+"/id",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.protocol!==void 0){
let i=n.protocol;if(!(i==="802.1Q"||i==="802.1ad")){const t={instancePath:s+"/protocol",keyword:"enum"};e===null?e=[t]:e.
push(t),r++}}if(n.reorderHeader!==void 0&&typeof n.reorderHeader!="boolean"){const i={instancePath:s+"/reorderHeader",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.gvrp!==void 0&&typeof n.gvrp!="boolean"){const i={instancePath:s+"/gvrp",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.mvrp!==void 0&&typeof n.mvrp!="boolean"){const i={instancePath:s+"/mvrp",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.looseBinding!==void 0&&typeof n.looseBinding!="boolean"){const i={instancePath:s+
"/looseBinding",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.bridgeBinding!==void 0&&typeof n.bridgeBinding!="boole\
an"){const i={instancePath:s+"/bridgeBinding",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.egressQosMap!==void 0){let i=n.
egressQosMap;if(Array.isArray(i)){if(i.length>256){const l={instancePath:s+"/egressQosMap",keyword:"maxItems"};e===null?
e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.from===
void 0){const u={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=[u]:e.
push(u),r++}if(f.to===void 0){const u={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"to"}};
e===null?e=[u]:e.push(u),r++}for(const u in f)if(!(u==="from"||u==="to")){const y={instancePath:s+"/egressQosMap/"+l,keyword:"\
additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:e.push(y),r++}if(f.from!==void 0){let u=f.from;if(!(typeof u==
"number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/egressQosMap/"+l+"/from",keyword:"type"};e===null?e=
[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+
l+"/from",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+l+"\
/from",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.to!==void 0){let u=f.to;if(!(typeof u=="number"&&!(u%1)&&!isNaN(
u)&&isFinite(u))){const y={instancePath:s+"/egressQosMap/"+l+"/to",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u==
"number"&&isFinite(u)){if(u>7||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+l+"/to",keyword:"maximum"};e===null?e=
[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+l+"/to",keyword:"minimum"};e===null?e=[y]:e.
push(y),r++}}}}else{const u={instancePath:s+"/egressQosMap/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const t={
instancePath:s+"/egressQosMap",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.ingressQosMap!==void 0){let i=n.ingressQosMap;
if(Array.isArray(i)){if(i.length>256){const l={instancePath:s+"/ingressQosMap",keyword:"maxItems"};e===null?e=[l]:e.push(
l),r++}const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.from===void 0){
const u={instancePath:s+"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=[u]:e.push(u),
r++}if(f.to===void 0){const u={instancePath:s+"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"to"}};e===
null?e=[u]:e.push(u),r++}for(const u in f)if(!(u==="from"||u==="to")){const y={instancePath:s+"/ingressQosMap/"+l,keyword:"\
additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:e.push(y),r++}if(f.from!==void 0){let u=f.from;if(!(typeof u==
"number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/ingressQosMap/"+l+"/from",keyword:"type"};e===null?
e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>7||isNaN(u)){const y={instancePath:s+"/ingressQosMap/"+l+"/\
from",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/ingressQosMap/"+l+"/fr\
om",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.to!==void 0){let u=f.to;if(!(typeof u=="number"&&!(u%1)&&!isNaN(
u)&&isFinite(u))){const y={instancePath:s+"/ingressQosMap/"+l+"/to",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/ingressQosMap/"+l+"/to",keyword:"maximum"};e===
null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/ingressQosMap/"+l+"/to",keyword:"minimum"};e===null?
e=[y]:e.push(y),r++}}}}else{const u={instancePath:s+"/ingressQosMap/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{
const t={instancePath:s+"/ingressQosMap",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return te.errors=e,r===0}const mt={type:"object",additionalProperties:!1,required:["\
table"],properties:{table:{type:"integer",minimum:1,maximum:4294967295}}};function se(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.table===void 0){
const i={instancePath:s,keyword:"required",params:{missingProperty:"table"}};e===null?e=[i]:e.push(i),r++}for(const i in n)
if(i!=="table"){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(
t),r++}if(n.table!==void 0){let i=n.table;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+
"/table",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={
instancePath:s+"/table",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+"/tabl\
e",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return se.errors=e,r===0}const yt={type:"object",additionalProperties:!1,properties:{mode:{enum:["private","vepa",
"bridge","passthru"]}}};function ne(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(i!=="mode"){const t={instancePath:s,keyword:"additi\
onalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.mode!==void 0){let i=n.mode;if(!(i==="p\
rivate"||i==="vepa"||i==="bridge"||i==="passthru")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(
t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ne.errors=e,r===0}const dt={type:"\
object",additionalProperties:!1,properties:{mode:{enum:["private","vepa","bridge","passthru"]}}};function le(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)
if(i!=="mode"){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(
t),r++}if(n.mode!==void 0){let i=n.mode;if(!(i==="private"||i==="vepa"||i==="bridge"||i==="passthru")){const t={instancePath:s+
"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return le.errors=e,r===0}const ct={type:"object",additionalProperties:!1,properties:{mode:{enum:["l2","l3","l3s"]},
flags:{enum:["bridge","private","vepa"]}}};function oe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="mode"||i==="flags")){const t={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.mode!==void 0){let i=n.mode;
if(!(i==="l2"||i==="l3"||i==="l3s")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.
flags!==void 0){let i=n.flags;if(!(i==="bridge"||i==="private"||i==="vepa")){const t={instancePath:s+"/flags",keyword:"e\
num"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return oe.
errors=e,r===0}const ht={type:"object",additionalProperties:!1,properties:{owner:{type:"integer",minimum:0,maximum:4294967294},
group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}};function pe(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i===
"owner"||i==="group"||i==="multiQueue")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(n.owner!==void 0){let i=n.owner;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const t={instancePath:s+"/owner",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||
isNaN(i)){const t={instancePath:s+"/owner",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+
"/owner",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.group!==void 0){let i=n.group;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/group",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>4294967294||isNaN(i)){const t={instancePath:s+"/group",keyword:"maximum"};e===null?e=[t]:e.push(
t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.multiQueue!==
void 0&&typeof n.multiQueue!="boolean"){const i={instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return pe.errors=e,r===0}const gt={type:"object",additionalProperties:!1,
properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{
type:"boolean"}}};function ue(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="owner"||i==="group"||i==="multiQueue")){const t={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.owner!==void 0){let i=n.
owner;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/owner",keyword:"type"};e===null?
e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||isNaN(i)){const t={instancePath:s+"/owner",keyword:"\
maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/owner",keyword:"minimum"};e===null?e=
[t]:e.push(t),r++}}}if(n.group!==void 0){let i=n.group;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={
instancePath:s+"/group",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||
isNaN(i)){const t={instancePath:s+"/group",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+
"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.multiQueue!==void 0&&typeof n.multiQueue!="boolean"){const i={
instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:s,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return ue.errors=e,r===0}const gi={type:"object",additionalProperties:!1,required:["id"],properties:{
id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},dstPort:{type:"integer",minimum:1,
maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255},learning:{type:"boo\
lean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"boole\
an"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}};function ae(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const i={instancePath:s,
keyword:"required",params:{missingProperty:"id"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!$.call(gi.properties,
i)){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.
id!==void 0){let i=n.id;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/id",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>16777215||isNaN(i)){const t={instancePath:s+
"/id",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/id",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:s+"/local",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.dstPort!==void 0){let i=n.dstPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:s+"/dstPort",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){
if(i>65535||isNaN(i)){const t={instancePath:s+"/dstPort",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){
const t={instancePath:s+"/dstPort",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.tos!==void 0){let i=n.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),r++}}}if(n.learning!==void 0&&typeof n.learning!="boolean"){const i={instancePath:s+"/learning",keyword:"type"};e===null?
e=[i]:e.push(i),r++}if(n.ageing!==void 0){let i=n.ageing;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"\
/ageing",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:s+"/ageing",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.proxy!==void 0&&typeof n.proxy!="bo\
olean"){const i={instancePath:s+"/proxy",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.l2miss!==void 0&&typeof n.l2miss!=
"boolean"){const i={instancePath:s+"/l2miss",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.l3miss!==void 0&&typeof n.
l3miss!="boolean"){const i={instancePath:s+"/l3miss",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.udpChecksum!==void 0&&
typeof n.udpChecksum!="boolean"){const i={instancePath:s+"/udpChecksum",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ae.errors=e,r===0}const kt={type:"object",additionalProperties:!1,
required:["id","remote"],properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"\
integer",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function fe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.id===void 0){const i={instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===
null?e=[i]:e.push(i),r++}if(n.remote===void 0){const i={instancePath:s,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="id"||i==="remote"||i==="dstPort"||i==="ttl"||i==="tos")){const t={
instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.id!==void 0){
let i=n.id;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/id",keyword:"type"};e===null?
e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>16777215||isNaN(i)){const t={instancePath:s+"/id",keyword:"\
maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/id",keyword:"minimum"};e===null?e=[t]:
e.push(t),r++}}}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:s+"/remote",keyword:"type"};e===null?
e=[i]:e.push(i),r++}if(n.dstPort!==void 0){let i=n.dstPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={
instancePath:s+"/dstPort",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(
i)){const t={instancePath:s+"/dstPort",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+
"/dstPort",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="n\
umber"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.tos!==void 0){let i=n.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),r++}}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return fe.errors=e,r===0}const wt={type:"\
object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},key:{type:"\
integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function me(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:s,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="local"||i==="remote"||i==="key"||i==="ttl"||i==="tos")){const t={
instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.local!==void 0&&
typeof n.local!="string"){const i={instancePath:s+"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&
typeof n.remote!="string"){const i={instancePath:s+"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.key!==void 0){
let i=n.key;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/key",keyword:"type"};e===
null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={instancePath:s+"/key",keyword:"\
maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+"/key",keyword:"minimum"};e===null?e=[t]:
e.push(t),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+
"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+
"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||
isNaN(i)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+
"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.
push(i),r++}return me.errors=e,r===0}const bt={type:"object",additionalProperties:!1,required:["remote"],properties:{local:{
type:"string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},
tos:{type:"integer",minimum:0,maximum:255}}};function ye(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:s,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="local"||i==="remote"||i===
"key"||i==="ttl"||i==="tos")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===
null?e=[t]:e.push(t),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:s+"/local",keyword:"type"};
e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.key!==void 0){let i=n.key;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:s+"/key",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
4294967295||isNaN(i)){const t={instancePath:s+"/key",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={
instancePath:s+"/key",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.tos!==void 0){let i=n.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),r++}}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ye.errors=e,r===0}const Nt={type:"\
object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},ttl:{type:"\
integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function de(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){
const i={instancePath:s,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in n)
if(!(i==="local"||i==="remote"||i==="ttl"||i==="tos")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:s+"/local",keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
255||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return de.errors=e,r===0}const vt={type:"object",additionalProperties:!1,required:[
"remote"],properties:{local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"\
integer",minimum:0,maximum:255}}};function ce(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:s,keyword:"required",params:{
missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="local"||i==="remote"||i==="ttl"||i===
"tos")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}
if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:s+"/local",keyword:"type"};e===null?e=[i]:e.push(i),
r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:s+"/remote",keyword:"type"};e===null?e=[i]:e.
push(i),r++}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+
"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+
"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||
isNaN(i)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+
"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.
push(i),r++}return ce.errors=e,r===0}const xt={type:"object",additionalProperties:!1,required:["remote"],properties:{local:{
type:"string"},remote:{type:"string"},mode:{enum:["any","ipip6","ip6ip6"]},hopLimit:{type:"integer",minimum:1,maximum:255},
encapLimit:{type:"integer",minimum:0,maximum:255}}};function he(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:s,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="local"||i==="remote"||i===
"mode"||i==="hopLimit"||i==="encapLimit")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:s+"/local",keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.mode!==void 0){let i=n.mode;if(!(i==="any"||i==="ipip6"||i==="ip6ip6")){const t={
instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.hopLimit!==void 0){let i=n.hopLimit;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/hopLimit",keyword:"type"};e===null?e=[t]:e.push(t),
r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/hopLimit",keyword:"maximum"};e===null?
e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+"/hopLimit",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}
if(n.encapLimit!==void 0){let i=n.encapLimit;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+
"/encapLimit",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={
instancePath:s+"/encapLimit",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"\
/encapLimit",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:s,keyword:"type"};e===null?e=
[i]:e.push(i),r++}return he.errors=e,r===0}const Ft={type:"object",additionalProperties:!1,properties:{privateKey:{type:"\
object",additionalProperties:!1,properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{
type:"array",minItems:1,items:{type:"string"}},value:{type:"string",minLength:1}}},listenPort:{type:"integer",minimum:1,
maximum:65535},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,\
8}$"}]},routeAllowedIps:{type:"boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main",
"local","default"]}]},routeMetric:{type:"integer",minimum:0,maximum:4294967295},peers:{type:"array",items:{type:"object",
additionalProperties:!1,required:["publicKey"],properties:{publicKey:{type:"string"},presharedKey:{type:"object",additionalProperties:!1,
properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{
type:"string"}},value:{type:"string",minLength:1}}},endpoint:{type:"string"},allowedIps:{type:"array",items:{type:"strin\
g"}},persistentKeepalive:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}},j=new RegExp("^0[xX][0-9A-\
Fa-f]{1,8}$","u");function ge(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const l in n)if(!(l==="privateKey"||l==="listenPort"||l==="fwmark"||l==="rout\
eAllowedIps"||l==="routeTable"||l==="routeMetric"||l==="peers")){const f={instancePath:s,keyword:"additionalProperties",
params:{additionalProperty:l}};e===null?e=[f]:e.push(f),r++}if(n.privateKey!==void 0){let l=n.privateKey;if(l&&typeof l==
"object"&&!Array.isArray(l)){for(const f in l)if(!(f==="file"||f==="credential"||f==="command"||f==="value")){const u={instancePath:s+
"/privateKey",keyword:"additionalProperties",params:{additionalProperty:f}};e===null?e=[u]:e.push(u),r++}if(l.file!==void 0){
let f=l.file;if(typeof f=="string"){if(f.length<1){const u={instancePath:s+"/privateKey/file",keyword:"minLength"};e===null?
e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/privateKey/file",keyword:"type"};e===null?e=[u]:e.push(u),r++}}if(l.
credential!==void 0){let f=l.credential;if(typeof f=="string"){if(f.length<1){const u={instancePath:s+"/privateKey/crede\
ntial",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/privateKey/credential",keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}if(l.command!==void 0){let f=l.command;if(Array.isArray(f)){if(f.length<1){const y={
instancePath:s+"/privateKey/command",keyword:"minItems"};e===null?e=[y]:e.push(y),r++}const u=f.length;for(let y=0;y<u;y++)
if(typeof f[y]!="string"){const c={instancePath:s+"/privateKey/command/"+y,keyword:"type"};e===null?e=[c]:e.push(c),r++}}else{
const u={instancePath:s+"/privateKey/command",keyword:"type"};e===null?e=[u]:e.push(u),r++}}if(l.value!==void 0){let f=l.
value;if(typeof f=="string"){if(f.length<1){const u={instancePath:s+"/privateKey/value",keyword:"minLength"};e===null?e=
[u]:e.push(u),r++}}else{const u={instancePath:s+"/privateKey/value",keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{
const f={instancePath:s+"/privateKey",keyword:"type"};e===null?e=[f]:e.push(f),r++}}if(n.listenPort!==void 0){let l=n.listenPort;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const f={instancePath:s+"/listenPort",keyword:"type"};e===null?
e=[f]:e.push(f),r++}if(typeof l=="number"&&isFinite(l)){if(l>65535||isNaN(l)){const f={instancePath:s+"/listenPort",keyword:"\
maximum"};e===null?e=[f]:e.push(f),r++}if(l<1||isNaN(l)){const f={instancePath:s+"/listenPort",keyword:"minimum"};e===null?
e=[f]:e.push(f),r++}}}if(n.fwmark!==void 0){let l=n.fwmark;const f=r;let u=!1;const y=r;if(!(typeof l=="number"&&!(l%1)&&
!isNaN(l)&&isFinite(l))){const c={instancePath:s+"/fwmark",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(typeof l=="nu\
mber"&&isFinite(l)){if(l>4294967295||isNaN(l)){const c={instancePath:s+"/fwmark",keyword:"maximum"};e===null?e=[c]:e.push(
c),r++}if(l<0||isNaN(l)){const c={instancePath:s+"/fwmark",keyword:"minimum"};e===null?e=[c]:e.push(c),r++}}var i=y===r;
if(u=u||i,!u){const c=r;if(typeof l=="string"){if(!j.test(l)){const d={instancePath:s+"/fwmark",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:s+"/fwmark",keyword:"type"};
e===null?e=[d]:e.push(d),r++}var i=c===r;u=u||i}if(u)r=f,e!==null&&(f?e.length=f:e=null);else{const c={instancePath:s+"/\
fwmark",keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),r++}}if(n.routeAllowedIps!==void 0&&typeof n.routeAllowedIps!=
"boolean"){const l={instancePath:s+"/routeAllowedIps",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(n.routeTable!==void 0){
let l=n.routeTable;const f=r;let u=!1;const y=r;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:s+
"/routeTable",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){
const c={instancePath:s+"/routeTable",keyword:"maximum"};e===null?e=[c]:e.push(c),r++}if(l<1||isNaN(l)){const c={instancePath:s+
"/routeTable",keyword:"minimum"};e===null?e=[c]:e.push(c),r++}}var t=y===r;if(u=u||t,!u){const c=r;if(!(l==="main"||l===
"local"||l==="default")){const d={instancePath:s+"/routeTable",keyword:"enum"};e===null?e=[d]:e.push(d),r++}var t=c===r;
u=u||t}if(u)r=f,e!==null&&(f?e.length=f:e=null);else{const c={instancePath:s+"/routeTable",keyword:"anyOf",params:{}};e===
null?e=[c]:e.push(c),r++}}if(n.routeMetric!==void 0){let l=n.routeMetric;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(
l))){const f={instancePath:s+"/routeMetric",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(typeof l=="number"&&isFinite(
l)){if(l>4294967295||isNaN(l)){const f={instancePath:s+"/routeMetric",keyword:"maximum"};e===null?e=[f]:e.push(f),r++}if(l<
0||isNaN(l)){const f={instancePath:s+"/routeMetric",keyword:"minimum"};e===null?e=[f]:e.push(f),r++}}}if(n.peers!==void 0){
let l=n.peers;if(Array.isArray(l)){const f=l.length;for(let u=0;u<f;u++){let y=l[u];if(y&&typeof y=="object"&&!Array.isArray(
y)){if(y.publicKey===void 0){const c={instancePath:s+"/peers/"+u,keyword:"required",params:{missingProperty:"publicKey"}};
e===null?e=[c]:e.push(c),r++}for(const c in y)if(!(c==="publicKey"||c==="presharedKey"||c==="endpoint"||c==="allowedIps"||
c==="persistentKeepalive")){const h={instancePath:s+"/peers/"+u,keyword:"additionalProperties",params:{additionalProperty:c}};
e===null?e=[h]:e.push(h),r++}if(y.publicKey!==void 0&&typeof y.publicKey!="string"){const c={instancePath:s+"/peers/"+u+
"/publicKey",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(y.presharedKey!==void 0){let c=y.presharedKey;if(c&&typeof c==
"object"&&!Array.isArray(c)){for(const h in c)if(!(h==="file"||h==="credential"||h==="command"||h==="value")){const d={instancePath:s+
"/peers/"+u+"/presharedKey",keyword:"additionalProperties",params:{additionalProperty:h}};e===null?e=[d]:e.push(d),r++}if(c.
file!==void 0){let h=c.file;if(typeof h=="string"){if(h.length<1){const d={instancePath:s+"/peers/"+u+"/presharedKey/fil\
e",keyword:"minLength"};e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:s+"/peers/"+u+"/presharedKey/file",keyword:"\
type"};e===null?e=[d]:e.push(d),r++}}if(c.credential!==void 0){let h=c.credential;if(typeof h=="string"){if(h.length<1){
const d={instancePath:s+"/peers/"+u+"/presharedKey/credential",keyword:"minLength"};e===null?e=[d]:e.push(d),r++}}else{const d={
instancePath:s+"/peers/"+u+"/presharedKey/credential",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(c.command!==void 0){
let h=c.command;if(Array.isArray(h)){if(h.length<1){const a={instancePath:s+"/peers/"+u+"/presharedKey/command",keyword:"\
minItems"};e===null?e=[a]:e.push(a),r++}const d=h.length;for(let a=0;a<d;a++)if(typeof h[a]!="string"){const m={instancePath:s+
"/peers/"+u+"/presharedKey/command/"+a,keyword:"type"};e===null?e=[m]:e.push(m),r++}}else{const d={instancePath:s+"/peer\
s/"+u+"/presharedKey/command",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(c.value!==void 0){let h=c.value;if(typeof h==
"string"){if(h.length<1){const d={instancePath:s+"/peers/"+u+"/presharedKey/value",keyword:"minLength"};e===null?e=[d]:e.
push(d),r++}}else{const d={instancePath:s+"/peers/"+u+"/presharedKey/value",keyword:"type"};e===null?e=[d]:e.push(d),r++}}}else{
const h={instancePath:s+"/peers/"+u+"/presharedKey",keyword:"type"};e===null?e=[h]:e.push(h),r++}}if(y.endpoint!==void 0&&
typeof y.endpoint!="string"){const c={instancePath:s+"/peers/"+u+"/endpoint",keyword:"type"};e===null?e=[c]:e.push(c),r++}
if(y.allowedIps!==void 0){let c=y.allowedIps;if(Array.isArray(c)){const h=c.length;for(let d=0;d<h;d++)if(typeof c[d]!="\
string"){const a={instancePath:s+"/peers/"+u+"/allowedIps/"+d,keyword:"type"};e===null?e=[a]:e.push(a),r++}}else{const h={
instancePath:s+"/peers/"+u+"/allowedIps",keyword:"type"};e===null?e=[h]:e.push(h),r++}}if(y.persistentKeepalive!==void 0){
let c=y.persistentKeepalive;if(typeof c=="string"){if(!A.test(c)){const h={instancePath:s+"/peers/"+u+"/persistentKeepal\
ive",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[h]:e.push(h),r++}}else{const h={
instancePath:s+"/peers/"+u+"/persistentKeepalive",keyword:"type"};e===null?e=[h]:e.push(h),r++}}}else{const c={instancePath:s+
"/peers/"+u,keyword:"type"};e===null?e=[c]:e.push(c),r++}}}else{const f={instancePath:s+"/peers",keyword:"type"};e===null?
e=[f]:e.push(f),r++}}}else{const l={instancePath:s,keyword:"type"};e===null?e=[l]:e.push(l),r++}return ge.errors=e,r===0}
const At={type:"array",items:{anyOf:[{type:"string"},{type:"object",additionalProperties:!1,required:["address"],properties:{
address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{
type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}};function ke(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const t=n.length;for(let l=0;l<t;l++){let f=n[l];
const u=r;let y=!1;const c=r;if(typeof f!="string"){const h={instancePath:s+"/"+l,keyword:"type"};e===null?e=[h]:e.push(
h),r++}var i=c===r;if(y=y||i,!y){const h=r;if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.address===void 0){const a={
instancePath:s+"/"+l,keyword:"required",params:{missingProperty:"address"}};e===null?e=[a]:e.push(a),r++}for(const a in f)
if(!(a==="address"||a==="peer"||a==="label"||a==="scope"||a==="prefixRoute"||a==="dad"||a==="preferredLifetime")){const m={
instancePath:s+"/"+l,keyword:"additionalProperties",params:{additionalProperty:a}};e===null?e=[m]:e.push(m),r++}if(f.address!==
void 0&&typeof f.address!="string"){const a={instancePath:s+"/"+l+"/address",keyword:"type"};e===null?e=[a]:e.push(a),r++}
if(f.peer!==void 0&&typeof f.peer!="string"){const a={instancePath:s+"/"+l+"/peer",keyword:"type"};e===null?e=[a]:e.push(
a),r++}if(f.label!==void 0&&typeof f.label!="string"){const a={instancePath:s+"/"+l+"/label",keyword:"type"};e===null?e=
[a]:e.push(a),r++}if(f.scope!==void 0){let a=f.scope;if(!(a==="global"||a==="site"||a==="link"||a==="host")){const m={instancePath:s+
"/"+l+"/scope",keyword:"enum"};e===null?e=[m]:e.push(m),r++}}if(f.prefixRoute!==void 0&&typeof f.prefixRoute!="boolean"){
const a={instancePath:s+"/"+l+"/prefixRoute",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(f.dad!==void 0&&typeof f.dad!=
"boolean"){const a={instancePath:s+"/"+l+"/dad",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(f.preferredLifetime!==void 0){
let a=f.preferredLifetime;if(!(a==="forever"||a==="0s")){const m={instancePath:s+"/"+l+"/preferredLifetime",keyword:"enu\
m"};e===null?e=[m]:e.push(m),r++}}}else{const a={instancePath:s+"/"+l,keyword:"type"};e===null?e=[a]:e.push(a),r++}var i=h===
r;y=y||i}if(y)r=u,e!==null&&(u?e.length=u:e=null);else{const h={instancePath:s+"/"+l,keyword:"anyOf",params:{}};e===null?
e=[h]:e.push(h),r++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(t),r++}return ke.errors=e,r===0}
const ki={anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,properties:{routeMetric:{type:"integer",minimum:0,
maximum:4294967295},neverDefault:{type:"boolean"},useDns:{type:"boolean"},optional:{type:"boolean"},routeTable:{anyOf:[{
type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},useRoutes:{type:"boolean"},useMtu:{type:"\
boolean"},useHostname:{type:"boolean"},clientId:{anyOf:[{enum:["mac","duid","none"]},{type:"string",pattern:"^[0-9A-Fa-f\
]{2}(:[0-9A-Fa-f]{2}){1,127}$"}]},hostname:{anyOf:[{type:"string"},{type:"boolean"}]},mudUrl:{type:"string",minLength:1},
vendorClass:{type:"string",minLength:1},requestBroadcast:{type:"boolean"},dad:{type:"boolean"},timeout:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}]},Rr=new RegExp("^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$","u");function we(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;const i=r;let t=!1;const l=r;if(typeof n!=
"boolean"){const h={instancePath:s,keyword:"type"};e===null?e=[h]:e.push(h),r++}var f=l===r;if(t=t||f,!t){const h=r;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const a in n)if(!$.call(ki.anyOf[1].properties,a)){const m={instancePath:s,keyword:"\
additionalProperties",params:{additionalProperty:a}};e===null?e=[m]:e.push(m),r++}if(n.routeMetric!==void 0){let a=n.routeMetric;
if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const m={instancePath:s+"/routeMetric",keyword:"type"};e===null?
e=[m]:e.push(m),r++}if(typeof a=="number"&&isFinite(a)){if(a>4294967295||isNaN(a)){const m={instancePath:s+"/routeMetric",
keyword:"maximum"};e===null?e=[m]:e.push(m),r++}if(a<0||isNaN(a)){const m={instancePath:s+"/routeMetric",keyword:"minimu\
m"};e===null?e=[m]:e.push(m),r++}}}if(n.neverDefault!==void 0&&typeof n.neverDefault!="boolean"){const a={instancePath:s+
"/neverDefault",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.useDns!==void 0&&typeof n.useDns!="boolean"){const a={
instancePath:s+"/useDns",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.optional!==void 0&&typeof n.optional!="boolea\
n"){const a={instancePath:s+"/optional",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.routeTable!==void 0){let a=n.routeTable;
const m=r;let o=!1;const p=r;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const k={instancePath:s+"/routeTa\
ble",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof a=="number"&&isFinite(a)){if(a>4294967295||isNaN(a)){const k={
instancePath:s+"/routeTable",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(a<1||isNaN(a)){const k={instancePath:s+"\
/routeTable",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}var u=p===r;if(o=o||u,!o){const k=r;if(!(a==="main"||a==="\
local"||a==="default")){const N={instancePath:s+"/routeTable",keyword:"enum"};e===null?e=[N]:e.push(N),r++}var u=k===r;o=
o||u}if(o)r=m,e!==null&&(m?e.length=m:e=null);else{const k={instancePath:s+"/routeTable",keyword:"anyOf",params:{}};e===
null?e=[k]:e.push(k),r++}}if(n.useRoutes!==void 0&&typeof n.useRoutes!="boolean"){const a={instancePath:s+"/useRoutes",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}if(n.useMtu!==void 0&&typeof n.useMtu!="boolean"){const a={instancePath:s+"/useMtu",
keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.useHostname!==void 0&&typeof n.useHostname!="boolean"){const a={instancePath:s+
"/useHostname",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(n.clientId!==void 0){let a=n.clientId;const m=r;let o=!1;
const p=r;if(!(a==="mac"||a==="duid"||a==="none")){const k={instancePath:s+"/clientId",keyword:"enum"};e===null?e=[k]:e.
push(k),r++}var y=p===r;if(o=o||y,!o){const k=r;if(typeof a=="string"){if(!Rr.test(a)){const N={instancePath:s+"/clientI\
d",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"}};e===null?e=[N]:e.push(N),r++}}else{const N={
instancePath:s+"/clientId",keyword:"type"};e===null?e=[N]:e.push(N),r++}var y=k===r;o=o||y}if(o)r=m,e!==null&&(m?e.length=
m:e=null);else{const k={instancePath:s+"/clientId",keyword:"anyOf",params:{}};e===null?e=[k]:e.push(k),r++}}if(n.hostname!==
void 0){let a=n.hostname;const m=r;let o=!1;const p=r;if(typeof a!="string"){const k={instancePath:s+"/hostname",keyword:"\
type"};e===null?e=[k]:e.push(k),r++}var c=p===r;if(o=o||c,!o){const k=r;if(typeof a!="boolean"){const N={instancePath:s+
"/hostname",keyword:"type"};e===null?e=[N]:e.push(N),r++}var c=k===r;o=o||c}if(o)r=m,e!==null&&(m?e.length=m:e=null);else{
const k={instancePath:s+"/hostname",keyword:"anyOf",params:{}};e===null?e=[k]:e.push(k),r++}}if(n.mudUrl!==void 0){let a=n.
mudUrl;if(typeof a=="string"){if(a.length<1){const m={instancePath:s+"/mudUrl",keyword:"minLength"};e===null?e=[m]:e.push(
m),r++}}else{const m={instancePath:s+"/mudUrl",keyword:"type"};e===null?e=[m]:e.push(m),r++}}if(n.vendorClass!==void 0){
let a=n.vendorClass;if(typeof a=="string"){if(a.length<1){const m={instancePath:s+"/vendorClass",keyword:"minLength"};e===
null?e=[m]:e.push(m),r++}}else{const m={instancePath:s+"/vendorClass",keyword:"type"};e===null?e=[m]:e.push(m),r++}}if(n.
requestBroadcast!==void 0&&typeof n.requestBroadcast!="boolean"){const a={instancePath:s+"/requestBroadcast",keyword:"ty\
pe"};e===null?e=[a]:e.push(a),r++}if(n.dad!==void 0&&typeof n.dad!="boolean"){const a={instancePath:s+"/dad",keyword:"ty\
pe"};e===null?e=[a]:e.push(a),r++}if(n.timeout!==void 0){let a=n.timeout;if(typeof a=="string"){if(!A.test(a)){const m={
instancePath:s+"/timeout",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[m]:e.push(
m),r++}}else{const m={instancePath:s+"/timeout",keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{const a={instancePath:s,
keyword:"type"};e===null?e=[a]:e.push(a),r++}var f=h===r;t=t||f}if(t)r=i,e!==null&&(i?e.length=i:e=null);else{const h={instancePath:s,
keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),r++}return we.errors=e,r===0}const wi={anyOf:[{type:"boolean"},{type:"\
object",additionalProperties:!1,properties:{routeMetric:{type:"integer",minimum:0,maximum:4294967295},neverDefault:{type:"\
boolean"},useDns:{type:"boolean"},optional:{type:"boolean"},address:{type:"boolean"},prefixDelegation:{anyOf:[{type:"boo\
lean"},{type:"integer",minimum:1,maximum:64}]},duid:{type:"string",pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,127}$"},hostname:{
anyOf:[{type:"string"},{type:"boolean"}]},mudUrl:{type:"string",minLength:1},timeout:{type:"string",pattern:"^[0-9]+(\\.[\
0-9]+)?(us|ms|s|min|m|h)$"}}}]};function be(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;const i=r;let t=!1;const l=r;if(typeof n!="boolean"){const c={instancePath:s,keyword:"type"};e===null?e=[c]:e.push(c),
r++}var f=l===r;if(t=t||f,!t){const c=r;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const d in n)if(!$.call(wi.anyOf[1].
properties,d)){const a={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:d}};e===null?e=[a]:e.push(
a),r++}if(n.routeMetric!==void 0){let d=n.routeMetric;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const a={
instancePath:s+"/routeMetric",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof d=="number"&&isFinite(d)){if(d>4294967295||
isNaN(d)){const a={instancePath:s+"/routeMetric",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(d<0||isNaN(d)){const a={
instancePath:s+"/routeMetric",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(n.neverDefault!==void 0&&typeof n.neverDefault!=
"boolean"){const d={instancePath:s+"/neverDefault",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(n.useDns!==void 0&&typeof n.
useDns!="boolean"){const d={instancePath:s+"/useDns",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(n.optional!==void 0&&
typeof n.optional!="boolean"){const d={instancePath:s+"/optional",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(n.address!==
void 0&&typeof n.address!="boolean"){const d={instancePath:s+"/address",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(n.
prefixDelegation!==void 0){let d=n.prefixDelegation;const a=r;let m=!1;const o=r;if(typeof d!="boolean"){const p={instancePath:s+
"/prefixDelegation",keyword:"type"};e===null?e=[p]:e.push(p),r++}var u=o===r;if(m=m||u,!m){const p=r;if(!(typeof d=="num\
ber"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const g={instancePath:s+"/prefixDelegation",keyword:"type"};e===null?e=[g]:e.push(
g),r++}if(typeof d=="number"&&isFinite(d)){if(d>64||isNaN(d)){const g={instancePath:s+"/prefixDelegation",keyword:"maxim\
um"};e===null?e=[g]:e.push(g),r++}if(d<1||isNaN(d)){const g={instancePath:s+"/prefixDelegation",keyword:"minimum"};e===null?
e=[g]:e.push(g),r++}}var u=p===r;m=m||u}if(m)r=a,e!==null&&(a?e.length=a:e=null);else{const p={instancePath:s+"/prefixDe\
legation",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),r++}}if(n.duid!==void 0){let d=n.duid;if(typeof d=="string"){
if(!Rr.test(d)){const a={instancePath:s+"/duid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,12\
7}$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:s+"/duid",keyword:"type"};e===null?e=[a]:e.push(a),r++}}
if(n.hostname!==void 0){let d=n.hostname;const a=r;let m=!1;const o=r;if(typeof d!="string"){const p={instancePath:s+"/h\
ostname",keyword:"type"};e===null?e=[p]:e.push(p),r++}var y=o===r;if(m=m||y,!m){const p=r;if(typeof d!="boolean"){const g={
instancePath:s+"/hostname",keyword:"type"};e===null?e=[g]:e.push(g),r++}var y=p===r;m=m||y}if(m)r=a,e!==null&&(a?e.length=
a:e=null);else{const p={instancePath:s+"/hostname",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),r++}}if(n.mudUrl!==
void 0){let d=n.mudUrl;if(typeof d=="string"){if(d.length<1){const a={instancePath:s+"/mudUrl",keyword:"minLength"};e===
null?e=[a]:e.push(a),r++}}else{const a={instancePath:s+"/mudUrl",keyword:"type"};e===null?e=[a]:e.push(a),r++}}if(n.timeout!==
void 0){let d=n.timeout;if(typeof d=="string"){if(!A.test(d)){const a={instancePath:s+"/timeout",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[a]:e.push(a),r++}}else{const a={instancePath:s+"/timeout",
keyword:"type"};e===null?e=[a]:e.push(a),r++}}}else{const d={instancePath:s,keyword:"type"};e===null?e=[d]:e.push(d),r++}
var f=c===r;t=t||f}if(t)r=i,e!==null&&(i?e.length=i:e=null);else{const c={instancePath:s,keyword:"anyOf",params:{}};e===
null?e=[c]:e.push(c),r++}return be.errors=e,r===0}const Pt={anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,
properties:{routeMetric:{type:"integer",minimum:0,maximum:4294967295},neverDefault:{type:"boolean"},useDns:{type:"boolea\
n"},optional:{type:"boolean"},privacy:{type:"boolean"},stableAddress:{enum:["eui64","stable-privacy"]},token:{type:"stri\
ng"}}}]};function Ne(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;const i=r;let t=!1;
const l=r;if(typeof n!="boolean"){const u={instancePath:s,keyword:"type"};e===null?e=[u]:e.push(u),r++}var f=l===r;if(t=
t||f,!t){const u=r;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const c in n)if(!(c==="routeMetric"||c==="neverDefau\
lt"||c==="useDns"||c==="optional"||c==="privacy"||c==="stableAddress"||c==="token")){const h={instancePath:s,keyword:"ad\
ditionalProperties",params:{additionalProperty:c}};e===null?e=[h]:e.push(h),r++}if(n.routeMetric!==void 0){let c=n.routeMetric;
if(!(typeof c=="number"&&!(c%1)&&!isNaN(c)&&isFinite(c))){const h={instancePath:s+"/routeMetric",keyword:"type"};e===null?
e=[h]:e.push(h),r++}if(typeof c=="number"&&isFinite(c)){if(c>4294967295||isNaN(c)){const h={instancePath:s+"/routeMetric",
keyword:"maximum"};e===null?e=[h]:e.push(h),r++}if(c<0||isNaN(c)){const h={instancePath:s+"/routeMetric",keyword:"minimu\
m"};e===null?e=[h]:e.push(h),r++}}}if(n.neverDefault!==void 0&&typeof n.neverDefault!="boolean"){const c={instancePath:s+
"/neverDefault",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(n.useDns!==void 0&&typeof n.useDns!="boolean"){const c={
instancePath:s+"/useDns",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(n.optional!==void 0&&typeof n.optional!="boolea\
n"){const c={instancePath:s+"/optional",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(n.privacy!==void 0&&typeof n.privacy!=
"boolean"){const c={instancePath:s+"/privacy",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(n.stableAddress!==void 0){
let c=n.stableAddress;if(!(c==="eui64"||c==="stable-privacy")){const h={instancePath:s+"/stableAddress",keyword:"enum"};
e===null?e=[h]:e.push(h),r++}}if(n.token!==void 0&&typeof n.token!="string"){const c={instancePath:s+"/token",keyword:"t\
ype"};e===null?e=[c]:e.push(c),r++}}else{const c={instancePath:s,keyword:"type"};e===null?e=[c]:e.push(c),r++}var f=u===
r;t=t||f}if(t)r=i,e!==null&&(i?e.length=i:e=null);else{const u={instancePath:s,keyword:"anyOf",params:{}};e===null?e=[u]:
e.push(u),r++}return Ne.errors=e,r===0}const qt={type:"object",additionalProperties:!1,properties:{from:{type:"string"},
subnet:{type:"integer",minimum:0,maximum:2147483647}}};function ve(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="from"||i==="sub\
net")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}
if(n.from!==void 0&&typeof n.from!="string"){const i={instancePath:s+"/from",keyword:"type"};e===null?e=[i]:e.push(i),r++}
if(n.subnet!==void 0){let i=n.subnet;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"\
/subnet",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const t={
instancePath:s+"/subnet",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/sub\
net",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return ve.errors=e,r===0}const bi={type:"array",items:{type:"object",additionalProperties:!1,required:["to"],properties:{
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
ar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}};function xe(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const t=n.length;
for(let l=0;l<t;l++){let f=n[l];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.to===void 0){const u={instancePath:s+"\
/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[u]:e.push(u),r++}for(const u in f)if(!$.call(bi.items.
properties,u)){const y={instancePath:s+"/"+l,keyword:"additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:
e.push(y),r++}if(f.to!==void 0&&typeof f.to!="string"){const u={instancePath:s+"/"+l+"/to",keyword:"type"};e===null?e=[u]:
e.push(u),r++}if(f.via!==void 0&&typeof f.via!="string"){const u={instancePath:s+"/"+l+"/via",keyword:"type"};e===null?e=
[u]:e.push(u),r++}if(f.dev!==void 0&&typeof f.dev!="string"){const u={instancePath:s+"/"+l+"/dev",keyword:"type"};e===null?
e=[u]:e.push(u),r++}if(f.src!==void 0&&typeof f.src!="string"){const u={instancePath:s+"/"+l+"/src",keyword:"type"};e===
null?e=[u]:e.push(u),r++}if(f.metric!==void 0){let u=f.metric;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){
const y={instancePath:s+"/"+l+"/metric",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){
if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/metric",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<
0||isNaN(u)){const y={instancePath:s+"/"+l+"/metric",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.table!==void 0){
let u=f.table;const y=r;let c=!1;const h=r;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const d={instancePath:s+
"/"+l+"/table",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){
const d={instancePath:s+"/"+l+"/table",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}if(u<1||isNaN(u)){const d={instancePath:s+
"/"+l+"/table",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}var i=h===r;if(c=c||i,!c){const d=r;if(!(u==="main"||u===
"local"||u==="default")){const m={instancePath:s+"/"+l+"/table",keyword:"enum"};e===null?e=[m]:e.push(m),r++}var i=d===r;
c=c||i}if(c)r=y,e!==null&&(y?e.length=y:e=null);else{const d={instancePath:s+"/"+l+"/table",keyword:"anyOf",params:{}};e===
null?e=[d]:e.push(d),r++}}if(f.type!==void 0){let u=f.type;if(!(u==="unicast"||u==="local"||u==="broadcast"||u==="anycas\
t"||u==="multicast"||u==="blackhole"||u==="unreachable"||u==="prohibit"||u==="throw")){const y={instancePath:s+"/"+l+"/t\
ype",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(f.scope!==void 0){let u=f.scope;if(!(u==="global"||u==="site"||u===
"link"||u==="host")){const y={instancePath:s+"/"+l+"/scope",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(f.onlink!==
void 0&&typeof f.onlink!="boolean"){const u={instancePath:s+"/"+l+"/onlink",keyword:"type"};e===null?e=[u]:e.push(u),r++}
if(f.family!==void 0){let u=f.family;if(!(u==="ipv4"||u==="ipv6")){const y={instancePath:s+"/"+l+"/family",keyword:"enum"};
e===null?e=[y]:e.push(y),r++}}if(f.preference!==void 0){let u=f.preference;if(!(u==="low"||u==="medium"||u==="high")){const y={
instancePath:s+"/"+l+"/preference",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(f.nexthops!==void 0){let u=f.nexthops;
if(Array.isArray(u)){if(u.length<1){const c={instancePath:s+"/"+l+"/nexthops",keyword:"minItems"};e===null?e=[c]:e.push(
c),r++}const y=u.length;for(let c=0;c<y;c++){let h=u[c];if(h&&typeof h=="object"&&!Array.isArray(h)){for(const d in h)if(!(d===
"via"||d==="dev"||d==="weight"||d==="onlink")){const a={instancePath:s+"/"+l+"/nexthops/"+c,keyword:"additionalPropertie\
s",params:{additionalProperty:d}};e===null?e=[a]:e.push(a),r++}if(h.via!==void 0&&typeof h.via!="string"){const d={instancePath:s+
"/"+l+"/nexthops/"+c+"/via",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(h.dev!==void 0&&typeof h.dev!="string"){const d={
instancePath:s+"/"+l+"/nexthops/"+c+"/dev",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(h.weight!==void 0){let d=h.weight;
if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const a={instancePath:s+"/"+l+"/nexthops/"+c+"/weight",keyword:"\
type"};e===null?e=[a]:e.push(a),r++}if(typeof d=="number"&&isFinite(d)){if(d>256||isNaN(d)){const a={instancePath:s+"/"+
l+"/nexthops/"+c+"/weight",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(d<1||isNaN(d)){const a={instancePath:s+"/"+
l+"/nexthops/"+c+"/weight",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(h.onlink!==void 0&&typeof h.onlink!="boo\
lean"){const d={instancePath:s+"/"+l+"/nexthops/"+c+"/onlink",keyword:"type"};e===null?e=[d]:e.push(d),r++}}else{const d={
instancePath:s+"/"+l+"/nexthops/"+c,keyword:"type"};e===null?e=[d]:e.push(d),r++}}}else{const y={instancePath:s+"/"+l+"/\
nexthops",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(f.nhid!==void 0){let u=f.nhid;if(!(typeof u=="number"&&!(u%1)&&
!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/nhid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/nhid",keyword:"maximum"};e===null?e=[y]:
e.push(y),r++}if(u<1||isNaN(u)){const y={instancePath:s+"/"+l+"/nhid",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}
if(f.mtu!==void 0){let u=f.mtu;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"\
/mtu",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>65520||isNaN(u)){const y={instancePath:s+
"/"+l+"/mtu",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/mtu",keyword:"\
minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.advmss!==void 0){let u=f.advmss;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&
isFinite(u))){const y={instancePath:s+"/"+l+"/advmss",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&
isFinite(u)){if(u>65495||isNaN(u)){const y={instancePath:s+"/"+l+"/advmss",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}
if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/advmss",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.hoplimit!==
void 0){let u=f.hoplimit;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/hopli\
mit",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>255||isNaN(u)){const y={instancePath:s+
"/"+l+"/hoplimit",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/hopl\
imit",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.window!==void 0){let u=f.window;if(!(typeof u=="number"&&!(u%
1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/window",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/window",keyword:"maximum"};e===null?e=
[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/window",keyword:"minimum"};e===null?e=[y]:e.push(y),
r++}}}if(f.rtt!==void 0){let u=f.rtt;if(typeof u=="string"){if(!A.test(u)){const y={instancePath:s+"/"+l+"/rtt",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.push(y),r++}}else{const y={instancePath:s+
"/"+l+"/rtt",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(f.rttvar!==void 0){let u=f.rttvar;if(typeof u=="string"){if(!A.
test(u)){const y={instancePath:s+"/"+l+"/rttvar",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};
e===null?e=[y]:e.push(y),r++}}else{const y={instancePath:s+"/"+l+"/rttvar",keyword:"type"};e===null?e=[y]:e.push(y),r++}}
if(f.rtoMin!==void 0){let u=f.rtoMin;if(typeof u=="string"){if(!A.test(u)){const y={instancePath:s+"/"+l+"/rtoMin",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.push(y),r++}}else{const y={instancePath:s+
"/"+l+"/rtoMin",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(f.ssthresh!==void 0){let u=f.ssthresh;if(!(typeof u=="n\
umber"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/ssthresh",keyword:"type"};e===null?e=[y]:e.push(
y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/ssthresh",keyword:"\
maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/ssthresh",keyword:"minimum"};e===
null?e=[y]:e.push(y),r++}}}if(f.cwnd!==void 0){let u=f.cwnd;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={
instancePath:s+"/"+l+"/cwnd",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||
isNaN(u)){const y={instancePath:s+"/"+l+"/cwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={
instancePath:s+"/"+l+"/cwnd",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.initcwnd!==void 0){let u=f.initcwnd;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/initcwnd",keyword:"type"};e===
null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/\
initcwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/initcwnd",keyword:"\
minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.initrwnd!==void 0){let u=f.initrwnd;if(!(typeof u=="number"&&!(u%1)&&!isNaN(
u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/initrwnd",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="n\
umber"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/initrwnd",keyword:"maximum"};e===null?e=
[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/initrwnd",keyword:"minimum"};e===null?e=[y]:e.push(y),
r++}}}if(f.reordering!==void 0){let u=f.reordering;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+
"/"+l+"/reordering",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(
u)){const y={instancePath:s+"/"+l+"/reordering",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={
instancePath:s+"/"+l+"/reordering",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.ecn!==void 0&&typeof f.ecn!="b\
oolean"){const u={instancePath:s+"/"+l+"/ecn",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.quickack!==void 0&&typeof f.
quickack!="boolean"){const u={instancePath:s+"/"+l+"/quickack",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.congctl!==
void 0&&typeof f.congctl!="string"){const u={instancePath:s+"/"+l+"/congctl",keyword:"type"};e===null?e=[u]:e.push(u),r++}
if(f.fastopenNoCookie!==void 0&&typeof f.fastopenNoCookie!="boolean"){const u={instancePath:s+"/"+l+"/fastopenNoCookie",
keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.lock!==void 0){let u=f.lock;if(Array.isArray(u)){const y=u.length;for(let c=0;c<
y;c++){let h=u[c];if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h===
"ssthresh"||h==="cwnd"||h==="initcwnd"||h==="initrwnd"||h==="reordering"||h==="ecn"||h==="quickack"||h==="congctl"||h===
"fastopenNoCookie")){const d={instancePath:s+"/"+l+"/lock/"+c,keyword:"enum"};e===null?e=[d]:e.push(d),r++}}}else{const y={
instancePath:s+"/"+l+"/lock",keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const u={instancePath:s+"/"+l,keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(t),r++}return xe.
errors=e,r===0}const Ni={type:"array",items:{type:"object",additionalProperties:!1,required:["priority"],properties:{priority:{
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}},T=new RegExp("^[0-9]{1,10}-[0-9]{1,10}$","u");function Fe(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const h=n.length;
for(let d=0;d<h;d++){let a=n[d];if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.priority===void 0){const m={instancePath:s+
"/"+d,keyword:"required",params:{missingProperty:"priority"}};e===null?e=[m]:e.push(m),r++}for(const m in a)if(!$.call(Ni.
items.properties,m)){const o={instancePath:s+"/"+d,keyword:"additionalProperties",params:{additionalProperty:m}};e===null?
e=[o]:e.push(o),r++}if(a.priority!==void 0){let m=a.priority;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={
instancePath:s+"/"+d+"/priority",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||
isNaN(m)){const o={instancePath:s+"/"+d+"/priority",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(m<0||isNaN(m)){const o={
instancePath:s+"/"+d+"/priority",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(a.family!==void 0){let m=a.family;
if(!(m==="ipv4"||m==="ipv6")){const o={instancePath:s+"/"+d+"/family",keyword:"enum"};e===null?e=[o]:e.push(o),r++}}if(a.
from!==void 0&&typeof a.from!="string"){const m={instancePath:s+"/"+d+"/from",keyword:"type"};e===null?e=[m]:e.push(m),r++}
if(a.to!==void 0&&typeof a.to!="string"){const m={instancePath:s+"/"+d+"/to",keyword:"type"};e===null?e=[m]:e.push(m),r++}
if(a.iif!==void 0&&typeof a.iif!="string"){const m={instancePath:s+"/"+d+"/iif",keyword:"type"};e===null?e=[m]:e.push(m),
r++}if(a.oif!==void 0&&typeof a.oif!="string"){const m={instancePath:s+"/"+d+"/oif",keyword:"type"};e===null?e=[m]:e.push(
m),r++}if(a.fwmark!==void 0){let m=a.fwmark;const o=r;let p=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(
m))){const g={instancePath:s+"/"+d+"/fwmark",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(
m)){if(m>4294967295||isNaN(m)){const g={instancePath:s+"/"+d+"/fwmark",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<
0||isNaN(m)){const g={instancePath:s+"/"+d+"/fwmark",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var i=k===r;if(p=p||
i,!p){const g=r;if(typeof m=="string"){if(!j.test(m)){const b={instancePath:s+"/"+d+"/fwmark",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:s+"/"+d+"/fwmark",keyword:"\
type"};e===null?e=[b]:e.push(b),r++}var i=g===r;p=p||i}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+
"/"+d+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.fwmask!==void 0){let m=a.fwmask;const o=r;
let p=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:s+"/"+d+"/fwmask",keyword:"\
type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const g={instancePath:s+
"/"+d+"/fwmask",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<0||isNaN(m)){const g={instancePath:s+"/"+d+"/fwmask",
keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var t=k===r;if(p=p||t,!p){const g=r;if(typeof m=="string"){if(!j.test(m)){
const b={instancePath:s+"/"+d+"/fwmask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(
b),r++}}else{const b={instancePath:s+"/"+d+"/fwmask",keyword:"type"};e===null?e=[b]:e.push(b),r++}var t=g===r;p=p||t}if(p)
r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[
g]:e.push(g),r++}}if(a.tos!==void 0){let m=a.tos;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+
"/"+d+"/tos",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>252||isNaN(m)){const p={
instancePath:s+"/"+d+"/tos",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(m<0||isNaN(m)){const p={instancePath:s+"/"+
d+"/tos",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}let o;if(o=m/4,o!==parseInt(o)){const p={instancePath:s+"/"+d+"\
/tos",keyword:"multipleOf"};e===null?e=[p]:e.push(p),r++}}}if(a.ipProto!==void 0){let m=a.ipProto;const o=r;let p=!1;const k=r;
if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:s+"/"+d+"/ipProto",keyword:"type"};e===null?
e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>255||isNaN(m)){const g={instancePath:s+"/"+d+"/ipProto",keyword:"\
maximum"};e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(m)){const g={instancePath:s+"/"+d+"/ipProto",keyword:"minimum"};e===
null?e=[g]:e.push(g),r++}}var l=k===r;if(p=p||l,!p){const g=r;if(!(m==="icmp"||m==="igmp"||m==="ipip"||m==="tcp"||m==="u\
dp"||m==="dccp"||m==="gre"||m==="esp"||m==="ah"||m==="ipv6-icmp"||m==="ospf"||m==="vrrp"||m==="sctp"||m==="udplite")){const b={
instancePath:s+"/"+d+"/ipProto",keyword:"enum"};e===null?e=[b]:e.push(b),r++}var l=g===r;p=p||l}if(p)r=o,e!==null&&(o?e.
length=o:e=null);else{const g={instancePath:s+"/"+d+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}
if(a.sport!==void 0){let m=a.sport;const o=r;let p=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){
const g={instancePath:s+"/"+d+"/sport",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){
if(m>65534||isNaN(m)){const g={instancePath:s+"/"+d+"/sport",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(
m)){const g={instancePath:s+"/"+d+"/sport",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var f=k===r;if(p=p||f,!p){const g=r;
if(typeof m=="string"){if(!T.test(m)){const b={instancePath:s+"/"+d+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1\
,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:s+"/"+d+"/sport",keyword:"type"};e===null?
e=[b]:e.push(b),r++}var f=g===r;p=p||f}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/spo\
rt",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.dport!==void 0){let m=a.dport;const o=r;let p=!1;const k=r;
if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:s+"/"+d+"/dport",keyword:"type"};e===null?
e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>65534||isNaN(m)){const g={instancePath:s+"/"+d+"/dport",keyword:"\
maximum"};e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(m)){const g={instancePath:s+"/"+d+"/dport",keyword:"minimum"};e===null?
e=[g]:e.push(g),r++}}var u=k===r;if(p=p||u,!p){const g=r;if(typeof m=="string"){if(!T.test(m)){const b={instancePath:s+"\
/"+d+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={
instancePath:s+"/"+d+"/dport",keyword:"type"};e===null?e=[b]:e.push(b),r++}var u=g===r;p=p||u}if(p)r=o,e!==null&&(o?e.length=
o:e=null);else{const g={instancePath:s+"/"+d+"/dport",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.uidRange!==
void 0){let m=a.uidRange;const o=r;let p=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={
instancePath:s+"/"+d+"/uidRange",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967294||
isNaN(m)){const g={instancePath:s+"/"+d+"/uidRange",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<0||isNaN(m)){const g={
instancePath:s+"/"+d+"/uidRange",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var y=k===r;if(p=p||y,!p){const g=r;if(typeof m==
"string"){if(!T.test(m)){const b={instancePath:s+"/"+d+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]\
{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:s+"/"+d+"/uidRange",keyword:"type"};e===null?e=[b]:e.
push(b),r++}var y=g===r;p=p||y}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/uidRange",keyword:"\
anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.l3mdev!==void 0&&typeof a.l3mdev!="boolean"){const m={instancePath:s+
"/"+d+"/l3mdev",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(a.invert!==void 0&&typeof a.invert!="boolean"){const m={
instancePath:s+"/"+d+"/invert",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(a.suppressPrefixLength!==void 0){let m=a.
suppressPrefixLength;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+"/"+d+"/suppressP\
refixLength",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>128||isNaN(m)){const o={
instancePath:s+"/"+d+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(m<0||isNaN(m)){const o={
instancePath:s+"/"+d+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(a.table!==void 0){let m=a.
table;const o=r;let p=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:s+"/"+
d+"/table",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const g={
instancePath:s+"/"+d+"/table",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(m)){const g={instancePath:s+
"/"+d+"/table",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var c=k===r;if(p=p||c,!p){const g=r;if(!(m==="main"||m===
"local"||m==="default")){const b={instancePath:s+"/"+d+"/table",keyword:"enum"};e===null?e=[b]:e.push(b),r++}var c=g===r;
p=p||c}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/table",keyword:"anyOf",params:{}};e===
null?e=[g]:e.push(g),r++}}if(a.action!==void 0){let m=a.action;if(!(m==="lookup"||m==="goto"||m==="nop"||m==="blackhole"||
m==="unreachable"||m==="prohibit")){const o={instancePath:s+"/"+d+"/action",keyword:"enum"};e===null?e=[o]:e.push(o),r++}}
if(a.goto!==void 0){let m=a.goto;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+"/"+d+
"/goto",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const o={
instancePath:s+"/"+d+"/goto",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(m<0||isNaN(m)){const o={instancePath:s+"\
/"+d+"/goto",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(a.absent!==void 0&&typeof a.absent!="boolean"){const m={
instancePath:s+"/"+d+"/absent",keyword:"type"};e===null?e=[m]:e.push(m),r++}}else{const m={instancePath:s+"/"+d,keyword:"\
type"};e===null?e=[m]:e.push(m),r++}}}else{const h={instancePath:s,keyword:"type"};e===null?e=[h]:e.push(h),r++}return Fe.
errors=e,r===0}const Dt={type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{type:"\
integer",minimum:1,maximum:4294967295},via:{type:"string"},dev:{type:"string"},onlink:{type:"boolean"},blackhole:{type:"\
boolean"},family:{enum:["ipv4","ipv6"]},group:{type:"array",minItems:1,maxItems:1024,items:{type:"object",additionalProperties:!1,
required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},weight:{type:"integer",minimum:1,maximum:256}}}}}}};
function Ae(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){
const i=n.length;for(let t=0;t<i;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.id===void 0){const f={
instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"id"}};e===null?e=[f]:e.push(f),r++}for(const f in l)if(!(f===
"id"||f==="via"||f==="dev"||f==="onlink"||f==="blackhole"||f==="family"||f==="group")){const u={instancePath:s+"/"+t,keyword:"\
additionalProperties",params:{additionalProperty:f}};e===null?e=[u]:e.push(u),r++}if(l.id!==void 0){let f=l.id;if(!(typeof f==
"number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const u={instancePath:s+"/"+t+"/id",keyword:"type"};e===null?e=[u]:e.push(u),
r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const u={instancePath:s+"/"+t+"/id",keyword:"maximum"};
e===null?e=[u]:e.push(u),r++}if(f<1||isNaN(f)){const u={instancePath:s+"/"+t+"/id",keyword:"minimum"};e===null?e=[u]:e.push(
u),r++}}}if(l.via!==void 0&&typeof l.via!="string"){const f={instancePath:s+"/"+t+"/via",keyword:"type"};e===null?e=[f]:
e.push(f),r++}if(l.dev!==void 0&&typeof l.dev!="string"){const f={instancePath:s+"/"+t+"/dev",keyword:"type"};e===null?e=
[f]:e.push(f),r++}if(l.onlink!==void 0&&typeof l.onlink!="boolean"){const f={instancePath:s+"/"+t+"/onlink",keyword:"typ\
e"};e===null?e=[f]:e.push(f),r++}if(l.blackhole!==void 0&&typeof l.blackhole!="boolean"){const f={instancePath:s+"/"+t+"\
/blackhole",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(l.family!==void 0){let f=l.family;if(!(f==="ipv4"||f==="ipv6")){
const u={instancePath:s+"/"+t+"/family",keyword:"enum"};e===null?e=[u]:e.push(u),r++}}if(l.group!==void 0){let f=l.group;
if(Array.isArray(f)){if(f.length>1024){const y={instancePath:s+"/"+t+"/group",keyword:"maxItems"};e===null?e=[y]:e.push(
y),r++}if(f.length<1){const y={instancePath:s+"/"+t+"/group",keyword:"minItems"};e===null?e=[y]:e.push(y),r++}const u=f.
length;for(let y=0;y<u;y++){let c=f[y];if(c&&typeof c=="object"&&!Array.isArray(c)){if(c.id===void 0){const h={instancePath:s+
"/"+t+"/group/"+y,keyword:"required",params:{missingProperty:"id"}};e===null?e=[h]:e.push(h),r++}for(const h in c)if(!(h===
"id"||h==="weight")){const d={instancePath:s+"/"+t+"/group/"+y,keyword:"additionalProperties",params:{additionalProperty:h}};
e===null?e=[d]:e.push(d),r++}if(c.id!==void 0){let h=c.id;if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h))){const d={
instancePath:s+"/"+t+"/group/"+y+"/id",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof h=="number"&&isFinite(h)){
if(h>4294967295||isNaN(h)){const d={instancePath:s+"/"+t+"/group/"+y+"/id",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}
if(h<1||isNaN(h)){const d={instancePath:s+"/"+t+"/group/"+y+"/id",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}}if(c.
weight!==void 0){let h=c.weight;if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h))){const d={instancePath:s+"/"+t+
"/group/"+y+"/weight",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof h=="number"&&isFinite(h)){if(h>256||isNaN(h)){
const d={instancePath:s+"/"+t+"/group/"+y+"/weight",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}if(h<1||isNaN(h)){const d={
instancePath:s+"/"+t+"/group/"+y+"/weight",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}}}else{const h={instancePath:s+
"/"+t+"/group/"+y,keyword:"type"};e===null?e=[h]:e.push(h),r++}}}else{const u={instancePath:s+"/"+t+"/group",keyword:"ty\
pe"};e===null?e=[u]:e.push(u),r++}}}else{const f={instancePath:s+"/"+t,keyword:"type"};e===null?e=[f]:e.push(f),r++}}}else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ae.errors=e,r===0}const $t={type:"array",items:{
type:"object",additionalProperties:!1,required:["address","mac"],properties:{address:{type:"string"},mac:{type:"string",
pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},dev:{type:"string"},router:{type:"boolean"}}}};function Pe(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const i=n.length;
for(let t=0;t<i;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(l)){if(l.address===void 0){const f={instancePath:s+
"/"+t,keyword:"required",params:{missingProperty:"address"}};e===null?e=[f]:e.push(f),r++}if(l.mac===void 0){const f={instancePath:s+
"/"+t,keyword:"required",params:{missingProperty:"mac"}};e===null?e=[f]:e.push(f),r++}for(const f in l)if(!(f==="address"||
f==="mac"||f==="dev"||f==="router")){const u={instancePath:s+"/"+t,keyword:"additionalProperties",params:{additionalProperty:f}};
e===null?e=[u]:e.push(u),r++}if(l.address!==void 0&&typeof l.address!="string"){const f={instancePath:s+"/"+t+"/address",
keyword:"type"};e===null?e=[f]:e.push(f),r++}if(l.mac!==void 0){let f=l.mac;if(typeof f=="string"){if(!L.test(f)){const u={
instancePath:s+"/"+t+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5}\
)$"}};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/"+t+"/mac",keyword:"type"};e===null?e=[u]:e.push(u),r++}}
if(l.dev!==void 0&&typeof l.dev!="string"){const f={instancePath:s+"/"+t+"/dev",keyword:"type"};e===null?e=[f]:e.push(f),
r++}if(l.router!==void 0&&typeof l.router!="boolean"){const f={instancePath:s+"/"+t+"/router",keyword:"type"};e===null?e=
[f]:e.push(f),r++}}else{const f={instancePath:s+"/"+t,keyword:"type"};e===null?e=[f]:e.push(f),r++}}}else{const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Pe.errors=e,r===0}const It={type:"array",items:{type:"object",additionalProperties:!1,
required:["mac"],properties:{mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{
type:"integer",minimum:1,maximum:4094},sticky:{type:"boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},
port:{type:"integer",minimum:1,maximum:65535}}}};function qe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(Array.isArray(n)){const i=n.length;for(let t=0;t<i;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(
l)){if(l.mac===void 0){const f={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"mac"}};e===null?e=[f]:e.
push(f),r++}for(const f in l)if(!(f==="mac"||f==="vlan"||f==="sticky"||f==="dst"||f==="vni"||f==="port")){const u={instancePath:s+
"/"+t,keyword:"additionalProperties",params:{additionalProperty:f}};e===null?e=[u]:e.push(u),r++}if(l.mac!==void 0){let f=l.
mac;if(typeof f=="string"){if(!L.test(f)){const u={instancePath:s+"/"+t+"/mac",keyword:"pattern",params:{pattern:"^[0-9A\
-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/"+
t+"/mac",keyword:"type"};e===null?e=[u]:e.push(u),r++}}if(l.vlan!==void 0){let f=l.vlan;if(!(typeof f=="number"&&!(f%1)&&
!isNaN(f)&&isFinite(f))){const u={instancePath:s+"/"+t+"/vlan",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof f==
"number"&&isFinite(f)){if(f>4094||isNaN(f)){const u={instancePath:s+"/"+t+"/vlan",keyword:"maximum"};e===null?e=[u]:e.push(
u),r++}if(f<1||isNaN(f)){const u={instancePath:s+"/"+t+"/vlan",keyword:"minimum"};e===null?e=[u]:e.push(u),r++}}}if(l.sticky!==
void 0&&typeof l.sticky!="boolean"){const f={instancePath:s+"/"+t+"/sticky",keyword:"type"};e===null?e=[f]:e.push(f),r++}
if(l.dst!==void 0&&typeof l.dst!="string"){const f={instancePath:s+"/"+t+"/dst",keyword:"type"};e===null?e=[f]:e.push(f),
r++}if(l.vni!==void 0){let f=l.vni;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const u={instancePath:s+"/"+
t+"/vni",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof f=="number"&&isFinite(f)){if(f>16777215||isNaN(f)){const u={
instancePath:s+"/"+t+"/vni",keyword:"maximum"};e===null?e=[u]:e.push(u),r++}if(f<1||isNaN(f)){const u={instancePath:s+"/"+
t+"/vni",keyword:"minimum"};e===null?e=[u]:e.push(u),r++}}}if(l.port!==void 0){let f=l.port;if(!(typeof f=="number"&&!(f%
1)&&!isNaN(f)&&isFinite(f))){const u={instancePath:s+"/"+t+"/port",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof f==
"number"&&isFinite(f)){if(f>65535||isNaN(f)){const u={instancePath:s+"/"+t+"/port",keyword:"maximum"};e===null?e=[u]:e.push(
u),r++}if(f<1||isNaN(f)){const u={instancePath:s+"/"+t+"/port",keyword:"minimum"};e===null?e=[u]:e.push(u),r++}}}}else{const f={
instancePath:s+"/"+t,keyword:"type"};e===null?e=[f]:e.push(f),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?
e=[i]:e.push(i),r++}return qe.errors=e,r===0}const Ur={type:"object",additionalProperties:!1,properties:{qdiscs:{type:"a\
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
M=new RegExp("^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$","u"),De=new RegExp("^[0-9A-Fa-f]{1,4}:0?$","u"),I=new RegExp("^[0-9]+\
(\\.[0-9]+)?[kmgt]?bit$","u"),_=new RegExp("^[0-9]+(\\.[0-9]+)?%$","u"),Cr=new RegExp("^[0-9A-Fa-f]{1,4}:([0-9A-Fa-f]{1,\
4})?$","u");function $e(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){for(const h in n)if(!(h==="qdiscs"||h==="classes"||h==="filters")){const d={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:h}};e===null?e=[d]:e.push(d),r++}if(n.qdiscs!==void 0){let h=n.
qdiscs;if(Array.isArray(h)){const d=h.length;for(let a=0;a<d;a++){let m=h[a];if(m&&typeof m=="object"&&!Array.isArray(m)){
if(m.kind===void 0){const o={instancePath:s+"/qdiscs/"+a,keyword:"required",params:{missingProperty:"kind"}};e===null?e=
[o]:e.push(o),r++}for(const o in m)if(!$.call(Ur.properties.qdiscs.items.properties,o)){const p={instancePath:s+"/qdiscs\
/"+a,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.push(p),r++}if(m.kind!==void 0){let o=m.
kind;if(!(o==="fq_codel"||o==="fq"||o==="cake"||o==="sfq"||o==="tbf"||o==="htb"||o==="prio"||o==="netem"||o==="pfifo"||o===
"bfifo"||o==="pfifo_head_drop"||o==="pfifo_fast"||o==="mq"||o==="ingress"||o==="clsact")){const p={instancePath:s+"/qdis\
cs/"+a+"/kind",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(m.parent!==void 0){let o=m.parent;const p=r;let k=!1;const g=r;
if(!(o==="root"||o==="ingress"||o==="clsact")){const N={instancePath:s+"/qdiscs/"+a+"/parent",keyword:"enum"};e===null?e=
[N]:e.push(N),r++}var i=g===r;if(k=k||i,!k){const N=r;if(typeof o=="string"){if(!M.test(o)){const F={instancePath:s+"/qd\
iscs/"+a+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[F]:e.push(F),r++}}else{
const F={instancePath:s+"/qdiscs/"+a+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),r++}var i=N===r;k=k||i}if(k)r=p,
e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/qdiscs/"+a+"/parent",keyword:"anyOf",params:{}};e===null?
e=[N]:e.push(N),r++}}if(m.handle!==void 0){let o=m.handle;if(typeof o=="string"){if(!De.test(o)){const p={instancePath:s+
"/qdiscs/"+a+"/handle",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:s+"/qdiscs/"+a+"/handle",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.limit!==void 0){let o=m.limit;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/limit",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/limi\
t",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/limit",keyword:"\
minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.target!==void 0){let o=m.target;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:s+"/qdiscs/"+a+"/target",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/target",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.
interval!==void 0){let o=m.interval;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/interva\
l",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:s+"/qdiscs/"+a+"/interval",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.ecn!==void 0&&typeof m.ecn!="\
boolean"){const o={instancePath:s+"/qdiscs/"+a+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.flows!==void 0){
let o=m.flows;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/flows",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:s+"/\
qdiscs/"+a+"/flows",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+
a+"/flows",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.quantum!==void 0){let o=m.quantum;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),r++}if(typeof o=="number"&&isFinite(o)){if(o>1048576||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/quantum",keyword:"minimu\
m"};e===null?e=[p]:e.push(p),r++}}}if(m.ceThreshold!==void 0){let o=m.ceThreshold;if(typeof o=="string"){if(!A.test(o)){
const p={instancePath:s+"/qdiscs/"+a+"/ceThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/ceThreshold",keyword:"type"};e===null?e=
[p]:e.push(p),r++}}if(m.ceThresholdSelector!==void 0){let o=m.ceThresholdSelector;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/ceThresholdSelector",keyword:"type"};e===null?e=[p]:e.push(p),r++}
if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/ceThresholdSelector",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/ceThresholdSelector",keyword:"\
minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.ceThresholdMask!==void 0){let o=m.ceThresholdMask;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/ceThresholdMask",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/ceThreshold\
Mask",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/ceThresho\
ldMask",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.dropBatch!==void 0){let o=m.dropBatch;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/dropBatch",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/drop\
Batch",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/dropBatc\
h",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.memoryLimit!==void 0){let o=m.memoryLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/memoryLimit",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483648||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/memo\
ryLimit",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/memory\
Limit",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.flowLimit!==void 0){let o=m.flowLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/flowLimit",keyword:"type"};e===null?e=[p]:e.
push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/flowLi\
mit",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/flowLimit",
keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.initialQuantum!==void 0){let o=m.initialQuantum;if(!(typeof o=="n\
umber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/initialQuantum",keyword:"type"};e===null?
e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+
"/initialQuantum",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+
"/initialQuantum",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.pacing!==void 0&&typeof m.pacing!="boolean"){const o={
instancePath:s+"/qdiscs/"+a+"/pacing",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.maxRate!==void 0){let o=m.maxRate;
if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/maxRate",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/maxRate",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(m.buckets!==void 0){let o=m.buckets;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/buckets",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o==
"number"&&isFinite(o)){if(o>262144||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/buckets",keyword:"maximum"};e===null?
e=[p]:e.push(p),r++}if(o<2||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/buckets",keyword:"minimum"};e===null?e=[p]:
e.push(p),r++}}}if(m.orphanMask!==void 0){let o=m.orphanMask;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={
instancePath:s+"/qdiscs/"+a+"/orphanMask",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){
if(o>4294967295||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/orphanMask",keyword:"maximum"};e===null?e=[p]:e.push(p),
r++}if(o<0||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/orphanMask",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}
if(m.lowRateThreshold!==void 0){let o=m.lowRateThreshold;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+"\
/qdiscs/"+a+"/lowRateThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(
p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/lowRateThreshold",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.
horizon!==void 0){let o=m.horizon;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/horizon",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:s+"/qdiscs/"+a+"/horizon",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.horizonDrop!==void 0&&typeof m.
horizonDrop!="boolean"){const o={instancePath:s+"/qdiscs/"+a+"/horizonDrop",keyword:"type"};e===null?e=[o]:e.push(o),r++}
if(m.bandwidth!==void 0){let o=m.bandwidth;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/\
bandwidth",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:s+"/qdiscs/"+a+"/bandwidth",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.autorateIngress!==void 0&&typeof m.
autorateIngress!="boolean"){const o={instancePath:s+"/qdiscs/"+a+"/autorateIngress",keyword:"type"};e===null?e=[o]:e.push(
o),r++}if(m.diffserv!==void 0){let o=m.diffserv;if(!(o==="diffserv3"||o==="diffserv4"||o==="diffserv8"||o==="besteffort"||
o==="precedence")){const p={instancePath:s+"/qdiscs/"+a+"/diffserv",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(m.flowMode!==
void 0){let o=m.flowMode;if(!(o==="flowblind"||o==="srchost"||o==="dsthost"||o==="hosts"||o==="flows"||o==="dual-srchost"||
o==="dual-dsthost"||o==="triple-isolate")){const p={instancePath:s+"/qdiscs/"+a+"/flowMode",keyword:"enum"};e===null?e=[
p]:e.push(p),r++}}if(m.atm!==void 0){let o=m.atm;if(!(o==="noatm"||o==="atm"||o==="ptm")){const p={instancePath:s+"/qdis\
cs/"+a+"/atm",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(m.overhead!==void 0){let o=m.overhead;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/overhead",keyword:"type"};e===null?e=[p]:e.
push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>256||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/overhead",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<-64||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/overhead",keyword:"min\
imum"};e===null?e=[p]:e.push(p),r++}}}if(m.mpu!==void 0){let o=m.mpu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/qdiscs/"+a+"/mpu",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(
o)){if(o>256||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/mpu",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<
0||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/mpu",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.rtt!==void 0){
let o=m.rtt;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/rtt",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+
a+"/rtt",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.nat!==void 0&&typeof m.nat!="boolean"){const o={instancePath:s+
"/qdiscs/"+a+"/nat",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.wash!==void 0&&typeof m.wash!="boolean"){const o={
instancePath:s+"/qdiscs/"+a+"/wash",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.ingress!==void 0&&typeof m.ingress!=
"boolean"){const o={instancePath:s+"/qdiscs/"+a+"/ingress",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.ackFilter!==
void 0){let o=m.ackFilter;if(!(o==="off"||o==="on"||o==="aggressive")){const p={instancePath:s+"/qdiscs/"+a+"/ackFilter",
keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(m.splitGso!==void 0&&typeof m.splitGso!="boolean"){const o={instancePath:s+
"/qdiscs/"+a+"/splitGso",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.fwmark!==void 0){let o=m.fwmark;const p=r;let k=!1;
const g=r;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const N={instancePath:s+"/qdiscs/"+a+"/fwmark",keyword:"\
type"};e===null?e=[N]:e.push(N),r++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const N={instancePath:s+
"/qdiscs/"+a+"/fwmark",keyword:"maximum"};e===null?e=[N]:e.push(N),r++}if(o<0||isNaN(o)){const N={instancePath:s+"/qdisc\
s/"+a+"/fwmark",keyword:"minimum"};e===null?e=[N]:e.push(N),r++}}var t=g===r;if(k=k||t,!k){const N=r;if(typeof o=="strin\
g"){if(!j.test(o)){const F={instancePath:s+"/qdiscs/"+a+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1\
,8}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:s+"/qdiscs/"+a+"/fwmark",keyword:"type"};e===null?e=[F]:
e.push(F),r++}var t=N===r;k=k||t}if(k)r=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/qdiscs/"+a+"/fw\
mark",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),r++}}if(m.perturb!==void 0){let o=m.perturb;if(typeof o=="stri\
ng"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/perturb",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/perturb",keyword:"type"};
e===null?e=[p]:e.push(p),r++}}if(m.divisor!==void 0){let o=m.divisor;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/qdiscs/"+a+"/divisor",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&
isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/divisor",keyword:"maximum"};e===null?e=[p]:e.push(
p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/divisor",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}
if(m.default!==void 0){let o=m.default;if(typeof o=="string"){if(!M.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/defa\
ult",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:s+"/qdiscs/"+a+"/default",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.r2q!==void 0){let o=m.r2q;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/r2q",keyword:"type"};e===null?e=[p]:e.
push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/r2q",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/r2q",keyword:"minimum"};
e===null?e=[p]:e.push(p),r++}}}if(m.rate!==void 0){let o=m.rate;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+
"/qdiscs/"+a+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{
const p={instancePath:s+"/qdiscs/"+a+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.burst!==void 0){let o=m.
burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/burst",keyword:"t\
ype"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+
"/qdiscs/"+a+"/burst",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs\
/"+a+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.latency!==void 0){let o=m.latency;if(typeof o=="str\
ing"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/latency",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+\
)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/latency",keyword:"type"};
e===null?e=[p]:e.push(p),r++}}if(m.peakRate!==void 0){let o=m.peakRate;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+
"/qdiscs/"+a+"/peakRate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{
const p={instancePath:s+"/qdiscs/"+a+"/peakRate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.minBurst!==void 0){let o=m.
minBurst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/minBurst",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+
"/qdiscs/"+a+"/minBurst",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdi\
scs/"+a+"/minBurst",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.bands!==void 0){let o=m.bands;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/bands",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>16||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/bands",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<2||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/bands",keyword:"minimum"};
e===null?e=[p]:e.push(p),r++}}}if(m.priomap!==void 0){let o=m.priomap;if(Array.isArray(o)){if(o.length>16){const k={instancePath:s+
"/qdiscs/"+a+"/priomap",keyword:"maxItems"};e===null?e=[k]:e.push(k),r++}const p=o.length;for(let k=0;k<p;k++){let g=o[k];
if(!(typeof g=="number"&&!(g%1)&&!isNaN(g)&&isFinite(g))){const N={instancePath:s+"/qdiscs/"+a+"/priomap/"+k,keyword:"ty\
pe"};e===null?e=[N]:e.push(N),r++}if(typeof g=="number"&&isFinite(g)){if(g>15||isNaN(g)){const N={instancePath:s+"/qdisc\
s/"+a+"/priomap/"+k,keyword:"maximum"};e===null?e=[N]:e.push(N),r++}if(g<0||isNaN(g)){const N={instancePath:s+"/qdiscs/"+
a+"/priomap/"+k,keyword:"minimum"};e===null?e=[N]:e.push(N),r++}}}}else{const p={instancePath:s+"/qdiscs/"+a+"/priomap",
keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.delay!==void 0){let o=m.delay;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:s+"/qdiscs/"+a+"/delay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/delay",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.
jitter!==void 0){let o=m.jitter;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/jitter",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+
"/qdiscs/"+a+"/jitter",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.loss!==void 0){let o=m.loss;if(typeof o=="stri\
ng"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/loss",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};
e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/loss",keyword:"type"};e===null?e=[p]:e.push(p),
r++}}if(m.duplicate!==void 0){let o=m.duplicate;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+
a+"/duplicate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+
"/qdiscs/"+a+"/duplicate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.reorder!==void 0){let o=m.reorder;if(typeof o==
"string"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/reorder",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0\
-9]+)?%$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/reorder",keyword:"type"};e===null?
e=[p]:e.push(p),r++}}if(m.corrupt!==void 0){let o=m.corrupt;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:s+
"/qdiscs/"+a+"/corrupt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:s+"/qdiscs/"+a+"/corrupt",keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const o={instancePath:s+"/qdi\
scs/"+a,keyword:"type"};e===null?e=[o]:e.push(o),r++}}}else{const d={instancePath:s+"/qdiscs",keyword:"type"};e===null?e=
[d]:e.push(d),r++}}if(n.classes!==void 0){let h=n.classes;if(Array.isArray(h)){const d=h.length;for(let a=0;a<d;a++){let m=h[a];
if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.classid===void 0){const o={instancePath:s+"/classes/"+a,keyword:"requi\
red",params:{missingProperty:"classid"}};e===null?e=[o]:e.push(o),r++}if(m.rate===void 0){const o={instancePath:s+"/clas\
ses/"+a,keyword:"required",params:{missingProperty:"rate"}};e===null?e=[o]:e.push(o),r++}for(const o in m)if(!(o==="clas\
sid"||o==="parent"||o==="rate"||o==="ceil"||o==="burst"||o==="cburst"||o==="prio"||o==="quantum")){const p={instancePath:s+
"/classes/"+a,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.push(p),r++}if(m.classid!==
void 0){let o=m.classid;if(typeof o=="string"){if(!M.test(o)){const p={instancePath:s+"/classes/"+a+"/classid",keyword:"\
pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+
"/classes/"+a+"/classid",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.parent!==void 0){let o=m.parent;if(typeof o==
"string"){if(!Cr.test(o)){const p={instancePath:s+"/classes/"+a+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:([0-9A-Fa-f]{1,4})?$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/classes/"+a+"/parent",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(m.rate!==void 0){let o=m.rate;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+
"/classes/"+a+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{
const p={instancePath:s+"/classes/"+a+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.ceil!==void 0){let o=m.
ceil;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+"/classes/"+a+"/ceil",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/classes/"+a+"/ceil",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(m.burst!==void 0){let o=m.burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/classes/"+a+"/burst",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&
isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/classes/"+a+"/burst",keyword:"maximum"};e===null?e=[p]:
e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/classes/"+a+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(
p),r++}}}if(m.cburst!==void 0){let o=m.cburst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+
"/classes/"+a+"/cburst",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||
isNaN(o)){const p={instancePath:s+"/classes/"+a+"/cburst",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(
o)){const p={instancePath:s+"/classes/"+a+"/cburst",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.prio!==void 0){
let o=m.prio;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/classes/"+a+"/prio",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(o)){const p={instancePath:s+"/clas\
ses/"+a+"/prio",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<0||isNaN(o)){const p={instancePath:s+"/classes/"+a+
"/prio",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.quantum!==void 0){let o=m.quantum;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/classes/"+a+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/classes/"+a+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/classes/"+a+"/quantum",keyword:"minim\
um"};e===null?e=[p]:e.push(p),r++}}}}else{const o={instancePath:s+"/classes/"+a,keyword:"type"};e===null?e=[o]:e.push(o),
r++}}}else{const d={instancePath:s+"/classes",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(n.filters!==void 0){let h=n.
filters;if(Array.isArray(h)){const d=h.length;for(let a=0;a<d;a++){let m=h[a];if(m&&typeof m=="object"&&!Array.isArray(m)){
if(m.parent===void 0){const o={instancePath:s+"/filters/"+a,keyword:"required",params:{missingProperty:"parent"}};e===null?
e=[o]:e.push(o),r++}if(m.priority===void 0){const o={instancePath:s+"/filters/"+a,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[o]:e.push(o),r++}if(m.kind===void 0){const o={instancePath:s+"/filters/"+a,keyword:"required",params:{
missingProperty:"kind"}};e===null?e=[o]:e.push(o),r++}for(const o in m)if(!$.call(Ur.properties.filters.items.properties,
o)){const p={instancePath:s+"/filters/"+a,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.
push(p),r++}if(m.parent!==void 0){let o=m.parent;const p=r;let k=!1;const g=r;if(!(o==="ingress"||o==="egress")){const N={
instancePath:s+"/filters/"+a+"/parent",keyword:"enum"};e===null?e=[N]:e.push(N),r++}var l=g===r;if(k=k||l,!k){const N=r;
if(typeof o=="string"){if(!De.test(o)){const F={instancePath:s+"/filters/"+a+"/parent",keyword:"pattern",params:{pattern:"\
^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:s+"/filters/"+a+"/parent",keyword:"typ\
e"};e===null?e=[F]:e.push(F),r++}var l=N===r;k=k||l}if(k)r=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+
"/filters/"+a+"/parent",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),r++}}if(m.priority!==void 0){let o=m.priority;
if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/filters/"+a+"/priority",keyword:"typ\
e"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>65535||isNaN(o)){const p={instancePath:s+"/fil\
ters/"+a+"/priority",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/filters\
/"+a+"/priority",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.kind!==void 0){let o=m.kind;if(!(o==="matchall"||
o==="u32"||o==="fw")){const p={instancePath:s+"/filters/"+a+"/kind",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(m.protocol!==
void 0){let o=m.protocol;if(!(o==="all"||o==="ip"||o==="ipv6"||o==="arp"||o==="802.1Q"||o==="802.1ad")){const p={instancePath:s+
"/filters/"+a+"/protocol",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(m.match!==void 0){let o=m.match;if(o&&typeof o==
"object"&&!Array.isArray(o)){for(const p in o)if(!(p==="src"||p==="dst"||p==="ipProto"||p==="sport"||p==="dport"||p==="d\
scp"||p==="words")){const k={instancePath:s+"/filters/"+a+"/match",keyword:"additionalProperties",params:{additionalProperty:p}};
e===null?e=[k]:e.push(k),r++}if(o.src!==void 0&&typeof o.src!="string"){const p={instancePath:s+"/filters/"+a+"/match/sr\
c",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(o.dst!==void 0&&typeof o.dst!="string"){const p={instancePath:s+"/fil\
ters/"+a+"/match/dst",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(o.ipProto!==void 0){let p=o.ipProto;const k=r;let g=!1;
const N=r;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const b={instancePath:s+"/filters/"+a+"/match/ipProt\
o",keyword:"type"};e===null?e=[b]:e.push(b),r++}if(typeof p=="number"&&isFinite(p)){if(p>255||isNaN(p)){const b={instancePath:s+
"/filters/"+a+"/match/ipProto",keyword:"maximum"};e===null?e=[b]:e.push(b),r++}if(p<1||isNaN(p)){const b={instancePath:s+
"/filters/"+a+"/match/ipProto",keyword:"minimum"};e===null?e=[b]:e.push(b),r++}}var f=N===r;if(g=g||f,!g){const b=r;if(!(p===
"icmp"||p==="tcp"||p==="udp"||p==="gre"||p==="esp"||p==="ipv6-icmp"||p==="sctp")){const q={instancePath:s+"/filters/"+a+
"/match/ipProto",keyword:"enum"};e===null?e=[q]:e.push(q),r++}var f=b===r;g=g||f}if(g)r=k,e!==null&&(k?e.length=k:e=null);else{
const b={instancePath:s+"/filters/"+a+"/match/ipProto",keyword:"anyOf",params:{}};e===null?e=[b]:e.push(b),r++}}if(o.sport!==
void 0){let p=o.sport;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+a+"/\
match/sport",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof p=="number"&&isFinite(p)){if(p>65535||isNaN(p)){const k={
instancePath:s+"/filters/"+a+"/match/sport",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(p<1||isNaN(p)){const k={instancePath:s+
"/filters/"+a+"/match/sport",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.dport!==void 0){let p=o.dport;if(!(typeof p==
"number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+a+"/match/dport",keyword:"type"};e===null?
e=[k]:e.push(k),r++}if(typeof p=="number"&&isFinite(p)){if(p>65535||isNaN(p)){const k={instancePath:s+"/filters/"+a+"/ma\
tch/dport",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(p<1||isNaN(p)){const k={instancePath:s+"/filters/"+a+"/mat\
ch/dport",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.dscp!==void 0){let p=o.dscp;if(!(typeof p=="number"&&!(p%
1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+a+"/match/dscp",keyword:"type"};e===null?e=[k]:e.push(k),
r++}if(typeof p=="number"&&isFinite(p)){if(p>63||isNaN(p)){const k={instancePath:s+"/filters/"+a+"/match/dscp",keyword:"\
maximum"};e===null?e=[k]:e.push(k),r++}if(p<0||isNaN(p)){const k={instancePath:s+"/filters/"+a+"/match/dscp",keyword:"mi\
nimum"};e===null?e=[k]:e.push(k),r++}}}if(o.words!==void 0){let p=o.words;if(Array.isArray(p)){if(p.length>64){const g={
instancePath:s+"/filters/"+a+"/match/words",keyword:"maxItems"};e===null?e=[g]:e.push(g),r++}const k=p.length;for(let g=0;g<
k;g++){let N=p[g];if(N&&typeof N=="object"&&!Array.isArray(N)){if(N.at===void 0){const b={instancePath:s+"/filters/"+a+"\
/match/words/"+g,keyword:"required",params:{missingProperty:"at"}};e===null?e=[b]:e.push(b),r++}if(N.value===void 0){const b={
instancePath:s+"/filters/"+a+"/match/words/"+g,keyword:"required",params:{missingProperty:"value"}};e===null?e=[b]:e.push(
b),r++}for(const b in N)if(!(b==="at"||b==="value"||b==="mask")){const F={instancePath:s+"/filters/"+a+"/match/words/"+g,
keyword:"additionalProperties",params:{additionalProperty:b}};e===null?e=[F]:e.push(F),r++}if(N.at!==void 0){let b=N.at;
if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const F={instancePath:s+"/filters/"+a+"/match/words/"+g+"/at",
keyword:"type"};e===null?e=[F]:e.push(F),r++}if(typeof b=="number"&&isFinite(b)){if(b>65532||isNaN(b)){const q={instancePath:s+
"/filters/"+a+"/match/words/"+g+"/at",keyword:"maximum"};e===null?e=[q]:e.push(q),r++}if(b<-1024||isNaN(b)){const q={instancePath:s+
"/filters/"+a+"/match/words/"+g+"/at",keyword:"minimum"};e===null?e=[q]:e.push(q),r++}let F;if(F=b/4,F!==parseInt(F)){const q={
instancePath:s+"/filters/"+a+"/match/words/"+g+"/at",keyword:"multipleOf"};e===null?e=[q]:e.push(q),r++}}}if(N.value!==void 0){
let b=N.value;const F=r;let q=!1;const Q=r;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:s+
"/filters/"+a+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[P]:e.push(P),r++}if(typeof b=="number"&&isFinite(b)){
if(b>4294967295||isNaN(b)){const P={instancePath:s+"/filters/"+a+"/match/words/"+g+"/value",keyword:"maximum"};e===null?
e=[P]:e.push(P),r++}if(b<0||isNaN(b)){const P={instancePath:s+"/filters/"+a+"/match/words/"+g+"/value",keyword:"minimum"};
e===null?e=[P]:e.push(P),r++}}var u=Q===r;if(q=q||u,!q){const P=r;if(typeof b=="string"){if(!j.test(b)){const D={instancePath:s+
"/filters/"+a+"/match/words/"+g+"/value",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[D]:e.
push(D),r++}}else{const D={instancePath:s+"/filters/"+a+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[D]:e.push(
D),r++}var u=P===r;q=q||u}if(q)r=F,e!==null&&(F?e.length=F:e=null);else{const P={instancePath:s+"/filters/"+a+"/match/wo\
rds/"+g+"/value",keyword:"anyOf",params:{}};e===null?e=[P]:e.push(P),r++}}if(N.mask!==void 0){let b=N.mask;const F=r;let q=!1;
const Q=r;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:s+"/filters/"+a+"/match/words/"+
g+"/mask",keyword:"type"};e===null?e=[P]:e.push(P),r++}if(typeof b=="number"&&isFinite(b)){if(b>4294967295||isNaN(b)){const P={
instancePath:s+"/filters/"+a+"/match/words/"+g+"/mask",keyword:"maximum"};e===null?e=[P]:e.push(P),r++}if(b<0||isNaN(b)){
const P={instancePath:s+"/filters/"+a+"/match/words/"+g+"/mask",keyword:"minimum"};e===null?e=[P]:e.push(P),r++}}var y=Q===
r;if(q=q||y,!q){const P=r;if(typeof b=="string"){if(!j.test(b)){const D={instancePath:s+"/filters/"+a+"/match/words/"+g+
"/mask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[D]:e.push(D),r++}}else{const D={instancePath:s+
"/filters/"+a+"/match/words/"+g+"/mask",keyword:"type"};e===null?e=[D]:e.push(D),r++}var y=P===r;q=q||y}if(q)r=F,e!==null&&
(F?e.length=F:e=null);else{const P={instancePath:s+"/filters/"+a+"/match/words/"+g+"/mask",keyword:"anyOf",params:{}};e===
null?e=[P]:e.push(P),r++}}}else{const b={instancePath:s+"/filters/"+a+"/match/words/"+g,keyword:"type"};e===null?e=[b]:e.
push(b),r++}}}else{const k={instancePath:s+"/filters/"+a+"/match/words",keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{
const p={instancePath:s+"/filters/"+a+"/match",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.mark!==void 0){let o=m.
mark;const p=r;let k=!1;const g=r;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const N={instancePath:s+"/fi\
lters/"+a+"/mark",keyword:"type"};e===null?e=[N]:e.push(N),r++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const N={instancePath:s+"/filters/"+a+"/mark",keyword:"maximum"};e===null?e=[N]:e.push(N),r++}if(o<0||isNaN(o)){const N={
instancePath:s+"/filters/"+a+"/mark",keyword:"minimum"};e===null?e=[N]:e.push(N),r++}}var c=g===r;if(k=k||c,!k){const N=r;
if(typeof o=="string"){if(!j.test(o)){const F={instancePath:s+"/filters/"+a+"/mark",keyword:"pattern",params:{pattern:"^\
0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:s+"/filters/"+a+"/mark",keyword:"type"};
e===null?e=[F]:e.push(F),r++}var c=N===r;k=k||c}if(k)r=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/\
filters/"+a+"/mark",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),r++}}if(m.classid!==void 0){let o=m.classid;if(typeof o==
"string"){if(!M.test(o)){const p={instancePath:s+"/filters/"+a+"/classid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/filters/"+a+"/classid",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(m.police!==void 0){let o=m.police;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.
rate===void 0){const p={instancePath:s+"/filters/"+a+"/police",keyword:"required",params:{missingProperty:"rate"}};e===null?
e=[p]:e.push(p),r++}if(o.burst===void 0){const p={instancePath:s+"/filters/"+a+"/police",keyword:"required",params:{missingProperty:"\
burst"}};e===null?e=[p]:e.push(p),r++}for(const p in o)if(!(p==="rate"||p==="burst"||p==="exceed")){const k={instancePath:s+
"/filters/"+a+"/police",keyword:"additionalProperties",params:{additionalProperty:p}};e===null?e=[k]:e.push(k),r++}if(o.
rate!==void 0){let p=o.rate;if(typeof p=="string"){if(!I.test(p)){const k={instancePath:s+"/filters/"+a+"/police/rate",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[k]:e.push(k),r++}}else{const k={instancePath:s+"\
/filters/"+a+"/police/rate",keyword:"type"};e===null?e=[k]:e.push(k),r++}}if(o.burst!==void 0){let p=o.burst;if(!(typeof p==
"number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+a+"/police/burst",keyword:"type"};e===null?
e=[k]:e.push(k),r++}if(typeof p=="number"&&isFinite(p)){if(p>2147483647||isNaN(p)){const k={instancePath:s+"/filters/"+a+
"/police/burst",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(p<1||isNaN(p)){const k={instancePath:s+"/filters/"+a+
"/police/burst",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.exceed!==void 0){let p=o.exceed;if(!(p==="drop"||
p==="pass"||p==="continue")){const k={instancePath:s+"/filters/"+a+"/police/exceed",keyword:"enum"};e===null?e=[k]:e.push(
k),r++}}}else{const p={instancePath:s+"/filters/"+a+"/police",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.mirred!==
void 0){let o=m.mirred;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.dev===void 0){const p={instancePath:s+"/filters\
/"+a+"/mirred",keyword:"required",params:{missingProperty:"dev"}};e===null?e=[p]:e.push(p),r++}for(const p in o)if(!(p===
"dev"||p==="action"||p==="direction")){const k={instancePath:s+"/filters/"+a+"/mirred",keyword:"additionalProperties",params:{
additionalProperty:p}};e===null?e=[k]:e.push(k),r++}if(o.dev!==void 0&&typeof o.dev!="string"){const p={instancePath:s+"\
/filters/"+a+"/mirred/dev",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(o.action!==void 0){let p=o.action;if(!(p==="r\
edirect"||p==="mirror")){const k={instancePath:s+"/filters/"+a+"/mirred/action",keyword:"enum"};e===null?e=[k]:e.push(k),
r++}}if(o.direction!==void 0){let p=o.direction;if(!(p==="egress"||p==="ingress")){const k={instancePath:s+"/filters/"+a+
"/mirred/direction",keyword:"enum"};e===null?e=[k]:e.push(k),r++}}}else{const p={instancePath:s+"/filters/"+a+"/mirred",
keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const o={instancePath:s+"/filters/"+a,keyword:"type"};e===null?e=[o]:
e.push(o),r++}}}else{const d={instancePath:s+"/filters",keyword:"type"};e===null?e=[d]:e.push(d),r++}}}else{const h={instancePath:s,
keyword:"type"};e===null?e=[h]:e.push(h),r++}return $e.errors=e,r===0}const jt={type:"object",additionalProperties:{anyOf:[
{type:"integer",minimum:-9007199254740991,maximum:9007199254740991},{type:"string"},{type:"boolean"}]}};function Ie(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))for(const t in n){
let l=n[t];const f=r;let u=!1;const y=r;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:s+
"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[c]:e.push(c),r++}if(typeof l=="number"&&isFinite(
l)){if(l>9007199254740991||isNaN(l)){const c={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"maxim\
um"};e===null?e=[c]:e.push(c),r++}if(l<-9007199254740991||isNaN(l)){const c={instancePath:s+"/"+t.replace(/~/g,"~0").replace(
/\//g,"~1"),keyword:"minimum"};e===null?e=[c]:e.push(c),r++}}var i=y===r;if(u=u||i,!u){const c=r;if(typeof l!="string"){
const d={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[d]:e.push(d),r++}var i=c===
r;if(u=u||i,!u){const d=r;if(typeof l!="boolean"){const m={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"\
type"};e===null?e=[m]:e.push(m),r++}var i=d===r;u=u||i}}if(u)r=f,e!==null&&(f?e.length=f:e=null);else{const c={instancePath:s+
"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),r++}}else{const t={instancePath:s,
keyword:"type"};e===null?e=[t]:e.push(t),r++}return Ie.errors=e,r===0}const vi={type:"object",additionalProperties:!1,properties:{
features:{type:"object",additionalProperties:{type:"boolean"}},rings:{type:"object",additionalProperties:!1,properties:{
rx:{type:"integer",minimum:0,maximum:4294967295},rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"int\
eger",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295}}},channels:{type:"object",additionalProperties:!1,
properties:{rx:{type:"integer",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"\
integer",minimum:0,maximum:4294967295},combined:{type:"integer",minimum:0,maximum:4294967295}}},coalesce:{type:"object",
additionalProperties:!1,properties:{rxUsecs:{type:"integer",minimum:0,maximum:4294967295},rxFrames:{type:"integer",minimum:0,
maximum:4294967295},rxUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},rxFramesIrq:{type:"integer",minimum:0,maximum:4294967295},
txUsecs:{type:"integer",minimum:0,maximum:4294967295},txFrames:{type:"integer",minimum:0,maximum:4294967295},txUsecsIrq:{
type:"integer",minimum:0,maximum:4294967295},txFramesIrq:{type:"integer",minimum:0,maximum:4294967295},adaptiveRx:{type:"\
boolean"},adaptiveTx:{type:"boolean"}}}}};function je(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="features"||i==="rings"||i==="chan\
nels"||i==="coalesce")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=
[t]:e.push(t),r++}if(n.features!==void 0){let i=n.features;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)
if(typeof i[t]!="boolean"){const l={instancePath:s+"/features/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};
e===null?e=[l]:e.push(l),r++}}else{const t={instancePath:s+"/features",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.
rings!==void 0){let i=n.rings;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(!(t==="rx"||t==="rxMini"||
t==="rxJumbo"||t==="tx")){const l={instancePath:s+"/rings",keyword:"additionalProperties",params:{additionalProperty:t}};
e===null?e=[l]:e.push(l),r++}if(i.rx!==void 0){let t=i.rx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/rings/rx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||
isNaN(t)){const l={instancePath:s+"/rings/rx",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={
instancePath:s+"/rings/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxMini!==void 0){let t=i.rxMini;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/rings/rxMini",keyword:"type"};e===null?e=[l]:e.push(
l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/rings/rxMini",keyword:"m\
aximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/rings/rxMini",keyword:"minimum"};e===null?
e=[l]:e.push(l),r++}}}if(i.rxJumbo!==void 0){let t=i.rxJumbo;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/rings/rxJumbo",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||
isNaN(t)){const l={instancePath:s+"/rings/rxJumbo",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={
instancePath:s+"/rings/rxJumbo",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.tx!==void 0){let t=i.tx;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/rings/tx",keyword:"type"};e===null?e=[l]:e.push(l),
r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/rings/tx",keyword:"maximum"};
e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/rings/tx",keyword:"minimum"};e===null?e=[l]:e.push(
l),r++}}}}else{const t={instancePath:s+"/rings",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.channels!==void 0){let i=n.
channels;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(!(t==="rx"||t==="tx"||t==="other"||t==="combin\
ed")){const l={instancePath:s+"/channels",keyword:"additionalProperties",params:{additionalProperty:t}};e===null?e=[l]:e.
push(l),r++}if(i.rx!==void 0){let t=i.rx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+
"/channels/rx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const l={instancePath:s+"/channels/rx",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+
"/channels/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.tx!==void 0){let t=i.tx;if(!(typeof t=="number"&&!(t%
1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/channels/tx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/channels/tx",keyword:"maximum"};e===null?e=[
l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/channels/tx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}
if(i.other!==void 0){let t=i.other;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/c\
hannels/other",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const l={instancePath:s+"/channels/other",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+
"/channels/other",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.combined!==void 0){let t=i.combined;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/channels/combined",keyword:"type"};e===null?e=[l]:e.
push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/channels/combined",
keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/channels/combined",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}}else{const t={instancePath:s+"/channels",keyword:"type"};e===null?e=[t]:e.push(
t),r++}}if(n.coalesce!==void 0){let i=n.coalesce;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(!$.call(
vi.properties.coalesce.properties,t)){const l={instancePath:s+"/coalesce",keyword:"additionalProperties",params:{additionalProperty:t}};
e===null?e=[l]:e.push(l),r++}if(i.rxUsecs!==void 0){let t=i.rxUsecs;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(
t))){const l={instancePath:s+"/coalesce/rxUsecs",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(
t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}
if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxFrames!==
void 0){let t=i.rxFrames;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/rx\
Frames",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={
instancePath:s+"/coalesce/rxFrames",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+
"/coalesce/rxFrames",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxUsecsIrq!==void 0){let t=i.rxUsecsIrq;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/rxUsecsIrq",keyword:"type"};e===null?e=[l]:
e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecsI\
rq",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecsIrq",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxFramesIrq!==void 0){let t=i.rxFramesIrq;if(!(typeof t=="number"&&!(t%1)&&
!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/rxFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/rxFramesIrq",keyword:"maximum"};e===
null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/rxFramesIrq",keyword:"minimum"};e===null?e=
[l]:e.push(l),r++}}}if(i.txUsecs!==void 0){let t=i.txUsecs;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/coalesce/txUsecs",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>
4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/txUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||
isNaN(t)){const l={instancePath:s+"/coalesce/txUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txFrames!==
void 0){let t=i.txFrames;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/tx\
Frames",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={
instancePath:s+"/coalesce/txFrames",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+
"/coalesce/txFrames",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txUsecsIrq!==void 0){let t=i.txUsecsIrq;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/txUsecsIrq",keyword:"type"};e===null?e=[l]:
e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/txUsecsI\
rq",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/txUsecsIrq",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txFramesIrq!==void 0){let t=i.txFramesIrq;if(!(typeof t=="number"&&!(t%1)&&
!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/txFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/txFramesIrq",keyword:"maximum"};e===
null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/txFramesIrq",keyword:"minimum"};e===null?e=
[l]:e.push(l),r++}}}if(i.adaptiveRx!==void 0&&typeof i.adaptiveRx!="boolean"){const t={instancePath:s+"/coalesce/adaptiv\
eRx",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(i.adaptiveTx!==void 0&&typeof i.adaptiveTx!="boolean"){const t={instancePath:s+
"/coalesce/adaptiveTx",keyword:"type"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/coalesce",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return je.
errors=e,r===0}const Lt={type:"object",additionalProperties:!1,properties:{subflows:{type:"integer",minimum:0,maximum:8},
addAddrAccepted:{type:"integer",minimum:0,maximum:8},endpoints:{type:"array",items:{type:"object",additionalProperties:!1,
required:["address"],properties:{address:{type:"string"},dev:{type:"string"},signal:{type:"boolean"},subflow:{type:"bool\
ean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}};function Le(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="subflows"||i===
"addAddrAccepted"||i==="endpoints")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(n.subflows!==void 0){let i=n.subflows;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:s+"/subflows",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){
if(i>8||isNaN(i)){const t={instancePath:s+"/subflows",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){
const t={instancePath:s+"/subflows",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.addAddrAccepted!==void 0){let i=n.
addAddrAccepted;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/addAddrAccepted",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>8||isNaN(i)){const t={instancePath:s+"/addA\
ddrAccepted",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/addAddrAccepted",
keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.endpoints!==void 0){let i=n.endpoints;if(Array.isArray(i)){const t=i.
length;for(let l=0;l<t;l++){let f=i[l];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.address===void 0){const u={instancePath:s+
"/endpoints/"+l,keyword:"required",params:{missingProperty:"address"}};e===null?e=[u]:e.push(u),r++}for(const u in f)if(!(u===
"address"||u==="dev"||u==="signal"||u==="subflow"||u==="backup"||u==="fullmesh")){const y={instancePath:s+"/endpoints/"+
l,keyword:"additionalProperties",params:{additionalProperty:u}};e===null?e=[y]:e.push(y),r++}if(f.address!==void 0&&typeof f.
address!="string"){const u={instancePath:s+"/endpoints/"+l+"/address",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.
dev!==void 0&&typeof f.dev!="string"){const u={instancePath:s+"/endpoints/"+l+"/dev",keyword:"type"};e===null?e=[u]:e.push(
u),r++}if(f.signal!==void 0&&typeof f.signal!="boolean"){const u={instancePath:s+"/endpoints/"+l+"/signal",keyword:"type"};
e===null?e=[u]:e.push(u),r++}if(f.subflow!==void 0&&typeof f.subflow!="boolean"){const u={instancePath:s+"/endpoints/"+l+
"/subflow",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.backup!==void 0&&typeof f.backup!="boolean"){const u={instancePath:s+
"/endpoints/"+l+"/backup",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.fullmesh!==void 0&&typeof f.fullmesh!="boole\
an"){const u={instancePath:s+"/endpoints/"+l+"/fullmesh",keyword:"type"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+
"/endpoints/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/endpoints",keyword:"type"};
e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Le.errors=
e,r===0}const Mt={type:"object",additionalProperties:!1,properties:{servers:{type:"array",items:{type:"string"}},search:{
type:"array",items:{type:"string"}},priority:{type:"integer",minimum:-2147483648,maximum:2147483647},llmnr:{enum:["no","\
resolve","yes"]},mdns:{enum:["no","resolve","yes"]}}};function Me(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="servers"||i==="\
search"||i==="priority"||i==="llmnr"||i==="mdns")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(n.servers!==void 0){let i=n.servers;if(Array.isArray(i)){const t=i.length;for(let l=0;l<
t;l++)if(typeof i[l]!="string"){const f={instancePath:s+"/servers/"+l,keyword:"type"};e===null?e=[f]:e.push(f),r++}}else{
const t={instancePath:s+"/servers",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.search!==void 0){let i=n.search;if(Array.
isArray(i)){const t=i.length;for(let l=0;l<t;l++)if(typeof i[l]!="string"){const f={instancePath:s+"/search/"+l,keyword:"\
type"};e===null?e=[f]:e.push(f),r++}}else{const t={instancePath:s+"/search",keyword:"type"};e===null?e=[t]:e.push(t),r++}}
if(n.priority!==void 0){let i=n.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+
"/priority",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){
const t={instancePath:s+"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<-2147483648||isNaN(i)){const t={
instancePath:s+"/priority",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.llmnr!==void 0){let i=n.llmnr;if(!(i===
"no"||i==="resolve"||i==="yes")){const t={instancePath:s+"/llmnr",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.mdns!==
void 0){let i=n.mdns;if(!(i==="no"||i==="resolve"||i==="yes")){const t={instancePath:s+"/mdns",keyword:"enum"};e===null?
e=[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Me.errors=e,r===0}
const _t={type:"string"};function _e(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(typeof n!="string"){const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return _e.errors=e,r===0}
const Qt={anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,properties:{rangeStart:{type:"string"},rangeEnd:{
type:"string"},leaseTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},nat:{type:"boolean"}}}]};function Qe(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;const i=r;let t=!1;const l=r;if(typeof n!=
"boolean"){const u={instancePath:s,keyword:"type"};e===null?e=[u]:e.push(u),r++}var f=l===r;if(t=t||f,!t){const u=r;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const c in n)if(!(c==="rangeStart"||c==="rangeEnd"||c==="leaseTime"||c==="nat")){
const h={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:c}};e===null?e=[h]:e.push(h),r++}if(n.
rangeStart!==void 0&&typeof n.rangeStart!="string"){const c={instancePath:s+"/rangeStart",keyword:"type"};e===null?e=[c]:
e.push(c),r++}if(n.rangeEnd!==void 0&&typeof n.rangeEnd!="string"){const c={instancePath:s+"/rangeEnd",keyword:"type"};e===
null?e=[c]:e.push(c),r++}if(n.leaseTime!==void 0){let c=n.leaseTime;if(typeof c=="string"){if(!A.test(c)){const h={instancePath:s+
"/leaseTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[h]:e.push(h),r++}}else{
const h={instancePath:s+"/leaseTime",keyword:"type"};e===null?e=[h]:e.push(h),r++}}if(n.nat!==void 0&&typeof n.nat!="boo\
lean"){const c={instancePath:s+"/nat",keyword:"type"};e===null?e=[c]:e.push(c),r++}}else{const c={instancePath:s,keyword:"\
type"};e===null?e=[c]:e.push(c),r++}var f=u===r;t=t||f}if(t)r=i,e!==null&&(i?e.length=i:e=null);else{const u={instancePath:s,
keyword:"anyOf",params:{}};e===null?e=[u]:e.push(u),r++}return Qe.errors=e,r===0}const Tt={type:"boolean"};function Te(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="boolean"){const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Te.errors=e,r===0}const Ot={type:"boolean"};function Oe(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="boolean"){const i={instancePath:s,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return Oe.errors=e,r===0}function Kr(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.jsonSchemaVersions===void 0){const i={
instancePath:s,keyword:"required",params:{missingProperty:"jsonSchemaVersions"}};e===null?e=[i]:e.push(i),r++}for(const i in n)
if(!$.call(mi.properties,i)){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?
e=[t]:e.push(t),r++}n.$schema!==void 0&&(O(n.$schema,{instancePath:s+"/$schema",parentData:n,parentDataProperty:"$schema",
rootData:w})||(e=e===null?O.errors:e.concat(O.errors),r=e.length)),n.jsonSchemaVersions!==void 0&&(E(n.jsonSchemaVersions,
{instancePath:s+"/jsonSchemaVersions",parentData:n,parentDataProperty:"jsonSchemaVersions",rootData:w})||(e=e===null?E.errors:
e.concat(E.errors),r=e.length)),n.requiredViews!==void 0&&(S(n.requiredViews,{instancePath:s+"/requiredViews",parentData:n,
parentDataProperty:"requiredViews",rootData:w})||(e=e===null?S.errors:e.concat(S.errors),r=e.length)),n.id!==void 0&&(R(
n.id,{instancePath:s+"/id",parentData:n,parentDataProperty:"id",rootData:w})||(e=e===null?R.errors:e.concat(R.errors),r=
e.length)),n.description!==void 0&&(U(n.description,{instancePath:s+"/description",parentData:n,parentDataProperty:"desc\
ription",rootData:w})||(e=e===null?U.errors:e.concat(U.errors),r=e.length)),n.metadata!==void 0&&(C(n.metadata,{instancePath:s+
"/metadata",parentData:n,parentDataProperty:"metadata",rootData:w})||(e=e===null?C.errors:e.concat(C.errors),r=e.length)),
n.when!==void 0&&(K(n.when,{instancePath:s+"/when",parentData:n,parentDataProperty:"when",rootData:w})||(e=e===null?K.errors:
e.concat(K.errors),r=e.length)),n.match!==void 0&&(B(n.match,{instancePath:s+"/match",parentData:n,parentDataProperty:"m\
atch",rootData:w})||(e=e===null?B.errors:e.concat(B.errors),r=e.length)),n.priority!==void 0&&(V(n.priority,{instancePath:s+
"/priority",parentData:n,parentDataProperty:"priority",rootData:w})||(e=e===null?V.errors:e.concat(V.errors),r=e.length)),
n.autoconnect!==void 0&&(G(n.autoconnect,{instancePath:s+"/autoconnect",parentData:n,parentDataProperty:"autoconnect",rootData:w})||
(e=e===null?G.errors:e.concat(G.errors),r=e.length)),n.secondaries!==void 0&&(X(n.secondaries,{instancePath:s+"/secondar\
ies",parentData:n,parentDataProperty:"secondaries",rootData:w})||(e=e===null?X.errors:e.concat(X.errors),r=e.length)),n.
optional!==void 0&&(H(n.optional,{instancePath:s+"/optional",parentData:n,parentDataProperty:"optional",rootData:w})||(e=
e===null?H.errors:e.concat(H.errors),r=e.length)),n.waitDeviceTimeout!==void 0&&(z(n.waitDeviceTimeout,{instancePath:s+"\
/waitDeviceTimeout",parentData:n,parentDataProperty:"waitDeviceTimeout",rootData:w})||(e=e===null?z.errors:e.concat(z.errors),
r=e.length)),n.link!==void 0&&(W(n.link,{instancePath:s+"/link",parentData:n,parentDataProperty:"link",rootData:w})||(e=
e===null?W.errors:e.concat(W.errors),r=e.length)),n.bridge!==void 0&&(Z(n.bridge,{instancePath:s+"/bridge",parentData:n,
parentDataProperty:"bridge",rootData:w})||(e=e===null?Z.errors:e.concat(Z.errors),r=e.length)),n.bridgePort!==void 0&&(Y(
n.bridgePort,{instancePath:s+"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:w})||(e=e===null?Y.errors:
e.concat(Y.errors),r=e.length)),n.veth!==void 0&&(ee(n.veth,{instancePath:s+"/veth",parentData:n,parentDataProperty:"vet\
h",rootData:w})||(e=e===null?ee.errors:e.concat(ee.errors),r=e.length)),n.bond!==void 0&&(re(n.bond,{instancePath:s+"/bo\
nd",parentData:n,parentDataProperty:"bond",rootData:w})||(e=e===null?re.errors:e.concat(re.errors),r=e.length)),n.bondPort!==
void 0&&(ie(n.bondPort,{instancePath:s+"/bondPort",parentData:n,parentDataProperty:"bondPort",rootData:w})||(e=e===null?
ie.errors:e.concat(ie.errors),r=e.length)),n.vlan!==void 0&&(te(n.vlan,{instancePath:s+"/vlan",parentData:n,parentDataProperty:"\
vlan",rootData:w})||(e=e===null?te.errors:e.concat(te.errors),r=e.length)),n.vrf!==void 0&&(se(n.vrf,{instancePath:s+"/v\
rf",parentData:n,parentDataProperty:"vrf",rootData:w})||(e=e===null?se.errors:e.concat(se.errors),r=e.length)),n.macvlan!==
void 0&&(ne(n.macvlan,{instancePath:s+"/macvlan",parentData:n,parentDataProperty:"macvlan",rootData:w})||(e=e===null?ne.
errors:e.concat(ne.errors),r=e.length)),n.macvtap!==void 0&&(le(n.macvtap,{instancePath:s+"/macvtap",parentData:n,parentDataProperty:"\
macvtap",rootData:w})||(e=e===null?le.errors:e.concat(le.errors),r=e.length)),n.ipvlan!==void 0&&(oe(n.ipvlan,{instancePath:s+
"/ipvlan",parentData:n,parentDataProperty:"ipvlan",rootData:w})||(e=e===null?oe.errors:e.concat(oe.errors),r=e.length)),
n.tun!==void 0&&(pe(n.tun,{instancePath:s+"/tun",parentData:n,parentDataProperty:"tun",rootData:w})||(e=e===null?pe.errors:
e.concat(pe.errors),r=e.length)),n.tap!==void 0&&(ue(n.tap,{instancePath:s+"/tap",parentData:n,parentDataProperty:"tap",
rootData:w})||(e=e===null?ue.errors:e.concat(ue.errors),r=e.length)),n.vxlan!==void 0&&(ae(n.vxlan,{instancePath:s+"/vxl\
an",parentData:n,parentDataProperty:"vxlan",rootData:w})||(e=e===null?ae.errors:e.concat(ae.errors),r=e.length)),n.geneve!==
void 0&&(fe(n.geneve,{instancePath:s+"/geneve",parentData:n,parentDataProperty:"geneve",rootData:w})||(e=e===null?fe.errors:
e.concat(fe.errors),r=e.length)),n.gre!==void 0&&(me(n.gre,{instancePath:s+"/gre",parentData:n,parentDataProperty:"gre",
rootData:w})||(e=e===null?me.errors:e.concat(me.errors),r=e.length)),n.gretap!==void 0&&(ye(n.gretap,{instancePath:s+"/g\
retap",parentData:n,parentDataProperty:"gretap",rootData:w})||(e=e===null?ye.errors:e.concat(ye.errors),r=e.length)),n.ipip!==
void 0&&(de(n.ipip,{instancePath:s+"/ipip",parentData:n,parentDataProperty:"ipip",rootData:w})||(e=e===null?de.errors:e.
concat(de.errors),r=e.length)),n.sit!==void 0&&(ce(n.sit,{instancePath:s+"/sit",parentData:n,parentDataProperty:"sit",rootData:w})||
(e=e===null?ce.errors:e.concat(ce.errors),r=e.length)),n.ip6tnl!==void 0&&(he(n.ip6tnl,{instancePath:s+"/ip6tnl",parentData:n,
parentDataProperty:"ip6tnl",rootData:w})||(e=e===null?he.errors:e.concat(he.errors),r=e.length)),n.wireguard!==void 0&&(ge(
n.wireguard,{instancePath:s+"/wireguard",parentData:n,parentDataProperty:"wireguard",rootData:w})||(e=e===null?ge.errors:
e.concat(ge.errors),r=e.length)),n.addresses!==void 0&&(ke(n.addresses,{instancePath:s+"/addresses",parentData:n,parentDataProperty:"\
addresses",rootData:w})||(e=e===null?ke.errors:e.concat(ke.errors),r=e.length)),n.dhcp4!==void 0&&(we(n.dhcp4,{instancePath:s+
"/dhcp4",parentData:n,parentDataProperty:"dhcp4",rootData:w})||(e=e===null?we.errors:e.concat(we.errors),r=e.length)),n.
dhcp6!==void 0&&(be(n.dhcp6,{instancePath:s+"/dhcp6",parentData:n,parentDataProperty:"dhcp6",rootData:w})||(e=e===null?be.
errors:e.concat(be.errors),r=e.length)),n.slaac!==void 0&&(Ne(n.slaac,{instancePath:s+"/slaac",parentData:n,parentDataProperty:"\
slaac",rootData:w})||(e=e===null?Ne.errors:e.concat(Ne.errors),r=e.length)),n.delegatedPrefix!==void 0&&(ve(n.delegatedPrefix,
{instancePath:s+"/delegatedPrefix",parentData:n,parentDataProperty:"delegatedPrefix",rootData:w})||(e=e===null?ve.errors:
e.concat(ve.errors),r=e.length)),n.routes!==void 0&&(xe(n.routes,{instancePath:s+"/routes",parentData:n,parentDataProperty:"\
routes",rootData:w})||(e=e===null?xe.errors:e.concat(xe.errors),r=e.length)),n.rules!==void 0&&(Fe(n.rules,{instancePath:s+
"/rules",parentData:n,parentDataProperty:"rules",rootData:w})||(e=e===null?Fe.errors:e.concat(Fe.errors),r=e.length)),n.
nexthops!==void 0&&(Ae(n.nexthops,{instancePath:s+"/nexthops",parentData:n,parentDataProperty:"nexthops",rootData:w})||(e=
e===null?Ae.errors:e.concat(Ae.errors),r=e.length)),n.neighbours!==void 0&&(Pe(n.neighbours,{instancePath:s+"/neighbours",
parentData:n,parentDataProperty:"neighbours",rootData:w})||(e=e===null?Pe.errors:e.concat(Pe.errors),r=e.length)),n.fdb!==
void 0&&(qe(n.fdb,{instancePath:s+"/fdb",parentData:n,parentDataProperty:"fdb",rootData:w})||(e=e===null?qe.errors:e.concat(
qe.errors),r=e.length)),n.tc!==void 0&&($e(n.tc,{instancePath:s+"/tc",parentData:n,parentDataProperty:"tc",rootData:w})||
(e=e===null?$e.errors:e.concat($e.errors),r=e.length)),n.sysctl!==void 0&&(Ie(n.sysctl,{instancePath:s+"/sysctl",parentData:n,
parentDataProperty:"sysctl",rootData:w})||(e=e===null?Ie.errors:e.concat(Ie.errors),r=e.length)),n.ethtool!==void 0&&(je(
n.ethtool,{instancePath:s+"/ethtool",parentData:n,parentDataProperty:"ethtool",rootData:w})||(e=e===null?je.errors:e.concat(
je.errors),r=e.length)),n.mptcp!==void 0&&(Le(n.mptcp,{instancePath:s+"/mptcp",parentData:n,parentDataProperty:"mptcp",rootData:w})||
(e=e===null?Le.errors:e.concat(Le.errors),r=e.length)),n.dns!==void 0&&(Me(n.dns,{instancePath:s+"/dns",parentData:n,parentDataProperty:"\
dns",rootData:w})||(e=e===null?Me.errors:e.concat(Me.errors),r=e.length)),n.hostname!==void 0&&(_e(n.hostname,{instancePath:s+
"/hostname",parentData:n,parentDataProperty:"hostname",rootData:w})||(e=e===null?_e.errors:e.concat(_e.errors),r=e.length)),
n.shared!==void 0&&(Qe(n.shared,{instancePath:s+"/shared",parentData:n,parentDataProperty:"shared",rootData:w})||(e=e===
null?Qe.errors:e.concat(Qe.errors),r=e.length)),n.lldp!==void 0&&(Te(n.lldp,{instancePath:s+"/lldp",parentData:n,parentDataProperty:"\
lldp",rootData:w})||(e=e===null?Te.errors:e.concat(Te.errors),r=e.length)),n.pingGateway!==void 0&&(Oe(n.pingGateway,{instancePath:s+
"/pingGateway",parentData:n,parentDataProperty:"pingGateway",rootData:w})||(e=e===null?Oe.errors:e.concat(Oe.errors),r=e.
length))}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Kr.errors=e,r===0}const Et=Br,
xi={version:"1",type:"object",additionalProperties:!1,properties:{$schema:{$ref:"#/definitions/$schema"},routeProtocol:{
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
g",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}},St={type:"string"};function Ee(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="string"){const i={instancePath:s,keyword:"type"};e===
null?e=[i]:e.push(i),r++}return Ee.errors=e,r===0}const Rt={type:"integer",minimum:5,maximum:255};function Se(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(
n))){const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}if(typeof n=="number"&&isFinite(n)){if(n>255||
isNaN(n)){const i={instancePath:s,keyword:"maximum"};e===null?e=[i]:e.push(i),r++}if(n<5||isNaN(n)){const i={instancePath:s,
keyword:"minimum"};e===null?e=[i]:e.push(i),r++}}return Se.errors=e,r===0}const Ut={type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"};function Re(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(typeof n=="string"){if(!A.test(n)){const i={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(\
us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),
r++}return Re.errors=e,r===0}const Ct={type:"array",items:{type:"object",additionalProperties:!1,properties:{ping:{type:"\
string",minLength:1},tcp:{type:"string",minLength:1},dns:{type:"string",minLength:1},http:{type:"string",minLength:1}}}};
function Ue(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){
const i=n.length;for(let t=0;t<i;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(l)){for(const f in l)if(!(f===
"ping"||f==="tcp"||f==="dns"||f==="http")){const u={instancePath:s+"/"+t,keyword:"additionalProperties",params:{additionalProperty:f}};
e===null?e=[u]:e.push(u),r++}if(l.ping!==void 0){let f=l.ping;if(typeof f=="string"){if(f.length<1){const u={instancePath:s+
"/"+t+"/ping",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/"+t+"/ping",keyword:"typ\
e"};e===null?e=[u]:e.push(u),r++}}if(l.tcp!==void 0){let f=l.tcp;if(typeof f=="string"){if(f.length<1){const u={instancePath:s+
"/"+t+"/tcp",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/"+t+"/tcp",keyword:"type"};
e===null?e=[u]:e.push(u),r++}}if(l.dns!==void 0){let f=l.dns;if(typeof f=="string"){if(f.length<1){const u={instancePath:s+
"/"+t+"/dns",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/"+t+"/dns",keyword:"type"};
e===null?e=[u]:e.push(u),r++}}if(l.http!==void 0){let f=l.http;if(typeof f=="string"){if(f.length<1){const u={instancePath:s+
"/"+t+"/http",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/"+t+"/http",keyword:"typ\
e"};e===null?e=[u]:e.push(u),r++}}}else{const f={instancePath:s+"/"+t,keyword:"type"};e===null?e=[f]:e.push(f),r++}}}else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ue.errors=e,r===0}const Kt={type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};function Ce(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(typeof n=="string"){if(!A.test(n)){const i={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\
\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:s,keyword:"type"};e===null?e=[
i]:e.push(i),r++}return Ce.errors=e,r===0}const Bt={type:"object",additionalProperties:!1,properties:{url:{type:"string",
minLength:1},ref:{type:"string",minLength:1},path:{type:"string",minLength:1},poll:{type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"},timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},probe:{type:"boolean"},
allowedSigners:{type:"array",minItems:1,items:{type:"string",pattern:"^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}}}},
Fi=new RegExp("^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$","u");function Ke(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="url"||i==="ref"||
i==="path"||i==="poll"||i==="timeout"||i==="probe"||i==="allowedSigners")){const t={instancePath:s,keyword:"additionalPr\
operties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.url!==void 0){let i=n.url;if(typeof i=="strin\
g"){if(i.length<1){const t={instancePath:s+"/url",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+
"/url",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.ref!==void 0){let i=n.ref;if(typeof i=="string"){if(i.length<1){
const t={instancePath:s+"/ref",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/ref",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}}if(n.path!==void 0){let i=n.path;if(typeof i=="string"){if(i.length<1){const t={instancePath:s+
"/path",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/path",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}if(n.poll!==void 0){let i=n.poll;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/po\
ll",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={
instancePath:s+"/poll",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.timeout!==void 0){let i=n.timeout;if(typeof i==
"string"){if(!A.test(i)){const t={instancePath:s+"/timeout",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|\
s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/timeout",keyword:"type"};e===null?e=[t]:e.push(
t),r++}}if(n.probe!==void 0&&typeof n.probe!="boolean"){const i={instancePath:s+"/probe",keyword:"type"};e===null?e=[i]:
e.push(i),r++}if(n.allowedSigners!==void 0){let i=n.allowedSigners;if(Array.isArray(i)){if(i.length<1){const l={instancePath:s+
"/allowedSigners",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(typeof f==
"string"){if(!Fi.test(f)){const u={instancePath:s+"/allowedSigners/"+l,keyword:"pattern",params:{pattern:"^(ssh|ecdsa|sk\
)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/allowedSigners/"+l,
keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/allowedSigners",keyword:"type"};e===null?e=
[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ke.errors=e,r===0}const Vt={
type:"object",additionalProperties:!1,required:["endpoints"],properties:{endpoints:{type:"array",minItems:1,items:{type:"\
string",pattern:"^https?://[^/@?#\\s]+/?$"}},maxUnavailable:{type:"integer",minimum:1,maximum:1e6},prefix:{type:"string",
minLength:1},host:{type:"string",minLength:1},lease:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ca:{
type:"string",minLength:1},cert:{type:"string",minLength:1},key:{type:"string",minLength:1}}},Ai=new RegExp("^https?://[\
^/@?#\\s]+/?$","u");function Be(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;
if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.endpoints===void 0){const i={instancePath:s,keyword:"required",params:{
missingProperty:"endpoints"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="endpoints"||i==="maxUnavailable"||
i==="prefix"||i==="host"||i==="lease"||i==="ca"||i==="cert"||i==="key")){const t={instancePath:s,keyword:"additionalProp\
erties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.endpoints!==void 0){let i=n.endpoints;if(Array.
isArray(i)){if(i.length<1){const l={instancePath:s+"/endpoints",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.
length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){if(!Ai.test(f)){const u={instancePath:s+"/endpoints/"+l,keyword:"\
pattern",params:{pattern:"^https?://[^/@?#\\s]+/?$"}};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/endpo\
ints/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/endpoints",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}if(n.maxUnavailable!==void 0){let i=n.maxUnavailable;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:s+"/maxUnavailable",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>1e6||isNaN(i)){const t={instancePath:s+"/maxUnavailable",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||
isNaN(i)){const t={instancePath:s+"/maxUnavailable",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.prefix!==void 0){
let i=n.prefix;if(typeof i=="string"){if(i.length<1){const t={instancePath:s+"/prefix",keyword:"minLength"};e===null?e=[
t]:e.push(t),r++}}else{const t={instancePath:s+"/prefix",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.host!==void 0){
let i=n.host;if(typeof i=="string"){if(i.length<1){const t={instancePath:s+"/host",keyword:"minLength"};e===null?e=[t]:e.
push(t),r++}}else{const t={instancePath:s+"/host",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.lease!==void 0){let i=n.
lease;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/lease",keyword:"pattern",params:{pattern:"^[0-9]+(\
\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/lease",keyword:"type"};e===
null?e=[t]:e.push(t),r++}}if(n.ca!==void 0){let i=n.ca;if(typeof i=="string"){if(i.length<1){const t={instancePath:s+"/c\
a",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/ca",keyword:"type"};e===null?e=[t]:
e.push(t),r++}}if(n.cert!==void 0){let i=n.cert;if(typeof i=="string"){if(i.length<1){const t={instancePath:s+"/cert",keyword:"\
minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/cert",keyword:"type"};e===null?e=[t]:e.push(t),
r++}}if(n.key!==void 0){let i=n.key;if(typeof i=="string"){if(i.length<1){const t={instancePath:s+"/key",keyword:"minLen\
gth"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/key",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Be.errors=e,r===0}const Gt={anyOf:[{type:"bo\
olean"},{type:"object",additionalProperties:!1,properties:{address:{type:"string",minLength:1},port:{type:"integer",minimum:1,
maximum:65535}}}]};function Ve(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;const i=r;
let t=!1;const l=r;if(typeof n!="boolean"){const u={instancePath:s,keyword:"type"};e===null?e=[u]:e.push(u),r++}var f=l===
r;if(t=t||f,!t){const u=r;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const c in n)if(!(c==="address"||c==="port")){
const h={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:c}};e===null?e=[h]:e.push(h),r++}if(n.
address!==void 0){let c=n.address;if(typeof c=="string"){if(c.length<1){const h={instancePath:s+"/address",keyword:"minL\
ength"};e===null?e=[h]:e.push(h),r++}}else{const h={instancePath:s+"/address",keyword:"type"};e===null?e=[h]:e.push(h),r++}}
if(n.port!==void 0){let c=n.port;if(!(typeof c=="number"&&!(c%1)&&!isNaN(c)&&isFinite(c))){const h={instancePath:s+"/por\
t",keyword:"type"};e===null?e=[h]:e.push(h),r++}if(typeof c=="number"&&isFinite(c)){if(c>65535||isNaN(c)){const h={instancePath:s+
"/port",keyword:"maximum"};e===null?e=[h]:e.push(h),r++}if(c<1||isNaN(c)){const h={instancePath:s+"/port",keyword:"minim\
um"};e===null?e=[h]:e.push(h),r++}}}}else{const c={instancePath:s,keyword:"type"};e===null?e=[c]:e.push(c),r++}var f=u===
r;t=t||f}if(t)r=i,e!==null&&(i?e.length=i:e=null);else{const u={instancePath:s,keyword:"anyOf",params:{}};e===null?e=[u]:
e.push(u),r++}return Ve.errors=e,r===0}const Xt={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};function Ge(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n=="string"){if(!A.test(n)){
const i={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(
i),r++}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ge.errors=e,r===0}const Ht={type:"\
object",additionalProperties:!1,properties:{directories:{type:"array",items:{type:"string",minLength:1}},commands:{type:"\
array",items:{type:"string",minLength:1}}}};function Xe(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="directories"||i==="commands")){const t={
instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.directories!==
void 0){let i=n.directories;if(Array.isArray(i)){const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){
if(f.length<1){const u={instancePath:s+"/directories/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={
instancePath:s+"/directories/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/directori\
es",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.commands!==void 0){let i=n.commands;if(Array.isArray(i)){const t=i.
length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){if(f.length<1){const u={instancePath:s+"/commands/"+l,keyword:"\
minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/commands/"+l,keyword:"type"};e===null?e=[u]:e.push(
u),r++}}}else{const t={instancePath:s+"/commands",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Xe.errors=e,r===0}const zt={type:"array",items:{anyOf:[{type:"string",
minLength:1},{type:"object",additionalProperties:!1,properties:{name:{type:"array",minItems:1,items:{type:"string",minLength:1}},
mac:{type:"array",minItems:1,items:{type:"string",minLength:1}},driver:{type:"array",minItems:1,items:{type:"string",minLength:1}},
path:{type:"array",minItems:1,items:{type:"string",minLength:1}}}}]}};function He(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const t=n.length;for(let l=0;l<t;l++){let f=n[l];const u=r;let y=!1;
const c=r;if(typeof f=="string"){if(f.length<1){const h={instancePath:s+"/"+l,keyword:"minLength"};e===null?e=[h]:e.push(
h),r++}}else{const h={instancePath:s+"/"+l,keyword:"type"};e===null?e=[h]:e.push(h),r++}var i=c===r;if(y=y||i,!y){const h=r;
if(f&&typeof f=="object"&&!Array.isArray(f)){for(const a in f)if(!(a==="name"||a==="mac"||a==="driver"||a==="path")){const m={
instancePath:s+"/"+l,keyword:"additionalProperties",params:{additionalProperty:a}};e===null?e=[m]:e.push(m),r++}if(f.name!==
void 0){let a=f.name;if(Array.isArray(a)){if(a.length<1){const o={instancePath:s+"/"+l+"/name",keyword:"minItems"};e===null?
e=[o]:e.push(o),r++}const m=a.length;for(let o=0;o<m;o++){let p=a[o];if(typeof p=="string"){if(p.length<1){const k={instancePath:s+
"/"+l+"/name/"+o,keyword:"minLength"};e===null?e=[k]:e.push(k),r++}}else{const k={instancePath:s+"/"+l+"/name/"+o,keyword:"\
type"};e===null?e=[k]:e.push(k),r++}}}else{const m={instancePath:s+"/"+l+"/name",keyword:"type"};e===null?e=[m]:e.push(m),
r++}}if(f.mac!==void 0){let a=f.mac;if(Array.isArray(a)){if(a.length<1){const o={instancePath:s+"/"+l+"/mac",keyword:"mi\
nItems"};e===null?e=[o]:e.push(o),r++}const m=a.length;for(let o=0;o<m;o++){let p=a[o];if(typeof p=="string"){if(p.length<
1){const k={instancePath:s+"/"+l+"/mac/"+o,keyword:"minLength"};e===null?e=[k]:e.push(k),r++}}else{const k={instancePath:s+
"/"+l+"/mac/"+o,keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{const m={instancePath:s+"/"+l+"/mac",keyword:"type"};
e===null?e=[m]:e.push(m),r++}}if(f.driver!==void 0){let a=f.driver;if(Array.isArray(a)){if(a.length<1){const o={instancePath:s+
"/"+l+"/driver",keyword:"minItems"};e===null?e=[o]:e.push(o),r++}const m=a.length;for(let o=0;o<m;o++){let p=a[o];if(typeof p==
"string"){if(p.length<1){const k={instancePath:s+"/"+l+"/driver/"+o,keyword:"minLength"};e===null?e=[k]:e.push(k),r++}}else{
const k={instancePath:s+"/"+l+"/driver/"+o,keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{const m={instancePath:s+"\
/"+l+"/driver",keyword:"type"};e===null?e=[m]:e.push(m),r++}}if(f.path!==void 0){let a=f.path;if(Array.isArray(a)){if(a.
length<1){const o={instancePath:s+"/"+l+"/path",keyword:"minItems"};e===null?e=[o]:e.push(o),r++}const m=a.length;for(let o=0;o<
m;o++){let p=a[o];if(typeof p=="string"){if(p.length<1){const k={instancePath:s+"/"+l+"/path/"+o,keyword:"minLength"};e===
null?e=[k]:e.push(k),r++}}else{const k={instancePath:s+"/"+l+"/path/"+o,keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{
const m={instancePath:s+"/"+l+"/path",keyword:"type"};e===null?e=[m]:e.push(m),r++}}}else{const a={instancePath:s+"/"+l,
keyword:"type"};e===null?e=[a]:e.push(a),r++}var i=h===r;y=y||i}if(y)r=u,e!==null&&(u?e.length=u:e=null);else{const h={instancePath:s+
"/"+l,keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),r++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=
[t]:e.push(t),r++}return He.errors=e,r===0}const Wt={type:"object",additionalProperties:!1,properties:{backend:{enum:["r\
esolv.conf","systemd-resolved","dnsmasq","none"]},resolvConf:{type:"string",minLength:1}}};function ze(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)
if(!(i==="backend"||i==="resolvConf")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(n.backend!==void 0){let i=n.backend;if(!(i==="resolv.conf"||i==="systemd-resolved"||i===
"dnsmasq"||i==="none")){const t={instancePath:s+"/backend",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.resolvConf!==
void 0){let i=n.resolvConf;if(typeof i=="string"){if(i.length<1){const t={instancePath:s+"/resolvConf",keyword:"minLengt\
h"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/resolvConf",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ze.errors=e,r===0}const Jt={type:"object",additionalProperties:!1,
required:["url"],properties:{url:{type:"string",minLength:1},response:{type:"string",minLength:1},interval:{type:"string",
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}};function We(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.url===void 0){const i={instancePath:s,keyword:"required",
params:{missingProperty:"url"}};e===null?e=[i]:e.push(i),r++}for(const i in n)if(!(i==="url"||i==="response"||i==="inter\
val")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}
if(n.url!==void 0){let i=n.url;if(typeof i=="string"){if(i.length<1){const t={instancePath:s+"/url",keyword:"minLength"};
e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/url",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.response!==
void 0){let i=n.response;if(typeof i=="string"){if(i.length<1){const t={instancePath:s+"/response",keyword:"minLength"};
e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/response",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.
interval!==void 0){let i=n.interval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/interval",keyword:"p\
attern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+
"/interval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.
push(i),r++}return We.errors=e,r===0}const Zt={type:"object",additionalProperties:!1,properties:{mudUrl:{type:"string",minLength:1},
llmnr:{enum:["no","resolve","yes"]},mdns:{enum:["no","resolve","yes"]}}};function Je(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="mudUrl"||i==="l\
lmnr"||i==="mdns")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:
e.push(t),r++}if(n.mudUrl!==void 0){let i=n.mudUrl;if(typeof i=="string"){if(i.length<1){const t={instancePath:s+"/mudUr\
l",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/mudUrl",keyword:"type"};e===null?e=
[t]:e.push(t),r++}}if(n.llmnr!==void 0){let i=n.llmnr;if(!(i==="no"||i==="resolve"||i==="yes")){const t={instancePath:s+
"/llmnr",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.mdns!==void 0){let i=n.mdns;if(!(i==="no"||i==="resolve"||i===
"yes")){const t={instancePath:s+"/mdns",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return Je.errors=e,r===0}const Yt={type:"object",additionalProperties:!1,properties:{
directory:{type:"string",minLength:1},timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}};function Ze(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){for(const i in n)if(!(i==="directory"||i==="timeout")){const t={instancePath:s,keyword:"additionalProperties",params:{
additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.directory!==void 0){let i=n.directory;if(typeof i=="string"){if(i.
length<1){const t={instancePath:s+"/directory",keyword:"minLength"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+
"/directory",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.timeout!==void 0){let i=n.timeout;if(typeof i=="string"){
if(!A.test(i)){const t={instancePath:s+"/timeout",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)\
$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/timeout",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ze.errors=e,r===0}function Br(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)
if(!$.call(xi.properties,i)){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?
e=[t]:e.push(t),r++}n.$schema!==void 0&&(Ee(n.$schema,{instancePath:s+"/$schema",parentData:n,parentDataProperty:"$schem\
a",rootData:w})||(e=e===null?Ee.errors:e.concat(Ee.errors),r=e.length)),n.routeProtocol!==void 0&&(Se(n.routeProtocol,{instancePath:s+
"/routeProtocol",parentData:n,parentDataProperty:"routeProtocol",rootData:w})||(e=e===null?Se.errors:e.concat(Se.errors),
r=e.length)),n.confirmWithin!==void 0&&(Re(n.confirmWithin,{instancePath:s+"/confirmWithin",parentData:n,parentDataProperty:"\
confirmWithin",rootData:w})||(e=e===null?Re.errors:e.concat(Re.errors),r=e.length)),n.probes!==void 0&&(Ue(n.probes,{instancePath:s+
"/probes",parentData:n,parentDataProperty:"probes",rootData:w})||(e=e===null?Ue.errors:e.concat(Ue.errors),r=e.length)),
n.probeTimeout!==void 0&&(Ce(n.probeTimeout,{instancePath:s+"/probeTimeout",parentData:n,parentDataProperty:"probeTimeou\
t",rootData:w})||(e=e===null?Ce.errors:e.concat(Ce.errors),r=e.length)),n.git!==void 0&&(Ke(n.git,{instancePath:s+"/git",
parentData:n,parentDataProperty:"git",rootData:w})||(e=e===null?Ke.errors:e.concat(Ke.errors),r=e.length)),n.fleet!==void 0&&
(Be(n.fleet,{instancePath:s+"/fleet",parentData:n,parentDataProperty:"fleet",rootData:w})||(e=e===null?Be.errors:e.concat(
Be.errors),r=e.length)),n.metrics!==void 0&&(Ve(n.metrics,{instancePath:s+"/metrics",parentData:n,parentDataProperty:"me\
trics",rootData:w})||(e=e===null?Ve.errors:e.concat(Ve.errors),r=e.length)),n.recheckInterval!==void 0&&(Ge(n.recheckInterval,
{instancePath:s+"/recheckInterval",parentData:n,parentDataProperty:"recheckInterval",rootData:w})||(e=e===null?Ge.errors:
e.concat(Ge.errors),r=e.length)),n.secrets!==void 0&&(Xe(n.secrets,{instancePath:s+"/secrets",parentData:n,parentDataProperty:"\
secrets",rootData:w})||(e=e===null?Xe.errors:e.concat(Xe.errors),r=e.length)),n.unmanaged!==void 0&&(He(n.unmanaged,{instancePath:s+
"/unmanaged",parentData:n,parentDataProperty:"unmanaged",rootData:w})||(e=e===null?He.errors:e.concat(He.errors),r=e.length)),
n.dns!==void 0&&(ze(n.dns,{instancePath:s+"/dns",parentData:n,parentDataProperty:"dns",rootData:w})||(e=e===null?ze.errors:
e.concat(ze.errors),r=e.length)),n.connectivity!==void 0&&(We(n.connectivity,{instancePath:s+"/connectivity",parentData:n,
parentDataProperty:"connectivity",rootData:w})||(e=e===null?We.errors:e.concat(We.errors),r=e.length)),n.defaults!==void 0&&
(Je(n.defaults,{instancePath:s+"/defaults",parentData:n,parentDataProperty:"defaults",rootData:w})||(e=e===null?Je.errors:
e.concat(Je.errors),r=e.length)),n.dispatcher!==void 0&&(Ze(n.dispatcher,{instancePath:s+"/dispatcher",parentData:n,parentDataProperty:"\
dispatcher",rootData:w})||(e=e===null?Ze.errors:e.concat(Ze.errors),r=e.length))}else{const i={instancePath:s,keyword:"t\
ype"};e===null?e=[i]:e.push(i),r++}return Br.errors=e,r===0}const Pi=Vr,es={$schema:"http://json-schema.org/draft-07/sch\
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
ger",minimum:0,maximum:2147483647}}}}},rs={type:"object",properties:{mode:{enum:["balance-rr","active-backup","balance-x\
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
A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}};function Ye(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let i=n.mode;if(!(i==="balance-rr"||i===
"active-backup"||i==="balance-xor"||i==="broadcast"||i==="802.3ad"||i==="balance-tlb"||i==="balance-alb")){const t={instancePath:s+
"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.miimon!==void 0){let i=n.miimon;if(typeof i=="string"){if(!A.
test(i)){const t={instancePath:s+"/miimon",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===
null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/miimon",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.useCarrier!==
void 0&&typeof n.useCarrier!="boolean"){const i={instancePath:s+"/useCarrier",keyword:"type"};e===null?e=[i]:e.push(i),r++}
if(n.updelay!==void 0){let i=n.updelay;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/updelay",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+
"/updelay",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.downdelay!==void 0){let i=n.downdelay;if(typeof i=="string"){
if(!A.test(i)){const t={instancePath:s+"/downdelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/downdelay",keyword:"type"};e===null?e=[t]:e.push(t),
r++}}if(n.peerNotifyDelay!==void 0){let i=n.peerNotifyDelay;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+
"/peerNotifyDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),
r++}}else{const t={instancePath:s+"/peerNotifyDelay",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.arpInterval!==void 0){
let i=n.arpInterval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/arpInterval",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/arpInterv\
al",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.arpIpTargets!==void 0){let i=n.arpIpTargets;if(Array.isArray(i)){
if(i.length>16){const l={instancePath:s+"/arpIpTargets",keyword:"maxItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;
for(let l=0;l<t;l++)if(typeof i[l]!="string"){const f={instancePath:s+"/arpIpTargets/"+l,keyword:"type"};e===null?e=[f]:
e.push(f),r++}}else{const t={instancePath:s+"/arpIpTargets",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.nsIp6Targets!==
void 0){let i=n.nsIp6Targets;if(Array.isArray(i)){if(i.length>16){const l={instancePath:s+"/nsIp6Targets",keyword:"maxIt\
ems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++)if(typeof i[l]!="string"){const f={instancePath:s+
"/nsIp6Targets/"+l,keyword:"type"};e===null?e=[f]:e.push(f),r++}}else{const t={instancePath:s+"/nsIp6Targets",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}if(n.arpValidate!==void 0){let i=n.arpValidate;if(!(i==="none"||i==="active"||i==="b\
ackup"||i==="all"||i==="filter"||i==="filter_active"||i==="filter_backup")){const t={instancePath:s+"/arpValidate",keyword:"\
enum"};e===null?e=[t]:e.push(t),r++}}if(n.arpAllTargets!==void 0){let i=n.arpAllTargets;if(!(i==="any"||i==="all")){const t={
instancePath:s+"/arpAllTargets",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.arpMissedMax!==void 0){let i=n.arpMissedMax;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/arpMissedMax",keyword:"type"};e===null?
e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/arpMissedMax",keyword:"\
maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+"/arpMissedMax",keyword:"minimum"};e===
null?e=[t]:e.push(t),r++}}}if(n.primary!==void 0&&typeof n.primary!="string"){const i={instancePath:s+"/primary",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.primaryReselect!==void 0){let i=n.primaryReselect;if(!(i==="always"||i==="bette\
r"||i==="failure")){const t={instancePath:s+"/primaryReselect",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.failOverMac!==
void 0){let i=n.failOverMac;if(!(i==="none"||i==="active"||i==="follow")){const t={instancePath:s+"/failOverMac",keyword:"\
enum"};e===null?e=[t]:e.push(t),r++}}if(n.xmitHashPolicy!==void 0){let i=n.xmitHashPolicy;if(!(i==="layer2"||i==="layer3\
+4"||i==="layer2+3"||i==="encap2+3"||i==="encap3+4"||i==="vlan+srcmac")){const t={instancePath:s+"/xmitHashPolicy",keyword:"\
enum"};e===null?e=[t]:e.push(t),r++}}if(n.resendIgmp!==void 0){let i=n.resendIgmp;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const t={instancePath:s+"/resendIgmp",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="numbe\
r"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/resendIgmp",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:s+"/resendIgmp",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.numGratArp!==
void 0){let i=n.numGratArp;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/numGratAr\
p",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+
"/numGratArp",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/numGratArp",keyword:"\
minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.allPortsActive!==void 0&&typeof n.allPortsActive!="boolean"){const i={instancePath:s+
"/allPortsActive",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.minLinks!==void 0){let i=n.minLinks;if(!(typeof i=="\
number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/minLinks",keyword:"type"};e===null?e=[t]:e.push(t),r++}
if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){const t={instancePath:s+"/minLinks",keyword:"maximum"};e===
null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/minLinks",keyword:"minimum"};e===null?e=[t]:e.push(
t),r++}}}if(n.lpInterval!==void 0){let i=n.lpInterval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/lp\
Interval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:s+"/lpInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.packetsPerPort!==void 0){let i=n.
packetsPerPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/packetsPerPort",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const t={instancePath:s+"/\
packetsPerPort",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/packetsPerPo\
rt",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.lacpRate!==void 0){let i=n.lacpRate;if(!(i==="slow"||i==="fas\
t")){const t={instancePath:s+"/lacpRate",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.lacpActive!==void 0&&typeof n.
lacpActive!="boolean"){const i={instancePath:s+"/lacpActive",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.adSelect!==
void 0){let i=n.adSelect;if(!(i==="stable"||i==="bandwidth"||i==="count")){const t={instancePath:s+"/adSelect",keyword:"\
enum"};e===null?e=[t]:e.push(t),r++}}if(n.adActorSysPrio!==void 0){let i=n.adActorSysPrio;if(!(typeof i=="number"&&!(i%1)&&
!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/adActorSysPrio",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>65535||isNaN(i)){const t={instancePath:s+"/adActorSysPrio",keyword:"maximum"};e===null?e=[t]:
e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+"/adActorSysPrio",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}
if(n.adUserPortKey!==void 0){let i=n.adUserPortKey;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+
"/adUserPortKey",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>1023||isNaN(i)){const t={
instancePath:s+"/adUserPortKey",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+
"/adUserPortKey",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.adActorSystem!==void 0){let i=n.adActorSystem;if(typeof i==
"string"){if(!L.test(i)){const t={instancePath:s+"/adActorSystem",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[\
0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/adActorSystem",
keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.tlbDynamicLb!==void 0&&typeof n.tlbDynamicLb!="boolean"){const i={instancePath:s+
"/tlbDynamicLb",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:
e.push(i),r++}return Ye.errors=e,r===0}const is={type:"object",properties:{queueId:{type:"integer",minimum:0,maximum:15},
priority:{type:"integer",minimum:0,maximum:2147483647}}};function er(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.queueId!==void 0){let i=n.queueId;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/queueId",keyword:"type"};e===null?e=[t]:e.push(t),r++}
if(typeof i=="number"&&isFinite(i)){if(i>15||isNaN(i)){const t={instancePath:s+"/queueId",keyword:"maximum"};e===null?e=
[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/queueId",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}
if(n.priority!==void 0){let i=n.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+
"/priority",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>2147483647||isNaN(i)){
const t={instancePath:s+"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+
"/priority",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[
i]:e.push(i),r++}return er.errors=e,r===0}function Vr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bond!==void 0&&(Ye(n.bond,{instancePath:s+"/bond",parentData:n,
parentDataProperty:"bond",rootData:w})||(e=e===null?Ye.errors:e.concat(Ye.errors),r=e.length)),n.bondPort!==void 0&&(er(
n.bondPort,{instancePath:s+"/bondPort",parentData:n,parentDataProperty:"bondPort",rootData:w})||(e=e===null?er.errors:e.
concat(er.errors),r=e.length));else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Vr.errors=
e,r===0}const qi=Gr,ts={$schema:"http://json-schema.org/draft-07/schema#",version:"bridge-1",type:"object",properties:{bridge:{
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
backupPort:{type:"string"}}}}},ss={type:"object",properties:{stp:{type:"boolean"},forwardDelay:{type:"string",pattern:"^\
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
type:"boolean"},nfCallArptables:{type:"boolean"}}};function rr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.stp!==void 0&&typeof n.stp!="boolean"){const i={instancePath:s+
"/stp",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.forwardDelay!==void 0){let i=n.forwardDelay;if(typeof i=="strin\
g"){if(!A.test(i)){const t={instancePath:s+"/forwardDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s\
|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/forwardDelay",keyword:"type"};e===null?e=[t]:
e.push(t),r++}}if(n.helloTime!==void 0){let i=n.helloTime;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+
"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:s+"/helloTime",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.maxAge!==void 0){let i=n.maxAge;
if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/maxAge",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/maxAge",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}if(n.priority!==void 0){let i=n.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const t={instancePath:s+"/priority",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
65535||isNaN(i)){const t={instancePath:s+"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={
instancePath:s+"/priority",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.ageingTime!==void 0){let i=n.ageingTime;
if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/ageingTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\\
.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/ageingTime",keyword:"type"};
e===null?e=[t]:e.push(t),r++}}if(n.fdbMaxLearned!==void 0){let i=n.fdbMaxLearned;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const t={instancePath:s+"/fdbMaxLearned",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="nu\
mber"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={instancePath:s+"/fdbMaxLearned",keyword:"maximum"};e===null?e=[t]:
e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/fdbMaxLearned",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}
if(n.noLinkLocalLearn!==void 0&&typeof n.noLinkLocalLearn!="boolean"){const i={instancePath:s+"/noLinkLocalLearn",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.groupForwardMask!==void 0){let i=n.groupForwardMask;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/groupForwardMask",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>65528||isNaN(i)){const l={instancePath:s+"/groupForwardMask",keyword:"maximum"};e===null?e=[
l]:e.push(l),r++}if(i<0||isNaN(i)){const l={instancePath:s+"/groupForwardMask",keyword:"minimum"};e===null?e=[l]:e.push(
l),r++}let t;if(t=i/8,t!==parseInt(t)){const l={instancePath:s+"/groupForwardMask",keyword:"multipleOf"};e===null?e=[l]:
e.push(l),r++}}}if(n.groupAddress!==void 0){let i=n.groupAddress;if(typeof i=="string"){if(!L.test(i)){const t={instancePath:s+
"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?
e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/groupAddress",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.multicastSnooping!==
void 0&&typeof n.multicastSnooping!="boolean"){const i={instancePath:s+"/multicastSnooping",keyword:"type"};e===null?e=[
i]:e.push(i),r++}if(n.multicastRouter!==void 0){let i=n.multicastRouter;if(!(i==="disabled"||i==="auto"||i==="enabled"||
i===0||i===1||i===2)){const t={instancePath:s+"/multicastRouter",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.multicastQuerier!==
void 0&&typeof n.multicastQuerier!="boolean"){const i={instancePath:s+"/multicastQuerier",keyword:"type"};e===null?e=[i]:
e.push(i),r++}if(n.multicastQueryUseIfaddr!==void 0&&typeof n.multicastQueryUseIfaddr!="boolean"){const i={instancePath:s+
"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.multicastHashMax!==void 0){let i=n.multicastHashMax;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/multicastHashMax",keyword:"type"};e===
null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={instancePath:s+"/multic\
astHashMax",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/multicastHashMax",
keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.multicastLastMemberCount!==void 0){let i=n.multicastLastMemberCount;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={instancePath:s+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.multicastLastMemberInterval!==void 0){let i=n.
multicastLastMemberInterval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={
instancePath:s+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.multicastMembershipInterval!==
void 0){let i=n.multicastMembershipInterval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:s+"/multicastMembershipInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.multicastQuerierInterval!==
void 0){let i=n.multicastQuerierInterval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{
const t={instancePath:s+"/multicastQuerierInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.multicastQueryInterval!==
void 0){let i=n.multicastQueryInterval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={
instancePath:s+"/multicastQueryInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.multicastQueryResponseInterval!==
void 0){let i=n.multicastQueryResponseInterval;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(
t),r++}}else{const t={instancePath:s+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.
multicastStartupQueryCount!==void 0){let i=n.multicastStartupQueryCount;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:s+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="nu\
mber"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={instancePath:s+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}if(n.multicastStartupQueryInterval!==void 0){let i=n.multicastStartupQueryInterval;if(typeof i==
"string"){if(!A.test(i)){const t={instancePath:s+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.multicastStatsEnabled!==void 0&&typeof n.multicastStatsEnabled!=
"boolean"){const i={instancePath:s+"/multicastStatsEnabled",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.multicastIgmpVersion!==
void 0){let i=n.multicastIgmpVersion;if(!(i===2||i===3)){const t={instancePath:s+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[t]:e.push(t),r++}}if(n.multicastMldVersion!==void 0){let i=n.multicastMldVersion;if(!(i===1||i===2)){const t={
instancePath:s+"/multicastMldVersion",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.nfCallIptables!==void 0&&typeof n.
nfCallIptables!="boolean"){const i={instancePath:s+"/nfCallIptables",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.nfCallIp6tables!==
void 0&&typeof n.nfCallIp6tables!="boolean"){const i={instancePath:s+"/nfCallIp6tables",keyword:"type"};e===null?e=[i]:e.
push(i),r++}if(n.nfCallArptables!==void 0&&typeof n.nfCallArptables!="boolean"){const i={instancePath:s+"/nfCallArptable\
s",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}
return rr.errors=e,r===0}const ns={type:"object",properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"\
integer",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"\
boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{
type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{
type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"\
boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},
backupPort:{type:"string"}}};function ir(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.priority!==void 0){let i=n.priority;if(!(typeof i=="number"&&!(i%1)&&
!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/priority",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="\
number"&&isFinite(i)){if(i>63||isNaN(i)){const t={instancePath:s+"/priority",keyword:"maximum"};e===null?e=[t]:e.push(t),
r++}if(i<0||isNaN(i)){const t={instancePath:s+"/priority",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.cost!==
void 0){let i=n.cost;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/cost",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const t={instancePath:s+"/\
cost",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+"/cost",keyword:"minimum"};
e===null?e=[t]:e.push(t),r++}}}if(n.guard!==void 0&&typeof n.guard!="boolean"){const i={instancePath:s+"/guard",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.rootBlock!==void 0&&typeof n.rootBlock!="boolean"){const i={instancePath:s+"/ro\
otBlock",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.hairpin!==void 0&&typeof n.hairpin!="boolean"){const i={instancePath:s+
"/hairpin",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.isolated!==void 0&&typeof n.isolated!="boolean"){const i={instancePath:s+
"/isolated",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.learning!==void 0&&typeof n.learning!="boolean"){const i={
instancePath:s+"/learning",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.locked!==void 0&&typeof n.locked!="boolean"){
const i={instancePath:s+"/locked",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.mab!==void 0&&typeof n.mab!="boolean"){
const i={instancePath:s+"/mab",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.flood!==void 0&&typeof n.flood!="boolea\
n"){const i={instancePath:s+"/flood",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.broadcastFlood!==void 0&&typeof n.
broadcastFlood!="boolean"){const i={instancePath:s+"/broadcastFlood",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.multicastFlood!==
void 0&&typeof n.multicastFlood!="boolean"){const i={instancePath:s+"/multicastFlood",keyword:"type"};e===null?e=[i]:e.push(
i),r++}if(n.multicastRouter!==void 0){let i=n.multicastRouter;if(!(i==="disabled"||i==="auto"||i==="enabled"||i===0||i===
1||i===2)){const t={instancePath:s+"/multicastRouter",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.multicastToUnicast!==
void 0&&typeof n.multicastToUnicast!="boolean"){const i={instancePath:s+"/multicastToUnicast",keyword:"type"};e===null?e=
[i]:e.push(i),r++}if(n.multicastMaxGroups!==void 0){let i=n.multicastMaxGroups;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&
isFinite(i))){const t={instancePath:s+"/multicastMaxGroups",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="n\
umber"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={instancePath:s+"/multicastMaxGroups",keyword:"maximum"};e===null?
e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/multicastMaxGroups",keyword:"minimum"};e===null?e=[t]:e.
push(t),r++}}}if(n.fastLeave!==void 0&&typeof n.fastLeave!="boolean"){const i={instancePath:s+"/fastLeave",keyword:"type"};
e===null?e=[i]:e.push(i),r++}if(n.proxyArp!==void 0&&typeof n.proxyArp!="boolean"){const i={instancePath:s+"/proxyArp",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.proxyArpWifi!==void 0&&typeof n.proxyArpWifi!="boolean"){const i={instancePath:s+
"/proxyArpWifi",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.neighSuppress!==void 0&&typeof n.neighSuppress!="boole\
an"){const i={instancePath:s+"/neighSuppress",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.groupForwardMask!==void 0){
let i=n.groupForwardMask;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/groupForwar\
dMask",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const t={instancePath:s+
"/groupForwardMask",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.backupPort!==void 0&&typeof n.backupPort!="string"){const i={
instancePath:s+"/backupPort",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:s,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return ir.errors=e,r===0}function Gr(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bridge!==void 0&&(rr(n.bridge,{instancePath:s+
"/bridge",parentData:n,parentDataProperty:"bridge",rootData:w})||(e=e===null?rr.errors:e.concat(rr.errors),r=e.length)),
n.bridgePort!==void 0&&(ir(n.bridgePort,{instancePath:s+"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:w})||
(e=e===null?ir.errors:e.concat(ir.errors),r=e.length));else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return Gr.errors=e,r===0}const Di=Xr,ls={$schema:"http://json-schema.org/draft-07/schema#",version:"bridge-vlan-1",
type:"object",mustUnderstand:!0,properties:{bridge:{$ref:"#/definitions/bridge"},bridgePort:{$ref:"#/definitions/bridgeP\
ort"}},definitions:{bridge:{type:"object",properties:{vlanFiltering:{type:"boolean"},vlanProtocol:{enum:["802.1Q","802.1\
ad"]},vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{type:"boolean"},vlans:{type:"array",items:{
type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"\
string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}},bridgePort:{type:"o\
bject",properties:{vlans:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[
{type:"integer",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{
type:"boolean"}}}}}}}},os={type:"object",properties:{vlanFiltering:{type:"boolean"},vlanProtocol:{enum:["802.1Q","802.1a\
d"]},vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{type:"boolean"},vlans:{type:"array",items:{
type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"\
string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}};function tr(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.vlanFiltering!==
void 0&&typeof n.vlanFiltering!="boolean"){const t={instancePath:s+"/vlanFiltering",keyword:"type"};e===null?e=[t]:e.push(
t),r++}if(n.vlanProtocol!==void 0){let t=n.vlanProtocol;if(!(t==="802.1Q"||t==="802.1ad")){const l={instancePath:s+"/vla\
nProtocol",keyword:"enum"};e===null?e=[l]:e.push(l),r++}}if(n.vlanDefaultPvid!==void 0){let t=n.vlanDefaultPvid;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/vlanDefaultPvid",keyword:"type"};e===null?e=[l]:e.push(
l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4094||isNaN(t)){const l={instancePath:s+"/vlanDefaultPvid",keyword:"maxi\
mum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/vlanDefaultPvid",keyword:"minimum"};e===null?
e=[l]:e.push(l),r++}}}if(n.vlanStatsEnabled!==void 0&&typeof n.vlanStatsEnabled!="boolean"){const t={instancePath:s+"/vl\
anStatsEnabled",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(n.vlans!==void 0){let t=n.vlans;if(Array.isArray(t)){const l=t.
length;for(let f=0;f<l;f++){let u=t[f];if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.id===void 0){const y={instancePath:s+
"/vlans/"+f,keyword:"required",params:{missingProperty:"id"}};e===null?e=[y]:e.push(y),r++}for(const y in u)if(!(y==="id"||
y==="pvid"||y==="untagged")){const c={instancePath:s+"/vlans/"+f,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[c]:e.push(c),r++}if(u.id!==void 0){let y=u.id;const c=r;let h=!1;const d=r;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const a={instancePath:s+"/vlans/"+f+"/id",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const a={instancePath:s+"/vlans/"+f+"/id",keyword:"maximum"};e===null?e=[a]:
e.push(a),r++}if(y<1||isNaN(y)){const a={instancePath:s+"/vlans/"+f+"/id",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}
var i=d===r;if(h=h||i,!h){const a=r;if(typeof y=="string"){if(!J.test(y)){const o={instancePath:s+"/vlans/"+f+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),r++}}else{const o={instancePath:s+"/vla\
ns/"+f+"/id",keyword:"type"};e===null?e=[o]:e.push(o),r++}var i=a===r;h=h||i}if(h)r=c,e!==null&&(c?e.length=c:e=null);else{
const a={instancePath:s+"/vlans/"+f+"/id",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),r++}}if(u.pvid!==void 0&&typeof u.
pvid!="boolean"){const y={instancePath:s+"/vlans/"+f+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(u.untagged!==
void 0&&typeof u.untagged!="boolean"){const y={instancePath:s+"/vlans/"+f+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),r++}}else{const y={instancePath:s+"/vlans/"+f,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:s+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(
t),r++}return tr.errors=e,r===0}const ps={type:"object",properties:{vlans:{type:"array",items:{type:"object",additionalProperties:!1,
required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9\
]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}};function sr(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.vlans!==void 0){let t=n.vlans;if(Array.
isArray(t)){const l=t.length;for(let f=0;f<l;f++){let u=t[f];if(u&&typeof u=="object"&&!Array.isArray(u)){if(u.id===void 0){
const y={instancePath:s+"/vlans/"+f,keyword:"required",params:{missingProperty:"id"}};e===null?e=[y]:e.push(y),r++}for(const y in u)
if(!(y==="id"||y==="pvid"||y==="untagged")){const c={instancePath:s+"/vlans/"+f,keyword:"additionalProperties",params:{additionalProperty:y}};
e===null?e=[c]:e.push(c),r++}if(u.id!==void 0){let y=u.id;const c=r;let h=!1;const d=r;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y))){const a={instancePath:s+"/vlans/"+f+"/id",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof y==
"number"&&isFinite(y)){if(y>4094||isNaN(y)){const a={instancePath:s+"/vlans/"+f+"/id",keyword:"maximum"};e===null?e=[a]:
e.push(a),r++}if(y<1||isNaN(y)){const a={instancePath:s+"/vlans/"+f+"/id",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}
var i=d===r;if(h=h||i,!h){const a=r;if(typeof y=="string"){if(!J.test(y)){const o={instancePath:s+"/vlans/"+f+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[o]:e.push(o),r++}}else{const o={instancePath:s+"/vla\
ns/"+f+"/id",keyword:"type"};e===null?e=[o]:e.push(o),r++}var i=a===r;h=h||i}if(h)r=c,e!==null&&(c?e.length=c:e=null);else{
const a={instancePath:s+"/vlans/"+f+"/id",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),r++}}if(u.pvid!==void 0&&typeof u.
pvid!="boolean"){const y={instancePath:s+"/vlans/"+f+"/pvid",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(u.untagged!==
void 0&&typeof u.untagged!="boolean"){const y={instancePath:s+"/vlans/"+f+"/untagged",keyword:"type"};e===null?e=[y]:e.push(
y),r++}}else{const y={instancePath:s+"/vlans/"+f,keyword:"type"};e===null?e=[y]:e.push(y),r++}}}else{const l={instancePath:s+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),r++}}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(
t),r++}return sr.errors=e,r===0}function Xr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bridge!==void 0&&(tr(n.bridge,{instancePath:s+"/bridge",parentData:n,parentDataProperty:"\
bridge",rootData:w})||(e=e===null?tr.errors:e.concat(tr.errors),r=e.length)),n.bridgePort!==void 0&&(sr(n.bridgePort,{instancePath:s+
"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:w})||(e=e===null?sr.errors:e.concat(sr.errors),r=e.length));else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Xr.errors=e,r===0}const $i=Hr,us={$schema:"h\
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}}}},as={type:"array",minItems:1,items:{type:"string"}};function nr(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){if(n.length<1){
const t={instancePath:s,keyword:"minItems"};e===null?e=[t]:e.push(t),r++}const i=n.length;for(let t=0;t<i;t++)if(typeof n[t]!=
"string"){const l={instancePath:s+"/"+t,keyword:"type"};e===null?e=[l]:e.push(l),r++}}else{const i={instancePath:s,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return nr.errors=e,r===0}const fs={type:"object",properties:{name:{type:"string"},kind:{
type:"string",openEnded:!0},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["allow","refuse"]},
parent:{type:"string"}}};function lr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.name!==void 0&&typeof n.name!="string"){const i={instancePath:s+"/\
name",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.kind!==void 0&&typeof n.kind!="string"){const i={instancePath:s+
"/kind",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.up!==void 0&&typeof n.up!="boolean"){const i={instancePath:s+"\
/up",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.mtu!==void 0){let i=n.mtu;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const t={instancePath:s+"/mtu",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>2147483647||isNaN(i)){const t={instancePath:s+"/mtu",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(
i)){const t={instancePath:s+"/mtu",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.mac!==void 0){let i=n.mac;if(typeof i==
"string"){if(!L.test(i)){const t={instancePath:s+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]\
{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/mac",keyword:"type"};e===
null?e=[t]:e.push(t),r++}}if(n.controller!==void 0&&typeof n.controller!="string"){const i={instancePath:s+"/controller",
keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.recreate!==void 0){let i=n.recreate;if(!(i==="allow"||i==="refuse")){const t={
instancePath:s+"/recreate",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.parent!==void 0&&typeof n.parent!="string"){
const i={instancePath:s+"/parent",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:s,keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}return lr.errors=e,r===0}const ms={type:"array",items:{anyOf:[{type:"string"},{type:"o\
bject",required:["address"],properties:{address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:[
"global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}};
function or(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){
const t=n.length;for(let l=0;l<t;l++){let f=n[l];const u=r;let y=!1;const c=r;if(typeof f!="string"){const h={instancePath:s+
"/"+l,keyword:"type"};e===null?e=[h]:e.push(h),r++}var i=c===r;if(y=y||i,!y){const h=r;if(f&&typeof f=="object"&&!Array.
isArray(f)){if(f.address===void 0){const a={instancePath:s+"/"+l,keyword:"required",params:{missingProperty:"address"}};
e===null?e=[a]:e.push(a),r++}if(f.address!==void 0&&typeof f.address!="string"){const a={instancePath:s+"/"+l+"/address",
keyword:"type"};e===null?e=[a]:e.push(a),r++}if(f.peer!==void 0&&typeof f.peer!="string"){const a={instancePath:s+"/"+l+
"/peer",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(f.label!==void 0&&typeof f.label!="string"){const a={instancePath:s+
"/"+l+"/label",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(f.scope!==void 0){let a=f.scope;if(!(a==="global"||a==="s\
ite"||a==="link"||a==="host")){const m={instancePath:s+"/"+l+"/scope",keyword:"enum"};e===null?e=[m]:e.push(m),r++}}if(f.
prefixRoute!==void 0&&typeof f.prefixRoute!="boolean"){const a={instancePath:s+"/"+l+"/prefixRoute",keyword:"type"};e===
null?e=[a]:e.push(a),r++}if(f.dad!==void 0&&typeof f.dad!="boolean"){const a={instancePath:s+"/"+l+"/dad",keyword:"type"};
e===null?e=[a]:e.push(a),r++}if(f.preferredLifetime!==void 0){let a=f.preferredLifetime;if(!(a==="forever"||a==="0s")){const m={
instancePath:s+"/"+l+"/preferredLifetime",keyword:"enum"};e===null?e=[m]:e.push(m),r++}}}else{const a={instancePath:s+"/"+
l,keyword:"type"};e===null?e=[a]:e.push(a),r++}var i=h===r;y=y||i}if(y)r=u,e!==null&&(u?e.length=u:e=null);else{const h={
instancePath:s+"/"+l,keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),r++}}}else{const t={instancePath:s,keyword:"typ\
e"};e===null?e=[t]:e.push(t),r++}return or.errors=e,r===0}const Ii={type:"array",items:{type:"object",additionalProperties:!1,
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
tl","fastopenNoCookie"]}}}}};function pr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(Array.isArray(n)){const t=n.length;for(let l=0;l<t;l++){let f=n[l];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.
to===void 0){const u={instancePath:s+"/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[u]:e.push(u),r++}
for(const u in f)if(!$.call(Ii.items.properties,u)){const y={instancePath:s+"/"+l,keyword:"additionalProperties",params:{
additionalProperty:u}};e===null?e=[y]:e.push(y),r++}if(f.to!==void 0&&typeof f.to!="string"){const u={instancePath:s+"/"+
l+"/to",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.via!==void 0&&typeof f.via!="string"){const u={instancePath:s+
"/"+l+"/via",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.dev!==void 0&&typeof f.dev!="string"){const u={instancePath:s+
"/"+l+"/dev",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.src!==void 0&&typeof f.src!="string"){const u={instancePath:s+
"/"+l+"/src",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.metric!==void 0){let u=f.metric;if(!(typeof u=="number"&&
!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/metric",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/metric",keyword:"maximum"};e===null?e=
[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/metric",keyword:"minimum"};e===null?e=[y]:e.push(y),
r++}}}if(f.table!==void 0){let u=f.table;const y=r;let c=!1;const h=r;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(
u))){const d={instancePath:s+"/"+l+"/table",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof u=="number"&&isFinite(
u)){if(u>4294967295||isNaN(u)){const d={instancePath:s+"/"+l+"/table",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}if(u<
1||isNaN(u)){const d={instancePath:s+"/"+l+"/table",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}var i=h===r;if(c=c||
i,!c){const d=r;if(!(u==="main"||u==="local"||u==="default")){const m={instancePath:s+"/"+l+"/table",keyword:"enum"};e===
null?e=[m]:e.push(m),r++}var i=d===r;c=c||i}if(c)r=y,e!==null&&(y?e.length=y:e=null);else{const d={instancePath:s+"/"+l+
"/table",keyword:"anyOf",params:{}};e===null?e=[d]:e.push(d),r++}}if(f.type!==void 0){let u=f.type;if(!(u==="unicast"||u===
"local"||u==="broadcast"||u==="anycast"||u==="multicast"||u==="blackhole"||u==="unreachable"||u==="prohibit"||u==="throw")){
const y={instancePath:s+"/"+l+"/type",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(f.scope!==void 0){let u=f.scope;if(!(u===
"global"||u==="site"||u==="link"||u==="host")){const y={instancePath:s+"/"+l+"/scope",keyword:"enum"};e===null?e=[y]:e.push(
y),r++}}if(f.onlink!==void 0&&typeof f.onlink!="boolean"){const u={instancePath:s+"/"+l+"/onlink",keyword:"type"};e===null?
e=[u]:e.push(u),r++}if(f.family!==void 0){let u=f.family;if(!(u==="ipv4"||u==="ipv6")){const y={instancePath:s+"/"+l+"/f\
amily",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(f.preference!==void 0){let u=f.preference;if(!(u==="low"||u==="m\
edium"||u==="high")){const y={instancePath:s+"/"+l+"/preference",keyword:"enum"};e===null?e=[y]:e.push(y),r++}}if(f.nexthops!==
void 0){let u=f.nexthops;if(Array.isArray(u)){if(u.length<1){const c={instancePath:s+"/"+l+"/nexthops",keyword:"minItems"};
e===null?e=[c]:e.push(c),r++}const y=u.length;for(let c=0;c<y;c++){let h=u[c];if(h&&typeof h=="object"&&!Array.isArray(h)){
for(const d in h)if(!(d==="via"||d==="dev"||d==="weight"||d==="onlink")){const a={instancePath:s+"/"+l+"/nexthops/"+c,keyword:"\
additionalProperties",params:{additionalProperty:d}};e===null?e=[a]:e.push(a),r++}if(h.via!==void 0&&typeof h.via!="stri\
ng"){const d={instancePath:s+"/"+l+"/nexthops/"+c+"/via",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(h.dev!==void 0&&
typeof h.dev!="string"){const d={instancePath:s+"/"+l+"/nexthops/"+c+"/dev",keyword:"type"};e===null?e=[d]:e.push(d),r++}
if(h.weight!==void 0){let d=h.weight;if(!(typeof d=="number"&&!(d%1)&&!isNaN(d)&&isFinite(d))){const a={instancePath:s+"\
/"+l+"/nexthops/"+c+"/weight",keyword:"type"};e===null?e=[a]:e.push(a),r++}if(typeof d=="number"&&isFinite(d)){if(d>256||
isNaN(d)){const a={instancePath:s+"/"+l+"/nexthops/"+c+"/weight",keyword:"maximum"};e===null?e=[a]:e.push(a),r++}if(d<1||
isNaN(d)){const a={instancePath:s+"/"+l+"/nexthops/"+c+"/weight",keyword:"minimum"};e===null?e=[a]:e.push(a),r++}}}if(h.
onlink!==void 0&&typeof h.onlink!="boolean"){const d={instancePath:s+"/"+l+"/nexthops/"+c+"/onlink",keyword:"type"};e===
null?e=[d]:e.push(d),r++}}else{const d={instancePath:s+"/"+l+"/nexthops/"+c,keyword:"type"};e===null?e=[d]:e.push(d),r++}}}else{
const y={instancePath:s+"/"+l+"/nexthops",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(f.nhid!==void 0){let u=f.nhid;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/nhid",keyword:"type"};e===null?
e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/nhid",
keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<1||isNaN(u)){const y={instancePath:s+"/"+l+"/nhid",keyword:"minimum"};
e===null?e=[y]:e.push(y),r++}}}if(f.mtu!==void 0){let u=f.mtu;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){
const y={instancePath:s+"/"+l+"/mtu",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>
65520||isNaN(u)){const y={instancePath:s+"/"+l+"/mtu",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){
const y={instancePath:s+"/"+l+"/mtu",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.advmss!==void 0){let u=f.advmss;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/advmss",keyword:"type"};e===null?
e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>65495||isNaN(u)){const y={instancePath:s+"/"+l+"/advmss",keyword:"\
maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/advmss",keyword:"minimum"};e===
null?e=[y]:e.push(y),r++}}}if(f.hoplimit!==void 0){let u=f.hoplimit;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(
u))){const y={instancePath:s+"/"+l+"/hoplimit",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(
u)){if(u>255||isNaN(u)){const y={instancePath:s+"/"+l+"/hoplimit",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||
isNaN(u)){const y={instancePath:s+"/"+l+"/hoplimit",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.window!==void 0){
let u=f.window;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/window",keyword:"\
type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+
"/"+l+"/window",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/window",
keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.rtt!==void 0){let u=f.rtt;if(typeof u=="string"){if(!A.test(u)){const y={
instancePath:s+"/"+l+"/rtt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.
push(y),r++}}else{const y={instancePath:s+"/"+l+"/rtt",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(f.rttvar!==void 0){
let u=f.rttvar;if(typeof u=="string"){if(!A.test(u)){const y={instancePath:s+"/"+l+"/rttvar",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:e.push(y),r++}}else{const y={instancePath:s+"/"+l+"/rttvar",keyword:"\
type"};e===null?e=[y]:e.push(y),r++}}if(f.rtoMin!==void 0){let u=f.rtoMin;if(typeof u=="string"){if(!A.test(u)){const y={
instancePath:s+"/"+l+"/rtoMin",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[y]:
e.push(y),r++}}else{const y={instancePath:s+"/"+l+"/rtoMin",keyword:"type"};e===null?e=[y]:e.push(y),r++}}if(f.ssthresh!==
void 0){let u=f.ssthresh;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/ssthr\
esh",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={
instancePath:s+"/"+l+"/ssthresh",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+
"/"+l+"/ssthresh",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.cwnd!==void 0){let u=f.cwnd;if(!(typeof u=="num\
ber"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/cwnd",keyword:"type"};e===null?e=[y]:e.push(y),r++}
if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/cwnd",keyword:"maximum"};
e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/cwnd",keyword:"minimum"};e===null?e=[y]:e.
push(y),r++}}}if(f.initcwnd!==void 0){let u=f.initcwnd;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={
instancePath:s+"/"+l+"/initcwnd",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||
isNaN(u)){const y={instancePath:s+"/"+l+"/initcwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={
instancePath:s+"/"+l+"/initcwnd",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.initrwnd!==void 0){let u=f.initrwnd;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/initrwnd",keyword:"type"};e===
null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/\
initrwnd",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/initrwnd",keyword:"\
minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.reordering!==void 0){let u=f.reordering;if(!(typeof u=="number"&&!(u%1)&&!isNaN(
u)&&isFinite(u))){const y={instancePath:s+"/"+l+"/reordering",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u==
"number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+l+"/reordering",keyword:"maximum"};e===null?
e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+l+"/reordering",keyword:"minimum"};e===null?e=[y]:e.push(
y),r++}}}if(f.ecn!==void 0&&typeof f.ecn!="boolean"){const u={instancePath:s+"/"+l+"/ecn",keyword:"type"};e===null?e=[u]:
e.push(u),r++}if(f.quickack!==void 0&&typeof f.quickack!="boolean"){const u={instancePath:s+"/"+l+"/quickack",keyword:"t\
ype"};e===null?e=[u]:e.push(u),r++}if(f.congctl!==void 0&&typeof f.congctl!="string"){const u={instancePath:s+"/"+l+"/co\
ngctl",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.fastopenNoCookie!==void 0&&typeof f.fastopenNoCookie!="boolean"){
const u={instancePath:s+"/"+l+"/fastopenNoCookie",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.lock!==void 0){let u=f.
lock;if(Array.isArray(u)){const y=u.length;for(let c=0;c<y;c++){let h=u[c];if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||
h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h==="ssthresh"||h==="cwnd"||h==="initcwnd"||h==="initrwnd"||h==="re\
ordering"||h==="ecn"||h==="quickack"||h==="congctl"||h==="fastopenNoCookie")){const d={instancePath:s+"/"+l+"/lock/"+c,keyword:"\
enum"};e===null?e=[d]:e.push(d),r++}}}else{const y={instancePath:s+"/"+l+"/lock",keyword:"type"};e===null?e=[y]:e.push(y),
r++}}}else{const u={instancePath:s+"/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s,keyword:"\
type"};e===null?e=[t]:e.push(t),r++}return pr.errors=e,r===0}const ji={type:"array",items:{type:"object",additionalProperties:!1,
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
nreachable","prohibit"]},goto:{type:"integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}};function ur(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const h=n.length;for(let d=0;d<h;d++){
let a=n[d];if(a&&typeof a=="object"&&!Array.isArray(a)){if(a.priority===void 0){const m={instancePath:s+"/"+d,keyword:"r\
equired",params:{missingProperty:"priority"}};e===null?e=[m]:e.push(m),r++}for(const m in a)if(!$.call(ji.items.properties,
m)){const o={instancePath:s+"/"+d,keyword:"additionalProperties",params:{additionalProperty:m}};e===null?e=[o]:e.push(o),
r++}if(a.priority!==void 0){let m=a.priority;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+
"/"+d+"/priority",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(
m)){const o={instancePath:s+"/"+d+"/priority",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(m<0||isNaN(m)){const o={
instancePath:s+"/"+d+"/priority",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(a.family!==void 0){let m=a.family;
if(!(m==="ipv4"||m==="ipv6")){const o={instancePath:s+"/"+d+"/family",keyword:"enum"};e===null?e=[o]:e.push(o),r++}}if(a.
from!==void 0&&typeof a.from!="string"){const m={instancePath:s+"/"+d+"/from",keyword:"type"};e===null?e=[m]:e.push(m),r++}
if(a.to!==void 0&&typeof a.to!="string"){const m={instancePath:s+"/"+d+"/to",keyword:"type"};e===null?e=[m]:e.push(m),r++}
if(a.iif!==void 0&&typeof a.iif!="string"){const m={instancePath:s+"/"+d+"/iif",keyword:"type"};e===null?e=[m]:e.push(m),
r++}if(a.oif!==void 0&&typeof a.oif!="string"){const m={instancePath:s+"/"+d+"/oif",keyword:"type"};e===null?e=[m]:e.push(
m),r++}if(a.fwmark!==void 0){let m=a.fwmark;const o=r;let p=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(
m))){const g={instancePath:s+"/"+d+"/fwmark",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(
m)){if(m>4294967295||isNaN(m)){const g={instancePath:s+"/"+d+"/fwmark",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<
0||isNaN(m)){const g={instancePath:s+"/"+d+"/fwmark",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var i=k===r;if(p=p||
i,!p){const g=r;if(typeof m=="string"){if(!j.test(m)){const b={instancePath:s+"/"+d+"/fwmark",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:s+"/"+d+"/fwmark",keyword:"\
type"};e===null?e=[b]:e.push(b),r++}var i=g===r;p=p||i}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+
"/"+d+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.fwmask!==void 0){let m=a.fwmask;const o=r;
let p=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:s+"/"+d+"/fwmask",keyword:"\
type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const g={instancePath:s+
"/"+d+"/fwmask",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<0||isNaN(m)){const g={instancePath:s+"/"+d+"/fwmask",
keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var t=k===r;if(p=p||t,!p){const g=r;if(typeof m=="string"){if(!j.test(m)){
const b={instancePath:s+"/"+d+"/fwmask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[b]:e.push(
b),r++}}else{const b={instancePath:s+"/"+d+"/fwmask",keyword:"type"};e===null?e=[b]:e.push(b),r++}var t=g===r;p=p||t}if(p)
r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[
g]:e.push(g),r++}}if(a.tos!==void 0){let m=a.tos;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+
"/"+d+"/tos",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>252||isNaN(m)){const p={
instancePath:s+"/"+d+"/tos",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(m<0||isNaN(m)){const p={instancePath:s+"/"+
d+"/tos",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}let o;if(o=m/4,o!==parseInt(o)){const p={instancePath:s+"/"+d+"\
/tos",keyword:"multipleOf"};e===null?e=[p]:e.push(p),r++}}}if(a.ipProto!==void 0){let m=a.ipProto;const o=r;let p=!1;const k=r;
if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:s+"/"+d+"/ipProto",keyword:"type"};e===null?
e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>255||isNaN(m)){const g={instancePath:s+"/"+d+"/ipProto",keyword:"\
maximum"};e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(m)){const g={instancePath:s+"/"+d+"/ipProto",keyword:"minimum"};e===
null?e=[g]:e.push(g),r++}}var l=k===r;if(p=p||l,!p){const g=r;if(!(m==="icmp"||m==="igmp"||m==="ipip"||m==="tcp"||m==="u\
dp"||m==="dccp"||m==="gre"||m==="esp"||m==="ah"||m==="ipv6-icmp"||m==="ospf"||m==="vrrp"||m==="sctp"||m==="udplite")){const b={
instancePath:s+"/"+d+"/ipProto",keyword:"enum"};e===null?e=[b]:e.push(b),r++}var l=g===r;p=p||l}if(p)r=o,e!==null&&(o?e.
length=o:e=null);else{const g={instancePath:s+"/"+d+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}
if(a.sport!==void 0){let m=a.sport;const o=r;let p=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){
const g={instancePath:s+"/"+d+"/sport",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){
if(m>65534||isNaN(m)){const g={instancePath:s+"/"+d+"/sport",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(
m)){const g={instancePath:s+"/"+d+"/sport",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var f=k===r;if(p=p||f,!p){const g=r;
if(typeof m=="string"){if(!T.test(m)){const b={instancePath:s+"/"+d+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1\
,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:s+"/"+d+"/sport",keyword:"type"};e===null?
e=[b]:e.push(b),r++}var f=g===r;p=p||f}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/spo\
rt",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.dport!==void 0){let m=a.dport;const o=r;let p=!1;const k=r;
if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:s+"/"+d+"/dport",keyword:"type"};e===null?
e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>65534||isNaN(m)){const g={instancePath:s+"/"+d+"/dport",keyword:"\
maximum"};e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(m)){const g={instancePath:s+"/"+d+"/dport",keyword:"minimum"};e===null?
e=[g]:e.push(g),r++}}var u=k===r;if(p=p||u,!p){const g=r;if(typeof m=="string"){if(!T.test(m)){const b={instancePath:s+"\
/"+d+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={
instancePath:s+"/"+d+"/dport",keyword:"type"};e===null?e=[b]:e.push(b),r++}var u=g===r;p=p||u}if(p)r=o,e!==null&&(o?e.length=
o:e=null);else{const g={instancePath:s+"/"+d+"/dport",keyword:"anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.uidRange!==
void 0){let m=a.uidRange;const o=r;let p=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={
instancePath:s+"/"+d+"/uidRange",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967294||
isNaN(m)){const g={instancePath:s+"/"+d+"/uidRange",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<0||isNaN(m)){const g={
instancePath:s+"/"+d+"/uidRange",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var y=k===r;if(p=p||y,!p){const g=r;if(typeof m==
"string"){if(!T.test(m)){const b={instancePath:s+"/"+d+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]\
{1,10}$"}};e===null?e=[b]:e.push(b),r++}}else{const b={instancePath:s+"/"+d+"/uidRange",keyword:"type"};e===null?e=[b]:e.
push(b),r++}var y=g===r;p=p||y}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/uidRange",keyword:"\
anyOf",params:{}};e===null?e=[g]:e.push(g),r++}}if(a.l3mdev!==void 0&&typeof a.l3mdev!="boolean"){const m={instancePath:s+
"/"+d+"/l3mdev",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(a.invert!==void 0&&typeof a.invert!="boolean"){const m={
instancePath:s+"/"+d+"/invert",keyword:"type"};e===null?e=[m]:e.push(m),r++}if(a.suppressPrefixLength!==void 0){let m=a.
suppressPrefixLength;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+"/"+d+"/suppressP\
refixLength",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>128||isNaN(m)){const o={
instancePath:s+"/"+d+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(m<0||isNaN(m)){const o={
instancePath:s+"/"+d+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(a.table!==void 0){let m=a.
table;const o=r;let p=!1;const k=r;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const g={instancePath:s+"/"+
d+"/table",keyword:"type"};e===null?e=[g]:e.push(g),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const g={
instancePath:s+"/"+d+"/table",keyword:"maximum"};e===null?e=[g]:e.push(g),r++}if(m<1||isNaN(m)){const g={instancePath:s+
"/"+d+"/table",keyword:"minimum"};e===null?e=[g]:e.push(g),r++}}var c=k===r;if(p=p||c,!p){const g=r;if(!(m==="main"||m===
"local"||m==="default")){const b={instancePath:s+"/"+d+"/table",keyword:"enum"};e===null?e=[b]:e.push(b),r++}var c=g===r;
p=p||c}if(p)r=o,e!==null&&(o?e.length=o:e=null);else{const g={instancePath:s+"/"+d+"/table",keyword:"anyOf",params:{}};e===
null?e=[g]:e.push(g),r++}}if(a.action!==void 0){let m=a.action;if(!(m==="lookup"||m==="goto"||m==="nop"||m==="blackhole"||
m==="unreachable"||m==="prohibit")){const o={instancePath:s+"/"+d+"/action",keyword:"enum"};e===null?e=[o]:e.push(o),r++}}
if(a.goto!==void 0){let m=a.goto;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m))){const o={instancePath:s+"/"+d+
"/goto",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(typeof m=="number"&&isFinite(m)){if(m>4294967295||isNaN(m)){const o={
instancePath:s+"/"+d+"/goto",keyword:"maximum"};e===null?e=[o]:e.push(o),r++}if(m<0||isNaN(m)){const o={instancePath:s+"\
/"+d+"/goto",keyword:"minimum"};e===null?e=[o]:e.push(o),r++}}}if(a.absent!==void 0&&typeof a.absent!="boolean"){const m={
instancePath:s+"/"+d+"/absent",keyword:"type"};e===null?e=[m]:e.push(m),r++}}else{const m={instancePath:s+"/"+d,keyword:"\
type"};e===null?e=[m]:e.push(m),r++}}}else{const h={instancePath:s,keyword:"type"};e===null?e=[h]:e.push(h),r++}return ur.
errors=e,r===0}function Hr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){if(n.jsonSchemaVersions===void 0){const i={instancePath:s,keyword:"required",params:{
missingProperty:"jsonSchemaVersions"}};e===null?e=[i]:e.push(i),r++}n.jsonSchemaVersions!==void 0&&(nr(n.jsonSchemaVersions,
{instancePath:s+"/jsonSchemaVersions",parentData:n,parentDataProperty:"jsonSchemaVersions",rootData:w})||(e=e===null?nr.
errors:e.concat(nr.errors),r=e.length)),n.link!==void 0&&(lr(n.link,{instancePath:s+"/link",parentData:n,parentDataProperty:"\
link",rootData:w})||(e=e===null?lr.errors:e.concat(lr.errors),r=e.length)),n.addresses!==void 0&&(or(n.addresses,{instancePath:s+
"/addresses",parentData:n,parentDataProperty:"addresses",rootData:w})||(e=e===null?or.errors:e.concat(or.errors),r=e.length)),
n.routes!==void 0&&(pr(n.routes,{instancePath:s+"/routes",parentData:n,parentDataProperty:"routes",rootData:w})||(e=e===
null?pr.errors:e.concat(pr.errors),r=e.length)),n.rules!==void 0&&(ur(n.rules,{instancePath:s+"/rules",parentData:n,parentDataProperty:"\
rules",rootData:w})||(e=e===null?ur.errors:e.concat(ur.errors),r=e.length))}else{const i={instancePath:s,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return Hr.errors=e,r===0}const Li=zr,ys={$schema:"http://json-schema.org/draft-07/schema#",
version:"ethtool-1",type:"object",properties:{ethtool:{$ref:"#/definitions/ethtool"}},definitions:{ethtool:{type:"object",
properties:{features:{type:"object",additionalProperties:{type:"boolean"}},rings:{type:"object",properties:{rx:{type:"in\
teger",minimum:0,maximum:4294967295},rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"integer",minimum:0,
maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295}}},channels:{type:"object",properties:{rx:{type:"int\
eger",minimum:0,maximum:4294967295},tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"integer",minimum:0,maximum:4294967295},
combined:{type:"integer",minimum:0,maximum:4294967295}}},coalesce:{type:"object",properties:{rxUsecs:{type:"integer",minimum:0,
maximum:4294967295},rxFrames:{type:"integer",minimum:0,maximum:4294967295},rxUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},
rxFramesIrq:{type:"integer",minimum:0,maximum:4294967295},txUsecs:{type:"integer",minimum:0,maximum:4294967295},txFrames:{
type:"integer",minimum:0,maximum:4294967295},txUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},txFramesIrq:{type:"\
integer",minimum:0,maximum:4294967295},adaptiveRx:{type:"boolean"},adaptiveTx:{type:"boolean"}}}}}}},ds={type:"object",properties:{
features:{type:"object",additionalProperties:{type:"boolean"}},rings:{type:"object",properties:{rx:{type:"integer",minimum:0,
maximum:4294967295},rxMini:{type:"integer",minimum:0,maximum:4294967295},rxJumbo:{type:"integer",minimum:0,maximum:4294967295},
tx:{type:"integer",minimum:0,maximum:4294967295}}},channels:{type:"object",properties:{rx:{type:"integer",minimum:0,maximum:4294967295},
tx:{type:"integer",minimum:0,maximum:4294967295},other:{type:"integer",minimum:0,maximum:4294967295},combined:{type:"int\
eger",minimum:0,maximum:4294967295}}},coalesce:{type:"object",properties:{rxUsecs:{type:"integer",minimum:0,maximum:4294967295},
rxFrames:{type:"integer",minimum:0,maximum:4294967295},rxUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},rxFramesIrq:{
type:"integer",minimum:0,maximum:4294967295},txUsecs:{type:"integer",minimum:0,maximum:4294967295},txFrames:{type:"integ\
er",minimum:0,maximum:4294967295},txUsecsIrq:{type:"integer",minimum:0,maximum:4294967295},txFramesIrq:{type:"integer",minimum:0,
maximum:4294967295},adaptiveRx:{type:"boolean"},adaptiveTx:{type:"boolean"}}}}};function ar(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.features!==void 0){
let i=n.features;if(i&&typeof i=="object"&&!Array.isArray(i)){for(const t in i)if(typeof i[t]!="boolean"){const l={instancePath:s+
"/features/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[l]:e.push(l),r++}}else{const t={instancePath:s+
"/features",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.rings!==void 0){let i=n.rings;if(i&&typeof i=="object"&&!Array.
isArray(i)){if(i.rx!==void 0){let t=i.rx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+
"/rings/rx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const l={instancePath:s+"/rings/rx",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+
"/rings/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxMini!==void 0){let t=i.rxMini;if(!(typeof t=="numbe\
r"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/rings/rxMini",keyword:"type"};e===null?e=[l]:e.push(l),r++}
if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/rings/rxMini",keyword:"maximum"};
e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/rings/rxMini",keyword:"minimum"};e===null?e=[l]:
e.push(l),r++}}}if(i.rxJumbo!==void 0){let t=i.rxJumbo;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/rings/rxJumbo",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||
isNaN(t)){const l={instancePath:s+"/rings/rxJumbo",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={
instancePath:s+"/rings/rxJumbo",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.tx!==void 0){let t=i.tx;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/rings/tx",keyword:"type"};e===null?e=[l]:e.push(l),
r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/rings/tx",keyword:"maximum"};
e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/rings/tx",keyword:"minimum"};e===null?e=[l]:e.push(
l),r++}}}}else{const t={instancePath:s+"/rings",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.channels!==void 0){let i=n.
channels;if(i&&typeof i=="object"&&!Array.isArray(i)){if(i.rx!==void 0){let t=i.rx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(
t)&&isFinite(t))){const l={instancePath:s+"/channels/rx",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="numb\
er"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/channels/rx",keyword:"maximum"};e===null?e=[l]:e.
push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/channels/rx",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.
tx!==void 0){let t=i.tx;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/channels/tx",
keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+
"/channels/tx",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/channels/tx",
keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.other!==void 0){let t=i.other;if(!(typeof t=="number"&&!(t%1)&&!isNaN(
t)&&isFinite(t))){const l={instancePath:s+"/channels/other",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="n\
umber"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/channels/other",keyword:"maximum"};e===null?e=
[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/channels/other",keyword:"minimum"};e===null?e=[l]:e.push(l),
r++}}}if(i.combined!==void 0){let t=i.combined;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+
"/channels/combined",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(
t)){const l={instancePath:s+"/channels/combined",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={
instancePath:s+"/channels/combined",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}}else{const t={instancePath:s+"/ch\
annels",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.coalesce!==void 0){let i=n.coalesce;if(i&&typeof i=="object"&&
!Array.isArray(i)){if(i.rxUsecs!==void 0){let t=i.rxUsecs;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/coalesce/rxUsecs",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>
4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||
isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxFrames!==
void 0){let t=i.rxFrames;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/rx\
Frames",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={
instancePath:s+"/coalesce/rxFrames",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+
"/coalesce/rxFrames",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxUsecsIrq!==void 0){let t=i.rxUsecsIrq;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/rxUsecsIrq",keyword:"type"};e===null?e=[l]:
e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecsI\
rq",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/rxUsecsIrq",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.rxFramesIrq!==void 0){let t=i.rxFramesIrq;if(!(typeof t=="number"&&!(t%1)&&
!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/rxFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/rxFramesIrq",keyword:"maximum"};e===
null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/rxFramesIrq",keyword:"minimum"};e===null?e=
[l]:e.push(l),r++}}}if(i.txUsecs!==void 0){let t=i.txUsecs;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={
instancePath:s+"/coalesce/txUsecs",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>
4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/txUsecs",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||
isNaN(t)){const l={instancePath:s+"/coalesce/txUsecs",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txFrames!==
void 0){let t=i.txFrames;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/tx\
Frames",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={
instancePath:s+"/coalesce/txFrames",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+
"/coalesce/txFrames",keyword:"minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txUsecsIrq!==void 0){let t=i.txUsecsIrq;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/txUsecsIrq",keyword:"type"};e===null?e=[l]:
e.push(l),r++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/txUsecsI\
rq",keyword:"maximum"};e===null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/txUsecsIrq",keyword:"\
minimum"};e===null?e=[l]:e.push(l),r++}}}if(i.txFramesIrq!==void 0){let t=i.txFramesIrq;if(!(typeof t=="number"&&!(t%1)&&
!isNaN(t)&&isFinite(t))){const l={instancePath:s+"/coalesce/txFramesIrq",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(typeof t==
"number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const l={instancePath:s+"/coalesce/txFramesIrq",keyword:"maximum"};e===
null?e=[l]:e.push(l),r++}if(t<0||isNaN(t)){const l={instancePath:s+"/coalesce/txFramesIrq",keyword:"minimum"};e===null?e=
[l]:e.push(l),r++}}}if(i.adaptiveRx!==void 0&&typeof i.adaptiveRx!="boolean"){const t={instancePath:s+"/coalesce/adaptiv\
eRx",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(i.adaptiveTx!==void 0&&typeof i.adaptiveTx!="boolean"){const t={instancePath:s+
"/coalesce/adaptiveTx",keyword:"type"};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/coalesce",keyword:"t\
ype"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ar.
errors=e,r===0}function zr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n))n.ethtool!==void 0&&(ar(n.ethtool,{instancePath:s+"/ethtool",parentData:n,parentDataProperty:"\
ethtool",rootData:w})||(e=e===null?ar.errors:e.concat(ar.errors),r=e.length));else{const i={instancePath:s,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return zr.errors=e,r===0}const Mi=Wr,cs={$schema:"http://json-schema.org/draft-07/schema#",
version:"macvlan-1",type:"object",properties:{macvlan:{$ref:"#/definitions/macvlan"},macvtap:{$ref:"#/definitions/macvta\
p"},ipvlan:{$ref:"#/definitions/ipvlan"}},definitions:{macvlan:{type:"object",properties:{mode:{enum:["private","vepa","\
bridge","passthru"]}}},macvtap:{type:"object",properties:{mode:{enum:["private","vepa","bridge","passthru"]}}},ipvlan:{type:"\
object",properties:{mode:{enum:["l2","l3","l3s"]},flags:{enum:["bridge","private","vepa"]}}}}},hs={type:"object",properties:{
mode:{enum:["private","vepa","bridge","passthru"]}}};function fr(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let i=n.mode;if(!(i===
"private"||i==="vepa"||i==="bridge"||i==="passthru")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(
t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return fr.errors=e,r===0}const gs={type:"\
object",properties:{mode:{enum:["private","vepa","bridge","passthru"]}}};function mr(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let i=n.mode;if(!(i===
"private"||i==="vepa"||i==="bridge"||i==="passthru")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(
t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return mr.errors=e,r===0}const ks={type:"\
object",properties:{mode:{enum:["l2","l3","l3s"]},flags:{enum:["bridge","private","vepa"]}}};function yr(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==
void 0){let i=n.mode;if(!(i==="l2"||i==="l3"||i==="l3s")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:
e.push(t),r++}}if(n.flags!==void 0){let i=n.flags;if(!(i==="bridge"||i==="private"||i==="vepa")){const t={instancePath:s+
"/flags",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return yr.errors=e,r===0}function Wr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.macvlan!==void 0&&(fr(n.macvlan,{instancePath:s+"/macvlan",parentData:n,
parentDataProperty:"macvlan",rootData:w})||(e=e===null?fr.errors:e.concat(fr.errors),r=e.length)),n.macvtap!==void 0&&(mr(
n.macvtap,{instancePath:s+"/macvtap",parentData:n,parentDataProperty:"macvtap",rootData:w})||(e=e===null?mr.errors:e.concat(
mr.errors),r=e.length)),n.ipvlan!==void 0&&(yr(n.ipvlan,{instancePath:s+"/ipvlan",parentData:n,parentDataProperty:"ipvla\
n",rootData:w})||(e=e===null?yr.errors:e.concat(yr.errors),r=e.length));else{const i={instancePath:s,keyword:"type"};e===
null?e=[i]:e.push(i),r++}return Wr.errors=e,r===0}const _i=Jr,ws={$schema:"http://json-schema.org/draft-07/schema#",version:"\
match-1",type:"object",mustUnderstand:!0,properties:{match:{$ref:"#/definitions/match"},priority:{$ref:"#/definitions/pr\
iority"},autoconnect:{$ref:"#/definitions/autoconnect"},secondaries:{$ref:"#/definitions/secondaries"}},definitions:{match:{
type:"object",additionalProperties:!1,properties:{name:{type:"array",minItems:1,items:{type:"string",minLength:1}},mac:{
type:"array",minItems:1,items:{type:"string",minLength:1}},driver:{type:"array",minItems:1,items:{type:"string",minLength:1}},
path:{type:"array",minItems:1,items:{type:"string",minLength:1}}}},priority:{type:"integer",minimum:-2147483648,maximum:2147483647},
autoconnect:{type:"boolean"},secondaries:{type:"array",items:{type:"string",minLength:1}}}},bs={type:"object",additionalProperties:!1,
properties:{name:{type:"array",minItems:1,items:{type:"string",minLength:1}},mac:{type:"array",minItems:1,items:{type:"s\
tring",minLength:1}},driver:{type:"array",minItems:1,items:{type:"string",minLength:1}},path:{type:"array",minItems:1,items:{
type:"string",minLength:1}}}};function dr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="name"||i==="mac"||i==="driver"||i==="path")){
const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[t]:e.push(t),r++}if(n.
name!==void 0){let i=n.name;if(Array.isArray(i)){if(i.length<1){const l={instancePath:s+"/name",keyword:"minItems"};e===
null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){if(f.length<1){const u={
instancePath:s+"/name/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/name/"+l,keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/name",keyword:"type"};e===null?e=[t]:e.push(t),r++}}
if(n.mac!==void 0){let i=n.mac;if(Array.isArray(i)){if(i.length<1){const l={instancePath:s+"/mac",keyword:"minItems"};e===
null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){if(f.length<1){const u={
instancePath:s+"/mac/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/mac/"+l,keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/mac",keyword:"type"};e===null?e=[t]:e.push(t),r++}}
if(n.driver!==void 0){let i=n.driver;if(Array.isArray(i)){if(i.length<1){const l={instancePath:s+"/driver",keyword:"minI\
tems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){if(f.length<
1){const u={instancePath:s+"/driver/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+
"/driver/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/driver",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}if(n.path!==void 0){let i=n.path;if(Array.isArray(i)){if(i.length<1){const l={instancePath:s+"/path",
keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){
if(f.length<1){const u={instancePath:s+"/path/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+
"/path/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/path",keyword:"type"};e===null?
e=[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return dr.errors=e,r===0}
const Ns={type:"integer",minimum:-2147483648,maximum:2147483647};function cr(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const i={instancePath:s,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(typeof n=="number"&&isFinite(n)){if(n>2147483647||isNaN(n)){const i={instancePath:s,
keyword:"maximum"};e===null?e=[i]:e.push(i),r++}if(n<-2147483648||isNaN(n)){const i={instancePath:s,keyword:"minimum"};e===
null?e=[i]:e.push(i),r++}}return cr.errors=e,r===0}const vs={type:"boolean"};function hr(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="boolean"){const i={instancePath:s,keyword:"type"};e===
null?e=[i]:e.push(i),r++}return hr.errors=e,r===0}const xs={type:"array",items:{type:"string",minLength:1}};function gr(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(Array.isArray(n)){const i=n.length;
for(let t=0;t<i;t++){let l=n[t];if(typeof l=="string"){if(l.length<1){const f={instancePath:s+"/"+t,keyword:"minLength"};
e===null?e=[f]:e.push(f),r++}}else{const f={instancePath:s+"/"+t,keyword:"type"};e===null?e=[f]:e.push(f),r++}}}else{const i={
instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return gr.errors=e,r===0}function Jr(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.match!==void 0&&(dr(
n.match,{instancePath:s+"/match",parentData:n,parentDataProperty:"match",rootData:w})||(e=e===null?dr.errors:e.concat(dr.
errors),r=e.length)),n.priority!==void 0&&(cr(n.priority,{instancePath:s+"/priority",parentData:n,parentDataProperty:"pr\
iority",rootData:w})||(e=e===null?cr.errors:e.concat(cr.errors),r=e.length)),n.autoconnect!==void 0&&(hr(n.autoconnect,{
instancePath:s+"/autoconnect",parentData:n,parentDataProperty:"autoconnect",rootData:w})||(e=e===null?hr.errors:e.concat(
hr.errors),r=e.length)),n.secondaries!==void 0&&(gr(n.secondaries,{instancePath:s+"/secondaries",parentData:n,parentDataProperty:"\
secondaries",rootData:w})||(e=e===null?gr.errors:e.concat(gr.errors),r=e.length));else{const i={instancePath:s,keyword:"\
type"};e===null?e=[i]:e.push(i),r++}return Jr.errors=e,r===0}const Qi=Zr,Fs={$schema:"http://json-schema.org/draft-07/sc\
hema#",version:"mptcp-1",type:"object",properties:{mptcp:{$ref:"#/definitions/mptcp"}},definitions:{mptcp:{type:"object",
properties:{subflows:{type:"integer",minimum:0,maximum:8},addAddrAccepted:{type:"integer",minimum:0,maximum:8},endpoints:{
type:"array",items:{type:"object",required:["address"],properties:{address:{type:"string"},dev:{type:"string"},signal:{type:"\
boolean"},subflow:{type:"boolean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}}}},As={type:"object",properties:{
subflows:{type:"integer",minimum:0,maximum:8},addAddrAccepted:{type:"integer",minimum:0,maximum:8},endpoints:{type:"arra\
y",items:{type:"object",required:["address"],properties:{address:{type:"string"},dev:{type:"string"},signal:{type:"boole\
an"},subflow:{type:"boolean"},backup:{type:"boolean"},fullmesh:{type:"boolean"}}}}}};function kr(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.subflows!==void 0){
let i=n.subflows;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/subflows",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>8||isNaN(i)){const t={instancePath:s+"/subf\
lows",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/subflows",keyword:"min\
imum"};e===null?e=[t]:e.push(t),r++}}}if(n.addAddrAccepted!==void 0){let i=n.addAddrAccepted;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/addAddrAccepted",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>8||isNaN(i)){const t={instancePath:s+"/addAddrAccepted",keyword:"maximum"};e===null?e=[t]:e.
push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/addAddrAccepted",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}
if(n.endpoints!==void 0){let i=n.endpoints;if(Array.isArray(i)){const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(f&&typeof f==
"object"&&!Array.isArray(f)){if(f.address===void 0){const u={instancePath:s+"/endpoints/"+l,keyword:"required",params:{missingProperty:"\
address"}};e===null?e=[u]:e.push(u),r++}if(f.address!==void 0&&typeof f.address!="string"){const u={instancePath:s+"/end\
points/"+l+"/address",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.dev!==void 0&&typeof f.dev!="string"){const u={instancePath:s+
"/endpoints/"+l+"/dev",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.signal!==void 0&&typeof f.signal!="boolean"){const u={
instancePath:s+"/endpoints/"+l+"/signal",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.subflow!==void 0&&typeof f.subflow!=
"boolean"){const u={instancePath:s+"/endpoints/"+l+"/subflow",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(f.backup!==
void 0&&typeof f.backup!="boolean"){const u={instancePath:s+"/endpoints/"+l+"/backup",keyword:"type"};e===null?e=[u]:e.push(
u),r++}if(f.fullmesh!==void 0&&typeof f.fullmesh!="boolean"){const u={instancePath:s+"/endpoints/"+l+"/fullmesh",keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/endpoints/"+l,keyword:"type"};e===null?e=[u]:e.push(
u),r++}}}else{const t={instancePath:s+"/endpoints",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return kr.errors=e,r===0}function Zr(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.mptcp!==void 0&&(kr(n.mptcp,{instancePath:s+
"/mptcp",parentData:n,parentDataProperty:"mptcp",rootData:w})||(e=e===null?kr.errors:e.concat(kr.errors),r=e.length));else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Zr.errors=e,r===0}const Ti=Yr,Ps={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"neighbour-1",type:"object",properties:{neighbours:{$ref:"#/definitions/\
neighbours"},fdb:{$ref:"#/definitions/fdb"}},definitions:{neighbours:{type:"array",items:{type:"object",required:["addre\
ss","mac"],properties:{address:{type:"string"},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-\
Fa-f]{2}){5})$"},dev:{type:"string"},router:{type:"boolean"}}}},fdb:{type:"array",items:{type:"object",required:["mac"],
properties:{mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{type:"intege\
r",minimum:1,maximum:4094},sticky:{type:"boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},port:{
type:"integer",minimum:1,maximum:65535}}}}}},qs={type:"array",items:{type:"object",required:["address","mac"],properties:{
address:{type:"string"},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},dev:{type:"\
string"},router:{type:"boolean"}}}};function wr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(Array.isArray(n)){const i=n.length;for(let t=0;t<i;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(
l)){if(l.address===void 0){const f={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"address"}};e===null?
e=[f]:e.push(f),r++}if(l.mac===void 0){const f={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"mac"}};
e===null?e=[f]:e.push(f),r++}if(l.address!==void 0&&typeof l.address!="string"){const f={instancePath:s+"/"+t+"/address",
keyword:"type"};e===null?e=[f]:e.push(f),r++}if(l.mac!==void 0){let f=l.mac;if(typeof f=="string"){if(!L.test(f)){const u={
instancePath:s+"/"+t+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5}\
)$"}};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/"+t+"/mac",keyword:"type"};e===null?e=[u]:e.push(u),r++}}
if(l.dev!==void 0&&typeof l.dev!="string"){const f={instancePath:s+"/"+t+"/dev",keyword:"type"};e===null?e=[f]:e.push(f),
r++}if(l.router!==void 0&&typeof l.router!="boolean"){const f={instancePath:s+"/"+t+"/router",keyword:"type"};e===null?e=
[f]:e.push(f),r++}}else{const f={instancePath:s+"/"+t,keyword:"type"};e===null?e=[f]:e.push(f),r++}}}else{const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return wr.errors=e,r===0}const Ds={type:"array",items:{type:"object",required:[
"mac"],properties:{mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},vlan:{type:"\
integer",minimum:1,maximum:4094},sticky:{type:"boolean"},dst:{type:"string"},vni:{type:"integer",minimum:1,maximum:16777215},
port:{type:"integer",minimum:1,maximum:65535}}}};function br(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(Array.isArray(n)){const i=n.length;for(let t=0;t<i;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(
l)){if(l.mac===void 0){const f={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"mac"}};e===null?e=[f]:e.
push(f),r++}if(l.mac!==void 0){let f=l.mac;if(typeof f=="string"){if(!L.test(f)){const u={instancePath:s+"/"+t+"/mac",keyword:"\
pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[u]:e.push(u),r++}}else{
const u={instancePath:s+"/"+t+"/mac",keyword:"type"};e===null?e=[u]:e.push(u),r++}}if(l.vlan!==void 0){let f=l.vlan;if(!(typeof f==
"number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const u={instancePath:s+"/"+t+"/vlan",keyword:"type"};e===null?e=[u]:e.push(u),
r++}if(typeof f=="number"&&isFinite(f)){if(f>4094||isNaN(f)){const u={instancePath:s+"/"+t+"/vlan",keyword:"maximum"};e===
null?e=[u]:e.push(u),r++}if(f<1||isNaN(f)){const u={instancePath:s+"/"+t+"/vlan",keyword:"minimum"};e===null?e=[u]:e.push(
u),r++}}}if(l.sticky!==void 0&&typeof l.sticky!="boolean"){const f={instancePath:s+"/"+t+"/sticky",keyword:"type"};e===null?
e=[f]:e.push(f),r++}if(l.dst!==void 0&&typeof l.dst!="string"){const f={instancePath:s+"/"+t+"/dst",keyword:"type"};e===
null?e=[f]:e.push(f),r++}if(l.vni!==void 0){let f=l.vni;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const u={
instancePath:s+"/"+t+"/vni",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof f=="number"&&isFinite(f)){if(f>16777215||
isNaN(f)){const u={instancePath:s+"/"+t+"/vni",keyword:"maximum"};e===null?e=[u]:e.push(u),r++}if(f<1||isNaN(f)){const u={
instancePath:s+"/"+t+"/vni",keyword:"minimum"};e===null?e=[u]:e.push(u),r++}}}if(l.port!==void 0){let f=l.port;if(!(typeof f==
"number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const u={instancePath:s+"/"+t+"/port",keyword:"type"};e===null?e=[u]:e.push(u),
r++}if(typeof f=="number"&&isFinite(f)){if(f>65535||isNaN(f)){const u={instancePath:s+"/"+t+"/port",keyword:"maximum"};e===
null?e=[u]:e.push(u),r++}if(f<1||isNaN(f)){const u={instancePath:s+"/"+t+"/port",keyword:"minimum"};e===null?e=[u]:e.push(
u),r++}}}}else{const f={instancePath:s+"/"+t,keyword:"type"};e===null?e=[f]:e.push(f),r++}}}else{const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return br.errors=e,r===0}function Yr(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.neighbours!==void 0&&(wr(n.neighbours,{instancePath:s+
"/neighbours",parentData:n,parentDataProperty:"neighbours",rootData:w})||(e=e===null?wr.errors:e.concat(wr.errors),r=e.length)),
n.fdb!==void 0&&(br(n.fdb,{instancePath:s+"/fdb",parentData:n,parentDataProperty:"fdb",rootData:w})||(e=e===null?br.errors:
e.concat(br.errors),r=e.length));else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Yr.errors=
e,r===0}const Oi=ei,$s={$schema:"http://json-schema.org/draft-07/schema#",version:"nexthop-1",type:"object",properties:{
nexthops:{$ref:"#/definitions/nexthops"}},definitions:{nexthops:{type:"array",items:{type:"object",required:["id"],properties:{
id:{type:"integer",minimum:1,maximum:4294967295},via:{type:"string"},dev:{type:"string"},onlink:{type:"boolean"},blackhole:{
type:"boolean"},family:{enum:["ipv4","ipv6"]},group:{type:"array",minItems:1,maxItems:1024,items:{type:"object",required:[
"id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},weight:{type:"integer",minimum:1,maximum:256}}}}}}}}},
Is={type:"array",items:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},via:{
type:"string"},dev:{type:"string"},onlink:{type:"boolean"},blackhole:{type:"boolean"},family:{enum:["ipv4","ipv6"]},group:{
type:"array",minItems:1,maxItems:1024,items:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:1,maximum:4294967295},
weight:{type:"integer",minimum:1,maximum:256}}}}}}};function Nr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(Array.isArray(n)){const i=n.length;for(let t=0;t<i;t++){let l=n[t];if(l&&typeof l=="object"&&!Array.isArray(
l)){if(l.id===void 0){const f={instancePath:s+"/"+t,keyword:"required",params:{missingProperty:"id"}};e===null?e=[f]:e.push(
f),r++}if(l.id!==void 0){let f=l.id;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f))){const u={instancePath:s+"/"+
t+"/id",keyword:"type"};e===null?e=[u]:e.push(u),r++}if(typeof f=="number"&&isFinite(f)){if(f>4294967295||isNaN(f)){const u={
instancePath:s+"/"+t+"/id",keyword:"maximum"};e===null?e=[u]:e.push(u),r++}if(f<1||isNaN(f)){const u={instancePath:s+"/"+
t+"/id",keyword:"minimum"};e===null?e=[u]:e.push(u),r++}}}if(l.via!==void 0&&typeof l.via!="string"){const f={instancePath:s+
"/"+t+"/via",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(l.dev!==void 0&&typeof l.dev!="string"){const f={instancePath:s+
"/"+t+"/dev",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(l.onlink!==void 0&&typeof l.onlink!="boolean"){const f={instancePath:s+
"/"+t+"/onlink",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(l.blackhole!==void 0&&typeof l.blackhole!="boolean"){const f={
instancePath:s+"/"+t+"/blackhole",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(l.family!==void 0){let f=l.family;if(!(f===
"ipv4"||f==="ipv6")){const u={instancePath:s+"/"+t+"/family",keyword:"enum"};e===null?e=[u]:e.push(u),r++}}if(l.group!==
void 0){let f=l.group;if(Array.isArray(f)){if(f.length>1024){const y={instancePath:s+"/"+t+"/group",keyword:"maxItems"};
e===null?e=[y]:e.push(y),r++}if(f.length<1){const y={instancePath:s+"/"+t+"/group",keyword:"minItems"};e===null?e=[y]:e.
push(y),r++}const u=f.length;for(let y=0;y<u;y++){let c=f[y];if(c&&typeof c=="object"&&!Array.isArray(c)){if(c.id===void 0){
const h={instancePath:s+"/"+t+"/group/"+y,keyword:"required",params:{missingProperty:"id"}};e===null?e=[h]:e.push(h),r++}
if(c.id!==void 0){let h=c.id;if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h))){const d={instancePath:s+"/"+t+"/g\
roup/"+y+"/id",keyword:"type"};e===null?e=[d]:e.push(d),r++}if(typeof h=="number"&&isFinite(h)){if(h>4294967295||isNaN(h)){
const d={instancePath:s+"/"+t+"/group/"+y+"/id",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}if(h<1||isNaN(h)){const d={
instancePath:s+"/"+t+"/group/"+y+"/id",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}}if(c.weight!==void 0){let h=c.weight;
if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h))){const d={instancePath:s+"/"+t+"/group/"+y+"/weight",keyword:"t\
ype"};e===null?e=[d]:e.push(d),r++}if(typeof h=="number"&&isFinite(h)){if(h>256||isNaN(h)){const d={instancePath:s+"/"+t+
"/group/"+y+"/weight",keyword:"maximum"};e===null?e=[d]:e.push(d),r++}if(h<1||isNaN(h)){const d={instancePath:s+"/"+t+"/\
group/"+y+"/weight",keyword:"minimum"};e===null?e=[d]:e.push(d),r++}}}}else{const h={instancePath:s+"/"+t+"/group/"+y,keyword:"\
type"};e===null?e=[h]:e.push(h),r++}}}else{const u={instancePath:s+"/"+t+"/group",keyword:"type"};e===null?e=[u]:e.push(
u),r++}}}else{const f={instancePath:s+"/"+t,keyword:"type"};e===null?e=[f]:e.push(f),r++}}}else{const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Nr.errors=e,r===0}function ei(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.nexthops!==void 0&&(Nr(n.nexthops,{instancePath:s+
"/nexthops",parentData:n,parentDataProperty:"nexthops",rootData:w})||(e=e===null?Nr.errors:e.concat(Nr.errors),r=e.length));else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ei.errors=e,r===0}const Ei=ri,js={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"online-1",type:"object",properties:{optional:{$ref:"#/definitions/optio\
nal"},waitDeviceTimeout:{$ref:"#/definitions/waitDeviceTimeout"}},definitions:{optional:{type:"boolean"},waitDeviceTimeout:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}},Ls={type:"boolean"};function vr(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n!="boolean"){const i={instancePath:s,keyword:"type"};e===
null?e=[i]:e.push(i),r++}return vr.errors=e,r===0}const Ms={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};
function xr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(typeof n=="string"){
if(!A.test(n)){const i={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[i]:e.push(i),r++}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return xr.errors=e,r===0}
function ri(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n))n.optional!==void 0&&(vr(n.optional,{instancePath:s+"/optional",parentData:n,parentDataProperty:"\
optional",rootData:w})||(e=e===null?vr.errors:e.concat(vr.errors),r=e.length)),n.waitDeviceTimeout!==void 0&&(xr(n.waitDeviceTimeout,
{instancePath:s+"/waitDeviceTimeout",parentData:n,parentDataProperty:"waitDeviceTimeout",rootData:w})||(e=e===null?xr.errors:
e.concat(xr.errors),r=e.length));else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return ri.errors=
e,r===0}const Si=ii,_s={$schema:"http://json-schema.org/draft-07/schema#",version:"overlay-1",type:"object",properties:{
vxlan:{$ref:"#/definitions/vxlan"},geneve:{$ref:"#/definitions/geneve"}},definitions:{vxlan:{type:"object",required:["id"],
properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},dstPort:{type:"i\
nteger",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255},learning:{
type:"boolean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"\
boolean"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}},geneve:{type:"object",required:["id","remote"],properties:{
id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"integer",minimum:1,maximum:65535},ttl:{
type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}}}},Qs={type:"object",required:["id"],properties:{
id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},dstPort:{type:"integer",minimum:1,
maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255},learning:{type:"boo\
lean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"boole\
an"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}};function Fr(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const i={instancePath:s,
keyword:"required",params:{missingProperty:"id"}};e===null?e=[i]:e.push(i),r++}if(n.id!==void 0){let i=n.id;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/id",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>16777215||isNaN(i)){const t={instancePath:s+"/id",keyword:"maximum"};e===null?e=[t]:e.push(t),
r++}if(i<0||isNaN(i)){const t={instancePath:s+"/id",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.remote!==void 0&&
typeof n.remote!="string"){const i={instancePath:s+"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.local!==void 0&&
typeof n.local!="string"){const i={instancePath:s+"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.dstPort!==void 0){
let i=n.dstPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/dstPort",keyword:"ty\
pe"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const t={instancePath:s+"/ds\
tPort",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+"/dstPort",keyword:"min\
imum"};e===null?e=[t]:e.push(t),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
255||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.learning!==void 0&&
typeof n.learning!="boolean"){const i={instancePath:s+"/learning",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.ageing!==
void 0){let i=n.ageing;if(typeof i=="string"){if(!A.test(i)){const t={instancePath:s+"/ageing",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[t]:e.push(t),r++}}else{const t={instancePath:s+"/ageing",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}}if(n.proxy!==void 0&&typeof n.proxy!="boolean"){const i={instancePath:s+"/proxy",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.l2miss!==void 0&&typeof n.l2miss!="boolean"){const i={instancePath:s+"/l2miss",
keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.l3miss!==void 0&&typeof n.l3miss!="boolean"){const i={instancePath:s+"\
/l3miss",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.udpChecksum!==void 0&&typeof n.udpChecksum!="boolean"){const i={
instancePath:s+"/udpChecksum",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={instancePath:s,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return Fr.errors=e,r===0}const Ts={type:"object",required:["id","remote"],properties:{id:{type:"\
integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"integer",minimum:1,maximum:65535},ttl:{type:"\
integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function Ar(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const i={
instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===null?e=[i]:e.push(i),r++}if(n.remote===void 0){const i={
instancePath:s,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}if(n.id!==void 0){let i=n.
id;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/id",keyword:"type"};e===null?e=[t]:
e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>16777215||isNaN(i)){const t={instancePath:s+"/id",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/id",keyword:"minimum"};e===null?e=[t]:e.push(
t),r++}}}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:s+"/remote",keyword:"type"};e===null?e=[
i]:e.push(i),r++}if(n.dstPort!==void 0){let i=n.dstPort;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={
instancePath:s+"/dstPort",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(
i)){const t={instancePath:s+"/dstPort",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+
"/dstPort",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="n\
umber"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.tos!==void 0){let i=n.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),r++}}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ar.errors=e,r===0}function ii(n,{
instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(
n))n.vxlan!==void 0&&(Fr(n.vxlan,{instancePath:s+"/vxlan",parentData:n,parentDataProperty:"vxlan",rootData:w})||(e=e===null?
Fr.errors:e.concat(Fr.errors),r=e.length)),n.geneve!==void 0&&(Ar(n.geneve,{instancePath:s+"/geneve",parentData:n,parentDataProperty:"\
geneve",rootData:w})||(e=e===null?Ar.errors:e.concat(Ar.errors),r=e.length));else{const i={instancePath:s,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return ii.errors=e,r===0}const Ri=ti,Os={$schema:"http://json-schema.org/draft-07/schema#",
version:"sysctl-1",type:"object",properties:{sysctl:{$ref:"#/definitions/sysctl"}},definitions:{sysctl:{type:"object",additionalProperties:{
anyOf:[{type:"integer",minimum:-9007199254740991,maximum:9007199254740991},{type:"string"},{type:"boolean"}]}}}},Es={type:"\
object",additionalProperties:{anyOf:[{type:"integer",minimum:-9007199254740991,maximum:9007199254740991},{type:"string"},
{type:"boolean"}]}};function Pr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;
if(n&&typeof n=="object"&&!Array.isArray(n))for(const t in n){let l=n[t];const f=r;let u=!1;const y=r;if(!(typeof l=="nu\
mber"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"ty\
pe"};e===null?e=[c]:e.push(c),r++}if(typeof l=="number"&&isFinite(l)){if(l>9007199254740991||isNaN(l)){const c={instancePath:s+
"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"maximum"};e===null?e=[c]:e.push(c),r++}if(l<-9007199254740991||isNaN(
l)){const c={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"minimum"};e===null?e=[c]:e.push(c),r++}}
var i=y===r;if(u=u||i,!u){const c=r;if(typeof l!="string"){const d={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,
"~1"),keyword:"type"};e===null?e=[d]:e.push(d),r++}var i=c===r;if(u=u||i,!u){const d=r;if(typeof l!="boolean"){const m={
instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"type"};e===null?e=[m]:e.push(m),r++}var i=d===r;u=u||
i}}if(u)r=f,e!==null&&(f?e.length=f:e=null);else{const c={instancePath:s+"/"+t.replace(/~/g,"~0").replace(/\//g,"~1"),keyword:"\
anyOf",params:{}};e===null?e=[c]:e.push(c),r++}}else{const t={instancePath:s,keyword:"type"};e===null?e=[t]:e.push(t),r++}
return Pr.errors=e,r===0}function ti(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.sysctl!==void 0&&(Pr(n.sysctl,{instancePath:s+"/sysctl",parentData:n,parentDataProperty:"\
sysctl",rootData:w})||(e=e===null?Pr.errors:e.concat(Pr.errors),r=e.length));else{const i={instancePath:s,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return ti.errors=e,r===0}const Ui=si,Ss={$schema:"http://json-schema.org/draft-07/schema#",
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
properties:{dev:{type:"string"},action:{enum:["redirect","mirror"]},direction:{enum:["egress","ingress"]}}}}}}}}}},Rs={type:"\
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
enum:["egress","ingress"]}}}}}}}};function qr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.qdiscs!==void 0){let h=n.qdiscs;if(Array.isArray(h)){const d=h.length;
for(let a=0;a<d;a++){let m=h[a];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.kind===void 0){const o={instancePath:s+
"/qdiscs/"+a,keyword:"required",params:{missingProperty:"kind"}};e===null?e=[o]:e.push(o),r++}if(m.kind!==void 0){let o=m.
kind;if(!(o==="fq_codel"||o==="fq"||o==="cake"||o==="sfq"||o==="tbf"||o==="htb"||o==="prio"||o==="netem"||o==="pfifo"||o===
"bfifo"||o==="pfifo_head_drop"||o==="pfifo_fast"||o==="mq"||o==="ingress"||o==="clsact")){const p={instancePath:s+"/qdis\
cs/"+a+"/kind",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(m.parent!==void 0){let o=m.parent;const p=r;let k=!1;const g=r;
if(!(o==="root"||o==="ingress"||o==="clsact")){const N={instancePath:s+"/qdiscs/"+a+"/parent",keyword:"enum"};e===null?e=
[N]:e.push(N),r++}var i=g===r;if(k=k||i,!k){const N=r;if(typeof o=="string"){if(!M.test(o)){const F={instancePath:s+"/qd\
iscs/"+a+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[F]:e.push(F),r++}}else{
const F={instancePath:s+"/qdiscs/"+a+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),r++}var i=N===r;k=k||i}if(k)r=p,
e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/qdiscs/"+a+"/parent",keyword:"anyOf",params:{}};e===null?
e=[N]:e.push(N),r++}}if(m.handle!==void 0){let o=m.handle;if(typeof o=="string"){if(!De.test(o)){const p={instancePath:s+
"/qdiscs/"+a+"/handle",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:s+"/qdiscs/"+a+"/handle",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.limit!==void 0){let o=m.limit;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/limit",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/limi\
t",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/limit",keyword:"\
minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.target!==void 0){let o=m.target;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:s+"/qdiscs/"+a+"/target",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/target",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.
interval!==void 0){let o=m.interval;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/interva\
l",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:s+"/qdiscs/"+a+"/interval",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.ecn!==void 0&&typeof m.ecn!="\
boolean"){const o={instancePath:s+"/qdiscs/"+a+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.flows!==void 0){
let o=m.flows;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/flows",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:s+"/\
qdiscs/"+a+"/flows",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+
a+"/flows",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.quantum!==void 0){let o=m.quantum;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),r++}if(typeof o=="number"&&isFinite(o)){if(o>1048576||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/quantum",keyword:"minimu\
m"};e===null?e=[p]:e.push(p),r++}}}if(m.ceThreshold!==void 0){let o=m.ceThreshold;if(typeof o=="string"){if(!A.test(o)){
const p={instancePath:s+"/qdiscs/"+a+"/ceThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/ceThreshold",keyword:"type"};e===null?e=
[p]:e.push(p),r++}}if(m.ceThresholdSelector!==void 0){let o=m.ceThresholdSelector;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/ceThresholdSelector",keyword:"type"};e===null?e=[p]:e.push(p),r++}
if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/ceThresholdSelector",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/ceThresholdSelector",keyword:"\
minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.ceThresholdMask!==void 0){let o=m.ceThresholdMask;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/ceThresholdMask",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/ceThreshold\
Mask",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/ceThresho\
ldMask",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.dropBatch!==void 0){let o=m.dropBatch;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/dropBatch",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/drop\
Batch",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/dropBatc\
h",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.memoryLimit!==void 0){let o=m.memoryLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/memoryLimit",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483648||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/memo\
ryLimit",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/memory\
Limit",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.flowLimit!==void 0){let o=m.flowLimit;if(!(typeof o=="numb\
er"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/flowLimit",keyword:"type"};e===null?e=[p]:e.
push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/flowLi\
mit",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/flowLimit",
keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.initialQuantum!==void 0){let o=m.initialQuantum;if(!(typeof o=="n\
umber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/initialQuantum",keyword:"type"};e===null?
e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+
"/initialQuantum",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+
"/initialQuantum",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.pacing!==void 0&&typeof m.pacing!="boolean"){const o={
instancePath:s+"/qdiscs/"+a+"/pacing",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.maxRate!==void 0){let o=m.maxRate;
if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/maxRate",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/maxRate",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(m.buckets!==void 0){let o=m.buckets;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/buckets",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o==
"number"&&isFinite(o)){if(o>262144||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/buckets",keyword:"maximum"};e===null?
e=[p]:e.push(p),r++}if(o<2||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/buckets",keyword:"minimum"};e===null?e=[p]:
e.push(p),r++}}}if(m.orphanMask!==void 0){let o=m.orphanMask;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={
instancePath:s+"/qdiscs/"+a+"/orphanMask",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){
if(o>4294967295||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/orphanMask",keyword:"maximum"};e===null?e=[p]:e.push(p),
r++}if(o<0||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/orphanMask",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}
if(m.lowRateThreshold!==void 0){let o=m.lowRateThreshold;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+"\
/qdiscs/"+a+"/lowRateThreshold",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(
p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/lowRateThreshold",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.
horizon!==void 0){let o=m.horizon;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/horizon",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:s+"/qdiscs/"+a+"/horizon",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.horizonDrop!==void 0&&typeof m.
horizonDrop!="boolean"){const o={instancePath:s+"/qdiscs/"+a+"/horizonDrop",keyword:"type"};e===null?e=[o]:e.push(o),r++}
if(m.bandwidth!==void 0){let o=m.bandwidth;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/\
bandwidth",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:s+"/qdiscs/"+a+"/bandwidth",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.autorateIngress!==void 0&&typeof m.
autorateIngress!="boolean"){const o={instancePath:s+"/qdiscs/"+a+"/autorateIngress",keyword:"type"};e===null?e=[o]:e.push(
o),r++}if(m.diffserv!==void 0){let o=m.diffserv;if(!(o==="diffserv3"||o==="diffserv4"||o==="diffserv8"||o==="besteffort"||
o==="precedence")){const p={instancePath:s+"/qdiscs/"+a+"/diffserv",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(m.flowMode!==
void 0){let o=m.flowMode;if(!(o==="flowblind"||o==="srchost"||o==="dsthost"||o==="hosts"||o==="flows"||o==="dual-srchost"||
o==="dual-dsthost"||o==="triple-isolate")){const p={instancePath:s+"/qdiscs/"+a+"/flowMode",keyword:"enum"};e===null?e=[
p]:e.push(p),r++}}if(m.atm!==void 0){let o=m.atm;if(!(o==="noatm"||o==="atm"||o==="ptm")){const p={instancePath:s+"/qdis\
cs/"+a+"/atm",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(m.overhead!==void 0){let o=m.overhead;if(!(typeof o=="num\
ber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/overhead",keyword:"type"};e===null?e=[p]:e.
push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>256||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/overhead",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<-64||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/overhead",keyword:"min\
imum"};e===null?e=[p]:e.push(p),r++}}}if(m.mpu!==void 0){let o=m.mpu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/qdiscs/"+a+"/mpu",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(
o)){if(o>256||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/mpu",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<
0||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/mpu",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.rtt!==void 0){
let o=m.rtt;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/rtt",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+
a+"/rtt",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.nat!==void 0&&typeof m.nat!="boolean"){const o={instancePath:s+
"/qdiscs/"+a+"/nat",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.wash!==void 0&&typeof m.wash!="boolean"){const o={
instancePath:s+"/qdiscs/"+a+"/wash",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.ingress!==void 0&&typeof m.ingress!=
"boolean"){const o={instancePath:s+"/qdiscs/"+a+"/ingress",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.ackFilter!==
void 0){let o=m.ackFilter;if(!(o==="off"||o==="on"||o==="aggressive")){const p={instancePath:s+"/qdiscs/"+a+"/ackFilter",
keyword:"enum"};e===null?e=[p]:e.push(p),r++}}if(m.splitGso!==void 0&&typeof m.splitGso!="boolean"){const o={instancePath:s+
"/qdiscs/"+a+"/splitGso",keyword:"type"};e===null?e=[o]:e.push(o),r++}if(m.fwmark!==void 0){let o=m.fwmark;const p=r;let k=!1;
const g=r;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const N={instancePath:s+"/qdiscs/"+a+"/fwmark",keyword:"\
type"};e===null?e=[N]:e.push(N),r++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const N={instancePath:s+
"/qdiscs/"+a+"/fwmark",keyword:"maximum"};e===null?e=[N]:e.push(N),r++}if(o<0||isNaN(o)){const N={instancePath:s+"/qdisc\
s/"+a+"/fwmark",keyword:"minimum"};e===null?e=[N]:e.push(N),r++}}var t=g===r;if(k=k||t,!k){const N=r;if(typeof o=="strin\
g"){if(!j.test(o)){const F={instancePath:s+"/qdiscs/"+a+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1\
,8}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:s+"/qdiscs/"+a+"/fwmark",keyword:"type"};e===null?e=[F]:
e.push(F),r++}var t=N===r;k=k||t}if(k)r=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/qdiscs/"+a+"/fw\
mark",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),r++}}if(m.perturb!==void 0){let o=m.perturb;if(typeof o=="stri\
ng"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/perturb",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/perturb",keyword:"type"};
e===null?e=[p]:e.push(p),r++}}if(m.divisor!==void 0){let o=m.divisor;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/qdiscs/"+a+"/divisor",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&
isFinite(o)){if(o>65536||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/divisor",keyword:"maximum"};e===null?e=[p]:e.push(
p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/divisor",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}
if(m.default!==void 0){let o=m.default;if(typeof o=="string"){if(!M.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/defa\
ult",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:s+"/qdiscs/"+a+"/default",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.r2q!==void 0){let o=m.r2q;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/r2q",keyword:"type"};e===null?e=[p]:e.
push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/r2q",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/r2q",keyword:"minimum"};
e===null?e=[p]:e.push(p),r++}}}if(m.rate!==void 0){let o=m.rate;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+
"/qdiscs/"+a+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{
const p={instancePath:s+"/qdiscs/"+a+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.burst!==void 0){let o=m.
burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/burst",keyword:"t\
ype"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+
"/qdiscs/"+a+"/burst",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdiscs\
/"+a+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.latency!==void 0){let o=m.latency;if(typeof o=="str\
ing"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/latency",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+\
)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/latency",keyword:"type"};
e===null?e=[p]:e.push(p),r++}}if(m.peakRate!==void 0){let o=m.peakRate;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+
"/qdiscs/"+a+"/peakRate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{
const p={instancePath:s+"/qdiscs/"+a+"/peakRate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.minBurst!==void 0){let o=m.
minBurst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/minBurst",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+
"/qdiscs/"+a+"/minBurst",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/qdi\
scs/"+a+"/minBurst",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.bands!==void 0){let o=m.bands;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/qdiscs/"+a+"/bands",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>16||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/bands",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<2||isNaN(o)){const p={instancePath:s+"/qdiscs/"+a+"/bands",keyword:"minimum"};
e===null?e=[p]:e.push(p),r++}}}if(m.priomap!==void 0){let o=m.priomap;if(Array.isArray(o)){if(o.length>16){const k={instancePath:s+
"/qdiscs/"+a+"/priomap",keyword:"maxItems"};e===null?e=[k]:e.push(k),r++}const p=o.length;for(let k=0;k<p;k++){let g=o[k];
if(!(typeof g=="number"&&!(g%1)&&!isNaN(g)&&isFinite(g))){const N={instancePath:s+"/qdiscs/"+a+"/priomap/"+k,keyword:"ty\
pe"};e===null?e=[N]:e.push(N),r++}if(typeof g=="number"&&isFinite(g)){if(g>15||isNaN(g)){const N={instancePath:s+"/qdisc\
s/"+a+"/priomap/"+k,keyword:"maximum"};e===null?e=[N]:e.push(N),r++}if(g<0||isNaN(g)){const N={instancePath:s+"/qdiscs/"+
a+"/priomap/"+k,keyword:"minimum"};e===null?e=[N]:e.push(N),r++}}}}else{const p={instancePath:s+"/qdiscs/"+a+"/priomap",
keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.delay!==void 0){let o=m.delay;if(typeof o=="string"){if(!A.test(o)){const p={
instancePath:s+"/qdiscs/"+a+"/delay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?
e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/delay",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.
jitter!==void 0){let o=m.jitter;if(typeof o=="string"){if(!A.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/jitter",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+
"/qdiscs/"+a+"/jitter",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.loss!==void 0){let o=m.loss;if(typeof o=="stri\
ng"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/loss",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};
e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/loss",keyword:"type"};e===null?e=[p]:e.push(p),
r++}}if(m.duplicate!==void 0){let o=m.duplicate;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+
a+"/duplicate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+
"/qdiscs/"+a+"/duplicate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.reorder!==void 0){let o=m.reorder;if(typeof o==
"string"){if(!_.test(o)){const p={instancePath:s+"/qdiscs/"+a+"/reorder",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0\
-9]+)?%$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/qdiscs/"+a+"/reorder",keyword:"type"};e===null?
e=[p]:e.push(p),r++}}if(m.corrupt!==void 0){let o=m.corrupt;if(typeof o=="string"){if(!_.test(o)){const p={instancePath:s+
"/qdiscs/"+a+"/corrupt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?%$"}};e===null?e=[p]:e.push(p),r++}}else{const p={
instancePath:s+"/qdiscs/"+a+"/corrupt",keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const o={instancePath:s+"/qdi\
scs/"+a,keyword:"type"};e===null?e=[o]:e.push(o),r++}}}else{const d={instancePath:s+"/qdiscs",keyword:"type"};e===null?e=
[d]:e.push(d),r++}}if(n.classes!==void 0){let h=n.classes;if(Array.isArray(h)){const d=h.length;for(let a=0;a<d;a++){let m=h[a];
if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.classid===void 0){const o={instancePath:s+"/classes/"+a,keyword:"requi\
red",params:{missingProperty:"classid"}};e===null?e=[o]:e.push(o),r++}if(m.rate===void 0){const o={instancePath:s+"/clas\
ses/"+a,keyword:"required",params:{missingProperty:"rate"}};e===null?e=[o]:e.push(o),r++}if(m.classid!==void 0){let o=m.
classid;if(typeof o=="string"){if(!M.test(o)){const p={instancePath:s+"/classes/"+a+"/classid",keyword:"pattern",params:{
pattern:"^[0-9A-Fa-f]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/classes/"+a+
"/classid",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.parent!==void 0){let o=m.parent;if(typeof o=="string"){if(!Cr.
test(o)){const p={instancePath:s+"/classes/"+a+"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:([0-9A-Fa-\
f]{1,4})?$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/classes/"+a+"/parent",keyword:"type"};e===null?
e=[p]:e.push(p),r++}}if(m.rate!==void 0){let o=m.rate;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+"/cl\
asses/"+a+"/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{
const p={instancePath:s+"/classes/"+a+"/rate",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.ceil!==void 0){let o=m.
ceil;if(typeof o=="string"){if(!I.test(o)){const p={instancePath:s+"/classes/"+a+"/ceil",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/classes/"+a+"/ceil",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(m.burst!==void 0){let o=m.burst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/classes/"+a+"/burst",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&
isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/classes/"+a+"/burst",keyword:"maximum"};e===null?e=[p]:
e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/classes/"+a+"/burst",keyword:"minimum"};e===null?e=[p]:e.push(
p),r++}}}if(m.cburst!==void 0){let o=m.cburst;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+
"/classes/"+a+"/cburst",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||
isNaN(o)){const p={instancePath:s+"/classes/"+a+"/cburst",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(
o)){const p={instancePath:s+"/classes/"+a+"/cburst",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.prio!==void 0){
let o=m.prio;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/classes/"+a+"/prio",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(o)){const p={instancePath:s+"/clas\
ses/"+a+"/prio",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<0||isNaN(o)){const p={instancePath:s+"/classes/"+a+
"/prio",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.quantum!==void 0){let o=m.quantum;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/classes/"+a+"/quantum",keyword:"type"};e===null?e=[p]:e.push(
p),r++}if(typeof o=="number"&&isFinite(o)){if(o>2147483647||isNaN(o)){const p={instancePath:s+"/classes/"+a+"/quantum",keyword:"\
maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){const p={instancePath:s+"/classes/"+a+"/quantum",keyword:"minim\
um"};e===null?e=[p]:e.push(p),r++}}}}else{const o={instancePath:s+"/classes/"+a,keyword:"type"};e===null?e=[o]:e.push(o),
r++}}}else{const d={instancePath:s+"/classes",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(n.filters!==void 0){let h=n.
filters;if(Array.isArray(h)){const d=h.length;for(let a=0;a<d;a++){let m=h[a];if(m&&typeof m=="object"&&!Array.isArray(m)){
if(m.parent===void 0){const o={instancePath:s+"/filters/"+a,keyword:"required",params:{missingProperty:"parent"}};e===null?
e=[o]:e.push(o),r++}if(m.priority===void 0){const o={instancePath:s+"/filters/"+a,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[o]:e.push(o),r++}if(m.kind===void 0){const o={instancePath:s+"/filters/"+a,keyword:"required",params:{
missingProperty:"kind"}};e===null?e=[o]:e.push(o),r++}if(m.parent!==void 0){let o=m.parent;const p=r;let k=!1;const g=r;
if(!(o==="ingress"||o==="egress")){const N={instancePath:s+"/filters/"+a+"/parent",keyword:"enum"};e===null?e=[N]:e.push(
N),r++}var l=g===r;if(k=k||l,!k){const N=r;if(typeof o=="string"){if(!De.test(o)){const F={instancePath:s+"/filters/"+a+
"/parent",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{1,4}:0?$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:s+
"/filters/"+a+"/parent",keyword:"type"};e===null?e=[F]:e.push(F),r++}var l=N===r;k=k||l}if(k)r=p,e!==null&&(p?e.length=p:
e=null);else{const N={instancePath:s+"/filters/"+a+"/parent",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),r++}}if(m.
priority!==void 0){let o=m.priority;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/\
filters/"+a+"/priority",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(typeof o=="number"&&isFinite(o)){if(o>65535||isNaN(
o)){const p={instancePath:s+"/filters/"+a+"/priority",keyword:"maximum"};e===null?e=[p]:e.push(p),r++}if(o<1||isNaN(o)){
const p={instancePath:s+"/filters/"+a+"/priority",keyword:"minimum"};e===null?e=[p]:e.push(p),r++}}}if(m.kind!==void 0){
let o=m.kind;if(!(o==="matchall"||o==="u32"||o==="fw")){const p={instancePath:s+"/filters/"+a+"/kind",keyword:"enum"};e===
null?e=[p]:e.push(p),r++}}if(m.protocol!==void 0){let o=m.protocol;if(!(o==="all"||o==="ip"||o==="ipv6"||o==="arp"||o===
"802.1Q"||o==="802.1ad")){const p={instancePath:s+"/filters/"+a+"/protocol",keyword:"enum"};e===null?e=[p]:e.push(p),r++}}
if(m.match!==void 0){let o=m.match;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.src!==void 0&&typeof o.src!="string"){
const p={instancePath:s+"/filters/"+a+"/match/src",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(o.dst!==void 0&&typeof o.
dst!="string"){const p={instancePath:s+"/filters/"+a+"/match/dst",keyword:"type"};e===null?e=[p]:e.push(p),r++}if(o.ipProto!==
void 0){let p=o.ipProto;const k=r;let g=!1;const N=r;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const b={
instancePath:s+"/filters/"+a+"/match/ipProto",keyword:"type"};e===null?e=[b]:e.push(b),r++}if(typeof p=="number"&&isFinite(
p)){if(p>255||isNaN(p)){const b={instancePath:s+"/filters/"+a+"/match/ipProto",keyword:"maximum"};e===null?e=[b]:e.push(
b),r++}if(p<1||isNaN(p)){const b={instancePath:s+"/filters/"+a+"/match/ipProto",keyword:"minimum"};e===null?e=[b]:e.push(
b),r++}}var f=N===r;if(g=g||f,!g){const b=r;if(!(p==="icmp"||p==="tcp"||p==="udp"||p==="gre"||p==="esp"||p==="ipv6-icmp"||
p==="sctp")){const q={instancePath:s+"/filters/"+a+"/match/ipProto",keyword:"enum"};e===null?e=[q]:e.push(q),r++}var f=b===
r;g=g||f}if(g)r=k,e!==null&&(k?e.length=k:e=null);else{const b={instancePath:s+"/filters/"+a+"/match/ipProto",keyword:"a\
nyOf",params:{}};e===null?e=[b]:e.push(b),r++}}if(o.sport!==void 0){let p=o.sport;if(!(typeof p=="number"&&!(p%1)&&!isNaN(
p)&&isFinite(p))){const k={instancePath:s+"/filters/"+a+"/match/sport",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof p==
"number"&&isFinite(p)){if(p>65535||isNaN(p)){const k={instancePath:s+"/filters/"+a+"/match/sport",keyword:"maximum"};e===
null?e=[k]:e.push(k),r++}if(p<1||isNaN(p)){const k={instancePath:s+"/filters/"+a+"/match/sport",keyword:"minimum"};e===null?
e=[k]:e.push(k),r++}}}if(o.dport!==void 0){let p=o.dport;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={
instancePath:s+"/filters/"+a+"/match/dport",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof p=="number"&&isFinite(
p)){if(p>65535||isNaN(p)){const k={instancePath:s+"/filters/"+a+"/match/dport",keyword:"maximum"};e===null?e=[k]:e.push(
k),r++}if(p<1||isNaN(p)){const k={instancePath:s+"/filters/"+a+"/match/dport",keyword:"minimum"};e===null?e=[k]:e.push(k),
r++}}}if(o.dscp!==void 0){let p=o.dscp;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+
"/filters/"+a+"/match/dscp",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof p=="number"&&isFinite(p)){if(p>63||isNaN(
p)){const k={instancePath:s+"/filters/"+a+"/match/dscp",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(p<0||isNaN(p)){
const k={instancePath:s+"/filters/"+a+"/match/dscp",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.words!==void 0){
let p=o.words;if(Array.isArray(p)){if(p.length>64){const g={instancePath:s+"/filters/"+a+"/match/words",keyword:"maxItem\
s"};e===null?e=[g]:e.push(g),r++}const k=p.length;for(let g=0;g<k;g++){let N=p[g];if(N&&typeof N=="object"&&!Array.isArray(
N)){if(N.at===void 0){const b={instancePath:s+"/filters/"+a+"/match/words/"+g,keyword:"required",params:{missingProperty:"\
at"}};e===null?e=[b]:e.push(b),r++}if(N.value===void 0){const b={instancePath:s+"/filters/"+a+"/match/words/"+g,keyword:"\
required",params:{missingProperty:"value"}};e===null?e=[b]:e.push(b),r++}if(N.at!==void 0){let b=N.at;if(!(typeof b=="nu\
mber"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const F={instancePath:s+"/filters/"+a+"/match/words/"+g+"/at",keyword:"type"};e===
null?e=[F]:e.push(F),r++}if(typeof b=="number"&&isFinite(b)){if(b>65532||isNaN(b)){const q={instancePath:s+"/filters/"+a+
"/match/words/"+g+"/at",keyword:"maximum"};e===null?e=[q]:e.push(q),r++}if(b<-1024||isNaN(b)){const q={instancePath:s+"/\
filters/"+a+"/match/words/"+g+"/at",keyword:"minimum"};e===null?e=[q]:e.push(q),r++}let F;if(F=b/4,F!==parseInt(F)){const q={
instancePath:s+"/filters/"+a+"/match/words/"+g+"/at",keyword:"multipleOf"};e===null?e=[q]:e.push(q),r++}}}if(N.value!==void 0){
let b=N.value;const F=r;let q=!1;const Q=r;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:s+
"/filters/"+a+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[P]:e.push(P),r++}if(typeof b=="number"&&isFinite(b)){
if(b>4294967295||isNaN(b)){const P={instancePath:s+"/filters/"+a+"/match/words/"+g+"/value",keyword:"maximum"};e===null?
e=[P]:e.push(P),r++}if(b<0||isNaN(b)){const P={instancePath:s+"/filters/"+a+"/match/words/"+g+"/value",keyword:"minimum"};
e===null?e=[P]:e.push(P),r++}}var u=Q===r;if(q=q||u,!q){const P=r;if(typeof b=="string"){if(!j.test(b)){const D={instancePath:s+
"/filters/"+a+"/match/words/"+g+"/value",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[D]:e.
push(D),r++}}else{const D={instancePath:s+"/filters/"+a+"/match/words/"+g+"/value",keyword:"type"};e===null?e=[D]:e.push(
D),r++}var u=P===r;q=q||u}if(q)r=F,e!==null&&(F?e.length=F:e=null);else{const P={instancePath:s+"/filters/"+a+"/match/wo\
rds/"+g+"/value",keyword:"anyOf",params:{}};e===null?e=[P]:e.push(P),r++}}if(N.mask!==void 0){let b=N.mask;const F=r;let q=!1;
const Q=r;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b))){const P={instancePath:s+"/filters/"+a+"/match/words/"+
g+"/mask",keyword:"type"};e===null?e=[P]:e.push(P),r++}if(typeof b=="number"&&isFinite(b)){if(b>4294967295||isNaN(b)){const P={
instancePath:s+"/filters/"+a+"/match/words/"+g+"/mask",keyword:"maximum"};e===null?e=[P]:e.push(P),r++}if(b<0||isNaN(b)){
const P={instancePath:s+"/filters/"+a+"/match/words/"+g+"/mask",keyword:"minimum"};e===null?e=[P]:e.push(P),r++}}var y=Q===
r;if(q=q||y,!q){const P=r;if(typeof b=="string"){if(!j.test(b)){const D={instancePath:s+"/filters/"+a+"/match/words/"+g+
"/mask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[D]:e.push(D),r++}}else{const D={instancePath:s+
"/filters/"+a+"/match/words/"+g+"/mask",keyword:"type"};e===null?e=[D]:e.push(D),r++}var y=P===r;q=q||y}if(q)r=F,e!==null&&
(F?e.length=F:e=null);else{const P={instancePath:s+"/filters/"+a+"/match/words/"+g+"/mask",keyword:"anyOf",params:{}};e===
null?e=[P]:e.push(P),r++}}}else{const b={instancePath:s+"/filters/"+a+"/match/words/"+g,keyword:"type"};e===null?e=[b]:e.
push(b),r++}}}else{const k={instancePath:s+"/filters/"+a+"/match/words",keyword:"type"};e===null?e=[k]:e.push(k),r++}}}else{
const p={instancePath:s+"/filters/"+a+"/match",keyword:"type"};e===null?e=[p]:e.push(p),r++}}if(m.mark!==void 0){let o=m.
mark;const p=r;let k=!1;const g=r;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const N={instancePath:s+"/fi\
lters/"+a+"/mark",keyword:"type"};e===null?e=[N]:e.push(N),r++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const N={instancePath:s+"/filters/"+a+"/mark",keyword:"maximum"};e===null?e=[N]:e.push(N),r++}if(o<0||isNaN(o)){const N={
instancePath:s+"/filters/"+a+"/mark",keyword:"minimum"};e===null?e=[N]:e.push(N),r++}}var c=g===r;if(k=k||c,!k){const N=r;
if(typeof o=="string"){if(!j.test(o)){const F={instancePath:s+"/filters/"+a+"/mark",keyword:"pattern",params:{pattern:"^\
0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[F]:e.push(F),r++}}else{const F={instancePath:s+"/filters/"+a+"/mark",keyword:"type"};
e===null?e=[F]:e.push(F),r++}var c=N===r;k=k||c}if(k)r=p,e!==null&&(p?e.length=p:e=null);else{const N={instancePath:s+"/\
filters/"+a+"/mark",keyword:"anyOf",params:{}};e===null?e=[N]:e.push(N),r++}}if(m.classid!==void 0){let o=m.classid;if(typeof o==
"string"){if(!M.test(o)){const p={instancePath:s+"/filters/"+a+"/classid",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f\
]{1,4}:[0-9A-Fa-f]{1,4}$"}};e===null?e=[p]:e.push(p),r++}}else{const p={instancePath:s+"/filters/"+a+"/classid",keyword:"\
type"};e===null?e=[p]:e.push(p),r++}}if(m.police!==void 0){let o=m.police;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.
rate===void 0){const p={instancePath:s+"/filters/"+a+"/police",keyword:"required",params:{missingProperty:"rate"}};e===null?
e=[p]:e.push(p),r++}if(o.burst===void 0){const p={instancePath:s+"/filters/"+a+"/police",keyword:"required",params:{missingProperty:"\
burst"}};e===null?e=[p]:e.push(p),r++}if(o.rate!==void 0){let p=o.rate;if(typeof p=="string"){if(!I.test(p)){const k={instancePath:s+
"/filters/"+a+"/police/rate",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?[kmgt]?bit$"}};e===null?e=[k]:e.push(
k),r++}}else{const k={instancePath:s+"/filters/"+a+"/police/rate",keyword:"type"};e===null?e=[k]:e.push(k),r++}}if(o.burst!==
void 0){let p=o.burst;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const k={instancePath:s+"/filters/"+a+"/\
police/burst",keyword:"type"};e===null?e=[k]:e.push(k),r++}if(typeof p=="number"&&isFinite(p)){if(p>2147483647||isNaN(p)){
const k={instancePath:s+"/filters/"+a+"/police/burst",keyword:"maximum"};e===null?e=[k]:e.push(k),r++}if(p<1||isNaN(p)){
const k={instancePath:s+"/filters/"+a+"/police/burst",keyword:"minimum"};e===null?e=[k]:e.push(k),r++}}}if(o.exceed!==void 0){
let p=o.exceed;if(!(p==="drop"||p==="pass"||p==="continue")){const k={instancePath:s+"/filters/"+a+"/police/exceed",keyword:"\
enum"};e===null?e=[k]:e.push(k),r++}}}else{const p={instancePath:s+"/filters/"+a+"/police",keyword:"type"};e===null?e=[p]:
e.push(p),r++}}if(m.mirred!==void 0){let o=m.mirred;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.dev===void 0){const p={
instancePath:s+"/filters/"+a+"/mirred",keyword:"required",params:{missingProperty:"dev"}};e===null?e=[p]:e.push(p),r++}if(o.
dev!==void 0&&typeof o.dev!="string"){const p={instancePath:s+"/filters/"+a+"/mirred/dev",keyword:"type"};e===null?e=[p]:
e.push(p),r++}if(o.action!==void 0){let p=o.action;if(!(p==="redirect"||p==="mirror")){const k={instancePath:s+"/filters\
/"+a+"/mirred/action",keyword:"enum"};e===null?e=[k]:e.push(k),r++}}if(o.direction!==void 0){let p=o.direction;if(!(p===
"egress"||p==="ingress")){const k={instancePath:s+"/filters/"+a+"/mirred/direction",keyword:"enum"};e===null?e=[k]:e.push(
k),r++}}}else{const p={instancePath:s+"/filters/"+a+"/mirred",keyword:"type"};e===null?e=[p]:e.push(p),r++}}}else{const o={
instancePath:s+"/filters/"+a,keyword:"type"};e===null?e=[o]:e.push(o),r++}}}else{const d={instancePath:s+"/filters",keyword:"\
type"};e===null?e=[d]:e.push(d),r++}}}else{const h={instancePath:s,keyword:"type"};e===null?e=[h]:e.push(h),r++}return qr.
errors=e,r===0}function si(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n))n.tc!==void 0&&(qr(n.tc,{instancePath:s+"/tc",parentData:n,parentDataProperty:"tc",
rootData:w})||(e=e===null?qr.errors:e.concat(qr.errors),r=e.length));else{const i={instancePath:s,keyword:"type"};e===null?
e=[i]:e.push(i),r++}return si.errors=e,r===0}const Ci=ni,Us={$schema:"http://json-schema.org/draft-07/schema#",version:"\
tun-1",type:"object",mustUnderstand:!0,properties:{tun:{$ref:"#/definitions/tun"},tap:{$ref:"#/definitions/tap"}},definitions:{
tun:{type:"object",properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},
multiQueue:{type:"boolean"}}},tap:{type:"object",properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{
type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}}}},Cs={type:"object",properties:{owner:{type:"\
integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}};
function Dr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.owner!==void 0){let i=n.owner;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={
instancePath:s+"/owner",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||
isNaN(i)){const t={instancePath:s+"/owner",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+
"/owner",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.group!==void 0){let i=n.group;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/group",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>4294967294||isNaN(i)){const t={instancePath:s+"/group",keyword:"maximum"};e===null?e=[t]:e.push(
t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.multiQueue!==
void 0&&typeof n.multiQueue!="boolean"){const i={instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Dr.errors=e,r===0}const Ks={type:"object",properties:{
owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"\
boolean"}}};function $r(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){if(n.owner!==void 0){let i=n.owner;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const t={instancePath:s+"/owner",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967294||
isNaN(i)){const t={instancePath:s+"/owner",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+
"/owner",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.group!==void 0){let i=n.group;if(!(typeof i=="number"&&!(i%
1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/group",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>4294967294||isNaN(i)){const t={instancePath:s+"/group",keyword:"maximum"};e===null?e=[t]:e.push(
t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/group",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.multiQueue!==
void 0&&typeof n.multiQueue!="boolean"){const i={instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return $r.errors=e,r===0}function ni(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.tun!==void 0&&
(Dr(n.tun,{instancePath:s+"/tun",parentData:n,parentDataProperty:"tun",rootData:w})||(e=e===null?Dr.errors:e.concat(Dr.errors),
r=e.length)),n.tap!==void 0&&($r(n.tap,{instancePath:s+"/tap",parentData:n,parentDataProperty:"tap",rootData:w})||(e=e===
null?$r.errors:e.concat($r.errors),r=e.length));else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}
return ni.errors=e,r===0}const Ki=li,Bs={$schema:"http://json-schema.org/draft-07/schema#",version:"tunnel-1",type:"obje\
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
type:"integer",minimum:0,maximum:255}}}}},Vs={type:"object",required:["remote"],properties:{local:{type:"string"},remote:{
type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"i\
nteger",minimum:0,maximum:255}}};function Ir(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:s,keyword:"required",params:{
missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:s+
"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:s+
"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.key!==void 0){let i=n.key;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const t={instancePath:s+"/key",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(
i)){if(i>4294967295||isNaN(i)){const t={instancePath:s+"/key",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(
i)){const t={instancePath:s+"/key",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.tos!==void 0){let i=n.
tos;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=
[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(
t),r++}}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Ir.errors=e,r===0}const Gs={type:"\
object",required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},
ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function jr(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===
void 0){const i={instancePath:s,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}if(n.
local!==void 0&&typeof n.local!="string"){const i={instancePath:s+"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}
if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:s+"/remote",keyword:"type"};e===null?e=[i]:e.push(
i),r++}if(n.key!==void 0){let i=n.key;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+
"/key",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const t={
instancePath:s+"/key",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+"/key",keyword:"\
minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
255||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return jr.errors=e,r===0}const Xs={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function Lr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:s,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[i]:e.push(i),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:s+"/local",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
255||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Lr.errors=e,r===0}const Hs={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function Mr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:s,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[i]:e.push(i),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={instancePath:s+"/local",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[i]:e.push(i),r++}if(n.ttl!==void 0){let i=n.ttl;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const t={instancePath:s+"/ttl",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>
255||isNaN(i)){const t={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}if(n.tos!==void 0){let i=n.tos;if(!(typeof i=="n\
umber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/tos",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i==
"number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return Mr.errors=e,r===0}const zs={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},mode:{enum:["any","ipip6","ip6ip6"]},hopLimit:{type:"integer",minimum:1,maximum:255},
encapLimit:{type:"integer",minimum:0,maximum:255}}};function _r(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const i={instancePath:s,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[i]:e.push(i),r++}if(n.local!==void 0&&typeof n.local!="string"){const i={
instancePath:s+"/local",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.remote!==void 0&&typeof n.remote!="string"){const i={
instancePath:s+"/remote",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.mode!==void 0){let i=n.mode;if(!(i==="any"||i===
"ipip6"||i==="ip6ip6")){const t={instancePath:s+"/mode",keyword:"enum"};e===null?e=[t]:e.push(t),r++}}if(n.hopLimit!==void 0){
let i=n.hopLimit;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/hopLimit",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/ho\
pLimit",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+"/hopLimit",keyword:"m\
inimum"};e===null?e=[t]:e.push(t),r++}}}if(n.encapLimit!==void 0){let i=n.encapLimit;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const t={instancePath:s+"/encapLimit",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="numbe\
r"&&isFinite(i)){if(i>255||isNaN(i)){const t={instancePath:s+"/encapLimit",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}
if(i<0||isNaN(i)){const t={instancePath:s+"/encapLimit",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={
instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return _r.errors=e,r===0}function li(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.gre!==void 0&&(Ir(n.
gre,{instancePath:s+"/gre",parentData:n,parentDataProperty:"gre",rootData:w})||(e=e===null?Ir.errors:e.concat(Ir.errors),
r=e.length)),n.gretap!==void 0&&(jr(n.gretap,{instancePath:s+"/gretap",parentData:n,parentDataProperty:"gretap",rootData:w})||
(e=e===null?jr.errors:e.concat(jr.errors),r=e.length)),n.ipip!==void 0&&(Lr(n.ipip,{instancePath:s+"/ipip",parentData:n,
parentDataProperty:"ipip",rootData:w})||(e=e===null?Lr.errors:e.concat(Lr.errors),r=e.length)),n.sit!==void 0&&(Mr(n.sit,
{instancePath:s+"/sit",parentData:n,parentDataProperty:"sit",rootData:w})||(e=e===null?Mr.errors:e.concat(Mr.errors),r=e.
length)),n.ip6tnl!==void 0&&(_r(n.ip6tnl,{instancePath:s+"/ip6tnl",parentData:n,parentDataProperty:"ip6tnl",rootData:w})||
(e=e===null?_r.errors:e.concat(_r.errors),r=e.length));else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(
i),r++}return li.errors=e,r===0}const Bi=oi,Ws={$schema:"http://json-schema.org/draft-07/schema#",version:"veth-1",type:"\
object",properties:{veth:{$ref:"#/definitions/veth"}},definitions:{veth:{type:"object",required:["peer"],properties:{peer:{
type:"string"}}}}},Js={type:"object",required:["peer"],properties:{peer:{type:"string"}}};function Qr(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.peer===
void 0){const i={instancePath:s,keyword:"required",params:{missingProperty:"peer"}};e===null?e=[i]:e.push(i),r++}if(n.peer!==
void 0&&typeof n.peer!="string"){const i={instancePath:s+"/peer",keyword:"type"};e===null?e=[i]:e.push(i),r++}}else{const i={
instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Qr.errors=e,r===0}function oi(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.veth!==void 0&&(Qr(n.
veth,{instancePath:s+"/veth",parentData:n,parentDataProperty:"veth",rootData:w})||(e=e===null?Qr.errors:e.concat(Qr.errors),
r=e.length));else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return oi.errors=e,r===0}const Vi=pi,
Zs={$schema:"http://json-schema.org/draft-07/schema#",version:"vlan-1",type:"object",mustUnderstand:!0,properties:{vlan:{
$ref:"#/definitions/vlan"}},definitions:{vlan:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:0,maximum:4094},
protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{type:"boolean"},looseBinding:{
type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{type:"object",required:["f\
rom","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,maximum:7}}}},ingressQosMap:{
type:"array",maxItems:256,items:{type:"object",required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:7},
to:{type:"integer",minimum:0,maximum:4294967295}}}}}}}},Ys={type:"object",required:["id"],properties:{id:{type:"integer",
minimum:0,maximum:4094},protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{
type:"boolean"},looseBinding:{type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{
type:"object",required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,
maximum:7}}}},ingressQosMap:{type:"array",maxItems:256,items:{type:"object",required:["from","to"],properties:{from:{type:"\
integer",minimum:0,maximum:7},to:{type:"integer",minimum:0,maximum:4294967295}}}}}};function Tr(n,{instancePath:s="",parentData:v,
parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const i={
instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===null?e=[i]:e.push(i),r++}if(n.id!==void 0){let i=n.
id;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const t={instancePath:s+"/id",keyword:"type"};e===null?e=[t]:
e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4094||isNaN(i)){const t={instancePath:s+"/id",keyword:"maximum"};
e===null?e=[t]:e.push(t),r++}if(i<0||isNaN(i)){const t={instancePath:s+"/id",keyword:"minimum"};e===null?e=[t]:e.push(t),
r++}}}if(n.protocol!==void 0){let i=n.protocol;if(!(i==="802.1Q"||i==="802.1ad")){const t={instancePath:s+"/protocol",keyword:"\
enum"};e===null?e=[t]:e.push(t),r++}}if(n.reorderHeader!==void 0&&typeof n.reorderHeader!="boolean"){const i={instancePath:s+
"/reorderHeader",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.gvrp!==void 0&&typeof n.gvrp!="boolean"){const i={instancePath:s+
"/gvrp",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.mvrp!==void 0&&typeof n.mvrp!="boolean"){const i={instancePath:s+
"/mvrp",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.looseBinding!==void 0&&typeof n.looseBinding!="boolean"){const i={
instancePath:s+"/looseBinding",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.bridgeBinding!==void 0&&typeof n.bridgeBinding!=
"boolean"){const i={instancePath:s+"/bridgeBinding",keyword:"type"};e===null?e=[i]:e.push(i),r++}if(n.egressQosMap!==void 0){
let i=n.egressQosMap;if(Array.isArray(i)){if(i.length>256){const l={instancePath:s+"/egressQosMap",keyword:"maxItems"};e===
null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.
from===void 0){const u={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=
[u]:e.push(u),r++}if(f.to===void 0){const u={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"\
to"}};e===null?e=[u]:e.push(u),r++}if(f.from!==void 0){let u=f.from;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(
u))){const y={instancePath:s+"/egressQosMap/"+l+"/from",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="numbe\
r"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+l+"/from",keyword:"maximum"};e===null?
e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/egressQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[
y]:e.push(y),r++}}}if(f.to!==void 0){let u=f.to;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+
"/egressQosMap/"+l+"/to",keyword:"type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>7||isNaN(
u)){const y={instancePath:s+"/egressQosMap/"+l+"/to",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={
instancePath:s+"/egressQosMap/"+l+"/to",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}}else{const u={instancePath:s+
"/egressQosMap/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/egressQosMap",keyword:"\
type"};e===null?e=[t]:e.push(t),r++}}if(n.ingressQosMap!==void 0){let i=n.ingressQosMap;if(Array.isArray(i)){if(i.length>
256){const l={instancePath:s+"/ingressQosMap",keyword:"maxItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<
t;l++){let f=i[l];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.from===void 0){const u={instancePath:s+"/ingressQosM\
ap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=[u]:e.push(u),r++}if(f.to===void 0){const u={instancePath:s+
"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[u]:e.push(u),r++}if(f.from!==void 0){let u=f.
from;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/ingressQosMap/"+l+"/from",keyword:"\
type"};e===null?e=[y]:e.push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>7||isNaN(u)){const y={instancePath:s+"/ingr\
essQosMap/"+l+"/from",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/ingres\
sQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}if(f.to!==void 0){let u=f.to;if(!(typeof u=="numbe\
r"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/ingressQosMap/"+l+"/to",keyword:"type"};e===null?e=[y]:e.
push(y),r++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/ingressQosMap/"+l+"\
/to",keyword:"maximum"};e===null?e=[y]:e.push(y),r++}if(u<0||isNaN(u)){const y={instancePath:s+"/ingressQosMap/"+l+"/to",
keyword:"minimum"};e===null?e=[y]:e.push(y),r++}}}}else{const u={instancePath:s+"/ingressQosMap/"+l,keyword:"type"};e===
null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/ingressQosMap",keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{
const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return Tr.errors=e,r===0}function pi(n,{instancePath:s="",
parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.vlan!==
void 0&&(Tr(n.vlan,{instancePath:s+"/vlan",parentData:n,parentDataProperty:"vlan",rootData:w})||(e=e===null?Tr.errors:e.
concat(Tr.errors),r=e.length));else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}return pi.errors=
e,r===0}const Gi=ui,en={$schema:"http://json-schema.org/draft-07/schema#",version:"vrf-1",type:"object",properties:{vrf:{
$ref:"#/definitions/vrf"}},definitions:{vrf:{type:"object",required:["table"],properties:{table:{type:"integer",minimum:1,
maximum:4294967295}}}}},rn={type:"object",required:["table"],properties:{table:{type:"integer",minimum:1,maximum:4294967295}}};
function Or(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.table===void 0){const i={instancePath:s,keyword:"required",params:{missingProperty:"table"}};
e===null?e=[i]:e.push(i),r++}if(n.table!==void 0){let i=n.table;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){
const t={instancePath:s+"/table",keyword:"type"};e===null?e=[t]:e.push(t),r++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||
isNaN(i)){const t={instancePath:s+"/table",keyword:"maximum"};e===null?e=[t]:e.push(t),r++}if(i<1||isNaN(i)){const t={instancePath:s+
"/table",keyword:"minimum"};e===null?e=[t]:e.push(t),r++}}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:
e.push(i),r++}return Or.errors=e,r===0}function ui(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){
let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.vrf!==void 0&&(Or(n.vrf,{instancePath:s+"/vrf",parentData:n,
parentDataProperty:"vrf",rootData:w})||(e=e===null?Or.errors:e.concat(Or.errors),r=e.length));else{const i={instancePath:s,
keyword:"type"};e===null?e=[i]:e.push(i),r++}return ui.errors=e,r===0}const Xi=ai,tn={$schema:"http://json-schema.org/dr\
aft-07/schema#",version:"when-1",type:"object",mustUnderstand:!0,properties:{when:{$ref:"#/definitions/when"}},definitions:{
when:{type:"object",additionalProperties:!1,properties:{hostname:{type:"array",minItems:1,items:{type:"string",minLength:1}},
machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},kernelCommandLine:{type:"array",minItems:1,items:{
type:"string",minLength:1}}}}}},sn={type:"object",additionalProperties:!1,properties:{hostname:{type:"array",minItems:1,
items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},kernelCommandLine:{
type:"array",minItems:1,items:{type:"string",minLength:1}}}};function Er(n,{instancePath:s="",parentData:v,parentDataProperty:x,
rootData:w=n}={}){let e=null,r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!(i==="hostname"||i===
"machineId"||i==="kernelCommandLine")){const t={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:i}};
e===null?e=[t]:e.push(t),r++}if(n.hostname!==void 0){let i=n.hostname;if(Array.isArray(i)){if(i.length<1){const l={instancePath:s+
"/hostname",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(typeof f==
"string"){if(f.length<1){const u={instancePath:s+"/hostname/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{
const u={instancePath:s+"/hostname/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/hos\
tname",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.machineId!==void 0){let i=n.machineId;if(Array.isArray(i)){if(i.
length<1){const l={instancePath:s+"/machineId",keyword:"minItems"};e===null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<
t;l++){let f=i[l];if(typeof f=="string"){if(f.length<1){const u={instancePath:s+"/machineId/"+l,keyword:"minLength"};e===
null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/machineId/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{
const t={instancePath:s+"/machineId",keyword:"type"};e===null?e=[t]:e.push(t),r++}}if(n.kernelCommandLine!==void 0){let i=n.
kernelCommandLine;if(Array.isArray(i)){if(i.length<1){const l={instancePath:s+"/kernelCommandLine",keyword:"minItems"};e===
null?e=[l]:e.push(l),r++}const t=i.length;for(let l=0;l<t;l++){let f=i[l];if(typeof f=="string"){if(f.length<1){const u={
instancePath:s+"/kernelCommandLine/"+l,keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"\
/kernelCommandLine/"+l,keyword:"type"};e===null?e=[u]:e.push(u),r++}}}else{const t={instancePath:s+"/kernelCommandLine",
keyword:"type"};e===null?e=[t]:e.push(t),r++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),r++}
return Er.errors=e,r===0}function ai(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.when!==void 0&&(Er(n.when,{instancePath:s+"/when",parentData:n,parentDataProperty:"\
when",rootData:w})||(e=e===null?Er.errors:e.concat(Er.errors),r=e.length));else{const i={instancePath:s,keyword:"type"};
e===null?e=[i]:e.push(i),r++}return ai.errors=e,r===0}const Hi=fi,nn={$schema:"http://json-schema.org/draft-07/schema#",
version:"wireguard-1",type:"object",properties:{wireguard:{$ref:"#/definitions/wireguard"}},definitions:{wireguard:{type:"\
object",properties:{privateKey:{type:"object",properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},
command:{type:"array",minItems:1,items:{type:"string"}},value:{type:"string",minLength:1}}},listenPort:{type:"integer",minimum:1,
maximum:65535},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,\
8}$"}]},routeAllowedIps:{type:"boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main",
"local","default"]}]},routeMetric:{type:"integer",minimum:0,maximum:4294967295},peers:{type:"array",items:{type:"object",
required:["publicKey"],properties:{publicKey:{type:"string"},presharedKey:{type:"object",properties:{file:{type:"string",
minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{type:"string"}},value:{type:"\
string",minLength:1}}},endpoint:{type:"string"},allowedIps:{type:"array",items:{type:"string"}},persistentKeepalive:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}}}}}}},ln={type:"object",properties:{privateKey:{type:"object",
properties:{file:{type:"string",minLength:1},credential:{type:"string",minLength:1},command:{type:"array",minItems:1,items:{
type:"string"}},value:{type:"string",minLength:1}}},listenPort:{type:"integer",minimum:1,maximum:65535},fwmark:{anyOf:[{
type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},routeAllowedIps:{type:"\
boolean"},routeTable:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},routeMetric:{
type:"integer",minimum:0,maximum:4294967295},peers:{type:"array",items:{type:"object",required:["publicKey"],properties:{
publicKey:{type:"string"},presharedKey:{type:"object",properties:{file:{type:"string",minLength:1},credential:{type:"str\
ing",minLength:1},command:{type:"array",minItems:1,items:{type:"string"}},value:{type:"string",minLength:1}}},endpoint:{
type:"string"},allowedIps:{type:"array",items:{type:"string"}},persistentKeepalive:{type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"}}}}}};function Sr(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,
r=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.privateKey!==void 0){let l=n.privateKey;if(l&&typeof l=="object"&&
!Array.isArray(l)){if(l.file!==void 0){let f=l.file;if(typeof f=="string"){if(f.length<1){const u={instancePath:s+"/priv\
ateKey/file",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/privateKey/file",keyword:"\
type"};e===null?e=[u]:e.push(u),r++}}if(l.credential!==void 0){let f=l.credential;if(typeof f=="string"){if(f.length<1){
const u={instancePath:s+"/privateKey/credential",keyword:"minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+
"/privateKey/credential",keyword:"type"};e===null?e=[u]:e.push(u),r++}}if(l.command!==void 0){let f=l.command;if(Array.isArray(
f)){if(f.length<1){const y={instancePath:s+"/privateKey/command",keyword:"minItems"};e===null?e=[y]:e.push(y),r++}const u=f.
length;for(let y=0;y<u;y++)if(typeof f[y]!="string"){const c={instancePath:s+"/privateKey/command/"+y,keyword:"type"};e===
null?e=[c]:e.push(c),r++}}else{const u={instancePath:s+"/privateKey/command",keyword:"type"};e===null?e=[u]:e.push(u),r++}}
if(l.value!==void 0){let f=l.value;if(typeof f=="string"){if(f.length<1){const u={instancePath:s+"/privateKey/value",keyword:"\
minLength"};e===null?e=[u]:e.push(u),r++}}else{const u={instancePath:s+"/privateKey/value",keyword:"type"};e===null?e=[u]:
e.push(u),r++}}}else{const f={instancePath:s+"/privateKey",keyword:"type"};e===null?e=[f]:e.push(f),r++}}if(n.listenPort!==
void 0){let l=n.listenPort;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const f={instancePath:s+"/listenPor\
t",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(typeof l=="number"&&isFinite(l)){if(l>65535||isNaN(l)){const f={instancePath:s+
"/listenPort",keyword:"maximum"};e===null?e=[f]:e.push(f),r++}if(l<1||isNaN(l)){const f={instancePath:s+"/listenPort",keyword:"\
minimum"};e===null?e=[f]:e.push(f),r++}}}if(n.fwmark!==void 0){let l=n.fwmark;const f=r;let u=!1;const y=r;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:s+"/fwmark",keyword:"type"};e===null?e=[c]:e.push(c),r++}
if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const c={instancePath:s+"/fwmark",keyword:"maximum"};e===
null?e=[c]:e.push(c),r++}if(l<0||isNaN(l)){const c={instancePath:s+"/fwmark",keyword:"minimum"};e===null?e=[c]:e.push(c),
r++}}var i=y===r;if(u=u||i,!u){const c=r;if(typeof l=="string"){if(!j.test(l)){const d={instancePath:s+"/fwmark",keyword:"\
pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:s+"/fwmark",
keyword:"type"};e===null?e=[d]:e.push(d),r++}var i=c===r;u=u||i}if(u)r=f,e!==null&&(f?e.length=f:e=null);else{const c={instancePath:s+
"/fwmark",keyword:"anyOf",params:{}};e===null?e=[c]:e.push(c),r++}}if(n.routeAllowedIps!==void 0&&typeof n.routeAllowedIps!=
"boolean"){const l={instancePath:s+"/routeAllowedIps",keyword:"type"};e===null?e=[l]:e.push(l),r++}if(n.routeTable!==void 0){
let l=n.routeTable;const f=r;let u=!1;const y=r;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const c={instancePath:s+
"/routeTable",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){
const c={instancePath:s+"/routeTable",keyword:"maximum"};e===null?e=[c]:e.push(c),r++}if(l<1||isNaN(l)){const c={instancePath:s+
"/routeTable",keyword:"minimum"};e===null?e=[c]:e.push(c),r++}}var t=y===r;if(u=u||t,!u){const c=r;if(!(l==="main"||l===
"local"||l==="default")){const d={instancePath:s+"/routeTable",keyword:"enum"};e===null?e=[d]:e.push(d),r++}var t=c===r;
u=u||t}if(u)r=f,e!==null&&(f?e.length=f:e=null);else{const c={instancePath:s+"/routeTable",keyword:"anyOf",params:{}};e===
null?e=[c]:e.push(c),r++}}if(n.routeMetric!==void 0){let l=n.routeMetric;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(
l))){const f={instancePath:s+"/routeMetric",keyword:"type"};e===null?e=[f]:e.push(f),r++}if(typeof l=="number"&&isFinite(
l)){if(l>4294967295||isNaN(l)){const f={instancePath:s+"/routeMetric",keyword:"maximum"};e===null?e=[f]:e.push(f),r++}if(l<
0||isNaN(l)){const f={instancePath:s+"/routeMetric",keyword:"minimum"};e===null?e=[f]:e.push(f),r++}}}if(n.peers!==void 0){
let l=n.peers;if(Array.isArray(l)){const f=l.length;for(let u=0;u<f;u++){let y=l[u];if(y&&typeof y=="object"&&!Array.isArray(
y)){if(y.publicKey===void 0){const c={instancePath:s+"/peers/"+u,keyword:"required",params:{missingProperty:"publicKey"}};
e===null?e=[c]:e.push(c),r++}if(y.publicKey!==void 0&&typeof y.publicKey!="string"){const c={instancePath:s+"/peers/"+u+
"/publicKey",keyword:"type"};e===null?e=[c]:e.push(c),r++}if(y.presharedKey!==void 0){let c=y.presharedKey;if(c&&typeof c==
"object"&&!Array.isArray(c)){if(c.file!==void 0){let h=c.file;if(typeof h=="string"){if(h.length<1){const d={instancePath:s+
"/peers/"+u+"/presharedKey/file",keyword:"minLength"};e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:s+"/peers\
/"+u+"/presharedKey/file",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(c.credential!==void 0){let h=c.credential;if(typeof h==
"string"){if(h.length<1){const d={instancePath:s+"/peers/"+u+"/presharedKey/credential",keyword:"minLength"};e===null?e=
[d]:e.push(d),r++}}else{const d={instancePath:s+"/peers/"+u+"/presharedKey/credential",keyword:"type"};e===null?e=[d]:e.
push(d),r++}}if(c.command!==void 0){let h=c.command;if(Array.isArray(h)){if(h.length<1){const a={instancePath:s+"/peers/"+
u+"/presharedKey/command",keyword:"minItems"};e===null?e=[a]:e.push(a),r++}const d=h.length;for(let a=0;a<d;a++)if(typeof h[a]!=
"string"){const m={instancePath:s+"/peers/"+u+"/presharedKey/command/"+a,keyword:"type"};e===null?e=[m]:e.push(m),r++}}else{
const d={instancePath:s+"/peers/"+u+"/presharedKey/command",keyword:"type"};e===null?e=[d]:e.push(d),r++}}if(c.value!==void 0){
let h=c.value;if(typeof h=="string"){if(h.length<1){const d={instancePath:s+"/peers/"+u+"/presharedKey/value",keyword:"m\
inLength"};e===null?e=[d]:e.push(d),r++}}else{const d={instancePath:s+"/peers/"+u+"/presharedKey/value",keyword:"type"};
e===null?e=[d]:e.push(d),r++}}}else{const h={instancePath:s+"/peers/"+u+"/presharedKey",keyword:"type"};e===null?e=[h]:e.
push(h),r++}}if(y.endpoint!==void 0&&typeof y.endpoint!="string"){const c={instancePath:s+"/peers/"+u+"/endpoint",keyword:"\
type"};e===null?e=[c]:e.push(c),r++}if(y.allowedIps!==void 0){let c=y.allowedIps;if(Array.isArray(c)){const h=c.length;for(let d=0;d<
h;d++)if(typeof c[d]!="string"){const a={instancePath:s+"/peers/"+u+"/allowedIps/"+d,keyword:"type"};e===null?e=[a]:e.push(
a),r++}}else{const h={instancePath:s+"/peers/"+u+"/allowedIps",keyword:"type"};e===null?e=[h]:e.push(h),r++}}if(y.persistentKeepalive!==
void 0){let c=y.persistentKeepalive;if(typeof c=="string"){if(!A.test(c)){const h={instancePath:s+"/peers/"+u+"/persiste\
ntKeepalive",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[h]:e.push(h),r++}}else{
const h={instancePath:s+"/peers/"+u+"/persistentKeepalive",keyword:"type"};e===null?e=[h]:e.push(h),r++}}}else{const c={
instancePath:s+"/peers/"+u,keyword:"type"};e===null?e=[c]:e.push(c),r++}}}else{const f={instancePath:s+"/peers",keyword:"\
type"};e===null?e=[f]:e.push(f),r++}}}else{const l={instancePath:s,keyword:"type"};e===null?e=[l]:e.push(l),r++}return Sr.
errors=e,r===0}function fi(n,{instancePath:s="",parentData:v,parentDataProperty:x,rootData:w=n}={}){let e=null,r=0;if(n&&
typeof n=="object"&&!Array.isArray(n))n.wireguard!==void 0&&(Sr(n.wireguard,{instancePath:s+"/wireguard",parentData:n,parentDataProperty:"\
wireguard",rootData:w})||(e=e===null?Sr.errors:e.concat(Sr.errors),r=e.length));else{const i={instancePath:s,keyword:"ty\
pe"};e===null?e=[i]:e.push(i),r++}return fi.errors=e,r===0}const on=[{name:"bond-1",ownFields:[["bond","mode"],["bond","\
miimon"],["bond","useCarrier"],["bond","updelay"],["bond","downdelay"],["bond","peerNotifyDelay"],["bond","arpInterval"],
["bond","arpIpTargets"],["bond","nsIp6Targets"],["bond","arpValidate"],["bond","arpAllTargets"],["bond","arpMissedMax"],
["bond","primary"],["bond","primaryReselect"],["bond","failOverMac"],["bond","xmitHashPolicy"],["bond","resendIgmp"],["b\
ond","numGratArp"],["bond","allPortsActive"],["bond","minLinks"],["bond","lpInterval"],["bond","packetsPerPort"],["bond",
"lacpRate"],["bond","lacpActive"],["bond","adSelect"],["bond","adActorSysPrio"],["bond","adUserPortKey"],["bond","adActo\
rSystem"],["bond","tlbDynamicLb"],["bondPort","queueId"],["bondPort","priority"]],aliases:[],mustUnderstand:!1,mandatory:!1,
builtIn:!0,validate:Pi},{name:"bridge-1",ownFields:[["bridge","stp"],["bridge","forwardDelay"],["bridge","helloTime"],["\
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
mandatory:!1,builtIn:!0,validate:qi},{name:"bridge-vlan-1",ownFields:[["bridge","vlanFiltering"],["bridge","vlanProtocol"],
["bridge","vlanDefaultPvid"],["bridge","vlanStatsEnabled"],["bridge","vlans"],["bridgePort","vlans"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:Di},{name:"core-1",ownFields:[["link","name"],["link","kind"],["link","up"],["link","mt\
u"],["link","mac"],["link","controller"],["link","recreate"],["link","parent"],["addresses"],["routes"],["rules"]],aliases:[],
mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:$i},{name:"ethtool-1",ownFields:[["ethtool","features","*"],["ethtool",
"rings","rx"],["ethtool","rings","rxMini"],["ethtool","rings","rxJumbo"],["ethtool","rings","tx"],["ethtool","channels",
"rx"],["ethtool","channels","tx"],["ethtool","channels","other"],["ethtool","channels","combined"],["ethtool","coalesce",
"rxUsecs"],["ethtool","coalesce","rxFrames"],["ethtool","coalesce","rxUsecsIrq"],["ethtool","coalesce","rxFramesIrq"],["\
ethtool","coalesce","txUsecs"],["ethtool","coalesce","txFrames"],["ethtool","coalesce","txUsecsIrq"],["ethtool","coalesc\
e","txFramesIrq"],["ethtool","coalesce","adaptiveRx"],["ethtool","coalesce","adaptiveTx"]],aliases:[],mustUnderstand:!1,
mandatory:!1,builtIn:!0,validate:Li},{name:"macvlan-1",ownFields:[["macvlan","mode"],["macvtap","mode"],["ipvlan","mode"],
["ipvlan","flags"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Mi},{name:"match-1",ownFields:[["match",
"name"],["match","mac"],["match","driver"],["match","path"],["priority"],["autoconnect"],["secondaries"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:_i},{name:"mptcp-1",ownFields:[["mptcp","subflows"],["mptcp","addAddrAccepted"],["mptcp",
"endpoints"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Qi},{name:"neighbour-1",ownFields:[["neighbo\
urs"],["fdb"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Ti},{name:"nexthop-1",ownFields:[["nexthops"]],
aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Oi},{name:"online-1",ownFields:[["optional"],["waitDeviceT\
imeout"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Ei},{name:"overlay-1",ownFields:[["vxlan","id"],
["vxlan","remote"],["vxlan","local"],["vxlan","dstPort"],["vxlan","ttl"],["vxlan","tos"],["vxlan","learning"],["vxlan","\
ageing"],["vxlan","proxy"],["vxlan","l2miss"],["vxlan","l3miss"],["vxlan","udpChecksum"],["geneve","id"],["geneve","remo\
te"],["geneve","dstPort"],["geneve","ttl"],["geneve","tos"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Si},
{name:"sysctl-1",ownFields:[["sysctl","*"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Ri},{name:"tc-\
1",ownFields:[["tc","qdiscs"],["tc","classes"],["tc","filters"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Ui},
{name:"tun-1",ownFields:[["tun","owner"],["tun","group"],["tun","multiQueue"],["tap","owner"],["tap","group"],["tap","mu\
ltiQueue"]],aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:Ci},{name:"tunnel-1",ownFields:[["gre","local"],
["gre","remote"],["gre","key"],["gre","ttl"],["gre","tos"],["gretap","local"],["gretap","remote"],["gretap","key"],["gre\
tap","ttl"],["gretap","tos"],["ipip","local"],["ipip","remote"],["ipip","ttl"],["ipip","tos"],["sit","local"],["sit","re\
mote"],["sit","ttl"],["sit","tos"],["ip6tnl","local"],["ip6tnl","remote"],["ip6tnl","mode"],["ip6tnl","hopLimit"],["ip6t\
nl","encapLimit"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Ki},{name:"veth-1",ownFields:[["veth","\
peer"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Bi},{name:"vlan-1",ownFields:[["vlan","id"],["vlan",
"protocol"],["vlan","reorderHeader"],["vlan","gvrp"],["vlan","mvrp"],["vlan","looseBinding"],["vlan","bridgeBinding"],["\
vlan","egressQosMap"],["vlan","ingressQosMap"]],aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:Vi},{name:"\
vrf-1",ownFields:[["vrf","table"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Gi},{name:"when-1",ownFields:[
["when","hostname"],["when","machineId"],["when","kernelCommandLine"]],aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,
validate:Xi},{name:"wireguard-1",ownFields:[["wireguard","privateKey","file"],["wireguard","privateKey","credential"],["\
wireguard","privateKey","command"],["wireguard","privateKey","value"],["wireguard","listenPort"],["wireguard","fwmark"],
["wireguard","routeAllowedIps"],["wireguard","routeTable"],["wireguard","routeMetric"],["wireguard","peers"]],aliases:[],
mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Hi}];export{on as BUILT_IN_VIEWS,zi as validateProfile,Et as validateSettings,Pi as view0,qi as view1,Ei as view10,Si as view11,
Ri as view12,Ui as view13,Ci as view14,Ki as view15,Bi as view16,Vi as view17,Gi as view18,Xi as view19,Di as view2,Hi as view20,
$i as view3,Li as view4,Mi as view5,_i as view6,Qi as view7,Ti as view8,Oi as view9};
