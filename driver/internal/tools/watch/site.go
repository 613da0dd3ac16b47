package watch

import (
	"crypto/rand"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"sync"

	"albsc/driver/internal/tools/explore"
)

const loopback = "127.0.0.1"

// site is what the browser can ask for: the page, news of each compilation, and the details of its passes.
type site struct {
	mutex       sync.Mutex
	exploration *explore.Exploration
	news        news
	stale       chan struct{} // closed when there is later news
}

// news is what explore/page/watched.js hears.
type news struct {
	Version   string           `json:"version"` // of the outline
	Outline   *explore.Outline `json:"outline,omitempty"`
	Complaint string           `json:"complaint,omitempty"`
}

func newSite() *site { return &site{stale: make(chan struct{})} }

// publish leaves the last exploration in place if there is no new one.
func (s *site) publish(e *explore.Exploration, complaint string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.news.Complaint = complaint; e != nil {
		s.exploration, s.news.Version, s.news.Outline = e, rand.Text(), new(e.Outline())
	}
	close(s.stale)
	s.stale = make(chan struct{})
}

func (s *site) handler() http.Handler {
	routes := map[string]http.HandlerFunc{"/": sendPage, "/news": s.sendNews, "/detail": s.sendDetail}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		// Any site can point a name of its own at this machine, and its scripts could then read the program.
		switch host := strings.ToLower((&url.URL{Host: r.Host}).Hostname()); {
		case host != loopback && host != "localhost":
			http.Error(w, "this page is served only as "+loopback+" or localhost", http.StatusForbidden)
		case routes[r.URL.Path] == nil:
			http.NotFound(w, r)
		case r.Method != http.MethodGet && r.Method != http.MethodHead:
			w.Header().Set("Allow", "GET, HEAD")
			http.Error(w, "this page can only be read", http.StatusMethodNotAllowed)
		default:
			routes[r.URL.Path](w, r)
		}
	})
}

func sendPage(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	_, _ = w.Write(explore.WatchedPage()) // if the browser has gone, there is nobody to tell
}

// sendNews is a stream of server-sent events, which starts with the latest.
func (s *site) sendNews(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	for r.Method == http.MethodGet {
		s.mutex.Lock()
		text, err := json.Marshal(s.news)
		stale := s.stale
		s.mutex.Unlock()
		if err == nil {
			_, err = fmt.Fprintf(w, "data: %s\n\n", text)
		}
		if err != nil || http.NewResponseController(w).Flush() != nil {
			return
		}
		select {
		case <-stale:
		case <-r.Context().Done():
			return
		}
	}
}

// sendDetail has no content for an old version, since news of the next is on its way.
func (s *site) sendDetail(w http.ResponseWriter, r *http.Request) {
	detail, status := s.detail(r.FormValue("version"), r.FormValue("pass"))
	if status != http.StatusOK {
		w.WriteHeader(status)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(detail)
}

// detail is apart from sending, so that a browser that stops reading does not hold the lock.
func (s *site) detail(version, pass string) (_ explore.Detail, status int) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.exploration == nil || version != s.news.Version {
		return explore.Detail{}, http.StatusNoContent
	}
	index, err := strconv.Atoi(pass)
	if err != nil || index < 0 || index >= s.exploration.PassesRun() {
		return explore.Detail{}, http.StatusNotFound
	}
	return s.exploration.Detail(index), http.StatusOK
}
