// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.
const me=K,re={version:"1",type:"object",additionalProperties:!1,required:["jsonSchemaVersions"],properties:{$schema:{$ref:"\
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}}}},F=Object.prototype.hasOwnProperty,ye={type:"string"};
function A(n,{instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(typeof n!="string"){
const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return A.errors=e,i===0}const de={type:"array",minItems:1,
items:{type:"string"}};function $(n,{instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;
if(Array.isArray(n)){if(n.length<1){const s={instancePath:t,keyword:"minItems"};e===null?e=[s]:e.push(s),i++}const r=n.length;
for(let s=0;s<r;s++)if(typeof n[s]!="string"){const a={instancePath:t+"/"+s,keyword:"type"};e===null?e=[a]:e.push(a),i++}}else{
const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return $.errors=e,i===0}const ce={type:"array",items:{
type:"string"}};function M(n,{instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(Array.
isArray(n)){const r=n.length;for(let s=0;s<r;s++)if(typeof n[s]!="string"){const a={instancePath:t+"/"+s,keyword:"type"};
e===null?e=[a]:e.push(a),i++}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return M.errors=
e,i===0}const he={type:"string",minLength:1};function I(n,{instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){
let e=null,i=0;if(typeof n=="string"){if(n.length<1){const r={instancePath:t,keyword:"minLength"};e===null?e=[r]:e.push(
r),i++}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return I.errors=e,i===0}const ge={type:"\
string"};function D(n,{instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(typeof n!=
"string"){const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return D.errors=e,i===0}const ke={type:"o\
bject"};function L(n,{instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(!(n&&typeof n==
"object"&&!Array.isArray(n))){const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return L.errors=e,i===
0}const be={type:"object",additionalProperties:!1,required:["name"],properties:{name:{type:"string"},kind:{enum:["bridge",
"veth"]},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"^[0-9A-Fa-f]{\
2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["allow","refuse"]}}},Q=new RegExp(
"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$","u");function j(n,{instancePath:t="",parentData:w,parentDataProperty:N,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.name===void 0){const r={instancePath:t,
keyword:"required",params:{missingProperty:"name"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(!(r==="name"||r==="\
kind"||r==="up"||r==="mtu"||r==="mac"||r==="controller"||r==="recreate")){const s={instancePath:t,keyword:"additionalPro\
perties",params:{additionalProperty:r}};e===null?e=[s]:e.push(s),i++}if(n.name!==void 0&&typeof n.name!="string"){const r={
instancePath:t+"/name",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.kind!==void 0){let r=n.kind;if(!(r==="bridge"||
r==="veth")){const s={instancePath:t+"/kind",keyword:"enum"};e===null?e=[s]:e.push(s),i++}}if(n.up!==void 0&&typeof n.up!=
"boolean"){const r={instancePath:t+"/up",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.mtu!==void 0){let r=n.mtu;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/mtu",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r==
"number"&&isFinite(r)){if(r>2147483647||isNaN(r)){const s={instancePath:t+"/mtu",keyword:"maximum"};e===null?e=[s]:e.push(
s),i++}if(r<1||isNaN(r)){const s={instancePath:t+"/mtu",keyword:"minimum"};e===null?e=[s]:e.push(s),i++}}}if(n.mac!==void 0){
let r=n.mac;if(typeof r=="string"){if(!Q.test(r)){const s={instancePath:t+"/mac",keyword:"pattern",params:{pattern:"^[0-\
9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[s]:e.push(s),i++}}else{const s={instancePath:t+"/\
mac",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.controller!==void 0&&typeof n.controller!="string"){const r={instancePath:t+
"/controller",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.recreate!==void 0){let r=n.recreate;if(!(r==="allow"||r===
"refuse")){const s={instancePath:t+"/recreate",keyword:"enum"};e===null?e=[s]:e.push(s),i++}}}else{const r={instancePath:t,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return j.errors=e,i===0}const te={type:"object",additionalProperties:!1,properties:{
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
type:"boolean"}}},x=new RegExp("^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$","u");function S(n,{instancePath:t="",parentData:w,
parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!F.
call(te.properties,r)){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=
[s]:e.push(s),i++}if(n.stp!==void 0&&typeof n.stp!="boolean"){const r={instancePath:t+"/stp",keyword:"type"};e===null?e=
[r]:e.push(r),i++}if(n.forwardDelay!==void 0){let r=n.forwardDelay;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+
"/forwardDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{
const s={instancePath:t+"/forwardDelay",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.helloTime!==void 0){let r=n.helloTime;
if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.\
[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{const s={instancePath:t+"/helloTime",keyword:"type"};e===
null?e=[s]:e.push(s),i++}}if(n.maxAge!==void 0){let r=n.maxAge;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+
"/maxAge",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{
const s={instancePath:t+"/maxAge",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.priority!==void 0){let r=n.priority;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/priority",keyword:"type"};e===null?e=
[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const s={instancePath:t+"/priority",keyword:"\
maximum"};e===null?e=[s]:e.push(s),i++}if(r<0||isNaN(r)){const s={instancePath:t+"/priority",keyword:"minimum"};e===null?
e=[s]:e.push(s),i++}}}if(n.ageingTime!==void 0){let r=n.ageingTime;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+
"/ageingTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{
const s={instancePath:t+"/ageingTime",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.fdbMaxLearned!==void 0){let r=n.
fdbMaxLearned;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/fdbMaxLearned",keyword:"\
type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const s={instancePath:t+
"/fdbMaxLearned",keyword:"maximum"};e===null?e=[s]:e.push(s),i++}if(r<0||isNaN(r)){const s={instancePath:t+"/fdbMaxLearn\
ed",keyword:"minimum"};e===null?e=[s]:e.push(s),i++}}}if(n.noLinkLocalLearn!==void 0&&typeof n.noLinkLocalLearn!="boolea\
n"){const r={instancePath:t+"/noLinkLocalLearn",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.groupForwardMask!==void 0){
let r=n.groupForwardMask;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/groupForwar\
dMask",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>65528||isNaN(r)){const a={instancePath:t+
"/groupForwardMask",keyword:"maximum"};e===null?e=[a]:e.push(a),i++}if(r<0||isNaN(r)){const a={instancePath:t+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[a]:e.push(a),i++}let s;if(s=r/8,s!==parseInt(s)){const a={instancePath:t+"/grou\
pForwardMask",keyword:"multipleOf"};e===null?e=[a]:e.push(a),i++}}}if(n.groupAddress!==void 0){let r=n.groupAddress;if(typeof r==
"string"){if(!Q.test(r)){const s={instancePath:t+"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0\
-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[s]:e.push(s),i++}}else{const s={instancePath:t+"/groupAddress",keyword:"\
type"};e===null?e=[s]:e.push(s),i++}}if(n.multicastSnooping!==void 0&&typeof n.multicastSnooping!="boolean"){const r={instancePath:t+
"/multicastSnooping",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.multicastRouter!==void 0){let r=n.multicastRouter;
if(!(r==="disabled"||r==="auto"||r==="enabled"||r===0||r===1||r===2)){const s={instancePath:t+"/multicastRouter",keyword:"\
enum"};e===null?e=[s]:e.push(s),i++}}if(n.multicastQuerier!==void 0&&typeof n.multicastQuerier!="boolean"){const r={instancePath:t+
"/multicastQuerier",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.multicastQueryUseIfaddr!==void 0&&typeof n.multicastQueryUseIfaddr!=
"boolean"){const r={instancePath:t+"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.multicastHashMax!==
void 0){let r=n.multicastHashMax;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/mul\
ticastHashMax",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){
const s={instancePath:t+"/multicastHashMax",keyword:"maximum"};e===null?e=[s]:e.push(s),i++}if(r<0||isNaN(r)){const s={instancePath:t+
"/multicastHashMax",keyword:"minimum"};e===null?e=[s]:e.push(s),i++}}}if(n.multicastLastMemberCount!==void 0){let r=n.multicastLastMemberCount;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const s={instancePath:t+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[s]:e.push(s),i++}if(r<0||isNaN(r)){const s={instancePath:t+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[s]:e.push(s),i++}}}if(n.multicastLastMemberInterval!==void 0){let r=n.
multicastLastMemberInterval;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{const s={
instancePath:t+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.multicastMembershipInterval!==
void 0){let r=n.multicastMembershipInterval;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{
const s={instancePath:t+"/multicastMembershipInterval",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.multicastQuerierInterval!==
void 0){let r=n.multicastQuerierInterval;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{
const s={instancePath:t+"/multicastQuerierInterval",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.multicastQueryInterval!==
void 0){let r=n.multicastQueryInterval;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{const s={
instancePath:t+"/multicastQueryInterval",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.multicastQueryResponseInterval!==
void 0){let r=n.multicastQueryResponseInterval;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(
s),i++}}else{const s={instancePath:t+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.
multicastStartupQueryCount!==void 0){let r=n.multicastStartupQueryCount;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const s={instancePath:t+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="nu\
mber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const s={instancePath:t+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[s]:e.push(s),i++}if(r<0||isNaN(r)){const s={instancePath:t+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[s]:e.push(s),i++}}}if(n.multicastStartupQueryInterval!==void 0){let r=n.multicastStartupQueryInterval;if(typeof r==
"string"){if(!x.test(r)){const s={instancePath:t+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{const s={instancePath:t+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.multicastStatsEnabled!==void 0&&typeof n.multicastStatsEnabled!=
"boolean"){const r={instancePath:t+"/multicastStatsEnabled",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.multicastIgmpVersion!==
void 0){let r=n.multicastIgmpVersion;if(!(r===2||r===3)){const s={instancePath:t+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[s]:e.push(s),i++}}if(n.multicastMldVersion!==void 0){let r=n.multicastMldVersion;if(!(r===1||r===2)){const s={
instancePath:t+"/multicastMldVersion",keyword:"enum"};e===null?e=[s]:e.push(s),i++}}if(n.nfCallIptables!==void 0&&typeof n.
nfCallIptables!="boolean"){const r={instancePath:t+"/nfCallIptables",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.nfCallIp6tables!==
void 0&&typeof n.nfCallIp6tables!="boolean"){const r={instancePath:t+"/nfCallIp6tables",keyword:"type"};e===null?e=[r]:e.
push(r),i++}if(n.nfCallArptables!==void 0&&typeof n.nfCallArptables!="boolean"){const r={instancePath:t+"/nfCallArptable\
s",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}
return S.errors=e,i===0}const ne={type:"object",additionalProperties:!1,properties:{priority:{type:"integer",minimum:0,maximum:63},
cost:{type:"integer",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},
isolated:{type:"boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},
broadcastFlood:{type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},
multicastToUnicast:{type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"bo\
olean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"i\
nteger",minimum:0,maximum:65535},backupPort:{type:"string"}}};function C(n,{instancePath:t="",parentData:w,parentDataProperty:N,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!F.call(ne.properties,
r)){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[s]:e.push(s),i++}if(n.
priority!==void 0){let r=n.priority;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/\
priority",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>63||isNaN(r)){const s={instancePath:t+
"/priority",keyword:"maximum"};e===null?e=[s]:e.push(s),i++}if(r<0||isNaN(r)){const s={instancePath:t+"/priority",keyword:"\
minimum"};e===null?e=[s]:e.push(s),i++}}}if(n.cost!==void 0){let r=n.cost;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const s={instancePath:t+"/cost",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>
65535||isNaN(r)){const s={instancePath:t+"/cost",keyword:"maximum"};e===null?e=[s]:e.push(s),i++}if(r<1||isNaN(r)){const s={
instancePath:t+"/cost",keyword:"minimum"};e===null?e=[s]:e.push(s),i++}}}if(n.guard!==void 0&&typeof n.guard!="boolean"){
const r={instancePath:t+"/guard",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.rootBlock!==void 0&&typeof n.rootBlock!=
"boolean"){const r={instancePath:t+"/rootBlock",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.hairpin!==void 0&&typeof n.
hairpin!="boolean"){const r={instancePath:t+"/hairpin",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.isolated!==void 0&&
typeof n.isolated!="boolean"){const r={instancePath:t+"/isolated",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.learning!==
void 0&&typeof n.learning!="boolean"){const r={instancePath:t+"/learning",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.
locked!==void 0&&typeof n.locked!="boolean"){const r={instancePath:t+"/locked",keyword:"type"};e===null?e=[r]:e.push(r),
i++}if(n.mab!==void 0&&typeof n.mab!="boolean"){const r={instancePath:t+"/mab",keyword:"type"};e===null?e=[r]:e.push(r),
i++}if(n.flood!==void 0&&typeof n.flood!="boolean"){const r={instancePath:t+"/flood",keyword:"type"};e===null?e=[r]:e.push(
r),i++}if(n.broadcastFlood!==void 0&&typeof n.broadcastFlood!="boolean"){const r={instancePath:t+"/broadcastFlood",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.multicastFlood!==void 0&&typeof n.multicastFlood!="boolean"){const r={instancePath:t+
"/multicastFlood",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.multicastRouter!==void 0){let r=n.multicastRouter;if(!(r===
"disabled"||r==="auto"||r==="enabled"||r===0||r===1||r===2)){const s={instancePath:t+"/multicastRouter",keyword:"enum"};
e===null?e=[s]:e.push(s),i++}}if(n.multicastToUnicast!==void 0&&typeof n.multicastToUnicast!="boolean"){const r={instancePath:t+
"/multicastToUnicast",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.multicastMaxGroups!==void 0){let r=n.multicastMaxGroups;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/multicastMaxGroups",keyword:"type"};
e===null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const s={instancePath:t+"/mu\
lticastMaxGroups",keyword:"maximum"};e===null?e=[s]:e.push(s),i++}if(r<0||isNaN(r)){const s={instancePath:t+"/multicastM\
axGroups",keyword:"minimum"};e===null?e=[s]:e.push(s),i++}}}if(n.fastLeave!==void 0&&typeof n.fastLeave!="boolean"){const r={
instancePath:t+"/fastLeave",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.proxyArp!==void 0&&typeof n.proxyArp!="boo\
lean"){const r={instancePath:t+"/proxyArp",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.proxyArpWifi!==void 0&&typeof n.
proxyArpWifi!="boolean"){const r={instancePath:t+"/proxyArpWifi",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.neighSuppress!==
void 0&&typeof n.neighSuppress!="boolean"){const r={instancePath:t+"/neighSuppress",keyword:"type"};e===null?e=[r]:e.push(
r),i++}if(n.groupForwardMask!==void 0){let r=n.groupForwardMask;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const s={instancePath:t+"/groupForwardMask",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(
r)){if(r>65535||isNaN(r)){const s={instancePath:t+"/groupForwardMask",keyword:"maximum"};e===null?e=[s]:e.push(s),i++}if(r<
0||isNaN(r)){const s={instancePath:t+"/groupForwardMask",keyword:"minimum"};e===null?e=[s]:e.push(s),i++}}}if(n.backupPort!==
void 0&&typeof n.backupPort!="string"){const r={instancePath:t+"/backupPort",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{
const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return C.errors=e,i===0}const we={type:"object",additionalProperties:!1,
required:["peer"],properties:{peer:{type:"string"}}};function _(n,{instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.peer===void 0){const r={instancePath:t,keyword:"require\
d",params:{missingProperty:"peer"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(r!=="peer"){const s={instancePath:t,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[s]:e.push(s),i++}if(n.peer!==void 0&&typeof n.
peer!="string"){const r={instancePath:t+"/peer",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:t,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return _.errors=e,i===0}const Ne={type:"array",items:{anyOf:[{type:"string"},
{type:"object",additionalProperties:!1,required:["address"],properties:{address:{type:"string"},peer:{type:"string"},label:{
type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{
enum:["forever","0s"]}}}]}};function R(n,{instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,
i=0;if(Array.isArray(n)){const s=n.length;for(let a=0;a<s;a++){let y=n[a];const o=i;let u=!1;const k=i;if(typeof y!="str\
ing"){const h={instancePath:t+"/"+a,keyword:"type"};e===null?e=[h]:e.push(h),i++}var r=k===i;if(u=u||r,!u){const h=i;if(y&&
typeof y=="object"&&!Array.isArray(y)){if(y.address===void 0){const m={instancePath:t+"/"+a,keyword:"required",params:{missingProperty:"\
address"}};e===null?e=[m]:e.push(m),i++}for(const m in y)if(!(m==="address"||m==="peer"||m==="label"||m==="scope"||m==="\
prefixRoute"||m==="dad"||m==="preferredLifetime")){const l={instancePath:t+"/"+a,keyword:"additionalProperties",params:{
additionalProperty:m}};e===null?e=[l]:e.push(l),i++}if(y.address!==void 0&&typeof y.address!="string"){const m={instancePath:t+
"/"+a+"/address",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(y.peer!==void 0&&typeof y.peer!="string"){const m={instancePath:t+
"/"+a+"/peer",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(y.label!==void 0&&typeof y.label!="string"){const m={instancePath:t+
"/"+a+"/label",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(y.scope!==void 0){let m=y.scope;if(!(m==="global"||m==="s\
ite"||m==="link"||m==="host")){const l={instancePath:t+"/"+a+"/scope",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}if(y.
prefixRoute!==void 0&&typeof y.prefixRoute!="boolean"){const m={instancePath:t+"/"+a+"/prefixRoute",keyword:"type"};e===
null?e=[m]:e.push(m),i++}if(y.dad!==void 0&&typeof y.dad!="boolean"){const m={instancePath:t+"/"+a+"/dad",keyword:"type"};
e===null?e=[m]:e.push(m),i++}if(y.preferredLifetime!==void 0){let m=y.preferredLifetime;if(!(m==="forever"||m==="0s")){const l={
instancePath:t+"/"+a+"/preferredLifetime",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}}else{const m={instancePath:t+"/"+
a,keyword:"type"};e===null?e=[m]:e.push(m),i++}var r=h===i;u=u||r}if(u)i=o,e!==null&&(o?e.length=o:e=null);else{const h={
instancePath:t+"/"+a,keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}}else{const s={instancePath:t,keyword:"typ\
e"};e===null?e=[s]:e.push(s),i++}return R.errors=e,i===0}const se={type:"array",items:{type:"object",additionalProperties:!1,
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
wnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}};function O(n,{instancePath:t="",
parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(Array.isArray(n)){const s=n.length;for(let a=0;a<s;a++){
let y=n[a];if(y&&typeof y=="object"&&!Array.isArray(y)){if(y.to===void 0){const o={instancePath:t+"/"+a,keyword:"require\
d",params:{missingProperty:"to"}};e===null?e=[o]:e.push(o),i++}for(const o in y)if(!F.call(se.items.properties,o)){const u={
instancePath:t+"/"+a,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[u]:e.push(u),i++}if(y.to!==
void 0&&typeof y.to!="string"){const o={instancePath:t+"/"+a+"/to",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.via!==
void 0&&typeof y.via!="string"){const o={instancePath:t+"/"+a+"/via",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.dev!==
void 0&&typeof y.dev!="string"){const o={instancePath:t+"/"+a+"/dev",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.src!==
void 0&&typeof y.src!="string"){const o={instancePath:t+"/"+a+"/src",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.metric!==
void 0){let o=y.metric;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/metric",
keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+
"/"+a+"/metric",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/metric",
keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.table!==void 0){let o=y.table;const u=i;let k=!1;const h=i;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/"+a+"/table",keyword:"type"};e===null?e=[p]:e.push(
p),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={instancePath:t+"/"+a+"/table",keyword:"ma\
ximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:t+"/"+a+"/table",keyword:"minimum"};e===null?
e=[p]:e.push(p),i++}}var r=h===i;if(k=k||r,!k){const p=i;if(!(o==="main"||o==="local"||o==="default")){const l={instancePath:t+
"/"+a+"/table",keyword:"enum"};e===null?e=[l]:e.push(l),i++}var r=p===i;k=k||r}if(k)i=u,e!==null&&(u?e.length=u:e=null);else{
const p={instancePath:t+"/"+a+"/table",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),i++}}if(y.type!==void 0){let o=y.
type;if(!(o==="unicast"||o==="local"||o==="broadcast"||o==="anycast"||o==="multicast"||o==="blackhole"||o==="unreachable"||
o==="prohibit"||o==="throw")){const u={instancePath:t+"/"+a+"/type",keyword:"enum"};e===null?e=[u]:e.push(u),i++}}if(y.scope!==
void 0){let o=y.scope;if(!(o==="global"||o==="site"||o==="link"||o==="host")){const u={instancePath:t+"/"+a+"/scope",keyword:"\
enum"};e===null?e=[u]:e.push(u),i++}}if(y.onlink!==void 0&&typeof y.onlink!="boolean"){const o={instancePath:t+"/"+a+"/o\
nlink",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.family!==void 0){let o=y.family;if(!(o==="ipv4"||o==="ipv6")){const u={
instancePath:t+"/"+a+"/family",keyword:"enum"};e===null?e=[u]:e.push(u),i++}}if(y.preference!==void 0){let o=y.preference;
if(!(o==="low"||o==="medium"||o==="high")){const u={instancePath:t+"/"+a+"/preference",keyword:"enum"};e===null?e=[u]:e.
push(u),i++}}if(y.nexthops!==void 0){let o=y.nexthops;if(Array.isArray(o)){if(o.length<1){const k={instancePath:t+"/"+a+
"/nexthops",keyword:"minItems"};e===null?e=[k]:e.push(k),i++}const u=o.length;for(let k=0;k<u;k++){let h=o[k];if(h&&typeof h==
"object"&&!Array.isArray(h)){for(const p in h)if(!(p==="via"||p==="dev"||p==="weight"||p==="onlink")){const m={instancePath:t+
"/"+a+"/nexthops/"+k,keyword:"additionalProperties",params:{additionalProperty:p}};e===null?e=[m]:e.push(m),i++}if(h.via!==
void 0&&typeof h.via!="string"){const p={instancePath:t+"/"+a+"/nexthops/"+k+"/via",keyword:"type"};e===null?e=[p]:e.push(
p),i++}if(h.dev!==void 0&&typeof h.dev!="string"){const p={instancePath:t+"/"+a+"/nexthops/"+k+"/dev",keyword:"type"};e===
null?e=[p]:e.push(p),i++}if(h.weight!==void 0){let p=h.weight;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){
const m={instancePath:t+"/"+a+"/nexthops/"+k+"/weight",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof p=="number"&&
isFinite(p)){if(p>256||isNaN(p)){const m={instancePath:t+"/"+a+"/nexthops/"+k+"/weight",keyword:"maximum"};e===null?e=[m]:
e.push(m),i++}if(p<1||isNaN(p)){const m={instancePath:t+"/"+a+"/nexthops/"+k+"/weight",keyword:"minimum"};e===null?e=[m]:
e.push(m),i++}}}if(h.onlink!==void 0&&typeof h.onlink!="boolean"){const p={instancePath:t+"/"+a+"/nexthops/"+k+"/onlink",
keyword:"type"};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:t+"/"+a+"/nexthops/"+k,keyword:"type"};e===null?
e=[p]:e.push(p),i++}}}else{const u={instancePath:t+"/"+a+"/nexthops",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(y.
mtu!==void 0){let o=y.mtu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/mtu",
keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>65520||isNaN(o)){const u={instancePath:t+
"/"+a+"/mtu",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/mtu",keyword:"\
minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.advmss!==void 0){let o=y.advmss;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const u={instancePath:t+"/"+a+"/advmss",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&
isFinite(o)){if(o>65495||isNaN(o)){const u={instancePath:t+"/"+a+"/advmss",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}
if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/advmss",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.hoplimit!==
void 0){let o=y.hoplimit;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/hopli\
mit",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const u={instancePath:t+
"/"+a+"/hoplimit",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/hopl\
imit",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.window!==void 0){let o=y.window;if(!(typeof o=="number"&&!(o%
1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/window",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o==
"number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+a+"/window",keyword:"maximum"};e===null?e=
[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/window",keyword:"minimum"};e===null?e=[u]:e.push(u),
i++}}}if(y.rtt!==void 0){let o=y.rtt;if(typeof o=="string"){if(!x.test(o)){const u={instancePath:t+"/"+a+"/rtt",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:t+
"/"+a+"/rtt",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(y.rttvar!==void 0){let o=y.rttvar;if(typeof o=="string"){if(!x.
test(o)){const u={instancePath:t+"/"+a+"/rttvar",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};
e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:t+"/"+a+"/rttvar",keyword:"type"};e===null?e=[u]:e.push(u),i++}}
if(y.rtoMin!==void 0){let o=y.rtoMin;if(typeof o=="string"){if(!x.test(o)){const u={instancePath:t+"/"+a+"/rtoMin",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:t+
"/"+a+"/rtoMin",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(y.ssthresh!==void 0){let o=y.ssthresh;if(!(typeof o=="n\
umber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/ssthresh",keyword:"type"};e===null?e=[u]:e.push(
u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+a+"/ssthresh",keyword:"\
maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/ssthresh",keyword:"minimum"};e===
null?e=[u]:e.push(u),i++}}}if(y.cwnd!==void 0){let o=y.cwnd;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={
instancePath:t+"/"+a+"/cwnd",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||
isNaN(o)){const u={instancePath:t+"/"+a+"/cwnd",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={
instancePath:t+"/"+a+"/cwnd",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.initcwnd!==void 0){let o=y.initcwnd;
if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/initcwnd",keyword:"type"};e===
null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+a+"/\
initcwnd",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/initcwnd",keyword:"\
minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.initrwnd!==void 0){let o=y.initrwnd;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/initrwnd",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="n\
umber"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+a+"/initrwnd",keyword:"maximum"};e===null?e=
[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/initrwnd",keyword:"minimum"};e===null?e=[u]:e.push(u),
i++}}}if(y.reordering!==void 0){let o=y.reordering;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+
"/"+a+"/reordering",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const u={instancePath:t+"/"+a+"/reordering",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={
instancePath:t+"/"+a+"/reordering",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.ecn!==void 0&&typeof y.ecn!="b\
oolean"){const o={instancePath:t+"/"+a+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.quickack!==void 0&&typeof y.
quickack!="boolean"){const o={instancePath:t+"/"+a+"/quickack",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.congctl!==
void 0&&typeof y.congctl!="string"){const o={instancePath:t+"/"+a+"/congctl",keyword:"type"};e===null?e=[o]:e.push(o),i++}
if(y.fastopenNoCookie!==void 0&&typeof y.fastopenNoCookie!="boolean"){const o={instancePath:t+"/"+a+"/fastopenNoCookie",
keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.lock!==void 0){let o=y.lock;if(Array.isArray(o)){const u=o.length;for(let k=0;k<
u;k++){let h=o[k];if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h===
"ssthresh"||h==="cwnd"||h==="initcwnd"||h==="initrwnd"||h==="reordering"||h==="ecn"||h==="quickack"||h==="congctl"||h===
"fastopenNoCookie")){const p={instancePath:t+"/"+a+"/lock/"+k,keyword:"enum"};e===null?e=[p]:e.push(p),i++}}}else{const u={
instancePath:t+"/"+a+"/lock",keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const o={instancePath:t+"/"+a,keyword:"\
type"};e===null?e=[o]:e.push(o),i++}}}else{const s={instancePath:t,keyword:"type"};e===null?e=[s]:e.push(s),i++}return O.
errors=e,i===0}const oe={type:"array",items:{type:"object",additionalProperties:!1,required:["priority"],properties:{priority:{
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}},q=new RegExp("^0[xX][0-9A-Fa-f]{1,8}$","u"),P=new RegExp(
"^[0-9]{1,10}-[0-9]{1,10}$","u");function V(n,{instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,
i=0;if(Array.isArray(n)){const h=n.length;for(let p=0;p<h;p++){let m=n[p];if(m&&typeof m=="object"&&!Array.isArray(m)){if(m.
priority===void 0){const l={instancePath:t+"/"+p,keyword:"required",params:{missingProperty:"priority"}};e===null?e=[l]:
e.push(l),i++}for(const l in m)if(!F.call(oe.items.properties,l)){const d={instancePath:t+"/"+p,keyword:"additionalPrope\
rties",params:{additionalProperty:l}};e===null?e=[d]:e.push(d),i++}if(m.priority!==void 0){let l=m.priority;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+p+"/priority",keyword:"type"};e===null?e=[d]:e.push(
d),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const d={instancePath:t+"/"+p+"/priority",keyword:"\
maximum"};e===null?e=[d]:e.push(d),i++}if(l<0||isNaN(l)){const d={instancePath:t+"/"+p+"/priority",keyword:"minimum"};e===
null?e=[d]:e.push(d),i++}}}if(m.family!==void 0){let l=m.family;if(!(l==="ipv4"||l==="ipv6")){const d={instancePath:t+"/"+
p+"/family",keyword:"enum"};e===null?e=[d]:e.push(d),i++}}if(m.from!==void 0&&typeof m.from!="string"){const l={instancePath:t+
"/"+p+"/from",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(m.to!==void 0&&typeof m.to!="string"){const l={instancePath:t+
"/"+p+"/to",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(m.iif!==void 0&&typeof m.iif!="string"){const l={instancePath:t+
"/"+p+"/iif",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(m.oif!==void 0&&typeof m.oif!="string"){const l={instancePath:t+
"/"+p+"/oif",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(m.fwmark!==void 0){let l=m.fwmark;const d=i;let c=!1;const v=i;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const f={instancePath:t+"/"+p+"/fwmark",keyword:"type"};e===null?
e=[f]:e.push(f),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const f={instancePath:t+"/"+p+"/fwmar\
k",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}if(l<0||isNaN(l)){const f={instancePath:t+"/"+p+"/fwmark",keyword:"mi\
nimum"};e===null?e=[f]:e.push(f),i++}}var r=v===i;if(c=c||r,!c){const f=i;if(typeof l=="string"){if(!q.test(l)){const g={
instancePath:t+"/"+p+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[g]:e.push(g),i++}}else{
const g={instancePath:t+"/"+p+"/fwmark",keyword:"type"};e===null?e=[g]:e.push(g),i++}var r=f===i;c=c||r}if(c)i=d,e!==null&&
(d?e.length=d:e=null);else{const f={instancePath:t+"/"+p+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),i++}}
if(m.fwmask!==void 0){let l=m.fwmask;const d=i;let c=!1;const v=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){
const f={instancePath:t+"/"+p+"/fwmask",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(typeof l=="number"&&isFinite(l)){
if(l>4294967295||isNaN(l)){const f={instancePath:t+"/"+p+"/fwmask",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}if(l<
0||isNaN(l)){const f={instancePath:t+"/"+p+"/fwmask",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}var s=v===i;if(c=c||
s,!c){const f=i;if(typeof l=="string"){if(!q.test(l)){const g={instancePath:t+"/"+p+"/fwmask",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[g]:e.push(g),i++}}else{const g={instancePath:t+"/"+p+"/fwmask",keyword:"\
type"};e===null?e=[g]:e.push(g),i++}var s=f===i;c=c||s}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const f={instancePath:t+
"/"+p+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),i++}}if(m.tos!==void 0){let l=m.tos;if(!(typeof l=="\
number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+p+"/tos",keyword:"type"};e===null?e=[d]:e.push(d),
i++}if(typeof l=="number"&&isFinite(l)){if(l>252||isNaN(l)){const c={instancePath:t+"/"+p+"/tos",keyword:"maximum"};e===
null?e=[c]:e.push(c),i++}if(l<0||isNaN(l)){const c={instancePath:t+"/"+p+"/tos",keyword:"minimum"};e===null?e=[c]:e.push(
c),i++}let d;if(d=l/4,d!==parseInt(d)){const c={instancePath:t+"/"+p+"/tos",keyword:"multipleOf"};e===null?e=[c]:e.push(
c),i++}}}if(m.ipProto!==void 0){let l=m.ipProto;const d=i;let c=!1;const v=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&
isFinite(l))){const f={instancePath:t+"/"+p+"/ipProto",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(typeof l=="number"&&
isFinite(l)){if(l>255||isNaN(l)){const f={instancePath:t+"/"+p+"/ipProto",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}
if(l<1||isNaN(l)){const f={instancePath:t+"/"+p+"/ipProto",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}var a=v===i;
if(c=c||a,!c){const f=i;if(!(l==="icmp"||l==="igmp"||l==="ipip"||l==="tcp"||l==="udp"||l==="dccp"||l==="gre"||l==="esp"||
l==="ah"||l==="ipv6-icmp"||l==="ospf"||l==="vrrp"||l==="sctp"||l==="udplite")){const g={instancePath:t+"/"+p+"/ipProto",
keyword:"enum"};e===null?e=[g]:e.push(g),i++}var a=f===i;c=c||a}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const f={instancePath:t+
"/"+p+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),i++}}if(m.sport!==void 0){let l=m.sport;const d=i;let c=!1;
const v=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const f={instancePath:t+"/"+p+"/sport",keyword:"type"};
e===null?e=[f]:e.push(f),i++}if(typeof l=="number"&&isFinite(l)){if(l>65534||isNaN(l)){const f={instancePath:t+"/"+p+"/s\
port",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}if(l<1||isNaN(l)){const f={instancePath:t+"/"+p+"/sport",keyword:"\
minimum"};e===null?e=[f]:e.push(f),i++}}var y=v===i;if(c=c||y,!c){const f=i;if(typeof l=="string"){if(!P.test(l)){const g={
instancePath:t+"/"+p+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[g]:e.push(g),i++}}else{
const g={instancePath:t+"/"+p+"/sport",keyword:"type"};e===null?e=[g]:e.push(g),i++}var y=f===i;c=c||y}if(c)i=d,e!==null&&
(d?e.length=d:e=null);else{const f={instancePath:t+"/"+p+"/sport",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),i++}}
if(m.dport!==void 0){let l=m.dport;const d=i;let c=!1;const v=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){
const f={instancePath:t+"/"+p+"/dport",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(typeof l=="number"&&isFinite(l)){
if(l>65534||isNaN(l)){const f={instancePath:t+"/"+p+"/dport",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}if(l<1||isNaN(
l)){const f={instancePath:t+"/"+p+"/dport",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}var o=v===i;if(c=c||o,!c){const f=i;
if(typeof l=="string"){if(!P.test(l)){const g={instancePath:t+"/"+p+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1\
,10}-[0-9]{1,10}$"}};e===null?e=[g]:e.push(g),i++}}else{const g={instancePath:t+"/"+p+"/dport",keyword:"type"};e===null?
e=[g]:e.push(g),i++}var o=f===i;c=c||o}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const f={instancePath:t+"/"+p+"/dpo\
rt",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),i++}}if(m.uidRange!==void 0){let l=m.uidRange;const d=i;let c=!1;
const v=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const f={instancePath:t+"/"+p+"/uidRange",keyword:"t\
ype"};e===null?e=[f]:e.push(f),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967294||isNaN(l)){const f={instancePath:t+
"/"+p+"/uidRange",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}if(l<0||isNaN(l)){const f={instancePath:t+"/"+p+"/uidR\
ange",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}var u=v===i;if(c=c||u,!c){const f=i;if(typeof l=="string"){if(!P.
test(l)){const g={instancePath:t+"/"+p+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?
e=[g]:e.push(g),i++}}else{const g={instancePath:t+"/"+p+"/uidRange",keyword:"type"};e===null?e=[g]:e.push(g),i++}var u=f===
i;c=c||u}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const f={instancePath:t+"/"+p+"/uidRange",keyword:"anyOf",params:{}};
e===null?e=[f]:e.push(f),i++}}if(m.l3mdev!==void 0&&typeof m.l3mdev!="boolean"){const l={instancePath:t+"/"+p+"/l3mdev",
keyword:"type"};e===null?e=[l]:e.push(l),i++}if(m.invert!==void 0&&typeof m.invert!="boolean"){const l={instancePath:t+"\
/"+p+"/invert",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(m.suppressPrefixLength!==void 0){let l=m.suppressPrefixLength;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+p+"/suppressPrefixLength",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof l=="number"&&isFinite(l)){if(l>128||isNaN(l)){const d={instancePath:t+"/"+
p+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(l<0||isNaN(l)){const d={instancePath:t+"/"+
p+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}if(m.table!==void 0){let l=m.table;const d=i;
let c=!1;const v=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const f={instancePath:t+"/"+p+"/table",keyword:"\
type"};e===null?e=[f]:e.push(f),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const f={instancePath:t+
"/"+p+"/table",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}if(l<1||isNaN(l)){const f={instancePath:t+"/"+p+"/table",
keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}var k=v===i;if(c=c||k,!c){const f=i;if(!(l==="main"||l==="local"||l==="\
default")){const g={instancePath:t+"/"+p+"/table",keyword:"enum"};e===null?e=[g]:e.push(g),i++}var k=f===i;c=c||k}if(c)i=
d,e!==null&&(d?e.length=d:e=null);else{const f={instancePath:t+"/"+p+"/table",keyword:"anyOf",params:{}};e===null?e=[f]:
e.push(f),i++}}if(m.action!==void 0){let l=m.action;if(!(l==="lookup"||l==="goto"||l==="nop"||l==="blackhole"||l==="unre\
achable"||l==="prohibit")){const d={instancePath:t+"/"+p+"/action",keyword:"enum"};e===null?e=[d]:e.push(d),i++}}if(m.goto!==
void 0){let l=m.goto;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+p+"/goto",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const d={instancePath:t+
"/"+p+"/goto",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(l<0||isNaN(l)){const d={instancePath:t+"/"+p+"/goto",keyword:"\
minimum"};e===null?e=[d]:e.push(d),i++}}}if(m.absent!==void 0&&typeof m.absent!="boolean"){const l={instancePath:t+"/"+p+
"/absent",keyword:"type"};e===null?e=[l]:e.push(l),i++}}else{const l={instancePath:t+"/"+p,keyword:"type"};e===null?e=[l]:
e.push(l),i++}}}else{const h={instancePath:t,keyword:"type"};e===null?e=[h]:e.push(h),i++}return V.errors=e,i===0}function K(n,{
instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){if(n.jsonSchemaVersions===void 0){const r={instancePath:t,keyword:"required",params:{missingProperty:"jsonSchemaVers\
ions"}};e===null?e=[r]:e.push(r),i++}for(const r in n)if(!F.call(re.properties,r)){const s={instancePath:t,keyword:"addi\
tionalProperties",params:{additionalProperty:r}};e===null?e=[s]:e.push(s),i++}n.$schema!==void 0&&(A(n.$schema,{instancePath:t+
"/$schema",parentData:n,parentDataProperty:"$schema",rootData:b})||(e=e===null?A.errors:e.concat(A.errors),i=e.length)),
n.jsonSchemaVersions!==void 0&&($(n.jsonSchemaVersions,{instancePath:t+"/jsonSchemaVersions",parentData:n,parentDataProperty:"\
jsonSchemaVersions",rootData:b})||(e=e===null?$.errors:e.concat($.errors),i=e.length)),n.requiredViews!==void 0&&(M(n.requiredViews,
{instancePath:t+"/requiredViews",parentData:n,parentDataProperty:"requiredViews",rootData:b})||(e=e===null?M.errors:e.concat(
M.errors),i=e.length)),n.id!==void 0&&(I(n.id,{instancePath:t+"/id",parentData:n,parentDataProperty:"id",rootData:b})||(e=
e===null?I.errors:e.concat(I.errors),i=e.length)),n.description!==void 0&&(D(n.description,{instancePath:t+"/description",
parentData:n,parentDataProperty:"description",rootData:b})||(e=e===null?D.errors:e.concat(D.errors),i=e.length)),n.metadata!==
void 0&&(L(n.metadata,{instancePath:t+"/metadata",parentData:n,parentDataProperty:"metadata",rootData:b})||(e=e===null?L.
errors:e.concat(L.errors),i=e.length)),n.link!==void 0&&(j(n.link,{instancePath:t+"/link",parentData:n,parentDataProperty:"\
link",rootData:b})||(e=e===null?j.errors:e.concat(j.errors),i=e.length)),n.bridge!==void 0&&(S(n.bridge,{instancePath:t+
"/bridge",parentData:n,parentDataProperty:"bridge",rootData:b})||(e=e===null?S.errors:e.concat(S.errors),i=e.length)),n.
bridgePort!==void 0&&(C(n.bridgePort,{instancePath:t+"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:b})||
(e=e===null?C.errors:e.concat(C.errors),i=e.length)),n.veth!==void 0&&(_(n.veth,{instancePath:t+"/veth",parentData:n,parentDataProperty:"\
veth",rootData:b})||(e=e===null?_.errors:e.concat(_.errors),i=e.length)),n.addresses!==void 0&&(R(n.addresses,{instancePath:t+
"/addresses",parentData:n,parentDataProperty:"addresses",rootData:b})||(e=e===null?R.errors:e.concat(R.errors),i=e.length)),
n.routes!==void 0&&(O(n.routes,{instancePath:t+"/routes",parentData:n,parentDataProperty:"routes",rootData:b})||(e=e===null?
O.errors:e.concat(O.errors),i=e.length)),n.rules!==void 0&&(V(n.rules,{instancePath:t+"/rules",parentData:n,parentDataProperty:"\
rules",rootData:b})||(e=e===null?V.errors:e.concat(V.errors),i=e.length))}else{const r={instancePath:t,keyword:"type"};e===
null?e=[r]:e.push(r),i++}return K.errors=e,i===0}const ve=Y,xe={version:"1",type:"object",additionalProperties:!1,properties:{
$schema:{$ref:"#/definitions/$schema"},routeProtocol:{$ref:"#/definitions/routeProtocol"}},definitions:{$schema:{type:"s\
tring"},routeProtocol:{type:"integer",minimum:5,maximum:255}}},Fe={type:"string"};function E(n,{instancePath:t="",parentData:w,
parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(typeof n!="string"){const r={instancePath:t,keyword:"type"};e===
null?e=[r]:e.push(r),i++}return E.errors=e,i===0}const Pe={type:"integer",minimum:5,maximum:255};function T(n,{instancePath:t="",
parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(
n))){const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}if(typeof n=="number"&&isFinite(n)){if(n>255||
isNaN(n)){const r={instancePath:t,keyword:"maximum"};e===null?e=[r]:e.push(r),i++}if(n<5||isNaN(n)){const r={instancePath:t,
keyword:"minimum"};e===null?e=[r]:e.push(r),i++}}return T.errors=e,i===0}function Y(n,{instancePath:t="",parentData:w,parentDataProperty:N,
rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){for(const r in n)if(!(r==="$schema"||r==="\
routeProtocol")){const s={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[s]:e.
push(s),i++}n.$schema!==void 0&&(E(n.$schema,{instancePath:t+"/$schema",parentData:n,parentDataProperty:"$schema",rootData:b})||
(e=e===null?E.errors:e.concat(E.errors),i=e.length)),n.routeProtocol!==void 0&&(T(n.routeProtocol,{instancePath:t+"/rout\
eProtocol",parentData:n,parentDataProperty:"routeProtocol",rootData:b})||(e=e===null?T.errors:e.concat(T.errors),i=e.length))}else{
const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Y.errors=e,i===0}const le=Z,Ae={$schema:"htt\
p://json-schema.org/draft-07/schema#",version:"bridge-1",type:"object",properties:{bridge:{$ref:"#/definitions/bridge"},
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
g"}}}}},$e={type:"object",properties:{stp:{type:"boolean"},forwardDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms\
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
type:"boolean"},nfCallArptables:{type:"boolean"}}};function U(n,{instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.stp!==void 0&&typeof n.stp!="boolean"){const r={instancePath:t+
"/stp",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.forwardDelay!==void 0){let r=n.forwardDelay;if(typeof r=="strin\
g"){if(!x.test(r)){const s={instancePath:t+"/forwardDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s\
|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{const s={instancePath:t+"/forwardDelay",keyword:"type"};e===null?e=[s]:
e.push(s),i++}}if(n.helloTime!==void 0){let r=n.helloTime;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+
"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{
const s={instancePath:t+"/helloTime",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.maxAge!==void 0){let r=n.maxAge;
if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+"/maxAge",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{const s={instancePath:t+"/maxAge",keyword:"type"};e===null?
e=[s]:e.push(s),i++}}if(n.priority!==void 0){let r=n.priority;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const s={instancePath:t+"/priority",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>
65535||isNaN(r)){const s={instancePath:t+"/priority",keyword:"maximum"};e===null?e=[s]:e.push(s),i++}if(r<0||isNaN(r)){const s={
instancePath:t+"/priority",keyword:"minimum"};e===null?e=[s]:e.push(s),i++}}}if(n.ageingTime!==void 0){let r=n.ageingTime;
if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+"/ageingTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\\
.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{const s={instancePath:t+"/ageingTime",keyword:"type"};
e===null?e=[s]:e.push(s),i++}}if(n.fdbMaxLearned!==void 0){let r=n.fdbMaxLearned;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const s={instancePath:t+"/fdbMaxLearned",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="nu\
mber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const s={instancePath:t+"/fdbMaxLearned",keyword:"maximum"};e===null?e=[s]:
e.push(s),i++}if(r<0||isNaN(r)){const s={instancePath:t+"/fdbMaxLearned",keyword:"minimum"};e===null?e=[s]:e.push(s),i++}}}
if(n.noLinkLocalLearn!==void 0&&typeof n.noLinkLocalLearn!="boolean"){const r={instancePath:t+"/noLinkLocalLearn",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.groupForwardMask!==void 0){let r=n.groupForwardMask;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/groupForwardMask",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r==
"number"&&isFinite(r)){if(r>65528||isNaN(r)){const a={instancePath:t+"/groupForwardMask",keyword:"maximum"};e===null?e=[
a]:e.push(a),i++}if(r<0||isNaN(r)){const a={instancePath:t+"/groupForwardMask",keyword:"minimum"};e===null?e=[a]:e.push(
a),i++}let s;if(s=r/8,s!==parseInt(s)){const a={instancePath:t+"/groupForwardMask",keyword:"multipleOf"};e===null?e=[a]:
e.push(a),i++}}}if(n.groupAddress!==void 0){let r=n.groupAddress;if(typeof r=="string"){if(!Q.test(r)){const s={instancePath:t+
"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?
e=[s]:e.push(s),i++}}else{const s={instancePath:t+"/groupAddress",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.multicastSnooping!==
void 0&&typeof n.multicastSnooping!="boolean"){const r={instancePath:t+"/multicastSnooping",keyword:"type"};e===null?e=[
r]:e.push(r),i++}if(n.multicastRouter!==void 0){let r=n.multicastRouter;if(!(r==="disabled"||r==="auto"||r==="enabled"||
r===0||r===1||r===2)){const s={instancePath:t+"/multicastRouter",keyword:"enum"};e===null?e=[s]:e.push(s),i++}}if(n.multicastQuerier!==
void 0&&typeof n.multicastQuerier!="boolean"){const r={instancePath:t+"/multicastQuerier",keyword:"type"};e===null?e=[r]:
e.push(r),i++}if(n.multicastQueryUseIfaddr!==void 0&&typeof n.multicastQueryUseIfaddr!="boolean"){const r={instancePath:t+
"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.multicastHashMax!==void 0){let r=n.multicastHashMax;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/multicastHashMax",keyword:"type"};e===
null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const s={instancePath:t+"/multic\
astHashMax",keyword:"maximum"};e===null?e=[s]:e.push(s),i++}if(r<0||isNaN(r)){const s={instancePath:t+"/multicastHashMax",
keyword:"minimum"};e===null?e=[s]:e.push(s),i++}}}if(n.multicastLastMemberCount!==void 0){let r=n.multicastLastMemberCount;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const s={instancePath:t+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[s]:e.push(s),i++}if(r<0||isNaN(r)){const s={instancePath:t+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[s]:e.push(s),i++}}}if(n.multicastLastMemberInterval!==void 0){let r=n.
multicastLastMemberInterval;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{const s={
instancePath:t+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.multicastMembershipInterval!==
void 0){let r=n.multicastMembershipInterval;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{
const s={instancePath:t+"/multicastMembershipInterval",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.multicastQuerierInterval!==
void 0){let r=n.multicastQuerierInterval;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{
const s={instancePath:t+"/multicastQuerierInterval",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.multicastQueryInterval!==
void 0){let r=n.multicastQueryInterval;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{const s={
instancePath:t+"/multicastQueryInterval",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.multicastQueryResponseInterval!==
void 0){let r=n.multicastQueryResponseInterval;if(typeof r=="string"){if(!x.test(r)){const s={instancePath:t+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(
s),i++}}else{const s={instancePath:t+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.
multicastStartupQueryCount!==void 0){let r=n.multicastStartupQueryCount;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const s={instancePath:t+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="nu\
mber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const s={instancePath:t+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[s]:e.push(s),i++}if(r<0||isNaN(r)){const s={instancePath:t+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[s]:e.push(s),i++}}}if(n.multicastStartupQueryInterval!==void 0){let r=n.multicastStartupQueryInterval;if(typeof r==
"string"){if(!x.test(r)){const s={instancePath:t+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[s]:e.push(s),i++}}else{const s={instancePath:t+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.multicastStatsEnabled!==void 0&&typeof n.multicastStatsEnabled!=
"boolean"){const r={instancePath:t+"/multicastStatsEnabled",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.multicastIgmpVersion!==
void 0){let r=n.multicastIgmpVersion;if(!(r===2||r===3)){const s={instancePath:t+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[s]:e.push(s),i++}}if(n.multicastMldVersion!==void 0){let r=n.multicastMldVersion;if(!(r===1||r===2)){const s={
instancePath:t+"/multicastMldVersion",keyword:"enum"};e===null?e=[s]:e.push(s),i++}}if(n.nfCallIptables!==void 0&&typeof n.
nfCallIptables!="boolean"){const r={instancePath:t+"/nfCallIptables",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.nfCallIp6tables!==
void 0&&typeof n.nfCallIp6tables!="boolean"){const r={instancePath:t+"/nfCallIp6tables",keyword:"type"};e===null?e=[r]:e.
push(r),i++}if(n.nfCallArptables!==void 0&&typeof n.nfCallArptables!="boolean"){const r={instancePath:t+"/nfCallArptable\
s",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}
return U.errors=e,i===0}const Me={type:"object",properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"i\
nteger",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"\
boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{
type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{
type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"\
boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},
backupPort:{type:"string"}}};function G(n,{instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,
i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.priority!==void 0){let r=n.priority;if(!(typeof r=="number"&&!(r%1)&&
!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/priority",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="\
number"&&isFinite(r)){if(r>63||isNaN(r)){const s={instancePath:t+"/priority",keyword:"maximum"};e===null?e=[s]:e.push(s),
i++}if(r<0||isNaN(r)){const s={instancePath:t+"/priority",keyword:"minimum"};e===null?e=[s]:e.push(s),i++}}}if(n.cost!==
void 0){let r=n.cost;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/cost",keyword:"\
type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const s={instancePath:t+"/\
cost",keyword:"maximum"};e===null?e=[s]:e.push(s),i++}if(r<1||isNaN(r)){const s={instancePath:t+"/cost",keyword:"minimum"};
e===null?e=[s]:e.push(s),i++}}}if(n.guard!==void 0&&typeof n.guard!="boolean"){const r={instancePath:t+"/guard",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.rootBlock!==void 0&&typeof n.rootBlock!="boolean"){const r={instancePath:t+"/ro\
otBlock",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.hairpin!==void 0&&typeof n.hairpin!="boolean"){const r={instancePath:t+
"/hairpin",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.isolated!==void 0&&typeof n.isolated!="boolean"){const r={instancePath:t+
"/isolated",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.learning!==void 0&&typeof n.learning!="boolean"){const r={
instancePath:t+"/learning",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.locked!==void 0&&typeof n.locked!="boolean"){
const r={instancePath:t+"/locked",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.mab!==void 0&&typeof n.mab!="boolean"){
const r={instancePath:t+"/mab",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.flood!==void 0&&typeof n.flood!="boolea\
n"){const r={instancePath:t+"/flood",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.broadcastFlood!==void 0&&typeof n.
broadcastFlood!="boolean"){const r={instancePath:t+"/broadcastFlood",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.multicastFlood!==
void 0&&typeof n.multicastFlood!="boolean"){const r={instancePath:t+"/multicastFlood",keyword:"type"};e===null?e=[r]:e.push(
r),i++}if(n.multicastRouter!==void 0){let r=n.multicastRouter;if(!(r==="disabled"||r==="auto"||r==="enabled"||r===0||r===
1||r===2)){const s={instancePath:t+"/multicastRouter",keyword:"enum"};e===null?e=[s]:e.push(s),i++}}if(n.multicastToUnicast!==
void 0&&typeof n.multicastToUnicast!="boolean"){const r={instancePath:t+"/multicastToUnicast",keyword:"type"};e===null?e=
[r]:e.push(r),i++}if(n.multicastMaxGroups!==void 0){let r=n.multicastMaxGroups;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&
isFinite(r))){const s={instancePath:t+"/multicastMaxGroups",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="n\
umber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const s={instancePath:t+"/multicastMaxGroups",keyword:"maximum"};e===null?
e=[s]:e.push(s),i++}if(r<0||isNaN(r)){const s={instancePath:t+"/multicastMaxGroups",keyword:"minimum"};e===null?e=[s]:e.
push(s),i++}}}if(n.fastLeave!==void 0&&typeof n.fastLeave!="boolean"){const r={instancePath:t+"/fastLeave",keyword:"type"};
e===null?e=[r]:e.push(r),i++}if(n.proxyArp!==void 0&&typeof n.proxyArp!="boolean"){const r={instancePath:t+"/proxyArp",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(n.proxyArpWifi!==void 0&&typeof n.proxyArpWifi!="boolean"){const r={instancePath:t+
"/proxyArpWifi",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.neighSuppress!==void 0&&typeof n.neighSuppress!="boole\
an"){const r={instancePath:t+"/neighSuppress",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.groupForwardMask!==void 0){
let r=n.groupForwardMask;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/groupForwar\
dMask",keyword:"type"};e===null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const s={instancePath:t+
"/groupForwardMask",keyword:"maximum"};e===null?e=[s]:e.push(s),i++}if(r<0||isNaN(r)){const s={instancePath:t+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[s]:e.push(s),i++}}}if(n.backupPort!==void 0&&typeof n.backupPort!="string"){const r={
instancePath:t+"/backupPort",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:t,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return G.errors=e,i===0}function Z(n,{instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){
let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.bridge!==void 0&&(U(n.bridge,{instancePath:t+"/bridge",parentData:n,
parentDataProperty:"bridge",rootData:b})||(e=e===null?U.errors:e.concat(U.errors),i=e.length)),n.bridgePort!==void 0&&(G(
n.bridgePort,{instancePath:t+"/bridgePort",parentData:n,parentDataProperty:"bridgePort",rootData:b})||(e=e===null?G.errors:
e.concat(G.errors),i=e.length));else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Z.errors=
e,i===0}const ue=ee,Ie={$schema:"http://json-schema.org/draft-07/schema#",version:"core-1",type:"object",required:["json\
SchemaVersions"],properties:{jsonSchemaVersions:{$ref:"#/definitions/jsonSchemaVersions"},link:{$ref:"#/definitions/link"},
addresses:{$ref:"#/definitions/addresses"},routes:{$ref:"#/definitions/routes"},rules:{$ref:"#/definitions/rules"}},definitions:{
jsonSchemaVersions:{type:"array",minItems:1,items:{type:"string"}},link:{type:"object",properties:{name:{type:"string"},
kind:{type:"string",openEnded:!0},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"strin\
g",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["al\
low","refuse"]}}},addresses:{type:"array",items:{anyOf:[{type:"string"},{type:"object",required:["address"],properties:{
address:{type:"string"},peer:{type:"string"},label:{type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{
type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}}]}},routes:{type:"array",items:{type:"ob\
ject",additionalProperties:!1,required:["to"],properties:{to:{type:"string"},via:{type:"string"},dev:{type:"string"},src:{
type:"string"},metric:{type:"integer",minimum:0,maximum:4294967295},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},
{enum:["main","local","default"]}]},type:{enum:["unicast","local","broadcast","anycast","multicast","blackhole","unreach\
able","prohibit","throw"]},scope:{enum:["global","site","link","host"]},onlink:{type:"boolean"},family:{enum:["ipv4","ip\
v6"]},preference:{enum:["low","medium","high"]},nexthops:{type:"array",minItems:1,items:{type:"object",additionalProperties:!1,
properties:{via:{type:"string"},dev:{type:"string"},weight:{type:"integer",minimum:1,maximum:256},onlink:{type:"boolean"}}}},
mtu:{type:"integer",minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,maximum:65495},hoplimit:{type:"integer",minimum:0,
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
absent:{type:"boolean"}}}}}},De={type:"array",minItems:1,items:{type:"string"}};function H(n,{instancePath:t="",parentData:w,
parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(Array.isArray(n)){if(n.length<1){const s={instancePath:t,keyword:"\
minItems"};e===null?e=[s]:e.push(s),i++}const r=n.length;for(let s=0;s<r;s++)if(typeof n[s]!="string"){const a={instancePath:t+
"/"+s,keyword:"type"};e===null?e=[a]:e.push(a),i++}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),
i++}return H.errors=e,i===0}const Le={type:"object",properties:{name:{type:"string"},kind:{type:"string",openEnded:!0},up:{
type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa\
-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["allow","refuse"]}}};function X(n,{instancePath:t="",
parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.name!==
void 0&&typeof n.name!="string"){const r={instancePath:t+"/name",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.kind!==
void 0&&typeof n.kind!="string"){const r={instancePath:t+"/kind",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.up!==
void 0&&typeof n.up!="boolean"){const r={instancePath:t+"/up",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.mtu!==void 0){
let r=n.mtu;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const s={instancePath:t+"/mtu",keyword:"type"};e===
null?e=[s]:e.push(s),i++}if(typeof r=="number"&&isFinite(r)){if(r>2147483647||isNaN(r)){const s={instancePath:t+"/mtu",keyword:"\
maximum"};e===null?e=[s]:e.push(s),i++}if(r<1||isNaN(r)){const s={instancePath:t+"/mtu",keyword:"minimum"};e===null?e=[s]:
e.push(s),i++}}}if(n.mac!==void 0){let r=n.mac;if(typeof r=="string"){if(!Q.test(r)){const s={instancePath:t+"/mac",keyword:"\
pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[s]:e.push(s),i++}}else{
const s={instancePath:t+"/mac",keyword:"type"};e===null?e=[s]:e.push(s),i++}}if(n.controller!==void 0&&typeof n.controller!=
"string"){const r={instancePath:t+"/controller",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(n.recreate!==void 0){let r=n.
recreate;if(!(r==="allow"||r==="refuse")){const s={instancePath:t+"/recreate",keyword:"enum"};e===null?e=[s]:e.push(s),i++}}}else{
const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return X.errors=e,i===0}const Qe={type:"array",items:{
anyOf:[{type:"string"},{type:"object",required:["address"],properties:{address:{type:"string"},peer:{type:"string"},label:{
type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{
enum:["forever","0s"]}}}]}};function B(n,{instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,
i=0;if(Array.isArray(n)){const s=n.length;for(let a=0;a<s;a++){let y=n[a];const o=i;let u=!1;const k=i;if(typeof y!="str\
ing"){const h={instancePath:t+"/"+a,keyword:"type"};e===null?e=[h]:e.push(h),i++}var r=k===i;if(u=u||r,!u){const h=i;if(y&&
typeof y=="object"&&!Array.isArray(y)){if(y.address===void 0){const m={instancePath:t+"/"+a,keyword:"required",params:{missingProperty:"\
address"}};e===null?e=[m]:e.push(m),i++}if(y.address!==void 0&&typeof y.address!="string"){const m={instancePath:t+"/"+a+
"/address",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(y.peer!==void 0&&typeof y.peer!="string"){const m={instancePath:t+
"/"+a+"/peer",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(y.label!==void 0&&typeof y.label!="string"){const m={instancePath:t+
"/"+a+"/label",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(y.scope!==void 0){let m=y.scope;if(!(m==="global"||m==="s\
ite"||m==="link"||m==="host")){const l={instancePath:t+"/"+a+"/scope",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}if(y.
prefixRoute!==void 0&&typeof y.prefixRoute!="boolean"){const m={instancePath:t+"/"+a+"/prefixRoute",keyword:"type"};e===
null?e=[m]:e.push(m),i++}if(y.dad!==void 0&&typeof y.dad!="boolean"){const m={instancePath:t+"/"+a+"/dad",keyword:"type"};
e===null?e=[m]:e.push(m),i++}if(y.preferredLifetime!==void 0){let m=y.preferredLifetime;if(!(m==="forever"||m==="0s")){const l={
instancePath:t+"/"+a+"/preferredLifetime",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}}else{const m={instancePath:t+"/"+
a,keyword:"type"};e===null?e=[m]:e.push(m),i++}var r=h===i;u=u||r}if(u)i=o,e!==null&&(o?e.length=o:e=null);else{const h={
instancePath:t+"/"+a,keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}}else{const s={instancePath:t,keyword:"typ\
e"};e===null?e=[s]:e.push(s),i++}return B.errors=e,i===0}const pe={type:"array",items:{type:"object",additionalProperties:!1,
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
wnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}};function W(n,{instancePath:t="",
parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(Array.isArray(n)){const s=n.length;for(let a=0;a<s;a++){
let y=n[a];if(y&&typeof y=="object"&&!Array.isArray(y)){if(y.to===void 0){const o={instancePath:t+"/"+a,keyword:"require\
d",params:{missingProperty:"to"}};e===null?e=[o]:e.push(o),i++}for(const o in y)if(!F.call(pe.items.properties,o)){const u={
instancePath:t+"/"+a,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[u]:e.push(u),i++}if(y.to!==
void 0&&typeof y.to!="string"){const o={instancePath:t+"/"+a+"/to",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.via!==
void 0&&typeof y.via!="string"){const o={instancePath:t+"/"+a+"/via",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.dev!==
void 0&&typeof y.dev!="string"){const o={instancePath:t+"/"+a+"/dev",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.src!==
void 0&&typeof y.src!="string"){const o={instancePath:t+"/"+a+"/src",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.metric!==
void 0){let o=y.metric;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/metric",
keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+
"/"+a+"/metric",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/metric",
keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.table!==void 0){let o=y.table;const u=i;let k=!1;const h=i;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const p={instancePath:t+"/"+a+"/table",keyword:"type"};e===null?e=[p]:e.push(
p),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const p={instancePath:t+"/"+a+"/table",keyword:"ma\
ximum"};e===null?e=[p]:e.push(p),i++}if(o<1||isNaN(o)){const p={instancePath:t+"/"+a+"/table",keyword:"minimum"};e===null?
e=[p]:e.push(p),i++}}var r=h===i;if(k=k||r,!k){const p=i;if(!(o==="main"||o==="local"||o==="default")){const l={instancePath:t+
"/"+a+"/table",keyword:"enum"};e===null?e=[l]:e.push(l),i++}var r=p===i;k=k||r}if(k)i=u,e!==null&&(u?e.length=u:e=null);else{
const p={instancePath:t+"/"+a+"/table",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),i++}}if(y.type!==void 0){let o=y.
type;if(!(o==="unicast"||o==="local"||o==="broadcast"||o==="anycast"||o==="multicast"||o==="blackhole"||o==="unreachable"||
o==="prohibit"||o==="throw")){const u={instancePath:t+"/"+a+"/type",keyword:"enum"};e===null?e=[u]:e.push(u),i++}}if(y.scope!==
void 0){let o=y.scope;if(!(o==="global"||o==="site"||o==="link"||o==="host")){const u={instancePath:t+"/"+a+"/scope",keyword:"\
enum"};e===null?e=[u]:e.push(u),i++}}if(y.onlink!==void 0&&typeof y.onlink!="boolean"){const o={instancePath:t+"/"+a+"/o\
nlink",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.family!==void 0){let o=y.family;if(!(o==="ipv4"||o==="ipv6")){const u={
instancePath:t+"/"+a+"/family",keyword:"enum"};e===null?e=[u]:e.push(u),i++}}if(y.preference!==void 0){let o=y.preference;
if(!(o==="low"||o==="medium"||o==="high")){const u={instancePath:t+"/"+a+"/preference",keyword:"enum"};e===null?e=[u]:e.
push(u),i++}}if(y.nexthops!==void 0){let o=y.nexthops;if(Array.isArray(o)){if(o.length<1){const k={instancePath:t+"/"+a+
"/nexthops",keyword:"minItems"};e===null?e=[k]:e.push(k),i++}const u=o.length;for(let k=0;k<u;k++){let h=o[k];if(h&&typeof h==
"object"&&!Array.isArray(h)){for(const p in h)if(!(p==="via"||p==="dev"||p==="weight"||p==="onlink")){const m={instancePath:t+
"/"+a+"/nexthops/"+k,keyword:"additionalProperties",params:{additionalProperty:p}};e===null?e=[m]:e.push(m),i++}if(h.via!==
void 0&&typeof h.via!="string"){const p={instancePath:t+"/"+a+"/nexthops/"+k+"/via",keyword:"type"};e===null?e=[p]:e.push(
p),i++}if(h.dev!==void 0&&typeof h.dev!="string"){const p={instancePath:t+"/"+a+"/nexthops/"+k+"/dev",keyword:"type"};e===
null?e=[p]:e.push(p),i++}if(h.weight!==void 0){let p=h.weight;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p))){
const m={instancePath:t+"/"+a+"/nexthops/"+k+"/weight",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof p=="number"&&
isFinite(p)){if(p>256||isNaN(p)){const m={instancePath:t+"/"+a+"/nexthops/"+k+"/weight",keyword:"maximum"};e===null?e=[m]:
e.push(m),i++}if(p<1||isNaN(p)){const m={instancePath:t+"/"+a+"/nexthops/"+k+"/weight",keyword:"minimum"};e===null?e=[m]:
e.push(m),i++}}}if(h.onlink!==void 0&&typeof h.onlink!="boolean"){const p={instancePath:t+"/"+a+"/nexthops/"+k+"/onlink",
keyword:"type"};e===null?e=[p]:e.push(p),i++}}else{const p={instancePath:t+"/"+a+"/nexthops/"+k,keyword:"type"};e===null?
e=[p]:e.push(p),i++}}}else{const u={instancePath:t+"/"+a+"/nexthops",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(y.
mtu!==void 0){let o=y.mtu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/mtu",
keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>65520||isNaN(o)){const u={instancePath:t+
"/"+a+"/mtu",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/mtu",keyword:"\
minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.advmss!==void 0){let o=y.advmss;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const u={instancePath:t+"/"+a+"/advmss",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&
isFinite(o)){if(o>65495||isNaN(o)){const u={instancePath:t+"/"+a+"/advmss",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}
if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/advmss",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.hoplimit!==
void 0){let o=y.hoplimit;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/hopli\
mit",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const u={instancePath:t+
"/"+a+"/hoplimit",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/hopl\
imit",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.window!==void 0){let o=y.window;if(!(typeof o=="number"&&!(o%
1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/window",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o==
"number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+a+"/window",keyword:"maximum"};e===null?e=
[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/window",keyword:"minimum"};e===null?e=[u]:e.push(u),
i++}}}if(y.rtt!==void 0){let o=y.rtt;if(typeof o=="string"){if(!x.test(o)){const u={instancePath:t+"/"+a+"/rtt",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:t+
"/"+a+"/rtt",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(y.rttvar!==void 0){let o=y.rttvar;if(typeof o=="string"){if(!x.
test(o)){const u={instancePath:t+"/"+a+"/rttvar",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};
e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:t+"/"+a+"/rttvar",keyword:"type"};e===null?e=[u]:e.push(u),i++}}
if(y.rtoMin!==void 0){let o=y.rtoMin;if(typeof o=="string"){if(!x.test(o)){const u={instancePath:t+"/"+a+"/rtoMin",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:t+
"/"+a+"/rtoMin",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(y.ssthresh!==void 0){let o=y.ssthresh;if(!(typeof o=="n\
umber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/ssthresh",keyword:"type"};e===null?e=[u]:e.push(
u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+a+"/ssthresh",keyword:"\
maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/ssthresh",keyword:"minimum"};e===
null?e=[u]:e.push(u),i++}}}if(y.cwnd!==void 0){let o=y.cwnd;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={
instancePath:t+"/"+a+"/cwnd",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||
isNaN(o)){const u={instancePath:t+"/"+a+"/cwnd",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={
instancePath:t+"/"+a+"/cwnd",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.initcwnd!==void 0){let o=y.initcwnd;
if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/initcwnd",keyword:"type"};e===
null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+a+"/\
initcwnd",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/initcwnd",keyword:"\
minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.initrwnd!==void 0){let o=y.initrwnd;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const u={instancePath:t+"/"+a+"/initrwnd",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="n\
umber"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+a+"/initrwnd",keyword:"maximum"};e===null?e=
[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+a+"/initrwnd",keyword:"minimum"};e===null?e=[u]:e.push(u),
i++}}}if(y.reordering!==void 0){let o=y.reordering;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+
"/"+a+"/reordering",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const u={instancePath:t+"/"+a+"/reordering",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={
instancePath:t+"/"+a+"/reordering",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(y.ecn!==void 0&&typeof y.ecn!="b\
oolean"){const o={instancePath:t+"/"+a+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.quickack!==void 0&&typeof y.
quickack!="boolean"){const o={instancePath:t+"/"+a+"/quickack",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.congctl!==
void 0&&typeof y.congctl!="string"){const o={instancePath:t+"/"+a+"/congctl",keyword:"type"};e===null?e=[o]:e.push(o),i++}
if(y.fastopenNoCookie!==void 0&&typeof y.fastopenNoCookie!="boolean"){const o={instancePath:t+"/"+a+"/fastopenNoCookie",
keyword:"type"};e===null?e=[o]:e.push(o),i++}if(y.lock!==void 0){let o=y.lock;if(Array.isArray(o)){const u=o.length;for(let k=0;k<
u;k++){let h=o[k];if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h===
"ssthresh"||h==="cwnd"||h==="initcwnd"||h==="initrwnd"||h==="reordering"||h==="ecn"||h==="quickack"||h==="congctl"||h===
"fastopenNoCookie")){const p={instancePath:t+"/"+a+"/lock/"+k,keyword:"enum"};e===null?e=[p]:e.push(p),i++}}}else{const u={
instancePath:t+"/"+a+"/lock",keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const o={instancePath:t+"/"+a,keyword:"\
type"};e===null?e=[o]:e.push(o),i++}}}else{const s={instancePath:t,keyword:"type"};e===null?e=[s]:e.push(s),i++}return W.
errors=e,i===0}const ae={type:"array",items:{type:"object",additionalProperties:!1,required:["priority"],properties:{priority:{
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}};function z(n,{instancePath:t="",parentData:w,parentDataProperty:N,
rootData:b=n}={}){let e=null,i=0;if(Array.isArray(n)){const h=n.length;for(let p=0;p<h;p++){let m=n[p];if(m&&typeof m=="\
object"&&!Array.isArray(m)){if(m.priority===void 0){const l={instancePath:t+"/"+p,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[l]:e.push(l),i++}for(const l in m)if(!F.call(ae.items.properties,l)){const d={instancePath:t+"/"+
p,keyword:"additionalProperties",params:{additionalProperty:l}};e===null?e=[d]:e.push(d),i++}if(m.priority!==void 0){let l=m.
priority;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+p+"/priority",keyword:"ty\
pe"};e===null?e=[d]:e.push(d),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const d={instancePath:t+
"/"+p+"/priority",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(l<0||isNaN(l)){const d={instancePath:t+"/"+p+"/prio\
rity",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}if(m.family!==void 0){let l=m.family;if(!(l==="ipv4"||l==="ipv6")){
const d={instancePath:t+"/"+p+"/family",keyword:"enum"};e===null?e=[d]:e.push(d),i++}}if(m.from!==void 0&&typeof m.from!=
"string"){const l={instancePath:t+"/"+p+"/from",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(m.to!==void 0&&typeof m.
to!="string"){const l={instancePath:t+"/"+p+"/to",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(m.iif!==void 0&&typeof m.
iif!="string"){const l={instancePath:t+"/"+p+"/iif",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(m.oif!==void 0&&typeof m.
oif!="string"){const l={instancePath:t+"/"+p+"/oif",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(m.fwmark!==void 0){let l=m.
fwmark;const d=i;let c=!1;const v=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const f={instancePath:t+"/"+
p+"/fwmark",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){
const f={instancePath:t+"/"+p+"/fwmark",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}if(l<0||isNaN(l)){const f={instancePath:t+
"/"+p+"/fwmark",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}var r=v===i;if(c=c||r,!c){const f=i;if(typeof l=="strin\
g"){if(!q.test(l)){const g={instancePath:t+"/"+p+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};
e===null?e=[g]:e.push(g),i++}}else{const g={instancePath:t+"/"+p+"/fwmark",keyword:"type"};e===null?e=[g]:e.push(g),i++}
var r=f===i;c=c||r}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const f={instancePath:t+"/"+p+"/fwmark",keyword:"anyOf",
params:{}};e===null?e=[f]:e.push(f),i++}}if(m.fwmask!==void 0){let l=m.fwmask;const d=i;let c=!1;const v=i;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const f={instancePath:t+"/"+p+"/fwmask",keyword:"type"};e===null?e=[f]:e.push(
f),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const f={instancePath:t+"/"+p+"/fwmask",keyword:"m\
aximum"};e===null?e=[f]:e.push(f),i++}if(l<0||isNaN(l)){const f={instancePath:t+"/"+p+"/fwmask",keyword:"minimum"};e===null?
e=[f]:e.push(f),i++}}var s=v===i;if(c=c||s,!c){const f=i;if(typeof l=="string"){if(!q.test(l)){const g={instancePath:t+"\
/"+p+"/fwmask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[g]:e.push(g),i++}}else{const g={
instancePath:t+"/"+p+"/fwmask",keyword:"type"};e===null?e=[g]:e.push(g),i++}var s=f===i;c=c||s}if(c)i=d,e!==null&&(d?e.length=
d:e=null);else{const f={instancePath:t+"/"+p+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),i++}}if(m.tos!==
void 0){let l=m.tos;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+p+"/tos",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof l=="number"&&isFinite(l)){if(l>252||isNaN(l)){const c={instancePath:t+"/"+
p+"/tos",keyword:"maximum"};e===null?e=[c]:e.push(c),i++}if(l<0||isNaN(l)){const c={instancePath:t+"/"+p+"/tos",keyword:"\
minimum"};e===null?e=[c]:e.push(c),i++}let d;if(d=l/4,d!==parseInt(d)){const c={instancePath:t+"/"+p+"/tos",keyword:"mul\
tipleOf"};e===null?e=[c]:e.push(c),i++}}}if(m.ipProto!==void 0){let l=m.ipProto;const d=i;let c=!1;const v=i;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const f={instancePath:t+"/"+p+"/ipProto",keyword:"type"};e===null?e=[f]:e.push(
f),i++}if(typeof l=="number"&&isFinite(l)){if(l>255||isNaN(l)){const f={instancePath:t+"/"+p+"/ipProto",keyword:"maximum"};
e===null?e=[f]:e.push(f),i++}if(l<1||isNaN(l)){const f={instancePath:t+"/"+p+"/ipProto",keyword:"minimum"};e===null?e=[f]:
e.push(f),i++}}var a=v===i;if(c=c||a,!c){const f=i;if(!(l==="icmp"||l==="igmp"||l==="ipip"||l==="tcp"||l==="udp"||l==="d\
ccp"||l==="gre"||l==="esp"||l==="ah"||l==="ipv6-icmp"||l==="ospf"||l==="vrrp"||l==="sctp"||l==="udplite")){const g={instancePath:t+
"/"+p+"/ipProto",keyword:"enum"};e===null?e=[g]:e.push(g),i++}var a=f===i;c=c||a}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{
const f={instancePath:t+"/"+p+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),i++}}if(m.sport!==void 0){let l=m.
sport;const d=i;let c=!1;const v=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const f={instancePath:t+"/"+
p+"/sport",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(typeof l=="number"&&isFinite(l)){if(l>65534||isNaN(l)){const f={
instancePath:t+"/"+p+"/sport",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}if(l<1||isNaN(l)){const f={instancePath:t+
"/"+p+"/sport",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}var y=v===i;if(c=c||y,!c){const f=i;if(typeof l=="string"){
if(!P.test(l)){const g={instancePath:t+"/"+p+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===
null?e=[g]:e.push(g),i++}}else{const g={instancePath:t+"/"+p+"/sport",keyword:"type"};e===null?e=[g]:e.push(g),i++}var y=f===
i;c=c||y}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const f={instancePath:t+"/"+p+"/sport",keyword:"anyOf",params:{}};
e===null?e=[f]:e.push(f),i++}}if(m.dport!==void 0){let l=m.dport;const d=i;let c=!1;const v=i;if(!(typeof l=="number"&&!(l%
1)&&!isNaN(l)&&isFinite(l))){const f={instancePath:t+"/"+p+"/dport",keyword:"type"};e===null?e=[f]:e.push(f),i++}if(typeof l==
"number"&&isFinite(l)){if(l>65534||isNaN(l)){const f={instancePath:t+"/"+p+"/dport",keyword:"maximum"};e===null?e=[f]:e.
push(f),i++}if(l<1||isNaN(l)){const f={instancePath:t+"/"+p+"/dport",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}var o=v===
i;if(c=c||o,!c){const f=i;if(typeof l=="string"){if(!P.test(l)){const g={instancePath:t+"/"+p+"/dport",keyword:"pattern",
params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[g]:e.push(g),i++}}else{const g={instancePath:t+"/"+p+"/dport",
keyword:"type"};e===null?e=[g]:e.push(g),i++}var o=f===i;c=c||o}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const f={instancePath:t+
"/"+p+"/dport",keyword:"anyOf",params:{}};e===null?e=[f]:e.push(f),i++}}if(m.uidRange!==void 0){let l=m.uidRange;const d=i;
let c=!1;const v=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const f={instancePath:t+"/"+p+"/uidRange",keyword:"\
type"};e===null?e=[f]:e.push(f),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967294||isNaN(l)){const f={instancePath:t+
"/"+p+"/uidRange",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}if(l<0||isNaN(l)){const f={instancePath:t+"/"+p+"/uidR\
ange",keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}var u=v===i;if(c=c||u,!c){const f=i;if(typeof l=="string"){if(!P.
test(l)){const g={instancePath:t+"/"+p+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?
e=[g]:e.push(g),i++}}else{const g={instancePath:t+"/"+p+"/uidRange",keyword:"type"};e===null?e=[g]:e.push(g),i++}var u=f===
i;c=c||u}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const f={instancePath:t+"/"+p+"/uidRange",keyword:"anyOf",params:{}};
e===null?e=[f]:e.push(f),i++}}if(m.l3mdev!==void 0&&typeof m.l3mdev!="boolean"){const l={instancePath:t+"/"+p+"/l3mdev",
keyword:"type"};e===null?e=[l]:e.push(l),i++}if(m.invert!==void 0&&typeof m.invert!="boolean"){const l={instancePath:t+"\
/"+p+"/invert",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(m.suppressPrefixLength!==void 0){let l=m.suppressPrefixLength;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+p+"/suppressPrefixLength",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof l=="number"&&isFinite(l)){if(l>128||isNaN(l)){const d={instancePath:t+"/"+
p+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(l<0||isNaN(l)){const d={instancePath:t+"/"+
p+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}if(m.table!==void 0){let l=m.table;const d=i;
let c=!1;const v=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const f={instancePath:t+"/"+p+"/table",keyword:"\
type"};e===null?e=[f]:e.push(f),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const f={instancePath:t+
"/"+p+"/table",keyword:"maximum"};e===null?e=[f]:e.push(f),i++}if(l<1||isNaN(l)){const f={instancePath:t+"/"+p+"/table",
keyword:"minimum"};e===null?e=[f]:e.push(f),i++}}var k=v===i;if(c=c||k,!c){const f=i;if(!(l==="main"||l==="local"||l==="\
default")){const g={instancePath:t+"/"+p+"/table",keyword:"enum"};e===null?e=[g]:e.push(g),i++}var k=f===i;c=c||k}if(c)i=
d,e!==null&&(d?e.length=d:e=null);else{const f={instancePath:t+"/"+p+"/table",keyword:"anyOf",params:{}};e===null?e=[f]:
e.push(f),i++}}if(m.action!==void 0){let l=m.action;if(!(l==="lookup"||l==="goto"||l==="nop"||l==="blackhole"||l==="unre\
achable"||l==="prohibit")){const d={instancePath:t+"/"+p+"/action",keyword:"enum"};e===null?e=[d]:e.push(d),i++}}if(m.goto!==
void 0){let l=m.goto;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+p+"/goto",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const d={instancePath:t+
"/"+p+"/goto",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(l<0||isNaN(l)){const d={instancePath:t+"/"+p+"/goto",keyword:"\
minimum"};e===null?e=[d]:e.push(d),i++}}}if(m.absent!==void 0&&typeof m.absent!="boolean"){const l={instancePath:t+"/"+p+
"/absent",keyword:"type"};e===null?e=[l]:e.push(l),i++}}else{const l={instancePath:t+"/"+p,keyword:"type"};e===null?e=[l]:
e.push(l),i++}}}else{const h={instancePath:t,keyword:"type"};e===null?e=[h]:e.push(h),i++}return z.errors=e,i===0}function ee(n,{
instancePath:t="",parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(
n)){if(n.jsonSchemaVersions===void 0){const r={instancePath:t,keyword:"required",params:{missingProperty:"jsonSchemaVers\
ions"}};e===null?e=[r]:e.push(r),i++}n.jsonSchemaVersions!==void 0&&(H(n.jsonSchemaVersions,{instancePath:t+"/jsonSchema\
Versions",parentData:n,parentDataProperty:"jsonSchemaVersions",rootData:b})||(e=e===null?H.errors:e.concat(H.errors),i=e.
length)),n.link!==void 0&&(X(n.link,{instancePath:t+"/link",parentData:n,parentDataProperty:"link",rootData:b})||(e=e===
null?X.errors:e.concat(X.errors),i=e.length)),n.addresses!==void 0&&(B(n.addresses,{instancePath:t+"/addresses",parentData:n,
parentDataProperty:"addresses",rootData:b})||(e=e===null?B.errors:e.concat(B.errors),i=e.length)),n.routes!==void 0&&(W(
n.routes,{instancePath:t+"/routes",parentData:n,parentDataProperty:"routes",rootData:b})||(e=e===null?W.errors:e.concat(
W.errors),i=e.length)),n.rules!==void 0&&(z(n.rules,{instancePath:t+"/rules",parentData:n,parentDataProperty:"rules",rootData:b})||
(e=e===null?z.errors:e.concat(z.errors),i=e.length))}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return ee.errors=e,i===0}const fe=ie,je={$schema:"http://json-schema.org/draft-07/schema#",version:"veth-1",type:"\
object",properties:{veth:{$ref:"#/definitions/veth"}},definitions:{veth:{type:"object",required:["peer"],properties:{peer:{
type:"string"}}}}},Se={type:"object",required:["peer"],properties:{peer:{type:"string"}}};function J(n,{instancePath:t="",
parentData:w,parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n)){if(n.peer===
void 0){const r={instancePath:t,keyword:"required",params:{missingProperty:"peer"}};e===null?e=[r]:e.push(r),i++}if(n.peer!==
void 0&&typeof n.peer!="string"){const r={instancePath:t+"/peer",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={
instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return J.errors=e,i===0}function ie(n,{instancePath:t="",parentData:w,
parentDataProperty:N,rootData:b=n}={}){let e=null,i=0;if(n&&typeof n=="object"&&!Array.isArray(n))n.veth!==void 0&&(J(n.
veth,{instancePath:t+"/veth",parentData:n,parentDataProperty:"veth",rootData:b})||(e=e===null?J.errors:e.concat(J.errors),
i=e.length));else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ie.errors=e,i===0}const Ce=[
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
builtIn:!0,validate:le},{name:"core-1",ownFields:[["link","name"],["link","kind"],["link","up"],["link","mtu"],["link","\
mac"],["link","controller"],["link","recreate"],["addresses"],["routes"],["rules"]],aliases:[],mustUnderstand:!1,mandatory:!1,
builtIn:!0,validate:ue},{name:"veth-1",ownFields:[["veth","peer"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,
validate:fe}];export{Ce as BUILT_IN_VIEWS,me as validateProfile,ve as validateSettings,le as view0,ue as view1,fe as view2};
