# METADATA
# title: Pods keep to their own network
# description: A Pod on the node's network can reach whatever the node can.
# custom:
#   matchers:
#     kinds:
#     - apiGroups: [""]
#       kinds: [Pod]
package own_network

import data.lib.pods

violation contains {"msg": "Set hostNetwork to false."} if pods.spec.hostNetwork
