// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.
const Fe=se,fe={version:"2",type:"object",additionalProperties:!1,required:["jsonSchemaVersions"],properties:{$schema:{$ref:"\
#/definitions/$schema"},jsonSchemaVersions:{$ref:"#/definitions/jsonSchemaVersions"},requiredViews:{$ref:"#/definitions/\
requiredViews"},id:{$ref:"#/definitions/id"},description:{$ref:"#/definitions/description"},metadata:{$ref:"#/definition\
s/metadata"},when:{$ref:"#/definitions/when"},link:{$ref:"#/definitions/link"},bridge:{$ref:"#/definitions/bridge"},bridgePort:{
$ref:"#/definitions/bridgePort"},veth:{$ref:"#/definitions/veth"},addresses:{$ref:"#/definitions/addresses"},routes:{$ref:"\
#/definitions/routes"},rules:{$ref:"#/definitions/rules"}},definitions:{$schema:{type:"string"},jsonSchemaVersions:{type:"\
array",minItems:1,items:{type:"string"}},requiredViews:{type:"array",items:{type:"string"}},id:{type:"string",minLength:1},
description:{type:"string"},metadata:{type:"object"},when:{type:"object",additionalProperties:!1,properties:{hostname:{type:"\
array",minItems:1,items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},
kernelCommandLine:{type:"array",minItems:1,items:{type:"string",minLength:1}}}},link:{type:"object",additionalProperties:!1,
required:["name"],properties:{name:{type:"string"},kind:{enum:["bridge","veth"]},up:{type:"boolean"},mtu:{type:"integer",
minimum:1,maximum:2147483647},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},
controller:{type:"string"},recreate:{enum:["allow","refuse"]}}},bridge:{type:"object",additionalProperties:!1,properties:{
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
type:"boolean"}}},bridgePort:{type:"object",additionalProperties:!1,properties:{priority:{type:"integer",minimum:0,maximum:63},
cost:{type:"integer",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},
isolated:{type:"boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},
broadcastFlood:{type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},
multicastToUnicast:{type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"bo\
olean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"i\
nteger",minimum:0,maximum:65535},backupPort:{type:"string"}}},veth:{type:"object",additionalProperties:!1,required:["pee\
r"],properties:{peer:{type:"string"}}},addresses:{type:"array",items:{anyOf:[{type:"string"},{type:"object",additionalProperties:!1,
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}}}},F=Object.prototype.hasOwnProperty,Ae={type:"string"};
function P(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(typeof s!="string"){
const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return P.errors=e,i===0}const Pe={type:"array",minItems:1,
items:{type:"string"}};function $(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;
if(Array.isArray(s)){if(s.length<1){const n={instancePath:t,keyword:"minItems"};e===null?e=[n]:e.push(n),i++}const r=s.length;
for(let n=0;n<r;n++)if(typeof s[n]!="string"){const p={instancePath:t+"/"+n,keyword:"type"};e===null?e=[p]:e.push(p),i++}}else{
const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return $.errors=e,i===0}const $e={type:"array",items:{
type:"string"}};function L(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(Array.
isArray(s)){const r=s.length;for(let n=0;n<r;n++)if(typeof s[n]!="string"){const p={instancePath:t+"/"+n,keyword:"type"};
e===null?e=[p]:e.push(p),i++}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return L.errors=
e,i===0}const Le={type:"string",minLength:1};function I(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){
let e=null,i=0;if(typeof s=="string"){if(s.length<1){const r={instancePath:t,keyword:"minLength"};e===null?e=[r]:e.push(
r),i++}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return I.errors=e,i===0}const Ie={type:"\
string"};function D(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(typeof s!=
"string"){const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return D.errors=e,i===0}const De={type:"o\
bject"};function M(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(!(s&&typeof s==
"object"&&!Array.isArray(s))){const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return M.errors=e,i===
0}const Me={type:"object",additionalProperties:!1,properties:{hostname:{type:"array",minItems:1,items:{type:"string",minLength:1}},
machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},kernelCommandLine:{type:"array",minItems:1,items:{
type:"string",minLength:1}}}};function j(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,
i=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const r in s)if(!(r==="hostname"||r==="machineId"||r==="kernelComma\
ndLine")){const n={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[n]:e.push(n),
i++}if(s.hostname!==void 0){let r=s.hostname;if(Array.isArray(r)){if(r.length<1){const p={instancePath:t+"/hostname",keyword:"\
minItems"};e===null?e=[p]:e.push(p),i++}const n=r.length;for(let p=0;p<n;p++){let f=r[p];if(typeof f=="string"){if(f.length<
1){const o={instancePath:t+"/hostname/"+p,keyword:"minLength"};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:t+
"/hostname/"+p,keyword:"type"};e===null?e=[o]:e.push(o),i++}}}else{const n={instancePath:t+"/hostname",keyword:"type"};e===
null?e=[n]:e.push(n),i++}}if(s.machineId!==void 0){let r=s.machineId;if(Array.isArray(r)){if(r.length<1){const p={instancePath:t+
"/machineId",keyword:"minItems"};e===null?e=[p]:e.push(p),i++}const n=r.length;for(let p=0;p<n;p++){let f=r[p];if(typeof f==
"string"){if(f.length<1){const o={instancePath:t+"/machineId/"+p,keyword:"minLength"};e===null?e=[o]:e.push(o),i++}}else{
const o={instancePath:t+"/machineId/"+p,keyword:"type"};e===null?e=[o]:e.push(o),i++}}}else{const n={instancePath:t+"/ma\
chineId",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.kernelCommandLine!==void 0){let r=s.kernelCommandLine;if(Array.
isArray(r)){if(r.length<1){const p={instancePath:t+"/kernelCommandLine",keyword:"minItems"};e===null?e=[p]:e.push(p),i++}
const n=r.length;for(let p=0;p<n;p++){let f=r[p];if(typeof f=="string"){if(f.length<1){const o={instancePath:t+"/kernelC\
ommandLine/"+p,keyword:"minLength"};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:t+"/kernelCommandLine/"+p,keyword:"\
type"};e===null?e=[o]:e.push(o),i++}}}else{const n={instancePath:t+"/kernelCommandLine",keyword:"type"};e===null?e=[n]:e.
push(n),i++}}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return j.errors=e,i===0}const je={
type:"object",additionalProperties:!1,required:["name"],properties:{name:{type:"string"},kind:{enum:["bridge","veth"]},up:{
type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa\
-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["allow","refuse"]}}},C=new RegExp("^[0-9A\
-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$","u");function S(s,{instancePath:t="",parentData:b,parentDataProperty:N,
rootData:w=s}={}){let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.name===void 0){const r={instancePath:t,
keyword:"required",params:{missingProperty:"name"}};e===null?e=[r]:e.push(r),i++}for(const r in s)if(!(r==="name"||r==="\
kind"||r==="up"||r==="mtu"||r==="mac"||r==="controller"||r==="recreate")){const n={instancePath:t,keyword:"additionalPro\
perties",params:{additionalProperty:r}};e===null?e=[n]:e.push(n),i++}if(s.name!==void 0&&typeof s.name!="string"){const r={
instancePath:t+"/name",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.kind!==void 0){let r=s.kind;if(!(r==="bridge"||
r==="veth")){const n={instancePath:t+"/kind",keyword:"enum"};e===null?e=[n]:e.push(n),i++}}if(s.up!==void 0&&typeof s.up!=
"boolean"){const r={instancePath:t+"/up",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.mtu!==void 0){let r=s.mtu;if(!(typeof r==
"number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/mtu",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r==
"number"&&isFinite(r)){if(r>2147483647||isNaN(r)){const n={instancePath:t+"/mtu",keyword:"maximum"};e===null?e=[n]:e.push(
n),i++}if(r<1||isNaN(r)){const n={instancePath:t+"/mtu",keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.mac!==void 0){
let r=s.mac;if(typeof r=="string"){if(!C.test(r)){const n={instancePath:t+"/mac",keyword:"pattern",params:{pattern:"^[0-\
9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+"/\
mac",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.controller!==void 0&&typeof s.controller!="string"){const r={instancePath:t+
"/controller",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.recreate!==void 0){let r=s.recreate;if(!(r==="allow"||r===
"refuse")){const n={instancePath:t+"/recreate",keyword:"enum"};e===null?e=[n]:e.push(n),i++}}}else{const r={instancePath:t,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return S.errors=e,i===0}const me={type:"object",additionalProperties:!1,properties:{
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
type:"boolean"}}},v=new RegExp("^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$","u");function Q(s,{instancePath:t="",parentData:b,
parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const r in s)if(!F.
call(me.properties,r)){const n={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=
[n]:e.push(n),i++}if(s.stp!==void 0&&typeof s.stp!="boolean"){const r={instancePath:t+"/stp",keyword:"type"};e===null?e=
[r]:e.push(r),i++}if(s.forwardDelay!==void 0){let r=s.forwardDelay;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+
"/forwardDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{
const n={instancePath:t+"/forwardDelay",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.helloTime!==void 0){let r=s.helloTime;
if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.\
[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+"/helloTime",keyword:"type"};e===
null?e=[n]:e.push(n),i++}}if(s.maxAge!==void 0){let r=s.maxAge;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+
"/maxAge",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{
const n={instancePath:t+"/maxAge",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.priority!==void 0){let r=s.priority;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/priority",keyword:"type"};e===null?e=
[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const n={instancePath:t+"/priority",keyword:"\
maximum"};e===null?e=[n]:e.push(n),i++}if(r<0||isNaN(r)){const n={instancePath:t+"/priority",keyword:"minimum"};e===null?
e=[n]:e.push(n),i++}}}if(s.ageingTime!==void 0){let r=s.ageingTime;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+
"/ageingTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{
const n={instancePath:t+"/ageingTime",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.fdbMaxLearned!==void 0){let r=s.
fdbMaxLearned;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/fdbMaxLearned",keyword:"\
type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const n={instancePath:t+
"/fdbMaxLearned",keyword:"maximum"};e===null?e=[n]:e.push(n),i++}if(r<0||isNaN(r)){const n={instancePath:t+"/fdbMaxLearn\
ed",keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.noLinkLocalLearn!==void 0&&typeof s.noLinkLocalLearn!="boolea\
n"){const r={instancePath:t+"/noLinkLocalLearn",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.groupForwardMask!==void 0){
let r=s.groupForwardMask;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/groupForwar\
dMask",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>65528||isNaN(r)){const p={instancePath:t+
"/groupForwardMask",keyword:"maximum"};e===null?e=[p]:e.push(p),i++}if(r<0||isNaN(r)){const p={instancePath:t+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[p]:e.push(p),i++}let n;if(n=r/8,n!==parseInt(n)){const p={instancePath:t+"/grou\
pForwardMask",keyword:"multipleOf"};e===null?e=[p]:e.push(p),i++}}}if(s.groupAddress!==void 0){let r=s.groupAddress;if(typeof r==
"string"){if(!C.test(r)){const n={instancePath:t+"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0\
-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+"/groupAddress",keyword:"\
type"};e===null?e=[n]:e.push(n),i++}}if(s.multicastSnooping!==void 0&&typeof s.multicastSnooping!="boolean"){const r={instancePath:t+
"/multicastSnooping",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.multicastRouter!==void 0){let r=s.multicastRouter;
if(!(r==="disabled"||r==="auto"||r==="enabled"||r===0||r===1||r===2)){const n={instancePath:t+"/multicastRouter",keyword:"\
enum"};e===null?e=[n]:e.push(n),i++}}if(s.multicastQuerier!==void 0&&typeof s.multicastQuerier!="boolean"){const r={instancePath:t+
"/multicastQuerier",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.multicastQueryUseIfaddr!==void 0&&typeof s.multicastQueryUseIfaddr!=
"boolean"){const r={instancePath:t+"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.multicastHashMax!==
void 0){let r=s.multicastHashMax;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/mul\
ticastHashMax",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){
const n={instancePath:t+"/multicastHashMax",keyword:"maximum"};e===null?e=[n]:e.push(n),i++}if(r<0||isNaN(r)){const n={instancePath:t+
"/multicastHashMax",keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.multicastLastMemberCount!==void 0){let r=s.multicastLastMemberCount;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const n={instancePath:t+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[n]:e.push(n),i++}if(r<0||isNaN(r)){const n={instancePath:t+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.multicastLastMemberInterval!==void 0){let r=s.
multicastLastMemberInterval;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{const n={
instancePath:t+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.multicastMembershipInterval!==
void 0){let r=s.multicastMembershipInterval;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{
const n={instancePath:t+"/multicastMembershipInterval",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.multicastQuerierInterval!==
void 0){let r=s.multicastQuerierInterval;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{
const n={instancePath:t+"/multicastQuerierInterval",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.multicastQueryInterval!==
void 0){let r=s.multicastQueryInterval;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{const n={
instancePath:t+"/multicastQueryInterval",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.multicastQueryResponseInterval!==
void 0){let r=s.multicastQueryResponseInterval;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(
n),i++}}else{const n={instancePath:t+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.
multicastStartupQueryCount!==void 0){let r=s.multicastStartupQueryCount;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const n={instancePath:t+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="nu\
mber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const n={instancePath:t+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[n]:e.push(n),i++}if(r<0||isNaN(r)){const n={instancePath:t+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[n]:e.push(n),i++}}}if(s.multicastStartupQueryInterval!==void 0){let r=s.multicastStartupQueryInterval;if(typeof r==
"string"){if(!v.test(r)){const n={instancePath:t+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.multicastStatsEnabled!==void 0&&typeof s.multicastStatsEnabled!=
"boolean"){const r={instancePath:t+"/multicastStatsEnabled",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.multicastIgmpVersion!==
void 0){let r=s.multicastIgmpVersion;if(!(r===2||r===3)){const n={instancePath:t+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[n]:e.push(n),i++}}if(s.multicastMldVersion!==void 0){let r=s.multicastMldVersion;if(!(r===1||r===2)){const n={
instancePath:t+"/multicastMldVersion",keyword:"enum"};e===null?e=[n]:e.push(n),i++}}if(s.nfCallIptables!==void 0&&typeof s.
nfCallIptables!="boolean"){const r={instancePath:t+"/nfCallIptables",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.nfCallIp6tables!==
void 0&&typeof s.nfCallIp6tables!="boolean"){const r={instancePath:t+"/nfCallIp6tables",keyword:"type"};e===null?e=[r]:e.
push(r),i++}if(s.nfCallArptables!==void 0&&typeof s.nfCallArptables!="boolean"){const r={instancePath:t+"/nfCallArptable\
s",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}
return Q.errors=e,i===0}const ye={type:"object",additionalProperties:!1,properties:{priority:{type:"integer",minimum:0,maximum:63},
cost:{type:"integer",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},
isolated:{type:"boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},
broadcastFlood:{type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},
multicastToUnicast:{type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"bo\
olean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"i\
nteger",minimum:0,maximum:65535},backupPort:{type:"string"}}};function _(s,{instancePath:t="",parentData:b,parentDataProperty:N,
rootData:w=s}={}){let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const r in s)if(!F.call(ye.properties,
r)){const n={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[n]:e.push(n),i++}if(s.
priority!==void 0){let r=s.priority;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/\
priority",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>63||isNaN(r)){const n={instancePath:t+
"/priority",keyword:"maximum"};e===null?e=[n]:e.push(n),i++}if(r<0||isNaN(r)){const n={instancePath:t+"/priority",keyword:"\
minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.cost!==void 0){let r=s.cost;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const n={instancePath:t+"/cost",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>
65535||isNaN(r)){const n={instancePath:t+"/cost",keyword:"maximum"};e===null?e=[n]:e.push(n),i++}if(r<1||isNaN(r)){const n={
instancePath:t+"/cost",keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.guard!==void 0&&typeof s.guard!="boolean"){
const r={instancePath:t+"/guard",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.rootBlock!==void 0&&typeof s.rootBlock!=
"boolean"){const r={instancePath:t+"/rootBlock",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.hairpin!==void 0&&typeof s.
hairpin!="boolean"){const r={instancePath:t+"/hairpin",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.isolated!==void 0&&
typeof s.isolated!="boolean"){const r={instancePath:t+"/isolated",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.learning!==
void 0&&typeof s.learning!="boolean"){const r={instancePath:t+"/learning",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.
locked!==void 0&&typeof s.locked!="boolean"){const r={instancePath:t+"/locked",keyword:"type"};e===null?e=[r]:e.push(r),
i++}if(s.mab!==void 0&&typeof s.mab!="boolean"){const r={instancePath:t+"/mab",keyword:"type"};e===null?e=[r]:e.push(r),
i++}if(s.flood!==void 0&&typeof s.flood!="boolean"){const r={instancePath:t+"/flood",keyword:"type"};e===null?e=[r]:e.push(
r),i++}if(s.broadcastFlood!==void 0&&typeof s.broadcastFlood!="boolean"){const r={instancePath:t+"/broadcastFlood",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(s.multicastFlood!==void 0&&typeof s.multicastFlood!="boolean"){const r={instancePath:t+
"/multicastFlood",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.multicastRouter!==void 0){let r=s.multicastRouter;if(!(r===
"disabled"||r==="auto"||r==="enabled"||r===0||r===1||r===2)){const n={instancePath:t+"/multicastRouter",keyword:"enum"};
e===null?e=[n]:e.push(n),i++}}if(s.multicastToUnicast!==void 0&&typeof s.multicastToUnicast!="boolean"){const r={instancePath:t+
"/multicastToUnicast",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.multicastMaxGroups!==void 0){let r=s.multicastMaxGroups;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/multicastMaxGroups",keyword:"type"};
e===null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const n={instancePath:t+"/mu\
lticastMaxGroups",keyword:"maximum"};e===null?e=[n]:e.push(n),i++}if(r<0||isNaN(r)){const n={instancePath:t+"/multicastM\
axGroups",keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.fastLeave!==void 0&&typeof s.fastLeave!="boolean"){const r={
instancePath:t+"/fastLeave",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.proxyArp!==void 0&&typeof s.proxyArp!="boo\
lean"){const r={instancePath:t+"/proxyArp",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.proxyArpWifi!==void 0&&typeof s.
proxyArpWifi!="boolean"){const r={instancePath:t+"/proxyArpWifi",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.neighSuppress!==
void 0&&typeof s.neighSuppress!="boolean"){const r={instancePath:t+"/neighSuppress",keyword:"type"};e===null?e=[r]:e.push(
r),i++}if(s.groupForwardMask!==void 0){let r=s.groupForwardMask;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const n={instancePath:t+"/groupForwardMask",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(
r)){if(r>65535||isNaN(r)){const n={instancePath:t+"/groupForwardMask",keyword:"maximum"};e===null?e=[n]:e.push(n),i++}if(r<
0||isNaN(r)){const n={instancePath:t+"/groupForwardMask",keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.backupPort!==
void 0&&typeof s.backupPort!="string"){const r={instancePath:t+"/backupPort",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{
const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return _.errors=e,i===0}const Ce={type:"object",additionalProperties:!1,
required:["peer"],properties:{peer:{type:"string"}}};function R(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){
let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.peer===void 0){const r={instancePath:t,keyword:"require\
d",params:{missingProperty:"peer"}};e===null?e=[r]:e.push(r),i++}for(const r in s)if(r!=="peer"){const n={instancePath:t,
keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[n]:e.push(n),i++}if(s.peer!==void 0&&typeof s.
peer!="string"){const r={instancePath:t+"/peer",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:t,
keyword:"type"};e===null?e=[r]:e.push(r),i++}return R.errors=e,i===0}const Se={type:"array",items:{anyOf:[{type:"string"},
{type:"object",additionalProperties:!1,required:["address"],properties:{address:{type:"string"},peer:{type:"string"},label:{
type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{
enum:["forever","0s"]}}}]}};function O(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,
i=0;if(Array.isArray(s)){const n=s.length;for(let p=0;p<n;p++){let f=s[p];const o=i;let u=!1;const g=i;if(typeof f!="str\
ing"){const h={instancePath:t+"/"+p,keyword:"type"};e===null?e=[h]:e.push(h),i++}var r=g===i;if(u=u||r,!u){const h=i;if(f&&
typeof f=="object"&&!Array.isArray(f)){if(f.address===void 0){const y={instancePath:t+"/"+p,keyword:"required",params:{missingProperty:"\
address"}};e===null?e=[y]:e.push(y),i++}for(const y in f)if(!(y==="address"||y==="peer"||y==="label"||y==="scope"||y==="\
prefixRoute"||y==="dad"||y==="preferredLifetime")){const l={instancePath:t+"/"+p,keyword:"additionalProperties",params:{
additionalProperty:y}};e===null?e=[l]:e.push(l),i++}if(f.address!==void 0&&typeof f.address!="string"){const y={instancePath:t+
"/"+p+"/address",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(f.peer!==void 0&&typeof f.peer!="string"){const y={instancePath:t+
"/"+p+"/peer",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(f.label!==void 0&&typeof f.label!="string"){const y={instancePath:t+
"/"+p+"/label",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(f.scope!==void 0){let y=f.scope;if(!(y==="global"||y==="s\
ite"||y==="link"||y==="host")){const l={instancePath:t+"/"+p+"/scope",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}if(f.
prefixRoute!==void 0&&typeof f.prefixRoute!="boolean"){const y={instancePath:t+"/"+p+"/prefixRoute",keyword:"type"};e===
null?e=[y]:e.push(y),i++}if(f.dad!==void 0&&typeof f.dad!="boolean"){const y={instancePath:t+"/"+p+"/dad",keyword:"type"};
e===null?e=[y]:e.push(y),i++}if(f.preferredLifetime!==void 0){let y=f.preferredLifetime;if(!(y==="forever"||y==="0s")){const l={
instancePath:t+"/"+p+"/preferredLifetime",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}}else{const y={instancePath:t+"/"+
p,keyword:"type"};e===null?e=[y]:e.push(y),i++}var r=h===i;u=u||r}if(u)i=o,e!==null&&(o?e.length=o:e=null);else{const h={
instancePath:t+"/"+p,keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}}else{const n={instancePath:t,keyword:"typ\
e"};e===null?e=[n]:e.push(n),i++}return O.errors=e,i===0}const de={type:"array",items:{type:"object",additionalProperties:!1,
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
wnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}};function q(s,{instancePath:t="",
parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(Array.isArray(s)){const n=s.length;for(let p=0;p<n;p++){
let f=s[p];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.to===void 0){const o={instancePath:t+"/"+p,keyword:"require\
d",params:{missingProperty:"to"}};e===null?e=[o]:e.push(o),i++}for(const o in f)if(!F.call(de.items.properties,o)){const u={
instancePath:t+"/"+p,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[u]:e.push(u),i++}if(f.to!==
void 0&&typeof f.to!="string"){const o={instancePath:t+"/"+p+"/to",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.via!==
void 0&&typeof f.via!="string"){const o={instancePath:t+"/"+p+"/via",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.dev!==
void 0&&typeof f.dev!="string"){const o={instancePath:t+"/"+p+"/dev",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.src!==
void 0&&typeof f.src!="string"){const o={instancePath:t+"/"+p+"/src",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.metric!==
void 0){let o=f.metric;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/metric",
keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+
"/"+p+"/metric",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/metric",
keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.table!==void 0){let o=f.table;const u=i;let g=!1;const h=i;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:t+"/"+p+"/table",keyword:"type"};e===null?e=[a]:e.push(
a),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const a={instancePath:t+"/"+p+"/table",keyword:"ma\
ximum"};e===null?e=[a]:e.push(a),i++}if(o<1||isNaN(o)){const a={instancePath:t+"/"+p+"/table",keyword:"minimum"};e===null?
e=[a]:e.push(a),i++}}var r=h===i;if(g=g||r,!g){const a=i;if(!(o==="main"||o==="local"||o==="default")){const l={instancePath:t+
"/"+p+"/table",keyword:"enum"};e===null?e=[l]:e.push(l),i++}var r=a===i;g=g||r}if(g)i=u,e!==null&&(u?e.length=u:e=null);else{
const a={instancePath:t+"/"+p+"/table",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),i++}}if(f.type!==void 0){let o=f.
type;if(!(o==="unicast"||o==="local"||o==="broadcast"||o==="anycast"||o==="multicast"||o==="blackhole"||o==="unreachable"||
o==="prohibit"||o==="throw")){const u={instancePath:t+"/"+p+"/type",keyword:"enum"};e===null?e=[u]:e.push(u),i++}}if(f.scope!==
void 0){let o=f.scope;if(!(o==="global"||o==="site"||o==="link"||o==="host")){const u={instancePath:t+"/"+p+"/scope",keyword:"\
enum"};e===null?e=[u]:e.push(u),i++}}if(f.onlink!==void 0&&typeof f.onlink!="boolean"){const o={instancePath:t+"/"+p+"/o\
nlink",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.family!==void 0){let o=f.family;if(!(o==="ipv4"||o==="ipv6")){const u={
instancePath:t+"/"+p+"/family",keyword:"enum"};e===null?e=[u]:e.push(u),i++}}if(f.preference!==void 0){let o=f.preference;
if(!(o==="low"||o==="medium"||o==="high")){const u={instancePath:t+"/"+p+"/preference",keyword:"enum"};e===null?e=[u]:e.
push(u),i++}}if(f.nexthops!==void 0){let o=f.nexthops;if(Array.isArray(o)){if(o.length<1){const g={instancePath:t+"/"+p+
"/nexthops",keyword:"minItems"};e===null?e=[g]:e.push(g),i++}const u=o.length;for(let g=0;g<u;g++){let h=o[g];if(h&&typeof h==
"object"&&!Array.isArray(h)){for(const a in h)if(!(a==="via"||a==="dev"||a==="weight"||a==="onlink")){const y={instancePath:t+
"/"+p+"/nexthops/"+g,keyword:"additionalProperties",params:{additionalProperty:a}};e===null?e=[y]:e.push(y),i++}if(h.via!==
void 0&&typeof h.via!="string"){const a={instancePath:t+"/"+p+"/nexthops/"+g+"/via",keyword:"type"};e===null?e=[a]:e.push(
a),i++}if(h.dev!==void 0&&typeof h.dev!="string"){const a={instancePath:t+"/"+p+"/nexthops/"+g+"/dev",keyword:"type"};e===
null?e=[a]:e.push(a),i++}if(h.weight!==void 0){let a=h.weight;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){
const y={instancePath:t+"/"+p+"/nexthops/"+g+"/weight",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof a=="number"&&
isFinite(a)){if(a>256||isNaN(a)){const y={instancePath:t+"/"+p+"/nexthops/"+g+"/weight",keyword:"maximum"};e===null?e=[y]:
e.push(y),i++}if(a<1||isNaN(a)){const y={instancePath:t+"/"+p+"/nexthops/"+g+"/weight",keyword:"minimum"};e===null?e=[y]:
e.push(y),i++}}}if(h.onlink!==void 0&&typeof h.onlink!="boolean"){const a={instancePath:t+"/"+p+"/nexthops/"+g+"/onlink",
keyword:"type"};e===null?e=[a]:e.push(a),i++}}else{const a={instancePath:t+"/"+p+"/nexthops/"+g,keyword:"type"};e===null?
e=[a]:e.push(a),i++}}}else{const u={instancePath:t+"/"+p+"/nexthops",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(f.
mtu!==void 0){let o=f.mtu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/mtu",
keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>65520||isNaN(o)){const u={instancePath:t+
"/"+p+"/mtu",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/mtu",keyword:"\
minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.advmss!==void 0){let o=f.advmss;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const u={instancePath:t+"/"+p+"/advmss",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&
isFinite(o)){if(o>65495||isNaN(o)){const u={instancePath:t+"/"+p+"/advmss",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}
if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/advmss",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.hoplimit!==
void 0){let o=f.hoplimit;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/hopli\
mit",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const u={instancePath:t+
"/"+p+"/hoplimit",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/hopl\
imit",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.window!==void 0){let o=f.window;if(!(typeof o=="number"&&!(o%
1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/window",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o==
"number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+p+"/window",keyword:"maximum"};e===null?e=
[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/window",keyword:"minimum"};e===null?e=[u]:e.push(u),
i++}}}if(f.rtt!==void 0){let o=f.rtt;if(typeof o=="string"){if(!v.test(o)){const u={instancePath:t+"/"+p+"/rtt",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:t+
"/"+p+"/rtt",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(f.rttvar!==void 0){let o=f.rttvar;if(typeof o=="string"){if(!v.
test(o)){const u={instancePath:t+"/"+p+"/rttvar",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};
e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:t+"/"+p+"/rttvar",keyword:"type"};e===null?e=[u]:e.push(u),i++}}
if(f.rtoMin!==void 0){let o=f.rtoMin;if(typeof o=="string"){if(!v.test(o)){const u={instancePath:t+"/"+p+"/rtoMin",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:t+
"/"+p+"/rtoMin",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(f.ssthresh!==void 0){let o=f.ssthresh;if(!(typeof o=="n\
umber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/ssthresh",keyword:"type"};e===null?e=[u]:e.push(
u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+p+"/ssthresh",keyword:"\
maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/ssthresh",keyword:"minimum"};e===
null?e=[u]:e.push(u),i++}}}if(f.cwnd!==void 0){let o=f.cwnd;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={
instancePath:t+"/"+p+"/cwnd",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||
isNaN(o)){const u={instancePath:t+"/"+p+"/cwnd",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={
instancePath:t+"/"+p+"/cwnd",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.initcwnd!==void 0){let o=f.initcwnd;
if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/initcwnd",keyword:"type"};e===
null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+p+"/\
initcwnd",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/initcwnd",keyword:"\
minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.initrwnd!==void 0){let o=f.initrwnd;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/initrwnd",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="n\
umber"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+p+"/initrwnd",keyword:"maximum"};e===null?e=
[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/initrwnd",keyword:"minimum"};e===null?e=[u]:e.push(u),
i++}}}if(f.reordering!==void 0){let o=f.reordering;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+
"/"+p+"/reordering",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const u={instancePath:t+"/"+p+"/reordering",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={
instancePath:t+"/"+p+"/reordering",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.ecn!==void 0&&typeof f.ecn!="b\
oolean"){const o={instancePath:t+"/"+p+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.quickack!==void 0&&typeof f.
quickack!="boolean"){const o={instancePath:t+"/"+p+"/quickack",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.congctl!==
void 0&&typeof f.congctl!="string"){const o={instancePath:t+"/"+p+"/congctl",keyword:"type"};e===null?e=[o]:e.push(o),i++}
if(f.fastopenNoCookie!==void 0&&typeof f.fastopenNoCookie!="boolean"){const o={instancePath:t+"/"+p+"/fastopenNoCookie",
keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.lock!==void 0){let o=f.lock;if(Array.isArray(o)){const u=o.length;for(let g=0;g<
u;g++){let h=o[g];if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h===
"ssthresh"||h==="cwnd"||h==="initcwnd"||h==="initrwnd"||h==="reordering"||h==="ecn"||h==="quickack"||h==="congctl"||h===
"fastopenNoCookie")){const a={instancePath:t+"/"+p+"/lock/"+g,keyword:"enum"};e===null?e=[a]:e.push(a),i++}}}else{const u={
instancePath:t+"/"+p+"/lock",keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const o={instancePath:t+"/"+p,keyword:"\
type"};e===null?e=[o]:e.push(o),i++}}}else{const n={instancePath:t,keyword:"type"};e===null?e=[n]:e.push(n),i++}return q.
errors=e,i===0}const ce={type:"array",items:{type:"object",additionalProperties:!1,required:["priority"],properties:{priority:{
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}},E=new RegExp("^0[xX][0-9A-Fa-f]{1,8}$","u"),A=new RegExp(
"^[0-9]{1,10}-[0-9]{1,10}$","u");function V(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,
i=0;if(Array.isArray(s)){const h=s.length;for(let a=0;a<h;a++){let y=s[a];if(y&&typeof y=="object"&&!Array.isArray(y)){if(y.
priority===void 0){const l={instancePath:t+"/"+a,keyword:"required",params:{missingProperty:"priority"}};e===null?e=[l]:
e.push(l),i++}for(const l in y)if(!F.call(ce.items.properties,l)){const d={instancePath:t+"/"+a,keyword:"additionalPrope\
rties",params:{additionalProperty:l}};e===null?e=[d]:e.push(d),i++}if(y.priority!==void 0){let l=y.priority;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+a+"/priority",keyword:"type"};e===null?e=[d]:e.push(
d),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const d={instancePath:t+"/"+a+"/priority",keyword:"\
maximum"};e===null?e=[d]:e.push(d),i++}if(l<0||isNaN(l)){const d={instancePath:t+"/"+a+"/priority",keyword:"minimum"};e===
null?e=[d]:e.push(d),i++}}}if(y.family!==void 0){let l=y.family;if(!(l==="ipv4"||l==="ipv6")){const d={instancePath:t+"/"+
a+"/family",keyword:"enum"};e===null?e=[d]:e.push(d),i++}}if(y.from!==void 0&&typeof y.from!="string"){const l={instancePath:t+
"/"+a+"/from",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(y.to!==void 0&&typeof y.to!="string"){const l={instancePath:t+
"/"+a+"/to",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(y.iif!==void 0&&typeof y.iif!="string"){const l={instancePath:t+
"/"+a+"/iif",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(y.oif!==void 0&&typeof y.oif!="string"){const l={instancePath:t+
"/"+a+"/oif",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(y.fwmark!==void 0){let l=y.fwmark;const d=i;let c=!1;const x=i;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/"+a+"/fwmark",keyword:"type"};e===null?
e=[m]:e.push(m),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const m={instancePath:t+"/"+a+"/fwmar\
k",keyword:"maximum"};e===null?e=[m]:e.push(m),i++}if(l<0||isNaN(l)){const m={instancePath:t+"/"+a+"/fwmark",keyword:"mi\
nimum"};e===null?e=[m]:e.push(m),i++}}var r=x===i;if(c=c||r,!c){const m=i;if(typeof l=="string"){if(!E.test(l)){const k={
instancePath:t+"/"+a+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[k]:e.push(k),i++}}else{
const k={instancePath:t+"/"+a+"/fwmark",keyword:"type"};e===null?e=[k]:e.push(k),i++}var r=m===i;c=c||r}if(c)i=d,e!==null&&
(d?e.length=d:e=null);else{const m={instancePath:t+"/"+a+"/fwmark",keyword:"anyOf",params:{}};e===null?e=[m]:e.push(m),i++}}
if(y.fwmask!==void 0){let l=y.fwmask;const d=i;let c=!1;const x=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){
const m={instancePath:t+"/"+a+"/fwmask",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof l=="number"&&isFinite(l)){
if(l>4294967295||isNaN(l)){const m={instancePath:t+"/"+a+"/fwmask",keyword:"maximum"};e===null?e=[m]:e.push(m),i++}if(l<
0||isNaN(l)){const m={instancePath:t+"/"+a+"/fwmask",keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}var n=x===i;if(c=c||
n,!c){const m=i;if(typeof l=="string"){if(!E.test(l)){const k={instancePath:t+"/"+a+"/fwmask",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[k]:e.push(k),i++}}else{const k={instancePath:t+"/"+a+"/fwmask",keyword:"\
type"};e===null?e=[k]:e.push(k),i++}var n=m===i;c=c||n}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const m={instancePath:t+
"/"+a+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[m]:e.push(m),i++}}if(y.tos!==void 0){let l=y.tos;if(!(typeof l=="\
number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+a+"/tos",keyword:"type"};e===null?e=[d]:e.push(d),
i++}if(typeof l=="number"&&isFinite(l)){if(l>252||isNaN(l)){const c={instancePath:t+"/"+a+"/tos",keyword:"maximum"};e===
null?e=[c]:e.push(c),i++}if(l<0||isNaN(l)){const c={instancePath:t+"/"+a+"/tos",keyword:"minimum"};e===null?e=[c]:e.push(
c),i++}let d;if(d=l/4,d!==parseInt(d)){const c={instancePath:t+"/"+a+"/tos",keyword:"multipleOf"};e===null?e=[c]:e.push(
c),i++}}}if(y.ipProto!==void 0){let l=y.ipProto;const d=i;let c=!1;const x=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&
isFinite(l))){const m={instancePath:t+"/"+a+"/ipProto",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof l=="number"&&
isFinite(l)){if(l>255||isNaN(l)){const m={instancePath:t+"/"+a+"/ipProto",keyword:"maximum"};e===null?e=[m]:e.push(m),i++}
if(l<1||isNaN(l)){const m={instancePath:t+"/"+a+"/ipProto",keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}var p=x===i;
if(c=c||p,!c){const m=i;if(!(l==="icmp"||l==="igmp"||l==="ipip"||l==="tcp"||l==="udp"||l==="dccp"||l==="gre"||l==="esp"||
l==="ah"||l==="ipv6-icmp"||l==="ospf"||l==="vrrp"||l==="sctp"||l==="udplite")){const k={instancePath:t+"/"+a+"/ipProto",
keyword:"enum"};e===null?e=[k]:e.push(k),i++}var p=m===i;c=c||p}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const m={instancePath:t+
"/"+a+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[m]:e.push(m),i++}}if(y.sport!==void 0){let l=y.sport;const d=i;let c=!1;
const x=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/"+a+"/sport",keyword:"type"};
e===null?e=[m]:e.push(m),i++}if(typeof l=="number"&&isFinite(l)){if(l>65534||isNaN(l)){const m={instancePath:t+"/"+a+"/s\
port",keyword:"maximum"};e===null?e=[m]:e.push(m),i++}if(l<1||isNaN(l)){const m={instancePath:t+"/"+a+"/sport",keyword:"\
minimum"};e===null?e=[m]:e.push(m),i++}}var f=x===i;if(c=c||f,!c){const m=i;if(typeof l=="string"){if(!A.test(l)){const k={
instancePath:t+"/"+a+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[k]:e.push(k),i++}}else{
const k={instancePath:t+"/"+a+"/sport",keyword:"type"};e===null?e=[k]:e.push(k),i++}var f=m===i;c=c||f}if(c)i=d,e!==null&&
(d?e.length=d:e=null);else{const m={instancePath:t+"/"+a+"/sport",keyword:"anyOf",params:{}};e===null?e=[m]:e.push(m),i++}}
if(y.dport!==void 0){let l=y.dport;const d=i;let c=!1;const x=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){
const m={instancePath:t+"/"+a+"/dport",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof l=="number"&&isFinite(l)){
if(l>65534||isNaN(l)){const m={instancePath:t+"/"+a+"/dport",keyword:"maximum"};e===null?e=[m]:e.push(m),i++}if(l<1||isNaN(
l)){const m={instancePath:t+"/"+a+"/dport",keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}var o=x===i;if(c=c||o,!c){const m=i;
if(typeof l=="string"){if(!A.test(l)){const k={instancePath:t+"/"+a+"/dport",keyword:"pattern",params:{pattern:"^[0-9]{1\
,10}-[0-9]{1,10}$"}};e===null?e=[k]:e.push(k),i++}}else{const k={instancePath:t+"/"+a+"/dport",keyword:"type"};e===null?
e=[k]:e.push(k),i++}var o=m===i;c=c||o}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const m={instancePath:t+"/"+a+"/dpo\
rt",keyword:"anyOf",params:{}};e===null?e=[m]:e.push(m),i++}}if(y.uidRange!==void 0){let l=y.uidRange;const d=i;let c=!1;
const x=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/"+a+"/uidRange",keyword:"t\
ype"};e===null?e=[m]:e.push(m),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967294||isNaN(l)){const m={instancePath:t+
"/"+a+"/uidRange",keyword:"maximum"};e===null?e=[m]:e.push(m),i++}if(l<0||isNaN(l)){const m={instancePath:t+"/"+a+"/uidR\
ange",keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}var u=x===i;if(c=c||u,!c){const m=i;if(typeof l=="string"){if(!A.
test(l)){const k={instancePath:t+"/"+a+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?
e=[k]:e.push(k),i++}}else{const k={instancePath:t+"/"+a+"/uidRange",keyword:"type"};e===null?e=[k]:e.push(k),i++}var u=m===
i;c=c||u}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const m={instancePath:t+"/"+a+"/uidRange",keyword:"anyOf",params:{}};
e===null?e=[m]:e.push(m),i++}}if(y.l3mdev!==void 0&&typeof y.l3mdev!="boolean"){const l={instancePath:t+"/"+a+"/l3mdev",
keyword:"type"};e===null?e=[l]:e.push(l),i++}if(y.invert!==void 0&&typeof y.invert!="boolean"){const l={instancePath:t+"\
/"+a+"/invert",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(y.suppressPrefixLength!==void 0){let l=y.suppressPrefixLength;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+a+"/suppressPrefixLength",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof l=="number"&&isFinite(l)){if(l>128||isNaN(l)){const d={instancePath:t+"/"+
a+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(l<0||isNaN(l)){const d={instancePath:t+"/"+
a+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}if(y.table!==void 0){let l=y.table;const d=i;
let c=!1;const x=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/"+a+"/table",keyword:"\
type"};e===null?e=[m]:e.push(m),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const m={instancePath:t+
"/"+a+"/table",keyword:"maximum"};e===null?e=[m]:e.push(m),i++}if(l<1||isNaN(l)){const m={instancePath:t+"/"+a+"/table",
keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}var g=x===i;if(c=c||g,!c){const m=i;if(!(l==="main"||l==="local"||l==="\
default")){const k={instancePath:t+"/"+a+"/table",keyword:"enum"};e===null?e=[k]:e.push(k),i++}var g=m===i;c=c||g}if(c)i=
d,e!==null&&(d?e.length=d:e=null);else{const m={instancePath:t+"/"+a+"/table",keyword:"anyOf",params:{}};e===null?e=[m]:
e.push(m),i++}}if(y.action!==void 0){let l=y.action;if(!(l==="lookup"||l==="goto"||l==="nop"||l==="blackhole"||l==="unre\
achable"||l==="prohibit")){const d={instancePath:t+"/"+a+"/action",keyword:"enum"};e===null?e=[d]:e.push(d),i++}}if(y.goto!==
void 0){let l=y.goto;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+a+"/goto",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const d={instancePath:t+
"/"+a+"/goto",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(l<0||isNaN(l)){const d={instancePath:t+"/"+a+"/goto",keyword:"\
minimum"};e===null?e=[d]:e.push(d),i++}}}if(y.absent!==void 0&&typeof y.absent!="boolean"){const l={instancePath:t+"/"+a+
"/absent",keyword:"type"};e===null?e=[l]:e.push(l),i++}}else{const l={instancePath:t+"/"+a,keyword:"type"};e===null?e=[l]:
e.push(l),i++}}}else{const h={instancePath:t,keyword:"type"};e===null?e=[h]:e.push(h),i++}return V.errors=e,i===0}function se(s,{
instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(
s)){if(s.jsonSchemaVersions===void 0){const r={instancePath:t,keyword:"required",params:{missingProperty:"jsonSchemaVers\
ions"}};e===null?e=[r]:e.push(r),i++}for(const r in s)if(!F.call(fe.properties,r)){const n={instancePath:t,keyword:"addi\
tionalProperties",params:{additionalProperty:r}};e===null?e=[n]:e.push(n),i++}s.$schema!==void 0&&(P(s.$schema,{instancePath:t+
"/$schema",parentData:s,parentDataProperty:"$schema",rootData:w})||(e=e===null?P.errors:e.concat(P.errors),i=e.length)),
s.jsonSchemaVersions!==void 0&&($(s.jsonSchemaVersions,{instancePath:t+"/jsonSchemaVersions",parentData:s,parentDataProperty:"\
jsonSchemaVersions",rootData:w})||(e=e===null?$.errors:e.concat($.errors),i=e.length)),s.requiredViews!==void 0&&(L(s.requiredViews,
{instancePath:t+"/requiredViews",parentData:s,parentDataProperty:"requiredViews",rootData:w})||(e=e===null?L.errors:e.concat(
L.errors),i=e.length)),s.id!==void 0&&(I(s.id,{instancePath:t+"/id",parentData:s,parentDataProperty:"id",rootData:w})||(e=
e===null?I.errors:e.concat(I.errors),i=e.length)),s.description!==void 0&&(D(s.description,{instancePath:t+"/description",
parentData:s,parentDataProperty:"description",rootData:w})||(e=e===null?D.errors:e.concat(D.errors),i=e.length)),s.metadata!==
void 0&&(M(s.metadata,{instancePath:t+"/metadata",parentData:s,parentDataProperty:"metadata",rootData:w})||(e=e===null?M.
errors:e.concat(M.errors),i=e.length)),s.when!==void 0&&(j(s.when,{instancePath:t+"/when",parentData:s,parentDataProperty:"\
when",rootData:w})||(e=e===null?j.errors:e.concat(j.errors),i=e.length)),s.link!==void 0&&(S(s.link,{instancePath:t+"/li\
nk",parentData:s,parentDataProperty:"link",rootData:w})||(e=e===null?S.errors:e.concat(S.errors),i=e.length)),s.bridge!==
void 0&&(Q(s.bridge,{instancePath:t+"/bridge",parentData:s,parentDataProperty:"bridge",rootData:w})||(e=e===null?Q.errors:
e.concat(Q.errors),i=e.length)),s.bridgePort!==void 0&&(_(s.bridgePort,{instancePath:t+"/bridgePort",parentData:s,parentDataProperty:"\
bridgePort",rootData:w})||(e=e===null?_.errors:e.concat(_.errors),i=e.length)),s.veth!==void 0&&(R(s.veth,{instancePath:t+
"/veth",parentData:s,parentDataProperty:"veth",rootData:w})||(e=e===null?R.errors:e.concat(R.errors),i=e.length)),s.addresses!==
void 0&&(O(s.addresses,{instancePath:t+"/addresses",parentData:s,parentDataProperty:"addresses",rootData:w})||(e=e===null?
O.errors:e.concat(O.errors),i=e.length)),s.routes!==void 0&&(q(s.routes,{instancePath:t+"/routes",parentData:s,parentDataProperty:"\
routes",rootData:w})||(e=e===null?q.errors:e.concat(q.errors),i=e.length)),s.rules!==void 0&&(V(s.rules,{instancePath:t+
"/rules",parentData:s,parentDataProperty:"rules",rootData:w})||(e=e===null?V.errors:e.concat(V.errors),i=e.length))}else{
const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return se.errors=e,i===0}const Qe=oe,_e={version:"1",
type:"object",additionalProperties:!1,properties:{$schema:{$ref:"#/definitions/$schema"},routeProtocol:{$ref:"#/definiti\
ons/routeProtocol"},confirmWithin:{$ref:"#/definitions/confirmWithin"},probes:{$ref:"#/definitions/probes"},probeTimeout:{
$ref:"#/definitions/probeTimeout"},git:{$ref:"#/definitions/git"},fleet:{$ref:"#/definitions/fleet"},metrics:{$ref:"#/de\
finitions/metrics"}},definitions:{$schema:{type:"string"},routeProtocol:{type:"integer",minimum:5,maximum:255},confirmWithin:{
type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},probes:{type:"array",items:{type:"object",additionalProperties:!1,
properties:{ping:{type:"string",minLength:1},tcp:{type:"string",minLength:1},dns:{type:"string",minLength:1},http:{type:"\
string",minLength:1}}}},probeTimeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},git:{type:"object",
additionalProperties:!1,properties:{url:{type:"string",minLength:1},ref:{type:"string",minLength:1},path:{type:"string",
minLength:1},poll:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},timeout:{type:"string",pattern:"^[0-9]\
+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},probe:{type:"boolean"},allowedSigners:{type:"array",minItems:1,items:{type:"string",pattern:"\
^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}}}},fleet:{type:"object",additionalProperties:!1,required:["endpoint\
s"],properties:{endpoints:{type:"array",minItems:1,items:{type:"string",pattern:"^https?://[^/@?#\\s]+/?$"}},maxUnavailable:{
type:"integer",minimum:1,maximum:1e6},prefix:{type:"string",minLength:1},host:{type:"string",minLength:1},lease:{type:"s\
tring",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ca:{type:"string",minLength:1},cert:{type:"string",minLength:1},
key:{type:"string",minLength:1}}},metrics:{anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,properties:{address:{
type:"string",minLength:1},port:{type:"integer",minimum:1,maximum:65535}}}]}}},Re={type:"string"};function T(s,{instancePath:t="",
parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(typeof s!="string"){const r={instancePath:t,keyword:"\
type"};e===null?e=[r]:e.push(r),i++}return T.errors=e,i===0}const Oe={type:"integer",minimum:5,maximum:255};function U(s,{
instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(!(typeof s=="number"&&!(s%1)&&!isNaN(
s)&&isFinite(s))){const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}if(typeof s=="number"&&isFinite(s)){
if(s>255||isNaN(s)){const r={instancePath:t,keyword:"maximum"};e===null?e=[r]:e.push(r),i++}if(s<5||isNaN(s)){const r={instancePath:t,
keyword:"minimum"};e===null?e=[r]:e.push(r),i++}}return U.errors=e,i===0}const qe={type:"string",pattern:"^[0-9]+(\\.[0-9\
]+)?(us|ms|s|min|m|h)$"};function W(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,
i=0;if(typeof s=="string"){if(!v.test(s)){const r={instancePath:t,keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(\
us|ms|s|min|m|h)$"}};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),
i++}return W.errors=e,i===0}const Ee={type:"array",items:{type:"object",additionalProperties:!1,properties:{ping:{type:"\
string",minLength:1},tcp:{type:"string",minLength:1},dns:{type:"string",minLength:1},http:{type:"string",minLength:1}}}};
function G(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(Array.isArray(s)){
const r=s.length;for(let n=0;n<r;n++){let p=s[n];if(p&&typeof p=="object"&&!Array.isArray(p)){for(const f in p)if(!(f===
"ping"||f==="tcp"||f==="dns"||f==="http")){const o={instancePath:t+"/"+n,keyword:"additionalProperties",params:{additionalProperty:f}};
e===null?e=[o]:e.push(o),i++}if(p.ping!==void 0){let f=p.ping;if(typeof f=="string"){if(f.length<1){const o={instancePath:t+
"/"+n+"/ping",keyword:"minLength"};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:t+"/"+n+"/ping",keyword:"typ\
e"};e===null?e=[o]:e.push(o),i++}}if(p.tcp!==void 0){let f=p.tcp;if(typeof f=="string"){if(f.length<1){const o={instancePath:t+
"/"+n+"/tcp",keyword:"minLength"};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:t+"/"+n+"/tcp",keyword:"type"};
e===null?e=[o]:e.push(o),i++}}if(p.dns!==void 0){let f=p.dns;if(typeof f=="string"){if(f.length<1){const o={instancePath:t+
"/"+n+"/dns",keyword:"minLength"};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:t+"/"+n+"/dns",keyword:"type"};
e===null?e=[o]:e.push(o),i++}}if(p.http!==void 0){let f=p.http;if(typeof f=="string"){if(f.length<1){const o={instancePath:t+
"/"+n+"/http",keyword:"minLength"};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:t+"/"+n+"/http",keyword:"typ\
e"};e===null?e=[o]:e.push(o),i++}}}else{const f={instancePath:t+"/"+n,keyword:"type"};e===null?e=[f]:e.push(f),i++}}}else{
const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return G.errors=e,i===0}const Ve={type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"};function H(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){
let e=null,i=0;if(typeof s=="string"){if(!v.test(s)){const r={instancePath:t,keyword:"pattern",params:{pattern:"^[0-9]+(\
\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:t,keyword:"type"};e===null?e=[
r]:e.push(r),i++}return H.errors=e,i===0}const Te={type:"object",additionalProperties:!1,properties:{url:{type:"string",
minLength:1},ref:{type:"string",minLength:1},path:{type:"string",minLength:1},poll:{type:"string",pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"},timeout:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},probe:{type:"boolean"},
allowedSigners:{type:"array",minItems:1,items:{type:"string",pattern:"^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}}}},
he=new RegExp("^(ssh|ecdsa|sk)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$","u");function X(s,{instancePath:t="",parentData:b,parentDataProperty:N,
rootData:w=s}={}){let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const r in s)if(!(r==="url"||r==="ref"||
r==="path"||r==="poll"||r==="timeout"||r==="probe"||r==="allowedSigners")){const n={instancePath:t,keyword:"additionalPr\
operties",params:{additionalProperty:r}};e===null?e=[n]:e.push(n),i++}if(s.url!==void 0){let r=s.url;if(typeof r=="strin\
g"){if(r.length<1){const n={instancePath:t+"/url",keyword:"minLength"};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+
"/url",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.ref!==void 0){let r=s.ref;if(typeof r=="string"){if(r.length<1){
const n={instancePath:t+"/ref",keyword:"minLength"};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+"/ref",keyword:"\
type"};e===null?e=[n]:e.push(n),i++}}if(s.path!==void 0){let r=s.path;if(typeof r=="string"){if(r.length<1){const n={instancePath:t+
"/path",keyword:"minLength"};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+"/path",keyword:"type"};e===null?
e=[n]:e.push(n),i++}}if(s.poll!==void 0){let r=s.poll;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/po\
ll",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{const n={
instancePath:t+"/poll",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.timeout!==void 0){let r=s.timeout;if(typeof r==
"string"){if(!v.test(r)){const n={instancePath:t+"/timeout",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|\
s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+"/timeout",keyword:"type"};e===null?e=[n]:e.push(
n),i++}}if(s.probe!==void 0&&typeof s.probe!="boolean"){const r={instancePath:t+"/probe",keyword:"type"};e===null?e=[r]:
e.push(r),i++}if(s.allowedSigners!==void 0){let r=s.allowedSigners;if(Array.isArray(r)){if(r.length<1){const p={instancePath:t+
"/allowedSigners",keyword:"minItems"};e===null?e=[p]:e.push(p),i++}const n=r.length;for(let p=0;p<n;p++){let f=r[p];if(typeof f==
"string"){if(!he.test(f)){const o={instancePath:t+"/allowedSigners/"+p,keyword:"pattern",params:{pattern:"^(ssh|ecdsa|sk\
)-[!-~]+ [A-Za-z0-9+/]+=*( [ -~]*)?$"}};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:t+"/allowedSigners/"+p,
keyword:"type"};e===null?e=[o]:e.push(o),i++}}}else{const n={instancePath:t+"/allowedSigners",keyword:"type"};e===null?e=
[n]:e.push(n),i++}}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return X.errors=e,i===0}const Ue={
type:"object",additionalProperties:!1,required:["endpoints"],properties:{endpoints:{type:"array",minItems:1,items:{type:"\
string",pattern:"^https?://[^/@?#\\s]+/?$"}},maxUnavailable:{type:"integer",minimum:1,maximum:1e6},prefix:{type:"string",
minLength:1},host:{type:"string",minLength:1},lease:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"},ca:{
type:"string",minLength:1},cert:{type:"string",minLength:1},key:{type:"string",minLength:1}}},ge=new RegExp("^https?://[\
^/@?#\\s]+/?$","u");function B(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(s&&
typeof s=="object"&&!Array.isArray(s)){if(s.endpoints===void 0){const r={instancePath:t,keyword:"required",params:{missingProperty:"\
endpoints"}};e===null?e=[r]:e.push(r),i++}for(const r in s)if(!(r==="endpoints"||r==="maxUnavailable"||r==="prefix"||r===
"host"||r==="lease"||r==="ca"||r==="cert"||r==="key")){const n={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[n]:e.push(n),i++}if(s.endpoints!==void 0){let r=s.endpoints;if(Array.isArray(r)){if(r.length<1){const p={instancePath:t+
"/endpoints",keyword:"minItems"};e===null?e=[p]:e.push(p),i++}const n=r.length;for(let p=0;p<n;p++){let f=r[p];if(typeof f==
"string"){if(!ge.test(f)){const o={instancePath:t+"/endpoints/"+p,keyword:"pattern",params:{pattern:"^https?://[^/@?#\\s]\
+/?$"}};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:t+"/endpoints/"+p,keyword:"type"};e===null?e=[o]:e.push(
o),i++}}}else{const n={instancePath:t+"/endpoints",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.maxUnavailable!==void 0){
let r=s.maxUnavailable;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/maxUnavailabl\
e",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>1e6||isNaN(r)){const n={instancePath:t+
"/maxUnavailable",keyword:"maximum"};e===null?e=[n]:e.push(n),i++}if(r<1||isNaN(r)){const n={instancePath:t+"/maxUnavail\
able",keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.prefix!==void 0){let r=s.prefix;if(typeof r=="string"){if(r.
length<1){const n={instancePath:t+"/prefix",keyword:"minLength"};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+
"/prefix",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.host!==void 0){let r=s.host;if(typeof r=="string"){if(r.length<
1){const n={instancePath:t+"/host",keyword:"minLength"};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+"/hos\
t",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.lease!==void 0){let r=s.lease;if(typeof r=="string"){if(!v.test(r)){
const n={instancePath:t+"/lease",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=
[n]:e.push(n),i++}}else{const n={instancePath:t+"/lease",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.ca!==void 0){
let r=s.ca;if(typeof r=="string"){if(r.length<1){const n={instancePath:t+"/ca",keyword:"minLength"};e===null?e=[n]:e.push(
n),i++}}else{const n={instancePath:t+"/ca",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.cert!==void 0){let r=s.cert;
if(typeof r=="string"){if(r.length<1){const n={instancePath:t+"/cert",keyword:"minLength"};e===null?e=[n]:e.push(n),i++}}else{
const n={instancePath:t+"/cert",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.key!==void 0){let r=s.key;if(typeof r==
"string"){if(r.length<1){const n={instancePath:t+"/key",keyword:"minLength"};e===null?e=[n]:e.push(n),i++}}else{const n={
instancePath:t+"/key",keyword:"type"};e===null?e=[n]:e.push(n),i++}}}else{const r={instancePath:t,keyword:"type"};e===null?
e=[r]:e.push(r),i++}return B.errors=e,i===0}const We={anyOf:[{type:"boolean"},{type:"object",additionalProperties:!1,properties:{
address:{type:"string",minLength:1},port:{type:"integer",minimum:1,maximum:65535}}}]};function z(s,{instancePath:t="",parentData:b,
parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;const r=i;let n=!1;const p=i;if(typeof s!="boolean"){const o={instancePath:t,
keyword:"type"};e===null?e=[o]:e.push(o),i++}var f=p===i;if(n=n||f,!n){const o=i;if(s&&typeof s=="object"&&!Array.isArray(
s)){for(const g in s)if(!(g==="address"||g==="port")){const h={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:g}};
e===null?e=[h]:e.push(h),i++}if(s.address!==void 0){let g=s.address;if(typeof g=="string"){if(g.length<1){const h={instancePath:t+
"/address",keyword:"minLength"};e===null?e=[h]:e.push(h),i++}}else{const h={instancePath:t+"/address",keyword:"type"};e===
null?e=[h]:e.push(h),i++}}if(s.port!==void 0){let g=s.port;if(!(typeof g=="number"&&!(g%1)&&!isNaN(g)&&isFinite(g))){const h={
instancePath:t+"/port",keyword:"type"};e===null?e=[h]:e.push(h),i++}if(typeof g=="number"&&isFinite(g)){if(g>65535||isNaN(
g)){const h={instancePath:t+"/port",keyword:"maximum"};e===null?e=[h]:e.push(h),i++}if(g<1||isNaN(g)){const h={instancePath:t+
"/port",keyword:"minimum"};e===null?e=[h]:e.push(h),i++}}}}else{const g={instancePath:t,keyword:"type"};e===null?e=[g]:e.
push(g),i++}var f=o===i;n=n||f}if(n)i=r,e!==null&&(r?e.length=r:e=null);else{const o={instancePath:t,keyword:"anyOf",params:{}};
e===null?e=[o]:e.push(o),i++}return z.errors=e,i===0}function oe(s,{instancePath:t="",parentData:b,parentDataProperty:N,
rootData:w=s}={}){let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const r in s)if(!(r==="$schema"||r==="\
routeProtocol"||r==="confirmWithin"||r==="probes"||r==="probeTimeout"||r==="git"||r==="fleet"||r==="metrics")){const n={
instancePath:t,keyword:"additionalProperties",params:{additionalProperty:r}};e===null?e=[n]:e.push(n),i++}s.$schema!==void 0&&
(T(s.$schema,{instancePath:t+"/$schema",parentData:s,parentDataProperty:"$schema",rootData:w})||(e=e===null?T.errors:e.concat(
T.errors),i=e.length)),s.routeProtocol!==void 0&&(U(s.routeProtocol,{instancePath:t+"/routeProtocol",parentData:s,parentDataProperty:"\
routeProtocol",rootData:w})||(e=e===null?U.errors:e.concat(U.errors),i=e.length)),s.confirmWithin!==void 0&&(W(s.confirmWithin,
{instancePath:t+"/confirmWithin",parentData:s,parentDataProperty:"confirmWithin",rootData:w})||(e=e===null?W.errors:e.concat(
W.errors),i=e.length)),s.probes!==void 0&&(G(s.probes,{instancePath:t+"/probes",parentData:s,parentDataProperty:"probes",
rootData:w})||(e=e===null?G.errors:e.concat(G.errors),i=e.length)),s.probeTimeout!==void 0&&(H(s.probeTimeout,{instancePath:t+
"/probeTimeout",parentData:s,parentDataProperty:"probeTimeout",rootData:w})||(e=e===null?H.errors:e.concat(H.errors),i=e.
length)),s.git!==void 0&&(X(s.git,{instancePath:t+"/git",parentData:s,parentDataProperty:"git",rootData:w})||(e=e===null?
X.errors:e.concat(X.errors),i=e.length)),s.fleet!==void 0&&(B(s.fleet,{instancePath:t+"/fleet",parentData:s,parentDataProperty:"\
fleet",rootData:w})||(e=e===null?B.errors:e.concat(B.errors),i=e.length)),s.metrics!==void 0&&(z(s.metrics,{instancePath:t+
"/metrics",parentData:s,parentDataProperty:"metrics",rootData:w})||(e=e===null?z.errors:e.concat(z.errors),i=e.length))}else{
const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return oe.errors=e,i===0}const ke=le,Ge={$schema:"h\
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
g"}}}}},He={type:"object",properties:{stp:{type:"boolean"},forwardDelay:{type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms\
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
type:"boolean"},nfCallArptables:{type:"boolean"}}};function Z(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){
let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.stp!==void 0&&typeof s.stp!="boolean"){const r={instancePath:t+
"/stp",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.forwardDelay!==void 0){let r=s.forwardDelay;if(typeof r=="strin\
g"){if(!v.test(r)){const n={instancePath:t+"/forwardDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s\
|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+"/forwardDelay",keyword:"type"};e===null?e=[n]:
e.push(n),i++}}if(s.helloTime!==void 0){let r=s.helloTime;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+
"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{
const n={instancePath:t+"/helloTime",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.maxAge!==void 0){let r=s.maxAge;
if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/maxAge",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-\
9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+"/maxAge",keyword:"type"};e===null?
e=[n]:e.push(n),i++}}if(s.priority!==void 0){let r=s.priority;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){
const n={instancePath:t+"/priority",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>
65535||isNaN(r)){const n={instancePath:t+"/priority",keyword:"maximum"};e===null?e=[n]:e.push(n),i++}if(r<0||isNaN(r)){const n={
instancePath:t+"/priority",keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.ageingTime!==void 0){let r=s.ageingTime;
if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/ageingTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\\
.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+"/ageingTime",keyword:"type"};
e===null?e=[n]:e.push(n),i++}}if(s.fdbMaxLearned!==void 0){let r=s.fdbMaxLearned;if(!(typeof r=="number"&&!(r%1)&&!isNaN(
r)&&isFinite(r))){const n={instancePath:t+"/fdbMaxLearned",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="nu\
mber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const n={instancePath:t+"/fdbMaxLearned",keyword:"maximum"};e===null?e=[n]:
e.push(n),i++}if(r<0||isNaN(r)){const n={instancePath:t+"/fdbMaxLearned",keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}
if(s.noLinkLocalLearn!==void 0&&typeof s.noLinkLocalLearn!="boolean"){const r={instancePath:t+"/noLinkLocalLearn",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(s.groupForwardMask!==void 0){let r=s.groupForwardMask;if(!(typeof r=="number"&&!(r%
1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/groupForwardMask",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r==
"number"&&isFinite(r)){if(r>65528||isNaN(r)){const p={instancePath:t+"/groupForwardMask",keyword:"maximum"};e===null?e=[
p]:e.push(p),i++}if(r<0||isNaN(r)){const p={instancePath:t+"/groupForwardMask",keyword:"minimum"};e===null?e=[p]:e.push(
p),i++}let n;if(n=r/8,n!==parseInt(n)){const p={instancePath:t+"/groupForwardMask",keyword:"multipleOf"};e===null?e=[p]:
e.push(p),i++}}}if(s.groupAddress!==void 0){let r=s.groupAddress;if(typeof r=="string"){if(!C.test(r)){const n={instancePath:t+
"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?
e=[n]:e.push(n),i++}}else{const n={instancePath:t+"/groupAddress",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.multicastSnooping!==
void 0&&typeof s.multicastSnooping!="boolean"){const r={instancePath:t+"/multicastSnooping",keyword:"type"};e===null?e=[
r]:e.push(r),i++}if(s.multicastRouter!==void 0){let r=s.multicastRouter;if(!(r==="disabled"||r==="auto"||r==="enabled"||
r===0||r===1||r===2)){const n={instancePath:t+"/multicastRouter",keyword:"enum"};e===null?e=[n]:e.push(n),i++}}if(s.multicastQuerier!==
void 0&&typeof s.multicastQuerier!="boolean"){const r={instancePath:t+"/multicastQuerier",keyword:"type"};e===null?e=[r]:
e.push(r),i++}if(s.multicastQueryUseIfaddr!==void 0&&typeof s.multicastQueryUseIfaddr!="boolean"){const r={instancePath:t+
"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.multicastHashMax!==void 0){let r=s.multicastHashMax;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/multicastHashMax",keyword:"type"};e===
null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const n={instancePath:t+"/multic\
astHashMax",keyword:"maximum"};e===null?e=[n]:e.push(n),i++}if(r<0||isNaN(r)){const n={instancePath:t+"/multicastHashMax",
keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.multicastLastMemberCount!==void 0){let r=s.multicastLastMemberCount;
if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>4294967295||isNaN(r)){const n={instancePath:t+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[n]:e.push(n),i++}if(r<0||isNaN(r)){const n={instancePath:t+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.multicastLastMemberInterval!==void 0){let r=s.
multicastLastMemberInterval;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{const n={
instancePath:t+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.multicastMembershipInterval!==
void 0){let r=s.multicastMembershipInterval;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{
const n={instancePath:t+"/multicastMembershipInterval",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.multicastQuerierInterval!==
void 0){let r=s.multicastQuerierInterval;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{
const n={instancePath:t+"/multicastQuerierInterval",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.multicastQueryInterval!==
void 0){let r=s.multicastQueryInterval;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{const n={
instancePath:t+"/multicastQueryInterval",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.multicastQueryResponseInterval!==
void 0){let r=s.multicastQueryResponseInterval;if(typeof r=="string"){if(!v.test(r)){const n={instancePath:t+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(
n),i++}}else{const n={instancePath:t+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.
multicastStartupQueryCount!==void 0){let r=s.multicastStartupQueryCount;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(
r))){const n={instancePath:t+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="nu\
mber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const n={instancePath:t+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[n]:e.push(n),i++}if(r<0||isNaN(r)){const n={instancePath:t+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[n]:e.push(n),i++}}}if(s.multicastStartupQueryInterval!==void 0){let r=s.multicastStartupQueryInterval;if(typeof r==
"string"){if(!v.test(r)){const n={instancePath:t+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[n]:e.push(n),i++}}else{const n={instancePath:t+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.multicastStatsEnabled!==void 0&&typeof s.multicastStatsEnabled!=
"boolean"){const r={instancePath:t+"/multicastStatsEnabled",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.multicastIgmpVersion!==
void 0){let r=s.multicastIgmpVersion;if(!(r===2||r===3)){const n={instancePath:t+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[n]:e.push(n),i++}}if(s.multicastMldVersion!==void 0){let r=s.multicastMldVersion;if(!(r===1||r===2)){const n={
instancePath:t+"/multicastMldVersion",keyword:"enum"};e===null?e=[n]:e.push(n),i++}}if(s.nfCallIptables!==void 0&&typeof s.
nfCallIptables!="boolean"){const r={instancePath:t+"/nfCallIptables",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.nfCallIp6tables!==
void 0&&typeof s.nfCallIp6tables!="boolean"){const r={instancePath:t+"/nfCallIp6tables",keyword:"type"};e===null?e=[r]:e.
push(r),i++}if(s.nfCallArptables!==void 0&&typeof s.nfCallArptables!="boolean"){const r={instancePath:t+"/nfCallArptable\
s",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}
return Z.errors=e,i===0}const Xe={type:"object",properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"i\
nteger",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"\
boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{
type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{
type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"\
boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},
backupPort:{type:"string"}}};function J(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,
i=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.priority!==void 0){let r=s.priority;if(!(typeof r=="number"&&!(r%1)&&
!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/priority",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="\
number"&&isFinite(r)){if(r>63||isNaN(r)){const n={instancePath:t+"/priority",keyword:"maximum"};e===null?e=[n]:e.push(n),
i++}if(r<0||isNaN(r)){const n={instancePath:t+"/priority",keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.cost!==
void 0){let r=s.cost;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/cost",keyword:"\
type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const n={instancePath:t+"/\
cost",keyword:"maximum"};e===null?e=[n]:e.push(n),i++}if(r<1||isNaN(r)){const n={instancePath:t+"/cost",keyword:"minimum"};
e===null?e=[n]:e.push(n),i++}}}if(s.guard!==void 0&&typeof s.guard!="boolean"){const r={instancePath:t+"/guard",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(s.rootBlock!==void 0&&typeof s.rootBlock!="boolean"){const r={instancePath:t+"/ro\
otBlock",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.hairpin!==void 0&&typeof s.hairpin!="boolean"){const r={instancePath:t+
"/hairpin",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.isolated!==void 0&&typeof s.isolated!="boolean"){const r={instancePath:t+
"/isolated",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.learning!==void 0&&typeof s.learning!="boolean"){const r={
instancePath:t+"/learning",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.locked!==void 0&&typeof s.locked!="boolean"){
const r={instancePath:t+"/locked",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.mab!==void 0&&typeof s.mab!="boolean"){
const r={instancePath:t+"/mab",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.flood!==void 0&&typeof s.flood!="boolea\
n"){const r={instancePath:t+"/flood",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.broadcastFlood!==void 0&&typeof s.
broadcastFlood!="boolean"){const r={instancePath:t+"/broadcastFlood",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.multicastFlood!==
void 0&&typeof s.multicastFlood!="boolean"){const r={instancePath:t+"/multicastFlood",keyword:"type"};e===null?e=[r]:e.push(
r),i++}if(s.multicastRouter!==void 0){let r=s.multicastRouter;if(!(r==="disabled"||r==="auto"||r==="enabled"||r===0||r===
1||r===2)){const n={instancePath:t+"/multicastRouter",keyword:"enum"};e===null?e=[n]:e.push(n),i++}}if(s.multicastToUnicast!==
void 0&&typeof s.multicastToUnicast!="boolean"){const r={instancePath:t+"/multicastToUnicast",keyword:"type"};e===null?e=
[r]:e.push(r),i++}if(s.multicastMaxGroups!==void 0){let r=s.multicastMaxGroups;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&
isFinite(r))){const n={instancePath:t+"/multicastMaxGroups",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="n\
umber"&&isFinite(r)){if(r>4294967295||isNaN(r)){const n={instancePath:t+"/multicastMaxGroups",keyword:"maximum"};e===null?
e=[n]:e.push(n),i++}if(r<0||isNaN(r)){const n={instancePath:t+"/multicastMaxGroups",keyword:"minimum"};e===null?e=[n]:e.
push(n),i++}}}if(s.fastLeave!==void 0&&typeof s.fastLeave!="boolean"){const r={instancePath:t+"/fastLeave",keyword:"type"};
e===null?e=[r]:e.push(r),i++}if(s.proxyArp!==void 0&&typeof s.proxyArp!="boolean"){const r={instancePath:t+"/proxyArp",keyword:"\
type"};e===null?e=[r]:e.push(r),i++}if(s.proxyArpWifi!==void 0&&typeof s.proxyArpWifi!="boolean"){const r={instancePath:t+
"/proxyArpWifi",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.neighSuppress!==void 0&&typeof s.neighSuppress!="boole\
an"){const r={instancePath:t+"/neighSuppress",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.groupForwardMask!==void 0){
let r=s.groupForwardMask;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/groupForwar\
dMask",keyword:"type"};e===null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>65535||isNaN(r)){const n={instancePath:t+
"/groupForwardMask",keyword:"maximum"};e===null?e=[n]:e.push(n),i++}if(r<0||isNaN(r)){const n={instancePath:t+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[n]:e.push(n),i++}}}if(s.backupPort!==void 0&&typeof s.backupPort!="string"){const r={
instancePath:t+"/backupPort",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={instancePath:t,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return J.errors=e,i===0}function le(s,{instancePath:t="",parentData:b,parentDataProperty:N,
rootData:w=s}={}){let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.bridge!==void 0&&(Z(s.bridge,{instancePath:t+
"/bridge",parentData:s,parentDataProperty:"bridge",rootData:w})||(e=e===null?Z.errors:e.concat(Z.errors),i=e.length)),s.
bridgePort!==void 0&&(J(s.bridgePort,{instancePath:t+"/bridgePort",parentData:s,parentDataProperty:"bridgePort",rootData:w})||
(e=e===null?J.errors:e.concat(J.errors),i=e.length));else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return le.errors=e,i===0}const we=pe,Be={$schema:"http://json-schema.org/draft-07/schema#",version:"core-1",type:"\
object",required:["jsonSchemaVersions"],properties:{jsonSchemaVersions:{$ref:"#/definitions/jsonSchemaVersions"},link:{$ref:"\
#/definitions/link"},addresses:{$ref:"#/definitions/addresses"},routes:{$ref:"#/definitions/routes"},rules:{$ref:"#/defi\
nitions/rules"}},definitions:{jsonSchemaVersions:{type:"array",minItems:1,items:{type:"string"}},link:{type:"object",properties:{
name:{type:"string"},kind:{type:"string",openEnded:!0},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},
mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{
enum:["allow","refuse"]}}},addresses:{type:"array",items:{anyOf:[{type:"string"},{type:"object",required:["address"],properties:{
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
absent:{type:"boolean"}}}}}},ze={type:"array",minItems:1,items:{type:"string"}};function K(s,{instancePath:t="",parentData:b,
parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(Array.isArray(s)){if(s.length<1){const n={instancePath:t,keyword:"\
minItems"};e===null?e=[n]:e.push(n),i++}const r=s.length;for(let n=0;n<r;n++)if(typeof s[n]!="string"){const p={instancePath:t+
"/"+n,keyword:"type"};e===null?e=[p]:e.push(p),i++}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),
i++}return K.errors=e,i===0}const Ze={type:"object",properties:{name:{type:"string"},kind:{type:"string",openEnded:!0},up:{
type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa\
-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"},controller:{type:"string"},recreate:{enum:["allow","refuse"]}}};function Y(s,{instancePath:t="",
parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.name!==
void 0&&typeof s.name!="string"){const r={instancePath:t+"/name",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.kind!==
void 0&&typeof s.kind!="string"){const r={instancePath:t+"/kind",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.up!==
void 0&&typeof s.up!="boolean"){const r={instancePath:t+"/up",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.mtu!==void 0){
let r=s.mtu;if(!(typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r))){const n={instancePath:t+"/mtu",keyword:"type"};e===
null?e=[n]:e.push(n),i++}if(typeof r=="number"&&isFinite(r)){if(r>2147483647||isNaN(r)){const n={instancePath:t+"/mtu",keyword:"\
maximum"};e===null?e=[n]:e.push(n),i++}if(r<1||isNaN(r)){const n={instancePath:t+"/mtu",keyword:"minimum"};e===null?e=[n]:
e.push(n),i++}}}if(s.mac!==void 0){let r=s.mac;if(typeof r=="string"){if(!C.test(r)){const n={instancePath:t+"/mac",keyword:"\
pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[n]:e.push(n),i++}}else{
const n={instancePath:t+"/mac",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.controller!==void 0&&typeof s.controller!=
"string"){const r={instancePath:t+"/controller",keyword:"type"};e===null?e=[r]:e.push(r),i++}if(s.recreate!==void 0){let r=s.
recreate;if(!(r==="allow"||r==="refuse")){const n={instancePath:t+"/recreate",keyword:"enum"};e===null?e=[n]:e.push(n),i++}}}else{
const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return Y.errors=e,i===0}const Je={type:"array",items:{
anyOf:[{type:"string"},{type:"object",required:["address"],properties:{address:{type:"string"},peer:{type:"string"},label:{
type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{
enum:["forever","0s"]}}}]}};function ee(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,
i=0;if(Array.isArray(s)){const n=s.length;for(let p=0;p<n;p++){let f=s[p];const o=i;let u=!1;const g=i;if(typeof f!="str\
ing"){const h={instancePath:t+"/"+p,keyword:"type"};e===null?e=[h]:e.push(h),i++}var r=g===i;if(u=u||r,!u){const h=i;if(f&&
typeof f=="object"&&!Array.isArray(f)){if(f.address===void 0){const y={instancePath:t+"/"+p,keyword:"required",params:{missingProperty:"\
address"}};e===null?e=[y]:e.push(y),i++}if(f.address!==void 0&&typeof f.address!="string"){const y={instancePath:t+"/"+p+
"/address",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(f.peer!==void 0&&typeof f.peer!="string"){const y={instancePath:t+
"/"+p+"/peer",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(f.label!==void 0&&typeof f.label!="string"){const y={instancePath:t+
"/"+p+"/label",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(f.scope!==void 0){let y=f.scope;if(!(y==="global"||y==="s\
ite"||y==="link"||y==="host")){const l={instancePath:t+"/"+p+"/scope",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}if(f.
prefixRoute!==void 0&&typeof f.prefixRoute!="boolean"){const y={instancePath:t+"/"+p+"/prefixRoute",keyword:"type"};e===
null?e=[y]:e.push(y),i++}if(f.dad!==void 0&&typeof f.dad!="boolean"){const y={instancePath:t+"/"+p+"/dad",keyword:"type"};
e===null?e=[y]:e.push(y),i++}if(f.preferredLifetime!==void 0){let y=f.preferredLifetime;if(!(y==="forever"||y==="0s")){const l={
instancePath:t+"/"+p+"/preferredLifetime",keyword:"enum"};e===null?e=[l]:e.push(l),i++}}}else{const y={instancePath:t+"/"+
p,keyword:"type"};e===null?e=[y]:e.push(y),i++}var r=h===i;u=u||r}if(u)i=o,e!==null&&(o?e.length=o:e=null);else{const h={
instancePath:t+"/"+p,keyword:"anyOf",params:{}};e===null?e=[h]:e.push(h),i++}}}else{const n={instancePath:t,keyword:"typ\
e"};e===null?e=[n]:e.push(n),i++}return ee.errors=e,i===0}const be={type:"array",items:{type:"object",additionalProperties:!1,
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
wnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}}};function re(s,{instancePath:t="",
parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(Array.isArray(s)){const n=s.length;for(let p=0;p<n;p++){
let f=s[p];if(f&&typeof f=="object"&&!Array.isArray(f)){if(f.to===void 0){const o={instancePath:t+"/"+p,keyword:"require\
d",params:{missingProperty:"to"}};e===null?e=[o]:e.push(o),i++}for(const o in f)if(!F.call(be.items.properties,o)){const u={
instancePath:t+"/"+p,keyword:"additionalProperties",params:{additionalProperty:o}};e===null?e=[u]:e.push(u),i++}if(f.to!==
void 0&&typeof f.to!="string"){const o={instancePath:t+"/"+p+"/to",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.via!==
void 0&&typeof f.via!="string"){const o={instancePath:t+"/"+p+"/via",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.dev!==
void 0&&typeof f.dev!="string"){const o={instancePath:t+"/"+p+"/dev",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.src!==
void 0&&typeof f.src!="string"){const o={instancePath:t+"/"+p+"/src",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.metric!==
void 0){let o=f.metric;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/metric",
keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+
"/"+p+"/metric",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/metric",
keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.table!==void 0){let o=f.table;const u=i;let g=!1;const h=i;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const a={instancePath:t+"/"+p+"/table",keyword:"type"};e===null?e=[a]:e.push(
a),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const a={instancePath:t+"/"+p+"/table",keyword:"ma\
ximum"};e===null?e=[a]:e.push(a),i++}if(o<1||isNaN(o)){const a={instancePath:t+"/"+p+"/table",keyword:"minimum"};e===null?
e=[a]:e.push(a),i++}}var r=h===i;if(g=g||r,!g){const a=i;if(!(o==="main"||o==="local"||o==="default")){const l={instancePath:t+
"/"+p+"/table",keyword:"enum"};e===null?e=[l]:e.push(l),i++}var r=a===i;g=g||r}if(g)i=u,e!==null&&(u?e.length=u:e=null);else{
const a={instancePath:t+"/"+p+"/table",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),i++}}if(f.type!==void 0){let o=f.
type;if(!(o==="unicast"||o==="local"||o==="broadcast"||o==="anycast"||o==="multicast"||o==="blackhole"||o==="unreachable"||
o==="prohibit"||o==="throw")){const u={instancePath:t+"/"+p+"/type",keyword:"enum"};e===null?e=[u]:e.push(u),i++}}if(f.scope!==
void 0){let o=f.scope;if(!(o==="global"||o==="site"||o==="link"||o==="host")){const u={instancePath:t+"/"+p+"/scope",keyword:"\
enum"};e===null?e=[u]:e.push(u),i++}}if(f.onlink!==void 0&&typeof f.onlink!="boolean"){const o={instancePath:t+"/"+p+"/o\
nlink",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.family!==void 0){let o=f.family;if(!(o==="ipv4"||o==="ipv6")){const u={
instancePath:t+"/"+p+"/family",keyword:"enum"};e===null?e=[u]:e.push(u),i++}}if(f.preference!==void 0){let o=f.preference;
if(!(o==="low"||o==="medium"||o==="high")){const u={instancePath:t+"/"+p+"/preference",keyword:"enum"};e===null?e=[u]:e.
push(u),i++}}if(f.nexthops!==void 0){let o=f.nexthops;if(Array.isArray(o)){if(o.length<1){const g={instancePath:t+"/"+p+
"/nexthops",keyword:"minItems"};e===null?e=[g]:e.push(g),i++}const u=o.length;for(let g=0;g<u;g++){let h=o[g];if(h&&typeof h==
"object"&&!Array.isArray(h)){for(const a in h)if(!(a==="via"||a==="dev"||a==="weight"||a==="onlink")){const y={instancePath:t+
"/"+p+"/nexthops/"+g,keyword:"additionalProperties",params:{additionalProperty:a}};e===null?e=[y]:e.push(y),i++}if(h.via!==
void 0&&typeof h.via!="string"){const a={instancePath:t+"/"+p+"/nexthops/"+g+"/via",keyword:"type"};e===null?e=[a]:e.push(
a),i++}if(h.dev!==void 0&&typeof h.dev!="string"){const a={instancePath:t+"/"+p+"/nexthops/"+g+"/dev",keyword:"type"};e===
null?e=[a]:e.push(a),i++}if(h.weight!==void 0){let a=h.weight;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){
const y={instancePath:t+"/"+p+"/nexthops/"+g+"/weight",keyword:"type"};e===null?e=[y]:e.push(y),i++}if(typeof a=="number"&&
isFinite(a)){if(a>256||isNaN(a)){const y={instancePath:t+"/"+p+"/nexthops/"+g+"/weight",keyword:"maximum"};e===null?e=[y]:
e.push(y),i++}if(a<1||isNaN(a)){const y={instancePath:t+"/"+p+"/nexthops/"+g+"/weight",keyword:"minimum"};e===null?e=[y]:
e.push(y),i++}}}if(h.onlink!==void 0&&typeof h.onlink!="boolean"){const a={instancePath:t+"/"+p+"/nexthops/"+g+"/onlink",
keyword:"type"};e===null?e=[a]:e.push(a),i++}}else{const a={instancePath:t+"/"+p+"/nexthops/"+g,keyword:"type"};e===null?
e=[a]:e.push(a),i++}}}else{const u={instancePath:t+"/"+p+"/nexthops",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(f.
mtu!==void 0){let o=f.mtu;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/mtu",
keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>65520||isNaN(o)){const u={instancePath:t+
"/"+p+"/mtu",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/mtu",keyword:"\
minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.advmss!==void 0){let o=f.advmss;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&
isFinite(o))){const u={instancePath:t+"/"+p+"/advmss",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&
isFinite(o)){if(o>65495||isNaN(o)){const u={instancePath:t+"/"+p+"/advmss",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}
if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/advmss",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.hoplimit!==
void 0){let o=f.hoplimit;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/hopli\
mit",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>255||isNaN(o)){const u={instancePath:t+
"/"+p+"/hoplimit",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/hopl\
imit",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.window!==void 0){let o=f.window;if(!(typeof o=="number"&&!(o%
1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/window",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o==
"number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+p+"/window",keyword:"maximum"};e===null?e=
[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/window",keyword:"minimum"};e===null?e=[u]:e.push(u),
i++}}}if(f.rtt!==void 0){let o=f.rtt;if(typeof o=="string"){if(!v.test(o)){const u={instancePath:t+"/"+p+"/rtt",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:t+
"/"+p+"/rtt",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(f.rttvar!==void 0){let o=f.rttvar;if(typeof o=="string"){if(!v.
test(o)){const u={instancePath:t+"/"+p+"/rttvar",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};
e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:t+"/"+p+"/rttvar",keyword:"type"};e===null?e=[u]:e.push(u),i++}}
if(f.rtoMin!==void 0){let o=f.rtoMin;if(typeof o=="string"){if(!v.test(o)){const u={instancePath:t+"/"+p+"/rtoMin",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[u]:e.push(u),i++}}else{const u={instancePath:t+
"/"+p+"/rtoMin",keyword:"type"};e===null?e=[u]:e.push(u),i++}}if(f.ssthresh!==void 0){let o=f.ssthresh;if(!(typeof o=="n\
umber"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/ssthresh",keyword:"type"};e===null?e=[u]:e.push(
u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+p+"/ssthresh",keyword:"\
maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/ssthresh",keyword:"minimum"};e===
null?e=[u]:e.push(u),i++}}}if(f.cwnd!==void 0){let o=f.cwnd;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={
instancePath:t+"/"+p+"/cwnd",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||
isNaN(o)){const u={instancePath:t+"/"+p+"/cwnd",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={
instancePath:t+"/"+p+"/cwnd",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.initcwnd!==void 0){let o=f.initcwnd;
if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/initcwnd",keyword:"type"};e===
null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+p+"/\
initcwnd",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/initcwnd",keyword:"\
minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.initrwnd!==void 0){let o=f.initrwnd;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o))){const u={instancePath:t+"/"+p+"/initrwnd",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="n\
umber"&&isFinite(o)){if(o>4294967295||isNaN(o)){const u={instancePath:t+"/"+p+"/initrwnd",keyword:"maximum"};e===null?e=
[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={instancePath:t+"/"+p+"/initrwnd",keyword:"minimum"};e===null?e=[u]:e.push(u),
i++}}}if(f.reordering!==void 0){let o=f.reordering;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))){const u={instancePath:t+
"/"+p+"/reordering",keyword:"type"};e===null?e=[u]:e.push(u),i++}if(typeof o=="number"&&isFinite(o)){if(o>4294967295||isNaN(
o)){const u={instancePath:t+"/"+p+"/reordering",keyword:"maximum"};e===null?e=[u]:e.push(u),i++}if(o<0||isNaN(o)){const u={
instancePath:t+"/"+p+"/reordering",keyword:"minimum"};e===null?e=[u]:e.push(u),i++}}}if(f.ecn!==void 0&&typeof f.ecn!="b\
oolean"){const o={instancePath:t+"/"+p+"/ecn",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.quickack!==void 0&&typeof f.
quickack!="boolean"){const o={instancePath:t+"/"+p+"/quickack",keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.congctl!==
void 0&&typeof f.congctl!="string"){const o={instancePath:t+"/"+p+"/congctl",keyword:"type"};e===null?e=[o]:e.push(o),i++}
if(f.fastopenNoCookie!==void 0&&typeof f.fastopenNoCookie!="boolean"){const o={instancePath:t+"/"+p+"/fastopenNoCookie",
keyword:"type"};e===null?e=[o]:e.push(o),i++}if(f.lock!==void 0){let o=f.lock;if(Array.isArray(o)){const u=o.length;for(let g=0;g<
u;g++){let h=o[g];if(!(h==="mtu"||h==="advmss"||h==="hoplimit"||h==="window"||h==="rtt"||h==="rttvar"||h==="rtoMin"||h===
"ssthresh"||h==="cwnd"||h==="initcwnd"||h==="initrwnd"||h==="reordering"||h==="ecn"||h==="quickack"||h==="congctl"||h===
"fastopenNoCookie")){const a={instancePath:t+"/"+p+"/lock/"+g,keyword:"enum"};e===null?e=[a]:e.push(a),i++}}}else{const u={
instancePath:t+"/"+p+"/lock",keyword:"type"};e===null?e=[u]:e.push(u),i++}}}else{const o={instancePath:t+"/"+p,keyword:"\
type"};e===null?e=[o]:e.push(o),i++}}}else{const n={instancePath:t,keyword:"type"};e===null?e=[n]:e.push(n),i++}return re.
errors=e,i===0}const Ne={type:"array",items:{type:"object",additionalProperties:!1,required:["priority"],properties:{priority:{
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
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}}};function ie(s,{instancePath:t="",parentData:b,parentDataProperty:N,
rootData:w=s}={}){let e=null,i=0;if(Array.isArray(s)){const h=s.length;for(let a=0;a<h;a++){let y=s[a];if(y&&typeof y=="\
object"&&!Array.isArray(y)){if(y.priority===void 0){const l={instancePath:t+"/"+a,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[l]:e.push(l),i++}for(const l in y)if(!F.call(Ne.items.properties,l)){const d={instancePath:t+"/"+
a,keyword:"additionalProperties",params:{additionalProperty:l}};e===null?e=[d]:e.push(d),i++}if(y.priority!==void 0){let l=y.
priority;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+a+"/priority",keyword:"ty\
pe"};e===null?e=[d]:e.push(d),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const d={instancePath:t+
"/"+a+"/priority",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(l<0||isNaN(l)){const d={instancePath:t+"/"+a+"/prio\
rity",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}if(y.family!==void 0){let l=y.family;if(!(l==="ipv4"||l==="ipv6")){
const d={instancePath:t+"/"+a+"/family",keyword:"enum"};e===null?e=[d]:e.push(d),i++}}if(y.from!==void 0&&typeof y.from!=
"string"){const l={instancePath:t+"/"+a+"/from",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(y.to!==void 0&&typeof y.
to!="string"){const l={instancePath:t+"/"+a+"/to",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(y.iif!==void 0&&typeof y.
iif!="string"){const l={instancePath:t+"/"+a+"/iif",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(y.oif!==void 0&&typeof y.
oif!="string"){const l={instancePath:t+"/"+a+"/oif",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(y.fwmark!==void 0){let l=y.
fwmark;const d=i;let c=!1;const x=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/"+
a+"/fwmark",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){
const m={instancePath:t+"/"+a+"/fwmark",keyword:"maximum"};e===null?e=[m]:e.push(m),i++}if(l<0||isNaN(l)){const m={instancePath:t+
"/"+a+"/fwmark",keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}var r=x===i;if(c=c||r,!c){const m=i;if(typeof l=="strin\
g"){if(!E.test(l)){const k={instancePath:t+"/"+a+"/fwmark",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};
e===null?e=[k]:e.push(k),i++}}else{const k={instancePath:t+"/"+a+"/fwmark",keyword:"type"};e===null?e=[k]:e.push(k),i++}
var r=m===i;c=c||r}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const m={instancePath:t+"/"+a+"/fwmark",keyword:"anyOf",
params:{}};e===null?e=[m]:e.push(m),i++}}if(y.fwmask!==void 0){let l=y.fwmask;const d=i;let c=!1;const x=i;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/"+a+"/fwmask",keyword:"type"};e===null?e=[m]:e.push(
m),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const m={instancePath:t+"/"+a+"/fwmask",keyword:"m\
aximum"};e===null?e=[m]:e.push(m),i++}if(l<0||isNaN(l)){const m={instancePath:t+"/"+a+"/fwmask",keyword:"minimum"};e===null?
e=[m]:e.push(m),i++}}var n=x===i;if(c=c||n,!c){const m=i;if(typeof l=="string"){if(!E.test(l)){const k={instancePath:t+"\
/"+a+"/fwmask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[k]:e.push(k),i++}}else{const k={
instancePath:t+"/"+a+"/fwmask",keyword:"type"};e===null?e=[k]:e.push(k),i++}var n=m===i;c=c||n}if(c)i=d,e!==null&&(d?e.length=
d:e=null);else{const m={instancePath:t+"/"+a+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[m]:e.push(m),i++}}if(y.tos!==
void 0){let l=y.tos;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+a+"/tos",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof l=="number"&&isFinite(l)){if(l>252||isNaN(l)){const c={instancePath:t+"/"+
a+"/tos",keyword:"maximum"};e===null?e=[c]:e.push(c),i++}if(l<0||isNaN(l)){const c={instancePath:t+"/"+a+"/tos",keyword:"\
minimum"};e===null?e=[c]:e.push(c),i++}let d;if(d=l/4,d!==parseInt(d)){const c={instancePath:t+"/"+a+"/tos",keyword:"mul\
tipleOf"};e===null?e=[c]:e.push(c),i++}}}if(y.ipProto!==void 0){let l=y.ipProto;const d=i;let c=!1;const x=i;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/"+a+"/ipProto",keyword:"type"};e===null?e=[m]:e.push(
m),i++}if(typeof l=="number"&&isFinite(l)){if(l>255||isNaN(l)){const m={instancePath:t+"/"+a+"/ipProto",keyword:"maximum"};
e===null?e=[m]:e.push(m),i++}if(l<1||isNaN(l)){const m={instancePath:t+"/"+a+"/ipProto",keyword:"minimum"};e===null?e=[m]:
e.push(m),i++}}var p=x===i;if(c=c||p,!c){const m=i;if(!(l==="icmp"||l==="igmp"||l==="ipip"||l==="tcp"||l==="udp"||l==="d\
ccp"||l==="gre"||l==="esp"||l==="ah"||l==="ipv6-icmp"||l==="ospf"||l==="vrrp"||l==="sctp"||l==="udplite")){const k={instancePath:t+
"/"+a+"/ipProto",keyword:"enum"};e===null?e=[k]:e.push(k),i++}var p=m===i;c=c||p}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{
const m={instancePath:t+"/"+a+"/ipProto",keyword:"anyOf",params:{}};e===null?e=[m]:e.push(m),i++}}if(y.sport!==void 0){let l=y.
sport;const d=i;let c=!1;const x=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/"+
a+"/sport",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof l=="number"&&isFinite(l)){if(l>65534||isNaN(l)){const m={
instancePath:t+"/"+a+"/sport",keyword:"maximum"};e===null?e=[m]:e.push(m),i++}if(l<1||isNaN(l)){const m={instancePath:t+
"/"+a+"/sport",keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}var f=x===i;if(c=c||f,!c){const m=i;if(typeof l=="string"){
if(!A.test(l)){const k={instancePath:t+"/"+a+"/sport",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===
null?e=[k]:e.push(k),i++}}else{const k={instancePath:t+"/"+a+"/sport",keyword:"type"};e===null?e=[k]:e.push(k),i++}var f=m===
i;c=c||f}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const m={instancePath:t+"/"+a+"/sport",keyword:"anyOf",params:{}};
e===null?e=[m]:e.push(m),i++}}if(y.dport!==void 0){let l=y.dport;const d=i;let c=!1;const x=i;if(!(typeof l=="number"&&!(l%
1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/"+a+"/dport",keyword:"type"};e===null?e=[m]:e.push(m),i++}if(typeof l==
"number"&&isFinite(l)){if(l>65534||isNaN(l)){const m={instancePath:t+"/"+a+"/dport",keyword:"maximum"};e===null?e=[m]:e.
push(m),i++}if(l<1||isNaN(l)){const m={instancePath:t+"/"+a+"/dport",keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}var o=x===
i;if(c=c||o,!c){const m=i;if(typeof l=="string"){if(!A.test(l)){const k={instancePath:t+"/"+a+"/dport",keyword:"pattern",
params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[k]:e.push(k),i++}}else{const k={instancePath:t+"/"+a+"/dport",
keyword:"type"};e===null?e=[k]:e.push(k),i++}var o=m===i;c=c||o}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const m={instancePath:t+
"/"+a+"/dport",keyword:"anyOf",params:{}};e===null?e=[m]:e.push(m),i++}}if(y.uidRange!==void 0){let l=y.uidRange;const d=i;
let c=!1;const x=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/"+a+"/uidRange",keyword:"\
type"};e===null?e=[m]:e.push(m),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967294||isNaN(l)){const m={instancePath:t+
"/"+a+"/uidRange",keyword:"maximum"};e===null?e=[m]:e.push(m),i++}if(l<0||isNaN(l)){const m={instancePath:t+"/"+a+"/uidR\
ange",keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}var u=x===i;if(c=c||u,!c){const m=i;if(typeof l=="string"){if(!A.
test(l)){const k={instancePath:t+"/"+a+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?
e=[k]:e.push(k),i++}}else{const k={instancePath:t+"/"+a+"/uidRange",keyword:"type"};e===null?e=[k]:e.push(k),i++}var u=m===
i;c=c||u}if(c)i=d,e!==null&&(d?e.length=d:e=null);else{const m={instancePath:t+"/"+a+"/uidRange",keyword:"anyOf",params:{}};
e===null?e=[m]:e.push(m),i++}}if(y.l3mdev!==void 0&&typeof y.l3mdev!="boolean"){const l={instancePath:t+"/"+a+"/l3mdev",
keyword:"type"};e===null?e=[l]:e.push(l),i++}if(y.invert!==void 0&&typeof y.invert!="boolean"){const l={instancePath:t+"\
/"+a+"/invert",keyword:"type"};e===null?e=[l]:e.push(l),i++}if(y.suppressPrefixLength!==void 0){let l=y.suppressPrefixLength;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+a+"/suppressPrefixLength",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof l=="number"&&isFinite(l)){if(l>128||isNaN(l)){const d={instancePath:t+"/"+
a+"/suppressPrefixLength",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(l<0||isNaN(l)){const d={instancePath:t+"/"+
a+"/suppressPrefixLength",keyword:"minimum"};e===null?e=[d]:e.push(d),i++}}}if(y.table!==void 0){let l=y.table;const d=i;
let c=!1;const x=i;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const m={instancePath:t+"/"+a+"/table",keyword:"\
type"};e===null?e=[m]:e.push(m),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const m={instancePath:t+
"/"+a+"/table",keyword:"maximum"};e===null?e=[m]:e.push(m),i++}if(l<1||isNaN(l)){const m={instancePath:t+"/"+a+"/table",
keyword:"minimum"};e===null?e=[m]:e.push(m),i++}}var g=x===i;if(c=c||g,!c){const m=i;if(!(l==="main"||l==="local"||l==="\
default")){const k={instancePath:t+"/"+a+"/table",keyword:"enum"};e===null?e=[k]:e.push(k),i++}var g=m===i;c=c||g}if(c)i=
d,e!==null&&(d?e.length=d:e=null);else{const m={instancePath:t+"/"+a+"/table",keyword:"anyOf",params:{}};e===null?e=[m]:
e.push(m),i++}}if(y.action!==void 0){let l=y.action;if(!(l==="lookup"||l==="goto"||l==="nop"||l==="blackhole"||l==="unre\
achable"||l==="prohibit")){const d={instancePath:t+"/"+a+"/action",keyword:"enum"};e===null?e=[d]:e.push(d),i++}}if(y.goto!==
void 0){let l=y.goto;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const d={instancePath:t+"/"+a+"/goto",keyword:"\
type"};e===null?e=[d]:e.push(d),i++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const d={instancePath:t+
"/"+a+"/goto",keyword:"maximum"};e===null?e=[d]:e.push(d),i++}if(l<0||isNaN(l)){const d={instancePath:t+"/"+a+"/goto",keyword:"\
minimum"};e===null?e=[d]:e.push(d),i++}}}if(y.absent!==void 0&&typeof y.absent!="boolean"){const l={instancePath:t+"/"+a+
"/absent",keyword:"type"};e===null?e=[l]:e.push(l),i++}}else{const l={instancePath:t+"/"+a,keyword:"type"};e===null?e=[l]:
e.push(l),i++}}}else{const h={instancePath:t,keyword:"type"};e===null?e=[h]:e.push(h),i++}return ie.errors=e,i===0}function pe(s,{
instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(
s)){if(s.jsonSchemaVersions===void 0){const r={instancePath:t,keyword:"required",params:{missingProperty:"jsonSchemaVers\
ions"}};e===null?e=[r]:e.push(r),i++}s.jsonSchemaVersions!==void 0&&(K(s.jsonSchemaVersions,{instancePath:t+"/jsonSchema\
Versions",parentData:s,parentDataProperty:"jsonSchemaVersions",rootData:w})||(e=e===null?K.errors:e.concat(K.errors),i=e.
length)),s.link!==void 0&&(Y(s.link,{instancePath:t+"/link",parentData:s,parentDataProperty:"link",rootData:w})||(e=e===
null?Y.errors:e.concat(Y.errors),i=e.length)),s.addresses!==void 0&&(ee(s.addresses,{instancePath:t+"/addresses",parentData:s,
parentDataProperty:"addresses",rootData:w})||(e=e===null?ee.errors:e.concat(ee.errors),i=e.length)),s.routes!==void 0&&(re(
s.routes,{instancePath:t+"/routes",parentData:s,parentDataProperty:"routes",rootData:w})||(e=e===null?re.errors:e.concat(
re.errors),i=e.length)),s.rules!==void 0&&(ie(s.rules,{instancePath:t+"/rules",parentData:s,parentDataProperty:"rules",rootData:w})||
(e=e===null?ie.errors:e.concat(ie.errors),i=e.length))}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(
r),i++}return pe.errors=e,i===0}const ve=ue,Ke={$schema:"http://json-schema.org/draft-07/schema#",version:"veth-1",type:"\
object",properties:{veth:{$ref:"#/definitions/veth"}},definitions:{veth:{type:"object",required:["peer"],properties:{peer:{
type:"string"}}}}},Ye={type:"object",required:["peer"],properties:{peer:{type:"string"}}};function te(s,{instancePath:t="",
parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(s)){if(s.peer===
void 0){const r={instancePath:t,keyword:"required",params:{missingProperty:"peer"}};e===null?e=[r]:e.push(r),i++}if(s.peer!==
void 0&&typeof s.peer!="string"){const r={instancePath:t+"/peer",keyword:"type"};e===null?e=[r]:e.push(r),i++}}else{const r={
instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return te.errors=e,i===0}function ue(s,{instancePath:t="",parentData:b,
parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.veth!==void 0&&(te(s.
veth,{instancePath:t+"/veth",parentData:s,parentDataProperty:"veth",rootData:w})||(e=e===null?te.errors:e.concat(te.errors),
i=e.length));else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}return ue.errors=e,i===0}const xe=ae,
er={$schema:"http://json-schema.org/draft-07/schema#",version:"when-1",type:"object",mustUnderstand:!0,properties:{when:{
$ref:"#/definitions/when"}},definitions:{when:{type:"object",additionalProperties:!1,properties:{hostname:{type:"array",
minItems:1,items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},kernelCommandLine:{
type:"array",minItems:1,items:{type:"string",minLength:1}}}}}},rr={type:"object",additionalProperties:!1,properties:{hostname:{
type:"array",minItems:1,items:{type:"string",minLength:1}},machineId:{type:"array",minItems:1,items:{type:"string",minLength:1}},
kernelCommandLine:{type:"array",minItems:1,items:{type:"string",minLength:1}}}};function ne(s,{instancePath:t="",parentData:b,
parentDataProperty:N,rootData:w=s}={}){let e=null,i=0;if(s&&typeof s=="object"&&!Array.isArray(s)){for(const r in s)if(!(r===
"hostname"||r==="machineId"||r==="kernelCommandLine")){const n={instancePath:t,keyword:"additionalProperties",params:{additionalProperty:r}};
e===null?e=[n]:e.push(n),i++}if(s.hostname!==void 0){let r=s.hostname;if(Array.isArray(r)){if(r.length<1){const p={instancePath:t+
"/hostname",keyword:"minItems"};e===null?e=[p]:e.push(p),i++}const n=r.length;for(let p=0;p<n;p++){let f=r[p];if(typeof f==
"string"){if(f.length<1){const o={instancePath:t+"/hostname/"+p,keyword:"minLength"};e===null?e=[o]:e.push(o),i++}}else{
const o={instancePath:t+"/hostname/"+p,keyword:"type"};e===null?e=[o]:e.push(o),i++}}}else{const n={instancePath:t+"/hos\
tname",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.machineId!==void 0){let r=s.machineId;if(Array.isArray(r)){if(r.
length<1){const p={instancePath:t+"/machineId",keyword:"minItems"};e===null?e=[p]:e.push(p),i++}const n=r.length;for(let p=0;p<
n;p++){let f=r[p];if(typeof f=="string"){if(f.length<1){const o={instancePath:t+"/machineId/"+p,keyword:"minLength"};e===
null?e=[o]:e.push(o),i++}}else{const o={instancePath:t+"/machineId/"+p,keyword:"type"};e===null?e=[o]:e.push(o),i++}}}else{
const n={instancePath:t+"/machineId",keyword:"type"};e===null?e=[n]:e.push(n),i++}}if(s.kernelCommandLine!==void 0){let r=s.
kernelCommandLine;if(Array.isArray(r)){if(r.length<1){const p={instancePath:t+"/kernelCommandLine",keyword:"minItems"};e===
null?e=[p]:e.push(p),i++}const n=r.length;for(let p=0;p<n;p++){let f=r[p];if(typeof f=="string"){if(f.length<1){const o={
instancePath:t+"/kernelCommandLine/"+p,keyword:"minLength"};e===null?e=[o]:e.push(o),i++}}else{const o={instancePath:t+"\
/kernelCommandLine/"+p,keyword:"type"};e===null?e=[o]:e.push(o),i++}}}else{const n={instancePath:t+"/kernelCommandLine",
keyword:"type"};e===null?e=[n]:e.push(n),i++}}}else{const r={instancePath:t,keyword:"type"};e===null?e=[r]:e.push(r),i++}
return ne.errors=e,i===0}function ae(s,{instancePath:t="",parentData:b,parentDataProperty:N,rootData:w=s}={}){let e=null,
i=0;if(s&&typeof s=="object"&&!Array.isArray(s))s.when!==void 0&&(ne(s.when,{instancePath:t+"/when",parentData:s,parentDataProperty:"\
when",rootData:w})||(e=e===null?ne.errors:e.concat(ne.errors),i=e.length));else{const r={instancePath:t,keyword:"type"};
e===null?e=[r]:e.push(r),i++}return ae.errors=e,i===0}const ir=[{name:"bridge-1",ownFields:[["bridge","stp"],["bridge","\
forwardDelay"],["bridge","helloTime"],["bridge","maxAge"],["bridge","priority"],["bridge","ageingTime"],["bridge","fdbMa\
xLearned"],["bridge","noLinkLocalLearn"],["bridge","groupForwardMask"],["bridge","groupAddress"],["bridge","multicastSno\
oping"],["bridge","multicastRouter"],["bridge","multicastQuerier"],["bridge","multicastQueryUseIfaddr"],["bridge","multi\
castHashMax"],["bridge","multicastLastMemberCount"],["bridge","multicastLastMemberInterval"],["bridge","multicastMembers\
hipInterval"],["bridge","multicastQuerierInterval"],["bridge","multicastQueryInterval"],["bridge","multicastQueryRespons\
eInterval"],["bridge","multicastStartupQueryCount"],["bridge","multicastStartupQueryInterval"],["bridge","multicastStats\
Enabled"],["bridge","multicastIgmpVersion"],["bridge","multicastMldVersion"],["bridge","nfCallIptables"],["bridge","nfCa\
llIp6tables"],["bridge","nfCallArptables"],["bridgePort","priority"],["bridgePort","cost"],["bridgePort","guard"],["brid\
gePort","rootBlock"],["bridgePort","hairpin"],["bridgePort","isolated"],["bridgePort","learning"],["bridgePort","locked"],
["bridgePort","mab"],["bridgePort","flood"],["bridgePort","broadcastFlood"],["bridgePort","multicastFlood"],["bridgePort",
"multicastRouter"],["bridgePort","multicastToUnicast"],["bridgePort","multicastMaxGroups"],["bridgePort","fastLeave"],["\
bridgePort","proxyArp"],["bridgePort","proxyArpWifi"],["bridgePort","neighSuppress"],["bridgePort","groupForwardMask"],[
"bridgePort","backupPort"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:ke},{name:"core-1",ownFields:[
["link","name"],["link","kind"],["link","up"],["link","mtu"],["link","mac"],["link","controller"],["link","recreate"],["\
addresses"],["routes"],["rules"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:we},{name:"veth-1",ownFields:[
["veth","peer"]],aliases:[],mustUnderstand:!1,mandatory:!1,builtIn:!0,validate:ve},{name:"when-1",ownFields:[["when","ho\
stname"],["when","machineId"],["when","kernelCommandLine"]],aliases:[],mustUnderstand:!0,mandatory:!1,builtIn:!0,validate:xe}];export{ir as BUILT_IN_VIEWS,Fe as validateProfile,Qe as validateSettings,ke as view0,we as view1,ve as view2,xe as view3};
