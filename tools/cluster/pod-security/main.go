// Reads a level, a version and a Pod a line, and writes the controls that Kubernetes finds unmet.
package main

import (
	"encoding/json"
	"io"
	"log"
	"os"

	corev1 "k8s.io/api/core/v1"
	"k8s.io/pod-security-admission/api"
	"k8s.io/pod-security-admission/policy"
)

type question struct {
	Level api.Level
	Minor int
	Pod   corev1.Pod
}

func main() {
	evaluator, err := policy.NewEvaluator(policy.DefaultChecks(), nil)
	if err != nil {
		log.Fatal(err)
	}
	input, output := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var asked question
		if err := input.Decode(&asked); err == io.EOF {
			return
		} else if err != nil {
			log.Fatal(err)
		}
		standard := api.LevelVersion{Level: asked.Level, Version: api.MajorMinorVersion(1, asked.Minor)}
		unmet := []string{}
		for _, result := range evaluator.EvaluatePod(standard, &asked.Pod.ObjectMeta, &asked.Pod.Spec) {
			if !result.Allowed {
				unmet = append(unmet, result.ForbiddenReason+" ("+result.ForbiddenDetail+")")
			}
		}
		if err := output.Encode(unmet); err != nil {
			log.Fatal(err)
		}
	}
}
