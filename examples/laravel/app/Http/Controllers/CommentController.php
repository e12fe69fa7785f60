<?php

namespace App\Http\Controllers;

use App\Events\CommentsChanged;
use App\Models\Comment;
use App\Notifications\Mentioned;
use Illuminate\Contracts\View\View;
use Illuminate\Http\Request;
use Illuminate\Http\Response;
use Illuminate\Support\Facades\Notification;

class CommentController
{
    private const RULES = ['body' => 'required|string|min:3|max:280'];

    public function index(Request $request): View
    {
        $search = $request->validate(['search' => 'string'])['search'] ?? '';
        $comments = Comment::with('user')->containing($search)->latest('id')->limit(50)->get();

        return view($request->routeIs('home') ? 'home' : 'comments.list', compact('comments', 'search'));
    }

    public function store(Request $request): Response
    {
        $comment = $request->user()->comments()->create($request->validate(self::RULES));
        rescue(fn () => Notification::send($comment->mentionedUsers(), new Mentioned($request->user())));

        return $this->changed(response(view('comments.form', ['autofocus' => true])));
    }

    public function update(Request $request, Comment $comment): Response
    {
        $comment->update($request->validate(self::RULES));

        return $this->changed(response()->noContent(), 'Comment saved.');
    }

    public function destroy(Comment $comment): Response
    {
        $comment->delete();

        return $this->changed(response()->noContent(), 'Comment deleted.');
    }

    /** The others hear of it by the socket, and the sender by a header, even while the socket is down. */
    private function changed(Response $response, ?string $toast = null): Response
    {
        rescue(function () {
            broadcast(new CommentsChanged)->toOthers();
        });

        return $response->header('HX-Trigger', json_encode(array_filter([
            'comments-changed' => true,
            'gx:toast' => $toast ? ['message' => $toast, 'type' => 'success'] : null,
        ])));
    }
}
