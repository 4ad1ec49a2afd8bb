// Asks Argo CD's own code for an ApplicationSet's Applications, or an Application's manifests. Each line of standard
// input is a question as JSON. Each line of the output is the objects, or why Argo CD refuses to make them.
package main

import (
	"context"
	"encoding/json"
	"io"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"strings"

	"github.com/argoproj/argo-cd/v3/applicationset/controllers/template"
	"github.com/argoproj/argo-cd/v3/applicationset/generators"
	"github.com/argoproj/argo-cd/v3/applicationset/utils"
	argo "github.com/argoproj/argo-cd/v3/pkg/apis/application/v1alpha1"
	"github.com/argoproj/argo-cd/v3/reposerver/apiclient"
	"github.com/argoproj/argo-cd/v3/reposerver/repository"
	"github.com/argoproj/argo-cd/v3/util/git"
	"github.com/sirupsen/logrus"
	core "k8s.io/api/core/v1"
	"k8s.io/apimachinery/pkg/api/resource"
	meta "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/runtime"
	clientset "k8s.io/client-go/kubernetes/fake"
	"k8s.io/client-go/kubernetes/scheme"
	"sigs.k8s.io/controller-runtime/pkg/client/fake"
)

const home = "argocd"

type question struct {
	// A copy of the repository, which Kustomize's overrides change.
	Root           folder
	Application    *argo.Application
	ApplicationSet *argo.ApplicationSet
	Secrets        []*core.Secret
}

// A folder stands in for the repository server.
type folder string

func (root folder) GetFiles(_ context.Context, address, _, _, pattern string, _, _ bool) (map[string][]byte, error) {
	client, err := git.NewClientExt(address, string(root), git.NopCreds{}, false, false, "", "")
	if err != nil {
		return nil, err
	}
	names, err := client.LsFiles(pattern, false)
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{}
	for _, name := range names {
		if files[name], err = os.ReadFile(filepath.Join(string(root), name)); err != nil {
			return nil, err
		}
	}
	return files, nil
}

func (root folder) GetDirectories(context.Context, string, string, string, bool, bool) (names []string, err error) {
	err = fs.WalkDir(os.DirFS(string(root)), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || name == "." || !entry.IsDir() {
			return err
		}
		if strings.HasPrefix(entry.Name(), ".") {
			return fs.SkipDir
		}
		names = append(names, name)
		return nil
	})
	return names, err
}

func applications(asked question) (any, error) {
	objects := []runtime.Object{}
	for _, secret := range asked.Secrets {
		objects = append(objects, secret)
	}
	project := &argo.AppProject{ObjectMeta: meta.ObjectMeta{Name: "default", Namespace: home}}
	client := fake.NewClientBuilder().WithRuntimeObjects(project).WithRuntimeObjects(objects...).Build()
	all := generators.GetGenerators(
		context.Background(), client, clientset.NewSimpleClientset(objects...), home, asked.Root, nil, generators.SCMConfig{})
	made, _, err := template.GenerateApplications(
		logrus.NewEntry(logrus.StandardLogger()), *asked.ApplicationSet, all, &utils.Render{}, client)
	return append([]argo.Application{}, made...), err
}

func manifests(asked question) (any, error) {
	spec, root := asked.Application.Spec, string(asked.Root)
	request := &apiclient.ManifestRequest{
		Repo:              &argo.Repository{Repo: spec.Source.RepoURL},
		ApplicationSource: spec.Source,
		AppName:           asked.Application.InstanceName(home),
		AppLabelKey:       "app.kubernetes.io/instance",
		TrackingMethod:    string(argo.TrackingMethodAnnotation),
		Namespace:         spec.Destination.Namespace,
		ProjectName:       spec.Project,
	}
	response, err := repository.GenerateManifests(context.Background(), filepath.Join(root, spec.Source.Path), root,
		strings.Repeat("0", 40), request, true, git.NoopCredsStore{}, resource.MustParse("10M"), nil)
	if err != nil {
		return nil, err
	}
	objects := []json.RawMessage{}
	for _, text := range response.Manifests {
		objects = append(objects, json.RawMessage(text))
	}
	return objects, nil
}

func answer(asked question) map[string]any {
	ask := manifests
	if asked.ApplicationSet != nil {
		ask = applications
	}
	objects, err := ask(asked)
	if err != nil {
		return map[string]any{"refused": err.Error()}
	}
	return map[string]any{"objects": objects}
}

func main() {
	logrus.SetOutput(io.Discard)
	if err := argo.AddToScheme(scheme.Scheme); err != nil {
		log.Fatal(err)
	}
	for input := json.NewDecoder(os.Stdin); input.More(); {
		var asked question
		if err := input.Decode(&asked); err != nil {
			log.Fatal(err)
		}
		if err := json.NewEncoder(os.Stdout).Encode(answer(asked)); err != nil {
			log.Fatal(err)
		}
	}
}
