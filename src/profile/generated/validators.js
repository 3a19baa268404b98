// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.
const se=W,K={version:"1",type:"object",additionalProperties:!1,required:["jsonSchemaVersions"],properties:{$schema:{$ref:"\
#/definitions/$schema"},jsonSchemaVersions:{$ref:"#/definitions/jsonSchemaVersions"},requiredViews:{$ref:"#/definitions/\
requiredViews"},id:{$ref:"#/definitions/id"},description:{$ref:"#/definitions/description"},metadata:{$ref:"#/definition\
s/metadata"},link:{$ref:"#/definitions/link"},bridge:{$ref:"#/definitions/bridge"},bridgePort:{$ref:"#/definitions/bridg\
ePort"},veth:{$ref:"#/definitions/veth"},addresses:{$ref:"#/definitions/addresses"},routes:{$ref:"#/definitions/routes"},
rules:{$ref:"#/definitions/rules"}},definitions:{$schema:{type:"string"},jsonSchemaVersions:{type:"array",minItems:1,items:{
type:"string"}},requiredViews:{type:"array",items:{type:"string"}},id:{type:"string",minLength:1},description:{type:"str\
ing"},metadata:{type:"object"},link:{type:"object",additionalProperties:!1,required:["name"],properties:{name:{type:"str\
ing"},kind:{enum:["bridge","veth"]},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"str\
ing",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["\
allow","refuse"]}}},bridge:{type:"object",additionalProperties:!1,properties:{stp:{type:"boolean"},forwardDelay:{type:"s\
tring",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},helloTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min\
|m|h)$"},maxAge:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},priority:{type:"integer",minimum:0,maximum:65535},
ageingTime:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},fdbMaxLearned:{type:"integer",minimum:0,maximum:4294967295},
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
type:"boolean"},nfCallArptables:{type:"boolean"}}},bridgePort:{type:"object",additionalProperties:!1,properties:{priority:{
type:"integer",minimum:0,maximum:63},cost:{type:"integer",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"\
boolean"},hairpin:{type:"boolean"},isolated:{type:"boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"\
boolean"},flood:{type:"boolean"},broadcastFlood:{type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:[
"disabled","auto","enabled",0,1,2]},multicastToUnicast:{type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},
fastLeave:{type:"boolean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{
type:"integer",minimum:0,maximum:65535},backupPort:{type:"string"}}},veth:{type:"object",additionalProperties:!1,required:[
"peer"],properties:{peer:{type:"string"}}},addresses:{type:"array",items:{anyOf:[{type:"string"},{type:"object",additionalProperties:!1,
required:["address"],properties:{address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:["global",
"site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}},
routes:{type:"array",items:{type:"object",additionalProperties:!1,required:["to"],properties:{to:{type:"string"},via:{type:"\
string"},dev:{type:"string"},src:{type:"string"},metric:{type:"integer",minimum:0,maximum:4294967295},table:{anyOf:[{type:"\
integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},type:{enum:["unicast","local","broadcast","an\
ycast","multicast","blackhole","unreachable","prohibit","throw"]},scope:{enum:["global","site","link","host"]},onlink:{type:"\
boolean"},family:{enum:["ipv4","ipv6"]},preference:{enum:["low","medium","high"]},nexthops:{type:"array",minItems:1,items:{
type:"object",additionalProperties:!1,properties:{via:{type:"string"},dev:{type:"string"},weight:{type:"integer",minimum:1,
maximum:256},onlink:{type:"boolean"}}}},mtu:{type:"integer",minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,maximum:65495},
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}}}},F=Object.prototype.hasOwnProperty,oe={type:"string"};
function A(o,{instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,i=0;if(typeof o!="string"){
const t={instancePath:r,keyword:"type"};e===null?e=[t]:e.push(t),i++}return A.errors=e,i===0}const le={type:"array",minItems:1,
items:{type:"string"}};function $(o,{instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,i=0;
if(Array.isArray(o)){if(o.length<1){const p={instancePath:r,keyword:"minItems"};e===null?e=[p]:e.push(p),i++}const t=o.length;
for(let p=0;p<t;p++)if(typeof o[p]!="string"){const f={instancePath:r+"/"+p,keyword:"type"};e===null?e=[f]:e.push(f),i++}}else{
const t={instancePath:r,keyword:"type"};e===null?e=[t]:e.push(t),i++}return $.errors=e,i===0}const pe={type:"array",items:{
type:"string"}};function D(o,{instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,i=0;if(Array.
isArray(o)){const t=o.length;for(let p=0;p<t;p++)if(typeof o[p]!="string"){const f={instancePath:r+"/"+p,keyword:"type"};
e===null?e=[f]:e.push(f),i++}}else{const t={instancePath:r,keyword:"type"};e===null?e=[t]:e.push(t),i++}return D.errors=
e,i===0}const ue={type:"string",minLength:1};function M(o,{instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){
let e=null,i=0;if(typeof o=="string"){if(o.length<1){const t={instancePath:r,keyword:"minLength"};e===null?e=[t]:e.push(
t),i++}}else{const t={instancePath:r,keyword:"type"};e===null?e=[t]:e.push(t),i++}return M.errors=e,i===0}const fe={type:"\
string"};function I(o,{instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,i=0;if(typeof o!=
"string"){const t={instancePath:r,keyword:"type"};e===null?e=[t]:e.push(t),i++}return I.errors=e,i===0}const ae={type:"o\
bject"};function _(o,{instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,i=0;if(!(o&&typeof o==
"object"&&!Array.isArray(o))){const t={instancePath:r,keyword:"type"};e===null?e=[t]:e.push(t),i++}return _.errors=e,i===
0}const me={type:"object",additionalProperties:!1,required:["name"],properties:{name:{type:"string"},kind:{enum:["bridge",
"veth"]},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"^[0-9A-Fa-f]{\
2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["allow","refuse"]}}},B=new RegExp(
"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$","u");function j(o,{instancePath:r="",parentData:N,parentDataProperty:v,
rootData:g=o}={}){let e=null,i=0;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.name===void 0){const t={instancePath:r,
keyword:"required",params:{missingProperty:"name"}};e===null?e=[t]:e.push(t),i++}for(const t in o)if(!(t==="name"||t==="\
kind"||t==="up"||t==="mtu"||t==="mac"||t==="controller"||t==="recreate")){const p={instancePath:r,keyword:"additionalPro\
perties",params:{additionalProperty:t}};e===null?e=[p]:e.push(p),i++}if(o.name!==void 0&&typeof o.name!="string"){const t={
instancePath:r+"/name",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.kind!==void 0){let t=o.kind;if(!(t==="bridge"||
t==="veth")){const p={instancePath:r+"/kind",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(o.up!==void 0&&typeof o.up!=
"boolean"){const t={instancePath:r+"/up",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.mtu!==void 0){let t=o.mtu;if(!(typeof t==
"number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const p={instancePath:r+"/mtu",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof t==
"number"&&isFinite(t)){if(t>2147483647||isNaN(t)){const p={instancePath:r+"/mtu",keyword:"maximum"};e===null?e=[p]:e.push(
p),i++}if(t<1||isNaN(t)){const p={instancePath:r+"/mtu",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(o.mac!==void 0){
let t=o.mac;if(typeof t=="string"){if(!B.test(t)){const p={instancePath:r+"/mac",keyword:"pattern",params:{pattern:"^[0-\
9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:r+"/\
mac",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(o.controller!==void 0&&typeof o.controller!="string"){const t={instancePath:r+
"/controller",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.recreate!==void 0){let t=o.recreate;if(!(t==="allow"||t===
"refuse")){const p={instancePath:r+"/recreate",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}}else{const t={instancePath:r,
keyword:"type"};e===null?e=[t]:e.push(t),i++}return j.errors=e,i===0}const Y={type:"object",additionalProperties:!1,properties:{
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
type:"boolean"}}},x=new RegExp("^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$","u");function L(o,{instancePath:r="",parentData:N,
parentDataProperty:v,rootData:g=o}={}){let e=null,i=0;if(o&&typeof o=="object"&&!Array.isArray(o)){for(const t in o)if(!F.
call(Y.properties,t)){const p={instancePath:r,keyword:"additionalProperties",params:{additionalProperty:t}};e===null?e=[
p]:e.push(p),i++}if(o.stp!==void 0&&typeof o.stp!="boolean"){const t={instancePath:r+"/stp",keyword:"type"};e===null?e=[
t]:e.push(t),i++}if(o.forwardDelay!==void 0){let t=o.forwardDelay;if(typeof t=="string"){if(!x.test(t)){const p={instancePath:r+
"/forwardDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:r+"/forwardDelay",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(o.helloTime!==void 0){let t=o.helloTime;
if(typeof t=="string"){if(!x.test(t)){const p={instancePath:r+"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.\
[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:r+"/helloTime",keyword:"type"};e===
null?e=[p]:e.push(p),i++}}if(o.maxAge!==void 0){let t=o.maxAge;if(typeof t=="string"){if(!x.test(t)){const p={instancePath:r+
"/maxAge",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:r+"/maxAge",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(o.priority!==void 0){let t=o.priority;
if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const p={instancePath:r+"/priority",keyword:"type"};e===null?e=
[p]:e.push(p),i++}if(typeof t=="number"&&isFinite(t)){if(t>65535||isNaN(t)){const p={instancePath:r+"/priority",keyword:"\
maximum"};e===null?e=[p]:e.push(p),i++}if(t<0||isNaN(t)){const p={instancePath:r+"/priority",keyword:"minimum"};e===null?
e=[p]:e.push(p),i++}}}if(o.ageingTime!==void 0){let t=o.ageingTime;if(typeof t=="string"){if(!x.test(t)){const p={instancePath:r+
"/ageingTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:r+"/ageingTime",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(o.fdbMaxLearned!==void 0){let t=o.
fdbMaxLearned;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const p={instancePath:r+"/fdbMaxLearned",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const p={instancePath:r+
"/fdbMaxLearned",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(t<0||isNaN(t)){const p={instancePath:r+"/fdbMaxLearn\
ed",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(o.noLinkLocalLearn!==void 0&&typeof o.noLinkLocalLearn!="boolea\
n"){const t={instancePath:r+"/noLinkLocalLearn",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.groupForwardMask!==void 0){
let t=o.groupForwardMask;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const p={instancePath:r+"/groupForwar\
dMask",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof t=="number"&&isFinite(t)){if(t>65528||isNaN(t)){const f={instancePath:r+
"/groupForwardMask",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}if(t<0||isNaN(t)){const f={instancePath:r+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}let p;if(p=t/8,p!==parseInt(p)){const f={instancePath:r+"/grou\
pForwardMask",keyword:"multipleOf"};e===null?e=[f]:e.push(f),i++}}}if(o.groupAddress!==void 0){let t=o.groupAddress;if(typeof t==
"string"){if(!B.test(t)){const p={instancePath:r+"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0\
-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:r+"/groupAddress",keyword:"\
type"};e===null?e=[p]:e.push(p),i++}}if(o.multicastSnooping!==void 0&&typeof o.multicastSnooping!="boolean"){const t={instancePath:r+
"/multicastSnooping",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.multicastRouter!==void 0){let t=o.multicastRouter;
if(!(t==="disabled"||t==="auto"||t==="enabled"||t===0||t===1||t===2)){const p={instancePath:r+"/multicastRouter",keyword:"\
enum"};e===null?e=[p]:e.push(p),i++}}if(o.multicastQuerier!==void 0&&typeof o.multicastQuerier!="boolean"){const t={instancePath:r+
"/multicastQuerier",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.multicastQueryUseIfaddr!==void 0&&typeof o.multicastQueryUseIfaddr!=
"boolean"){const t={instancePath:r+"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.multicastHashMax!==
void 0){let t=o.multicastHashMax;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const p={instancePath:r+"/mul\
ticastHashMax",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){
const p={instancePath:r+"/multicastHashMax",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(t<0||isNaN(t)){const p={instancePath:r+
"/multicastHashMax",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(o.multicastLastMemberCount!==void 0){let t=o.multicastLastMemberCount;
if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const p={instancePath:r+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[p]:e.push(p),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const p={instancePath:r+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(t<0||isNaN(t)){const p={instancePath:r+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(o.multicastLastMemberInterval!==void 0){let t=o.
multicastLastMemberInterval;if(typeof t=="string"){if(!x.test(t)){const p={instancePath:r+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:r+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(o.multicastMembershipInterval!==
void 0){let t=o.multicastMembershipInterval;if(typeof t=="string"){if(!x.test(t)){const p={instancePath:r+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:r+"/multicastMembershipInterval",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(o.multicastQuerierInterval!==
void 0){let t=o.multicastQuerierInterval;if(typeof t=="string"){if(!x.test(t)){const p={instancePath:r+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{
const p={instancePath:r+"/multicastQuerierInterval",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(o.multicastQueryInterval!==
void 0){let t=o.multicastQueryInterval;if(typeof t=="string"){if(!x.test(t)){const p={instancePath:r+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={
instancePath:r+"/multicastQueryInterval",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(o.multicastQueryResponseInterval!==
void 0){let t=o.multicastQueryResponseInterval;if(typeof t=="string"){if(!x.test(t)){const p={instancePath:r+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(
p),i++}}else{const p={instancePath:r+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(o.
multicastStartupQueryCount!==void 0){let t=o.multicastStartupQueryCount;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(
t))){const p={instancePath:r+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof t=="nu\
mber"&&isFinite(t)){if(t>4294967295||isNaN(t)){const p={instancePath:r+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[p]:e.push(p),i++}if(t<0||isNaN(t)){const p={instancePath:r+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[p]:e.push(p),i++}}}if(o.multicastStartupQueryInterval!==void 0){let t=o.multicastStartupQueryInterval;if(typeof t==
"string"){if(!x.test(t)){const p={instancePath:r+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:r+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[p]:e.push(p),i++}}if(o.multicastStatsEnabled!==void 0&&typeof o.multicastStatsEnabled!=
"boolean"){const t={instancePath:r+"/multicastStatsEnabled",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.multicastIgmpVersion!==
void 0){let t=o.multicastIgmpVersion;if(!(t===2||t===3)){const p={instancePath:r+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[p]:e.push(p),i++}}if(o.multicastMldVersion!==void 0){let t=o.multicastMldVersion;if(!(t===1||t===2)){const p={
instancePath:r+"/multicastMldVersion",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}if(o.nfCallIptables!==void 0&&typeof o.
nfCallIptables!="boolean"){const t={instancePath:r+"/nfCallIptables",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.nfCallIp6tables!==
void 0&&typeof o.nfCallIp6tables!="boolean"){const t={instancePath:r+"/nfCallIp6tables",keyword:"type"};e===null?e=[t]:e.
push(t),i++}if(o.nfCallArptables!==void 0&&typeof o.nfCallArptables!="boolean"){const t={instancePath:r+"/nfCallArptable\
s",keyword:"type"};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:r,keyword:"type"};e===null?e=[t]:e.push(t),i++}
return L.errors=e,i===0}const Z={type:"object",additionalProperties:!1,properties:{priority:{type:"integer",minimum:0,maximum:63},
cost:{type:"integer",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},
isolated:{type:"boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},
broadcastFlood:{type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},
multicastToUnicast:{type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"bo\
olean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"i\
nteger",minimum:0,maximum:65535},backupPort:{type:"string"}}};function O(o,{instancePath:r="",parentData:N,parentDataProperty:v,
rootData:g=o}={}){let e=null,i=0;if(o&&typeof o=="object"&&!Array.isArray(o)){for(const t in o)if(!F.call(Z.properties,t)){
const p={instancePath:r,keyword:"additionalProperties",params:{additionalProperty:t}};e===null?e=[p]:e.push(p),i++}if(o.
priority!==void 0){let t=o.priority;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const p={instancePath:r+"/\
priority",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof t=="number"&&isFinite(t)){if(t>63||isNaN(t)){const p={instancePath:r+
"/priority",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(t<0||isNaN(t)){const p={instancePath:r+"/priority",keyword:"\
minimum"};e===null?e=[p]:e.push(p),i++}}}if(o.cost!==void 0){let t=o.cost;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(
t))){const p={instancePath:r+"/cost",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof t=="number"&&isFinite(t)){if(t>
65535||isNaN(t)){const p={instancePath:r+"/cost",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(t<1||isNaN(t)){const p={
instancePath:r+"/cost",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(o.guard!==void 0&&typeof o.guard!="boolean"){
const t={instancePath:r+"/guard",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.rootBlock!==void 0&&typeof o.rootBlock!=
"boolean"){const t={instancePath:r+"/rootBlock",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.hairpin!==void 0&&typeof o.
hairpin!="boolean"){const t={instancePath:r+"/hairpin",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.isolated!==void 0&&
typeof o.isolated!="boolean"){const t={instancePath:r+"/isolated",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.learning!==
void 0&&typeof o.learning!="boolean"){const t={instancePath:r+"/learning",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.
locked!==void 0&&typeof o.locked!="boolean"){const t={instancePath:r+"/locked",keyword:"type"};e===null?e=[t]:e.push(t),
i++}if(o.mab!==void 0&&typeof o.mab!="boolean"){const t={instancePath:r+"/mab",keyword:"type"};e===null?e=[t]:e.push(t),
i++}if(o.flood!==void 0&&typeof o.flood!="boolean"){const t={instancePath:r+"/flood",keyword:"type"};e===null?e=[t]:e.push(
t),i++}if(o.broadcastFlood!==void 0&&typeof o.broadcastFlood!="boolean"){const t={instancePath:r+"/broadcastFlood",keyword:"\
type"};e===null?e=[t]:e.push(t),i++}if(o.multicastFlood!==void 0&&typeof o.multicastFlood!="boolean"){const t={instancePath:r+
"/multicastFlood",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.multicastRouter!==void 0){let t=o.multicastRouter;if(!(t===
"disabled"||t==="auto"||t==="enabled"||t===0||t===1||t===2)){const p={instancePath:r+"/multicastRouter",keyword:"enum"};
e===null?e=[p]:e.push(p),i++}}if(o.multicastToUnicast!==void 0&&typeof o.multicastToUnicast!="boolean"){const t={instancePath:r+
"/multicastToUnicast",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.multicastMaxGroups!==void 0){let t=o.multicastMaxGroups;
if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){const p={instancePath:r+"/multicastMaxGroups",keyword:"type"};
e===null?e=[p]:e.push(p),i++}if(typeof t=="number"&&isFinite(t)){if(t>4294967295||isNaN(t)){const p={instancePath:r+"/mu\
lticastMaxGroups",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(t<0||isNaN(t)){const p={instancePath:r+"/multicastM\
axGroups",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(o.fastLeave!==void 0&&typeof o.fastLeave!="boolean"){const t={
instancePath:r+"/fastLeave",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.proxyArp!==void 0&&typeof o.proxyArp!="boo\
lean"){const t={instancePath:r+"/proxyArp",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.proxyArpWifi!==void 0&&typeof o.
proxyArpWifi!="boolean"){const t={instancePath:r+"/proxyArpWifi",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.neighSuppress!==
void 0&&typeof o.neighSuppress!="boolean"){const t={instancePath:r+"/neighSuppress",keyword:"type"};e===null?e=[t]:e.push(
t),i++}if(o.groupForwardMask!==void 0){let t=o.groupForwardMask;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t))){
const p={instancePath:r+"/groupForwardMask",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof t=="number"&&isFinite(
t)){if(t>65535||isNaN(t)){const p={instancePath:r+"/groupForwardMask",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(t<
0||isNaN(t)){const p={instancePath:r+"/groupForwardMask",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(o.backupPort!==
void 0&&typeof o.backupPort!="string"){const t={instancePath:r+"/backupPort",keyword:"type"};e===null?e=[t]:e.push(t),i++}}else{
const t={instancePath:r,keyword:"type"};e===null?e=[t]:e.push(t),i++}return O.errors=e,i===0}const ye={type:"object",additionalProperties:!1,
required:["peer"],properties:{peer:{type:"string"}}};function q(o,{instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){
let e=null,i=0;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.peer===void 0){const t={instancePath:r,keyword:"require\
d",params:{missingProperty:"peer"}};e===null?e=[t]:e.push(t),i++}for(const t in o)if(t!=="peer"){const p={instancePath:r,
keyword:"additionalProperties",params:{additionalProperty:t}};e===null?e=[p]:e.push(p),i++}if(o.peer!==void 0&&typeof o.
peer!="string"){const t={instancePath:r+"/peer",keyword:"type"};e===null?e=[t]:e.push(t),i++}}else{const t={instancePath:r,
keyword:"type"};e===null?e=[t]:e.push(t),i++}return q.errors=e,i===0}const de={type:"array",items:{anyOf:[{type:"string"},
{type:"object",additionalProperties:!1,required:["address"],properties:{address:{type:"string"},peer:{type:"string"},label:{
type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{
enum:["forever","0s"]}}}]}};function R(o,{instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,
i=0;if(Array.isArray(o)){const p=o.length;for(let f=0;f<p;f++){let y=o[f];const n=i;let l=!1;const w=i;if(typeof y!="str\
ing"){const h={instancePath:r+"/"+f,keyword:"type"};e===null?e=[h]:e.push(h),i++}var t=w===i;if(l=l||t,!l){const h=i;if(y&&
typeof y=="object"&&!Array.isArray(y)){if(y.address===void 0){const m={instancePath:r+"/"+f,keyword:"required",params:{missingProperty:"\
address"}};e===null?e=[m]:e.push(m),i++}for(const m in y)if(!(m==="address"||m==="peer"||m==="label"||m==="scope"||m==="\
prefixRoute"||m==="dad"||m==="preferredLifetime")){const s={instancePath:r+"/"+f,keyword:"additionalProperties",params:{
additionalProperty:m}};e===null?e=[s]:e.push(s),i++}if(y.address!==void 0&&typeof y.address!="string"){const m={instancePath:r+
"/"+f+"/address",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(y.peer!==void 0&&typeof y.peer!="string"){const m={instancePath:r+
"/"+f+"/peer",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(y.label!==void 0&&typeof y.label!="string"){const m={instancePath:r+
"/"+f+"/label",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(y.scope!==void 0){let m=y.scope;if(!(m==="global"||m==="s\
ite"||m==="link"||m==="host")){const s={instancePath:r+"/"+f+"/scope",keyword:"enum"};e===null?e=[s]:e.push(s),i++}}if(y.
prefixRoute!==void 0&&typeof y.prefixRoute!="boolean"){const m={instancePath:r+"/"+f+"/prefixRoute",keyword:"type"};e===
null?e=[m]:e.push(m),i++}if(y.dad!==void 0&&typeof y.dad!="boolean"){const m={instancePath:r+"/"+f+"/dad",keyword:"type"};
e===null?e=[m]:e.push(m),i++}if(y.preferredLifetime!==void 0){let m=y.preferredLifetime;if(!(m==="forever"||m==="0s")){const s={
instancePath:r+"/"+f+"/preferredLifetime",keyword:"enum"};e===null?e=[s]:e.push(s),i++}}}else{const m={instancePath:r+"/"+
f,keyword:"type"};e===null?e=[m]:e.push(m),i++}var t=h===i;l=l||t}if(l)i=n,e!==null&&(n?e.length=n:e=null);else{const h={
instancePath:r+"/"+f,keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}}else{const p={instancePath:r,keyword:"typ\
e"};e===null?e=[p]:e.push(p),i++}return R.errors=e,i===0}const ee={type:"array",items:{type:"object",additionalProperties:!1,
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
wnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}};function S(o,{instancePath:r="",
parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,i=0;if(Array.isArray(o)){const p=o.length;for(let f=0;f<p;f++){
let y=o[f];if(y&&typeof y=="object"&&!Array.isArray(y)){if(y.to===void 0){const n={instancePath:r+"/"+f,keyword:"require\
d",params:{missingProperty:"to"}};e===null?e=[n]:e.push(n),i++}for(const n in y)if(!F.call(ee.items.properties,n)){const l={
instancePath:r+"/"+f,keyword:"additionalProperties",params:{additionalProperty:n}};e===null?e=[l]:e.push(l),i++}if(y.to!==
void 0&&typeof y.to!="string"){const n={instancePath:r+"/"+f+"/to",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.via!==
void 0&&typeof y.via!="string"){const n={instancePath:r+"/"+f+"/via",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.dev!==
void 0&&typeof y.dev!="string"){const n={instancePath:r+"/"+f+"/dev",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.src!==
void 0&&typeof y.src!="string"){const n={instancePath:r+"/"+f+"/src",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.metric!==
void 0){let n=y.metric;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/metric",
keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n=="number"&&isFinite(n)){if(n>4294967295||isNaN(n)){const l={instancePath:r+
"/"+f+"/metric",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/metric",
keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.table!==void 0){let n=y.table;const l=i;let w=!1;const h=i;if(!(typeof n==
"number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const u={instancePath:r+"/"+f+"/table",keyword:"type"};e===null?e=[u]:e.push(
u),i++}if(typeof n=="number"&&isFinite(n)){if(n>4294967295||isNaN(n)){const u={instancePath:r+"/"+f+"/table",keyword:"ma\
ximum"};e===null?e=[u]:e.push(u),i++}if(n<1||isNaN(n)){const u={instancePath:r+"/"+f+"/table",keyword:"minimum"};e===null?
e=[u]:e.push(u),i++}}var t=h===i;if(w=w||t,!w){const u=i;if(!(n==="main"||n==="local"||n==="default")){const s={instancePath:r+
"/"+f+"/table",keyword:"enum"};e===null?e=[s]:e.push(s),i++}var t=u===i;w=w||t}if(w)i=l,e!==null&&(l?e.length=l:e=null);else{
const u={instancePath:r+"/"+f+"/table",keyword:"anyOf",params:{}};e===null?e=[u]:e.push(u),i++}}if(y.type!==void 0){let n=y.
type;if(!(n==="unicast"||n==="local"||n==="broadcast"||n==="anycast"||n==="multicast"||n==="blackhole"||n==="unreachable"||
n==="prohibit"||n==="throw")){const l={instancePath:r+"/"+f+"/type",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}if(y.scope!==
void 0){let n=y.scope;if(!(n==="global"||n==="site"||n==="link"||n==="host")){const l={instancePath:r+"/"+f+"/scope",keyword:"\
enum"};e===null?e=[l]:e.push(l),i++}}if(y.onlink!==void 0&&typeof y.onlink!="boolean"){const n={instancePath:r+"/"+f+"/o\
nlink",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.family!==void 0){let n=y.family;if(!(n==="ipv4"||n==="ipv6")){const l={
instancePath:r+"/"+f+"/family",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}if(y.preference!==void 0){let n=y.preference;
if(!(n==="low"||n==="medium"||n==="high")){const l={instancePath:r+"/"+f+"/preference",keyword:"enum"};e===null?e=[l]:e.
push(l),i++}}if(y.nexthops!==void 0){let n=y.nexthops;if(Array.isArray(n)){if(n.length<1){const w={instancePath:r+"/"+f+
"/nexthops",keyword:"minItems"};e===null?e=[w]:e.push(w),i++}const l=n.length;for(let w=0;w<l;w++){let h=n[w];if(h&&typeof h==
"object"&&!Array.isArray(h)){for(const u in h)if(!(u==="via"||u==="dev"||u==="weight"||u==="onlink")){const m={instancePath:r+
"/"+f+"/nexthops/"+w,keyword:"additionalProperties",params:{additionalProperty:u}};e===null?e=[m]:e.push(m),i++}if(h.via!==
void 0&&typeof h.via!="string"){const u={instancePath:r+"/"+f+"/nexthops/"+w+"/via",keyword:"type"};e===null?e=[u]:e.push(
u),i++}if(h.dev!==void 0&&typeof h.dev!="string"){const u={instancePath:r+"/"+f+"/nexthops/"+w+"/dev",keyword:"type"};e===
null?e=[u]:e.push(u),i++}if(h.weight!==void 0){let u=h.weight;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){
const m={instancePath:r+"/"+f+"/nexthops/"+w+"/weight",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof u=="number"&&
isFinite(u)){if(u>256||isNaN(u)){const m={instancePath:r+"/"+f+"/nexthops/"+w+"/weight",keyword:"maximum"};e===null?e=[m]:
e.push(m),i++}if(u<1||isNaN(u)){const m={instancePath:r+"/"+f+"/nexthops/"+w+"/weight",keyword:"minimum"};e===null?e=[m]:
e.push(m),i++}}}if(h.onlink!==void 0&&typeof h.onlink!="boolean"){const u={instancePath:r+"/"+f+"/nexthops/"+w+"/onlink",
keyword:"type"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:r+"/"+f+"/nexthops/"+w,keyword:"type"};e===null?
e=[u]:e.push(u),i++}}}else{const l={instancePath:r+"/"+f+"/nexthops",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(y.
mtu!==void 0){let n=y.mtu;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/mtu",
keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n=="number"&&isFinite(n)){if(n>65520||isNaN(n)){const l={instancePath:r+
"/"+f+"/mtu",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/mtu",keyword:"\
minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.advmss!==void 0){let n=y.advmss;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&
isFinite(n))){const l={instancePath:r+"/"+f+"/advmss",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n=="number"&&
isFinite(n)){if(n>65495||isNaN(n)){const l={instancePath:r+"/"+f+"/advmss",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}
if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/advmss",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.hoplimit!==
void 0){let n=y.hoplimit;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/hopli\
mit",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n=="number"&&isFinite(n)){if(n>255||isNaN(n)){const l={instancePath:r+
"/"+f+"/hoplimit",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/hopl\
imit",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.window!==void 0){let n=y.window;if(!(typeof n=="number"&&!(n%
1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/window",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n==
"number"&&isFinite(n)){if(n>4294967295||isNaN(n)){const l={instancePath:r+"/"+f+"/window",keyword:"maximum"};e===null?e=
[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/window",keyword:"minimum"};e===null?e=[l]:e.push(l),
i++}}}if(y.rtt!==void 0){let n=y.rtt;if(typeof n=="string"){if(!x.test(n)){const l={instancePath:r+"/"+f+"/rtt",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),i++}}else{const l={instancePath:r+
"/"+f+"/rtt",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(y.rttvar!==void 0){let n=y.rttvar;if(typeof n=="string"){if(!x.
test(n)){const l={instancePath:r+"/"+f+"/rttvar",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};
e===null?e=[l]:e.push(l),i++}}else{const l={instancePath:r+"/"+f+"/rttvar",keyword:"type"};e===null?e=[l]:e.push(l),i++}}
if(y.rtoMin!==void 0){let n=y.rtoMin;if(typeof n=="string"){if(!x.test(n)){const l={instancePath:r+"/"+f+"/rtoMin",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),i++}}else{const l={instancePath:r+
"/"+f+"/rtoMin",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(y.ssthresh!==void 0){let n=y.ssthresh;if(!(typeof n=="n\
umber"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/ssthresh",keyword:"type"};e===null?e=[l]:e.push(
l),i++}if(typeof n=="number"&&isFinite(n)){if(n>4294967295||isNaN(n)){const l={instancePath:r+"/"+f+"/ssthresh",keyword:"\
maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/ssthresh",keyword:"minimum"};e===
null?e=[l]:e.push(l),i++}}}if(y.cwnd!==void 0){let n=y.cwnd;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={
instancePath:r+"/"+f+"/cwnd",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n=="number"&&isFinite(n)){if(n>4294967295||
isNaN(n)){const l={instancePath:r+"/"+f+"/cwnd",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={
instancePath:r+"/"+f+"/cwnd",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.initcwnd!==void 0){let n=y.initcwnd;
if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/initcwnd",keyword:"type"};e===
null?e=[l]:e.push(l),i++}if(typeof n=="number"&&isFinite(n)){if(n>4294967295||isNaN(n)){const l={instancePath:r+"/"+f+"/\
initcwnd",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/initcwnd",keyword:"\
minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.initrwnd!==void 0){let n=y.initrwnd;if(!(typeof n=="number"&&!(n%1)&&!isNaN(
n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/initrwnd",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n=="n\
umber"&&isFinite(n)){if(n>4294967295||isNaN(n)){const l={instancePath:r+"/"+f+"/initrwnd",keyword:"maximum"};e===null?e=
[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/initrwnd",keyword:"minimum"};e===null?e=[l]:e.push(l),
i++}}}if(y.reordering!==void 0){let n=y.reordering;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+
"/"+f+"/reordering",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n=="number"&&isFinite(n)){if(n>4294967295||isNaN(
n)){const l={instancePath:r+"/"+f+"/reordering",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={
instancePath:r+"/"+f+"/reordering",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.ecn!==void 0&&typeof y.ecn!="b\
oolean"){const n={instancePath:r+"/"+f+"/ecn",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.quickack!==void 0&&typeof y.
quickack!="boolean"){const n={instancePath:r+"/"+f+"/quickack",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.congctl!==
void 0&&typeof y.congctl!="string"){const n={instancePath:r+"/"+f+"/congctl",keyword:"type"};e===null?e=[n]:e.push(n),i++}
if(y.fastopenNoCookie!==void 0&&typeof y.fastopenNoCookie!="boolean"){const n={instancePath:r+"/"+f+"/fastopenNoCookie",
keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.lock!==void 0){let n=y.lock;if(Array.isArray(n)){const l=n.length;for(let w=0;w<
l;w++){let h=n[w];if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h===
"ssthresh"||h==="cwnd"||h==="initcwnd"||h==="initrwnd"||h==="reordering"||h==="ecn"||h==="quickack"||h==="congctl"||h===
"fastopenNoCookie")){const u={instancePath:r+"/"+f+"/lock/"+w,keyword:"enum"};e===null?e=[u]:e.push(u),i++}}}else{const l={
instancePath:r+"/"+f+"/lock",keyword:"type"};e===null?e=[l]:e.push(l),i++}}}else{const n={instancePath:r+"/"+f,keyword:"\
type"};e===null?e=[n]:e.push(n),i++}}}else{const p={instancePath:r,keyword:"type"};e===null?e=[p]:e.push(p),i++}return S.
errors=e,i===0}const ie={type:"array",items:{type:"object",additionalProperties:!1,required:["priority"],properties:{priority:{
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}},C=new RegExp("^0[xX][0-9A-Fa-f]{1,8}$","u"),P=new RegExp(
"^[0-9]{1,10}-[0-9]{1,10}$","u");function Q(o,{instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,
i=0;if(Array.isArray(o)){const h=o.length;for(let u=0;u<h;u++){let m=o[u];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.
priority===void 0){const s={instancePath:r+"/"+u,keyword:"required",params:{missingProperty:"priority"}};e===null?e=[s]:
e.push(s),i++}for(const s in m)if(!F.call(ie.items.properties,s)){const d={instancePath:r+"/"+u,keyword:"additionalPrope\
rties",params:{additionalProperty:s}};e===null?e=[d]:e.push(d),i++}if(m.priority!==void 0){let s=m.priority;if(!(typeof s==
"number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const d={instancePath:r+"/"+u+"/priority",keyword:"type"};e===null?e=[d]:e.push(
d),i++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const d={instancePath:r+"/"+u+"/priority",keyword:"\
maximum"};e===null?e=[d]:e.push(d),i++}if(s<0||isNaN(s)){const d={instancePath:r+"/"+u+"/priority",keyword:"minimum"};e===
null?e=[d]:e.push(d),i++}}}if(m.family!==void 0){let s=m.family;if(!(s==="ipv4"||s==="ipv6")){const d={instancePath:r+"/"+
u+"/family",keyword:"enum"};e===null?e=[d]:e.push(d),i++}}if(m.from!==void 0&&typeof m.from!="string"){const s={instancePath:r+
"/"+u+"/from",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(m.to!==void 0&&typeof m.to!="string"){const s={instancePath:r+
"/"+u+"/to",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(m.iif!==void 0&&typeof m.iif!="string"){const s={instancePath:r+
"/"+u+"/iif",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(m.oif!==void 0&&typeof m.oif!="string"){const s={instancePath:r+
"/"+u+"/oif",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(m.fwmark!==void 0){let s=m.fwmark;const d=i;let c=!1;const b=i;
if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const a={instancePath:r+"/"+u+"/fwmark",keyword:"type"};e===null?
e=[a]:e.push(a),i++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const a={instancePath:r+"/"+u+"/fwmar\
k",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(s<0||isNaN(s)){const a={instancePath:r+"/"+u+"/fwmark",keyword:"mi\
nimum"};e===null?e=[a]:e.push(a),i++}}var t=b===i;if(c=c||t,!c){const a=i;if(typeof s=="string"){if(!C.test(s)){const k={
instancePath:r+"/"+u+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[k]:e.push(k),i++}}else{
const k={instancePath:r+"/"+u+"/fwmark",keyword:"type"};e===null?e=[k]:e.push(k),i++}var t=a===i;c=c||t}if(c)i=d,e!==null&&
(d?e.length=d:e=null);else{const a={instancePath:r+"/"+u+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),i++}}
if(m.fwmask!==void 0){let s=m.fwmask;const d=i;let c=!1;const b=i;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){
const a={instancePath:r+"/"+u+"/fwmask",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(typeof s=="number"&&isFinite(s)){
if(s>4294967295||isNaN(s)){const a={instancePath:r+"/"+u+"/fwmask",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(s<
0||isNaN(s)){const a={instancePath:r+"/"+u+"/fwmask",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}var p=b===i;if(c=c||
p,!c){const a=i;if(typeof s=="string"){if(!C.test(s)){const k={instancePath:r+"/"+u+"/fwmask",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[k]:e.push(k),i++}}else{const k={instancePath:r+"/"+u+"/fwmask",keyword:"\
type"};e===null?e=[k]:e.push(k),i++}var p=a===i;c=c||p}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const a={instancePath:r+
"/"+u+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),i++}}if(m.tos!==void 0){let s=m.tos;if(!(typeof s=="\
number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const d={instancePath:r+"/"+u+"/tos",keyword:"type"};e===null?e=[d]:e.push(d),
i++}if(typeof s=="number"&&isFinite(s)){if(s>252||isNaN(s)){const c={instancePath:r+"/"+u+"/tos",keyword:"maximum"};e===
null?e=[c]:e.push(c),i++}if(s<0||isNaN(s)){const c={instancePath:r+"/"+u+"/tos",keyword:"minimum"};e===null?e=[c]:e.push(
c),i++}let d;if(d=s/4,d!==parseInt(d)){const c={instancePath:r+"/"+u+"/tos",keyword:"multipleOf"};e===null?e=[c]:e.push(
c),i++}}}if(m.ipProto!==void 0){let s=m.ipProto;const d=i;let c=!1;const b=i;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&
isFinite(s))){const a={instancePath:r+"/"+u+"/ipProto",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(typeof s=="number"&&
isFinite(s)){if(s>255||isNaN(s)){const a={instancePath:r+"/"+u+"/ipProto",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}
if(s<1||isNaN(s)){const a={instancePath:r+"/"+u+"/ipProto",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}var f=b===i;
if(c=c||f,!c){const a=i;if(!(s==="icmp"||s==="igmp"||s==="ipip"||s==="tcp"||s==="udp"||s==="dccp"||s==="gre"||s==="esp"||
s==="ah"||s==="ipv6-icmp"||s==="ospf"||s==="vrrp"||s==="sctp"||s==="udplite")){const k={instancePath:r+"/"+u+"/ipProto",
keyword:"enum"};e===null?e=[k]:e.push(k),i++}var f=a===i;c=c||f}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const a={instancePath:r+
"/"+u+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),i++}}if(m.sport!==void 0){let s=m.sport;const d=i;let c=!1;
const b=i;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const a={instancePath:r+"/"+u+"/sport",keyword:"type"};
e===null?e=[a]:e.push(a),i++}if(typeof s=="number"&&isFinite(s)){if(s>65534||isNaN(s)){const a={instancePath:r+"/"+u+"/s\
port",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(s<1||isNaN(s)){const a={instancePath:r+"/"+u+"/sport",keyword:"\
minimum"};e===null?e=[a]:e.push(a),i++}}var y=b===i;if(c=c||y,!c){const a=i;if(typeof s=="string"){if(!P.test(s)){const k={
instancePath:r+"/"+u+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[k]:e.push(k),i++}}else{
const k={instancePath:r+"/"+u+"/sport",keyword:"type"};e===null?e=[k]:e.push(k),i++}var y=a===i;c=c||y}if(c)i=d,e!==null&&
(d?e.length=d:e=null);else{const a={instancePath:r+"/"+u+"/sport",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),i++}}
if(m.dport!==void 0){let s=m.dport;const d=i;let c=!1;const b=i;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){
const a={instancePath:r+"/"+u+"/dport",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(typeof s=="number"&&isFinite(s)){
if(s>65534||isNaN(s)){const a={instancePath:r+"/"+u+"/dport",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(s<1||isNaN(
s)){const a={instancePath:r+"/"+u+"/dport",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}var n=b===i;if(c=c||n,!c){const a=i;
if(typeof s=="string"){if(!P.test(s)){const k={instancePath:r+"/"+u+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1\
,10}-[0-9]{1,10}$"}};e===null?e=[k]:e.push(k),i++}}else{const k={instancePath:r+"/"+u+"/dport",keyword:"type"};e===null?
e=[k]:e.push(k),i++}var n=a===i;c=c||n}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const a={instancePath:r+"/"+u+"/dpo\
rt",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),i++}}if(m.uidRange!==void 0){let s=m.uidRange;const d=i;let c=!1;
const b=i;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const a={instancePath:r+"/"+u+"/uidRange",keyword:"t\
ype"};e===null?e=[a]:e.push(a),i++}if(typeof s=="number"&&isFinite(s)){if(s>4294967294||isNaN(s)){const a={instancePath:r+
"/"+u+"/uidRange",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(s<0||isNaN(s)){const a={instancePath:r+"/"+u+"/uidR\
ange",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}var l=b===i;if(c=c||l,!c){const a=i;if(typeof s=="string"){if(!P.
test(s)){const k={instancePath:r+"/"+u+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?
e=[k]:e.push(k),i++}}else{const k={instancePath:r+"/"+u+"/uidRange",keyword:"type"};e===null?e=[k]:e.push(k),i++}var l=a===
i;c=c||l}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const a={instancePath:r+"/"+u+"/uidRange",keyword:"anyOf",params:{}};
e===null?e=[a]:e.push(a),i++}}if(m.l3mdev!==void 0&&typeof m.l3mdev!="boolean"){const s={instancePath:r+"/"+u+"/l3mdev",
keyword:"type"};e===null?e=[s]:e.push(s),i++}if(m.invert!==void 0&&typeof m.invert!="boolean"){const s={instancePath:r+"\
/"+u+"/invert",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(m.suppressPrefixLength!==void 0){let s=m.suppressPrefixLength;
if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const d={instancePath:r+"/"+u+"/suppressPrefixLength",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof s=="number"&&isFinite(s)){if(s>128||isNaN(s)){const d={instancePath:r+"/"+
u+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(s<0||isNaN(s)){const d={instancePath:r+"/"+
u+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}if(m.table!==void 0){let s=m.table;const d=i;
let c=!1;const b=i;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const a={instancePath:r+"/"+u+"/table",keyword:"\
type"};e===null?e=[a]:e.push(a),i++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const a={instancePath:r+
"/"+u+"/table",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(s<1||isNaN(s)){const a={instancePath:r+"/"+u+"/table",
keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}var w=b===i;if(c=c||w,!c){const a=i;if(!(s==="main"||s==="local"||s==="\
default")){const k={instancePath:r+"/"+u+"/table",keyword:"enum"};e===null?e=[k]:e.push(k),i++}var w=a===i;c=c||w}if(c)i=
d,e!==null&&(d?e.length=d:e=null);else{const a={instancePath:r+"/"+u+"/table",keyword:"anyOf",params:{}};e===null?e=[a]:
e.push(a),i++}}if(m.action!==void 0){let s=m.action;if(!(s==="lookup"||s==="goto"||s==="nop"||s==="blackhole"||s==="unre\
achable"||s==="prohibit")){const d={instancePath:r+"/"+u+"/action",keyword:"enum"};e===null?e=[d]:e.push(d),i++}}if(m.goto!==
void 0){let s=m.goto;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const d={instancePath:r+"/"+u+"/goto",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const d={instancePath:r+
"/"+u+"/goto",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(s<0||isNaN(s)){const d={instancePath:r+"/"+u+"/goto",keyword:"\
minimum"};e===null?e=[d]:e.push(d),i++}}}if(m.absent!==void 0&&typeof m.absent!="boolean"){const s={instancePath:r+"/"+u+
"/absent",keyword:"type"};e===null?e=[s]:e.push(s),i++}}else{const s={instancePath:r+"/"+u,keyword:"type"};e===null?e=[s]:
e.push(s),i++}}}else{const h={instancePath:r,keyword:"type"};e===null?e=[h]:e.push(h),i++}return Q.errors=e,i===0}function W(o,{
instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,i=0;if(o&&typeof o=="object"&&!Array.isArray(
o)){if(o.jsonSchemaVersions===void 0){const t={instancePath:r,keyword:"required",params:{missingProperty:"jsonSchemaVers\
ions"}};e===null?e=[t]:e.push(t),i++}for(const t in o)if(!F.call(K.properties,t)){const p={instancePath:r,keyword:"addit\
ionalProperties",params:{additionalProperty:t}};e===null?e=[p]:e.push(p),i++}o.$schema!==void 0&&(A(o.$schema,{instancePath:r+
"/$schema",parentData:o,parentDataProperty:"$schema",rootData:g})||(e=e===null?A.errors:e.concat(A.errors),i=e.length)),
o.jsonSchemaVersions!==void 0&&($(o.jsonSchemaVersions,{instancePath:r+"/jsonSchemaVersions",parentData:o,parentDataProperty:"\
jsonSchemaVersions",rootData:g})||(e=e===null?$.errors:e.concat($.errors),i=e.length)),o.requiredViews!==void 0&&(D(o.requiredViews,
{instancePath:r+"/requiredViews",parentData:o,parentDataProperty:"requiredViews",rootData:g})||(e=e===null?D.errors:e.concat(
D.errors),i=e.length)),o.id!==void 0&&(M(o.id,{instancePath:r+"/id",parentData:o,parentDataProperty:"id",rootData:g})||(e=
e===null?M.errors:e.concat(M.errors),i=e.length)),o.description!==void 0&&(I(o.description,{instancePath:r+"/description",
parentData:o,parentDataProperty:"description",rootData:g})||(e=e===null?I.errors:e.concat(I.errors),i=e.length)),o.metadata!==
void 0&&(_(o.metadata,{instancePath:r+"/metadata",parentData:o,parentDataProperty:"metadata",rootData:g})||(e=e===null?_.
errors:e.concat(_.errors),i=e.length)),o.link!==void 0&&(j(o.link,{instancePath:r+"/link",parentData:o,parentDataProperty:"\
link",rootData:g})||(e=e===null?j.errors:e.concat(j.errors),i=e.length)),o.bridge!==void 0&&(L(o.bridge,{instancePath:r+
"/bridge",parentData:o,parentDataProperty:"bridge",rootData:g})||(e=e===null?L.errors:e.concat(L.errors),i=e.length)),o.
bridgePort!==void 0&&(O(o.bridgePort,{instancePath:r+"/bridgePort",parentData:o,parentDataProperty:"bridgePort",rootData:g})||
(e=e===null?O.errors:e.concat(O.errors),i=e.length)),o.veth!==void 0&&(q(o.veth,{instancePath:r+"/veth",parentData:o,parentDataProperty:"\
veth",rootData:g})||(e=e===null?q.errors:e.concat(q.errors),i=e.length)),o.addresses!==void 0&&(R(o.addresses,{instancePath:r+
"/addresses",parentData:o,parentDataProperty:"addresses",rootData:g})||(e=e===null?R.errors:e.concat(R.errors),i=e.length)),
o.routes!==void 0&&(S(o.routes,{instancePath:r+"/routes",parentData:o,parentDataProperty:"routes",rootData:g})||(e=e===null?
S.errors:e.concat(S.errors),i=e.length)),o.rules!==void 0&&(Q(o.rules,{instancePath:r+"/rules",parentData:o,parentDataProperty:"\
rules",rootData:g})||(e=e===null?Q.errors:e.concat(Q.errors),i=e.length))}else{const t={instancePath:r,keyword:"type"};e===
null?e=[t]:e.push(t),i++}return W.errors=e,i===0}const ce=z,he={version:"1",type:"object",additionalProperties:!1,properties:{
$schema:{$ref:"#/definitions/$schema"},routeProtocol:{$ref:"#/definitions/routeProtocol"}},definitions:{$schema:{type:"s\
tring"},routeProtocol:{type:"integer",minimum:5,maximum:255}}},ke={type:"string"};function V(o,{instancePath:r="",parentData:N,
parentDataProperty:v,rootData:g=o}={}){let e=null,i=0;if(typeof o!="string"){const t={instancePath:r,keyword:"type"};e===
null?e=[t]:e.push(t),i++}return V.errors=e,i===0}const we={type:"integer",minimum:5,maximum:255};function E(o,{instancePath:r="",
parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,i=0;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(
o))){const t={instancePath:r,keyword:"type"};e===null?e=[t]:e.push(t),i++}if(typeof o=="number"&&isFinite(o)){if(o>255||
isNaN(o)){const t={instancePath:r,keyword:"maximum"};e===null?e=[t]:e.push(t),i++}if(o<5||isNaN(o)){const t={instancePath:r,
keyword:"minimum"};e===null?e=[t]:e.push(t),i++}}return E.errors=e,i===0}function z(o,{instancePath:r="",parentData:N,parentDataProperty:v,
rootData:g=o}={}){let e=null,i=0;if(o&&typeof o=="object"&&!Array.isArray(o)){for(const t in o)if(!(t==="$schema"||t==="\
routeProtocol")){const p={instancePath:r,keyword:"additionalProperties",params:{additionalProperty:t}};e===null?e=[p]:e.
push(p),i++}o.$schema!==void 0&&(V(o.$schema,{instancePath:r+"/$schema",parentData:o,parentDataProperty:"$schema",rootData:g})||
(e=e===null?V.errors:e.concat(V.errors),i=e.length)),o.routeProtocol!==void 0&&(E(o.routeProtocol,{instancePath:r+"/rout\
eProtocol",parentData:o,parentDataProperty:"routeProtocol",rootData:g})||(e=e===null?E.errors:e.concat(E.errors),i=e.length))}else{
const t={instancePath:r,keyword:"type"};e===null?e=[t]:e.push(t),i++}return z.errors=e,i===0}const re=J,ge={$schema:"htt\
p://json-schema.org/draft-07/schema#",version:"core-1",type:"object",required:["jsonSchemaVersions"],properties:{jsonSchemaVersions:{
$ref:"#/definitions/jsonSchemaVersions"},link:{$ref:"#/definitions/link"},addresses:{$ref:"#/definitions/addresses"},routes:{
$ref:"#/definitions/routes"},rules:{$ref:"#/definitions/rules"}},definitions:{jsonSchemaVersions:{type:"array",minItems:1,
items:{type:"string"}},link:{type:"object",properties:{name:{type:"string"},kind:{type:"string"},up:{type:"boolean"},mtu:{
type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa\
-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["allow","refuse"]}}},addresses:{type:"array",items:{anyOf:[{type:"\
string"},{type:"object",required:["address"],properties:{address:{type:"string"},peer:{type:"string"},label:{type:"strin\
g"},scope:{enum:["global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:[
"forever","0s"]}}}]}},routes:{type:"array",items:{type:"object",additionalProperties:!1,required:["to"],properties:{to:{
type:"string"},via:{type:"string"},dev:{type:"string"},src:{type:"string"},metric:{type:"integer",minimum:0,maximum:4294967295},
table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},type:{enum:["unicast","l\
ocal","broadcast","anycast","multicast","blackhole","unreachable","prohibit","throw"]},scope:{enum:["global","site","lin\
k","host"]},onlink:{type:"boolean"},family:{enum:["ipv4","ipv6"]},preference:{enum:["low","medium","high"]},nexthops:{type:"\
array",minItems:1,items:{type:"object",additionalProperties:!1,properties:{via:{type:"string"},dev:{type:"string"},weight:{
type:"integer",minimum:1,maximum:256},onlink:{type:"boolean"}}}},mtu:{type:"integer",minimum:0,maximum:65520},advmss:{type:"\
integer",minimum:0,maximum:65495},hoplimit:{type:"integer",minimum:0,maximum:255},window:{type:"integer",minimum:0,maximum:4294967295},
rtt:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},rttvar:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us\
|ms|s|min|m|h)$"},rtoMin:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ssthresh:{type:"integer",minimum:0,
maximum:4294967295},cwnd:{type:"integer",minimum:0,maximum:4294967295},initcwnd:{type:"integer",minimum:0,maximum:4294967295},
initrwnd:{type:"integer",minimum:0,maximum:4294967295},reordering:{type:"integer",minimum:0,maximum:4294967295},ecn:{type:"\
boolean"},quickack:{type:"boolean"},congctl:{type:"string"},fastopenNoCookie:{type:"boolean"},lock:{type:"array",items:{
enum:["mtu","advmss","hoplimit","window","rtt","rttvar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","e\
cn","quickack","congctl","fastopenNoCookie"]}}}}},rules:{type:"array",items:{type:"object",additionalProperties:!1,required:[
"priority"],properties:{priority:{type:"integer",minimum:0,maximum:4294967295},family:{enum:["ipv4","ipv6"]},from:{type:"\
string"},to:{type:"string"},iif:{type:"string"},oif:{type:"string"},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},
{type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},fwmask:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{type:"\
string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}]},tos:{type:"integer",minimum:0,maximum:252,multipleOf:4},ipProto:{anyOf:[{type:"\
integer",minimum:1,maximum:255},{enum:["icmp","igmp","ipip","tcp","udp","dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp",
"sctp","udplite"]}]},sport:{anyOf:[{type:"integer",minimum:1,maximum:65534},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1\
,10}$"}]},dport:{anyOf:[{type:"integer",minimum:1,maximum:65534},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},uidRange:{
anyOf:[{type:"integer",minimum:0,maximum:4294967294},{type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}]},l3mdev:{type:"\
boolean"},invert:{type:"boolean"},suppressPrefixLength:{type:"integer",minimum:0,maximum:128},table:{anyOf:[{type:"integ\
er",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},action:{enum:["lookup","goto","nop","blackhole","u\
nreachable","prohibit"]},goto:{type:"integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}}}},be={type:"array",
minItems:1,items:{type:"string"}};function T(o,{instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,
i=0;if(Array.isArray(o)){if(o.length<1){const p={instancePath:r,keyword:"minItems"};e===null?e=[p]:e.push(p),i++}const t=o.
length;for(let p=0;p<t;p++)if(typeof o[p]!="string"){const f={instancePath:r+"/"+p,keyword:"type"};e===null?e=[f]:e.push(
f),i++}}else{const t={instancePath:r,keyword:"type"};e===null?e=[t]:e.push(t),i++}return T.errors=e,i===0}const Ne={type:"\
object",properties:{name:{type:"string"},kind:{type:"string"},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},
mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{
enum:["allow","refuse"]}}};function X(o,{instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,
i=0;if(o&&typeof o=="object"&&!Array.isArray(o)){if(o.name!==void 0&&typeof o.name!="string"){const t={instancePath:r+"/\
name",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.kind!==void 0&&typeof o.kind!="string"){const t={instancePath:r+
"/kind",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.up!==void 0&&typeof o.up!="boolean"){const t={instancePath:r+"\
/up",keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.mtu!==void 0){let t=o.mtu;if(!(typeof t=="number"&&!(t%1)&&!isNaN(
t)&&isFinite(t))){const p={instancePath:r+"/mtu",keyword:"type"};e===null?e=[p]:e.push(p),i++}if(typeof t=="number"&&isFinite(
t)){if(t>2147483647||isNaN(t)){const p={instancePath:r+"/mtu",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(t<1||isNaN(
t)){const p={instancePath:r+"/mtu",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}}}if(o.mac!==void 0){let t=o.mac;if(typeof t==
"string"){if(!B.test(t)){const p={instancePath:r+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]\
{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:r+"/mac",keyword:"type"};e===
null?e=[p]:e.push(p),i++}}if(o.controller!==void 0&&typeof o.controller!="string"){const t={instancePath:r+"/controller",
keyword:"type"};e===null?e=[t]:e.push(t),i++}if(o.recreate!==void 0){let t=o.recreate;if(!(t==="allow"||t==="refuse")){const p={
instancePath:r+"/recreate",keyword:"enum"};e===null?e=[p]:e.push(p),i++}}}else{const t={instancePath:r,keyword:"type"};e===
null?e=[t]:e.push(t),i++}return X.errors=e,i===0}const ve={type:"array",items:{anyOf:[{type:"string"},{type:"object",required:[
"address"],properties:{address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:["global","site","\
link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}};function U(o,{
instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,i=0;if(Array.isArray(o)){const p=o.length;
for(let f=0;f<p;f++){let y=o[f];const n=i;let l=!1;const w=i;if(typeof y!="string"){const h={instancePath:r+"/"+f,keyword:"\
type"};e===null?e=[h]:e.push(h),i++}var t=w===i;if(l=l||t,!l){const h=i;if(y&&typeof y=="object"&&!Array.isArray(y)){if(y.
address===void 0){const m={instancePath:r+"/"+f,keyword:"required",params:{missingProperty:"address"}};e===null?e=[m]:e.
push(m),i++}if(y.address!==void 0&&typeof y.address!="string"){const m={instancePath:r+"/"+f+"/address",keyword:"type"};
e===null?e=[m]:e.push(m),i++}if(y.peer!==void 0&&typeof y.peer!="string"){const m={instancePath:r+"/"+f+"/peer",keyword:"\
type"};e===null?e=[m]:e.push(m),i++}if(y.label!==void 0&&typeof y.label!="string"){const m={instancePath:r+"/"+f+"/label",
keyword:"type"};e===null?e=[m]:e.push(m),i++}if(y.scope!==void 0){let m=y.scope;if(!(m==="global"||m==="site"||m==="link"||
m==="host")){const s={instancePath:r+"/"+f+"/scope",keyword:"enum"};e===null?e=[s]:e.push(s),i++}}if(y.prefixRoute!==void 0&&
typeof y.prefixRoute!="boolean"){const m={instancePath:r+"/"+f+"/prefixRoute",keyword:"type"};e===null?e=[m]:e.push(m),i++}
if(y.dad!==void 0&&typeof y.dad!="boolean"){const m={instancePath:r+"/"+f+"/dad",keyword:"type"};e===null?e=[m]:e.push(m),
i++}if(y.preferredLifetime!==void 0){let m=y.preferredLifetime;if(!(m==="forever"||m==="0s")){const s={instancePath:r+"/"+
f+"/preferredLifetime",keyword:"enum"};e===null?e=[s]:e.push(s),i++}}}else{const m={instancePath:r+"/"+f,keyword:"type"};
e===null?e=[m]:e.push(m),i++}var t=h===i;l=l||t}if(l)i=n,e!==null&&(n?e.length=n:e=null);else{const h={instancePath:r+"/"+
f,keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}}else{const p={instancePath:r,keyword:"type"};e===null?e=[p]:
e.push(p),i++}return U.errors=e,i===0}const te={type:"array",items:{type:"object",additionalProperties:!1,required:["to"],
properties:{to:{type:"string"},via:{type:"string"},dev:{type:"string"},src:{type:"string"},metric:{type:"integer",minimum:0,
maximum:4294967295},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},type:{
enum:["unicast","local","broadcast","anycast","multicast","blackhole","unreachable","prohibit","throw"]},scope:{enum:["g\
lobal","site","link","host"]},onlink:{type:"boolean"},family:{enum:["ipv4","ipv6"]},preference:{enum:["low","medium","hi\
gh"]},nexthops:{type:"array",minItems:1,items:{type:"object",additionalProperties:!1,properties:{via:{type:"string"},dev:{
type:"string"},weight:{type:"integer",minimum:1,maximum:256},onlink:{type:"boolean"}}}},mtu:{type:"integer",minimum:0,maximum:65520},
advmss:{type:"integer",minimum:0,maximum:65495},hoplimit:{type:"integer",minimum:0,maximum:255},window:{type:"integer",minimum:0,
maximum:4294967295},rtt:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},rttvar:{type:"string",pattern:"^\
[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},rtoMin:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ssthresh:{
type:"integer",minimum:0,maximum:4294967295},cwnd:{type:"integer",minimum:0,maximum:4294967295},initcwnd:{type:"integer",
minimum:0,maximum:4294967295},initrwnd:{type:"integer",minimum:0,maximum:4294967295},reordering:{type:"integer",minimum:0,
maximum:4294967295},ecn:{type:"boolean"},quickack:{type:"boolean"},congctl:{type:"string"},fastopenNoCookie:{type:"boole\
an"},lock:{type:"array",items:{enum:["mtu","advmss","hoplimit","window","rtt","rttvar","rtoMin","ssthresh","cwnd","initc\
wnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}};function G(o,{instancePath:r="",parentData:N,
parentDataProperty:v,rootData:g=o}={}){let e=null,i=0;if(Array.isArray(o)){const p=o.length;for(let f=0;f<p;f++){let y=o[f];
if(y&&typeof y=="object"&&!Array.isArray(y)){if(y.to===void 0){const n={instancePath:r+"/"+f,keyword:"required",params:{
missingProperty:"to"}};e===null?e=[n]:e.push(n),i++}for(const n in y)if(!F.call(te.items.properties,n)){const l={instancePath:r+
"/"+f,keyword:"additionalProperties",params:{additionalProperty:n}};e===null?e=[l]:e.push(l),i++}if(y.to!==void 0&&typeof y.
to!="string"){const n={instancePath:r+"/"+f+"/to",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.via!==void 0&&typeof y.
via!="string"){const n={instancePath:r+"/"+f+"/via",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.dev!==void 0&&typeof y.
dev!="string"){const n={instancePath:r+"/"+f+"/dev",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.src!==void 0&&typeof y.
src!="string"){const n={instancePath:r+"/"+f+"/src",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.metric!==void 0){let n=y.
metric;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/metric",keyword:"type"};
e===null?e=[l]:e.push(l),i++}if(typeof n=="number"&&isFinite(n)){if(n>4294967295||isNaN(n)){const l={instancePath:r+"/"+
f+"/metric",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/metric",keyword:"\
minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.table!==void 0){let n=y.table;const l=i;let w=!1;const h=i;if(!(typeof n==
"number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const u={instancePath:r+"/"+f+"/table",keyword:"type"};e===null?e=[u]:e.push(
u),i++}if(typeof n=="number"&&isFinite(n)){if(n>4294967295||isNaN(n)){const u={instancePath:r+"/"+f+"/table",keyword:"ma\
ximum"};e===null?e=[u]:e.push(u),i++}if(n<1||isNaN(n)){const u={instancePath:r+"/"+f+"/table",keyword:"minimum"};e===null?
e=[u]:e.push(u),i++}}var t=h===i;if(w=w||t,!w){const u=i;if(!(n==="main"||n==="local"||n==="default")){const s={instancePath:r+
"/"+f+"/table",keyword:"enum"};e===null?e=[s]:e.push(s),i++}var t=u===i;w=w||t}if(w)i=l,e!==null&&(l?e.length=l:e=null);else{
const u={instancePath:r+"/"+f+"/table",keyword:"anyOf",params:{}};e===null?e=[u]:e.push(u),i++}}if(y.type!==void 0){let n=y.
type;if(!(n==="unicast"||n==="local"||n==="broadcast"||n==="anycast"||n==="multicast"||n==="blackhole"||n==="unreachable"||
n==="prohibit"||n==="throw")){const l={instancePath:r+"/"+f+"/type",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}if(y.scope!==
void 0){let n=y.scope;if(!(n==="global"||n==="site"||n==="link"||n==="host")){const l={instancePath:r+"/"+f+"/scope",keyword:"\
enum"};e===null?e=[l]:e.push(l),i++}}if(y.onlink!==void 0&&typeof y.onlink!="boolean"){const n={instancePath:r+"/"+f+"/o\
nlink",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.family!==void 0){let n=y.family;if(!(n==="ipv4"||n==="ipv6")){const l={
instancePath:r+"/"+f+"/family",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}if(y.preference!==void 0){let n=y.preference;
if(!(n==="low"||n==="medium"||n==="high")){const l={instancePath:r+"/"+f+"/preference",keyword:"enum"};e===null?e=[l]:e.
push(l),i++}}if(y.nexthops!==void 0){let n=y.nexthops;if(Array.isArray(n)){if(n.length<1){const w={instancePath:r+"/"+f+
"/nexthops",keyword:"minItems"};e===null?e=[w]:e.push(w),i++}const l=n.length;for(let w=0;w<l;w++){let h=n[w];if(h&&typeof h==
"object"&&!Array.isArray(h)){for(const u in h)if(!(u==="via"||u==="dev"||u==="weight"||u==="onlink")){const m={instancePath:r+
"/"+f+"/nexthops/"+w,keyword:"additionalProperties",params:{additionalProperty:u}};e===null?e=[m]:e.push(m),i++}if(h.via!==
void 0&&typeof h.via!="string"){const u={instancePath:r+"/"+f+"/nexthops/"+w+"/via",keyword:"type"};e===null?e=[u]:e.push(
u),i++}if(h.dev!==void 0&&typeof h.dev!="string"){const u={instancePath:r+"/"+f+"/nexthops/"+w+"/dev",keyword:"type"};e===
null?e=[u]:e.push(u),i++}if(h.weight!==void 0){let u=h.weight;if(!(typeof u=="number"&&!(u%1)&&!isNaN(u)&&isFinite(u))){
const m={instancePath:r+"/"+f+"/nexthops/"+w+"/weight",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof u=="number"&&
isFinite(u)){if(u>256||isNaN(u)){const m={instancePath:r+"/"+f+"/nexthops/"+w+"/weight",keyword:"maximum"};e===null?e=[m]:
e.push(m),i++}if(u<1||isNaN(u)){const m={instancePath:r+"/"+f+"/nexthops/"+w+"/weight",keyword:"minimum"};e===null?e=[m]:
e.push(m),i++}}}if(h.onlink!==void 0&&typeof h.onlink!="boolean"){const u={instancePath:r+"/"+f+"/nexthops/"+w+"/onlink",
keyword:"type"};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:r+"/"+f+"/nexthops/"+w,keyword:"type"};e===null?
e=[u]:e.push(u),i++}}}else{const l={instancePath:r+"/"+f+"/nexthops",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(y.
mtu!==void 0){let n=y.mtu;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/mtu",
keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n=="number"&&isFinite(n)){if(n>65520||isNaN(n)){const l={instancePath:r+
"/"+f+"/mtu",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/mtu",keyword:"\
minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.advmss!==void 0){let n=y.advmss;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&
isFinite(n))){const l={instancePath:r+"/"+f+"/advmss",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n=="number"&&
isFinite(n)){if(n>65495||isNaN(n)){const l={instancePath:r+"/"+f+"/advmss",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}
if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/advmss",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.hoplimit!==
void 0){let n=y.hoplimit;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/hopli\
mit",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n=="number"&&isFinite(n)){if(n>255||isNaN(n)){const l={instancePath:r+
"/"+f+"/hoplimit",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/hopl\
imit",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.window!==void 0){let n=y.window;if(!(typeof n=="number"&&!(n%
1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/window",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n==
"number"&&isFinite(n)){if(n>4294967295||isNaN(n)){const l={instancePath:r+"/"+f+"/window",keyword:"maximum"};e===null?e=
[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/window",keyword:"minimum"};e===null?e=[l]:e.push(l),
i++}}}if(y.rtt!==void 0){let n=y.rtt;if(typeof n=="string"){if(!x.test(n)){const l={instancePath:r+"/"+f+"/rtt",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),i++}}else{const l={instancePath:r+
"/"+f+"/rtt",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(y.rttvar!==void 0){let n=y.rttvar;if(typeof n=="string"){if(!x.
test(n)){const l={instancePath:r+"/"+f+"/rttvar",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};
e===null?e=[l]:e.push(l),i++}}else{const l={instancePath:r+"/"+f+"/rttvar",keyword:"type"};e===null?e=[l]:e.push(l),i++}}
if(y.rtoMin!==void 0){let n=y.rtoMin;if(typeof n=="string"){if(!x.test(n)){const l={instancePath:r+"/"+f+"/rtoMin",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[l]:e.push(l),i++}}else{const l={instancePath:r+
"/"+f+"/rtoMin",keyword:"type"};e===null?e=[l]:e.push(l),i++}}if(y.ssthresh!==void 0){let n=y.ssthresh;if(!(typeof n=="n\
umber"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/ssthresh",keyword:"type"};e===null?e=[l]:e.push(
l),i++}if(typeof n=="number"&&isFinite(n)){if(n>4294967295||isNaN(n)){const l={instancePath:r+"/"+f+"/ssthresh",keyword:"\
maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/ssthresh",keyword:"minimum"};e===
null?e=[l]:e.push(l),i++}}}if(y.cwnd!==void 0){let n=y.cwnd;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={
instancePath:r+"/"+f+"/cwnd",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n=="number"&&isFinite(n)){if(n>4294967295||
isNaN(n)){const l={instancePath:r+"/"+f+"/cwnd",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={
instancePath:r+"/"+f+"/cwnd",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.initcwnd!==void 0){let n=y.initcwnd;
if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/initcwnd",keyword:"type"};e===
null?e=[l]:e.push(l),i++}if(typeof n=="number"&&isFinite(n)){if(n>4294967295||isNaN(n)){const l={instancePath:r+"/"+f+"/\
initcwnd",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/initcwnd",keyword:"\
minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.initrwnd!==void 0){let n=y.initrwnd;if(!(typeof n=="number"&&!(n%1)&&!isNaN(
n)&&isFinite(n))){const l={instancePath:r+"/"+f+"/initrwnd",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n=="n\
umber"&&isFinite(n)){if(n>4294967295||isNaN(n)){const l={instancePath:r+"/"+f+"/initrwnd",keyword:"maximum"};e===null?e=
[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={instancePath:r+"/"+f+"/initrwnd",keyword:"minimum"};e===null?e=[l]:e.push(l),
i++}}}if(y.reordering!==void 0){let n=y.reordering;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n))){const l={instancePath:r+
"/"+f+"/reordering",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(typeof n=="number"&&isFinite(n)){if(n>4294967295||isNaN(
n)){const l={instancePath:r+"/"+f+"/reordering",keyword:"maximum"};e===null?e=[l]:e.push(l),i++}if(n<0||isNaN(n)){const l={
instancePath:r+"/"+f+"/reordering",keyword:"minimum"};e===null?e=[l]:e.push(l),i++}}}if(y.ecn!==void 0&&typeof y.ecn!="b\
oolean"){const n={instancePath:r+"/"+f+"/ecn",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.quickack!==void 0&&typeof y.
quickack!="boolean"){const n={instancePath:r+"/"+f+"/quickack",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.congctl!==
void 0&&typeof y.congctl!="string"){const n={instancePath:r+"/"+f+"/congctl",keyword:"type"};e===null?e=[n]:e.push(n),i++}
if(y.fastopenNoCookie!==void 0&&typeof y.fastopenNoCookie!="boolean"){const n={instancePath:r+"/"+f+"/fastopenNoCookie",
keyword:"type"};e===null?e=[n]:e.push(n),i++}if(y.lock!==void 0){let n=y.lock;if(Array.isArray(n)){const l=n.length;for(let w=0;w<
l;w++){let h=n[w];if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h===
"ssthresh"||h==="cwnd"||h==="initcwnd"||h==="initrwnd"||h==="reordering"||h==="ecn"||h==="quickack"||h==="congctl"||h===
"fastopenNoCookie")){const u={instancePath:r+"/"+f+"/lock/"+w,keyword:"enum"};e===null?e=[u]:e.push(u),i++}}}else{const l={
instancePath:r+"/"+f+"/lock",keyword:"type"};e===null?e=[l]:e.push(l),i++}}}else{const n={instancePath:r+"/"+f,keyword:"\
type"};e===null?e=[n]:e.push(n),i++}}}else{const p={instancePath:r,keyword:"type"};e===null?e=[p]:e.push(p),i++}return G.
errors=e,i===0}const ne={type:"array",items:{type:"object",additionalProperties:!1,required:["priority"],properties:{priority:{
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}};function H(o,{instancePath:r="",parentData:N,parentDataProperty:v,
rootData:g=o}={}){let e=null,i=0;if(Array.isArray(o)){const h=o.length;for(let u=0;u<h;u++){let m=o[u];if(m&&typeof m=="\
object"&&!Array.isArray(m)){if(m.priority===void 0){const s={instancePath:r+"/"+u,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[s]:e.push(s),i++}for(const s in m)if(!F.call(ne.items.properties,s)){const d={instancePath:r+"/"+
u,keyword:"additionalProperties",params:{additionalProperty:s}};e===null?e=[d]:e.push(d),i++}if(m.priority!==void 0){let s=m.
priority;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const d={instancePath:r+"/"+u+"/priority",keyword:"ty\
pe"};e===null?e=[d]:e.push(d),i++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const d={instancePath:r+
"/"+u+"/priority",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(s<0||isNaN(s)){const d={instancePath:r+"/"+u+"/prio\
rity",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}if(m.family!==void 0){let s=m.family;if(!(s==="ipv4"||s==="ipv6")){
const d={instancePath:r+"/"+u+"/family",keyword:"enum"};e===null?e=[d]:e.push(d),i++}}if(m.from!==void 0&&typeof m.from!=
"string"){const s={instancePath:r+"/"+u+"/from",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(m.to!==void 0&&typeof m.
to!="string"){const s={instancePath:r+"/"+u+"/to",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(m.iif!==void 0&&typeof m.
iif!="string"){const s={instancePath:r+"/"+u+"/iif",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(m.oif!==void 0&&typeof m.
oif!="string"){const s={instancePath:r+"/"+u+"/oif",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(m.fwmark!==void 0){let s=m.
fwmark;const d=i;let c=!1;const b=i;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const a={instancePath:r+"/"+
u+"/fwmark",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){
const a={instancePath:r+"/"+u+"/fwmark",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(s<0||isNaN(s)){const a={instancePath:r+
"/"+u+"/fwmark",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}var t=b===i;if(c=c||t,!c){const a=i;if(typeof s=="strin\
g"){if(!C.test(s)){const k={instancePath:r+"/"+u+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};
e===null?e=[k]:e.push(k),i++}}else{const k={instancePath:r+"/"+u+"/fwmark",keyword:"type"};e===null?e=[k]:e.push(k),i++}
var t=a===i;c=c||t}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const a={instancePath:r+"/"+u+"/fwmark",keyword:"anyOf",
params:{}};e===null?e=[a]:e.push(a),i++}}if(m.fwmask!==void 0){let s=m.fwmask;const d=i;let c=!1;const b=i;if(!(typeof s==
"number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const a={instancePath:r+"/"+u+"/fwmask",keyword:"type"};e===null?e=[a]:e.push(
a),i++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const a={instancePath:r+"/"+u+"/fwmask",keyword:"m\
aximum"};e===null?e=[a]:e.push(a),i++}if(s<0||isNaN(s)){const a={instancePath:r+"/"+u+"/fwmask",keyword:"minimum"};e===null?
e=[a]:e.push(a),i++}}var p=b===i;if(c=c||p,!c){const a=i;if(typeof s=="string"){if(!C.test(s)){const k={instancePath:r+"\
/"+u+"/fwmask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[k]:e.push(k),i++}}else{const k={
instancePath:r+"/"+u+"/fwmask",keyword:"type"};e===null?e=[k]:e.push(k),i++}var p=a===i;c=c||p}if(c)i=d,e!==null&&(d?e.length=
d:e=null);else{const a={instancePath:r+"/"+u+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),i++}}if(m.tos!==
void 0){let s=m.tos;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const d={instancePath:r+"/"+u+"/tos",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof s=="number"&&isFinite(s)){if(s>252||isNaN(s)){const c={instancePath:r+"/"+
u+"/tos",keyword:"maximum"};e===null?e=[c]:e.push(c),i++}if(s<0||isNaN(s)){const c={instancePath:r+"/"+u+"/tos",keyword:"\
minimum"};e===null?e=[c]:e.push(c),i++}let d;if(d=s/4,d!==parseInt(d)){const c={instancePath:r+"/"+u+"/tos",keyword:"mul\
tipleOf"};e===null?e=[c]:e.push(c),i++}}}if(m.ipProto!==void 0){let s=m.ipProto;const d=i;let c=!1;const b=i;if(!(typeof s==
"number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const a={instancePath:r+"/"+u+"/ipProto",keyword:"type"};e===null?e=[a]:e.push(
a),i++}if(typeof s=="number"&&isFinite(s)){if(s>255||isNaN(s)){const a={instancePath:r+"/"+u+"/ipProto",keyword:"maximum"};
e===null?e=[a]:e.push(a),i++}if(s<1||isNaN(s)){const a={instancePath:r+"/"+u+"/ipProto",keyword:"minimum"};e===null?e=[a]:
e.push(a),i++}}var f=b===i;if(c=c||f,!c){const a=i;if(!(s==="icmp"||s==="igmp"||s==="ipip"||s==="tcp"||s==="udp"||s==="d\
ccp"||s==="gre"||s==="esp"||s==="ah"||s==="ipv6-icmp"||s==="ospf"||s==="vrrp"||s==="sctp"||s==="udplite")){const k={instancePath:r+
"/"+u+"/ipProto",keyword:"enum"};e===null?e=[k]:e.push(k),i++}var f=a===i;c=c||f}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{
const a={instancePath:r+"/"+u+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),i++}}if(m.sport!==void 0){let s=m.
sport;const d=i;let c=!1;const b=i;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const a={instancePath:r+"/"+
u+"/sport",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(typeof s=="number"&&isFinite(s)){if(s>65534||isNaN(s)){const a={
instancePath:r+"/"+u+"/sport",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(s<1||isNaN(s)){const a={instancePath:r+
"/"+u+"/sport",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}var y=b===i;if(c=c||y,!c){const a=i;if(typeof s=="string"){
if(!P.test(s)){const k={instancePath:r+"/"+u+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===
null?e=[k]:e.push(k),i++}}else{const k={instancePath:r+"/"+u+"/sport",keyword:"type"};e===null?e=[k]:e.push(k),i++}var y=a===
i;c=c||y}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const a={instancePath:r+"/"+u+"/sport",keyword:"anyOf",params:{}};
e===null?e=[a]:e.push(a),i++}}if(m.dport!==void 0){let s=m.dport;const d=i;let c=!1;const b=i;if(!(typeof s=="number"&&!(s%
1)&&!isNaN(s)&&isFinite(s))){const a={instancePath:r+"/"+u+"/dport",keyword:"type"};e===null?e=[a]:e.push(a),i++}if(typeof s==
"number"&&isFinite(s)){if(s>65534||isNaN(s)){const a={instancePath:r+"/"+u+"/dport",keyword:"maximum"};e===null?e=[a]:e.
push(a),i++}if(s<1||isNaN(s)){const a={instancePath:r+"/"+u+"/dport",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}var n=b===
i;if(c=c||n,!c){const a=i;if(typeof s=="string"){if(!P.test(s)){const k={instancePath:r+"/"+u+"/dport",keyword:"pattern",
params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[k]:e.push(k),i++}}else{const k={instancePath:r+"/"+u+"/dport",
keyword:"type"};e===null?e=[k]:e.push(k),i++}var n=a===i;c=c||n}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const a={instancePath:r+
"/"+u+"/dport",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),i++}}if(m.uidRange!==void 0){let s=m.uidRange;const d=i;
let c=!1;const b=i;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const a={instancePath:r+"/"+u+"/uidRange",keyword:"\
type"};e===null?e=[a]:e.push(a),i++}if(typeof s=="number"&&isFinite(s)){if(s>4294967294||isNaN(s)){const a={instancePath:r+
"/"+u+"/uidRange",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(s<0||isNaN(s)){const a={instancePath:r+"/"+u+"/uidR\
ange",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}var l=b===i;if(c=c||l,!c){const a=i;if(typeof s=="string"){if(!P.
test(s)){const k={instancePath:r+"/"+u+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?
e=[k]:e.push(k),i++}}else{const k={instancePath:r+"/"+u+"/uidRange",keyword:"type"};e===null?e=[k]:e.push(k),i++}var l=a===
i;c=c||l}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const a={instancePath:r+"/"+u+"/uidRange",keyword:"anyOf",params:{}};
e===null?e=[a]:e.push(a),i++}}if(m.l3mdev!==void 0&&typeof m.l3mdev!="boolean"){const s={instancePath:r+"/"+u+"/l3mdev",
keyword:"type"};e===null?e=[s]:e.push(s),i++}if(m.invert!==void 0&&typeof m.invert!="boolean"){const s={instancePath:r+"\
/"+u+"/invert",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(m.suppressPrefixLength!==void 0){let s=m.suppressPrefixLength;
if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const d={instancePath:r+"/"+u+"/suppressPrefixLength",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof s=="number"&&isFinite(s)){if(s>128||isNaN(s)){const d={instancePath:r+"/"+
u+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(s<0||isNaN(s)){const d={instancePath:r+"/"+
u+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}if(m.table!==void 0){let s=m.table;const d=i;
let c=!1;const b=i;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const a={instancePath:r+"/"+u+"/table",keyword:"\
type"};e===null?e=[a]:e.push(a),i++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const a={instancePath:r+
"/"+u+"/table",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(s<1||isNaN(s)){const a={instancePath:r+"/"+u+"/table",
keyword:"minimum"};e===null?e=[a]:e.push(a),i++}}var w=b===i;if(c=c||w,!c){const a=i;if(!(s==="main"||s==="local"||s==="\
default")){const k={instancePath:r+"/"+u+"/table",keyword:"enum"};e===null?e=[k]:e.push(k),i++}var w=a===i;c=c||w}if(c)i=
d,e!==null&&(d?e.length=d:e=null);else{const a={instancePath:r+"/"+u+"/table",keyword:"anyOf",params:{}};e===null?e=[a]:
e.push(a),i++}}if(m.action!==void 0){let s=m.action;if(!(s==="lookup"||s==="goto"||s==="nop"||s==="blackhole"||s==="unre\
achable"||s==="prohibit")){const d={instancePath:r+"/"+u+"/action",keyword:"enum"};e===null?e=[d]:e.push(d),i++}}if(m.goto!==
void 0){let s=m.goto;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const d={instancePath:r+"/"+u+"/goto",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const d={instancePath:r+
"/"+u+"/goto",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(s<0||isNaN(s)){const d={instancePath:r+"/"+u+"/goto",keyword:"\
minimum"};e===null?e=[d]:e.push(d),i++}}}if(m.absent!==void 0&&typeof m.absent!="boolean"){const s={instancePath:r+"/"+u+
"/absent",keyword:"type"};e===null?e=[s]:e.push(s),i++}}else{const s={instancePath:r+"/"+u,keyword:"type"};e===null?e=[s]:
e.push(s),i++}}}else{const h={instancePath:r,keyword:"type"};e===null?e=[h]:e.push(h),i++}return H.errors=e,i===0}function J(o,{
instancePath:r="",parentData:N,parentDataProperty:v,rootData:g=o}={}){let e=null,i=0;if(o&&typeof o=="object"&&!Array.isArray(
o)){if(o.jsonSchemaVersions===void 0){const t={instancePath:r,keyword:"required",params:{missingProperty:"jsonSchemaVers\
ions"}};e===null?e=[t]:e.push(t),i++}o.jsonSchemaVersions!==void 0&&(T(o.jsonSchemaVersions,{instancePath:r+"/jsonSchema\
Versions",parentData:o,parentDataProperty:"jsonSchemaVersions",rootData:g})||(e=e===null?T.errors:e.concat(T.errors),i=e.
length)),o.link!==void 0&&(X(o.link,{instancePath:r+"/link",parentData:o,parentDataProperty:"link",rootData:g})||(e=e===
null?X.errors:e.concat(X.errors),i=e.length)),o.addresses!==void 0&&(U(o.addresses,{instancePath:r+"/addresses",parentData:o,
parentDataProperty:"addresses",rootData:g})||(e=e===null?U.errors:e.concat(U.errors),i=e.length)),o.routes!==void 0&&(G(
o.routes,{instancePath:r+"/routes",parentData:o,parentDataProperty:"routes",rootData:g})||(e=e===null?G.errors:e.concat(
G.errors),i=e.length)),o.rules!==void 0&&(H(o.rules,{instancePath:r+"/rules",parentData:o,parentDataProperty:"rules",rootData:g})||
(e=e===null?H.errors:e.concat(H.errors),i=e.length))}else{const t={instancePath:r,keyword:"type"};e===null?e=[t]:e.push(
t),i++}return J.errors=e,i===0}const xe=[{name:"core-1",validate:re}];export{xe as BUILT_IN_VIEWS,se as validateProfile,ce as validateSettings,re as view0};
