// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.
const G=D,q={version:"1",title:"ProfileDocument",type:"object",additionalProperties:!1,required:["jsonSchemaVersions"],properties:{
$schema:{type:"string"},jsonSchemaVersions:{type:"array",minItems:1,items:{title:"view name",type:"string",examples:["co\
re-1"]}},requiredViews:{type:"array",items:{title:"view name",type:"string",examples:["core-1"]}},id:{type:"string",minLength:1},
description:{type:"string"},metadata:{type:"object"},link:{$ref:"#/definitions/LinkSection"},bridge:{$ref:"#/definitions\
/BridgeSection"},bridgePort:{$ref:"#/definitions/BridgePortSection"},veth:{$ref:"#/definitions/VethSection"},addresses:{
type:"array",items:{anyOf:[{title:"address with prefix length",type:"string",examples:["192.0.2.1/24"]},{$ref:"#/definit\
ions/AddressEntry"}]}},routes:{type:"array",items:{$ref:"#/definitions/RouteEntry"}},rules:{type:"array",items:{$ref:"#/\
definitions/RuleEntry"}}},definitions:{LinkSection:{title:"LinkSection",type:"object",additionalProperties:!1,required:[
"name"],properties:{name:{title:"link name",type:"string",examples:["eth0"]},kind:{enum:["bridge","veth"]},up:{type:"boo\
lean"},mtu:{type:"integer",minimum:1,maximum:2147483647},mac:{title:"MAC address",type:"string",pattern:"^[0-9A-Fa-f]{2}\
((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$",examples:["02:00:00:00:00:01"]},controller:{title:"link name",type:"string",
examples:["eth0"]},recreate:{enum:["allow","refuse"]}}},BridgeSection:{title:"BridgeSection",type:"object",additionalProperties:!1,
properties:{stp:{type:"boolean"},forwardDelay:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|\
h)$",examples:["30s"]},helloTime:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:[
"30s"]},maxAge:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},priority:{
type:"integer",minimum:0,maximum:65535},ageingTime:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|m\
in|m|h)$",examples:["30s"]},fdbMaxLearned:{type:"integer",minimum:0,maximum:4294967295},noLinkLocalLearn:{type:"boolean"},
groupForwardMask:{type:"integer",minimum:0,maximum:65528,multipleOf:8},groupAddress:{title:"MAC address",type:"string",pattern:"\
^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$",examples:["02:00:00:00:00:01"]},multicastSnooping:{type:"bo\
olean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastQuerier:{type:"boolean"},multicastQueryUseIfaddr:{
type:"boolean"},multicastHashMax:{type:"integer",minimum:0,maximum:4294967295},multicastLastMemberCount:{type:"integer",
minimum:0,maximum:4294967295},multicastLastMemberInterval:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us\
|ms|s|min|m|h)$",examples:["30s"]},multicastMembershipInterval:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+\
)?(us|ms|s|min|m|h)$",examples:["30s"]},multicastQuerierInterval:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9\
]+)?(us|ms|s|min|m|h)$",examples:["30s"]},multicastQueryInterval:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9\
]+)?(us|ms|s|min|m|h)$",examples:["30s"]},multicastQueryResponseInterval:{title:"duration",type:"string",pattern:"^[0-9]\
+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},multicastStartupQueryCount:{type:"integer",minimum:0,maximum:4294967295},
multicastStartupQueryInterval:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:[
"30s"]},multicastStatsEnabled:{type:"boolean"},multicastIgmpVersion:{enum:[2,3]},multicastMldVersion:{enum:[1,2]},nfCallIptables:{
type:"boolean"},nfCallIp6tables:{type:"boolean"},nfCallArptables:{type:"boolean"}}},BridgePortSection:{title:"BridgePort\
Section",type:"object",additionalProperties:!1,properties:{priority:{type:"integer",minimum:0,maximum:63},cost:{type:"in\
teger",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boolean"},hairpin:{type:"boolean"},isolated:{type:"\
boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"boolean"},flood:{type:"boolean"},broadcastFlood:{
type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["disabled","auto","enabled",0,1,2]},multicastToUnicast:{
type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},fastLeave:{type:"boolean"},proxyArp:{type:"\
boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{type:"integer",minimum:0,maximum:65535},
backupPort:{title:"link name",type:"string",examples:["eth0"]}}},VethSection:{title:"VethSection",type:"object",additionalProperties:!1,
required:["peer"],properties:{peer:{title:"link name",type:"string",examples:["eth0"]}}},AddressEntry:{title:"AddressEnt\
ry",type:"object",additionalProperties:!1,required:["address"],properties:{address:{title:"address with prefix length",type:"\
string",examples:["192.0.2.1/24"]},peer:{title:"prefix",type:"string",examples:["192.0.2.0/24"]},label:{type:"string"},scope:{
enum:["global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["foreve\
r","0s"]}}},RouteEntry:{title:"RouteEntry",type:"object",additionalProperties:!1,required:["to"],properties:{to:{title:"\
prefix",type:"string",examples:["192.0.2.0/24"]},via:{title:"IP address",type:"string",examples:["192.0.2.1"]},dev:{title:"\
link name",type:"string",examples:["eth0"]},src:{title:"IP address",type:"string",examples:["192.0.2.1"]},metric:{type:"\
integer",minimum:0,maximum:4294967295},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local",
"default"]}]},type:{enum:["unicast","local","broadcast","anycast","multicast","blackhole","unreachable","prohibit","thro\
w"]},scope:{enum:["global","site","link","host"]},onlink:{type:"boolean"},family:{enum:["ipv4","ipv6"]},preference:{enum:[
"low","medium","high"]},nexthops:{type:"array",minItems:1,items:{title:"NextHopEntry",type:"object",additionalProperties:!1,
properties:{via:{title:"IP address",type:"string",examples:["192.0.2.1"]},dev:{title:"link name",type:"string",examples:[
"eth0"]},weight:{type:"integer",minimum:1,maximum:256},onlink:{type:"boolean"}}}},mtu:{type:"integer",minimum:0,maximum:65520},
advmss:{type:"integer",minimum:0,maximum:65495},hoplimit:{type:"integer",minimum:0,maximum:255},window:{type:"integer",minimum:0,
maximum:4294967295},rtt:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},
rttvar:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},rtoMin:{title:"\
duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},ssthresh:{type:"integer",minimum:0,
maximum:4294967295},cwnd:{type:"integer",minimum:0,maximum:4294967295},initcwnd:{type:"integer",minimum:0,maximum:4294967295},
initrwnd:{type:"integer",minimum:0,maximum:4294967295},reordering:{type:"integer",minimum:0,maximum:4294967295},ecn:{type:"\
boolean"},quickack:{type:"boolean"},congctl:{title:"algorithm name",type:"string",examples:["cubic"]},fastopenNoCookie:{
type:"boolean"},lock:{type:"array",items:{enum:["mtu","advmss","hoplimit","window","rtt","rttvar","rtoMin","ssthresh","c\
wnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoCookie"]}}}},RuleEntry:{title:"RuleEntry",
type:"object",additionalProperties:!1,required:["priority"],properties:{priority:{type:"integer",minimum:0,maximum:4294967295},
family:{enum:["ipv4","ipv6"]},from:{title:"prefix",type:"string",examples:["192.0.2.0/24"]},to:{title:"prefix",type:"str\
ing",examples:["192.0.2.0/24"]},iif:{title:"link name",type:"string",examples:["eth0"]},oif:{title:"link name",type:"str\
ing",examples:["eth0"]},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{title:"hexadecimal string",type:"s\
tring",pattern:"^0[xX][0-9A-Fa-f]{1,8}$",examples:["0xff"]}]},fwmask:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},
{title:"hexadecimal string",type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$",examples:["0xff"]}]},tos:{type:"integer",minimum:0,
maximum:252,multipleOf:4},ipProto:{anyOf:[{type:"integer",minimum:1,maximum:255},{enum:["icmp","igmp","ipip","tcp","udp",
"dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},sport:{anyOf:[{type:"integer",minimum:1,maximum:65534},
{title:"range",type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$",examples:["1024-2047"]}]},dport:{anyOf:[{type:"integer",
minimum:1,maximum:65534},{title:"range",type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$",examples:["1024-2047"]}]},uidRange:{
anyOf:[{type:"integer",minimum:0,maximum:4294967294},{title:"range",type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$",examples:[
"1000-1999"]}]},l3mdev:{type:"boolean"},invert:{type:"boolean"},suppressPrefixLength:{type:"integer",minimum:0,maximum:128},
table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},action:{enum:["lookup","\
goto","nop","blackhole","unreachable","prohibit"]},goto:{type:"integer",minimum:0,maximum:4294967295},absent:{type:"bool\
ean"}}}}},x=Object.prototype.hasOwnProperty,W={title:"LinkSection",type:"object",additionalProperties:!1,required:["name"],
properties:{name:{title:"link name",type:"string",examples:["eth0"]},kind:{enum:["bridge","veth"]},up:{type:"boolean"},mtu:{
type:"integer",minimum:1,maximum:2147483647},mac:{title:"MAC address",type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-\
f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$",examples:["02:00:00:00:00:01"]},controller:{title:"link name",type:"string",examples:[
"eth0"]},recreate:{enum:["allow","refuse"]}}},O=new RegExp("^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$",
"u");function v(r,{instancePath:n="",parentData:g,parentDataProperty:b,rootData:k=r}={}){let e=null,t=0;if(r&&typeof r==
"object"&&!Array.isArray(r)){if(r.name===void 0){const s={instancePath:n,keyword:"required",params:{missingProperty:"nam\
e"}};e===null?e=[s]:e.push(s),t++}for(const s in r)if(!(s==="name"||s==="kind"||s==="up"||s==="mtu"||s==="mac"||s==="con\
troller"||s==="recreate")){const i={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:s}};e===null?
e=[i]:e.push(i),t++}if(r.name!==void 0&&typeof r.name!="string"){const s={instancePath:n+"/name",keyword:"type"};e===null?
e=[s]:e.push(s),t++}if(r.kind!==void 0){let s=r.kind;if(!(s==="bridge"||s==="veth")){const i={instancePath:n+"/kind",keyword:"\
enum"};e===null?e=[i]:e.push(i),t++}}if(r.up!==void 0&&typeof r.up!="boolean"){const s={instancePath:n+"/up",keyword:"ty\
pe"};e===null?e=[s]:e.push(s),t++}if(r.mtu!==void 0){let s=r.mtu;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){
const i={instancePath:n+"/mtu",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof s=="number"&&isFinite(s)){if(s>2147483647||
isNaN(s)){const i={instancePath:n+"/mtu",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(s<1||isNaN(s)){const i={instancePath:n+
"/mtu",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(r.mac!==void 0){let s=r.mac;if(typeof s=="string"){if(!O.test(
s)){const i={instancePath:n+"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]\
{2}){5})$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:n+"/mac",keyword:"type"};e===null?e=[i]:e.push(i),
t++}}if(r.controller!==void 0&&typeof r.controller!="string"){const s={instancePath:n+"/controller",keyword:"type"};e===
null?e=[s]:e.push(s),t++}if(r.recreate!==void 0){let s=r.recreate;if(!(s==="allow"||s==="refuse")){const i={instancePath:n+
"/recreate",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}}else{const s={instancePath:n,keyword:"type"};e===null?e=[s]:e.
push(s),t++}return v.errors=e,t===0}const Q={title:"BridgeSection",type:"object",additionalProperties:!1,properties:{stp:{
type:"boolean"},forwardDelay:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["\
30s"]},helloTime:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},maxAge:{
title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},priority:{type:"integer",
minimum:0,maximum:65535},ageingTime:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:[
"30s"]},fdbMaxLearned:{type:"integer",minimum:0,maximum:4294967295},noLinkLocalLearn:{type:"boolean"},groupForwardMask:{
type:"integer",minimum:0,maximum:65528,multipleOf:8},groupAddress:{title:"MAC address",type:"string",pattern:"^[0-9A-Fa-\
f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$",examples:["02:00:00:00:00:01"]},multicastSnooping:{type:"boolean"},multicastRouter:{
enum:["disabled","auto","enabled",0,1,2]},multicastQuerier:{type:"boolean"},multicastQueryUseIfaddr:{type:"boolean"},multicastHashMax:{
type:"integer",minimum:0,maximum:4294967295},multicastLastMemberCount:{type:"integer",minimum:0,maximum:4294967295},multicastLastMemberInterval:{
title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},multicastMembershipInterval:{
title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},multicastQuerierInterval:{
title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},multicastQueryInterval:{
title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},multicastQueryResponseInterval:{
title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},multicastStartupQueryCount:{
type:"integer",minimum:0,maximum:4294967295},multicastStartupQueryInterval:{title:"duration",type:"string",pattern:"^[0-\
9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},multicastStatsEnabled:{type:"boolean"},multicastIgmpVersion:{enum:[
2,3]},multicastMldVersion:{enum:[1,2]},nfCallIptables:{type:"boolean"},nfCallIp6tables:{type:"boolean"},nfCallArptables:{
type:"boolean"}}},w=new RegExp("^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$","u");function F(r,{instancePath:n="",parentData:g,
parentDataProperty:b,rootData:k=r}={}){let e=null,t=0;if(r&&typeof r=="object"&&!Array.isArray(r)){for(const s in r)if(!x.
call(Q.properties,s)){const i={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:s}};e===null?e=[
i]:e.push(i),t++}if(r.stp!==void 0&&typeof r.stp!="boolean"){const s={instancePath:n+"/stp",keyword:"type"};e===null?e=[
s]:e.push(s),t++}if(r.forwardDelay!==void 0){let s=r.forwardDelay;if(typeof s=="string"){if(!w.test(s)){const i={instancePath:n+
"/forwardDelay",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{
const i={instancePath:n+"/forwardDelay",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(r.helloTime!==void 0){let s=r.helloTime;
if(typeof s=="string"){if(!w.test(s)){const i={instancePath:n+"/helloTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.\
[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:n+"/helloTime",keyword:"type"};e===
null?e=[i]:e.push(i),t++}}if(r.maxAge!==void 0){let s=r.maxAge;if(typeof s=="string"){if(!w.test(s)){const i={instancePath:n+
"/maxAge",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{
const i={instancePath:n+"/maxAge",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(r.priority!==void 0){let s=r.priority;
if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const i={instancePath:n+"/priority",keyword:"type"};e===null?e=
[i]:e.push(i),t++}if(typeof s=="number"&&isFinite(s)){if(s>65535||isNaN(s)){const i={instancePath:n+"/priority",keyword:"\
maximum"};e===null?e=[i]:e.push(i),t++}if(s<0||isNaN(s)){const i={instancePath:n+"/priority",keyword:"minimum"};e===null?
e=[i]:e.push(i),t++}}}if(r.ageingTime!==void 0){let s=r.ageingTime;if(typeof s=="string"){if(!w.test(s)){const i={instancePath:n+
"/ageingTime",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{
const i={instancePath:n+"/ageingTime",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(r.fdbMaxLearned!==void 0){let s=r.
fdbMaxLearned;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const i={instancePath:n+"/fdbMaxLearned",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const i={instancePath:n+
"/fdbMaxLearned",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(s<0||isNaN(s)){const i={instancePath:n+"/fdbMaxLearn\
ed",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(r.noLinkLocalLearn!==void 0&&typeof r.noLinkLocalLearn!="boolea\
n"){const s={instancePath:n+"/noLinkLocalLearn",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.groupForwardMask!==void 0){
let s=r.groupForwardMask;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const i={instancePath:n+"/groupForwar\
dMask",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof s=="number"&&isFinite(s)){if(s>65528||isNaN(s)){const o={instancePath:n+
"/groupForwardMask",keyword:"maximum"};e===null?e=[o]:e.push(o),t++}if(s<0||isNaN(s)){const o={instancePath:n+"/groupFor\
wardMask",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}let i;if(i=s/8,i!==parseInt(i)){const o={instancePath:n+"/grou\
pForwardMask",keyword:"multipleOf"};e===null?e=[o]:e.push(o),t++}}}if(r.groupAddress!==void 0){let s=r.groupAddress;if(typeof s==
"string"){if(!O.test(s)){const i={instancePath:n+"/groupAddress",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0\
-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:n+"/groupAddress",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}}if(r.multicastSnooping!==void 0&&typeof r.multicastSnooping!="boolean"){const s={instancePath:n+
"/multicastSnooping",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.multicastRouter!==void 0){let s=r.multicastRouter;
if(!(s==="disabled"||s==="auto"||s==="enabled"||s===0||s===1||s===2)){const i={instancePath:n+"/multicastRouter",keyword:"\
enum"};e===null?e=[i]:e.push(i),t++}}if(r.multicastQuerier!==void 0&&typeof r.multicastQuerier!="boolean"){const s={instancePath:n+
"/multicastQuerier",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.multicastQueryUseIfaddr!==void 0&&typeof r.multicastQueryUseIfaddr!=
"boolean"){const s={instancePath:n+"/multicastQueryUseIfaddr",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.multicastHashMax!==
void 0){let s=r.multicastHashMax;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const i={instancePath:n+"/mul\
ticastHashMax",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){
const i={instancePath:n+"/multicastHashMax",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(s<0||isNaN(s)){const i={instancePath:n+
"/multicastHashMax",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(r.multicastLastMemberCount!==void 0){let s=r.multicastLastMemberCount;
if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const i={instancePath:n+"/multicastLastMemberCount",keyword:"t\
ype"};e===null?e=[i]:e.push(i),t++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(s)){const i={instancePath:n+
"/multicastLastMemberCount",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(s<0||isNaN(s)){const i={instancePath:n+"/\
multicastLastMemberCount",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(r.multicastLastMemberInterval!==void 0){let s=r.
multicastLastMemberInterval;if(typeof s=="string"){if(!w.test(s)){const i={instancePath:n+"/multicastLastMemberInterval",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={
instancePath:n+"/multicastLastMemberInterval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(r.multicastMembershipInterval!==
void 0){let s=r.multicastMembershipInterval;if(typeof s=="string"){if(!w.test(s)){const i={instancePath:n+"/multicastMem\
bershipInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{
const i={instancePath:n+"/multicastMembershipInterval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(r.multicastQuerierInterval!==
void 0){let s=r.multicastQuerierInterval;if(typeof s=="string"){if(!w.test(s)){const i={instancePath:n+"/multicastQuerie\
rInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{
const i={instancePath:n+"/multicastQuerierInterval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(r.multicastQueryInterval!==
void 0){let s=r.multicastQueryInterval;if(typeof s=="string"){if(!w.test(s)){const i={instancePath:n+"/multicastQueryInt\
erval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={
instancePath:n+"/multicastQueryInterval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(r.multicastQueryResponseInterval!==
void 0){let s=r.multicastQueryResponseInterval;if(typeof s=="string"){if(!w.test(s)){const i={instancePath:n+"/multicast\
QueryResponseInterval",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(
i),t++}}else{const i={instancePath:n+"/multicastQueryResponseInterval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(r.
multicastStartupQueryCount!==void 0){let s=r.multicastStartupQueryCount;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(
s))){const i={instancePath:n+"/multicastStartupQueryCount",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof s=="nu\
mber"&&isFinite(s)){if(s>4294967295||isNaN(s)){const i={instancePath:n+"/multicastStartupQueryCount",keyword:"maximum"};
e===null?e=[i]:e.push(i),t++}if(s<0||isNaN(s)){const i={instancePath:n+"/multicastStartupQueryCount",keyword:"minimum"};
e===null?e=[i]:e.push(i),t++}}}if(r.multicastStartupQueryInterval!==void 0){let s=r.multicastStartupQueryInterval;if(typeof s==
"string"){if(!w.test(s)){const i={instancePath:n+"/multicastStartupQueryInterval",keyword:"pattern",params:{pattern:"^[0\
-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[i]:e.push(i),t++}}else{const i={instancePath:n+"/multicastStartupQuery\
Interval",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(r.multicastStatsEnabled!==void 0&&typeof r.multicastStatsEnabled!=
"boolean"){const s={instancePath:n+"/multicastStatsEnabled",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.multicastIgmpVersion!==
void 0){let s=r.multicastIgmpVersion;if(!(s===2||s===3)){const i={instancePath:n+"/multicastIgmpVersion",keyword:"enum"};
e===null?e=[i]:e.push(i),t++}}if(r.multicastMldVersion!==void 0){let s=r.multicastMldVersion;if(!(s===1||s===2)){const i={
instancePath:n+"/multicastMldVersion",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(r.nfCallIptables!==void 0&&typeof r.
nfCallIptables!="boolean"){const s={instancePath:n+"/nfCallIptables",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.nfCallIp6tables!==
void 0&&typeof r.nfCallIp6tables!="boolean"){const s={instancePath:n+"/nfCallIp6tables",keyword:"type"};e===null?e=[s]:e.
push(s),t++}if(r.nfCallArptables!==void 0&&typeof r.nfCallArptables!="boolean"){const s={instancePath:n+"/nfCallArptable\
s",keyword:"type"};e===null?e=[s]:e.push(s),t++}}else{const s={instancePath:n,keyword:"type"};e===null?e=[s]:e.push(s),t++}
return F.errors=e,t===0}const V={title:"BridgePortSection",type:"object",additionalProperties:!1,properties:{priority:{type:"\
integer",minimum:0,maximum:63},cost:{type:"integer",minimum:1,maximum:65535},guard:{type:"boolean"},rootBlock:{type:"boo\
lean"},hairpin:{type:"boolean"},isolated:{type:"boolean"},learning:{type:"boolean"},locked:{type:"boolean"},mab:{type:"b\
oolean"},flood:{type:"boolean"},broadcastFlood:{type:"boolean"},multicastFlood:{type:"boolean"},multicastRouter:{enum:["\
disabled","auto","enabled",0,1,2]},multicastToUnicast:{type:"boolean"},multicastMaxGroups:{type:"integer",minimum:0,maximum:4294967295},
fastLeave:{type:"boolean"},proxyArp:{type:"boolean"},proxyArpWifi:{type:"boolean"},neighSuppress:{type:"boolean"},groupForwardMask:{
type:"integer",minimum:0,maximum:65535},backupPort:{title:"link name",type:"string",examples:["eth0"]}}};function A(r,{instancePath:n="",
parentData:g,parentDataProperty:b,rootData:k=r}={}){let e=null,t=0;if(r&&typeof r=="object"&&!Array.isArray(r)){for(const s in r)
if(!x.call(V.properties,s)){const i={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:s}};e===null?
e=[i]:e.push(i),t++}if(r.priority!==void 0){let s=r.priority;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const i={
instancePath:n+"/priority",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof s=="number"&&isFinite(s)){if(s>63||isNaN(
s)){const i={instancePath:n+"/priority",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(s<0||isNaN(s)){const i={instancePath:n+
"/priority",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(r.cost!==void 0){let s=r.cost;if(!(typeof s=="number"&&
!(s%1)&&!isNaN(s)&&isFinite(s))){const i={instancePath:n+"/cost",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof s==
"number"&&isFinite(s)){if(s>65535||isNaN(s)){const i={instancePath:n+"/cost",keyword:"maximum"};e===null?e=[i]:e.push(i),
t++}if(s<1||isNaN(s)){const i={instancePath:n+"/cost",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(r.guard!==void 0&&
typeof r.guard!="boolean"){const s={instancePath:n+"/guard",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.rootBlock!==
void 0&&typeof r.rootBlock!="boolean"){const s={instancePath:n+"/rootBlock",keyword:"type"};e===null?e=[s]:e.push(s),t++}
if(r.hairpin!==void 0&&typeof r.hairpin!="boolean"){const s={instancePath:n+"/hairpin",keyword:"type"};e===null?e=[s]:e.
push(s),t++}if(r.isolated!==void 0&&typeof r.isolated!="boolean"){const s={instancePath:n+"/isolated",keyword:"type"};e===
null?e=[s]:e.push(s),t++}if(r.learning!==void 0&&typeof r.learning!="boolean"){const s={instancePath:n+"/learning",keyword:"\
type"};e===null?e=[s]:e.push(s),t++}if(r.locked!==void 0&&typeof r.locked!="boolean"){const s={instancePath:n+"/locked",
keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.mab!==void 0&&typeof r.mab!="boolean"){const s={instancePath:n+"/mab",
keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.flood!==void 0&&typeof r.flood!="boolean"){const s={instancePath:n+"/f\
lood",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.broadcastFlood!==void 0&&typeof r.broadcastFlood!="boolean"){const s={
instancePath:n+"/broadcastFlood",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.multicastFlood!==void 0&&typeof r.multicastFlood!=
"boolean"){const s={instancePath:n+"/multicastFlood",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.multicastRouter!==
void 0){let s=r.multicastRouter;if(!(s==="disabled"||s==="auto"||s==="enabled"||s===0||s===1||s===2)){const i={instancePath:n+
"/multicastRouter",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(r.multicastToUnicast!==void 0&&typeof r.multicastToUnicast!=
"boolean"){const s={instancePath:n+"/multicastToUnicast",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.multicastMaxGroups!==
void 0){let s=r.multicastMaxGroups;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const i={instancePath:n+"/m\
ulticastMaxGroups",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof s=="number"&&isFinite(s)){if(s>4294967295||isNaN(
s)){const i={instancePath:n+"/multicastMaxGroups",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(s<0||isNaN(s)){const i={
instancePath:n+"/multicastMaxGroups",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}if(r.fastLeave!==void 0&&typeof r.
fastLeave!="boolean"){const s={instancePath:n+"/fastLeave",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.proxyArp!==
void 0&&typeof r.proxyArp!="boolean"){const s={instancePath:n+"/proxyArp",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.
proxyArpWifi!==void 0&&typeof r.proxyArpWifi!="boolean"){const s={instancePath:n+"/proxyArpWifi",keyword:"type"};e===null?
e=[s]:e.push(s),t++}if(r.neighSuppress!==void 0&&typeof r.neighSuppress!="boolean"){const s={instancePath:n+"/neighSuppr\
ess",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.groupForwardMask!==void 0){let s=r.groupForwardMask;if(!(typeof s==
"number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const i={instancePath:n+"/groupForwardMask",keyword:"type"};e===null?e=[i]:e.
push(i),t++}if(typeof s=="number"&&isFinite(s)){if(s>65535||isNaN(s)){const i={instancePath:n+"/groupForwardMask",keyword:"\
maximum"};e===null?e=[i]:e.push(i),t++}if(s<0||isNaN(s)){const i={instancePath:n+"/groupForwardMask",keyword:"minimum"};
e===null?e=[i]:e.push(i),t++}}}if(r.backupPort!==void 0&&typeof r.backupPort!="string"){const s={instancePath:n+"/backup\
Port",keyword:"type"};e===null?e=[s]:e.push(s),t++}}else{const s={instancePath:n,keyword:"type"};e===null?e=[s]:e.push(s),
t++}return A.errors=e,t===0}const z={title:"VethSection",type:"object",additionalProperties:!1,required:["peer"],properties:{
peer:{title:"link name",type:"string",examples:["eth0"]}}};function P(r,{instancePath:n="",parentData:g,parentDataProperty:b,
rootData:k=r}={}){let e=null,t=0;if(r&&typeof r=="object"&&!Array.isArray(r)){if(r.peer===void 0){const s={instancePath:n,
keyword:"required",params:{missingProperty:"peer"}};e===null?e=[s]:e.push(s),t++}for(const s in r)if(s!=="peer"){const i={
instancePath:n,keyword:"additionalProperties",params:{additionalProperty:s}};e===null?e=[i]:e.push(i),t++}if(r.peer!==void 0&&
typeof r.peer!="string"){const s={instancePath:n+"/peer",keyword:"type"};e===null?e=[s]:e.push(s),t++}}else{const s={instancePath:n,
keyword:"type"};e===null?e=[s]:e.push(s),t++}return P.errors=e,t===0}const J={title:"AddressEntry",type:"object",additionalProperties:!1,
required:["address"],properties:{address:{title:"address with prefix length",type:"string",examples:["192.0.2.1/24"]},peer:{
title:"prefix",type:"string",examples:["192.0.2.0/24"]},label:{type:"string"},scope:{enum:["global","site","link","host"]},
prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["forever","0s"]}}};function $(r,{instancePath:n="",
parentData:g,parentDataProperty:b,rootData:k=r}={}){let e=null,t=0;if(r&&typeof r=="object"&&!Array.isArray(r)){if(r.address===
void 0){const s={instancePath:n,keyword:"required",params:{missingProperty:"address"}};e===null?e=[s]:e.push(s),t++}for(const s in r)
if(!(s==="address"||s==="peer"||s==="label"||s==="scope"||s==="prefixRoute"||s==="dad"||s==="preferredLifetime")){const i={
instancePath:n,keyword:"additionalProperties",params:{additionalProperty:s}};e===null?e=[i]:e.push(i),t++}if(r.address!==
void 0&&typeof r.address!="string"){const s={instancePath:n+"/address",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.
peer!==void 0&&typeof r.peer!="string"){const s={instancePath:n+"/peer",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.
label!==void 0&&typeof r.label!="string"){const s={instancePath:n+"/label",keyword:"type"};e===null?e=[s]:e.push(s),t++}
if(r.scope!==void 0){let s=r.scope;if(!(s==="global"||s==="site"||s==="link"||s==="host")){const i={instancePath:n+"/sco\
pe",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(r.prefixRoute!==void 0&&typeof r.prefixRoute!="boolean"){const s={instancePath:n+
"/prefixRoute",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.dad!==void 0&&typeof r.dad!="boolean"){const s={instancePath:n+
"/dad",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.preferredLifetime!==void 0){let s=r.preferredLifetime;if(!(s===
"forever"||s==="0s")){const i={instancePath:n+"/preferredLifetime",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}}else{const s={
instancePath:n,keyword:"type"};e===null?e=[s]:e.push(s),t++}return $.errors=e,t===0}const T={title:"RouteEntry",type:"ob\
ject",additionalProperties:!1,required:["to"],properties:{to:{title:"prefix",type:"string",examples:["192.0.2.0/24"]},via:{
title:"IP address",type:"string",examples:["192.0.2.1"]},dev:{title:"link name",type:"string",examples:["eth0"]},src:{title:"\
IP address",type:"string",examples:["192.0.2.1"]},metric:{type:"integer",minimum:0,maximum:4294967295},table:{anyOf:[{type:"\
integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},type:{enum:["unicast","local","broadcast","an\
ycast","multicast","blackhole","unreachable","prohibit","throw"]},scope:{enum:["global","site","link","host"]},onlink:{type:"\
boolean"},family:{enum:["ipv4","ipv6"]},preference:{enum:["low","medium","high"]},nexthops:{type:"array",minItems:1,items:{
title:"NextHopEntry",type:"object",additionalProperties:!1,properties:{via:{title:"IP address",type:"string",examples:["\
192.0.2.1"]},dev:{title:"link name",type:"string",examples:["eth0"]},weight:{type:"integer",minimum:1,maximum:256},onlink:{
type:"boolean"}}}},mtu:{type:"integer",minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,maximum:65495},hoplimit:{
type:"integer",minimum:0,maximum:255},window:{type:"integer",minimum:0,maximum:4294967295},rtt:{title:"duration",type:"s\
tring",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},rttvar:{title:"duration",type:"string",pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},rtoMin:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]\
+)?(us|ms|s|min|m|h)$",examples:["30s"]},ssthresh:{type:"integer",minimum:0,maximum:4294967295},cwnd:{type:"integer",minimum:0,
maximum:4294967295},initcwnd:{type:"integer",minimum:0,maximum:4294967295},initrwnd:{type:"integer",minimum:0,maximum:4294967295},
reordering:{type:"integer",minimum:0,maximum:4294967295},ecn:{type:"boolean"},quickack:{type:"boolean"},congctl:{title:"\
algorithm name",type:"string",examples:["cubic"]},fastopenNoCookie:{type:"boolean"},lock:{type:"array",items:{enum:["mtu",
"advmss","hoplimit","window","rtt","rttvar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickac\
k","congctl","fastopenNoCookie"]}}}};function I(r,{instancePath:n="",parentData:g,parentDataProperty:b,rootData:k=r}={}){
let e=null,t=0;if(r&&typeof r=="object"&&!Array.isArray(r)){if(r.to===void 0){const i={instancePath:n,keyword:"required",
params:{missingProperty:"to"}};e===null?e=[i]:e.push(i),t++}for(const i in r)if(!x.call(T.properties,i)){const o={instancePath:n,
keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[o]:e.push(o),t++}if(r.to!==void 0&&typeof r.to!=
"string"){const i={instancePath:n+"/to",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.via!==void 0&&typeof r.via!="s\
tring"){const i={instancePath:n+"/via",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.dev!==void 0&&typeof r.dev!="st\
ring"){const i={instancePath:n+"/dev",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.src!==void 0&&typeof r.src!="str\
ing"){const i={instancePath:n+"/src",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.metric!==void 0){let i=r.metric;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+"/metric",keyword:"type"};e===null?e=[o]:e.push(o),t++}
if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const o={instancePath:n+"/metric",keyword:"maximum"};e===
null?e=[o]:e.push(o),t++}if(i<0||isNaN(i)){const o={instancePath:n+"/metric",keyword:"minimum"};e===null?e=[o]:e.push(o),
t++}}}if(r.table!==void 0){let i=r.table;const o=t;let m=!1;const y=t;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const a={instancePath:n+"/table",keyword:"type"};e===null?e=[a]:e.push(a),t++}if(typeof i=="number"&&isFinite(i)){if(i>
4294967295||isNaN(i)){const a={instancePath:n+"/table",keyword:"maximum"};e===null?e=[a]:e.push(a),t++}if(i<1||isNaN(i)){
const a={instancePath:n+"/table",keyword:"minimum"};e===null?e=[a]:e.push(a),t++}}var s=y===t;if(m=m||s,!m){const a=t;if(!(i===
"main"||i==="local"||i==="default")){const l={instancePath:n+"/table",keyword:"enum"};e===null?e=[l]:e.push(l),t++}var s=a===
t;m=m||s}if(m)t=o,e!==null&&(o?e.length=o:e=null);else{const a={instancePath:n+"/table",keyword:"anyOf",params:{}};e===null?
e=[a]:e.push(a),t++}}if(r.type!==void 0){let i=r.type;if(!(i==="unicast"||i==="local"||i==="broadcast"||i==="anycast"||i===
"multicast"||i==="blackhole"||i==="unreachable"||i==="prohibit"||i==="throw")){const o={instancePath:n+"/type",keyword:"\
enum"};e===null?e=[o]:e.push(o),t++}}if(r.scope!==void 0){let i=r.scope;if(!(i==="global"||i==="site"||i==="link"||i==="\
host")){const o={instancePath:n+"/scope",keyword:"enum"};e===null?e=[o]:e.push(o),t++}}if(r.onlink!==void 0&&typeof r.onlink!=
"boolean"){const i={instancePath:n+"/onlink",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.family!==void 0){let i=r.
family;if(!(i==="ipv4"||i==="ipv6")){const o={instancePath:n+"/family",keyword:"enum"};e===null?e=[o]:e.push(o),t++}}if(r.
preference!==void 0){let i=r.preference;if(!(i==="low"||i==="medium"||i==="high")){const o={instancePath:n+"/preference",
keyword:"enum"};e===null?e=[o]:e.push(o),t++}}if(r.nexthops!==void 0){let i=r.nexthops;if(Array.isArray(i)){if(i.length<
1){const m={instancePath:n+"/nexthops",keyword:"minItems"};e===null?e=[m]:e.push(m),t++}const o=i.length;for(let m=0;m<o;m++){
let y=i[m];if(y&&typeof y=="object"&&!Array.isArray(y)){for(const a in y)if(!(a==="via"||a==="dev"||a==="weight"||a==="o\
nlink")){const c={instancePath:n+"/nexthops/"+m,keyword:"additionalProperties",params:{additionalProperty:a}};e===null?e=
[c]:e.push(c),t++}if(y.via!==void 0&&typeof y.via!="string"){const a={instancePath:n+"/nexthops/"+m+"/via",keyword:"type"};
e===null?e=[a]:e.push(a),t++}if(y.dev!==void 0&&typeof y.dev!="string"){const a={instancePath:n+"/nexthops/"+m+"/dev",keyword:"\
type"};e===null?e=[a]:e.push(a),t++}if(y.weight!==void 0){let a=y.weight;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(
a))){const c={instancePath:n+"/nexthops/"+m+"/weight",keyword:"type"};e===null?e=[c]:e.push(c),t++}if(typeof a=="number"&&
isFinite(a)){if(a>256||isNaN(a)){const c={instancePath:n+"/nexthops/"+m+"/weight",keyword:"maximum"};e===null?e=[c]:e.push(
c),t++}if(a<1||isNaN(a)){const c={instancePath:n+"/nexthops/"+m+"/weight",keyword:"minimum"};e===null?e=[c]:e.push(c),t++}}}
if(y.onlink!==void 0&&typeof y.onlink!="boolean"){const a={instancePath:n+"/nexthops/"+m+"/onlink",keyword:"type"};e===null?
e=[a]:e.push(a),t++}}else{const a={instancePath:n+"/nexthops/"+m,keyword:"type"};e===null?e=[a]:e.push(a),t++}}}else{const o={
instancePath:n+"/nexthops",keyword:"type"};e===null?e=[o]:e.push(o),t++}}if(r.mtu!==void 0){let i=r.mtu;if(!(typeof i=="\
number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+"/mtu",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(typeof i==
"number"&&isFinite(i)){if(i>65520||isNaN(i)){const o={instancePath:n+"/mtu",keyword:"maximum"};e===null?e=[o]:e.push(o),
t++}if(i<0||isNaN(i)){const o={instancePath:n+"/mtu",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.advmss!==void 0){
let i=r.advmss;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+"/advmss",keyword:"type"};
e===null?e=[o]:e.push(o),t++}if(typeof i=="number"&&isFinite(i)){if(i>65495||isNaN(i)){const o={instancePath:n+"/advmss",
keyword:"maximum"};e===null?e=[o]:e.push(o),t++}if(i<0||isNaN(i)){const o={instancePath:n+"/advmss",keyword:"minimum"};e===
null?e=[o]:e.push(o),t++}}}if(r.hoplimit!==void 0){let i=r.hoplimit;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const o={instancePath:n+"/hoplimit",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(typeof i=="number"&&isFinite(i)){
if(i>255||isNaN(i)){const o={instancePath:n+"/hoplimit",keyword:"maximum"};e===null?e=[o]:e.push(o),t++}if(i<0||isNaN(i)){
const o={instancePath:n+"/hoplimit",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.window!==void 0){let i=r.window;
if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+"/window",keyword:"type"};e===null?e=[
o]:e.push(o),t++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const o={instancePath:n+"/window",keyword:"\
maximum"};e===null?e=[o]:e.push(o),t++}if(i<0||isNaN(i)){const o={instancePath:n+"/window",keyword:"minimum"};e===null?e=
[o]:e.push(o),t++}}}if(r.rtt!==void 0){let i=r.rtt;if(typeof i=="string"){if(!w.test(i)){const o={instancePath:n+"/rtt",
keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[o]:e.push(o),t++}}else{const o={
instancePath:n+"/rtt",keyword:"type"};e===null?e=[o]:e.push(o),t++}}if(r.rttvar!==void 0){let i=r.rttvar;if(typeof i=="s\
tring"){if(!w.test(i)){const o={instancePath:n+"/rttvar",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|m\
in|m|h)$"}};e===null?e=[o]:e.push(o),t++}}else{const o={instancePath:n+"/rttvar",keyword:"type"};e===null?e=[o]:e.push(o),
t++}}if(r.rtoMin!==void 0){let i=r.rtoMin;if(typeof i=="string"){if(!w.test(i)){const o={instancePath:n+"/rtoMin",keyword:"\
pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[o]:e.push(o),t++}}else{const o={instancePath:n+
"/rtoMin",keyword:"type"};e===null?e=[o]:e.push(o),t++}}if(r.ssthresh!==void 0){let i=r.ssthresh;if(!(typeof i=="number"&&
!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+"/ssthresh",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(typeof i==
"number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const o={instancePath:n+"/ssthresh",keyword:"maximum"};e===null?e=[o]:
e.push(o),t++}if(i<0||isNaN(i)){const o={instancePath:n+"/ssthresh",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.
cwnd!==void 0){let i=r.cwnd;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+"/cwnd",keyword:"\
type"};e===null?e=[o]:e.push(o),t++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const o={instancePath:n+
"/cwnd",keyword:"maximum"};e===null?e=[o]:e.push(o),t++}if(i<0||isNaN(i)){const o={instancePath:n+"/cwnd",keyword:"minim\
um"};e===null?e=[o]:e.push(o),t++}}}if(r.initcwnd!==void 0){let i=r.initcwnd;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&
isFinite(i))){const o={instancePath:n+"/initcwnd",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(typeof i=="number"&&isFinite(
i)){if(i>4294967295||isNaN(i)){const o={instancePath:n+"/initcwnd",keyword:"maximum"};e===null?e=[o]:e.push(o),t++}if(i<
0||isNaN(i)){const o={instancePath:n+"/initcwnd",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.initrwnd!==void 0){
let i=r.initrwnd;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+"/initrwnd",keyword:"\
type"};e===null?e=[o]:e.push(o),t++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const o={instancePath:n+
"/initrwnd",keyword:"maximum"};e===null?e=[o]:e.push(o),t++}if(i<0||isNaN(i)){const o={instancePath:n+"/initrwnd",keyword:"\
minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.reordering!==void 0){let i=r.reordering;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const o={instancePath:n+"/reordering",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(typeof i=="numbe\
r"&&isFinite(i)){if(i>4294967295||isNaN(i)){const o={instancePath:n+"/reordering",keyword:"maximum"};e===null?e=[o]:e.push(
o),t++}if(i<0||isNaN(i)){const o={instancePath:n+"/reordering",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.ecn!==
void 0&&typeof r.ecn!="boolean"){const i={instancePath:n+"/ecn",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.quickack!==
void 0&&typeof r.quickack!="boolean"){const i={instancePath:n+"/quickack",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.
congctl!==void 0&&typeof r.congctl!="string"){const i={instancePath:n+"/congctl",keyword:"type"};e===null?e=[i]:e.push(i),
t++}if(r.fastopenNoCookie!==void 0&&typeof r.fastopenNoCookie!="boolean"){const i={instancePath:n+"/fastopenNoCookie",keyword:"\
type"};e===null?e=[i]:e.push(i),t++}if(r.lock!==void 0){let i=r.lock;if(Array.isArray(i)){const o=i.length;for(let m=0;m<
o;m++){let y=i[m];if(!(y==="mtu"||y==="advmss"||y==="hoplimit"||y==="window"||y==="rtt"||y==="rttvar"||y==="rtoMin"||y===
"ssthresh"||y==="cwnd"||y==="initcwnd"||y==="initrwnd"||y==="reordering"||y==="ecn"||y==="quickack"||y==="congctl"||y===
"fastopenNoCookie")){const a={instancePath:n+"/lock/"+m,keyword:"enum"};e===null?e=[a]:e.push(a),t++}}}else{const o={instancePath:n+
"/lock",keyword:"type"};e===null?e=[o]:e.push(o),t++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(
i),t++}return I.errors=e,t===0}const B={title:"RuleEntry",type:"object",additionalProperties:!1,required:["priority"],properties:{
priority:{type:"integer",minimum:0,maximum:4294967295},family:{enum:["ipv4","ipv6"]},from:{title:"prefix",type:"string",
examples:["192.0.2.0/24"]},to:{title:"prefix",type:"string",examples:["192.0.2.0/24"]},iif:{title:"link name",type:"stri\
ng",examples:["eth0"]},oif:{title:"link name",type:"string",examples:["eth0"]},fwmark:{anyOf:[{type:"integer",minimum:0,
maximum:4294967295},{title:"hexadecimal string",type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$",examples:["0xff"]}]},fwmask:{
anyOf:[{type:"integer",minimum:0,maximum:4294967295},{title:"hexadecimal string",type:"string",pattern:"^0[xX][0-9A-Fa-f\
]{1,8}$",examples:["0xff"]}]},tos:{type:"integer",minimum:0,maximum:252,multipleOf:4},ipProto:{anyOf:[{type:"integer",minimum:1,
maximum:255},{enum:["icmp","igmp","ipip","tcp","udp","dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},
sport:{anyOf:[{type:"integer",minimum:1,maximum:65534},{title:"range",type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$",
examples:["1024-2047"]}]},dport:{anyOf:[{type:"integer",minimum:1,maximum:65534},{title:"range",type:"string",pattern:"^\
[0-9]{1,10}-[0-9]{1,10}$",examples:["1024-2047"]}]},uidRange:{anyOf:[{type:"integer",minimum:0,maximum:4294967294},{title:"\
range",type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$",examples:["1000-1999"]}]},l3mdev:{type:"boolean"},invert:{type:"\
boolean"},suppressPrefixLength:{type:"integer",minimum:0,maximum:128},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},
{enum:["main","local","default"]}]},action:{enum:["lookup","goto","nop","blackhole","unreachable","prohibit"]},goto:{type:"\
integer",minimum:0,maximum:4294967295},absent:{type:"boolean"}}},M=new RegExp("^0[xX][0-9A-Fa-f]{1,8}$","u"),N=new RegExp(
"^[0-9]{1,10}-[0-9]{1,10}$","u");function L(r,{instancePath:n="",parentData:g,parentDataProperty:b,rootData:k=r}={}){let e=null,
t=0;if(r&&typeof r=="object"&&!Array.isArray(r)){if(r.priority===void 0){const l={instancePath:n,keyword:"required",params:{
missingProperty:"priority"}};e===null?e=[l]:e.push(l),t++}for(const l in r)if(!x.call(B.properties,l)){const u={instancePath:n,
keyword:"additionalProperties",params:{additionalProperty:l}};e===null?e=[u]:e.push(u),t++}if(r.priority!==void 0){let l=r.
priority;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const u={instancePath:n+"/priority",keyword:"type"};e===
null?e=[u]:e.push(u),t++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const u={instancePath:n+"/priori\
ty",keyword:"maximum"};e===null?e=[u]:e.push(u),t++}if(l<0||isNaN(l)){const u={instancePath:n+"/priority",keyword:"minim\
um"};e===null?e=[u]:e.push(u),t++}}}if(r.family!==void 0){let l=r.family;if(!(l==="ipv4"||l==="ipv6")){const u={instancePath:n+
"/family",keyword:"enum"};e===null?e=[u]:e.push(u),t++}}if(r.from!==void 0&&typeof r.from!="string"){const l={instancePath:n+
"/from",keyword:"type"};e===null?e=[l]:e.push(l),t++}if(r.to!==void 0&&typeof r.to!="string"){const l={instancePath:n+"/\
to",keyword:"type"};e===null?e=[l]:e.push(l),t++}if(r.iif!==void 0&&typeof r.iif!="string"){const l={instancePath:n+"/ii\
f",keyword:"type"};e===null?e=[l]:e.push(l),t++}if(r.oif!==void 0&&typeof r.oif!="string"){const l={instancePath:n+"/oif",
keyword:"type"};e===null?e=[l]:e.push(l),t++}if(r.fwmark!==void 0){let l=r.fwmark;const u=t;let f=!1;const h=t;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const p={instancePath:n+"/fwmark",keyword:"type"};e===null?e=[p]:e.push(p),t++}
if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const p={instancePath:n+"/fwmark",keyword:"maximum"};e===
null?e=[p]:e.push(p),t++}if(l<0||isNaN(l)){const p={instancePath:n+"/fwmark",keyword:"minimum"};e===null?e=[p]:e.push(p),
t++}}var s=h===t;if(f=f||s,!f){const p=t;if(typeof l=="string"){if(!M.test(l)){const d={instancePath:n+"/fwmark",keyword:"\
pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(d),t++}}else{const d={instancePath:n+"/fwmark",
keyword:"type"};e===null?e=[d]:e.push(d),t++}var s=p===t;f=f||s}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{const p={instancePath:n+
"/fwmark",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),t++}}if(r.fwmask!==void 0){let l=r.fwmask;const u=t;let f=!1;
const h=t;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const p={instancePath:n+"/fwmask",keyword:"type"};e===
null?e=[p]:e.push(p),t++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const p={instancePath:n+"/fwmask",
keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(l<0||isNaN(l)){const p={instancePath:n+"/fwmask",keyword:"minimum"};e===
null?e=[p]:e.push(p),t++}}var i=h===t;if(f=f||i,!f){const p=t;if(typeof l=="string"){if(!M.test(l)){const d={instancePath:n+
"/fwmask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(d),t++}}else{const d={instancePath:n+
"/fwmask",keyword:"type"};e===null?e=[d]:e.push(d),t++}var i=p===t;f=f||i}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{
const p={instancePath:n+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),t++}}if(r.tos!==void 0){let l=r.tos;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const u={instancePath:n+"/tos",keyword:"type"};e===null?e=[u]:
e.push(u),t++}if(typeof l=="number"&&isFinite(l)){if(l>252||isNaN(l)){const f={instancePath:n+"/tos",keyword:"maximum"};
e===null?e=[f]:e.push(f),t++}if(l<0||isNaN(l)){const f={instancePath:n+"/tos",keyword:"minimum"};e===null?e=[f]:e.push(f),
t++}let u;if(u=l/4,u!==parseInt(u)){const f={instancePath:n+"/tos",keyword:"multipleOf"};e===null?e=[f]:e.push(f),t++}}}
if(r.ipProto!==void 0){let l=r.ipProto;const u=t;let f=!1;const h=t;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(
l))){const p={instancePath:n+"/ipProto",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof l=="number"&&isFinite(l)){
if(l>255||isNaN(l)){const p={instancePath:n+"/ipProto",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(l<1||isNaN(l)){
const p={instancePath:n+"/ipProto",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}var o=h===t;if(f=f||o,!f){const p=t;
if(!(l==="icmp"||l==="igmp"||l==="ipip"||l==="tcp"||l==="udp"||l==="dccp"||l==="gre"||l==="esp"||l==="ah"||l==="ipv6-icm\
p"||l==="ospf"||l==="vrrp"||l==="sctp"||l==="udplite")){const d={instancePath:n+"/ipProto",keyword:"enum"};e===null?e=[d]:
e.push(d),t++}var o=p===t;f=f||o}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{const p={instancePath:n+"/ipProto",keyword:"\
anyOf",params:{}};e===null?e=[p]:e.push(p),t++}}if(r.sport!==void 0){let l=r.sport;const u=t;let f=!1;const h=t;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const p={instancePath:n+"/sport",keyword:"type"};e===null?e=[p]:e.push(p),t++}
if(typeof l=="number"&&isFinite(l)){if(l>65534||isNaN(l)){const p={instancePath:n+"/sport",keyword:"maximum"};e===null?e=
[p]:e.push(p),t++}if(l<1||isNaN(l)){const p={instancePath:n+"/sport",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}var m=h===
t;if(f=f||m,!f){const p=t;if(typeof l=="string"){if(!N.test(l)){const d={instancePath:n+"/sport",keyword:"pattern",params:{
pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[d]:e.push(d),t++}}else{const d={instancePath:n+"/sport",keyword:"type"};
e===null?e=[d]:e.push(d),t++}var m=p===t;f=f||m}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{const p={instancePath:n+"/\
sport",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),t++}}if(r.dport!==void 0){let l=r.dport;const u=t;let f=!1;const h=t;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const p={instancePath:n+"/dport",keyword:"type"};e===null?e=[p]:
e.push(p),t++}if(typeof l=="number"&&isFinite(l)){if(l>65534||isNaN(l)){const p={instancePath:n+"/dport",keyword:"maximu\
m"};e===null?e=[p]:e.push(p),t++}if(l<1||isNaN(l)){const p={instancePath:n+"/dport",keyword:"minimum"};e===null?e=[p]:e.
push(p),t++}}var y=h===t;if(f=f||y,!f){const p=t;if(typeof l=="string"){if(!N.test(l)){const d={instancePath:n+"/dport",
keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[d]:e.push(d),t++}}else{const d={instancePath:n+
"/dport",keyword:"type"};e===null?e=[d]:e.push(d),t++}var y=p===t;f=f||y}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{const p={
instancePath:n+"/dport",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),t++}}if(r.uidRange!==void 0){let l=r.uidRange;
const u=t;let f=!1;const h=t;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const p={instancePath:n+"/uidRang\
e",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof l=="number"&&isFinite(l)){if(l>4294967294||isNaN(l)){const p={
instancePath:n+"/uidRange",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(l<0||isNaN(l)){const p={instancePath:n+"/u\
idRange",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}var a=h===t;if(f=f||a,!f){const p=t;if(typeof l=="string"){if(!N.
test(l)){const d={instancePath:n+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=
[d]:e.push(d),t++}}else{const d={instancePath:n+"/uidRange",keyword:"type"};e===null?e=[d]:e.push(d),t++}var a=p===t;f=f||
a}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{const p={instancePath:n+"/uidRange",keyword:"anyOf",params:{}};e===null?
e=[p]:e.push(p),t++}}if(r.l3mdev!==void 0&&typeof r.l3mdev!="boolean"){const l={instancePath:n+"/l3mdev",keyword:"type"};
e===null?e=[l]:e.push(l),t++}if(r.invert!==void 0&&typeof r.invert!="boolean"){const l={instancePath:n+"/invert",keyword:"\
type"};e===null?e=[l]:e.push(l),t++}if(r.suppressPrefixLength!==void 0){let l=r.suppressPrefixLength;if(!(typeof l=="num\
ber"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const u={instancePath:n+"/suppressPrefixLength",keyword:"type"};e===null?e=[u]:e.
push(u),t++}if(typeof l=="number"&&isFinite(l)){if(l>128||isNaN(l)){const u={instancePath:n+"/suppressPrefixLength",keyword:"\
maximum"};e===null?e=[u]:e.push(u),t++}if(l<0||isNaN(l)){const u={instancePath:n+"/suppressPrefixLength",keyword:"minimu\
m"};e===null?e=[u]:e.push(u),t++}}}if(r.table!==void 0){let l=r.table;const u=t;let f=!1;const h=t;if(!(typeof l=="numbe\
r"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const p={instancePath:n+"/table",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof l==
"number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const p={instancePath:n+"/table",keyword:"maximum"};e===null?e=[p]:e.push(
p),t++}if(l<1||isNaN(l)){const p={instancePath:n+"/table",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}var c=h===t;if(f=
f||c,!f){const p=t;if(!(l==="main"||l==="local"||l==="default")){const d={instancePath:n+"/table",keyword:"enum"};e===null?
e=[d]:e.push(d),t++}var c=p===t;f=f||c}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{const p={instancePath:n+"/table",keyword:"\
anyOf",params:{}};e===null?e=[p]:e.push(p),t++}}if(r.action!==void 0){let l=r.action;if(!(l==="lookup"||l==="goto"||l===
"nop"||l==="blackhole"||l==="unreachable"||l==="prohibit")){const u={instancePath:n+"/action",keyword:"enum"};e===null?e=
[u]:e.push(u),t++}}if(r.goto!==void 0){let l=r.goto;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const u={instancePath:n+
"/goto",keyword:"type"};e===null?e=[u]:e.push(u),t++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const u={
instancePath:n+"/goto",keyword:"maximum"};e===null?e=[u]:e.push(u),t++}if(l<0||isNaN(l)){const u={instancePath:n+"/goto",
keyword:"minimum"};e===null?e=[u]:e.push(u),t++}}}if(r.absent!==void 0&&typeof r.absent!="boolean"){const l={instancePath:n+
"/absent",keyword:"type"};e===null?e=[l]:e.push(l),t++}}else{const l={instancePath:n,keyword:"type"};e===null?e=[l]:e.push(
l),t++}return L.errors=e,t===0}function D(r,{instancePath:n="",parentData:g,parentDataProperty:b,rootData:k=r}={}){let e=null,
t=0;if(r&&typeof r=="object"&&!Array.isArray(r)){if(r.jsonSchemaVersions===void 0){const i={instancePath:n,keyword:"requ\
ired",params:{missingProperty:"jsonSchemaVersions"}};e===null?e=[i]:e.push(i),t++}for(const i in r)if(!x.call(q.properties,
i)){const o={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:i}};e===null?e=[o]:e.push(o),t++}if(r.
$schema!==void 0&&typeof r.$schema!="string"){const i={instancePath:n+"/$schema",keyword:"type"};e===null?e=[i]:e.push(i),
t++}if(r.jsonSchemaVersions!==void 0){let i=r.jsonSchemaVersions;if(Array.isArray(i)){if(i.length<1){const m={instancePath:n+
"/jsonSchemaVersions",keyword:"minItems"};e===null?e=[m]:e.push(m),t++}const o=i.length;for(let m=0;m<o;m++)if(typeof i[m]!=
"string"){const y={instancePath:n+"/jsonSchemaVersions/"+m,keyword:"type"};e===null?e=[y]:e.push(y),t++}}else{const o={instancePath:n+
"/jsonSchemaVersions",keyword:"type"};e===null?e=[o]:e.push(o),t++}}if(r.requiredViews!==void 0){let i=r.requiredViews;if(Array.
isArray(i)){const o=i.length;for(let m=0;m<o;m++)if(typeof i[m]!="string"){const y={instancePath:n+"/requiredViews/"+m,keyword:"\
type"};e===null?e=[y]:e.push(y),t++}}else{const o={instancePath:n+"/requiredViews",keyword:"type"};e===null?e=[o]:e.push(
o),t++}}if(r.id!==void 0){let i=r.id;if(typeof i=="string"){if(i.length<1){const o={instancePath:n+"/id",keyword:"minLen\
gth"};e===null?e=[o]:e.push(o),t++}}else{const o={instancePath:n+"/id",keyword:"type"};e===null?e=[o]:e.push(o),t++}}if(r.
description!==void 0&&typeof r.description!="string"){const i={instancePath:n+"/description",keyword:"type"};e===null?e=
[i]:e.push(i),t++}if(r.metadata!==void 0){let i=r.metadata;if(!(i&&typeof i=="object"&&!Array.isArray(i))){const o={instancePath:n+
"/metadata",keyword:"type"};e===null?e=[o]:e.push(o),t++}}if(r.link!==void 0&&(v(r.link,{instancePath:n+"/link",parentData:r,
parentDataProperty:"link",rootData:k})||(e=e===null?v.errors:e.concat(v.errors),t=e.length)),r.bridge!==void 0&&(F(r.bridge,
{instancePath:n+"/bridge",parentData:r,parentDataProperty:"bridge",rootData:k})||(e=e===null?F.errors:e.concat(F.errors),
t=e.length)),r.bridgePort!==void 0&&(A(r.bridgePort,{instancePath:n+"/bridgePort",parentData:r,parentDataProperty:"bridg\
ePort",rootData:k})||(e=e===null?A.errors:e.concat(A.errors),t=e.length)),r.veth!==void 0&&(P(r.veth,{instancePath:n+"/v\
eth",parentData:r,parentDataProperty:"veth",rootData:k})||(e=e===null?P.errors:e.concat(P.errors),t=e.length)),r.addresses!==
void 0){let i=r.addresses;if(Array.isArray(i)){const o=i.length;for(let m=0;m<o;m++){let y=i[m];const a=t;let c=!1;const l=t;
if(typeof y!="string"){const u={instancePath:n+"/addresses/"+m,keyword:"type"};e===null?e=[u]:e.push(u),t++}var s=l===t;
if(c=c||s,!c){const u=t;$(y,{instancePath:n+"/addresses/"+m,parentData:i,parentDataProperty:m,rootData:k})||(e=e===null?
$.errors:e.concat($.errors),t=e.length);var s=u===t;c=c||s}if(c)t=a,e!==null&&(a?e.length=a:e=null);else{const u={instancePath:n+
"/addresses/"+m,keyword:"anyOf",params:{}};e===null?e=[u]:e.push(u),t++}}}else{const o={instancePath:n+"/addresses",keyword:"\
type"};e===null?e=[o]:e.push(o),t++}}if(r.routes!==void 0){let i=r.routes;if(Array.isArray(i)){const o=i.length;for(let m=0;m<
o;m++)I(i[m],{instancePath:n+"/routes/"+m,parentData:i,parentDataProperty:m,rootData:k})||(e=e===null?I.errors:e.concat(
I.errors),t=e.length)}else{const o={instancePath:n+"/routes",keyword:"type"};e===null?e=[o]:e.push(o),t++}}if(r.rules!==
void 0){let i=r.rules;if(Array.isArray(i)){const o=i.length;for(let m=0;m<o;m++)L(i[m],{instancePath:n+"/rules/"+m,parentData:i,
parentDataProperty:m,rootData:k})||(e=e===null?L.errors:e.concat(L.errors),t=e.length)}else{const o={instancePath:n+"/ru\
les",keyword:"type"};e===null?e=[o]:e.push(o),t++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),
t++}return D.errors=e,t===0}const K=C,Y={version:"1",title:"Settings",type:"object",additionalProperties:!1,properties:{
$schema:{type:"string"},routeProtocol:{type:"integer",minimum:5,maximum:255}},definitions:{}};function C(r,{instancePath:n="",
parentData:g,parentDataProperty:b,rootData:k=r}={}){let e=null,t=0;if(r&&typeof r=="object"&&!Array.isArray(r)){for(const s in r)
if(!(s==="$schema"||s==="routeProtocol")){const i={instancePath:n,keyword:"additionalProperties",params:{additionalProperty:s}};
e===null?e=[i]:e.push(i),t++}if(r.$schema!==void 0&&typeof r.$schema!="string"){const s={instancePath:n+"/$schema",keyword:"\
type"};e===null?e=[s]:e.push(s),t++}if(r.routeProtocol!==void 0){let s=r.routeProtocol;if(!(typeof s=="number"&&!(s%1)&&
!isNaN(s)&&isFinite(s))){const i={instancePath:n+"/routeProtocol",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof s==
"number"&&isFinite(s)){if(s>255||isNaN(s)){const i={instancePath:n+"/routeProtocol",keyword:"maximum"};e===null?e=[i]:e.
push(i),t++}if(s<5||isNaN(s)){const i={instancePath:n+"/routeProtocol",keyword:"minimum"};e===null?e=[i]:e.push(i),t++}}}}else{
const s={instancePath:n,keyword:"type"};e===null?e=[s]:e.push(s),t++}return C.errors=e,t===0}const X=E,Z={$schema:"http:\
//json-schema.org/draft-07/schema#",version:"core-1",title:"CoreProfile",type:"object",required:["jsonSchemaVersions"],properties:{
jsonSchemaVersions:{type:"array",minItems:1,items:{title:"view name",type:"string",examples:["core-1"]}},link:{$ref:"#/d\
efinitions/LinkSection"},addresses:{type:"array",items:{anyOf:[{title:"address with prefix length",type:"string",examples:[
"192.0.2.1/24"]},{$ref:"#/definitions/AddressEntry"}]}},routes:{type:"array",items:{$ref:"#/definitions/RouteEntry"}},rules:{
type:"array",items:{$ref:"#/definitions/RuleEntry"}}},definitions:{LinkSection:{title:"LinkSection",type:"object",properties:{
name:{title:"link name",type:"string",examples:["eth0"]},kind:{type:"string"},up:{type:"boolean"},mtu:{type:"integer",minimum:1,
maximum:2147483647},mac:{title:"MAC address",type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2\
}){5})$",examples:["02:00:00:00:00:01"]},controller:{title:"link name",type:"string",examples:["eth0"]},recreate:{enum:[
"allow","refuse"]}}},AddressEntry:{title:"AddressEntry",type:"object",required:["address"],properties:{address:{title:"a\
ddress with prefix length",type:"string",examples:["192.0.2.1/24"]},peer:{title:"prefix",type:"string",examples:["192.0.\
2.0/24"]},label:{type:"string"},scope:{enum:["global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boo\
lean"},preferredLifetime:{enum:["forever","0s"]}}},RouteEntry:{title:"RouteEntry",type:"object",additionalProperties:!1,
required:["to"],properties:{to:{title:"prefix",type:"string",examples:["192.0.2.0/24"]},via:{title:"IP address",type:"st\
ring",examples:["192.0.2.1"]},dev:{title:"link name",type:"string",examples:["eth0"]},src:{title:"IP address",type:"stri\
ng",examples:["192.0.2.1"]},metric:{type:"integer",minimum:0,maximum:4294967295},table:{anyOf:[{type:"integer",minimum:1,
maximum:4294967295},{enum:["main","local","default"]}]},type:{enum:["unicast","local","broadcast","anycast","multicast",
"blackhole","unreachable","prohibit","throw"]},scope:{enum:["global","site","link","host"]},onlink:{type:"boolean"},family:{
enum:["ipv4","ipv6"]},preference:{enum:["low","medium","high"]},nexthops:{type:"array",minItems:1,items:{title:"NextHopE\
ntry",type:"object",additionalProperties:!1,properties:{via:{title:"IP address",type:"string",examples:["192.0.2.1"]},dev:{
title:"link name",type:"string",examples:["eth0"]},weight:{type:"integer",minimum:1,maximum:256},onlink:{type:"boolean"}}}},
mtu:{type:"integer",minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,maximum:65495},hoplimit:{type:"integer",minimum:0,
maximum:255},window:{type:"integer",minimum:0,maximum:4294967295},rtt:{title:"duration",type:"string",pattern:"^[0-9]+(\\\
.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},rttvar:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|\
s|min|m|h)$",examples:["30s"]},rtoMin:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:[
"30s"]},ssthresh:{type:"integer",minimum:0,maximum:4294967295},cwnd:{type:"integer",minimum:0,maximum:4294967295},initcwnd:{
type:"integer",minimum:0,maximum:4294967295},initrwnd:{type:"integer",minimum:0,maximum:4294967295},reordering:{type:"in\
teger",minimum:0,maximum:4294967295},ecn:{type:"boolean"},quickack:{type:"boolean"},congctl:{title:"algorithm name",type:"\
string",examples:["cubic"]},fastopenNoCookie:{type:"boolean"},lock:{type:"array",items:{enum:["mtu","advmss","hoplimit",
"window","rtt","rttvar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastop\
enNoCookie"]}}}},RuleEntry:{title:"RuleEntry",type:"object",additionalProperties:!1,required:["priority"],properties:{priority:{
type:"integer",minimum:0,maximum:4294967295},family:{enum:["ipv4","ipv6"]},from:{title:"prefix",type:"string",examples:[
"192.0.2.0/24"]},to:{title:"prefix",type:"string",examples:["192.0.2.0/24"]},iif:{title:"link name",type:"string",examples:[
"eth0"]},oif:{title:"link name",type:"string",examples:["eth0"]},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},
{title:"hexadecimal string",type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$",examples:["0xff"]}]},fwmask:{anyOf:[{type:"i\
nteger",minimum:0,maximum:4294967295},{title:"hexadecimal string",type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$",examples:[
"0xff"]}]},tos:{type:"integer",minimum:0,maximum:252,multipleOf:4},ipProto:{anyOf:[{type:"integer",minimum:1,maximum:255},
{enum:["icmp","igmp","ipip","tcp","udp","dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},sport:{anyOf:[
{type:"integer",minimum:1,maximum:65534},{title:"range",type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$",examples:["102\
4-2047"]}]},dport:{anyOf:[{type:"integer",minimum:1,maximum:65534},{title:"range",type:"string",pattern:"^[0-9]{1,10}-[0\
-9]{1,10}$",examples:["1024-2047"]}]},uidRange:{anyOf:[{type:"integer",minimum:0,maximum:4294967294},{title:"range",type:"\
string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$",examples:["1000-1999"]}]},l3mdev:{type:"boolean"},invert:{type:"boolean"},suppressPrefixLength:{
type:"integer",minimum:0,maximum:128},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local",
"default"]}]},action:{enum:["lookup","goto","nop","blackhole","unreachable","prohibit"]},goto:{type:"integer",minimum:0,
maximum:4294967295},absent:{type:"boolean"}}}}},ee={title:"LinkSection",type:"object",properties:{name:{title:"link name",
type:"string",examples:["eth0"]},kind:{type:"string"},up:{type:"boolean"},mtu:{type:"integer",minimum:1,maximum:2147483647},
mac:{title:"MAC address",type:"string",pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$",examples:["\
02:00:00:00:00:01"]},controller:{title:"link name",type:"string",examples:["eth0"]},recreate:{enum:["allow","refuse"]}}};
function _(r,{instancePath:n="",parentData:g,parentDataProperty:b,rootData:k=r}={}){let e=null,t=0;if(r&&typeof r=="obje\
ct"&&!Array.isArray(r)){if(r.name!==void 0&&typeof r.name!="string"){const s={instancePath:n+"/name",keyword:"type"};e===
null?e=[s]:e.push(s),t++}if(r.kind!==void 0&&typeof r.kind!="string"){const s={instancePath:n+"/kind",keyword:"type"};e===
null?e=[s]:e.push(s),t++}if(r.up!==void 0&&typeof r.up!="boolean"){const s={instancePath:n+"/up",keyword:"type"};e===null?
e=[s]:e.push(s),t++}if(r.mtu!==void 0){let s=r.mtu;if(!(typeof s=="number"&&!(s%1)&&!isNaN(s)&&isFinite(s))){const i={instancePath:n+
"/mtu",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(typeof s=="number"&&isFinite(s)){if(s>2147483647||isNaN(s)){const i={
instancePath:n+"/mtu",keyword:"maximum"};e===null?e=[i]:e.push(i),t++}if(s<1||isNaN(s)){const i={instancePath:n+"/mtu",keyword:"\
minimum"};e===null?e=[i]:e.push(i),t++}}}if(r.mac!==void 0){let s=r.mac;if(typeof s=="string"){if(!O.test(s)){const i={instancePath:n+
"/mac",keyword:"pattern",params:{pattern:"^[0-9A-Fa-f]{2}((:[0-9A-Fa-f]{2}){5}|(-[0-9A-Fa-f]{2}){5})$"}};e===null?e=[i]:
e.push(i),t++}}else{const i={instancePath:n+"/mac",keyword:"type"};e===null?e=[i]:e.push(i),t++}}if(r.controller!==void 0&&
typeof r.controller!="string"){const s={instancePath:n+"/controller",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.recreate!==
void 0){let s=r.recreate;if(!(s==="allow"||s==="refuse")){const i={instancePath:n+"/recreate",keyword:"enum"};e===null?e=
[i]:e.push(i),t++}}}else{const s={instancePath:n,keyword:"type"};e===null?e=[s]:e.push(s),t++}return _.errors=e,t===0}const ie={
title:"AddressEntry",type:"object",required:["address"],properties:{address:{title:"address with prefix length",type:"st\
ring",examples:["192.0.2.1/24"]},peer:{title:"prefix",type:"string",examples:["192.0.2.0/24"]},label:{type:"string"},scope:{
enum:["global","site","link","host"]},prefixRoute:{type:"boolean"},dad:{type:"boolean"},preferredLifetime:{enum:["foreve\
r","0s"]}}};function S(r,{instancePath:n="",parentData:g,parentDataProperty:b,rootData:k=r}={}){let e=null,t=0;if(r&&typeof r==
"object"&&!Array.isArray(r)){if(r.address===void 0){const s={instancePath:n,keyword:"required",params:{missingProperty:"\
address"}};e===null?e=[s]:e.push(s),t++}if(r.address!==void 0&&typeof r.address!="string"){const s={instancePath:n+"/add\
ress",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.peer!==void 0&&typeof r.peer!="string"){const s={instancePath:n+
"/peer",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.label!==void 0&&typeof r.label!="string"){const s={instancePath:n+
"/label",keyword:"type"};e===null?e=[s]:e.push(s),t++}if(r.scope!==void 0){let s=r.scope;if(!(s==="global"||s==="site"||
s==="link"||s==="host")){const i={instancePath:n+"/scope",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}if(r.prefixRoute!==
void 0&&typeof r.prefixRoute!="boolean"){const s={instancePath:n+"/prefixRoute",keyword:"type"};e===null?e=[s]:e.push(s),
t++}if(r.dad!==void 0&&typeof r.dad!="boolean"){const s={instancePath:n+"/dad",keyword:"type"};e===null?e=[s]:e.push(s),
t++}if(r.preferredLifetime!==void 0){let s=r.preferredLifetime;if(!(s==="forever"||s==="0s")){const i={instancePath:n+"/\
preferredLifetime",keyword:"enum"};e===null?e=[i]:e.push(i),t++}}}else{const s={instancePath:n,keyword:"type"};e===null?
e=[s]:e.push(s),t++}return S.errors=e,t===0}const H={title:"RouteEntry",type:"object",additionalProperties:!1,required:[
"to"],properties:{to:{title:"prefix",type:"string",examples:["192.0.2.0/24"]},via:{title:"IP address",type:"string",examples:[
"192.0.2.1"]},dev:{title:"link name",type:"string",examples:["eth0"]},src:{title:"IP address",type:"string",examples:["1\
92.0.2.1"]},metric:{type:"integer",minimum:0,maximum:4294967295},table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},
{enum:["main","local","default"]}]},type:{enum:["unicast","local","broadcast","anycast","multicast","blackhole","unreach\
able","prohibit","throw"]},scope:{enum:["global","site","link","host"]},onlink:{type:"boolean"},family:{enum:["ipv4","ip\
v6"]},preference:{enum:["low","medium","high"]},nexthops:{type:"array",minItems:1,items:{title:"NextHopEntry",type:"obje\
ct",additionalProperties:!1,properties:{via:{title:"IP address",type:"string",examples:["192.0.2.1"]},dev:{title:"link n\
ame",type:"string",examples:["eth0"]},weight:{type:"integer",minimum:1,maximum:256},onlink:{type:"boolean"}}}},mtu:{type:"\
integer",minimum:0,maximum:65520},advmss:{type:"integer",minimum:0,maximum:65495},hoplimit:{type:"integer",minimum:0,maximum:255},
window:{type:"integer",minimum:0,maximum:4294967295},rtt:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|\
ms|s|min|m|h)$",examples:["30s"]},rttvar:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",
examples:["30s"]},rtoMin:{title:"duration",type:"string",pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$",examples:["30s"]},
ssthresh:{type:"integer",minimum:0,maximum:4294967295},cwnd:{type:"integer",minimum:0,maximum:4294967295},initcwnd:{type:"\
integer",minimum:0,maximum:4294967295},initrwnd:{type:"integer",minimum:0,maximum:4294967295},reordering:{type:"integer",
minimum:0,maximum:4294967295},ecn:{type:"boolean"},quickack:{type:"boolean"},congctl:{title:"algorithm name",type:"strin\
g",examples:["cubic"]},fastopenNoCookie:{type:"boolean"},lock:{type:"array",items:{enum:["mtu","advmss","hoplimit","wind\
ow","rtt","rttvar","rtoMin","ssthresh","cwnd","initcwnd","initrwnd","reordering","ecn","quickack","congctl","fastopenNoC\
ookie"]}}}};function j(r,{instancePath:n="",parentData:g,parentDataProperty:b,rootData:k=r}={}){let e=null,t=0;if(r&&typeof r==
"object"&&!Array.isArray(r)){if(r.to===void 0){const i={instancePath:n,keyword:"required",params:{missingProperty:"to"}};
e===null?e=[i]:e.push(i),t++}for(const i in r)if(!x.call(H.properties,i)){const o={instancePath:n,keyword:"additionalPro\
perties",params:{additionalProperty:i}};e===null?e=[o]:e.push(o),t++}if(r.to!==void 0&&typeof r.to!="string"){const i={instancePath:n+
"/to",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.via!==void 0&&typeof r.via!="string"){const i={instancePath:n+"/\
via",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.dev!==void 0&&typeof r.dev!="string"){const i={instancePath:n+"/d\
ev",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.src!==void 0&&typeof r.src!="string"){const i={instancePath:n+"/sr\
c",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.metric!==void 0){let i=r.metric;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const o={instancePath:n+"/metric",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(typeof i=="number"&&
isFinite(i)){if(i>4294967295||isNaN(i)){const o={instancePath:n+"/metric",keyword:"maximum"};e===null?e=[o]:e.push(o),t++}
if(i<0||isNaN(i)){const o={instancePath:n+"/metric",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.table!==void 0){
let i=r.table;const o=t;let m=!1;const y=t;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const a={instancePath:n+
"/table",keyword:"type"};e===null?e=[a]:e.push(a),t++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const a={
instancePath:n+"/table",keyword:"maximum"};e===null?e=[a]:e.push(a),t++}if(i<1||isNaN(i)){const a={instancePath:n+"/tabl\
e",keyword:"minimum"};e===null?e=[a]:e.push(a),t++}}var s=y===t;if(m=m||s,!m){const a=t;if(!(i==="main"||i==="local"||i===
"default")){const l={instancePath:n+"/table",keyword:"enum"};e===null?e=[l]:e.push(l),t++}var s=a===t;m=m||s}if(m)t=o,e!==
null&&(o?e.length=o:e=null);else{const a={instancePath:n+"/table",keyword:"anyOf",params:{}};e===null?e=[a]:e.push(a),t++}}
if(r.type!==void 0){let i=r.type;if(!(i==="unicast"||i==="local"||i==="broadcast"||i==="anycast"||i==="multicast"||i==="\
blackhole"||i==="unreachable"||i==="prohibit"||i==="throw")){const o={instancePath:n+"/type",keyword:"enum"};e===null?e=
[o]:e.push(o),t++}}if(r.scope!==void 0){let i=r.scope;if(!(i==="global"||i==="site"||i==="link"||i==="host")){const o={instancePath:n+
"/scope",keyword:"enum"};e===null?e=[o]:e.push(o),t++}}if(r.onlink!==void 0&&typeof r.onlink!="boolean"){const i={instancePath:n+
"/onlink",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.family!==void 0){let i=r.family;if(!(i==="ipv4"||i==="ipv6")){
const o={instancePath:n+"/family",keyword:"enum"};e===null?e=[o]:e.push(o),t++}}if(r.preference!==void 0){let i=r.preference;
if(!(i==="low"||i==="medium"||i==="high")){const o={instancePath:n+"/preference",keyword:"enum"};e===null?e=[o]:e.push(o),
t++}}if(r.nexthops!==void 0){let i=r.nexthops;if(Array.isArray(i)){if(i.length<1){const m={instancePath:n+"/nexthops",keyword:"\
minItems"};e===null?e=[m]:e.push(m),t++}const o=i.length;for(let m=0;m<o;m++){let y=i[m];if(y&&typeof y=="object"&&!Array.
isArray(y)){for(const a in y)if(!(a==="via"||a==="dev"||a==="weight"||a==="onlink")){const c={instancePath:n+"/nexthops/"+
m,keyword:"additionalProperties",params:{additionalProperty:a}};e===null?e=[c]:e.push(c),t++}if(y.via!==void 0&&typeof y.
via!="string"){const a={instancePath:n+"/nexthops/"+m+"/via",keyword:"type"};e===null?e=[a]:e.push(a),t++}if(y.dev!==void 0&&
typeof y.dev!="string"){const a={instancePath:n+"/nexthops/"+m+"/dev",keyword:"type"};e===null?e=[a]:e.push(a),t++}if(y.
weight!==void 0){let a=y.weight;if(!(typeof a=="number"&&!(a%1)&&!isNaN(a)&&isFinite(a))){const c={instancePath:n+"/next\
hops/"+m+"/weight",keyword:"type"};e===null?e=[c]:e.push(c),t++}if(typeof a=="number"&&isFinite(a)){if(a>256||isNaN(a)){
const c={instancePath:n+"/nexthops/"+m+"/weight",keyword:"maximum"};e===null?e=[c]:e.push(c),t++}if(a<1||isNaN(a)){const c={
instancePath:n+"/nexthops/"+m+"/weight",keyword:"minimum"};e===null?e=[c]:e.push(c),t++}}}if(y.onlink!==void 0&&typeof y.
onlink!="boolean"){const a={instancePath:n+"/nexthops/"+m+"/onlink",keyword:"type"};e===null?e=[a]:e.push(a),t++}}else{const a={
instancePath:n+"/nexthops/"+m,keyword:"type"};e===null?e=[a]:e.push(a),t++}}}else{const o={instancePath:n+"/nexthops",keyword:"\
type"};e===null?e=[o]:e.push(o),t++}}if(r.mtu!==void 0){let i=r.mtu;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(
i))){const o={instancePath:n+"/mtu",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(typeof i=="number"&&isFinite(i)){if(i>
65520||isNaN(i)){const o={instancePath:n+"/mtu",keyword:"maximum"};e===null?e=[o]:e.push(o),t++}if(i<0||isNaN(i)){const o={
instancePath:n+"/mtu",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.advmss!==void 0){let i=r.advmss;if(!(typeof i==
"number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+"/advmss",keyword:"type"};e===null?e=[o]:e.push(o),t++}
if(typeof i=="number"&&isFinite(i)){if(i>65495||isNaN(i)){const o={instancePath:n+"/advmss",keyword:"maximum"};e===null?
e=[o]:e.push(o),t++}if(i<0||isNaN(i)){const o={instancePath:n+"/advmss",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}
if(r.hoplimit!==void 0){let i=r.hoplimit;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+
"/hoplimit",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(typeof i=="number"&&isFinite(i)){if(i>255||isNaN(i)){const o={
instancePath:n+"/hoplimit",keyword:"maximum"};e===null?e=[o]:e.push(o),t++}if(i<0||isNaN(i)){const o={instancePath:n+"/h\
oplimit",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.window!==void 0){let i=r.window;if(!(typeof i=="number"&&
!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+"/window",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(typeof i==
"number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const o={instancePath:n+"/window",keyword:"maximum"};e===null?e=[o]:e.
push(o),t++}if(i<0||isNaN(i)){const o={instancePath:n+"/window",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.rtt!==
void 0){let i=r.rtt;if(typeof i=="string"){if(!w.test(i)){const o={instancePath:n+"/rtt",keyword:"pattern",params:{pattern:"\
^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[o]:e.push(o),t++}}else{const o={instancePath:n+"/rtt",keyword:"type"};
e===null?e=[o]:e.push(o),t++}}if(r.rttvar!==void 0){let i=r.rttvar;if(typeof i=="string"){if(!w.test(i)){const o={instancePath:n+
"/rttvar",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s|min|m|h)$"}};e===null?e=[o]:e.push(o),t++}}else{
const o={instancePath:n+"/rttvar",keyword:"type"};e===null?e=[o]:e.push(o),t++}}if(r.rtoMin!==void 0){let i=r.rtoMin;if(typeof i==
"string"){if(!w.test(i)){const o={instancePath:n+"/rtoMin",keyword:"pattern",params:{pattern:"^[0-9]+(\\.[0-9]+)?(us|ms|s\
|min|m|h)$"}};e===null?e=[o]:e.push(o),t++}}else{const o={instancePath:n+"/rtoMin",keyword:"type"};e===null?e=[o]:e.push(
o),t++}}if(r.ssthresh!==void 0){let i=r.ssthresh;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+
"/ssthresh",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){
const o={instancePath:n+"/ssthresh",keyword:"maximum"};e===null?e=[o]:e.push(o),t++}if(i<0||isNaN(i)){const o={instancePath:n+
"/ssthresh",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.cwnd!==void 0){let i=r.cwnd;if(!(typeof i=="number"&&
!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+"/cwnd",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(typeof i==
"number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const o={instancePath:n+"/cwnd",keyword:"maximum"};e===null?e=[o]:e.push(
o),t++}if(i<0||isNaN(i)){const o={instancePath:n+"/cwnd",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.initcwnd!==
void 0){let i=r.initcwnd;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+"/initcwnd",keyword:"\
type"};e===null?e=[o]:e.push(o),t++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const o={instancePath:n+
"/initcwnd",keyword:"maximum"};e===null?e=[o]:e.push(o),t++}if(i<0||isNaN(i)){const o={instancePath:n+"/initcwnd",keyword:"\
minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.initrwnd!==void 0){let i=r.initrwnd;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i))){const o={instancePath:n+"/initrwnd",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(typeof i=="number"&&
isFinite(i)){if(i>4294967295||isNaN(i)){const o={instancePath:n+"/initrwnd",keyword:"maximum"};e===null?e=[o]:e.push(o),
t++}if(i<0||isNaN(i)){const o={instancePath:n+"/initrwnd",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.reordering!==
void 0){let i=r.reordering;if(!(typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i))){const o={instancePath:n+"/reorderin\
g",keyword:"type"};e===null?e=[o]:e.push(o),t++}if(typeof i=="number"&&isFinite(i)){if(i>4294967295||isNaN(i)){const o={
instancePath:n+"/reordering",keyword:"maximum"};e===null?e=[o]:e.push(o),t++}if(i<0||isNaN(i)){const o={instancePath:n+"\
/reordering",keyword:"minimum"};e===null?e=[o]:e.push(o),t++}}}if(r.ecn!==void 0&&typeof r.ecn!="boolean"){const i={instancePath:n+
"/ecn",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.quickack!==void 0&&typeof r.quickack!="boolean"){const i={instancePath:n+
"/quickack",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.congctl!==void 0&&typeof r.congctl!="string"){const i={instancePath:n+
"/congctl",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.fastopenNoCookie!==void 0&&typeof r.fastopenNoCookie!="bool\
ean"){const i={instancePath:n+"/fastopenNoCookie",keyword:"type"};e===null?e=[i]:e.push(i),t++}if(r.lock!==void 0){let i=r.
lock;if(Array.isArray(i)){const o=i.length;for(let m=0;m<o;m++){let y=i[m];if(!(y==="mtu"||y==="advmss"||y==="hoplimit"||
y==="window"||y==="rtt"||y==="rttvar"||y==="rtoMin"||y==="ssthresh"||y==="cwnd"||y==="initcwnd"||y==="initrwnd"||y==="re\
ordering"||y==="ecn"||y==="quickack"||y==="congctl"||y==="fastopenNoCookie")){const a={instancePath:n+"/lock/"+m,keyword:"\
enum"};e===null?e=[a]:e.push(a),t++}}}else{const o={instancePath:n+"/lock",keyword:"type"};e===null?e=[o]:e.push(o),t++}}}else{
const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),t++}return j.errors=e,t===0}const U={title:"RuleEntry",
type:"object",additionalProperties:!1,required:["priority"],properties:{priority:{type:"integer",minimum:0,maximum:4294967295},
family:{enum:["ipv4","ipv6"]},from:{title:"prefix",type:"string",examples:["192.0.2.0/24"]},to:{title:"prefix",type:"str\
ing",examples:["192.0.2.0/24"]},iif:{title:"link name",type:"string",examples:["eth0"]},oif:{title:"link name",type:"str\
ing",examples:["eth0"]},fwmark:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},{title:"hexadecimal string",type:"s\
tring",pattern:"^0[xX][0-9A-Fa-f]{1,8}$",examples:["0xff"]}]},fwmask:{anyOf:[{type:"integer",minimum:0,maximum:4294967295},
{title:"hexadecimal string",type:"string",pattern:"^0[xX][0-9A-Fa-f]{1,8}$",examples:["0xff"]}]},tos:{type:"integer",minimum:0,
maximum:252,multipleOf:4},ipProto:{anyOf:[{type:"integer",minimum:1,maximum:255},{enum:["icmp","igmp","ipip","tcp","udp",
"dccp","gre","esp","ah","ipv6-icmp","ospf","vrrp","sctp","udplite"]}]},sport:{anyOf:[{type:"integer",minimum:1,maximum:65534},
{title:"range",type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$",examples:["1024-2047"]}]},dport:{anyOf:[{type:"integer",
minimum:1,maximum:65534},{title:"range",type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$",examples:["1024-2047"]}]},uidRange:{
anyOf:[{type:"integer",minimum:0,maximum:4294967294},{title:"range",type:"string",pattern:"^[0-9]{1,10}-[0-9]{1,10}$",examples:[
"1000-1999"]}]},l3mdev:{type:"boolean"},invert:{type:"boolean"},suppressPrefixLength:{type:"integer",minimum:0,maximum:128},
table:{anyOf:[{type:"integer",minimum:1,maximum:4294967295},{enum:["main","local","default"]}]},action:{enum:["lookup","\
goto","nop","blackhole","unreachable","prohibit"]},goto:{type:"integer",minimum:0,maximum:4294967295},absent:{type:"bool\
ean"}}};function R(r,{instancePath:n="",parentData:g,parentDataProperty:b,rootData:k=r}={}){let e=null,t=0;if(r&&typeof r==
"object"&&!Array.isArray(r)){if(r.priority===void 0){const l={instancePath:n,keyword:"required",params:{missingProperty:"\
priority"}};e===null?e=[l]:e.push(l),t++}for(const l in r)if(!x.call(U.properties,l)){const u={instancePath:n,keyword:"a\
dditionalProperties",params:{additionalProperty:l}};e===null?e=[u]:e.push(u),t++}if(r.priority!==void 0){let l=r.priority;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const u={instancePath:n+"/priority",keyword:"type"};e===null?e=
[u]:e.push(u),t++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const u={instancePath:n+"/priority",keyword:"\
maximum"};e===null?e=[u]:e.push(u),t++}if(l<0||isNaN(l)){const u={instancePath:n+"/priority",keyword:"minimum"};e===null?
e=[u]:e.push(u),t++}}}if(r.family!==void 0){let l=r.family;if(!(l==="ipv4"||l==="ipv6")){const u={instancePath:n+"/famil\
y",keyword:"enum"};e===null?e=[u]:e.push(u),t++}}if(r.from!==void 0&&typeof r.from!="string"){const l={instancePath:n+"/\
from",keyword:"type"};e===null?e=[l]:e.push(l),t++}if(r.to!==void 0&&typeof r.to!="string"){const l={instancePath:n+"/to",
keyword:"type"};e===null?e=[l]:e.push(l),t++}if(r.iif!==void 0&&typeof r.iif!="string"){const l={instancePath:n+"/iif",keyword:"\
type"};e===null?e=[l]:e.push(l),t++}if(r.oif!==void 0&&typeof r.oif!="string"){const l={instancePath:n+"/oif",keyword:"t\
ype"};e===null?e=[l]:e.push(l),t++}if(r.fwmark!==void 0){let l=r.fwmark;const u=t;let f=!1;const h=t;if(!(typeof l=="num\
ber"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const p={instancePath:n+"/fwmark",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof l==
"number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const p={instancePath:n+"/fwmark",keyword:"maximum"};e===null?e=[p]:e.
push(p),t++}if(l<0||isNaN(l)){const p={instancePath:n+"/fwmark",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}var s=h===
t;if(f=f||s,!f){const p=t;if(typeof l=="string"){if(!M.test(l)){const d={instancePath:n+"/fwmark",keyword:"pattern",params:{
pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(d),t++}}else{const d={instancePath:n+"/fwmark",keyword:"type"};
e===null?e=[d]:e.push(d),t++}var s=p===t;f=f||s}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{const p={instancePath:n+"/\
fwmark",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),t++}}if(r.fwmask!==void 0){let l=r.fwmask;const u=t;let f=!1;
const h=t;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const p={instancePath:n+"/fwmask",keyword:"type"};e===
null?e=[p]:e.push(p),t++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const p={instancePath:n+"/fwmask",
keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(l<0||isNaN(l)){const p={instancePath:n+"/fwmask",keyword:"minimum"};e===
null?e=[p]:e.push(p),t++}}var i=h===t;if(f=f||i,!f){const p=t;if(typeof l=="string"){if(!M.test(l)){const d={instancePath:n+
"/fwmask",keyword:"pattern",params:{pattern:"^0[xX][0-9A-Fa-f]{1,8}$"}};e===null?e=[d]:e.push(d),t++}}else{const d={instancePath:n+
"/fwmask",keyword:"type"};e===null?e=[d]:e.push(d),t++}var i=p===t;f=f||i}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{
const p={instancePath:n+"/fwmask",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),t++}}if(r.tos!==void 0){let l=r.tos;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const u={instancePath:n+"/tos",keyword:"type"};e===null?e=[u]:
e.push(u),t++}if(typeof l=="number"&&isFinite(l)){if(l>252||isNaN(l)){const f={instancePath:n+"/tos",keyword:"maximum"};
e===null?e=[f]:e.push(f),t++}if(l<0||isNaN(l)){const f={instancePath:n+"/tos",keyword:"minimum"};e===null?e=[f]:e.push(f),
t++}let u;if(u=l/4,u!==parseInt(u)){const f={instancePath:n+"/tos",keyword:"multipleOf"};e===null?e=[f]:e.push(f),t++}}}
if(r.ipProto!==void 0){let l=r.ipProto;const u=t;let f=!1;const h=t;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(
l))){const p={instancePath:n+"/ipProto",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof l=="number"&&isFinite(l)){
if(l>255||isNaN(l)){const p={instancePath:n+"/ipProto",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(l<1||isNaN(l)){
const p={instancePath:n+"/ipProto",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}var o=h===t;if(f=f||o,!f){const p=t;
if(!(l==="icmp"||l==="igmp"||l==="ipip"||l==="tcp"||l==="udp"||l==="dccp"||l==="gre"||l==="esp"||l==="ah"||l==="ipv6-icm\
p"||l==="ospf"||l==="vrrp"||l==="sctp"||l==="udplite")){const d={instancePath:n+"/ipProto",keyword:"enum"};e===null?e=[d]:
e.push(d),t++}var o=p===t;f=f||o}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{const p={instancePath:n+"/ipProto",keyword:"\
anyOf",params:{}};e===null?e=[p]:e.push(p),t++}}if(r.sport!==void 0){let l=r.sport;const u=t;let f=!1;const h=t;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const p={instancePath:n+"/sport",keyword:"type"};e===null?e=[p]:e.push(p),t++}
if(typeof l=="number"&&isFinite(l)){if(l>65534||isNaN(l)){const p={instancePath:n+"/sport",keyword:"maximum"};e===null?e=
[p]:e.push(p),t++}if(l<1||isNaN(l)){const p={instancePath:n+"/sport",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}var m=h===
t;if(f=f||m,!f){const p=t;if(typeof l=="string"){if(!N.test(l)){const d={instancePath:n+"/sport",keyword:"pattern",params:{
pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[d]:e.push(d),t++}}else{const d={instancePath:n+"/sport",keyword:"type"};
e===null?e=[d]:e.push(d),t++}var m=p===t;f=f||m}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{const p={instancePath:n+"/\
sport",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),t++}}if(r.dport!==void 0){let l=r.dport;const u=t;let f=!1;const h=t;
if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const p={instancePath:n+"/dport",keyword:"type"};e===null?e=[p]:
e.push(p),t++}if(typeof l=="number"&&isFinite(l)){if(l>65534||isNaN(l)){const p={instancePath:n+"/dport",keyword:"maximu\
m"};e===null?e=[p]:e.push(p),t++}if(l<1||isNaN(l)){const p={instancePath:n+"/dport",keyword:"minimum"};e===null?e=[p]:e.
push(p),t++}}var y=h===t;if(f=f||y,!f){const p=t;if(typeof l=="string"){if(!N.test(l)){const d={instancePath:n+"/dport",
keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=[d]:e.push(d),t++}}else{const d={instancePath:n+
"/dport",keyword:"type"};e===null?e=[d]:e.push(d),t++}var y=p===t;f=f||y}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{const p={
instancePath:n+"/dport",keyword:"anyOf",params:{}};e===null?e=[p]:e.push(p),t++}}if(r.uidRange!==void 0){let l=r.uidRange;
const u=t;let f=!1;const h=t;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const p={instancePath:n+"/uidRang\
e",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof l=="number"&&isFinite(l)){if(l>4294967294||isNaN(l)){const p={
instancePath:n+"/uidRange",keyword:"maximum"};e===null?e=[p]:e.push(p),t++}if(l<0||isNaN(l)){const p={instancePath:n+"/u\
idRange",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}var a=h===t;if(f=f||a,!f){const p=t;if(typeof l=="string"){if(!N.
test(l)){const d={instancePath:n+"/uidRange",keyword:"pattern",params:{pattern:"^[0-9]{1,10}-[0-9]{1,10}$"}};e===null?e=
[d]:e.push(d),t++}}else{const d={instancePath:n+"/uidRange",keyword:"type"};e===null?e=[d]:e.push(d),t++}var a=p===t;f=f||
a}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{const p={instancePath:n+"/uidRange",keyword:"anyOf",params:{}};e===null?
e=[p]:e.push(p),t++}}if(r.l3mdev!==void 0&&typeof r.l3mdev!="boolean"){const l={instancePath:n+"/l3mdev",keyword:"type"};
e===null?e=[l]:e.push(l),t++}if(r.invert!==void 0&&typeof r.invert!="boolean"){const l={instancePath:n+"/invert",keyword:"\
type"};e===null?e=[l]:e.push(l),t++}if(r.suppressPrefixLength!==void 0){let l=r.suppressPrefixLength;if(!(typeof l=="num\
ber"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const u={instancePath:n+"/suppressPrefixLength",keyword:"type"};e===null?e=[u]:e.
push(u),t++}if(typeof l=="number"&&isFinite(l)){if(l>128||isNaN(l)){const u={instancePath:n+"/suppressPrefixLength",keyword:"\
maximum"};e===null?e=[u]:e.push(u),t++}if(l<0||isNaN(l)){const u={instancePath:n+"/suppressPrefixLength",keyword:"minimu\
m"};e===null?e=[u]:e.push(u),t++}}}if(r.table!==void 0){let l=r.table;const u=t;let f=!1;const h=t;if(!(typeof l=="numbe\
r"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const p={instancePath:n+"/table",keyword:"type"};e===null?e=[p]:e.push(p),t++}if(typeof l==
"number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const p={instancePath:n+"/table",keyword:"maximum"};e===null?e=[p]:e.push(
p),t++}if(l<1||isNaN(l)){const p={instancePath:n+"/table",keyword:"minimum"};e===null?e=[p]:e.push(p),t++}}var c=h===t;if(f=
f||c,!f){const p=t;if(!(l==="main"||l==="local"||l==="default")){const d={instancePath:n+"/table",keyword:"enum"};e===null?
e=[d]:e.push(d),t++}var c=p===t;f=f||c}if(f)t=u,e!==null&&(u?e.length=u:e=null);else{const p={instancePath:n+"/table",keyword:"\
anyOf",params:{}};e===null?e=[p]:e.push(p),t++}}if(r.action!==void 0){let l=r.action;if(!(l==="lookup"||l==="goto"||l===
"nop"||l==="blackhole"||l==="unreachable"||l==="prohibit")){const u={instancePath:n+"/action",keyword:"enum"};e===null?e=
[u]:e.push(u),t++}}if(r.goto!==void 0){let l=r.goto;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l))){const u={instancePath:n+
"/goto",keyword:"type"};e===null?e=[u]:e.push(u),t++}if(typeof l=="number"&&isFinite(l)){if(l>4294967295||isNaN(l)){const u={
instancePath:n+"/goto",keyword:"maximum"};e===null?e=[u]:e.push(u),t++}if(l<0||isNaN(l)){const u={instancePath:n+"/goto",
keyword:"minimum"};e===null?e=[u]:e.push(u),t++}}}if(r.absent!==void 0&&typeof r.absent!="boolean"){const l={instancePath:n+
"/absent",keyword:"type"};e===null?e=[l]:e.push(l),t++}}else{const l={instancePath:n,keyword:"type"};e===null?e=[l]:e.push(
l),t++}return R.errors=e,t===0}function E(r,{instancePath:n="",parentData:g,parentDataProperty:b,rootData:k=r}={}){let e=null,
t=0;if(r&&typeof r=="object"&&!Array.isArray(r)){if(r.jsonSchemaVersions===void 0){const i={instancePath:n,keyword:"requ\
ired",params:{missingProperty:"jsonSchemaVersions"}};e===null?e=[i]:e.push(i),t++}if(r.jsonSchemaVersions!==void 0){let i=r.
jsonSchemaVersions;if(Array.isArray(i)){if(i.length<1){const m={instancePath:n+"/jsonSchemaVersions",keyword:"minItems"};
e===null?e=[m]:e.push(m),t++}const o=i.length;for(let m=0;m<o;m++)if(typeof i[m]!="string"){const y={instancePath:n+"/js\
onSchemaVersions/"+m,keyword:"type"};e===null?e=[y]:e.push(y),t++}}else{const o={instancePath:n+"/jsonSchemaVersions",keyword:"\
type"};e===null?e=[o]:e.push(o),t++}}if(r.link!==void 0&&(_(r.link,{instancePath:n+"/link",parentData:r,parentDataProperty:"\
link",rootData:k})||(e=e===null?_.errors:e.concat(_.errors),t=e.length)),r.addresses!==void 0){let i=r.addresses;if(Array.
isArray(i)){const o=i.length;for(let m=0;m<o;m++){let y=i[m];const a=t;let c=!1;const l=t;if(typeof y!="string"){const u={
instancePath:n+"/addresses/"+m,keyword:"type"};e===null?e=[u]:e.push(u),t++}var s=l===t;if(c=c||s,!c){const u=t;S(y,{instancePath:n+
"/addresses/"+m,parentData:i,parentDataProperty:m,rootData:k})||(e=e===null?S.errors:e.concat(S.errors),t=e.length);var s=u===
t;c=c||s}if(c)t=a,e!==null&&(a?e.length=a:e=null);else{const u={instancePath:n+"/addresses/"+m,keyword:"anyOf",params:{}};
e===null?e=[u]:e.push(u),t++}}}else{const o={instancePath:n+"/addresses",keyword:"type"};e===null?e=[o]:e.push(o),t++}}if(r.
routes!==void 0){let i=r.routes;if(Array.isArray(i)){const o=i.length;for(let m=0;m<o;m++)j(i[m],{instancePath:n+"/route\
s/"+m,parentData:i,parentDataProperty:m,rootData:k})||(e=e===null?j.errors:e.concat(j.errors),t=e.length)}else{const o={
instancePath:n+"/routes",keyword:"type"};e===null?e=[o]:e.push(o),t++}}if(r.rules!==void 0){let i=r.rules;if(Array.isArray(
i)){const o=i.length;for(let m=0;m<o;m++)R(i[m],{instancePath:n+"/rules/"+m,parentData:i,parentDataProperty:m,rootData:k})||
(e=e===null?R.errors:e.concat(R.errors),t=e.length)}else{const o={instancePath:n+"/rules",keyword:"type"};e===null?e=[o]:
e.push(o),t++}}}else{const i={instancePath:n,keyword:"type"};e===null?e=[i]:e.push(i),t++}return E.errors=e,t===0}const te=[
{name:"core-1",validate:X}];export{te as BUILT_IN_VIEWS,G as validateProfile,K as validateSettings,X as view0};
