// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.
const jr=He,sr={version:"5",type:"object",additionalProperties:!1,required:["jsonSchemaVersions"],properties:{$schema:{$ref:"\
#/definitions/$schema"},jsonSchemaVersions:{$ref:"#/definitions/jsonSchemaVersions"},requiredViews:{$ref:"#/definitions/\
requiredViews"},id:{$ref:"#/definitions/id"},description:{$ref:"#/definitions/description"},metadata:{$ref:"#/definition\
s/metadata"},when:{$ref:"#/definitions/when"},optional:{$ref:"#/definitions/optional"},waitDeviceTimeout:{$ref:"#/defini\
tions/waitDeviceTimeout"},link:{$ref:"#/definitions/link"},bridge:{$ref:"#/definitions/bridge"},bridgePort:{$ref:"#/defi\
nitions/bridgePort"},veth:{$ref:"#/definitions/veth"},bond:{$ref:"#/definitions/bond"},bondPort:{$ref:"#/definitions/bon\
dPort"},vlan:{$ref:"#/definitions/vlan"},vrf:{$ref:"#/definitions/vrf"},macvlan:{$ref:"#/definitions/macvlan"},macvtap:{
$ref:"#/definitions/macvtap"},ipvlan:{$ref:"#/definitions/ipvlan"},tun:{$ref:"#/definitions/tun"},tap:{$ref:"#/definitio\
ns/tap"},vxlan:{$ref:"#/definitions/vxlan"},geneve:{$ref:"#/definitions/geneve"},gre:{$ref:"#/definitions/gre"},gretap:{
$ref:"#/definitions/gretap"},ipip:{$ref:"#/definitions/ipip"},sit:{$ref:"#/definitions/sit"},ip6tnl:{$ref:"#/definitions\
/ip6tnl"},addresses:{$ref:"#/definitions/addresses"},routes:{$ref:"#/definitions/routes"},rules:{$ref:"#/definitions/rul\
es"}},definitions:{$schema:{type:"string"},jsonSchemaVersions:{type:"array",minItems:1,items:{type:"string"}},requiredViews:{
type:"array",items:{type:"string"}},id:{type:"string",minLength:1},description:{type:"string"},metadata:{type:"object"},
when:{type:"object",additionalProperties:!1,properties:{hostname:{type:"array",minItems:1,items:{type:"string",minLength:1}},
machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},kernelCommandLine:{type:"array",minItems:1,items:{
type:"string",minLength:1}}}},optional:{type:"boolean"},waitDeviceTimeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|\
ms|s|min|m|h)$"},link:{type:"object",additionalProperties:!1,required:["name"],properties:{name:{type:"string"},kind:{enum:[
"bridge","veth","dummy","ifb","bond","vrf","vlan","macvlan","macvtap","ipvlan","tun","tap","vxlan","geneve","gre","greta\
p","ipip","sit","ip6tnl"]},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},parent:{type:"string"},recreate:{
enum:["allow","refuse"]}}},bridge:{type:"object",additionalProperties:!1,properties:{stp:{type:"boolean"},forwardDelay:{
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
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},updelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},downdelay:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peerNotifyDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"},arpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpIpTargets:{type:"ar\
ray",maxItems:16,items:{type:"string"}},nsIp6Targets:{type:"array",maxItems:16,items:{type:"string"}},arpValidate:{enum:[
"none","active","backup","all","filter","filter_active","filter_backup"]},arpAllTargets:{enum:["any","all"]},arpMissedMax:{
type:"integer",minimum:1,maximum:255},primary:{type:"string"},primaryReselect:{enum:["always","better","failure"]},failOverMac:{
enum:["none","active","follow"]},xmitHashPolicy:{enum:["layer2","layer3+4","layer2+3","encap2+3","encap3+4","vlan+srcmac"]},
resendIgmp:{type:"integer",minimum:0,maximum:255},numGratArp:{type:"integer",minimum:0,maximum:255},allPortsActive:{type:"\
boolean"},minLinks:{type:"integer",minimum:0,maximum:2147483647},lpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(u\
s|ms|s|min|m|h)$"},packetsPerPort:{type:"integer",minimum:0,maximum:65535},lacpRate:{enum:["slow","fast"]},lacpActive:{type:"\
boolean"},adSelect:{enum:["stable","bandwidth","count"]},adActorSysPrio:{type:"integer",minimum:1,maximum:65535},adUserPortKey:{
type:"integer",minimum:0,maximum:1023},adActorSystem:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9\
A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}},bondPort:{type:"object",additionalProperties:!1,properties:{queueId:{
type:"integer",minimum:0,maximum:15},priority:{type:"integer",minimum:0,maximum:2147483647}}},vlan:{type:"object",additionalProperties:!1,
required:["id"],properties:{id:{type:"integer",minimum:0,maximum:4094},protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{
type:"boolean"},gvrp:{type:"boolean"},mvrp:{type:"boolean"},looseBinding:{type:"boolean"},bridgeBinding:{type:"boolean"},
egressQosMap:{type:"array",maxItems:256,items:{type:"object",additionalProperties:!1,required:["from","to"],properties:{
from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,maximum:7}}}},ingressQosMap:{type:"array",
maxItems:256,items:{type:"object",additionalProperties:!1,required:["from","to"],properties:{from:{type:"integer",minimum:0,
maximum:7},to:{type:"integer",minimum:0,maximum:4294967295}}}}}},vrf:{type:"object",additionalProperties:!1,required:["t\
able"],properties:{table:{type:"integer",minimum:1,maximum:4294967295}}},macvlan:{type:"object",additionalProperties:!1,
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
type:"integer",minimum:1,maximum:255},encapLimit:{type:"integer",minimum:0,maximum:255}}},addresses:{type:"array",items:{
anyOf:[{type:"string"},{type:"object",additionalProperties:!1,required:["address"],properties:{address:{type:"string"},peer:{
type:"string"},label:{type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"\
boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}},routes:{type:"array",items:{type:"object",additionalProperties:!1,
required:["to"],properties:{to:{type:"string"},via:{type:"string"},dev:{type:"string"},src:{type:"string"},metric:{type:"\
integer",minimum:0,maximum:4294967295},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local",
"default"]}]},type:{enum:["unicast","local","broadcast","anycast","multicast","blackhole","unreachable","prohibit","thro\
w"]},scope:{enum:["global","site","link","host"]},onlink:{type:"boolean"},family:{enum:["ipv4","ipv6"]},preference:{enum:[
"low","medium","high"]},nexthops:{type:"array",minItems:1,items:{type:"object",additionalProperties:!1,properties:{via:{
type:"string"},dev:{type:"string"},weight:{type:"integer",minimum:1,maximum:256},onlink:{type:"boolean"}}}},mtu:{type:"i\
nteger",minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,maximum:65495},hoplimit:{type:"integer",minimum:0,maximum:255},
window:{type:"integer",minimum:0,maximum:4294967295},rtt:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
rttvar:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},rtoMin:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?\
(us|ms|s|min|m|h)$"},ssthresh:{type:"integer",minimum:0,maximum:4294967295},cwnd:{type:"integer",minimum:0,maximum:4294967295},
initcwnd:{type:"integer",minimum:0,maximum:4294967295},initrwnd:{type:"integer",minimum:0,maximum:4294967295},reordering:{
type:"integer",minimum:0,maximum:4294967295},ecn:{type:"boolean"},quickack:{type:"boolean"},congctl:{type:"string"},fastopenNoCookie:{
type:"boolean"},lock:{type:"array",items:{enum:["mtu","advmss","hoplimit","window","rtt","rttvar","rtoMin","ssthresh","c\
wnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}},rules:{type:"array",items:{type:"\
object",additionalProperties:!1,required:["priority"],properties:{priority:{type:"integer",minimum:0,maximum:4294967295},
family:{enum:["ipv4","ipv6"]},from:{type:"string"},to:{type:"string"},iif:{type:"string"},oif:{type:"string"},fwmark:{anyOf:[
{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},fwmask:{anyOf:[{type:"\
integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},tos:{type:"integer",minimum:0,
maximum:252,multipleOf:4},ipProto:{anyOf:[{type:"integer",minimum:1,maximum:255},{enum:["icmp","igmp","ipip","tcp","udp",
"dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},sport:{anyOf:[{type:"integer",minimum:1,maximum:65534},
{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},dport:{anyOf:[{type:"integer",minimum:1,maximum:65534},{type:"stri\
ng",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},uidRange:{anyOf:[{type:"integer",minimum:0,maximum:4294967294},{type:"string",
pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},l3mdev:{type:"boolean"},invert:{type:"boolean"},suppressPrefixLength:{type:"integ\
er",minimum:0,maximum:128},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},
action:{enum:["lookup","goto","nop","blackhole","unreachable","prohibit"]},goto:{type:"integer",minimum:0,maximum:4294967295},
absent:{type:"boolean"}}}}}},P=Object.prototype.hasOwnProperty,Mr={type:"string"};function D(n,{instancePath:s="",parentData:b,
parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(typeof n!="string"){const r={instancePath:s,keyword:"type"};e===
null?e=[r]:e.push(r),t++}return D.errors=e,t===0}const Lr={type:"array",minItems:1,items:{type:"string"}};function $(n,{
instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(Array.isArray(n)){if(n.length<1){
const i={instancePath:s,keyword:"minItems"};e===null?e=[i]:e.push(i),t++}const r=n.length;for(let i=0;i<r;i++)if(typeof n[i]!=
"string"){const l={instancePath:s+"/"+i,keyword:"type"};e===null?e=[l]:e.push(l),t++}}else{const r={instancePath:s,keyword:"\
type"};e===null?e=[r]:e.push(r),t++}return $.errors=e,t===0}const Qr={type:"array",items:{type:"string"}};function I(n,{
instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(Array.isArray(n)){const r=n.length;
for(let i=0;i<r;i++)if(typeof n[i]!="string"){const l={instancePath:s+"/"+i,keyword:"type"};e===null?e=[l]:e.push(l),t++}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return I.errors=e,t===0}const qr={type:"string",minLength:1};
function j(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(typeof n=="string"){
if(n.length<1){const r={instancePath:s,keyword:"minLength"};e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"\
type"};e===null?e=[r]:e.push(r),t++}return j.errors=e,t===0}const Sr={type:"string"};function M(n,{instancePath:s="",parentData:b,
parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(typeof n!="string"){const r={instancePath:s,keyword:"type"};e===
null?e=[r]:e.push(r),t++}return M.errors=e,t===0}const Er={type:"object"};function L(n,{instancePath:s="",parentData:b,parentDataProperty:w,
rootData:c=n}={}){let e=null,t=0;if(!(n&&typeof n=="object"&&!Array.isArray(n))){const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),t++}return L.errors=e,t===0}const Cr={type:"object",additionalProperties:!1,properties:{hostname:{
type:"array",minItems:1,items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},
kernelCommandLine:{type:"array",minItems:1,items:{type:"string",minLength:1}}}};function Q(n,{instancePath:s="",parentData:b,
parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r===
"hostname"||r==="machineId"||r==="kernelCommandLine")){const i={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[i]:e.push(i),t++}if(n.hostname!==void 0){let r=n.hostname;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+
"/hostname",keyword:"minItems"};e===null?e=[l]:e.push(l),t++}const i=r.length;for(let l=0;l<i;l++){let m=r[l];if(typeof m==
"string"){if(m.length<1){const o={instancePath:s+"/hostname/"+l,keyword:"minLength"};e===null?e=[o]:e.push(o),t++}}else{
const o={instancePath:s+"/hostname/"+l,keyword:"type"};e===null?e=[o]:e.push(o),t++}}}else{const i={instancePath:s+"/hos\
tname",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.machineId!==void 0){let r=n.machineId;if(Array.isArray(r)){if(r.
length<1){const l={instancePath:s+"/machineId",keyword:"minItems"};e===null?e=[l]:e.push(l),t++}const i=r.length;for(let l=0;l<
i;l++){let m=r[l];if(typeof m=="string"){if(m.length<1){const o={instancePath:s+"/machineId/"+l,keyword:"minLength"};e===
null?e=[o]:e.push(o),t++}}else{const o={instancePath:s+"/machineId/"+l,keyword:"type"};e===null?e=[o]:e.push(o),t++}}}else{
const i={instancePath:s+"/machineId",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.kernelCommandLine!==void 0){let r=n.
kernelCommandLine;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+"/kernelCommandLine",keyword:"minItems"};e===
null?e=[l]:e.push(l),t++}const i=r.length;for(let l=0;l<i;l++){let m=r[l];if(typeof m=="string"){if(m.length<1){const o={
instancePath:s+"/kernelCommandLine/"+l,keyword:"minLength"};e===null?e=[o]:e.push(o),t++}}else{const o={instancePath:s+"\
/kernelCommandLine/"+l,keyword:"type"};e===null?e=[o]:e.push(o),t++}}}else{const i={instancePath:s+"/kernelCommandLine",
keyword:"type"};e===null?e=[i]:e.push(i),t++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}
return Q.errors=e,t===0}const _r={type:"boolean"};function q(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){
let e=null,t=0;if(typeof n!="boolean"){const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return q.errors=
e,t===0}const Tr={type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},N=new RegExp("^[0-9]+(\\.[0-9]+)?(us|ms|\
s|min|m|h)$","u");function S(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(typeof n==
"string"){if(!N.test(n)){const r={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};
e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return S.errors=
e,t===0}const Rr={type:"object",additionalProperties:!1,required:["name"],properties:{name:{type:"string"},kind:{enum:["\
bridge","veth","dummy","ifb","bond","vrf","vlan","macvlan","macvtap","ipvlan","tun","tap","vxlan","geneve","gre","gretap",
"ipip","sit","ip6tnl"]},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},parent:{type:"string"},recreate:{
enum:["allow","refuse"]}}},F=new RegExp("^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$","u");function E(n,{
instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){if(n.name===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"name"}};e===null?e=[r]:e.push(
r),t++}for(const r in n)if(!(r==="name"||r==="kind"||r==="up"||r==="mtu"||r==="mac"||r==="controller"||r==="parent"||r===
"recreate")){const i={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[i]:e.push(
i),t++}if(n.name!==void 0&&typeof n.name!="string"){const r={instancePath:s+"/name",keyword:"type"};e===null?e=[r]:e.push(
r),t++}if(n.kind!==void 0){let r=n.kind;if(!(r==="bridge"||r==="veth"||r==="dummy"||r==="ifb"||r==="bond"||r==="vrf"||r===
"vlan"||r==="macvlan"||r==="macvtap"||r==="ipvlan"||r==="tun"||r==="tap"||r==="vxlan"||r==="geneve"||r==="gre"||r==="gre\
tap"||r==="ipip"||r==="sit"||r==="ip6tnl")){const i={instancePath:s+"/kind",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}
if(n.up!==void 0&&typeof n.up!="boolean"){const r={instancePath:s+"/up",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.
mtu!==void 0){let r=n.mtu;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/mtu",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>2147483647||isNaN(r)){const i={instancePath:s+
"/mtu",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){const i={instancePath:s+"/mtu",keyword:"minimum"};
e===null?e=[i]:e.push(i),t++}}}if(n.mac!==void 0){let r=n.mac;if(typeof r=="string"){if(!F.test(r)){const i={instancePath:s+
"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[i]:
e.push(i),t++}}else{const i={instancePath:s+"/mac",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.controller!==void 0&&
typeof n.controller!="string"){const r={instancePath:s+"/controller",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.parent!==
void 0&&typeof n.parent!="string"){const r={instancePath:s+"/parent",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.recreate!==
void 0){let r=n.recreate;if(!(r==="allow"||r==="refuse")){const i={instancePath:s+"/recreate",keyword:"enum"};e===null?e=
[i]:e.push(i),t++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return E.errors=e,t===0}const or={
type:"object",additionalProperties:!1,properties:{stp:{type:"boolean"},forwardDelay:{type:"string",pattern:"^[0-9]+(\\.[0\
-9]+)?(us|ms|s|min|m|h)$"},helloTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},maxAge:{type:"strin\
g",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},priority:{type:"integer",minimum:0,maximum:65535},ageingTime:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},fdbMaxLearned:{type:"integer",minimum:0,maximum:4294967295},noLinkLocalLearn:{
type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65528,multipleOf:8},groupAddress:{type:"string",pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},multicastSnooping:{type:"boolean"},multicastRouter:{enum:[
"disabled","auto","enabled",0,1,2]},multicastQuerier:{type:"boolean"},multicastQueryUseIfaddr:{type:"boolean"},multicastHashMax:{
type:"integer",minimum:0,maximum:4294967295},multicastLastMemberCount:{type:"integer",minimum:0,maximum:4294967295},multicastLastMemberInterval:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastMembershipInterval:{type:"string",pattern:"^[0-9\
]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQuerierInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
multicastQueryInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastQueryResponseInterval:{type:"\
string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastStartupQueryCount:{type:"integer",minimum:0,maximum:4294967295},
multicastStartupQueryInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},multicastStatsEnabled:{type:"\
boolean"},multicastIgmpVersion:{enum:[2,3]},multicastMldVersion:{enum:[1,2]},nfCallIptables:{type:"boolean"},nfCallIp6tables:{
type:"boolean"},nfCallArptables:{type:"boolean"},vlanFiltering:{type:"boolean"},vlanProtocol:{enum:["802.1Q","802.1ad"]},
vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{type:"boolean"},vlans:{type:"array",items:{type:"\
object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"st\
ring",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}},C=new RegExp("^[0-9]{\
1,4}(-[0-9]{1,4})?$","u");function _(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,
t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!P.call(or.properties,i)){const l={instancePath:s,keyword:"\
additionalProperties",params:{additionalProperty:i}};e===null?e=[l]:e.push(l),t++}if(n.stp!==void 0&&typeof n.stp!="bool\
ean"){const i={instancePath:s+"/stp",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.forwardDelay!==void 0){let i=n.forwardDelay;
if(typeof i=="string"){if(!N.test(i)){const l={instancePath:s+"/forwardDelay",keyword:"pattern",params:{pattern:"^[0-9]+\
(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),t++}}else{const l={instancePath:s+"/forwardDelay",keyword:"ty\
pe"};e===null?e=[l]:e.push(l),t++}}if(n.helloTime!==void 0){let i=n.helloTime;if(typeof i=="string"){if(!N.test(i)){const l={
instancePath:s+"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.
push(l),t++}}else{const l={instancePath:s+"/helloTime",keyword:"type"};e===null?e=[l]:e.push(l),t++}}if(n.maxAge!==void 0){
let i=n.maxAge;if(typeof i=="string"){if(!N.test(i)){const l={instancePath:s+"/maxAge",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),t++}}else{const l={instancePath:s+"/maxAge",keyword:"t\
ype"};e===null?e=[l]:e.push(l),t++}}if(n.priority!==void 0){let i=n.priority;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&
isFinite(i))){const l={instancePath:s+"/priority",keyword:"type"};e===null?e=[l]:e.push(l),t++}if(typeof i=="number"&&isFinite(
i)){if(i>65535||isNaN(i)){const l={instancePath:s+"/priority",keyword:"maximum"};e===null?e=[l]:e.push(l),t++}if(i<0||isNaN(
i)){const l={instancePath:s+"/priority",keyword:"minimum"};e===null?e=[l]:e.push(l),t++}}}if(n.ageingTime!==void 0){let i=n.
ageingTime;if(typeof i=="string"){if(!N.test(i)){const l={instancePath:s+"/ageingTime",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),t++}}else{const l={instancePath:s+"/ageingTime",keyword:"\
type"};e===null?e=[l]:e.push(l),t++}}if(n.fdbMaxLearned!==void 0){let i=n.fdbMaxLearned;if(!(typeof i=="number"&&!(i%1)&&
!isNaN(i)&&isFinite(i))){const l={instancePath:s+"/fdbMaxLearned",keyword:"type"};e===null?e=[l]:e.push(l),t++}if(typeof i==
"number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const l={instancePath:s+"/fdbMaxLearned",keyword:"maximum"};e===null?e=
[l]:e.push(l),t++}if(i<0||isNaN(i)){const l={instancePath:s+"/fdbMaxLearned",keyword:"minimum"};e===null?e=[l]:e.push(l),
t++}}}if(n.noLinkLocalLearn!==void 0&&typeof n.noLinkLocalLearn!="boolean"){const i={instancePath:s+"/noLinkLocalLearn",
keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.groupForwardMask!==void 0){let i=n.groupForwardMask;if(!(typeof i=="nu\
mber"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const l={instancePath:s+"/groupForwardMask",keyword:"type"};e===null?e=[l]:e.push(
l),t++}if(typeof i=="number"&&isFinite(i)){if(i>65528||isNaN(i)){const m={instancePath:s+"/groupForwardMask",keyword:"ma\
ximum"};e===null?e=[m]:e.push(m),t++}if(i<0||isNaN(i)){const m={instancePath:s+"/groupForwardMask",keyword:"minimum"};e===
null?e=[m]:e.push(m),t++}let l;if(l=i/8,l!==parseInt(l)){const m={instancePath:s+"/groupForwardMask",keyword:"multipleOf"};
e===null?e=[m]:e.push(m),t++}}}if(n.groupAddress!==void 0){let i=n.groupAddress;if(typeof i=="string"){if(!F.test(i)){const l={
instancePath:s+"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2})\
{5})$"}};e===null?e=[l]:e.push(l),t++}}else{const l={instancePath:s+"/groupAddress",keyword:"type"};e===null?e=[l]:e.push(
l),t++}}if(n.multicastSnooping!==void 0&&typeof n.multicastSnooping!="boolean"){const i={instancePath:s+"/multicastSnoop\
ing",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.multicastRouter!==void 0){let i=n.multicastRouter;if(!(i==="disab\
led"||i==="auto"||i==="enabled"||i===0||i===1||i===2)){const l={instancePath:s+"/multicastRouter",keyword:"enum"};e===null?
e=[l]:e.push(l),t++}}if(n.multicastQuerier!==void 0&&typeof n.multicastQuerier!="boolean"){const i={instancePath:s+"/mul\
ticastQuerier",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.multicastQueryUseIfaddr!==void 0&&typeof n.multicastQueryUseIfaddr!=
"boolean"){const i={instancePath:s+"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.multicastHashMax!==
void 0){let i=n.multicastHashMax;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const l={instancePath:s+"/mul\
ticastHashMax",keyword:"type"};e===null?e=[l]:e.push(l),t++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){
const l={instancePath:s+"/multicastHashMax",keyword:"maximum"};e===null?e=[l]:e.push(l),t++}if(i<0||isNaN(i)){const l={instancePath:s+
"/multicastHashMax",keyword:"minimum"};e===null?e=[l]:e.push(l),t++}}}if(n.multicastLastMemberCount!==void 0){let i=n.multicastLastMemberCount;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const l={instancePath:s+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[l]:e.push(l),t++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const l={instancePath:s+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[l]:e.push(l),t++}if(i<0||isNaN(i)){const l={instancePath:s+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[l]:e.push(l),t++}}}if(n.multicastLastMemberInterval!==void 0){let i=n.
multicastLastMemberInterval;if(typeof i=="string"){if(!N.test(i)){const l={instancePath:s+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),t++}}else{const l={
instancePath:s+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[l]:e.push(l),t++}}if(n.multicastMembershipInterval!==
void 0){let i=n.multicastMembershipInterval;if(typeof i=="string"){if(!N.test(i)){const l={instancePath:s+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),t++}}else{
const l={instancePath:s+"/multicastMembershipInterval",keyword:"type"};e===null?e=[l]:e.push(l),t++}}if(n.multicastQuerierInterval!==
void 0){let i=n.multicastQuerierInterval;if(typeof i=="string"){if(!N.test(i)){const l={instancePath:s+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),t++}}else{
const l={instancePath:s+"/multicastQuerierInterval",keyword:"type"};e===null?e=[l]:e.push(l),t++}}if(n.multicastQueryInterval!==
void 0){let i=n.multicastQueryInterval;if(typeof i=="string"){if(!N.test(i)){const l={instancePath:s+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),t++}}else{const l={
instancePath:s+"/multicastQueryInterval",keyword:"type"};e===null?e=[l]:e.push(l),t++}}if(n.multicastQueryResponseInterval!==
void 0){let i=n.multicastQueryResponseInterval;if(typeof i=="string"){if(!N.test(i)){const l={instancePath:s+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(
l),t++}}else{const l={instancePath:s+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[l]:e.push(l),t++}}if(n.
multicastStartupQueryCount!==void 0){let i=n.multicastStartupQueryCount;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const l={instancePath:s+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[l]:e.push(l),t++}if(typeof i=="nu\
mber"&&isFinite(i)){if(i>4294967295||isNaN(i)){const l={instancePath:s+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[l]:e.push(l),t++}if(i<0||isNaN(i)){const l={instancePath:s+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[l]:e.push(l),t++}}}if(n.multicastStartupQueryInterval!==void 0){let i=n.multicastStartupQueryInterval;if(typeof i==
"string"){if(!N.test(i)){const l={instancePath:s+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),t++}}else{const l={instancePath:s+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[l]:e.push(l),t++}}if(n.multicastStatsEnabled!==void 0&&typeof n.multicastStatsEnabled!=
"boolean"){const i={instancePath:s+"/multicastStatsEnabled",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.multicastIgmpVersion!==
void 0){let i=n.multicastIgmpVersion;if(!(i===2||i===3)){const l={instancePath:s+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[l]:e.push(l),t++}}if(n.multicastMldVersion!==void 0){let i=n.multicastMldVersion;if(!(i===1||i===2)){const l={
instancePath:s+"/multicastMldVersion",keyword:"enum"};e===null?e=[l]:e.push(l),t++}}if(n.nfCallIptables!==void 0&&typeof n.
nfCallIptables!="boolean"){const i={instancePath:s+"/nfCallIptables",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.nfCallIp6tables!==
void 0&&typeof n.nfCallIp6tables!="boolean"){const i={instancePath:s+"/nfCallIp6tables",keyword:"type"};e===null?e=[i]:e.
push(i),t++}if(n.nfCallArptables!==void 0&&typeof n.nfCallArptables!="boolean"){const i={instancePath:s+"/nfCallArptable\
s",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.vlanFiltering!==void 0&&typeof n.vlanFiltering!="boolean"){const i={
instancePath:s+"/vlanFiltering",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.vlanProtocol!==void 0){let i=n.vlanProtocol;
if(!(i==="802.1Q"||i==="802.1ad")){const l={instancePath:s+"/vlanProtocol",keyword:"enum"};e===null?e=[l]:e.push(l),t++}}
if(n.vlanDefaultPvid!==void 0){let i=n.vlanDefaultPvid;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const l={
instancePath:s+"/vlanDefaultPvid",keyword:"type"};e===null?e=[l]:e.push(l),t++}if(typeof i=="number"&&isFinite(i)){if(i>
4094||isNaN(i)){const l={instancePath:s+"/vlanDefaultPvid",keyword:"maximum"};e===null?e=[l]:e.push(l),t++}if(i<0||isNaN(
i)){const l={instancePath:s+"/vlanDefaultPvid",keyword:"minimum"};e===null?e=[l]:e.push(l),t++}}}if(n.vlanStatsEnabled!==
void 0&&typeof n.vlanStatsEnabled!="boolean"){const i={instancePath:s+"/vlanStatsEnabled",keyword:"type"};e===null?e=[i]:
e.push(i),t++}if(n.vlans!==void 0){let i=n.vlans;if(Array.isArray(i)){const l=i.length;for(let m=0;m<l;m++){let o=i[m];if(o&&
typeof o=="object"&&!Array.isArray(o)){if(o.id===void 0){const p={instancePath:s+"/vlans/"+m,keyword:"required",params:{
missingProperty:"id"}};e===null?e=[p]:e.push(p),t++}for(const p in o)if(!(p==="id"||p==="pvid"||p==="untagged")){const k={
instancePath:s+"/vlans/"+m,keyword:"additionalProperties",params:{additionalProperty:p}};e===null?e=[k]:e.push(k),t++}if(o.
id!==void 0){let p=o.id;const k=t;let h=!1;const a=t;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){const f={
instancePath:s+"/vlans/"+m+"/id",keyword:"type"};e===null?e=[f]:e.push(f),t++}if(typeof p=="number"&&isFinite(p)){if(p>4094||
isNaN(p)){const f={instancePath:s+"/vlans/"+m+"/id",keyword:"maximum"};e===null?e=[f]:e.push(f),t++}if(p<1||isNaN(p)){const f={
instancePath:s+"/vlans/"+m+"/id",keyword:"minimum"};e===null?e=[f]:e.push(f),t++}}var r=a===t;if(h=h||r,!h){const f=t;if(typeof p==
"string"){if(!C.test(p)){const d={instancePath:s+"/vlans/"+m+"/id",keyword:"pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]\
{1,4})?$"}};e===null?e=[d]:e.push(d),t++}}else{const d={instancePath:s+"/vlans/"+m+"/id",keyword:"type"};e===null?e=[d]:
e.push(d),t++}var r=f===t;h=h||r}if(h)t=k,e!==null&&(k?e.length=k:e=null);else{const f={instancePath:s+"/vlans/"+m+"/id",
keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),t++}}if(o.pvid!==void 0&&typeof o.pvid!="boolean"){const p={instancePath:s+
"/vlans/"+m+"/pvid",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(o.untagged!==void 0&&typeof o.untagged!="boolean"){const p={
instancePath:s+"/vlans/"+m+"/untagged",keyword:"type"};e===null?e=[p]:e.push(p),t++}}else{const p={instancePath:s+"/vlan\
s/"+m,keyword:"type"};e===null?e=[p]:e.push(p),t++}}}else{const l={instancePath:s+"/vlans",keyword:"type"};e===null?e=[l]:
e.push(l),t++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),t++}return _.errors=e,t===0}const lr={
type:"object",additionalProperties:!1,properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"integer",minimum:1,
maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"boolean"},learning:{
type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{type:"boolean"},multicastFlood:{
type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{type:"boolean"},multicastMaxGroups:{
type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"bo\
olean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},backupPort:{type:"strin\
g"},vlans:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integ\
er",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"\
boolean"}}}}}};function T(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const i in n)if(!P.call(lr.properties,i)){const l={instancePath:s,keyword:"ad\
ditionalProperties",params:{additionalProperty:i}};e===null?e=[l]:e.push(l),t++}if(n.priority!==void 0){let i=n.priority;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const l={instancePath:s+"/priority",keyword:"type"};e===null?e=
[l]:e.push(l),t++}if(typeof i=="number"&&isFinite(i)){if(i>63||isNaN(i)){const l={instancePath:s+"/priority",keyword:"ma\
ximum"};e===null?e=[l]:e.push(l),t++}if(i<0||isNaN(i)){const l={instancePath:s+"/priority",keyword:"minimum"};e===null?e=
[l]:e.push(l),t++}}}if(n.cost!==void 0){let i=n.cost;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const l={
instancePath:s+"/cost",keyword:"type"};e===null?e=[l]:e.push(l),t++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(
i)){const l={instancePath:s+"/cost",keyword:"maximum"};e===null?e=[l]:e.push(l),t++}if(i<1||isNaN(i)){const l={instancePath:s+
"/cost",keyword:"minimum"};e===null?e=[l]:e.push(l),t++}}}if(n.guard!==void 0&&typeof n.guard!="boolean"){const i={instancePath:s+
"/guard",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.rootBlock!==void 0&&typeof n.rootBlock!="boolean"){const i={instancePath:s+
"/rootBlock",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.hairpin!==void 0&&typeof n.hairpin!="boolean"){const i={instancePath:s+
"/hairpin",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.isolated!==void 0&&typeof n.isolated!="boolean"){const i={instancePath:s+
"/isolated",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.learning!==void 0&&typeof n.learning!="boolean"){const i={
instancePath:s+"/learning",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.locked!==void 0&&typeof n.locked!="boolean"){
const i={instancePath:s+"/locked",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.mab!==void 0&&typeof n.mab!="boolean"){
const i={instancePath:s+"/mab",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.flood!==void 0&&typeof n.flood!="boolea\
n"){const i={instancePath:s+"/flood",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.broadcastFlood!==void 0&&typeof n.
broadcastFlood!="boolean"){const i={instancePath:s+"/broadcastFlood",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.multicastFlood!==
void 0&&typeof n.multicastFlood!="boolean"){const i={instancePath:s+"/multicastFlood",keyword:"type"};e===null?e=[i]:e.push(
i),t++}if(n.multicastRouter!==void 0){let i=n.multicastRouter;if(!(i==="disabled"||i==="auto"||i==="enabled"||i===0||i===
1||i===2)){const l={instancePath:s+"/multicastRouter",keyword:"enum"};e===null?e=[l]:e.push(l),t++}}if(n.multicastToUnicast!==
void 0&&typeof n.multicastToUnicast!="boolean"){const i={instancePath:s+"/multicastToUnicast",keyword:"type"};e===null?e=
[i]:e.push(i),t++}if(n.multicastMaxGroups!==void 0){let i=n.multicastMaxGroups;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&
isFinite(i))){const l={instancePath:s+"/multicastMaxGroups",keyword:"type"};e===null?e=[l]:e.push(l),t++}if(typeof i=="n\
umber"&&isFinite(i)){if(i>4294967295||isNaN(i)){const l={instancePath:s+"/multicastMaxGroups",keyword:"maximum"};e===null?
e=[l]:e.push(l),t++}if(i<0||isNaN(i)){const l={instancePath:s+"/multicastMaxGroups",keyword:"minimum"};e===null?e=[l]:e.
push(l),t++}}}if(n.fastLeave!==void 0&&typeof n.fastLeave!="boolean"){const i={instancePath:s+"/fastLeave",keyword:"type"};
e===null?e=[i]:e.push(i),t++}if(n.proxyArp!==void 0&&typeof n.proxyArp!="boolean"){const i={instancePath:s+"/proxyArp",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}if(n.proxyArpWifi!==void 0&&typeof n.proxyArpWifi!="boolean"){const i={instancePath:s+
"/proxyArpWifi",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.neighSuppress!==void 0&&typeof n.neighSuppress!="boole\
an"){const i={instancePath:s+"/neighSuppress",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.groupForwardMask!==void 0){
let i=n.groupForwardMask;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const l={instancePath:s+"/groupForwar\
dMask",keyword:"type"};e===null?e=[l]:e.push(l),t++}if(typeof i=="number"&&isFinite(i)){if(i>65535||isNaN(i)){const l={instancePath:s+
"/groupForwardMask",keyword:"maximum"};e===null?e=[l]:e.push(l),t++}if(i<0||isNaN(i)){const l={instancePath:s+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[l]:e.push(l),t++}}}if(n.backupPort!==void 0&&typeof n.backupPort!="string"){const i={
instancePath:s+"/backupPort",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.vlans!==void 0){let i=n.vlans;if(Array.isArray(
i)){const l=i.length;for(let m=0;m<l;m++){let o=i[m];if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.id===void 0){const p={
instancePath:s+"/vlans/"+m,keyword:"required",params:{missingProperty:"id"}};e===null?e=[p]:e.push(p),t++}for(const p in o)
if(!(p==="id"||p==="pvid"||p==="untagged")){const k={instancePath:s+"/vlans/"+m,keyword:"additionalProperties",params:{additionalProperty:p}};
e===null?e=[k]:e.push(k),t++}if(o.id!==void 0){let p=o.id;const k=t;let h=!1;const a=t;if(!(typeof p=="number"&&!(p%1)&&
!isNaN(p)&&isFinite(p))){const f={instancePath:s+"/vlans/"+m+"/id",keyword:"type"};e===null?e=[f]:e.push(f),t++}if(typeof p==
"number"&&isFinite(p)){if(p>4094||isNaN(p)){const f={instancePath:s+"/vlans/"+m+"/id",keyword:"maximum"};e===null?e=[f]:
e.push(f),t++}if(p<1||isNaN(p)){const f={instancePath:s+"/vlans/"+m+"/id",keyword:"minimum"};e===null?e=[f]:e.push(f),t++}}
var r=a===t;if(h=h||r,!h){const f=t;if(typeof p=="string"){if(!C.test(p)){const d={instancePath:s+"/vlans/"+m+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[d]:e.push(d),t++}}else{const d={instancePath:s+"/vla\
ns/"+m+"/id",keyword:"type"};e===null?e=[d]:e.push(d),t++}var r=f===t;h=h||r}if(h)t=k,e!==null&&(k?e.length=k:e=null);else{
const f={instancePath:s+"/vlans/"+m+"/id",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),t++}}if(o.pvid!==void 0&&typeof o.
pvid!="boolean"){const p={instancePath:s+"/vlans/"+m+"/pvid",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(o.untagged!==
void 0&&typeof o.untagged!="boolean"){const p={instancePath:s+"/vlans/"+m+"/untagged",keyword:"type"};e===null?e=[p]:e.push(
p),t++}}else{const p={instancePath:s+"/vlans/"+m,keyword:"type"};e===null?e=[p]:e.push(p),t++}}}else{const l={instancePath:s+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),t++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(
i),t++}return T.errors=e,t===0}const Or={type:"object",additionalProperties:!1,required:["peer"],properties:{peer:{type:"\
string"}}};function R(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){if(n.peer===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"pee\
r"}};e===null?e=[r]:e.push(r),t++}for(const r in n)if(r!=="peer"){const i={instancePath:s,keyword:"additionalProperties",
params:{additionalProperty:r}};e===null?e=[i]:e.push(i),t++}if(n.peer!==void 0&&typeof n.peer!="string"){const r={instancePath:s+
"/peer",keyword:"type"};e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),t++}return R.errors=e,t===0}const pr={type:"object",additionalProperties:!1,properties:{mode:{enum:["balance-rr","act\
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
A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}};function O(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){
let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!P.call(pr.properties,r)){const i={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[i]:e.push(i),t++}if(n.mode!==void 0){let r=n.mode;
if(!(r==="balance-rr"||r==="active-backup"||r==="balance-xor"||r==="broadcast"||r==="802.3ad"||r==="balance-tlb"||r==="b\
alance-alb")){const i={instancePath:s+"/mode",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.miimon!==void 0){let r=n.
miimon;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/miimon",keyword:"pattern",params:{pattern:"^[0-9]\
+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/miimon",keyword:"type"};
e===null?e=[i]:e.push(i),t++}}if(n.updelay!==void 0){let r=n.updelay;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+
"/updelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{
const i={instancePath:s+"/updelay",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.downdelay!==void 0){let r=n.downdelay;
if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/downdelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.\
[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/downdelay",keyword:"type"};e===
null?e=[i]:e.push(i),t++}}if(n.peerNotifyDelay!==void 0){let r=n.peerNotifyDelay;if(typeof r=="string"){if(!N.test(r)){const i={
instancePath:s+"/peerNotifyDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=
[i]:e.push(i),t++}}else{const i={instancePath:s+"/peerNotifyDelay",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.arpInterval!==
void 0){let r=n.arpInterval;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/arpInterval",keyword:"patter\
n",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+
"/arpInterval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.arpIpTargets!==void 0){let r=n.arpIpTargets;if(Array.isArray(
r)){if(r.length>16){const l={instancePath:s+"/arpIpTargets",keyword:"maxItems"};e===null?e=[l]:e.push(l),t++}const i=r.length;
for(let l=0;l<i;l++)if(typeof r[l]!="string"){const m={instancePath:s+"/arpIpTargets/"+l,keyword:"type"};e===null?e=[m]:
e.push(m),t++}}else{const i={instancePath:s+"/arpIpTargets",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.nsIp6Targets!==
void 0){let r=n.nsIp6Targets;if(Array.isArray(r)){if(r.length>16){const l={instancePath:s+"/nsIp6Targets",keyword:"maxIt\
ems"};e===null?e=[l]:e.push(l),t++}const i=r.length;for(let l=0;l<i;l++)if(typeof r[l]!="string"){const m={instancePath:s+
"/nsIp6Targets/"+l,keyword:"type"};e===null?e=[m]:e.push(m),t++}}else{const i={instancePath:s+"/nsIp6Targets",keyword:"t\
ype"};e===null?e=[i]:e.push(i),t++}}if(n.arpValidate!==void 0){let r=n.arpValidate;if(!(r==="none"||r==="active"||r==="b\
ackup"||r==="all"||r==="filter"||r==="filter_active"||r==="filter_backup")){const i={instancePath:s+"/arpValidate",keyword:"\
enum"};e===null?e=[i]:e.push(i),t++}}if(n.arpAllTargets!==void 0){let r=n.arpAllTargets;if(!(r==="any"||r==="all")){const i={
instancePath:s+"/arpAllTargets",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.arpMissedMax!==void 0){let r=n.arpMissedMax;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/arpMissedMax",keyword:"type"};e===null?
e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/arpMissedMax",keyword:"\
maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){const i={instancePath:s+"/arpMissedMax",keyword:"minimum"};e===
null?e=[i]:e.push(i),t++}}}if(n.primary!==void 0&&typeof n.primary!="string"){const r={instancePath:s+"/primary",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.primaryReselect!==void 0){let r=n.primaryReselect;if(!(r==="always"||r==="bette\
r"||r==="failure")){const i={instancePath:s+"/primaryReselect",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.failOverMac!==
void 0){let r=n.failOverMac;if(!(r==="none"||r==="active"||r==="follow")){const i={instancePath:s+"/failOverMac",keyword:"\
enum"};e===null?e=[i]:e.push(i),t++}}if(n.xmitHashPolicy!==void 0){let r=n.xmitHashPolicy;if(!(r==="layer2"||r==="layer3\
+4"||r==="layer2+3"||r==="encap2+3"||r==="encap3+4"||r==="vlan+srcmac")){const i={instancePath:s+"/xmitHashPolicy",keyword:"\
enum"};e===null?e=[i]:e.push(i),t++}}if(n.resendIgmp!==void 0){let r=n.resendIgmp;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const i={instancePath:s+"/resendIgmp",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="numbe\
r"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/resendIgmp",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}
if(r<0||isNaN(r)){const i={instancePath:s+"/resendIgmp",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.numGratArp!==
void 0){let r=n.numGratArp;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/numGratAr\
p",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+
"/numGratArp",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/numGratArp",keyword:"\
minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.allPortsActive!==void 0&&typeof n.allPortsActive!="boolean"){const r={instancePath:s+
"/allPortsActive",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.minLinks!==void 0){let r=n.minLinks;if(!(typeof r=="\
number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/minLinks",keyword:"type"};e===null?e=[i]:e.push(i),t++}
if(typeof r=="number"&&isFinite(r)){if(r>2147483647||isNaN(r)){const i={instancePath:s+"/minLinks",keyword:"maximum"};e===
null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/minLinks",keyword:"minimum"};e===null?e=[i]:e.push(
i),t++}}}if(n.lpInterval!==void 0){let r=n.lpInterval;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/lp\
Interval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{
const i={instancePath:s+"/lpInterval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.packetsPerPort!==void 0){let r=n.
packetsPerPort;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/packetsPerPort",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const i={instancePath:s+"/\
packetsPerPort",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/packetsPerPo\
rt",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.lacpRate!==void 0){let r=n.lacpRate;if(!(r==="slow"||r==="fas\
t")){const i={instancePath:s+"/lacpRate",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.lacpActive!==void 0&&typeof n.
lacpActive!="boolean"){const r={instancePath:s+"/lacpActive",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.adSelect!==
void 0){let r=n.adSelect;if(!(r==="stable"||r==="bandwidth"||r==="count")){const i={instancePath:s+"/adSelect",keyword:"\
enum"};e===null?e=[i]:e.push(i),t++}}if(n.adActorSysPrio!==void 0){let r=n.adActorSysPrio;if(!(typeof r=="number"&&!(r%1)&&
!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/adActorSysPrio",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r==
"number"&&isFinite(r)){if(r>65535||isNaN(r)){const i={instancePath:s+"/adActorSysPrio",keyword:"maximum"};e===null?e=[i]:
e.push(i),t++}if(r<1||isNaN(r)){const i={instancePath:s+"/adActorSysPrio",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}
if(n.adUserPortKey!==void 0){let r=n.adUserPortKey;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+
"/adUserPortKey",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>1023||isNaN(r)){const i={
instancePath:s+"/adUserPortKey",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+
"/adUserPortKey",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.adActorSystem!==void 0){let r=n.adActorSystem;if(typeof r==
"string"){if(!F.test(r)){const i={instancePath:s+"/adActorSystem",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[\
0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/adActorSystem",
keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.tlbDynamicLb!==void 0&&typeof n.tlbDynamicLb!="boolean"){const r={instancePath:s+
"/tlbDynamicLb",keyword:"type"};e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:
e.push(r),t++}return O.errors=e,t===0}const Ur={type:"object",additionalProperties:!1,properties:{queueId:{type:"integer",
minimum:0,maximum:15},priority:{type:"integer",minimum:0,maximum:2147483647}}};function U(n,{instancePath:s="",parentData:b,
parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r===
"queueId"||r==="priority")){const i={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?
e=[i]:e.push(i),t++}if(n.queueId!==void 0){let r=n.queueId;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={
instancePath:s+"/queueId",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>15||isNaN(
r)){const i={instancePath:s+"/queueId",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+
"/queueId",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.priority!==void 0){let r=n.priority;if(!(typeof r=="nu\
mber"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/priority",keyword:"type"};e===null?e=[i]:e.push(i),t++}
if(typeof r=="number"&&isFinite(r)){if(r>2147483647||isNaN(r)){const i={instancePath:s+"/priority",keyword:"maximum"};e===
null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/priority",keyword:"minimum"};e===null?e=[i]:e.push(
i),t++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return U.errors=e,t===0}const ur={type:"\
object",additionalProperties:!1,required:["id"],properties:{id:{type:"integer",minimum:0,maximum:4094},protocol:{enum:["\
802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{type:"boolean"},looseBinding:{type:"boole\
an"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{type:"object",additionalProperties:!1,
required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,maximum:7}}}},
ingressQosMap:{type:"array",maxItems:256,items:{type:"object",additionalProperties:!1,required:["from","to"],properties:{
from:{type:"integer",minimum:0,maximum:7},to:{type:"integer",minimum:0,maximum:4294967295}}}}}};function V(n,{instancePath:s="",
parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===
void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===null?e=[r]:e.push(r),t++}for(const r in n)
if(!P.call(ur.properties,r)){const i={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?
e=[i]:e.push(i),t++}if(n.id!==void 0){let r=n.id;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+
"/id",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4094||isNaN(r)){const i={instancePath:s+
"/id",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/id",keyword:"minimum"};
e===null?e=[i]:e.push(i),t++}}}if(n.protocol!==void 0){let r=n.protocol;if(!(r==="802.1Q"||r==="802.1ad")){const i={instancePath:s+
"/protocol",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.reorderHeader!==void 0&&typeof n.reorderHeader!="boolean"){
const r={instancePath:s+"/reorderHeader",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.gvrp!==void 0&&typeof n.gvrp!=
"boolean"){const r={instancePath:s+"/gvrp",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.mvrp!==void 0&&typeof n.mvrp!=
"boolean"){const r={instancePath:s+"/mvrp",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.looseBinding!==void 0&&typeof n.
looseBinding!="boolean"){const r={instancePath:s+"/looseBinding",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.bridgeBinding!==
void 0&&typeof n.bridgeBinding!="boolean"){const r={instancePath:s+"/bridgeBinding",keyword:"type"};e===null?e=[r]:e.push(
r),t++}if(n.egressQosMap!==void 0){let r=n.egressQosMap;if(Array.isArray(r)){if(r.length>256){const l={instancePath:s+"/\
egressQosMap",keyword:"maxItems"};e===null?e=[l]:e.push(l),t++}const i=r.length;for(let l=0;l<i;l++){let m=r[l];if(m&&typeof m==
"object"&&!Array.isArray(m)){if(m.from===void 0){const o={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"\
from"}};e===null?e=[o]:e.push(o),t++}if(m.to===void 0){const o={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{
missingProperty:"to"}};e===null?e=[o]:e.push(o),t++}for(const o in m)if(!(o==="from"||o==="to")){const p={instancePath:s+
"/egressQosMap/"+l,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.push(p),t++}if(m.from!==
void 0){let o=m.from;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/egressQosMap/"+
l+"/from",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={
instancePath:s+"/egressQosMap/"+l+"/from",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+
"/egressQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.to!==void 0){let o=m.to;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/egressQosMap/"+l+"/to",keyword:"type"};e===null?e=[
p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(o)){const p={instancePath:s+"/egressQosMap/"+l+"/to",
keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/egressQosMap/"+l+"/to",keyword:"\
minimum"};e===null?e=[p]:e.push(p),t++}}}}else{const o={instancePath:s+"/egressQosMap/"+l,keyword:"type"};e===null?e=[o]:
e.push(o),t++}}}else{const i={instancePath:s+"/egressQosMap",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.ingressQosMap!==
void 0){let r=n.ingressQosMap;if(Array.isArray(r)){if(r.length>256){const l={instancePath:s+"/ingressQosMap",keyword:"ma\
xItems"};e===null?e=[l]:e.push(l),t++}const i=r.length;for(let l=0;l<i;l++){let m=r[l];if(m&&typeof m=="object"&&!Array.
isArray(m)){if(m.from===void 0){const o={instancePath:s+"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"\
from"}};e===null?e=[o]:e.push(o),t++}if(m.to===void 0){const o={instancePath:s+"/ingressQosMap/"+l,keyword:"required",params:{
missingProperty:"to"}};e===null?e=[o]:e.push(o),t++}for(const o in m)if(!(o==="from"||o==="to")){const p={instancePath:s+
"/ingressQosMap/"+l,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.push(p),t++}if(m.from!==
void 0){let o=m.from;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/ingressQosMap/"+
l+"/from",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(o)){const p={instancePath:s+
"/ingressQosMap/"+l+"/from",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/\
ingressQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.to!==void 0){let o=m.to;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/ingressQosMap/"+l+"/to",keyword:"type"};e===null?e=
[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={instancePath:s+"/ingressQosMap\
/"+l+"/to",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/ingressQosMap/"+l+
"/to",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}}else{const o={instancePath:s+"/ingressQosMap/"+l,keyword:"type"};
e===null?e=[o]:e.push(o),t++}}}else{const i={instancePath:s+"/ingressQosMap",keyword:"type"};e===null?e=[i]:e.push(i),t++}}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return V.errors=e,t===0}const Vr={type:"object",additionalProperties:!1,
required:["table"],properties:{table:{type:"integer",minimum:1,maximum:4294967295}}};function H(n,{instancePath:s="",parentData:b,
parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.table===void 0){
const r={instancePath:s,keyword:"required",params:{missingProperty:"table"}};e===null?e=[r]:e.push(r),t++}for(const r in n)
if(r!=="table"){const i={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[i]:e.push(
i),t++}if(n.table!==void 0){let r=n.table;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+
"/table",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const i={
instancePath:s+"/table",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){const i={instancePath:s+"/tabl\
e",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),t++}return H.errors=e,t===0}const Hr={type:"object",additionalProperties:!1,properties:{mode:{enum:["private","vepa",
"bridge","passthru"]}}};function B(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;
if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(r!=="mode"){const i={instancePath:s,keyword:"additional\
Properties",params:{additionalProperty:r}};e===null?e=[i]:e.push(i),t++}if(n.mode!==void 0){let r=n.mode;if(!(r==="priva\
te"||r==="vepa"||r==="bridge"||r==="passthru")){const i={instancePath:s+"/mode",keyword:"enum"};e===null?e=[i]:e.push(i),
t++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return B.errors=e,t===0}const Br={type:"\
object",additionalProperties:!1,properties:{mode:{enum:["private","vepa","bridge","passthru"]}}};function G(n,{instancePath:s="",
parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)
if(r!=="mode"){const i={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[i]:e.push(
i),t++}if(n.mode!==void 0){let r=n.mode;if(!(r==="private"||r==="vepa"||r==="bridge"||r==="passthru")){const i={instancePath:s+
"/mode",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),t++}return G.errors=e,t===0}const Gr={type:"object",additionalProperties:!1,properties:{mode:{enum:["l2","l3","l3s"]},
flags:{enum:["bridge","private","vepa"]}}};function W(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){
let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="mode"||r==="flags")){const i={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[i]:e.push(i),t++}if(n.mode!==void 0){let r=n.mode;
if(!(r==="l2"||r==="l3"||r==="l3s")){const i={instancePath:s+"/mode",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.
flags!==void 0){let r=n.flags;if(!(r==="bridge"||r==="private"||r==="vepa")){const i={instancePath:s+"/flags",keyword:"e\
num"};e===null?e=[i]:e.push(i),t++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return W.
errors=e,t===0}const Wr={type:"object",additionalProperties:!1,properties:{owner:{type:"integer",minimum:0,maximum:4294967294},
group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}};function K(n,{instancePath:s="",parentData:b,
parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r===
"owner"||r==="group"||r==="multiQueue")){const i={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[i]:e.push(i),t++}if(n.owner!==void 0){let r=n.owner;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const i={instancePath:s+"/owner",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||
isNaN(r)){const i={instancePath:s+"/owner",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+
"/owner",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.group!==void 0){let r=n.group;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/group",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r==
"number"&&isFinite(r)){if(r>4294967294||isNaN(r)){const i={instancePath:s+"/group",keyword:"maximum"};e===null?e=[i]:e.push(
i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/group",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.multiQueue!==
void 0&&typeof n.multiQueue!="boolean"){const r={instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[r]:e.push(r),t++}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return K.errors=e,t===0}const Kr={type:"object",additionalProperties:!1,
properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{
type:"boolean"}}};function X(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&
typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="owner"||r==="group"||r==="multiQueue")){const i={instancePath:s,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[i]:e.push(i),t++}if(n.owner!==void 0){let r=n.
owner;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/owner",keyword:"type"};e===null?
e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||isNaN(r)){const i={instancePath:s+"/owner",keyword:"\
maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/owner",keyword:"minimum"};e===null?e=
[i]:e.push(i),t++}}}if(n.group!==void 0){let r=n.group;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={
instancePath:s+"/group",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||
isNaN(r)){const i={instancePath:s+"/group",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+
"/group",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.multiQueue!==void 0&&typeof n.multiQueue!="boolean"){const r={
instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),t++}return X.errors=e,t===0}const mr={type:"object",additionalProperties:!1,required:["id"],properties:{
id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{type:"string"},dstPort:{type:"integer",minimum:1,
maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255},learning:{type:"boo\
lean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},proxy:{type:"boolean"},l2miss:{type:"boole\
an"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}};function z(n,{instancePath:s="",parentData:b,parentDataProperty:w,
rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const r={instancePath:s,
keyword:"required",params:{missingProperty:"id"}};e===null?e=[r]:e.push(r),t++}for(const r in n)if(!P.call(mr.properties,
r)){const i={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[i]:e.push(i),t++}if(n.
id!==void 0){let r=n.id;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/id",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>16777215||isNaN(r)){const i={instancePath:s+
"/id",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/id",keyword:"minimum"};
e===null?e=[i]:e.push(i),t++}}}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.dstPort!==void 0){let r=n.dstPort;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const i={instancePath:s+"/dstPort",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){
if(r>65535||isNaN(r)){const i={instancePath:s+"/dstPort",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){
const i={instancePath:s+"/dstPort",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/ttl",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}
if(r<0||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.tos!==void 0){let r=n.
tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/tos",keyword:"type"};e===null?e=
[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[i]:e.push(
i),t++}}}if(n.learning!==void 0&&typeof n.learning!="boolean"){const r={instancePath:s+"/learning",keyword:"type"};e===null?
e=[r]:e.push(r),t++}if(n.ageing!==void 0){let r=n.ageing;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"\
/ageing",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{
const i={instancePath:s+"/ageing",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.proxy!==void 0&&typeof n.proxy!="bo\
olean"){const r={instancePath:s+"/proxy",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.l2miss!==void 0&&typeof n.l2miss!=
"boolean"){const r={instancePath:s+"/l2miss",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.l3miss!==void 0&&typeof n.
l3miss!="boolean"){const r={instancePath:s+"/l3miss",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.udpChecksum!==void 0&&
typeof n.udpChecksum!="boolean"){const r={instancePath:s+"/udpChecksum",keyword:"type"};e===null?e=[r]:e.push(r),t++}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return z.errors=e,t===0}const Xr={type:"object",additionalProperties:!1,
required:["id","remote"],properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"\
integer",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function Z(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="obje\
ct"&&!Array.isArray(n)){if(n.id===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===
null?e=[r]:e.push(r),t++}if(n.remote===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[r]:e.push(r),t++}for(const r in n)if(!(r==="id"||r==="remote"||r==="dstPort"||r==="ttl"||r==="tos")){const i={
instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[i]:e.push(i),t++}if(n.id!==void 0){
let r=n.id;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/id",keyword:"type"};e===null?
e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>16777215||isNaN(r)){const i={instancePath:s+"/id",keyword:"\
maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/id",keyword:"minimum"};e===null?e=[i]:
e.push(i),t++}}}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"type"};e===null?
e=[r]:e.push(r),t++}if(n.dstPort!==void 0){let r=n.dstPort;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={
instancePath:s+"/dstPort",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(
r)){const i={instancePath:s+"/dstPort",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){const i={instancePath:s+
"/dstPort",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/ttl",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="n\
umber"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}
if(r<0||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.tos!==void 0){let r=n.
tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/tos",keyword:"type"};e===null?e=
[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[i]:e.push(
i),t++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return Z.errors=e,t===0}const zr={type:"\
object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},key:{type:"\
integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function J(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="obje\
ct"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"remote"}};
e===null?e=[r]:e.push(r),t++}for(const r in n)if(!(r==="local"||r==="remote"||r==="key"||r==="ttl"||r==="tos")){const i={
instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[i]:e.push(i),t++}if(n.local!==void 0&&
typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.remote!==void 0&&
typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.key!==void 0){
let r=n.key;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/key",keyword:"type"};e===
null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const i={instancePath:s+"/key",keyword:"\
maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){const i={instancePath:s+"/key",keyword:"minimum"};e===null?e=[i]:
e.push(i),t++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+
"/ttl",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+
"/ttl",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"minimum"};
e===null?e=[i]:e.push(i),t++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const i={instancePath:s+"/tos",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||
isNaN(r)){const i={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+
"/tos",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.
push(r),t++}return J.errors=e,t===0}const Zr={type:"object",additionalProperties:!1,required:["remote"],properties:{local:{
type:"string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},
tos:{type:"integer",minimum:0,maximum:255}}};function Y(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){
let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[r]:e.push(r),t++}for(const r in n)if(!(r==="local"||r==="remote"||r===
"key"||r==="ttl"||r==="tos")){const i={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===
null?e=[i]:e.push(i),t++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"type"};
e===null?e=[r]:e.push(r),t++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.key!==void 0){let r=n.key;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const i={instancePath:s+"/key",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>
4294967295||isNaN(r)){const i={instancePath:s+"/key",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){const i={
instancePath:s+"/key",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="n\
umber"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/ttl",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}
if(r<0||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.tos!==void 0){let r=n.
tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/tos",keyword:"type"};e===null?e=
[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[i]:e.push(
i),t++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return Y.errors=e,t===0}const Jr={type:"\
object",additionalProperties:!1,required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},ttl:{type:"\
integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function ee(n,{instancePath:s="",parentData:b,
parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){
const r={instancePath:s,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[r]:e.push(r),t++}for(const r in n)
if(!(r==="local"||r==="remote"||r==="ttl"||r==="tos")){const i={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[i]:e.push(i),t++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"ty\
pe"};e===null?e=[r]:e.push(r),t++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const i={instancePath:s+"/ttl",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>
255||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="n\
umber"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/tos",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}
if(r<0||isNaN(r)){const i={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),t++}return ee.errors=e,t===0}const Yr={type:"object",additionalProperties:!1,required:[
"remote"],properties:{local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"\
integer",minimum:0,maximum:255}}};function re(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,
t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"required",params:{
missingProperty:"remote"}};e===null?e=[r]:e.push(r),t++}for(const r in n)if(!(r==="local"||r==="remote"||r==="ttl"||r===
"tos")){const i={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[i]:e.push(i),t++}
if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"type"};e===null?e=[r]:e.push(r),
t++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"type"};e===null?e=[r]:e.
push(r),t++}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+
"/ttl",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+
"/ttl",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"minimum"};
e===null?e=[i]:e.push(i),t++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const i={instancePath:s+"/tos",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||
isNaN(r)){const i={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+
"/tos",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.
push(r),t++}return re.errors=e,t===0}const ei={type:"object",additionalProperties:!1,required:["remote"],properties:{local:{
type:"string"},remote:{type:"string"},mode:{enum:["any","ipip6","ip6ip6"]},hopLimit:{type:"integer",minimum:1,maximum:255},
encapLimit:{type:"integer",minimum:0,maximum:255}}};function ie(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){
let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[r]:e.push(r),t++}for(const r in n)if(!(r==="local"||r==="remote"||r===
"mode"||r==="hopLimit"||r==="encapLimit")){const i={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[i]:e.push(i),t++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"ty\
pe"};e===null?e=[r]:e.push(r),t++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.mode!==void 0){let r=n.mode;if(!(r==="any"||r==="ipip6"||r==="ip6ip6")){const i={
instancePath:s+"/mode",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.hopLimit!==void 0){let r=n.hopLimit;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/hopLimit",keyword:"type"};e===null?e=[i]:e.push(i),
t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/hopLimit",keyword:"maximum"};e===null?
e=[i]:e.push(i),t++}if(r<1||isNaN(r)){const i={instancePath:s+"/hopLimit",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}
if(n.encapLimit!==void 0){let r=n.encapLimit;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+
"/encapLimit",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={
instancePath:s+"/encapLimit",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"\
/encapLimit",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=
[r]:e.push(r),t++}return ie.errors=e,t===0}const ri={type:"array",items:{anyOf:[{type:"string"},{type:"object",additionalProperties:!1,
required:["address"],properties:{address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:["global",
"site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}};
function te(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(Array.isArray(n)){
const i=n.length;for(let l=0;l<i;l++){let m=n[l];const o=t;let p=!1;const k=t;if(typeof m!="string"){const h={instancePath:s+
"/"+l,keyword:"type"};e===null?e=[h]:e.push(h),t++}var r=k===t;if(p=p||r,!p){const h=t;if(m&&typeof m=="object"&&!Array.
isArray(m)){if(m.address===void 0){const f={instancePath:s+"/"+l,keyword:"required",params:{missingProperty:"address"}};
e===null?e=[f]:e.push(f),t++}for(const f in m)if(!(f==="address"||f==="peer"||f==="label"||f==="scope"||f==="prefixRoute"||
f==="dad"||f==="preferredLifetime")){const u={instancePath:s+"/"+l,keyword:"additionalProperties",params:{additionalProperty:f}};
e===null?e=[u]:e.push(u),t++}if(m.address!==void 0&&typeof m.address!="string"){const f={instancePath:s+"/"+l+"/address",
keyword:"type"};e===null?e=[f]:e.push(f),t++}if(m.peer!==void 0&&typeof m.peer!="string"){const f={instancePath:s+"/"+l+
"/peer",keyword:"type"};e===null?e=[f]:e.push(f),t++}if(m.label!==void 0&&typeof m.label!="string"){const f={instancePath:s+
"/"+l+"/label",keyword:"type"};e===null?e=[f]:e.push(f),t++}if(m.scope!==void 0){let f=m.scope;if(!(f==="global"||f==="s\
ite"||f==="link"||f==="host")){const u={instancePath:s+"/"+l+"/scope",keyword:"enum"};e===null?e=[u]:e.push(u),t++}}if(m.
prefixRoute!==void 0&&typeof m.prefixRoute!="boolean"){const f={instancePath:s+"/"+l+"/prefixRoute",keyword:"type"};e===
null?e=[f]:e.push(f),t++}if(m.dad!==void 0&&typeof m.dad!="boolean"){const f={instancePath:s+"/"+l+"/dad",keyword:"type"};
e===null?e=[f]:e.push(f),t++}if(m.preferredLifetime!==void 0){let f=m.preferredLifetime;if(!(f==="forever"||f==="0s")){const u={
instancePath:s+"/"+l+"/preferredLifetime",keyword:"enum"};e===null?e=[u]:e.push(u),t++}}}else{const f={instancePath:s+"/"+
l,keyword:"type"};e===null?e=[f]:e.push(f),t++}var r=h===t;p=p||r}if(p)t=o,e!==null&&(o?e.length=o:e=null);else{const h={
instancePath:s+"/"+l,keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),t++}}}else{const i={instancePath:s,keyword:"typ\
e"};e===null?e=[i]:e.push(i),t++}return te.errors=e,t===0}const fr={type:"array",items:{type:"object",additionalProperties:!1,
required:["to"],properties:{to:{type:"string"},via:{type:"string"},dev:{type:"string"},src:{type:"string"},metric:{type:"\
integer",minimum:0,maximum:4294967295},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local",
"default"]}]},type:{enum:["unicast","local","broadcast","anycast","multicast","blackhole","unreachable","prohibit","thro\
w"]},scope:{enum:["global","site","link","host"]},onlink:{type:"boolean"},family:{enum:["ipv4","ipv6"]},preference:{enum:[
"low","medium","high"]},nexthops:{type:"array",minItems:1,items:{type:"object",additionalProperties:!1,properties:{via:{
type:"string"},dev:{type:"string"},weight:{type:"integer",minimum:1,maximum:256},onlink:{type:"boolean"}}}},mtu:{type:"i\
nteger",minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,maximum:65495},hoplimit:{type:"integer",minimum:0,maximum:255},
window:{type:"integer",minimum:0,maximum:4294967295},rtt:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
rttvar:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},rtoMin:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?\
(us|ms|s|min|m|h)$"},ssthresh:{type:"integer",minimum:0,maximum:4294967295},cwnd:{type:"integer",minimum:0,maximum:4294967295},
initcwnd:{type:"integer",minimum:0,maximum:4294967295},initrwnd:{type:"integer",minimum:0,maximum:4294967295},reordering:{
type:"integer",minimum:0,maximum:4294967295},ecn:{type:"boolean"},quickack:{type:"boolean"},congctl:{type:"string"},fastopenNoCookie:{
type:"boolean"},lock:{type:"array",items:{enum:["mtu","advmss","hoplimit","window","rtt","rttvar","rtoMin","ssthresh","c\
wnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}};function ne(n,{instancePath:s="",
parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(Array.isArray(n)){const i=n.length;for(let l=0;l<i;l++){
let m=n[l];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.to===void 0){const o={instancePath:s+"/"+l,keyword:"require\
d",params:{missingProperty:"to"}};e===null?e=[o]:e.push(o),t++}for(const o in m)if(!P.call(fr.items.properties,o)){const p={
instancePath:s+"/"+l,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[p]:e.push(p),t++}if(m.to!==
void 0&&typeof m.to!="string"){const o={instancePath:s+"/"+l+"/to",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.via!==
void 0&&typeof m.via!="string"){const o={instancePath:s+"/"+l+"/via",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.dev!==
void 0&&typeof m.dev!="string"){const o={instancePath:s+"/"+l+"/dev",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.src!==
void 0&&typeof m.src!="string"){const o={instancePath:s+"/"+l+"/src",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.metric!==
void 0){let o=m.metric;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/"+l+"/metric",
keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={instancePath:s+
"/"+l+"/metric",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/metric",
keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.table!==void 0){let o=m.table;const p=t;let k=!1;const h=t;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:s+"/"+l+"/table",keyword:"type"};e===null?e=[a]:e.push(
a),t++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const a={instancePath:s+"/"+l+"/table",keyword:"ma\
ximum"};e===null?e=[a]:e.push(a),t++}if(o<1||isNaN(o)){const a={instancePath:s+"/"+l+"/table",keyword:"minimum"};e===null?
e=[a]:e.push(a),t++}}var r=h===t;if(k=k||r,!k){const a=t;if(!(o==="main"||o==="local"||o==="default")){const u={instancePath:s+
"/"+l+"/table",keyword:"enum"};e===null?e=[u]:e.push(u),t++}var r=a===t;k=k||r}if(k)t=p,e!==null&&(p?e.length=p:e=null);else{
const a={instancePath:s+"/"+l+"/table",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),t++}}if(m.type!==void 0){let o=m.
type;if(!(o==="unicast"||o==="local"||o==="broadcast"||o==="anycast"||o==="multicast"||o==="blackhole"||o==="unreachable"||
o==="prohibit"||o==="throw")){const p={instancePath:s+"/"+l+"/type",keyword:"enum"};e===null?e=[p]:e.push(p),t++}}if(m.scope!==
void 0){let o=m.scope;if(!(o==="global"||o==="site"||o==="link"||o==="host")){const p={instancePath:s+"/"+l+"/scope",keyword:"\
enum"};e===null?e=[p]:e.push(p),t++}}if(m.onlink!==void 0&&typeof m.onlink!="boolean"){const o={instancePath:s+"/"+l+"/o\
nlink",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.family!==void 0){let o=m.family;if(!(o==="ipv4"||o==="ipv6")){const p={
instancePath:s+"/"+l+"/family",keyword:"enum"};e===null?e=[p]:e.push(p),t++}}if(m.preference!==void 0){let o=m.preference;
if(!(o==="low"||o==="medium"||o==="high")){const p={instancePath:s+"/"+l+"/preference",keyword:"enum"};e===null?e=[p]:e.
push(p),t++}}if(m.nexthops!==void 0){let o=m.nexthops;if(Array.isArray(o)){if(o.length<1){const k={instancePath:s+"/"+l+
"/nexthops",keyword:"minItems"};e===null?e=[k]:e.push(k),t++}const p=o.length;for(let k=0;k<p;k++){let h=o[k];if(h&&typeof h==
"object"&&!Array.isArray(h)){for(const a in h)if(!(a==="via"||a==="dev"||a==="weight"||a==="onlink")){const f={instancePath:s+
"/"+l+"/nexthops/"+k,keyword:"additionalProperties",params:{additionalProperty:a}};e===null?e=[f]:e.push(f),t++}if(h.via!==
void 0&&typeof h.via!="string"){const a={instancePath:s+"/"+l+"/nexthops/"+k+"/via",keyword:"type"};e===null?e=[a]:e.push(
a),t++}if(h.dev!==void 0&&typeof h.dev!="string"){const a={instancePath:s+"/"+l+"/nexthops/"+k+"/dev",keyword:"type"};e===
null?e=[a]:e.push(a),t++}if(h.weight!==void 0){let a=h.weight;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){
const f={instancePath:s+"/"+l+"/nexthops/"+k+"/weight",keyword:"type"};e===null?e=[f]:e.push(f),t++}if(typeof a=="number"&&
isFinite(a)){if(a>256||isNaN(a)){const f={instancePath:s+"/"+l+"/nexthops/"+k+"/weight",keyword:"maximum"};e===null?e=[f]:
e.push(f),t++}if(a<1||isNaN(a)){const f={instancePath:s+"/"+l+"/nexthops/"+k+"/weight",keyword:"minimum"};e===null?e=[f]:
e.push(f),t++}}}if(h.onlink!==void 0&&typeof h.onlink!="boolean"){const a={instancePath:s+"/"+l+"/nexthops/"+k+"/onlink",
keyword:"type"};e===null?e=[a]:e.push(a),t++}}else{const a={instancePath:s+"/"+l+"/nexthops/"+k,keyword:"type"};e===null?
e=[a]:e.push(a),t++}}}else{const p={instancePath:s+"/"+l+"/nexthops",keyword:"type"};e===null?e=[p]:e.push(p),t++}}if(m.
mtu!==void 0){let o=m.mtu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/"+l+"/mtu",
keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>65520||isNaN(o)){const p={instancePath:s+
"/"+l+"/mtu",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/mtu",keyword:"\
minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.advmss!==void 0){let o=m.advmss;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const p={instancePath:s+"/"+l+"/advmss",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&
isFinite(o)){if(o>65495||isNaN(o)){const p={instancePath:s+"/"+l+"/advmss",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}
if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/advmss",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.hoplimit!==
void 0){let o=m.hoplimit;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/"+l+"/hopli\
mit",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+
"/"+l+"/hoplimit",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/hopl\
imit",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.window!==void 0){let o=m.window;if(!(typeof o=="number"&&!(o%
1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/"+l+"/window",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o==
"number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={instancePath:s+"/"+l+"/window",keyword:"maximum"};e===null?e=
[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/window",keyword:"minimum"};e===null?e=[p]:e.push(p),
t++}}}if(m.rtt!==void 0){let o=m.rtt;if(typeof o=="string"){if(!N.test(o)){const p={instancePath:s+"/"+l+"/rtt",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),t++}}else{const p={instancePath:s+
"/"+l+"/rtt",keyword:"type"};e===null?e=[p]:e.push(p),t++}}if(m.rttvar!==void 0){let o=m.rttvar;if(typeof o=="string"){if(!N.
test(o)){const p={instancePath:s+"/"+l+"/rttvar",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};
e===null?e=[p]:e.push(p),t++}}else{const p={instancePath:s+"/"+l+"/rttvar",keyword:"type"};e===null?e=[p]:e.push(p),t++}}
if(m.rtoMin!==void 0){let o=m.rtoMin;if(typeof o=="string"){if(!N.test(o)){const p={instancePath:s+"/"+l+"/rtoMin",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),t++}}else{const p={instancePath:s+
"/"+l+"/rtoMin",keyword:"type"};e===null?e=[p]:e.push(p),t++}}if(m.ssthresh!==void 0){let o=m.ssthresh;if(!(typeof o=="n\
umber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/"+l+"/ssthresh",keyword:"type"};e===null?e=[p]:e.push(
p),t++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={instancePath:s+"/"+l+"/ssthresh",keyword:"\
maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/ssthresh",keyword:"minimum"};e===
null?e=[p]:e.push(p),t++}}}if(m.cwnd!==void 0){let o=m.cwnd;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={
instancePath:s+"/"+l+"/cwnd",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||
isNaN(o)){const p={instancePath:s+"/"+l+"/cwnd",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={
instancePath:s+"/"+l+"/cwnd",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.initcwnd!==void 0){let o=m.initcwnd;
if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/"+l+"/initcwnd",keyword:"type"};e===
null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={instancePath:s+"/"+l+"/\
initcwnd",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/initcwnd",keyword:"\
minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.initrwnd!==void 0){let o=m.initrwnd;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const p={instancePath:s+"/"+l+"/initrwnd",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="n\
umber"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={instancePath:s+"/"+l+"/initrwnd",keyword:"maximum"};e===null?e=
[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/initrwnd",keyword:"minimum"};e===null?e=[p]:e.push(p),
t++}}}if(m.reordering!==void 0){let o=m.reordering;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+
"/"+l+"/reordering",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const p={instancePath:s+"/"+l+"/reordering",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={
instancePath:s+"/"+l+"/reordering",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.ecn!==void 0&&typeof m.ecn!="b\
oolean"){const o={instancePath:s+"/"+l+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.quickack!==void 0&&typeof m.
quickack!="boolean"){const o={instancePath:s+"/"+l+"/quickack",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.congctl!==
void 0&&typeof m.congctl!="string"){const o={instancePath:s+"/"+l+"/congctl",keyword:"type"};e===null?e=[o]:e.push(o),t++}
if(m.fastopenNoCookie!==void 0&&typeof m.fastopenNoCookie!="boolean"){const o={instancePath:s+"/"+l+"/fastopenNoCookie",
keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.lock!==void 0){let o=m.lock;if(Array.isArray(o)){const p=o.length;for(let k=0;k<
p;k++){let h=o[k];if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h===
"ssthresh"||h==="cwnd"||h==="initcwnd"||h==="initrwnd"||h==="reordering"||h==="ecn"||h==="quickack"||h==="congctl"||h===
"fastopenNoCookie")){const a={instancePath:s+"/"+l+"/lock/"+k,keyword:"enum"};e===null?e=[a]:e.push(a),t++}}}else{const p={
instancePath:s+"/"+l+"/lock",keyword:"type"};e===null?e=[p]:e.push(p),t++}}}else{const o={instancePath:s+"/"+l,keyword:"\
type"};e===null?e=[o]:e.push(o),t++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),t++}return ne.
errors=e,t===0}const ar={type:"array",items:{type:"object",additionalProperties:!1,required:["priority"],properties:{priority:{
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}},se=new RegExp("^0[xX][0-9A-Fa-f]{1,8}$","u"),A=new RegExp(
"^[0-9]{1,10}-[0-9]{1,10}$","u");function oe(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,
t=0;if(Array.isArray(n)){const h=n.length;for(let a=0;a<h;a++){let f=n[a];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.
priority===void 0){const u={instancePath:s+"/"+a,keyword:"required",params:{missingProperty:"priority"}};e===null?e=[u]:
e.push(u),t++}for(const u in f)if(!P.call(ar.items.properties,u)){const d={instancePath:s+"/"+a,keyword:"additionalPrope\
rties",params:{additionalProperty:u}};e===null?e=[d]:e.push(d),t++}if(f.priority!==void 0){let u=f.priority;if(!(typeof u==
"number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const d={instancePath:s+"/"+a+"/priority",keyword:"type"};e===null?e=[d]:e.push(
d),t++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const d={instancePath:s+"/"+a+"/priority",keyword:"\
maximum"};e===null?e=[d]:e.push(d),t++}if(u<0||isNaN(u)){const d={instancePath:s+"/"+a+"/priority",keyword:"minimum"};e===
null?e=[d]:e.push(d),t++}}}if(f.family!==void 0){let u=f.family;if(!(u==="ipv4"||u==="ipv6")){const d={instancePath:s+"/"+
a+"/family",keyword:"enum"};e===null?e=[d]:e.push(d),t++}}if(f.from!==void 0&&typeof f.from!="string"){const u={instancePath:s+
"/"+a+"/from",keyword:"type"};e===null?e=[u]:e.push(u),t++}if(f.to!==void 0&&typeof f.to!="string"){const u={instancePath:s+
"/"+a+"/to",keyword:"type"};e===null?e=[u]:e.push(u),t++}if(f.iif!==void 0&&typeof f.iif!="string"){const u={instancePath:s+
"/"+a+"/iif",keyword:"type"};e===null?e=[u]:e.push(u),t++}if(f.oif!==void 0&&typeof f.oif!="string"){const u={instancePath:s+
"/"+a+"/oif",keyword:"type"};e===null?e=[u]:e.push(u),t++}if(f.fwmark!==void 0){let u=f.fwmark;const d=t;let g=!1;const x=t;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+a+"/fwmark",keyword:"type"};e===null?
e=[y]:e.push(y),t++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+a+"/fwmar\
k",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+a+"/fwmark",keyword:"mi\
nimum"};e===null?e=[y]:e.push(y),t++}}var r=x===t;if(g=g||r,!g){const y=t;if(typeof u=="string"){if(!se.test(u)){const v={
instancePath:s+"/"+a+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[v]:e.push(v),t++}}else{
const v={instancePath:s+"/"+a+"/fwmark",keyword:"type"};e===null?e=[v]:e.push(v),t++}var r=y===t;g=g||r}if(g)t=d,e!==null&&
(d?e.length=d:e=null);else{const y={instancePath:s+"/"+a+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[y]:e.push(y),t++}}
if(f.fwmask!==void 0){let u=f.fwmask;const d=t;let g=!1;const x=t;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){
const y={instancePath:s+"/"+a+"/fwmask",keyword:"type"};e===null?e=[y]:e.push(y),t++}if(typeof u=="number"&&isFinite(u)){
if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+a+"/fwmask",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}if(u<
0||isNaN(u)){const y={instancePath:s+"/"+a+"/fwmask",keyword:"minimum"};e===null?e=[y]:e.push(y),t++}}var i=x===t;if(g=g||
i,!g){const y=t;if(typeof u=="string"){if(!se.test(u)){const v={instancePath:s+"/"+a+"/fwmask",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[v]:e.push(v),t++}}else{const v={instancePath:s+"/"+a+"/fwmask",keyword:"\
type"};e===null?e=[v]:e.push(v),t++}var i=y===t;g=g||i}if(g)t=d,e!==null&&(d?e.length=d:e=null);else{const y={instancePath:s+
"/"+a+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[y]:e.push(y),t++}}if(f.tos!==void 0){let u=f.tos;if(!(typeof u=="\
number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const d={instancePath:s+"/"+a+"/tos",keyword:"type"};e===null?e=[d]:e.push(d),
t++}if(typeof u=="number"&&isFinite(u)){if(u>252||isNaN(u)){const g={instancePath:s+"/"+a+"/tos",keyword:"maximum"};e===
null?e=[g]:e.push(g),t++}if(u<0||isNaN(u)){const g={instancePath:s+"/"+a+"/tos",keyword:"minimum"};e===null?e=[g]:e.push(
g),t++}let d;if(d=u/4,d!==parseInt(d)){const g={instancePath:s+"/"+a+"/tos",keyword:"multipleOf"};e===null?e=[g]:e.push(
g),t++}}}if(f.ipProto!==void 0){let u=f.ipProto;const d=t;let g=!1;const x=t;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&
isFinite(u))){const y={instancePath:s+"/"+a+"/ipProto",keyword:"type"};e===null?e=[y]:e.push(y),t++}if(typeof u=="number"&&
isFinite(u)){if(u>255||isNaN(u)){const y={instancePath:s+"/"+a+"/ipProto",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}
if(u<1||isNaN(u)){const y={instancePath:s+"/"+a+"/ipProto",keyword:"minimum"};e===null?e=[y]:e.push(y),t++}}var l=x===t;
if(g=g||l,!g){const y=t;if(!(u==="icmp"||u==="igmp"||u==="ipip"||u==="tcp"||u==="udp"||u==="dccp"||u==="gre"||u==="esp"||
u==="ah"||u==="ipv6-icmp"||u==="ospf"||u==="vrrp"||u==="sctp"||u==="udplite")){const v={instancePath:s+"/"+a+"/ipProto",
keyword:"enum"};e===null?e=[v]:e.push(v),t++}var l=y===t;g=g||l}if(g)t=d,e!==null&&(d?e.length=d:e=null);else{const y={instancePath:s+
"/"+a+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[y]:e.push(y),t++}}if(f.sport!==void 0){let u=f.sport;const d=t;let g=!1;
const x=t;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+a+"/sport",keyword:"type"};
e===null?e=[y]:e.push(y),t++}if(typeof u=="number"&&isFinite(u)){if(u>65534||isNaN(u)){const y={instancePath:s+"/"+a+"/s\
port",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}if(u<1||isNaN(u)){const y={instancePath:s+"/"+a+"/sport",keyword:"\
minimum"};e===null?e=[y]:e.push(y),t++}}var m=x===t;if(g=g||m,!g){const y=t;if(typeof u=="string"){if(!A.test(u)){const v={
instancePath:s+"/"+a+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[v]:e.push(v),t++}}else{
const v={instancePath:s+"/"+a+"/sport",keyword:"type"};e===null?e=[v]:e.push(v),t++}var m=y===t;g=g||m}if(g)t=d,e!==null&&
(d?e.length=d:e=null);else{const y={instancePath:s+"/"+a+"/sport",keyword:"anyOf",params:{}};e===null?e=[y]:e.push(y),t++}}
if(f.dport!==void 0){let u=f.dport;const d=t;let g=!1;const x=t;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){
const y={instancePath:s+"/"+a+"/dport",keyword:"type"};e===null?e=[y]:e.push(y),t++}if(typeof u=="number"&&isFinite(u)){
if(u>65534||isNaN(u)){const y={instancePath:s+"/"+a+"/dport",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}if(u<1||isNaN(
u)){const y={instancePath:s+"/"+a+"/dport",keyword:"minimum"};e===null?e=[y]:e.push(y),t++}}var o=x===t;if(g=g||o,!g){const y=t;
if(typeof u=="string"){if(!A.test(u)){const v={instancePath:s+"/"+a+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1\
,10}-[0-9]{1,10}$"}};e===null?e=[v]:e.push(v),t++}}else{const v={instancePath:s+"/"+a+"/dport",keyword:"type"};e===null?
e=[v]:e.push(v),t++}var o=y===t;g=g||o}if(g)t=d,e!==null&&(d?e.length=d:e=null);else{const y={instancePath:s+"/"+a+"/dpo\
rt",keyword:"anyOf",params:{}};e===null?e=[y]:e.push(y),t++}}if(f.uidRange!==void 0){let u=f.uidRange;const d=t;let g=!1;
const x=t;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+a+"/uidRange",keyword:"t\
ype"};e===null?e=[y]:e.push(y),t++}if(typeof u=="number"&&isFinite(u)){if(u>4294967294||isNaN(u)){const y={instancePath:s+
"/"+a+"/uidRange",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+a+"/uidR\
ange",keyword:"minimum"};e===null?e=[y]:e.push(y),t++}}var p=x===t;if(g=g||p,!g){const y=t;if(typeof u=="string"){if(!A.
test(u)){const v={instancePath:s+"/"+a+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?
e=[v]:e.push(v),t++}}else{const v={instancePath:s+"/"+a+"/uidRange",keyword:"type"};e===null?e=[v]:e.push(v),t++}var p=y===
t;g=g||p}if(g)t=d,e!==null&&(d?e.length=d:e=null);else{const y={instancePath:s+"/"+a+"/uidRange",keyword:"anyOf",params:{}};
e===null?e=[y]:e.push(y),t++}}if(f.l3mdev!==void 0&&typeof f.l3mdev!="boolean"){const u={instancePath:s+"/"+a+"/l3mdev",
keyword:"type"};e===null?e=[u]:e.push(u),t++}if(f.invert!==void 0&&typeof f.invert!="boolean"){const u={instancePath:s+"\
/"+a+"/invert",keyword:"type"};e===null?e=[u]:e.push(u),t++}if(f.suppressPrefixLength!==void 0){let u=f.suppressPrefixLength;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const d={instancePath:s+"/"+a+"/suppressPrefixLength",keyword:"\
type"};e===null?e=[d]:e.push(d),t++}if(typeof u=="number"&&isFinite(u)){if(u>128||isNaN(u)){const d={instancePath:s+"/"+
a+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[d]:e.push(d),t++}if(u<0||isNaN(u)){const d={instancePath:s+"/"+
a+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[d]:e.push(d),t++}}}if(f.table!==void 0){let u=f.table;const d=t;
let g=!1;const x=t;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+a+"/table",keyword:"\
type"};e===null?e=[y]:e.push(y),t++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+
"/"+a+"/table",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}if(u<1||isNaN(u)){const y={instancePath:s+"/"+a+"/table",
keyword:"minimum"};e===null?e=[y]:e.push(y),t++}}var k=x===t;if(g=g||k,!g){const y=t;if(!(u==="main"||u==="local"||u==="\
default")){const v={instancePath:s+"/"+a+"/table",keyword:"enum"};e===null?e=[v]:e.push(v),t++}var k=y===t;g=g||k}if(g)t=
d,e!==null&&(d?e.length=d:e=null);else{const y={instancePath:s+"/"+a+"/table",keyword:"anyOf",params:{}};e===null?e=[y]:
e.push(y),t++}}if(f.action!==void 0){let u=f.action;if(!(u==="lookup"||u==="goto"||u==="nop"||u==="blackhole"||u==="unre\
achable"||u==="prohibit")){const d={instancePath:s+"/"+a+"/action",keyword:"enum"};e===null?e=[d]:e.push(d),t++}}if(f.goto!==
void 0){let u=f.goto;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const d={instancePath:s+"/"+a+"/goto",keyword:"\
type"};e===null?e=[d]:e.push(d),t++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const d={instancePath:s+
"/"+a+"/goto",keyword:"maximum"};e===null?e=[d]:e.push(d),t++}if(u<0||isNaN(u)){const d={instancePath:s+"/"+a+"/goto",keyword:"\
minimum"};e===null?e=[d]:e.push(d),t++}}}if(f.absent!==void 0&&typeof f.absent!="boolean"){const u={instancePath:s+"/"+a+
"/absent",keyword:"type"};e===null?e=[u]:e.push(u),t++}}else{const u={instancePath:s+"/"+a,keyword:"type"};e===null?e=[u]:
e.push(u),t++}}}else{const h={instancePath:s,keyword:"type"};e===null?e=[h]:e.push(h),t++}return oe.errors=e,t===0}function He(n,{
instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){if(n.jsonSchemaVersions===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"jsonSchemaVers\
ions"}};e===null?e=[r]:e.push(r),t++}for(const r in n)if(!P.call(sr.properties,r)){const i={instancePath:s,keyword:"addi\
tionalProperties",params:{additionalProperty:r}};e===null?e=[i]:e.push(i),t++}n.$schema!==void 0&&(D(n.$schema,{instancePath:s+
"/$schema",parentData:n,parentDataProperty:"$schema",rootData:c})||(e=e===null?D.errors:e.concat(D.errors),t=e.length)),
n.jsonSchemaVersions!==void 0&&($(n.jsonSchemaVersions,{instancePath:s+"/jsonSchemaVersions",parentData:n,parentDataProperty:"\
jsonSchemaVersions",rootData:c})||(e=e===null?$.errors:e.concat($.errors),t=e.length)),n.requiredViews!==void 0&&(I(n.requiredViews,
{instancePath:s+"/requiredViews",parentData:n,parentDataProperty:"requiredViews",rootData:c})||(e=e===null?I.errors:e.concat(
I.errors),t=e.length)),n.id!==void 0&&(j(n.id,{instancePath:s+"/id",parentData:n,parentDataProperty:"id",rootData:c})||(e=
e===null?j.errors:e.concat(j.errors),t=e.length)),n.description!==void 0&&(M(n.description,{instancePath:s+"/description",
parentData:n,parentDataProperty:"description",rootData:c})||(e=e===null?M.errors:e.concat(M.errors),t=e.length)),n.metadata!==
void 0&&(L(n.metadata,{instancePath:s+"/metadata",parentData:n,parentDataProperty:"metadata",rootData:c})||(e=e===null?L.
errors:e.concat(L.errors),t=e.length)),n.when!==void 0&&(Q(n.when,{instancePath:s+"/when",parentData:n,parentDataProperty:"\
when",rootData:c})||(e=e===null?Q.errors:e.concat(Q.errors),t=e.length)),n.optional!==void 0&&(q(n.optional,{instancePath:s+
"/optional",parentData:n,parentDataProperty:"optional",rootData:c})||(e=e===null?q.errors:e.concat(q.errors),t=e.length)),
n.waitDeviceTimeout!==void 0&&(S(n.waitDeviceTimeout,{instancePath:s+"/waitDeviceTimeout",parentData:n,parentDataProperty:"\
waitDeviceTimeout",rootData:c})||(e=e===null?S.errors:e.concat(S.errors),t=e.length)),n.link!==void 0&&(E(n.link,{instancePath:s+
"/link",parentData:n,parentDataProperty:"link",rootData:c})||(e=e===null?E.errors:e.concat(E.errors),t=e.length)),n.bridge!==
void 0&&(_(n.bridge,{instancePath:s+"/bridge",parentData:n,parentDataProperty:"bridge",rootData:c})||(e=e===null?_.errors:
e.concat(_.errors),t=e.length)),n.bridgePort!==void 0&&(T(n.bridgePort,{instancePath:s+"/bridgePort",parentData:n,parentDataProperty:"\
bridgePort",rootData:c})||(e=e===null?T.errors:e.concat(T.errors),t=e.length)),n.veth!==void 0&&(R(n.veth,{instancePath:s+
"/veth",parentData:n,parentDataProperty:"veth",rootData:c})||(e=e===null?R.errors:e.concat(R.errors),t=e.length)),n.bond!==
void 0&&(O(n.bond,{instancePath:s+"/bond",parentData:n,parentDataProperty:"bond",rootData:c})||(e=e===null?O.errors:e.concat(
O.errors),t=e.length)),n.bondPort!==void 0&&(U(n.bondPort,{instancePath:s+"/bondPort",parentData:n,parentDataProperty:"b\
ondPort",rootData:c})||(e=e===null?U.errors:e.concat(U.errors),t=e.length)),n.vlan!==void 0&&(V(n.vlan,{instancePath:s+"\
/vlan",parentData:n,parentDataProperty:"vlan",rootData:c})||(e=e===null?V.errors:e.concat(V.errors),t=e.length)),n.vrf!==
void 0&&(H(n.vrf,{instancePath:s+"/vrf",parentData:n,parentDataProperty:"vrf",rootData:c})||(e=e===null?H.errors:e.concat(
H.errors),t=e.length)),n.macvlan!==void 0&&(B(n.macvlan,{instancePath:s+"/macvlan",parentData:n,parentDataProperty:"macv\
lan",rootData:c})||(e=e===null?B.errors:e.concat(B.errors),t=e.length)),n.macvtap!==void 0&&(G(n.macvtap,{instancePath:s+
"/macvtap",parentData:n,parentDataProperty:"macvtap",rootData:c})||(e=e===null?G.errors:e.concat(G.errors),t=e.length)),
n.ipvlan!==void 0&&(W(n.ipvlan,{instancePath:s+"/ipvlan",parentData:n,parentDataProperty:"ipvlan",rootData:c})||(e=e===null?
W.errors:e.concat(W.errors),t=e.length)),n.tun!==void 0&&(K(n.tun,{instancePath:s+"/tun",parentData:n,parentDataProperty:"\
tun",rootData:c})||(e=e===null?K.errors:e.concat(K.errors),t=e.length)),n.tap!==void 0&&(X(n.tap,{instancePath:s+"/tap",
parentData:n,parentDataProperty:"tap",rootData:c})||(e=e===null?X.errors:e.concat(X.errors),t=e.length)),n.vxlan!==void 0&&
(z(n.vxlan,{instancePath:s+"/vxlan",parentData:n,parentDataProperty:"vxlan",rootData:c})||(e=e===null?z.errors:e.concat(
z.errors),t=e.length)),n.geneve!==void 0&&(Z(n.geneve,{instancePath:s+"/geneve",parentData:n,parentDataProperty:"geneve",
rootData:c})||(e=e===null?Z.errors:e.concat(Z.errors),t=e.length)),n.gre!==void 0&&(J(n.gre,{instancePath:s+"/gre",parentData:n,
parentDataProperty:"gre",rootData:c})||(e=e===null?J.errors:e.concat(J.errors),t=e.length)),n.gretap!==void 0&&(Y(n.gretap,
{instancePath:s+"/gretap",parentData:n,parentDataProperty:"gretap",rootData:c})||(e=e===null?Y.errors:e.concat(Y.errors),
t=e.length)),n.ipip!==void 0&&(ee(n.ipip,{instancePath:s+"/ipip",parentData:n,parentDataProperty:"ipip",rootData:c})||(e=
e===null?ee.errors:e.concat(ee.errors),t=e.length)),n.sit!==void 0&&(re(n.sit,{instancePath:s+"/sit",parentData:n,parentDataProperty:"\
sit",rootData:c})||(e=e===null?re.errors:e.concat(re.errors),t=e.length)),n.ip6tnl!==void 0&&(ie(n.ip6tnl,{instancePath:s+
"/ip6tnl",parentData:n,parentDataProperty:"ip6tnl",rootData:c})||(e=e===null?ie.errors:e.concat(ie.errors),t=e.length)),
n.addresses!==void 0&&(te(n.addresses,{instancePath:s+"/addresses",parentData:n,parentDataProperty:"addresses",rootData:c})||
(e=e===null?te.errors:e.concat(te.errors),t=e.length)),n.routes!==void 0&&(ne(n.routes,{instancePath:s+"/routes",parentData:n,
parentDataProperty:"routes",rootData:c})||(e=e===null?ne.errors:e.concat(ne.errors),t=e.length)),n.rules!==void 0&&(oe(n.
rules,{instancePath:s+"/rules",parentData:n,parentDataProperty:"rules",rootData:c})||(e=e===null?oe.errors:e.concat(oe.errors),
t=e.length))}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return He.errors=e,t===0}const ii=Be,
ti={version:"1",type:"object",additionalProperties:!1,properties:{$schema:{$ref:"#/definitions/$schema"},routeProtocol:{
$ref:"#/definitions/routeProtocol"},confirmWithin:{$ref:"#/definitions/confirmWithin"},probes:{$ref:"#/definitions/probe\
s"},probeTimeout:{$ref:"#/definitions/probeTimeout"},git:{$ref:"#/definitions/git"},fleet:{$ref:"#/definitions/fleet"},metrics:{
$ref:"#/definitions/metrics"}},definitions:{$schema:{type:"string"},routeProtocol:{type:"integer",minimum:5,maximum:255},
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
address:{type:"string",minLength:1},port:{type:"integer",minimum:1,maximum:65535}}}]}}},ni={type:"string"};function le(n,{
instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(typeof n!="string"){const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),t++}return le.errors=e,t===0}const si={type:"integer",minimum:5,maximum:255};function pe(n,{
instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(!(typeof n=="number"&&!(n%1)&&!isNaN(
n)&&isFinite(n))){const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}if(typeof n=="number"&&isFinite(n)){
if(n>255||isNaN(n)){const r={instancePath:s,keyword:"maximum"};e===null?e=[r]:e.push(r),t++}if(n<5||isNaN(n)){const r={instancePath:s,
keyword:"minimum"};e===null?e=[r]:e.push(r),t++}}return pe.errors=e,t===0}const oi={type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"};function ue(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,
t=0;if(typeof n=="string"){if(!N.test(n)){const r={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(\
us|ms|s|min|m|h)$"}};e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),
t++}return ue.errors=e,t===0}const li={type:"array",items:{type:"object",additionalProperties:!1,properties:{ping:{type:"\
string",minLength:1},tcp:{type:"string",minLength:1},dns:{type:"string",minLength:1},http:{type:"string",minLength:1}}}};
function me(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(Array.isArray(n)){
const r=n.length;for(let i=0;i<r;i++){let l=n[i];if(l&&typeof l=="object"&&!Array.isArray(l)){for(const m in l)if(!(m===
"ping"||m==="tcp"||m==="dns"||m==="http")){const o={instancePath:s+"/"+i,keyword:"additionalProperties",params:{additionalProperty:m}};
e===null?e=[o]:e.push(o),t++}if(l.ping!==void 0){let m=l.ping;if(typeof m=="string"){if(m.length<1){const o={instancePath:s+
"/"+i+"/ping",keyword:"minLength"};e===null?e=[o]:e.push(o),t++}}else{const o={instancePath:s+"/"+i+"/ping",keyword:"typ\
e"};e===null?e=[o]:e.push(o),t++}}if(l.tcp!==void 0){let m=l.tcp;if(typeof m=="string"){if(m.length<1){const o={instancePath:s+
"/"+i+"/tcp",keyword:"minLength"};e===null?e=[o]:e.push(o),t++}}else{const o={instancePath:s+"/"+i+"/tcp",keyword:"type"};
e===null?e=[o]:e.push(o),t++}}if(l.dns!==void 0){let m=l.dns;if(typeof m=="string"){if(m.length<1){const o={instancePath:s+
"/"+i+"/dns",keyword:"minLength"};e===null?e=[o]:e.push(o),t++}}else{const o={instancePath:s+"/"+i+"/dns",keyword:"type"};
e===null?e=[o]:e.push(o),t++}}if(l.http!==void 0){let m=l.http;if(typeof m=="string"){if(m.length<1){const o={instancePath:s+
"/"+i+"/http",keyword:"minLength"};e===null?e=[o]:e.push(o),t++}}else{const o={instancePath:s+"/"+i+"/http",keyword:"typ\
e"};e===null?e=[o]:e.push(o),t++}}}else{const m={instancePath:s+"/"+i,keyword:"type"};e===null?e=[m]:e.push(m),t++}}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return me.errors=e,t===0}const pi={type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};function fe(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){
let e=null,t=0;if(typeof n=="string"){if(!N.test(n)){const r={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\
\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[
r]:e.push(r),t++}return fe.errors=e,t===0}const ui={type:"object",additionalProperties:!1,properties:{url:{type:"string",
minLength:1},ref:{type:"string",minLength:1},path:{type:"string",minLength:1},poll:{type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"},timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},probe:{type:"boolean"},
allowedSigners:{type:"array",minItems:1,items:{type:"string",pattern:"^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}}}},
yr=new RegExp("^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$","u");function ae(n,{instancePath:s="",parentData:b,parentDataProperty:w,
rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="url"||r==="ref"||
r==="path"||r==="poll"||r==="timeout"||r==="probe"||r==="allowedSigners")){const i={instancePath:s,keyword:"additionalPr\
operties",params:{additionalProperty:r}};e===null?e=[i]:e.push(i),t++}if(n.url!==void 0){let r=n.url;if(typeof r=="strin\
g"){if(r.length<1){const i={instancePath:s+"/url",keyword:"minLength"};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+
"/url",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.ref!==void 0){let r=n.ref;if(typeof r=="string"){if(r.length<1){
const i={instancePath:s+"/ref",keyword:"minLength"};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/ref",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}}if(n.path!==void 0){let r=n.path;if(typeof r=="string"){if(r.length<1){const i={instancePath:s+
"/path",keyword:"minLength"};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/path",keyword:"type"};e===null?
e=[i]:e.push(i),t++}}if(n.poll!==void 0){let r=n.poll;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/po\
ll",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={
instancePath:s+"/poll",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.timeout!==void 0){let r=n.timeout;if(typeof r==
"string"){if(!N.test(r)){const i={instancePath:s+"/timeout",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|\
s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/timeout",keyword:"type"};e===null?e=[i]:e.push(
i),t++}}if(n.probe!==void 0&&typeof n.probe!="boolean"){const r={instancePath:s+"/probe",keyword:"type"};e===null?e=[r]:
e.push(r),t++}if(n.allowedSigners!==void 0){let r=n.allowedSigners;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+
"/allowedSigners",keyword:"minItems"};e===null?e=[l]:e.push(l),t++}const i=r.length;for(let l=0;l<i;l++){let m=r[l];if(typeof m==
"string"){if(!yr.test(m)){const o={instancePath:s+"/allowedSigners/"+l,keyword:"pattern",params:{pattern:"^(ssh|ecdsa|sk\
)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}};e===null?e=[o]:e.push(o),t++}}else{const o={instancePath:s+"/allowedSigners/"+l,
keyword:"type"};e===null?e=[o]:e.push(o),t++}}}else{const i={instancePath:s+"/allowedSigners",keyword:"type"};e===null?e=
[i]:e.push(i),t++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return ae.errors=e,t===0}const mi={
type:"object",additionalProperties:!1,required:["endpoints"],properties:{endpoints:{type:"array",minItems:1,items:{type:"\
string",pattern:"^https?://[^/@?#\\s]+/?$"}},maxUnavailable:{type:"integer",minimum:1,maximum:1e6},prefix:{type:"string",
minLength:1},host:{type:"string",minLength:1},lease:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ca:{
type:"string",minLength:1},cert:{type:"string",minLength:1},key:{type:"string",minLength:1}}},dr=new RegExp("^https?://[\
^/@?#\\s]+/?$","u");function ye(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;
if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.endpoints===void 0){const r={instancePath:s,keyword:"required",params:{
missingProperty:"endpoints"}};e===null?e=[r]:e.push(r),t++}for(const r in n)if(!(r==="endpoints"||r==="maxUnavailable"||
r==="prefix"||r==="host"||r==="lease"||r==="ca"||r==="cert"||r==="key")){const i={instancePath:s,keyword:"additionalProp\
erties",params:{additionalProperty:r}};e===null?e=[i]:e.push(i),t++}if(n.endpoints!==void 0){let r=n.endpoints;if(Array.
isArray(r)){if(r.length<1){const l={instancePath:s+"/endpoints",keyword:"minItems"};e===null?e=[l]:e.push(l),t++}const i=r.
length;for(let l=0;l<i;l++){let m=r[l];if(typeof m=="string"){if(!dr.test(m)){const o={instancePath:s+"/endpoints/"+l,keyword:"\
pattern",params:{pattern:"^https?://[^/@?#\\s]+/?$"}};e===null?e=[o]:e.push(o),t++}}else{const o={instancePath:s+"/endpo\
ints/"+l,keyword:"type"};e===null?e=[o]:e.push(o),t++}}}else{const i={instancePath:s+"/endpoints",keyword:"type"};e===null?
e=[i]:e.push(i),t++}}if(n.maxUnavailable!==void 0){let r=n.maxUnavailable;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const i={instancePath:s+"/maxUnavailable",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(
r)){if(r>1e6||isNaN(r)){const i={instancePath:s+"/maxUnavailable",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||
isNaN(r)){const i={instancePath:s+"/maxUnavailable",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.prefix!==void 0){
let r=n.prefix;if(typeof r=="string"){if(r.length<1){const i={instancePath:s+"/prefix",keyword:"minLength"};e===null?e=[
i]:e.push(i),t++}}else{const i={instancePath:s+"/prefix",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.host!==void 0){
let r=n.host;if(typeof r=="string"){if(r.length<1){const i={instancePath:s+"/host",keyword:"minLength"};e===null?e=[i]:e.
push(i),t++}}else{const i={instancePath:s+"/host",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.lease!==void 0){let r=n.
lease;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/lease",keyword:"pattern",params:{pattern:"^[0-9]+(\
\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/lease",keyword:"type"};e===
null?e=[i]:e.push(i),t++}}if(n.ca!==void 0){let r=n.ca;if(typeof r=="string"){if(r.length<1){const i={instancePath:s+"/c\
a",keyword:"minLength"};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/ca",keyword:"type"};e===null?e=[i]:
e.push(i),t++}}if(n.cert!==void 0){let r=n.cert;if(typeof r=="string"){if(r.length<1){const i={instancePath:s+"/cert",keyword:"\
minLength"};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/cert",keyword:"type"};e===null?e=[i]:e.push(i),
t++}}if(n.key!==void 0){let r=n.key;if(typeof r=="string"){if(r.length<1){const i={instancePath:s+"/key",keyword:"minLen\
gth"};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/key",keyword:"type"};e===null?e=[i]:e.push(i),t++}}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return ye.errors=e,t===0}const fi={anyOf:[{type:"bo\
olean"},{type:"object",additionalProperties:!1,properties:{address:{type:"string",minLength:1},port:{type:"integer",minimum:1,
maximum:65535}}}]};function de(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;const r=t;
let i=!1;const l=t;if(typeof n!="boolean"){const o={instancePath:s,keyword:"type"};e===null?e=[o]:e.push(o),t++}var m=l===
t;if(i=i||m,!i){const o=t;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const k in n)if(!(k==="address"||k==="port")){
const h={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:k}};e===null?e=[h]:e.push(h),t++}if(n.
address!==void 0){let k=n.address;if(typeof k=="string"){if(k.length<1){const h={instancePath:s+"/address",keyword:"minL\
ength"};e===null?e=[h]:e.push(h),t++}}else{const h={instancePath:s+"/address",keyword:"type"};e===null?e=[h]:e.push(h),t++}}
if(n.port!==void 0){let k=n.port;if(!(typeof k=="number"&&!(k%1)&&!isNaN(k)&&isFinite(k))){const h={instancePath:s+"/por\
t",keyword:"type"};e===null?e=[h]:e.push(h),t++}if(typeof k=="number"&&isFinite(k)){if(k>65535||isNaN(k)){const h={instancePath:s+
"/port",keyword:"maximum"};e===null?e=[h]:e.push(h),t++}if(k<1||isNaN(k)){const h={instancePath:s+"/port",keyword:"minim\
um"};e===null?e=[h]:e.push(h),t++}}}}else{const k={instancePath:s,keyword:"type"};e===null?e=[k]:e.push(k),t++}var m=o===
t;i=i||m}if(i)t=r,e!==null&&(r?e.length=r:e=null);else{const o={instancePath:s,keyword:"anyOf",params:{}};e===null?e=[o]:
e.push(o),t++}return de.errors=e,t===0}function Be(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){
let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="$schema"||r==="routeProtocol"||r===
"confirmWithin"||r==="probes"||r==="probeTimeout"||r==="git"||r==="fleet"||r==="metrics")){const i={instancePath:s,keyword:"\
additionalProperties",params:{additionalProperty:r}};e===null?e=[i]:e.push(i),t++}n.$schema!==void 0&&(le(n.$schema,{instancePath:s+
"/$schema",parentData:n,parentDataProperty:"$schema",rootData:c})||(e=e===null?le.errors:e.concat(le.errors),t=e.length)),
n.routeProtocol!==void 0&&(pe(n.routeProtocol,{instancePath:s+"/routeProtocol",parentData:n,parentDataProperty:"routePro\
tocol",rootData:c})||(e=e===null?pe.errors:e.concat(pe.errors),t=e.length)),n.confirmWithin!==void 0&&(ue(n.confirmWithin,
{instancePath:s+"/confirmWithin",parentData:n,parentDataProperty:"confirmWithin",rootData:c})||(e=e===null?ue.errors:e.concat(
ue.errors),t=e.length)),n.probes!==void 0&&(me(n.probes,{instancePath:s+"/probes",parentData:n,parentDataProperty:"probe\
s",rootData:c})||(e=e===null?me.errors:e.concat(me.errors),t=e.length)),n.probeTimeout!==void 0&&(fe(n.probeTimeout,{instancePath:s+
"/probeTimeout",parentData:n,parentDataProperty:"probeTimeout",rootData:c})||(e=e===null?fe.errors:e.concat(fe.errors),t=
e.length)),n.git!==void 0&&(ae(n.git,{instancePath:s+"/git",parentData:n,parentDataProperty:"git",rootData:c})||(e=e===null?
ae.errors:e.concat(ae.errors),t=e.length)),n.fleet!==void 0&&(ye(n.fleet,{instancePath:s+"/fleet",parentData:n,parentDataProperty:"\
fleet",rootData:c})||(e=e===null?ye.errors:e.concat(ye.errors),t=e.length)),n.metrics!==void 0&&(de(n.metrics,{instancePath:s+
"/metrics",parentData:n,parentDataProperty:"metrics",rootData:c})||(e=e===null?de.errors:e.concat(de.errors),t=e.length))}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return Be.errors=e,t===0}const cr=Ge,ai={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"bond-1",type:"object",properties:{bond:{$ref:"#/definitions/bond"},bondPort:{
$ref:"#/definitions/bondPort"}},definitions:{bond:{type:"object",properties:{mode:{enum:["balance-rr","active-backup","b\
alance-xor","broadcast","802.3ad","balance-tlb","balance-alb"]},miimon:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|\
s|min|m|h)$"},updelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},downdelay:{type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peerNotifyDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
arpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpIpTargets:{type:"array",maxItems:16,items:{
type:"string"}},nsIp6Targets:{type:"array",maxItems:16,items:{type:"string"}},arpValidate:{enum:["none","active","backup",
"all","filter","filter_active","filter_backup"]},arpAllTargets:{enum:["any","all"]},arpMissedMax:{type:"integer",minimum:1,
maximum:255},primary:{type:"string"},primaryReselect:{enum:["always","better","failure"]},failOverMac:{enum:["none","act\
ive","follow"]},xmitHashPolicy:{enum:["layer2","layer3+4","layer2+3","encap2+3","encap3+4","vlan+srcmac"]},resendIgmp:{type:"\
integer",minimum:0,maximum:255},numGratArp:{type:"integer",minimum:0,maximum:255},allPortsActive:{type:"boolean"},minLinks:{
type:"integer",minimum:0,maximum:2147483647},lpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
packetsPerPort:{type:"integer",minimum:0,maximum:65535},lacpRate:{enum:["slow","fast"]},lacpActive:{type:"boolean"},adSelect:{
enum:["stable","bandwidth","count"]},adActorSysPrio:{type:"integer",minimum:1,maximum:65535},adUserPortKey:{type:"intege\
r",minimum:0,maximum:1023},adActorSystem:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){\
5})$"},tlbDynamicLb:{type:"boolean"}}},bondPort:{type:"object",properties:{queueId:{type:"integer",minimum:0,maximum:15},
priority:{type:"integer",minimum:0,maximum:2147483647}}}}},yi={type:"object",properties:{mode:{enum:["balance-rr","activ\
e-backup","balance-xor","broadcast","802.3ad","balance-tlb","balance-alb"]},miimon:{type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"},updelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},downdelay:{type:"strin\
g",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},peerNotifyDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|m\
in|m|h)$"},arpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},arpIpTargets:{type:"array",maxItems:16,
items:{type:"string"}},nsIp6Targets:{type:"array",maxItems:16,items:{type:"string"}},arpValidate:{enum:["none","active",
"backup","all","filter","filter_active","filter_backup"]},arpAllTargets:{enum:["any","all"]},arpMissedMax:{type:"integer",
minimum:1,maximum:255},primary:{type:"string"},primaryReselect:{enum:["always","better","failure"]},failOverMac:{enum:["\
none","active","follow"]},xmitHashPolicy:{enum:["layer2","layer3+4","layer2+3","encap2+3","encap3+4","vlan+srcmac"]},resendIgmp:{
type:"integer",minimum:0,maximum:255},numGratArp:{type:"integer",minimum:0,maximum:255},allPortsActive:{type:"boolean"},
minLinks:{type:"integer",minimum:0,maximum:2147483647},lpInterval:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min\
|m|h)$"},packetsPerPort:{type:"integer",minimum:0,maximum:65535},lacpRate:{enum:["slow","fast"]},lacpActive:{type:"boole\
an"},adSelect:{enum:["stable","bandwidth","count"]},adActorSysPrio:{type:"integer",minimum:1,maximum:65535},adUserPortKey:{
type:"integer",minimum:0,maximum:1023},adActorSystem:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9\
A-Fa-f]{2}){5})$"},tlbDynamicLb:{type:"boolean"}}};function ce(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){
let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let r=n.mode;if(!(r==="balance-rr"||r===
"active-backup"||r==="balance-xor"||r==="broadcast"||r==="802.3ad"||r==="balance-tlb"||r==="balance-alb")){const i={instancePath:s+
"/mode",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.miimon!==void 0){let r=n.miimon;if(typeof r=="string"){if(!N.
test(r)){const i={instancePath:s+"/miimon",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===
null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/miimon",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.updelay!==
void 0){let r=n.updelay;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/updelay",keyword:"pattern",params:{
pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/updelay",
keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.downdelay!==void 0){let r=n.downdelay;if(typeof r=="string"){if(!N.test(
r)){const i={instancePath:s+"/downdelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===
null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/downdelay",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.peerNotifyDelay!==
void 0){let r=n.peerNotifyDelay;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/peerNotifyDelay",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+
"/peerNotifyDelay",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.arpInterval!==void 0){let r=n.arpInterval;if(typeof r==
"string"){if(!N.test(r)){const i={instancePath:s+"/arpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us\
|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/arpInterval",keyword:"type"};e===null?e=
[i]:e.push(i),t++}}if(n.arpIpTargets!==void 0){let r=n.arpIpTargets;if(Array.isArray(r)){if(r.length>16){const l={instancePath:s+
"/arpIpTargets",keyword:"maxItems"};e===null?e=[l]:e.push(l),t++}const i=r.length;for(let l=0;l<i;l++)if(typeof r[l]!="s\
tring"){const m={instancePath:s+"/arpIpTargets/"+l,keyword:"type"};e===null?e=[m]:e.push(m),t++}}else{const i={instancePath:s+
"/arpIpTargets",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.nsIp6Targets!==void 0){let r=n.nsIp6Targets;if(Array.
isArray(r)){if(r.length>16){const l={instancePath:s+"/nsIp6Targets",keyword:"maxItems"};e===null?e=[l]:e.push(l),t++}const i=r.
length;for(let l=0;l<i;l++)if(typeof r[l]!="string"){const m={instancePath:s+"/nsIp6Targets/"+l,keyword:"type"};e===null?
e=[m]:e.push(m),t++}}else{const i={instancePath:s+"/nsIp6Targets",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.arpValidate!==
void 0){let r=n.arpValidate;if(!(r==="none"||r==="active"||r==="backup"||r==="all"||r==="filter"||r==="filter_active"||r===
"filter_backup")){const i={instancePath:s+"/arpValidate",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.arpAllTargets!==
void 0){let r=n.arpAllTargets;if(!(r==="any"||r==="all")){const i={instancePath:s+"/arpAllTargets",keyword:"enum"};e===null?
e=[i]:e.push(i),t++}}if(n.arpMissedMax!==void 0){let r=n.arpMissedMax;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const i={instancePath:s+"/arpMissedMax",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(
r)){if(r>255||isNaN(r)){const i={instancePath:s+"/arpMissedMax",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||
isNaN(r)){const i={instancePath:s+"/arpMissedMax",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.primary!==void 0&&
typeof n.primary!="string"){const r={instancePath:s+"/primary",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.primaryReselect!==
void 0){let r=n.primaryReselect;if(!(r==="always"||r==="better"||r==="failure")){const i={instancePath:s+"/primaryResele\
ct",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.failOverMac!==void 0){let r=n.failOverMac;if(!(r==="none"||r==="a\
ctive"||r==="follow")){const i={instancePath:s+"/failOverMac",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.xmitHashPolicy!==
void 0){let r=n.xmitHashPolicy;if(!(r==="layer2"||r==="layer3+4"||r==="layer2+3"||r==="encap2+3"||r==="encap3+4"||r==="v\
lan+srcmac")){const i={instancePath:s+"/xmitHashPolicy",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.resendIgmp!==
void 0){let r=n.resendIgmp;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/resendIgm\
p",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+
"/resendIgmp",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/resendIgmp",keyword:"\
minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.numGratArp!==void 0){let r=n.numGratArp;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const i={instancePath:s+"/numGratArp",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="numbe\
r"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/numGratArp",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}
if(r<0||isNaN(r)){const i={instancePath:s+"/numGratArp",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.allPortsActive!==
void 0&&typeof n.allPortsActive!="boolean"){const r={instancePath:s+"/allPortsActive",keyword:"type"};e===null?e=[r]:e.push(
r),t++}if(n.minLinks!==void 0){let r=n.minLinks;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+
"/minLinks",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>2147483647||isNaN(r)){
const i={instancePath:s+"/minLinks",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+
"/minLinks",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.lpInterval!==void 0){let r=n.lpInterval;if(typeof r==
"string"){if(!N.test(r)){const i={instancePath:s+"/lpInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|\
ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/lpInterval",keyword:"type"};e===null?e=[i]:
e.push(i),t++}}if(n.packetsPerPort!==void 0){let r=n.packetsPerPort;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const i={instancePath:s+"/packetsPerPort",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(
r)){if(r>65535||isNaN(r)){const i={instancePath:s+"/packetsPerPort",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<
0||isNaN(r)){const i={instancePath:s+"/packetsPerPort",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.lacpRate!==
void 0){let r=n.lacpRate;if(!(r==="slow"||r==="fast")){const i={instancePath:s+"/lacpRate",keyword:"enum"};e===null?e=[i]:
e.push(i),t++}}if(n.lacpActive!==void 0&&typeof n.lacpActive!="boolean"){const r={instancePath:s+"/lacpActive",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.adSelect!==void 0){let r=n.adSelect;if(!(r==="stable"||r==="bandwidth"||r==="co\
unt")){const i={instancePath:s+"/adSelect",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.adActorSysPrio!==void 0){let r=n.
adActorSysPrio;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/adActorSysPrio",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const i={instancePath:s+"/\
adActorSysPrio",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){const i={instancePath:s+"/adActorSysPr\
io",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.adUserPortKey!==void 0){let r=n.adUserPortKey;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/adUserPortKey",keyword:"type"};e===null?e=[i]:e.push(
i),t++}if(typeof r=="number"&&isFinite(r)){if(r>1023||isNaN(r)){const i={instancePath:s+"/adUserPortKey",keyword:"maximu\
m"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/adUserPortKey",keyword:"minimum"};e===null?
e=[i]:e.push(i),t++}}}if(n.adActorSystem!==void 0){let r=n.adActorSystem;if(typeof r=="string"){if(!F.test(r)){const i={
instancePath:s+"/adActorSystem",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}\
){5})$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/adActorSystem",keyword:"type"};e===null?e=[i]:e.push(
i),t++}}if(n.tlbDynamicLb!==void 0&&typeof n.tlbDynamicLb!="boolean"){const r={instancePath:s+"/tlbDynamicLb",keyword:"t\
ype"};e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return ce.
errors=e,t===0}const di={type:"object",properties:{queueId:{type:"integer",minimum:0,maximum:15},priority:{type:"integer",
minimum:0,maximum:2147483647}}};function he(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,
t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.queueId!==void 0){let r=n.queueId;if(!(typeof r=="number"&&!(r%1)&&
!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/queueId",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="n\
umber"&&isFinite(r)){if(r>15||isNaN(r)){const i={instancePath:s+"/queueId",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}
if(r<0||isNaN(r)){const i={instancePath:s+"/queueId",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.priority!==void 0){
let r=n.priority;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/priority",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>2147483647||isNaN(r)){const i={instancePath:s+
"/priority",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/priority",keyword:"\
minimum"};e===null?e=[i]:e.push(i),t++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return he.
errors=e,t===0}function Ge(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&
typeof n=="object"&&!Array.isArray(n))n.bond!==void 0&&(ce(n.bond,{instancePath:s+"/bond",parentData:n,parentDataProperty:"\
bond",rootData:c})||(e=e===null?ce.errors:e.concat(ce.errors),t=e.length)),n.bondPort!==void 0&&(he(n.bondPort,{instancePath:s+
"/bondPort",parentData:n,parentDataProperty:"bondPort",rootData:c})||(e=e===null?he.errors:e.concat(he.errors),t=e.length));else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return Ge.errors=e,t===0}const hr=We,ci={$schema:"h\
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
g"}}}}},hi={type:"object",properties:{stp:{type:"boolean"},forwardDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms\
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
type:"boolean"},nfCallArptables:{type:"boolean"}}};function ge(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){
let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.stp!==void 0&&typeof n.stp!="boolean"){const r={instancePath:s+
"/stp",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.forwardDelay!==void 0){let r=n.forwardDelay;if(typeof r=="strin\
g"){if(!N.test(r)){const i={instancePath:s+"/forwardDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s\
|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/forwardDelay",keyword:"type"};e===null?e=[i]:
e.push(i),t++}}if(n.helloTime!==void 0){let r=n.helloTime;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+
"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{
const i={instancePath:s+"/helloTime",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.maxAge!==void 0){let r=n.maxAge;
if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/maxAge",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/maxAge",keyword:"type"};e===null?
e=[i]:e.push(i),t++}}if(n.priority!==void 0){let r=n.priority;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const i={instancePath:s+"/priority",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>
65535||isNaN(r)){const i={instancePath:s+"/priority",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={
instancePath:s+"/priority",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.ageingTime!==void 0){let r=n.ageingTime;
if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/ageingTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\\
.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/ageingTime",keyword:"type"};
e===null?e=[i]:e.push(i),t++}}if(n.fdbMaxLearned!==void 0){let r=n.fdbMaxLearned;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const i={instancePath:s+"/fdbMaxLearned",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="nu\
mber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const i={instancePath:s+"/fdbMaxLearned",keyword:"maximum"};e===null?e=[i]:
e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/fdbMaxLearned",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}
if(n.noLinkLocalLearn!==void 0&&typeof n.noLinkLocalLearn!="boolean"){const r={instancePath:s+"/noLinkLocalLearn",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.groupForwardMask!==void 0){let r=n.groupForwardMask;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/groupForwardMask",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r==
"number"&&isFinite(r)){if(r>65528||isNaN(r)){const l={instancePath:s+"/groupForwardMask",keyword:"maximum"};e===null?e=[
l]:e.push(l),t++}if(r<0||isNaN(r)){const l={instancePath:s+"/groupForwardMask",keyword:"minimum"};e===null?e=[l]:e.push(
l),t++}let i;if(i=r/8,i!==parseInt(i)){const l={instancePath:s+"/groupForwardMask",keyword:"multipleOf"};e===null?e=[l]:
e.push(l),t++}}}if(n.groupAddress!==void 0){let r=n.groupAddress;if(typeof r=="string"){if(!F.test(r)){const i={instancePath:s+
"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?
e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/groupAddress",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.multicastSnooping!==
void 0&&typeof n.multicastSnooping!="boolean"){const r={instancePath:s+"/multicastSnooping",keyword:"type"};e===null?e=[
r]:e.push(r),t++}if(n.multicastRouter!==void 0){let r=n.multicastRouter;if(!(r==="disabled"||r==="auto"||r==="enabled"||
r===0||r===1||r===2)){const i={instancePath:s+"/multicastRouter",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.multicastQuerier!==
void 0&&typeof n.multicastQuerier!="boolean"){const r={instancePath:s+"/multicastQuerier",keyword:"type"};e===null?e=[r]:
e.push(r),t++}if(n.multicastQueryUseIfaddr!==void 0&&typeof n.multicastQueryUseIfaddr!="boolean"){const r={instancePath:s+
"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.multicastHashMax!==void 0){let r=n.multicastHashMax;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/multicastHashMax",keyword:"type"};e===
null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const i={instancePath:s+"/multic\
astHashMax",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/multicastHashMax",
keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.multicastLastMemberCount!==void 0){let r=n.multicastLastMemberCount;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const i={instancePath:s+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.multicastLastMemberInterval!==void 0){let r=n.
multicastLastMemberInterval;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={
instancePath:s+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.multicastMembershipInterval!==
void 0){let r=n.multicastMembershipInterval;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{
const i={instancePath:s+"/multicastMembershipInterval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.multicastQuerierInterval!==
void 0){let r=n.multicastQuerierInterval;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{
const i={instancePath:s+"/multicastQuerierInterval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.multicastQueryInterval!==
void 0){let r=n.multicastQueryInterval;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={
instancePath:s+"/multicastQueryInterval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.multicastQueryResponseInterval!==
void 0){let r=n.multicastQueryResponseInterval;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(
i),t++}}else{const i={instancePath:s+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.
multicastStartupQueryCount!==void 0){let r=n.multicastStartupQueryCount;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const i={instancePath:s+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="nu\
mber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const i={instancePath:s+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[i]:e.push(i),t++}}}if(n.multicastStartupQueryInterval!==void 0){let r=n.multicastStartupQueryInterval;if(typeof r==
"string"){if(!N.test(r)){const i={instancePath:s+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.multicastStatsEnabled!==void 0&&typeof n.multicastStatsEnabled!=
"boolean"){const r={instancePath:s+"/multicastStatsEnabled",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.multicastIgmpVersion!==
void 0){let r=n.multicastIgmpVersion;if(!(r===2||r===3)){const i={instancePath:s+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[i]:e.push(i),t++}}if(n.multicastMldVersion!==void 0){let r=n.multicastMldVersion;if(!(r===1||r===2)){const i={
instancePath:s+"/multicastMldVersion",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.nfCallIptables!==void 0&&typeof n.
nfCallIptables!="boolean"){const r={instancePath:s+"/nfCallIptables",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.nfCallIp6tables!==
void 0&&typeof n.nfCallIp6tables!="boolean"){const r={instancePath:s+"/nfCallIp6tables",keyword:"type"};e===null?e=[r]:e.
push(r),t++}if(n.nfCallArptables!==void 0&&typeof n.nfCallArptables!="boolean"){const r={instancePath:s+"/nfCallArptable\
s",keyword:"type"};e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}
return ge.errors=e,t===0}const gi={type:"object",properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"\
integer",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"\
boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{
type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{
type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"\
boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},
backupPort:{type:"string"}}};function ke(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,
t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.priority!==void 0){let r=n.priority;if(!(typeof r=="number"&&!(r%1)&&
!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/priority",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="\
number"&&isFinite(r)){if(r>63||isNaN(r)){const i={instancePath:s+"/priority",keyword:"maximum"};e===null?e=[i]:e.push(i),
t++}if(r<0||isNaN(r)){const i={instancePath:s+"/priority",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.cost!==
void 0){let r=n.cost;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/cost",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const i={instancePath:s+"/\
cost",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){const i={instancePath:s+"/cost",keyword:"minimum"};
e===null?e=[i]:e.push(i),t++}}}if(n.guard!==void 0&&typeof n.guard!="boolean"){const r={instancePath:s+"/guard",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.rootBlock!==void 0&&typeof n.rootBlock!="boolean"){const r={instancePath:s+"/ro\
otBlock",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.hairpin!==void 0&&typeof n.hairpin!="boolean"){const r={instancePath:s+
"/hairpin",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.isolated!==void 0&&typeof n.isolated!="boolean"){const r={instancePath:s+
"/isolated",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.learning!==void 0&&typeof n.learning!="boolean"){const r={
instancePath:s+"/learning",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.locked!==void 0&&typeof n.locked!="boolean"){
const r={instancePath:s+"/locked",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.mab!==void 0&&typeof n.mab!="boolean"){
const r={instancePath:s+"/mab",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.flood!==void 0&&typeof n.flood!="boolea\
n"){const r={instancePath:s+"/flood",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.broadcastFlood!==void 0&&typeof n.
broadcastFlood!="boolean"){const r={instancePath:s+"/broadcastFlood",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.multicastFlood!==
void 0&&typeof n.multicastFlood!="boolean"){const r={instancePath:s+"/multicastFlood",keyword:"type"};e===null?e=[r]:e.push(
r),t++}if(n.multicastRouter!==void 0){let r=n.multicastRouter;if(!(r==="disabled"||r==="auto"||r==="enabled"||r===0||r===
1||r===2)){const i={instancePath:s+"/multicastRouter",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.multicastToUnicast!==
void 0&&typeof n.multicastToUnicast!="boolean"){const r={instancePath:s+"/multicastToUnicast",keyword:"type"};e===null?e=
[r]:e.push(r),t++}if(n.multicastMaxGroups!==void 0){let r=n.multicastMaxGroups;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&
isFinite(r))){const i={instancePath:s+"/multicastMaxGroups",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="n\
umber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const i={instancePath:s+"/multicastMaxGroups",keyword:"maximum"};e===null?
e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/multicastMaxGroups",keyword:"minimum"};e===null?e=[i]:e.
push(i),t++}}}if(n.fastLeave!==void 0&&typeof n.fastLeave!="boolean"){const r={instancePath:s+"/fastLeave",keyword:"type"};
e===null?e=[r]:e.push(r),t++}if(n.proxyArp!==void 0&&typeof n.proxyArp!="boolean"){const r={instancePath:s+"/proxyArp",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.proxyArpWifi!==void 0&&typeof n.proxyArpWifi!="boolean"){const r={instancePath:s+
"/proxyArpWifi",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.neighSuppress!==void 0&&typeof n.neighSuppress!="boole\
an"){const r={instancePath:s+"/neighSuppress",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.groupForwardMask!==void 0){
let r=n.groupForwardMask;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/groupForwar\
dMask",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const i={instancePath:s+
"/groupForwardMask",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.backupPort!==void 0&&typeof n.backupPort!="string"){const r={
instancePath:s+"/backupPort",keyword:"type"};e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),t++}return ke.errors=e,t===0}function We(n,{instancePath:s="",parentData:b,parentDataProperty:w,
rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bridge!==void 0&&(ge(n.bridge,{instancePath:s+
"/bridge",parentData:n,parentDataProperty:"bridge",rootData:c})||(e=e===null?ge.errors:e.concat(ge.errors),t=e.length)),
n.bridgePort!==void 0&&(ke(n.bridgePort,{instancePath:s+"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:c})||
(e=e===null?ke.errors:e.concat(ke.errors),t=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),t++}return We.errors=e,t===0}const gr=Ke,ki={$schema:"http://json-schema.org/draft-07/schema#",version:"bridge-vlan-1",
type:"object",mustUnderstand:!0,properties:{bridge:{$ref:"#/definitions/bridge"},bridgePort:{$ref:"#/definitions/bridgeP\
ort"}},definitions:{bridge:{type:"object",properties:{vlanFiltering:{type:"boolean"},vlanProtocol:{enum:["802.1Q","802.1\
ad"]},vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{type:"boolean"},vlans:{type:"array",items:{
type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"\
string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}},bridgePort:{type:"o\
bject",properties:{vlans:{type:"array",items:{type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[
{type:"integer",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{
type:"boolean"}}}}}}}},bi={type:"object",properties:{vlanFiltering:{type:"boolean"},vlanProtocol:{enum:["802.1Q","802.1a\
d"]},vlanDefaultPvid:{type:"integer",minimum:0,maximum:4094},vlanStatsEnabled:{type:"boolean"},vlans:{type:"array",items:{
type:"object",additionalProperties:!1,required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"\
string",pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}};function be(n,{instancePath:s="",
parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.vlanFiltering!==
void 0&&typeof n.vlanFiltering!="boolean"){const i={instancePath:s+"/vlanFiltering",keyword:"type"};e===null?e=[i]:e.push(
i),t++}if(n.vlanProtocol!==void 0){let i=n.vlanProtocol;if(!(i==="802.1Q"||i==="802.1ad")){const l={instancePath:s+"/vla\
nProtocol",keyword:"enum"};e===null?e=[l]:e.push(l),t++}}if(n.vlanDefaultPvid!==void 0){let i=n.vlanDefaultPvid;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const l={instancePath:s+"/vlanDefaultPvid",keyword:"type"};e===null?e=[l]:e.push(
l),t++}if(typeof i=="number"&&isFinite(i)){if(i>4094||isNaN(i)){const l={instancePath:s+"/vlanDefaultPvid",keyword:"maxi\
mum"};e===null?e=[l]:e.push(l),t++}if(i<0||isNaN(i)){const l={instancePath:s+"/vlanDefaultPvid",keyword:"minimum"};e===null?
e=[l]:e.push(l),t++}}}if(n.vlanStatsEnabled!==void 0&&typeof n.vlanStatsEnabled!="boolean"){const i={instancePath:s+"/vl\
anStatsEnabled",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(n.vlans!==void 0){let i=n.vlans;if(Array.isArray(i)){const l=i.
length;for(let m=0;m<l;m++){let o=i[m];if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.id===void 0){const p={instancePath:s+
"/vlans/"+m,keyword:"required",params:{missingProperty:"id"}};e===null?e=[p]:e.push(p),t++}for(const p in o)if(!(p==="id"||
p==="pvid"||p==="untagged")){const k={instancePath:s+"/vlans/"+m,keyword:"additionalProperties",params:{additionalProperty:p}};
e===null?e=[k]:e.push(k),t++}if(o.id!==void 0){let p=o.id;const k=t;let h=!1;const a=t;if(!(typeof p=="number"&&!(p%1)&&
!isNaN(p)&&isFinite(p))){const f={instancePath:s+"/vlans/"+m+"/id",keyword:"type"};e===null?e=[f]:e.push(f),t++}if(typeof p==
"number"&&isFinite(p)){if(p>4094||isNaN(p)){const f={instancePath:s+"/vlans/"+m+"/id",keyword:"maximum"};e===null?e=[f]:
e.push(f),t++}if(p<1||isNaN(p)){const f={instancePath:s+"/vlans/"+m+"/id",keyword:"minimum"};e===null?e=[f]:e.push(f),t++}}
var r=a===t;if(h=h||r,!h){const f=t;if(typeof p=="string"){if(!C.test(p)){const d={instancePath:s+"/vlans/"+m+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[d]:e.push(d),t++}}else{const d={instancePath:s+"/vla\
ns/"+m+"/id",keyword:"type"};e===null?e=[d]:e.push(d),t++}var r=f===t;h=h||r}if(h)t=k,e!==null&&(k?e.length=k:e=null);else{
const f={instancePath:s+"/vlans/"+m+"/id",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),t++}}if(o.pvid!==void 0&&typeof o.
pvid!="boolean"){const p={instancePath:s+"/vlans/"+m+"/pvid",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(o.untagged!==
void 0&&typeof o.untagged!="boolean"){const p={instancePath:s+"/vlans/"+m+"/untagged",keyword:"type"};e===null?e=[p]:e.push(
p),t++}}else{const p={instancePath:s+"/vlans/"+m,keyword:"type"};e===null?e=[p]:e.push(p),t++}}}else{const l={instancePath:s+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),t++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(
i),t++}return be.errors=e,t===0}const wi={type:"object",properties:{vlans:{type:"array",items:{type:"object",additionalProperties:!1,
required:["id"],properties:{id:{anyOf:[{type:"integer",minimum:1,maximum:4094},{type:"string",pattern:"^[0-9]{1,4}(-[0-9\
]{1,4})?$"}]},pvid:{type:"boolean"},untagged:{type:"boolean"}}}}}};function we(n,{instancePath:s="",parentData:b,parentDataProperty:w,
rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.vlans!==void 0){let i=n.vlans;if(Array.
isArray(i)){const l=i.length;for(let m=0;m<l;m++){let o=i[m];if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.id===void 0){
const p={instancePath:s+"/vlans/"+m,keyword:"required",params:{missingProperty:"id"}};e===null?e=[p]:e.push(p),t++}for(const p in o)
if(!(p==="id"||p==="pvid"||p==="untagged")){const k={instancePath:s+"/vlans/"+m,keyword:"additionalProperties",params:{additionalProperty:p}};
e===null?e=[k]:e.push(k),t++}if(o.id!==void 0){let p=o.id;const k=t;let h=!1;const a=t;if(!(typeof p=="number"&&!(p%1)&&
!isNaN(p)&&isFinite(p))){const f={instancePath:s+"/vlans/"+m+"/id",keyword:"type"};e===null?e=[f]:e.push(f),t++}if(typeof p==
"number"&&isFinite(p)){if(p>4094||isNaN(p)){const f={instancePath:s+"/vlans/"+m+"/id",keyword:"maximum"};e===null?e=[f]:
e.push(f),t++}if(p<1||isNaN(p)){const f={instancePath:s+"/vlans/"+m+"/id",keyword:"minimum"};e===null?e=[f]:e.push(f),t++}}
var r=a===t;if(h=h||r,!h){const f=t;if(typeof p=="string"){if(!C.test(p)){const d={instancePath:s+"/vlans/"+m+"/id",keyword:"\
pattern",params:{pattern:"^[0-9]{1,4}(-[0-9]{1,4})?$"}};e===null?e=[d]:e.push(d),t++}}else{const d={instancePath:s+"/vla\
ns/"+m+"/id",keyword:"type"};e===null?e=[d]:e.push(d),t++}var r=f===t;h=h||r}if(h)t=k,e!==null&&(k?e.length=k:e=null);else{
const f={instancePath:s+"/vlans/"+m+"/id",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),t++}}if(o.pvid!==void 0&&typeof o.
pvid!="boolean"){const p={instancePath:s+"/vlans/"+m+"/pvid",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(o.untagged!==
void 0&&typeof o.untagged!="boolean"){const p={instancePath:s+"/vlans/"+m+"/untagged",keyword:"type"};e===null?e=[p]:e.push(
p),t++}}else{const p={instancePath:s+"/vlans/"+m,keyword:"type"};e===null?e=[p]:e.push(p),t++}}}else{const l={instancePath:s+
"/vlans",keyword:"type"};e===null?e=[l]:e.push(l),t++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(
i),t++}return we.errors=e,t===0}function Ke(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,
t=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bridge!==void 0&&(be(n.bridge,{instancePath:s+"/bridge",parentData:n,parentDataProperty:"\
bridge",rootData:c})||(e=e===null?be.errors:e.concat(be.errors),t=e.length)),n.bridgePort!==void 0&&(we(n.bridgePort,{instancePath:s+
"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:c})||(e=e===null?we.errors:e.concat(we.errors),t=e.length));else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return Ke.errors=e,t===0}const kr=Xe,vi={$schema:"h\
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
type:"string"},dev:{type:"string"},weight:{type:"integer",minimum:1,maximum:256},onlink:{type:"boolean"}}}},mtu:{type:"i\
nteger",minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,maximum:65495},hoplimit:{type:"integer",minimum:0,maximum:255},
window:{type:"integer",minimum:0,maximum:4294967295},rtt:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},
rttvar:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},rtoMin:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?\
(us|ms|s|min|m|h)$"},ssthresh:{type:"integer",minimum:0,maximum:4294967295},cwnd:{type:"integer",minimum:0,maximum:4294967295},
initcwnd:{type:"integer",minimum:0,maximum:4294967295},initrwnd:{type:"integer",minimum:0,maximum:4294967295},reordering:{
type:"integer",minimum:0,maximum:4294967295},ecn:{type:"boolean"},quickack:{type:"boolean"},congctl:{type:"string"},fastopenNoCookie:{
type:"boolean"},lock:{type:"array",items:{enum:["mtu","advmss","hoplimit","window","rtt","rttvar","rtoMin","ssthresh","c\
wnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}},rules:{type:"array",items:{type:"\
object",additionalProperties:!1,required:["priority"],properties:{priority:{type:"integer",minimum:0,maximum:4294967295},
family:{enum:["ipv4","ipv6"]},from:{type:"string"},to:{type:"string"},iif:{type:"string"},oif:{type:"string"},fwmark:{anyOf:[
{type:"integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},fwmask:{anyOf:[{type:"\
integer",minimum:0,maximum:4294967295},{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},tos:{type:"integer",minimum:0,
maximum:252,multipleOf:4},ipProto:{anyOf:[{type:"integer",minimum:1,maximum:255},{enum:["icmp","igmp","ipip","tcp","udp",
"dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},sport:{anyOf:[{type:"integer",minimum:1,maximum:65534},
{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},dport:{anyOf:[{type:"integer",minimum:1,maximum:65534},{type:"stri\
ng",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},uidRange:{anyOf:[{type:"integer",minimum:0,maximum:4294967294},{type:"string",
pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},l3mdev:{type:"boolean"},invert:{type:"boolean"},suppressPrefixLength:{type:"integ\
er",minimum:0,maximum:128},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},
action:{enum:["lookup","goto","nop","blackhole","unreachable","prohibit"]},goto:{type:"integer",minimum:0,maximum:4294967295},
absent:{type:"boolean"}}}}}},Ni={type:"array",minItems:1,items:{type:"string"}};function ve(n,{instancePath:s="",parentData:b,
parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(Array.isArray(n)){if(n.length<1){const i={instancePath:s,keyword:"\
minItems"};e===null?e=[i]:e.push(i),t++}const r=n.length;for(let i=0;i<r;i++)if(typeof n[i]!="string"){const l={instancePath:s+
"/"+i,keyword:"type"};e===null?e=[l]:e.push(l),t++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),
t++}return ve.errors=e,t===0}const xi={type:"object",properties:{name:{type:"string"},kind:{type:"string",openEnded:!0},
up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9\
A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["allow","refuse"]},parent:{type:"stri\
ng"}}};function Ne(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n==
"object"&&!Array.isArray(n)){if(n.name!==void 0&&typeof n.name!="string"){const r={instancePath:s+"/name",keyword:"type"};
e===null?e=[r]:e.push(r),t++}if(n.kind!==void 0&&typeof n.kind!="string"){const r={instancePath:s+"/kind",keyword:"type"};
e===null?e=[r]:e.push(r),t++}if(n.up!==void 0&&typeof n.up!="boolean"){const r={instancePath:s+"/up",keyword:"type"};e===
null?e=[r]:e.push(r),t++}if(n.mtu!==void 0){let r=n.mtu;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={
instancePath:s+"/mtu",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>2147483647||
isNaN(r)){const i={instancePath:s+"/mtu",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){const i={instancePath:s+
"/mtu",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.mac!==void 0){let r=n.mac;if(typeof r=="string"){if(!F.test(
r)){const i={instancePath:s+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]\
{2}){5})$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:s+"/mac",keyword:"type"};e===null?e=[i]:e.push(i),
t++}}if(n.controller!==void 0&&typeof n.controller!="string"){const r={instancePath:s+"/controller",keyword:"type"};e===
null?e=[r]:e.push(r),t++}if(n.recreate!==void 0){let r=n.recreate;if(!(r==="allow"||r==="refuse")){const i={instancePath:s+
"/recreate",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.parent!==void 0&&typeof n.parent!="string"){const r={instancePath:s+
"/parent",keyword:"type"};e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),t++}return Ne.errors=e,t===0}const Pi={type:"array",items:{anyOf:[{type:"string"},{type:"object",required:["address"],
properties:{address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:["global","site","link","host"]},
prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}};function xe(n,{instancePath:s="",
parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(Array.isArray(n)){const i=n.length;for(let l=0;l<i;l++){
let m=n[l];const o=t;let p=!1;const k=t;if(typeof m!="string"){const h={instancePath:s+"/"+l,keyword:"type"};e===null?e=
[h]:e.push(h),t++}var r=k===t;if(p=p||r,!p){const h=t;if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.address===void 0){
const f={instancePath:s+"/"+l,keyword:"required",params:{missingProperty:"address"}};e===null?e=[f]:e.push(f),t++}if(m.address!==
void 0&&typeof m.address!="string"){const f={instancePath:s+"/"+l+"/address",keyword:"type"};e===null?e=[f]:e.push(f),t++}
if(m.peer!==void 0&&typeof m.peer!="string"){const f={instancePath:s+"/"+l+"/peer",keyword:"type"};e===null?e=[f]:e.push(
f),t++}if(m.label!==void 0&&typeof m.label!="string"){const f={instancePath:s+"/"+l+"/label",keyword:"type"};e===null?e=
[f]:e.push(f),t++}if(m.scope!==void 0){let f=m.scope;if(!(f==="global"||f==="site"||f==="link"||f==="host")){const u={instancePath:s+
"/"+l+"/scope",keyword:"enum"};e===null?e=[u]:e.push(u),t++}}if(m.prefixRoute!==void 0&&typeof m.prefixRoute!="boolean"){
const f={instancePath:s+"/"+l+"/prefixRoute",keyword:"type"};e===null?e=[f]:e.push(f),t++}if(m.dad!==void 0&&typeof m.dad!=
"boolean"){const f={instancePath:s+"/"+l+"/dad",keyword:"type"};e===null?e=[f]:e.push(f),t++}if(m.preferredLifetime!==void 0){
let f=m.preferredLifetime;if(!(f==="forever"||f==="0s")){const u={instancePath:s+"/"+l+"/preferredLifetime",keyword:"enu\
m"};e===null?e=[u]:e.push(u),t++}}}else{const f={instancePath:s+"/"+l,keyword:"type"};e===null?e=[f]:e.push(f),t++}var r=h===
t;p=p||r}if(p)t=o,e!==null&&(o?e.length=o:e=null);else{const h={instancePath:s+"/"+l,keyword:"anyOf",params:{}};e===null?
e=[h]:e.push(h),t++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),t++}return xe.errors=e,t===0}
const br={type:"array",items:{type:"object",additionalProperties:!1,required:["to"],properties:{to:{type:"string"},via:{
type:"string"},dev:{type:"string"},src:{type:"string"},metric:{type:"integer",minimum:0,maximum:4294967295},table:{anyOf:[
{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},type:{enum:["unicast","local","broadca\
st","anycast","multicast","blackhole","unreachable","prohibit","throw"]},scope:{enum:["global","site","link","host"]},onlink:{
type:"boolean"},family:{enum:["ipv4","ipv6"]},preference:{enum:["low","medium","high"]},nexthops:{type:"array",minItems:1,
items:{type:"object",additionalProperties:!1,properties:{via:{type:"string"},dev:{type:"string"},weight:{type:"integer",
minimum:1,maximum:256},onlink:{type:"boolean"}}}},mtu:{type:"integer",minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,
maximum:65495},hoplimit:{type:"integer",minimum:0,maximum:255},window:{type:"integer",minimum:0,maximum:4294967295},rtt:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},rttvar:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s\
|min|m|h)$"},rtoMin:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ssthresh:{type:"integer",minimum:0,maximum:4294967295},
cwnd:{type:"integer",minimum:0,maximum:4294967295},initcwnd:{type:"integer",minimum:0,maximum:4294967295},initrwnd:{type:"\
integer",minimum:0,maximum:4294967295},reordering:{type:"integer",minimum:0,maximum:4294967295},ecn:{type:"boolean"},quickack:{
type:"boolean"},congctl:{type:"string"},fastopenNoCookie:{type:"boolean"},lock:{type:"array",items:{enum:["mtu","advmss",
"hoplimit","window","rtt","rttvar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickack","congc\
tl","fastopenNoCookie"]}}}}};function Pe(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,
t=0;if(Array.isArray(n)){const i=n.length;for(let l=0;l<i;l++){let m=n[l];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.
to===void 0){const o={instancePath:s+"/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[o]:e.push(o),t++}
for(const o in m)if(!P.call(br.items.properties,o)){const p={instancePath:s+"/"+l,keyword:"additionalProperties",params:{
additionalProperty:o}};e===null?e=[p]:e.push(p),t++}if(m.to!==void 0&&typeof m.to!="string"){const o={instancePath:s+"/"+
l+"/to",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.via!==void 0&&typeof m.via!="string"){const o={instancePath:s+
"/"+l+"/via",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.dev!==void 0&&typeof m.dev!="string"){const o={instancePath:s+
"/"+l+"/dev",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.src!==void 0&&typeof m.src!="string"){const o={instancePath:s+
"/"+l+"/src",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.metric!==void 0){let o=m.metric;if(!(typeof o=="number"&&
!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/"+l+"/metric",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o==
"number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={instancePath:s+"/"+l+"/metric",keyword:"maximum"};e===null?e=
[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/metric",keyword:"minimum"};e===null?e=[p]:e.push(p),
t++}}}if(m.table!==void 0){let o=m.table;const p=t;let k=!1;const h=t;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const a={instancePath:s+"/"+l+"/table",keyword:"type"};e===null?e=[a]:e.push(a),t++}if(typeof o=="number"&&isFinite(
o)){if(o>4294967295||isNaN(o)){const a={instancePath:s+"/"+l+"/table",keyword:"maximum"};e===null?e=[a]:e.push(a),t++}if(o<
1||isNaN(o)){const a={instancePath:s+"/"+l+"/table",keyword:"minimum"};e===null?e=[a]:e.push(a),t++}}var r=h===t;if(k=k||
r,!k){const a=t;if(!(o==="main"||o==="local"||o==="default")){const u={instancePath:s+"/"+l+"/table",keyword:"enum"};e===
null?e=[u]:e.push(u),t++}var r=a===t;k=k||r}if(k)t=p,e!==null&&(p?e.length=p:e=null);else{const a={instancePath:s+"/"+l+
"/table",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),t++}}if(m.type!==void 0){let o=m.type;if(!(o==="unicast"||o===
"local"||o==="broadcast"||o==="anycast"||o==="multicast"||o==="blackhole"||o==="unreachable"||o==="prohibit"||o==="throw")){
const p={instancePath:s+"/"+l+"/type",keyword:"enum"};e===null?e=[p]:e.push(p),t++}}if(m.scope!==void 0){let o=m.scope;if(!(o===
"global"||o==="site"||o==="link"||o==="host")){const p={instancePath:s+"/"+l+"/scope",keyword:"enum"};e===null?e=[p]:e.push(
p),t++}}if(m.onlink!==void 0&&typeof m.onlink!="boolean"){const o={instancePath:s+"/"+l+"/onlink",keyword:"type"};e===null?
e=[o]:e.push(o),t++}if(m.family!==void 0){let o=m.family;if(!(o==="ipv4"||o==="ipv6")){const p={instancePath:s+"/"+l+"/f\
amily",keyword:"enum"};e===null?e=[p]:e.push(p),t++}}if(m.preference!==void 0){let o=m.preference;if(!(o==="low"||o==="m\
edium"||o==="high")){const p={instancePath:s+"/"+l+"/preference",keyword:"enum"};e===null?e=[p]:e.push(p),t++}}if(m.nexthops!==
void 0){let o=m.nexthops;if(Array.isArray(o)){if(o.length<1){const k={instancePath:s+"/"+l+"/nexthops",keyword:"minItems"};
e===null?e=[k]:e.push(k),t++}const p=o.length;for(let k=0;k<p;k++){let h=o[k];if(h&&typeof h=="object"&&!Array.isArray(h)){
for(const a in h)if(!(a==="via"||a==="dev"||a==="weight"||a==="onlink")){const f={instancePath:s+"/"+l+"/nexthops/"+k,keyword:"\
additionalProperties",params:{additionalProperty:a}};e===null?e=[f]:e.push(f),t++}if(h.via!==void 0&&typeof h.via!="stri\
ng"){const a={instancePath:s+"/"+l+"/nexthops/"+k+"/via",keyword:"type"};e===null?e=[a]:e.push(a),t++}if(h.dev!==void 0&&
typeof h.dev!="string"){const a={instancePath:s+"/"+l+"/nexthops/"+k+"/dev",keyword:"type"};e===null?e=[a]:e.push(a),t++}
if(h.weight!==void 0){let a=h.weight;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const f={instancePath:s+"\
/"+l+"/nexthops/"+k+"/weight",keyword:"type"};e===null?e=[f]:e.push(f),t++}if(typeof a=="number"&&isFinite(a)){if(a>256||
isNaN(a)){const f={instancePath:s+"/"+l+"/nexthops/"+k+"/weight",keyword:"maximum"};e===null?e=[f]:e.push(f),t++}if(a<1||
isNaN(a)){const f={instancePath:s+"/"+l+"/nexthops/"+k+"/weight",keyword:"minimum"};e===null?e=[f]:e.push(f),t++}}}if(h.
onlink!==void 0&&typeof h.onlink!="boolean"){const a={instancePath:s+"/"+l+"/nexthops/"+k+"/onlink",keyword:"type"};e===
null?e=[a]:e.push(a),t++}}else{const a={instancePath:s+"/"+l+"/nexthops/"+k,keyword:"type"};e===null?e=[a]:e.push(a),t++}}}else{
const p={instancePath:s+"/"+l+"/nexthops",keyword:"type"};e===null?e=[p]:e.push(p),t++}}if(m.mtu!==void 0){let o=m.mtu;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/"+l+"/mtu",keyword:"type"};e===null?e=[p]:e.push(p),
t++}if(typeof o=="number"&&isFinite(o)){if(o>65520||isNaN(o)){const p={instancePath:s+"/"+l+"/mtu",keyword:"maximum"};e===
null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/mtu",keyword:"minimum"};e===null?e=[p]:e.push(
p),t++}}}if(m.advmss!==void 0){let o=m.advmss;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+
"/"+l+"/advmss",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>65495||isNaN(o)){const p={
instancePath:s+"/"+l+"/advmss",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+
"/"+l+"/advmss",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.hoplimit!==void 0){let o=m.hoplimit;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/"+l+"/hoplimit",keyword:"type"};e===null?e=[p]:e.push(
p),t++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const p={instancePath:s+"/"+l+"/hoplimit",keyword:"maximu\
m"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/hoplimit",keyword:"minimum"};e===null?
e=[p]:e.push(p),t++}}}if(m.window!==void 0){let o=m.window;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={
instancePath:s+"/"+l+"/window",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||
isNaN(o)){const p={instancePath:s+"/"+l+"/window",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={
instancePath:s+"/"+l+"/window",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.rtt!==void 0){let o=m.rtt;if(typeof o==
"string"){if(!N.test(o)){const p={instancePath:s+"/"+l+"/rtt",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"}};e===null?e=[p]:e.push(p),t++}}else{const p={instancePath:s+"/"+l+"/rtt",keyword:"type"};e===null?e=[p]:
e.push(p),t++}}if(m.rttvar!==void 0){let o=m.rttvar;if(typeof o=="string"){if(!N.test(o)){const p={instancePath:s+"/"+l+
"/rttvar",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),t++}}else{
const p={instancePath:s+"/"+l+"/rttvar",keyword:"type"};e===null?e=[p]:e.push(p),t++}}if(m.rtoMin!==void 0){let o=m.rtoMin;
if(typeof o=="string"){if(!N.test(o)){const p={instancePath:s+"/"+l+"/rtoMin",keyword:"pattern",params:{pattern:"^[0-9]+\
(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),t++}}else{const p={instancePath:s+"/"+l+"/rtoMin",keyword:"ty\
pe"};e===null?e=[p]:e.push(p),t++}}if(m.ssthresh!==void 0){let o=m.ssthresh;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const p={instancePath:s+"/"+l+"/ssthresh",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="numbe\
r"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={instancePath:s+"/"+l+"/ssthresh",keyword:"maximum"};e===null?e=[p]:
e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/ssthresh",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}
if(m.cwnd!==void 0){let o=m.cwnd;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/"+l+
"/cwnd",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={
instancePath:s+"/"+l+"/cwnd",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"\
/"+l+"/cwnd",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.initcwnd!==void 0){let o=m.initcwnd;if(!(typeof o=="\
number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/"+l+"/initcwnd",keyword:"type"};e===null?e=[p]:e.push(
p),t++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={instancePath:s+"/"+l+"/initcwnd",keyword:"\
maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/initcwnd",keyword:"minimum"};e===
null?e=[p]:e.push(p),t++}}}if(m.initrwnd!==void 0){let o=m.initrwnd;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/"+l+"/initrwnd",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(
o)){if(o>4294967295||isNaN(o)){const p={instancePath:s+"/"+l+"/initrwnd",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}
if(o<0||isNaN(o)){const p={instancePath:s+"/"+l+"/initrwnd",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.reordering!==
void 0){let o=m.reordering;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/"+l+"/reo\
rdering",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={
instancePath:s+"/"+l+"/reordering",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+
"/"+l+"/reordering",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.ecn!==void 0&&typeof m.ecn!="boolean"){const o={
instancePath:s+"/"+l+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.quickack!==void 0&&typeof m.quickack!="boo\
lean"){const o={instancePath:s+"/"+l+"/quickack",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.congctl!==void 0&&typeof m.
congctl!="string"){const o={instancePath:s+"/"+l+"/congctl",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(m.fastopenNoCookie!==
void 0&&typeof m.fastopenNoCookie!="boolean"){const o={instancePath:s+"/"+l+"/fastopenNoCookie",keyword:"type"};e===null?
e=[o]:e.push(o),t++}if(m.lock!==void 0){let o=m.lock;if(Array.isArray(o)){const p=o.length;for(let k=0;k<p;k++){let h=o[k];
if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h==="ssthresh"||h==="\
cwnd"||h==="initcwnd"||h==="initrwnd"||h==="reordering"||h==="ecn"||h==="quickack"||h==="congctl"||h==="fastopenNoCookie")){
const a={instancePath:s+"/"+l+"/lock/"+k,keyword:"enum"};e===null?e=[a]:e.push(a),t++}}}else{const p={instancePath:s+"/"+
l+"/lock",keyword:"type"};e===null?e=[p]:e.push(p),t++}}}else{const o={instancePath:s+"/"+l,keyword:"type"};e===null?e=[
o]:e.push(o),t++}}}else{const i={instancePath:s,keyword:"type"};e===null?e=[i]:e.push(i),t++}return Pe.errors=e,t===0}const wr={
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
absent:{type:"boolean"}}}};function Fe(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,
t=0;if(Array.isArray(n)){const h=n.length;for(let a=0;a<h;a++){let f=n[a];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.
priority===void 0){const u={instancePath:s+"/"+a,keyword:"required",params:{missingProperty:"priority"}};e===null?e=[u]:
e.push(u),t++}for(const u in f)if(!P.call(wr.items.properties,u)){const d={instancePath:s+"/"+a,keyword:"additionalPrope\
rties",params:{additionalProperty:u}};e===null?e=[d]:e.push(d),t++}if(f.priority!==void 0){let u=f.priority;if(!(typeof u==
"number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const d={instancePath:s+"/"+a+"/priority",keyword:"type"};e===null?e=[d]:e.push(
d),t++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const d={instancePath:s+"/"+a+"/priority",keyword:"\
maximum"};e===null?e=[d]:e.push(d),t++}if(u<0||isNaN(u)){const d={instancePath:s+"/"+a+"/priority",keyword:"minimum"};e===
null?e=[d]:e.push(d),t++}}}if(f.family!==void 0){let u=f.family;if(!(u==="ipv4"||u==="ipv6")){const d={instancePath:s+"/"+
a+"/family",keyword:"enum"};e===null?e=[d]:e.push(d),t++}}if(f.from!==void 0&&typeof f.from!="string"){const u={instancePath:s+
"/"+a+"/from",keyword:"type"};e===null?e=[u]:e.push(u),t++}if(f.to!==void 0&&typeof f.to!="string"){const u={instancePath:s+
"/"+a+"/to",keyword:"type"};e===null?e=[u]:e.push(u),t++}if(f.iif!==void 0&&typeof f.iif!="string"){const u={instancePath:s+
"/"+a+"/iif",keyword:"type"};e===null?e=[u]:e.push(u),t++}if(f.oif!==void 0&&typeof f.oif!="string"){const u={instancePath:s+
"/"+a+"/oif",keyword:"type"};e===null?e=[u]:e.push(u),t++}if(f.fwmark!==void 0){let u=f.fwmark;const d=t;let g=!1;const x=t;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+a+"/fwmark",keyword:"type"};e===null?
e=[y]:e.push(y),t++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+a+"/fwmar\
k",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+a+"/fwmark",keyword:"mi\
nimum"};e===null?e=[y]:e.push(y),t++}}var r=x===t;if(g=g||r,!g){const y=t;if(typeof u=="string"){if(!se.test(u)){const v={
instancePath:s+"/"+a+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[v]:e.push(v),t++}}else{
const v={instancePath:s+"/"+a+"/fwmark",keyword:"type"};e===null?e=[v]:e.push(v),t++}var r=y===t;g=g||r}if(g)t=d,e!==null&&
(d?e.length=d:e=null);else{const y={instancePath:s+"/"+a+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[y]:e.push(y),t++}}
if(f.fwmask!==void 0){let u=f.fwmask;const d=t;let g=!1;const x=t;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){
const y={instancePath:s+"/"+a+"/fwmask",keyword:"type"};e===null?e=[y]:e.push(y),t++}if(typeof u=="number"&&isFinite(u)){
if(u>4294967295||isNaN(u)){const y={instancePath:s+"/"+a+"/fwmask",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}if(u<
0||isNaN(u)){const y={instancePath:s+"/"+a+"/fwmask",keyword:"minimum"};e===null?e=[y]:e.push(y),t++}}var i=x===t;if(g=g||
i,!g){const y=t;if(typeof u=="string"){if(!se.test(u)){const v={instancePath:s+"/"+a+"/fwmask",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[v]:e.push(v),t++}}else{const v={instancePath:s+"/"+a+"/fwmask",keyword:"\
type"};e===null?e=[v]:e.push(v),t++}var i=y===t;g=g||i}if(g)t=d,e!==null&&(d?e.length=d:e=null);else{const y={instancePath:s+
"/"+a+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[y]:e.push(y),t++}}if(f.tos!==void 0){let u=f.tos;if(!(typeof u=="\
number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const d={instancePath:s+"/"+a+"/tos",keyword:"type"};e===null?e=[d]:e.push(d),
t++}if(typeof u=="number"&&isFinite(u)){if(u>252||isNaN(u)){const g={instancePath:s+"/"+a+"/tos",keyword:"maximum"};e===
null?e=[g]:e.push(g),t++}if(u<0||isNaN(u)){const g={instancePath:s+"/"+a+"/tos",keyword:"minimum"};e===null?e=[g]:e.push(
g),t++}let d;if(d=u/4,d!==parseInt(d)){const g={instancePath:s+"/"+a+"/tos",keyword:"multipleOf"};e===null?e=[g]:e.push(
g),t++}}}if(f.ipProto!==void 0){let u=f.ipProto;const d=t;let g=!1;const x=t;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&
isFinite(u))){const y={instancePath:s+"/"+a+"/ipProto",keyword:"type"};e===null?e=[y]:e.push(y),t++}if(typeof u=="number"&&
isFinite(u)){if(u>255||isNaN(u)){const y={instancePath:s+"/"+a+"/ipProto",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}
if(u<1||isNaN(u)){const y={instancePath:s+"/"+a+"/ipProto",keyword:"minimum"};e===null?e=[y]:e.push(y),t++}}var l=x===t;
if(g=g||l,!g){const y=t;if(!(u==="icmp"||u==="igmp"||u==="ipip"||u==="tcp"||u==="udp"||u==="dccp"||u==="gre"||u==="esp"||
u==="ah"||u==="ipv6-icmp"||u==="ospf"||u==="vrrp"||u==="sctp"||u==="udplite")){const v={instancePath:s+"/"+a+"/ipProto",
keyword:"enum"};e===null?e=[v]:e.push(v),t++}var l=y===t;g=g||l}if(g)t=d,e!==null&&(d?e.length=d:e=null);else{const y={instancePath:s+
"/"+a+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[y]:e.push(y),t++}}if(f.sport!==void 0){let u=f.sport;const d=t;let g=!1;
const x=t;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+a+"/sport",keyword:"type"};
e===null?e=[y]:e.push(y),t++}if(typeof u=="number"&&isFinite(u)){if(u>65534||isNaN(u)){const y={instancePath:s+"/"+a+"/s\
port",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}if(u<1||isNaN(u)){const y={instancePath:s+"/"+a+"/sport",keyword:"\
minimum"};e===null?e=[y]:e.push(y),t++}}var m=x===t;if(g=g||m,!g){const y=t;if(typeof u=="string"){if(!A.test(u)){const v={
instancePath:s+"/"+a+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[v]:e.push(v),t++}}else{
const v={instancePath:s+"/"+a+"/sport",keyword:"type"};e===null?e=[v]:e.push(v),t++}var m=y===t;g=g||m}if(g)t=d,e!==null&&
(d?e.length=d:e=null);else{const y={instancePath:s+"/"+a+"/sport",keyword:"anyOf",params:{}};e===null?e=[y]:e.push(y),t++}}
if(f.dport!==void 0){let u=f.dport;const d=t;let g=!1;const x=t;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){
const y={instancePath:s+"/"+a+"/dport",keyword:"type"};e===null?e=[y]:e.push(y),t++}if(typeof u=="number"&&isFinite(u)){
if(u>65534||isNaN(u)){const y={instancePath:s+"/"+a+"/dport",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}if(u<1||isNaN(
u)){const y={instancePath:s+"/"+a+"/dport",keyword:"minimum"};e===null?e=[y]:e.push(y),t++}}var o=x===t;if(g=g||o,!g){const y=t;
if(typeof u=="string"){if(!A.test(u)){const v={instancePath:s+"/"+a+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1\
,10}-[0-9]{1,10}$"}};e===null?e=[v]:e.push(v),t++}}else{const v={instancePath:s+"/"+a+"/dport",keyword:"type"};e===null?
e=[v]:e.push(v),t++}var o=y===t;g=g||o}if(g)t=d,e!==null&&(d?e.length=d:e=null);else{const y={instancePath:s+"/"+a+"/dpo\
rt",keyword:"anyOf",params:{}};e===null?e=[y]:e.push(y),t++}}if(f.uidRange!==void 0){let u=f.uidRange;const d=t;let g=!1;
const x=t;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+a+"/uidRange",keyword:"t\
ype"};e===null?e=[y]:e.push(y),t++}if(typeof u=="number"&&isFinite(u)){if(u>4294967294||isNaN(u)){const y={instancePath:s+
"/"+a+"/uidRange",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}if(u<0||isNaN(u)){const y={instancePath:s+"/"+a+"/uidR\
ange",keyword:"minimum"};e===null?e=[y]:e.push(y),t++}}var p=x===t;if(g=g||p,!g){const y=t;if(typeof u=="string"){if(!A.
test(u)){const v={instancePath:s+"/"+a+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?
e=[v]:e.push(v),t++}}else{const v={instancePath:s+"/"+a+"/uidRange",keyword:"type"};e===null?e=[v]:e.push(v),t++}var p=y===
t;g=g||p}if(g)t=d,e!==null&&(d?e.length=d:e=null);else{const y={instancePath:s+"/"+a+"/uidRange",keyword:"anyOf",params:{}};
e===null?e=[y]:e.push(y),t++}}if(f.l3mdev!==void 0&&typeof f.l3mdev!="boolean"){const u={instancePath:s+"/"+a+"/l3mdev",
keyword:"type"};e===null?e=[u]:e.push(u),t++}if(f.invert!==void 0&&typeof f.invert!="boolean"){const u={instancePath:s+"\
/"+a+"/invert",keyword:"type"};e===null?e=[u]:e.push(u),t++}if(f.suppressPrefixLength!==void 0){let u=f.suppressPrefixLength;
if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const d={instancePath:s+"/"+a+"/suppressPrefixLength",keyword:"\
type"};e===null?e=[d]:e.push(d),t++}if(typeof u=="number"&&isFinite(u)){if(u>128||isNaN(u)){const d={instancePath:s+"/"+
a+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[d]:e.push(d),t++}if(u<0||isNaN(u)){const d={instancePath:s+"/"+
a+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[d]:e.push(d),t++}}}if(f.table!==void 0){let u=f.table;const d=t;
let g=!1;const x=t;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const y={instancePath:s+"/"+a+"/table",keyword:"\
type"};e===null?e=[y]:e.push(y),t++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const y={instancePath:s+
"/"+a+"/table",keyword:"maximum"};e===null?e=[y]:e.push(y),t++}if(u<1||isNaN(u)){const y={instancePath:s+"/"+a+"/table",
keyword:"minimum"};e===null?e=[y]:e.push(y),t++}}var k=x===t;if(g=g||k,!g){const y=t;if(!(u==="main"||u==="local"||u==="\
default")){const v={instancePath:s+"/"+a+"/table",keyword:"enum"};e===null?e=[v]:e.push(v),t++}var k=y===t;g=g||k}if(g)t=
d,e!==null&&(d?e.length=d:e=null);else{const y={instancePath:s+"/"+a+"/table",keyword:"anyOf",params:{}};e===null?e=[y]:
e.push(y),t++}}if(f.action!==void 0){let u=f.action;if(!(u==="lookup"||u==="goto"||u==="nop"||u==="blackhole"||u==="unre\
achable"||u==="prohibit")){const d={instancePath:s+"/"+a+"/action",keyword:"enum"};e===null?e=[d]:e.push(d),t++}}if(f.goto!==
void 0){let u=f.goto;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){const d={instancePath:s+"/"+a+"/goto",keyword:"\
type"};e===null?e=[d]:e.push(d),t++}if(typeof u=="number"&&isFinite(u)){if(u>4294967295||isNaN(u)){const d={instancePath:s+
"/"+a+"/goto",keyword:"maximum"};e===null?e=[d]:e.push(d),t++}if(u<0||isNaN(u)){const d={instancePath:s+"/"+a+"/goto",keyword:"\
minimum"};e===null?e=[d]:e.push(d),t++}}}if(f.absent!==void 0&&typeof f.absent!="boolean"){const u={instancePath:s+"/"+a+
"/absent",keyword:"type"};e===null?e=[u]:e.push(u),t++}}else{const u={instancePath:s+"/"+a,keyword:"type"};e===null?e=[u]:
e.push(u),t++}}}else{const h={instancePath:s,keyword:"type"};e===null?e=[h]:e.push(h),t++}return Fe.errors=e,t===0}function Xe(n,{
instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){if(n.jsonSchemaVersions===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"jsonSchemaVers\
ions"}};e===null?e=[r]:e.push(r),t++}n.jsonSchemaVersions!==void 0&&(ve(n.jsonSchemaVersions,{instancePath:s+"/jsonSchem\
aVersions",parentData:n,parentDataProperty:"jsonSchemaVersions",rootData:c})||(e=e===null?ve.errors:e.concat(ve.errors),
t=e.length)),n.link!==void 0&&(Ne(n.link,{instancePath:s+"/link",parentData:n,parentDataProperty:"link",rootData:c})||(e=
e===null?Ne.errors:e.concat(Ne.errors),t=e.length)),n.addresses!==void 0&&(xe(n.addresses,{instancePath:s+"/addresses",parentData:n,
parentDataProperty:"addresses",rootData:c})||(e=e===null?xe.errors:e.concat(xe.errors),t=e.length)),n.routes!==void 0&&(Pe(
n.routes,{instancePath:s+"/routes",parentData:n,parentDataProperty:"routes",rootData:c})||(e=e===null?Pe.errors:e.concat(
Pe.errors),t=e.length)),n.rules!==void 0&&(Fe(n.rules,{instancePath:s+"/rules",parentData:n,parentDataProperty:"rules",rootData:c})||
(e=e===null?Fe.errors:e.concat(Fe.errors),t=e.length))}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),t++}return Xe.errors=e,t===0}const vr=ze,Fi={$schema:"http://json-schema.org/draft-07/schema#",version:"macvlan-1",type:"\
object",properties:{macvlan:{$ref:"#/definitions/macvlan"},macvtap:{$ref:"#/definitions/macvtap"},ipvlan:{$ref:"#/defini\
tions/ipvlan"}},definitions:{macvlan:{type:"object",properties:{mode:{enum:["private","vepa","bridge","passthru"]}}},macvtap:{
type:"object",properties:{mode:{enum:["private","vepa","bridge","passthru"]}}},ipvlan:{type:"object",properties:{mode:{enum:[
"l2","l3","l3s"]},flags:{enum:["bridge","private","vepa"]}}}}},Ai={type:"object",properties:{mode:{enum:["private","vepa",
"bridge","passthru"]}}};function Ae(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,
t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let r=n.mode;if(!(r==="private"||r==="vepa"||r==="b\
ridge"||r==="passthru")){const i={instancePath:s+"/mode",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),t++}return Ae.errors=e,t===0}const Di={type:"object",properties:{mode:{enum:["p\
rivate","vepa","bridge","passthru"]}}};function De(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){
let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let r=n.mode;if(!(r==="private"||r==="ve\
pa"||r==="bridge"||r==="passthru")){const i={instancePath:s+"/mode",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return De.errors=e,t===0}const $i={type:"object",properties:{
mode:{enum:["l2","l3","l3s"]},flags:{enum:["bridge","private","vepa"]}}};function $e(n,{instancePath:s="",parentData:b,parentDataProperty:w,
rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.mode!==void 0){let r=n.mode;if(!(r===
"l2"||r==="l3"||r==="l3s")){const i={instancePath:s+"/mode",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.flags!==void 0){
let r=n.flags;if(!(r==="bridge"||r==="private"||r==="vepa")){const i={instancePath:s+"/flags",keyword:"enum"};e===null?e=
[i]:e.push(i),t++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return $e.errors=e,t===0}function ze(n,{
instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(
n))n.macvlan!==void 0&&(Ae(n.macvlan,{instancePath:s+"/macvlan",parentData:n,parentDataProperty:"macvlan",rootData:c})||
(e=e===null?Ae.errors:e.concat(Ae.errors),t=e.length)),n.macvtap!==void 0&&(De(n.macvtap,{instancePath:s+"/macvtap",parentData:n,
parentDataProperty:"macvtap",rootData:c})||(e=e===null?De.errors:e.concat(De.errors),t=e.length)),n.ipvlan!==void 0&&($e(
n.ipvlan,{instancePath:s+"/ipvlan",parentData:n,parentDataProperty:"ipvlan",rootData:c})||(e=e===null?$e.errors:e.concat(
$e.errors),t=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return ze.errors=e,t===
0}const Nr=Ze,Ii={$schema:"http://json-schema.org/draft-07/schema#",version:"online-1",type:"object",properties:{optional:{
$ref:"#/definitions/optional"},waitDeviceTimeout:{$ref:"#/definitions/waitDeviceTimeout"}},definitions:{optional:{type:"\
boolean"},waitDeviceTimeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}}},ji={type:"boolean"};function Ie(n,{
instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(typeof n!="boolean"){const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),t++}return Ie.errors=e,t===0}const Mi={type:"string",pattern:"^[0-9]+(\\.[0-9]+)\
?(us|ms|s|min|m|h)$"};function je(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;
if(typeof n=="string"){if(!N.test(n)){const r={instancePath:s,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|m\
s|s|min|m|h)$"}};e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}
return je.errors=e,t===0}function Ze(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,
t=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.optional!==void 0&&(Ie(n.optional,{instancePath:s+"/optional",parentData:n,
parentDataProperty:"optional",rootData:c})||(e=e===null?Ie.errors:e.concat(Ie.errors),t=e.length)),n.waitDeviceTimeout!==
void 0&&(je(n.waitDeviceTimeout,{instancePath:s+"/waitDeviceTimeout",parentData:n,parentDataProperty:"waitDeviceTimeout",
rootData:c})||(e=e===null?je.errors:e.concat(je.errors),t=e.length));else{const r={instancePath:s,keyword:"type"};e===null?
e=[r]:e.push(r),t++}return Ze.errors=e,t===0}const xr=Je,Li={$schema:"http://json-schema.org/draft-07/schema#",version:"\
overlay-1",type:"object",properties:{vxlan:{$ref:"#/definitions/vxlan"},geneve:{$ref:"#/definitions/geneve"}},definitions:{
vxlan:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{
type:"string"},dstPort:{type:"integer",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"in\
teger",minimum:0,maximum:255},learning:{type:"boolean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"},proxy:{type:"boolean"},l2miss:{type:"boolean"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}},geneve:{type:"\
object",required:["id","remote"],properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{
type:"integer",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}}}},
Qi={type:"object",required:["id"],properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},local:{
type:"string"},dstPort:{type:"integer",minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"in\
teger",minimum:0,maximum:255},learning:{type:"boolean"},ageing:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$"},proxy:{type:"boolean"},l2miss:{type:"boolean"},l3miss:{type:"boolean"},udpChecksum:{type:"boolean"}}};function Me(n,{
instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){if(n.id===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===null?e=[r]:e.push(r),
t++}if(n.id!==void 0){let r=n.id;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/id",
keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>16777215||isNaN(r)){const i={instancePath:s+
"/id",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/id",keyword:"minimum"};
e===null?e=[i]:e.push(i),t++}}}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.dstPort!==void 0){let r=n.dstPort;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const i={instancePath:s+"/dstPort",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){
if(r>65535||isNaN(r)){const i={instancePath:s+"/dstPort",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){
const i={instancePath:s+"/dstPort",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/ttl",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}
if(r<0||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.tos!==void 0){let r=n.
tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/tos",keyword:"type"};e===null?e=
[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[i]:e.push(
i),t++}}}if(n.learning!==void 0&&typeof n.learning!="boolean"){const r={instancePath:s+"/learning",keyword:"type"};e===null?
e=[r]:e.push(r),t++}if(n.ageing!==void 0){let r=n.ageing;if(typeof r=="string"){if(!N.test(r)){const i={instancePath:s+"\
/ageing",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{
const i={instancePath:s+"/ageing",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.proxy!==void 0&&typeof n.proxy!="bo\
olean"){const r={instancePath:s+"/proxy",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.l2miss!==void 0&&typeof n.l2miss!=
"boolean"){const r={instancePath:s+"/l2miss",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.l3miss!==void 0&&typeof n.
l3miss!="boolean"){const r={instancePath:s+"/l3miss",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.udpChecksum!==void 0&&
typeof n.udpChecksum!="boolean"){const r={instancePath:s+"/udpChecksum",keyword:"type"};e===null?e=[r]:e.push(r),t++}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return Me.errors=e,t===0}const qi={type:"object",required:[
"id","remote"],properties:{id:{type:"integer",minimum:0,maximum:16777215},remote:{type:"string"},dstPort:{type:"integer",
minimum:1,maximum:65535},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function Le(n,{
instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){if(n.id===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===null?e=[r]:e.push(r),
t++}if(n.remote===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[r]:e.
push(r),t++}if(n.id!==void 0){let r=n.id;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+
"/id",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>16777215||isNaN(r)){const i={
instancePath:s+"/id",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/id",keyword:"\
minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remo\
te",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.dstPort!==void 0){let r=n.dstPort;if(!(typeof r=="number"&&!(r%1)&&
!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/dstPort",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="n\
umber"&&isFinite(r)){if(r>65535||isNaN(r)){const i={instancePath:s+"/dstPort",keyword:"maximum"};e===null?e=[i]:e.push(i),
t++}if(r<1||isNaN(r)){const i={instancePath:s+"/dstPort",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.ttl!==void 0){
let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/ttl",keyword:"type"};e===
null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"\
maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[i]:
e.push(i),t++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+
"/tos",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+
"/tos",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/tos",keyword:"minimum"};
e===null?e=[i]:e.push(i),t++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return Le.errors=
e,t===0}function Je(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n==
"object"&&!Array.isArray(n))n.vxlan!==void 0&&(Me(n.vxlan,{instancePath:s+"/vxlan",parentData:n,parentDataProperty:"vxla\
n",rootData:c})||(e=e===null?Me.errors:e.concat(Me.errors),t=e.length)),n.geneve!==void 0&&(Le(n.geneve,{instancePath:s+
"/geneve",parentData:n,parentDataProperty:"geneve",rootData:c})||(e=e===null?Le.errors:e.concat(Le.errors),t=e.length));else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return Je.errors=e,t===0}const Pr=Ye,Si={$schema:"h\
ttp://json-schema.org/draft-07/schema#",version:"tun-1",type:"object",mustUnderstand:!0,properties:{tun:{$ref:"#/definit\
ions/tun"},tap:{$ref:"#/definitions/tap"}},definitions:{tun:{type:"object",properties:{owner:{type:"integer",minimum:0,maximum:4294967294},
group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}},tap:{type:"object",properties:{owner:{
type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boole\
an"}}}}},Ei={type:"object",properties:{owner:{type:"integer",minimum:0,maximum:4294967294},group:{type:"integer",minimum:0,
maximum:4294967294},multiQueue:{type:"boolean"}}};function Qe(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){
let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.owner!==void 0){let r=n.owner;if(!(typeof r=="number"&&
!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/owner",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r==
"number"&&isFinite(r)){if(r>4294967294||isNaN(r)){const i={instancePath:s+"/owner",keyword:"maximum"};e===null?e=[i]:e.push(
i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/owner",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.group!==
void 0){let r=n.group;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/group",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||isNaN(r)){const i={instancePath:s+
"/group",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/group",keyword:"min\
imum"};e===null?e=[i]:e.push(i),t++}}}if(n.multiQueue!==void 0&&typeof n.multiQueue!="boolean"){const r={instancePath:s+
"/multiQueue",keyword:"type"};e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:
e.push(r),t++}return Qe.errors=e,t===0}const Ci={type:"object",properties:{owner:{type:"integer",minimum:0,maximum:4294967294},
group:{type:"integer",minimum:0,maximum:4294967294},multiQueue:{type:"boolean"}}};function qe(n,{instancePath:s="",parentData:b,
parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.owner!==void 0){
let r=n.owner;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/owner",keyword:"type"};
e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||isNaN(r)){const i={instancePath:s+"/ow\
ner",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/owner",keyword:"minimum"};
e===null?e=[i]:e.push(i),t++}}}if(n.group!==void 0){let r=n.group;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const i={instancePath:s+"/group",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4294967294||
isNaN(r)){const i={instancePath:s+"/group",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+
"/group",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.multiQueue!==void 0&&typeof n.multiQueue!="boolean"){const r={
instancePath:s+"/multiQueue",keyword:"type"};e===null?e=[r]:e.push(r),t++}}else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),t++}return qe.errors=e,t===0}function Ye(n,{instancePath:s="",parentData:b,parentDataProperty:w,
rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.tun!==void 0&&(Qe(n.tun,{instancePath:s+"\
/tun",parentData:n,parentDataProperty:"tun",rootData:c})||(e=e===null?Qe.errors:e.concat(Qe.errors),t=e.length)),n.tap!==
void 0&&(qe(n.tap,{instancePath:s+"/tap",parentData:n,parentDataProperty:"tap",rootData:c})||(e=e===null?qe.errors:e.concat(
qe.errors),t=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return Ye.errors=e,t===
0}const Fr=er,_i={$schema:"http://json-schema.org/draft-07/schema#",version:"tunnel-1",type:"object",properties:{gre:{$ref:"\
#/definitions/gre"},gretap:{$ref:"#/definitions/gretap"},ipip:{$ref:"#/definitions/ipip"},sit:{$ref:"#/definitions/sit"},
ip6tnl:{$ref:"#/definitions/ip6tnl"}},definitions:{gre:{type:"object",required:["remote"],properties:{local:{type:"strin\
g"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},
tos:{type:"integer",minimum:0,maximum:255}}},gretap:{type:"object",required:["remote"],properties:{local:{type:"string"},
remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},tos:{
type:"integer",minimum:0,maximum:255}}},ipip:{type:"object",required:["remote"],properties:{local:{type:"string"},remote:{
type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}},sit:{type:"object",
required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},
tos:{type:"integer",minimum:0,maximum:255}}},ip6tnl:{type:"object",required:["remote"],properties:{local:{type:"string"},
remote:{type:"string"},mode:{enum:["any","ipip6","ip6ip6"]},hopLimit:{type:"integer",minimum:1,maximum:255},encapLimit:{
type:"integer",minimum:0,maximum:255}}}}},Ti={type:"object",required:["remote"],properties:{local:{type:"string"},remote:{
type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"i\
nteger",minimum:0,maximum:255}}};function Se(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,
t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"required",params:{
missingProperty:"remote"}};e===null?e=[r]:e.push(r),t++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+
"/local",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+
"/remote",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.key!==void 0){let r=n.key;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const i={instancePath:s+"/key",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(
r)){if(r>4294967295||isNaN(r)){const i={instancePath:s+"/key",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(
r)){const i={instancePath:s+"/key",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/ttl",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}
if(r<0||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.tos!==void 0){let r=n.
tos;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/tos",keyword:"type"};e===null?e=
[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/tos",keyword:"maximu\
m"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[i]:e.push(
i),t++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return Se.errors=e,t===0}const Ri={type:"\
object",required:["remote"],properties:{local:{type:"string"},remote:{type:"string"},key:{type:"integer",minimum:1,maximum:4294967295},
ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};function Ee(n,{instancePath:s="",
parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===
void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"remote"}};e===null?e=[r]:e.push(r),t++}if(n.
local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"type"};e===null?e=[r]:e.push(r),t++}
if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"type"};e===null?e=[r]:e.push(
r),t++}if(n.key!==void 0){let r=n.key;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+
"/key",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const i={
instancePath:s+"/key",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){const i={instancePath:s+"/key",keyword:"\
minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const i={instancePath:s+"/ttl",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>
255||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="n\
umber"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/tos",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}
if(r<0||isNaN(r)){const i={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),t++}return Ee.errors=e,t===0}const Oi={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function Ce(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[r]:e.push(r),t++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const i={instancePath:s+"/ttl",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>
255||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="n\
umber"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/tos",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}
if(r<0||isNaN(r)){const i={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),t++}return Ce.errors=e,t===0}const Ui={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},ttl:{type:"integer",minimum:0,maximum:255},tos:{type:"integer",minimum:0,maximum:255}}};
function _e(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"remot\
e"}};e===null?e=[r]:e.push(r),t++}if(n.local!==void 0&&typeof n.local!="string"){const r={instancePath:s+"/local",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={instancePath:s+"/remote",keyword:"\
type"};e===null?e=[r]:e.push(r),t++}if(n.ttl!==void 0){let r=n.ttl;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const i={instancePath:s+"/ttl",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>
255||isNaN(r)){const i={instancePath:s+"/ttl",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={
instancePath:s+"/ttl",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(n.tos!==void 0){let r=n.tos;if(!(typeof r=="n\
umber"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/tos",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r==
"number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/tos",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}
if(r<0||isNaN(r)){const i={instancePath:s+"/tos",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}}else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),t++}return _e.errors=e,t===0}const Vi={type:"object",required:["remote"],properties:{
local:{type:"string"},remote:{type:"string"},mode:{enum:["any","ipip6","ip6ip6"]},hopLimit:{type:"integer",minimum:1,maximum:255},
encapLimit:{type:"integer",minimum:0,maximum:255}}};function Te(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){
let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.remote===void 0){const r={instancePath:s,keyword:"requi\
red",params:{missingProperty:"remote"}};e===null?e=[r]:e.push(r),t++}if(n.local!==void 0&&typeof n.local!="string"){const r={
instancePath:s+"/local",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.remote!==void 0&&typeof n.remote!="string"){const r={
instancePath:s+"/remote",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.mode!==void 0){let r=n.mode;if(!(r==="any"||r===
"ipip6"||r==="ip6ip6")){const i={instancePath:s+"/mode",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(n.hopLimit!==void 0){
let r=n.hopLimit;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/hopLimit",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/ho\
pLimit",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){const i={instancePath:s+"/hopLimit",keyword:"m\
inimum"};e===null?e=[i]:e.push(i),t++}}}if(n.encapLimit!==void 0){let r=n.encapLimit;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const i={instancePath:s+"/encapLimit",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="numbe\
r"&&isFinite(r)){if(r>255||isNaN(r)){const i={instancePath:s+"/encapLimit",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}
if(r<0||isNaN(r)){const i={instancePath:s+"/encapLimit",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}}else{const r={
instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return Te.errors=e,t===0}function er(n,{instancePath:s="",parentData:b,
parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.gre!==void 0&&(Se(n.
gre,{instancePath:s+"/gre",parentData:n,parentDataProperty:"gre",rootData:c})||(e=e===null?Se.errors:e.concat(Se.errors),
t=e.length)),n.gretap!==void 0&&(Ee(n.gretap,{instancePath:s+"/gretap",parentData:n,parentDataProperty:"gretap",rootData:c})||
(e=e===null?Ee.errors:e.concat(Ee.errors),t=e.length)),n.ipip!==void 0&&(Ce(n.ipip,{instancePath:s+"/ipip",parentData:n,
parentDataProperty:"ipip",rootData:c})||(e=e===null?Ce.errors:e.concat(Ce.errors),t=e.length)),n.sit!==void 0&&(_e(n.sit,
{instancePath:s+"/sit",parentData:n,parentDataProperty:"sit",rootData:c})||(e=e===null?_e.errors:e.concat(_e.errors),t=e.
length)),n.ip6tnl!==void 0&&(Te(n.ip6tnl,{instancePath:s+"/ip6tnl",parentData:n,parentDataProperty:"ip6tnl",rootData:c})||
(e=e===null?Te.errors:e.concat(Te.errors),t=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(
r),t++}return er.errors=e,t===0}const Ar=rr,Hi={$schema:"http://json-schema.org/draft-07/schema#",version:"veth-1",type:"\
object",properties:{veth:{$ref:"#/definitions/veth"}},definitions:{veth:{type:"object",required:["peer"],properties:{peer:{
type:"string"}}}}},Bi={type:"object",required:["peer"],properties:{peer:{type:"string"}}};function Re(n,{instancePath:s="",
parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.peer===
void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"peer"}};e===null?e=[r]:e.push(r),t++}if(n.peer!==
void 0&&typeof n.peer!="string"){const r={instancePath:s+"/peer",keyword:"type"};e===null?e=[r]:e.push(r),t++}}else{const r={
instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return Re.errors=e,t===0}function rr(n,{instancePath:s="",parentData:b,
parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.veth!==void 0&&(Re(n.
veth,{instancePath:s+"/veth",parentData:n,parentDataProperty:"veth",rootData:c})||(e=e===null?Re.errors:e.concat(Re.errors),
t=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return rr.errors=e,t===0}const Dr=ir,
Gi={$schema:"http://json-schema.org/draft-07/schema#",version:"vlan-1",type:"object",mustUnderstand:!0,properties:{vlan:{
$ref:"#/definitions/vlan"}},definitions:{vlan:{type:"object",required:["id"],properties:{id:{type:"integer",minimum:0,maximum:4094},
protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{type:"boolean"},looseBinding:{
type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{type:"object",required:["f\
rom","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,maximum:7}}}},ingressQosMap:{
type:"array",maxItems:256,items:{type:"object",required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:7},
to:{type:"integer",minimum:0,maximum:4294967295}}}}}}}},Wi={type:"object",required:["id"],properties:{id:{type:"integer",
minimum:0,maximum:4094},protocol:{enum:["802.1Q","802.1ad"]},reorderHeader:{type:"boolean"},gvrp:{type:"boolean"},mvrp:{
type:"boolean"},looseBinding:{type:"boolean"},bridgeBinding:{type:"boolean"},egressQosMap:{type:"array",maxItems:256,items:{
type:"object",required:["from","to"],properties:{from:{type:"integer",minimum:0,maximum:4294967295},to:{type:"integer",minimum:0,
maximum:7}}}},ingressQosMap:{type:"array",maxItems:256,items:{type:"object",required:["from","to"],properties:{from:{type:"\
integer",minimum:0,maximum:7},to:{type:"integer",minimum:0,maximum:4294967295}}}}}};function Oe(n,{instancePath:s="",parentData:b,
parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.id===void 0){const r={
instancePath:s,keyword:"required",params:{missingProperty:"id"}};e===null?e=[r]:e.push(r),t++}if(n.id!==void 0){let r=n.
id;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const i={instancePath:s+"/id",keyword:"type"};e===null?e=[i]:
e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4094||isNaN(r)){const i={instancePath:s+"/id",keyword:"maximum"};
e===null?e=[i]:e.push(i),t++}if(r<0||isNaN(r)){const i={instancePath:s+"/id",keyword:"minimum"};e===null?e=[i]:e.push(i),
t++}}}if(n.protocol!==void 0){let r=n.protocol;if(!(r==="802.1Q"||r==="802.1ad")){const i={instancePath:s+"/protocol",keyword:"\
enum"};e===null?e=[i]:e.push(i),t++}}if(n.reorderHeader!==void 0&&typeof n.reorderHeader!="boolean"){const r={instancePath:s+
"/reorderHeader",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.gvrp!==void 0&&typeof n.gvrp!="boolean"){const r={instancePath:s+
"/gvrp",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.mvrp!==void 0&&typeof n.mvrp!="boolean"){const r={instancePath:s+
"/mvrp",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.looseBinding!==void 0&&typeof n.looseBinding!="boolean"){const r={
instancePath:s+"/looseBinding",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.bridgeBinding!==void 0&&typeof n.bridgeBinding!=
"boolean"){const r={instancePath:s+"/bridgeBinding",keyword:"type"};e===null?e=[r]:e.push(r),t++}if(n.egressQosMap!==void 0){
let r=n.egressQosMap;if(Array.isArray(r)){if(r.length>256){const l={instancePath:s+"/egressQosMap",keyword:"maxItems"};e===
null?e=[l]:e.push(l),t++}const i=r.length;for(let l=0;l<i;l++){let m=r[l];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.
from===void 0){const o={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=
[o]:e.push(o),t++}if(m.to===void 0){const o={instancePath:s+"/egressQosMap/"+l,keyword:"required",params:{missingProperty:"\
to"}};e===null?e=[o]:e.push(o),t++}if(m.from!==void 0){let o=m.from;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const p={instancePath:s+"/egressQosMap/"+l+"/from",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="numbe\
r"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={instancePath:s+"/egressQosMap/"+l+"/from",keyword:"maximum"};e===null?
e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/egressQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[
p]:e.push(p),t++}}}if(m.to!==void 0){let o=m.to;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+
"/egressQosMap/"+l+"/to",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(
o)){const p={instancePath:s+"/egressQosMap/"+l+"/to",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={
instancePath:s+"/egressQosMap/"+l+"/to",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}}else{const o={instancePath:s+
"/egressQosMap/"+l,keyword:"type"};e===null?e=[o]:e.push(o),t++}}}else{const i={instancePath:s+"/egressQosMap",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}}if(n.ingressQosMap!==void 0){let r=n.ingressQosMap;if(Array.isArray(r)){if(r.length>
256){const l={instancePath:s+"/ingressQosMap",keyword:"maxItems"};e===null?e=[l]:e.push(l),t++}const i=r.length;for(let l=0;l<
i;l++){let m=r[l];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.from===void 0){const o={instancePath:s+"/ingressQosM\
ap/"+l,keyword:"required",params:{missingProperty:"from"}};e===null?e=[o]:e.push(o),t++}if(m.to===void 0){const o={instancePath:s+
"/ingressQosMap/"+l,keyword:"required",params:{missingProperty:"to"}};e===null?e=[o]:e.push(o),t++}if(m.from!==void 0){let o=m.
from;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/ingressQosMap/"+l+"/from",keyword:"\
type"};e===null?e=[p]:e.push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>7||isNaN(o)){const p={instancePath:s+"/ingr\
essQosMap/"+l+"/from",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/ingres\
sQosMap/"+l+"/from",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}if(m.to!==void 0){let o=m.to;if(!(typeof o=="numbe\
r"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:s+"/ingressQosMap/"+l+"/to",keyword:"type"};e===null?e=[p]:e.
push(p),t++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={instancePath:s+"/ingressQosMap/"+l+"\
/to",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(o<0||isNaN(o)){const p={instancePath:s+"/ingressQosMap/"+l+"/to",
keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}}}else{const o={instancePath:s+"/ingressQosMap/"+l,keyword:"type"};e===
null?e=[o]:e.push(o),t++}}}else{const i={instancePath:s+"/ingressQosMap",keyword:"type"};e===null?e=[i]:e.push(i),t++}}}else{
const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return Oe.errors=e,t===0}function ir(n,{instancePath:s="",
parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.vlan!==
void 0&&(Oe(n.vlan,{instancePath:s+"/vlan",parentData:n,parentDataProperty:"vlan",rootData:c})||(e=e===null?Oe.errors:e.
concat(Oe.errors),t=e.length));else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}return ir.errors=
e,t===0}const $r=tr,Ki={$schema:"http://json-schema.org/draft-07/schema#",version:"vrf-1",type:"object",properties:{vrf:{
$ref:"#/definitions/vrf"}},definitions:{vrf:{type:"object",required:["table"],properties:{table:{type:"integer",minimum:1,
maximum:4294967295}}}}},Xi={type:"object",required:["table"],properties:{table:{type:"integer",minimum:1,maximum:4294967295}}};
function Ue(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="obj\
ect"&&!Array.isArray(n)){if(n.table===void 0){const r={instancePath:s,keyword:"required",params:{missingProperty:"table"}};
e===null?e=[r]:e.push(r),t++}if(n.table!==void 0){let r=n.table;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const i={instancePath:s+"/table",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||
isNaN(r)){const i={instancePath:s+"/table",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(r<1||isNaN(r)){const i={instancePath:s+
"/table",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:
e.push(r),t++}return Ue.errors=e,t===0}function tr(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){
let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.vrf!==void 0&&(Ue(n.vrf,{instancePath:s+"/vrf",parentData:n,
parentDataProperty:"vrf",rootData:c})||(e=e===null?Ue.errors:e.concat(Ue.errors),t=e.length));else{const r={instancePath:s,
keyword:"type"};e===null?e=[r]:e.push(r),t++}return tr.errors=e,t===0}const Ir=nr,zi={$schema:"http://json-schema.org/dr\
aft-07/schema#",version:"when-1",type:"object",mustUnderstand:!0,properties:{when:{$ref:"#/definitions/when"}},definitions:{
when:{type:"object",additionalProperties:!1,properties:{hostname:{type:"array",minItems:1,items:{type:"string",minLength:1}},
machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},kernelCommandLine:{type:"array",minItems:1,items:{
type:"string",minLength:1}}}}}},Zi={type:"object",additionalProperties:!1,properties:{hostname:{type:"array",minItems:1,
items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},kernelCommandLine:{
type:"array",minItems:1,items:{type:"string",minLength:1}}}};function Ve(n,{instancePath:s="",parentData:b,parentDataProperty:w,
rootData:c=n}={}){let e=null,t=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="hostname"||r===
"machineId"||r==="kernelCommandLine")){const i={instancePath:s,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[i]:e.push(i),t++}if(n.hostname!==void 0){let r=n.hostname;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+
"/hostname",keyword:"minItems"};e===null?e=[l]:e.push(l),t++}const i=r.length;for(let l=0;l<i;l++){let m=r[l];if(typeof m==
"string"){if(m.length<1){const o={instancePath:s+"/hostname/"+l,keyword:"minLength"};e===null?e=[o]:e.push(o),t++}}else{
const o={instancePath:s+"/hostname/"+l,keyword:"type"};e===null?e=[o]:e.push(o),t++}}}else{const i={instancePath:s+"/hos\
tname",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.machineId!==void 0){let r=n.machineId;if(Array.isArray(r)){if(r.
length<1){const l={instancePath:s+"/machineId",keyword:"minItems"};e===null?e=[l]:e.push(l),t++}const i=r.length;for(let l=0;l<
i;l++){let m=r[l];if(typeof m=="string"){if(m.length<1){const o={instancePath:s+"/machineId/"+l,keyword:"minLength"};e===
null?e=[o]:e.push(o),t++}}else{const o={instancePath:s+"/machineId/"+l,keyword:"type"};e===null?e=[o]:e.push(o),t++}}}else{
const i={instancePath:s+"/machineId",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(n.kernelCommandLine!==void 0){let r=n.
kernelCommandLine;if(Array.isArray(r)){if(r.length<1){const l={instancePath:s+"/kernelCommandLine",keyword:"minItems"};e===
null?e=[l]:e.push(l),t++}const i=r.length;for(let l=0;l<i;l++){let m=r[l];if(typeof m=="string"){if(m.length<1){const o={
instancePath:s+"/kernelCommandLine/"+l,keyword:"minLength"};e===null?e=[o]:e.push(o),t++}}else{const o={instancePath:s+"\
/kernelCommandLine/"+l,keyword:"type"};e===null?e=[o]:e.push(o),t++}}}else{const i={instancePath:s+"/kernelCommandLine",
keyword:"type"};e===null?e=[i]:e.push(i),t++}}}else{const r={instancePath:s,keyword:"type"};e===null?e=[r]:e.push(r),t++}
return Ve.errors=e,t===0}function nr(n,{instancePath:s="",parentData:b,parentDataProperty:w,rootData:c=n}={}){let e=null,
t=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.when!==void 0&&(Ve(n.when,{instancePath:s+"/when",parentData:n,parentDataProperty:"\
when",rootData:c})||(e=e===null?Ve.errors:e.concat(Ve.errors),t=e.length));else{const r={instancePath:s,keyword:"type"};
e===null?e=[r]:e.push(r),t++}return nr.errors=e,t===0}const Ji=[{name:"bond-1",ownFields:[["bond","mode"],["bond","miimo\
n"],["bond","updelay"],["bond","downdelay"],["bond","peerNotifyDelay"],["bond","arpInterval"],["bond","arpIpTargets"],["\
bond","nsIp6Targets"],["bond","arpValidate"],["bond","arpAllTargets"],["bond","arpMissedMax"],["bond","primary"],["bond",
"primaryReselect"],["bond","failOverMac"],["bond","xmitHashPolicy"],["bond","resendIgmp"],["bond","numGratArp"],["bond",
"allPortsActive"],["bond","minLinks"],["bond","lpInterval"],["bond","packetsPerPort"],["bond","lacpRate"],["bond","lacpA\
ctive"],["bond","adSelect"],["bond","adActorSysPrio"],["bond","adUserPortKey"],["bond","adActorSystem"],["bond","tlbDyna\
micLb"],["bondPort","queueId"],["bondPort","priority"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:cr},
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
builtIn:!0,validate:hr},{name:"bridge-vlan-1",ownFields:[["bridge","vlanFiltering"],["bridge","vlanProtocol"],["bridge",
"vlanDefaultPvid"],["bridge","vlanStatsEnabled"],["bridge","vlans"],["bridgePort","vlans"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:gr},{name:"core-1",ownFields:[["link","name"],["link","kind"],["link","up"],["link","mt\
u"],["link","mac"],["link","controller"],["link","recreate"],["link","parent"],["addresses"],["routes"],["rules"]],aliases:[],
mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:kr},{name:"macvlan-1",ownFields:[["macvlan","mode"],["macvtap","mode"],
["ipvlan","mode"],["ipvlan","flags"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:vr},{name:"online-1",
ownFields:[["optional"],["waitDeviceTimeout"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Nr},{name:"\
overlay-1",ownFields:[["vxlan","id"],["vxlan","remote"],["vxlan","local"],["vxlan","dstPort"],["vxlan","ttl"],["vxlan","\
tos"],["vxlan","learning"],["vxlan","ageing"],["vxlan","proxy"],["vxlan","l2miss"],["vxlan","l3miss"],["vxlan","udpCheck\
sum"],["geneve","id"],["geneve","remote"],["geneve","dstPort"],["geneve","ttl"],["geneve","tos"]],aliases:[],mustUnderstand:!1,
mandatory:!1,builtIn:!0,validate:xr},{name:"tun-1",ownFields:[["tun","owner"],["tun","group"],["tun","multiQueue"],["tap",
"owner"],["tap","group"],["tap","multiQueue"]],aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:Pr},{name:"\
tunnel-1",ownFields:[["gre","local"],["gre","remote"],["gre","key"],["gre","ttl"],["gre","tos"],["gretap","local"],["gre\
tap","remote"],["gretap","key"],["gretap","ttl"],["gretap","tos"],["ipip","local"],["ipip","remote"],["ipip","ttl"],["ip\
ip","tos"],["sit","local"],["sit","remote"],["sit","ttl"],["sit","tos"],["ip6tnl","local"],["ip6tnl","remote"],["ip6tnl",
"mode"],["ip6tnl","hopLimit"],["ip6tnl","encapLimit"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Fr},
{name:"veth-1",ownFields:[["veth","peer"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:Ar},{name:"vlan\
-1",ownFields:[["vlan","id"],["vlan","protocol"],["vlan","reorderHeader"],["vlan","gvrp"],["vlan","mvrp"],["vlan","loose\
Binding"],["vlan","bridgeBinding"],["vlan","egressQosMap"],["vlan","ingressQosMap"]],aliases:[],mustUnderstand:!0,mandatory:!1,
builtIn:!0,validate:Dr},{name:"vrf-1",ownFields:[["vrf","table"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:$r},
{name:"when-1",ownFields:[["when","hostname"],["when","machineId"],["when","kernelCommandLine"]],aliases:[],mustUnderstand:!0,
mandatory:!1,builtIn:!0,validate:Ir}];export{Ji as BUILT_IN_VIEWS,jr as validateProfile,ii as validateSettings,cr as view0,hr as view1,Dr as view10,$r as view11,
Ir as view12,gr as view2,kr as view3,vr as view4,Nr as view5,xr as view6,Pr as view7,Fr as view8,Ar as view9};
